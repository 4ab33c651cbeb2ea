//! Finds the hottest test that showed no loss.

use crate::fit::strengths::{Cell, StrengthData};
use crate::physics::conditions::{Conditions, Variable};
use crate::policy;
use crate::stats::sample::Line;

pub struct LossFreeTest {
    pub conditions: Conditions,
    pub hours: f64,
    /// Strength against time, controls included.
    pub line: Option<Line>,
    /// The same without them.
    pub line_of_aged: Option<Line>,
    /// Whether a hotter test did show a loss.
    pub is_below_a_loss: bool,
}

impl LossFreeTest {
    /// For data without a joint trend, in which every temperature counts as loss-free.
    pub fn hottest(data: &StrengthData) -> Option<Self> {
        Self::among(
            levels(data.aged(), Variable::Temperature).last()?,
            data,
            false,
        )
    }

    /// `None` where the data show enough loss for a fit, or none of them is free of loss.
    pub fn beside_a_trend(data: &StrengthData) -> Option<Self> {
        let falls = |cells: &[&Cell]| {
            line(cells.iter().copied().chain(data.controls()))
                .is_some_and(|line| line.falls() < policy::SIGNIFICANT)
        };
        // Dry or unloaded specimens must not mask the loss of the others.
        let shows_loss = |cells: &Vec<&Cell>| {
            let parts = [Variable::Humidity, Variable::Stress]
                .map(|variable| levels(cells.iter().copied(), variable));
            falls(cells) || parts.iter().flatten().any(|part| falls(part))
        };
        let temperatures = levels(data.aged(), Variable::Temperature);
        let (hottest, cooler) = temperatures.split_last()?;
        if cooler.iter().any(shows_loss) {
            return None;
        }
        let is_below_a_loss = shows_loss(hottest);
        Self::among(
            if is_below_a_loss {
                cooler.last()?
            } else {
                hottest
            },
            data,
            is_below_a_loss,
        )
    }

    /// The harshest of the `cells`, which share a temperature.
    fn among(cells: &[&Cell], data: &StrengthData, is_below_a_loss: bool) -> Option<Self> {
        let dampest = levels(cells.iter().copied(), Variable::Humidity).pop()?;
        let harshest = levels(dampest.into_iter(), Variable::Stress).pop()?;
        let mildest = |variable| {
            harshest
                .iter()
                .filter_map(|cell| cell.conditions.get(variable))
                .reduce(f64::min)
        };
        Some(Self {
            conditions: Conditions::from_fn(mildest),
            hours: harshest.iter().map(|cell| cell.age).fold(0.0, f64::max),
            line: line(harshest.iter().copied().chain(data.controls())),
            line_of_aged: line(harshest.iter().copied()),
            is_below_a_loss,
        })
    }

    pub fn is_as_harsh_as(&self, cell: &Cell) -> bool {
        Variable::ALL.into_iter().all(|variable| {
            let levels = self
                .conditions
                .get(variable)
                .zip(cell.conditions.get(variable));
            levels.is_none_or(|(own, other)| !variable.differs(own, other))
        })
    }

    /// The lower bound on what a `line` keeps until the end of the test.
    pub fn lowest_ratio(&self, line: Option<Line>) -> f64 {
        line.map_or(0.0, |line| {
            line.lowest_ratio(self.hours, policy::SIGNIFICANT)
        })
        .max(0.0)
    }
}

fn line<'a>(cells: impl Iterator<Item = &'a Cell>) -> Option<Line> {
    let points = cells.flat_map(|cell| cell.values().iter().map(|value| (cell.age, *value)));
    Line::through(&points.collect::<Vec<_>>())
}

/// Cells in runs of one level of `variable`, lowest first.
fn levels<'a>(cells: impl Iterator<Item = &'a Cell>, variable: Variable) -> Vec<Vec<&'a Cell>> {
    let level = |cell: &Cell| cell.conditions.get(variable).unwrap_or_default();
    let mut sorted: Vec<&Cell> = cells.collect();
    sorted.sort_by(|a, b| level(a).total_cmp(&level(b)));
    let runs = sorted.chunk_by(|a, b| !variable.differs(level(a), level(b)));
    runs.map(<[_]>::to_vec).collect()
}
