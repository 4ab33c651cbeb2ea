//! Reads a file without a spec, to show how it would be read with one.

mod account;
mod search;
mod trial;

pub use account::{FileAccount, Kind, TableAccount};
pub use search::inspect;
