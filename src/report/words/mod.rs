//! Turns messages into sentences.

mod catalogue;
mod decimals;
mod language;
mod wording;

pub use language::{in_language, language};
pub use wording::{entry, words};
