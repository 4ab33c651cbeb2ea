//! Turns tables into the data that fits take.

use super::context::Context;
use super::service::Service;
use crate::diagnostic::{Code, Diagnostic, Fallible, Key};
use crate::fit::Curve;
use crate::fit::lives::LifeData;
use crate::fit::strengths::StrengthData;
use crate::physics::acceleration::Model;
use crate::physics::conditions::{Conditions, Variable};
use crate::spec::{Data, Measure, Role};
use crate::stats::life::Observation;
use crate::table::Table;
use crate::units::{Dimension, format};

pub fn role_of(variable: Variable) -> Role {
    [Role::Temperature, Role::Humidity, Role::Stress, Role::Swing][variable as usize]
}

/// `always`, and the columns that a given model cannot do without.
pub fn required_roles(always: &[Role], model: Option<Model>) -> Vec<Role> {
    let needed = Variable::ALL
        .into_iter()
        .filter(|variable| model.is_some_and(|model| model.needs(*variable)))
        .map(role_of);
    always
        .iter()
        .copied()
        .chain(needed.filter(|role| !always.contains(role)))
        .collect()
}

pub fn unread_variables(table: &Table) -> Vec<Variable> {
    Variable::ALL
        .into_iter()
        .filter(|variable| table.unused_conditions.contains(&role_of(*variable)))
        .collect()
}

pub fn dimension_of(table: &Table, role: Role) -> Dimension {
    table
        .dimensions
        .get(&role)
        .copied()
        .unwrap_or(Dimension::Stress)
}

/// What turns the table's `role` column into the dimension `to`.
pub fn scale_of(
    context: &mut Context<'_>,
    service: &Service,
    (table, data, key): (&Table, &Data, &Key),
    role: Role,
    to: Dimension,
) -> Fallible<f64> {
    let from = dimension_of(table, role);
    let scale = service
        .conversion(from, to, data.specimen_area)
        .map_err(|diagnostic| diagnostic.on(key))?;
    if (from, to, data.specimen_area) == (Dimension::Force, Dimension::Stress, None) {
        if let Some(header) = &table.area_column {
            let message = format!(
                "these forces come with an area of their own, `{header}`, so the joint's is not used"
            );
            let help = format!(
                "give it as `specimen_area` in `{key}`; if it varies, name a column of stresses in `columns`"
            );
            return Err(Diagnostic::new(Code::Unit, message, help).on(key));
        }
        let message = format!(
            "the forces in `{key}` are divided by the joint's own area, {} mm2",
            format::number(1.0 / scale)
        );
        context.assume(
            key,
            message,
            "if the specimens had another area, give `specimen_area`",
        );
    }
    Ok(scale)
}

/// What turns the table's stresses into peaks.
pub fn to_peak(table: &Table, load_ratio: f64) -> f64 {
    match table.measure {
        Some(Measure::Amplitude) => 2.0 / (1.0 - load_ratio),
        Some(Measure::Range) => 1.0 / (1.0 - load_ratio),
        Some(Measure::Peak) | None => 1.0,
    }
}

/// Rounded far below any measurement, so that 50 °C and 122 °F are one condition.
fn conditions_of(table: &Table, stress_scale: f64) -> impl Fn(usize) -> Conditions {
    let columns = Variable::ALL.map(|variable| table.column(role_of(variable)));
    move |row| {
        Conditions::from_fn(|variable| {
            let value = columns[variable as usize]
                .get(row)
                .filter(|value| !value.is_nan())?;
            Some(if variable == Variable::Stress {
                value * stress_scale
            } else {
                (value * 1e9).round() / 1e9
            })
        })
    }
}

pub fn lives(table: &Table, stress_scale: f64) -> LifeData {
    let (lower, upper) = if table.has(Role::Time) {
        (Role::Time, Role::TimeUpper)
    } else {
        (Role::Cycles, Role::CyclesUpper)
    };
    let (conditions, counts) = (
        conditions_of(table, stress_scale),
        table.column(Role::Count),
    );
    let limits = table
        .column(lower)
        .iter()
        .zip(table.column(upper))
        .enumerate();
    LifeData::new(limits.map(|(row, (low, high))| {
        (
            conditions(row),
            Observation {
                low: low.ln(),
                high: high.ln(),
                count: counts.get(row).copied().unwrap_or(1.0),
            },
        )
    }))
}

/// `stated` fills in conditions that the table has no column for.
pub fn strengths(
    table: &Table,
    (age, value): (Role, Role),
    stress_scale: f64,
    stated: Conditions,
    curve: Option<Curve>,
) -> StrengthData {
    let conditions = conditions_of(table, stress_scale);
    let rows = table
        .column(age)
        .iter()
        .zip(table.column(value))
        .enumerate();
    StrengthData::new(
        rows.map(|(row, (age, value))| (conditions(row).or(&stated), *age, *value)),
        curve,
    )
}
