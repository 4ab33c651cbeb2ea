//! The formats for CI, each read back by its own rules.

use crate::reports::markdown_parts;
use crate::support::*;

const REASON: &str = "100% <sure> & \"done\" {0}\n::error::forged @everyone\u{1}";

/// A passing spec with a waiver, a failing one and a broken one, run from a folder inside the repository.
fn output(format: &str) -> String {
    let project = Project::new();
    let declared = joint("[factors.f]\nmethod = 'declared'\nvalue = 0.5\n");
    project.write(
        "joints/a, b: 接着.bond.toml",
        format!(
            "{declared}[waivers]\nunsourced-value = {}",
            serde_json::json!(REASON)
        ),
    );
    project
        .write(
            "joints/fails.bond.toml",
            edited(&declared, "'1 MPa'", "'30 MPa'"),
        )
        .write("joints/wrong.bond.toml", edited(&declared, "0.05", "'x'"))
        .commit();
    let run = Run::of(
        project
            .command(BINARY)
            .current_dir(project.path("joints"))
            .args(["check", "--format", format]),
    );
    assert_eq!((run.status, run.stderr.as_str()), (2, ""));
    run.stdout
}

#[test]
fn github_commands_are_one_line_each_with_their_escapes() {
    let commands = output("github");
    assert_eq!(commands.lines().count(), 6);
    assert!(commands.contains(
        "::notice file=joints/a%2C b%3A 接着.bond.toml,line=11,col=1,title=unsourced-value::"
    ));
    assert!(commands.contains("100%25 <sure> & \"done\" {0}%0A::error::forged"));
    assert!(
        commands.contains("::error file=joints/fails.bond.toml,line=2,title=bondlife::FAIL")
            && commands.contains("::error file=joints/wrong.bond.toml,line=8,col=6,title=unit::")
    );
}

#[test]
fn sarif_has_what_github_requires_and_no_waived_warning() {
    let log: serde_json::Value = serde_json::from_str(&output("sarif")).unwrap();
    let (results, rules) = (
        list(&log, "runs.0.results"),
        list(&log, "runs.0.tool.driver.rules"),
    );
    assert!(
        at(&log, "version") == "2.1.0"
            && results.iter().all(|result| rules
                .iter()
                .any(|rule| at(rule, "id") == at(result, "ruleId")))
    );
    assert_eq!(
        results
            .iter()
            .map(|result| string(result, "level"))
            .collect::<Vec<_>>(),
        ["error", "warning", "error"]
    );
    for rule in rules {
        for text in ["shortDescription.text", "fullDescription.text", "help.text"] {
            assert!(!string(rule, text).is_empty());
        }
    }
    let place = at(&results[2], "locations.0.physicalLocation");
    assert_eq!(at(place, "artifactLocation.uri"), "joints/wrong.bond.toml");
    assert_eq!(
        at(place, "region"),
        &serde_json::json!({"startLine": 8, "startColumn": 6, "endLine": 8, "endColumn": 9})
    );
}

#[test]
fn junit_is_well_formed_and_counts_its_cases() {
    let text = output("junit");
    let document = roxmltree::Document::parse(&text).unwrap();
    assert_eq!(
        ["tests", "failures", "errors"]
            .map(|name| document.root_element().attribute(name).unwrap()),
        ["3", "1", "1"]
    );
    let cases: Vec<_> = document
        .descendants()
        .filter(|node| node.has_tag_name("testcase"))
        .map(|case| {
            (
                case.attribute("name").unwrap(),
                case.first_element_child().unwrap(),
            )
        })
        .collect();
    assert_eq!(
        cases
            .iter()
            .map(|case| case.1.tag_name().name())
            .collect::<Vec<_>>(),
        ["system-out", "failure", "error"]
    );
    assert!(
        cases[0].0 == "joints/a, b: 接着.bond.toml"
            && cases[0]
                .1
                .text()
                .unwrap()
                .contains("100% <sure> & \"done\"")
    );
}

#[test]
fn markdown_leads_with_the_worst_and_notifies_nobody() {
    let markdown = output("markdown");
    let (structure, text) = markdown_parts(&markdown);
    assert!(
        text.contains("100% <sure> & \"done\"")
            && !text.contains("@everyone")
            && structure.iter().all(|element| !element.contains("Html"))
    );
    insta::assert_snapshot!(markdown);
}

#[test]
fn sarif_escapes_paths_and_braces() {
    let project = Project::new();
    project.write(
        "a, 接.bond.toml",
        joint("[factors.'{0}']\nmethod = 'declared'\nvalue = 0.5\n"),
    );
    let log = project.run("check --format sarif").json();
    assert_eq!(
        at(
            &log,
            "runs.0.results.0.locations.0.physicalLocation.artifactLocation.uri"
        ),
        "a%2C%20%E6%8E%A5.bond.toml"
    );
    assert!(string(&log, "runs.0.results.0.message.text").contains("{{0}}"));
}
