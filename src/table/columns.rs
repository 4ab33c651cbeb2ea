//! What the reader returns.

use std::collections::BTreeMap;
use std::hash::{DefaultHasher, Hasher};

use super::reading::Reading;
use crate::diagnostic::{Diagnostic, Place};
use crate::spec::raw::{Measure, Role};
use crate::units::Dimension;

/// Columns of equal length, in base units.
///
/// Lives come as two columns, the lower and the upper limit: equal for an exact failure, and with
/// an infinite upper one for a run-out. A log's `timestamp` holds the hours that each sample lasts.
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

    /// Equal for tables that hold the same rows in any order.
    pub fn fingerprint(&self) -> u64 {
        let of_row = |row: usize| {
            let mut hasher = DefaultHasher::new();
            for column in self.columns.values() {
                hasher.write_u64(column[row].to_bits());
            }
            hasher.finish()
        };
        (0..self.len()).map(of_row).fold(0, u64::wrapping_add)
    }

    /// Nowhere for a table in the spec, whose diagnostics are placed by their key.
    pub fn place(&self, row: usize) -> Place {
        self.reading.place(self.lines.get(row).copied())
    }
}
