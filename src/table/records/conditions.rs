//! The conditions under which each row was tested.

use crate::physics::conditions::{Conditions, Variable};
use crate::spec::raw::Role;
use crate::table::columns::Table;

/// Each row's conditions, with its stress multiplied by `stress_scale`.
pub(super) fn conditions(table: &Table, stress_scale: f64) -> impl Fn(usize) -> Conditions {
    let columns = Variable::ALL.map(|variable| table.column(Role::of(variable)));
    move |row| {
        Conditions::from_fn(|variable| {
            let value = columns[variable as usize].get(row);
            let value = value.filter(|value| !value.is_nan())?;
            if variable == Variable::Stress {
                return Some(value * stress_scale);
            }
            // Rounded far below any measurement, so that 50 °C and 122 °F are one condition.
            Some((value * 1e9).round() / 1e9)
        })
    }
}
