//! Bytes to rows of cells. Nothing here knows what a column means.

mod delimited;
mod encoding;
mod inline;
mod row;
mod sheet;
mod splitter;
mod workbook;

pub use delimited::{DelimitedText, refuse_other_formats};
pub use encoding::encodings;
pub use inline::inline_sheet;
pub use row::{Row, looks_numeric};
pub use sheet::Sheet;
pub use splitter::Separator;
pub use workbook::{is_workbook, workbook_sheets};
