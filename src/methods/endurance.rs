//! The thermal index of IEC 60216, with its bound and its halving interval.

use super::application::Application;
use super::limit::Limit;
use crate::assessment::{Endurance, Step, step};
use crate::diagnostic::Fallible;
use crate::fit::{Drawn, Fit};
use crate::message::{down, percent};
use crate::physics::conditions::{Conditions, Variable};
use crate::physics::parameters::Parameters;
use crate::service::Duty;
use crate::stats::solve::{self, Crossing};
use crate::table::records::SampleId;
use crate::units::{Celsius, Hours, Interval};

/// Where a thermal index is sought, in °C.
const INDEX_RANGE: Interval = Interval {
    low: -150.0,
    high: 1500.0,
};
/// The search for its bound steps in units of this many K, and ends within a thousandth of one.
const KELVIN_PER_STEP: f64 = 10.0;
/// Keeps the logarithm of a life finite.
const MOST_LN_LIFE: f64 = 1e6;

/// One plausible model, under the other conditions of the service.
struct Line<'a> {
    fit: &'a Fit,
    limit: Limit,
    conditions: Conditions,
}

/// The lowest among the `plausible` models. Empty where none depends on the temperature.
pub(super) fn of(
    plausible: &[(&Fit, Limit)],
    index_time: Hours,
    duty: &Duty,
    sample: SampleId,
    to: &Application<'_>,
) -> Fallible<Endurance> {
    let mut lines = Vec::new();
    for &(fit, limit) in plausible
        .iter()
        .filter(|(fit, _)| fit.model().needs(Variable::Temperature))
    {
        let dominant = duty
            .miner_sum(to.service, fit.model())?
            .dominant(&fit.values);
        lines.extend(dominant.map(|conditions| Line {
            fit,
            limit,
            conditions,
        }));
    }
    let hours = index_time.get();
    let lowest_index = |hours: f64| lowest(lines.iter().map(|line| line.index(hours)));
    let index = lowest_index(hours);
    Ok(Endurance {
        thermal_index: index,
        thermal_index_lower: index.and_then(|index| {
            lowest(
                lines
                    .iter()
                    .map(|line| line.bound(hours, index, sample, to)),
            )
        }),
        halving_interval: lowest_index(hours / 2.0)
            .zip(index)
            .map(|(hotter, index)| hotter - index),
    })
}

/// `None` unless every model has one.
fn lowest(temperatures: impl Iterator<Item = Option<f64>>) -> Option<f64> {
    temperatures
        .collect::<Option<Vec<f64>>>()?
        .into_iter()
        .reduce(f64::min)
}

impl Line<'_> {
    /// The temperature at which the median reaches the limit in `hours`.
    fn index(&self, hours: f64) -> Option<f64> {
        let ln_used = self.limit.ln_used(self.fit, &self.fit.values, 0.0);
        let excess = |celsius: f64| {
            let ln_life = self
                .fit
                .ln_life(&self.conditions.with(Variable::Temperature, celsius));
            (ln_life + ln_used - hours.ln()).min(MOST_LN_LIFE)
        };
        solve::root(excess, INDEX_RANGE.low, INDEX_RANGE.high, 1e-10)
    }

    /// That at which the lower bound on this time is `hours`, sought downwards from `index`.
    fn bound(&self, hours: f64, index: f64, sample: SampleId, to: &Application<'_>) -> Option<f64> {
        let with_ln_used =
            |values: Parameters| (values, self.limit.ln_used(self.fit, &values, 0.0));
        let draws: Vec<(Parameters, f64)> = to
            .draws_of(self.fit, sample, Drawn::All)
            .map(with_ln_used)
            .collect();
        let model = self.fit.model();
        let excess = |steps: f64| {
            let point = model.point(
                &self
                    .conditions
                    .with(Variable::Temperature, steps * KELVIN_PER_STEP),
            );
            let ln_times: Vec<f64> = draws
                .iter()
                .map(|(values, ln_used)| model.ln_life(&point, values) + ln_used)
                .collect();
            (to.sampling.lower_bound(&ln_times) - hours.ln()).clamp(-MOST_LN_LIFE, MOST_LN_LIFE)
        };
        let range = Interval {
            high: index,
            ..INDEX_RANGE
        }
        .map(|celsius| celsius / KELVIN_PER_STEP);
        match solve::falling_root(excess, range.high, range, 1e-3) {
            Crossing::At(steps) => Some(steps * KELVIN_PER_STEP),
            Crossing::AboveRange => Some(index),
            Crossing::BelowRange => None,
        }
    }
}

pub(super) fn steps(endurance: &Endurance, index_time: Hours, to: &Application<'_>) -> Vec<Step> {
    let hours = index_time.get();
    let mut steps = Vec::new();
    if let Some(index) = endurance.thermal_index.map(Celsius::new) {
        steps.push(step!("step-thermal-index", hours, index));
    }
    if let Some(lower) = endurance.thermal_index_lower {
        steps.push(step!(
            "step-thermal-index-bound",
            confidence = percent(to.sampling.confidence),
            lower = down(lower)
        ));
    }
    if let Some(kelvin) = endurance.halving_interval {
        steps.push(step!("step-halving-interval", hours = hours / 2.0, kelvin));
    }
    steps
}
