//! Files that exist only in a test.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use super::access::{Files, Refusal};
use super::paths;

#[derive(Default)]
pub struct Memory(BTreeMap<PathBuf, Vec<u8>>);

impl Memory {
    pub fn with(mut self, path: &str, contents: impl Into<Vec<u8>>) -> Self {
        self.0.insert(paths::tidy(Path::new(path)), contents.into());
        self
    }
}

impl Files for Memory {
    fn name(&self, path: &Path) -> String {
        paths::portable(&paths::tidy(path))
    }

    fn identity(&self, path: &Path) -> PathBuf {
        paths::tidy(path)
    }

    fn names_in(&self, folder: &Path) -> Vec<String> {
        paths::names_among(self.0.keys(), &paths::tidy(folder))
    }

    fn fetch(&self, path: &Path, most_bytes: u64) -> Result<Vec<u8>, Refusal> {
        match self.0.get(&self.identity(path)) {
            None => Err(Refusal::Missing { similar: None }),
            Some(bytes) if bytes.len() as u64 > most_bytes => Err(Refusal::TooLarge),
            Some(bytes) => Ok(bytes.clone()),
        }
    }
}
