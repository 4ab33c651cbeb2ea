//! The strength that a bond keeps as it takes up water.

use super::diffusion::Outline;
use crate::stats::solve::interpolate;
use crate::stats::spaced;
use crate::stats::spline::Spline;
use crate::units::Interval;

/// The greatest steps of the grid on which draws are interpolated.
const LN_TAU_STEP: f64 = 0.2;
const CONCENTRATION_STEP: f64 = 0.01;
/// With fewer cases, integrating each is less work than the grid.
const LEAST_CASES_TO_INTERPOLATE: usize = 3;

/// Retention against concentration, where 1 is saturation at 100 % RH.
#[derive(Clone, Debug, PartialEq)]
pub enum WetStrength {
    /// A straight line from 1 when dry to this when saturated.
    Linear(f64),
    /// Sorted points from concentration 0 to 1.
    Table(Vec<(f64, f64)>),
}

impl WetStrength {
    pub fn at(&self, concentration: f64) -> f64 {
        match self {
            Self::Linear(saturated) => 1.0 - (1.0 - saturated) * concentration,
            Self::Table(points) => interpolate(points, concentration),
        }
    }

    /// The mean over the bond after Σ D·t = `tau` mm², with `edge` the concentration at its edge.
    pub fn retention(&self, outline: Outline, tau: f64, edge: f64) -> f64 {
        match self {
            Self::Linear(_) => self.at(edge * outline.saturation(tau)),
            Self::Table(_) => outline.mean_of(tau, |concentration| self.at(edge * concentration)),
        }
    }

    /// The retention for each pair of τ and edge concentration; the first is exact.
    ///
    /// Integrating a table for thousands of draws is slow, so those are interpolated.
    pub fn retentions(&self, outline: Outline, cases: &[(f64, f64)]) -> Vec<f64> {
        let exact = |&(tau, edge): &(f64, f64)| self.retention(outline, tau, edge);
        let Some(grid) = self.grid_over(outline, cases) else {
            return cases.iter().map(exact).collect();
        };
        let (estimate, draws) = cases.split_at(1);
        let interpolated = draws.iter().map(|&(tau, edge)| grid.at(tau, edge));
        estimate.iter().map(exact).chain(interpolated).collect()
    }

    /// `None` where a grid would save no work.
    fn grid_over(&self, outline: Outline, cases: &[(f64, f64)]) -> Option<RetentionGrid> {
        if matches!(self, Self::Linear(_)) || cases.len() < LEAST_CASES_TO_INTERPOLATE {
            return None;
        }
        let filling = outline.ln_tau_range();
        let ln_taus = Interval::of(
            cases
                .iter()
                .map(|(tau, _)| tau.ln().clamp(filling.low, filling.high)),
        )?;
        let edges = Interval::of(cases.iter().map(|&(_, edge)| edge))?;
        let intervals = (ln_taus.width() / LN_TAU_STEP) as usize + 2;
        let rows = (edges.width() / CONCENTRATION_STEP) as usize + 2;
        // A spline needs some width, even where all cases have one τ.
        let last_ln_tau = ln_taus.high + 1e-6;
        let row = |edge: f64| {
            let retention = |ln_tau: f64| self.retention(outline, ln_tau.exp(), edge);
            Spline::through(retention, ln_taus.low, last_ln_tau, intervals)
        };
        Some(RetentionGrid {
            edges,
            rows: spaced(edges.low, edges.high, rows).map(row).collect(),
        })
    }
}

/// Splines over ln τ for evenly spaced edge concentrations, with straight lines between them.
struct RetentionGrid {
    edges: Interval,
    /// At least two.
    rows: Vec<Spline>,
}

impl RetentionGrid {
    fn at(&self, tau: f64, edge: f64) -> f64 {
        let gaps = self.rows.len() - 1;
        let position = (edge - self.edges.low) / self.edges.width().max(1e-12) * gaps as f64;
        let row = (position as usize).min(gaps - 1);
        let below = self.rows[row].at(tau.ln());
        let above = self.rows[row + 1].at(tau.ln());
        below + (position - row as f64) * (above - below)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::assert_close;

    #[test]
    fn interpolated_draws_agree_with_the_integral() {
        let table = WetStrength::Table(vec![(0.0, 1.0), (0.5, 0.9), (1.0, 0.4)]);
        let outline = Outline::Rectangle {
            width: 10.0,
            length: 30.0,
        };
        let cases: Vec<(f64, f64)> = (0..40)
            .map(|step| (0.01 * 1.3f64.powi(step), 0.9 - 0.003 * f64::from(step % 7)))
            .collect();
        for (found, (tau, edge)) in table.retentions(outline, &cases).into_iter().zip(&cases) {
            assert_close(found, table.retention(outline, *tau, *edge), 1e-3);
        }
    }
}
