//! Reads files as they were at a revision, through the `git` program.

use std::collections::BTreeMap;
use std::io::{self, BufRead, BufReader, Read, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, ChildStdout, Command, Stdio};
use std::sync::Mutex;

use super::access::{Files, Refusal};
use super::disk::Disk;
use super::paths;
use crate::diagnostic::{Problem, problem};

/// As many as Linux follows.
const MOST_LINK_HOPS: usize = 40;
const LINK_MODE: &str = "120000";

/// The files as they were at a revision. Git knows nothing of those outside the repository, so
/// they come from `disk`, as do the root and the names.
#[derive(Clone, Copy)]
pub struct AtRevision<'a> {
    pub revision: &'a Revision,
    pub disk: Disk<'a>,
}

impl Files for AtRevision<'_> {
    fn name(&self, path: &Path) -> String {
        self.disk.name(path)
    }

    fn identity(&self, path: &Path) -> PathBuf {
        self.disk.identity(path)
    }

    fn names_in(&self, folder: &Path) -> Vec<String> {
        match self.revision.follow_links(folder) {
            Ok(None) => self.disk.names_in(folder),
            Ok(Some(inner))
                if self
                    .disk
                    .root
                    .is_none_or(|root| root.holds(&self.revision.top.join(&inner))) =>
            {
                paths::names_among(self.revision.entries.keys(), &inner)
            }
            _ => Vec::new(),
        }
    }

    fn fetch(&self, path: &Path, most_bytes: u64) -> Result<Vec<u8>, Refusal> {
        let Some(inner) = self.revision.follow_links(path)? else {
            return self.disk.fetch(path, most_bytes);
        };
        let whole = self.revision.top.join(&inner);
        if self.disk.root.is_some_and(|root| !root.holds(&whole)) {
            return Err(Refusal::OutsideRoot);
        }
        match self.revision.entries.get(&inner) {
            None => Err(Refusal::Missing { similar: None }),
            Some(entry) if entry.size > most_bytes => Err(Refusal::TooLarge),
            Some(entry) => self.revision.contents(entry),
        }
    }
}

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

    /// Resolves links as they were at the revision, whatever they are in the working tree.
    /// Gives the path within the repository, or `None` for one outside it.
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
        Err(Refusal::LinkLoop)
    }

    fn contents(&self, entry: &Entry) -> Result<Vec<u8>, Refusal> {
        let mut reader = self
            .reader
            .lock()
            .unwrap_or_else(|poisoned| poisoned.into_inner());
        reader
            .fetch(entry)
            .map_err(|error| Refusal::Unreadable(error.to_string()))?
            .ok_or(Refusal::NotFetched)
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
        is_link: mode == LINK_MODE,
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

    /// `None` where git does not have the contents.
    fn fetch(&mut self, entry: &Entry) -> io::Result<Option<Vec<u8>>> {
        let questions = self
            .process
            .stdin
            .as_mut()
            .ok_or(io::ErrorKind::BrokenPipe)?;
        writeln!(questions, "{}", entry.object)?;
        let mut header = String::new();
        self.answers.read_line(&mut header)?;
        if !header.contains(" blob ") {
            return Ok(None);
        }
        let mut bytes = vec![0; entry.size as usize + 1];
        self.answers.read_exact(&mut bytes)?;
        // The line break that ends each answer.
        bytes.pop();
        Ok(Some(bytes))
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
    if !output.status.success() {
        let complaint = String::from_utf8_lossy(&output.stderr);
        return Err(problem!("git-failed", cause = complaint.trim()));
    }
    Ok(output.stdout)
}

fn cannot_run(error: io::Error) -> Problem {
    problem!("git-cannot-run", cause = error.to_string())
}

fn unknown_revision(name: &str, is_shallow: bool) -> Problem {
    if is_shallow {
        problem!("revision-not-in-shallow-clone", name)
    } else {
        problem!("revision-unknown", name)
    }
}
