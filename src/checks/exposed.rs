//! Checks on strengths after exposure.

use super::significance::judge;
use super::usage::Usage;
use crate::diagnostic::{Finding, problem};
use crate::fit::strengths::StrengthData;
use crate::fit::{Fit, Initial};
use crate::message::{Argument, Message, down, message, percent, up};
use crate::physics::conditions::Variable;
use crate::physics::parameters::Parameter;
use crate::policy::{self, SAME_TEMPERATURE_KELVIN};
use crate::service::Entry;
use crate::stats::sample::Summary;
use crate::stats::tails;
use crate::units::{Celsius, Interval};

/// Compares the pooled CV of groups of exposed specimens with k · CV_0.
pub fn scatter_growth(
    name: &str,
    cells: impl Iterator<Item = Summary>,
    initial: &Initial,
) -> Finding {
    let cells: Vec<Summary> = cells
        .filter(|cell| cell.count > 1.0 && cell.mean > 0.0)
        .collect();
    if cells.is_empty() {
        return Finding::NotRun(message!("needs-replicates"));
    }
    let freedom: f64 = cells.iter().map(|cell| cell.count - 1.0).sum();
    let relative_squares: f64 = cells
        .iter()
        .map(|cell| cell.squares / cell.mean.powi(2))
        .sum();
    let cv = (relative_squares / freedom).sqrt();
    let variance_ratio = (cv / initial.aged_cv()).powi(2);
    let probability = match initial.specimens {
        Some(count) => tails::fisher(variance_ratio, freedom, count as f64 - 1.0),
        None => tails::chi_squared(variance_ratio * freedom, freedom),
    };
    judge(probability, policy::SIGNIFICANT, |p| {
        let allowed = down(initial.aged_cv());
        problem!(
            "scatter-growth-exceeded",
            name,
            cv = up(cv),
            allowed,
            p,
            growth = up(cv / initial.cv)
        )
    })
}

/// The sign of a loss before the first measurement.
pub struct EarlyLoss {
    /// Says where the curve starts.
    pub start: Message,
    /// Without them, γ cannot take the loss in.
    pub has_controls: bool,
}

/// `start` stands in for controls.
pub fn early_loss(data: &StrengthData, fit: &Fit, start: Option<f64>) -> Option<EarlyLoss> {
    Some(EarlyLoss {
        start: low_start(data, fit, start)?,
        has_controls: data.controls().is_some(),
    })
}

fn low_start(data: &StrengthData, fit: &Fit, start: Option<f64>) -> Option<Message> {
    let initial = fit.values[Parameter::Initial];
    let error = fit.errors.get(&Parameter::Initial)?;
    let significant = |probability: f64| {
        (probability < policy::HIGHLY_SIGNIFICANT).then_some(Argument::Significance(probability))
    };
    if let Some(controls) = data.controls() {
        let p = significant(data.initial_below_controls(fit)?)?;
        return Some(message!(
            "starts-below-controls",
            initial,
            controls = controls.summary().mean,
            p
        ));
    }
    let start = start?;
    let freedom = (fit.specimens - fit.errors.len() as f64).max(1.0);
    let p = significant(tails::student((start - initial) / error, freedom))?;
    Some(message!("starts-below-unaged", initial, start, p))
}

/// `test` is the coldest and the hottest of the tested cycles, where the spec gives them.
pub fn cycles_within_test(usage: &Usage<'_>, test: Option<Interval<Celsius>>) -> Finding {
    let Some(Interval { high: widest, .. }) = usage.setup.tested_range(Variable::Swing) else {
        return Finding::Warned(problem!("tested-swing-untold", name = usage.name()));
    };
    let beyond_test = |entry: &Entry| {
        let Interval { low, high } = entry.temperatures()?;
        let name = entry.name();
        let Some(test) = test else {
            let is_wider = high.get() - low.get() > widest + SAME_TEMPERATURE_KELVIN;
            return is_wider.then(|| problem!("cycle-wider-than-test", name, low, high, widest));
        };
        let is_outside = low.get() < test.low.get() - SAME_TEMPERATURE_KELVIN
            || high.get() > test.high.get() + SAME_TEMPERATURE_KELVIN;
        is_outside.then(|| {
            problem!(
                "cycle-outside-test",
                name,
                low,
                high,
                test_low = test.low,
                test_high = test.high
            )
        })
    };
    let mut cycles = usage
        .duty
        .entries(usage.service)
        .filter(|entry| !entry.swings.is_empty());
    match cycles.find_map(beyond_test) {
        Some(problem) => Finding::Warned(problem),
        None if test.is_none() => Finding::NotRun(message!("test-cycle-not-given")),
        None => Finding::Passed(message!("cycles-within-test")),
    }
}

/// For a thermal index that is read at a `threshold` below every test.
pub fn threshold_not_reached(usage: &Usage<'_>, data: &StrengthData, threshold: f64) -> Finding {
    let lowest = data
        .aged()
        .map(|cell| cell.summary().mean)
        .fold(f64::INFINITY, f64::min);
    let left = 100.0 * lowest / usage.fit.values[Parameter::Initial];
    Finding::Warned(problem!(
        "threshold-not-reached",
        name = usage.name(),
        threshold = percent(threshold),
        left = up(left)
    ))
}
