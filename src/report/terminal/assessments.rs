//! What `check` prints.

use super::layout::{bold, columns, in_colour_of};
use super::{chain, diagnostics, evidence, tables};
use crate::assessment::{Assessment, Verdict};
use crate::diagnostic::Diagnostic;
use crate::message::{Argument, Separator, list, message};
use crate::report::phrases;
use crate::report::words::words;
use crate::text::one_line;

pub fn assessments(specs: &[Assessment]) -> String {
    let mut blocks: Vec<String> = phrases::fresh_diagnostics(specs).map(assessment).collect();
    if specs.len() > 1 {
        blocks.push(summary(specs));
    }
    let mut open = specs
        .iter()
        .flat_map(|spec| spec.errors().chain(spec.open_warnings()));
    if let Some(first) = open.next() {
        let hint = message!("terminal-explain-hint", code = first.code.name());
        blocks.push(words(hint) + "\n");
    }
    blocks.join("\n")
}

/// The tally, and the specs that do not pass.
fn summary(specs: &[Assessment]) -> String {
    let tally = phrases::tally(specs.iter().map(|spec| spec.verdict));
    let mut text = bold(&words(tally)) + "\n";
    for spec in specs.iter().filter(|spec| spec.verdict != Verdict::Pass) {
        text += &format!("  {}\n", badge_and_path(spec));
    }
    text
}

/// The diagnostics come first, since the eye lands where the output ends.
fn assessment((spec, found): (&Assessment, Vec<&Diagnostic>)) -> String {
    let diagnostics = found.into_iter().map(diagnostics::diagnostic);
    let mut blocks: Vec<String> = diagnostics.collect();
    blocks.push(verdict(spec));
    if spec.verdict != Verdict::Error {
        let tables = [
            evidence::assumptions(spec),
            evidence::matrix(spec),
            chain::rows(spec),
            tables::life_checks(spec),
            tables::properties(spec),
            tables::plans(&spec.plan),
            tables::margins(spec),
        ];
        let filled = tables.iter().filter(|rows| !rows.is_empty());
        blocks.extend(filled.map(|rows| columns(rows)));
    }
    blocks.join("\n")
}

fn badge_and_path(spec: &Assessment) -> String {
    let badge = in_colour_of(spec.verdict, &words(phrases::badge(spec)));
    format!("{badge} {}", one_line(&phrases::label(spec)))
}

fn verdict(spec: &Assessment) -> String {
    let mut text = badge_and_path(spec);
    if let Some(title) = &spec.title {
        text += &format!("  {}", one_line(title));
    }
    text += &format!("\n  {}\n", headline_and_warnings(spec));
    for reason in phrases::reasons_for_failing(spec) {
        let line = words(message!("report-fails", reason));
        text += &format!("  {}\n", one_line(&line));
    }
    for (index, remedy) in spec
        .would_pass
        .iter()
        .filter(|_| spec.verdict == Verdict::Fail)
        .enumerate()
    {
        let line = words(message!(
            "terminal-would-pass",
            is_first = index == 0,
            remedy = &remedy.what
        ));
        text += &format!("  {}\n", one_line(&line));
    }
    text
}

fn headline_and_warnings(spec: &Assessment) -> String {
    let headline = bold(&one_line(&words(phrases::headline(spec))));
    let mut parts = vec![Argument::from(headline)];
    let open = spec.open_warnings().count() - spec.failing_gaps();
    if open > 0 {
        parts.push(message!("terminal-open-warnings", open).into());
    }
    let waived = spec.diagnostics.iter().filter(|each| each.waived).count();
    if waived > 0 {
        parts.push(message!("terminal-waived-warnings", waived).into());
    }
    words(list(parts, Separator::Semicolon))
}
