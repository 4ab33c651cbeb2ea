//! The Fluent catalogues, which are built into the program.
//!
//! Each entry is parsed when it is first needed: a whole catalogue would take a fifth of a small run.

use std::cell::RefCell;
use std::collections::HashMap;

use fluent_bundle::{FluentArgs, FluentBundle, FluentResource};
use memchr::memmem::Finder;

use super::language::language;
use crate::message::Language;
use crate::text::keyword;

macro_rules! sources {
    ($language:literal) => {
        sources!($language: "common", "files", "spec", "valid", "table", "fit", "service", "checks", "methods",
            "chain", "figures", "review", "report", "document", "measurements", "order", "cli")
    };
    ($language:literal: $($name:literal),*) => {
        &[$(concat!("\n", include_str!(concat!("../../../templates/locales/", $language, "/", $name, ".ftl")))),*]
    };
}

thread_local! {
    static CATALOGUES: RefCell<HashMap<Language, Catalogue>> = RefCell::default();
}

struct Catalogue {
    sources: &'static [&'static str],
    /// The entries that have been needed so far.
    bundle: FluentBundle<FluentResource>,
}

/// Where the lines begin that begin an entry.
fn starts_of_entries(source: &str) -> impl Iterator<Item = usize> {
    let lines =
        std::iter::once(0).chain(memchr::memchr_iter(b'\n', source.as_bytes()).map(|end| end + 1));
    lines.filter(|start| {
        source
            .as_bytes()
            .get(*start)
            .is_some_and(u8::is_ascii_alphabetic)
    })
}

fn leading_id(text: &str) -> &str {
    let end = text
        .bytes()
        .position(|byte| !byte.is_ascii_alphanumeric() && byte != b'-' && byte != b'_');
    &text[..end.unwrap_or(text.len())]
}

impl Catalogue {
    fn new(language: Language) -> Self {
        let sources: &[&str] = match language {
            Language::En => sources!("en"),
            Language::Ja => sources!("ja"),
            Language::De => sources!("de"),
        };
        let mut bundle = FluentBundle::new(Vec::from_iter(keyword(language).parse().ok()));
        // Invisible direction marks would end up in the lines that users paste into a spec.
        bundle.set_use_isolating(false);
        Self { sources, bundle }
    }

    /// From the start of the entry to the end of its file.
    fn source_of(&self, id: &str) -> Option<&'static str> {
        let opening = format!("\n{id} =");
        let finder = Finder::new(&opening);
        self.sources.iter().find_map(|source| {
            let line_end = finder.find(source.as_bytes())?;
            source.get(line_end + 1..)
        })
    }

    /// With the entries that it refers to.
    fn parse(&mut self, id: &str) {
        if id.is_empty() || self.bundle.has_message(id) {
            return;
        }
        let Some(source) = self.source_of(id) else {
            return;
        };
        let text = &source[..starts_of_entries(source).nth(1).unwrap_or(source.len())];
        // A test refuses a catalogue with a syntax error or an entry that stands twice.
        let resource = FluentResource::try_new(text.to_owned());
        self.bundle
            .add_resource_overriding(resource.unwrap_or_else(|(readable, _)| readable));
        for placeable in text.split('{').skip(1) {
            self.parse(leading_id(placeable.trim_start()));
        }
    }

    fn format(
        &mut self,
        id: &str,
        attribute: Option<&str>,
        arguments: &FluentArgs<'_>,
    ) -> Option<String> {
        self.parse(id);
        let entry = self.bundle.get_message(id)?;
        let pattern = match attribute {
            Some(name) => entry.get_attribute(name)?.value(),
            None => entry.value()?,
        };
        Some(
            self.bundle
                .format_pattern(pattern, Some(arguments), &mut Vec::new())
                .into_owned(),
        )
    }
}

/// An entry that is missing shows its identifier, so that nothing is lost in silence.
pub fn entry(id: &str, attribute: Option<&str>, arguments: &FluentArgs<'_>) -> String {
    let worded = CATALOGUES.with_borrow_mut(|catalogues| {
        let catalogue = catalogues
            .entry(language())
            .or_insert_with(|| Catalogue::new(language()));
        catalogue.format(id, attribute, arguments)
    });
    worded.unwrap_or_else(|| id.to_owned())
}
