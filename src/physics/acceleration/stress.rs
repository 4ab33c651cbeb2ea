//! How a load, or a voltage, shortens the life.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use strum::IntoStaticStr;

use crate::physics::parameters::Parameter::{self, *};
use crate::physics::parameters::Parameters;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema, IntoStaticStr)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
#[schemars(inline)]
pub enum StressTerm {
    // The inverse power law; in fatigue, Basquin's (1910).
    Power,
    // A straight line of stress against ln L, as in Zhurkov's (1965) kinetic theory of strength.
    Exponential,
    // That line down to S_k, and from there the power law with the same slope, which never reaches zero.
    TaperedExponential,
    // The power law with a bend in log–log axes. With c = 0 it is the power law itself.
    Quadratic,
}

/// A stress with its logarithm.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stress {
    pub value: f64,
    pub ln: f64,
}

impl Stress {
    pub fn new(value: f64) -> Self {
        Self {
            value,
            ln: value.ln(),
        }
    }
}

impl StressTerm {
    pub(super) fn formula(self) -> &'static str {
        match self {
            Self::Power => "− m · ln S",
            Self::Exponential => "− b_S · S",
            Self::TaperedExponential => "− b_S · (max(S, S_k) + S_k · min(0, ln(S/S_k)))",
            Self::Quadratic => "− m · ln S + c · (ln S)²",
        }
    }

    pub(super) fn parameters(self) -> &'static [Parameter] {
        match self {
            Self::Power => &[StressExponent],
            Self::Exponential => &[StressCoefficient],
            Self::TaperedExponential => &[StressCoefficient, StressKnee],
            Self::Quadratic => &[StressExponent, StressCurvature],
        }
    }

    /// Whether the life is infinite without a load.
    pub(super) fn needs_a_load(self) -> bool {
        self != Self::Exponential
    }

    /// The term as its formula gives it, and so linear in its parameters.
    #[inline]
    pub(super) fn by_formula(self, stress: Stress, values: &Parameters) -> f64 {
        match self {
            Self::TaperedExponential if stress.value < values[StressKnee] => {
                let knee = values[StressKnee];
                -values[StressCoefficient] * knee * (1.0 + stress.ln - knee.ln())
            }
            Self::Exponential | Self::TaperedExponential => {
                -values[StressCoefficient] * stress.value
            }
            Self::Power | Self::Quadratic => {
                (values[StressCurvature] * stress.ln - values[StressExponent]) * stress.ln
            }
        }
    }

    /// A quadratic term holds its vertex value where it would let life grow with stress.
    #[inline]
    pub(super) fn value(self, stress: Stress, values: &Parameters) -> f64 {
        match self {
            Self::Quadratic if !self.life_falls_at(stress, values) => {
                -values[StressExponent].powi(2) / (4.0 * values[StressCurvature])
            }
            Self::Power | Self::Exponential | Self::TaperedExponential | Self::Quadratic => {
                self.by_formula(stress, values)
            }
        }
    }

    #[inline]
    pub(super) fn life_falls_at(self, stress: Stress, values: &Parameters) -> bool {
        match self {
            Self::Exponential | Self::TaperedExponential => values[StressCoefficient] > 0.0,
            Self::Power | Self::Quadratic => {
                values[StressExponent] > 2.0 * values[StressCurvature] * stress.ln
            }
        }
    }

    /// The highest stress at which the term is at least `term`; zero if there is none.
    pub(super) fn stress_for(self, term: f64, values: &Parameters) -> f64 {
        let coefficient = values[StressCoefficient];
        let exponent = values[StressExponent];
        let stress = match self {
            Self::Exponential if coefficient > 0.0 => -term / coefficient,
            Self::Power if exponent > 0.0 => (-term / exponent).exp(),
            Self::TaperedExponential if coefficient > 0.0 => {
                let on_line = -term / coefficient;
                let knee = values[StressKnee];
                if on_line < knee {
                    knee * (on_line / knee - 1.0).exp()
                } else {
                    on_line
                }
            }
            Self::Exponential | Self::TaperedExponential | Self::Power => 0.0,
            Self::Quadratic => quadratic_stress_for(term, exponent, values[StressCurvature]),
        };
        stress.max(0.0)
    }
}

/// Solves c·x² − m·x = `term` for x = ln S, on the side of the vertex where life falls.
fn quadratic_stress_for(term: f64, exponent: f64, curvature: f64) -> f64 {
    let discriminant = exponent * exponent + 4.0 * curvature * term;
    if discriminant >= 0.0 {
        // This form of the root holds at c = 0 too.
        (-2.0 * term / (exponent + discriminant.sqrt())).exp()
    } else if curvature > 0.0 {
        let ln_vertex = exponent / (2.0 * curvature);
        ln_vertex.exp()
    } else {
        0.0
    }
}
