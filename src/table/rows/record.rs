//! Reads the values of one row.

use std::borrow::Cow;
use std::collections::BTreeSet;

use crate::diagnostic::{Code, Fallible, diagnostic};
use crate::spec::raw::Role;
use crate::table::cells::{CellReader, LifeCells, StatusCell, StatusReader, Value};
use crate::table::grid::{Row, Sheet};
use crate::table::layout::{Binding, Layout};
use crate::table::lexicon;
use crate::table::log::{self, Timestamp, WeatherFormat};
use crate::table::request::{Content, Request};
use crate::text::excerpt;
use crate::units::Interval;

/// A row that has all the values that are needed.
pub struct Record<'a> {
    pub values: &'a [(Role, Option<Value>)],
    pub life: Option<Interval>,
    pub timestamp: Option<Timestamp>,
    pub batch: Option<&'a str>,
}

pub struct RecordReader<'a> {
    sheet: &'a Sheet<'a>,
    layout: &'a Layout,
    request: Request<'a>,
    pub cells: CellReader<'a>,
    status: Option<StatusReader<'a>>,
    /// Any time or cycles come first, since they tell whether the row is a control.
    numeric: Vec<&'a Binding>,
    /// Of the present row.
    values: Vec<(Role, Option<Value>)>,
    is_control: bool,
}

fn is_time_or_cycles(role: Role) -> bool {
    matches!(role, Role::Time | Role::Cycles)
}

fn is_upper_limit(role: Role) -> bool {
    matches!(role, Role::TimeUpper | Role::CyclesUpper)
}

/// The conditions that a control was never exposed to.
fn is_exposure(role: Role) -> bool {
    matches!(
        role,
        Role::Temperature | Role::Humidity | Role::Stress | Role::Swing
    )
}

impl<'a> RecordReader<'a> {
    pub fn new(
        sheet: &'a Sheet<'a>,
        layout: &'a Layout,
        bindings: &[&'a Binding],
        cells: CellReader<'a>,
        status_cells: &[String],
    ) -> Self {
        let request = cells.request;
        let mut numeric = bindings.to_vec();
        numeric.retain(|binding| lexicon::is_numeric(binding.role));
        numeric.sort_by_key(|binding| !is_time_or_cycles(binding.role));
        let status = layout.binding(Role::Status);
        Self {
            sheet,
            layout,
            request,
            cells,
            status: status.map(|binding| StatusReader::new(request, binding, status_cells)),
            numeric,
            values: Vec::new(),
            is_control: false,
        }
    }

    /// `None` for an incomplete row, whose empty roles are added to `lacking_roles`.
    pub fn read<'r>(
        &'r mut self,
        row: &'r Row,
        lacking_roles: &mut BTreeSet<Role>,
    ) -> Fallible<Option<Record<'r>>> {
        self.read_numbers(row)?;
        let mut life = None;
        let mut is_complete = true;
        if self.request.content == Content::Lives {
            life = self.life(row)?;
            is_complete = life.is_some();
        }
        for (role, value) in &self.values {
            if value.is_none() && self.needs(*role) {
                lacking_roles.insert(*role);
                is_complete = false;
            }
        }
        let time_columns = &self.layout.timestamp;
        let has_no_value = |index: &usize| self.cells.says_no_value(row.cell(*index));
        if !is_complete || time_columns.iter().any(has_no_value) {
            return Ok(None);
        }
        let timestamp = match time_columns.first() {
            Some(first) => Some(self.timestamp(row, *first)?),
            None => None,
        };
        let batch = self.layout.binding(Role::Batch);
        Ok(Some(Record {
            values: &self.values,
            life,
            timestamp,
            batch: batch.map(|binding| row.cell(binding.index)),
        }))
    }

    fn needs(&self, role: Role) -> bool {
        // Either limit of a life will do.
        let is_limit_of_life = self.request.content == Content::Lives
            && (is_time_or_cycles(role) || is_upper_limit(role));
        let is_exposure_of_control = self.is_control && is_exposure(role);
        !(is_limit_of_life || is_exposure_of_control || self.request.only_looks_at(role))
    }

    fn read_numbers(&mut self, row: &Row) -> Fallible<()> {
        let may_have_controls = matches!(
            self.request.content,
            Content::InitialStrengths | Content::Specimens
        );
        self.values.clear();
        self.is_control = false;
        for binding in &self.numeric {
            let value = self.value(row, binding)?;
            if may_have_controls && is_time_or_cycles(binding.role) {
                self.is_control |= value.is_some_and(|age| age.number == 0.0);
            }
            self.values.push((binding.role, value));
        }
        Ok(())
    }

    fn value(&self, row: &Row, binding: &Binding) -> Fallible<Option<Value>> {
        let Binding { role, index, .. } = *binding;
        // A merged cell is one measurement, however many rows it spans.
        let is_result = matches!(role, Role::Strength | Role::Uptake) || self.request.is_life(role);
        if is_result && row.continues_merged_cell(index) {
            return Ok(None);
        }
        // A control's "RT" or "none" is not a test condition.
        if self.is_control && is_exposure(role) {
            return Ok(None);
        }
        match self.cells.read(row, binding) {
            Ok(value) => Ok(value),
            Err(_) if self.request.only_looks_at(role) => Ok(None),
            Err(fault) if fault.code == Code::Unit => {
                Err(self.sheet.at_cell(fault, &self.layout.heading.row, index))
            }
            Err(fault) => Err(self.sheet.at_cell(fault, row, index)),
        }
    }

    fn life(&mut self, row: &Row) -> Fallible<Option<Interval>> {
        let status = self.status_cell(row)?;
        let life = self
            .values
            .iter()
            .find(|(role, _)| is_time_or_cycles(*role));
        let upper_limit = self.values.iter().find(|(role, _)| is_upper_limit(*role));
        let cells = LifeCells {
            life: life.and_then(|(_, value)| *value),
            upper_limit: upper_limit.and_then(|(_, value)| *value),
            has_upper_column: upper_limit.is_some(),
            status,
        };
        cells
            .limits()
            .map_err(|fault| self.sheet.at_row(fault, row))
    }

    fn status_cell(&mut self, row: &Row) -> Fallible<Option<StatusCell>> {
        let Some(reader) = &mut self.status else {
            return Ok(None);
        };
        let index = reader.binding.index;
        let cell = row.cell(index);
        let status = reader.read(cell);
        Ok(Some(StatusCell {
            status: status.map_err(|fault| self.sheet.at_cell(fault, row, index))?,
            is_blank: cell.is_empty(),
        }))
    }

    fn timestamp(&self, row: &Row, first_column: usize) -> Fallible<Timestamp> {
        let timestamp = match self.layout.weather {
            Some(WeatherFormat::Epw) => log::epw_timestamp(row),
            _ => log::parse_timestamp(&self.timestamp_text(row)),
        };
        timestamp.ok_or_else(|| {
            let text = excerpt(&self.timestamp_text(row));
            let fault = diagnostic!(Code::Data, "table-not-a-timestamp", text);
            self.sheet.at_cell(fault, row, first_column)
        })
    }

    fn timestamp_text<'r>(&self, row: &'r Row) -> Cow<'r, str> {
        let columns = &self.layout.timestamp;
        if let [only] = columns[..] {
            return row.cell(only).into();
        }
        // A workbook's date cell carries a midnight that the time column replaces.
        let part = |index: &usize| row.cell(*index).trim_end_matches(" 00:00:00");
        columns
            .iter()
            .map(part)
            .collect::<Vec<_>>()
            .join(" ")
            .into()
    }
}
