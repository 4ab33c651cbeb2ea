//! Look-ups in the spec's JSON Schema.

use serde::Deserialize;
use serde_json::Value;

use super::published;
use super::raw::Kind;
use crate::diagnostic::Key;
use crate::units::format;

/// The part of the schema that governs one value.
#[derive(Clone, Copy)]
pub struct Rule(&'static Value);

impl Rule {
    pub fn top() -> Self {
        Self(published::top())
    }

    pub fn at(key: &Key) -> Option<Self> {
        key.0
            .iter()
            .try_fold(Self::top(), |rule, step| rule.child(step))
    }

    /// A keyword of this rule or of the definition that it refers to.
    pub fn get(self, keyword: &str) -> Option<&'static Value> {
        let definition = || published::definition(self.0.get("$ref")?);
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
