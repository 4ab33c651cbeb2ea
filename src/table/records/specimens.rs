//! Records of tested specimens. Each is a typed view of its table, so that nothing is copied.

use super::conditions::conditions;
use super::modes::{ModeGroup, mode_groups};
use super::origin::Origin;
use crate::diagnostic::Place;
use crate::diagnostic::{Code, Fallible, diagnostic};
use crate::physics::conditions::{Conditions, Variable};
use crate::spec::raw::Role;
use crate::stats::life::Observation;

use crate::table::lexicon;
use crate::units::Unit;
use crate::units::{Dimension, Interval};

/// What one specimen went through, and what it gave.
#[derive(Clone, Copy, Debug)]
pub struct Measurement {
    pub conditions: Conditions,
    /// In hours or cycles.
    pub age: f64,
    pub value: f64,
    /// Set for a strength at which the substrate broke, so that the bond was stronger still.
    pub is_floor: bool,
}

/// Unexposed specimens at room temperature.
pub struct Strengths {
    pub origin: Origin,
    pub dimension: Dimension,
}

impl Strengths {
    /// In the order of the rows.
    pub fn values(&self) -> &[f64] {
        self.origin.table.column(Role::Strength)
    }

    pub fn place(&self, row: usize) -> Place {
        self.origin.table.place(row)
    }

    /// Each strength, and whether it is only a floor because the substrate broke.
    pub fn specimens(&self) -> impl Iterator<Item = (f64, bool)> {
        let rows = self.values().iter().enumerate();
        rows.map(|(row, strength)| (*strength, self.origin.table.broke_in_substrate(row)))
    }

    /// Those of each production batch; none without such a column.
    pub fn batches(&self) -> Vec<Vec<(f64, bool)>> {
        let table = &self.origin.table;
        let mut batches = vec![Vec::new(); table.batches.len()];
        for (batch, specimen) in table.column(Role::Batch).iter().zip(self.specimens()) {
            batches[*batch as usize].push(specimen);
        }
        batches.retain(|batch| !batch.is_empty());
        batches
    }

    /// In %. `None` unless the table says how some bonds broke.
    pub fn cohesive_share(&self) -> Option<f64> {
        ModeGroup::cohesive_share(&mode_groups(&self.origin.table))
    }

    /// The range of an age or a temperature that the table gives beside the strengths.
    pub fn range_of(&self, role: Role) -> Option<Interval> {
        let values = self.origin.table.column(role).iter().copied();
        Interval::of(values.filter(|value| !value.is_nan()))
    }
}

/// Unexposed specimens, broken hot or cold.
pub struct StrengthsByTemperature {
    pub origin: Origin,
    pub dimension: Dimension,
}

impl StrengthsByTemperature {
    pub fn specimens(&self) -> impl Iterator<Item = Measurement> {
        let table = &self.origin.table;
        let rows = table
            .column(Role::Temperature)
            .iter()
            .zip(table.column(Role::Strength));
        rows.enumerate()
            .map(|(row, (temperature, strength))| Measurement {
                conditions: Conditions::climate(*temperature, None),
                age: 0.0,
                value: *strength,
                is_floor: table.broke_in_substrate(row),
            })
    }
}

/// Specimens that were measured after some hours or cycles of exposure.
pub struct ExposedSpecimens {
    pub origin: Origin,
    /// That of the measured values.
    pub dimension: Dimension,
    pub stress_dimension: Option<Dimension>,
    pub(super) age: Role,
    pub(super) value: Role,
}

impl ExposedSpecimens {
    pub fn rows(&self, stress_scale: f64) -> impl Iterator<Item = Measurement> {
        let table = &self.origin.table;
        let conditions = conditions(table, stress_scale);
        let rows = table.column(self.age).iter().zip(table.column(self.value));
        rows.enumerate()
            .map(move |(row, (age, value))| Measurement {
                conditions: conditions(row),
                age: *age,
                value: *value,
                is_floor: self.is_of_strengths() && table.broke_in_substrate(row),
            })
    }

    pub fn is_of_strengths(&self) -> bool {
        self.value == Role::Strength
    }

    /// The header of the measured values, as the first part writes it.
    pub fn header(&self) -> &str {
        let mut columns = self.origin.table.reading.columns.iter();
        columns
            .find(|column| column.role == self.value.name())
            .map_or("", |column| &column.header)
    }

    /// That in which `rows` gives the values.
    pub fn unit(&self) -> &str {
        match self.dimension {
            Dimension::Count => self
                .origin
                .table
                .units_of(self.value)
                .next()
                .flatten()
                .unwrap_or_default(),
            dimension => dimension.symbol(),
        }
    }

    /// A number in the unit of the values' column, as `rows` would give it.
    pub fn in_unit_of_rows(&self, written: f64) -> Fallible<f64> {
        if self.dimension == Dimension::Count {
            return Ok(written);
        }
        let mut units = self
            .origin
            .table
            .units_of(self.value)
            .map(|spelling| Unit::any_case(spelling?, lexicon::dimensions(self.value)));
        match units.next().flatten() {
            Some(first)
                if first.dimension == self.dimension
                    && self.origin.specimen_area.is_none()
                    && units.all(|other| other == Some(first)) =>
            {
                Ok(first.to_base(written))
            }
            _ => Err(diagnostic!(Code::Unit, "limit-has-no-one-unit")),
        }
    }

    pub fn has(&self, variable: Variable) -> bool {
        self.origin.table.has(Role::of(variable))
    }

    /// Conditions that vary in columns which were not asked for.
    pub fn unused_variables(&self) -> Vec<Variable> {
        let unused = &self.origin.table.unused_conditions;
        let variables = Variable::ALL.into_iter();
        variables
            .filter(|variable| unused.contains(&Role::of(*variable)))
            .collect()
    }
}

/// Lives in hours or cycles, perhaps censored.
pub struct Lives {
    pub origin: Origin,
    pub stress_dimension: Option<Dimension>,
}

impl Lives {
    pub fn is_in_cycles(&self) -> bool {
        self.origin.table.has(Role::Cycles)
    }

    pub fn has(&self, variable: Variable) -> bool {
        self.origin.table.has(Role::of(variable))
    }

    /// Whether the stresses are amplitudes or ranges.
    pub fn needs_load_ratio(&self) -> bool {
        self.origin.table.needs_load_ratio()
    }

    /// That of the tests, where the table gives it.
    pub fn load_ratio(&self) -> Option<f64> {
        self.origin.table.load_ratio
    }

    /// What turns the stresses into peaks.
    pub fn to_peak(&self, load_ratio: f64) -> f64 {
        self.origin.table.to_peak(load_ratio)
    }

    pub fn rows(&self, stress_scale: f64) -> impl Iterator<Item = (Conditions, Observation)> {
        let table = &self.origin.table;
        let (lower, upper) = if table.has(Role::Time) {
            (Role::Time, Role::TimeUpper)
        } else {
            (Role::Cycles, Role::CyclesUpper)
        };
        let conditions = conditions(table, stress_scale);
        let counts = table.column(Role::Count);
        let limits = table.column(lower).iter().zip(table.column(upper));
        limits.enumerate().map(move |(row, (low, high))| {
            let ln_low = low.ln();
            let life = Observation {
                low: ln_low,
                high: if high == low { ln_low } else { high.ln() },
                count: counts.get(row).copied().unwrap_or(1.0),
            };
            (conditions(row), life)
        })
    }
}
