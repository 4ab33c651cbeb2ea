//! Checks on a model that was fitted to tests, and on how far it is carried beyond them.

use super::exposed::EarlyLoss;
use super::significance::judge;
use super::tested_range;
use super::usage::Usage;
use crate::diagnostic::{Code, Fallible, Finding, Findings, problem};
use crate::fit::{Setup, TestResults, TestedCondition};
use crate::message::{Argument, Message, message, significant, up};
use crate::physics::conditions::{Conditions, Variable};
use crate::physics::parameters::Parameter;
use crate::policy;
use crate::service::MinerSum;
use crate::stats::sample::Summary;
use crate::units::{Celsius, Interval};

/// `sum` is the service at which the result lies: for fatigue and creep, with the stresses at their limit.
pub fn run(
    usage: &Usage<'_>,
    results: &dyn TestResults,
    sum: &MinerSum,
    early_loss: Option<EarlyLoss>,
    findings: &mut Findings,
) -> Fallible<()> {
    let Usage { setup, fit, .. } = *usage;
    let key = &setup.key;
    tested_range::run(usage, findings)?;
    findings.record(
        Code::IgnoredVariable,
        key,
        tested_range::ignored_variable(usage),
    );
    run_on_extrapolation(usage, &results.tested(), sum, findings);
    // Where the curve itself takes the humidity in, it cannot hide in the activation energy.
    if fit.model().temperature.is_some()
        && setup.varies(Variable::Temperature)
        && !usage.duty.needs_humidity
    {
        findings.record(Code::ConfoundedHumidity, key, confounded_humidity(setup));
    }
    if let Some(EarlyLoss {
        start,
        has_controls: false,
    }) = &early_loss
    {
        let warning = problem!("loss-without-controls", name = usage.name(), start);
        findings.record(Code::UntestedCondition, key, Finding::Warned(warning));
    }
    let start = early_loss.map(|loss| loss.start);
    findings.record(
        Code::LackOfFit,
        key,
        lack_of_fit(usage.name(), results.lack_of_fit(fit), start),
    );
    if let Some(cells) = fit.cells_behind_draws() {
        findings.assume(
            key,
            problem!(
                "bound-rests-on-cells",
                name = usage.name(),
                cells,
                count = fit.specimens as usize
            ),
        );
    }
    if !setup.rules.fits_measurements
        && fit.is_fitted(Parameter::Sigma)
        && !usage.asks_only_for_a_median()
    {
        findings.record(Code::NoScatter, key, no_scatter(usage));
    }
    Ok(())
}

/// The checks that need no specimens, and so hold for references and plans too.
pub fn run_on_extrapolation(
    usage: &Usage<'_>,
    tests: &[TestedCondition],
    sum: &MinerSum,
    findings: &mut Findings,
) {
    let key = &usage.setup.key;
    findings.record(
        Code::LongExtrapolation,
        key,
        long_extrapolation(usage, tests, sum),
    );
    if usage.fit.model().needs(Variable::Temperature) {
        findings.record(
            Code::AcrossGlassTransition,
            key,
            across_glass_transition(usage, sum),
        );
    }
}

fn no_scatter(usage: &Usage<'_>) -> Finding {
    let sigma = usage.fit.values[Parameter::Sigma];
    if sigma < policy::LEAST_LIFE_SIGMA {
        return Finding::Warned(problem!("no-scatter", name = usage.name(), sigma));
    }
    Finding::Passed(message!("sigma-is", sigma))
}

