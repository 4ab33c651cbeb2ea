//! Tests for a change between the controls and the first measurement.
//!
//! A `direction` of 1 asks for values below the controls, and −1 for values above them.

use super::cell::Cell;
use super::fitted::Fit;
use crate::physics::parameters::Parameter;
use crate::policy;
use crate::spec::raw::Distribution;
use crate::stats::sample::{Pooled, Summary};
use crate::stats::tails;

/// Whether the first age at every condition differs significantly.
pub(super) fn first_ages_differ(cells: &[Cell], direction: f64) -> bool {
    let Some(controls) = cells.iter().find(|cell| !cell.is_aged()).map(Cell::summary) else {
        return false;
    };
    let pooled = Pooled::of(cells.iter().map(Cell::summary));
    let differs = |first: Summary| {
        tails::student(direction * pooled.t(controls, first), pooled.freedom)
            < policy::HIGHLY_SIGNIFICANT
    };
    let aged: Vec<&Cell> = cells.iter().filter(|cell| cell.is_aged()).collect();
    let mut runs = aged.chunk_by(|a, b| a.conditions == b.conditions);
    pooled.freedom > 0.0 && runs.all(|run| differs(run[0].summary()))
}

/// The one-sided p-value for the fitted `initial` differing.
pub(super) fn initial_differs(controls: &Cell, fit: &Fit, direction: f64) -> Option<f64> {
    let distribution = fit.form().distribution;
    let controls = controls.summary_under(distribution);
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
        direction * (controls.mean - initial) / variance.sqrt(),
        freedom,
    ))
}
