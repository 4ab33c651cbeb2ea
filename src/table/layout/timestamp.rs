//! Finds the columns that tell a log's time.

use super::binder::Binder;
use super::candidates::answering_to;
use super::units::column_unit;
use crate::diagnostic::Fallible;
use crate::spec::raw::{Role, Scalar};
use crate::table::lexicon::{self, Phrases, words};
use crate::table::log::{self, TimeForm};

pub enum TimeColumns {
    /// A number with a unit, like any other.
    Elapsed(usize),
    /// Cells that make a date and a time when they are joined.
    DateAndTime(Vec<usize>, TimeForm),
}

/// `role` is the timestamp, or the month that stands in for it.
pub fn time_columns(binder: &Binder<'_>, role: Role) -> Fallible<TimeColumns> {
    if role == Role::Month {
        return Ok(TimeColumns::DateAndTime(
            Vec::from_iter(binder.column(role)?),
            TimeForm::Month,
        ));
    }
    let columns = match binder.request.given_names(Role::Timestamp) {
        Some(names) if names.len() > 1 => named_parts(binder, names)?,
        _ => {
            let first = binder.column(Role::Timestamp)?.unwrap_or_default();
            parts_starting_at(binder, first)
        }
    };
    Ok(match columns[..] {
        [only] if is_elapsed_time(binder, only) => TimeColumns::Elapsed(only),
        _ => {
            let form = form_of(binder, &columns);
            TimeColumns::DateAndTime(columns, form)
        }
    })
}

fn form_of(binder: &Binder<'_>, columns: &[usize]) -> TimeForm {
    let is_year = |cell: &str| cell.len() == 4 && cell.parse::<u16>().is_ok();
    let name = |index: usize| &binder.headers()[index].name;
    match *columns {
        [only] if binder.cells(only).any(log::is_surely_unix_time) => TimeForm::Unix,
        [_, day, ..] if words::DAY_OF_YEAR.contains(name(day)) => TimeForm::DayOfYear,
        [year, day, ..]
            if (columns.len() == 2 || words::DAY.contains(name(day)))
                && !words::MONTH.contains(name(day))
                && binder.cells(year).take(1).any(is_year) =>
        {
            TimeForm::DayOfYear
        }
        _ => TimeForm::Calendar,
    }
}

fn named_parts(binder: &Binder<'_>, names: &[Scalar]) -> Fallible<Vec<usize>> {
    let find = |name| match answering_to(name, binder.headers()).first() {
        Some(index) => Ok(*index),
        None => Err(binder.unknown_column(Role::Timestamp, Some(name))),
    };
    names.iter().map(find).collect()
}

/// A year with its month and so on, or a date with its clock, or the one column alone.
fn parts_starting_at(binder: &Binder<'_>, first: usize) -> Vec<usize> {
    let headers = binder.headers();
    let position = |names: &Phrases| {
        headers
            .iter()
            .position(|header| names.contains(&header.name))
    };
    if position(&words::YEAR) == Some(first) {
        if let (None, Some(day)) = (
            position(&words::MONTH),
            position(&words::DAY_OF_YEAR).or(position(&words::DAY)),
        ) {
            return [first, day]
                .into_iter()
                .chain(position(&words::HOUR))
                .collect();
        }
        return words::CALENDAR.iter().map_while(position).collect();
    }
    let cells = |index: usize| binder.body.iter().map(move |row| row.cell(index));
    // A workbook gives a date the time 00:00:00.
    if cells(first).any(|cell| cell.contains(':') && !cell.ends_with("00:00:00")) {
        return vec![first];
    }
    let is_time_of_day = |index: usize| {
        let header = &headers[index];
        words::HOUR.contains(&header.name)
            || (lexicon::is_clock(header) && cells(index).any(|cell| cell.contains([':', '時'])))
    };
    match (0..headers.len()).find(|index| *index != first && is_time_of_day(*index)) {
        Some(clock) => vec![first, clock],
        None => vec![first],
    }
}

fn is_elapsed_time(binder: &Binder<'_>, index: usize) -> bool {
    let unit = column_unit(&binder.headers()[index], Role::Timestamp, binder.request);
    matches!(unit, Ok(Some(_))) && binder.body.iter().all(|row| !row.cell(index).contains(':'))
}
