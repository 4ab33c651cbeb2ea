//! The likelihood of values measured after exposure: value = initial · r(age/L), with normal or lognormal errors.

use nalgebra::{DVector, Vector3, Vector4};
use num_dual::{Dual2SVec64, DualNum};

use super::cell::Cell;
use super::curve::{Curve, Trace};
use super::fitted::{Fit, Peak, is_logarithmic};
use super::task::Task;
use crate::physics::conditions::Variable;
use crate::physics::parameters::{Parameter, Parameters};
use crate::spec::raw::Distribution;
use crate::stats::regression::{Design, Optimum, Response, Start, Term};
use crate::stats::sample::Summary;
use crate::stats::{Real, normal, solve};
use crate::units::Interval;

/// Beyond this ln u, either way, every curve is level.
const FARTHEST_LN_USED: f64 = 40.0;

/// How a start differs from the plain guess.
struct Variation {
    initial_factor: f64,
    own_factor: f64,
    ln_life_shift: f64,
}

const VARIATIONS: [Variation; 4] = [
    Variation {
        initial_factor: 1.0,
        own_factor: 1.0,
        ln_life_shift: 0.0,
    },
    Variation {
        initial_factor: 1.05,
        own_factor: 0.6,
        ln_life_shift: 1.5,
    },
    Variation {
        initial_factor: 1.3,
        own_factor: 1.5,
        ln_life_shift: -0.5,
    },
    Variation {
        initial_factor: 1.0,
        own_factor: 1.0,
        ln_life_shift: 4.0,
    },
];

/// Least squares, as a likelihood with a provisional σ.
pub(super) struct Squares<'a> {
    cells: &'a [Cell],
    traces: Vec<Trace>,
    pub summaries: Vec<Summary>,
    pub is_lognormal: bool,
    /// The curve's own parameter.
    own: Option<Parameter>,
    /// The free parameters that are no part of ln L, in order.
    pub extras: Vec<Parameter>,
    held: Parameters,
    pub held_sigma: Option<f64>,
    provisional_sigma: f64,
}

impl Response for Squares<'_> {
    fn term(&self, index: usize, at: Vector4<f64>) -> Term {
        let summary = self.summaries[index];
        self.differentiated(index, at, |mean| {
            let miss = mean - summary.mean;
            (miss * miss * summary.count + summary.squares)
                * (-0.5 / self.provisional_sigma.powi(2))
        })
    }
}

impl<'a> Squares<'a> {
    pub fn new(cells: &'a [Cell], task: &Task, curve: &Curve) -> Self {
        let distribution = task.form.distribution;
        let is_lognormal = distribution == Distribution::Lognormal;
        let values = cells.iter().flat_map(Cell::values);
        let highest = values.fold(0.0, |highest, value| value.max(highest));
        let extras = std::iter::once(Parameter::Initial).chain(curve.parameter());
        Self {
            cells,
            traces: cells
                .iter()
                .map(|cell| curve.at(cell.conditions.get(Variable::Humidity)))
                .collect(),
            summaries: cells
                .iter()
                .map(|cell| cell.summary_under(distribution))
                .collect(),
            is_lognormal,
            own: curve.parameter(),
            extras: extras
                .filter(|extra| !task.held.contains_key(extra))
                .collect(),
            held: task.held_values(),
            held_sigma: task.held.get(&Parameter::Sigma).copied(),
            provisional_sigma: 0.05 * if is_lognormal { 1.0 } else { highest },
        }
    }

    /// A function of a cell's mean, with its derivatives in ln L and in the `extras`.
    pub fn differentiated(
        &self,
        index: usize,
        at: Vector4<f64>,
        of_mean: impl Fn(Dual2SVec64<3>) -> Dual2SVec64<3>,
    ) -> Term {
        let function = |at: Vector3<Dual2SVec64<3>>| {
            let value_of = |parameter: Parameter| match self
                .extras
                .iter()
                .position(|extra| *extra == parameter)
            {
                Some(extra) if is_logarithmic(parameter) => at[1 + extra].exp(),
                Some(extra) => at[1 + extra],
                None => self.held[parameter].into(),
            };
            of_mean(self.mean(index, at[0], value_of))
        };
        let (value, gradient, hessian) = num_dual::hessian(function, &at.xyz());
        Term {
            value,
            gradient: gradient.push(0.0),
            hessian: hessian.fixed_resize(0.0),
        }
    }

