//! `check` and `plan`.

use std::path::Path;

use super::arguments::{CheckFormat, PlanFormat, Specs};
use super::{Outcome, batch, emit, say};
use crate::assessment::Verdict;
use crate::diagnostic::Level;
use crate::evaluate::{Depth, programme::programme};
use crate::files::{Disk, discover, git, paths};
use crate::report::{self, ci};

pub fn check(specs: &Specs, format: CheckFormat, deny_warnings: bool) -> Outcome {
    let (root, found) = (specs.root()?, discover::specs(&specs.paths));
    let is_for_ci = !matches!(format, CheckFormat::Human | CheckFormat::Json);
    let repository = found
        .first()
        .and_then(|first| git::repository_of(paths::folder_of(first)));
    let names_from = is_for_ci.then(|| repository.as_deref().unwrap_or(Path::new(".")));
    let source = &Disk {
        root: root.as_ref(),
        names_from,
    };
    let mut results = batch::map(&found, |path| {
        batch::evaluate_guarded(source, path, Depth::Numbers).assessment
    });
    results.sort_by(|a, b| a.path.cmp(&b.path));
    if deny_warnings {
        results.iter_mut().for_each(|result| result.deny_warnings());
    }
    match format {
        CheckFormat::Human => say(&report::terminal::assessments(&results)),
        CheckFormat::Json => emit(&report::json(&results)),
        CheckFormat::Markdown => emit(&ci::summary::markdown(&results)),
        CheckFormat::Github => emit(&ci::github::annotations(&results)),
        CheckFormat::Sarif => emit(&ci::sarif::log(&results)),
        CheckFormat::Junit => emit(&ci::junit::document(&results)),
    }?;
    results
        .iter()
        .map(|result| result.verdict)
        .max()
        .ok_or_else(|| specs.none_found())
}

pub fn plan(specs: &Specs, format: PlanFormat) -> Outcome {
    let (root, found) = (specs.root()?, discover::specs(&specs.paths));
    let programmes = batch::map(&found, |path| {
        programme(
            &Disk {
                root: root.as_ref(),
                ..Disk::default()
            },
            path,
        )
    });
    match format {
        PlanFormat::Human => say(&programmes
            .iter()
            .map(report::programme::text)
            .collect::<Vec<_>>()
            .join("\n")),
        PlanFormat::Json => emit(&report::json(&programmes)),
    }?;
    let has_errors = programmes
        .iter()
        .flat_map(|programme| &programme.diagnostics)
        .any(|diagnostic| diagnostic.level == Level::Error);
    match (found.is_empty(), has_errors) {
        (true, _) => Err(specs.none_found()),
        (_, true) => Ok(Verdict::Error),
        _ => Ok(Verdict::Pass),
    }
}
