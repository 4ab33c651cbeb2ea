//! What a joint is made of, and scenarios of one material that read another's specimens.

use super::document::Document;
use crate::diagnostic::{Code, Finding, Findings, Key, problem};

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

/// Each of the two scenarios gets the gap, since nothing says whose the specimens are.
pub(super) fn shared_specimens(own: &Document, scenarios: &[(String, Document)]) -> Findings {
    let conflict = scenarios.iter().find_map(|(other, theirs)| {
        Some((
            other,
            other_material(own, theirs)?,
            shared_test(own, theirs)?,
        ))
    });
    let mut findings = Findings::default();
    if let Some((other, key, test)) = conflict {
        let problem = problem!("shared-specimens", test = &test, other, key = &key);
        findings.record(Code::SharedSpecimens, &test, Finding::Warned(problem));
    }
    findings
}

fn other_material(one: &Document, other: &Document) -> Option<Key> {
    let differs = |key: &Key| one.json(key) != other.json(key);
    material_keys().into_iter().find(differs)
}

fn shared_test(one: &Document, other: &Document) -> Option<Key> {
    let named = ["factors", "bases", "life"].map(Key::of).into_iter();
    let entries = named.flat_map(|section| {
        let names = one.names_in(&section).into_iter().flatten();
        names.map(|name| section.join(name)).collect::<Vec<_>>()
    });
    let mut tests = ["strength", "temperature"]
        .map(Key::of)
        .into_iter()
        .chain(entries);
    tests.find(|test| {
        let data = test.join("data");
        one.json(&data).is_some()
            && one.json(&data) == other.json(&data)
            && one.folders_behind(test) == other.folders_behind(test)
    })
}
