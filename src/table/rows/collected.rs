//! Collects the rows that were read, as columns.

use std::collections::{BTreeMap, BTreeSet};

use enum_map::EnumMap;

use super::fractures::Fractures;
use super::labels::Labels;
use super::pending::Blanks;
use super::record::Record;
use super::selection::Omission;
use super::unlabelled_mean::UnlabelledMean;
use super::unused_conditions::UnusedConditions;
use crate::diagnostic::{Code, Fallible, diagnostic};
use crate::message::noun;
use crate::spec::raw::{DecimalMark, Role};
use crate::table::columns::Table;
use crate::table::grid::{Row, Sheet};
use crate::table::layout::{Binding, Layout};
use crate::table::lexicon::{Header, words};
use crate::table::log::{DateOrder, TimeForm, Timestamp};
use crate::table::reading::{ColumnReading, LineTally, Reading};
use crate::table::request::Request;
use crate::text::{folded, keyword};
use crate::units::{Dimension, Interval};

/// A table before the checks that need all its rows. It no longer borrows from its file.
pub struct Collected {
    pub(super) table: Table,
    /// The table's columns until `close_columns`, since a map is too slow to look into for each cell.
    growing: EnumMap<Role, Vec<f64>>,
    pub(super) left_out: BTreeMap<Omission, LineTally>,
    /// The roles whose cells were empty in rows that are left out.
    pub(super) lacking_roles: BTreeSet<Role>,
    pub(super) unlabelled_mean: UnlabelledMean,
    pub(super) unused_conditions: UnusedConditions,
    pub(super) labels: Labels,
    pub(super) blanks: Blanks,
    /// The rows that say that their bond broke, and have no result.
    pub(super) broken_without_result: LineTally,
    pub(super) without_batch: LineTally,
    pub(super) fractures: Option<Fractures>,
    /// The temperatures in rows that were left out for want of another value.
    pub(super) lost_temperatures: Option<Interval>,
    pub(super) is_spread: bool,
    pub(super) time_form: TimeForm,
    pub(super) timestamps: Vec<Timestamp>,
    pub(super) is_typical_year: bool,
    pub(super) date_order_in_header: Option<DateOrder>,
    /// Those of the row before, which spare most rows a look-up.
    last_dimensions: Vec<Option<(Role, Dimension)>>,
    /// By folded name.
    batch_numbers: BTreeMap<String, usize>,
    specimen_numbers: BTreeMap<String, usize>,
    /// In a wide sheet of weighings: whether a specimen has a row, and not a column.
    has_ages_across: Option<bool>,
}

