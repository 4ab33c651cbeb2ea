//! Diagnostics for a terminal, with their lines and fixes.

use annotate_snippets::{AnnotationKind, Group, Origin, Renderer, Snippet};

use super::terminal::BOLD;
use crate::diagnostic::{Diagnostic, Level, Problem};
use crate::text::one_line;

pub fn diagnostic(diagnostic: &Diagnostic) -> String {
    let help = diagnostic.help.to_string();
    let (name, text) = diagnostic
        .waiver
        .as_ref()
        .map_or(("help", &help), |reason| ("reason", reason));
    let level = match diagnostic.level {
        Level::Error => annotate_snippets::Level::ERROR,
        Level::Warning if !diagnostic.waived => annotate_snippets::Level::WARNING,
        // What needs no edit needs no snippet.
        _ => {
            let label = format!(
                "{}[{}]",
                if diagnostic.waived { "waived" } else { "note" },
                diagnostic.code.name()
            );
            return format!(
                "{BOLD}{label}{BOLD:#}: {}\n  = {name}: {}\n",
                one_line(&diagnostic.message.to_string()),
                one_line(text)
            );
        }
    };
    let mut group = Group::with_title(
        level
            .primary_title(one_line(&diagnostic.message.to_string()))
            .id(diagnostic.code.name()),
    );
    let place = &diagnostic.place;
    let file = place.file.as_deref().map(one_line);
    group = match (file, place.line, &place.snippet) {
        (Some(file), Some(line), Some(snippet)) => group.element(
            Snippet::source(&snippet.text)
                .path(file)
                .line_start(line)
                .annotation(AnnotationKind::Primary.span(snippet.marked.clone())),
        ),
        (Some(file), Some(line), None) => group.element(Origin::path(file).line(line)),
        (Some(file), None, _) => group.element(Origin::path(file)),
        (None, ..) => group,
    };
    Renderer::styled()
        .render(&[group.element(annotate_snippets::Level::HELP.message(one_line(text)))])
        + "\n"
}

/// An error that concerns the run, and not one spec.
pub fn problem(problem: &Problem) -> String {
    let title =
        annotate_snippets::Level::ERROR.primary_title(one_line(&problem.message.to_string()));
    Renderer::styled()
        .render(&[title
            .element(annotate_snippets::Level::HELP.message(one_line(&problem.help.to_string())))])
        + "\n"
}
