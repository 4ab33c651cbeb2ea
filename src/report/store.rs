//! Writes documents so that a failure leaves the earlier ones whole.

use std::collections::BTreeSet;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use super::documents::Document;
use crate::diagnostic::Problem;
use crate::files::paths::folder_of;

/// Plots of an earlier run, in the folders `plot_folders`, that `documents` no longer has.
fn surplus(out: &Path, documents: &[Document], plot_folders: &[String]) -> Vec<PathBuf> {
    let wanted: BTreeSet<PathBuf> = documents.iter().map(|(name, _)| out.join(name)).collect();
    let is_plot = |path: &PathBuf| {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        name.ends_with(".svg")
            && name
                .split_once('-')
                .is_some_and(|(number, _)| number.len() >= 2 && number.parse::<u16>().is_ok())
    };
    let folders = plot_folders
        .iter()
        .map(|folder| out.join(folder))
        .filter(|folder| !folder.is_symlink());
    let found = folders
        .flat_map(fs::read_dir)
        .flatten()
        .flatten()
        .map(|entry| entry.path());
    found
        .filter(is_plot)
        .filter(|path| !wanted.contains(path))
        .collect::<BTreeSet<_>>()
        .into_iter()
        .collect()
}

/// Git may have given a committed report Windows line ends.
fn is_current(path: &Path, text: &str) -> bool {
    let could_be = path
        .metadata()
        .is_ok_and(|metadata| metadata.is_file() && metadata.len() <= 2 * text.len() as u64);
    could_be && fs::read_to_string(path).is_ok_and(|found| found.replace("\r\n", "\n") == text)
}

/// The files that are missing, differ, or are left over.
pub fn stale(out: &Path, documents: &[Document], plot_folders: &[String]) -> Vec<PathBuf> {
    let differing = documents
        .iter()
        .map(|(name, text)| (out.join(name), text))
        .filter(|(path, text)| !is_current(path, text));
    differing
        .map(|(path, _)| path)
        .chain(surplus(out, documents, plot_folders))
        .collect()
}

/// Writes everything beside its place first, and only then moves it there.
pub fn write(out: &Path, documents: &[Document], plot_folders: &[String]) -> Result<(), Problem> {
    let mut staged = Vec::new();
    for (name, text) in documents {
        let path = out.join(name);
        let stage = || {
            let folder = folder_of(&path);
            if path.is_dir() || (name.contains('/') && folder.is_symlink()) {
                return Err(io::Error::other("a folder or a link is in its place"));
            }
            fs::create_dir_all(folder)?;
            let mut file =
                tempfile::Builder::new().make_in(folder, |path| File::create_new(path))?;
            file.write_all(text.as_bytes())?;
            Ok(file.into_temp_path())
        };
        staged.push((stage().map_err(|error| unwritable(&path, &error))?, path));
    }
    for (temporary, path) in staged {
        temporary
            .persist(&path)
            .map_err(|failure| unwritable(&path, &failure.error))?;
    }
    surplus(out, documents, plot_folders)
        .iter()
        .try_for_each(|path| fs::remove_file(path).map_err(|error| unwritable(path, &error)))
}

/// Writes new files only: if any of them exists, none is written.
pub fn write_new(folder: &Path, documents: &[Document]) -> Result<(), Problem> {
    if let Some(taken) = documents
        .iter()
        .map(|(name, _)| folder.join(name))
        .find(|path| path.symlink_metadata().is_ok())
    {
        return Err(Problem::new(
            format!(
                "`{}` exists already, so nothing was written",
                taken.display()
            ),
            "name another folder, or move that file away",
        ));
    }
    documents.iter().try_for_each(|(name, text)| {
        let path = folder.join(name);
        let written = fs::create_dir_all(folder_of(&path))
            .and_then(|()| File::create_new(&path)?.write_all(text.as_bytes()));
        written.map_err(|error| unwritable(&path, &error))
    })
}

fn unwritable(path: &Path, error: &io::Error) -> Problem {
    Problem::new(
        format!("cannot write `{}`: {error}", path.display()),
        "check the folder's permissions and free space, and close any program that has the file open",
    )
}
