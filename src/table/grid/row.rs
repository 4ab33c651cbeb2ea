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
fn unwrapped(text: &str, part: Range<usize>) -> Range<usize> {
    let Some(cell) = text.get(part).map(str::trim) else {
        return 0..0;
    };
    // Excel keeps text as text by writing ="…".
    let unquoted = cell
        .strip_suffix('"')
        .and_then(|open| open.trim_start_matches('=').strip_prefix('"'));
    let bare = unquoted.map_or(cell, str::trim);
    let start = bare.as_ptr().addr() - text.as_ptr().addr();
    start..start + bare.len()
}

#[derive(Clone, Debug, Default)]
pub struct Row {
    /// From 1.
    pub line: u32,
    /// Its bytes in a text file.
    pub(super) span: Range<usize>,
    /// All cells in one buffer, so that a long log needs no allocation for each row.
    pub(super) text: String,
    /// Where each cell lies in `text`, without surrounding spaces or quotes.
    pub(super) cells: Vec<Range<usize>>,
    /// Only such a row can run over several lines.
    pub(super) may_have_quotes: bool,
    pub(super) stored_as_number: Vec<bool>,
    /// The cells that continue a merged cell above them.
    pub(super) merged: Vec<usize>,
    /// Such a row is no part of the table.
    pub(super) is_below_range: bool,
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
            may_have_quotes: self.may_have_quotes,
            ..Self::on_line(self.line)
        }
    }

    pub fn width(&self) -> usize {
        self.cells.len()
    }

    /// Without surrounding spaces or quotes; empty beyond the row's end.
    #[inline]
    pub fn cell(&self, index: usize) -> &str {
        let cell = self.cells.get(index);
        cell.and_then(|cell| self.text.get(cell.clone()))
            .unwrap_or_default()
    }

    pub fn cells(&self) -> impl Iterator<Item = &str> {
        (0..self.width()).map(|index| self.cell(index))
    }

    pub(super) fn clear(&mut self) {
        self.text.clear();
        self.cells.clear();
        self.may_have_quotes = false;
    }

    /// Makes this part of `text` the next cell.
    #[inline]
    pub(super) fn mark_cell(&mut self, part: Range<usize>) {
        let is_plain = |byte: &u8| byte.is_ascii_graphic() && *byte != b'"';
        let bytes = self.text.as_bytes().get(part.clone()).unwrap_or_default();
        // Most cells of a long log are.
        let is_bare = bytes.first().is_none_or(is_plain) && bytes.last().is_none_or(is_plain);
        self.cells.push(if is_bare {
            part
        } else {
            unwrapped(&self.text, part)
        });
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

    /// In a row that is split at spaces: whether more than one of them lies outside its cells.
    pub fn has_wide_gap(&self) -> bool {
        self.span.len() > self.text.len() + 1
    }

    /// Appends a cell, after empty ones up to its `index`.
    pub(super) fn put(&mut self, index: usize, text: &str, is_number: bool) {
        let index = index.max(self.width());
        self.cells.resize(index, 0..0);
        self.stored_as_number.resize(index, false);
        self.text.push_str(text);
        self.mark_cell(self.text.len() - text.len()..self.text.len());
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
