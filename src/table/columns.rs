//! What the reader returns.

use std::collections::BTreeMap;

use super::lexicon::Fracture;
use super::reading::Reading;
use crate::diagnostic::{Diagnostic, Place};
use crate::message::message;
use crate::spec::raw::{Measure, Role};
use crate::units::Dimension;

/// Columns of equal length, in base units.
///
/// Lives come as two columns, the lower and the upper limit: equal for an exact failure, and with
/// an infinite upper one for a run-out. A log's `timestamp` holds the hours that each sample lasts.
/// Failure modes come as two as well: `failure_mode` is 1 where the substrate broke, and `cohesive` is the share in %.
#[derive(Clone, Debug, Default)]
pub struct Table {
    /// NaN stands for a cell without a value.
    pub columns: BTreeMap<Role, Vec<f64>>,
    pub dimensions: BTreeMap<Role, Dimension>,
    /// The names behind the numbers in the `batch` column.
    pub batches: Vec<String>,
    pub measure: Option<Measure>,
    /// The header of a column that gives the specimens' area.
    pub area_column: Option<String>,
    /// Test conditions that were set to several levels, in columns that were not asked for.
    pub unused_conditions: Vec<Role>,
    /// Each row's line in its file.
    pub lines: Vec<u32>,
    pub reading: Reading,
    pub warnings: Vec<Diagnostic>,
    pub labels: Vec<LabelColumn>,
    /// That of its stresses, where a column gave the load ratios.
    pub load_ratio: Option<f64>,
    /// Whether it gave each specimen's bonded area.
    pub has_own_areas: bool,
    /// Whether its values were made from means and deviations.
    pub is_summarised: bool,
    /// Whether it has a column, or a word in the spec, that would mark run-outs.
    pub marks_run_outs: bool,
    /// Whether it has a column such as the crosshead's travel.
    pub has_curve_axis: bool,
    pub log: LogFacts,
    /// The rows that lack a value, and how many specimens of a running test are among them.
    pub incomplete_rows: usize,
    pub pending_specimens: usize,
    /// The specimens right below the end of `range`.
    pub rows_cut_off: usize,
    pub header_line: u32,
    /// The line on which the next table of its sheet begins.
    pub next_table: Option<u32>,
    /// In a stack: the first row of each further part, and how that was read.
    pub later_parts: Vec<(usize, Reading)>,
}

#[derive(Clone, Debug, Default)]
pub struct LogFacts {
    /// Each sample's day of the calendar, from 0.
    pub days: Vec<u16>,
    /// The hours between most rows.
    pub usual_step: f64,
    /// Whether it gives a month's usual days, and so no extremes.
    pub is_of_normals: bool,
}

/// Labels that no role reads.
#[derive(Clone, Debug)]
pub struct LabelColumn {
    pub place: LabelPlace,
    pub names: Vec<String>,
    /// For each row, an index into the names.
    pub codes: Vec<u8>,
}

#[derive(Clone, Debug)]
pub enum LabelPlace {
    Column {
        index: usize,
        header: String,
    },
    /// The words above a wide sheet's columns.
    Headers,
    /// The runs of rows between titles or repeated headers.
    Blocks,
}

impl Table {
    pub fn len(&self) -> usize {
        self.lines.len()
    }

    /// Empty where the table has no such column.
    pub fn column(&self, role: Role) -> &[f64] {
        self.columns.get(&role).map_or(&[], Vec::as_slice)
    }

    /// That of a column's values; a stress where the table has no such column.
    pub fn dimension_of(&self, role: Role) -> Dimension {
        self.dimensions
            .get(&role)
            .copied()
            .unwrap_or(Dimension::Stress)
    }

    /// What turns its stresses into peaks, in tests with this load ratio.
    pub fn to_peak(&self, load_ratio: f64) -> f64 {
        if let Some(own) = self.load_ratio {
            // Cycles with equal peak · range do equal damage.
            return ((1.0 - own) / (1.0 - load_ratio)).sqrt();
        }
        match self.measure {
            Some(Measure::Amplitude) => 2.0 / (1.0 - load_ratio),
            Some(Measure::Range) => 1.0 / (1.0 - load_ratio),
            Some(Measure::Peak) | None => 1.0,
        }
    }

    pub fn has(&self, role: Role) -> bool {
        self.columns.contains_key(&role)
    }

    /// Whether its stresses are amplitudes or ranges, which need a load ratio to become peaks.
    pub fn needs_load_ratio(&self) -> bool {
        matches!(self.measure, Some(Measure::Amplitude | Measure::Range))
    }

    pub fn value(&self, role: Role, row: usize) -> Option<f64> {
        let value = self.column(role).get(row).copied();
        value.filter(|value| !value.is_nan())
    }

