//! A worksheet's cells as rows of text.

use calamine::Data;

use super::formatting::{Address, Merge};
use super::size::WorkbookSize;
use crate::diagnostic::{Code, Diagnostic, Fallible};
use crate::message::{message, suggestion};
use crate::table::grid::row::Row;
use crate::table::request::Request;
use crate::text::folded;

const SECONDS_PER_DAY: f64 = 86_400.0;

pub struct Worksheet {
    /// Among the workbook's sheets, from 0.
    pub position: usize,
    pub title: String,
    pub rows: Vec<Row>,
}

/// The sheet that the spec names, or else all of them, as yet without rows.
pub fn wanted_worksheets(titles: &[String], request: Request<'_>) -> Fallible<Vec<Worksheet>> {
    let empty = |position: usize| Worksheet {
        position,
        title: titles[position].clone(),
        rows: Vec::new(),
    };
    let Some(wanted) = &request.options.sheet else {
        return Ok((0..titles.len()).map(empty).collect());
    };
    let exact = titles.iter().position(|title| title == wanted);
    let alike = || {
        titles
            .iter()
            .position(|title| folded(title) == folded(wanted))
    };
    let Some(position) = exact.or_else(alike) else {
        let fault = Diagnostic::new(
            Code::Data,
            message!("table-unknown-sheet", title = wanted),
            suggestion(wanted, titles),
        );
        return Err(fault.on(&request.key.join("sheet")));
    };
    Ok(vec![empty(position)])
}

impl Worksheet {
    /// Cells must come in reading order.
    pub fn put(
        &mut self,
        address: Address,
        value: &Data,
        is_percentage: bool,
        size: &mut WorkbookSize,
    ) -> Fallible<()> {
        if matches!(value, Data::Empty) {
            return Ok(());
        }
        let text = as_shown(value, is_percentage);
        let line = address.row.saturating_add(1);
        if self.rows.last().is_none_or(|last| last.line != line) {
            size.add_cells(1)?;
            self.rows.push(Row::on_line(line));
        }
        if let Some(row) = self.rows.last_mut() {
            let new_cells = (u64::from(address.column) + 1).saturating_sub(row.width() as u64);
            size.add_cells(new_cells.max(1))?;
            size.add_bytes(text.len() as u64)?;
            let is_number = matches!(value, Data::Float(_) | Data::Int(_));
            row.put(address.column as usize, &text, is_number);
        }
        Ok(())
    }

    /// Repeats a merged cell in the rows of values that it spans, as a reader sees it.
    pub fn fill_down(&mut self, merge: Merge, size: &mut WorkbookSize) -> Fallible<()> {
        let column = merge.column as usize;
        let start = self.rows.partition_point(|row| row.line <= merge.top);
        let Some((top, below)) = self.rows[start..].split_first_mut() else {
            return Ok(());
        };
        if top.line - 1 != merge.top {
            return Ok(());
        }
        let text = top.cell(column);
        let spanned = below
            .iter_mut()
            .take_while(|row| row.line - 1 <= merge.bottom);
        for row in spanned {
            let width = row.width().max(column + 1);
            size.add_cells(if text.is_empty() { 1 } else { width as u64 })?;
            size.add_bytes((row.text.len() + text.len()) as u64)?;
            if text.is_empty() || !row.cell(column).is_empty() || !row.has_numbers() {
                continue;
            }
            let mut filled = Row::on_line(row.line);
            filled.merged = [&row.merged[..], &[column]].concat();
            for index in 0..width {
                let source = if index == column { &*top } else { &*row };
                filled.put(index, source.cell(index), source.is_stored_as_number(index));
            }
            *row = filled;
        }
        Ok(())
    }
}

/// The cell the way the sheet shows it, but unrounded.
fn as_shown(value: &Data, is_percentage: bool) -> String {
    match value {
        Data::Float(fraction) if is_percentage => {
            // Moving the point in the text is exact: 100 × 0.07 is 7.000000000000001.
            let percent: f64 = format!("{fraction}e2").parse().unwrap_or(100.0 * fraction);
            format!("{percent} %")
        }
        Data::Int(whole) if is_percentage => format!("{whole}00 %"),
        Data::DateTime(moment) if moment.is_duration() || moment.as_f64() <= 1.0 => {
            clock(moment.as_f64() * SECONDS_PER_DAY)
        }
        Data::DateTime(moment) => {
            let (year, month, day, hour, minute, second, milli) = moment.to_ymd_hms_milli();
            let seconds = f64::from(hour) * 3600.0
                + f64::from(minute) * 60.0
                + f64::from(second)
                + f64::from(milli) / 1e3;
            format!("{year:04}-{month:02}-{day:02} {}", clock(seconds))
        }
        Data::DurationIso(span) => span
            .trim_start_matches("PT")
            .trim_end_matches('S')
            .replace(['H', 'M'], ":"),
        other => other.to_string(),
    }
}

fn clock(seconds: f64) -> String {
    let whole = seconds.round() as u64;
    format!(
        "{:02}:{:02}:{:02}",
        whole / 3600,
        whole / 60 % 60,
        whole % 60
    )
}
