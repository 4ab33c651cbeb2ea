//! The verdicts in Markdown, for a job summary or a comment.

use std::cmp::Reverse;

use super::location;
use crate::assessment::{Assessment, Verdict};
use crate::diagnostic::{Diagnostic, Level};
use crate::report::markdown::{Comment, prose, quiet, table_head};
use crate::report::wording;

pub fn markdown(specs: &[Assessment]) -> String {
    let mut worst_first: Vec<&Assessment> = specs.iter().collect();
    worst_first.sort_by_key(|spec| (Reverse(spec.verdict), spec.open_warnings().next().is_none()));
    let mut comment = Comment::default();
    comment.line(&format!(
        "## bondlife: {}",
        wording::tally(specs.iter().map(|spec| spec.verdict))
    ));
    let row = |spec: &&Assessment| {
        let title = spec
            .title
            .as_ref()
            .map_or(String::new(), |title| format!(" ({})", quiet(title)));
        format!(
            "| **{}** | {}{title} | {} | {} |",
            wording::badge(spec),
            quiet(&spec.path),
            quiet(&wording::headline(spec)),
            spec.open_warnings().count()
        )
    };
    comment.section(
        &table_head(&["Verdict", "Spec", "Result", "Open warnings"]),
        &worst_first.iter().map(row).collect::<Vec<_>>(),
        0.5,
    );
    comment.section(
        "### Problems\n\n",
        &worst_first
            .iter()
            .flat_map(|spec| problems(spec))
            .collect::<Vec<_>>(),
        0.5,
    );
    let all = || worst_first.iter().flat_map(|spec| &spec.diagnostics);
    comment.section(
        "### Open warnings\n\n",
        &all()
            .filter(|each| each.is_open_warning())
            .map(item)
            .collect::<Vec<_>>(),
        0.6,
    );
    comment.section(
        "### Waived\n\n",
        &all()
            .filter(|each| each.waived)
            .map(item)
            .collect::<Vec<_>>(),
        1.0,
    );
    comment.finish()
}

/// Why a spec does not pass, as list items.
pub fn problems(spec: &Assessment) -> Vec<String> {
    let reasons = spec
        .reasons
        .iter()
        .filter(|_| spec.verdict == Verdict::Fail)
        .map(|reason| format!("- {}: {}", quiet(&spec.path), prose(reason)));
    reasons
        .chain(
            spec.diagnostics
                .iter()
                .filter(|each| each.level == Level::Error)
                .map(item),
        )
        .collect()
}

pub fn item(diagnostic: &Diagnostic) -> String {
    let (label, text) = diagnostic
        .waiver
        .as_ref()
        .map_or(("Fix", prose(&diagnostic.help.to_string())), |reason| {
            ("Reason", quiet(reason))
        });
    format!(
        "- `{}` in {}: {}. *{label}:* {text}",
        diagnostic.code.name(),
        quiet(&location(diagnostic)),
        prose(&diagnostic.message.to_string())
    )
}
