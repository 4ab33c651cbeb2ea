//! `compare`.

use super::arguments::{Specs, TableFormat};
use super::batch;
use super::output::{Outcome, complain, emit, say};
use super::report_names::report_names;
use crate::assessment::Assessment;
use crate::evaluate::assess;
use crate::figure::Depth;
use crate::files::{Disk, discover};
use crate::report::comparison::{self, Column};
use crate::report::{json, terminal};

pub fn run(specs: &Specs, format: TableFormat) -> Outcome {
    let root = specs.open_root()?;
    let found = discover::specs(&specs.paths);
    let files = Disk {
        root: root.as_ref(),
        names_from: None,
    };
    let of_each = batch::map(&found, |path| assess(&files, path, Depth::Numbers));
    let results: Vec<&Assessment> = of_each.iter().flatten().collect();
    let tables = || {
        for error in results.iter().flat_map(|result| result.errors()) {
            complain(&(terminal::diagnostic(error) + "\n"));
        }
        comparison::tables(
            &results,
            &comparison::names(&of_each, &report_names(&found)),
        )
    };
    match format {
        TableFormat::Human => say(&comparison::text(&tables()))?,
        TableFormat::Markdown => emit(&comparison::markdown(&tables()))?,
        TableFormat::Json => emit(&json::results(
            &results.iter().copied().map(Column::of).collect::<Vec<_>>(),
        )?)?,
    }
    let worst = results.iter().map(|result| result.verdict).max();
    worst.ok_or_else(|| specs.none_found())
}
