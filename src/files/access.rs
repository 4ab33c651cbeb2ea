//! The one way in which input is read.

use std::path::{Path, PathBuf};

use sha2::{Digest, Sha256};

use super::limits;
use crate::diagnostic::{Code, Diagnostic, Fallible, Problem, diagnostic};
use crate::message::message;

pub(super) const LFS_POINTER_START: &[u8] = b"version https://git-lfs";

/// Where files come from, and what they are called in results.
pub trait Files: Sync {
    fn name(&self, path: &Path) -> String;

    /// The same for every spelling of a path to one file.
    fn identity(&self, path: &Path) -> PathBuf;

    /// The bytes, whatever they are. Callers want [`Files::read`].
    fn fetch(&self, path: &Path, most_bytes: u64) -> Result<Vec<u8>, Refusal>;

    /// The names in a folder, in any order. Empty where it cannot be listed, or lies outside the root.
    fn names_in(&self, folder: &Path) -> Vec<String>;

    /// Reads a file; `written` is how the user spelt its path.
    fn read(&self, path: &Path, written: &str, most_bytes: u64) -> Fallible<Vec<u8>> {
        let bytes = self
            .fetch(path, most_bytes)
            .map_err(|refusal| refusal.explain(written, most_bytes))?;
        if bytes.starts_with(LFS_POINTER_START) {
            return Err(diagnostic!(
                Code::File,
                "file-is-lfs-pointer",
                file = written
            ));
        }
        Ok(bytes)
    }
}

/// Why a file was not read.
#[derive(Debug)]
pub enum Refusal {
    Missing {
        similar: Option<String>,
    },
    OutsideRoot,
    NotAFile,
    TooLarge,
    LinkLoop,
    /// A partial clone lists files whose contents it lacks.
    NotFetched,
    /// With the cause as the operating system gives it.
    Unreadable(String),
}

impl Refusal {
    fn explain(self, file: &str, most_bytes: u64) -> Box<Diagnostic> {
        let unreadable =
            |fault| Problem::new(fault, message!("check-file-permissions")).coded(Code::File);
        match self {
            Self::Missing { similar } => {
                let help = match similar {
                    Some(name) => message!("did-you-mean", name),
                    None => message!("check-file-path"),
                };
                Problem::new(message!("file-missing", file), help).coded(Code::File)
            }
            Self::OutsideRoot => diagnostic!(Code::File, "file-outside-root", file),
            Self::NotAFile => diagnostic!(Code::File, "file-not-regular", file),
            Self::TooLarge => {
                let mebibytes = limits::in_mebibytes(most_bytes);
                diagnostic!(Code::Limit, "file-too-large", file, mebibytes)
            }
            Self::LinkLoop => unreadable(message!("file-link-loop", file)),
            Self::NotFetched => unreadable(message!("file-not-fetched", file)),
            Self::Unreadable(cause) => unreadable(message!("file-unreadable", file, cause)),
        }
    }
}

pub fn sha256(bytes: &[u8]) -> String {
    Sha256::digest(bytes)
        .iter()
        .map(|byte| format!("{byte:02x}"))
        .collect()
}
