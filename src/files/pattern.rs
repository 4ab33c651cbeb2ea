//! A file name with a `*` in it.

use std::path::{Path, PathBuf};

use super::access::Files;
use super::{limits, paths};
use crate::diagnostic::{Code, Fallible, diagnostic};

/// The files that `path` means, sorted; `written` is how the user spelt it.
pub fn expand(files: &dyn Files, path: &Path, written: &str) -> Fallible<Vec<PathBuf>> {
    let name = path.file_name().and_then(|name| name.to_str());
    let Some(pattern) = name
        .filter(|name| name.contains('*'))
        .map(str::to_lowercase)
    else {
        return Ok(vec![path.to_owned()]);
    };
    let mut names = files.names_in(paths::folder_of(path));
    // Office and macOS leave such files beside the real ones.
    names.retain(|name| !name.starts_with('.') && !name.starts_with("~$"));
    // In any case, as on Windows, so that no specimen is left out on another system.
    names.retain(|name| matches(&pattern, &name.to_lowercase()));
    names.sort();
    match names.len() {
        0 => Err(diagnostic!(
            Code::File,
            "pattern-matches-nothing",
            file = written
        )),
        1..=limits::MATCHED_FILES => {
            Ok(names.iter().map(|name| path.with_file_name(name)).collect())
        }
        _ => Err(diagnostic!(
            Code::Limit,
            "pattern-matches-too-many",
            file = written,
            most = limits::MATCHED_FILES
        )),
    }
}

fn matches(pattern: &str, name: &str) -> bool {
    let mut pieces = pattern.split('*');
    let inner = name.strip_prefix(pieces.next().unwrap_or_default());
    let inner = inner.and_then(|rest| rest.strip_suffix(pieces.next_back().unwrap_or_default()));
    inner.is_some_and(|inner| {
        pieces
            .try_fold(inner, |rest, piece| Some(rest.split_once(piece)?.1))
            .is_some()
    })
}
