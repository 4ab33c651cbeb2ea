//! The result of a fit.

use std::collections::BTreeMap;

use nalgebra::DMatrix;

use super::task::{Form, Task};
use crate::diagnostic::Fallible;
use crate::physics::acceleration::Model;
use crate::physics::conditions::Conditions;
use crate::physics::parameters::{Parameter, Parameters};
use crate::stats::regression::Optimum;
use crate::stats::sample::Pooled;
use crate::stats::tails;

/// Test results that a model can be fitted to.
pub trait TestResults {
    /// Controls aside.
    fn tested(&self) -> Vec<TestedCondition>;

    fn fit(&self, task: Task) -> Fallible<Fit>;

    /// The p-value against a free mean for each condition; `None` without replicates and spare conditions.
    fn lack_of_fit(&self, fit: &Fit) -> Option<f64>;

    /// Widens the draws of `fit`, where the results of one test are not independent.
    fn allow_for_shared_errors(&self, _fit: &mut Fit) {}
}

#[derive(Clone, Copy, Debug)]
pub struct TestedCondition {
    pub conditions: Conditions,
    /// The most hours or cycles that a specimen spent in it.
    pub longest: f64,
    /// False where every specimen ran out.
    pub has_results: bool,
}

/// The best fit with any curved parameter held.
#[derive(Clone, Debug)]
pub(super) struct Peak {
    pub log_likelihood: f64,
    pub values: Parameters,
    /// The rows of `covariance`, in which the positive parameters are logarithms.
    pub free: Vec<Parameter>,
    pub covariance: DMatrix<f64>,
}

/// Whether it must be positive, and so is fitted by its logarithm.
pub(super) fn is_logarithmic(parameter: Parameter) -> bool {
    matches!(
        parameter,
        Parameter::Sigma | Parameter::Shape | Parameter::Initial
    )
}

impl Peak {
    /// `extras` are the fitted parameters that are no part of ln L.
    pub fn new(task: &Task, held: Parameters, extras: &[Parameter], optimum: Optimum) -> Self {
        let free = [&task.free_linear(), extras].concat();
        let mut values = held;
        for (parameter, estimate) in free.iter().zip(&optimum.estimates) {
            values[*parameter] = if is_logarithmic(*parameter) {
                estimate.exp()
            } else {
                *estimate
            };
        }
        Self {
            log_likelihood: optimum.value,
            values: task.completed(values),
            free,
            covariance: optimum.covariance,
        }
    }

    /// On each parameter's own scale, by the delta method.
    pub fn variances(&self) -> BTreeMap<Parameter, f64> {
        let variance = |(index, &parameter): (usize, &Parameter)| {
            let slope = if is_logarithmic(parameter) {
                self.values[parameter]
            } else {
                1.0
            };
            (parameter, self.covariance[(index, index)] * slope.powi(2))
        };
        self.free.iter().enumerate().map(variance).collect()
    }
}

/// One of the fits along a curved parameter's profile.
#[derive(Clone, Debug)]
pub(super) struct RidgePoint {
    pub cumulative_weight: f64,
    pub peak: Peak,
}

/// The same model, fitted to the mean of each condition and age.
#[derive(Clone, Debug)]
pub(super) struct CellFit {
    pub count: usize,
    /// `None` where the means do not determine the model.
    pub fit: Option<Fit>,
    /// The part of the specimens' scatter that their means do not show.
    pub unseen: Pooled,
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
    pub(super) peak: Option<Peak>,
    /// Empty without a curved parameter.
    pub(super) ridge: Vec<RidgePoint>,
    /// Set where the draws rest on the cells, and not on the specimens.
    pub(super) cells: Option<Box<CellFit>>,
}

impl Fit {
    /// A model whose parameters are all known.
    pub fn declared(task: Task) -> Self {
        Self {
            values: task.held_values(),
            task,
            errors: BTreeMap::new(),
            log_likelihood: None,
            specimens: 0.0,
            informative: 0.0,
            peak: None,
            ridge: Vec::new(),
            cells: None,
        }
    }

    /// The curve alone, of a fit that needed a σ but could not tell one.
    pub fn without_scatter(mut self) -> Self {
        self.task.held.remove(&Parameter::Sigma);
        Self {
            values: self.values.with(Parameter::Sigma, 0.0),
            specimens: self.specimens,
            informative: self.informative,
            ..Self::declared(self.task)
        }
    }

    pub fn has_scatter(&self) -> bool {
        self.values[Parameter::Sigma] > 0.0
    }

    /// The number of cells, where the draws rest on them.
    pub fn cells_behind_draws(&self) -> Option<usize> {
        self.cells.as_ref().map(|cells| cells.count)
    }

    /// The fit whose errors the draws follow.
    pub fn behind_draws(&self) -> &Self {
        self.cells
            .as_ref()
            .and_then(|cells| cells.fit.as_ref())
            .unwrap_or(self)
    }

    pub fn form(&self) -> Form {
        self.task.form
    }

    pub fn model(&self) -> Model {
        self.task.form.model
    }

    pub fn is_fitted(&self, parameter: Parameter) -> bool {
        self.errors.contains_key(&parameter)
    }

    pub fn ln_life(&self, conditions: &Conditions) -> f64 {
        self.model().ln_life_at(conditions, &self.values)
    }

    /// Akaike's criterion with the small-sample correction of Hurvich and Tsai (1989).
    ///
    /// With too few specimens for the correction, it is taken at its largest.
    pub fn aicc(&self) -> Option<f64> {
        let parameters = self.errors.len() as f64;
        let spare = (self.specimens - parameters - 1.0).max(1.0);
        let correction = 2.0 * parameters * (parameters + 1.0) / spare;
        Some(2.0 * parameters + correction - 2.0 * self.log_likelihood?)
    }

    /// The degrees of freedom of the scatter that the draws follow.
    pub fn freedom(&self) -> f64 {
        let fit = self.behind_draws();
        if fit.is_fitted(Parameter::Sigma) {
            fit.informative - fit.mean_parameters()
        } else {
            f64::INFINITY
        }
    }

    /// How many fitted parameters shape the mean.
    pub(super) fn mean_parameters(&self) -> f64 {
        (self.errors.len() - usize::from(self.is_fitted(Parameter::Sigma))) as f64
    }

    /// The p-value for `gain` in log-likelihood from freeing all `means`.
    ///
    /// The likelihood ratio is read as an F statistic, which is exact for normal errors;
    /// χ² would cry wolf in small samples.
    pub(super) fn lack_of_fit(&self, gain: f64, means: f64) -> Option<f64> {
        let extra = (means - self.mean_parameters()).max(1.0);
        if !self.is_fitted(Parameter::Sigma) {
            return Some(tails::chi_squared(2.0 * gain, extra));
        }
        let residual = self.informative - means;
        let ratio = (2.0 * gain / self.informative).exp_m1() * residual / extra;
        (residual >= 1.0).then(|| tails::fisher(ratio, extra, residual))
    }
}
