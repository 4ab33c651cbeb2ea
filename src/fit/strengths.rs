//! Values measured after exposure: value = initial · r(age/L), with normal or lognormal errors.

use nalgebra::{DVector, Vector3};
use num_dual::{Dual2SVec64, DualNum};

use super::curve::{Curve, Trace};
use super::identify::{self, refuse};
use super::{Evidence, Fit, Peak, Task, no_convergence, profile};
use crate::diagnostic::Fallible;
use crate::physics::acceleration::Point;
use crate::physics::conditions::{Conditions, Variable};
use crate::physics::parameters::{Parameter, Parameters};
use crate::spec::Distribution;
use crate::stats::regression::{Design, Optimum, Response, Start, Term};
use crate::stats::sample::Summary;
use crate::stats::{normal, solve, tails};

/// Starts, as multiples of the guessed initial value and own parameter, and shifts of ln L.
const STARTS: [(f64, f64, f64); 4] = [
    (1.0, 1.0, 0.0),
    (1.05, 0.6, 1.5),
    (1.3, 1.5, -0.5),
    (1.0, 1.0, 4.0),
];

/// The specimens of one condition and one age. All controls form one batch without conditions.
#[derive(Clone, Debug, PartialEq)]
pub struct Batch {
    pub conditions: Conditions,
    pub age: f64,
    pub values: Vec<f64>,
}

impl Batch {
    pub fn summary(&self) -> Summary {
        Summary::of(self.values.iter().copied())
    }

    fn on_scale(&self, distribution: Distribution) -> Summary {
        Summary::of(self.values.iter().map(|value| {
            if distribution == Distribution::Lognormal {
                value.ln()
            } else {
                *value
            }
        }))
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct StrengthData {
    pub batches: Vec<Batch>,
    /// For diffusion. Otherwise each task names its path.
    pub curve: Option<Curve>,
}

impl StrengthData {
    /// From conditions, ages and values; sorted, so that the order of the rows changes nothing.
    pub fn new(rows: impl Iterator<Item = (Conditions, f64, f64)>, curve: Option<Curve>) -> Self {
        let mut rows: Vec<_> = rows
            .map(|(conditions, age, value)| (conditions.only(|_| age > 0.0), age, value))
            .collect();
        rows.sort_unstable_by(|a, b| {
            a.0.order(&b.0)
                .then(a.1.total_cmp(&b.1))
                .then(a.2.total_cmp(&b.2))
        });
        let batch = |rows: &[(Conditions, f64, f64)]| Batch {
            conditions: rows[0].0,
            age: rows[0].1,
            values: rows.iter().map(|row| row.2).collect(),
        };
        Self {
            batches: rows
                .chunk_by(|a, b| (a.0, a.1) == (b.0, b.1))
                .map(batch)
                .collect(),
            curve,
        }
    }

    pub fn count(&self) -> f64 {
        self.batches
            .iter()
            .map(|batch| batch.values.len() as f64)
            .sum()
    }

    pub fn controls(&self) -> Option<&Batch> {
        self.batches.iter().find(|batch| batch.age == 0.0)
    }

    pub fn aged(&self) -> impl Iterator<Item = &Batch> + Clone {
        self.batches.iter().filter(|batch| batch.age > 0.0)
    }

    pub fn curve_of(&self, task: &Task) -> Option<Curve> {
        self.curve.clone().or(task.form.path.map(Curve::Path))
    }

    /// The one-sided p-value for the fitted `initial` lying below the controls.
    pub fn initial_below_controls(&self, fit: &Fit) -> Option<f64> {
        let (controls, initial) = (
            self.controls()?.on_scale(fit.form().distribution),
            fit.values[Parameter::Initial],
        );
        let error = fit.errors.get(&Parameter::Initial)?;
        let (initial, error) = if fit.form().distribution == Distribution::Lognormal {
            (initial.ln(), error / initial)
        } else {
            (initial, *error)
        };
        let (own_variance, freedom) = (
            fit.values[Parameter::Sigma].powi(2) / controls.count,
            fit.specimens - fit.mean_parameters(),
        );
        // The fit leans on the controls, so their residual varies less than their mean.
        let variance =
            (own_variance - error * error).max(0.05 * own_variance) * fit.specimens / freedom;
        Some(tails::student(
            (controls.mean - initial) / variance.sqrt(),
            freedom,
        ))
        .filter(|_| !matches!(self.curve, Some(Curve::Uptake(_))))
    }
}

/// Least squares, as a likelihood with a provisional σ.
struct Squares<'a> {
    data: &'a StrengthData,
    traces: Vec<Trace>,
    summaries: Vec<Summary>,
    is_lognormal: bool,
    own: Option<Parameter>,
    /// The further parameters that are free, in order.
    extras: Vec<Parameter>,
    held: Parameters,
    provisional_sigma: f64,
}

impl Response for Squares<'_> {
    fn term(&self, cell: usize, at: Vector3<f64>) -> Term {
        let (age, trace, summary) = (
            self.data.batches[cell].age,
            &self.traces[cell],
            self.summaries[cell],
        );
        let value = |at: Vector3<Dual2SVec64<3>>| {
            let read = |parameter: Parameter| match self
                .extras
                .iter()
                .position(|extra| *extra == parameter)
            {
                Some(index) if super::is_logarithmic(parameter) => at[1 + index].exp(),
                Some(index) => at[1 + index],
                None => self.held[parameter].into(),
            };
            let ratio = if age > 0.0 {
                trace.ratio(-at[0] + age.ln(), self.own.map_or(0.0.into(), read))
            } else {
                trace.start().into()
            };
            let mean = read(Parameter::Initial) * ratio;
            let miss = if self.is_lognormal { mean.ln() } else { mean } - summary.mean;
            (miss * miss * summary.count + summary.squares)
                * (-0.5 / self.provisional_sigma.powi(2))
        };
        let (value, gradient, hessian) = num_dual::hessian(value, &at);
        Term {
            value,
            gradient,
            hessian,
        }
    }
}

