//! `inspect`.

use std::path::PathBuf;

use super::arguments::TextOrJson;
use super::output::{Outcome, emit, say};
use crate::assessment::Verdict;
use crate::files::Disk;
use crate::report::{json, terminal};
use crate::table::inspect::{FileAccount, inspect};

pub fn run(paths: &[PathBuf], format: TextOrJson) -> Outcome {
    let files: Vec<FileAccount> = paths
        .iter()
        .map(|path| inspect(&Disk::default(), path))
        .collect();
    match format {
        TextOrJson::Human => say(&terminal::inspections(&files))?,
        TextOrJson::Json => emit(&json::inspections(&files)?)?,
    }
    let is_read = |file: &FileAccount| file.tables.iter().any(|table| table.kind.is_some());
    Ok(if files.iter().all(is_read) {
        Verdict::Pass
    } else {
        Verdict::Error
    })
}
