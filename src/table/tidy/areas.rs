//! Forces over each specimen's own area.

use crate::spec::raw::Role;
use crate::table::columns::Table;
use crate::table::request::Request;
use crate::units::Dimension;

pub(super) fn divide_forces(table: &mut Table, request: Request<'_>, keeps_forces: bool) {
    let [widths, overlaps, areas] =
        [Role::Width, Role::Overlap, Role::Area].map(|role| table.take(role));
    if request.options.specimen_area.is_some() {
        return;
    }
    let areas = match (widths, overlaps) {
        (Some(widths), _) if request.is_per_width => {
            return divide(table, |row| widths[row], Dimension::ForcePerWidth);
        }
        (Some(widths), Some(overlaps)) => Some(
            widths
                .iter()
                .zip(overlaps)
                .map(|(width, overlap)| width * overlap)
                .collect(),
        ),
        _ => areas,
    };
    if let Some(areas) = areas {
        table.has_own_areas = true;
        if !keeps_forces {
            divide(table, |row| areas[row], Dimension::Stress);
        }
    }
}

/// For the parts of a stack whose specimens differ in area.
pub fn forces_to_stresses(table: &mut Table, area: f64) {
    divide(table, |_| area, Dimension::Stress);
}

fn divide(table: &mut Table, divisor: impl Fn(usize) -> f64, into: Dimension) {
    for role in [Role::Strength, Role::Stress] {
        if table.dimensions.get(&role) == Some(&Dimension::Force)
            && let Some(forces) = table.take(role)
        {
            let divided = forces
                .iter()
                .enumerate()
                .map(|(row, force)| force / divisor(row));
            table.put(role, divided.collect(), into);
        }
    }
}
