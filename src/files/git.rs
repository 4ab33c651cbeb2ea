//! Reads files as they were at a revision, through the `git` program.

use std::collections::BTreeMap;
use std::io::{self, BufRead, BufReader, Read, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, ChildStdout, Command, Stdio};
use std::sync::Mutex;

use super::{Refusal, Root, paths};
use crate::diagnostic::Problem;

const MOST_LINK_HOPS: usize = 40;

/// The top folder of the repository that holds `folder`, if there is one.
pub fn repository_of(folder: &Path) -> Option<PathBuf> {
    let folder = paths::anchored(&folder.join("_"));
    folder
        .ancestors()
        .find(|above| above.join(".git").exists())
        .map(Path::to_owned)
}

struct Entry {
    object: String,
    size: u64,
    is_link: bool,
}

/// The files of one commit.
pub struct Revision {
    top: PathBuf,
    entries: BTreeMap<PathBuf, Entry>,
    reader: Mutex<ObjectReader>,
}

impl Revision {
    pub fn open(top: &Path, name: &str) -> Result<Self, Problem> {
        let commit = format!("{name}^{{commit}}");
        let verify = [
            "rev-parse",
            "--verify",
            "--quiet",
            "--end-of-options",
            &commit,
        ];
        let is_shallow = run(top, &["rev-parse", "--is-shallow-repository"])?.starts_with(b"true");
        let commit = run(top, &verify).map_err(|_| unknown_revision(name, is_shallow))?;
        let commit = String::from_utf8_lossy(&commit);
        let listing = run(
            top,
            &["ls-tree", "-r", "-z", "-l", "--full-tree", commit.trim()],
        )?;
        let entries = listing
            .split(|byte| *byte == 0)
            .filter_map(parse_entry)
            .collect();
        let reader = ObjectReader::start(top).map_err(cannot_run)?;
        Ok(Self {
            top: top.to_owned(),
            entries,
            reader: Mutex::new(reader),
        })
    }

    /// Absolute paths of all files.
    pub fn files(&self) -> impl Iterator<Item = PathBuf> {
        self.entries.keys().map(|inner| self.top.join(inner))
    }

    /// `None` for a path outside the repository, of which git knows nothing.
    pub(super) fn read(
        &self,
        path: &Path,
        root: Option<&Root>,
        most_bytes: u64,
    ) -> Option<Result<Vec<u8>, Refusal>> {
        let inner = match self.follow_links(path) {
            Ok(inner) => inner?,
            Err(refusal) => return Some(Err(refusal)),
        };
        if root.is_some_and(|root| !root.holds(&self.top.join(&inner))) {
            return Some(Err(Refusal::Outside));
        }
        Some(match self.entries.get(&inner) {
            None => Err(Refusal::Missing { similar: None }),
            Some(entry) if entry.size > most_bytes => Err(Refusal::TooLarge),
            Some(entry) => self.contents(entry),
        })
    }

    /// Resolves links as they were at the revision, whatever they are in the working tree.
    fn follow_links(&self, path: &Path) -> Result<Option<PathBuf>, Refusal> {
        let mut whole = paths::absolute(path);
        if !whole.starts_with(&self.top) {
            whole = paths::anchored(&whole);
        }
        for _ in 0..MOST_LINK_HOPS {
            let Ok(inner) = whole.strip_prefix(&self.top) else {
                return Ok(None);
            };
            let link = inner.ancestors().find_map(|step| {
                Some((step, self.entries.get(step).filter(|entry| entry.is_link)?))
            });
            let Some((step, entry)) = link else {
                return Ok(Some(inner.to_owned()));
            };
            let target = String::from_utf8_lossy(&self.contents(entry)?).into_owned();
            let rest = inner.strip_prefix(step).unwrap_or(Path::new(""));
            whole = paths::tidy(&self.top.join(step).with_file_name(target).join(rest));
        }
        Err(Refusal::Unreadable("its links form a loop".to_owned()))
    }

    fn contents(&self, entry: &Entry) -> Result<Vec<u8>, Refusal> {
        let mut reader = self
            .reader
            .lock()
            .unwrap_or_else(|poisoned| poisoned.into_inner());
        reader
            .fetch(entry)
            .map_err(|error| Refusal::Unreadable(error.to_string()))
    }
}

fn parse_entry(line: &[u8]) -> Option<(PathBuf, Entry)> {
    let (fields, path) = std::str::from_utf8(line).ok()?.split_once('\t')?;
    let [mode, "blob", object, size] = fields.split_whitespace().collect::<Vec<_>>()[..] else {
        return None;
    };
    let entry = Entry {
        object: object.to_owned(),
        size: size.parse().ok()?,
        is_link: mode == "120000",
    };
    Some((path.into(), entry))
}

/// One long-lived `git cat-file`, since a process for each file would dominate the run time.
struct ObjectReader {
    process: Child,
    answers: BufReader<ChildStdout>,
}

impl ObjectReader {
    fn start(top: &Path) -> io::Result<Self> {
        let mut process = git(top, &["cat-file", "--batch"])
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()?;
        let answers = BufReader::new(process.stdout.take().ok_or(io::ErrorKind::BrokenPipe)?);
        Ok(Self { process, answers })
    }

    fn fetch(&mut self, entry: &Entry) -> io::Result<Vec<u8>> {
        let questions = self
            .process
            .stdin
            .as_mut()
            .ok_or(io::ErrorKind::BrokenPipe)?;
        writeln!(questions, "{}", entry.object)?;
        let mut header = String::new();
        self.answers.read_line(&mut header)?;
        if !header.contains(" blob ") {
            return Err(io::Error::other(
                "git does not have its contents; run `git fetch`",
            ));
        }
        let mut bytes = vec![0; entry.size as usize + 1];
        self.answers.read_exact(&mut bytes)?;
        bytes.pop();
        Ok(bytes)
    }
}

impl Drop for ObjectReader {
    fn drop(&mut self) {
        // Waiting closes its input, which ends it. Its status no longer matters.
        let _ = self.process.wait();
    }
}

fn git(top: &Path, arguments: &[&str]) -> Command {
    let mut command = Command::new("git");
    command.arg("-C").arg(top).args(arguments);
    command
}

fn run(top: &Path, arguments: &[&str]) -> Result<Vec<u8>, Problem> {
    let output = git(top, arguments).output().map_err(cannot_run)?;
    match output.status.success() {
        true => Ok(output.stdout),
        false => Err(Problem::new(
            format!(
                "git failed: {}",
                String::from_utf8_lossy(&output.stderr).trim()
            ),
            "check that `git status` works in this folder",
        )),
    }
}

fn cannot_run(error: io::Error) -> Problem {
    Problem::new(
        format!("cannot run git: {error}"),
        "install git and put it on the PATH",
    )
}

fn unknown_revision(name: &str, is_shallow: bool) -> Problem {
    match is_shallow {
        true => Problem::new(
            format!("revision `{name}` is not in this shallow clone"),
            "run `git fetch --unshallow`; on GitHub set `fetch-depth: 0`, on GitLab `GIT_DEPTH: 0`",
        ),
        false => Problem::new(
            format!("unknown revision `{name}`"),
            "check its spelling with `git branch --all`, or run `git fetch` and use a name like `origin/main`",
        ),
    }
}
