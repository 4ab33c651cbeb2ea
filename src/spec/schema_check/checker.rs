//! Checks a document against the schema, and words each fault for an engineer.

use std::sync::LazyLock;

use jsonschema::error::ValidationErrorKind as Fault;
use jsonschema::{ValidationError, Validator};
use serde::Deserialize;
use serde_json::Value;

use super::raw::Kind;
use super::schema::{Rule, SCHEMA, as_toml, example_line};
use super::{Document, Method};
use crate::diagnostic::{Code, Diagnostic, Key, Problem};
use crate::text::{closest, excerpt, keyword, quoted_list, suggestion};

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
        Ok(validator) => validator
            .iter_errors(json)
            .take(MOST_ERRORS)
            .for_each(|error| checker.schema_fault(&error)),
        Err(cause) => checker.report(
            &Key::default(),
            Code::Schema,
            Problem::new(cause, "report this as a bug in bondlife"),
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
    fn report(&mut self, key: &Key, code: Code, problem: Problem) {
        if self.found.len() < MOST_ERRORS && self.found.iter().all(|earlier| earlier.key != *key) {
            self.found
                .push(*problem.coded(code).on(key).at(self.document.place(key)));
        }
    }

    fn report_name(&mut self, key: &Key, problem: Problem) {
        if self.found.len() < MOST_ERRORS {
            self.found.push(
                *problem
                    .coded(Code::Schema)
                    .on(key)
                    .at(self.document.place_of_name(key)),
            );
        }
    }

    /// The schema says which strings are quantities; reading them is beyond it.
    fn quantities(&mut self, key: &Key, rule: Rule, value: &Value) {
        let children: Vec<(String, &Value)> = match value {
            Value::Object(entries) => entries
                .iter()
                .map(|(name, child)| (name.clone(), child))
                .collect(),
            Value::Array(items) if key.last() != "rows" => items
                .iter()
                .enumerate()
                .map(|(at, child)| (at.to_string(), child))
                .collect(),
            Value::String(text) if rule.get("x-word") != Some(value) => {
                match kind_of(rule).map(|kind| kind.parse(text)) {
                    Some(Err(problem)) => self.report(key, Code::Unit, problem),
                    Some(Ok((number, _))) => self.percentage_range(key, rule, number),
                    None => {}
                }
                return;
            }
            _ => return,
        };
        for (step, child) in children {
            if let Some(rule) = rule.child(&step) {
                self.quantities(&key.join(step), rule, child);
            }
        }
    }

    /// The schema's limits on a number hold for its spelling as a percentage too.
    fn percentage_range(&mut self, key: &Key, rule: Rule, number: f64) {
        let limit = |keyword| rule.get(keyword).and_then(Value::as_f64);
        if limit("minimum").is_some_and(|least| number < least)
            || limit("maximum").is_some_and(|most| number > most)
        {
            self.report(key, Code::Schema, out_of_range(key, rule, &number.into()));
        }
    }

    fn schema_fault(&mut self, error: &ValidationError<'_>) {
        let pointer = error.instance_path().to_string();
        let steps = pointer
            .split('/')
            .skip(1)
            .map(|step| step.replace("~1", "/").replace("~0", "~"));
        let key = Key(steps.collect());
        let (rule, value) = (
            Rule::at(&key).unwrap_or(Rule::top()),
            error.instance().as_ref(),
        );
        let problem = match error.kind() {
            Fault::AdditionalProperties { unexpected } => {
                for name in unexpected.iter().take(MOST_ERRORS) {
                    self.report_name(&key.join(name), unknown_key(&key, rule, name));
                }
                return;
            }
            Fault::PropertyNames { error } => {
                let method = self
                    .json
                    .pointer(&pointer)
                    .and_then(|factor| Method::deserialize(&factor["method"]).ok());
                if let (Some(name), Some(method)) = (error.instance().as_str(), method)
                    && rule.keys().contains(&name)
                {
                    let message = format!(
                        "`{name}` does not apply to the method `{}`",
                        keyword(method)
                    );
                    let help = format!(
                        "remove it; this method takes {}",
                        quoted_list(&method.keys())
                    );
                    self.report_name(&key.join(name), Problem::new(message, help));
                }
                return;
            }
            Fault::Required { property } => {
                return self.missing_key(&key, rule, property.as_str().unwrap_or_default(), value);
            }
            Fault::Type { .. } => match (kind_of(rule), value) {
                (Some(kind), Value::Number(_)) => {
                    return self.report(&key, Code::Unit, kind.missing_unit(&as_toml(value)));
                }
                (_, Value::Null) => Problem::new(
                    format!("`{key}` must be a finite number"),
                    like_example(&key),
                ),
                _ => Problem::new(
                    format!("`{key}` must be {}", wanted_type(rule)),
                    like_example(&key),
                ),
            },
            Fault::Enum { options } => {
                let options: Vec<&str> = options
                    .as_array()
                    .into_iter()
                    .flatten()
                    .filter_map(Value::as_str)
                    .collect();
                let typed = value.as_str().map_or_else(|| as_toml(value), str::to_owned);
                Problem::new(
                    format!("`{}` is not a choice for `{}`", excerpt(&typed), key.last()),
                    suggestion(&typed, &options),
                )
            }
            Fault::Minimum { .. }
            | Fault::Maximum { .. }
            | Fault::ExclusiveMinimum { .. }
            | Fault::ExclusiveMaximum { .. } => out_of_range(&key, rule, value),
            Fault::MinItems { limit } => Problem::new(
                format!("`{key}` needs at least {limit} entries"),
                like_example(&key),
            ),
            Fault::MaxItems { limit } => Problem::new(
                format!("`{key}` takes at most {limit} entries"),
                like_example(&key),
            ),
            Fault::Pattern { .. } => Problem::new(
                "a waiver needs a reason",
                "say why this warning is acceptable for this joint",
            ),
            _ => Problem::new(
                format!("`{key}` is not valid: {}", error.masked()),
                like_example(&key),
            ),
        };
        self.report(&key, Code::Schema, problem);
    }

    fn missing_key(&mut self, table: &Key, rule: Rule, name: &str, written: &Value) {
        let known = rule.keys();
        let mut unknown = written
            .as_object()
            .into_iter()
            .flatten()
            .filter(|(typed, _)| !known.contains(&typed.as_str()));
        if unknown.any(|(typed, _)| closest(typed, known.iter().copied()) == Some(name)) {
            return;
        }
        let key = table.join(name);
        let help = match (table.0.is_empty(), name) {
            (true, "format") => "add `format = 1` as the first line".to_owned(),
            (true, _) => format!("add a [{name}] table; `bondlife init` writes a complete example"),
            (false, _) => format!(
                "add `{}`. {}",
                example_line(&key),
                Rule::at(&key).map_or("", Rule::description)
            ),
        };
        self.report(
            &key,
            Code::Schema,
            Problem::new(format!("{} lacks `{name}`", table_name(table)), help),
        );
    }
}

