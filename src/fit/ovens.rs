//! Specimens that left the oven together share an error, so that a cell may be worth little more than one specimen.

use super::cell::Cell;
use super::fitted::{CellFit, Fit};
use super::task::Task;
use crate::physics::parameters::Parameter;
use crate::policy;
use crate::spec::raw::Distribution;
use crate::stats::sample::Pooled;

/// Rests the draws of `fit` on the cells' means, where its lack of fit has a low `probability`.
pub(super) fn allow_for(
    cells: &[Cell],
    probability: Option<f64>,
    fit: &mut Fit,
    fit_to: impl FnOnce(Vec<Cell>, Task) -> Option<Fit>,
) {
    let distribution = fit.form().distribution;
    let within = Pooled::of(cells.iter().map(|cell| cell.summary_under(distribution)));
    if within.freedom < 1.0 || !probability.is_some_and(|p| p < policy::CELLS_DIFFER) {
        return;
    }
    let as_one_specimen = |cell: &Cell| {
        let mean = cell.summary_under(distribution).mean;
        cell.with_values(vec![if distribution == Distribution::Lognormal {
            mean.exp()
        } else {
            mean
        }])
    };
    let mut task = fit.task.clone();
    task.held.remove(&Parameter::Sigma);
    let inverse_size = cells
        .iter()
        .map(|cell| 1.0 / cell.values().len() as f64)
        .sum::<f64>()
        / cells.len() as f64;
    fit.cells = Some(Box::new(CellFit {
        count: cells.len(),
        fit: fit_to(cells.iter().map(as_one_specimen).collect(), task),
        unseen: Pooled {
            variance: (1.0 - inverse_size) * within.variance,
            ..within
        },
    }));
}
