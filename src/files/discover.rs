//! Finds the specs that command-line paths stand for.

use std::path::{Path, PathBuf};

use super::paths;

pub const SUFFIX: &str = ".bond.toml";

pub fn is_spec(path: &Path) -> bool {
    path.file_name().is_some_and(|name| {
        name.to_string_lossy()
            .to_ascii_lowercase()
            .ends_with(SUFFIX)
    })
}

/// `NAME` for `NAME.bond.toml`.
pub fn spec_name(path: &Path) -> String {
    if !is_spec(path) {
        let stem = path.file_stem().unwrap_or_default();
        return stem.to_string_lossy().into_owned();
    }
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    name[..name.len() - SUFFIX.len()].to_owned()
}

/// Every spec once, sorted. Whatever cannot be read is kept, so that it is reported as an error.
pub fn specs(given: &[PathBuf]) -> Vec<PathBuf> {
    let mut found = Vec::new();
    for path in given {
        if path.is_dir() {
            found.extend(below(path));
        } else {
            found.push(path.clone());
        }
    }
    found.sort_by_cached_key(|path| paths::portable(&paths::tidy(path)));
    let mut seen = std::collections::HashSet::new();
    found.retain(|path| seen.insert(paths::absolute(path)));
    found
}

fn below(folder: &Path) -> impl Iterator<Item = PathBuf> {
    let is_in_repository = paths::absolute(folder)
        .ancestors()
        .any(|above| above.join(".git").exists());
    // Only .gitignore counts: a setting of one machine must not change which specs are judged.
    let walk = ignore::WalkBuilder::new(folder)
        .standard_filters(false)
        .git_ignore(true)
        .parents(true)
        .require_git(is_in_repository)
        .filter_entry(|entry| entry.file_name() != ".git")
        .build();
    walk.filter_map(|entry| match entry {
        Ok(entry) => (is_spec(entry.path()) && !entry.path().is_dir()).then(|| entry.into_path()),
        Err(ignore::Error::WithPath { path, err }) if err.is_io() => Some(path),
        Err(_) => None,
    })
}