    /// `None` for a specimen that is unclassified.
    pub(super) fn fracture(&self, row: usize) -> Option<Fracture> {
        if self.broke_in_substrate(row) {
            return Some(Fracture::Substrate);
        }
        self.value(Role::FailureMode, row)?;
        let share = self.value(Role::Cohesive, row);
        Some(share.map_or(Fracture::Undecided, Fracture::Bond))
    }

    pub(super) fn broke_in_substrate(&self, row: usize) -> bool {
        self.value(Role::FailureMode, row) == Some(1.0)
    }

    pub(super) fn push_fracture(&mut self, fracture: Option<Fracture>) {
        let (substrate, cohesive) = match fracture {
            Some(Fracture::Substrate) => (1.0, f64::NAN),
            Some(Fracture::Bond(share)) => (0.0, share),
            Some(Fracture::Undecided) => (0.0, f64::NAN),
            None => (f64::NAN, f64::NAN),
        };
        self.columns
            .entry(Role::FailureMode)
            .or_default()
            .push(substrate);
        self.columns
            .entry(Role::Cohesive)
            .or_default()
            .push(cohesive);
    }

    /// How each part spells the unit of the role's column, the first part first.
    pub(super) fn units_of(&self, role: Role) -> impl Iterator<Item = Option<&str>> {
        let readings = std::iter::once(&self.reading)
            .chain(self.later_parts.iter().map(|(_, reading)| reading));
        let columns = readings.flat_map(|reading| &reading.columns);
        columns
            .filter(move |column| column.role == role.name())
            .map(|column| column.unit.as_deref())
    }

    /// What was measured, for each row.
    pub fn results(&self) -> &[f64] {
        let mut columns = [
            Role::Strength,
            Role::Property,
            Role::Uptake,
            Role::Time,
            Role::Cycles,
        ]
        .into_iter()
        .map(|role| self.column(role));
        columns
            .find(|column| !column.is_empty())
            .unwrap_or_default()
    }

    /// How many rows `where` has left out.
    pub fn rows_not_selected(&self) -> usize {
        let readings = std::iter::once(&self.reading)
            .chain(self.later_parts.iter().map(|(_, reading)| reading));
        let left_out = readings.flat_map(|reading| &reading.rows_left_out);
        left_out
            .filter(|rows| rows.reason == message!("table-reason-not-selected"))
            .map(|rows| rows.count)
            .sum()
    }

    /// Equal for tables that hold the same rows in any order.
    pub fn fingerprint(&self) -> u64 {
        // The finaliser of SplitMix64, which is several times as fast as the standard hasher.
        let mixed = |state: u64, value: f64| {
            let state = (state ^ value.to_bits()).wrapping_add(0x9e37_79b9_7f4a_7c15);
            let state = (state ^ (state >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
            let state = (state ^ (state >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
            state ^ (state >> 31)
        };
        let columns: Vec<&Vec<f64>> = self.columns.values().collect();
        let of_row = |row: usize| columns.iter().map(|column| column[row]).fold(0, mixed);
        (0..self.len()).map(of_row).fold(0, u64::wrapping_add)
    }

    /// Nowhere for a table in the spec, whose diagnostics are placed by their key.
    pub fn place(&self, row: usize) -> Place {
        let part = self.later_parts.iter().rfind(|(first, _)| *first <= row);
        part.map_or(&self.reading, |(_, reading)| reading)
            .place(self.lines.get(row).copied())
    }

    /// Adds a warning or a note, placed on a `line` of its file.
    pub(super) fn warn_at(&mut self, line: Option<u32>, warning: Box<Diagnostic>) {
        self.warnings.push(*warning.at(self.reading.place(line)));
    }

    /// Keeps these rows, in this order and as often as they are named.
    pub(super) fn select_rows(&mut self, rows: &[usize]) {
        fn selected<T: Copy>(values: &mut Vec<T>, rows: &[usize]) {
            *values = rows.iter().map(|row| values[*row]).collect();
        }
        for column in self.columns.values_mut() {
            selected(column, rows);
        }
        for column in &mut self.labels {
            selected(&mut column.codes, rows);
        }
        selected(&mut self.lines, rows);
    }

    /// Removes a column, and gives its values.
    pub(super) fn take(&mut self, role: Role) -> Option<Vec<f64>> {
        self.dimensions.remove(&role);
        self.columns.remove(&role)
    }

    pub(super) fn put(&mut self, role: Role, values: Vec<f64>, dimension: Dimension) {
        self.columns.insert(role, values);
        self.dimensions.insert(role, dimension);
    }

    pub(super) fn is_control(&self, row: usize) -> bool {
        !self.has(Role::TimeUpper)
            && !self.has(Role::CyclesUpper)
            && [Role::Time, Role::Cycles]
                .iter()
                .any(|age| self.value(*age, row) == Some(0.0))
    }
}
