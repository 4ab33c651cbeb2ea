//! The schemas and the manual stay true. `BONDLIFE_UPDATE=1 cargo test` rewrites their generated parts.

use pulldown_cmark::{CodeBlockKind, Event, Parser, Tag};
use serde_json::Value;

use crate::support::*;

fn assert_current(path: &str, expected: &str) {
    if std::env::var_os("BONDLIFE_UPDATE").is_some() {
        std::fs::write(repository(path), expected).unwrap();
    }
    assert!(
        read(path) == expected,
        "{path} is stale; run `BONDLIFE_UPDATE=1 cargo test`"
    );
}

/// The part of a page between `<!-- NAME -->` and `<!-- end -->`.
pub fn assert_generated(page: &str, name: &str, expected: &str) {
    let (text, opening) = (read(page), format!("<!-- {name} -->\n"));
    let (before, rest) = text.split_once(&opening).unwrap();
    assert_current(
        page,
        &format!(
            "{before}{opening}{expected}{}",
            &rest[rest.find("<!-- end -->").unwrap()..]
        ),
    );
}

fn schema() -> Value {
    Project::new().run("schema").json()
}

#[test]
fn the_committed_schemas_are_current() {
    assert_current(
        "schema/spec.schema.json",
        &Project::new().run("schema").stdout,
    );
    assert_current(
        "schema/result.schema.json",
        &Project::new().run("schema --result").stdout,
    );
}

/// Every table of the schema that has keys, with the name of its definition.
fn tables(schema: &Value) -> Vec<(&str, &Value)> {
    let definitions = at(schema, "$defs")
        .as_object()
        .unwrap()
        .iter()
        .map(|(name, definition)| (name.as_str(), definition));
    let columns = at(schema, "$defs.DataTable.properties.columns");
    std::iter::once(("Spec", schema))
        .chain(definitions)
        .chain([("Columns", columns)])
        .filter(|(_, table)| table["properties"].is_object())
        .collect()
}

#[test]
fn every_key_has_a_description_and_a_valid_example() {
    let schema = schema();
    for (name, table) in tables(&schema) {
        assert_eq!(
            at(table, "additionalProperties"),
            false,
            "{name} ignores unknown keys"
        );
        for (key, rule) in at(table, "properties").as_object().unwrap() {
            assert!(
                at(rule, "description").is_string() && !at(rule, "examples.0").is_null(),
                "{name}.{key}"
            );
            let mut alone = rule.clone();
            alone["$defs"] = at(&schema, "$defs").clone();
            assert!(
                jsonschema::is_valid(&alone, at(rule, "examples.0")),
                "{name}.{key}"
            );
        }
    }
}

#[test]
fn the_examples_and_their_results_meet_the_schemas() {
    let project = Project::new();
    let results = Run::of(
        project
            .write("bad.bond.toml", "x")
            .command(BINARY)
            .args(["check", "--format", "json", "."])
            .arg(repository("specs")),
    )
    .json();
    jsonschema::validate(&project.run("schema --result").json(), &results).unwrap();
    for spec in list(&results, "specs")
        .iter()
        .filter(|spec| at(spec, "path") != "bad.bond.toml")
    {
        assert_eq!(at(spec, "verdict"), "pass");
        let written: Value =
            toml::from_str(&std::fs::read_to_string(string(spec, "path")).unwrap()).unwrap();
        jsonschema::validate(&schema(), &written).unwrap();
    }
}

fn as_toml(value: &Value) -> String {
    match value {
        Value::Array(items) => format!(
            "[{}]",
            items.iter().map(as_toml).collect::<Vec<_>>().join(", ")
        ),
        Value::Object(entries) => format!(
            "{{ {} }}",
            entries
                .iter()
                .map(|(key, value)| format!("{key} = {}", as_toml(value)))
                .collect::<Vec<_>>()
                .join(", ")
        ),
        other => other.to_string(),
    }
}

