//! A sheet's cells as rows of text, within the limits.

use calamine::Data;

use super::Merge;
use crate::diagnostic::{Diagnostic, Fallible};
use crate::files::limits;
use crate::table::number::looks_numeric;
use crate::table::sheet::Row;

fn too_many_cells() -> Box<Diagnostic> {
    limits::exceeded(
        format!("{} cells in a workbook", limits::WORKBOOK_CELLS),
        "delete stray cells far from the table, or save the sheet as CSV",
    )
}

/// What a workbook has used of its limits.
#[derive(Default)]
pub struct Budget {
    cells: u64,
    bytes: u64,
}

impl Budget {
    pub fn spend(&mut self, cells: u64, bytes: u64) -> Fallible<()> {
        self.cells = self.cells.saturating_add(cells);
        self.bytes = self.bytes.saturating_add(bytes);
        if self.cells > limits::WORKBOOK_CELLS || self.bytes > limits::UNPACKED_WORKBOOK_BYTES {
            Err(too_many_cells())
        } else {
            Ok(())
        }
    }
}

pub struct Grid {
    pub title: String,
    pub rows: Vec<Row>,
}

impl Grid {
    /// Writes the cell as text, the way the sheet shows it but unrounded.
    pub fn put(
        &mut self,
        (row, column): (u32, u32),
        value: &Data,
        is_percentage: bool,
        budget: &mut Budget,
    ) -> Fallible<()> {
        let text = match value {
            Data::Empty => return Ok(()),
            Data::Float(fraction) if is_percentage => {
                format!(
                    "{} %",
                    format!("{fraction}e2").parse().unwrap_or(100.0 * fraction)
                )
            }
            Data::Int(whole) if is_percentage => format!("{whole}00 %"),
            Data::DateTime(moment) if moment.is_duration() || moment.as_f64() <= 1.0 => {
                clock(moment.as_f64() * 86400.0)
            }
            Data::DateTime(moment) => {
                let (year, month, day, hour, minute, second, milli) = moment.to_ymd_hms_milli();
                let seconds = f64::from(hour) * 3600.0
                    + f64::from(minute) * 60.0
                    + f64::from(second)
                    + f64::from(milli) / 1e3;
                format!("{year:04}-{month:02}-{day:02} {}", clock(seconds))
            }
            Data::DurationIso(span) => span
                .trim_start_matches("PT")
                .trim_end_matches('S')
                .replace(['H', 'M'], ":"),
            other => other.to_string(),
        };
        let line = row.saturating_add(1);
        if self.rows.last().is_none_or(|last| last.line != line) {
            budget.spend(1, 0)?;
            self.rows.push(Row {
                line,
                ..Row::default()
            });
        }
        if let Some(last) = self.rows.last_mut() {
            budget.spend(
                (u64::from(column) + 1)
                    .saturating_sub(last.width() as u64)
                    .max(1),
                text.len() as u64,
            )?;
            last.put(
                column as usize,
                &text,
                matches!(value, Data::Float(_) | Data::Int(_)),
            );
        }
        Ok(())
    }

    /// Repeats each merged cell in the rows of values that it spans, as a reader sees it.
    pub(super) fn spread(
        &mut self,
        merges: impl Iterator<Item = Merge>,
        budget: &mut Budget,
    ) -> Fallible<()> {
        for Merge {
            top,
            bottom,
            column,
        } in merges
        {
            let (column, start) = (
                column as usize,
                self.rows.partition_point(|row| row.line <= top),
            );
            let Some((first, below)) = self.rows[start..]
                .split_first_mut()
                .filter(|(first, _)| first.line - 1 == top)
            else {
                continue;
            };
            for row in below.iter_mut().take_while(|row| row.line - 1 <= bottom) {
                let (width, text) = (row.width().max(column + 1), first.cell(column));
                budget.spend(
                    if text.is_empty() { 1 } else { width as u64 },
                    (row.text.len() + text.len()) as u64,
                )?;
                if !text.is_empty() && row.cell(column).is_empty() && row.cells().any(looks_numeric)
                {
                    let mut filled = Row {
                        line: row.line,
                        merged: [&row.merged[..], &[column]].concat(),
                        ..Row::default()
                    };
                    for index in 0..width {
                        let from = if index == column { &*first } else { &*row };
                        filled.put(index, from.cell(index), from.is_typed(index));
                    }
                    *row = filled;
                }
            }
        }
        Ok(())
    }
}

fn clock(seconds: f64) -> String {
    let whole = seconds.round() as u64;
    format!(
        "{:02}:{:02}:{:02}",
        whole / 3600,
        whole / 60 % 60,
        whole % 60
    )
}
