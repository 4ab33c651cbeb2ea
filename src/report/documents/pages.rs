//! The files of a report, and the variables that their templates see.

use minijinja::value::Serde;
use minijinja::{Value, context};
use serde::Serialize;

use super::templates::Templates;
use crate::assessment::{Assessment, Verdict};
use crate::diagnostic::{Code, Fallible, Place};
use crate::report::url::url;
use crate::report::words::words;
use crate::report::{json, phrases, plot};

/// The name of the page that lists several reports.
pub const INDEX: &str = "index";
const FORMATS: [&str; 2] = ["html", "md"];
const VERSION: &str = env!("CARGO_PKG_VERSION");

pub struct Document {
    /// Within the output folder, with forward slashes.
    pub path: String,
    pub text: String,
}

#[derive(Serialize)]
struct Plot<'a> {
    section: &'a str,
    title: String,
    caption: String,
    url: String,
    svg: Value,
}

pub fn plot_folder(name: &str) -> String {
    format!("{name}.plots")
}

/// `NAME.html`, `NAME.md` and the plots of the latter.
pub fn report(templates: &Templates, spec: &Assessment, name: &str) -> Fallible<Vec<Document>> {
    let mut documents = Vec::new();
    let mut plots = Vec::new();
    for figure in &spec.figures {
        let Some(drawing) = plot::lay_out(figure) else {
            continue;
        };
        let drawing = Value::from(Serde(&drawing));
        let render = |standalone: bool| {
            templates.render("plot.svg", context! { plot => drawing.clone(), standalone })
        };
        let number = plots.len() + 1;
        let path = format!("{}/{number:02}-{}.svg", plot_folder(name), figure.kind);
        plots.push(Plot {
            section: &figure.section,
            title: words(&figure.title),
            caption: words(&figure.caption),
            url: url(&path),
            svg: Value::from_safe_string(render(false)?),
        });
        let text = render(true)?;
        documents.push(Document { path, text });
    }
    let of_spec = variables(spec, name)?;
    let shared = context! { plots => Value::from(Serde(&plots)), ..of_spec };
    for format in FORMATS {
        let template = format!("report.{format}");
        documents.push(Document {
            path: format!("{name}.{format}"),
            text: templates.render(&template, context! { format, ..shared.clone() })?,
        });
    }
    Ok(documents)
}

/// `index.html` and `index.md`, for `specs` whose reports have these `names`.
pub fn index(
    templates: &Templates,
    specs: &[Assessment],
    names: &[String],
) -> Fallible<Vec<Document>> {
    let mut reports = Vec::new();
    for (spec, name) in specs.iter().zip(names) {
        let of_spec = variables(spec, name)?;
        reports.push(context! { written => spec.verdict != Verdict::Error, ..of_spec });
    }
    let tally = words(phrases::tally(specs.iter().map(|spec| spec.verdict)));
    let shared = context! { reports, tally, version => VERSION };
    let render = |format| {
        let path = format!("{INDEX}.{format}");
        let text = templates.render(&path, shared.clone())?;
        Ok(Document { path, text })
    };
    FORMATS.into_iter().map(render).collect()
}

fn variables(spec: &Assessment, name: &str) -> Fallible<Value> {
    // Through JSON, so that templates see exactly what `--format json` prints.
    let result = json::tree(spec)
        .map_err(|problem| problem.coded(Code::Incomplete).at(Place::file(&spec.path)))?;
    Ok(context! {
        spec => Value::from(Serde(result)),
        name,
        url => url(name),
        badge => words(phrases::badge(spec)),
        headline => words(phrases::headline(spec)),
        version => VERSION,
    })
}