fn kind_of(rule: Rule) -> Option<Kind> {
    Kind::deserialize(rule.get("x-quantity")?).ok()
}

fn table_name(table: &Key) -> String {
    if table.0.is_empty() {
        "the spec".to_owned()
    } else {
        format!("[{table}]")
    }
}

fn unknown_key(table: &Key, rule: Rule, name: &str) -> Problem {
    let help = match (closest(name, rule.keys()), Rule::top().home_of(name)) {
        (None, Some(home)) if home.is_empty() => {
            format!("move `{name}` to the top of the file, above the first [table]")
        }
        (None, Some(home)) => {
            format!(
                "`{name}` belongs in [{}]; the keys here are {}",
                home.join("."),
                quoted_list(&rule.keys())
            )
        }
        _ => suggestion(name, &rule.keys()),
    };
    Problem::new(
        format!("unknown key `{}` in {}", excerpt(name), table_name(table)),
        help,
    )
}

/// The example of the value, or of the nearest list or table around it.
fn like_example(key: &Key) -> String {
    let mut around = std::iter::successors(Some(key.clone()), Key::parent);
    let shown = around.find(|key| {
        key.last().parse::<usize>().is_err() && Rule::at(key).and_then(Rule::example).is_some()
    });
    format!(
        "write it like `{}`",
        example_line(shown.as_ref().unwrap_or(key))
    )
}

fn wanted_type(rule: Rule) -> String {
    let names = match rule.get("type") {
        Some(Value::Array(names)) => names.iter().collect(),
        other => Vec::from_iter(other),
    };
    let noun = |name: &&Value| match name.as_str() {
        Some("string") => "text in quotes",
        Some("number") => "a number without quotes",
        Some("integer") => "a whole number",
        Some("array") => "a list in [brackets]",
        Some("boolean") => "true or false",
        _ => "a table",
    };
    names.iter().map(noun).collect::<Vec<_>>().join(" or ")
}

fn out_of_range(key: &Key, rule: Rule, value: &Value) -> Problem {
    let words = [
        ("minimum", "at least"),
        ("exclusiveMinimum", "above"),
        ("maximum", "at most"),
        ("exclusiveMaximum", "below"),
    ];
    let phrase =
        |(keyword, word): &(&str, &str)| Some(format!("{word} {}", as_toml(rule.get(keyword)?)));
    let range: Vec<String> = words
        .chunks(2)
        .filter_map(|pair| pair.iter().find_map(phrase))
        .collect();
    let (number, shown) = (value.as_f64().unwrap_or_default(), as_toml(value));
    let help = match key.last() {
        _ if kind_of(rule).is_some() && number > 1.0 && number <= 100.0 => {
            format!("for a percentage, write \"{number} %\"")
        }
        "reliability" if number >= 1.0 => {
            "no design reaches certainty; give the share that must survive, such as 0.99999"
                .to_owned()
        }
        "reliability" => {
            "R is the share that survives; for the share that may fail, use `defect_rate`"
                .to_owned()
        }
        _ => like_example(key),
    };
    Problem::new(
        format!("`{key}` is {shown}, but must be {}", range.join(" and ")),
        help,
    )
}
