//! One test of an order.

use serde_json::{Map, Value};

use crate::diagnostic::Key;
use crate::physics::conditions::Conditions;
use crate::units::{Celsius, Dimension, HOURS_PER_DAY, Interval, Load};

/// Its keyword names its sheet, and its table in the spec.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "snake_case")]
pub enum Kind {
    Initial,
    Temperature,
    Heat,
    DampHeat,
    Cycling,
    Fatigue,
    HotFatigue,
    Creep,
}

#[derive(Clone, Debug)]
pub struct Test {
    pub kind: Kind,
    /// The path of its sheet, from the order's folder.
    pub sheet: String,
    /// That of the sheet's strengths and loads.
    pub dimension: Dimension,
    /// What its specimens are made of, in the words of the spec.
    pub material: Vec<String>,
    pub glass_transition: Option<Celsius>,
    pub runs: Vec<Run>,
    /// The ends of a thermal cycle.
    pub cycle: Option<Interval<Celsius>>,
    /// The static strength that its loads are shares of, and whether the spec gives that.
    pub load_basis: Option<(Load, bool)>,
    /// For each scenario that needs it.
    pub additions: Vec<Addition>,
}

/// The specimens under one condition.
#[derive(Clone, Debug)]
pub struct Run {
    pub conditions: Conditions,
    /// The hours or cycles after which specimens are taken out, or lives are stopped; and how many.
    pub pulls: Vec<(f64, usize)>,
}

/// A table for the spec, less its `data`.
#[derive(Clone, Debug, PartialEq)]
pub struct Addition {
    pub scenario: Option<String>,
    pub key: Key,
    pub table: Map<String, Value>,
}

impl Kind {
    pub fn is_of_lives(self) -> bool {
        matches!(self, Self::Fatigue | Self::HotFatigue | Self::Creep)
    }

    pub fn is_in_hours(self) -> bool {
        matches!(self, Self::Heat | Self::DampHeat | Self::Creep)
    }

    pub fn is_in_cycles(self) -> bool {
        matches!(self, Self::Cycling | Self::Fatigue | Self::HotFatigue)
    }
}

impl Run {
    /// Specimens that are broken without any exposure.
    pub fn unexposed(conditions: Conditions, specimens: usize) -> Self {
        Self {
            conditions,
            pulls: vec![(0.0, specimens)],
        }
    }

    pub fn specimens(&self) -> usize {
        self.pulls.iter().map(|(_, specimens)| specimens).sum()
    }

    /// In hours or cycles.
    pub fn length(&self) -> f64 {
        self.pulls.iter().map(|(age, _)| *age).fold(0.0, f64::max)
    }
}

impl Test {
    pub fn specimens(&self) -> usize {
        self.runs.iter().map(Run::specimens).sum()
    }

    /// Of the longest run; 0 for a test that is not counted in time.
    pub fn days(&self) -> f64 {
        self.days_of_runs().fold(0.0, f64::max)
    }

    /// Over all its ovens. The loads of a creep test share one.
    pub fn oven_days(&self) -> f64 {
        if self.kind.is_of_lives() {
            self.days()
        } else {
            self.days_of_runs().fold(0.0, |sum, days| sum + days)
        }
    }

    fn days_of_runs(&self) -> impl Iterator<Item = f64> {
        self.runs
            .iter()
            .filter(|_| self.kind.is_in_hours())
            .map(|run| (run.length() / HOURS_PER_DAY).ceil())
    }
}
