//! Splits text into rows, and finds its separator.

use std::ops::ControlFlow;

use csv_core::{ReadRecordResult, ReaderBuilder};
use encoding_rs::Encoding;

use super::layout::{self, Layout};
use super::sheet::{Row, Sheet};
use super::{Request, fault};
use crate::diagnostic::{Fallible, Place};
use crate::files::limits;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Separator {
    Tab,
    Semicolon,
    Comma,
    Bar,
    Spaces,
}

impl Separator {
    const ALL: [Self; 5] = [
        Self::Tab,
        Self::Semicolon,
        Self::Comma,
        Self::Bar,
        Self::Spaces,
    ];

    fn byte(self) -> u8 {
        b"\t;,| "[self as usize]
    }

    pub fn name(self) -> &'static str {
        ["tab", "semicolon", "comma", "bar", "spaces"][self as usize]
    }
}

pub struct Text<'a> {
    pub file: &'a str,
    pub text: &'a str,
    pub encoding: &'static Encoding,
    pub separator: Separator,
}

/// Tries each separator, and keeps the one under which the headers and the rows fit best.
pub fn best_split<'a>(
    text: &'a str,
    file: &'a str,
    encoding: &'static Encoding,
    request: Request<'_>,
) -> Fallible<(Sheet<'a>, Layout)> {
    let start = text
        .get(..text.floor_char_boundary(2000))
        .unwrap_or_default()
        .trim_start();
    if start.contains('\0')
        || ["<?xml", "<!DOCTYPE", "<html", "%PDF", "{\""]
            .iter()
            .any(|sign| start.starts_with(sign))
    {
        let help = "open it in a spreadsheet program and save it as CSV or XLSX";
        return Err(fault(
            format!("`{file}` is neither a text table nor a workbook"),
            help,
        )
        .at(Place::file(file)));
    }
    let split = |separator| {
        Sheet::Text(Text {
            file,
            text,
            encoding,
            separator,
        })
    };
    let mut best = (layout::Fit::default(), Separator::Comma);
    // A separator that never occurs gives one column, like any other such.
    let occurs =
        |separator: &Separator| memchr::memchr(separator.byte(), text.as_bytes()).is_some();
    let first_absent = Separator::ALL
        .into_iter()
        .find(|separator| !occurs(separator));
    for separator in Separator::ALL
        .into_iter()
        .filter(|separator| occurs(separator) || Some(*separator) == first_absent)
    {
        let fit = layout::fit(&split(separator), request);
        if fit > best.0 {
            best = (fit, separator);
        }
    }
    let sheet = split(best.1);
    layout::find(&sheet, request).map(|found| (sheet, found))
}

impl Text<'_> {
    pub fn each_row(&self, visit: &mut dyn FnMut(&Row) -> ControlFlow<()>) -> Fallible<()> {
        let bytes = self.text.as_bytes();
        let mut splitter = Splitter::new(self.separator, bytes.len());
        let mut row = Row {
            line: 1,
            ..Row::default()
        };
        loop {
            let blank = bytes[row.span.end..]
                .iter()
                .take_while(|byte| matches!(byte, b'\r' | b'\n'))
                .count();
            let start = row.span.end + blank;
            if start == bytes.len() {
                return Ok(());
            }
            row.line += crate::diagnostic::line_breaks(&bytes[row.span.start..start]) as u32;
            let Some(length) = splitter.split(self.text.get(start..).unwrap_or_default(), &mut row)
            else {
                let what = format!(
                    "{} columns or {} MiB in one row",
                    limits::COLUMNS,
                    limits::ROW_BYTES >> 20
                );
                let diagnostic = limits::exceeded(
                    what,
                    "check for a quote that is never closed, and that the file is a table",
                );
                return Err(diagnostic.at(Place::within(self.file, self.text, start..start)));
            };
            row.span = start..start + length;
            if visit(&row).is_break() {
                return Ok(());
            }
        }
    }

    /// An unclosed quote swallows the rows after it into one cell.
    pub fn hides_rows(&self, row: &Row, width: usize) -> bool {
        if memchr::memchr2(b'\n', b'\r', row.text.as_bytes()).is_none() {
            return false;
        }
        let is_row = |line: &str| {
            let separators = line
                .bytes()
                .filter(|byte| *byte == self.separator.byte())
                .count();
            separators + 1 >= width && line.contains(|letter: char| letter.is_ascii_digit())
        };
        row.cells()
            .any(|cell| cell.split(['\n', '\r']).skip(1).any(is_row))
    }

    pub fn place(&self, row: &Row, index: Option<usize>) -> Place {
        let line = self.text.get(row.span.clone()).unwrap_or_default();
        // Each cell is sought after the one before it, so that equal cells are told apart.
        let found = (0..index.map_or(0, |index| index + 1)).try_fold(0..0, |before, index| {
            let start = before.end + line.get(before.end..)?.find(row.cell(index))?;
            Some(start..start + row.cell(index).len())
        });
        let span = found
            .filter(|span| !span.is_empty())
            .unwrap_or(0..line.len());
        Place::within(
            self.file,
            self.text,
            row.span.start + span.start..row.span.start + span.end,
        )
    }
}

struct Splitter {
    separator: Separator,
    csv: csv_core::Reader,
    output: Vec<u8>,
    ends: Vec<usize>,
}

impl Splitter {
    fn new(separator: Separator, size: usize) -> Self {
        Self {
            separator,
            csv: ReaderBuilder::new().delimiter(separator.byte()).build(),
            output: vec![0; limits::ROW_BYTES.min(size + 1)],
            ends: vec![0; limits::COLUMNS.min(size + 2)],
        }
    }

    /// Fills `row` from the start of `text` and returns the bytes used; `None` past a limit.
    fn split(&mut self, text: &str, row: &mut Row) -> Option<usize> {
        row.text.clear();
        row.ends.clear();
        if self.separator == Separator::Spaces {
            return split_at_spaces(text, row);
        }
        let (mut outcome, read, mut written, mut cells) =
            self.csv
                .read_record(text.as_bytes(), &mut self.output, &mut self.ends);
        if outcome == ReadRecordResult::InputEmpty {
            let last =
                self.csv
                    .read_record(&[], &mut self.output[written..], &mut self.ends[cells..]);
            (outcome, written, cells) = (last.0, written + last.2, cells + last.3);
        }
        row.text
            .push_str(std::str::from_utf8(&self.output[..written]).unwrap_or_default());
        row.ends.extend(&self.ends[..cells]);
        matches!(outcome, ReadRecordResult::Record | ReadRecordResult::End).then_some(read)
    }
}

/// Where a line has wide gaps, single spaces lie within cells. A bracketed unit joins its name.
fn split_at_spaces(text: &str, row: &mut Row) -> Option<usize> {
    let length = memchr::memchr2(b'\n', b'\r', text.as_bytes()).unwrap_or(text.len());
    let line = Some(text[..length].trim()).filter(|_| length <= limits::ROW_BYTES)?;
    let has_words = line.contains(|letter: char| letter.is_alphabetic() || letter == ':');
    let gap = if has_words && line.contains("  ") {
        "  "
    } else {
        " "
    };
    for cell in line.split(gap).filter(|cell| !cell.is_empty()) {
        if cell.starts_with(['[', '(']) && !line.starts_with(['[', '(']) {
            row.ends.pop();
            row.text.push(' ');
        }
        row.text.push_str(cell);
        row.ends.push(row.text.len());
    }
    (row.width() <= limits::COLUMNS).then_some(length)
}
