//! SARIF 2.1.0.

use serde_json::{Value, json};

use super::{diagnostic_text, verdict_text};
use crate::assessment::{Assessment, Verdict};
use crate::diagnostic::{Code, Diagnostic, Place};
use crate::report::documents::url;
use crate::text::keyword;

const MISSED: &str = "requirement-missed";

pub fn log(specs: &[Assessment]) -> String {
    let missed = json!({
        "id": MISSED,
        "shortDescription": { "text": "The design misses a requirement of its spec." },
        "defaultConfiguration": { "level": "error" },
    });
    let is_raised = |code: &&Code| {
        specs
            .iter()
            .flat_map(|spec| &spec.diagnostics)
            .any(|diagnostic| diagnostic.code == **code)
    };
    let rules: Vec<Value> = std::iter::once(missed)
        .chain(Code::ALL.iter().filter(is_raised).map(rule))
        .collect();
    let results = specs.iter().flat_map(|spec| {
        let place = Place {
            line: spec.verdict_line,
            ..Place::file(&spec.path)
        };
        let failure = (spec.verdict == Verdict::Fail)
            .then(|| result(MISSED, "error", &verdict_text(spec), &place));
        failure
            .into_iter()
            .chain(spec.diagnostics.iter().map(finding))
    });
    crate::report::pretty(&json!({
        "$schema": "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json",
        "version": "2.1.0",
        "runs": [{
            "tool": { "driver": { "name": "bondlife", "version": env!("CARGO_PKG_VERSION"), "rules": rules } },
            "columnKind": "unicodeCodePoints",
            "results": results.collect::<Vec<_>>(),
        }],
    }))
}

/// Braces would be placeholders, and `[text](target)` a link.
fn message(text: &str) -> String {
    let text = text.replace('{', "{{").replace('}', "}}");
    if text.contains("](") {
        text.replace('\\', "\\\\")
            .replace('[', "\\[")
            .replace(']', "\\]")
    } else {
        text
    }
}

fn rule(code: &Code) -> Value {
    let explanation = code.explanation();
    let meaning = explanation
        .split("\n\n")
        .next()
        .unwrap_or_default()
        .replace("**Meaning.** ", "")
        .replace('\n', " ");
    json!({
        "id": code.name(),
        "shortDescription": { "text": message(&meaning) },
        "help": { "text": message(&explanation.replace("**", "")), "markdown": message(&explanation) },
        "defaultConfiguration": { "level": keyword(code.level()) },
    })
}

fn finding(diagnostic: &Diagnostic) -> Value {
    let mut finding = result(
        &diagnostic.code.name(),
        &keyword(diagnostic.level),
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
        "message": { "text": message(text) },
        "locations": [{ "physicalLocation": { "artifactLocation": artifact, "region": region } }],
    })
}
