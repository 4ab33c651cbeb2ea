//! Values measured after exposure.

use super::curve::Curve;
use super::fitted::{Fit, TestResults, TestedCondition};
use super::identify::{self, Results};
use super::profile::{self, Counts};
pub use super::squares::Cell;
use super::squares::Squares;
use super::task::Task;
use crate::diagnostic::{Code, Fallible, diagnostic};
use crate::physics::acceleration::{Model, Point};
use crate::physics::conditions::Conditions;
use crate::physics::parameters::Parameter;
use crate::policy;
use crate::spec::raw::Distribution;
use crate::stats::sample::Summary;
use crate::stats::tails;

#[derive(Clone, Debug, PartialEq)]
pub struct StrengthData {
    pub cells: Vec<Cell>,
    /// For diffusion. Otherwise each task names its path.
    pub curve: Option<Curve>,
}

impl StrengthData {
    /// From conditions, ages and values; sorted, so that the order of the rows changes nothing.
    pub fn new(rows: impl Iterator<Item = (Conditions, f64, f64)>, curve: Option<Curve>) -> Self {
        let without_controls_conditions = |(conditions, age, value)| {
            (
                if age > 0.0 {
                    conditions
                } else {
                    Conditions::default()
                },
                age,
                value,
            )
        };
        let mut rows: Vec<_> = rows.map(without_controls_conditions).collect();
        rows.sort_unstable_by(|a, b| {
            a.0.order(&b.0)
                .then(a.1.total_cmp(&b.1))
                .then(a.2.total_cmp(&b.2))
        });
        let cell = |rows: &[(Conditions, f64, f64)]| {
            let (conditions, age, _) = rows[0];
            let values = rows.iter().map(|(_, _, value)| *value).collect();
            Cell {
                conditions,
                age,
                values,
            }
        };
        let runs = rows.chunk_by(|a, b| a.0 == b.0 && a.1 == b.1);
        Self {
            cells: runs.map(cell).collect(),
            curve,
        }
    }

    pub fn controls(&self) -> Option<&Cell> {
        self.cells.iter().find(|cell| !cell.is_aged())
    }

    pub fn aged(&self) -> impl Iterator<Item = &Cell> + Clone {
        self.cells.iter().filter(|cell| cell.is_aged())
    }

    pub fn curve_of(&self, task: &Task) -> Option<Curve> {
        self.curve.clone().or(task.form.path.map(Curve::Path))
    }

    pub fn is_uptake(&self) -> bool {
        matches!(self.curve, Some(Curve::Uptake(_)))
    }

    /// `None` unless some specimens were aged without the load that the model needs to do harm.
    fn with_unharmed_as_controls(&self, model: Model) -> Option<Self> {
        let is_unharmed = |cell: &Cell| model.is_unloaded_and_unharmed(&cell.conditions);
        if !self.aged().any(is_unharmed) {
            return None;
        }
        let mut data = self.clone();
        for cell in data.cells.iter_mut().filter(|cell| is_unharmed(cell)) {
            cell.age = 0.0;
        }
        Some(data)
    }

    pub fn without_controls(&self) -> Self {
        Self {
            cells: self.aged().cloned().collect(),
            curve: self.curve.clone(),
        }
    }

    /// Whether the first age at every condition lies significantly below the controls.
    pub fn drops_at_once(&self) -> bool {
        let Some(controls) = self.controls().map(Cell::summary) else {
            return false;
        };
        let summaries = || self.cells.iter().map(Cell::summary);
        let freedom: f64 = summaries().map(|cell| cell.count - 1.0).sum();
        let variance = summaries().map(|cell| cell.squares).sum::<f64>() / freedom;
        let is_below = |first: Summary| {
            let error = (variance / first.count + variance / controls.count).sqrt();
            tails::student((controls.mean - first.mean) / error, freedom)
                < policy::HIGHLY_SIGNIFICANT
        };
        let aged: Vec<&Cell> = self.aged().collect();
        let mut runs = aged.chunk_by(|a, b| a.conditions == b.conditions);
        freedom > 0.0 && runs.all(|run| is_below(run[0].summary()))
    }

