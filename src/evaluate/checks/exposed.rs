//! Checks on strengths after exposure.

use super::{show_probability, significance};
use crate::diagnostic::{Code, Key, Problem};
use crate::evaluate::context::{Context, Finding};
use crate::evaluate::service::{Loading, Service};
use crate::evaluate::strength::Initial;
use crate::fit::Fit;
use crate::fit::strengths::{Batch, StrengthData};
use crate::physics::conditions::Variable;
use crate::physics::parameters::Parameter;
use crate::spec::TestCycle;
use crate::stats::tails;
use crate::units::Celsius;
use crate::units::format::{self, number};

/// A value in °F is rounded.
const SLACK_KELVIN: f64 = 0.06;

/// Compares the aged specimens' pooled CV with k · CV_0.
pub fn scatter_growth(
    context: &mut Context<'_>,
    key: &Key,
    data: &StrengthData,
    initial: &Initial,
) {
    let batches: Vec<_> = data
        .aged()
        .map(Batch::summary)
        .filter(|batch| batch.count > 1.0 && batch.mean > 0.0)
        .collect();
    let freedom: f64 = batches.iter().map(|batch| batch.count - 1.0).sum();
    let cv = (batches
        .iter()
        .map(|batch| batch.squares / batch.mean.powi(2))
        .sum::<f64>()
        / freedom)
        .sqrt();
    let allowed = initial.scatter_growth * initial.cv;
    let ratio = (cv / allowed).powi(2);
    let outcome = match initial.specimens {
        _ if batches.is_empty() => Err("no condition has two specimens of one age"),
        Some(count) => Ok(tails::fisher(ratio, freedom, count as f64 - 1.0)),
        None => Ok(tails::chi_squared(ratio * freedom, freedom)),
    };
    significance(
        context,
        Code::ScatterGrowthExceeded,
        key,
        outcome,
        0.05,
        |probability| {
            let message = format!(
                "the exposed specimens of `{}` have a CV of {}, above k · CV_0 = {} ({probability})",
                key.last(),
                format::up(cv),
                format::down(allowed)
            );
            Problem::new(
                message,
                format!(
                    "set `scatter_growth = {}` in [strength], or find why they scatter",
                    format::up(cv / initial.cv)
                ),
            )
        },
    );
}

/// A loss before the first measurement, which γ would leave out. `start` stands in for controls.
pub fn early_loss(data: &StrengthData, fit: &Fit, start: Option<f64>) -> Option<String> {
    let (initial, error) = (
        fit.values[Parameter::Initial],
        fit.errors.get(&Parameter::Initial)?,
    );
    let (reference, probability) = match data.controls() {
        Some(controls) => (
            format!("the controls' {}", number(controls.summary().mean)),
            data.initial_below_controls(fit)?,
        ),
        None => {
            let (start, freedom) = (start?, (fit.specimens - fit.errors.len() as f64).max(1.0));
            (
                format!("the unaged {}, and there are no controls", number(start)),
                tails::student((start - initial) / error, freedom),
            )
        }
    };
    (probability < 0.01).then(|| {
        format!(
            "its curve starts at {}, below {reference} ({})",
            number(initial),
            show_probability(probability)
        )
    })
}

pub fn cycles_within_test(
    context: &mut Context<'_>,
    service: &Service,
    loading: &Loading,
    test: Option<TestCycle>,
    swings: Option<(f64, f64)>,
) {
    let widest = swings.map_or(0.0, |range| range.1);
    let outside = loading
        .entries(service)
        .filter(|entry| !entry.swings.is_empty())
        .find_map(|entry| {
            let (low, high) = entry
                .summary
                .min_temperature
                .zip(entry.summary.max_temperature)?;
            let (is_outside, tested) = match test {
                Some(test) => (
                    low < test.low.get() - SLACK_KELVIN || high > test.high.get() + SLACK_KELVIN,
                    format!("the tests only from {} to {}", test.low, test.high),
                ),
                None => (
                    high - low > widest + SLACK_KELVIN,
                    format!("the widest test only {}", Variable::Swing.show(widest, "")),
                ),
            };
            let message = format!(
                "`{}` runs from {} to {}, and {tested}",
                entry.key.last(),
                Celsius::new(low),
                Celsius::new(high)
            );
            is_outside.then(|| {
                Problem::new(
                    message,
                    "test a cycle that reaches both ends; the cold end does most of the damage",
                )
            })
        });
    match (outside, test) {
        (None, None) => context.check(
            Code::CycleOutsideTest,
            &loading.key,
            Finding::NotRun("`test` does not give the coldest and the hottest test".to_owned()),
        ),
        (outside, _) => context.judge(
            Code::CycleOutsideTest,
            &loading.key,
            outside,
            "the tests reach both ends of every cycle",
        ),
    }
}
