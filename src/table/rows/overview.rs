//! A first pass over a table, for what no single row can tell.

use std::ops::ControlFlow;

use super::summary::RowLabels;
use crate::diagnostic::Fallible;
use crate::files::limits;
use crate::spec::raw::{DecimalMark, Role};
use crate::table::cells::{CellReader, DecimalClues};
use crate::table::grid::{Row, Separator, Sheet};
use crate::table::layout::{Layout, each_body_row};
use crate::table::request::Request;

/// After this many rows a decimal mark that has shown itself is settled; a later stray is an error.
const CLOSELY_READ_ROWS: usize = 20_000;
const MOST_STATUS_CELLS: usize = 50;

/// What must be known of the whole table before its first row can be read.
pub struct Overview {
    pub decimal_clues: DecimalClues,
    pub labels: RowLabels,
    /// The different cells of the status column.
    pub status_cells: Vec<String>,
    /// A logger without a humidity probe still writes the column.
    pub is_humidity_empty: bool,
    /// Whether it stopped before it had seen every status.
    is_hasty: bool,
}

impl Overview {
    /// Unless it `is_thorough`, it takes the first rows of a long table to hold every status.
    pub fn of(
        sheet: &Sheet<'_>,
        layout: &Layout,
        request: Request<'_>,
        is_thorough: bool,
    ) -> Fallible<Self> {
        let status = layout.binding(Role::Status);
        let humidity = layout.binding(Role::Humidity);
        let mut overview = Self {
            decimal_clues: DecimalClues::default(),
            labels: RowLabels::new(layout),
            status_cells: Vec::new(),
            is_humidity_empty: humidity.is_some(),
            is_hasty: false,
        };
        // Only asked whether a cell has a value, so the mark need not be right.
        let cells = CellReader {
            mark: DecimalMark::Point,
            request,
            weather: layout.weather,
            is_spread: false,
        };
        let is_comma_separated = sheet.separator() == Some(Separator::Comma);
        let mut rows_seen = 0;
        each_body_row(sheet, layout, request, |row| {
            rows_seen += 1;
            let is_mark_settled = rows_seen > CLOSELY_READ_ROWS
                && (is_comma_separated || !overview.decimal_clues.is_empty());
            if !is_mark_settled {
                overview.decimal_clues.gather(row, layout);
            }
            if rows_seen <= CLOSELY_READ_ROWS {
                overview.labels.gather(row);
            } else {
                overview.labels.cut_short();
            }
            if let Some(binding) = humidity
                && overview.is_humidity_empty
            {
                overview.is_humidity_empty = matches!(cells.read(row, binding), Ok(None));
            }
            if let Some(binding) = status {
                overview.gather_status(row.cell(binding.index), row, layout);
            }
            let knows_all = is_mark_settled
                && (status.is_none() || !is_thorough)
                && !overview.is_humidity_empty;
            overview.is_hasty = knows_all && status.is_some();
            if knows_all || rows_seen > limits::LOG_ROWS {
                ControlFlow::Break(())
            } else {
                ControlFlow::Continue(())
            }
        })?;
        Ok(overview)
    }

    /// The column and its cells so far, if later rows may have others.
    pub fn statuses_taken_for_all(&self, layout: &Layout) -> Option<(usize, Vec<String>)> {
        let binding = layout.binding(Role::Status).filter(|_| self.is_hasty)?;
        Some((binding.index, self.status_cells.clone()))
    }

    fn gather_status(&mut self, cell: &str, row: &Row, layout: &Layout) {
        let is_new = self.status_cells.len() < MOST_STATUS_CELLS
            && !self.status_cells.iter().any(|known| known == cell);
        let repeats_header = || row.cells().eq(layout.heading.row.cells());
        if is_new && !repeats_header() {
            self.status_cells.push(cell.to_owned());
        }
    }
}
