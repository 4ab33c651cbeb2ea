//! From a path to a typed spec, with every fault on the way.

use std::path::Path;

use serde::Deserialize;
use serde_json::Value;

use super::schema::Rule;
use super::{Document, Spec, include, validate};
use crate::diagnostic::{Code, Diagnostic, Key};
use crate::files::Files;

pub struct Loaded {
    pub document: Document,
    /// Where `faults` is not empty this is the spec without its faulty values, good only for finding more faults.
    pub spec: Option<Spec>,
    pub faults: Vec<Diagnostic>,
}

pub fn load(source: &dyn Files, path: &Path) -> Loaded {
    let (document, faults) = include::read(source, path);
    if !faults.is_empty() {
        return Loaded {
            document,
            spec: None,
            faults,
        };
    }
    let mut json = document.top.to_json();
    let mut faults = validate::faults(&document, &json);
    if !faults.is_empty() {
        faults
            .iter()
            .for_each(|fault| remove(&mut json, &fault.key.0));
        fill_required(&mut json, Rule::top());
    }
    let spec = Spec::deserialize(&json);
    if let (Err(cause), true) = (&spec, faults.is_empty()) {
        let help =
            "compare the spec with `bondlife schema`; lists in `columns` hold headers or positions";
        faults.push(
            *Diagnostic::new(
                Code::Schema,
                format!("the spec cannot be read: {cause}"),
                help,
            )
            .at(document.place(&Key::default())),
        );
    }
    Loaded {
        document,
        spec: spec.ok(),
        faults,
    }
}

/// Removes the value, or the whole list that it is in.
fn remove(value: &mut Value, steps: &[String]) {
    if let (Value::Object(entries), [step, rest @ ..]) = (value, steps) {
        match entries.get_mut(step) {
            Some(child @ Value::Object(_)) if !rest.is_empty() => remove(child, rest),
            _ => drop(entries.remove(step)),
        }
    }
}

fn fill_required(value: &mut Value, rule: Rule) {
    let Value::Object(entries) = value else {
        return;
    };
    for name in rule.keys().into_iter().filter(|name| rule.requires(name)) {
        if let Some(example) = rule.child(name).and_then(Rule::example) {
            entries.entry(name).or_insert(example.clone());
        }
    }
    for (name, child) in entries {
        if let Some(rule) = rule.child(name) {
            fill_required(child, rule);
        }
    }
}
