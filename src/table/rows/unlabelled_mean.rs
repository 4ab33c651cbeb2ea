//! Notices a row of means that no known word labels.

use crate::policy;
use crate::stats::sample::Summary;
use crate::table::grid::Row;

/// A block of statistics is no longer than this.
const LAST_ROWS: usize = 6;
const LEAST_ROWS_ABOVE: usize = 3;

#[derive(Clone, Copy, Default)]
struct Appearance {
    filled_cells: usize,
    starts_with_number: bool,
}

#[derive(Default)]
pub struct UnlabelledMean {
    last: Appearance,
    /// Whether each row looks unlike the one before.
    stands_out: Vec<bool>,
}

impl UnlabelledMean {
    pub fn gather(&mut self, row: &Row) {
        let own = Appearance {
            filled_cells: row.filled().count(),
            starts_with_number: row.first_filled().contains(char::is_numeric),
        };
        let is_emptier = own.filled_cells < self.last.filled_cells;
        let lost_its_number = self.last.starts_with_number && !own.starts_with_number;
        self.stands_out.push(is_emptier || lost_its_number);
        self.last = own;
    }

    /// A row near the end that is the mean of those above, and is set off from them.
    pub fn find(&self, values: &[f64], lines: &[u32]) -> Option<usize> {
        let first = values.len().saturating_sub(LAST_ROWS).max(LEAST_ROWS_ABOVE);
        (first..values.len()).find(|&row| {
            let above = Summary::of(values[..row].iter().copied());
            let is_mean = |tolerance| is_near(values[row], above.mean, tolerance);
            let deviation_follows = values.get(row + 1).is_some_and(|next| {
                is_near(
                    *next,
                    above.deviation(),
                    policy::ROUNDED_DEVIATION_TOLERANCE,
                )
            });
            let follows_blank_line =
                lines[row] > lines[row - 1] + 1 && lines[row - 1] == lines[row - 2] + 1;
            (is_mean(policy::ROUNDED_MEAN_TOLERANCE) && (self.stands_out[row] || deviation_follows))
                || (is_mean(policy::EXACT_MEAN_TOLERANCE) && follows_blank_line)
        })
    }
}

fn is_near(value: f64, target: f64, tolerance: f64) -> bool {
    (value - target).abs() <= tolerance * target.abs()
}
