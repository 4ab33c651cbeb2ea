//! Rows of cells, whether from text, a workbook or the spec.

use std::ops::{ControlFlow, Range};

use super::delimited::{Separator, Text};
use super::{Request, fault};
use crate::diagnostic::{Diagnostic, Fallible, Key, Place};
use crate::spec::Scalar;

#[derive(Clone, Debug, Default)]
pub struct Row {
    /// From 1.
    pub line: u32,
    /// Its bytes in a text file.
    pub span: Range<usize>,
    pub text: String,
    pub ends: Vec<usize>,
    /// Which cells were stored as numbers, and so are written with a decimal point.
    pub typed: Vec<bool>,
    /// The cells that continue a merged cell above them.
    pub merged: Vec<usize>,
}

impl Row {
    pub fn width(&self) -> usize {
        self.ends.len()
    }

    /// Without surrounding spaces or quotes; empty beyond the row's end.
    pub fn cell(&self, index: usize) -> &str {
        let start = index
            .checked_sub(1)
            .and_then(|before| self.ends.get(before))
            .map_or(0, |end| *end);
        let cell = self
            .ends
            .get(index)
            .and_then(|end| self.text.get(start..*end))
            .unwrap_or_default();
        let is_digit = |byte: Option<&u8>| byte.is_some_and(u8::is_ascii_digit);
        // Most cells of a long log end here.
        if is_digit(cell.as_bytes().first()) && is_digit(cell.as_bytes().last()) {
            return cell;
        }
        let cell = cell.trim();
        // Excel keeps text as text by writing ="…".
        let inner = cell
            .strip_suffix('"')
            .and_then(|open| open.trim_start_matches('=').strip_prefix('"'));
        inner.map_or(cell, str::trim)
    }

    pub fn cells(&self) -> impl Iterator<Item = &str> {
        (0..self.width()).map(|index| self.cell(index))
    }

    pub fn filled(&self) -> impl Iterator<Item = (usize, &str)> {
        self.cells()
            .enumerate()
            .filter(|(_, cell)| !cell.is_empty())
    }

    pub fn is_typed(&self, index: usize) -> bool {
        self.typed.get(index).copied().unwrap_or(false)
    }

    /// Appends a cell, after empty ones up to its `index`.
    pub fn put(&mut self, index: usize, text: &str, typed: bool) {
        let index = index.max(self.width());
        self.ends.resize(index, self.text.len());
        self.typed.resize(index, false);
        self.text.push_str(text);
        self.ends.push(self.text.len());
        self.typed.push(typed);
    }

    /// Blank, or a ruled line.
    fn is_blank(&self) -> bool {
        self.cells().all(|cell| {
            cell.is_empty()
                || (cell.len() > 2 && cell.bytes().all(|byte| b"-=_:+*".contains(&byte)))
        })
    }
}

pub enum Sheet<'a> {
    Text(Text<'a>),
    Workbook {
        file: &'a str,
        title: String,
        rows: Vec<Row>,
    },
    Inline {
        key: &'a Key,
        rows: Vec<Row>,
    },
}

impl<'a> Sheet<'a> {
    pub fn inline(request: Request<'a>) -> Fallible<Self> {
        let (Some(header), Some(body)) = (&request.options.header, &request.options.rows) else {
            let help = "give `file = \"lab.csv\"`, or both `header` and `rows`";
            return Err(fault("this table names no file and has no rows", help));
        };
        let header: Vec<Scalar> = header.iter().cloned().map(Scalar::Text).collect();
        let mut rows = Vec::new();
        for (line, cells) in std::iter::once(&header).chain(body).enumerate() {
            if cells.len() != header.len() {
                let message = format!(
                    "this row has {} values for {} headers",
                    cells.len(),
                    header.len()
                );
                let help = "give one value for each header; write \"\" for an empty cell";
                return Err(fault(message, help).on(&request.key.join("rows").join(line - 1)));
            }
            let mut row = Row {
                line: line as u32,
                ..Row::default()
            };
            for (index, cell) in cells.iter().enumerate() {
                row.put(index, &cell.to_string(), matches!(cell, Scalar::Number(_)));
            }
            rows.push(row);
        }
        Ok(Self::Inline {
            key: request.key,
            rows,
        })
    }

    /// Visits the rows that are not blank.
    pub fn each_row(&self, mut visit: impl FnMut(&Row) -> ControlFlow<()>) -> Fallible<()> {
        let mut unless_blank = |row: &Row| {
            if row.is_blank() {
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
    pub fn head(&self) -> Fallible<Vec<Row>> {
        let (mut rows, mut cells) = (Vec::new(), 0);
        self.each_row(|row| {
            rows.push(row.clone());
            cells += row.width();
            if rows.len() < 300 && cells < 100_000 {
                ControlFlow::Continue(())
            } else {
                ControlFlow::Break(())
            }
        })?;
        Ok(rows)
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
            _ => None,
        }
    }

    pub fn separator(&self) -> Option<Separator> {
        match self {
            Self::Text(text) => Some(text.separator),
            _ => None,
        }
    }

    /// Points a diagnostic at a cell, or without an index at a whole row.
    pub fn locate(
        &self,
        mut diagnostic: Box<Diagnostic>,
        row: &Row,
        index: Option<usize>,
    ) -> Box<Diagnostic> {
        match self {
            Self::Text(text) => diagnostic.at(text.place(row, index)),
            Self::Workbook { file, title, .. } => {
                let cell = index.map_or(format!("row {}", row.line), |index| {
                    format!("cell {}{}", letters(index), row.line)
                });
                diagnostic.message =
                    format!("{} (sheet `{title}`, {cell})", diagnostic.message).into();
                diagnostic.at(Place {
                    line: Some(row.line as usize),
                    column: index.map(|index| index + 1),
                    ..Place::file(file)
                })
            }
            Self::Inline { key, .. } => {
                let list = row
                    .line
                    .checked_sub(1)
                    .map_or(key.join("header"), |at| key.join("rows").join(at));
                diagnostic.on(&index.map_or(list.clone(), |index| list.join(index)))
            }
        }
    }
}

/// A spreadsheet's name for a column.
fn letters(index: usize) -> String {
    let last = char::from(b'A' + (index % 26) as u8);
    if index < 26 {
        last.to_string()
    } else {
        format!("{}{last}", letters(index / 26 - 1))
    }
}
