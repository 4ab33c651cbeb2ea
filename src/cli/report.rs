//! `report`.

use std::path::{Path, PathBuf};

use super::arguments::Report;
use super::batch;
use super::output::{Outcome, complain, line, say};
use super::report_names::report_names;
use super::store::Output;
use super::template_folder::templates;
use crate::assessment::{Assessment, Verdict};
use crate::diagnostic::Fallible;
use crate::evaluate::assess;
use crate::figure::Depth;
use crate::files::{Disk, Files, Root, discover, paths};
use crate::message::Language;
use crate::message::message;
use crate::report::documents::{self, Document, Templates};
use crate::report::terminal;
use crate::report::words::in_language;
use crate::text::one_line;

pub fn run(arguments: &Report, lang: Option<Language>) -> Outcome {
    let root = arguments.specs.open_root()?;
    let found = discover::specs(&arguments.specs.paths);
    if found.is_empty() {
        return Err(arguments.specs.none_found());
    }
    let (results, output) = match render_all(arguments, root.as_ref(), &found, lang) {
        Ok(rendered) => rendered,
        Err(diagnostic) => {
            complain(&terminal::diagnostic(&diagnostic));
            return Ok(Verdict::Error);
        }
    };

    let verdicts = results.iter().map(|result| result.verdict);
    let mut worst = verdicts.max().unwrap_or_default();
    let mut text = terminal::assessments(&results) + "\n";
    for scenarios in results.chunk_by(|a, b| a.path == b.path) {
        if !documents::can_be_reported(scenarios) {
            text += &line(message!(
                "cli-no-report",
                spec = one_line(&scenarios[0].path)
            ));
        }
    }
    if arguments.check {
        let stale = output.stale_files();
        if !stale.is_empty() {
            text += &list_of_stale(&stale);
            worst = worst.max(Verdict::Fail);
        } else if worst != Verdict::Error {
            text += &line(message!("cli-reports-up-to-date"));
        }
    } else {
        output.write()?;
        text += &list_of_written(&output);
    }
    say(&text)?;
    Ok(worst)
}

/// Renders everything before anything is written.
fn render_all(
    arguments: &Report,
    root: Option<&Root>,
    found: &[PathBuf],
    lang: Option<Language>,
) -> Fallible<(Vec<Assessment>, Output)> {
    let templates = templates(arguments.templates.as_deref(), root)?;
    let names = report_names(found);
    let specs: Vec<(&PathBuf, &String)> = found.iter().zip(&names).collect();
    let reports = batch::map(&specs, |(path, name)| {
        render(&templates, root, path, name, lang)
    });

    let mut results = Vec::new();
    let mut output = Output {
        folder: arguments.out.clone(),
        documents: Vec::new(),
        plot_folders: Vec::new(),
    };
    for (report, name) in reports.into_iter().zip(&names) {
        let (result, documents) = report?;
        if documents::can_be_reported(&result) {
            output.plot_folders.push(documents::plot_folder(name));
        }
        output.documents.extend(documents);
        results.push(result);
    }
    if results.len() > 1 {
        let index = in_language(language_of(results.iter().flatten(), lang), || {
            documents::index(&templates, &results, &names)
        })?;
        output.documents.extend(index);
        output
            .plot_folders
            .push(documents::plot_folder(documents::INDEX));
    }
    for (scenarios, path) in results.iter_mut().zip(found) {
        scenarios
            .iter_mut()
            .for_each(|result| name_files_as_given(result, path));
    }
    Ok((results.into_iter().flatten().collect(), output))
}

/// That of the command line, or else the one that all the results which name any agree on.
fn language_of<'a>(
    results: impl Iterator<Item = &'a Assessment>,
    lang: Option<Language>,
) -> Language {
    let mut wishes = results.filter_map(|result| result.document.language);
    let shared = wishes
        .next()
        .filter(|first| wishes.all(|other| other == *first));
    lang.or(shared).unwrap_or_default()
}

/// A spec that cannot be evaluated gets no documents.
fn render(
    templates: &Templates,
    root: Option<&Root>,
    path: &Path,
    name: &str,
    lang: Option<Language>,
) -> Fallible<(Vec<Assessment>, Vec<Document>)> {
    // Named from the spec's own folder, a report is the same wherever it is made.
    let files = Disk {
        root,
        names_from: Some(paths::folder_of(path)),
    };
    let mut results = assess(&files, path, Depth::Figures);
    let documents = if documents::can_be_reported(&results) {
        in_language(language_of(results.iter(), lang), || {
            documents::report(templates, &results, name)
        })?
    } else {
        Vec::new()
    };
    // They are large, and not needed again.
    results.iter_mut().for_each(|result| result.figures.clear());
    Ok((results, documents))
}

/// The terminal shows paths as the command line gives them, and not from the spec's folder.
fn name_files_as_given(result: &mut Assessment, spec: &Path) {
    let diagnostics = result.diagnostics.iter_mut();
    let files = diagnostics.filter_map(|diagnostic| diagnostic.place.file.as_mut());
    for file in files.chain([&mut result.path]) {
        *file = Disk::default().name(&paths::folder_of(spec).join(&*file));
    }
}

fn shown(path: &Path) -> String {
    one_line(&Disk::default().name(path))
}

fn list_of_stale(stale: &[PathBuf]) -> String {
    let mut text = String::new();
    for path in stale {
        text += &line(message!("cli-report-out-of-date", file = shown(path)));
    }
    text + &line(message!("cli-write-reports-again"))
}

fn list_of_written(output: &Output) -> String {
    let mut text = String::new();
    for document in &output.documents {
        if document.path.ends_with(".html") {
            let file = shown(&output.path_of(document));
            text += &line(message!("cli-wrote-report", file));
        }
    }
    text
}
