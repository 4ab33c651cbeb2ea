//! The plain text and the places that the CI formats share.

use crate::assessment::Assessment;
use crate::diagnostic::{Diagnostic, Place};
use crate::message::message;
use crate::report::phrases;
use crate::report::words::words;

/// The verdict with its numbers and, for a failure, its reasons.
pub fn verdict_text(spec: &Assessment) -> String {
    let badge = words(phrases::badge(spec));
    let mut text = format!("{badge}: {}", words(phrases::headline_with_scenario(spec)));
    for reason in phrases::reasons_for_failing(spec) {
        text.push('\n');
        text += &words(message!("report-fails", reason));
    }
    text
}

pub fn verdict_place(spec: &Assessment) -> Place {
    Place {
        line: spec.verdict_line,
        ..Place::file(&spec.path)
    }
}

/// The message with its fix, or with the reason for its waiver.
pub fn diagnostic_text(diagnostic: &Diagnostic) -> String {
    let footer = match &diagnostic.waiver {
        Some(reason) => message!("ci-waived", reason),
        None => message!("report-help", help = &diagnostic.help),
    };
    format!("{}\n{}", words(&diagnostic.message), words(footer))
}

/// `file:line`.
pub fn location(place: &Place) -> String {
    let file = place.file.as_deref().unwrap_or_default();
    match place.line {
        Some(line) => format!("{file}:{line}"),
        None => file.to_owned(),
    }
}
