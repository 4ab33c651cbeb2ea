//! Streams an XLSX workbook cell by cell, so that a stray far cell costs nothing.

use std::io::Cursor;

use calamine::{Reader, SheetType, Xlsx};

use super::damage::damaged;
use super::formatting::{Address, Merge, is_percent_format};
use super::size::WorkbookSize;
use super::worksheet::{Worksheet, wanted_worksheets};
use crate::diagnostic::Fallible;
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
        fill(worksheet, &mut book, &mut size)?;
    }
    Ok(worksheets)
}

fn fill(
    worksheet: &mut Worksheet,
    book: &mut Xlsx<Cursor<&[u8]>>,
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
    while let Some((cell, style)) = cells.next_cell_with_style_id().map_err(damaged)? {
        let (row, column) = cell.get_position();
        let value = cell.get_value().clone().into();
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
