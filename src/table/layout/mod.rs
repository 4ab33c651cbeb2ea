//! Where the table lies on a sheet, and which column plays which role.
//!
//! A `Layout` is all that later stages know of a sheet's shape, and `Layout::each_body_row` is
//! their only way to its rows.

mod binder;
mod candidates;
mod choice;
mod find;
mod heading;
mod parts;
mod timestamp;
mod units;
mod unnamed;

pub use candidates::{answering_to, candidates};
pub use choice::{choose_separator, choose_sheet};
pub use find::find;
pub use parts::{Binding, Layout};
