//! The `range` key.

use std::ops::RangeInclusive;

use super::row::Row;
use crate::diagnostic::{Code, Fallible, diagnostic};
use crate::table::request::Request;
use crate::text::plain;

const LETTERS: usize = 26;

#[derive(Clone)]
pub struct Region {
    lines: RangeInclusive<u32>,
    /// From 0.
    columns: RangeInclusive<usize>,
}

impl Region {
    pub fn of(request: Request<'_>) -> Fallible<Option<Self>> {
        let Some(range) = &request.options.range else {
            return Ok(None);
        };
        let region = Self::parse(&plain(range).replace(['$', ' '], "").to_ascii_uppercase());
        let fault =
            || diagnostic!(Code::Data, "table-not-a-range", range).on(&request.key.join("range"));
        region.map(Some).ok_or_else(fault)
    }

    /// "A3:F20". A corner without letters, or without a number, is open that way.
    fn parse(text: &str) -> Option<Self> {
        let (first, last) = text.split_once(':')?;
        let (left, top) = corner(first)?;
        let (right, bottom) = corner(last)?;
        let region = Self {
            lines: top.unwrap_or(1)..=bottom.unwrap_or(u32::MAX),
            columns: left.unwrap_or(0)..=right.unwrap_or(usize::MAX),
        };
        (!region.lines.is_empty() && !region.columns.is_empty()).then_some(region)
    }

    /// Its cells keep their places, so that messages name the right ones.
    pub fn crop(&self, row: &Row) -> Row {
        let mut cropped = row.emptied();
        cropped.is_below_range = row.line > *self.lines.end();
        if row.line >= *self.lines.start() {
            for index in (0..row.width()).filter(|index| self.columns.contains(index)) {
                cropped.put(index, row.cell(index), row.is_stored_as_number(index));
            }
            cropped.merged.clone_from(&row.merged);
        }
        cropped
    }
}

fn corner(text: &str) -> Option<(Option<usize>, Option<u32>)> {
    const MOST_LETTERS: usize = 3;
    let digits = text.trim_start_matches(|letter: char| letter.is_ascii_uppercase());
    let letters = &text[..text.len() - digits.len()];
    if text.is_empty() || letters.len() > MOST_LETTERS {
        return None;
    }
    let number = letters.bytes().fold(0, |number, letter| {
        number * LETTERS + usize::from(letter - b'A') + 1
    });
    let line = if digits.is_empty() {
        None
    } else {
        Some(digits.parse().ok().filter(|line| *line > 0)?)
    };
    Some((number.checked_sub(1), line))
}

/// A spreadsheet's name for a column.
pub fn column_letters(index: usize) -> String {
    let last = char::from(b'A' + (index % LETTERS) as u8);
    if index < LETTERS {
        last.to_string()
    } else {
        format!("{}{last}", column_letters(index / LETTERS - 1))
    }
}
