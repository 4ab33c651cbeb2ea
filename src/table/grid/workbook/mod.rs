//! Reads XLSX, XLS and ODS workbooks into sheets.

mod damage;
mod formatting;
mod ods;
mod open;
mod size;
mod worksheet;
mod xls;
mod xlsx;

pub use open::{is_workbook, workbook_sheets};
