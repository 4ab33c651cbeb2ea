//! The files of a report, and the variables that their templates see.

use minijinja::value::Serde;
use minijinja::{Value, context};
use serde::Serialize;

use super::templates::Templates;
use crate::assessment::{Assessment, Verdict};
use crate::diagnostic::{Code, Fallible, Place};
use crate::figure::Figure;
use crate::message::Language;
use crate::report::order::Order;
use crate::report::url::url;
use crate::report::words::in_language;
use crate::report::words::words;
use crate::report::{comparison, json, phrases, plot};

/// The name of the page that lists several reports.
pub const INDEX: &str = "index";
pub const ORDER: &str = "order";
const FORMATS: [&str; 2] = ["html", "md"];
const VERSION: &str = env!("CARGO_PKG_VERSION");

pub struct Document {
    /// Within the output folder, with forward slashes.
    pub path: String,
    pub text: String,
}

#[derive(Serialize)]
struct Plot {
    section: String,

    title: String,
    caption: String,
    url: String,
    svg: Value,
}

pub fn plot_folder(name: &str) -> String {
    format!("{name}.plots")
}

/// Whether each of a spec's `scenarios` could be evaluated. A report on the others would pass for the whole.
pub fn can_be_reported(scenarios: &[Assessment]) -> bool {
    scenarios
        .iter()
        .all(|result| result.verdict != Verdict::Error)
}

/// The files of one page.
struct Page<'a> {
    templates: &'a Templates,
    name: &'a str,
    documents: Vec<Document>,
}

impl Page<'_> {
    /// Adds a file for each figure.
    fn plots<'f>(&mut self, figures: impl IntoIterator<Item = &'f Figure>) -> Fallible<Value> {
        let mut plots = Vec::new();
        for figure in figures {
            let Some(drawing) = plot::lay_out(figure) else {
                continue;
            };
            let drawing = Value::from(Serde(&drawing));
            let render = |standalone: bool| {
                self.templates
                    .render("plot.svg", context! { plot => drawing.clone(), standalone })
            };
            let number = self.documents.len() + 1;
            let path = format!("{}/{number:02}-{}.svg", plot_folder(self.name), figure.kind);
            plots.push(Plot {
                section: figure.section.clone(),

                title: words(&figure.title),
                caption: words(&figure.caption),
                url: url(&path),
                svg: Value::from_safe_string(render(false)?),
            });
            let text = render(true)?;
            self.documents.push(Document { path, text });
        }
        Ok(Value::from(Serde(&plots)))
    }

    fn comparison(
        &mut self,
        of_each: &[Vec<Assessment>],
        spec_names: &[String],
    ) -> Fallible<Value> {
        let results: Vec<&Assessment> = of_each.iter().flatten().collect();
        let names = comparison::names(of_each, spec_names);
        let tables = Value::from(Serde(comparison::tables(&results, &names)));
        Ok(context! { tables, plots => self.plots(&comparison::chart(&results, &names))? })
    }

    /// `template` is the name of both without its extension.
    fn in_both_formats(mut self, template: &str, variables: &Value) -> Fallible<Vec<Document>> {
        for format in FORMATS {
            let text = self.templates.render(
                &format!("{template}.{format}"),
                context! { format, ..variables.clone() },
            )?;
            self.documents.push(Document {
                path: format!("{}.{format}", self.name),
                text,
            });
        }
        Ok(self.documents)
    }
}

/// `NAME.html`, `NAME.md` and the plots of the latter, for all `scenarios` of one spec.
pub fn report(
    templates: &Templates,
    scenarios: &[Assessment],
    name: &str,
) -> Fallible<Vec<Document>> {
    let mut page = Page {
        templates,
        name,
        documents: Vec::new(),
    };
    let mut results = Vec::new();
    for spec in scenarios {
        results.push(context! { plots => page.plots(&spec.figures)?, ..variables(spec, name)? });
    }
    let has_scenarios = scenarios.iter().any(|spec| spec.scenario.is_some());
    let comparison = has_scenarios
        .then(|| page.comparison(&[scenarios.to_vec()], &[name.to_owned()]))
        .transpose()?;
    // A template that knows nothing of scenarios shows the one that decides.
    let deciding = results[deciding(scenarios)].clone();
    page.in_both_formats("report", &context! { results, comparison, ..deciding })
}

/// `index.html` and `index.md`, from the results of each spec, whose reports have these `names`.
pub fn index(
    templates: &Templates,
    of_each: &[Vec<Assessment>],
    names: &[String],
) -> Fallible<Vec<Document>> {
    let mut page = Page {
        templates,
        name: INDEX,
        documents: Vec::new(),
    };
    let mut reports = Vec::new();
    for (scenarios, name) in of_each.iter().zip(names) {
        reports.push(context! { written => can_be_reported(scenarios), ..variables(&scenarios[deciding(scenarios)], name)? });
    }
    let tally = words(phrases::tally(
        of_each
            .iter()
            .map(|scenarios| scenarios[deciding(scenarios)].verdict),
    ));
    let comparison = page.comparison(of_each, names)?;
    page.in_both_formats(
        INDEX,
        &context! { reports, tally, comparison, version => VERSION },
    )
}

/// `order.html` and `order.md`.
pub fn order(templates: &Templates, order: &Order) -> Fallible<Vec<Document>> {
    let page = Page {
        templates,
        name: ORDER,
        documents: Vec::new(),
    };
    page.in_both_formats(
        ORDER,
        &context! { order => Value::from(Serde(order)), version => VERSION },
    )
}

/// The index of the worst, and the first among equals.
fn deciding(scenarios: &[Assessment]) -> usize {
    (0..scenarios.len())
        .rev()
        .max_by(|a, b| scenarios[*a].severity(&scenarios[*b]))
        .unwrap_or_default()
}

fn variables(spec: &Assessment, name: &str) -> Fallible<Value> {
    // Through JSON, so that templates see exactly what `--format json` prints.
    let result = json::tree(spec)
        .map_err(|problem| problem.coded(Code::Incomplete).at(Place::file(&spec.path)))?;
    Ok(context! {
            spec => Value::from(Serde(result)),
            name,
            url => url(name),
            // Templates compare it, and name CSS classes by it.
    badge => in_language(Language::En, || words(phrases::badge(spec))),
    measurements => Value::from(Serde(&spec.measurements)),
            headline => words(phrases::headline_with_scenario(spec)),
            version => VERSION,
        })
}
