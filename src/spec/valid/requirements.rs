//! `[requirements]`.

use crate::diagnostic::{Code, Fallible, Findings, Key, diagnostic};
use crate::policy;
use crate::spec::raw;
use crate::units::{Hours, Load, Portion, Probability};

/// Lets a spec whose reliability is faulty still be looked at.
const STAND_IN_DEFECT_RATE: f64 = 0.5;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Requirements {
    pub life: Hours,
    /// 1 − R.
    pub defect_rate: f64,
    /// Unset for a spec that verifies nothing and gives none, whose `defect_rate` then stands in.
    pub has_reliability: bool,
    pub max_load: Option<Load>,
    pub sustained_load: Option<Load>,
    pub min_safety_factor: f64,
    /// Set where the verdict rests on the bounds.
    pub confidence: Option<f64>,
    /// From 0 to 1.
    pub min_cohesive_failure: f64,
}

impl Requirements {
    pub(super) fn check(spec: &raw::Spec, findings: &mut Findings) -> Self {
        let given = &spec.requirements;
        let has_reliability = given.reliability.or(given.defect_rate).is_some()
            || spec.strength.is_some()
            || !spec.life.is_empty();
        let defect_rate = has_reliability
            .then(|| findings.accept(&Key::of("requirements"), defect_rate(given)))
            .flatten();
        let minimum = given.min_safety_factor;
        Self {
            life: given.service_life,
            has_reliability,
            defect_rate: defect_rate.unwrap_or(STAND_IN_DEFECT_RATE),
            max_load: given.max_load,
            sustained_load: given.sustained_load,
            min_safety_factor: minimum.unwrap_or(policy::DEFAULT_MIN_SAFETY_FACTOR),
            confidence: given.confidence.map(Probability::get),
            min_cohesive_failure: given
                .min_cohesive_failure
                .map_or(policy::DEFAULT_MIN_COHESIVE_FAILURE, Portion::get),
        }
    }

    pub fn asks_only_for_a_median(&self) -> bool {
        self.defect_rate == 0.5 && self.confidence.is_none()
    }

    /// The level of every lower bound.
    pub fn bound_confidence(&self) -> f64 {
        self.confidence.unwrap_or(policy::DEFAULT_CONFIDENCE)
    }
}

fn defect_rate(given: &raw::Requirements) -> Fallible<f64> {
    match (given.reliability, given.defect_rate) {
        (Some(reliability), None) => Ok(reliability.complement()),
        (None, Some(rate)) => Ok(rate.get()),
        (None, None) => Err(diagnostic!(Code::Schema, "reliability-missing")),
        (Some(_), Some(_)) => {
            Err(diagnostic!(Code::Schema, "reliability-twice")
                .on(&Key::of("requirements.defect_rate")))
        }
    }
}
