//! How strength falls with the share u of the characteristic life that is used up.
//!
//! A new path is a new variant: no `match` here has a wildcard arm, so the compiler lists the rest.
//! The variants carry plain comments, because doc comments would change the spec's schema.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use strum::IntoStaticStr;

use super::parameters::{Parameter, Parameters};
use crate::stats::Real;

#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    Serialize,
    Deserialize,
    JsonSchema,
    IntoStaticStr,
    strum::VariantArray,
)]
#[serde(rename_all = "kebab-case")]
#[schemars(inline)]
#[strum(serialize_all = "kebab-case")]
pub enum DegradationPath {
    // The rate laws dr/du = −rⁿ of chemical kinetics, with n = 0, 1 and 2.
    ZeroOrder,
    FirstOrder,
    SecondOrder,
    // First order in √u, as where diffusion limits the reaction.
    RootTime,
    // Second order, with a free power of u for a late or an early onset.
    LogLogistic,
    // The same loss in every decade of thermal cycles.
    Logarithmic,
}

use DegradationPath::*;

impl DegradationPath {
    /// The candidates for ageing. Adding one would move released results, so that takes a new format.
    pub const AGEING: [Self; 5] = [ZeroOrder, FirstOrder, SecondOrder, RootTime, LogLogistic];

    /// The parameter that the path adds, which the functions here call `own`.
    pub fn parameter(self) -> Option<Parameter> {
        match self {
            LogLogistic => Some(Parameter::Shape),
            Logarithmic => Some(Parameter::Slope),
            ZeroOrder | FirstOrder | SecondOrder | RootTime => None,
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
            ZeroOrder | FirstOrder | SecondOrder | Logarithmic => 1.0,
        }
    }

    /// The retention, with u and the name of the path's own parameter.
    pub fn formula(self) -> String {
        self.formula_with("u", self.parameter().map_or("", Parameter::name))
    }

    /// The retention, with `used` written for u and `own` for the path's own parameter.
    pub fn formula_with(self, used: &str, own: &str) -> String {
        match self {
            ZeroOrder => format!("1 − {used}"),
            FirstOrder => format!("exp(−{used})"),
            SecondOrder => format!("1/(1 + {used})"),
            RootTime => format!("exp(−√{used})"),
            LogLogistic => format!("1/(1 + {used}^{own})"),
            Logarithmic => format!("1 − {own} · ln(1 + {used})"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::assert_close;

    #[test]
    fn every_path_is_inverted_by_ln_used_at() {
        for &path in <DegradationPath as strum::VariantArray>::VARIANTS {
            assert_close(path.retention(path.ln_used_at(0.6, 0.7), 0.7), 0.6, 1e-12);
        }
    }
}
