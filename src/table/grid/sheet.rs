//! Rows of cells, whether from text, a workbook or the spec.

use std::ops::ControlFlow;

use super::delimited::DelimitedText;
use super::region::{Region, column_letters};
use super::row::Row;
use super::splitter::Separator;
use crate::diagnostic::{Diagnostic, Fallible, Key, Place};
use crate::message::message;

/// How much of a sheet is searched for its header.
const MOST_TOP_ROWS: usize = 300;
const MOST_TOP_CELLS: usize = 100_000;

pub enum Sheet<'a> {
    /// Split anew on each pass, so that a long log's rows are never all held.
    Text(DelimitedText<'a>),
    Workbook {
        file: &'a str,
        title: String,
        rows: Vec<Row>,
    },
    /// The header is line 0.
    Inline { key: &'a Key, rows: Vec<Row> },
}

impl Sheet<'_> {
    /// Visits the rows that are not blank.
    pub fn each_row(&self, visit: impl FnMut(&Row) -> ControlFlow<()>) -> Fallible<()> {
        self.each_row_on_one_side(false, visit)
    }

    /// Likewise, those that the last line of `range` cuts off.
    pub fn each_row_below_range(&self, visit: impl FnMut(&Row) -> ControlFlow<()>) -> Fallible<()> {
        self.each_row_on_one_side(true, visit)
    }

    fn each_row_on_one_side(
        &self,
        is_below_range: bool,
        mut visit: impl FnMut(&Row) -> ControlFlow<()>,
    ) -> Fallible<()> {
        let mut unless_blank = |row: &Row| {
            if row.is_below_range != is_below_range || row.is_blank() {
                ControlFlow::Continue(())
            } else {
                visit(row)
            }
        };
        match self {
            Self::Text(text) => text.each_row(&mut unless_blank),
            Self::Workbook { rows, .. } | Self::Inline { rows, .. } => {
                let _stopped_early = rows.iter().try_for_each(unless_blank);
                Ok(())
            }
        }
    }

    /// The rows among which the header must be.
    pub fn top_rows(&self) -> Fallible<Vec<Row>> {
        let mut rows = Vec::new();
        let mut cells = 0;
        self.each_row(|row| {
            rows.push(row.clone());
            cells += row.width();
            if rows.len() < MOST_TOP_ROWS && cells < MOST_TOP_CELLS {
                ControlFlow::Continue(())
            } else {
                ControlFlow::Break(())
            }
        })?;
        Ok(rows)
    }

    /// `None` for any but a workbook's.
    pub fn cropped(&self, region: &Region) -> Option<Self> {
        let Self::Workbook { file, title, rows } = self else {
            return None;
        };
        let rows = rows.iter().map(|row| region.crop(row)).collect();
        Some(Self::Workbook {
            file,
            title: title.clone(),
            rows,
        })
    }

    pub fn file(&self) -> Option<&str> {
        match self {
            Self::Text(text) => Some(text.file),
            Self::Workbook { file, .. } => Some(file),
            Self::Inline { .. } => None,
        }
    }

    pub fn title(&self) -> Option<&str> {
        match self {
            Self::Workbook { title, .. } => Some(title),
            Self::Text(_) | Self::Inline { .. } => None,
        }
    }

    pub fn as_text(&self) -> Option<&DelimitedText<'_>> {
        match self {
            Self::Text(text) => Some(text),
            Self::Workbook { .. } | Self::Inline { .. } => None,
        }
    }

    pub fn separator(&self) -> Option<Separator> {
        self.as_text().map(|text| text.separator)
    }

    pub fn at_row(&self, fault: Box<Diagnostic>, row: &Row) -> Box<Diagnostic> {
        self.locate(fault, row, None)
    }

    pub fn at_cell(&self, fault: Box<Diagnostic>, row: &Row, index: usize) -> Box<Diagnostic> {
        self.locate(fault, row, Some(index))
    }

    fn locate(
        &self,
        mut fault: Box<Diagnostic>,
        row: &Row,
        index: Option<usize>,
    ) -> Box<Diagnostic> {
        match self {
            Self::Text(text) => fault.at(text.place(row, index)),
            Self::Workbook { file, title, .. } => {
                let line = row.line as usize;
                let finding = &fault.message;
                fault.message = match index {
                    Some(index) => {
                        let cell = format!("{}{line}", column_letters(index));
                        message!("table-in-cell", finding, title, cell)
                    }
                    None => message!("table-in-row", finding, title, line),
                };
                fault.at(Place {
                    line: Some(line),
                    column: index.map(|index| index + 1),
                    ..Place::file(file)
                })
            }
            Self::Inline { key, .. } => {
                let row_key = match row.line {
                    0 => key.join("header"),
                    line => key.join("rows").join(line - 1),
                };
                match index {
                    Some(index) => fault.on(&row_key.join(index)),
                    None => fault.on(&row_key),
                }
            }
        }
    }
}
