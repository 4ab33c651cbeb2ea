//! What the words in a table's body mean.

use super::words;
use crate::table::grid::looks_numeric;
use crate::text::folded;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Status {
    Failed,
    RanOut,
}

pub fn status_word(folded: &str) -> Option<Status> {
    if words::FAILED.contains(folded) {
        Some(Status::Failed)
    } else if words::RAN_OUT.contains(folded) {
        Some(Status::RanOut)
    } else {
        None
    }
}

pub fn mentions_run_out(folded: &str) -> bool {
    status_word(folded) == Some(Status::RanOut) || words::RUN_OUT_IN_REMARK.occur_in(folded)
}

/// How surely a word labels a row of means, limits and the like.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum SummaryLabel {
    Sure,
    /// It could also be a name or a grade, like Max or mittel.
    Likely,
    /// German reports write x, s and n, but letters also name specimens.
    Letter,
}

pub fn summary_label(cell: &str) -> Option<SummaryLabel> {
    if cell.is_empty() || looks_numeric(cell) {
        return None;
    }
    let text = folded(cell);
    let before_remark = text.split(['(', '[', '=']).next().unwrap_or_default();
    let name = before_remark.trim().trim_end_matches("-1");
    if words::STATISTICS.occur_in(&text) || words::DOTTED_STATISTICS.contains(name) {
        return Some(SummaryLabel::Sure);
    }
    // "σn-1" is a standard deviation, but "SD-1" and "S-1" are the first of a series.
    if name == "σn" {
        return Some(SummaryLabel::Likely);
    }
    if text.ends_with("-1") {
        return None;
    }
    if is_short_statistic(name) {
        return Some(SummaryLabel::Likely);
    }
    let is_letter = words::STATISTICS_LETTERS.contains(name.trim_end_matches(':'));
    is_letter.then_some(SummaryLabel::Letter)
}

fn is_short_statistic(name: &str) -> bool {
    let parts = || name.split([' ', '.', ':', '-', '_', '%']);
    let is_statistic = |part: &str| words::SHORT_STATISTICS.contains(part);
    parts().any(is_statistic)
        && parts().all(|part| is_statistic(part) || words::STATISTICS_FILLERS.contains(part))
}
