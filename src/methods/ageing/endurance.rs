//! The time until a threshold is reached, and the thermal index of IEC 60216.

use crate::assessment::{self, step};
use crate::fit::Fit;
use crate::message::percent;
use crate::methods::retention::path_of;
use crate::physics::conditions::Variable;
use crate::service::MinerSum;
use crate::spec::valid::Ageing;
use crate::stats::solve;
use crate::units::{Celsius, Hours, Interval};

/// Where a thermal index is sought, in °C.
const INDEX_RANGE: Interval = Interval {
    low: -150.0,
    high: 1500.0,
};

/// `start` is that of the curve, over the strength that the threshold is a share of.
pub(super) fn add(
    result: &mut assessment::Factor,
    given: &Ageing,
    fit: &Fit,
    sum: &MinerSum,
    start: f64,
    life: Hours,
) {
    let path = path_of(fit);
    let ln_used = path.ln_used_at((given.threshold / start).min(1.0), path.own(&fit.values));
    let hours = life.get() * (ln_used - sum.ln_used(&fit.values)).exp();
    if hours.is_finite() {
        result.time_to_threshold = Some(hours);
        let threshold = percent(given.threshold);
        result.steps.push(step!(
            "step-time-to-threshold",
            threshold,
            time = Hours::new(hours)
        ));
    }
    result.thermal_index = thermal_index(fit, sum, ln_used, given.index_time);
    if let Some(index) = result.thermal_index.map(Celsius::new) {
        result.steps.push(step!(
            "step-thermal-index",
            hours = given.index_time.get(),
            index
        ));
    }
}

/// The temperature at which `index_time` uses up `ln_used`, under the service's other conditions.
fn thermal_index(fit: &Fit, sum: &MinerSum, ln_used: f64, index_time: Hours) -> Option<f64> {
    if !fit.model().needs(Variable::Temperature) {
        return None;
    }
    let conditions = sum.dominant(&fit.values)?;
    let excess = |celsius: f64| {
        let ln_life = fit.ln_life(&conditions.with(Variable::Temperature, celsius));
        (ln_life + ln_used - index_time.get().ln()).min(1e6)
    };
    solve::root(excess, INDEX_RANGE.low, INDEX_RANGE.high, 1e-10)
}
