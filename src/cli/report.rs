//! `report`.

use std::path::{Path, PathBuf};

use super::arguments::Report;
use super::{Outcome, batch, complain, say};
use crate::assessment::{Assessment, Verdict};
use crate::diagnostic::Fallible;
use crate::evaluate::Depth;
use crate::files::{Disk, Files, Root, discover, paths};
use crate::report::documents::{self, Document};
use crate::report::templates::Templates;
use crate::report::{messages, store, terminal};
use crate::text::one_line;

struct Rendered {
    /// With its paths as the command line gives them.
    results: Vec<Assessment>,
    documents: Vec<Document>,
}

pub fn run(arguments: &Report) -> Outcome {
    let (root, found) = (
        arguments.specs.root()?,
        discover::specs(&arguments.specs.paths),
    );
    if found.is_empty() {
        return Err(arguments.specs.none_found());
    }
    let (names, out) = (documents::names(&found), &arguments.out);
    let Rendered { results, documents } = match render(arguments, root.as_ref(), &found, &names) {
        Ok(rendered) => rendered,
        Err(diagnostic) => {
            complain(&messages::diagnostic(&diagnostic));
            return Ok(Verdict::Error);
        }
    };
    let written = || {
        results
            .iter()
            .zip(&names)
            .filter(|(result, _)| result.verdict != Verdict::Error)
    };
    let plot_folders: Vec<String> = written()
        .map(|(_, name)| documents::plot_folder(name))
        .collect();
    let shown = |path: &Path| one_line(&paths::portable(&paths::tidy(path)));
    let mut text = terminal::assessments(&results) + "\n";
    let mut verdict = results
        .iter()
        .map(|result| result.verdict)
        .max()
        .unwrap_or_default();
    for result in results
        .iter()
        .filter(|result| result.verdict == Verdict::Error)
    {
        text += &format!(
            "no report for {}; any earlier one is left as it was, and no longer holds\n",
            one_line(&result.path)
        );
    }
    if arguments.check {
        let stale = store::stale(out, &documents, &plot_folders);
        text.extend(
            stale
                .iter()
                .map(|path| format!("out of date: {}\n", shown(path))),
        );
        match stale.is_empty() {
            true if verdict != Verdict::Error => text += "the reports are up to date\n",
            true => {}
            false => text += "run the same command without --check to write them again\n",
        }
        verdict = verdict.max(if stale.is_empty() {
            Verdict::Pass
        } else {
            Verdict::Fail
        });
    } else {
        store::write(out, &documents, &plot_folders)?;
        text.extend(
            documents
                .iter()
                .filter(|(name, _)| name.ends_with(".html"))
                .map(|(name, _)| {
                    format!(
                        "wrote {}, and the same in Markdown\n",
                        shown(&out.join(name))
                    )
                }),
        );
    }
    say(&text)?;
    Ok(verdict)
}

/// Renders everything before anything is written.
fn render(
    arguments: &Report,
    root: Option<&Root>,
    found: &[PathBuf],
    names: &[String],
) -> Fallible<Rendered> {
    let templates = Templates::new(arguments.templates.as_deref(), root)?;
    let specs: Vec<(&PathBuf, &String)> = found.iter().zip(names).collect();
    let outcomes = batch::map(&specs, |(path, name)| {
        // Named from the spec's own folder, a report is the same wherever it is made.
        let source = &Disk {
            root,
            names_from: Some(paths::folder_of(path)),
        };
        let mut result = batch::evaluate_guarded(source, path, Depth::Figures).assessment;
        let documents = if result.verdict == Verdict::Error {
            Vec::new()
        } else {
            documents::report(&templates, &result, name)?
        };
        result.figures.clear();
        Ok((result, documents))
    });
    let (mut results, documents): (Vec<Assessment>, Vec<Vec<Document>>) = outcomes
        .into_iter()
        .collect::<Fallible<Vec<_>>>()?
        .into_iter()
        .unzip();
    let mut documents = documents.concat();
    if results.len() > 1 {
        documents.extend(documents::index(
            &templates,
            &results
                .iter()
                .zip(names.iter().map(String::as_str))
                .collect::<Vec<_>>(),
        )?);
    }
    for (result, path) in results.iter_mut().zip(found) {
        let files = result
            .diagnostics
            .iter_mut()
            .filter_map(|diagnostic| diagnostic.place.file.as_mut());
        files
            .chain([&mut result.path])
            .for_each(|file| *file = Disk::default().name(&paths::folder_of(path).join(&*file)));
    }
    Ok(Rendered { results, documents })
}
