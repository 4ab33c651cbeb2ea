//! Finds the tables of a file, by reading it as the data of each kind of test.

use std::path::Path;

use super::account::{ColumnAccount, FileAccount, Kind, TableAccount};
use super::trial::{TRIALS, Trial, is_likely};
use crate::diagnostic::{Code, Diagnostic, Fallible, Key, Place, diagnostic};
use crate::files::{Files, decode, limits};
use crate::spec::raw::{DataTable, Role, Take};
use crate::table::columns::Table;
use crate::table::grid::{self, Row, Sheet, column_letters, looks_numeric};
use crate::table::lexicon::{self, Header};
use crate::table::read::{read_file, read_sheet};
use crate::table::{layout, tidy};
use crate::units::Dimension;

const MOST_TABLES_ON_A_SHEET: usize = 20;
const MOST_SEARCHED_COLUMNS: usize = 500;

pub fn inspect(files: &dyn Files, path: &Path) -> FileAccount {
    let name = files.name(path);
    let found = files
        .read(path, &name, limits::DATA_BYTES)
        .and_then(|bytes| {
            Search {
                bytes: &bytes,
                name: &name,
                key: Key::of("data"),
            }
            .tables()
        });
    let tables = found.unwrap_or_else(|fault| {
        vec![TableAccount {
            diagnostics: vec![*fault],
            ..TableAccount::default()
        }]
    });
    FileAccount { path: name, tables }
}

struct Search<'a> {
    bytes: &'a [u8],
    name: &'a str,
    key: Key,
}

/// Where on a file to look.
#[derive(Clone, Copy)]
struct Spot<'a> {
    /// `None` for a text.
    sheet: Option<&'a Sheet<'a>>,
    options: &'a DataTable,
}