    /// Of a cell's values, or of their logarithms.
    fn mean<R: Real>(&self, index: usize, ln_life: R, value_of: impl Fn(Parameter) -> R) -> R {
        let cell = &self.cells[index];
        let trace = &self.traces[index];
        let ratio = if cell.is_aged() {
            trace.ratio(
                -ln_life + cell.age.ln(),
                self.own.map_or(0.0.into(), &value_of),
            )
        } else {
            trace.start().into()
        };
        let mean = value_of(Parameter::Initial) * ratio;
        if self.is_lognormal { mean.ln() } else { mean }
    }

    /// The squares of the specimens about their cells' means.
    pub fn within_cells(&self) -> f64 {
        self.summaries.iter().map(|summary| summary.squares).sum()
    }

    /// What the distances of those means from the curve add to them.
    pub fn between_cells(&self, fit: &Fit) -> f64 {
        let of_cell = |(index, summary): (usize, &Summary)| {
            let mean = self.mean(
                index,
                fit.ln_life(&self.cells[index].conditions),
                |parameter| fit.values[parameter],
            );
            summary.count * (mean - summary.mean).powi(2)
        };
        self.summaries.iter().enumerate().map(of_cell).sum()
    }

    pub fn count(&self) -> f64 {
        self.summaries.iter().map(|summary| summary.count).sum()
    }

    pub fn starts(&self) -> Vec<Start> {
        VARIATIONS
            .iter()
            .map(|variation| self.start(variation))
            .collect()
    }

    /// Reads each cell's life off the curve, trusting most those that are halfway along it.
    fn start(&self, variation: &Variation) -> Start {
        let means: Vec<f64> = self.cells.iter().map(|cell| cell.summary().mean).collect();
        let values = self.guessed_extras(&means, variation);
        let own = self.own.map_or(0.0, |own| values[own]);
        let ln_life_and_weight = |(index, cell): (usize, &Cell)| {
            let ratio = |ln_used: f64| self.traces[index].ratio(ln_used, own).max(0.0);
            let first = self.traces[index].start();
            let span = ratio(FARTHEST_LN_USED) - first;
            let progress =
                ((means[index] / values[Parameter::Initial] - first) / span).clamp(0.02, 0.98);
            let miss = |ln_used| ratio(ln_used) - first - progress * span;
            match solve::root(miss, -FARTHEST_LN_USED, FARTHEST_LN_USED, 0.01) {
                Some(ln_used) if cell.is_aged() && progress.is_finite() => (
                    cell.age.ln() - ln_used + variation.ln_life_shift,
                    cell.values().len() as f64 * (progress * (1.0 - progress)).powi(2),
                ),
                _ => (0.0, 0.0),
            }
        };
        let (locations, weights) = self
            .cells
            .iter()
            .enumerate()
            .map(ln_life_and_weight)
            .unzip();
        let on_scale = |&extra: &Parameter| {
            if is_logarithmic(extra) {
                values[extra].ln()
            } else {
                values[extra]
            }
        };
        Start {
            locations: DVector::from_vec(locations),
            weights: DVector::from_vec(weights),
            extras: self.extras.iter().map(on_scale).collect(),
        }
    }

    fn guessed_extras(&self, means: &[f64], variation: &Variation) -> Parameters {
        let means = Interval::of(means.iter().copied()).unwrap_or_default();
        let lost = 1.0 - means.low / means.high;
        let oldest = self.cells.iter().map(|cell| cell.age).fold(0.0, f64::max);
        let own_factor = variation.own_factor;
        let guesses = [
            (Parameter::Initial, means.high * variation.initial_factor),
            (Parameter::Shape, own_factor),
            (
                Parameter::Slope,
                own_factor * lost.max(0.01) / oldest.ln_1p(),
            ),
            (
                Parameter::WetRetention,
                1.0 - (1.2 * own_factor * lost).max(0.01),
            ),
        ];
        let mut values = self.held;
        for (parameter, guess) in guesses {
            if self.extras.contains(&parameter) {
                values[parameter] = guess;
            }
        }
        values
    }

