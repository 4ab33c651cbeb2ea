//! A comparison for a terminal.

use super::phrases;
use crate::message::{Argument, Message, message};
use crate::report::terminal;
use crate::report::terminal::layout::{Row, bold, columns, in_colour_of};
use crate::report::words::words;
use crate::review::Change;
use crate::text::{keyword, one_line};

pub fn text(changes: &[Change]) -> String {
    let blocks: String = phrases::noteworthy(changes)
        .into_iter()
        .map(block)
        .collect();
    format!("{blocks}{}\n", bold(&words(phrases::headline(changes))))
}

fn block(change: &Change) -> String {
    let open_diagnostics: String = change
        .assessment
        .iter()
        .flat_map(|head| head.errors().chain(head.open_warnings()))
        .map(|each| terminal::diagnostic(each) + "\n")
        .collect();
    format!(
        "{open_diagnostics}{} {} ({})\n{}\n",
        in_colour_of(change.verdict(), &phrases::verdicts(change)),
        one_line(&phrases::label(change)),
        words(message!("diff-status", status = keyword(change.status))),
        columns(&rows(change))
    )
}

fn row(label: Message, text: impl Into<Argument>) -> Row {
    vec![words(label), words(text)]
}

fn rows(change: &Change) -> Vec<Row> {
    let mut rows = Vec::new();
    if let Some(results) = phrases::results(change) {
        rows.push(row(message!("diff-row-result"), results));
    }
    if let Some(causes) = phrases::causes(change) {
        rows.push(row(message!("diff-row-causes"), causes));
    }
    for weakening in &change.weakenings {
        rows.push(row(
            message!("diff-row-weakened"),
            phrases::in_full(weakening),
        ));
    }
    for note in &change.notes {
        rows.push(row(message!("diff-row-note"), note));
    }
    let Some(head) = &change.assessment else {
        return rows;
    };
    for reason in &head.reasons {
        rows.push(row(message!("diff-row-fails"), reason));
    }
    for diagnostic in &head.diagnostics {
        if let Some(reason) = &diagnostic.waiver {
            let text = format!("{}: {reason}", diagnostic.code.name());
            rows.push(row(message!("diff-row-waived"), text));
        }
    }
    rows
}
