//! Streams an XLSX workbook cell by cell, so that a stray far cell costs nothing.

use std::collections::BTreeSet;
use std::io::Cursor;

use calamine::{Data, Reader, SheetType, Xlsx};

use super::damage::damaged;
use super::formatting::{Address, Merge, is_percent_format};
use super::size::WorkbookSize;
use super::worksheet::{Worksheet, wanted_worksheets};
use crate::diagnostic::Fallible;
use crate::table::grid::row::UNCALCULATED;
use crate::table::request::Request;

pub fn worksheets(bytes: &[u8], request: Request<'_>) -> Fallible<Vec<Worksheet>> {
    let mut book = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let titles: Vec<String> = book
        .sheets_metadata()
        .iter()
        .filter(|sheet| sheet.typ == SheetType::WorkSheet)
        .map(|sheet| sheet.name.clone())
        .collect();
    let mut worksheets = wanted_worksheets(&titles, request)?;
    let mut size = WorkbookSize::default();
    for worksheet in &mut worksheets {
        fill(worksheet, &mut book, bytes, &mut size)?;
    }
    Ok(worksheets)
}

fn fill(
    worksheet: &mut Worksheet,
    book: &mut Xlsx<Cursor<&[u8]>>,
    bytes: &[u8],
    size: &mut WorkbookSize,
) -> Fallible<()> {
    let title = worksheet.title.clone();
    let merged_areas = book.merge_cells_by_sheet_name(&title).map_err(damaged)?;
    let mut cells = book.worksheet_cells_reader(&title).map_err(damaged)?;
    let is_percent_style: Vec<bool> = cells
        .styles()
        .iter()
        .map(|style| style.number_format.as_ref())
        .map(|format| format.is_some_and(|format| is_percent_format(&format.format_code)))
        .collect();
    let mut formulas = None;
    while let Some((cell, style)) = cells.next_cell_with_style_id().map_err(damaged)? {
        let (row, column) = cell.get_position();
        let mut value: Data = cell.get_value().clone().into();
        let is_empty_text = matches!(&value, Data::String(text) if text.is_empty());
        if value == Data::Empty || is_empty_text {
            let formulas = match &mut formulas {
                Some(known) => known,
                unread => unread.insert(formula_cells(bytes, &title, size)?),
            };
            if formulas.cells.contains(&(row, column)) && !(is_empty_text && formulas.give_blanks) {
                value = Data::String(UNCALCULATED.to_owned());
            }
        }
        let is_percentage = is_percent_style.get(style) == Some(&true);
        worksheet.put(Address { row, column }, &value, is_percentage, size)?;
    }
    for area in &merged_areas {
        let (top, column) = area.start;
        let (bottom, _) = area.end;
        worksheet.fill_down(
            Merge {
                top,
                bottom,
                column,
            },
            size,
        )?;
    }
    Ok(())
}

#[derive(Default)]
struct Formulas {
    cells: BTreeSet<(u32, u32)>,
    /// Whether any can give an empty text, as those of a form that is filled in do.
    give_blanks: bool,
}

/// A script that writes a formula stores no value, and then its cell looks empty.
fn formula_cells(bytes: &[u8], title: &str, size: &mut WorkbookSize) -> Fallible<Formulas> {
    let mut book = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut cells = book.worksheet_cells_reader(title).map_err(damaged)?;
    let mut found = Formulas::default();
    while let Some(cell) = cells.next_formula().map_err(damaged)? {
        if !cell.get_value().is_empty() {
            size.add_bytes(cell.get_value().len() as u64)?;
            found.cells.insert(cell.get_position());
            found.give_blanks |= cell.get_value().contains("\"\"");
        }
    }
    Ok(found)
}
