//! The finding of a statistical test.

use crate::diagnostic::{Finding, Problem};
use crate::message::{Argument, message};

/// Warns where `probability` is below `level`. `problem` takes it as an argument for its message.
pub(super) fn judge(
    probability: f64,
    level: f64,
    problem: impl FnOnce(Argument) -> Problem,
) -> Finding {
    let p = Argument::Significance(probability);
    if probability < level {
        Finding::Warned(problem(p))
    } else if probability.is_finite() {
        Finding::Passed(message!("test-passed", p))
    } else {
        Finding::NotRun(message!("no-scatter-to-test"))
    }
}
