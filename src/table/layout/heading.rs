//! Finds the header among titles, preambles and unit rows.

use super::candidates::{NamedColumns, candidates};
use super::parts::Heading;
use super::spread;
use crate::table::grid::{Row, looks_numeric};
use crate::table::lexicon::{self, Header, unit_in_cell, words};
use crate::table::request::Request;
use crate::text::folded;
use crate::units::Dimension;

/// How many rows below a header its first value may lie.
pub const LOOK_AHEAD: usize = 40;
const MOST_SUBHEADERS: usize = 4;
/// In a unit row, a word of up to this many bytes, like "Stress", may be a note and no header.
const LONGEST_NOTE: usize = 8;

/// `None` where the rows hold no numbers.
pub fn find_heading(rows: &[Row], request: Request<'_>) -> Option<Heading> {
    let plain = by_names(rows, request);
    if request.is_of_specimens() {
        let is_complete =
            |heading: &Heading| NamedColumns::under(heading, request).is_complete(request);
        let complete = plain.as_ref().filter(|plain| is_complete(plain));
        let wide = (0..rows.len()).filter_map(|index| spread::heading_at(rows, index, request));
        let mut wide = wide
            .filter(|wide| complete.is_none_or(|plain| outdoes(wide, plain, rows, request)))
            .peekable();
        let first = wide.next_if(|first| !is_complete(first));
        if let Some(heading) = wide.find(is_complete).or(first) {
            return Some(heading);
        }
    }
    plain.or_else(|| by_shape(rows))
}

/// Whether `wide` is meant, although `plain` has all the columns: that may be its title or its upper row.
fn outdoes(wide: &Heading, plain: &Heading, rows: &[Row], request: Request<'_>) -> bool {
    let is_header_row =
        |row: &Row| row.line >= wide.row.line || !row.cells().any(spread::is_bare_number);
    let is_same_table = plain.row.line <= wide.row.line
        && rows[plain.rows_above.min(wide.rows_above)..wide.rows_above]
            .iter()
            .all(is_header_row);
    let results = || {
        request
            .result_roles()
            .iter()
            .flat_map(|role| candidates(*role, &plain.headers, request))
    };
    let is_among_spread = |index: usize| wide.spread.iter().any(|column| column.index == index);
    let has_unit = |header: &Header| {
        request
            .result_roles()
            .iter()
            .any(|role| header.has_unit(lexicon::dimensions(*role)))
    };
    let has_own_unit = wide
        .spread
        .iter()
        .flat_map(|column| &column.headers)
        .any(has_unit);
    let is_title = plain.row.filled().count() == 1;
    is_same_table && (is_title || has_own_unit || results().any(is_among_spread))
}

/// For a message: the row of words that names the most roles.
pub fn likeliest_header(rows: &[Row]) -> Option<&Row> {
    let score = |row: &&Row| {
        let named = row
            .cells()
            .filter(|cell| lexicon::usual_role(&Header::new(cell)).is_some());
        (named.count(), row.filled().count())
    };
    rows.iter().rev().max_by_key(score)
}

/// How many wanted columns a row names. Greater is better, and the first field counts most.
#[derive(PartialEq, PartialOrd)]
struct Score {
    required: usize,
    with_units: usize,
    all: usize,
}

/// A row that may be the header.
struct Contender {
    heading: Heading,
    columns: NamedColumns,
}

impl Contender {
    fn has_numbers_in(&self, rows: &[Row]) -> bool {
        let has_number = |row: &Row| self.columns.indices().any(|at| looks_numeric(row.cell(at)));
        rows.iter().any(has_number)
    }

    fn score(&self, request: Request<'_>) -> Score {
        let has_unit = |index: &usize| self.heading.headers[*index].has_unit(Dimension::ALL);
        Score {
            required: self.columns.required_found(request),
            with_units: self.columns.indices().filter(has_unit).count(),
            all: self.columns.count(),
        }
    }

    /// A second block of values must not hide the first, so a later row has to be plainly better.
    fn replaces(&self, earlier: &Self, rows_between: &[Row], request: Request<'_>) -> bool {
        let score = self.score(request);
        let earlier_score = earlier.score(request);
        let was_preamble =
            earlier_score.with_units == 0 || earlier_score.required < request.required.len();
        (score > earlier_score && was_preamble)
            || (score >= earlier_score && !earlier.has_numbers_in(rows_between))
    }
}