impl Collected {
    /// `bindings` are those of the layout that are read.
    pub(super) fn new(
        sheet: &Sheet<'_>,
        layout: &Layout,
        bindings: &[&Binding],
        mark: DecimalMark,
        request: Request<'_>,
    ) -> Self {
        let headers = &layout.heading.headers;
        let unused = unused_headers(layout, bindings);
        let mut reading = Reading {
            key: request.key.to_string(),
            file: sheet.file().map(str::to_owned),
            sheet: sheet.title().map(str::to_owned),
            columns: column_readings(layout, bindings),
            unused_columns: unused
                .iter()
                .map(|(_, header)| header.text.clone())
                .filter(|text| !text.is_empty())
                .collect(),
            places: layout
                .timestamp
                .iter()
                .copied()
                .chain(bindings.iter().map(|binding| binding.index))
                .chain(layout.modes.iter().map(|column| column.index))
                .chain(
                    unused
                        .iter()
                        .filter(|(_, header)| !header.text.is_empty())
                        .map(|(index, _)| *index),
                )
                .collect(),
            ..Reading::default()
        };
        if let Some(text) = sheet.as_text() {
            reading.encoding = Some(text.encoding.name().to_owned());
            reading.separator = (layout.width() > 1).then(|| text.separator.name());
            reading.decimal = Some(keyword(mark).to_owned());
        }
        let area = headers
            .iter()
            .find(|header| header.has_unit(&[Dimension::Area]));
        let is_weighed_wide = !layout.spread.is_empty() && layout.binding(Role::Mass).is_some();
        let date_header = layout.timestamp.first().map(|index| &headers[*index]);
        Self {
            table: Table {
                reading,
                area_column: area.map(|header| header.text.clone()),
                measure: bindings.iter().find_map(|binding| binding.measure),
                marks_run_outs: [Role::Status, Role::TimeUpper, Role::CyclesUpper]
                    .iter()
                    .any(|role| layout.binding(*role).is_some()),
                header_line: layout.heading.row.line,
                has_curve_axis: unused
                    .iter()
                    .any(|(_, header)| words::CURVE_AXES.occur_in(&header.name)),
                ..Table::default()
            },
            growing: EnumMap::default(),
            labels: Labels::among(&unused, layout, request),
            fractures: Fractures::new(layout, request),
            lost_temperatures: None,
            blanks: Blanks::default(),
            broken_without_result: LineTally::default(),
            without_batch: LineTally::default(),
            is_spread: !layout.spread.is_empty(),
            time_form: layout.time_form,
            specimen_numbers: BTreeMap::new(),
            has_ages_across: is_weighed_wide.then(|| layout.implies(Role::Time)),
            left_out: BTreeMap::new(),
            lacking_roles: BTreeSet::new(),
            unlabelled_mean: UnlabelledMean::default(),
            unused_conditions: UnusedConditions::among(&unused),
            timestamps: Vec::new(),
            is_typical_year: layout.weather.is_some(),
            date_order_in_header: date_header.and_then(DateOrder::of_header),
            batch_numbers: BTreeMap::new(),
            last_dimensions: Vec::new(),
        }
    }

    pub(super) fn omit(&mut self, omission: Omission, line: u32) {
        self.left_out.entry(omission).or_default().add(line);
    }

    pub(super) fn omit_incomplete(&mut self, line: u32, temperature: Option<f64>) {
        self.omit(Omission::Incomplete, line);
        let known = self
            .lost_temperatures
            .iter()
            .flat_map(|range| [range.low, range.high]);
        self.lost_temperatures = Interval::of(known.chain(temperature));
    }

    pub(super) fn end_before(&mut self, next_table: Option<u32>) {
        self.table.next_table = next_table;
        if let Some(line) = next_table {
            self.omit(Omission::AnotherTable, line);
        }
    }

    pub(super) fn push(&mut self, row: &Row, record: &Record<'_>) -> Fallible<()> {
        self.last_dimensions.resize(record.values.len(), None);
        for (index, &(role, value)) in record.values.iter().enumerate() {
            if let Some(value) = value
                && self.last_dimensions[index] != Some((role, value.dimension))
            {
                self.keep_to_dimension(role, value.dimension)?;
                self.last_dimensions[index] = Some((role, value.dimension));
            }
            match (role, record.life) {
                (Role::Time, Some(life)) => {
                    self.put(Role::Time, life.low);
                    self.put(Role::TimeUpper, life.high);
                }
                (Role::Cycles, Some(life)) => {
                    self.put(Role::Cycles, life.low);
                    self.put(Role::CyclesUpper, life.high);
                }
                (Role::TimeUpper | Role::CyclesUpper, Some(_)) => {}
                _ => self.put(role, value.map_or(f64::NAN, |value| value.number)),
            }
        }
        if let Some(timestamp) = record.timestamp {
            self.timestamps.push(timestamp);
        }
        if let Some(name) = record.batch {
            let number = self.batch_number(name, row.line);
            self.put(Role::Batch, number as f64);
        }
        if let Some(name) = self.specimen_name(row, record) {
            let next = self.specimen_numbers.len();
            let number = *self.specimen_numbers.entry(name).or_insert(next);
            self.put(Role::Specimen, number as f64);
        }
        if let Some(fractures) = &mut self.fractures {
            let fracture = fractures.read(row, record.column);
            self.table.push_fracture(fracture);
        }
        self.labels.gather(row, record.column);
        if !self.growing[Role::Strength].is_empty() || !self.growing[Role::Property].is_empty() {
            self.unlabelled_mean.gather(row);
            // Controls have no test conditions.
            if self.is_last_row_aged() {
                self.unused_conditions.gather(row);
            }
        }
        self.table.lines.push(row.line);
        Ok(())
    }

