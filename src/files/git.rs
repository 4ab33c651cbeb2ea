//! Reads files as they were at a revision, through the `git` program.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Mutex;

use super::access::{Files, Refusal};
use super::access::{LFS_POINTER_START, sha256};
use super::disk::Disk;
use super::git_program::{ObjectReader, cannot_run, run, unknown_revision};
use super::paths;
use crate::diagnostic::Problem;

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
            None if self.revision.hides(&whole) => Err(Refusal::NotFetched),
            None => Err(Refusal::Missing { similar: None }),
            Some(entry) if entry.size > most_bytes => Err(Refusal::TooLarge),
            Some(entry) => {
                Ok(self.as_checked_out(entry, self.revision.contents(entry)?, &whole, most_bytes))
            }
        }
    }
}

impl AtRevision<'_> {
    /// What git stores is only a pointer for a file in LFS, and may have other line ends.
    fn as_checked_out(
        &self,
        entry: &Entry,
        stored: Vec<u8>,
        path: &Path,
        most_bytes: u64,
    ) -> Vec<u8> {
        let present = self.disk.fetch(path, most_bytes).ok();
        if let Some(digest) = lfs_digest(&stored) {
            let is_it = |bytes: &Vec<u8>| sha256(bytes) == digest;
            let kept = || {
                Disk::default()
                    .fetch(&self.revision.lfs_object(entry, digest)?, most_bytes)
                    .ok()
            };
            return present
                .filter(is_it)
                .or_else(|| kept().filter(is_it))
                .unwrap_or(stored);
        }
        fn lines(bytes: &[u8]) -> impl Iterator<Item = &[u8]> {
            bytes
                .split(|byte| *byte == b'\n')
                .map(|line| line.strip_suffix(b"\r").unwrap_or(line))
        }
        present
            .filter(|present| lines(present).eq(lines(&stored)))
            .unwrap_or(stored)
    }
}

fn lfs_digest(pointer: &[u8]) -> Option<&str> {
    let fields = std::str::from_utf8(pointer.strip_prefix(LFS_POINTER_START)?).ok()?;
    let digest = fields
        .lines()
        .find_map(|line| line.strip_prefix("oid sha256:"))?;
    (digest.len() == 64 && digest.bytes().all(|digit| digit.is_ascii_hexdigit())).then_some(digest)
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
    /// An index into the stores.
    store: usize,
}

/// The objects of the repository, or of one of its submodules.
struct Store {
    folder: PathBuf,
    reader: Mutex<ObjectReader>,
}

/// The files of one commit.
pub struct Revision {
    top: PathBuf,
    entries: BTreeMap<PathBuf, Entry>,
    stores: Vec<Store>,
    /// The submodules whose commit git does not have.
    unfetched: Vec<PathBuf>,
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
        let mut revision = Self {
            top: top.to_owned(),
            entries: BTreeMap::new(),
            stores: Vec::new(),
            unfetched: Vec::new(),
        };
        revision.add(Path::new(""), commit.trim())?;
        Ok(revision)
    }

    /// Adds the files of a commit of the repository at `inner`, and of its submodules.
    fn add(&mut self, inner: &Path, commit: &str) -> Result<(), Problem> {
        let folder = paths::tidy(&self.top.join(inner));
        let listing = run(
            &folder,
            &["ls-tree", "-r", "-z", "-l", "--full-tree", commit],
        )?;
        let reader = Mutex::new(ObjectReader::start(&folder).map_err(cannot_run)?);
        let store = self.stores.len();
        self.stores.push(Store { folder, reader });
        let lines = listing
            .split(|byte| *byte == 0)
            .filter_map(|line| std::str::from_utf8(line).ok()?.split_once('\t'));
        for (fields, path) in lines {
            let path = inner.join(path);
            match fields.split_whitespace().collect::<Vec<_>>()[..] {
                [mode, "blob", object, size] => {
                    let entry = size.parse().ok().map(|size| Entry {
                        object: object.to_owned(),
                        size,
                        is_link: mode == LINK_MODE,
                        store,
                    });
                    self.entries.extend(entry.map(|entry| (path, entry)));
                }
                [_, "commit", commit, _] => {
                    let folder = self.top.join(&path);
                    if !folder.join(".git").exists() || self.add(&path, commit).is_err() {
                        self.unfetched.push(folder);
                    }
                }
                _ => {}
            }
        }
        Ok(())
    }

    /// Whether it cannot be told what the revision had at this absolute path.
    pub fn hides(&self, path: &Path) -> bool {
        self.unfetched.iter().any(|folder| path.starts_with(folder))
    }

    fn lfs_object(&self, entry: &Entry, digest: &str) -> Option<PathBuf> {
        let folder = &self.stores[entry.store].folder;
        let git_folder =
            String::from_utf8(run(folder, &["rev-parse", "--git-common-dir"]).ok()?).ok()?;
        Some(
            [
                git_folder.trim(),
                "lfs",
                "objects",
                &digest[..2],
                &digest[2..4],
                digest,
            ]
            .iter()
            .fold(folder.clone(), |path, step| path.join(step)),
        )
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
        let mut reader = self.stores[entry.store]
            .reader
            .lock()
            .unwrap_or_else(|poisoned| poisoned.into_inner());
        reader
            .fetch(&entry.object, entry.size)
            .map_err(|error| Refusal::Unreadable(error.to_string()))?
            .ok_or(Refusal::NotFetched)
    }
}
