//! The JSON of `check`, `plan` and `diff` still holds all that the release printed.

use serde_json::{Value, json};

use super::{read_released, released_project, with_a_weakening};
use crate::support::*;

const RELATIVE_TOLERANCE: f64 = 1e-9;

/// Fields whose text is for people, and may be reworded.
const SENTENCES: [&str; 15] = [
    "conditions",
    "detail",
    "failure",
    "formula",
    "help",
    "label",
    "message",
    "model",
    "notes",
    "reason",
    "reasons",
    "service_life_note",
    "shape",
    "what",
    "working",
];

/// Lists that may gain entries, anywhere.
const GROWING_LISTS: [&str; 9] = [
    "area_ratios",
    "grid",
    "grid_lower",
    "checks",
    "diagnostics",
    "notes",
    "reasons",
    "steps",
    "weakenings",
];

/// Where `current` fails a program that was written against `released`. Both are the value of `field`.
fn breaks(released: &Value, current: &Value, field: &str, path: &str) -> Vec<String> {
    let is_kept = match (released, current) {
        (Value::Object(released), Value::Object(current)) => {
            let of_field = |(field, released): (&String, &Value)| {
                let path = format!("{path}.{field}");
                match current.get(field) {
                    Some(current) => breaks(released, current, field, &path),
                    None => vec![format!("{path} is gone")],
                }
            };
            return released.iter().flat_map(of_field).collect();
        }
        (Value::Array(released), Value::Array(current)) if GROWING_LISTS.contains(&field) => {
            return lost_entries(released, current, field, path);
        }
        (Value::Array(released), Value::Array(current)) if released.len() == current.len() => {
            let of_entry = |index: usize| {
                breaks(
                    &released[index],
                    &current[index],
                    field,
                    &format!("{path}.{index}"),
                )
            };
            return (0..released.len()).flat_map(of_entry).collect();
        }
        (Value::Number(released), Value::Number(current)) if released.is_f64() => {
            let expected = released.as_f64().unwrap();
            let gap = current.as_f64().unwrap() - expected;
            gap.abs() <= RELATIVE_TOLERANCE * expected.abs()
        }
        (Value::String(_), Value::String(text)) if SENTENCES.contains(&field) => !text.is_empty(),
        _ => released == current,
    };
    if is_kept {
        Vec::new()
    } else {
        vec![format!("{path} was {released}, and is {current}")]
    }
}

/// Each released entry needs a current one of its own.
fn lost_entries(released: &[Value], current: &[Value], field: &str, path: &str) -> Vec<String> {
    let mut unclaimed: Vec<&Value> = current.iter().collect();
    let mut lost = Vec::new();
    for entry in released {
        let keeps_it = |candidate: &&Value| breaks(entry, candidate, field, path).is_empty();
        if let Some(index) = unclaimed.iter().position(keeps_it) {
            unclaimed.remove(index);
        } else {
            lost.push(format!("{path} has lost {entry}"));
        }
    }
    lost
}

#[track_caller]
fn assert_honours(run: &Run, status: i32, result_file: &str) {
    let released = serde_json::from_str(&read_released(result_file)).unwrap();
    let found = breaks(&released, &run.json(), "", "");
    assert!(found.is_empty(), "{}", found.join("\n"));
    assert_eq!(run.status, status);
}

fn assert_command(command: &str, folder: &str, name: &str, status: i32) {
    let run = released_project().run(&format!(
        "{command} --format json {folder}/{name}.bond.toml"
    ));
    assert_honours(&run, status, &format!("results/{name}.{command}.json"));
}

fn checked(folder: &str, name: &str, status: i32) {
    assert_command("check", folder, name, status);
}

cases! { checked:
    class_b_insulation("specs", "class-b-insulation", 0),
    cover_panel("specs/cover-panel", "cover-panel", 0),
    haraga_published("specs", "haraga-published", 0),
    outdoor_bracket("specs/outdoor", "outdoor-bracket", 0),
    sustained_load_epoxy("specs", "sustained-load-epoxy", 0),
    failing("outcomes", "failing", 1),
    faulty("outcomes", "faulty", 2),
    only_a_plan("outcomes", "planned", 0),
    warned("outcomes", "warned", 0),
}

fn planned(folder: &str, name: &str, status: i32) {
    assert_command("plan", folder, name, status);
}

cases! { planned:
    class_b_insulation("specs", "class-b-insulation", 0),
    cover_panel("specs/cover-panel", "cover-panel", 0),
    haraga_published("specs", "haraga-published", 0),
    outdoor_bracket("specs/outdoor", "outdoor-bracket", 0),
    sustained_load_epoxy("specs", "sustained-load-epoxy", 0),
    failing("outcomes", "failing", 0),
    faulty("outcomes", "faulty", 2),
    only_a_plan("outcomes", "planned", 0),
    warned("outcomes", "warned", 0),
}

#[test]
fn compared_with_a_revision() {
    let run = with_a_weakening().run("diff --base HEAD --format json");
    assert_honours(&run, 0, "results/diff.json");
}

fn the_comparison(released: Value, current: Value, is_a_break: bool) {
    let found = breaks(&released, &current, "", "");
    assert_eq!(!found.is_empty(), is_a_break, "{found:?}");
}

cases! { the_comparison:
    allows_a_new_field(json!({"a": 1}), json!({"a": 1, "b": 2}), false),
    allows_new_wording(json!({"help": "a"}), json!({"help": "b"}), false),
    allows_a_new_check(json!({"checks": ["a"]}), json!({"checks": ["b", "a"]}), false),
    allows_rounding(json!(1.0), json!(1.0 + 1e-12), false),
    finds_a_lost_field(json!({"a": null}), json!({}), true),
    finds_a_lost_check(json!({"checks": ["a", "a"]}), json!({"checks": ["b", "a"]}), true),
    finds_a_moved_number(json!([1.0]), json!([1.0 + 1e-8]), true),
    finds_another_type(json!({"line": 1}), json!({"line": 1.0}), true),
    finds_another_keyword(json!({"verdict": "pass"}), json!({"verdict": "fail"}), true),
}
