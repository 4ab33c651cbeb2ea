//! The variables that speed damage up.

use crate::units::{Celsius, format};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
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
        ["temperature", "humidity", "stress", "swing"][self as usize]
    }

    /// Whether two values are different test levels, and not one level as measured.
    pub fn differs(self, low: f64, high: f64) -> bool {
        match self {
            Self::Stress => high > 1.01 * low,
            _ => high - low > 2.0,
        }
    }

    pub fn show(self, value: f64, stress_unit: &str) -> String {
        match self {
            Self::Temperature => Celsius::new(value).to_string(),
            Self::Humidity => format!("{} % RH", format::significant(value, 3)),
            Self::Stress => format!("{} {stress_unit}", format::number(value)),
            Self::Swing => format!("ΔT {} K", format::number(value)),
        }
    }
}

/// A value for each variable that is known.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Conditions([Option<f64>; 4]);

impl Conditions {
    pub fn from_fn(value: impl FnMut(Variable) -> Option<f64>) -> Self {
        Self(Variable::ALL.map(value))
    }

    pub fn climate(temperature: f64, humidity: Option<f64>) -> Self {
        Self([Some(temperature), humidity, None, None])
    }

    pub fn get(&self, variable: Variable) -> Option<f64> {
        self.0[variable as usize]
    }

    pub fn with(mut self, variable: Variable, value: impl Into<Option<f64>>) -> Self {
        self.0[variable as usize] = value.into();
        self
    }

    /// These values, and `fallback`'s where these have none.
    pub fn or(&self, fallback: &Self) -> Self {
        Self::from_fn(|variable| self.get(variable).or(fallback.get(variable)))
    }

    pub fn only(&self, keep: impl Fn(Variable) -> bool) -> Self {
        Self::from_fn(|variable| self.get(variable).filter(|_| keep(variable)))
    }

    pub fn order(&self, other: &Self) -> std::cmp::Ordering {
        self.0
            .partial_cmp(&other.0)
            .unwrap_or(std::cmp::Ordering::Equal)
    }

    pub fn show(&self, stress_unit: &str) -> String {
        let known = Variable::ALL
            .iter()
            .filter_map(|each| Some(each.show(self.get(*each)?, stress_unit)));
        known.collect::<Vec<_>>().join(", ")
    }
}
