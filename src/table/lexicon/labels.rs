//! What the words in a table's body mean.

use super::header::Header;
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

/// What a yes or a no means under a header that asks a question, such as "run out".
pub fn answer(header: &Header, folded: &str) -> Option<Status> {
    let question = header.name.trim_end_matches(['?', ' ']);
    let asks_if_ran_out = words::ASKS_IF_RAN_OUT.contains(question);
    let is_yes = match folded {
        // Under any other header, a number may be a count or some program's code.
        "0" | "1" if asks_if_ran_out => folded == "1",
        _ if words::YES.contains(folded) => true,
        _ if words::NO.contains(folded) => false,
        _ => return None,
    };
    let yes_is_run_out = asks_if_ran_out || words::ASKS_IF_CENSORED.contains(question);
    let status = if is_yes == yes_is_run_out {
        Status::RanOut
    } else {
        Status::Failed
    };
    (yes_is_run_out || words::ASKS_IF_FAILED.contains(question)).then_some(status)
}

/// "Initial", in place of an age.
pub fn is_unaged(cell: &str) -> bool {
    !cell.is_empty() && !looks_numeric(cell) && words::UNAGED.occur_in(&folded(cell))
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
