//! Diagnostics, with their lines and fixes.

use annotate_snippets::{AnnotationKind, Group, Level as Severity, Origin, Renderer, Snippet};

use super::layout::bold;
use crate::diagnostic::{Diagnostic, Level, Place, Problem};
use crate::message::{Message, message};
use crate::report::words::words;
use crate::text::one_line;

pub fn diagnostic(diagnostic: &Diagnostic) -> String {
    match diagnostic.level {
        Level::Error => with_snippet(error(), diagnostic),
        Level::Warning if !diagnostic.waived => with_snippet(
            Severity::WARNING.with_name(words(message!("terminal-warning"))),
            diagnostic,
        ),
        // What needs no edit needs no snippet.
        Level::Warning | Level::Note => without_snippet(diagnostic),
    }
}

/// An error that concerns the run, and not one spec.
pub fn problem(problem: &Problem) -> String {
    let title = error().primary_title(line(&problem.message));
    with_help(Group::with_title(title), &problem.help)
}

fn error() -> Severity<'static> {
    Severity::ERROR.with_name(words(message!("terminal-error")))
}

fn line(message: &Message) -> String {
    one_line(&words(message))
}

fn with_snippet(severity: Severity<'static>, diagnostic: &Diagnostic) -> String {
    let title = severity
        .primary_title(line(&diagnostic.message))
        .id(diagnostic.code.name());
    let group = with_place(Group::with_title(title), &diagnostic.place);
    with_help(group, &diagnostic.help)
}

fn with_place<'a>(group: Group<'a>, place: &'a Place) -> Group<'a> {
    let Some(file) = place.file.as_deref().map(one_line) else {
        return group;
    };
    match (place.line, &place.snippet) {
        (Some(line), Some(snippet)) => group.element(
            Snippet::source(&snippet.text)
                .path(file)
                .line_start(line)
                .annotation(AnnotationKind::Primary.span(snippet.marked.clone())),
        ),
        (Some(line), None) => group.element(Origin::path(file).line(line)),
        (None, _) => group.element(Origin::path(file)),
    }
}

fn with_help(group: Group<'_>, help: &Message) -> String {
    let group = group.element(
        Severity::HELP
            .with_name(words(message!("terminal-help")))
            .message(line(help)),
    );
    Renderer::styled().render(&[group]) + "\n"
}

fn without_snippet(diagnostic: &Diagnostic) -> String {
    let code = diagnostic.code.name();
    let label = if diagnostic.waived {
        message!("terminal-waived-code", code)
    } else {
        message!("terminal-note-code", code)
    };
    let footer = match &diagnostic.waiver {
        Some(reason) => message!("terminal-waiver-reason", reason),
        None => message!("report-help", help = &diagnostic.help),
    };
    format!(
        "{}: {}\n  = {}\n",
        bold(&words(label)),
        line(&diagnostic.message),
        line(&footer)
    )
}