#[test]
fn the_reference_lists_every_key() {
    let schema = schema();
    let headings = [
        ("Spec", "Top level"),
        ("Cover", "`[document]`"),
        ("Requirements", "`[requirements]`"),
        ("Joint", "`[joint]`"),
        ("Shape", "`shape` and `coupon`"),
        ("Environment", "`[environment]`"),
        ("Phase", "`[environment.phases.NAME]`"),
        ("Cycle", "`[environment.cycles.NAME]`"),
        ("CyclicLoad", "`[environment.loads.NAME]`"),
        ("Series", "`[environment.series.NAME]`"),
        ("Strength", "`[strength]`"),
        ("TemperatureEffect", "`[temperature]`"),
        ("Factor", "`[factors.NAME]` and `[bases.NAME]`"),
        ("TestCycle", "`test`"),
        ("LifeCheck", "`[life.NAME]`"),
        ("Reference", "`reference`"),
        ("Plan", "`[plan.NAME]`"),
        ("Model", "`model`"),
        ("Fixed", "`fixed`"),
        ("At", "`at` and `predict`"),
        ("MarginGrid", "`[margin]`"),
        ("DataTable", "`data` and `uptake`"),
        ("Column", "A column in `columns`"),
    ];
    assert_eq!(
        headings.len() + 1,
        tables(&schema).len(),
        "a table of the schema has no heading"
    );
    let section = |(name, heading): (&str, &str)| {
        let table = tables(&schema)
            .into_iter()
            .find(|table| table.0 == name)
            .unwrap()
            .1;
        let row = |(key, rule): (&String, &Value)| {
            let required = if table["x-required"]
                .as_array()
                .is_some_and(|keys| keys.contains(&key.as_str().into()))
            {
                " **Required.**"
            } else {
                ""
            };
            let choices = rule["enum"].as_array().map_or(String::new(), |choices| {
                format!(
                    " One of {}.",
                    choices
                        .iter()
                        .map(|choice| format!("`{}`", choice.as_str().unwrap()))
                        .collect::<Vec<_>>()
                        .join(", ")
                )
            });
            let example = Some(at(rule, "examples.0"))
                .filter(|example| !(example.is_object() && matches!(name, "Spec" | "Environment")))
                .map_or(String::new(), |example| format!("`{}`", as_toml(example)));
            format!(
                "| `{key}` | {}{choices}{required} | {example} |\n",
                string(rule, "description")
            )
        };
        format!(
            "\n### {heading}\n\n| Key | Meaning | Example |\n|---|---|---|\n{}",
            at(table, "properties")
                .as_object()
                .unwrap()
                .iter()
                .map(row)
                .collect::<String>()
        )
    };
    assert_generated(
        "docs/spec.md",
        "keys",
        &(headings.map(section).concat() + "\n"),
    );
}

fn pages() -> Vec<std::path::PathBuf> {
    let manual = std::fs::read_dir(repository("docs"))
        .unwrap()
        .map(|entry| entry.unwrap().path());
    manual
        .filter(|path| path.extension().is_some_and(|extension| extension == "md"))
        .chain([repository("README.md")])
        .collect()
}

pub fn code_blocks(page: &str, language: &str) -> Vec<String> {
    let events: Vec<Event<'_>> = Parser::new(page).collect();
    let block = |pair: &[Event<'_>]| match pair {
        [
            Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(named))),
            Event::Text(text),
        ] if &**named == language => Some(text.to_string()),
        _ => None,
    };
    events.windows(2).filter_map(block).collect()
}

/// A whole spec runs beside the example's data. A part of one is laid over the example itself.
#[test]
fn every_spec_in_the_docs_runs() {
    let project = Project::example();
    let blocks: Vec<String> = pages()
        .iter()
        .flat_map(|page| code_blocks(&std::fs::read_to_string(page).unwrap(), "toml"))
        .collect();
    assert!(blocks.len() > 5);
    for block in blocks {
        let spec = if block.starts_with("format = ") {
            block.clone()
        } else {
            format!("include = ['cover-panel.bond.toml']\n{block}")
        };
        let result = project.check(&spec);
        let is_planned = project.run("plan joint.bond.toml").status == 0
            && block.contains("# Only requirements");
        assert!(
            at(&result, "verdict") == "pass" || is_planned,
            "{block}\n{:#}",
            at(&result, "diagnostics")
        );
    }
}

#[test]
fn links_in_the_docs_lead_somewhere() {
    for page in pages() {
        for event in Parser::new(&std::fs::read_to_string(&page).unwrap()) {
            if let Event::Start(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. }) = event {
                let target = dest_url.split('#').next().unwrap();
                assert!(
                    target.contains("://") || page.parent().unwrap().join(target).exists(),
                    "{}: {dest_url}",
                    page.display()
                );
            }
        }
    }
}

#[test]
fn the_output_that_the_readme_shows_is_real() {
    let output = Project::example().run("check").stdout;
    let shown = code_blocks(&read("README.md"), "text");
    assert!(shown.len() == 1 && output.contains(&shown[0]), "{output}");
}
