//! Finds the column that numbers the specimens, which tells them from the rows below a table.

use crate::table::grid::Row;
use crate::text::plain;

const MOST_PATTERNS: usize = 8;
const LEAST_INCREMENTS: usize = 2;

/// What has been seen of one column.
#[derive(Default)]
pub struct Numbering {
    pub index: usize,
    previous: Option<u64>,
    cells_with_digits: usize,
    /// How often the number went up by one, and the last line on which it did.
    increments: usize,
    last_increment_line: u32,
    /// The patterns of the cells that did.
    patterns: Vec<String>,
}

impl Numbering {
    pub fn of_column(index: usize) -> Self {
        Self {
            index,
            ..Self::default()
        }
    }

    pub fn gather(&mut self, row: &Row) {
        let cell = plain(row.cell(self.index));
        let number = last_number(&cell);
        if let Some(number) = number {
            self.cells_with_digits += 1;
            if number > 0 && self.previous == Some(number - 1) {
                self.increments += 1;
                self.last_increment_line = row.line;
                self.add_pattern(&cell);
            }
        }
        self.previous = number;
    }

    fn add_pattern(&mut self, cell: &str) {
        if self.patterns.len() < MOST_PATTERNS {
            let pattern = pattern(cell);
            if !self.patterns.contains(&pattern) {
                self.patterns.push(pattern);
            }
        }
    }

    /// Whether about half of its numbers follow the one before, or more: each group may start anew.
    pub fn counts_up(&self) -> bool {
        self.increments >= LEAST_INCREMENTS && 2 * (self.increments + 1) >= self.cells_with_digits
    }

    /// Whether the row has a specimen's number, perhaps with a mark such as 5a or 5*.
    pub fn has_number_for(&self, row: &Row) -> bool {
        let cell = plain(row.cell(self.index));
        let unmarked = cell
            .strip_suffix(|mark: char| mark.is_ascii_alphabetic() || mark == '*')
            .unwrap_or(&cell);
        self.patterns.contains(&pattern(&cell)) || self.patterns.contains(&pattern(unmarked))
    }

    pub fn has_ended_before(&self, row: &Row) -> bool {
        row.line > self.last_increment_line
    }
}

/// 12 in "P3-12" and in "12.0".
fn last_number(cell: &str) -> Option<u64> {
    let mut runs = cell
        .trim_end_matches(".0")
        .rsplit(|letter: char| !letter.is_ascii_digit());
    runs.find(|run| !run.is_empty())?.parse().ok()
}

/// The cell with each run of digits as `#` and each run of letters as `a`: "P-12" is "a-#".
fn pattern(cell: &str) -> String {
    let kind = |letter: char| {
        if letter.is_numeric() {
            '#'
        } else if letter.is_alphabetic() {
            'a'
        } else {
            letter
        }
    };
    let mut kinds: Vec<char> = cell.chars().map(kind).collect();
    kinds.dedup();
    kinds.into_iter().collect()
}