/// The row that names the most roles and has numbers beneath them.
fn by_names(rows: &[Row], request: Request<'_>) -> Option<Heading> {
    let mut best: Option<Contender> = None;
    for (index, row) in rows.iter().enumerate() {
        let belongs_to_best = best
            .as_ref()
            .is_some_and(|best| index < best.heading.rows_above || row.has_numbers());
        if belongs_to_best || row.filled().all(|(_, cell)| looks_numeric(cell)) {
            continue;
        }
        let heading = heading_at(rows, index);
        let below = &rows[heading.rows_above..rows.len().min(heading.rows_above + LOOK_AHEAD)];
        let contender = Contender {
            columns: NamedColumns::under(&heading, request),
            heading,
        };
        if is_title(row, below) || !contender.has_numbers_in(below) {
            continue;
        }
        let is_better = best.as_ref().is_none_or(|earlier| {
            contender.replaces(earlier, &rows[earlier.heading.rows_above..index], request)
        });
        if is_better {
            best = Some(contender);
        }
    }
    best.map(|best| best.heading)
}

/// A title stands above a wider row of words; a header never does.
fn is_title(row: &Row, below: &[Row]) -> bool {
    below
        .first()
        .is_some_and(|next| !next.has_numbers() && next.filled().count() > row.filled().count())
}

/// Without known names: the row of words above the first run of numbers.
fn by_shape(rows: &[Row]) -> Option<Heading> {
    let value_rows = rows.iter().filter(|row| row.has_numbers());
    let widest = value_rows.map(|row| row.filled().count()).max()?;
    let first_values_from =
        |start: usize| Some(start + rows[start..].iter().position(Row::has_numbers)?);
    let first_values = rows
        .iter()
        .position(|row| !row.has_numbers() && row.filled().count() >= widest)
        .and_then(first_values_from)
        .or_else(|| first_values_from(0))?;
    let header = rows[..first_values]
        .iter()
        .rposition(|row| !is_subheader(row));
    Some(match header {
        Some(index) => heading_at(rows, index),
        None => Heading {
            row: rows[first_values].emptied(),
            headers: vec![Header::default(); rows[first_values].width()],
            rows_above: first_values,
            spread: Vec::new(),
        },
    })
}

/// The row at `index` as a header, together with the subheaders beneath it.
fn heading_at(rows: &[Row], index: usize) -> Heading {
    let mut headers: Vec<Header> = rows[index].cells().map(Header::new).collect();
    let mut rows_above = index + 1;
    let below = &rows[index + 1..];
    // Such as the Japan Meteorological Agency's row that names only the wind's direction.
    let leads_to_subheader = |at: usize| {
        let is_sparse = below[at].cell(0).is_empty()
            && !below[at].has_numbers()
            && 2 * below[at].filled().count() < rows[index].filled().count();
        is_sparse && below.get(at + 1).is_some_and(is_subheader)
    };
    let count = (0..below.len().min(MOST_SUBHEADERS))
        .take_while(|at| is_subheader(&below[*at]) || leads_to_subheader(*at))
        .count();
    for subheader in &below[..count] {
        rows_above += 1;
        for (header, cell) in headers.iter_mut().zip(subheader.cells()) {
            if words::JMA_QUALITY_NOTES.contains(cell) {
                *header = Header::default();
            } else {
                header.add_unit(cell);
            }
        }
    }
    Heading {
        row: rows[index].clone(),
        headers,
        rows_above,
        spread: Vec::new(),
    }
}

/// A row of units, or of notes on what the columns are.
fn is_subheader(row: &Row) -> bool {
    let is_value = |cell: &str| looks_numeric(cell) && !cell.starts_with('(');
    if row.cells().any(is_value) {
        return false;
    }
    let is_unit = |cell: &str| cell != "-" && unit_in_cell(cell, Dimension::ALL).is_some();
    let is_note = |cell: &str| {
        is_unit(cell)
            || words::JMA_QUALITY_NOTES.contains(cell)
            || (cell.starts_with('[') && cell.ends_with(']'))
    };
    let names_role = |cell: &str| lexicon::usual_role(&Header::new(cell)).is_some();
    let is_header = |cell: &str| cell.len() > LONGEST_NOTE && names_role(cell) && !is_unit(cell);
    let holds_settings =
        words::SETTINGS_ROWS.contains(&folded(row.cell(0))) && !row.cells().any(names_role);
    (holds_settings || row.cells().any(is_note)) && !row.cells().any(is_header)
}

/// Whether the rows have a heading with all the columns that are needed.
pub fn has_columns(rows: &[Row], request: Request<'_>) -> bool {
    find_heading(rows, request)
        .is_some_and(|heading| NamedColumns::under(&heading, request).is_complete(request))
}
