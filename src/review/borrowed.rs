//! Results that are new to a test, but that the base has already.

use std::collections::BTreeMap;

use super::version::Version;
use crate::policy::{LEAST_PASTED_RESULTS, PASTED_BY_CHANCE};
use crate::table::Table;

/// Fewer different values, as among run-outs, recur by themselves.
const LEAST_DIFFERENT_RESULTS: usize = 3;

/// Whether what `table` has beyond its `earlier` self all stands in one table of the `base`.
pub fn are_borrowed(table: &Table, earlier: Option<&Table>, base: Version<'_>) -> bool {
    let mut known = tally(earlier.map(Table::results).unwrap_or_default());
    let is_added = |result: &f64| {
        let left = known.entry(result.to_bits()).or_default();
        let is_added = *left == 0;
        *left = left.saturating_sub(1);
        is_added
    };
    let added: Vec<f64> = table.results().iter().copied().filter(is_added).collect();
    let added_tally = tally(&added);
    let holds_them = |source: &[f64]| {
        let source_tally = tally(source);
        let has = |(result, count): (&u64, &usize)| source_tally.get(result) >= Some(count);
        let is_most_of_it = 4 * added.len() >= 3 * source.len();
        let chance = tied_share(&source_tally).powf(added_tally.len() as f64);
        added_tally.iter().all(has) && (is_most_of_it || chance < PASTED_BY_CHANCE)
    };
    let mut sources = base.evaluation.tables.values();
    added.len() >= LEAST_PASTED_RESULTS
        && added_tally.len() >= LEAST_DIFFERENT_RESULTS
        && sources.any(|source| holds_them(source.results()))
}

fn tally(results: &[f64]) -> BTreeMap<u64, usize> {
    let mut counts = BTreeMap::new();
    for result in results {
        *counts.entry(result.to_bits()).or_default() += 1;
    }
    counts
}

/// About how often a further result would equal one of these. With whole numbers, most do.
fn tied_share(tally: &BTreeMap<u64, usize>) -> f64 {
    let tied = tally.values().filter(|count| **count > 1).count();
    (tied + 1) as f64 / (tally.len() + 1) as f64
}
