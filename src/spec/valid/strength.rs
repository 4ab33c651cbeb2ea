//! `[strength]` and `[temperature]`.

use super::fitting::DataKey;
use super::requirements::Requirements;
use crate::diagnostic::{Code, Fallible, Key, diagnostic};
use crate::policy;
use crate::spec::raw;
use crate::units::{Fraction, Load};

/// A table with its `source` key.
#[derive(Clone, Debug, PartialEq)]
pub struct Sourced<T> {
    pub given: T,
    pub source: Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum InitialStrength {
    Measured {
        data: DataKey,
        scatter_growth: f64,
    },
    Declared {
        mean: Load,
        cv: f64,
        /// `None` for values that are taken as exact.
        specimens: Option<usize>,
        scatter_growth: f64,
    },
}

impl InitialStrength {
    pub(super) fn check(
        table: &raw::Strength,
        requirements: &Requirements,
    ) -> Fallible<Sourced<Self>> {
        let scatter_growth = table
            .scatter_growth
            .unwrap_or(policy::DEFAULT_SCATTER_GROWTH);
        let given = match (&table.data, table.mean, table.cv, table.specimens) {
            (Some(data), None, None, None) => Self::Measured {
                data: DataKey::new(Key::of("strength.data"), data),
                scatter_growth,
            },
            (None, Some(_), Some(_), None) if requirements.confidence.is_some() => {
                return Err(diagnostic!(Code::Incomplete, "confidence-needs-specimens"));
            }
            (None, Some(mean), Some(cv), specimens) => Self::Declared {
                mean,
                cv: cv.get(),
                specimens: specimens.map(|count| count as usize),
                scatter_growth,
            },
            (Some(_), ..) => return Err(diagnostic!(Code::Schema, "strength-twice")),
            (None, ..) => return Err(diagnostic!(Code::Schema, "strength-missing")),
        };
        let source = table.source.clone();
        Ok(Sourced { given, source })
    }
}

/// A γ or T_0 that the engineer states.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Declared {
    Ratio(Fraction),
    /// The mean strength that is left.
    Strength(Load),
}

impl Declared {
    /// `None` unless exactly one is given.
    pub(super) fn either(value: Option<Fraction>, strength: Option<Load>) -> Option<Self> {
        value.map(Self::Ratio).xor(strength.map(Self::Strength))
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum TemperatureEffect {
    Measured(DataKey),
    Declared(Declared),
}

impl TemperatureEffect {
    pub(super) fn check(table: &raw::TemperatureEffect) -> Fallible<Sourced<Self>> {
        let given = match (&table.data, table.value, table.strength) {
            (Some(data), None, None) => Some(Self::Measured(DataKey::new(
                Key::of("temperature.data"),
                data,
            ))),
            (None, value, strength) => Declared::either(value, strength).map(Self::Declared),
            (Some(_), ..) => None,
        };
        Ok(Sourced {
            given: given.ok_or_else(|| diagnostic!(Code::Schema, "temperature-needs-one"))?,
            source: table.source.clone(),
        })
    }
}