impl<'a> Squares<'a> {
    fn new(data: &'a StrengthData, task: &Task, curve: &Curve) -> Self {
        let is_lognormal = task.form.distribution == Distribution::Lognormal;
        let highest = data
            .batches
            .iter()
            .flat_map(|batch| &batch.values)
            .fold(0.0, |highest, value| value.max(highest));
        Self {
            data,
            traces: data
                .batches
                .iter()
                .map(|batch| curve.at(batch.conditions.get(Variable::Humidity)))
                .collect(),
            summaries: data
                .batches
                .iter()
                .map(|batch| batch.on_scale(task.form.distribution))
                .collect(),
            is_lognormal,
            own: curve.parameter(),
            extras: std::iter::once(Parameter::Initial)
                .chain(curve.parameter())
                .filter(|extra| !task.held.contains_key(extra))
                .collect(),
            held: task.held_values(),
            provisional_sigma: 0.05 * if is_lognormal { 1.0 } else { highest },
        }
    }

    /// Reads each batch's life off the curve, trusting most those that are halfway along it.
    fn start(&self, (initial_factor, own_factor, shift): (f64, f64, f64)) -> Start {
        let means: Vec<f64> = self
            .data
            .batches
            .iter()
            .map(|batch| batch.summary().mean)
            .collect();
        let (lowest, highest) = crate::stats::range(means.iter().copied()).unwrap_or_default();
        let (lost, oldest) = (
            1.0 - lowest / highest,
            self.data
                .batches
                .iter()
                .map(|batch| batch.age)
                .fold(0.0, f64::max),
        );
        let guesses = [
            (Parameter::Initial, highest * initial_factor),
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
        let values = guesses
            .iter()
            .filter(|guess| self.extras.contains(&guess.0))
            .fold(self.held, |values, guess| values.with(guess.0, guess.1));
        let own = self.own.map_or(0.0, |own| values[own]);
        let guess = |(cell, batch): (usize, &Batch)| {
            let ratio = |ln_used: f64| self.traces[cell].ratio(ln_used, own);
            let (first, last) = (self.traces[cell].start(), ratio(40.0).max(0.0));
            let progress = ((means[cell] / values[Parameter::Initial] - first) / (last - first))
                .clamp(0.02, 0.98);
            let ln_used = solve::root(
                |ln_used| ratio(ln_used).max(0.0) - first - progress * (last - first),
                -40.0,
                40.0,
                0.01,
            );
            match ln_used.filter(|_| batch.age > 0.0 && progress.is_finite()) {
                Some(ln_used) => (
                    batch.age.ln() - ln_used + shift,
                    batch.values.len() as f64 * (progress * (1.0 - progress)).powi(2),
                ),
                None => (0.0, 0.0),
            }
        };
        let (locations, weights): (Vec<f64>, Vec<f64>) =
            self.data.batches.iter().enumerate().map(guess).unzip();
        let on_scale = |extra: &Parameter| {
            if super::is_logarithmic(*extra) {
                values[*extra].ln()
            } else {
                values[*extra]
            }
        };
        Start {
            locations: DVector::from_vec(locations),
            weights: DVector::from_vec(weights),
            extras: self.extras.iter().map(on_scale).collect(),
        }
    }

    /// The best of several climbs, unless one that never settled went higher.
    fn climb(&self, design: &Design, starts: &[Start]) -> Option<Optimum> {
        let (peaks, slopes): (Vec<_>, Vec<_>) = starts
            .iter()
            .map(|start| design.maximise(self, start))
            .partition(Result::is_ok);
        let best = peaks.into_iter().flatten().reduce(|best, next| {
            if next.value > best.value + 1e-7 {
                next
            } else {
                best
            }
        })?;
        let is_beaten = slopes.iter().any(|slope| {
            slope
                .as_ref()
                .is_err_and(|slope| slope.reached > best.value + 1e-6 * (1.0 + best.value.abs()))
        });
        (!is_beaten).then_some(best)
    }

    fn log_likelihood(&self, squares: f64, sigma: f64) -> f64 {
        let jacobian: f64 = self
            .summaries
            .iter()
            .filter(|_| self.is_lognormal)
            .map(|logs| logs.count * logs.mean)
            .sum();
        -self.data.count() * (sigma.ln() + normal::LN_SQRT_TAU)
            - 0.5 * squares / (sigma * sigma)
            - jacobian
    }

    fn sigma(&self, task: &Task, squares: f64) -> f64 {
        let fitted = || {
            (squares / self.data.count())
                .sqrt()
                .max(1e-8 * self.provisional_sigma)
        };
        task.held
            .get(&Parameter::Sigma)
            .copied()
            .unwrap_or_else(fitted)
    }

    /// Swaps the provisional σ for the real one.
    fn peak(&self, task: &Task, held: Parameters, mut optimum: Optimum) -> Peak {
        let squares = -2.0 * optimum.value * self.provisional_sigma.powi(2);
        let (sigma, mut extras) = (self.sigma(task, squares), self.extras.clone());
        optimum.value = self.log_likelihood(squares, sigma);
        optimum.covariance *= (sigma / self.provisional_sigma).powi(2);
        if !task.held.contains_key(&Parameter::Sigma) {
            let last = optimum.estimates.len();
            extras.push(Parameter::Sigma);
            optimum.estimates = optimum.estimates.push(sigma.ln());
            optimum.covariance.resize_mut(last + 1, last + 1, 0.0);
            optimum.covariance[(last, last)] = 0.5 / self.data.count();
        }
        Peak::new(task, held, &extras, optimum)
    }
}

impl Evidence for StrengthData {
    fn tests(&self) -> Vec<(Conditions, f64)> {
        let aged: Vec<&Batch> = self.aged().collect();
        let oldest = |batches: &[&Batch]| batches.last().map(|batch| (batch.conditions, batch.age));
        aged.chunk_by(|a, b| a.conditions == b.conditions)
            .filter_map(oldest)
            .collect()
    }

