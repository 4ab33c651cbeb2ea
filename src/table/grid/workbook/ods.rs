//! Looks through an ODS workbook before it is loaded whole.

use std::io::{BufReader, Read};
use std::ops::Range;

use quick_xml::events::{BytesStart, Event};

use super::damage::damaged;
use super::formatting::{Address, Formatting, Merge};
use super::size::{Extent, WorkbookSize};
use crate::diagnostic::Fallible;

/// Finds the percentages and merged cells, and refuses repeats that would expand a few bytes into
/// gigabytes.
pub fn scan(content: impl Read) -> Fallible<Formatting> {
    let mut reader = quick_xml::Reader::from_reader(BufReader::new(content));
    reader.config_mut().expand_empty_elements = true;
    let mut scan = Scan::default();
    let mut buffer = Vec::new();
    loop {
        buffer.clear();
        match reader.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Eof => return Ok(scan.formatting),
            Event::Start(element) => scan.take(&element)?,
            Event::Text(text) if !text.trim().is_empty() => scan.add_text(text.len() as u64)?,
            _ => {}
        }
    }
}

#[derive(Default)]
struct Scan {
    formatting: Formatting,
    size: WorkbookSize,
    sheets_begun: usize,
    extent: Extent,
    /// The rows and columns over which the present cell is repeated.
    rows: Range<u64>,
    columns: Range<u64>,
}

impl Scan {
    fn take(&mut self, element: &BytesStart<'_>) -> Fallible<()> {
        let following = |before: &Range<u64>, repeats: &str| {
            before.end..before.end.saturating_add(count(element, repeats))
        };
        match element.name().0 {
            "table:table" => {
                self.sheets_begun += 1;
                self.rows = 0..0;
                self.extent = Extent::default();
            }
            "table:table-row" => {
                self.rows = following(&self.rows, "table:number-rows-repeated");
                self.columns = 0..0;
            }
            "table:table-cell" | "table:covered-table-cell" => {
                self.columns = following(&self.columns, "table:number-columns-repeated");
                self.add_cell(element)?;
            }
            // A run of spaces.
            "text:s" => self.add_text(count(element, "text:c"))?,
            _ => {}
        }
        Ok(())
    }

    /// Counts text once for each copy of the present cell.
    fn add_text(&mut self, bytes: u64) -> Fallible<()> {
        let rows = self.rows.end - self.rows.start;
        let copies = rows.saturating_mul(self.columns.end - self.columns.start);
        self.size.add_bytes(copies.saturating_mul(bytes))
    }

    fn add_cell(&mut self, cell: &BytesStart<'_>) -> Fallible<()> {
        let value_type = attribute(cell, "office:value-type");
        let has_value = value_type.is_some()
            || cell.attributes_raw().contains("value=")
            || attribute(cell, "table:formula").is_some();
        if has_value {
            let new_cells = self.extent.grow_to(self.rows.end, self.columns.end);
            self.size.add_cells(new_cells)?;
            let length = |name| attribute(cell, name).map_or(0, |text| text.len() as u64);
            self.add_text(length("table:formula") + length("office:string-value"))?;
        }
        let sheet = self.sheets_begun.saturating_sub(1);
        let rows_spanned = count(cell, "table:number-rows-spanned");
        if rows_spanned > 1 && value_type.is_some() {
            let narrowed = |position: u64| u32::try_from(position).unwrap_or(u32::MAX);
            let merge = Merge {
                top: narrowed(self.rows.start),
                bottom: narrowed(self.rows.start.saturating_add(rows_spanned - 1)),
                column: narrowed(self.columns.start),
            };
            self.formatting.add_merge(sheet, merge);
        }
        if value_type.as_deref() == Some("percentage") {
            for row in self.rows.clone() {
                for column in self.columns.clone() {
                    let address = Address {
                        row: row as u32,
                        column: column as u32,
                    };
                    self.formatting.add_percentage(sheet, address);
                }
            }
        }
        Ok(())
    }
}

fn attribute(element: &BytesStart<'_>, name: &str) -> Option<String> {
    Some(element.try_get_attribute(name).ok()??.value.into_owned())
}

/// One where the attribute is absent, and past every limit where it is unreadable.
fn count(element: &BytesStart<'_>, name: &str) -> u64 {
    attribute(element, name).map_or(1, |count| count.parse().unwrap_or(u64::MAX))
}
