//! Holds a document against the schema: its keys, types, ranges and units.
//!
//! What relates one value to another is beyond the schema, and is checked once the types exist.

mod checker;
mod keywords;
mod problems;

pub use checker::faults;
