//! Reads files of the working tree.

use std::fs;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use super::access::{Files, Refusal};
use super::paths;
use crate::text::closest;

/// How many entries of a folder are searched for a name like a missing one.
const MOST_SIBLINGS: usize = 5000;

/// The working tree.
#[derive(Clone, Copy, Default)]
pub struct Disk<'a> {
    pub root: Option<&'a Root>,
    /// Name files relative to this folder, instead of as they were given.
    pub names_from: Option<&'a Path>,
}

impl Files for Disk<'_> {
    fn name(&self, path: &Path) -> String {
        let relative = self.names_from.and_then(|base| paths::relative(path, base));
        paths::portable(&relative.unwrap_or_else(|| paths::tidy(path)))
    }

    fn identity(&self, path: &Path) -> PathBuf {
        paths::anchored(path)
    }

    fn fetch(&self, path: &Path, most_bytes: u64) -> Result<Vec<u8>, Refusal> {
        read(path, self.root, most_bytes)
    }

    fn names_in(&self, folder: &Path) -> Vec<String> {
        let is_allowed = |resolved: &PathBuf| self.root.is_none_or(|root| root.holds(resolved));
        let resolved = dunce::canonicalize(folder).ok().filter(is_allowed);
        let entries = resolved
            .into_iter()
            .flat_map(fs::read_dir)
            .flatten()
            .flatten();
        let files = entries.filter(|entry| entry.file_type().is_ok_and(|kind| !kind.is_dir()));
        files
            .filter_map(|entry| entry.file_name().into_string().ok())
            .collect()
    }
}

/// The folder outside which nothing may be read.
#[derive(Clone, Debug)]
pub struct Root(PathBuf);

impl Root {
    pub fn new(folder: &Path) -> io::Result<Self> {
        let folder = dunce::canonicalize(folder)?;
        if !folder.is_dir() {
            return Err(io::ErrorKind::NotADirectory.into());
        }
        Ok(Self(folder))
    }

    /// Takes a path whose links are resolved. `.git` is out of bounds: CI keeps tokens there.
    pub fn holds(&self, resolved: &Path) -> bool {
        let in_git = |inner: &Path| inner.iter().any(|step| step.eq_ignore_ascii_case(".git"));
        resolved
            .strip_prefix(&self.0)
            .is_ok_and(|inner| !in_git(inner))
    }
}

fn read(path: &Path, root: Option<&Root>, most_bytes: u64) -> Result<Vec<u8>, Refusal> {
    let unreadable = |error: io::Error| Refusal::Unreadable(error.kind().to_string());
    let resolved = dunce::canonicalize(path).map_err(|error| unresolved(path, root, &error))?;
    if root.is_some_and(|root| !root.holds(&resolved)) {
        return Err(Refusal::OutsideRoot);
    }
    // Asked before opening, because opening a pipe waits for a writer.
    let metadata = fs::metadata(&resolved).map_err(unreadable)?;
    if !metadata.is_file() {
        return Err(Refusal::NotAFile);
    }
    if metadata.len() > most_bytes {
        return Err(Refusal::TooLarge);
    }
    let mut bytes = Vec::with_capacity(metadata.len() as usize + 1);
    let file = fs::File::open(&resolved).map_err(unreadable)?;
    file.take(most_bytes + 1)
        .read_to_end(&mut bytes)
        .map_err(unreadable)?;
    if bytes.len() as u64 > most_bytes {
        return Err(Refusal::TooLarge);
    }
    Ok(bytes)
}

fn unresolved(path: &Path, root: Option<&Root>, error: &io::Error) -> Refusal {
    // Whether something exists outside the root is not for a pull request to learn.
    if let Some(root) = root {
        let whole = Path::new(".").join(path);
        let nearest = whole
            .ancestors()
            .find(|step| step.symlink_metadata().is_ok());
        let resolved = nearest.and_then(|step| dunce::canonicalize(step).ok());
        if !resolved.is_some_and(|resolved| root.holds(&resolved)) {
            return Refusal::OutsideRoot;
        }
    }
    match error.kind() {
        io::ErrorKind::NotFound => Refusal::Missing {
            similar: similar_name(path),
        },
        other => Refusal::Unreadable(other.to_string()),
    }
}

fn similar_name(path: &Path) -> Option<String> {
    let entries = fs::read_dir(paths::folder_of(path))
        .ok()?
        .flatten()
        .take(MOST_SIBLINGS);
    let mut names: Vec<String> = entries
        .filter_map(|entry| entry.file_name().into_string().ok())
        .collect();
    names.sort();
    closest(
        path.file_name()?.to_str()?,
        names.iter().map(String::as_str),
    )
    .map(str::to_owned)
}
