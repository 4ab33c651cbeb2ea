//! The account of how a table was read, which results show.

use schemars::JsonSchema;
use serde::Serialize;

use crate::diagnostic::Place;
use crate::message::{Message, Separator, list, message};

const MOST_LISTED_LINES: usize = 10;

/// How a table was read.
#[derive(Clone, Debug, Default, Serialize, JsonSchema)]
pub struct Reading {
    /// The spec key that names it.
    pub key: String,
    /// Null for a table in the spec.
    pub file: Option<String>,
    pub sheet: Option<String>,
    pub encoding: Option<String>,
    pub separator: Option<Message>,
    pub decimal: Option<String>,
    pub date_order: Option<Message>,
    pub columns: Vec<ColumnReading>,
    pub unused_columns: Vec<String>,
    pub rows_used: usize,
    pub rows_left_out: Vec<LeftOut>,
    /// Where on the sheet the `columns` stand, and then the unused ones.
    #[serde(skip)]
    pub(super) places: Vec<usize>,
}

impl Reading {
    /// The table's file, and perhaps a line of it.
    pub(super) fn place(&self, line: Option<u32>) -> Place {
        let Some(file) = &self.file else {
            return Place::default();
        };
        Place {
            line: line.map(|line| line as usize),
            ..Place::file(file)
        }
    }
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct ColumnReading {
    pub role: &'static str,
    pub header: String,
    pub unit: Option<String>,
}

/// Rows that are not in the result.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct LeftOut {
    pub reason: Message,
    pub count: usize,
    /// The first ten.
    pub lines: Vec<u32>,
}

/// Counts lines, and keeps the first few to show.
#[derive(Default)]
pub struct LineTally {
    pub count: usize,
    pub first_lines: Vec<u32>,
}

impl LineTally {
    pub fn add(&mut self, line: u32) {
        self.count += 1;
        if self.first_lines.len() < MOST_LISTED_LINES {
            self.first_lines.push(line);
        }
    }

    pub fn first(&self) -> Option<u32> {
        self.first_lines.first().copied()
    }

    pub fn listing(&self) -> Message {
        let numbers = self.first_lines.iter().map(|line| *line as usize);
        let lines = list(numbers, Separator::Comma);
        if self.count > self.first_lines.len() {
            message!("table-first-lines", lines)
        } else {
            message!("table-lines", count = self.count, lines)
        }
    }
}
