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

const SCHEMA: &str =
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
/// The rule for a failing verdict, which has no diagnostic code.
const REQUIREMENT_MISSED: &str = "requirement-missed";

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
    let mut rules = vec![json!({
        "id": REQUIREMENT_MISSED,
        "shortDescription": { "text": words(message!("ci-requirement-missed")) },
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
        results.extend(diagnostics.into_iter().map(finding));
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
        "shortDescription": { "text": escape(&meaning) },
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
    finding["suppressions"] = diagnostic
        .waiver
        .iter()
        .map(|reason| json!({ "kind": "inSource", "justification": reason }))
        .collect();
    finding
}

fn result(rule: &str, level: &str, text: &str, place: &Place) -> Value {
    let mut region = json!({ "startLine": place.line.unwrap_or(1).max(1) });
    if let Some(column) = place.column {
        region["startColumn"] = column.into();
    }
    let artifact =
        json!({ "uri": url(place.file.as_deref().unwrap_or_default()), "uriBaseId": "%SRCROOT%" });
    json!({
        "ruleId": rule,
        "level": level,
        "message": { "text": escape(text) },
        "locations": [{ "physicalLocation": { "artifactLocation": artifact, "region": region } }],
    })
}
