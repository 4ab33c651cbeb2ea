//! Fits the one parameter that ln L is not linear in, by its profile likelihood.

use std::collections::BTreeMap;

use super::fitted::{Fit, Peak, RidgePoint};
use super::task::Task;
use crate::diagnostic::{Code, Diagnostic, Fallible, diagnostic};
use crate::physics::conditions::{Conditions, Variable};
use crate::physics::parameters::{Parameter, Parameters};

use crate::stats::{solve, spaced};
use crate::units::Interval;

const SEARCH_POINTS: usize = 25;
const RIDGE_POINTS: usize = 41;
/// For the curvature at the peak, in ln distance.
const STEP: f64 = 1e-3;
/// A larger variance of the ln distance marks a plateau.
const FLAT_VARIANCE: f64 = 1e4;

/// The key with its value left open: a number here would be taken for a default.
pub(super) fn blank_line(parameter: Parameter) -> String {
    match parameter.unit() {
        Some(unit) => format!("{} = \"… {unit}\"", parameter.name()),
        None => format!("{} = …", parameter.name()),
    }
}

/// The line of TOML that would hold the parameter.
pub(super) fn fixing(parameter: Parameter) -> String {
    format!("fixed = {{ {} }}", blank_line(parameter))
}

/// A parameter that must keep clear of `pole`, searched by the logarithm of its distance.
pub(super) struct Curved {
    pub parameter: Parameter,
    pole: f64,
    direction: f64,
    ln_distances: Interval,
}

impl Curved {
    pub fn of(task: &Task, tested: &[Conditions]) -> Fallible<Option<Self>> {
        let lowest = |variable| {
            let values = tested
                .iter()
                .filter_map(|conditions| conditions.get(variable));
            values.reduce(f64::min).unwrap_or(1.0)
        };
        let curved: Vec<Parameter> = task
            .free()
            .filter(|parameter| !parameter.is_linear())
            .collect();
        Ok(Some(match curved[..] {
            [] => return Ok(None),
            [parameter @ Parameter::WlfC2] => {
                let reference = task.held_values()[Parameter::WlfReference];
                Self {
                    parameter,
                    pole: (reference - lowest(Variable::Temperature)).max(0.0),
                    direction: 1.0,
                    ln_distances: Interval {
                        low: 1.0,
                        high: 1e4,
                    }
                    .map(f64::ln),
                }
            }
            [parameter @ Parameter::SwingOffset] => {
                let pole = lowest(Variable::Swing);
                Self {
                    parameter,
                    pole,
                    direction: -1.0,
                    ln_distances: Interval {
                        low: 0.005 * pole,
                        high: 10.0 * pole,
                    }
                    .map(f64::ln),
                }
            }
            [first, ..] => {
                return Err(diagnostic!(
                    Code::NotIdentifiable,
                    "two-curved-parameters",
                    fixing = fixing(first)
                ));
            }
        }))
    }

    pub fn value(&self, ln_distance: f64) -> f64 {
        self.pole + self.direction * ln_distance.exp()
    }

    pub fn centre(&self) -> f64 {
        0.5 * (self.ln_distances.low + self.ln_distances.high)
    }

    fn too_flat(&self, is_best_at_pole: bool) -> Box<Diagnostic> {
        if is_best_at_pole && self.parameter == Parameter::WlfC2 {
            return diagnostic!(Code::NotIdentifiable, "sharper-than-wlf");
        }
        diagnostic!(
            Code::NotIdentifiable,
            "too-little-curvature",
            parameter = self.parameter.name(),
            fixing = fixing(self.parameter)
        )
    }
}

#[derive(Clone, Copy)]
pub(super) struct Counts {
    pub specimens: f64,
    /// Those that did not run out.
    pub informative: f64,
}

struct Profiled {
    peak: Peak,
    variances: BTreeMap<Parameter, f64>,
    ridge: Vec<RidgePoint>,
}

/// Completes a fit. `solve` finds the peak with any curved parameter held.
pub(super) fn fit(
    task: Task,
    tested: &[Conditions],
    counts: Counts,
    solve: impl Fn(&Task, Parameters) -> Fallible<Peak>,
) -> Fallible<Fit> {
    let held = task.held_values();
    let Profiled {
        peak,
        variances,
        ridge,
    } = match Curved::of(&task, tested)? {
        None => {
            let peak = solve(&task, held)?;
            Profiled {
                variances: peak.variances(),
                peak,
                ridge: Vec::new(),
            }
        }
        Some(curved) => along(&curved, counts.informative, |ln_distance| {
            solve(
                &task,
                held.with(curved.parameter, curved.value(ln_distance)),
            )
        })?,
    };
    let errors = variances
        .into_iter()
        .map(|(parameter, variance)| (parameter, variance.sqrt()));
    Ok(Fit {
        task,
        values: peak.values,
        errors: errors.collect(),
        log_likelihood: Some(peak.log_likelihood),
        specimens: counts.specimens,
        informative: counts.informative,
        peak: Some(peak),
        ridge,
        cells: None,
    })
}

fn along(
    curved: &Curved,
    informative: f64,
    solve: impl Fn(f64) -> Fallible<Peak>,
) -> Fallible<Profiled> {
    let Interval { low, high } = curved.ln_distances;
    let height =
        |ln_distance| solve(ln_distance).map_or(f64::NEG_INFINITY, |peak| peak.log_likelihood);
    let grid: Vec<f64> = spaced(low, high, SEARCH_POINTS).collect();
    let heights = grid.iter().copied().map(height).enumerate();
    let best = heights
        .max_by(|a, b| a.1.total_cmp(&b.1))
        .map_or(0, |(index, _)| index);
    solve(grid[best])?;
    if best == 0 || best == SEARCH_POINTS - 1 {
        return Err(curved.too_flat(best == 0));
    }
    let top = solve::peak(height, grid[best - 1], grid[best + 1]);

    let before = solve(top - STEP)?;
    let peak = solve(top)?;
    let after = solve(top + STEP)?;
    let variance =
        STEP * STEP / (2.0 * peak.log_likelihood - before.log_likelihood - after.log_likelihood);
    if !(variance > 0.0 && variance < FLAT_VARIANCE) {
        return Err(curved.too_flat(false));
    }
    // Each parameter's variance gains what it inherits from moving along the ridge.
    let mut variances = peak.variances();
    variances.insert(curved.parameter, 0.0);
    for (parameter, own) in &mut variances {
        let slope = (after.values[*parameter] - before.values[*parameter]) / (2.0 * STEP);
        *own += slope.powi(2) * variance;
    }

    // The likelihood is flattened by the degrees of freedom that the fit has used up.
    let freedom_share = (1.0 - variances.len() as f64 / informative).max(0.2);
    let half_width = 6.0 * (variance / freedom_share).sqrt();
    let positions = spaced(
        (top - half_width).max(low),
        (top + half_width).min(high),
        RIDGE_POINTS,
    );
    let mut ridge = Vec::new();
    let mut cumulative_weight = 0.0;
    for point in positions.filter_map(|ln_distance| solve(ln_distance).ok()) {
        cumulative_weight += (freedom_share * (point.log_likelihood - peak.log_likelihood)).exp();
        ridge.push(RidgePoint {
            cumulative_weight,
            peak: point,
        });
    }
    Ok(Profiled {
        peak,
        variances,
        ridge,
    })
}
