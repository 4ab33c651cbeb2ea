//! The strength that a bond keeps as it takes up water.

use super::diffusion::Outline;
use crate::stats::solve::interpolate;
use crate::stats::spline::Spline;
use crate::stats::{range, spaced};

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
        let (dry, filled) = outline.ln_tau_range();
        let ln_taus = range(cases.iter().map(|case| case.0.ln().clamp(dry, filled)));
        let (Self::Table(_), [first, _, _, ..], Some((low, high)), Some(edges)) =
            (self, cases, ln_taus, range(cases.iter().map(|case| case.1)))
        else {
            return cases.iter().map(exact).collect();
        };
        let (intervals, rows) = (
            ((high - low) / 0.2) as usize + 2,
            ((edges.1 - edges.0) / 0.01) as usize + 2,
        );
        let spline = |edge: f64| {
            Spline::through(
                |ln_tau| self.retention(outline, ln_tau.exp(), edge),
                low,
                high + 1e-6,
                intervals,
            )
        };
        let splines: Vec<Spline> = spaced(edges.0, edges.1, rows).map(spline).collect();
        let interpolated = |&(tau, edge): &(f64, f64)| {
            let position = (edge - edges.0) / (edges.1 - edges.0).max(1e-12) * (rows - 1) as f64;
            let row = (position as usize).min(rows - 2);
            let (below, above) = (splines[row].at(tau.ln()), splines[row + 1].at(tau.ln()));
            below + (position - row as f64) * (above - below)
        };
        std::iter::once(exact(first))
            .chain(cases[1..].iter().map(interpolated))
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::assert_close;

    #[test]
    fn interpolated_draws_agree_with_the_integral() {
        let (table, outline) = (
            WetStrength::Table(vec![(0.0, 1.0), (0.5, 0.9), (1.0, 0.4)]),
            Outline::Rectangle {
                width: 10.0,
                length: 30.0,
            },
        );
        let cases: Vec<(f64, f64)> = (0..40)
            .map(|step| (0.01 * 1.3f64.powi(step), 0.9 - 0.003 * f64::from(step % 7)))
            .collect();
        for (found, (tau, edge)) in table.retentions(outline, &cases).into_iter().zip(&cases) {
            assert_close(found, table.retention(outline, *tau, *edge), 1e-3);
        }
    }
}
