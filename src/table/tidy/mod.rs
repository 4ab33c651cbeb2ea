//! From the columns as they were read to one row for each specimen or sample, in one table.

mod areas;
mod conditions;
mod curves;
mod days;
mod groups;
mod lives;
mod stack;
mod summaries;
mod weighings;

pub use areas::forces_to_stresses;
pub use conditions::{add_conditions, is_unaged};
pub use curves::keep_peak;
pub use stack::stack;

use super::columns::Table;
use super::request::Request;
use crate::diagnostic::Fallible;

/// `keeps_forces` is set where loads are compared as forces, and the joint has no area to convert by.
pub fn tidy(table: &mut Table, request: Request<'_>, keeps_forces: bool) -> Fallible<()> {
    if request.is_log() {
        return days::fill_in(table);
    }
    if !request.is_of_specimens() {
        return Ok(());
    }
    curves::refuse_curve(table, request)?;
    summaries::expand(table, request)?;
    areas::divide_forces(table, request, keeps_forces);
    weighings::turn_into_uptake(table)?;
    lives::convert_load_ratios(table);
    lives::warn_of_unmarked_run_outs(table, request);
    groups::warn_of_mixed_groups(table, request);
    Ok(())
}
