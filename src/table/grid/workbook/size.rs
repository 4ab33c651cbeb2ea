//! Keeps a workbook within the limits, since a small file can unpack to fill all memory.

use std::io::{self, Cursor, Read};

use zip::ZipArchive;

use super::damage::damaged;
use crate::diagnostic::{Code, Fallible, diagnostic};
use crate::files::limits;

const MOST_ARCHIVE_PARTS: usize = 10_000;

/// The cells and the bytes of text that a workbook has been found to hold so far.
#[derive(Default)]
pub struct WorkbookSize {
    cells: u64,
    bytes: u64,
}

impl WorkbookSize {
    pub fn add_cells(&mut self, cells: u64) -> Fallible<()> {
        self.cells = self.cells.saturating_add(cells);
        self.check()
    }

    pub fn add_bytes(&mut self, bytes: u64) -> Fallible<()> {
        self.bytes = self.bytes.saturating_add(bytes);
        self.check()
    }

    fn check(&self) -> Fallible<()> {
        if self.cells > limits::WORKBOOK_CELLS || self.bytes > limits::UNPACKED_WORKBOOK_BYTES {
            let most = limits::WORKBOOK_CELLS as usize;
            return Err(diagnostic!(Code::Limit, "table-too-many-cells", most));
        }
        Ok(())
    }
}

/// The rectangle that a sheet's values span, all of which the XLS and ODS parsers allocate.
#[derive(Default)]
pub struct Extent {
    rows: u64,
    columns: u64,
}

impl Extent {
    /// Returns how many cells this adds.
    pub fn grow_to(&mut self, rows: u64, columns: u64) -> u64 {
        let before = self.cells();
        self.rows = self.rows.max(rows);
        self.columns = self.columns.max(columns);
        self.cells() - before
    }

    fn cells(&self) -> u64 {
        self.rows.saturating_mul(self.columns)
    }
}

/// Unpacks and counts, because the sizes that an archive declares may be false.
pub fn check_unpacked_size(archive: &mut ZipArchive<Cursor<&[u8]>>) -> Fallible<()> {
    let mut bytes_left = limits::UNPACKED_WORKBOOK_BYTES;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        let size = if part.size() > bytes_left {
            part.size()
        } else {
            io::copy(&mut part.take(bytes_left + 1), &mut io::sink()).map_err(damaged)?
        };
        if size > bytes_left || index >= MOST_ARCHIVE_PARTS {
            let mebibytes = (limits::UNPACKED_WORKBOOK_BYTES / limits::MIB) as usize;
            return Err(diagnostic!(
                Code::Limit,
                "table-workbook-too-large",
                mebibytes
            ));
        }
        bytes_left -= size;
    }
    Ok(())
}
