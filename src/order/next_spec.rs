//! The spec that reads an order's sheets: the first one, with its comments, and a table for each test.

use serde_json::Value as Json;
use toml_edit::{DocumentMut, Item, Table, TableLike, Value, value};

use super::test::Test;
use crate::diagnostic::{Code, Fallible, Key, diagnostic};
use crate::evaluate::needs::Needs;
use crate::files::paths;
use crate::spec::raw::FORMAT;

const SCHEMA_COMMENT: &str = "#:schema ";
/// Where a spec or a scenario names files. A `*` is any name.
const PATH_KEYS: [&str; 10] = [
    "include",
    "strength.data",
    "temperature.data",
    "factors.*.data",
    "factors.*.uptake",
    "bases.*.data",
    "bases.*.uptake",
    "life.*.data",
    "environment.loads.*.data",
    "environment.series.*.data",
];

/// `way_back` leads from the order's folder to that of the first spec.
pub fn next_spec(scenarios: &[Needs], tests: &[Test], way_back: &str) -> Fallible<String> {
    let first = scenarios
        .first()
        .and_then(|needs| needs.document.files.first())
        .map_or("", |file| &file.text);
    let first = match first
        .strip_prefix(SCHEMA_COMMENT)
        .and_then(|rest| rest.split_once('\n'))
    {
        Some((schema, rest)) if !schema.contains("://") => {
            format!("{SCHEMA_COMMENT}{}\n{rest}", rebased(schema, way_back))
        }
        _ => first.to_owned(),
    };
    let mut spec: DocumentMut = first.parse().map_err(|error: toml_edit::TomlError| {
        diagnostic!(Code::Schema, "spec-unreadable", cause = error.message())
    })?;
    for key in PATH_KEYS
        .into_iter()
        .flat_map(|key| [key.to_owned(), format!("scenarios.*.{key}")])
    {
        each_at(spec.as_item_mut(), &Key::of(&key).0, &|item| {
            rebase(item, way_back)
        });
    }
    // In an older format, a test that is still running would not fail the spec.
    match spec.get_mut("format").and_then(Item::as_value_mut) {
        Some(format) => replace(format, i64::from(FORMAT).into()),
        None => spec["format"] = value(i64::from(FORMAT)),
    }
    for test in tests {
        let is_like_first = |index: usize| {
            (&test.additions[index].key, &test.additions[index].table)
                == (&test.additions[0].key, &test.additions[0].table)
        };
        let is_shared =
            test.additions.len() == scenarios.len() && (0..test.additions.len()).all(is_like_first);
        for addition in test
            .additions
            .iter()
            .take(if is_shared { 1 } else { usize::MAX })
        {
            let scenario = addition
                .scenario
                .iter()
                .filter(|_| !is_shared)
                .flat_map(|name| ["scenarios", name]);
            let steps: Vec<&str> = scenario
                .chain(addition.key.0.iter().map(String::as_str))
                .collect();
            let mut table: Table = addition
                .table
                .iter()
                .map(|(name, json)| (name, in_toml(json)))
                .collect();
            table["data"] = value(&test.sheet);
            table.decor_mut().set_prefix("\n");
            table.set_position(Some(isize::MAX));
            insert(spec.as_table_mut(), &steps, table);
        }
    }
    Ok(spec.to_string())
}

fn each_at(item: &mut Item, steps: &[String], change: &dyn Fn(&mut Item)) {
    let Some((step, rest)) = steps.split_first() else {
        return change(item);
    };
    let entries = item
        .as_table_like_mut()
        .into_iter()
        .flat_map(TableLike::iter_mut);
    for (_, child) in entries.filter(|(name, _)| step == "*" || name.get() == step) {
        each_at(child, rest, change);
    }
}

/// A path, a table with a `file`, or a list of either.
fn rebase(item: &mut Item, way_back: &str) {
    match item {
        Item::Value(value) => rebase_value(value, way_back),
        Item::Table(table) => table
            .get_mut("file")
            .into_iter()
            .for_each(|file| rebase(file, way_back)),
        Item::ArrayOfTables(tables) => tables
            .iter_mut()
            .filter_map(|table| table.get_mut("file"))
            .for_each(|file| rebase(file, way_back)),
        Item::None => {}
    }
}

fn rebase_value(value: &mut Value, way_back: &str) {
    match value {
        Value::String(written) => {
            let path = rebased(written.value(), way_back);
            replace(value, path.into());
        }
        Value::Array(items) => items
            .iter_mut()
            .for_each(|item| rebase_value(item, way_back)),
        Value::InlineTable(table) => table
            .get_mut("file")
            .into_iter()
            .for_each(|file| rebase_value(file, way_back)),
        _ => {}
    }
}

fn rebased(written: &str, way_back: &str) -> String {
    paths::portable(&paths::tidy(
        &std::path::Path::new(way_back).join(paths::from_spec(written)),
    ))
}

/// Keeps the comment beside it.
fn replace(old: &mut Value, mut new: Value) {
    *new.decor_mut() = old.decor().clone();
    *old = new;
}

fn insert(parent: &mut dyn TableLike, steps: &[&str], table: Table) {
    match steps {
        [] => {}
        [name] => drop(parent.insert(name, Item::Table(table))),
        [step, rest @ ..] => {
            if !parent.contains_key(step) {
                let mut between = Table::new();
                between.set_implicit(true);
                parent.insert(step, Item::Table(between));
            }
            if let Some(child) = parent.get_mut(step).and_then(Item::as_table_like_mut) {
                insert(child, rest, table);
            }
        }
    }
}

fn in_toml(json: &Json) -> Value {
    match json {
        Json::Array(items) => items.iter().map(in_toml).collect(),
        Json::Object(entries) => entries
            .iter()
            .map(|(name, json)| (name, in_toml(json)))
            .collect(),
        Json::Number(number) => number.as_f64().unwrap_or_default().into(),
        other => other.as_str().unwrap_or_default().into(),
    }
}