    fn specimen_name(&self, row: &Row, record: &Record<'_>) -> Option<String> {
        let Some((has_ages_across, column)) = self.has_ages_across.zip(record.column) else {
            return record.specimen.map(folded);
        };

        Some(if has_ages_across {
            format!("line {}", row.line)
        } else {
            format!(
                "{} column {}",
                record.specimen.unwrap_or_default(),
                column.index
            )
        })
    }

    fn put(&mut self, role: Role, number: f64) {
        self.growing[role].push(number);
    }

    /// After the last row.
    pub(super) fn close_columns(&mut self) {
        if self.table.batches.is_empty() && !self.growing[Role::Batch].is_empty() {
            self.table.batches.push(String::new());
        }
        let columns = std::mem::take(&mut self.growing).into_iter();
        self.table
            .columns
            .extend(columns.filter(|(_, column)| !column.is_empty()));
    }

    fn keep_to_dimension(&mut self, role: Role, dimension: Dimension) -> Fallible<()> {
        if *self.table.dimensions.entry(role).or_insert(dimension) == dimension {
            return Ok(());
        }
        let kind = noun(dimension);
        Err(diagnostic!(
            Code::Data,
            "table-mixed-dimensions",
            role = role.name(),
            kind
        ))
    }

    /// A row without a label makes no batch of its own, since each further batch raises the bound.
    fn batch_number(&mut self, name: &str, line: u32) -> usize {
        let label = folded(name);
        let is_blank = words::NO_VALUE.contains(&label);
        if is_blank {
            self.without_batch.add(line);
        }
        let bare = label.trim_end_matches('.');
        if is_blank || words::DITTO.contains(&label) || words::DITTO.contains(bare) {
            let above = self.growing[Role::Batch].last();
            return above.map_or(0, |number| *number as usize);
        }
        let names = &mut self.table.batches;
        *self
            .batch_numbers
            .entry(bare.to_owned())
            .or_insert_with(|| {
                names.push(name.to_owned());
                names.len() - 1
            })
    }

    fn is_last_row_aged(&self) -> bool {
        let is_above_zero = |role| self.growing[role].last().is_some_and(|age| *age > 0.0);
        is_above_zero(Role::Time) || is_above_zero(Role::Cycles)
    }
}

fn unused_headers<'a>(layout: &'a Layout, bindings: &[&Binding]) -> Vec<(usize, &'a Header)> {
    let is_used = |index: usize| {
        layout.timestamp.contains(&index)
            || bindings.iter().any(|binding| binding.index == index)
            || layout.modes.iter().any(|column| column.index == index)
    };
    let headers = layout.heading.headers.iter().enumerate();
    headers.filter(|(index, _)| !is_used(*index)).collect()
}

fn column_readings(layout: &Layout, bindings: &[&Binding]) -> Vec<ColumnReading> {
    let of_timestamp = layout.timestamp.iter().map(|index| ColumnReading {
        role: if layout.time_form == TimeForm::Month {
            Role::Month
        } else {
            Role::Timestamp
        }
        .name(),
        header: layout.heading.headers[*index].text.clone(),
        unit: None,
    });
    let of_values = bindings.iter().map(|binding| {
        let spelling = binding.unit.as_ref().map(|unit| unit.spelling.clone());
        ColumnReading {
            role: binding.role.name(),
            header: binding.header.clone(),
            unit: spelling.filter(|spelling| !spelling.is_empty()),
        }
    });
    let of_modes = layout.modes.iter().map(|column| ColumnReading {
        role: column.role().name(),
        header: layout.heading.headers[column.index].text.clone(),
        unit: None,
    });
    of_timestamp.chain(of_values).chain(of_modes).collect()
}
