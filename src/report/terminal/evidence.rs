//! The rows for the evidence matrix and the assumed numbers.

use std::collections::BTreeSet;

use super::layout::Row;
use crate::assessment::{Assessment, Assumption, Evidence, EvidenceStatus};
use crate::message::{Argument, Separator, down, list, message, up};
use crate::report::phrases::{self, NOTHING};
use crate::report::words::words;
use crate::service::Mechanism;

/// A row for each entry, and a column for each mechanism that is demanded.
pub fn matrix(spec: &Assessment) -> Vec<Row> {
    let mechanisms: BTreeSet<Mechanism> = spec.evidence.iter().map(|each| each.mechanism).collect();
    if mechanisms.is_empty() {
        return Vec::new();
    }
    let mut heading = vec![words(message!("terminal-evidence"))];
    heading.extend(
        mechanisms
            .iter()
            .map(|mechanism| words(phrases::mechanism(*mechanism))),
    );
    let row = |of_entry: &[Evidence]| {
        let cells = mechanisms.iter().map(|mechanism| {
            let demand = of_entry.iter().find(|each| each.mechanism == *mechanism);
            demand.map_or(NOTHING.to_owned(), cell)
        });
        std::iter::once(of_entry[0].entry.clone())
            .chain(cells)
            .collect()
    };
    let rows = spec.evidence.chunk_by(|a, b| a.entry == b.entry).map(row);
    std::iter::once(heading).chain(rows).collect()
}

fn cell(evidence: &Evidence) -> String {
    let names = match evidence.status {
        EvidenceStatus::Gap => return words(message!("terminal-evidence-gap")),
        EvidenceStatus::Waived => message!("terminal-evidence-waived").into(),
        EvidenceStatus::Answered => list(&evidence.answered_by, Separator::Comma),
    };
    if evidence.gaps.is_empty() {
        words(names)
    } else {
        words(message!("terminal-evidence-with-gap", names))
    }
}

/// Nothing for a spec with only plans, whose own lines show their numbers.
pub fn assumptions(spec: &Assessment) -> Vec<Row> {
    if spec.assumptions.is_empty() || spec.only_plans() {
        return Vec::new();
    }
    let heading = [
        message!("terminal-assumed"),
        message!("terminal-assumed-value"),
        message!("terminal-break-even"),
    ];
    let rows = spec.assumptions.iter().map(assumption);
    std::iter::once(heading.map(words).to_vec())
        .chain(rows)
        .collect()
}

fn assumption(assumed: &Assumption) -> Row {
    let with_unit = |value: Argument| match assumed.unit {
        Some(unit) => message!("quantity", value, unit).into(),
        None => value,
    };
    let towards_pass = if assumed.passes_above == Some(true) {
        up
    } else {
        down
    };
    let break_even = match assumed.break_even.map(towards_pass).map(with_unit) {
        Some(value) if assumed.is_near => words(message!("terminal-near-break-even", value)),
        Some(value) => words(value),
        None => words(message!("terminal-no-break-even")),
    };
    vec![
        assumed.key.clone(),
        words(with_unit(assumed.value.into())),
        break_even,
    ]
}
