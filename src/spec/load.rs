//! From a path to a typed spec, with every fault on the way.

use std::path::Path;

use serde::Deserialize;
use serde_json::Value;

use super::document::Document;
use super::raw::Spec;
use super::schema::Rule;
use super::{include, material, scenarios, schema_check};
use crate::diagnostic::{Code, Diagnostic, Findings, Key, diagnostic};
use crate::files::Files;

pub struct Loaded {
    pub scenario: Option<String>,
    pub document: Document,
    /// Where `faults` is not empty this is the spec without its faulty values, good only for finding more faults.
    pub spec: Option<Spec>,
    pub faults: Vec<Diagnostic>,
    /// What shows only beside the other scenarios.
    pub findings: Findings,
}

/// One for each scenario, or else one for the spec. Never empty.
pub fn load(files: &dyn Files, path: &Path) -> Vec<Loaded> {
    let (document, mut faults) = include::read(files, path);
    if faults.is_empty() {
        match scenarios::documents(&document) {
            Ok(each) if each.is_empty() => return vec![typed(None, document)],
            Ok(each) => {
                let shared = material::shared_evidence(&each);
                let of_scenario = |((name, document), findings)| Loaded {
                    findings,
                    ..typed(Some(name), document)
                };
                return each.into_iter().zip(shared).map(of_scenario).collect();
            }
            Err(fault) => faults.push(*fault),
        }
    }
    vec![Loaded {
        scenario: None,
        document,
        spec: None,
        faults,
        findings: Findings::default(),
    }]
}

pub fn typed(scenario: Option<String>, document: Document) -> Loaded {
    let mut json = document.top.to_json();
    let mut faults = schema_check::faults(&document, &json);
    if !faults.is_empty() {
        for fault in &faults {
            remove(&mut json, &fault.key.0);
        }
        fill_required(&mut json, Rule::top());
    }
    let spec = Spec::deserialize(&json);
    if let Err(cause) = &spec
        && faults.is_empty()
    {
        let fault = diagnostic!(Code::Schema, "spec-unreadable", cause = cause.to_string());
        faults.push(*fault.at(document.place(&Key::default())));
    }
    Loaded {
        scenario,
        document,
        spec: spec.ok(),
        faults,
        findings: Findings::default(),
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

/// Puts the schema's example in place of each required value that is missing.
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::files::Memory;
    use crate::message::message;
    use crate::units::{Celsius, Hours};

    const SPEC: &str = r#"
        format = 1
        include = ["../materials/epoxy.toml"]
        requirements = { service_life = "100 h" }
        joint = { adhesive = "own" }
    "#;

    fn with_material(material: &str) -> Loaded {
        let files = Memory::default()
            .with("joints/lid.bond.toml", SPEC)
            .with("materials/epoxy.toml", material);
        load(&files, Path::new("joints/lid.bond.toml")).remove(0)
    }

    #[test]
    fn an_include_is_merged_below_the_spec() {
        let loaded =
            with_material(r#"joint = { adhesive = "epoxy", glass_transition = "110 °C" }"#);
        assert!(loaded.faults.is_empty());
        let spec = loaded.spec.unwrap();
        assert_eq!(spec.requirements.service_life, Hours::new(100.0));
        assert_eq!(spec.joint.adhesive.as_deref(), Some("own"));
        assert_eq!(spec.joint.glass_transition, Some(Celsius::new(110.0)));
    }

    #[test]
    fn a_fault_is_placed_in_the_file_that_has_it() {
        let loaded = with_material("[joint]\nglass_transition = 110");
        let fault = &loaded.faults[0];
        assert_eq!(fault.code, Code::Unit);
        assert_eq!(fault.place.file.as_deref(), Some("materials/epoxy.toml"));
        assert_eq!(fault.place.line, Some(2));
    }

    #[test]
    fn a_loop_of_includes_is_refused() {
        let file = "../joints/lid.bond.toml";
        let loaded = with_material(&format!("include = [\"{file}\"]"));
        assert_eq!(loaded.faults[0].message, message!("include-loop", file));
    }
}
