//! What `inspect` says of a file.

use std::collections::BTreeMap;

use serde::Serialize;

use crate::diagnostic::Diagnostic;
use crate::spec::raw::{DataTable, Role, Take};

use crate::table::columns::Table;
use crate::table::reading::LeftOut;

const SHOWN_ROWS: usize = 5;
const MOST_GROUPS: usize = 60;

#[derive(Debug, Serialize)]
pub struct FileAccount {
    pub path: String,
    pub tables: Vec<TableAccount>,
}

/// What a table could be the data of.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Kind {
    Log,
    Uptake,
    Ageing,
    Cycling,
    Temperature,
    Lives,
    Strength,
    Curve,
}

#[derive(Debug, Default, Serialize)]
pub struct TableAccount {
    pub sheet: Option<String>,
    pub range: Option<String>,
    /// Null where it could not be read.
    pub kind: Option<Kind>,
    pub columns: Vec<ColumnAccount>,
    pub rows_used: usize,
    pub rows_left_out: Vec<LeftOut>,
    /// Those of the values below, by role.
    pub units: BTreeMap<Role, &'static str>,
    pub first_rows: Vec<BTreeMap<Role, Option<f64>>>,
    /// The role whose means the groups give.
    pub result: Option<Role>,
    /// Empty where there are very many.
    pub groups: Vec<Group>,
    /// The line for a spec.
    pub data: Option<String>,
    pub diagnostics: Vec<Diagnostic>,
}

#[derive(Debug, Serialize)]
pub struct ColumnAccount {
    pub header: String,
    pub role: Option<&'static str>,
    pub unit: Option<String>,
}

/// The rows of one condition.
#[derive(Debug, Serialize)]
pub struct Group {
    pub conditions: BTreeMap<Role, f64>,
    pub count: usize,
    pub mean: f64,
}

impl TableAccount {
    pub(super) fn of(table: &Table, kind: Kind, result: Role, options: &DataTable) -> Self {
        let reading = &table.reading;
        let used = reading.columns.iter().map(|column| ColumnAccount {
            header: column.header.clone(),
            role: Some(column.role),
            unit: column.unit.clone(),
        });
        let unused = reading.unused_columns.iter().map(|header| ColumnAccount {
            header: header.clone(),
            role: None,
            unit: None,
        });
        let mut columns: Vec<(ColumnAccount, &usize)> =
            used.chain(unused).zip(&reading.places).collect();
        columns.sort_by_key(|(_, place)| **place);
        let shown = || {
            table
                .columns
                .keys()
                .copied()
                .filter(|role| *role != Role::Batch && *role != Role::Timestamp)
        };
        let unit = |role: Role| {
            let of = match role {
                Role::TimeUpper => Role::Time,
                Role::CyclesUpper => Role::Cycles,
                other => other,
            };
            let symbol = table.dimensions.get(&of)?.symbol();
            (role != Role::Count).then_some((role, symbol))
        };
        let row = |row| {
            shown()
                .map(|role| {
                    (
                        role,
                        table.value(role, row).filter(|value| value.is_finite()),
                    )
                })
                .collect()
        };
        Self {
            sheet: reading.sheet.clone(),
            range: options.range.clone(),
            kind: Some(kind),
            columns: columns.into_iter().map(|(column, _)| column).collect(),
            rows_used: reading.rows_used,
            rows_left_out: reading.rows_left_out.clone(),
            units: shown().filter_map(unit).collect(),
            first_rows: (0..table.len().min(SHOWN_ROWS)).map(row).collect(),
            result: Some(result),
            groups: groups(table, result, kind),
            data: Some(data_line(options, kind)),
            diagnostics: table.warnings.clone(),
        }
    }
}

fn groups(table: &Table, result: Role, kind: Kind) -> Vec<Group> {
    let is_condition = |role: &Role| *role != result && kind != Kind::Log;
    let conditions = |row| {
        Role::CONDITIONS
            .into_iter()
            .filter(is_condition)
            .filter_map(move |role| Some((role, table.value(role, row)?)))
    };
    let mut groups: Vec<Group> = Vec::new();
    for (row, value) in table.column(result).iter().enumerate() {
        let is_own = |group: &Group| {
            group
                .conditions
                .iter()
                .map(|(role, level)| (*role, *level))
                .eq(conditions(row))
        };
        let index = groups.iter().position(is_own).unwrap_or(groups.len());
        if index == MOST_GROUPS {
            return Vec::new();
        }
        if index == groups.len() {
            groups.push(Group {
                conditions: conditions(row).collect(),
                count: 0,
                mean: 0.0,
            });
        }
        let group = &mut groups[index];
        let count = table.value(Role::Count, row).unwrap_or(1.0);
        group.count = group.count.saturating_add(count as usize);
        group.mean += (value - group.mean) * count / group.count.max(1) as f64;
    }
    groups
}

fn data_line(options: &DataTable, kind: Kind) -> String {
    let key = if kind == Kind::Uptake {
        "uptake"
    } else {
        "data"
    };
    let text = |value: &String| toml::Value::from(value.as_str()).to_string();
    let file = options.file.as_ref().map(text).unwrap_or_default();
    let take = options.take.map(|Take::Peak| "peak".to_owned());
    let settings = [
        ("sheet", &options.sheet),
        ("range", &options.range),
        ("take", &take),
    ];
    let settings: Vec<String> = settings
        .iter()
        .filter_map(|(name, value)| Some(format!(", {name} = {}", text(value.as_ref()?))))
        .collect();
    if settings.is_empty() {
        format!("{key} = {file}")
    } else {
        format!("{key} = {{ file = {file}{} }}", settings.concat())
    }
}
