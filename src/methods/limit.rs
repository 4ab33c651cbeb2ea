//! The value at which a property ends a life (Material Stage, section 2.3).

use super::retention::path_of;
use crate::fit::Fit;
use crate::fit::strengths::StrengthData;
use crate::physics::parameters::{Parameter, Parameters};
use crate::spec::raw::Distribution;
use crate::spec::valid::EndPoint;
use crate::stats::normal;

#[derive(Clone, Copy, Debug)]
pub struct Limit {
    pub end: EndPoint,
    /// A falling property is initial · r(u), and a rising one initial / r(u).
    pub is_rising: bool,
}

impl Limit {
    /// For a strength that falls to this share of the start of its curve.
    pub fn of_retention(share: f64) -> Self {
        Self {
            end: EndPoint::Share(share),
            is_rising: false,
        }
    }

    pub fn value(&self, values: &Parameters) -> f64 {
        match self.end {
            EndPoint::Share(share) => share * values[Parameter::Initial],
            EndPoint::Value(value) => value,
        }
    }

    /// 1 where the values past the limit lie below it, and −1 where they lie above.
    fn side(&self) -> f64 {
        if self.is_rising { -1.0 } else { 1.0 }
    }

    /// The ln u by which the specimens up to the normal `score` are past it; −∞ if they are from the start.
    pub fn ln_used(&self, fit: &Fit, values: &Parameters, score: f64) -> f64 {
        let allowance = -self.side() * score * values[Parameter::Sigma];
        let median = match fit.form().distribution {
            Distribution::Lognormal => self.value(values) * allowance.exp(),
            _ => self.value(values) + allowance,
        };
        let retention = (median / values[Parameter::Initial]).powf(self.side());
        let path = path_of(fit);
        if median > 0.0 && retention < 1.0 {
            path.ln_used_at(retention, path.own(values))
        } else {
            f64::NEG_INFINITY
        }
    }

    /// ln of the share of specimens that is not past it at `ln_used`.
    pub fn ln_survival(&self, fit: &Fit, ln_used: f64) -> f64 {
        let median = self.median(fit, ln_used);
        let limit = self.value(&fit.values);
        let distance = match fit.form().distribution {
            Distribution::Lognormal => (median / limit).ln(),
            _ => median - limit,
        };
        // Beyond this score the share is 0 in any case, and an infinite one would give NaN.
        normal::ln_cdf((self.side() * distance / fit.values[Parameter::Sigma]).clamp(-1e6, 1e6))
    }

    fn median(&self, fit: &Fit, ln_used: f64) -> f64 {
        let path = path_of(fit);
        fit.values[Parameter::Initial]
            * path
                .retention(ln_used, path.own(&fit.values))
                .max(0.0)
                .powf(self.side())
    }

    /// Whether the mean of some condition and age got there.
    pub fn is_reached_in(&self, data: &StrengthData, fit: &Fit) -> bool {
        data.aged()
            .any(|cell| self.margin_of(cell.summary().mean, fit) <= 0.0)
    }

    /// How far a `value` is from it; negative past it.
    pub fn margin_of(&self, value: f64, fit: &Fit) -> f64 {
        self.side() * (value - self.value(&fit.values))
    }
}
