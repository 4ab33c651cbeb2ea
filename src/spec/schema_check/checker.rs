//! Finds the faults, and ties each to its key.

use std::sync::LazyLock;

use jsonschema::error::ValidationErrorKind as Fault;
use jsonschema::{ValidationError, Validator};
use serde::Deserialize;
use serde_json::Value;

use super::problems;
use crate::diagnostic::{Code, Diagnostic, Key, Problem, problem};
use crate::spec::document::Document;
use crate::spec::raw::Method;
use crate::spec::schema::{Rule, SCHEMA, as_toml};
use crate::text::closest;

const MOST_ERRORS: usize = 100;

static VALIDATOR: LazyLock<Result<Validator, String>> =
    LazyLock::new(|| jsonschema::validator_for(&SCHEMA).map_err(|error| error.to_string()));

/// Every fault, each with the key of the value that has it.
pub fn faults(document: &Document, json: &Value) -> Vec<Diagnostic> {
    let mut checker = Checker {
        document,
        json,
        found: Vec::new(),
    };
    match &*VALIDATOR {
        Ok(validator) => {
            for error in validator.iter_errors(json).take(MOST_ERRORS) {
                checker.schema_fault(&error);
            }
        }
        Err(cause) => checker.report(
            &Key::default(),
            Code::Schema,
            problem!("schema-unusable", cause),
        ),
    }
    checker.quantities(&Key::default(), Rule::top(), json);
    checker.found
}

struct Checker<'a> {
    document: &'a Document,
    json: &'a Value,
    found: Vec<Diagnostic>,
}

impl Checker<'_> {
    /// Marks a value, for its first fault only.
    fn report(&mut self, key: &Key, code: Code, problem: Problem) {
        if self.found.len() < MOST_ERRORS && self.found.iter().all(|earlier| earlier.key != *key) {
            let place = self.document.place(key);
            self.found.push(*problem.coded(code).on(key).at(place));
        }
    }

    /// Marks the name of a key that should not be there.
    fn report_name(&mut self, key: &Key, problem: Problem) {
        if self.found.len() < MOST_ERRORS {
            let place = self.document.place_of_name(key);
            self.found
                .push(*problem.coded(Code::Schema).on(key).at(place));
        }
    }

    /// The schema says which strings are quantities; reading them is beyond it.
    fn quantities(&mut self, key: &Key, rule: Rule, value: &Value) {
        match value {
            Value::Object(entries) => {
                for (name, entry) in entries {
                    self.quantities_below(key, rule, name, entry);
                }
            }
            // The cells of an inline table are many, and none is a quantity.
            Value::Array(items) if key.last() != "rows" => {
                for (index, item) in items.iter().enumerate() {
                    self.quantities_below(key, rule, &index.to_string(), item);
                }
            }
            Value::String(text) if rule.get("x-word") != Some(value) => {
                self.quantity(key, rule, text)
            }
            _ => {}
        }
    }

    fn quantities_below(&mut self, key: &Key, rule: Rule, step: &str, child: &Value) {
        if let Some(rule) = rule.child(step) {
            self.quantities(&key.join(step), rule, child);
        }
    }

    fn quantity(&mut self, key: &Key, rule: Rule, text: &str) {
        let Some(kind) = rule.quantity() else {
            return;
        };
        let number = match kind.parse(text) {
            Ok((number, _)) => number,
            Err(problem) => return self.report(key, Code::Unit, problem),
        };
        // The schema's limits on a number hold for its spelling as a percentage too.
        let limit = |keyword| rule.get(keyword).and_then(Value::as_f64);
        if limit("minimum").is_some_and(|least| number < least)
            || limit("maximum").is_some_and(|most| number > most)
        {
            self.report(
                key,
                Code::Schema,
                problems::out_of_range(key, rule, &number.into()),
            );
        }
    }

    fn schema_fault(&mut self, error: &ValidationError<'_>) {
        let pointer = error.instance_path().to_string();
        let key = key_of(&pointer);
        let rule = Rule::at(&key).unwrap_or(Rule::top());
        let value = error.instance().as_ref();
        match error.kind() {
            Fault::AdditionalProperties { unexpected } => {
                for name in unexpected.iter().take(MOST_ERRORS) {
                    self.report_name(&key.join(name), problems::unknown_key(&key, rule, name));
                }
            }
            Fault::PropertyNames { error } => {
                // A key that no method takes is reported as unknown.
                if let Some(name) = error.instance().as_str()
                    && rule.keys().contains(&name)
                    && let Some(method) = self.method_at(&pointer)
                {
                    self.report_name(&key.join(name), problems::key_of_other_method(name, method));
                }
            }
            Fault::Required { property } => {
                let name = property.as_str().unwrap_or_default();
                if !is_misspelt(name, rule, value) {
                    self.report(
                        &key.join(name),
                        Code::Schema,
                        problems::missing_key(&key, name),
                    );
                }
            }
            Fault::Type { .. }
                if value.is_number()
                    && let Some(kind) = rule.quantity() =>
            {
                self.report(&key, Code::Unit, kind.missing_unit(&as_toml(value)));
            }
            _ => self.report(&key, Code::Schema, problems::wrong_value(&key, rule, error)),
        }
    }

    fn method_at(&self, pointer: &str) -> Option<Method> {
        let factor = self.json.pointer(pointer)?;
        Method::deserialize(&factor["method"]).ok()
    }
}

/// From a JSON pointer (RFC 6901).
fn key_of(pointer: &str) -> Key {
    let unescaped = |step: &str| step.replace("~1", "/").replace("~0", "~");
    Key(pointer.split('/').skip(1).map(unescaped).collect())
}

/// Whether an unknown key of `table` is a slip for `name`, whose absence is then no second fault.
fn is_misspelt(name: &str, rule: Rule, table: &Value) -> bool {
    let known = rule.keys();
    let typed = table
        .as_object()
        .into_iter()
        .flat_map(|entries| entries.keys());
    typed
        .filter(|typed| !known.contains(&typed.as_str()))
        .any(|unknown| closest(unknown, known.iter().copied()) == Some(name))
}
