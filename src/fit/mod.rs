//! Fits the acceleration model to lives or to strengths, and draws from the fit.

mod curve;
mod identify;
pub mod lives;
mod pivot;
mod profile;
pub mod strengths;

use std::collections::BTreeMap;

pub use curve::Curve;
use nalgebra::{DMatrix, DVector};

use crate::diagnostic::{Code, Diagnostic, Fallible};
use crate::physics::acceleration::{Model, Point};
use crate::physics::conditions::Conditions;
use crate::physics::parameters::{Parameter, Parameters};
use crate::physics::path::DegradationPath;
use crate::spec::Distribution;
use crate::stats::life::Family;
use crate::stats::regression::{Design, Optimum};
use crate::text::keyword;

/// A model with its path and its distribution: one candidate.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Form {
    pub model: Model,
    pub path: Option<DegradationPath>,
    pub distribution: Distribution,
}

impl Form {
    pub fn label(&self) -> String {
        let path = self
            .path
            .map_or(String::new(), |path| format!(", {} path", keyword(path)));
        format!(
            "{}{path}, {}",
            self.model.label(),
            keyword(self.distribution)
        )
    }

    pub fn family(&self) -> Family {
        match self.distribution {
            Distribution::Weibull | Distribution::Exponential => Family::SmallestExtremeValue,
            Distribution::Lognormal | Distribution::Normal => Family::Normal,
        }
    }
}

/// What to fit, and what to hold.
#[derive(Clone, Debug)]
pub struct Task {
    pub form: Form,
    pub held: BTreeMap<Parameter, f64>,
    /// Where L is 1 by definition, which takes the intercept's place.
    pub anchor: Option<Conditions>,
}

impl Task {
    fn held_values(&self) -> Parameters {
        self.held
            .iter()
            .fold(Parameters::default(), |values, (parameter, value)| {
                values.with(*parameter, *value)
            })
    }

    /// The free parameters of ln L that it is linear in, or those that it is not.
    fn free(&self, linear: bool) -> Vec<Parameter> {
        let is_implied =
            |parameter: &Parameter| *parameter == Parameter::Intercept && self.anchor.is_some();
        let all = self.form.model.parameters();
        all.filter(|parameter| {
            parameter.is_linear() == linear
                && !self.held.contains_key(parameter)
                && !is_implied(parameter)
        })
        .collect()
    }

    fn completed(&self, values: Parameters) -> Parameters {
        let model = &self.form.model;
        self.anchor.map_or(values, |anchor| {
            model.anchored(values, &model.point(&anchor), 0.0)
        })
    }

    /// ln L at each point as offset + columns · free parameters. A control has no point.
    fn linearised(
        &self,
        points: &[Option<Point>],
        held: Parameters,
    ) -> (DMatrix<f64>, DVector<f64>) {
        let ln_lives = |values: Parameters| {
            let values = self.completed(values);
            let ln_life = |point: &Option<Point>| {
                point.map_or(0.0, |point| self.form.model.ln_life_linear(&point, &values))
            };
            DVector::from_iterator(points.len(), points.iter().map(ln_life))
        };
        let (offset, free) = (ln_lives(held), self.free(true));
        let mut columns = DMatrix::zeros(points.len(), free.len());
        for (at, parameter) in free.iter().enumerate() {
            columns.set_column(at, &(ln_lives(held.with(*parameter, 1.0)) - &offset));
        }
        (columns, offset)
    }

    fn design(&self, points: &[Option<Point>], held: Parameters) -> Option<Design> {
        let (columns, offset) = self.linearised(points, held);
        Design::new(columns, offset)
    }
}

/// The best fit with any curved parameter held.
#[derive(Clone, Debug)]
struct Peak {
    log_likelihood: f64,
    values: Parameters,
    /// The rows of `covariance`, in which the positive parameters are logarithms.
    free: Vec<Parameter>,
    covariance: DMatrix<f64>,
}

fn is_logarithmic(parameter: Parameter) -> bool {
    matches!(
        parameter,
        Parameter::Sigma | Parameter::Shape | Parameter::Initial
    )
}

