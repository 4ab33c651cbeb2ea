//! Raw curves from a test machine.

use crate::diagnostic::{Code, Fallible, diagnostic};
use crate::policy;
use crate::spec::raw::Role;
use crate::stats::sample::Summary;
use crate::table::columns::Table;
use crate::table::request::Request;

/// Fewer rows show too little of a curve to tell it from specimens.
const LEAST_POINTS: usize = 20;
/// And with this many, a smooth one is a curve even where its start was cut off.
const MANY_POINTS: usize = 100;

/// Leaves the one row with the highest load, which a machine may record with either sign.
pub fn keep_peak(table: &mut Table) {
    let loads = table.column(Role::Strength);
    let peak = (0..loads.len()).max_by(|a, b| loads[*a].abs().total_cmp(&loads[*b].abs()));
    table.select_rows(peak.as_slice());
    table
        .columns
        .entry(Role::Strength)
        .and_modify(|peak| peak.iter_mut().for_each(|load| *load = load.abs()));
}

pub(super) fn refuse_curve(table: &Table, request: Request<'_>) -> Fallible<()> {
    let values = table.column(Role::Strength);
    // Specimens that are listed by temperature make a smooth curve too.
    if values.len() < LEAST_POINTS
        || (table.has(Role::Temperature)
            && !request.only_looks_at(Role::Temperature)
            && !request.states(Role::Temperature))
    {
        return Ok(());
    }
    let peak = values.iter().copied().fold(0.0, f64::max);
    let starts_low = values[0] < policy::CURVE_START * peak;
    let steps: f64 = values
        .windows(2)
        .map(|pair| (pair[1] - pair[0]).powi(2))
        .sum();
    let is_smooth = steps < policy::CURVE_ROUGHNESS * Summary::of(values.iter().copied()).squares;
    let is_long_with_axis = table.has_curve_axis && values.len() >= MANY_POINTS;
    let is_sorted = values.is_sorted() || values.iter().rev().is_sorted();
    if (starts_low && is_smooth) || (is_long_with_axis && (starts_low || (is_smooth && !is_sorted)))
    {
        let fault = diagnostic!(Code::Data, "table-is-a-curve");
        return Err(fault.at(table.place(0)));
    }
    Ok(())
}
