//! Results that stand twice in a table, in an order that chance does not explain.

use std::collections::BTreeSet;

use super::comparison::Pair;
use crate::policy::{LEAST_PASTED_RESULTS, PASTED_BY_CHANCE};
use crate::table::Table;

/// A copy that was rounded to three digits agrees this well.
const SAME_COPY_RELATIVE: f64 = 5e-3;

/// So many results tell a copy as well as any more.
const LONGEST_RUN: usize = 500;

/// A copy may lack, or have between its own, a quarter of its results, up to this many.
const MOST_SLIPS: usize = 8;

/// The first row of a copy that the head has, and the base has not.
pub fn pasted_row(tables: Pair<&Table>) -> Option<usize> {
    let results = tables.map(Table::results);
    repeated_block(results).or_else(|| copy_of_the_base(results))
}

/// Any block of rows, repeated digit for digit.
fn repeated_block(results: Pair<&[f64]>) -> Option<usize> {
    let agreement = Agreement::within(0.0, results.head);
    let length = (LEAST_PASTED_RESULTS..LONGEST_RUN).find(|length| agreement.is_rare(*length))?;
    let repeats = results.map(|results| {
        let bits: Vec<u64> = results.iter().map(|result| result.to_bits()).collect();
        let mut seen = BTreeSet::new();
        let blocks = bits.windows(length).enumerate();
        blocks
            .filter(|(_, block)| !seen.insert(*block))
            .map(|(start, _)| start)
            .filter(|start| agreement.tells_a_copy(&results[*start..start + length]))
            .collect::<Vec<usize>>()
    });
    repeats.head.get(repeats.base.len()).copied()
}

/// All the earlier results again, if rounded: in a block, or each beside its original.
fn copy_of_the_base(Pair { base, head }: Pair<&[f64]>) -> Option<usize> {
    let run = &base[..base.len().min(LONGEST_RUN)];
    let agreement = Agreement::within(SAME_COPY_RELATIVE, head);
    if !agreement.tells_a_copy(run) || !agreement.is_rare(run.len() - slips_allowed(run)) {
        return None;
    }
    let doubled: Vec<f64> = run.iter().flat_map(|result| [*result; 2]).collect();
    [run, &doubled].into_iter().find_map(|run| {
        let earlier = agreement.starts_of(run, base).len();
        agreement.starts_of(run, head).get(earlier).copied()
    })
}

fn slips_allowed(run: &[f64]) -> usize {
    (run.len().saturating_sub(LEAST_PASTED_RESULTS) / 4).min(MOST_SLIPS)
}

/// When two results count as the same, and how often that happens by itself.
struct Agreement {
    tolerance: f64,
    /// Of the table's results.
    pairs: f64,
    agreeing_share: f64,
}

impl Agreement {
    fn within(tolerance: f64, results: &[f64]) -> Self {
        let mut sorted = results.to_vec();
        sorted.sort_by(f64::total_cmp);
        let partners = |(at, result): (usize, &f64)| {
            sorted[at + 1..].partition_point(|other| other - result <= tolerance * result.abs())
        };
        let agreeing: usize = sorted.iter().enumerate().map(partners).sum();
        let pairs = (0.5 * (sorted.len() as f64).powi(2)).max(1.0);
        Self {
            tolerance,
            pairs,
            agreeing_share: agreeing as f64 / pairs,
        }
    }

    fn holds(&self, one: f64, other: f64) -> bool {
        (one - other).abs() <= self.tolerance * one.abs()
    }

    /// Whether chance would hardly repeat a run of this `length` anywhere in the table.
    fn is_rare(&self, length: usize) -> bool {
        self.pairs * self.agreeing_share.powf(length as f64) < PASTED_BY_CHANCE
    }

    /// Run-outs recur by themselves, and so do the runs of a sheet that is sorted by its results.
    fn tells_a_copy(&self, run: &[f64]) -> bool {
        let mut different = run.to_vec();
        different.sort_by(f64::total_cmp);
        different.dedup_by(|next, kept| self.holds(*next, *kept));
        let is_sorted = run.is_sorted() || run.iter().rev().is_sorted();
        different.len() >= LEAST_PASTED_RESULTS && !is_sorted
    }

    /// Where each copy of the `run` begins.
    fn starts_of(&self, run: &[f64], results: &[f64]) -> Vec<usize> {
        let mut starts = Vec::new();
        let mut at = 0;
        while at < results.len() {
            let length = self.length_of_copy(run, &results[at..]);
            starts.extend(length.map(|_| at));
            at += length.unwrap_or(1).max(1);
        }
        starts
    }

    /// How many of the first `results` a copy of the `run` takes up, if they start with one.
    fn length_of_copy(&self, run: &[f64], results: &[f64]) -> Option<usize> {
        let mut slips_left = slips_allowed(run);
        let matches = |in_run: usize, at: usize| {
            let both = run.get(in_run).zip(results.get(at));
            both.is_some_and(|(original, copy)| self.holds(*original, *copy))
        };
        let (mut in_run, mut at) = (0, 0);
        while in_run < run.len() {
            if matches(in_run, at) {
                (in_run, at) = (in_run + 1, at + 1);
                continue;
            }
            slips_left = slips_left.checked_sub(1)?;
            if matches(in_run, at + 1) {
                at += 1;
            } else {
                in_run += 1;
            }
        }
        Some(at)
    }
}
