//! The named checks on assumptions. Each records whether it passed, warned or could not run.

pub mod coverage;
pub mod exposed;
pub mod fitted;
pub mod initial;
pub mod reach;
pub mod waivers;

use super::context::{Context, Finding};
use crate::diagnostic::{Code, Key, Problem};
use crate::units::format;

/// Records a statistical test: `outcome` is its p-value, or why it could not run.
fn significance(
    context: &mut Context<'_>,
    code: Code,
    key: &Key,
    outcome: Result<f64, &str>,
    level: f64,
    problem: impl FnOnce(String) -> Problem,
) {
    let finding = match outcome {
        Ok(probability) if probability < level => {
            Finding::Raised(problem(show_probability(probability)).coded(code))
        }
        Ok(probability) if probability.is_finite() => {
            Finding::Passed(show_probability(probability))
        }
        Ok(_) => Finding::NotRun("the specimens show no scatter".to_owned()),
        Err(reason) => Finding::NotRun(reason.to_owned()),
    };
    context.check(code, key, finding);
}

fn show_probability(probability: f64) -> String {
    if probability < 0.001 {
        "p < 0.001".to_owned()
    } else {
        format!("p = {}", format::significant(probability, 2))
    }
}
