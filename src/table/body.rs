//! Reads the rows beneath a header.

use std::collections::BTreeMap;
use std::ops::ControlFlow;

use super::binding::{self, Binding};
use super::cell::{CellReader, Value};
use super::layout::Layout;
use super::rows::{Omission, Rows};
use super::screen::Screen;
use super::sheet::{Row, Sheet};
use super::status::{self, StatusReader};
use super::survey::{each_body_row, survey};
use super::timestamp::{self, Stamp};
use super::{Content, Request, fault, weather};
use crate::diagnostic::{Code, Diagnostic, Fallible};
use crate::files::limits;
use crate::spec::Role;
use crate::text::{excerpt, folded};

const MOST_FAULTS: usize = 10;

pub fn read(
    sheet: &Sheet<'_>,
    layout: &Layout,
    request: Request<'_>,
) -> Result<Rows, Vec<Diagnostic>> {
    let mut reader = Reader::new(sheet, layout, request).map_err(|diagnostic| vec![*diagnostic])?;
    let mut faults: Vec<Diagnostic> = Vec::new();
    let visited = each_body_row(sheet, layout, |row| {
        let Err(diagnostic) = reader.take(row) else {
            return ControlFlow::Continue(());
        };
        let is_final = diagnostic.code != Code::Data;
        if faults
            .iter()
            .all(|earlier| earlier.message != diagnostic.message)
        {
            faults.push(*diagnostic);
        }
        reader.faulty_rows += 1;
        if is_final || reader.faulty_rows >= MOST_FAULTS {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        }
    });
    faults.extend(visited.err().map(|diagnostic| *diagnostic));
    if faults.is_empty() {
        faults.extend(reader.screen.finish());
    }
    if faults.is_empty() {
        Ok(reader.rows)
    } else {
        Err(faults)
    }
}

struct Reader<'a> {
    sheet: &'a Sheet<'a>,
    layout: &'a Layout,
    request: Request<'a>,
    /// The columns of numbers, with any time or cycles first.
    numeric: Vec<&'a Binding>,
    cells: CellReader<'a>,
    status: Option<StatusReader<'a>>,
    screen: Screen<'a>,
    batches: BTreeMap<String, usize>,
    rows_seen: usize,
    faulty_rows: usize,
    values: Vec<(Role, Option<Value>)>,
    rows: Rows,
}

impl<'a> Reader<'a> {
    fn new(sheet: &'a Sheet<'a>, layout: &'a Layout, request: Request<'a>) -> Fallible<Self> {
        let found = survey(sheet, layout, request)?;
        let mark = found.decimals.decide(sheet, request)?;
        // A logger without a humidity probe still writes the column.
        let is_used = |binding: &&Binding| binding.role != Role::Humidity || found.has_humidity;
        let bindings: Vec<&Binding> = layout.bindings.iter().filter(is_used).collect();
        let mut numeric: Vec<&Binding> = bindings
            .iter()
            .copied()
            .filter(|binding| !binding::dimensions(binding.role).is_empty())
            .collect();
        numeric.sort_by_key(|binding| !matches!(binding.role, Role::Time | Role::Cycles));
        Ok(Self {
            sheet,
            layout,
            request,
            numeric,
            cells: CellReader {
                mark,
                request,
                reserved: layout.weather.map_or(&[], weather::Format::reserved),
            },
            status: layout
                .binding(Role::Status)
                .map(|binding| StatusReader::new(request, binding, &found.status_words)),
            screen: Screen::new(sheet, layout, request, found.labels)?,
            batches: BTreeMap::new(),
            rows_seen: 0,
            faulty_rows: 0,
            values: Vec::new(),
            rows: Rows::new(sheet, layout, &bindings, mark, request),
        })
    }

    fn take(&mut self, row: &Row) -> Fallible<()> {
        self.count(row)?;
        let omission = match self.screen.omission(row, &self.cells)? {
            None => self.record(row)?,
            screened => screened,
        };
        if let Some(omission) = omission {
            self.rows.omit(omission, row.line);
        }
        Ok(())
    }

    fn count(&mut self, row: &Row) -> Fallible<()> {
        let most = if matches!(self.request.content, Content::Specimens | Content::Lives) {
            limits::SPECIMEN_ROWS
        } else {
            limits::LOG_ROWS
        };
        self.rows_seen += 1;
        match self.rows_seen > most {
            true => Err(self.sheet.locate(
                limits::exceeded(
                    format!("{most} rows"),
                    "thin a log out, or merge equal lives with a `count` column",
                ),
                row,
                None,
            )),
            false => Ok(()),
        }
    }

