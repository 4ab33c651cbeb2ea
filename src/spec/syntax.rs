//! Parses one TOML file into nodes.

use std::collections::BTreeMap;
use std::ops::Range;

use serde_json::Value;
use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::document::{Content, File, Node};
use crate::diagnostic::{Code, Diagnostic, Place, Problem, diagnostic};
use crate::files::limits;
use crate::message::{Message, message};

const MOST_ERRORS: usize = 10;
/// Below this, an f64 holds every whole number exactly.
const LARGEST_INTEGER: f64 = 1e15;

/// `index` is the file's position in its document.
pub fn parse(file: &File, index: usize) -> Result<Node, Vec<Diagnostic>> {
    let (table, errors) = DeTable::parse_recoverable(&file.text);
    let mut found: Vec<Diagnostic> = errors
        .iter()
        .take(10 * MOST_ERRORS)
        .map(|error| *explain(file, error))
        .collect();
    // One slip upsets the rest of its line.
    found.sort_by_key(|diagnostic| diagnostic.place.line);
    found.dedup_by_key(|diagnostic| diagnostic.place.line);
    found.truncate(MOST_ERRORS);
    if !found.is_empty() {
        return Err(found);
    }
    let top = Spanned::new(0..0, DeValue::Table(table.into_inner()));
    convert(&top, index, 0)
        .map_err(|span| vec![*too_deep().at(Place::within(&file.name, &file.text, span))])
}

fn too_deep() -> Box<Diagnostic> {
    diagnostic!(Code::Limit, "nesting-too-deep", levels = limits::NESTING)
}

/// The parser's errors have no kinds, so its own text must tell them apart.
fn explain(file: &File, error: &toml::de::Error) -> Box<Diagnostic> {
    let place = Place::within(&file.name, &file.text, error.span().unwrap_or_default());
    let cause = error.message();
    if cause.contains("recurs") {
        return too_deep().at(place);
    }
    let line = place.snippet.as_ref().map_or("", |snippet| &snippet.text);
    let help = likely_fix(line, cause.contains("duplicate"));
    Problem::new(message!("toml-invalid", cause), help)
        .coded(Code::Syntax)
        .at(place)
}

fn likely_fix(line: &str, is_duplicate: bool) -> Message {
    let statement = line.split('#').next().unwrap_or(line);
    let value = statement
        .split_once('=')
        .map_or("", |(_, value)| value.trim());
    let is_number_with_comma = value.contains(',')
        && value
            .chars()
            .all(|letter| letter.is_ascii_digit() || letter == ',');
    if statement.contains(['“', '”', '„', '‘', '’', '＂']) {
        message!("toml-use-straight-quotes")
    } else if statement.contains(['\u{3000}', '\u{a0}', '＝', '［', '］']) {
        message!("toml-retype-wide-characters")
    } else if value.contains('\\') {
        message!("toml-use-forward-slashes")
    } else if statement.starts_with(['<', '=', '>']) {
        message!("toml-finish-merge")
    } else if is_duplicate {
        message!("toml-merge-duplicates")
    } else if value.matches('"').count() % 2 == 1 {
        message!("toml-close-quote")
    } else if is_number_with_comma {
        message!("toml-use-decimal-point")
    } else if !value.is_empty() && !value.contains(['"', '[', '{']) {
        message!("toml-quote-text")
    } else if !statement.is_ascii() && !statement.contains('"') {
        message!("toml-quote-name")
    } else {
        message!("toml-check-line")
    }
}

/// Fails with the span at which the nesting is too deep.
fn convert(value: &Spanned<DeValue<'_>>, file: usize, depth: usize) -> Result<Node, Range<usize>> {
    if depth > limits::NESTING {
        return Err(value.span());
    }
    let content = match value.get_ref() {
        DeValue::String(text) => Content::Scalar(text.as_ref().into()),
        DeValue::Boolean(flag) => Content::Scalar((*flag).into()),
        DeValue::Datetime(moment) => Content::Scalar(moment.to_string().into()),
        DeValue::Float(float) => Content::Scalar(number(float.as_str().parse().ok())),
        DeValue::Integer(integer) => {
            let whole = i128::from_str_radix(integer.as_str(), integer.radix()).ok();
            Content::Scalar(number(whole.map(|whole| whole as f64)))
        }
        DeValue::Array(items) => Content::Array(
            items
                .iter()
                .map(|item| convert(item, file, depth + 1))
                .collect::<Result<_, _>>()?,
        ),
        DeValue::Table(entries) => {
            let mut nodes = BTreeMap::new();
            for (name, entry) in entries {
                let mut node = convert(entry, file, depth + 1)?;
                node.key_span = name.span();
                nodes.insert(name.get_ref().to_string(), node);
            }
            Content::Table(nodes)
        }
    };
    Ok(Node {
        file,
        key_span: value.span(),
        span: value.span(),
        content,
    })
}

/// Whole numbers become integers, as the schema sees them. `nan` and `inf` become null, which no key takes.
fn number(value: Option<f64>) -> Value {
    match value {
        Some(whole) if whole.fract() == 0.0 && whole.abs() < LARGEST_INTEGER => {
            (whole as i64).into()
        }
        other => other.into(),
    }
}
