//! How strength falls with the share u of the characteristic life that is used up.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::parameters::{Parameter, Parameters};
use crate::stats::Real;

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema, strum::IntoStaticStr,
)]
#[serde(rename_all = "kebab-case")]
#[schemars(inline)]
#[strum(serialize_all = "kebab-case")]
pub enum DegradationPath {
    ZeroOrder,
    FirstOrder,
    SecondOrder,
    RootTime,
    LogLogistic,
    Logarithmic,
}

use DegradationPath::*;

impl DegradationPath {
    pub const AGEING: [Self; 5] = [ZeroOrder, FirstOrder, SecondOrder, RootTime, LogLogistic];

    /// The parameter that the path adds, which the functions here call `own`.
    pub fn parameter(self) -> Option<Parameter> {
        match self {
            LogLogistic => Some(Parameter::Shape),
            Logarithmic => Some(Parameter::Slope),
            _ => None,
        }
    }

    pub fn own(self, values: &Parameters) -> f64 {
        self.parameter().map_or(0.0, |parameter| values[parameter])
    }

    /// Not clamped, so that a fit sees the whole curve.
    pub fn retention<R: Real>(self, ln_used: R, own: R) -> R {
        match self {
            ZeroOrder => -ln_used.exp() + 1.0,
            FirstOrder => (-ln_used.exp()).exp(),
            SecondOrder => (ln_used.exp() + 1.0).recip(),
            RootTime => (-(ln_used * 0.5).exp()).exp(),
            LogLogistic => ((ln_used * own).exp() + 1.0).recip(),
            Logarithmic => -own * (ln_used.exp() + 1.0).ln() + 1.0,
        }
    }

    /// The ln u at which the retention falls to `retention`.
    pub fn ln_used_at(self, retention: f64, own: f64) -> f64 {
        let lost = 1.0 - retention;
        match self {
            ZeroOrder => lost.ln(),
            FirstOrder => (-retention.ln()).ln(),
            SecondOrder => (lost / retention).ln(),
            RootTime => 2.0 * (-retention.ln()).ln(),
            LogLogistic => (lost / retention).ln() / own,
            Logarithmic => (lost / own).exp_m1().ln(),
        }
    }

    /// The power of u with which the loss begins.
    pub fn onset(self, own: f64) -> f64 {
        match self {
            RootTime => 0.5,
            LogLogistic => own,
            _ => 1.0,
        }
    }

    pub fn formula(self) -> &'static str {
        match self {
            ZeroOrder => "1 − u",
            FirstOrder => "exp(−u)",
            SecondOrder => "1/(1 + u)",
            RootTime => "exp(−√u)",
            LogLogistic => "1/(1 + u^shape)",
            Logarithmic => "1 − slope · ln(1 + u)",
        }
    }
}
