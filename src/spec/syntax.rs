//! Parses one TOML file into nodes.

use serde_json::Value;
use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::document::{Content, File, Node};
use crate::diagnostic::{Code, Diagnostic, Place};
use crate::files::limits;

const MOST_ERRORS: usize = 10;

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
    limits::exceeded(
        format!("{} levels of nesting", limits::NESTING),
        "remove the surplus brackets or dots",
    )
}

fn explain(file: &File, error: &toml::de::Error) -> Box<Diagnostic> {
    let place = Place::within(&file.name, &file.text, error.span().unwrap_or_default());
    if error.message().contains("recurs") {
        return too_deep().at(place);
    }
    let line = place.snippet.as_ref().map_or("", |snippet| &snippet.text);
    let code = line.split('#').next().unwrap_or(line);
    let value = code.split_once('=').map_or("", |(_, value)| value.trim());
    let help = match error.message() {
        _ if code.contains(['“', '”', '„', '‘', '’', '＂']) => {
            "use straight quotes: \"25 years\""
        }
        _ if code.contains(['\u{3000}', '\u{a0}', '＝', '［', '］']) => {
            "this line has a full-width or non-breaking character; retype its spaces, brackets and = sign"
        }
        _ if value.contains('\\') => {
            "write a Windows path with forward slashes, or in single quotes: 'data\\lab.csv'"
        }
        _ if code.starts_with(['<', '=', '>']) => "finish the merge: remove the conflict markers",
        message if message.contains("duplicate") => {
            "a key or a table may appear only once; merge the two"
        }
        _ if value.matches('"').count() % 2 == 1 => "close the text with a second quote",
        _ if value.contains(',')
            && value
                .chars()
                .all(|letter| letter.is_ascii_digit() || letter == ',') =>
        {
            "write a decimal point and no thousands separator: 0.067"
        }
        _ if !value.is_empty() && !value.contains(['"', '[', '{']) => {
            "put text, and numbers with units, in quotes: \"25 years\""
        }
        _ if !code.is_ascii() && !code.contains('"') => {
            "put a name with letters beyond A to Z in quotes: [factors.\"熱劣化\"]"
        }
        _ => {
            "a line is `key = value`, a `[table]` heading or a `# comment`; check its quotes and brackets"
        }
    };
    Diagnostic::new(
        Code::Syntax,
        format!("this is not valid TOML: {}", error.message()),
        help,
    )
    .at(place)
}

/// Fails with the span at which the nesting is too deep.
fn convert(
    value: &Spanned<DeValue<'_>>,
    file: usize,
    depth: usize,
) -> Result<Node, std::ops::Range<usize>> {
    if depth > limits::NESTING {
        return Err(value.span());
    }
    let content = match value.get_ref() {
        DeValue::String(text) => Content::Scalar(text.as_ref().into()),
        DeValue::Boolean(flag) => Content::Scalar((*flag).into()),
        DeValue::Datetime(moment) => Content::Scalar(moment.to_string().into()),
        DeValue::Float(float) => Content::Scalar(number(float.as_str().parse().ok())),
        DeValue::Integer(whole) => Content::Scalar(number(
            i128::from_str_radix(whole.as_str(), whole.radix())
                .ok()
                .map(|whole| whole as f64),
        )),
        DeValue::Array(items) => Content::Array(
            items
                .iter()
                .map(|item| convert(item, file, depth + 1))
                .collect::<Result<_, _>>()?,
        ),
        DeValue::Table(entries) => {
            let entries = entries.iter().map(|(name, entry)| {
                let node = convert(entry, file, depth + 1);
                node.map(|node| {
                    (
                        name.get_ref().to_string(),
                        Node {
                            key_span: name.span(),
                            ..node
                        },
                    )
                })
            });
            Content::Table(entries.collect::<Result<_, _>>()?)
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
        Some(whole) if whole.fract() == 0.0 && whole.abs() < 1e15 => (whole as i64).into(),
        other => other.into(),
    }
}
