//! Any one key or cell of any example.

use std::ops::Range;

use proptest::prelude::*;
use proptest::sample::{Index, select};
use serde_json::Value;

use super::keys;
use crate::support::*;

const EXAMPLES: [&str; 7] = [
    "cover-panel",
    "haraga-published",
    "outdoor",
    "sustained-load-epoxy",
    "class-b-insulation",
    "sealant",
    "data-sheet",
];

/// Keys that an example may not have yet.
const NEW_KEYS: [&str; 12] = [
    "distribution = 'lognormal'",
    "distribution = 'normal'",
    "path = 'root-time'",
    "path = 'second-order'",
    "model.stress = 'power'",
    "fixed.activation_energy = '1.4 eV'",
    "fixed.swing_exponent = 4",
    "fixed.sigma = 0.06",
    "at.temperature = '20 °C'",
    "load_ratio = -0.5",
    "ignore_below = '45 °C'",
    "temperature_rise = '0 K'",
];

#[derive(Clone, Debug)]
enum Edit {
    Scale(f64),
    RemoveLine,
    AddKey(&'static str),
}

/// Those outside comments and words.
fn numbers_in(text: &str) -> Vec<Range<usize>> {
    let mut numbers = Vec::new();
    let mut offset = 0;
    for line in text.split_inclusive('\n') {
        let mut at = offset;
        for word in line
            .split('#')
            .next()
            .unwrap()
            .split([' ', ',', '"', '[', ']', '\n', '\r'])
        {
            if word.parse::<f64>().is_ok() {
                numbers.push(at..at + word.len());
            }
            at += word.len() + 1;
        }
        offset += line.len();
    }
    numbers
}

/// The text after the edit, and the line that it was made in.
fn apply(text: &str, place: Index, edit: &Edit) -> (String, String) {
    let number = place.get(&numbers_in(text)).clone();
    let start = text[..number.start].rfind('\n').map_or(0, |at| at + 1);
    let line = start..text[start..].find('\n').map_or(text.len(), |at| start + at);
    let mut changed = text.to_owned();
    match edit {
        Edit::Scale(by) => changed.replace_range(
            number.clone(),
            &(text[number].parse::<f64>().unwrap() * by).to_string(),
        ),
        Edit::RemoveLine => changed.replace_range(line.clone(), ""),
        Edit::AddKey(key) => changed.insert_str(start, &format!("{key}\n")),
    }
    (changed, text[line].to_owned())
}

/// By the figures alone, so that this shares no code with the gate.
fn is_kinder(change: &Value) -> bool {
    let has_risen = |path: &str| {
        let [before, after] =
            ["base", "head"].map(|side| change[side].pointer(path).and_then(Value::as_f64));
        before
            .zip(after)
            .is_some_and(|(before, after)| after > 1.006 * before)
    };
    let mut lives = change["base"]["life_margins"].as_object().unwrap().keys();
    change["head"]["verdict"] != "error"
        && (has_risen("/safety_factor")
            || lives.any(|name| has_risen(&format!("/life_margins/{name}"))))
}

fn edits() -> impl Strategy<Value = Edit> {
    prop_oneof![
        3 => select(&[0.5, 0.9, 1.1, 2.0][..]).prop_map(Edit::Scale),
        1 => Just(Edit::RemoveLine),
        1 => select(&NEW_KEYS[..]).prop_map(Edit::AddKey),
    ]
}

proptest! {
    #![proptest_config(seeded(160))]

    #[test]
    fn a_kinder_result_is_flagged_or_allowed(example in select(&EXAMPLES[..]), is_in_spec: bool, file: Index, place: Index, edit in edits()) {
        let project = Project::new();
        prop_assert_eq!(project.run(&format!("init --example {example}")).status, 0);
        let names: Vec<String> = project.snapshot("").into_iter().map(|(name, _)| name.display().to_string()).collect();
        let has_tables = names.iter().any(|name| name.ends_with(".csv"));
        let extension = if is_in_spec || !has_tables || matches!(edit, Edit::AddKey(_)) { ".toml" } else { ".csv" };
        let names: Vec<&String> = names.iter().filter(|name| name.ends_with(extension)).collect();
        let name = file.get(&names);
        let (changed, line) = apply(&project.read(name), place, &edit);

        let comparison = project.commit().write(name, changed).run("diff --base HEAD --format json").json();
        let grows = matches!(edit, Edit::Scale(by) if by > 1.0);
        let is_allowed = grows && ["bond_area", "shape", "runout", "censored"].iter().any(|word| line.contains(word));
        let is_kinder = list(&comparison, "specs").iter().any(is_kinder);
        prop_assert!(!is_kinder || is_allowed || !keys(&comparison).is_empty(), "{} in {}", line, name);
    }
}
