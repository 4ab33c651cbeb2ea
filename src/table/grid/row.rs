//! One row of cells, as text.

use std::ops::Range;

use crate::text::plain;

/// Stands for a formula whose value was never stored.
pub const UNCALCULATED: &str = "=…";

/// Whether a cell is a value or an attempt at one, as opposed to a word.
#[inline]
pub fn looks_numeric(cell: &str) -> bool {
    // This is asked several times of each row, and most cells end here.
    cell.as_bytes().first().is_some_and(u8::is_ascii_digit) || has_digit_after_signs(cell)
}

fn has_digit_after_signs(cell: &str) -> bool {
    let signs = ['<', '>', '=', '+', '-', '.', ',', ' ', '\'', '(', '≥', '≧'];
    plain(cell)
        .trim_start_matches(signs)
        .starts_with(|letter: char| letter.is_ascii_digit())
}

#[cold]
fn unwrapped(cell: &str) -> &str {
    let cell = cell.trim();
    // Excel keeps text as text by writing ="…".
    let unquoted = cell
        .strip_suffix('"')
        .and_then(|open| open.trim_start_matches('=').strip_prefix('"'));
    unquoted.map_or(cell, str::trim)
}

#[derive(Clone, Debug, Default)]
pub struct Row {
    /// From 1.
    pub line: u32,
    /// Its bytes in a text file.
    pub(super) span: Range<usize>,
    /// All cells in one buffer, so that a long log needs no allocation for each row.
    pub(super) text: String,
    /// Where each cell ends in `text`.
    pub(super) ends: Vec<usize>,
    pub(super) stored_as_number: Vec<bool>,
    /// The cells that continue a merged cell above them.
    pub(super) merged: Vec<usize>,
}

impl Row {
    pub(super) fn on_line(line: u32) -> Self {
        Self {
            line,
            ..Self::default()
        }
    }

    /// A row in the same place, without cells.
    pub fn emptied(&self) -> Self {
        Self {
            span: self.span.clone(),
            ..Self::on_line(self.line)
        }
    }

    pub fn width(&self) -> usize {
        self.ends.len()
    }

    /// Without surrounding spaces or quotes; empty beyond the row's end.
    #[inline]
    pub fn cell(&self, index: usize) -> &str {
        let Some(&end) = self.ends.get(index) else {
            return "";
        };
        let start = if index == 0 { 0 } else { self.ends[index - 1] };
        let cell = self.text.get(start..end).unwrap_or_default();
        let is_plain =
            |byte: Option<&u8>| byte.is_some_and(|byte| byte.is_ascii_graphic() && *byte != b'"');
        // Most cells of a long log end here.
        if is_plain(cell.as_bytes().first()) && is_plain(cell.as_bytes().last()) {
            return cell;
        }
        unwrapped(cell)
    }

    pub fn cells(&self) -> impl Iterator<Item = &str> {
        (0..self.width()).map(|index| self.cell(index))
    }

    /// The cells that are not empty, with their indices.
    pub fn filled(&self) -> impl Iterator<Item = (usize, &str)> {
        self.cells()
            .enumerate()
            .filter(|(_, cell)| !cell.is_empty())
    }

    /// Empty where the whole row is.
    pub fn first_filled(&self) -> &str {
        self.filled().next().map_or("", |(_, cell)| cell)
    }

    pub fn has_numbers(&self) -> bool {
        self.cells().any(looks_numeric)
    }

    /// Such a cell is written with a decimal point, whatever the file's mark.
    pub fn is_stored_as_number(&self, index: usize) -> bool {
        self.stored_as_number.get(index) == Some(&true)
    }

    pub fn continues_merged_cell(&self, index: usize) -> bool {
        self.merged.contains(&index)
    }

    /// Whether more than one character of the line lies outside its cells.
    pub fn has_wide_gap(&self) -> bool {
        self.span.len() > self.text.len() + 1
    }

    /// Appends a cell, after empty ones up to its `index`.
    pub(super) fn put(&mut self, index: usize, text: &str, is_number: bool) {
        let index = index.max(self.width());
        self.ends.resize(index, self.text.len());
        self.stored_as_number.resize(index, false);
        self.text.push_str(text);
        self.ends.push(self.text.len());
        self.stored_as_number.push(is_number);
    }

    /// The row, at least `width` wide, with each cell taken from the row that `replacement` gives for it.
    pub fn with_cells<'a>(
        &'a self,
        width: usize,
        replacement: impl Fn(usize) -> Option<&'a Row>,
    ) -> Self {
        let mut row = Self {
            merged: self.merged.clone(),
            ..self.emptied()
        };
        for index in 0..width.max(self.width()) {
            let source = replacement(index).unwrap_or(self);
            row.put(index, source.cell(index), source.is_stored_as_number(index));
        }
        row
    }

    /// A ruled line counts as blank.
    pub(super) fn is_blank(&self) -> bool {
        let is_rule =
            |cell: &str| cell.len() > 2 && cell.bytes().all(|byte| b"-=_:+*".contains(&byte));
        self.cells().all(|cell| cell.is_empty() || is_rule(cell))
    }
}
