//! Finds the header among titles, preambles and unit rows.

use std::collections::BTreeMap;

use super::binding::{self, Binding};
use super::delimited::Separator;
use super::header::{Header, bare};
use super::number::looks_numeric;
use super::sheet::{Row, Sheet};
use super::{Request, fault, vocabulary, weather};
use crate::diagnostic::{Fallible, Place};
use crate::spec::Role;
use crate::units::{Dimension, Unit};

/// How far below a header its first value may lie.
const LOOK_AHEAD: usize = 40;

/// The top of a table.
pub struct Heading {
    /// Empty where the table has no header.
    pub row: Row,
    pub headers: Vec<Header>,
    /// How many rows that are not blank lie above the first value.
    pub rows_above: usize,
}

pub struct Layout {
    pub heading: Heading,
    pub bindings: Vec<Binding>,
    /// The columns that together hold a log's timestamp.
    pub timestamp: Vec<usize>,
    pub weather: Option<weather::Format>,
}

impl Layout {
    pub fn binding(&self, role: Role) -> Option<&Binding> {
        self.bindings.iter().find(|binding| binding.role == role)
    }

    pub fn lacks_units(&self) -> bool {
        self.bindings
            .iter()
            .any(|binding| binding.unit.is_none() && !binding::dimensions(binding.role).is_empty())
    }
}

/// How well a sheet fits a request; better is greater.
#[derive(Debug, Default, PartialEq, PartialOrd)]
pub struct Fit {
    roles: usize,
    has_columns: bool,
    is_explicit: bool,
    regular_share: f64,
    width: usize,
}

pub fn fit(sheet: &Sheet<'_>, request: Request<'_>) -> Fit {
    let rows = sheet.head().unwrap_or_default();
    if weather::is_epw(&rows) {
        return Fit {
            roles: usize::MAX,
            ..Fit::default()
        };
    }
    let Some(heading) = heading(&rows, request) else {
        return Fit::default();
    };
    let (body, width) = (&rows[heading.rows_above..], heading.headers.len());
    let regular = body
        .iter()
        .take(LOOK_AHEAD)
        .filter(|row| row.width() == width || (row.width() > 1 && row.width() < width));
    let regular_share = regular.count() as f64 / body.len().clamp(1, LOOK_AHEAD) as f64;
    let is_explicit = sheet.separator() != Some(Separator::Spaces);
    if splits_one_header(sheet, &heading) {
        return Fit::default();
    }
    let roles = named_columns(&heading.headers, request).len();
    Fit {
        roles,
        has_columns: width > 1 && regular_share >= 0.5,
        is_explicit,
        regular_share,
        width,
    }
}

/// "Strength, MPa" over "25,23", or "Max force [N]" over "7 884", is one column.
fn splits_one_header(sheet: &Sheet<'_>, heading: &Heading) -> bool {
    match (sheet.separator(), &heading.headers[..]) {
        (Some(Separator::Comma), [first, second]) => {
            first.bracketed.is_empty()
                && Unit::any_case(&second.text, binding::dimensions(Role::Strength)).is_some()
        }
        (Some(Separator::Spaces), [first, _]) => {
            let is_label = vocabulary::mentions(
                &first.name,
                "specimen sample probe no nr id timestamp 試験片 番号",
            );
            let has_wide_gap = heading.row.span.len() > heading.row.text.len() + 1;
            !(is_label || has_wide_gap || vocabulary::usual_role(first).is_some())
        }
        _ => false,
    }
}

pub fn has_required_columns(sheet: &Sheet<'_>, request: Request<'_>) -> bool {
    let rows = sheet.head().unwrap_or_default();
    let named = heading(&rows, request)
        .map(|heading| named_columns(&heading.headers, request))
        .unwrap_or_default();
    !named.is_empty()
        && request
            .required
            .iter()
            .all(|role| named.contains_key(role) || binding::is_by_position(*role, request))
}

pub fn find(sheet: &Sheet<'_>, request: Request<'_>) -> Fallible<Layout> {
    let rows = sheet.head()?;
    if weather::is_epw(&rows) && request.is_log() {
        return Ok(weather::epw_layout(&rows));
    }
    let Some(heading) = heading(&rows, request) else {
        let empty = fault(
            "this table has no rows of numbers",
            "check that it is the right file and sheet, and that the export is complete",
        );
        return Err(empty.at(sheet.file().map(Place::file).unwrap_or_default()));
    };
    let weather = weather::is_tmy3(&heading.headers).then_some(weather::Format::Tmy3);
    let binder = binding::Binder {
        sheet,
        heading: &heading,
        body: &rows[heading.rows_above..],
        request,
    };
    let (bindings, timestamp) = binder.bind()?;
    Ok(Layout {
        heading,
        bindings,
        timestamp,
        weather,
    })
}

/// The first column that answers to each wanted role by name.
fn named_columns(headers: &[Header], request: Request<'_>) -> BTreeMap<Role, usize> {
    let by_name = request
        .roles()
        .filter(|role| !binding::is_by_position(*role, request));
    by_name
        .filter_map(|role| Some((role, *binding::matches(headers, role, request).first()?)))
        .collect()
}

