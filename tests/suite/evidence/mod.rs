//! No pass without evidence: what the service demands, and what may answer it.

mod advice;
mod assumptions;
mod corrections;
mod demands;
mod designs;
mod false_alarms;
mod gaps;
mod plans;
mod properties;
pub mod specs;
pub mod table_gaps;
mod tapered;

use std::collections::BTreeSet;

use serde_json::Value;

use crate::support::*;

/// The codes of the gaps that are not waived.
fn open_gaps(result: &Value) -> BTreeSet<&str> {
    list(result, "diagnostics")
        .iter()
        .filter(|each| at(each, "gap") == true && at(each, "waived") == false)
        .map(|each| string(each, "code"))
        .collect()
}

#[track_caller]
fn assert_verdict(result: &Value, verdict: &str) {
    assert!(
        at(result, "verdict") == verdict,
        "wanted {verdict}, got {} for {}: {:#}",
        at(result, "verdict"),
        at(result, "reasons"),
        at(result, "diagnostics")
    );
}

#[track_caller]
fn assert_clean_pass(result: &Value) {
    assert_verdict(result, "pass");
    assert_eq!(open_gaps(result), BTreeSet::new());
}

/// The message and the hint of each diagnostic.
fn sayings(result: &Value) -> Vec<String> {
    let saying = |each| format!("{} {}", string(each, "message"), string(each, "help"));
    list(result, "diagnostics").iter().map(saying).collect()
}
