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
//! | `tidy` | Summaries, areas, weighings, curves, days and stacks, to one row for each specimen |
//!
//! Each uses only those above it, and `read` runs them for one file and `records` for a `data` key. Whatever is ambiguous is an error that
//! names the line to add, because a misread file must never become a verdict.

mod cells;
mod columns;
mod faults;
mod grid;
pub mod inspect;
mod layout;
mod lexicon;
mod log;
mod read;
mod reading;
pub mod records;
mod request;
mod rows;
mod tidy;

pub use columns::Table;

pub use reading::Reading;
