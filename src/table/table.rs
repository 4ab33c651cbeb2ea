//! What the reader returns.

use std::collections::BTreeMap;
use std::hash::{DefaultHasher, Hasher};

use schemars::JsonSchema;
use serde::Serialize;

use crate::diagnostic::{Diagnostic, Place};
use crate::spec::{Measure, Role};
use crate::units::Dimension;

/// Columns of equal length, in base units.
///
/// Lives come as two columns, the lower and the upper limit: equal for an exact failure, and with
/// an infinite upper one for a run-out. A log's `timestamp` holds the hours that each sample lasts.
#[derive(Clone, Debug, Default)]
pub struct Table {
    pub columns: BTreeMap<Role, Vec<f64>>,
    pub dimensions: BTreeMap<Role, Dimension>,
    /// The names behind the numbers in the `batch` column.
    pub batches: Vec<String>,
    pub measure: Option<Measure>,
    /// The header of a column that gives the specimens' area.
    pub area_column: Option<String>,
    /// Test conditions that were set to several levels, in columns that were not asked for.
    pub unread_conditions: Vec<Role>,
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

    pub fn has(&self, role: Role) -> bool {
        self.columns.contains_key(&role)
    }

    /// Whether its stresses are amplitudes or ranges, which need a load ratio to become peaks.
    pub fn needs_load_ratio(&self) -> bool {
        matches!(self.measure, Some(Measure::Amplitude | Measure::Range))
    }

    pub fn value(&self, role: Role, row: usize) -> Option<f64> {
        self.column(role)
            .get(row)
            .copied()
            .filter(|value| !value.is_nan())
    }

    /// Equal for tables that hold the same rows in any order.
    pub fn fingerprint(&self) -> u64 {
        let of_row = |row: usize| {
            let mut hasher = DefaultHasher::new();
            self.columns
                .values()
                .for_each(|column| hasher.write_u64(column[row].to_bits()));
            hasher.finish()
        };
        (0..self.len()).map(of_row).fold(0, u64::wrapping_add)
    }

    /// Nowhere for a table in the spec, whose diagnostics are placed by their key.
    pub fn place(&self, row: usize) -> Place {
        let line = self
            .reading
            .file
            .as_ref()
            .and(self.lines.get(row))
            .map(|line| *line as usize);
        Place {
            file: self.reading.file.clone(),
            line,
            ..Place::default()
        }
    }
}

/// How a table was read.
#[derive(Clone, Debug, Default, Serialize, JsonSchema)]
pub struct Reading {
    /// The spec key that names it.
    pub key: String,
    /// Null for a table in the spec.
    pub file: Option<String>,
    pub sheet: Option<String>,
    pub encoding: Option<String>,
    pub separator: Option<String>,
    pub decimal: Option<String>,
    pub date_order: Option<String>,
    pub columns: Vec<ColumnReading>,
    pub unused_columns: Vec<String>,
    pub rows_used: usize,
    pub rows_left_out: Vec<LeftOut>,
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct ColumnReading {
    pub role: String,
    pub header: String,
    pub unit: Option<String>,
}

/// Rows that are not in the result.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct LeftOut {
    pub reason: String,
    pub count: usize,
    /// The first ten.
    pub lines: Vec<u32>,
}

impl LeftOut {
    pub fn new(reason: &str) -> Self {
        Self {
            reason: reason.to_owned(),
            count: 0,
            lines: Vec::new(),
        }
    }

    pub fn add(&mut self, line: u32) {
        self.count += 1;
        if self.lines.len() < 10 {
            self.lines.push(line);
        }
    }

    pub fn where_text(&self) -> String {
        let lines: Vec<String> = self.lines.iter().map(u32::to_string).collect();
        let more = if self.count > lines.len() {
            ", …"
        } else {
            ""
        };
        format!(
            "line{} {}{more}",
            if self.count == 1 { "" } else { "s" },
            lines.join(", ")
        )
    }
}
