//! Path arithmetic.

use std::path::{Component, Path, PathBuf};

/// Drops `.` and resolves `..` without asking the file system.
pub fn tidy(path: &Path) -> PathBuf {
    let mut tidied = PathBuf::new();
    for component in path.components() {
        match component {
            Component::CurDir => {}
            Component::ParentDir if tidied.file_name().is_some() => {
                tidied.pop();
            }
            Component::ParentDir if tidied.has_root() => {}
            other => tidied.push(other),
        }
    }
    tidied
}

pub fn absolute(path: &Path) -> PathBuf {
    tidy(&std::path::absolute(Path::new(".").join(path)).unwrap_or_else(|_| path.to_owned()))
}

/// The absolute path with the links among its existing folders resolved.
pub fn anchored(path: &Path) -> PathBuf {
    let whole = absolute(path);
    let resolved = whole.ancestors().skip(1).find_map(|folder| {
        let rest = whole.strip_prefix(folder).ok()?;
        Some(dunce::canonicalize(folder).ok()?.join(rest))
    });
    resolved.unwrap_or(whole)
}

/// The way from the folder `base` to `path`.
pub fn relative(path: &Path, base: &Path) -> Option<PathBuf> {
    let base = absolute(base);
    pathdiff::diff_paths(anchored(path), dunce::canonicalize(&base).unwrap_or(base))
}

/// The way from one folder to another, as a spec would write it. The first need not exist yet.
pub fn way_between(from: &Path, to: &Path) -> String {
    let [from, to] = [from, to].map(|folder| folder_of(&anchored(&folder.join("any"))).to_owned());
    portable(&pathdiff::diff_paths(&to, from).unwrap_or(to))
}

/// With forward slashes on every system.
pub fn portable(path: &Path) -> String {
    path.to_string_lossy()
        .replace(std::path::MAIN_SEPARATOR, "/")
}

/// The folder that holds `file`.
pub fn folder_of(file: &Path) -> &Path {
    file.parent()
        .filter(|folder| !folder.as_os_str().is_empty())
        .unwrap_or(Path::new("."))
}

/// The names of those `files` that lie directly in `folder`.
pub fn names_among<'a>(files: impl Iterator<Item = &'a PathBuf>, folder: &Path) -> Vec<String> {
    let own = files.filter(|file| file.parent() == Some(folder));
    own.filter_map(|file| Some(file.file_name()?.to_str()?.to_owned()))
        .collect()
}

/// Undoes Windows spelling. TOML reads `"data\temperature.csv"` as holding a tab.
pub fn from_spec(written: &str) -> String {
    let mut path = String::new();
    for letter in written.chars() {
        match letter {
            '\\' | '¥' => path.push('/'),
            '\t' => path.push_str("/t"),
            '\n' => path.push_str("/n"),
            '\r' => path.push_str("/r"),
            '\u{8}' => path.push_str("/b"),
            '\u{c}' => path.push_str("/f"),
            '\u{1b}' => path.push_str("/e"),
            other => path.push(other),
        }
    }
    path
}
