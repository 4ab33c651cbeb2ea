//! What `inspect` prints.

use super::diagnostics;
use super::layout::{Row, bold, columns};
use crate::message::{Argument, Message, Separator, list, message};
use crate::report::phrases::NOTHING;
use crate::report::words::words;
use crate::spec::raw::Role;
use crate::table::inspect::{FileAccount, Kind, TableAccount};
use crate::text::one_line;

pub fn inspections(files: &[FileAccount]) -> String {
    let tables = files
        .iter()
        .flat_map(|file| file.tables.iter().map(|each| table(&file.path, each)));
    tables.collect::<Vec<_>>().join("\n")
}

fn table(path: &str, table: &TableAccount) -> String {
    let sheet = table
        .sheet
        .as_ref()
        .map(|title| message!("inspect-sheet", title).into());
    let range = table
        .range
        .as_ref()
        .map(|range| message!("inspect-range", range).into());
    let place = list(
        std::iter::once(Argument::from(path))
            .chain(sheet)
            .chain(range),
        Separator::Comma,
    );
    let heading = match table.kind {
        Some(kind) => message!(
            "inspect-heading",
            place,
            kind = name_of(kind),
            count = table.rows_used
        ),
        None => message!("inspect-unread", place),
    };
    let mut blocks = vec![bold(&one_line(&words(heading))) + "\n"];
    let sections = [
        roles(table),
        left_out(table),
        first_rows(table),
        groups(table),
    ];
    blocks.extend(
        sections
            .iter()
            .filter(|rows| rows.len() > 1)
            .map(|rows| columns(rows)),
    );
    blocks.extend(table.diagnostics.iter().map(diagnostics::diagnostic));
    if let Some(line) = &table.data {
        blocks.push(format!(
            "  {}\n  {}\n",
            words(message!("inspect-paste")),
            one_line(line)
        ));
    }
    blocks.join("\n")
}

fn name_of(kind: Kind) -> Message {
    match kind {
        Kind::Log => message!("inspect-kind-log"),
        Kind::Uptake => message!("inspect-kind-uptake"),
        Kind::Ageing => message!("inspect-kind-ageing"),
        Kind::Cycling => message!("inspect-kind-cycling"),
        Kind::Temperature => message!("inspect-kind-temperature"),
        Kind::Lives => message!("inspect-kind-lives"),
        Kind::Strength => message!("inspect-kind-strength"),
        Kind::Curve => message!("inspect-kind-curve"),
    }
}

fn headed(heading: Row, rows: impl Iterator<Item = Row>) -> Vec<Row> {
    std::iter::once(heading).chain(rows).collect()
}

fn roles(table: &TableAccount) -> Vec<Row> {
    let heading = [
        message!("inspect-column"),
        message!("inspect-role"),
        message!("inspect-unit"),
    ];
    let rows = table.columns.iter().map(|column| {
        let role = column
            .role
            .map_or_else(|| words(message!("inspect-no-role")), str::to_owned);
        vec![
            column.header.clone(),
            role,
            column.unit.clone().unwrap_or(NOTHING.to_owned()),
        ]
    });
    headed(heading.map(words).to_vec(), rows)
}

fn left_out(table: &TableAccount) -> Vec<Row> {
    let heading = [
        message!("inspect-left-out"),
        message!("inspect-count"),
        message!("inspect-lines"),
    ];
    let rows = table.rows_left_out.iter().map(|rows| {
        let lines = list(
            rows.lines.iter().map(|line| *line as usize),
            Separator::Comma,
        );
        vec![words(&rows.reason), words(rows.count), words(lines)]
    });
    headed(heading.map(words).to_vec(), rows)
}

fn with_unit(role: Role, table: &TableAccount) -> String {
    match table.units.get(&role) {
        Some(unit) if *unit != role.name() => format!("{} [{unit}]", role.name()),
        _ => role.name().to_owned(),
    }
}

fn shown(value: Option<f64>) -> String {
    value.map_or(NOTHING.to_owned(), words)
}

fn first_rows(table: &TableAccount) -> Vec<Row> {
    let roles = table.first_rows.iter().take(1).flat_map(|row| row.keys());
    let heading = std::iter::once(words(message!("inspect-first-rows")))
        .chain(roles.map(|role| with_unit(*role, table)));
    let rows = table.first_rows.iter().map(|row| {
        std::iter::once(String::new())
            .chain(row.values().copied().map(shown))
            .collect()
    });
    headed(heading.collect(), rows)
}

fn groups(table: &TableAccount) -> Vec<Row> {
    let Some(result) = table.result else {
        return Vec::new();
    };
    let roles: Vec<Role> = Role::all()
        .filter(|role| {
            table
                .groups
                .iter()
                .any(|group| group.conditions.contains_key(role))
        })
        .collect();
    let mut heading: Row = roles.iter().map(|role| with_unit(*role, table)).collect();
    heading.extend(
        [
            message!("inspect-count"),
            message!("inspect-mean", of = with_unit(result, table)),
        ]
        .map(words),
    );
    let rows = table.groups.iter().map(|group| {
        let levels = roles
            .iter()
            .map(|role| shown(group.conditions.get(role).copied()));
        levels
            .chain([words(group.count), words(group.mean)])
            .collect()
    });
    headed(heading, rows)
}
