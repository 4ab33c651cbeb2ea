//! Colours and columns.

use anstyle::{AnsiColor, Style};
use unicode_width::UnicodeWidthStr;

use crate::assessment::Verdict;
use crate::text::one_line;

const COLUMN_GAP: usize = 3;

pub type Row = Vec<String>;

pub fn bold(text: &str) -> String {
    let style = Style::new().bold();
    format!("{style}{text}{style:#}")
}

pub fn in_colour_of(verdict: Verdict, text: &str) -> String {
    let colour = match verdict {
        Verdict::Pass => AnsiColor::Green,
        Verdict::Fail | Verdict::Error => AnsiColor::Red,
    };
    let style = colour.on_default().bold();
    format!("{style}{text}{style:#}")
}

/// Indented columns, aligned for wide characters too.
pub fn columns(rows: &[Row]) -> String {
    let rows: Vec<Row> = rows
        .iter()
        .map(|row| row.iter().map(|cell| one_line(cell)).collect())
        .collect();
    let mut widths = vec![0; rows.iter().map(Vec::len).max().unwrap_or_default()];
    for row in &rows {
        for (width, cell) in widths.iter_mut().zip(row) {
            *width = cell.width().max(*width);
        }
    }
    let line = |row: &Row| {
        let mut cells = String::new();
        for (cell, width) in row.iter().zip(&widths) {
            cells += cell;
            cells += &" ".repeat(width + COLUMN_GAP - cell.width());
        }
        format!("  {}\n", cells.trim_end())
    };
    rows.iter().map(line).collect()
}
