//! Reads XLSX, XLS and ODS workbooks into sheets.

mod grid;
mod ods;
mod xls;
mod xlsx;

use std::collections::HashSet;
use std::io::{self, Cursor, Read};
use std::panic::{AssertUnwindSafe, catch_unwind};

use calamine::Reader;
use grid::{Budget, Grid};

use super::sheet::Sheet;
use super::{Request, fault};
use crate::diagnostic::{Diagnostic, Fallible};
use crate::files::limits;
use crate::text::{excerpt, folded, suggestion};

const ZIP: &[u8] = b"PK\x03\x04";
const COMPOUND_FILE: &[u8] = b"\xd0\xcf\x11\xe0";
const MOST_PARTS: usize = 10_000;

type Archive<'a> = zip::ZipArchive<Cursor<&'a [u8]>>;

/// What a sheet shows, and its values do not say.
#[derive(Default)]
struct Looks {
    /// The sheet, row and column of each cell that is shown as a percentage.
    percentages: HashSet<(usize, u32, u32)>,
    /// With their sheets.
    merges: Vec<(usize, Merge)>,
}

/// A cell that is merged downwards.
#[derive(Clone, Copy)]
struct Merge {
    top: u32,
    bottom: u32,
    column: u32,
}

/// By content, since exports often carry the wrong extension.
pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP) || bytes.starts_with(COMPOUND_FILE)
}

/// The sheet that the spec names, or else all that have cells.
pub fn sheets<'a>(bytes: &[u8], file: &'a str, request: Request<'_>) -> Fallible<Vec<Sheet<'a>>> {
    // The parsers index into damaged files without checking.
    let grids = catch_unwind(AssertUnwindSafe(|| grids(bytes, request)))
        .unwrap_or_else(|_| Err(damaged("its structure is broken")));
    let filled = grids?.into_iter().filter(|grid| !grid.rows.is_empty());
    Ok(filled
        .map(|grid| Sheet::Workbook {
            file,
            title: grid.title,
            rows: grid.rows,
        })
        .collect())
}

fn grids(bytes: &[u8], request: Request<'_>) -> Fallible<Vec<Grid>> {
    if bytes.starts_with(COMPOUND_FILE) {
        let looks = xls::survey(bytes)?;
        return from_ranges(
            calamine::Xls::new(Cursor::new(bytes)).map_err(damaged)?,
            &looks,
            request,
        );
    }
    let mut archive = Archive::new(Cursor::new(bytes)).map_err(damaged)?;
    check_unpacked_size(&mut archive)?;
    if archive.index_for_name("content.xml").is_none() {
        return xlsx::grids(bytes, request);
    }
    let looks = ods::survey(archive.by_name("content.xml").map_err(damaged)?)?;
    from_ranges(
        calamine::Ods::new(Cursor::new(bytes)).map_err(damaged)?,
        &looks,
        request,
    )
}

fn damaged(cause: impl std::fmt::Display) -> Box<Diagnostic> {
    let message = format!(
        "this workbook cannot be read: {}",
        excerpt(&cause.to_string())
    );
    fault(
        message,
        "open it in a spreadsheet program, remove any password, and save it as XLSX or CSV",
    )
}

/// Unpacks and counts, because the sizes that an archive declares may be false.
fn check_unpacked_size(archive: &mut Archive<'_>) -> Fallible<()> {
    let mut left = limits::UNPACKED_WORKBOOK_BYTES;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        let size = if part.size() > left {
            part.size()
        } else {
            io::copy(&mut part.take(left + 1), &mut io::sink()).map_err(damaged)?
        };
        let what = || {
            format!(
                "{} MiB for an unpacked workbook",
                limits::UNPACKED_WORKBOOK_BYTES / limits::MIB
            )
        };
        left = left
            .checked_sub(size)
            .filter(|_| index < MOST_PARTS)
            .ok_or_else(|| limits::exceeded(what(), "save the sheet as CSV"))?;
    }
    Ok(())
}

/// The positions and titles of the sheets to read.
fn chosen(titles: Vec<String>, request: Request<'_>) -> Fallible<Vec<(usize, String)>> {
    let Some(wanted) = &request.options.sheet else {
        return Ok(titles.into_iter().enumerate().collect());
    };
    let found = titles.iter().position(|title| title == wanted).or_else(|| {
        titles
            .iter()
            .position(|title| folded(title) == folded(wanted))
    });
    let unknown = || {
        fault(
            format!("the workbook has no sheet `{wanted}`"),
            suggestion(wanted, &titles),
        )
        .on(&request.key.join("sheet"))
    };
    found
        .map(|at| vec![(at, titles[at].clone())])
        .ok_or_else(unknown)
}

fn from_ranges<'a, R: Reader<Cursor<&'a [u8]>, Error: std::fmt::Display>>(
    mut book: R,
    looks: &Looks,
    request: Request<'_>,
) -> Fallible<Vec<Grid>> {
    let titles = chosen(book.sheet_names(), request)?;
    let mut budget = Budget::default();
    let read = |(sheet, title): (usize, String)| {
        let range = book.worksheet_range(&title).map_err(damaged)?;
        let (top, left) = range.start().unwrap_or_default();
        let mut grid = Grid {
            title,
            rows: Vec::new(),
        };
        for (row, column, value) in range.used_cells() {
            let (row, column) = (top + row as u32, left + column as u32);
            grid.put(
                (row, column),
                value,
                looks.percentages.contains(&(sheet, row, column)),
                &mut budget,
            )?;
        }
        grid.spread(
            looks
                .merges
                .iter()
                .filter(|merge| merge.0 == sheet)
                .map(|merge| merge.1),
            &mut budget,
        )?;
        Ok(grid)
    };
    titles.into_iter().map(read).collect()
}

/// Whether a number format multiplies by 100; a quoted or escaped % is only a label.
fn is_percent_format(code: &str) -> bool {
    code.replace("\\%", "")
        .split('"')
        .step_by(2)
        .any(|unquoted| unquoted.contains('%'))
}
