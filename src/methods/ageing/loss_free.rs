//! Finds the hottest test that showed no loss.

use crate::fit::strengths::{Cell, StrengthData};
use crate::physics::acceleration::Model;
use crate::physics::conditions::{Conditions, Variable};
use crate::policy;
use crate::stats::sample::Line;

pub(super) struct LossFreeTest {
    pub conditions: Conditions,
    pub hours: f64,
    /// Strength against time, controls included.
    pub line: Option<Line>,
    /// Whether a hotter test did show a loss.
    pub is_below_a_loss: bool,
}

impl LossFreeTest {
    /// `None` where the data show enough loss for a fit, or none of them is free of loss.
    pub fn find(data: &StrengthData, model: Option<Model>) -> Option<Self> {
        let line = |cells: &[&Cell]| {
            let with_controls = cells.iter().copied().chain(data.controls());
            let points =
                with_controls.flat_map(|cell| cell.values.iter().map(|value| (cell.age, *value)));
            Line::through(&points.collect::<Vec<_>>())
        };
        let falls =
            |cells: &[&Cell]| line(cells).is_some_and(|line| line.falls() < policy::SIGNIFICANT);
        // Dry or unloaded specimens must not mask the loss of the others.
        let shows_loss = |cells: &Vec<&Cell>| {
            let parts = [Variable::Humidity, Variable::Stress]
                .map(|variable| levels(cells.iter().copied(), variable));
            falls(cells) || parts.iter().flatten().any(|part| falls(part))
        };
        let temperatures = levels(data.aged(), Variable::Temperature);
        let (hottest, cooler) = temperatures.split_last()?;
        if cooler.iter().any(shows_loss) || model.is_some_and(|model| model.stress.is_some()) {
            return None;
        }
        let is_below_a_loss = shows_loss(hottest);
        let loss_free = if is_below_a_loss {
            cooler.last()?
        } else {
            hottest
        };
        let dampest = levels(loss_free.iter().copied(), Variable::Humidity).pop()?;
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
            line: line(&harshest),
            is_below_a_loss,
        })
    }
}

/// Cells in runs of one level of `variable`, lowest first.
fn levels<'a>(cells: impl Iterator<Item = &'a Cell>, variable: Variable) -> Vec<Vec<&'a Cell>> {
    let level = |cell: &Cell| cell.conditions.get(variable).unwrap_or_default();
    let mut sorted: Vec<&Cell> = cells.collect();
    sorted.sort_by(|a, b| level(a).total_cmp(&level(b)));
    let runs = sorted.chunk_by(|a, b| !variable.differs(level(a), level(b)));
    runs.map(<[_]>::to_vec).collect()
}
