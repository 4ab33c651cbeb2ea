//! Splits one row of text into cells.

use csv_core::{ReadRecordResult, ReaderBuilder};
use strum::VariantArray;

use super::row::Row;
use crate::files::limits;
use crate::message::{Message, message};

/// Of two that fit a file equally well, the earlier one wins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
pub enum Separator {
    Tab,
    Semicolon,
    Comma,
    Bar,
    Spaces,
}

impl Separator {
    pub(super) fn byte(self) -> u8 {
        match self {
            Self::Tab => b'\t',
            Self::Semicolon => b';',
            Self::Comma => b',',
            Self::Bar => b'|',
            Self::Spaces => b' ',
        }
    }

    pub fn occurs_in(self, text: &str) -> bool {
        memchr::memchr(self.byte(), text.as_bytes()).is_some()
    }

    pub fn name(self) -> Message {
        match self {
            Self::Tab => message!("table-separator-tab"),
            Self::Semicolon => message!("table-separator-semicolon"),
            Self::Comma => message!("table-separator-comma"),
            Self::Bar => message!("table-separator-bar"),
            Self::Spaces => message!("table-separator-spaces"),
        }
    }
}

pub struct Splitter {
    separator: Separator,
    file_size: usize,
    /// Built at the first quote, since that takes longer than to read a small file.
    parser: Option<Parser>,
}

struct Parser {
    csv: csv_core::Reader,
    /// Buffers of a fixed size, which a row past a limit does not fit into.
    output: Vec<u8>,
    ends: Vec<usize>,
}

impl Splitter {
    pub fn new(separator: Separator, file_size: usize) -> Self {
        Self {
            separator,
            file_size,
            parser: None,
        }
    }

    /// Fills `row` from the start of `text` and returns the bytes used; `None` past a limit.
    pub fn split(&mut self, text: &str, row: &mut Row) -> Option<usize> {
        row.clear();
        if self.separator == Separator::Spaces {
            return split_at_spaces(text, row);
        }
        if let Some(length) = split_unquoted(text, self.separator.byte(), row) {
            return Some(length);
        }
        row.may_have_quotes = true;
        self.parser
            .get_or_insert_with(|| Parser::new(self.separator, self.file_size))
            .split(text, row)
    }
}

impl Parser {
    fn new(separator: Separator, file_size: usize) -> Self {
        Self {
            csv: ReaderBuilder::new().delimiter(separator.byte()).build(),
            output: vec![0; limits::ROW_BYTES.min(file_size + 1)],
            ends: vec![0; limits::COLUMNS.min(file_size + 2)],
        }
    }

    fn split(&mut self, text: &str, row: &mut Row) -> Option<usize> {
        let (mut outcome, read, mut written, mut cells) =
            self.csv
                .read_record(text.as_bytes(), &mut self.output, &mut self.ends);
        if outcome == ReadRecordResult::InputEmpty {
            // Empty input tells the parser that the file ends without a line break.
            let (last_outcome, _, more_written, more_cells) =
                self.csv
                    .read_record(&[], &mut self.output[written..], &mut self.ends[cells..]);
            outcome = last_outcome;
            written += more_written;
            cells += more_cells;
        }
        let unquoted = std::str::from_utf8(&self.output[..written]).unwrap_or_default();
        row.text.push_str(unquoted);
        let mut start = 0;
        for &end in &self.ends[..cells] {
            row.mark_cell(start..end);
            start = end;
        }
        matches!(outcome, ReadRecordResult::Record | ReadRecordResult::End).then_some(read)
    }
}

/// Faster than the full parser, which takes over for a line with quotes, and finds any that is past a limit.
fn split_unquoted(text: &str, separator: u8, row: &mut Row) -> Option<usize> {
    let length = memchr::memchr3(b'\n', b'\r', b'"', text.as_bytes()).unwrap_or(text.len());
    if text.as_bytes().get(length) == Some(&b'"')
        || length >= limits::ROW_BYTES.min(limits::COLUMNS)
    {
        return None;
    }
    let line = &text[..length];
    row.text.push_str(line);
    let mut start = 0;
    for cell in line.as_bytes().split(|byte| *byte == separator) {
        row.mark_cell(start..start + cell.len());
        start += cell.len() + 1;
    }
    Some(length)
}

/// Where a line has wide gaps, single spaces lie within cells. A bracketed unit joins its name.
fn split_at_spaces(text: &str, row: &mut Row) -> Option<usize> {
    let length = memchr::memchr2(b'\n', b'\r', text.as_bytes()).unwrap_or(text.len());
    if length > limits::ROW_BYTES {
        return None;
    }
    let line = text[..length].trim();
    let has_words = line.contains(|letter: char| letter.is_alphabetic() || letter == ':');
    let gap = if has_words && line.contains("  ") {
        "  "
    } else {
        " "
    };
    let mut start = 0;
    for cell in line.split(gap).filter(|cell| !cell.is_empty()) {
        if cell.starts_with(['[', '(']) && !line.starts_with(['[', '(']) {
            row.cells.pop();
            row.text.push(' ');
        } else {
            start = row.text.len();
        }
        row.text.push_str(cell);
        row.mark_cell(start..row.text.len());
    }
    (row.width() <= limits::COLUMNS).then_some(length)
}
