//! The `where` key.

use super::cell::CellReader;
use super::layout::Layout;
use super::sheet::Row;
use super::{Request, binding, fault, number};
use crate::diagnostic::{Fallible, Key};
use crate::spec::{DecimalMark, Role, Scalar};
use crate::text::{folded, plain, quoted_list, suggestion};
use crate::units::Unit;

pub struct Filter<'a> {
    key: Key,
    pub index: usize,
    unit: Option<Unit>,
    /// Each wanted value, and whether some row has had it.
    wanted: Vec<(&'a Scalar, bool)>,
    seen: Vec<String>,
}

pub fn filters<'a>(layout: &Layout, request: Request<'a>) -> Fallible<Vec<Filter<'a>>> {
    let headers = &layout.heading.headers;
    let filter = |(name, values): (&String, &'a crate::spec::Scalars)| {
        let key = request.key.join("where").join(name);
        let role = Role::all().find(|role| role.name() == folded(name));
        let mut found = binding::answering(headers, &Scalar::Text(name.clone()));
        if let Some(role) =
            role.filter(|role| found.len() != 1 || request.options.columns.contains_key(role))
        {
            found = binding::matches(headers, role, request);
        }
        let [index] = found[..] else {
            let texts: Vec<&str> = headers.iter().map(|header| header.text.as_str()).collect();
            let count = if found.is_empty() {
                "no"
            } else {
                "more than one"
            };
            return Err(fault(
                format!("`where` names `{name}`, and {count} column is called that"),
                suggestion(name, &texts),
            )
            .on(&key));
        };
        let bound = layout
            .bindings
            .iter()
            .find(|binding| binding.index == index)
            .and_then(|binding| Some(binding.unit.as_ref()?.0));
        let unit = bound.or_else(|| Some(headers[index].unit(&crate::units::Dimension::ALL)?.0));
        Ok(Filter {
            key,
            index,
            unit,
            wanted: values.iter().map(|value| (value, false)).collect(),
            seen: Vec::new(),
        })
    };
    request.options.filter.iter().map(filter).collect()
}

impl Filter<'_> {
    pub fn keeps(&mut self, row: &Row, cells: &CellReader<'_>) -> bool {
        let cell = row.cell(self.index);
        if self.seen.len() < 30 && !self.seen.iter().any(|seen| seen == cell) {
            self.seen.push(cell.to_owned());
        }
        let (word, unit) = (folded(cell), self.unit);
        // A number without a unit is in the column's.
        let value = |text: &str, mark| match (number::parse(&plain(text), mark)?, unit) {
            ((number, ""), _) => Some(unit.map_or(number, |unit| unit.to_base(number))),
            ((number, own), unit) => Some(Unit::any_case(own, &[unit?.dimension])?.to_base(number)),
        };
        let found = value(cell, cells.mark_of(row, self.index));
        let mut keeps = false;
        for (wanted, was_found) in &mut self.wanted {
            let text = wanted.to_string();
            // As text, batch "1.10" is not batch "1.1".
            let is_quantity = matches!(wanted, Scalar::Number(_)) || unit.is_some();
            let pair = found
                .zip(value(&text, DecimalMark::Point))
                .filter(|_| is_quantity);
            if pair.map_or_else(
                || folded(&text) == word,
                |(found, wanted)| (found - wanted).abs() <= 1e-9 * (1.0 + wanted.abs()),
            ) {
                (keeps, *was_found) = (true, true);
            }
        }
        keeps
    }

    /// A value that no row has is a slip, which would drop the rows that were meant.
    pub fn finish(&self) -> Fallible<()> {
        match self.wanted.iter().find(|(_, was_found)| !was_found) {
            None => Ok(()),
            Some((value, _)) => {
                let message = format!("no row has `{value}` under `{}`", self.key.last());
                Err(fault(
                    message,
                    format!(
                        "correct `where`; the column holds {}",
                        quoted_list(&self.seen)
                    ),
                )
                .on(&self.key))
            }
        }
    }
}
