//! Reads files from disk or from a git revision, within limits.

pub mod decode;
pub mod discover;
mod disk;
pub mod git;
pub mod limits;
pub mod paths;

use std::path::{Path, PathBuf};

pub use disk::Root;
use sha2::{Digest, Sha256};

use crate::diagnostic::{Code, Diagnostic, Fallible};

/// Where files come from, and what they are called in results.
#[derive(Clone, Copy, Default)]
pub struct Source<'a> {
    pub root: Option<&'a Root>,
    /// Read this revision instead of the working tree.
    pub revision: Option<&'a git::Revision>,
    /// Name files relative to this folder, instead of as they were given.
    pub names_from: Option<&'a Path>,
}

impl Source<'_> {
    pub fn name(&self, path: &Path) -> String {
        let relative = self.names_from.and_then(|base| paths::relative(path, base));
        paths::portable(&relative.unwrap_or_else(|| paths::tidy(path)))
    }

    /// Reads a file; `written` is how the user spelt its path.
    pub fn read(&self, path: &Path, written: &str, most_bytes: u64) -> Fallible<Vec<u8>> {
        let from_git = self
            .revision
            .and_then(|revision| revision.read(path, self.root, most_bytes));
        let bytes = from_git
            .unwrap_or_else(|| disk::read(path, self.root, most_bytes))
            .map_err(|refusal| refusal.explain(written, most_bytes))?;
        if bytes.starts_with(b"version https://git-lfs") {
            let message = format!("`{written}` is a Git LFS pointer, not the data");
            let help = "run `git lfs pull`; a comparison with an earlier revision needs the file in git itself";
            return Err(Diagnostic::new(Code::File, message, help));
        }
        Ok(bytes)
    }
}

/// Why a file was not read.
#[derive(Debug)]
pub enum Refusal {
    Missing { similar: Option<PathBuf> },
    Outside,
    NotAFile,
    TooLarge,
    Unreadable(String),
}

impl Refusal {
    fn explain(self, written: &str, most_bytes: u64) -> Box<Diagnostic> {
        let (fault, help) = match self {
            Self::Missing {
                similar: Some(name),
            } => (
                "does not exist".to_owned(),
                format!("did you mean `{}`?", name.display()),
            ),
            Self::Missing { similar: None } => (
                "does not exist".to_owned(),
                "check the path; inside a spec, it is relative to the file that names it"
                    .to_owned(),
            ),
            Self::Outside => (
                "lies outside the folder that --root allows".to_owned(),
                "move the file itself, not a link to it, into that folder (and not into .git)"
                    .to_owned(),
            ),
            Self::NotAFile => (
                "is not a regular file".to_owned(),
                "name a file, not a folder, a device or a pipe".to_owned(),
            ),
            Self::TooLarge => {
                let what = format!("{} MiB for `{written}`", most_bytes / limits::MIB);
                return limits::exceeded(what, "keep only the columns and rows that are needed");
            }
            Self::Unreadable(cause) => (
                format!("cannot be read: {cause}"),
                "check its permissions, and close any program that locks it".to_owned(),
            ),
        };
        Diagnostic::new(Code::File, format!("`{written}` {fault}"), help)
    }
}

pub fn sha256(bytes: &[u8]) -> String {
    Sha256::digest(bytes)
        .iter()
        .map(|byte| format!("{byte:02x}"))
        .collect()
}
