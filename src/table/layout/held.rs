//! Finds the columns in which a condition or a label is written once for its group.

use super::binder::Binder;
use super::parts::Binding;
use crate::spec::raw::Role;
use crate::table::grid::Row;
use crate::table::lexicon::{self, summary_label};

pub fn held_columns(binder: &Binder<'_>, bindings: &[Binding]) -> Vec<usize> {
    let request = binder.request;
    if !request.is_of_specimens() {
        return Vec::new();
    }
    // A specimen without a result still carries its group's conditions.
    let is_specimen = |row: &&Row| row.has_numbers() && summary_label(row.first_filled()).is_none();
    let rows: Vec<&Row> = binder.body.iter().filter(is_specimen).collect();
    let is_zero_age = |row: &Row| {
        bindings.iter().any(|binding| {
            binding.role.is_time_or_cycles() && row.cell(binding.index).starts_with('0')
        })
    };
    let starts_with_control = rows
        .first()
        .is_some_and(|row| is_zero_age(row) || row.cells().any(lexicon::is_unaged));
    let is_held = |index: &usize| {
        let header = &binder.headers()[*index];
        let starts_filled = rows.first().is_some_and(|row| !row.cell(*index).is_empty());
        let may_hold = match bindings.iter().find(|binding| binding.index == *index) {
            // Otherwise it may be written in the middle of its group.
            Some(binding) => {
                (starts_filled || starts_with_control)
                    && may_hold(binding.role)
                    && !request.is_result(binding.role)
            }
            None => {
                starts_filled
                    && !header.text.is_empty()
                    && !lexicon::is_mean(header)
                    && !lexicon::is_aside(header)
            }
        };
        may_hold && is_written_once(rows.iter().map(|row| row.cell(*index)))
    };
    (0..binder.headers().len()).filter(is_held).collect()
}

fn may_hold(role: Role) -> bool {
    use Role::*;
    matches!(
        role,
        Temperature
            | Humidity
            | Stress
            | Swing
            | Time
            | Cycles
            | Batch
            | Specimen
            | Width
            | Overlap
            | Area
            | LoadRatio
    )
}

/// Where a value is repeated in the next row, or few are blank, a blank is a missing value.
fn is_written_once<'a>(cells: impl Iterator<Item = &'a str>) -> bool {
    let cells: Vec<&str> = cells.collect();
    let filled = cells.iter().filter(|cell| !cell.is_empty()).count();
    let is_repeated = cells
        .windows(2)
        .any(|pair| !pair[0].is_empty() && pair[0] == pair[1]);
    filled > 0 && 2 * filled <= cells.len() && !is_repeated
}
