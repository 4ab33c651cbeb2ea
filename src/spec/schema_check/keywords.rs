//! Applies the keywords of JSON Schema that the spec's schema uses.
//!
//! A general validator took most of a small run's time, and a third of the build's. Tests hold this one to it.

use serde_json::Value;

use crate::diagnostic::Key;
use crate::spec::published;

pub struct Violation<'a> {
    pub key: Key,
    pub value: &'a Value,
    pub fault: Fault<'a>,
}

pub enum Fault<'a> {
    Type,
    NotAChoice(&'a [Value]),
    OutOfRange,
    /// The one pattern asks for a text that is not blank.
    Blank,
    TooFewItems(usize),
    TooManyItems(usize),
    UnknownKey(&'a str),
    KeyNotAllowed(&'a str),
    MissingKey(&'a str),
}

/// Up to `most` of them.
pub fn violations(spec: &Value, most: usize) -> Vec<Violation<'_>> {
    let mut walk = Walk {
        key: Key::default(),
        found: Vec::new(),
        most,
    };
    walk.apply(published::top(), spec);
    walk.found
}

struct Walk<'a> {
    key: Key,
    found: Vec<Violation<'a>>,
    most: usize,
}

fn has_type(value: &Value, name: &Value) -> bool {
    match name.as_str() {
        Some("string") => value.is_string(),
        Some("number") => value.is_number(),
        Some("integer") => value.as_f64().is_some_and(|number| number.fract() == 0.0),
        Some("boolean") => value.is_boolean(),
        Some("array") => value.is_array(),
        Some("object") => value.is_object(),
        _ => name
            .as_array()
            .is_some_and(|names| names.iter().any(|name| has_type(value, name))),
    }
}

fn meets(schema: &Value, value: &Value) -> bool {
    let mut walk = Walk {
        key: Key::default(),
        found: Vec::new(),
        most: 1,
    };
    walk.apply(schema, value);
    walk.found.is_empty()
}

/// For the keywords that look at nothing below the value.
fn own_fault<'a>(keyword: &str, rule: &'a Value, value: &Value) -> Option<Fault<'a>> {
    let numbers = value.as_f64().zip(rule.as_f64());
    let lengths = value
        .as_array()
        .map(Vec::len)
        .zip(rule.as_u64().map(|limit| limit as usize));
    match (keyword, numbers, lengths) {
        ("type", ..) if !has_type(value, rule) => Some(Fault::Type),
        ("enum", ..) => rule
            .as_array()
            .filter(|choices| !choices.contains(value))
            .map(|choices| Fault::NotAChoice(choices)),
        ("const", ..) if rule != value => Some(Fault::NotAChoice(std::slice::from_ref(rule))),
        ("pattern", ..) if value.as_str()?.trim().is_empty() => Some(Fault::Blank),
        ("minimum", Some((number, limit)), _) if number < limit => Some(Fault::OutOfRange),
        ("maximum", Some((number, limit)), _) if number > limit => Some(Fault::OutOfRange),
        ("exclusiveMinimum", Some((number, limit)), _) if number <= limit => {
            Some(Fault::OutOfRange)
        }
        ("exclusiveMaximum", Some((number, limit)), _) if number >= limit => {
            Some(Fault::OutOfRange)
        }
        ("minItems", _, Some((length, limit))) if length < limit => Some(Fault::TooFewItems(limit)),
        ("maxItems", _, Some((length, limit))) if length > limit => {
            Some(Fault::TooManyItems(limit))
        }
        _ => None,
    }
}

impl<'a> Walk<'a> {
    fn report(&mut self, value: &'a Value, fault: Fault<'a>) {
        if self.found.len() < self.most {
            self.found.push(Violation {
                key: self.key.clone(),
                value,
                fault,
            });
        }
    }

    fn apply_below(&mut self, step: impl ToString, schema: &'a Value, value: &'a Value) {
        self.key.0.push(step.to_string());
        self.apply(schema, value);
        self.key.0.pop();
    }

