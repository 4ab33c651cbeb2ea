//! What only tables of lives need: one load ratio, and marked run-outs.

use crate::diagnostic::{Code, diagnostic};
use crate::message::exact;
use crate::message::{Argument, message};
use crate::spec::raw::Role;
use crate::table::columns::Table;
use crate::table::request::{Content, Request};

/// To peaks at the lowest ratio, which a load without a ratio of its own is then taken to have.
pub(super) fn convert_load_ratios(table: &mut Table) {
    let (Some(ratios), true) = (table.take(Role::LoadRatio), table.has(Role::CyclesUpper)) else {
        return;
    };
    let lowest = ratios.iter().copied().fold(f64::INFINITY, f64::min);
    let scales: Vec<f64> = ratios
        .iter()
        .map(|own| table.to_peak(*own) * ((1.0 - own) / (1.0 - lowest)).sqrt())
        .collect();
    for (stress, scale) in table
        .columns
        .get_mut(&Role::Stress)
        .into_iter()
        .flatten()
        .zip(scales)
    {
        *stress *= scale;
    }
    table.measure = None;
    table.load_ratio = Some(lowest);
}

pub(super) fn warn_of_unmarked_run_outs(table: &mut Table, request: Request<'_>) {
    if request.content != Content::Lives || table.marks_run_outs {
        return;
    }
    let [lives, limits] = if table.has(Role::Time) {
        [Role::Time, Role::TimeUpper]
    } else {
        [Role::Cycles, Role::CyclesUpper]
    }
    .map(|role| table.column(role));
    let longest = lives.iter().copied().fold(0.0, f64::max);
    let tied = || (0..lives.len()).filter(|row| lives[*row] == longest);
    let count: f64 = tied()
        .map(|row| table.value(Role::Count, row).unwrap_or(1.0))
        .sum();
    if let Some(first) = tied().next()
        && count > 1.0
        && lives == limits
    {
        let warning = diagnostic!(
            Code::UnmarkedRunOuts,
            "table-unmarked-run-outs",
            count = count as usize,
            longest = exact(longest),
            unit = if table.has(Role::Time) {
                Argument::from("h")
            } else {
                message!("measured-cycles").into()
            },
            fix = request.fix("conditions.status = \"failed\"")
        );
        table.warnings.push(*warning.at(table.place(first)));
    }
}
