//! Text whose cells stand between separators.

use std::ops::{ControlFlow, Range};

use encoding_rs::Encoding;

use super::region::Region;
use super::row::Row;
use super::splitter::{Separator, Splitter};
use crate::diagnostic::{Code, Diagnostic, Fallible, Place, diagnostic, line_breaks};
use crate::files::limits;

/// How XML, HTML, PDF and JSON begin.
const OTHER_FORMATS: [&str; 5] = ["<?xml", "<!DOCTYPE", "<html", "%PDF", "{\""];
/// The bytes at the start of a file that are enough to tell its format.
const TELLING_BYTES: usize = 2000;

pub fn refuse_other_formats(text: &str, file: &str) -> Fallible<()> {
    let start = text[..text.floor_char_boundary(TELLING_BYTES)].trim_start();
    let is_binary = start.contains('\0');
    if is_binary || OTHER_FORMATS.iter().any(|sign| start.starts_with(sign)) {
        return Err(diagnostic!(Code::Data, "table-other-format", file).at(Place::file(file)));
    }
    Ok(())
}

pub struct DelimitedText<'a> {
    pub file: &'a str,
    pub text: &'a str,
    pub encoding: &'static Encoding,
    pub separator: Separator,
    pub region: Option<Region>,
}

impl DelimitedText<'_> {
    pub(super) fn each_row(&self, visit: &mut dyn FnMut(&Row) -> ControlFlow<()>) -> Fallible<()> {
        let bytes = self.text.as_bytes();
        let mut splitter = Splitter::new(self.separator, bytes.len());
        let mut row = Row::on_line(1);
        loop {
            let line_ends = bytes[row.span.end..]
                .iter()
                .take_while(|byte| matches!(byte, b'\r' | b'\n'));
            let start = row.span.end + line_ends.count();
            if start == bytes.len() {
                return Ok(());
            }
            let uncounted = if row.may_have_quotes {
                row.span.start
            } else {
                row.span.end
            };
            row.line += line_breaks(&bytes[uncounted..start]) as u32;
            let rest = self.text.get(start..).unwrap_or_default();
            let Some(length) = splitter.split(rest, &mut row) else {
                return Err(self.row_too_long(start));
            };
            row.span = start..start + length;
            let flow = match &self.region {
                Some(region) => visit(&region.crop(&row)),
                None => visit(&row),
            };
            if flow.is_break() {
                return Ok(());
            }
        }
    }

    fn row_too_long(&self, start: usize) -> Box<Diagnostic> {
        let fault = diagnostic!(
            Code::Limit,
            "table-row-too-long",
            columns = limits::COLUMNS,
            mebibytes = limits::ROW_BYTES / limits::MIB as usize
        );
        fault.at(Place::within(self.file, self.text, start..start))
    }

    /// Before a row is left out for any reason, since it would take the later ones with it.
    pub fn check_quotes(&self, row: &Row, header_width: usize) -> Fallible<()> {
        if self.swallows_rows(row, header_width) {
            return Err(diagnostic!(Code::Data, "table-unclosed-quote").at(self.place(row, None)));
        }
        Ok(())
    }

    /// A stray separator would shift values into the wrong columns.
    pub fn check_shape(&self, row: &Row, header_width: usize) -> Fallible<()> {
        let overflows = (header_width..row.width()).any(|index| !row.cell(index).is_empty());
        // Between spaces, nothing shows which cell is the empty one.
        let is_misaligned = self.separator == Separator::Spaces && row.width() != header_width;
        if overflows || is_misaligned {
            let cells = row.width();
            let fault = diagnostic!(Code::Data, "table-row-width", cells, headers = header_width);
            return Err(fault.at(self.place(row, None)));
        }
        Ok(())
    }

    /// An unclosed quote takes the rows after it into one cell.
    fn swallows_rows(&self, row: &Row, header_width: usize) -> bool {
        if !row.may_have_quotes || memchr::memchr2(b'\n', b'\r', row.text.as_bytes()).is_none() {
            return false;
        }
        let is_row = |line: &str| {
            let separators = line.bytes().filter(|byte| *byte == self.separator.byte());
            separators.count() + 1 >= header_width
                && line.contains(|letter: char| letter.is_ascii_digit())
        };
        row.cells()
            .any(|cell| cell.split(['\n', '\r']).skip(1).any(is_row))
    }

    /// The place of a cell, or else of its whole row.
    pub(super) fn place(&self, row: &Row, index: Option<usize>) -> Place {
        let line = self.text.get(row.span.clone()).unwrap_or_default();
        let marked = index
            .and_then(|index| span_of_cell(line, row, index))
            .unwrap_or(0..line.len());
        let start = row.span.start;
        Place::within(
            self.file,
            self.text,
            start + marked.start..start + marked.end,
        )
    }
}

/// Each cell is sought after the one before it, so that equal cells are told apart.
fn span_of_cell(line: &str, row: &Row, index: usize) -> Option<Range<usize>> {
    let mut span = 0..0;
    for cell in (0..=index).map(|index| row.cell(index)) {
        let start = span.end + line.get(span.end..)?.find(cell)?;
        span = start..start + cell.len();
    }
    (!span.is_empty()).then_some(span)
}