fn heading(rows: &[Row], request: Request<'_>) -> Option<Heading> {
    by_names(rows, request).or_else(|| by_shape(rows))
}

/// How many wanted columns a row names; better is greater.
#[derive(PartialEq, PartialOrd)]
struct Merit {
    required: usize,
    units: usize,
    all: usize,
}

fn merit(heading: &Heading, request: Request<'_>) -> Merit {
    let named = named_columns(&heading.headers, request);
    Merit {
        required: request
            .required
            .iter()
            .filter(|role| named.contains_key(role) || binding::is_by_position(**role, request))
            .count(),
        units: named
            .values()
            .filter(|at| heading.headers[**at].unit(Dimension::ALL).is_some())
            .count(),
        all: named.len(),
    }
}

/// The row that names the most roles and has numbers beneath them.
fn by_names(rows: &[Row], request: Request<'_>) -> Option<Heading> {
    let mut best: Option<(Heading, Vec<usize>)> = None;
    let has_numbers = |rows: &[Row], columns: &[usize]| {
        rows.iter()
            .any(|row| columns.iter().any(|at| looks_numeric(row.cell(*at))))
    };
    for (index, row) in rows.iter().enumerate() {
        let belongs_to_best = best.as_ref().is_some_and(|(heading, _)| {
            index < heading.rows_above || row.cells().any(looks_numeric)
        });
        if belongs_to_best || row.filled().all(|(_, cell)| looks_numeric(cell)) {
            continue;
        }
        let heading = heading_at(rows, index);
        let columns: Vec<usize> = named_columns(&heading.headers, request)
            .into_values()
            .collect();
        let below = &rows[heading.rows_above..rows.len().min(heading.rows_above + LOOK_AHEAD)];
        // A title stands above a wider row of words; a header never does.
        let is_title = below.first().is_some_and(|next| {
            !next.cells().any(looks_numeric) && next.filled().count() > row.filled().count()
        });
        if is_title || !has_numbers(below, &columns) {
            continue;
        }
        // A second block of values must not hide the first, so a later row has to be plainly better.
        let is_better = best.as_ref().is_none_or(|(earlier, earlier_columns)| {
            let between = &rows[earlier.rows_above.min(index)..index];
            let (new, old) = (merit(&heading, request), merit(earlier, request));
            let is_preamble = old.units == 0 || old.required < request.required.len();
            (new > old && is_preamble) || (new >= old && !has_numbers(between, earlier_columns))
        });
        if is_better {
            best = Some((heading, columns));
        }
    }
    best.map(|(heading, _)| heading)
}

/// Without known names: the row of words above the first run of numbers.
fn by_shape(rows: &[Row]) -> Option<Heading> {
    let is_values = |row: &Row| row.cells().any(looks_numeric);
    let widest = rows
        .iter()
        .filter(|row| is_values(row))
        .map(|row| row.filled().count())
        .max()?;
    let is_heading = |row: &Row| !is_values(row) && row.filled().count() >= widest;
    let first = match rows.iter().position(is_heading) {
        Some(header) if rows[header..].iter().any(is_values) => {
            header + rows[header..].iter().position(is_values)?
        }
        _ => rows.iter().position(is_values)?,
    };
    Some(
        match rows[..first].iter().rposition(|row| !is_subheader(row)) {
            Some(index) => heading_at(rows, index),
            None => Heading {
                row: Row {
                    line: rows[first].line,
                    span: rows[first].span.clone(),
                    ..Row::default()
                },
                headers: vec![Header::default(); rows[first].width()],
                rows_above: first,
            },
        },
    )
}

fn heading_at(rows: &[Row], index: usize) -> Heading {
    let mut headers: Vec<Header> = rows[index].cells().map(Header::new).collect();
    let subheaders = rows[index + 1..]
        .iter()
        .take(4)
        .take_while(|row| is_subheader(row));
    let mut rows_above = index + 1;
    for row in subheaders {
        rows_above += 1;
        for (header, cell) in headers.iter_mut().zip(row.cells()) {
            match vocabulary::is_quality_note(cell) {
                true => *header = Header::default(),
                false => header.add_unit(cell),
            }
        }
    }
    Heading {
        row: rows[index].clone(),
        headers,
        rows_above,
    }
}

/// A row of units, or of notes on what the columns are.
fn is_subheader(row: &Row) -> bool {
    let is_unit = |cell: &str| cell != "-" && Unit::any_case(&bare(cell), Dimension::ALL).is_some();
    let is_note = |cell: &str| {
        is_unit(cell)
            || vocabulary::is_quality_note(cell)
            || (cell.starts_with('[') && cell.ends_with(']'))
    };
    let is_named = vocabulary::is_one_of(
        &crate::text::folded(row.cell(0)),
        "parameter|parameters|pass/fail|パラメータ|合否判定",
    );
    !row.cells()
        .any(|cell| looks_numeric(cell) && !cell.starts_with('('))
        && (row.cells().any(is_note)
            || (is_named
                && row
                    .cells()
                    .all(|cell| vocabulary::usual_role(&Header::new(cell)).is_none())))
        && !row.cells().any(|cell| {
            cell.len() > 8 && vocabulary::usual_role(&Header::new(cell)).is_some() && !is_unit(cell)
        })
}
