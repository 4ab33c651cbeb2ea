//! The Fluent catalogue, which is built into the program.

use std::sync::LazyLock;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource};

macro_rules! english {
    ($($name:literal),* $(,)?) => {
        [$(include_str!(concat!("../../../templates/locales/en/", $name, ".ftl"))),*]
    };
}

const ENGLISH: &[&str] = &english![
    "common", "files", "spec", "valid", "table", "fit", "service", "checks", "methods", "chain",
    "figures", "review", "report", "order", "cli",
];

static CATALOGUE: LazyLock<FluentBundle<FluentResource>> = LazyLock::new(|| {
    let mut bundle = FluentBundle::new_concurrent(Vec::from_iter("en".parse().ok()));
    // Invisible direction marks would end up in the lines that users paste into a spec.
    bundle.set_use_isolating(false);
    for source in ENGLISH {
        // A test refuses a catalogue with a syntax error or an entry that stands twice.
        let resource = FluentResource::try_new((*source).to_owned());
        bundle.add_resource_overriding(resource.unwrap_or_else(|(readable, _)| readable));
    }
    bundle
});

/// An entry that is missing shows its identifier, so that nothing is lost in silence.
pub fn entry(id: &str, attribute: Option<&str>, arguments: &FluentArgs<'_>) -> String {
    let pattern = CATALOGUE.get_message(id).and_then(|entry| match attribute {
        Some(name) => Some(entry.get_attribute(name)?.value()),
        None => entry.value(),
    });
    let Some(pattern) = pattern else {
        return id.to_owned();
    };
    CATALOGUE
        .format_pattern(pattern, Some(arguments), &mut Vec::new())
        .into_owned()
}
