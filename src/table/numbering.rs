//! Finds the column that numbers the specimens, which tells them from the rows below a table.

use super::sheet::Row;

/// What has been seen of one column.
#[derive(Clone, Default)]
pub struct Numbering {
    pub index: usize,
    previous: Option<u64>,
    with_digits: usize,
    /// How often the number went up by one, and the last line on which it did.
    steps: usize,
    last_step: u32,
    /// The forms of the cells that did.
    forms: Vec<String>,
}

/// The cell with each run of digits as `#` and each run of letters as `a`: "P-12" is "a-#".
fn form(cell: &str) -> String {
    let kind = |letter: char| match letter {
        _ if letter.is_numeric() => '#',
        _ if letter.is_alphabetic() => 'a',
        other => other,
    };
    let mut kinds: Vec<char> = cell.chars().map(kind).collect();
    kinds.dedup();
    kinds.into_iter().collect()
}

impl Numbering {
    pub fn of_column(index: usize) -> Self {
        Self {
            index,
            ..Self::default()
        }
    }

    pub fn gather(&mut self, row: &Row) {
        let cell = crate::text::plain(row.cell(self.index));
        let last_digits = cell
            .trim_end_matches(".0")
            .rsplit(|letter: char| !letter.is_ascii_digit())
            .find(|run| !run.is_empty());
        let number = last_digits.and_then(|digits| digits.parse::<u64>().ok());
        self.with_digits += usize::from(number.is_some());
        if number.is_some_and(|number| self.previous == number.checked_sub(1) && number > 0) {
            (self.steps, self.last_step) = (self.steps + 1, row.line);
            if self.forms.len() < 8 && !self.forms.contains(&form(&cell)) {
                self.forms.push(form(&cell));
            }
        }
        self.previous = number;
    }

    pub fn counts_up(&self) -> bool {
        self.steps >= 2 && 2 * self.steps + 2 >= self.with_digits
    }

    /// Whether the row has a specimen's number, perhaps with a mark such as 5a or 5*.
    pub fn numbers(&self, row: &Row) -> bool {
        let cell = crate::text::plain(row.cell(self.index));
        let unmarked = cell
            .strip_suffix(|mark: char| mark.is_ascii_alphabetic() || mark == '*')
            .unwrap_or(&cell);
        self.forms.contains(&form(&cell)) || self.forms.contains(&form(unmarked))
    }

    pub fn has_ended_before(&self, row: &Row) -> bool {
        row.line > self.last_step
    }
}