    /// The one-sided p-value for the fitted `initial` lying below the controls.
    pub fn initial_below_controls(&self, fit: &Fit) -> Option<f64> {
        if self.is_uptake() {
            return None;
        }
        let distribution = fit.form().distribution;
        let controls = self.controls()?.summary_under(distribution);
        let mut initial = fit.values[Parameter::Initial];
        let mut error = *fit.errors.get(&Parameter::Initial)?;
        if distribution == Distribution::Lognormal {
            error /= initial;
            initial = initial.ln();
        }
        let own_variance = fit.values[Parameter::Sigma].powi(2) / controls.count;
        let freedom = fit.specimens - fit.mean_parameters();
        // The fit leans on the controls, so their residual varies less than their mean.
        let variance =
            (own_variance - error * error).max(0.05 * own_variance) * fit.specimens / freedom;
        Some(tails::student(
            (controls.mean - initial) / variance.sqrt(),
            freedom,
        ))
    }
}

impl TestResults for StrengthData {
    fn tested(&self) -> Vec<TestedCondition> {
        let aged: Vec<&Cell> = self.aged().collect();
        let runs = aged.chunk_by(|a, b| a.conditions == b.conditions);
        runs.filter_map(<[_]>::last)
            .map(|oldest| TestedCondition {
                conditions: oldest.conditions,
                longest: oldest.age,
                has_results: true,
            })
            .collect()
    }

    fn fit(&self, task: Task) -> Fallible<Fit> {
        if let Some(data) = self.with_unharmed_as_controls(task.form.model) {
            return data.fit(task);
        }
        let tested: Vec<Conditions> = self.tested().iter().map(|test| test.conditions).collect();
        let squares = match self.curve_of(&task) {
            Some(curve) if !tested.is_empty() => Squares::new(&self.cells, &task, &curve),
            _ => return Err(diagnostic!(Code::NotIdentifiable, "only-controls")),
        };
        if squares
            .summaries
            .iter()
            .any(|summary| !summary.mean.is_finite())
        {
            return Err(diagnostic!(Code::NotIdentifiable, "zero-has-no-logarithm"));
        }
        let specimens = squares.count();
        let parameters = task.free().count() + squares.extras.len();
        identify::check(&task, &tested, Results::Specimens)?;
        identify::check_count(&task, specimens, parameters, Results::Specimens)?;
        if self.cells.len() < parameters {
            let count = self.cells.len();
            return Err(diagnostic!(
                Code::NotIdentifiable,
                "too-few-cells",
                count,
                parameters
            ));
        }

        let point = |cell: &Cell| {
            cell.is_aged()
                .then(|| task.form.model.point(&cell.conditions))
        };
        let points: Vec<Option<Point>> = self.cells.iter().map(point).collect();
        let starts = squares.starts();
        let counts = Counts {
            specimens,
            informative: specimens,
        };
        profile::fit(task, &tested, counts, |task, held| {
            let design = task.design(&points, held);
            match design.and_then(|design| squares.climb(&design, &starts)) {
                Some(optimum) => Ok(squares.peak(task, held, optimum)),
                None => Err(diagnostic!(
                    Code::NoConvergence,
                    "no-peak-for-strengths",
                    form = task.form.label()
                )),
            }
        })
    }

    fn lack_of_fit(&self, fit: &Fit) -> Option<f64> {
        let means = self.cells.len() as f64;
        if means <= fit.mean_parameters() {
            return None;
        }
        let squares = Squares::new(&self.cells, &fit.task, &self.curve_of(&fit.task)?);
        let within = squares
            .summaries
            .iter()
            .map(|summary| summary.squares)
            .sum();
        fit.lack_of_fit(squares.log_likelihood(within) - fit.log_likelihood?, means)
    }
}
