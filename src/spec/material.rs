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

/// Each of the two scenarios gets the gap, since nothing says whose the specimens are.
pub(super) fn shared_specimens(own: &Document, scenarios: &[(String, Document)]) -> Findings {
    let material = material_of(own);
    let mut of_other_materials = scenarios.iter().filter_map(|(name, theirs)| {
        let other = material_of(theirs);
        let (_, key) = material_keys()
            .into_iter()
            .enumerate()
            .find(|(at, _)| material[*at] != other[*at])?;
        Some((name, theirs, key))
    });
    let mut findings = Findings::default();
    let conflict = of_other_materials.clone().find_map(|(other, theirs, key)| {
        let tests = shared_tests(own, theirs);
        let names = quoted(tests.iter().map(Key::to_string));
        Some((
            tests.into_iter().next()?,
            problem!("shared-specimens", tests = names, other, key = &key),
        ))
    });
    if let Some((test, problem)) = conflict {
        findings.record(Code::SharedSpecimens, &test, Finding::Warned(problem));
    }
    let strength = Key::of("strength");
    if own.json(&strength.join("mean")).is_some()
        && let Some((other, _, key)) =
            of_other_materials.find(|(_, theirs, _)| theirs.json(&strength) == own.json(&strength))
    {
        findings.assume(
            &strength,
            problem!("shared-declared-strength", other, key = &key),
        );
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
