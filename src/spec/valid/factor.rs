//! `[factors.NAME]` and `[bases.NAME]`: what every method has.

use super::method::Method;
use crate::diagnostic::{Code, Diagnostic, Fallible, Findings, Key, diagnostic};
use crate::message::{message, suggestion};
use crate::spec::raw::{self, At};

#[derive(Clone, Debug, PartialEq)]
pub struct Factor {
    pub key: Key,
    pub method: Method,
    pub source: Option<String>,
    /// `None` leaves it to the method.
    pub exposure: Option<Vec<String>>,
    pub at: At,
    /// What a basis stands in for; `None` for a factor.
    pub replaces: Option<Vec<String>>,
}

pub(super) fn check_all(spec: &raw::Spec, findings: &mut Findings) -> Vec<Factor> {
    let mut factors = Vec::new();
    for (section, tables) in [("factors", &spec.factors), ("bases", &spec.bases)] {
        let is_basis = section == "bases";
        for (name, given) in tables {
            let key = Key::of(section).join(name);
            let checked =
                check_name(name, is_basis).and_then(|()| match (is_basis, &given.replaces) {
                    (true, Some(names)) => check_replaced(names, &key, spec),
                    (true, None) => Err(diagnostic!(
                        Code::Schema,
                        "basis-lacks-replaces",
                        key = &key
                    )),
                    (false, Some(_)) => Err(diagnostic!(Code::Schema, "factor-replaces", name)
                        .on(&key.join("replaces"))),
                    (false, None) => Ok(()),
                });
            findings.accept(&key, checked);
            let Some(method) = findings.accept(&key, Method::check(&key, given)) else {
                continue;
            };
            factors.push(Factor {
                key,
                method,
                source: given.source.clone(),
                exposure: given.exposure.clone(),
                at: given.at.unwrap_or_default(),
                replaces: given.replaces.clone(),
            });
        }
    }
    factors
}

fn check_name(name: &str, is_basis: bool) -> Fallible<()> {
    if name == "temperature" || (is_basis && name == "static") {
        return Err(diagnostic!(Code::Reference, "name-taken", name));
    }
    Ok(())
}

fn check_replaced(names: &[String], key: &Key, spec: &raw::Spec) -> Fallible<()> {
    let factors = spec.factors.keys().map(String::as_str);
    let known: Vec<&str> = factors.chain(["temperature"]).collect();
    for (index, name) in names.iter().enumerate() {
        if !known.contains(&name.as_str()) {
            let message = message!("nothing-to-replace", name);
            let error = Diagnostic::new(Code::Reference, message, suggestion(name, &known));
            return Err(error.on(&key.join("replaces").join(index)));
        }
    }
    Ok(())
}
