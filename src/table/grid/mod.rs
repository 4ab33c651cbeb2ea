//! Bytes to rows of cells. Nothing here knows what a column means.

mod delimited;
mod encoding;
mod inline;
mod region;
mod row;
mod sheet;
mod splitter;
mod workbook;

pub use delimited::{DelimitedText, refuse_other_formats};
pub use encoding::encodings;
pub use inline::inline_sheet;
pub use region::{Region, column_letters};
pub use row::{Row, UNCALCULATED, looks_numeric};
pub use sheet::Sheet;
pub use splitter::Separator;
pub use workbook::{is_workbook, workbook_sheets};
