//! The variables that speed damage up.

use enum_map::{Enum, EnumMap};
use strum::IntoStaticStr;

use crate::units::Celsius;

/// Stresses within this ratio are one test level, as measured on each specimen.
const SAME_STRESS_RATIO: f64 = 1.01;
/// So are temperatures, humidities and swings within this many K or % RH: a chamber's tolerance.
const CHAMBER_TOLERANCE: f64 = 2.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Enum, IntoStaticStr)]
#[strum(serialize_all = "snake_case")]
pub enum Variable {
    /// In °C.
    Temperature,
    /// In % RH.
    Humidity,
    /// In the base unit of the load.
    Stress,
    /// In K.
    Swing,
}

impl Variable {
    pub const ALL: [Self; 4] = [Self::Temperature, Self::Humidity, Self::Stress, Self::Swing];

    pub fn name(self) -> &'static str {
        self.into()
    }

    /// Whether two values are different test levels, and not one level as measured.
    pub fn differs(self, low: f64, high: f64) -> bool {
        match self {
            Self::Stress => high > SAME_STRESS_RATIO * low,
            Self::Temperature | Self::Humidity | Self::Swing => high - low > CHAMBER_TOLERANCE,
        }
    }
}

/// A value for each variable that is known.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Conditions(EnumMap<Variable, Option<f64>>);

impl Conditions {
    pub fn from_fn(value: impl FnMut(Variable) -> Option<f64>) -> Self {
        Self(EnumMap::from_fn(value))
    }

    pub fn climate(temperature: f64, humidity: Option<f64>) -> Self {
        Self::default()
            .with(Variable::Temperature, temperature)
            .with(Variable::Humidity, humidity)
    }

    pub fn get(&self, variable: Variable) -> Option<f64> {
        self.0[variable]
    }

    pub fn temperature(&self) -> Option<Celsius> {
        self.get(Variable::Temperature).map(Celsius::new)
    }

    pub fn with(mut self, variable: Variable, value: impl Into<Option<f64>>) -> Self {
        self.0[variable] = value.into();
        self
    }

    /// These values, and `fallback`'s where these have none.
    pub fn or(&self, fallback: &Self) -> Self {
        Self::from_fn(|variable| self.get(variable).or(fallback.get(variable)))
    }

    pub fn only(&self, keep: impl Fn(Variable) -> bool) -> Self {
        Self::from_fn(|variable| {
            let value = self.get(variable)?;
            keep(variable).then_some(value)
        })
    }

    /// By temperature first, then humidity, stress and swing.
    pub fn order(&self, other: &Self) -> std::cmp::Ordering {
        self.0
            .partial_cmp(&other.0)
            .unwrap_or(std::cmp::Ordering::Equal)
    }
}