    fn record(&mut self, row: &Row) -> Fallible<Option<Omission>> {
        let is_control = self.read_numbers(row)?;
        let life = match self.request.content {
            Content::Lives => Some(self.life(row)?),
            _ => None,
        };
        let is_needed = |role: Role| match role {
            Role::Time | Role::TimeUpper | Role::Cycles | Role::CyclesUpper if life.is_some() => {
                false
            }
            Role::Temperature | Role::Humidity | Role::Swing if is_control => false,
            // Beside initial strengths, conditions are only looked at.
            _ => self.request.required != [Role::Strength] || role == Role::Strength,
        };
        let mut lacking = self
            .values
            .iter()
            .filter(|(role, value)| value.is_none() && is_needed(*role))
            .map(|(role, _)| *role)
            .peekable();
        if life == Some(None) || lacking.peek().is_some() {
            self.rows.lacking.extend(lacking);
            return Ok(Some(Omission::Incomplete));
        }
        if !self.layout.timestamp.is_empty() {
            let Some(stamp) = self.stamp(row)? else {
                return Ok(Some(Omission::Incomplete));
            };
            self.rows.stamps.push(stamp);
        }
        let batch = self.layout.binding(Role::Batch).map(|binding| {
            let (name, names) = (row.cell(binding.index), &mut self.rows.table.batches);
            *self.batches.entry(folded(name)).or_insert_with(|| {
                names.push(name.to_owned());
                names.len() - 1
            })
        });
        self.rows
            .push(row, &self.values, life.flatten(), batch)
            .map_err(|diagnostic| self.sheet.locate(diagnostic, row, None))?;
        Ok(None)
    }

    /// Fills `values`, and says whether the row is a control.
    fn read_numbers(&mut self, row: &Row) -> Fallible<bool> {
        self.values.clear();
        let mut is_control = false;
        for binding in &self.numeric {
            let is_optional = !self.request.required.contains(&binding.role)
                && self.request.required == [Role::Strength];
            let is_measured = matches!(binding.role, Role::Strength | Role::Uptake)
                || (self.request.content == Content::Lives
                    && matches!(binding.role, Role::Time | Role::Cycles));
            let value = match self.cells.read(row, binding) {
                // A merged cell is one measurement, however many rows it spans.
                _ if is_measured && row.merged.contains(&binding.index) => None,
                // A control's "RT" or "none" is not a test condition.
                _ if is_control
                    && matches!(
                        binding.role,
                        Role::Temperature | Role::Humidity | Role::Swing
                    ) =>
                {
                    None
                }
                Err(_) if is_optional => None,
                Err(diagnostic) if diagnostic.code == Code::Unit => {
                    return Err(self.sheet.locate(
                        diagnostic,
                        &self.layout.heading.row,
                        Some(binding.index),
                    ));
                }
                Err(diagnostic) => {
                    return Err(self.sheet.locate(diagnostic, row, Some(binding.index)));
                }
                Ok(value) => value,
            };
            let is_age = matches!(binding.role, Role::Time | Role::Cycles)
                && self.request.content == Content::Specimens;
            is_control |= is_age && value.is_some_and(|value| value.number == 0.0);
            self.values.push((binding.role, value));
        }
        Ok(is_control)
    }

    fn life(&mut self, row: &Row) -> Fallible<Option<(f64, f64)>> {
        let column = |roles: [Role; 2]| {
            self.values
                .iter()
                .find(|(role, _)| roles.contains(role))
                .map(|(_, value)| *value)
        };
        let (lower, upper) = (
            column([Role::Time, Role::Cycles]).flatten(),
            column([Role::TimeUpper, Role::CyclesUpper]),
        );
        let index = self
            .layout
            .binding(Role::Status)
            .map(|binding| binding.index);
        let status = self
            .status
            .as_mut()
            .map(|reader| reader.read(row))
            .transpose()
            .map_err(|diagnostic| self.sheet.locate(diagnostic, row, index))?;
        let is_signed = lower.is_some_and(|value| value.side != super::cell::Side::Exact);
        // Where blanks stand for failures, the sign is the more deliberate mark.
        let is_blank = index.is_some_and(|index| row.cell(index).is_empty());
        match status {
            Some(None) if !is_signed => Ok(None),
            _ => status::life_limits(
                lower,
                upper,
                status.flatten().filter(|_| !(is_signed && is_blank)),
            )
            .map_err(|diagnostic| self.sheet.locate(diagnostic, row, None)),
        }
    }

    fn stamp(&self, row: &Row) -> Fallible<Option<Stamp>> {
        let columns = &self.layout.timestamp;
        let text: std::borrow::Cow<'_, str> = match columns[..] {
            [only] => row.cell(only).into(),
            // A workbook's date cell carries a midnight that the time column replaces.
            _ => columns
                .iter()
                .map(|at| row.cell(*at).trim_end_matches(" 00:00:00"))
                .collect::<Vec<_>>()
                .join(" ")
                .into(),
        };
        if columns.iter().any(|at| self.cells.is_void(row.cell(*at))) {
            return Ok(None);
        }
        let stamp = if self.layout.weather == Some(weather::Format::Epw) {
            weather::epw_stamp(row)
        } else {
            timestamp::parse(&text)
        };
        let unreadable = || {
            let help = "write it like 2025-08-01 13:00, or give a column of elapsed time a unit, like `time [h]`";
            self.sheet.locate(
                fault(format!("`{}` is not a date and time", excerpt(&text)), help),
                row,
                columns.first().copied(),
            )
        };
        stamp.map(Some).ok_or_else(unreadable)
    }
}