    fn apply(&mut self, schema: &'a Value, value: &'a Value) {
        let entries = || value.as_object().into_iter().flatten();
        let each = |list: &'a Value| list.as_array().into_iter().flatten();
        for (keyword, rule) in schema.as_object().into_iter().flatten() {
            match keyword.as_str() {
                "$ref" => self.apply(published::definition(rule).unwrap_or(&Value::Null), value),
                "allOf" => each(rule).for_each(|part| self.apply(part, value)),
                "if" if meets(rule, value) => self.apply(&schema["then"], value),
                "items" => each(value)
                    .enumerate()
                    .for_each(|(index, item)| self.apply_below(index, rule, item)),
                "properties" => {
                    entries().for_each(|(name, entry)| self.apply_below(name, &rule[name], entry))
                }
                "additionalProperties" => {
                    for (name, entry) in
                        entries().filter(|(name, _)| schema["properties"].get(name).is_none())
                    {
                        match rule {
                            Value::Bool(false) => self.report(value, Fault::UnknownKey(name)),
                            _ => self.apply_below(name, rule, entry),
                        }
                    }
                }
                "propertyNames" => {
                    for (name, _) in
                        entries().filter(|(name, _)| !meets(rule, &name.as_str().into()))
                    {
                        self.report(value, Fault::KeyNotAllowed(name));
                    }
                }
                "required" if value.is_object() => {
                    for name in each(rule)
                        .filter_map(Value::as_str)
                        .filter(|name| value.get(name).is_none())
                    {
                        self.report(value, Fault::MissingKey(name));
                    }
                }
                _ => own_fault(keyword, rule, value)
                    .into_iter()
                    .for_each(|fault| self.report(value, fault)),
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use proptest::prelude::*;
    use proptest::sample::{Index, select};
    use serde_json::json;

    use super::*;
    use crate::spec::editor_schema::of_the_types;

    const APPLIED: &str = "$ref additionalProperties allOf const enum exclusiveMaximum exclusiveMinimum if items \
        maxItems maximum minItems minimum pattern properties propertyNames required then type";
    const ANNOTATIONS: &str = "$defs $schema description examples title x-quantity x-word";

    fn gather_keywords<'a>(schema: &'a Value, found: &mut BTreeSet<&'a str>) {
        for (keyword, rule) in schema.as_object().into_iter().flatten() {
            found.insert(keyword);
            let below: Vec<&Value> = match (keyword.as_str(), rule) {
                ("properties" | "$defs", Value::Object(named)) => named.values().collect(),
                ("allOf", Value::Array(parts)) => parts.iter().collect(),
                ("pattern", _) => {
                    assert_eq!(rule, r"[^\s　]");
                    Vec::new()
                }
                _ => vec![rule],
            };
            below
                .into_iter()
                .for_each(|schema| gather_keywords(schema, found));
        }
    }

    #[test]
    fn the_schema_has_no_keyword_that_would_be_ignored() {
        let schema = of_the_types();
        let mut found = BTreeSet::new();
        gather_keywords(&schema, &mut found);
        assert_eq!(
            found,
            APPLIED.split(' ').chain(ANNOTATIONS.split(' ')).collect()
        );
    }

    fn pointers(value: &Value, here: &str) -> Vec<String> {
        let below: Vec<(String, &Value)> = match value {
            Value::Object(entries) => entries
                .iter()
                .map(|(name, entry)| (name.clone(), entry))
                .collect(),
            Value::Array(items) => items
                .iter()
                .enumerate()
                .map(|(index, item)| (index.to_string(), item))
                .collect(),
            _ => Vec::new(),
        };
        let below = below
            .into_iter()
            .flat_map(|(step, child)| pointers(child, &format!("{here}/{step}")));
        below.chain([here.to_owned()]).collect()
    }

    #[test]
    fn it_faults_the_same_values_as_a_general_validator() {
        let general = jsonschema::validator_for(&of_the_types()).unwrap();
        let specs = [
            include_str!("../../../specs/cover-panel/cover-panel.bond.toml"),
            include_str!("../../../specs/outdoor/outdoor-bracket.bond.toml"),
            include_str!("../../../specs/class-b-insulation.bond.toml"),
        ];
        let specs = specs
            .map(|text| toml::from_str::<Value>(text).unwrap())
            .to_vec();
        let values = json!([null, true, 0, 1, 2.0, -0.5, 0.5, 1e9, "", "　", "creep", [], [1], ["a", "b", "c"], {}, {"x": 1}, {"method": "declared", "data": "a"}]);
        let values = values.as_array().unwrap().clone();
        proptest!(crate::testing::seeded(2000), |(mut spec in select(specs), place: Index, value in select(values))| {
            let pointer = place.get(&pointers(&spec, "")).clone();
            *spec.pointer_mut(&pointer).unwrap() = value;
            let theirs: BTreeSet<String> = general.iter_errors(&spec).map(|error| error.instance_path().to_string()).collect();
            let as_pointer = |violation: &Violation<'_>| violation.key.0.iter().map(|step| format!("/{step}")).collect();
            prop_assert_eq!(violations(&spec, 100).iter().map(as_pointer).collect::<BTreeSet<String>>(), theirs);
        });
    }
}
