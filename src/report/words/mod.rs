//! Turns messages into sentences.

mod catalogue;
mod wording;

pub use wording::words;
