//! Tells a workbook's format, and has its sheets read.

use std::io::Cursor;
use std::panic::{AssertUnwindSafe, catch_unwind};

use calamine::{Ods, Reader, Xls};
use zip::ZipArchive;

use super::damage::{broken_structure, damaged};
use super::formatting::{Address, Formatting};
use super::size::{WorkbookSize, check_unpacked_size};
use super::worksheet::{Worksheet, wanted_worksheets};
use super::{ods, xls, xlsx};
use crate::diagnostic::Fallible;
use crate::table::grid::region::Region;
use crate::table::grid::sheet::Sheet;
use crate::table::request::Request;

/// How XLSX and ODS files begin.
const ZIP: &[u8] = b"PK\x03\x04";
/// How XLS files begin.
const COMPOUND_FILE: &[u8] = b"\xd0\xcf\x11\xe0";
const ODS_CONTENT: &str = "content.xml";

/// By content, since exports often carry the wrong extension.
pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP) || bytes.starts_with(COMPOUND_FILE)
}

/// The sheet that the spec names, or else all that have cells.
pub fn workbook_sheets<'a>(
    bytes: &[u8],
    file: &'a str,
    request: Request<'_>,
) -> Fallible<Vec<Sheet<'a>>> {
    let region = Region::of(request)?;
    // The parsers index into damaged files without checking.
    let worksheets = catch_unwind(AssertUnwindSafe(|| worksheets(bytes, request)))
        .unwrap_or_else(|_| Err(broken_structure()))?;
    let filled = worksheets.into_iter().filter(|each| !each.rows.is_empty());
    let as_sheet = |Worksheet { title, rows, .. }| Sheet::Workbook { file, title, rows };
    let crop = |sheet: Sheet<'a>| {
        region
            .as_ref()
            .and_then(|region| sheet.cropped(region))
            .unwrap_or(sheet)
    };
    Ok(filled.map(as_sheet).map(crop).collect())
}

fn worksheets(bytes: &[u8], request: Request<'_>) -> Fallible<Vec<Worksheet>> {
    if bytes.starts_with(COMPOUND_FILE) {
        let formatting = xls::scan(bytes)?;
        let book = Xls::new(Cursor::new(bytes)).map_err(damaged)?;
        return load_whole(book, &formatting, request);
    }
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    check_unpacked_size(&mut archive)?;
    if archive.index_for_name(ODS_CONTENT).is_none() {
        return xlsx::worksheets(bytes, request);
    }
    let formatting = ods::scan(archive.by_name(ODS_CONTENT).map_err(damaged)?)?;
    let book = Ods::new(Cursor::new(bytes)).map_err(damaged)?;
    load_whole(book, &formatting, request)
}

/// For the formats whose parsers cannot stream.
fn load_whole<'a>(
    mut book: impl Reader<Cursor<&'a [u8]>, Error: std::fmt::Display>,
    formatting: &Formatting,
    request: Request<'_>,
) -> Fallible<Vec<Worksheet>> {
    let mut worksheets = wanted_worksheets(&book.sheet_names(), request)?;
    let mut size = WorkbookSize::default();
    for worksheet in &mut worksheets {
        let range = book.worksheet_range(&worksheet.title).map_err(damaged)?;
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, value) in range.used_cells() {
            let address = Address {
                row: top + row as u32,
                column: left + column as u32,
            };
            let is_percentage = formatting.is_percentage(worksheet.position, address);
            worksheet.put(address, value, is_percentage, &mut size)?;
        }
        for merge in formatting.merges(worksheet.position) {
            worksheet.fill_down(merge, &mut size)?;
        }
    }
    Ok(worksheets)
}
