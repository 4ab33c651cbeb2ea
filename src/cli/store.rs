//! Writes documents so that a failure leaves the earlier ones whole.

use std::collections::BTreeSet;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::TempPath;

use crate::diagnostic::{Problem, problem};
use crate::files::paths::folder_of;
use crate::message::{Argument, message};
use crate::report::documents::Document;

/// What a folder of reports should hold.
pub struct Output {
    pub folder: PathBuf,
    pub documents: Vec<Document>,
    /// The folders within it in which other plots are left over from an earlier run.
    pub plot_folders: Vec<String>,
}

impl Output {
    pub fn path_of(&self, document: &Document) -> PathBuf {
        self.folder.join(&document.path)
    }

    /// The files that are missing, differ, or are left over.
    pub fn stale_files(&self) -> Vec<PathBuf> {
        let mut stale = Vec::new();
        for document in &self.documents {
            let path = self.path_of(document);
            if !holds(&path, &document.text) {
                stale.push(path);
            }
        }
        stale.extend(self.left_over_plots());
        stale
    }

    /// Writes everything beside its place first, and only then moves it there.
    pub fn write(&self) -> Result<(), Problem> {
        let mut staged = Vec::new();
        for document in &self.documents {
            let path = self.path_of(document);
            let is_in_linked_folder = document.path.contains('/') && folder_of(&path).is_symlink();
            if path.is_dir() || is_in_linked_folder {
                return Err(not_written(&path, message!("cli-place-is-taken")));
            }
            let temporary = write_beside(&path, &document.text).map_err(failure_at(&path))?;
            staged.push((temporary, path));
        }
        for (temporary, path) in staged {
            let moved = temporary.persist(&path).map_err(io::Error::from);
            moved.map_err(failure_at(&path))?;
        }
        for path in self.left_over_plots() {
            fs::remove_file(&path).map_err(failure_at(&path))?;
        }
        Ok(())
    }

    fn left_over_plots(&self) -> BTreeSet<PathBuf> {
        let documents = self.documents.iter();
        let wanted: BTreeSet<PathBuf> = documents.map(|each| self.path_of(each)).collect();
        let mut left_over = BTreeSet::new();
        for name in &self.plot_folders {
            let folder = self.folder.join(name);
            if !folder.is_symlink()
                && let Ok(entries) = fs::read_dir(&folder)
            {
                let paths = entries.flatten().map(|entry| entry.path());
                left_over.extend(paths.filter(|path| is_plot(path) && !wanted.contains(path)));
            }
        }
        left_over
    }
}

pub struct NewFile {
    /// Within its folder, with forward slashes.
    pub path: String,
    pub bytes: Vec<u8>,
}

impl NewFile {
    pub fn text(path: &str, text: impl Into<String>) -> Self {
        Self {
            path: path.to_owned(),
            bytes: text.into().into_bytes(),
        }
    }
}

/// Writes new files only: if any of them exists, none is written.
pub fn write_new(folder: &Path, files: &[NewFile]) -> Result<(), Problem> {
    let mut paths = files.iter().map(|file| folder.join(&file.path));
    if let Some(taken) = paths.find(|path| path.symlink_metadata().is_ok()) {
        let file = taken.display().to_string();
        return Err(problem!("cli-file-exists", file));
    }
    for file in files {
        let path = folder.join(&file.path);
        create(&path, &file.bytes).map_err(failure_at(&path))?;
    }
    Ok(())
}

/// Whether it is named like `03-fatigue.svg`.
fn is_plot(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    let is_numbered = name
        .split_once('-')
        .is_some_and(|(number, _)| number.len() >= 2 && number.parse::<u16>().is_ok());
    is_numbered && name.ends_with(".svg")
}

/// Git may have given a committed report Windows line ends.
fn holds(path: &Path, text: &str) -> bool {
    let has_plausible_size = path
        .metadata()
        .is_ok_and(|metadata| metadata.is_file() && metadata.len() <= 2 * text.len() as u64);
    has_plausible_size
        && fs::read_to_string(path).is_ok_and(|found| found.replace("\r\n", "\n") == text)
}

fn create(path: &Path, bytes: &[u8]) -> io::Result<()> {
    fs::create_dir_all(folder_of(path))?;
    File::create_new(path)?.write_all(bytes)
}

fn write_beside(path: &Path, text: &str) -> io::Result<TempPath> {
    let folder = folder_of(path);
    fs::create_dir_all(folder)?;
    // Made by hand, so that it gets the usual permissions and not a temporary file's.
    let mut file = tempfile::Builder::new().make_in(folder, |path| File::create_new(path))?;
    file.write_all(text.as_bytes())?;
    Ok(file.into_temp_path())
}

fn failure_at(path: &Path) -> impl Fn(io::Error) -> Problem {
    move |error| not_written(path, error.to_string())
}

fn not_written(path: &Path, cause: impl Into<Argument>) -> Problem {
    let file = path.display().to_string();
    problem!("cli-not-written", file, cause = cause.into())
}