fn long_extrapolation(usage: &Usage<'_>, tests: &[TestedCondition], sum: &MinerSum) -> Finding {
    let Usage { rules, fit, .. } = *usage;
    // Where a stress is asked for, the tests are compared at the stress that is found.
    let found_stress = match sum.range(Variable::Stress) {
        Some(stresses) if rules.solves_for_stress => {
            Conditions::default().with(Variable::Stress, stresses.high)
        }
        _ => Conditions::default(),
    };
    let mut ln_most_used = f64::NEG_INFINITY;
    let mut ln_mildest_life = f64::NEG_INFINITY;
    for test in tests {
        let ln_life = fit.ln_life(&found_stress.or(&test.conditions));
        ln_most_used = ln_most_used.max(test.longest.ln() - ln_life);
        ln_mildest_life = ln_mildest_life.max(ln_life);
    }
    let name = usage.name();
    let ln_used = sum.ln_used(&fit.values);
    let beyond = if rules.extends_a_trend {
        (ln_used - ln_most_used).exp()
    } else {
        0.0
    };
    if beyond > policy::FARTHEST_BEYOND_TEST * (1.0 + 1e-9) {
        let longer = up(beyond / policy::FARTHEST_BEYOND_TEST);
        return Finding::Warned(problem!(
            "far-beyond-test",
            name,
            beyond = up(beyond),
            longer
        ));
    }
    let is_accelerated = usage.duty.clock.is_time() || rules.accelerates_cycles;
    let acceleration = (sum.total().ln() - ln_used - ln_mildest_life).exp();
    if is_accelerated && acceleration.is_finite() && acceleration > policy::HIGHEST_ACCELERATION {
        return Finding::Warned(problem!(
            "far-faster-than-service",
            name,
            acceleration = up(acceleration)
        ));
    }
    Finding::Passed(if beyond > 1.0 {
        message!("beyond-longest-test", beyond = significant(beyond, 3))
    } else {
        message!("within-longest-test")
    })
}

fn across_glass_transition(usage: &Usage<'_>, sum: &MinerSum) -> Finding {
    let Some(glass) = usage.service.joint.glass_transition else {
        return Finding::NotRun(message!("glass-transition-not-given"));
    };
    let ranges = [
        usage.setup.tested_range(Variable::Temperature),
        sum.range(Variable::Temperature),
    ];
    let ends = ranges
        .into_iter()
        .flatten()
        .flat_map(|range| [range.low, range.high]);
    match Interval::of(ends) {
        Some(range) if range.low < glass.get() - 1e-9 && range.high > glass.get() + 1e-9 => {
            let Interval { low, high } = range.map(Celsius::new);
            Finding::Warned(problem!(
                "across-glass-transition",
                name = usage.name(),
                low,
                high,
                glass
            ))
        }
        _ => Finding::Passed(message!("one-side-of-glass-transition", glass)),
    }
}

/// Itou's point: at one relative humidity, a hotter test is also a wetter one.
fn confounded_humidity(setup: &Setup) -> Finding {
    let humidities = setup.tested_range(Variable::Humidity);
    let Some(humidities) = humidities.filter(|range| range.high > 0.0) else {
        return Finding::NotRun(message!("data-give-no-humidity"));
    };
    let name = setup.name();
    if !setup.varies(Variable::Humidity) {
        return Finding::Warned(problem!(
            "one-relative-humidity",
            name,
            humidity = humidities.high
        ));
    }
    let on_model_scales = |conditions: &Conditions| {
        let ln_humidity = conditions.get(Variable::Humidity)?.max(1e-3).ln();
        Some((1.0 / conditions.temperature()?.kelvin(), ln_humidity))
    };
    let pairs: Vec<(f64, f64)> = setup.tested.iter().filter_map(on_model_scales).collect();
    if correlation(&pairs).abs() > policy::COLLINEAR {
        return Finding::Warned(problem!("humidity-in-step", name));
    }
    Finding::Passed(message!("humidity-varied-apart"))
}

fn correlation(pairs: &[(f64, f64)]) -> f64 {
    let first = Summary::of(pairs.iter().map(|(x, _)| *x));
    let second = Summary::of(pairs.iter().map(|(_, y)| *y));
    let products: f64 = pairs
        .iter()
        .map(|(x, y)| (x - first.mean) * (y - second.mean))
        .sum();
    products / (first.squares * second.squares).sqrt()
}

/// `probability` is against a free mean for each condition.
fn lack_of_fit(name: &str, probability: Option<f64>, early_loss: Option<Message>) -> Finding {
    match (early_loss, probability) {
        (Some(start), Some(probability)) if probability < policy::HIGHLY_SIGNIFICANT => {
            let p = Argument::Significance(probability);
            Finding::Warned(problem!("misses-start-and-means", name, start, p))
        }
        (Some(start), _) => Finding::Warned(problem!("misses-start", name, start)),
        (None, Some(probability)) => judge(probability, policy::HIGHLY_SIGNIFICANT, |p| {
            problem!("misses-means", name, p)
        }),
        (None, None) => Finding::NotRun(message!("needs-spare-conditions")),
    }
}
