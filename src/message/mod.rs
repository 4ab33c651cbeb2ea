//! What the tool has to say, as facts: an identifier and typed arguments.
//!
//! Only `report` turns them into sentences, from the catalogues in `templates/locales`.

mod facts;
mod language;
mod shorthand;

pub(crate) use facts::message;
pub use facts::{Argument, List, Message, Rounding, Separator};
pub use language::Language;
pub use shorthand::*;
