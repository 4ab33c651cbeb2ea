//! The `where` key.

use crate::diagnostic::{Code, Diagnostic, Fallible, Key, diagnostic};
use crate::message::{message, quoted, suggestion};
use crate::spec::raw::{DecimalMark, Role, Scalar};
use crate::table::cells::{CellReader, parse_number};
use crate::table::grid::Row;
use crate::table::layout::{Layout, answering_to, candidates};
use crate::table::lexicon::Header;
use crate::table::request::Request;
use crate::text::{folded, plain};
use crate::units::{Dimension, Unit};

const MOST_SHOWN_CELLS: usize = 30;
/// Numbers closer than this are equal, since converting their units leaves dust.
const TOLERANCE: f64 = 1e-9;

/// One entry of `where`.
pub struct Filter<'a> {
    key: Key,
    pub index: usize,
    unit: Option<Unit>,
    wanted: Vec<Wanted<'a>>,
    different_cells: Vec<String>,
}

struct Wanted<'a> {
    value: &'a Scalar,
    folded: String,
    /// Set where it is compared as a number. As text, batch "1.10" is not batch "1.1".
    quantity: Option<f64>,
    was_found: bool,
}

impl<'a> Filter<'a> {
    pub fn new(
        name: &str,
        values: &'a [Scalar],
        layout: &Layout,
        request: Request<'_>,
    ) -> Fallible<Self> {
        let headers = &layout.heading.headers;
        let key = request.key.join("where").join(name);
        let index = column_called(name, headers, request).map_err(|fault| fault.on(&key))?;
        let bound = layout
            .binding_at(index)
            .and_then(|binding| binding.unit.clone());
        let written = bound.or_else(|| headers[index].unit(Dimension::ALL));
        let unit = written.map(|written| written.unit);
        Ok(Self {
            key,
            index,
            unit,
            wanted: values
                .iter()
                .map(|value| Wanted::new(value, unit))
                .collect(),
            different_cells: Vec::new(),
        })
    }

    pub fn keeps(&mut self, row: &Row, cells: &CellReader<'_>) -> bool {
        let cell = row.cell(self.index);
        if self.different_cells.len() < MOST_SHOWN_CELLS
            && !self.different_cells.iter().any(|known| known == cell)
        {
            self.different_cells.push(cell.to_owned());
        }
        let word = folded(cell);
        let found = quantity(cell, cells.mark_of(row, self.index), self.unit);
        let mut keeps = false;
        for wanted in &mut self.wanted {
            let is_equal = match (found, wanted.quantity) {
                (Some(found), Some(wanted)) => {
                    (found - wanted).abs() <= TOLERANCE * (1.0 + wanted.abs())
                }
                _ => wanted.folded == word,
            };
            wanted.was_found |= is_equal;
            keeps |= is_equal;
        }
        keeps
    }

    /// A value that no row has is a slip, which would drop the rows that were meant.
    pub fn unmatched_value(&self) -> Option<Box<Diagnostic>> {
        let unmatched = self.wanted.iter().find(|wanted| !wanted.was_found)?;
        let fault = diagnostic!(
            Code::Data,
            "table-where-matches-nothing",
            value = unmatched.value.to_string(),
            name = self.key.last(),
            cells = quoted(&self.different_cells)
        );
        Some(fault.on(&self.key))
    }
}

impl<'a> Wanted<'a> {
    fn new(value: &'a Scalar, column_unit: Option<Unit>) -> Self {
        let text = value.to_string();
        let is_quantity = matches!(value, Scalar::Number(_)) || column_unit.is_some();
        Self {
            value,
            folded: folded(&text),
            quantity: if is_quantity {
                quantity(&text, DecimalMark::Point, column_unit)
            } else {
                None
            },
            was_found: false,
        }
    }
}

/// By its header or by its role. A role that `columns` sets beats a header of the same name.
fn column_called(name: &str, headers: &[Header], request: Request<'_>) -> Fallible<usize> {
    let mut found = answering_to(&Scalar::Text(name.to_owned()), headers);
    if let Some(role) = Role::all().find(|role| role.name() == folded(name))
        && (found.len() != 1 || request.setting(role).is_some())
    {
        found = candidates(role, headers, request);
    }
    let finding = match found[..] {
        [only] => return Ok(only),
        [] => message!("table-where-names-no-column", name),
        _ => message!("table-where-names-several-columns", name),
    };
    let texts: Vec<&str> = headers.iter().map(|header| header.text.as_str()).collect();
    Err(Diagnostic::new(
        Code::Data,
        finding,
        suggestion(name, &texts),
    ))
}

/// In base units. A number without a unit is in the column's.
fn quantity(text: &str, mark: DecimalMark, column_unit: Option<Unit>) -> Option<f64> {
    let text = plain(text);
    let (number, own_unit) = parse_number(&text, mark)?;
    if own_unit.is_empty() {
        return Some(column_unit.map_or(number, |unit| unit.to_base(number)));
    }
    Some(Unit::any_case(own_unit, &[column_unit?.dimension])?.to_base(number))
}
