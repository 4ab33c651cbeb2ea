//! SARIF 2.1.0.

use std::collections::BTreeSet;

use serde_json::{Value, json};

use super::text::{diagnostic_text, verdict_place, verdict_text};
use crate::assessment::{Assessment, Verdict};
use crate::diagnostic::{Code, Diagnostic, Place, Problem};
use crate::message::message;
use crate::report::json::pretty;
use crate::report::phrases;
use crate::report::url::url;
use crate::report::words::words;
use crate::text::keyword;
use crate::text::shortened;

const SCHEMA: &str =
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
/// The rule for a failing verdict, which has no diagnostic code.
const REQUIREMENT_MISSED: &str = "requirement-missed";

const LONGEST_SUMMARY: usize = 200;
/// GitHub takes 1024 characters, and escapes add a few.
const LONGEST_DESCRIPTION: usize = 1000;

pub fn log(specs: &[Assessment]) -> Result<String, Problem> {
    let driver = json!({
        "name": "bondlife",
        "version": env!("CARGO_PKG_VERSION"),
        "rules": rules(specs),
    });
    pretty(&json!({
        "$schema": SCHEMA,
        "version": "2.1.0",
        "runs": [{
            "tool": { "driver": driver },
            "columnKind": "unicodeCodePoints",
            "results": results(specs),
        }],
    }))
}

fn rules(specs: &[Assessment]) -> Vec<Value> {
    let missed = words(message!("ci-requirement-missed"));
    let mut rules = vec![json!({
        "id": REQUIREMENT_MISSED,
        "shortDescription": { "text": missed },
        "fullDescription": { "text": missed },
        "help": { "text": words(message!("ci-what-would-pass")) },
        "defaultConfiguration": { "level": "error" },
    })];
    let diagnostics = specs.iter().flat_map(|spec| &spec.diagnostics);
    let raised: BTreeSet<Code> = diagnostics.map(|diagnostic| diagnostic.code).collect();
    rules.extend(raised.into_iter().map(rule));
    rules
}

fn results(specs: &[Assessment]) -> Vec<Value> {
    let mut results = Vec::new();
    for (spec, diagnostics) in phrases::fresh_diagnostics(specs) {
        if spec.verdict == Verdict::Fail {
            let place = verdict_place(spec);
            results.push(result(
                REQUIREMENT_MISSED,
                "error",
                &verdict_text(spec),
                &place,
            ));
        }
        // GitHub ignores suppressions, and would show a waived warning as open.
        results.extend(
            diagnostics
                .into_iter()
                .filter(|each| !each.waived)
                .map(finding),
        );
    }
    results
}

/// Braces would be placeholders, and `[text](target)` a link.
fn escape(text: &str) -> String {
    let text = text.replace('{', "{{").replace('}', "}}");
    if text.contains("](") {
        text.replace('\\', "\\\\")
            .replace('[', "\\[")
            .replace(']', "\\]")
    } else {
        text
    }
}

fn rule(code: Code) -> Value {
    let explanation = code.explanation();
    let meaning = explanation
        .split("\n\n")
        .next()
        .unwrap_or_default()
        .replace("**Meaning.** ", "")
        .replace('\n', " ");
    json!({
        "id": code.name(),
        "shortDescription": { "text": escape(&shortened(&meaning, LONGEST_SUMMARY)) },
        "fullDescription": { "text": escape(&shortened(&meaning, LONGEST_DESCRIPTION)) },
        "help": {
            "text": escape(&explanation.replace("**", "")),
            "markdown": escape(&explanation),
        },
        "defaultConfiguration": { "level": keyword(code.level()) },
    })
}

fn finding(diagnostic: &Diagnostic) -> Value {
    let mut finding = result(
        diagnostic.code.name(),
        keyword(diagnostic.level),
        &diagnostic_text(diagnostic),
        &diagnostic.place,
    );
    finding["suppressions"] = json!([]);
    finding
}

fn result(rule: &str, level: &str, text: &str, place: &Place) -> Value {
    let line = place.line.unwrap_or(1).max(1);
    let column = place.column.unwrap_or(1);
    let marked = place
        .snippet
        .as_ref()
        .and_then(|snippet| snippet.text.get(snippet.marked.clone()));
    let length = marked.map_or(0, |text| text.chars().count()).max(1);
    let region = json!({ "startLine": line, "startColumn": column, "endLine": line, "endColumn": column + length });
    let artifact =
        json!({ "uri": url(place.file.as_deref().unwrap_or_default()), "uriBaseId": "%SRCROOT%" });
    json!({
        "ruleId": rule,
        "level": level,
        "message": { "text": escape(text) },
        "locations": [{ "physicalLocation": { "artifactLocation": artifact, "region": region } }],
    })
}