    fn fit(&self, task: Task) -> Fallible<Fit> {
        let tested: Vec<Conditions> = self.tests().iter().map(|test| test.0).collect();
        let Some(curve) = self.curve_of(&task).filter(|_| !tested.is_empty()) else {
            return Err(refuse(
                "all specimens are controls",
                "add specimens that were exposed, at three or more ages",
            ));
        };
        let squares = Squares::new(self, &task, &curve);
        if squares
            .summaries
            .iter()
            .any(|summary| !summary.mean.is_finite())
        {
            return Err(refuse(
                "a value of zero has no logarithm",
                "use `distribution = \"normal\"`",
            ));
        }
        identify::check(&task, &tested, "exposed specimens")?;
        identify::check_count(&task, self.count(), squares.extras.len(), "specimens")?;
        let parameters = task.free(true).len() + task.free(false).len() + squares.extras.len();
        if self.batches.len() < parameters {
            let message = format!(
                "{} combinations of condition and age cannot determine {parameters} parameters",
                self.batches.len()
            );
            return Err(refuse(
                message,
                "add unexposed controls at time 0, and specimens of more ages",
            ));
        }
        let points: Vec<Option<Point>> = self
            .batches
            .iter()
            .map(|batch| (batch.age > 0.0).then(|| task.form.model.point(&batch.conditions)))
            .collect();
        let starts = STARTS.map(|variation| squares.start(variation));
        profile::fit(task, &tested, (self.count(), self.count()), |task, held| {
            let help = "the change must be clear under at least two conditions and follow the path; test for longer, \
                        or hold a parameter in `fixed`";
            let optimum = task
                .design(&points, held)
                .and_then(|design| squares.climb(&design, &starts));
            Ok(squares.peak(
                task,
                held,
                optimum.ok_or_else(|| no_convergence(task, help))?,
            ))
        })
    }

