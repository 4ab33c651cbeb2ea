//! The Fluent catalogues, which are built into the program.

use std::sync::LazyLock;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource};

use super::language::language;
use crate::message::Language;
use crate::text::keyword;

macro_rules! sources {
    ($language:literal) => {
        sources!($language: "common", "files", "spec", "valid", "table", "fit", "service", "checks", "methods",
            "chain", "figures", "review", "report", "document", "measurements", "order", "cli")
    };
    ($language:literal: $($name:literal),*) => {
        &[$(include_str!(concat!("../../../templates/locales/", $language, "/", $name, ".ftl"))),*]
    };
}

type Catalogue = FluentBundle<FluentResource>;

static ENGLISH: LazyLock<Catalogue> = LazyLock::new(|| catalogue(Language::En, sources!("en")));
static JAPANESE: LazyLock<Catalogue> = LazyLock::new(|| catalogue(Language::Ja, sources!("ja")));
static GERMAN: LazyLock<Catalogue> = LazyLock::new(|| catalogue(Language::De, sources!("de")));

fn catalogue(language: Language, sources: &[&str]) -> Catalogue {
    let mut bundle = FluentBundle::new_concurrent(Vec::from_iter(keyword(language).parse().ok()));
    // Invisible direction marks would end up in the lines that users paste into a spec.
    bundle.set_use_isolating(false);
    for source in sources {
        // A test refuses a catalogue with a syntax error or an entry that stands twice.
        let resource = FluentResource::try_new((*source).to_owned());
        bundle.add_resource_overriding(resource.unwrap_or_else(|(readable, _)| readable));
    }
    bundle
}

fn catalogue_of(language: Language) -> &'static Catalogue {
    match language {
        Language::En => &ENGLISH,
        Language::Ja => &JAPANESE,
        Language::De => &GERMAN,
    }
}

/// Parses it on another thread, while a small spec is still being evaluated.
pub fn prepare(language: Language) {
    // Without threads, it is parsed when it is first needed.
    let _ = std::thread::Builder::new().spawn(move || catalogue_of(language));
}

/// An entry that is missing shows its identifier, so that nothing is lost in silence.
pub fn entry(id: &str, attribute: Option<&str>, arguments: &FluentArgs<'_>) -> String {
    let catalogue = catalogue_of(language());
    let pattern = catalogue.get_message(id).and_then(|entry| match attribute {
        Some(name) => Some(entry.get_attribute(name)?.value()),
        None => entry.value(),
    });
    let Some(pattern) = pattern else {
        return id.to_owned();
    };
    catalogue
        .format_pattern(pattern, Some(arguments), &mut Vec::new())
        .into_owned()
}