impl Search<'_> {
    fn tables(&self) -> Fallible<Vec<TableAccount>> {
        let mut options = DataTable {
            file: Some(self.name.to_owned()),
            ..DataTable::default()
        };
        let request = TRIALS[0].request(&options, &self.key);
        let mut tables = Vec::new();
        if grid::is_workbook(self.bytes) {
            let sheets = grid::workbook_sheets(self.bytes, self.name, request)?;
            for sheet in &sheets {
                options.sheet = if sheets.len() > 1 {
                    sheet.title().map(str::to_owned)
                } else {
                    None
                };
                tables.extend(self.on_sheet(
                    Spot {
                        sheet: Some(sheet),
                        options: &options,
                    },
                    &sheet.top_rows()?,
                ));
            }
        } else {
            let encodings = grid::encodings(self.bytes, request)?;
            let encoding = encodings.into_iter().next().unwrap_or(encoding_rs::UTF_8);
            let text = decode::text(self.bytes, encoding)?;
            let rows = layout::choose_separator(&text, self.name, encoding, request)?.top_rows()?;
            tables = self.on_sheet(
                Spot {
                    sheet: None,
                    options: &options,
                },
                &rows,
            );
        }
        if tables.is_empty() {
            return Err(
                diagnostic!(Code::Data, "inspect-no-table", file = self.name)
                    .at(Place::file(self.name)),
            );
        }
        Ok(tables)
    }

    /// The tables side by side, if several can be read; or else the sheet as one.
    fn on_sheet(&self, spot: Spot<'_>, rows: &[Row]) -> Vec<TableAccount> {
        let strips = strips(rows);
        if strips.len() > 1 {
            let each: Vec<Vec<TableAccount>> = strips
                .iter()
                .map(|(left, right)| {
                    self.downwards(spot, &column_letters(*left), &column_letters(*right))
                })
                .collect();
            if each
                .iter()
                .filter(|tables| tables.iter().any(|table| table.kind.is_some()))
                .count()
                > 1
            {
                return each.into_iter().flatten().collect();
            }
        }
        let mut tables = self.downwards(spot, "", "");
        if tables.is_empty() && rows.iter().any(Row::has_numbers) {
            tables.push(self.unread(spot, rows));
        }
        tables
    }

    /// The tables between two columns, one below the other.
    fn downwards(&self, spot: Spot<'_>, left: &str, right: &str) -> Vec<TableAccount> {
        let mut tables = Vec::new();
        let mut range = (!left.is_empty()).then(|| format!("{left}:{right}"));
        while tables.len() < MOST_TABLES_ON_A_SHEET {
            let mut options = DataTable {
                range,
                ..spot.options.clone()
            };
            let Some((trial, table, result)) = self.best(Spot {
                options: &options,
                ..spot
            }) else {
                break;
            };
            options.take = (trial.kind == Kind::Curve).then_some(Take::Peak);
            tables.push(TableAccount::of(&table, trial.kind, result, &options));
            let Some(line) = table.next_table else {
                break;
            };
            range = Some(format!(
                "{left}{line}:{right}{}",
                if right.is_empty() {
                    limits::LOG_ROWS.to_string()
                } else {
                    String::new()
                }
            ));
        }
        tables
    }

    /// The trial that reads the topmost table, and gives the most columns a role.
    fn best(&self, spot: Spot<'_>) -> Option<(&'static Trial, Table, Role)> {
        let mut read = Vec::new();
        let mut is_curve = false;
        for trial in &TRIALS {
            match self.attempt(spot, trial) {
                Ok(table) if trial.kind == Kind::Curve && !is_curve && !table.has_curve_axis => {}
                Ok(table) if is_likely(trial.kind, &table) => read.push((trial, table)),
                Ok(_) => {}
                Err(fault) => is_curve |= fault.message.id == "table-is-a-curve",
            }
        }
        let score = |(trial, table): &(&Trial, Table)| {
            let first_line = match trial.kind {
                Kind::Curve if is_curve => 0,
                Kind::Curve => u32::MAX,
                _ => table.header_line,
            };
            let roles = table
                .columns
                .keys()
                .filter(|role| {
                    !matches!(
                        role,
                        Role::TimeUpper
                            | Role::CyclesUpper
                            | Role::Batch
                            | Role::FailureMode
                            | Role::Cohesive
                    )
                })
                .count();
            (
                std::cmp::Reverse(first_line),
                roles + table.reading.columns.len(),
            )
        };
        let (trial, table) = read.into_iter().rev().max_by_key(score)?;
        let result = [
            Role::Strength,
            Role::Uptake,
            Role::Time,
            Role::Cycles,
            Role::Temperature,
        ]
        .into_iter()
        .find(|role| table.has(*role))?;
        Some((trial, table, result))
    }

    fn attempt(&self, spot: Spot<'_>, trial: &Trial) -> Fallible<Table> {
        let request = trial.request(spot.options, &self.key);
        let read = match spot.sheet {
            Some(sheet) => read_sheet(sheet, request),
            None => read_file(self.bytes.to_vec(), self.name, request),
        };
        let first = |faults: Vec<Diagnostic>| {
            faults
                .into_iter()
                .next()
                .map_or_else(|| diagnostic!(Code::Data, "table-unreadable"), Box::new)
        };
        let mut table = read.map_err(first)?;
        if trial.kind == Kind::Curve {
            tidy::keep_peak(&mut table);
        }
        tidy::tidy(&mut table, request, false)?;
        Ok(table)
    }

    /// With the fault of the trial that got furthest: past finding its columns, if any did.
    fn unread(&self, spot: Spot<'_>, rows: &[Row]) -> TableAccount {
        let faults = TRIALS
            .iter()
            .filter_map(|trial| Some((trial, self.attempt(spot, trial).err()?)));
        let rank = |(trial, _): &(&Trial, Box<Diagnostic>)| {
            let has_columns = layout::has_columns(rows, trial.request(spot.options, &self.key));
            (
                has_columns,
                has_columns && trial.required.len() > 1,
                has_columns && trial.kind == Kind::Lives,
                trial.kind == Kind::Strength,
            )
        };
        let found = faults.max_by_key(rank);
        let heading = found.as_ref().and_then(|(trial, _)| {
            layout::find_heading(rows, trial.request(spot.options, &self.key))
        });
        let headers = heading
            .into_iter()
            .flat_map(|heading| heading.headers)
            .filter(|header| !header.text.is_empty());
        let column = |header: Header| ColumnAccount {
            role: lexicon::usual_role(&header).map(Role::name),
            unit: header.unit(Dimension::ALL).map(|unit| unit.spelling),
            header: header.text,
        };
        TableAccount {
            sheet: spot.sheet.and_then(Sheet::title).map(str::to_owned),
            columns: headers.map(column).collect(),
            diagnostics: Vec::from_iter(found.map(|(_, fault)| *fault)),
            ..TableAccount::default()
        }
    }
}

/// The first and the last column of each run of columns between empty ones.
fn strips(rows: &[Row]) -> Vec<(usize, usize)> {
    let with_values = || rows.iter().filter(|row| row.cells().any(looks_numeric));
    let width = with_values().map(Row::width).max().unwrap_or_default();
    let is_filled = |index: &usize| {
        rows.iter()
            .any(|row| row.filled().nth(1).is_some() && !row.cell(*index).is_empty())
    };
    let filled: Vec<usize> = (0..width.min(MOST_SEARCHED_COLUMNS))
        .filter(is_filled)
        .collect();
    let runs = filled.chunk_by(|a, b| a + 1 == *b);
    runs.map(|run| (run[0], run[run.len() - 1]))
        .take(MOST_TABLES_ON_A_SHEET)
        .collect()
}
