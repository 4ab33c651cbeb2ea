//! Makes the published schema from the types. It is for editors, which see one file and not what it includes.

use schemars::transform::RecursiveTransform;
use schemars::{Schema, generate::SchemaSettings};
use serde_json::{Map, Value, json};

use super::raw::Spec;
use super::scenarios::SCENARIOS;

/// The one that merged specs are held to.
pub(super) fn of_the_types() -> Value {
    let settings = SchemaSettings::draft2020_12().with_transform(RecursiveTransform(without_null));
    settings
        .into_generator()
        .into_root_schema_for::<Spec>()
        .to_value()
}

/// TOML has no null: an optional key is simply left out.
fn without_null(schema: &mut Schema) {
    schema.remove("default");
    schema.remove("format");
    if let Some(Value::Array(mut branches)) = schema.remove("anyOf") {
        branches.retain(|branch| branch["type"] != "null");
        for (keyword, value) in branches.iter().filter_map(Value::as_object).flatten() {
            schema
                .ensure_object()
                .entry(keyword)
                .or_insert(value.clone());
        }
    }
    if let Some(Value::Array(choices)) = schema.get_mut("enum") {
        choices.retain(|choice| !choice.is_null());
    }
    if let Some(Value::Array(types)) = schema.get_mut("type") {
        types.retain(|name| name != "null");
        if let [only] = &types[..] {
            let only = only.clone();
            schema.insert("type".into(), only);
        }
    }
}

/// In it, a file with includes or scenarios may lack any key but `format`.
pub fn for_editors() -> Value {
    let whole = of_the_types();
    let mut schema = whole.clone();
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
    schema["else"] = required_below(&whole, &whole).unwrap_or(json!({}));
    schema
}

/// A schema that says nothing but which keys the `rule` requires. `None` where it requires none.
fn required_below(rule: &Value, whole: &Value) -> Option<Value> {
    // Not through `Rule`, which reads the very file that this makes.
    let definition = || whole.pointer(rule.get("$ref")?.as_str()?.strip_prefix('#')?);
    let get = |keyword: &str| rule.get(keyword).or_else(|| definition()?.get(keyword));
    // A list of tables refers to itself, and no table of data requires a key.
    let named = get("properties").and_then(Value::as_object).into_iter();
    let properties: Map<String, Value> = named
        .flatten()
        .filter(|(name, _)| !matches!(name.as_str(), "data" | "uptake"))
        .filter_map(|(name, child)| Some((name.clone(), required_below(child, whole)?)))
        .collect();
    let parts = [
        ("required", get("required").cloned()),
        (
            "properties",
            (!properties.is_empty()).then(|| properties.into()),
        ),
        (
            "additionalProperties",
            get("additionalProperties").and_then(|child| required_below(child, whole)),
        ),
    ];
    let schema: Map<String, Value> = parts
        .into_iter()
        .filter_map(|(keyword, part)| Some((keyword.to_owned(), part?)))
        .collect();
    (!schema.is_empty()).then(|| schema.into())
}
