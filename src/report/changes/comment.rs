//! A comparison as a pull-request comment.

use super::phrases;
use crate::assessment::Assessment;
use crate::message::message;
use crate::report::ci::summary;
use crate::report::markdown::{Section, comment, heading, inert, prose, table_head, table_row};
use crate::report::words::words;
use crate::review::Change;
use crate::text::keyword;

pub fn markdown(changes: &[Change]) -> String {
    let shown = phrases::noteworthy(changes);
    let heads = shown.iter().filter_map(|change| change.assessment.as_ref());
    let heads: Vec<&Assessment> = heads.collect();
    let sections = [
        not_passing(&heads),
        weakenings(&shown),
        results(&shown),
        notes(&shown),
        warnings(&heads),
    ];
    comment(phrases::headline(changes), sections)
}

fn not_passing(heads: &[&Assessment]) -> Section {
    Section {
        head: heading(message!("comment-not-passing")),
        items: heads.iter().copied().flat_map(summary::problems).collect(),
        share_of_room: 0.3,
    }
}

fn weakenings(changes: &[&Change]) -> Section {
    let mut items = Vec::new();
    for change in changes {
        for weakening in &change.weakenings {
            items.push(table_row(&[
                inert(&phrases::label(change)),
                inert(&weakening.key),
                inert(&words(phrases::values(weakening))),
                inert(&words(&weakening.message)),
            ]));
        }
    }
    let columns = [
        message!("comment-column-spec"),
        message!("comment-column-key"),
        message!("comment-column-values"),
        message!("comment-column-meaning"),
    ];
    Section {
        head: format!(
            "{}{}\n\n{}",
            heading(message!("comment-weakenings")),
            words(message!("comment-weakenings-need-reasons")),
            table_head(&columns)
        ),
        items,
        share_of_room: 0.6,
    }
}

fn results(changes: &[&Change]) -> Section {
    let row = |change: &&Change| {
        table_row(&[
            format!(
                "{} ({})",
                inert(&phrases::label(change)),
                words(message!("diff-status", status = keyword(change.status)))
            ),
            format!("**{}**", phrases::verdicts(change)),
            inert(&phrases::results(change).unwrap_or_default()),
            inert(&phrases::causes(change).unwrap_or_default()),
        ])
    };
    let columns = [
        message!("comment-column-spec"),
        message!("comment-column-verdict"),
        message!("comment-column-result"),
        message!("comment-column-causes"),
    ];
    Section {
        head: heading(message!("comment-results")) + &table_head(&columns),
        items: changes.iter().map(row).collect(),
        share_of_room: 0.6,
    }
}

fn notes(changes: &[&Change]) -> Section {
    let mut items = Vec::new();
    for change in changes {
        for note in &change.notes {
            items.push(format!(
                "- {}: {}",
                inert(&phrases::label(change)),
                prose(&words(note))
            ));
        }
    }
    Section {
        head: heading(message!("comment-notes")),
        items,
        share_of_room: 0.3,
    }
}

fn warnings(heads: &[&Assessment]) -> Section {
    let warnings = heads
        .iter()
        .flat_map(|head| &head.diagnostics)
        .filter(|each| each.waived || each.is_open_warning());
    Section {
        head: heading(message!("comment-warnings-and-waivers")),
        items: warnings.map(summary::item).collect(),
        share_of_room: 1.0,
    }
}
