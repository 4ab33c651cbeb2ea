//! How heat shortens the life. T is in kelvin.

use std::f64::consts::{LN_2, LN_10};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use strum::IntoStaticStr;

use crate::physics::parameters::Parameter::{self, *};
use crate::physics::parameters::Parameters;
use crate::units::Celsius;

/// k_B, in eV/K (CODATA 2018).
const BOLTZMANN: f64 = 8.617_333_262e-5;
/// The ten-degree rule halves the life with each such step.
const KELVIN_PER_HALVING: f64 = 10.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema, IntoStaticStr)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
#[schemars(inline)]
pub enum TemperatureTerm {
    // Arrhenius (1889): the rate of a reaction goes with exp(−E/(k_B·T)).
    Arrhenius,
    // Eyring (1935): transition-state theory multiplies that rate by T.
    Eyring,
    // The rule of thumb, which needs no data.
    TenDegree,
    // Williams, Landel and Ferry (1955): the shift factor of a polymer above its glass transition.
    Wlf,
    // Larson and Miller (1952): T · (C + log L) depends on the stress alone.
    LarsonMiller,
}

/// A temperature in the forms that the terms use.
#[derive(Clone, Copy, Debug)]
pub(super) struct Temperature {
    celsius: f64,
    inverse_kelvin: f64,
}

impl Temperature {
    pub fn new(temperature: Celsius) -> Self {
        Self {
            celsius: temperature.get(),
            inverse_kelvin: 1.0 / temperature.kelvin(),
        }
    }

    pub fn inverse_kelvin(self) -> f64 {
        self.inverse_kelvin
    }
}

impl TemperatureTerm {
    pub(super) fn formula(self) -> &'static str {
        match self {
            Self::Arrhenius => "+ E/(k_B·T)",
            Self::Eyring => "+ E/(k_B·T) − ln T",
            Self::TenDegree => "− ln 2 · T/10",
            Self::Wlf => "− ln 10 · C1·(T − T_r)/(C2 + T − T_r)",
            Self::LarsonMiller => "− C · ln 10",
        }
    }

    pub(super) fn parameters(self) -> &'static [Parameter] {
        match self {
            Self::Arrhenius | Self::Eyring => &[ActivationEnergy],
            Self::TenDegree => &[],
            Self::Wlf => &[WlfC1, WlfC2, WlfReference],
            Self::LarsonMiller => &[LarsonMillerConstant],
        }
    }

    /// Whether the intercept and the stress term are divided by T.
    pub(super) fn divides_by_temperature(self) -> bool {
        match self {
            Self::LarsonMiller => true,
            Self::Arrhenius | Self::Eyring | Self::TenDegree | Self::Wlf => false,
        }
    }

    /// The part of the term that has no parameter.
    pub(super) fn constant_part(self, temperature: Celsius) -> f64 {
        match self {
            Self::Eyring => -temperature.kelvin().ln(),
            Self::TenDegree => -LN_2 * temperature.kelvin() / KELVIN_PER_HALVING,
            Self::Arrhenius | Self::Wlf | Self::LarsonMiller => 0.0,
        }
    }

    /// The rest of the term; `None` where it is too cold for any damage.
    #[inline]
    pub(super) fn fitted_part(self, temperature: Temperature, values: &Parameters) -> Option<f64> {
        match self {
            Self::Arrhenius | Self::Eyring => {
                Some(values[ActivationEnergy] * temperature.inverse_kelvin * (1.0 / BOLTZMANN))
            }
            Self::TenDegree => Some(0.0),
            Self::Wlf => {
                let above_reference = temperature.celsius - values[WlfReference];
                let above_pole = values[WlfC2] + above_reference;
                if above_pole <= 0.0 {
                    return None;
                }
                Some(-LN_10 * values[WlfC1] * above_reference / above_pole)
            }
            Self::LarsonMiller => Some(-LN_10 * values[LarsonMillerConstant]),
        }
    }
}
