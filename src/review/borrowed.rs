//! Results that are new to a test, but that the base has already.

use std::collections::BTreeMap;

use super::comparison::Pair;
use super::version::Version;
use crate::policy::LEAST_PASTED_RESULTS;
use crate::table::Table;

/// Fewer different values, as among run-outs, recur by themselves.
const LEAST_DIFFERENT_RESULTS: usize = 3;

/// A copy that was rounded to three digits agrees this well.
const SAME_COPY_RELATIVE: f64 = 5e-3;

/// So many results tell a copy as well as any more.
const LONGEST_RUN: usize = 500;

/// A copy may lack, or have between its own, a quarter of its results, up to this many.
const MOST_SLIPS: usize = 8;

/// Whether what `table` has beyond its `earlier` self stands, in the same order, in one table of the `base`.
pub fn are_borrowed(table: &Table, earlier: Option<&Table>, base: Version<'_>) -> bool {
    let mut known: BTreeMap<u64, usize> = BTreeMap::new();
    for result in earlier.map(Table::results).unwrap_or_default() {
        *known.entry(result.to_bits()).or_default() += 1;
    }
    let is_added = |result: &f64| {
        let left = known.entry(result.to_bits()).or_default();
        let is_added = *left == 0;
        *left = left.saturating_sub(1);
        is_added
    };
    let added: Vec<f64> = table.results().iter().copied().filter(is_added).collect();
    let mut different: Vec<u64> = added.iter().map(|result| result.to_bits()).collect();
    different.sort_unstable();
    different.dedup();
    let holds_them = |source: &Table| {
        let mut results = source.results().iter();
        added
            .iter()
            .all(|result| results.any(|other| other == result))
    };
    added.len() >= LEAST_PASTED_RESULTS
        && different.len() >= LEAST_DIFFERENT_RESULTS
        && base
            .evaluation
            .tables
            .values()
            .any(|source| holds_them(source))
}

/// Whether the later table holds a copy of the earlier results: in a block, or each beside its original.
pub fn are_pasted_again(tables: Pair<&Table>) -> bool {
    let Pair { base, head } = tables.map(Table::results);
    let run = &base[..base.len().min(LONGEST_RUN)];
    let mut different = run.to_vec();
    different.sort_by(f64::total_cmp);
    different.dedup_by(|next, kept| agree(*next, *kept));
    let doubled: Vec<f64> = run.iter().flat_map(|result| [*result; 2]).collect();
    different.len() >= LEAST_PASTED_RESULTS
        && [run, &doubled]
            .into_iter()
            .any(|run| occurrences(run, head) > occurrences(run, base))
}

fn agree(one: f64, other: f64) -> bool {
    (one - other).abs() <= SAME_COPY_RELATIVE * one.abs()
}

fn occurrences(run: &[f64], mut results: &[f64]) -> usize {
    let mut count = 0;
    while !results.is_empty() {
        let length = length_of_copy(run, results);
        count += usize::from(length.is_some());
        results = &results[length.unwrap_or(1).max(1)..];
    }
    count
}

/// How many of the first `results` a copy of the `run` takes up, if they start with one.
fn length_of_copy(run: &[f64], results: &[f64]) -> Option<usize> {
    // In a short run, slips would let chance pass for a copy.
    let mut slips_left = ((run.len() - LEAST_PASTED_RESULTS) / 4).min(MOST_SLIPS);
    let matches = |in_run: usize, at: usize| {
        let both = run.get(in_run).zip(results.get(at));
        both.is_some_and(|(original, copy)| agree(*original, *copy))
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
