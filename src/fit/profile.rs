//! Fits the one parameter that ln L is not linear in, by its profile likelihood.

use super::identify::{fixing, refuse};
use super::{Fit, Peak, Task};
use crate::diagnostic::Fallible;
use crate::physics::conditions::{Conditions, Variable};
use crate::physics::parameters::{Parameter, Parameters};
use crate::stats::{range, solve, spaced};

const SEARCH_POINTS: usize = 25;
const RIDGE_POINTS: usize = 41;

/// A parameter that must keep clear of `pole`, searched by the logarithm of its distance.
pub struct Curved {
    pub parameter: Parameter,
    pole: f64,
    direction: f64,
    ln_distances: (f64, f64),
}

impl Curved {
    pub fn of(task: &Task, tested: &[Conditions]) -> Fallible<Option<Self>> {
        let lowest = |variable| {
            range(tested.iter().filter_map(|at| at.get(variable))).map_or(1.0, |range| range.0)
        };
        let (parameter, pole, direction, (near, far)) = match task.free(false)[..] {
            [] => return Ok(None),
            [Parameter::WlfC2] => {
                let pole = (task.held_values()[Parameter::WlfReference]
                    - lowest(Variable::Temperature))
                .max(0.0);
                (Parameter::WlfC2, pole, 1.0, (1.0, 1e4))
            }
            [Parameter::SwingOffset] => {
                let pole = lowest(Variable::Swing);
                (
                    Parameter::SwingOffset,
                    pole,
                    -1.0,
                    (0.005 * pole, 10.0 * pole),
                )
            }
            [first, ..] => {
                return Err(refuse(
                    "the WLF constants and the swing offset cannot be fitted together",
                    format!("hold one of them: {}", fixing(first)),
                ));
            }
        };
        Ok(Some(Self {
            parameter,
            pole,
            direction,
            ln_distances: (f64::ln(near), f64::ln(far)),
        }))
    }

    pub fn value(&self, ln_distance: f64) -> f64 {
        self.pole + self.direction * ln_distance.exp()
    }

    pub fn centre(&self) -> f64 {
        0.5 * (self.ln_distances.0 + self.ln_distances.1)
    }

    pub fn middle(&self) -> f64 {
        self.value(self.centre())
    }
}

/// Completes a fit. `solve` finds the peak with all but the linear and further parameters held.
pub(super) fn fit(
    task: Task,
    tested: &[Conditions],
    counts: (f64, f64),
    solve: impl Fn(&Task, Parameters) -> Fallible<Peak>,
) -> Fallible<Fit> {
    let held = task.held_values();
    let (peak, variances, ridge) = match Curved::of(&task, tested)? {
        None => solve(&task, held).map(|peak| (peak.clone(), peak.variances(), Vec::new()))?,
        Some(curved) => along(&curved, counts.1, |ln_distance| {
            solve(
                &task,
                held.with(curved.parameter, curved.value(ln_distance)),
            )
        })?,
    };
    Ok(Fit {
        task,
        values: peak.values,
        errors: variances
            .into_iter()
            .map(|(parameter, variance)| (parameter, variance.sqrt()))
            .collect(),
        log_likelihood: Some(peak.log_likelihood),
        specimens: counts.0,
        informative: counts.1,
        peak: Some(peak),
        ridge,
    })
}

type Profiled = (
    Peak,
    std::collections::BTreeMap<Parameter, f64>,
    Vec<(f64, Peak)>,
);

fn along(
    curved: &Curved,
    informative: f64,
    solve: impl Fn(f64) -> Fallible<Peak>,
) -> Fallible<Profiled> {
    const STEP: f64 = 1e-3;
    let (low, high) = curved.ln_distances;
    let height = |at: f64| solve(at).map_or(f64::NEG_INFINITY, |peak| peak.log_likelihood);
    let heights: Vec<(f64, f64)> = spaced(low, high, SEARCH_POINTS)
        .map(|at| (at, height(at)))
        .collect();
    let best = (0..SEARCH_POINTS)
        .max_by(|&a, &b| heights[a].1.total_cmp(&heights[b].1))
        .unwrap_or_default();
    solve(heights[best].0)?;
    let flat = || {
        let message = format!(
            "the data show too little curvature to determine `{}`",
            curved.parameter.name()
        );
        if best == 0 && curved.parameter == Parameter::WlfC2 {
            let help =
                "set `fixed.wlf_reference` to the coolest test temperature, or use `arrhenius`";
            return refuse(
                "the data curve more sharply than WLF can about this reference temperature",
                help,
            );
        }
        refuse(
            message,
            format!(
                "test over a wider range, or hold it: {}",
                fixing(curved.parameter)
            ),
        )
    };
    let neighbours = best
        .checked_sub(1)
        .map(|before| heights[before].0)
        .zip(heights.get(best + 1));
    let top = neighbours
        .map(|(before, after)| solve::peak(height, before, after.0))
        .ok_or_else(flat)?;
    let (before, peak, after) = (solve(top - STEP)?, solve(top)?, solve(top + STEP)?);
    let spread =
        STEP * STEP / (2.0 * peak.log_likelihood - before.log_likelihood - after.log_likelihood);
    if !(spread > 0.0 && spread < 1e4) {
        return Err(flat());
    }
    // Each parameter's variance gains what it inherits from moving along the ridge.
    let mut variances = peak.variances();
    variances.insert(curved.parameter, 0.0);
    for (parameter, variance) in &mut variances {
        *variance += ((after.values[*parameter] - before.values[*parameter]) / (2.0 * STEP))
            .powi(2)
            * spread;
    }
    let freedom_share = (1.0 - variances.len() as f64 / informative).max(0.2);
    let reach = 6.0 * (spread / freedom_share).sqrt();
    let peaks = spaced(
        (top - reach).max(low),
        (top + reach).min(high),
        RIDGE_POINTS,
    )
    .filter_map(|at| solve(at).ok());
    let cumulate = |total: &mut f64, point: Peak| {
        *total += (freedom_share * (point.log_likelihood - peak.log_likelihood)).exp();
        Some((*total, point))
    };
    let ridge = peaks.scan(0.0, cumulate).collect();
    Ok((peak, variances, ridge))
}
