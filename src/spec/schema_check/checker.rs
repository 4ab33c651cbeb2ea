//! Finds the faults, and ties each to its key.

use serde::Deserialize;
use serde_json::Value;

use super::keywords::{Fault, Violation, violations};
use super::problems;
use crate::diagnostic::{Code, Diagnostic, Key, Problem, problem};
use crate::message::message;
use crate::spec::document::Document;
use crate::spec::raw::Method;
use crate::spec::schema::{Rule, as_toml};
use crate::text::closest;

const MOST_ERRORS: usize = 100;

/// Every fault, each with the key of the value that has it.
pub fn faults(document: &Document, json: &Value) -> Vec<Diagnostic> {
    let mut checker = Checker {
        document,
        found: Vec::new(),
    };
    for violation in violations(json, MOST_ERRORS) {
        checker.schema_fault(violation);
    }
    checker.quantities(&Key::default(), Rule::top(), json);
    checker.found
}

struct Checker<'a> {
    document: &'a Document,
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

    fn schema_fault(&mut self, Violation { key, value, fault }: Violation<'_>) {
        let rule = Rule::at(&key).unwrap_or(Rule::top());
        let problem = match fault {
            Fault::UnknownKey(name) => {
                return self.report_name(&key.join(name), problems::unknown_key(&key, rule, name));
            }
            Fault::KeyNotAllowed(name) => {
                // A key that no method takes is reported as unknown.
                if rule.keys().contains(&name)
                    && let Ok(method) = Method::deserialize(&value["method"])
                {
                    self.report_name(&key.join(name), problems::key_of_other_method(name, method));
                }
                return;
            }
            Fault::MissingKey(name) if is_misspelt(name, rule, value) => return,
            Fault::MissingKey(name) => {
                return self.report(
                    &key.join(name),
                    Code::Schema,
                    problems::missing_key(&key, name),
                );
            }
            Fault::Type => match rule.quantity().filter(|_| value.is_number()) {
                Some(kind) => {
                    return self.report(&key, Code::Unit, kind.missing_unit(&as_toml(value)));
                }
                None => problems::wrong_type(&key, rule, value),
            },
            Fault::NotAChoice(choices) => problems::not_a_choice(&key, value, choices),
            Fault::OutOfRange => problems::out_of_range(&key, rule, value),
            Fault::Blank => problem!("waiver-lacks-reason"),
            Fault::TooFewItems(least) => {
                problems::with_example(&key, message!("list-too-short", key = &key, least))
            }
            Fault::TooManyItems(most) => {
                problems::with_example(&key, message!("list-too-long", key = &key, most))
            }
        };
        self.report(&key, Code::Schema, problem);
    }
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
