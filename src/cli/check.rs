//! `check`.

use std::path::PathBuf;

use super::arguments::{CheckFormat, Specs};
use super::batch;
use super::output::{Outcome, emit, say};
use crate::assessment::Assessment;
use crate::diagnostic::Problem;
use crate::evaluate::assess;
use crate::figure::Depth;
use crate::files::{Disk, discover, git, paths};
use crate::report::{ci, json, terminal};

pub fn run(specs: &Specs, format: CheckFormat, deny_warnings: bool) -> Outcome {
    let root = specs.open_root()?;
    let found = discover::specs(&specs.paths);
    let is_for_ci = !matches!(format, CheckFormat::Human | CheckFormat::Json);
    let names_from = is_for_ci.then(|| top_of_repository(&found));
    let files = Disk {
        root: root.as_ref(),
        names_from: names_from.as_deref(),
    };
    let mut results: Vec<Assessment> =
        batch::map(&found, |path| assess(&files, path, Depth::Numbers))
            .into_iter()
            .flatten()
            .collect();
    results.sort_by(|one, other| one.path.cmp(&other.path));
    if deny_warnings {
        results.iter_mut().for_each(Assessment::deny_warnings);
    }
    print(&results, format)?;
    let worst = results.iter().map(|result| result.verdict).max();
    worst.ok_or_else(|| specs.none_found())
}

/// CI systems find files by their path from there. Outside a repository, it is the working folder.
fn top_of_repository(specs: &[PathBuf]) -> PathBuf {
    specs
        .first()
        .and_then(|first| git::repository_of(paths::folder_of(first)))
        .unwrap_or_else(|| PathBuf::from("."))
}

fn print(results: &[Assessment], format: CheckFormat) -> Result<(), Problem> {
    match format {
        CheckFormat::Human => say(&terminal::assessments(results)),
        CheckFormat::Json => emit(&json::results(results)?),
        CheckFormat::Markdown => emit(&ci::summary::markdown(results)),
        CheckFormat::Github => emit(&ci::github::annotations(results)),
        CheckFormat::Sarif => emit(&ci::sarif::log(results)?),
        CheckFormat::Junit => emit(&ci::junit::document(results)),
    }
}
