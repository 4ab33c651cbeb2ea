//! Renders a template, and explains where it fails.

use std::sync::Arc;

use minijinja::syntax::SyntaxConfig;
use minijinja::{Environment, Error, ErrorKind, UndefinedBehavior, Value};

use super::filters::{self, Markup};
use super::language;
use super::sources::{self, Overrides};
use crate::diagnostic::{Code, Diagnostic, Fallible, Place};
use crate::message::message;

/// Ends a template that loops without end; the largest real report takes far less.
const MOST_INSTRUCTIONS: u64 = 200_000_000;

pub struct Templates {
    overrides: Option<Arc<dyn Overrides>>,
    xml: Environment<'static>,
    markdown: Environment<'static>,
}

impl Templates {
    pub fn built_in() -> Self {
        Self::new(None)
    }

    pub fn overridden_by(overrides: impl Overrides + 'static) -> Self {
        Self::new(Some(Arc::new(overrides)))
    }

    fn new(overrides: Option<Arc<dyn Overrides>>) -> Self {
        Self {
            xml: environment(Markup::Xml, overrides.clone()),
            markdown: environment(Markup::Markdown, overrides.clone()),
            overrides,
        }
    }

    pub(super) fn render(&self, name: &str, context: Value) -> Fallible<String> {
        let environment = if name.ends_with(".md") {
            &self.markdown
        } else {
            &self.xml
        };
        let text = environment
            .get_template(name)
            .and_then(|template| template.render(context))
            .map_err(|error| self.explain(&error))?;
        Ok(without_surplus_blank_lines(&text))
    }

    /// Points at the innermost line of the user's own templates.
    fn explain(&self, error: &Error) -> Box<Diagnostic> {
        let causes: Vec<&Error> = std::iter::successors(Some(error), |error| {
            std::error::Error::source(*error)?.downcast_ref()
        })
        .collect();
        let innermost = causes.last().copied().unwrap_or(error);
        let in_own_template = causes.iter().rev().find_map(|cause| {
            let file = self.overrides.as_ref()?.file(cause.name()?)?;
            Some(place_of(cause, &file))
        });
        let place = in_own_template
            .unwrap_or_else(|| place_of(innermost, innermost.name().unwrap_or("template")));

        let kind = innermost.kind().to_string();
        let fault = match innermost.detail() {
            Some(detail) => message!("template-fails-with-detail", kind, detail),
            None => message!("template-fails", kind),
        };
        let help = match innermost.kind() {
            ErrorKind::UndefinedError => message!("template-check-spelling"),
            _ => message!("template-compare-with-built-in"),
        };
        Diagnostic::new(Code::Syntax, fault, help).at(place)
    }
}

fn environment(markup: Markup, overrides: Option<Arc<dyn Overrides>>) -> Environment<'static> {
    let syntax = SyntaxConfig::builder()
        .trim_blocks(true)
        .lstrip_blocks(true)
        .keep_trailing_newline(true)
        .build();
    let mut environment = Environment::new();
    environment.set_syntax(syntax.unwrap_or_default());
    environment.set_undefined_behavior(UndefinedBehavior::SemiStrict);
    environment.set_fuel(Some(MOST_INSTRUCTIONS));
    environment.set_debug(true);
    environment.set_loader(move |name| sources::load(name, overrides.as_deref()));
    filters::install(&mut environment, markup);
    language::install(&mut environment);
    environment
}

fn place_of(error: &Error, file: &str) -> Place {
    match (error.template_source(), error.range()) {
        (Some(text), Some(span)) => Place::within(file, text, span),
        _ => Place {
            line: error.line(),
            ..Place::file(file)
        },
    }
}

/// Tags leave blank lines behind. Markdown needs one between blocks, and no more.
fn without_surplus_blank_lines(text: &str) -> String {
    let mut tidy = String::with_capacity(text.len());
    for line in text.lines() {
        if !line.trim().is_empty() {
            tidy += line;
            tidy.push('\n');
        } else if !tidy.is_empty() && !tidy.ends_with("\n\n") {
            tidy.push('\n');
        }
    }
    tidy.trim_end().to_owned() + "\n"
}
