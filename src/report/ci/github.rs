//! GitHub Actions workflow commands, which become annotations.

use super::text::{diagnostic_text, verdict_place, verdict_text};
use crate::assessment::{Assessment, Verdict};
use crate::diagnostic::{Diagnostic, Level, Place};
use crate::message::message;
use crate::report::changes;
use crate::report::phrases;
use crate::report::words::words;
use crate::review::Change;
use crate::text::one_line;

/// The runner keeps only the first ten of each level, so failing verdicts lead the errors, gaps the warnings, and waivers the notices.
pub fn annotations(specs: &[Assessment]) -> String {
    let mut commands: Vec<(u8, String)> = Vec::new();
    for (spec, diagnostics) in phrases::fresh_diagnostics(specs) {
        commands.push((
            match spec.verdict {
                Verdict::Fail => 0,
                Verdict::Error => 3,
                Verdict::Pass => 4,
            },
            verdict(spec),
        ));
        let rank = |each: &Diagnostic| match each.level {
            _ if each.gap => 1,
            Level::Error | Level::Warning => 2,
            Level::Note => 5,
        };
        commands.extend(
            diagnostics
                .into_iter()
                .map(|each| (rank(each), finding(each))),
        );
    }
    commands.sort_by_key(|(rank, _)| *rank);
    commands.into_iter().map(|(_, command)| command).collect()
}

/// Each on its line. The first of every spec leads, since only ten are kept.
pub fn weakenings(changes: &[Change], are_denied: bool) -> String {
    let level = if are_denied { "error" } else { "warning" };
    let mut commands: Vec<(usize, String)> = Vec::new();
    for change in changes {
        for (rank, weakening) in change.weakenings.iter().enumerate() {
            let text = phrases::with_scenario(
                &words(changes::in_full(weakening)),
                change.scenario.as_deref(),
            );
            commands.push((
                rank,
                command(
                    level,
                    &weakening.place,
                    &words(message!("diff-row-weakened")),
                    &text,
                ),
            ));
        }
        let note = |note| {
            (
                usize::MAX,
                command(
                    "notice",
                    &Place::file(&change.path),
                    "bondlife",
                    &words(note),
                ),
            )
        };
        commands.extend(change.notes.iter().map(note));
    }
    let heads = changes
        .iter()
        .filter_map(|change| change.assessment.as_ref());
    commands.extend(
        heads
            .filter(|head| head.verdict != Verdict::Pass)
            .map(|head| (usize::MAX, verdict(head))),
    );
    commands.sort_by_key(|(rank, _)| *rank);
    commands.into_iter().map(|(_, command)| command).collect()
}

fn verdict(spec: &Assessment) -> String {
    let level = match spec.verdict {
        Verdict::Pass => "notice",
        Verdict::Fail | Verdict::Error => "error",
    };
    command(level, &verdict_place(spec), "bondlife", &verdict_text(spec))
}

fn finding(diagnostic: &Diagnostic) -> String {
    let level = match diagnostic.level {
        Level::Error => "error",
        Level::Warning if !diagnostic.waived => "warning",
        Level::Warning | Level::Note => "notice",
    };
    let text = diagnostic_text(diagnostic);
    command(level, &diagnostic.place, diagnostic.code.name(), &text)
}

fn command(level: &str, place: &Place, title: &str, text: &str) -> String {
    let properties = [
        ("file", place.file.clone()),
        ("line", place.line.map(|line| line.to_string())),
        ("col", place.column.map(|column| column.to_string())),
        ("title", Some(title.to_owned())),
    ];
    let properties: Vec<String> = properties
        .into_iter()
        .filter_map(|(name, value)| Some(format!("{name}={}", escape_property(&value?))))
        .collect();
    format!("::{level} {}::{}\n", properties.join(","), escape(text))
}

fn escape(text: &str) -> String {
    let encoded = text
        .replace('%', "%25")
        .replace('\r', "%0D")
        .replace('\n', "%0A");
    one_line(&encoded)
}

fn escape_property(text: &str) -> String {
    escape(text).replace(':', "%3A").replace(',', "%2C")
}
