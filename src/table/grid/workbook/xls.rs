//! Looks through the records of an XLS workbook ([MS-XLS]) before it is loaded whole.

use std::collections::HashSet;
use std::io::{Cursor, Read};

use super::damage::damaged;
use super::formatting::{Address, Formatting, Merge, is_percent_format};
use super::size::{Extent, WorkbookSize};
use crate::diagnostic::Fallible;

// The kinds of record, with their names in the specification.

/// BOF.
const BEGIN: u16 = 0x0809;
/// BoundSheet8.
const SHEET: u16 = 0x0085;
/// Format.
const NUMBER_FORMAT: u16 = 0x041e;
/// XF.
const STYLE: u16 = 0x00e0;
/// MergeCells.
const MERGES: u16 = 0x00e5;
/// MulRk.
const RUN_OF_NUMBERS: u16 = 0x00bd;
/// Formula, Number, RK, LabelSst, Label, RString and BoolErr.
const CELLS: [u16; 7] = [0x0006, 0x0203, 0x027e, 0x00fd, 0x0204, 0x00d6, 0x0205];

const BUILT_IN_PERCENT_FORMATS: [u16; 2] = [9, 10];

/// A record's kind and its length.
const RECORD_HEADER_BYTES: usize = 4;

/// Finds the percentages and merged cells, and refuses sheets whose far corners would fill memory.
pub fn scan(bytes: &[u8]) -> Fallible<Formatting> {
    let stream = workbook_stream(bytes)?;
    let mut scan = Scan {
        percent_formats: HashSet::from(BUILT_IN_PERCENT_FORMATS),
        ..Scan::default()
    };
    let mut start = 0;
    while let (Some(kind), Some(length)) = (word(&stream, start), word(&stream, start + 2)) {
        let body_start = start + RECORD_HEADER_BYTES;
        let end = body_start + usize::from(length);
        let body = stream.get(body_start..end).unwrap_or_default();
        scan.take(&Record { kind, start, body })?;
        start = end;
    }
    Ok(scan.formatting)
}

fn workbook_stream(bytes: &[u8]) -> Fallible<Vec<u8>> {
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes)).map_err(damaged)?;
    let name = if file.is_stream("Workbook") {
        "Workbook"
    } else {
        "Book"
    };
    let mut stream = Vec::new();
    file.open_stream(name)
        .and_then(|part| part.take(bytes.len() as u64).read_to_end(&mut stream))
        .map_err(damaged)?;
    Ok(stream)
}

fn word(bytes: &[u8], offset: usize) -> Option<u16> {
    Some(u16::from_le_bytes([
        *bytes.get(offset)?,
        *bytes.get(offset + 1)?,
    ]))
}

struct Record<'a> {
    kind: u16,
    /// Its offset in the stream.
    start: usize,
    body: &'a [u8],
}

impl Record<'_> {
    fn field(&self, offset: usize) -> u16 {
        word(self.body, offset).unwrap_or_default()
    }
}

#[derive(Default)]
struct Scan {
    formatting: Formatting,
    size: WorkbookSize,
    percent_formats: HashSet<u16>,
    format_of_style: Vec<u16>,
    sheet_starts: Vec<usize>,
    /// The position and the extent of the sheet that is being read.
    sheet: usize,
    extent: Extent,
}

impl Scan {
    fn take(&mut self, record: &Record<'_>) -> Fallible<()> {
        match record.kind {
            SHEET => {
                let start = usize::from(record.field(0)) | usize::from(record.field(2)) << 16;
                self.sheet_starts.push(start);
            }
            BEGIN => self.begin_sheet(record),
            MERGES => self.add_merges(record),
            STYLE => self.format_of_style.push(record.field(2)),
            NUMBER_FORMAT => self.add_number_format(record),
            RUN_OF_NUMBERS => {
                // Each cell is a style and four bytes of value; the last column's number follows.
                let offsets = (4..record.body.len().saturating_sub(2)).step_by(6);
                self.add_cells(record, offsets.map(|offset| record.field(offset)))?;
            }
            kind if CELLS.contains(&kind) => self.add_cells(record, [record.field(4)])?,
            _ => {}
        }
        Ok(())
    }

    fn begin_sheet(&mut self, record: &Record<'_>) {
        let mut starts = self.sheet_starts.iter();
        if let Some(position) = starts.position(|start| *start == record.start) {
            self.sheet = position;
            self.extent = Extent::default();
        }
    }

    /// After their count, each is a first and a last row, and a first and a last column.
    fn add_merges(&mut self, record: &Record<'_>) {
        for offset in (2..record.body.len()).step_by(8) {
            let merge = Merge {
                top: record.field(offset).into(),
                bottom: record.field(offset + 2).into(),
                column: record.field(offset + 4).into(),
            };
            self.formatting.add_merge(self.sheet, merge);
        }
    }

    /// Its number, a length and a flag come before its code, whose letters may have two bytes.
    fn add_number_format(&mut self, record: &Record<'_>) {
        let letters = record.body.iter().skip(5).filter(|byte| **byte != 0);
        let code: String = letters.map(|byte| char::from(*byte)).collect();
        if is_percent_format(&code) {
            self.percent_formats.insert(record.field(0));
        }
    }

    /// Every record of cells starts with its row and its first column.
    fn add_cells(
        &mut self,
        record: &Record<'_>,
        styles: impl IntoIterator<Item = u16>,
    ) -> Fallible<()> {
        let row = u32::from(record.field(0));
        let first_column = u32::from(record.field(2));
        for (style, column) in styles.into_iter().zip(first_column..) {
            let new_cells = self
                .extent
                .grow_to(u64::from(row) + 1, u64::from(column) + 1);
            self.size.add_cells(new_cells)?;
            let format = self.format_of_style.get(usize::from(style));
            if format.is_some_and(|format| self.percent_formats.contains(format)) {
                self.formatting
                    .add_percentage(self.sheet, Address { row, column });
            }
        }
        Ok(())
    }
}
