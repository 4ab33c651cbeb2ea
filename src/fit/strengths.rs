//! Values measured after exposure.

pub use super::cell::Cell;
use super::censored::Censored;
use super::curve::Curve;
use super::fitted::{Fit, TestResults, TestedCondition};
use super::identify::{self, Results};
use super::profile::{self, Counts};
use super::squares::Squares;
use super::task::Task;
use super::{early, ovens, trend};
use crate::diagnostic::{Code, Fallible, diagnostic};
use crate::physics::acceleration::{Model, Point};
use crate::physics::conditions::Conditions;
use crate::physics::parameters::Parameter;
use crate::stats::censored::{Completed, Sample, complete};
use crate::stats::regression::Start;
use crate::table::records::Measurement;

#[derive(Clone, Debug, PartialEq)]
pub struct StrengthData {
    pub cells: Vec<Cell>,
    /// For diffusion. Otherwise each task names its path.
    pub curve: Option<Curve>,
    /// Set for a property that ageing raises.
    pub is_rising: bool,
}

impl StrengthData {
    /// Sorted, so that the order of the rows changes nothing.
    pub fn new(rows: impl Iterator<Item = Measurement>, curve: Option<Curve>) -> Self {
        let mut rows: Vec<Measurement> = rows.collect();
        for control in rows.iter_mut().filter(|row| row.age <= 0.0) {
            control.conditions = Conditions::default();
        }
        rows.sort_unstable_by(|a, b| {
            a.conditions
                .order(&b.conditions)
                .then(a.age.total_cmp(&b.age))
        });
        let cell = |rows: &[Measurement]| Cell {
            conditions: rows[0].conditions,
            age: rows[0].age,
            measured: Sample::of(rows.iter().map(|row| (row.value, row.is_floor))),
            completed: Completed::default(),
        };
        let runs = rows.chunk_by(|a, b| a.conditions == b.conditions && a.age == b.age);
        let mut cells: Vec<Cell> = runs.map(cell).collect();
        let completed = complete(&cells.iter().map(|cell| &cell.measured).collect::<Vec<_>>());
        for (cell, completed) in cells.iter_mut().zip(completed) {
            cell.completed = completed;
        }
        Self {
            cells,
            curve,
            is_rising: false,
        }
    }

    pub fn controls(&self) -> Option<&Cell> {
        self.cells.iter().find(|cell| !cell.is_aged())
    }

    pub fn aged(&self) -> impl Iterator<Item = &Cell> + Clone {
        self.cells.iter().filter(|cell| cell.is_aged())
    }

    pub fn curve_of(&self, task: &Task) -> Option<Curve> {
        let of_path = if self.is_rising {
            Curve::Rising
        } else {
            Curve::Path
        };
        self.curve.clone().or(task.form.path.map(of_path))
    }

    pub fn is_uptake(&self) -> bool {
        matches!(self.curve, Some(Curve::Uptake(_)))
    }

    /// The cells that are kept.
    pub fn only(&self, keep: impl Fn(&Cell) -> bool) -> Self {
        self.with_cells(
            self.cells
                .iter()
                .filter(|cell| keep(cell))
                .cloned()
                .collect(),
        )
    }

    fn with_cells(&self, cells: Vec<Cell>) -> Self {
        Self {
            cells,
            curve: self.curve.clone(),
            is_rising: self.is_rising,
        }
    }

    /// The reciprocals, which fall where the values rise.
    pub fn mirrored(&self) -> Self {
        let mirror = |cell: &Cell| {
            cell.with_values(cell.values().iter().map(|value| value.recip()).collect())
        };
        Self {
            is_rising: !self.is_rising,
            ..self.with_cells(self.cells.iter().map(mirror).collect())
        }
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

    /// 1 where ageing lowers the values, and −1 where it raises them.
    fn direction_of_loss(&self) -> f64 {
        if self.is_rising { -1.0 } else { 1.0 }
    }

    /// Whether the first age at every condition is significantly worse than the controls.
    pub fn drops_at_once(&self) -> bool {
        early::first_ages_differ(&self.cells, self.direction_of_loss())
    }

    /// Whether it is significantly better, as after a post-cure.
    pub fn gains_at_once(&self) -> bool {
        early::first_ages_differ(&self.cells, -self.direction_of_loss())
    }

    /// The one-sided p-value for the fitted `initial` being worse than the controls.
    pub fn initial_below_controls(&self, fit: &Fit) -> Option<f64> {
        let controls = self.controls().filter(|_| !self.is_uptake())?;
        early::initial_differs(controls, fit, self.direction_of_loss())
    }

    /// The p-value for the values falling with age, over all conditions together.
    pub fn fall_probability(&self) -> f64 {
        trend::fall_probability(&self.cells)
    }

    /// A rising curve starts where that of its reciprocals would.
    fn starts(&self, task: &Task, squares: &Squares<'_>) -> Vec<Start> {
        let Some(path) = task.form.path.filter(|_| self.is_rising) else {
            return squares.starts();
        };
        let mut task = task.clone();
        task.held
            .entry(Parameter::Initial)
            .and_modify(|initial| *initial = initial.recip());
        let mut starts = Squares::new(&self.mirrored().cells, &task, &Curve::Path(path)).starts();
        if let Some(initial) = squares
            .extras
            .iter()
            .position(|extra| *extra == Parameter::Initial)
        {
            starts
                .iter_mut()
                .for_each(|start| start.extras[initial] *= -1.0);
        }
        starts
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
        let counts = Counts {
            specimens: squares.count(),
            informative: self
                .cells
                .iter()
                .map(|cell| cell.measured.exact.len() as f64)
                .sum(),
        };
        let parameters = task.free().count() + squares.extras.len();
        identify::check(&task, &tested, Results::Specimens)?;
        identify::check_count(&task, counts.informative, parameters, Results::Specimens)?;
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
        let starts = self.starts(&task, &squares);
        let censored = Censored::new(&self.cells, &squares);
        profile::fit(task, &tested, counts, |task, held| {
            let design = task.design(&points, held);
            let optimum = design.and_then(|design| squares.climb(&design, &starts));
            let peak = optimum.and_then(|optimum| match &censored {
                Some(censored) => censored.peak(task, &points, held, &optimum),
                None => Some(squares.peak(task, held, optimum)),
            });
            peak.ok_or_else(|| {
                diagnostic!(
                    Code::NoConvergence,
                    "no-peak-for-strengths",
                    form = task.form.label()
                )
            })
        })
    }

    fn lack_of_fit(&self, fit: &Fit) -> Option<f64> {
        let means = self.cells.len() as f64;
        if means <= fit.mean_parameters() {
            return None;
        }
        let squares = Squares::new(&self.cells, &fit.task, &self.curve_of(&fit.task)?);
        let within = squares.within_cells();
        let about_curve = within + squares.between_cells(fit);
        fit.lack_of_fit(
            squares.log_likelihood(within) - squares.log_likelihood(about_curve),
            means,
        )
    }

    fn allow_for_shared_errors(&self, fit: &mut Fit) {
        let probability = self.lack_of_fit(fit);
        ovens::allow_for(&self.cells, probability, fit, |means, task| {
            self.with_cells(means).fit(task).ok()
        });
    }
}
