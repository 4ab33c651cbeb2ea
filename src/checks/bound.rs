//! Checks whether an estimate that passes is sure to.

use crate::diagnostic::{Finding, problem};
use crate::message::{Message, against, exact, percent};
use crate::policy;

/// `what` names the result, and `lower` is its bound at the default confidence. `None` unless they disagree.
pub fn below_minimum(what: Message, estimate: f64, lower: f64, minimum: f64) -> Option<Finding> {
    (estimate >= minimum && lower < minimum).then(|| {
        Finding::Warned(problem!(
            "bound-below-minimum",
            what,
            confidence = percent(policy::DEFAULT_CONFIDENCE),
            lower = against(lower, minimum),
            minimum = exact(minimum)
        ))
    })
}
