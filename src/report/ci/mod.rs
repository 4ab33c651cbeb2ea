//! The formats that CI systems read.

pub mod github;
pub mod junit;
pub mod sarif;
pub mod summary;

use super::wording;
use crate::assessment::{Assessment, Verdict};
use crate::diagnostic::Diagnostic;

/// The verdict with its numbers and, for a failure, its reasons.
fn verdict_text(spec: &Assessment) -> String {
    let reasons: String = spec
        .reasons
        .iter()
        .filter(|_| spec.verdict == Verdict::Fail)
        .map(|reason| format!("\nfails: {reason}"))
        .collect();
    format!(
        "{}: {}{reasons}",
        wording::badge(spec),
        wording::headline(spec)
    )
}

/// The message with its fix, or with the reason for its waiver.
fn diagnostic_text(diagnostic: &Diagnostic) -> String {
    match &diagnostic.waiver {
        Some(reason) => format!("{}\nwaived: {reason}", diagnostic.message),
        None => format!("{}\nhelp: {}", diagnostic.message, diagnostic.help),
    }
}

/// `file:line`.
pub(super) fn location(diagnostic: &Diagnostic) -> String {
    let file = diagnostic.place.file.clone().unwrap_or_default();
    diagnostic
        .place
        .line
        .map_or(file.clone(), |line| format!("{file}:{line}"))
}
