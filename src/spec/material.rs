//! What a joint is made of, and scenarios of one material that read another's specimens.

use serde_json::Value;

use super::document::Document;
use super::raw::Kind;
use crate::diagnostic::{Code, Finding, Findings, Key, problem};
use crate::message::quoted;
use crate::text::folded;

/// Specimens stand only for joints that agree with them in all of these.
pub fn material_keys() -> [Key; 5] {
    [
        "adhesive",
        "substrates",
        "surface_treatment",
        "cure",
        "bond_line_thickness",
    ]
    .map(|name| Key::of("joint").join(name))
}

/// For each of the `material_keys`, the value without what spelling, order and units add to it.
pub fn material_of(document: &Document) -> [Vec<String>; 5] {
    let bare = |value: &Value| {
        let text = value.as_str().unwrap_or_default();
        match Kind::Length.parse(text) {
            Ok((millimetres, _)) => format!("{millimetres:.4}"),
            Err(_) => folded(text).replace(char::is_whitespace, ""),
        }
    };
    material_keys().map(|key| {
        let mut values: Vec<String> = match document.json(&key) {
            Some(Value::Array(items)) => items.iter().map(bare).collect(),
            single => single.iter().map(bare).collect(),
        };
        values.sort();
        values
    })
}

/// For each scenario. Both of a pair get the gap, since nothing says whose the specimens are.
pub(super) fn shared_evidence(scenarios: &[(String, Document)]) -> Vec<Findings> {
    let keys = material_keys();
    let materials: Vec<_> = scenarios
        .iter()
        .map(|(_, each)| material_of(each))
        .collect();
    let all = scenarios.iter().zip(&materials);
    let mut findings = Vec::new();
    for ((_, own), material) in all.clone() {
        let rivals: Vec<Rival<'_>> = all
            .clone()
            .filter_map(|((name, document), theirs)| {
                let differing = material.iter().zip(theirs).position(|(a, b)| a != b)?;
                let key = &keys[differing];
                Some(Rival {
                    name,
                    document,
                    key,
                })
            })
            .collect();
        findings.push(shared_with(own, &rivals));
    }
    findings
}

/// A scenario of another material.
struct Rival<'a> {
    name: &'a str,
    document: &'a Document,
    /// The first in which it differs.
    key: &'a Key,
}

fn shared_with(own: &Document, rivals: &[Rival<'_>]) -> Findings {
    let mut findings = Findings::default();
    for &Rival {
        name,
        document,
        key,
    } in rivals
    {
        let tests = shared_tests(own, document);
        if let Some(first) = tests.first() {
            let tests = quoted(tests.iter().map(Key::to_string));
            let problem = problem!("shared-specimens", tests, other = name, key);
            findings.record(Code::SharedSpecimens, first, Finding::Warned(problem));
            break;
        }
    }
    let strength = Key::of("strength");
    let has_the_same = |rival: &&Rival<'_>| rival.document.json(&strength) == own.json(&strength);
    if own.json(&strength.join("mean")).is_some()
        && let Some(&Rival { name, key, .. }) = rivals.iter().find(has_the_same)
    {
        let problem = problem!("shared-declared-strength", other = name, key);
        findings.assume(&strength, problem);
    }
    findings
}

fn shared_tests(one: &Document, other: &Document) -> Vec<Key> {
    let named = ["factors", "bases", "life"].map(Key::of).into_iter();
    let entries = named.flat_map(|section| {
        let names = one.names_in(&section).into_iter().flatten();
        names.map(|name| section.join(name)).collect::<Vec<_>>()
    });
    let tests = ["strength", "temperature"]
        .map(Key::of)
        .into_iter()
        .chain(entries);
    let is_shared = |test: &Key| {
        let data = test.join("data");
        one.json(&data).is_some()
            && one.json(&data) == other.json(&data)
            && one.folders_behind(test) == other.folders_behind(test)
    };
    tests.filter(is_shared).collect()
}
