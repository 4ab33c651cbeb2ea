//! The schema for editors, which see one file and not what it includes.

use serde_json::{Map, Value, json};

use super::scenarios::SCENARIOS;
use super::schema::{Rule, SCHEMA};

/// Like the one that merged specs are held to, but a file with includes or scenarios may lack any key but `format`.
pub fn for_editors() -> Value {
    let mut schema = SCHEMA.clone();
    let definitions = schema["$defs"]
        .as_object_mut()
        .into_iter()
        .flat_map(Map::values_mut);
    for definition in definitions.filter_map(Value::as_object_mut) {
        if let Some(required) = definition.shift_remove("required") {
            definition.insert("x-required".to_owned(), required);
        }
    }
    schema["x-required"] = std::mem::replace(&mut schema["required"], json!(["format"]));
    schema["if"] = json!({ "anyOf": [{ "required": ["include"] }, { "required": [SCENARIOS] }] });
    schema["else"] = required_below(Rule::top()).unwrap_or(json!({}));
    schema
}

/// A schema that says nothing but which keys are required. `None` where none is.
fn required_below(rule: Rule) -> Option<Value> {
    // A list of tables refers to itself, and no table of data requires a key.
    let named = rule
        .keys()
        .into_iter()
        .filter(|name| !matches!(*name, "data" | "uptake"));
    let properties: Map<String, Value> = named
        .filter_map(|name| Some((name.to_owned(), required_below(rule.child(name)?)?)))
        .collect();
    let is_of_any_name = rule
        .get("additionalProperties")
        .is_some_and(Value::is_object);
    let parts = [
        ("required", rule.get("required").cloned()),
        (
            "properties",
            (!properties.is_empty()).then(|| properties.into()),
        ),
        (
            "additionalProperties",
            rule.child("NAME")
                .filter(|_| is_of_any_name)
                .and_then(required_below),
        ),
    ];
    let schema: Map<String, Value> = parts
        .into_iter()
        .filter_map(|(keyword, part)| Some((keyword.to_owned(), part?)))
        .collect();
    (!schema.is_empty()).then(|| schema.into())
}
