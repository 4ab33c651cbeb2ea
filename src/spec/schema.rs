//! The spec's JSON Schema, and look-ups in it.

use std::sync::LazyLock;

use schemars::transform::RecursiveTransform;
use schemars::{Schema, generate::SchemaSettings};
use serde::Deserialize;
use serde_json::Value;

use super::raw::{Kind, Spec};
use crate::diagnostic::Key;
use crate::units::format;

pub static SCHEMA: LazyLock<Value> = LazyLock::new(|| {
    let settings = SchemaSettings::draft2020_12().with_transform(RecursiveTransform(without_null));
    settings
        .into_generator()
        .into_root_schema_for::<Spec>()
        .to_value()
});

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

/// The part of the schema that governs one value.
#[derive(Clone, Copy)]
pub struct Rule(&'static Value);

impl Rule {
    pub fn top() -> Self {
        Self(&SCHEMA)
    }

    pub fn at(key: &Key) -> Option<Self> {
        key.0
            .iter()
            .try_fold(Self::top(), |rule, step| rule.child(step))
    }

    /// A keyword of this rule or of the definition that it refers to.
    pub fn get(self, keyword: &str) -> Option<&'static Value> {
        let definition = || SCHEMA.pointer(self.0.get("$ref")?.as_str()?.strip_prefix('#')?);
        self.0.get(keyword).or_else(|| definition()?.get(keyword))
    }

    pub fn child(self, step: &str) -> Option<Self> {
        let named = self
            .get("properties")
            .and_then(|properties| properties.get(step));
        named
            .or_else(|| self.of_any_name())
            .or_else(|| step.parse::<usize>().ok().and(self.get("items")))
            .map(Self)
    }

    /// The rule for the entries of a table whose names are the user's own.
    fn of_any_name(self) -> Option<&'static Value> {
        self.get("additionalProperties")
            .filter(|rule| rule.is_object())
    }

    pub fn keys(self) -> Vec<&'static str> {
        let properties = self.get("properties").and_then(Value::as_object);
        properties
            .into_iter()
            .flatten()
            .map(|(name, _)| name.as_str())
            .collect()
    }

    pub fn requires(self, name: &str) -> bool {
        self.get("required")
            .and_then(Value::as_array)
            .is_some_and(|names| names.iter().any(|each| each == name))
    }

    /// The kind of quantity that the value holds, if it holds one.
    pub fn quantity(self) -> Option<Kind> {
        Kind::deserialize(self.get("x-quantity")?).ok()
    }

    pub fn example(self) -> Option<&'static Value> {
        self.get("examples")?.get(0)
    }

    pub fn description(self) -> &'static str {
        self.get("description")
            .and_then(Value::as_str)
            .unwrap_or_default()
    }

    /// The first table, at or below this rule, that has a key called `name`.
    pub fn home_of(self, name: &str) -> Option<Vec<&'static str>> {
        if self.keys().contains(&name) {
            return Some(Vec::new());
        }
        // The names of columns would pass for misplaced keys.
        let named = self
            .keys()
            .into_iter()
            .filter(|key| !matches!(*key, "data" | "uptake"));
        let steps = named.chain(self.of_any_name().map(|_| "NAME"));
        let homes =
            steps.filter_map(|step| Some([vec![step], self.child(step)?.home_of(name)?].concat()));
        homes.min_by_key(Vec::len)
    }
}

/// A value as TOML would write it on one line.
pub fn as_toml(value: &Value) -> String {
    match value {
        Value::Array(items) => format!(
            "[{}]",
            items.iter().map(as_toml).collect::<Vec<_>>().join(", ")
        ),
        Value::Object(entries) => {
            let entries = entries
                .iter()
                .map(|(key, value)| format!("{key} = {}", as_toml(value)));
            format!("{{ {} }}", entries.collect::<Vec<_>>().join(", "))
        }
        Value::Number(number) => number.as_f64().map(format::exact).unwrap_or_default(),
        other => other.to_string(),
    }
}

/// `name = example` for the key, to quote in a fix.
pub fn example_line(key: &Key) -> String {
    let example = Rule::at(key)
        .and_then(Rule::example)
        .map_or("…".to_owned(), as_toml);
    format!("{} = {example}", key.last())
}
