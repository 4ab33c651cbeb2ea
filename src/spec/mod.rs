//! The spec: its types, its schema, and the way from TOML files to a checked value.

mod document;
pub mod editor_schema;
mod include;
mod load;
mod material;
mod published;
pub mod raw;
mod scenarios;
pub mod schema;
mod schema_check;
mod syntax;
pub mod valid;

pub use document::Document;
pub use load::{Loaded, load, typed};
pub use material::{material_keys, material_of};
