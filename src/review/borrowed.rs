//! Results that are new to a test, but that the base has already.

use std::collections::BTreeMap;

use super::version::Version;
use crate::policy::LEAST_PASTED_RESULTS;
use crate::table::Table;

/// Fewer different values, as among run-outs, recur by themselves.
const LEAST_DIFFERENT_RESULTS: usize = 3;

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
