//! The one table reader behind every `data` key.
//!
//! | Folder | Its job |
//! |---|---|
//! | `grid` | Bytes to rows of cells: delimited text, workbooks and tables in the spec |
//! | `lexicon` | What headers and labels mean, in English, German and Japanese |
//! | `log` | What only logs have: timestamps, steps and the weather formats |
//! | `layout` | Where the table lies on a sheet, and which column plays which role |
//! | `cells` | One cell to one value |
//! | `rows` | Which rows count, and their values as columns |
//!
//! Each uses only those above it, and `read` runs them. Whatever is ambiguous is an error that
//! names the line to add, because a misread file must never become a verdict.

mod cells;
mod columns;
mod faults;
mod grid;
mod layout;
mod lexicon;
mod log;
mod read;
mod reading;
pub mod records;
mod request;
mod rows;

pub use columns::Table;
pub use read::{read_file, read_inline};
pub use reading::Reading;
pub use request::{Content, Request};
