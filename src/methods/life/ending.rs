//! What ends a life, and so turns the characteristic life L into that of a share of the specimens.

use super::fitted::Evidence;
use crate::fit::{Drawn, Fit};
use crate::methods::limit::Limit;
use crate::physics::parameters::{Parameter, Parameters};

#[derive(Clone, Copy)]
pub(super) enum Ending {
    Failure,
    Limit(Limit),
}

impl Ending {
    pub fn of(evidence: &Evidence) -> Self {
        match evidence {
            Evidence::Lives(..) | Evidence::Reference(_) => Self::Failure,
            Evidence::Property(measured) => Self::Limit(measured.limit),
        }
    }

    pub fn drawn(self) -> Drawn {
        match self {
            Self::Failure => Drawn::Ratios,
            Self::Limit(_) => Drawn::All,
        }
    }

    /// ln of the life by which the share `probability` has ended, from one draw's parameters and its ln L.
    pub fn ln_life(self, fit: &Fit, probability: f64) -> impl Fn(&Parameters, f64) -> f64 {
        let score = fit.form().family().quantile(probability);
        move |values, ln_life| match self {
            Self::Failure => ln_life + values[Parameter::Sigma] * score,
            Self::Limit(limit) => match limit.ln_used(fit, values, score) {
                // Even where the service does no damage.
                f64::NEG_INFINITY => f64::NEG_INFINITY,
                ln_used => ln_life + ln_used,
            },
        }
    }

    /// The estimate of that life.
    pub fn life(self, fit: &Fit, probability: f64, ln_life: f64) -> f64 {
        self.ln_life(fit, probability)(&fit.values, ln_life).exp()
    }

    /// ln of the share that outlives `ln_used`. Without scatter, only the median vouches for any.
    pub fn ln_survival(self, fit: &Fit, ln_used: f64) -> f64 {
        match self {
            Self::Limit(limit) => limit.ln_survival(fit, ln_used),
            Self::Failure if fit.has_scatter() => fit
                .form()
                .family()
                .ln_survival(ln_used / fit.values[Parameter::Sigma]),
            Self::Failure if ln_used <= 0.0 => 0.5f64.ln(),
            Self::Failure => f64::NEG_INFINITY,
        }
    }
}
