//! Results as terminal text, JSON, CI formats, Markdown, HTML and SVG.
//!
//! Nothing is computed here, and nowhere else are sentences made.

pub mod changes;
pub mod ci;
pub mod comparison;
pub mod documents;
pub mod json;
mod markdown;
pub mod order;
mod phrases;
mod plot;
pub mod terminal;
mod url;
pub mod words;