    /// The best of several climbs, unless one that never settled went higher.
    pub fn climb(&self, design: &Design, starts: &[Start]) -> Option<Optimum> {
        let mut best: Option<Optimum> = None;
        let mut highest_unsettled = f64::NEG_INFINITY;
        for start in starts {
            match design.maximise(self, start) {
                Ok(peak)
                    if best
                        .as_ref()
                        .is_none_or(|best| peak.value > best.value + 1e-7) =>
                {
                    best = Some(peak)
                }
                Ok(_) => {}
                Err(no_peak) => highest_unsettled = highest_unsettled.max(no_peak.reached),
            }
        }
        best.filter(|best| highest_unsettled <= best.value + 1e-6 * (1.0 + best.value.abs()))
    }

    /// At the σ that suits the sum of `squares`.
    pub fn log_likelihood(&self, squares: f64) -> f64 {
        let sigma = self.sigma(squares);
        // Without it, the lognormal likelihood could not be compared with the normal one.
        let mut jacobian = 0.0;
        if self.is_lognormal {
            jacobian = self
                .summaries
                .iter()
                .map(|logs| logs.count * logs.mean)
                .sum();
        }
        -self.count() * (sigma.ln() + normal::LN_SQRT_TAU)
            - 0.5 * squares / (sigma * sigma)
            - jacobian
    }

    pub fn squares_at(&self, optimum: &Optimum) -> f64 {
        -2.0 * optimum.value * self.provisional_sigma.powi(2)
    }

    pub fn sigma(&self, squares: f64) -> f64 {
        let fitted = (squares / self.count())
            .sqrt()
            .max(1e-8 * self.provisional_sigma);
        self.held_sigma.unwrap_or(fitted)
    }

    /// Swaps the provisional σ for the real one.
    pub fn peak(&self, task: &Task, held: Parameters, mut optimum: Optimum) -> Peak {
        let squares = self.squares_at(&optimum);
        let sigma = self.sigma(squares);
        let mut extras = self.extras.clone();
        optimum.value = self.log_likelihood(squares);
        optimum.covariance *= (sigma / self.provisional_sigma).powi(2);
        if self.held_sigma.is_none() {
            let last = optimum.estimates.len();
            extras.push(Parameter::Sigma);
            optimum.estimates = optimum.estimates.push(sigma.ln());
            optimum.covariance.resize_mut(last + 1, last + 1, 0.0);
            optimum.covariance[(last, last)] = 0.5 / self.count();
        }
        Peak::new(task, held, &extras, optimum)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::fit::censored::Censored;
    use crate::fit::strengths::StrengthData;
    use crate::physics::conditions::Conditions;
    use crate::physics::diffusion::Outline;
    use crate::physics::path::DegradationPath;
    use crate::table::records::Measurement;
    use crate::testing::{assert_derivatives, seeded};

    proptest! {
        #![proptest_config(seeded(50))]
        #[test]
        fn derivatives_match_finite_differences(ln_life in 4.7..8.0f64, own in 0.05..0.5f64, lognormal: bool) {
            let conditions = Conditions::climate(60.0, Some(80.0));
            let specimen = |(value, is_floor)| Measurement { conditions, age: 100.0, value, is_floor };
            let cells = StrengthData::new([(20.0, false), (21.0, false), (20.5, true)].map(specimen).into_iter(), None).cells;
            let paths = <DegradationPath as strum::VariantArray>::VARIANTS.iter().copied();
            let sheet = Curve::Uptake(Outline::Strip { width: 1.0 });
            let coupon = Curve::Coupon(Outline::Disc { diameter: 8.0 }, None);
            for curve in paths.map(Curve::Path).chain([sheet, coupon, Curve::Rising(DegradationPath::FirstOrder)]) {
                let mut task = Task::of_known(Default::default(), Default::default());
                if lognormal {
                    task.form.distribution = Distribution::Lognormal;
                }
                let squares = Squares::new(&cells, &task, &curve);
                let at = Vector4::new(ln_life, 3.2, own, 0.3);
                assert_derivatives(&squares, at);
                assert_derivatives(&Censored::new(&cells, &squares).unwrap(), at);
            }
        }
    }
}