    fn lack_of_fit(&self, fit: &Fit) -> Option<f64> {
        let squares = Squares::new(self, &fit.task, &self.curve_of(&fit.task)?);
        let (within, means) = (
            squares
                .summaries
                .iter()
                .map(|summary| summary.squares)
                .sum(),
            self.batches.len() as f64,
        );
        let free = squares.log_likelihood(within, squares.sigma(&fit.task, within));
        fit.lack_of_fit(free - fit.log_likelihood?, means)
            .filter(|_| means > fit.mean_parameters())
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::fit::Form;
    use crate::physics::diffusion::Outline;
    use crate::physics::path::DegradationPath;
    use crate::testing::{assert_derivatives, seeded};

    proptest! {
        #![proptest_config(seeded(50))]

        #[test]
        fn derivatives_match_finite_differences(ln_life in 4.7..8.0f64, own in 0.05..0.5f64, lognormal: bool) {
            let rows = [20.0, 21.0].map(|value| (Conditions::climate(60.0, Some(80.0)), 100.0, value));
            let data = StrengthData::new(rows.into_iter(), None);
            let paths = DegradationPath::AGEING.into_iter().chain([DegradationPath::Logarithmic]).map(Curve::Path);
            let (sheet, coupon) = (Outline::Strip { width: 1.0 }, Outline::Disc { diameter: 8.0 });
            let soaking = [Curve::Uptake(sheet), Curve::Coupon(coupon, None)];
            for curve in paths.chain(soaking) {
                let distribution = if lognormal { Distribution::Lognormal } else { Distribution::Normal };
                let form = Form { model: Default::default(), path: None, distribution };
                let task = Task { form, held: Default::default(), anchor: None };
                assert_derivatives(&Squares::new(&data, &task, &curve), Vector3::new(ln_life, 3.2, own));
            }
        }
    }
}