impl Peak {
    fn new(task: &Task, held: Parameters, extras: &[Parameter], optimum: Optimum) -> Self {
        let free = [&task.free(true), extras].concat();
        let natural = |parameter, estimate: f64| {
            if is_logarithmic(parameter) {
                estimate.exp()
            } else {
                estimate
            }
        };
        let values = free
            .iter()
            .zip(&optimum.estimates)
            .fold(held, |values, (parameter, estimate)| {
                values.with(*parameter, natural(*parameter, *estimate))
            });
        Self {
            log_likelihood: optimum.value,
            values: task.completed(values),
            free,
            covariance: optimum.covariance,
        }
    }

    fn variances(&self) -> BTreeMap<Parameter, f64> {
        let scale = |parameter| {
            if is_logarithmic(parameter) {
                self.values[parameter]
            } else {
                1.0
            }
        };
        self.free
            .iter()
            .enumerate()
            .map(|(at, parameter)| {
                (
                    *parameter,
                    self.covariance[(at, at)] * scale(*parameter).powi(2),
                )
            })
            .collect()
    }
}

#[derive(Clone, Debug)]
pub struct Fit {
    pub task: Task,
    pub values: Parameters,
    /// The standard error of each fitted parameter.
    pub errors: BTreeMap<Parameter, f64>,
    pub log_likelihood: Option<f64>,
    pub specimens: f64,
    /// The specimens that did not run out.
    pub informative: f64,
    peak: Option<Peak>,
    /// With a curved parameter: fits along its profile, each with its cumulative weight.
    ridge: Vec<(f64, Peak)>,
}

impl Fit {
    /// A model whose parameters are all known.
    pub fn declared(task: Task) -> Self {
        let values = task.held_values();
        Self {
            task,
            values,
            errors: BTreeMap::new(),
            log_likelihood: None,
            specimens: 0.0,
            informative: 0.0,
            peak: None,
            ridge: Vec::new(),
        }
    }

    pub fn form(&self) -> Form {
        self.task.form
    }

    pub fn model(&self) -> Model {
        self.task.form.model
    }

    pub fn ln_life(&self, conditions: &Conditions) -> f64 {
        self.model().ln_life_at(conditions, &self.values)
    }

    /// With too few specimens for the correction, it is taken at its largest.
    pub fn aicc(&self) -> Option<f64> {
        let count = self.errors.len() as f64;
        let correction = 2.0 * count * (count + 1.0) / (self.specimens - count - 1.0).max(1.0);
        Some(2.0 * count + correction - 2.0 * self.log_likelihood?)
    }

    /// The degrees of freedom of the scatter.
    pub fn freedom(&self) -> f64 {
        if self.errors.contains_key(&Parameter::Sigma) {
            self.informative - self.mean_parameters()
        } else {
            f64::INFINITY
        }
    }

    /// The fitted parameters that shape the mean.
    fn mean_parameters(&self) -> f64 {
        self.errors
            .keys()
            .filter(|parameter| **parameter != Parameter::Sigma)
            .count() as f64
    }

    /// The p-value for `gain` in log-likelihood from freeing all `means`.
    ///
    /// The likelihood ratio is read as an F statistic, which is exact for normal errors;
    /// χ² would cry wolf in small samples.
    fn lack_of_fit(&self, gain: f64, means: f64) -> Option<f64> {
        let (extra, residual) = (
            (means - self.mean_parameters()).max(1.0),
            self.informative - means,
        );
        if !self.errors.contains_key(&Parameter::Sigma) {
            return Some(crate::stats::tails::chi_squared(2.0 * gain, extra));
        }
        let ratio = (2.0 * gain / self.informative).exp_m1() * residual / extra;
        (residual >= 1.0).then(|| crate::stats::tails::fisher(ratio, extra, residual))
    }
}

/// Test results that a model can be fitted to.
pub trait Evidence {
    /// Each tested condition, with the longest that a specimen spent in it.
    fn tests(&self) -> Vec<(Conditions, f64)>;

    fn fit(&self, task: Task) -> Fallible<Fit>;

    /// The p-value against a free mean for each condition; `None` without replicates and spare conditions.
    fn lack_of_fit(&self, fit: &Fit) -> Option<f64>;
}

fn no_convergence(task: &Task, help: &str) -> Box<Diagnostic> {
    Diagnostic::new(
        Code::NoConvergence,
        format!("these data have no best fit under {}", task.form.label()),
        help,
    )
}
