//! Reads XLSX, XLS and ODS workbooks into sheets.

mod ods;
mod xls;
mod xlsx;

use std::collections::HashSet;
use std::io::{self, Cursor, Read};
use std::panic::{AssertUnwindSafe, catch_unwind};

use calamine::{Data, Reader};

use super::sheet::{Row, Sheet};
use super::{Request, fault};
use crate::diagnostic::{Diagnostic, Fallible};
use crate::source::limits;
use crate::text::{excerpt, folded, suggestion};

const ZIP: &[u8] = b"PK\x03\x04";
const COMPOUND_FILE: &[u8] = b"\xd0\xcf\x11\xe0";
const MOST_PARTS: usize = 10_000;

type Archive<'a> = zip::ZipArchive<Cursor<&'a [u8]>>;
/// The sheet, row and column of each cell that is shown as a percentage.
type Percentages = HashSet<(usize, u32, u32)>;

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
    Ok(filled.map(|grid| Sheet::Workbook { file, title: grid.title, rows: grid.rows }).collect())
}

fn grids(bytes: &[u8], request: Request<'_>) -> Fallible<Vec<Grid>> {
    if bytes.starts_with(COMPOUND_FILE) {
        let percentages = xls::survey(bytes)?;
        return from_ranges(calamine::Xls::new(Cursor::new(bytes)).map_err(damaged)?, &percentages, request);
    }
    let mut archive = Archive::new(Cursor::new(bytes)).map_err(damaged)?;
    check_unpacked_size(&mut archive)?;
    if archive.index_for_name("content.xml").is_none() {
        return xlsx::grids(bytes, request);
    }
    let percentages = ods::survey(archive.by_name("content.xml").map_err(damaged)?)?;
    from_ranges(calamine::Ods::new(Cursor::new(bytes)).map_err(damaged)?, &percentages, request)
}

fn damaged(cause: impl std::fmt::Display) -> Box<Diagnostic> {
    let message = format!("this workbook cannot be read: {}", excerpt(&cause.to_string()));
    fault(message, "open it in a spreadsheet program, remove any password, and save it as XLSX or CSV")
}

fn too_many_cells() -> Box<Diagnostic> {
    limits::exceeded(
        format!("{} cells in a workbook", limits::WORKBOOK_CELLS),
        "delete stray cells far from the table, or save the sheet as CSV",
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
        let what = || format!("{} MiB for an unpacked workbook", limits::UNPACKED_WORKBOOK_BYTES / limits::MIB);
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
    let found = titles
        .iter()
        .position(|title| title == wanted)
        .or_else(|| titles.iter().position(|title| folded(title) == folded(wanted)));
    let unknown = || {
        fault(format!("the workbook has no sheet `{wanted}`"), suggestion(wanted, &titles))
            .on(&request.key.join("sheet"))
    };
    found.map(|at| vec![(at, titles[at].clone())]).ok_or_else(unknown)
}

fn from_ranges<'a, R: Reader<Cursor<&'a [u8]>, Error: std::fmt::Display>>(
    mut book: R,
    percentages: &Percentages,
    request: Request<'_>,
) -> Fallible<Vec<Grid>> {
    let titles = chosen(book.sheet_names(), request)?;
    let mut budget = Budget::default();
    let read = |(sheet, title): (usize, String)| {
        let range = book.worksheet_range(&title).map_err(damaged)?;
        let (top, left) = range.start().unwrap_or_default();
        let mut grid = Grid { title, rows: Vec::new() };
        for (row, column, value) in range.used_cells() {
            let (row, column) = (top + row as u32, left + column as u32);
            grid.put((row, column), value, percentages.contains(&(sheet, row, column)), &mut budget)?;
        }
        Ok(grid)
    };
    titles.into_iter().map(read).collect()
}

/// What a workbook has used of its limits.
#[derive(Default)]
struct Budget {
    cells: u64,
    bytes: u64,
}

impl Budget {
    fn spend(&mut self, cells: u64, bytes: u64) -> Fallible<()> {
        self.cells = self.cells.saturating_add(cells);
        self.bytes = self.bytes.saturating_add(bytes);
        if self.cells > limits::WORKBOOK_CELLS || self.bytes > limits::UNPACKED_WORKBOOK_BYTES {
            Err(too_many_cells())
        } else {
            Ok(())
        }
    }
}

struct Grid {
    title: String,
    rows: Vec<Row>,
}

impl Grid {
    /// Writes the cell as text, the way the sheet shows it but unrounded.
    fn put(
        &mut self,
        (row, column): (u32, u32),
        value: &Data,
        is_percentage: bool,
        budget: &mut Budget,
    ) -> Fallible<()> {
        let text = match value {
            Data::Empty => return Ok(()),
            Data::Float(fraction) if is_percentage => {
                format!("{} %", format!("{fraction}e2").parse().unwrap_or(100.0 * fraction))
            }
            Data::Int(whole) if is_percentage => format!("{whole}00 %"),
            Data::DateTime(moment) if moment.is_duration() || moment.as_f64() <= 1.0 => {
                clock(moment.as_f64() * 86400.0)
            }
            Data::DateTime(moment) => {
                let (year, month, day, hour, minute, second, milli) = moment.to_ymd_hms_milli();
                let seconds =
                    f64::from(hour) * 3600.0 + f64::from(minute) * 60.0 + f64::from(second) + f64::from(milli) / 1e3;
                format!("{year:04}-{month:02}-{day:02} {}", clock(seconds))
            }
            Data::DurationIso(span) => span.trim_start_matches("PT").trim_end_matches('S').replace(['H', 'M'], ":"),
            other => other.to_string(),
        };
        let line = row.saturating_add(1);
        if self.rows.last().is_none_or(|last| last.line != line) {
            budget.spend(1, 0)?;
            self.rows.push(Row { line, ..Row::default() });
        }
        if let Some(last) = self.rows.last_mut() {
            budget.spend((u64::from(column) + 1).saturating_sub(last.width() as u64).max(1), text.len() as u64)?;
            last.put(column as usize, &text, matches!(value, Data::Float(_) | Data::Int(_)));
        }
        Ok(())
    }
}

fn clock(seconds: f64) -> String {
    let whole = seconds.round() as u64;
    format!("{:02}:{:02}:{:02}", whole / 3600, whole / 60 % 60, whole % 60)
}

/// Whether a number format multiplies by 100; a quoted or escaped % is only a label.
fn is_percent_format(code: &str) -> bool {
    code.replace("\\%", "").split('"').step_by(2).any(|unquoted| unquoted.contains('%'))
}
