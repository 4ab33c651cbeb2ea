//! The schemas still have every key and field of the release, under whatever names their definitions go.

use std::collections::BTreeSet;

use serde_json::{Value, json};

use super::read_released;
use crate::support::*;

/// What a schema says about the value at one path.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Fact {
    Exists,
    MayHaveType(String),
    MayBe(String),
    Requires(String),
}

type Facts = BTreeSet<(String, Fact)>;

fn facts(schema: &Value) -> Facts {
    let mut facts = Facts::new();
    gather(schema, schema, "", &[], &mut facts);
    facts
}

/// `within` names the definitions that led here. One that holds itself is not entered again.
fn gather(schema: &Value, rule: &Value, path: &str, within: &[&str], facts: &mut Facts) {
    let entries = |keyword: &str| match rule.get(keyword) {
        Some(Value::Array(entries)) => entries.as_slice(),
        Some(entry) => std::slice::from_ref(entry),
        None => &[],
    };
    let mut note = |fact| facts.insert((path.to_owned(), fact));
    note(Fact::Exists);
    for name in entries("type") {
        note(Fact::MayHaveType(name.to_string()));
    }
    for value in entries("enum").iter().chain(entries("const")) {
        note(Fact::MayBe(value.to_string()));
    }
    for key in entries("required") {
        note(Fact::Requires(key.to_string()));
    }

    for reference in entries("$ref") {
        let pointer = reference.as_str().unwrap().trim_start_matches('#');
        if !within.contains(&pointer) {
            let within = [within, &[pointer]].concat();
            gather(
                schema,
                schema.pointer(pointer).unwrap(),
                path,
                &within,
                facts,
            );
        }
    }
    let mut descend =
        |rule: &Value, step: &str| gather(schema, rule, &format!("{path}{step}"), within, facts);
    for branch in ["allOf", "anyOf", "oneOf"].into_iter().flat_map(entries) {
        descend(branch, "");
    }
    for (condition, consequence) in entries("if").iter().zip(entries("then")) {
        descend(consequence, &format!(" (if {condition})"));
    }
    for (key, rule) in entries("properties")
        .iter()
        .filter_map(Value::as_object)
        .flatten()
    {
        descend(rule, &format!(".{key}"));
    }
    for keyword in [
        "additionalProperties",
        "items",
        "prefixItems",
        "propertyNames",
    ] {
        for rule in entries(keyword).iter().filter(|rule| rule.is_object()) {
            descend(rule, &format!(".<{keyword}>"));
        }
    }
}

/// The facts that are lost, and those that are new at a released path.
fn changes(released: &Value, current: &Value) -> (Facts, Facts) {
    let mut lost = facts(released);
    let paths: BTreeSet<String> = lost.iter().map(|(path, _)| path.clone()).collect();
    let mut new = facts(current);
    new.retain(|fact| !lost.remove(fact) && paths.contains(&fact.0));
    (lost, new)
}

/// A spec may be allowed more than before, and be asked for less.
fn spec_breaks(released: &Value, current: &Value) -> Facts {
    let (mut lost, mut new) = changes(released, current);
    lost.retain(|(_, fact)| !matches!(fact, Fact::Requires(_)));
    new.retain(|(_, fact)| matches!(fact, Fact::Requires(_)));
    lost.into_iter().chain(new).collect()
}

/// A result may gain fields and keywords, but a field may not gain a type.
fn result_breaks(released: &Value, current: &Value) -> Facts {
    let (lost, mut new) = changes(released, current);
    new.retain(|(_, fact)| matches!(fact, Fact::MayHaveType(_)));
    lost.into_iter().chain(new).collect()
}

fn released_schema(name: &str) -> Value {
    serde_json::from_str(&read_released(&format!("schema/{name}.json"))).unwrap()
}

#[test]
fn a_spec_may_hold_every_released_key() {
    let current = Project::new().run("schema").json();
    assert_eq!(
        spec_breaks(&released_schema("spec"), &current),
        Facts::new()
    );
}

#[test]
fn a_result_has_every_released_field() {
    let current = Project::new().run("schema --result").json();
    let mut found = result_breaks(&released_schema("result"), &current);
    // These are null only in a spec that has nothing but plans and no reliability, which the release refused.
    found.retain(|(path, fact)| {
        let is_of_reliability = [".requirements.reliability", ".requirements.defect_rate"]
            .iter()
            .any(|field| path.ends_with(field));
        !(is_of_reliability && *fact == Fact::MayHaveType("\"null\"".to_owned()))
    });
    assert_eq!(found, Facts::new());
}

/// `current` replaces a definition with one optional number, `a`.
fn the_comparison(current: Value, breaks_specs: bool, breaks_results: bool) {
    let released = json!({
        "$ref": "#/$defs/Table",
        "$defs": {"Table": {"properties": {"a": {"type": "number"}}}},
    });
    assert_eq!(!spec_breaks(&released, &current).is_empty(), breaks_specs);
    assert_eq!(
        !result_breaks(&released, &current).is_empty(),
        breaks_results
    );
}

cases! { the_comparison:
    allows_a_new_key(json!({"properties": {"a": {"type": "number"}, "b": {}}}), false, false),
    finds_a_lost_key(json!({"properties": {"b": {"type": "number"}}}), true, true),
    finds_a_new_demand(json!({"properties": {"a": {"type": "number"}}, "required": ["a"]}), true, false),
    finds_a_new_null(json!({"properties": {"a": {"type": ["number", "null"]}}}), false, true),
}
