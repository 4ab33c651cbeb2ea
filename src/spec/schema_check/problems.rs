//! Turns each kind of schema fault into a finding that an engineer can act on.

use serde_json::Value;

use crate::diagnostic::{Key, Problem, problem};
use crate::message::{Message, Separator, list, message, quoted, suggestion};
use crate::spec::raw::Method;
use crate::spec::schema::{Rule, as_toml, example_line};
use crate::text::{closest, excerpt, keyword};

pub fn unknown_key(table: &Key, rule: Rule, name: &str) -> Problem {
    let known = rule.keys();
    let is_slip = closest(name, known.iter().copied()).is_some();
    let help = match Rule::top().home_of(name) {
        Some(home) if !is_slip && home.is_empty() => message!("key-belongs-at-top", name),
        Some(home) if !is_slip => message!(
            "key-belongs-in-table",
            name,
            home = home.join("."),
            keys = quoted(&known)
        ),
        _ => suggestion(name, &known),
    };
    let name = excerpt(name);
    if table.is_top() {
        Problem::new(message!("unknown-key-in-spec", name), help)
    } else {
        Problem::new(message!("unknown-key-in-table", name, table), help)
    }
}

pub fn key_of_other_method(name: &str, method: Method) -> Problem {
    problem!(
        "key-of-other-method",
        name,
        method = keyword(method),
        keys = quoted(method.keys())
    )
}

pub fn missing_key(table: &Key, name: &str) -> Problem {
    if table.is_top() {
        return match name {
            "format" => problem!("spec-lacks-format"),
            _ => problem!("spec-lacks-table", name),
        };
    }
    let key = table.join(name);
    let description = Rule::at(&key).map_or("", Rule::description);
    problem!(
        "spec-table-lacks-key",
        table,
        name,
        line = example_line(&key),
        description
    )
}

pub fn wrong_type(key: &Key, rule: Rule, value: &Value) -> Problem {
    let fault = if value.is_null() {
        message!("value-not-finite", key)
    } else {
        message!(
            "value-of-wrong-type",
            key,
            types = list(wanted_types(rule), Separator::Or)
        )
    };
    with_example(key, fault)
}

pub fn with_example(key: &Key, fault: Message) -> Problem {
    Problem::new(fault, like_example(key))
}

pub fn not_a_choice(key: &Key, value: &Value, choices: &[Value]) -> Problem {
    let choices: Vec<&str> = choices.iter().filter_map(Value::as_str).collect();
    let typed = value.as_str().map_or_else(|| as_toml(value), str::to_owned);
    Problem::new(
        message!(
            "value-not-a-choice",
            typed = excerpt(&typed),
            name = key.last()
        ),
        suggestion(&typed, &choices),
    )
}

fn wanted_types(rule: Rule) -> impl Iterator<Item = Message> {
    let names = match rule.get("type") {
        Some(Value::Array(names)) => names.iter().collect(),
        other => Vec::from_iter(other),
    };
    names.into_iter().map(|name| match name.as_str() {
        Some("string") => message!("type-text"),
        Some("number") => message!("type-number"),
        Some("integer") => message!("type-whole-number"),
        Some("array") => message!("type-list"),
        Some("boolean") => message!("type-flag"),
        _ => message!("type-table"),
    })
}

pub fn out_of_range(key: &Key, rule: Rule, value: &Value) -> Problem {
    let written = as_toml(value);
    let fault = match (lower_limit(rule), upper_limit(rule)) {
        (Some(lower), Some(upper)) => message!("value-outside-limits", key, written, lower, upper),
        (lower, upper) => message!(
            "value-beyond-limit",
            key,
            written,
            limit = list(lower.or(upper), Separator::Comma)
        ),
    };
    let number = value.as_f64().unwrap_or_default();
    let looks_like_percent = rule.quantity().is_some() && number > 1.0 && number <= 100.0;
    let help = if looks_like_percent {
        message!("write-as-percentage", example = format!("\"{number} %\""))
    } else if key.last() != "reliability" {
        like_example(key)
    } else if number >= 1.0 {
        message!("reliability-is-never-certain")
    } else {
        message!("reliability-is-not-defect-rate")
    };
    Problem::new(fault, help)
}

fn lower_limit(rule: Rule) -> Option<Message> {
    if let Some(limit) = rule.get("minimum") {
        return Some(message!("limit-at-least", limit = as_toml(limit)));
    }
    let limit = rule.get("exclusiveMinimum")?;
    Some(message!("limit-above", limit = as_toml(limit)))
}

fn upper_limit(rule: Rule) -> Option<Message> {
    if let Some(limit) = rule.get("maximum") {
        return Some(message!("limit-at-most", limit = as_toml(limit)));
    }
    let limit = rule.get("exclusiveMaximum")?;
    Some(message!("limit-below", limit = as_toml(limit)))
}

/// The example of the value, or of the nearest list or table around it.
fn like_example(key: &Key) -> Message {
    let has_example = |key: &Key| {
        let is_list_item = key.last().parse::<usize>().is_ok();
        !is_list_item && Rule::at(key).and_then(Rule::example).is_some()
    };
    let nearest = std::iter::successors(Some(key.clone()), Key::parent).find(has_example);
    message!(
        "write-like-example",
        line = example_line(nearest.as_ref().unwrap_or(key))
    )
}
