//! Whether the values fall at all: one likelihood-ratio test over every condition.
//!
//! Without a loss the acceleration has no best value, so a fit would find no peak. The likelihood is
//! therefore searched on a grid of accelerations, on each of which the path is a straight line.

use super::cell::Cell;
use crate::physics::conditions::Variable;
use crate::spec::raw::Distribution;
use crate::stats::sample::Summary;
use crate::stats::tails;
use crate::units::{ICE_POINT, Interval};

/// ln of how many times faster a variable's harshest level is than its mildest.
const LN_ACCELERATIONS: [f64; 9] = [0.0, 1.0, 2.0, 3.0, 4.5, 6.5, 9.0, 12.0, 20.0];
/// A loss begins in proportion to the time, or to its root.
const ONSETS: [f64; 2] = [1.0, 0.5];

/// The p-value against one mean for all. 1 where the values do not vary, and NaN where they are too few.
pub(super) fn fall_probability(cells: &[Cell]) -> f64 {
    let harshnesses: Vec<Vec<f64>> = Variable::ALL
        .into_iter()
        .filter_map(|variable| harshness(cells, variable))
        .collect();
    // A straight line is the zero-order path in the values, and the first-order one in their logarithms.
    let scales = [Distribution::Normal, Distribution::Lognormal].map(|scale| {
        cells
            .iter()
            .map(|cell| cell.summary_under(scale))
            .collect::<Vec<_>>()
    });
    let mut explained: f64 = 0.0;
    for point in 0..LN_ACCELERATIONS.len().pow(harshnesses.len() as u32) {
        let ln_doses = ln_doses(cells, &harshnesses, point);
        for onset in ONSETS {
            let doses: Vec<f64> = ln_doses
                .iter()
                .map(|ln_dose| (onset * ln_dose).exp())
                .collect();
            explained = scales
                .iter()
                .map(|summaries| share_explained_by_a_fall(&doses, summaries))
                .fold(explained, f64::max);
        }
    }
    // Read as an F statistic, since χ² would cry wolf in small samples.
    let parameters = 1.0 + harshnesses.len() as f64;
    let residual = scales[0].iter().map(|cell| cell.count).sum::<f64>() - 1.0 - parameters;
    tails::fisher(
        explained / (1.0 - explained).max(0.0) * residual / parameters,
        parameters,
        residual,
    )
}

/// For each cell, from −1 at the mildest level to 0 at the harshest. `None` for a variable with one level.
fn harshness(cells: &[Cell], variable: Variable) -> Option<Vec<f64>> {
    let range = Interval::of(
        cells
            .iter()
            .filter_map(|cell| cell.conditions.get(variable)),
    )?;
    let scale = |level: f64| {
        if variable == Variable::Temperature {
            -1.0 / (level + ICE_POINT)
        } else {
            level
        }
    };
    let Interval { low, high } = range.map(scale);
    let of_cell = |cell: &Cell| {
        cell.conditions
            .get(variable)
            .map_or(0.0, |level| (scale(level) - high) / (high - low))
    };
    variable
        .differs(range.low, range.high)
        .then(|| cells.iter().map(of_cell).collect())
}

/// Each cell's ln age at the harshest levels. The digits of `point` pick each variable's acceleration.
fn ln_doses(cells: &[Cell], harshnesses: &[Vec<f64>], mut point: usize) -> Vec<f64> {
    let mut ln_doses: Vec<f64> = cells.iter().map(|cell| cell.age.ln()).collect();
    for of_variable in harshnesses {
        let ln_acceleration = LN_ACCELERATIONS[point % LN_ACCELERATIONS.len()];
        point /= LN_ACCELERATIONS.len();
        for (ln_dose, harshness) in ln_doses.iter_mut().zip(of_variable) {
            *ln_dose += ln_acceleration * harshness;
        }
    }
    ln_doses
}

/// R² of the line through all specimens, or 0 unless it falls.
fn share_explained_by_a_fall(doses: &[f64], cells: &[Summary]) -> f64 {
    let total = |of: &dyn Fn(f64, &Summary) -> f64| -> f64 {
        doses
            .iter()
            .zip(cells)
            .map(|(dose, cell)| cell.count * of(*dose, cell))
            .sum()
    };
    let count = total(&|_, _| 1.0);
    let mean_dose = total(&|dose, _| dose) / count;
    let mean = total(&|_, cell| cell.mean) / count;
    let products = total(&|dose, cell| (dose - mean_dose) * (cell.mean - mean));
    let of_doses = total(&|dose, _| (dose - mean_dose).powi(2));
    let of_values = total(&|_, cell| (cell.mean - mean).powi(2) + cell.squares / cell.count);
    // Equal values leave rounding errors, which must not pass for a trend.
    let varies = of_values > 1e-24 * count * mean * mean;
    if products < 0.0 && varies {
        products * products / (of_doses * of_values)
    } else {
        0.0
    }
}
