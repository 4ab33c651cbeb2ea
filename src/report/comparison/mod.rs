//! Specs and scenarios side by side, a column each.

mod chart;
mod column;
mod table;

pub use chart::chart;
pub use column::Column;
pub use table::{markdown, names, tables, text};
