//! `plan`.

use super::arguments::{Specs, TextOrJson};
use super::batch;
use super::output::{Outcome, emit, say};
use crate::assessment::Verdict;
use crate::diagnostic::Level;
use crate::evaluate::programme::{Programme, programmes};
use crate::files::{Disk, discover};
use crate::report::{json, terminal};

pub fn run(specs: &Specs, format: TextOrJson) -> Outcome {
    let root = specs.open_root()?;
    let found = discover::specs(&specs.paths);
    let files = Disk {
        root: root.as_ref(),
        names_from: None,
    };
    let programmes: Vec<Programme> = batch::map(&found, |path| programmes(&files, path))
        .into_iter()
        .flatten()
        .collect();
    match format {
        TextOrJson::Human => say(&terminal::programmes(&programmes))?,
        TextOrJson::Json => emit(&json::results(&programmes)?)?,
    }
    if found.is_empty() {
        return Err(specs.none_found());
    }
    let mut diagnostics = programmes.iter().flat_map(|each| &each.diagnostics);
    if diagnostics.any(|diagnostic| diagnostic.level == Level::Error) {
        return Ok(Verdict::Error);
    }
    Ok(Verdict::Pass)
}
