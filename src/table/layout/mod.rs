//! Where the table lies on a sheet, and which column plays which role.
//!
//! A `Layout` is all that later stages know of a sheet's shape, and `each_body_row` is
//! their only way to its rows.

mod binder;
mod body;
mod candidates;
mod choice;
mod companions;
mod find;
mod heading;
mod held;
mod modes;
mod parts;
mod results;
mod spread;
mod summary;
mod timestamp;
mod units;
mod unnamed;

pub use body::each_body_row;
pub use candidates::{answering_to, candidates};
pub use choice::{choose_separator, choose_sheet};
pub use find::find;
pub use heading::{find_heading, has_columns};

pub use parts::{Binding, Layout, ModeColumn, ResultColumn};
pub use results::selected_role;
