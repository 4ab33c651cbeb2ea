//! Runs the stages: bytes to a sheet, the sheet's layout, its rows, and the checks of the whole.

use super::columns::Table;
use super::faults::Faults;
use super::grid::{self, Region, Sheet};
use super::layout;
use super::request::Request;
use super::rows::{self, Collected};
use crate::diagnostic::Diagnostic;
use crate::files::decode;

/// Reads a file, which results call `name`.
pub fn read_file(
    bytes: Vec<u8>,
    name: &str,
    request: Request<'_>,
) -> Result<Table, Vec<Diagnostic>> {
    let collected = if grid::is_workbook(&bytes) {
        rows_of_workbook(&bytes, name, request)
    } else {
        rows_of_text(&bytes, name, request)
    };
    // A long log's text is as large as everything that is made from it.
    drop(bytes);
    finish(collected, request)
}

/// Reads a sheet of a workbook that is open already.
pub fn read_sheet(sheet: &Sheet<'_>, request: Request<'_>) -> Result<Table, Vec<Diagnostic>> {
    let rows = || {
        let cropped = Region::of(request)?.and_then(|region| sheet.cropped(&region));
        rows_of_sheet(cropped.as_ref().unwrap_or(sheet), request)
    };
    finish(rows(), request)
}

/// Reads the `header` and `rows` of a table in the spec.
pub fn read_inline(request: Request<'_>) -> Result<Table, Vec<Diagnostic>> {
    finish(rows_of_spec(request), request)
}

fn rows_of_spec(request: Request<'_>) -> Result<Collected, Faults> {
    rows_of_sheet(&grid::inline_sheet(request)?, request)
}

fn rows_of_sheet(sheet: &Sheet<'_>, request: Request<'_>) -> Result<Collected, Faults> {
    rows::read(sheet, &layout::find(sheet, request)?, request)
}

fn rows_of_workbook(bytes: &[u8], name: &str, request: Request<'_>) -> Result<Collected, Faults> {
    let sheets = grid::workbook_sheets(bytes, name, request)?;
    rows_of_sheet(layout::choose_sheet(&sheets, name, request)?, request)
}

/// Tries each encoding that the bytes may be in. If none will do, the likeliest one's faults count.
fn rows_of_text(bytes: &[u8], name: &str, request: Request<'_>) -> Result<Collected, Faults> {
    let mut first_faults: Option<Faults> = None;
    for encoding in grid::encodings(bytes, request)? {
        let text = decode::text(bytes, encoding)?;
        let found = layout::choose_separator(&text, name, encoding, request)
            .and_then(|sheet| Ok((layout::find(&sheet, request)?, sheet)));
        let (layout, sheet) = match found {
            Ok(found) => found,
            Err(fault) => {
                first_faults.get_or_insert(fault.into());
                continue;
            }
        };
        if !layout.lacks_units() {
            return rows::read(&sheet, &layout, request);
        }
        // The cells may bring their units; if not, a garbled degree sign may make sense under
        // another encoding.
        if first_faults.is_none() {
            match rows::read(&sheet, &layout, request) {
                Ok(collected) => return Ok(collected),
                Err(faults) => first_faults = Some(faults),
            }
        }
    }
    Err(first_faults.unwrap_or_default())
}

fn finish(
    collected: Result<Collected, Faults>,
    request: Request<'_>,
) -> Result<Table, Vec<Diagnostic>> {
    let collected = collected.map_err(|faults| faults.0)?;
    rows::finish(collected, request).map_err(|fault| vec![*fault])
}
