//! The files of a report, and their names.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use minijinja::Value;
use minijinja::value::Serde;
use serde::Serialize;

use super::templates::Templates;
use super::{plot, wording};
use crate::assessment::{Assessment, Verdict};
use crate::diagnostic::Fallible;
use crate::files::{discover, paths};

pub const INDEX: &str = "index";

/// A file's path within the output folder, and its text.
pub type Document = (String, String);

/// Percent-encodes a relative path.
pub fn url(path: &str) -> String {
    let encode = |byte: u8| {
        if byte.is_ascii_alphanumeric() || b"-._/".contains(&byte) {
            char::from(byte).to_string()
        } else {
            format!("%{byte:02X}")
        }
    };
    path.bytes().map(encode).collect()
}

pub fn plot_folder(name: &str) -> String {
    format!("{name}.plots")
}

/// A name for each spec's files. Where names clash, as many folders as it takes go before them.
pub fn names(specs: &[PathBuf]) -> Vec<String> {
    let named = |path: &Path, depth: usize| {
        let whole = paths::absolute(path);
        let folders = whole
            .ancestors()
            .skip(1)
            .filter_map(Path::file_name)
            .take(depth)
            .map(|folder| folder.to_string_lossy().into_owned());
        let own = Some(discover::spec_name(path))
            .filter(|name| !name.is_empty())
            .unwrap_or("report".to_owned());
        folders.fold(own, |name, folder| format!("{folder}-{name}"))
    };
    let mut depths = vec![0; specs.len()];
    loop {
        let mut names: Vec<String> = specs
            .iter()
            .zip(&depths)
            .map(|(path, depth)| named(path, *depth))
            .collect();
        // Some file systems ignore case.
        let mut uses: HashMap<String, usize> =
            HashMap::from_iter((specs.len() > 1).then(|| (INDEX.to_owned(), 1)));
        names
            .iter()
            .for_each(|name| *uses.entry(name.to_lowercase()).or_default() += 1);
        let clashing: Vec<usize> = (0..specs.len())
            .filter(|at| uses[&names[*at].to_lowercase()] > 1)
            .collect();
        let folder_of = |at: usize| paths::absolute(paths::folder_of(&specs[at]));
        let can_differ = |at: &usize| {
            named(&specs[*at], depths[*at] + 1) != names[*at]
                && clashing.iter().any(|other| {
                    names[*other].to_lowercase() == names[*at].to_lowercase()
                        && folder_of(*other) != folder_of(*at)
                })
        };
        let deepened: Vec<usize> = clashing.iter().copied().filter(can_differ).collect();
        if deepened.is_empty() {
            for at in clashing {
                let free = (1..)
                    .map(|number| format!("{}-{number}", names[at]))
                    .find(|name| !uses.contains_key(&name.to_lowercase()));
                names[at] = free.unwrap_or_default();
                uses.insert(names[at].to_lowercase(), 1);
            }
            return names;
        }
        deepened.into_iter().for_each(|at| depths[at] += 1);
    }
}

#[derive(Serialize)]
struct Plot<'a> {
    section: &'a str,
    title: &'a str,
    caption: &'a str,
    url: String,
    svg: Value,
}

/// Through JSON, so that templates see exactly what `--format json` prints.
fn as_value(spec: &Assessment) -> Value {
    Value::from(Serde(serde_json::to_value(spec).unwrap_or_default()))
}

fn facts(spec: &Assessment, name: &str) -> Value {
    minijinja::context! {
        spec => as_value(spec),
        name,
        url => url(name),
        badge => wording::badge(spec),
        headline => wording::headline(spec),
        version => env!("CARGO_PKG_VERSION"),
    }
}

/// `NAME.html`, `NAME.md` and the plots of the latter.
pub fn report(templates: &Templates, spec: &Assessment, name: &str) -> Fallible<Vec<Document>> {
    let (mut documents, mut plots) = (Vec::new(), Vec::new());
    for (figure, drawing) in spec
        .figures
        .iter()
        .filter_map(|figure| Some((figure, plot::lay_out(figure)?)))
    {
        let (file, drawing) = (
            format!(
                "{}/{:02}-{}.svg",
                plot_folder(name),
                plots.len() + 1,
                figure.kind
            ),
            Value::from(Serde(&drawing)),
        );
        let render = |standalone: bool| {
            templates.render(
                "plot.svg",
                minijinja::context! { plot => drawing.clone(), standalone },
            )
        };
        plots.push(Plot {
            section: &figure.section,
            title: &figure.title,
            caption: &figure.caption,
            url: url(&file),
            svg: Value::from_safe_string(render(false)?),
        });
        documents.push((file, render(true)?));
    }
    let context = minijinja::context! { plots => Value::from(Serde(&plots)), ..facts(spec, name) };
    for extension in ["html", "md"] {
        documents.push((
            format!("{name}.{extension}"),
            templates.render(
                &format!("report.{extension}"),
                minijinja::context! { format => extension, ..context.clone() },
            )?,
        ));
    }
    Ok(documents)
}

pub fn index(templates: &Templates, specs: &[(&Assessment, &str)]) -> Fallible<Vec<Document>> {
    let reports: Vec<Value> = specs
        .iter()
        .map(|(spec, name)| minijinja::context! { written => spec.verdict != Verdict::Error, ..facts(spec, name) })
        .collect();
    let tally = wording::tally(specs.iter().map(|(spec, _)| spec.verdict));
    let context = minijinja::context! { reports, tally, version => env!("CARGO_PKG_VERSION") };
    let render = |extension| {
        Ok((
            format!("{INDEX}.{extension}"),
            templates.render(&format!("{INDEX}.{extension}"), context.clone())?,
        ))
    };
    ["html", "md"].into_iter().map(render).collect()
}
