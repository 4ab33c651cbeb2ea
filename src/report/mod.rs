//! An assessment as terminal text, JSON, CI formats, Markdown, HTML and SVG. Nothing is computed here.

pub mod changes;
pub mod ci;
pub mod documents;
mod filters;
mod markdown;
pub mod messages;
mod plot;
pub mod programme;
pub mod store;
pub mod templates;
pub mod terminal;
mod wording;
pub mod words;

use serde::Serialize;

/// `{"format": 1, "specs": […]}`.
pub fn json(specs: &[impl Serialize]) -> String {
    #[derive(Serialize)]
    struct Envelope<'a, T> {
        format: u32,
        specs: &'a [T],
    }
    pretty(&Envelope { format: 1, specs })
}

pub fn pretty(value: &impl Serialize) -> String {
    serde_json::to_string_pretty(value).unwrap_or_default() + "\n"
}
