//! The verdicts in Markdown, for a job summary or a comment.

use std::cmp::Reverse;

use super::text::location;
use crate::assessment::Assessment;
use crate::diagnostic::Diagnostic;
use crate::message::message;
use crate::report::markdown::{Section, comment, heading, inert, prose, table_head, table_row};
use crate::report::phrases;
use crate::report::words::words;

pub fn markdown(specs: &[Assessment]) -> String {
    let mut worst_first: Vec<&Assessment> = specs.iter().collect();
    worst_first.sort_by_key(|spec| (Reverse(spec.verdict), spec.open_warnings().next().is_none()));
    let in_order = || worst_first.iter().copied();
    let open_warnings = in_order().flat_map(Assessment::open_warnings);
    let diagnostics = in_order().flat_map(|spec| &spec.diagnostics);
    let sections = [
        Section {
            head: table_head(&[
                message!("comment-column-verdict"),
                message!("comment-column-spec"),
                message!("comment-column-result"),
                message!("comment-open-warnings"),
            ]),
            items: in_order().map(row).collect(),
            share_of_room: 0.5,
        },
        Section {
            head: heading(message!("comment-problems")),
            items: in_order().flat_map(problems).collect(),
            share_of_room: 0.5,
        },
        Section {
            head: heading(message!("comment-open-warnings")),
            items: open_warnings.map(item).collect(),
            share_of_room: 0.6,
        },
        Section {
            head: heading(message!("comment-waived")),
            items: diagnostics.filter(|each| each.waived).map(item).collect(),
            share_of_room: 1.0,
        },
    ];
    let tally = phrases::tally(specs.iter().map(|spec| spec.verdict));
    comment(tally, sections)
}

fn row(spec: &Assessment) -> String {
    let mut name = inert(&phrases::label(spec));
    if let Some(title) = &spec.title {
        name += &format!(" ({})", inert(title));
    }
    table_row(&[
        format!("**{}**", words(phrases::badge(spec))),
        name,
        inert(&words(phrases::headline(spec))),
        words(spec.open_warnings().count()),
    ])
}

/// Why a spec does not pass, as list items.
pub fn problems(spec: &Assessment) -> Vec<String> {
    phrases::reasons_for_failing(spec)
        .into_iter()
        .map(|reason| {
            format!(
                "- {}: {}",
                inert(&phrases::label(spec)),
                prose(&words(reason))
            )
        })
        .chain(spec.errors().map(item))
        .collect()
}

pub fn item(diagnostic: &Diagnostic) -> String {
    let code = diagnostic.code.name();
    let location = inert(&location(&diagnostic.place));
    let finding = prose(&words(&diagnostic.message));
    let text = match &diagnostic.waiver {
        Some(reason) => {
            let reason = inert(reason);
            message!("comment-waived-finding", code, location, finding, reason)
        }
        None => {
            let fix = prose(&words(&diagnostic.help));
            message!("comment-finding", code, location, finding, fix)
        }
    };
    format!("- {}", words(text))
}
