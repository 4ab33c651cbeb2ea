//! A first pass over a table, for what no single row can tell.

use std::ops::ControlFlow;

use super::cell::CellReader;
use super::delimited::Separator;
use super::layout::Layout;
use super::sheet::{Row, Sheet};
use super::summary::Labels;
use super::{Request, decimal, weather};
use crate::diagnostic::Fallible;
use crate::files::limits;
use crate::spec::Role;

/// After this many rows a decimal mark that has shown itself is settled; a later stray is an error.
const SURVEYED_ROWS: usize = 20_000;

pub fn each_body_row(
    sheet: &Sheet<'_>,
    layout: &Layout,
    mut visit: impl FnMut(&Row) -> ControlFlow<()>,
) -> Fallible<()> {
    let mut seen = 0;
    sheet.each_row(|row| {
        seen += 1;
        if seen > layout.heading.rows_above {
            visit(row)
        } else {
            ControlFlow::Continue(())
        }
    })
}

/// What must be known of the whole table before its first row can be read.
pub struct Survey {
    pub decimals: decimal::Evidence,
    pub labels: Labels,
    pub status_words: Vec<String>,
    pub has_humidity: bool,
}

pub fn survey(sheet: &Sheet<'_>, layout: &Layout, request: Request<'_>) -> Fallible<Survey> {
    let mut found = Survey {
        decimals: Default::default(),
        labels: Labels::new(layout),
        status_words: Vec::new(),
        has_humidity: false,
    };
    let mut count = 0;
    let (status, humidity) = (layout.binding(Role::Status), layout.binding(Role::Humidity));
    let probe = CellReader {
        mark: crate::spec::DecimalMark::Point,
        request,
        reserved: layout.weather.map_or(&[], weather::Format::reserved),
    };
    each_body_row(sheet, layout, |row| {
        count += 1;
        let is_settled = count > SURVEYED_ROWS
            && (!found.decimals.is_empty() || sheet.separator() == Some(Separator::Comma));
        if !is_settled {
            found.decimals.gather(row, layout);
        }
        match count <= SURVEYED_ROWS {
            true => found.labels.gather(row),
            false => found.labels.cut_short(),
        }
        found.has_humidity = found.has_humidity
            || humidity.is_none_or(|binding| !matches!(probe.read(row, binding), Ok(None)));
        if let Some(cell) = status.map(|binding| row.cell(binding.index))
            && found.status_words.len() < 50
            && !found.status_words.iter().any(|word| word == cell)
            && !row.cells().eq(layout.heading.row.cells())
        {
            found.status_words.push(cell.to_owned());
        }
        let is_done = is_settled && status.is_none() && found.has_humidity;
        if is_done || count > limits::LOG_ROWS {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        }
    })?;
    Ok(found)
}
