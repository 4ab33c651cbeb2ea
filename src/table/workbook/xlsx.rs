//! Streams an XLSX workbook cell by cell, so that a stray far cell costs nothing.

use std::io::Cursor;

use calamine::{Reader, SheetType, Xlsx};

use super::{Budget, Grid, Merge, chosen, damaged, is_percent_format};
use crate::diagnostic::Fallible;
use crate::table::Request;

pub(super) fn grids(bytes: &[u8], request: Request<'_>) -> Fallible<Vec<Grid>> {
    let mut book = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let worksheets = book
        .sheets_metadata()
        .iter()
        .filter(|sheet| sheet.typ == SheetType::WorkSheet);
    let titles = chosen(
        worksheets.map(|sheet| sheet.name.clone()).collect(),
        request,
    )?;
    let mut budget = Budget::default();
    let read = |(_, title): (usize, String)| {
        let merged = book.merge_cells_by_sheet_name(&title).map_err(damaged)?;
        let mut cells = book.worksheet_cells_reader(&title).map_err(damaged)?;
        let formats = cells
            .styles()
            .iter()
            .map(|style| style.number_format.as_ref());
        let percent_styles: Vec<bool> = formats
            .map(|format| format.is_some_and(|format| is_percent_format(&format.format_code)))
            .collect();
        let mut grid = Grid {
            title,
            rows: Vec::new(),
        };
        while let Some((cell, style)) = cells.next_cell_with_style_id().map_err(damaged)? {
            grid.put(
                cell.get_position(),
                &cell.get_value().clone().into(),
                percent_styles.get(style) == Some(&true),
                &mut budget,
            )?;
        }
        grid.spread(
            merged.iter().map(|area| Merge {
                top: area.start.0,
                bottom: area.end.0,
                column: area.start.1,
            }),
            &mut budget,
        )?;
        Ok(grid)
    };
    titles.into_iter().map(read).collect()
}
