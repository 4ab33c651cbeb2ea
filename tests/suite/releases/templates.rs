//! The release's templates, and templates that extend the built-in ones, still give whole reports.

use serde_json::Value;

use super::{read_released, released_project};
use crate::support::*;

/// Each spec that gets a report, with the first figures of its leading result.
const REPORTS: [(&str, &str); 8] = [
    ("class-b-insulation", "1.21"),
    ("cover-panel", "2.50"),
    ("failing", "0.332"),
    ("haraga-published", "2.51"),
    ("outdoor-bracket", "PASS"),
    ("planned", "PLAN"),
    ("sustained-load-epoxy", "PASS"),
    ("warned", "13.8"),
];

/// Reports on every released spec with the templates in `folder`.
fn assert_whole_reports(project: &Project, folder: &str) {
    let run = project.run(&format!(
        "report specs outcomes --out out --templates {folder}"
    ));
    // The status is that of the faulty spec; a fault in a template goes to the standard error.
    assert_eq!((run.status, run.stderr.as_str()), (2, ""));
    for extension in ["html", "md"] {
        let index = project.read(&format!("out/index.{extension}"));
        for (name, result) in REPORTS {
            let file = format!("{name}.{extension}");
            let report = project.read(&format!("out/{file}")).replace('\\', "");
            assert!(index.contains(&file), "the index lacks {file}");
            for expected in names_and_digests(name)
                .iter()
                .map(String::as_str)
                .chain([result])
            {
                assert!(report.contains(expected), "{file} lacks {expected}");
            }
        }
    }
    let plots = project.snapshot("out/cover-panel.plots");
    assert!(plots.len() >= 12);
    for (_, bytes) in plots {
        let text = String::from_utf8(bytes).unwrap();
        let drawing = roxmltree::Document::parse(&text).unwrap();
        assert!(drawing.descendants().any(|node| node.has_tag_name("path")));
    }
}

/// What every section of a report names, down to the last.
fn names_and_digests(name: &str) -> Vec<String> {
    let result = read_released(&format!("results/{name}.check.json"));
    let result: Value = serde_json::from_str(&result).unwrap();
    let spec = at(&result, "specs.0");
    let names = ["environment", "factors", "bases", "life", "plan"]
        .into_iter()
        .flat_map(|section| at(spec, section).as_object().unwrap().keys().cloned());
    let inputs = list(spec, "inputs");
    let digests = inputs
        .iter()
        .map(|input| string(input, "sha256").to_owned());
    names.chain(digests).collect()
}

#[test]
fn as_a_set() {
    assert_whole_reports(&released_project(), "templates");
}

fn alone(file: &str) {
    let project = released_project();
    project.write(
        &format!("own/{file}"),
        read_released(&format!("templates/{file}")),
    );
    assert_whole_reports(&project, "own");
}

cases! { alone:
    content_jinja("content.jinja"),
    index_html("index.html"),
    index_md("index.md"),
    parts_jinja("parts.jinja"),
    plot_css("plot.css"),
    plot_svg("plot.svg"),
    report_html("report.html"),
    report_md("report.md"),
    style_css("style.css"),
    ui_html("ui.html"),
    ui_md("ui.md"),
}

/// The lines that the release gave for each block, variable and filter come again, in their order.
fn extended(file: &str) {
    let project = released_project();
    let run = project.run(
        "report specs/haraga-published.bond.toml outcomes/faulty.bond.toml \
         outcomes/planned.bond.toml --out out --templates extending",
    );
    assert_eq!((run.status, run.stderr.as_str()), (2, ""));
    let page = project.read(&format!("out/{file}"));
    let mut lines = page.lines();
    for expected in read_released(&format!("results/extending.{file}.txt")).lines() {
        assert!(
            lines.any(|line| line == expected),
            "no `{expected}` in its place in\n{page}"
        );
    }
}

cases! { extended:
    report_html("haraga-published.html"),
    report_md("haraga-published.md"),
    index_html("index.html"),
    index_md("index.md"),
}

#[test]
fn extended_blocks_keep_their_built_in_content() {
    assert_whole_reports(&released_project(), "extending");
}
