//! Draws of a fit's parameters, on the scales where their errors are nearest to normal.
//!
//! 1/σ is drawn from the generalised gamma law that matches the likelihood's curvature, with the
//! residual degrees of freedom, and the coefficients over σ are normal given it. For uncensored
//! normal errors these are the exact χ² and t pivots.

use nalgebra::DMatrix;

use super::{Fit, Peak};
use crate::physics::parameters::{Parameter, Parameters};
use crate::stats::draws::{ESTIMATE, Stream};
use crate::stats::normal;

/// A peak with its covariance factored, so that σ is drawn first and the intercept last.
struct Factored<'a> {
    peak: &'a Peak,
    order: Vec<Parameter>,
    root: DMatrix<f64>,
}

impl<'a> Factored<'a> {
    fn new(peak: &'a Peak) -> Self {
        // Only ratios to the initial strength are ever used.
        let mut rows: Vec<usize> = (0..peak.free.len())
            .filter(|at| peak.free[*at] != Parameter::Initial)
            .collect();
        rows.sort_by_key(|at| std::cmp::Reverse(peak.free[*at]));
        let covariance = peak.covariance.select_rows(&rows).select_columns(&rows);
        let size = rows.len();
        // A NaN draw counts as the worst, so a covariance without a root cannot pass.
        let root = covariance
            .cholesky()
            .map_or(DMatrix::from_element(size, size, f64::NAN), |factor| {
                factor.unpack()
            });
        Self {
            peak,
            order: rows.iter().map(|at| peak.free[*at]).collect(),
            root,
        }
    }

    fn has_sigma(&self) -> bool {
        self.order.first() == Some(&Parameter::Sigma)
    }
}

impl Fit {
    /// The estimate, and then one set of parameters for each draw.
    pub fn draws(&self, mut stream: Stream<'_>) -> Box<dyn Iterator<Item = Parameters> + '_> {
        let Some(peak) = self
            .peak
            .as_ref()
            .filter(|_| stream.len() > 1 && !self.errors.is_empty())
        else {
            return Box::new(std::iter::once(self.values));
        };
        let best = Factored::new(peak);
        let precisions = match best.has_sigma() {
            true => {
                let power = (1.0 / (self.informative * best.root[(0, 0)].powi(2))).clamp(0.2, 4.0);
                stream.gamma_ratios(
                    (self.informative - self.mean_parameters()) / power,
                    self.informative / power,
                    power,
                )
            }
            false => vec![1.0; stream.len()],
        };
        // Reversed, so that the intercept, which always matters, gets the lattice.
        let mut normals: Vec<Vec<f64>> = (usize::from(best.has_sigma())..best.order.len())
            .map(|_| stream.normals())
            .collect();
        normals.reverse();
        let ridge: Vec<Factored<'_>> = self
            .ridge
            .iter()
            .map(|point| Factored::new(&point.1))
            .collect();
        let positions = if ridge.is_empty() {
            Vec::new()
        } else {
            stream.normals()
        };
        Box::new((0..stream.len()).map(move |draw| {
            let on_ridge =
                positions
                    .get(draw)
                    .zip(self.ridge.last())
                    .and_then(|(z, (total, _))| {
                        ridge.get(
                            self.ridge
                                .partition_point(|point| point.0 < total * normal::cdf(*z)),
                        )
                    });
            match draw {
                ESTIMATE => self.values,
                _ => self.displaced(on_ridge.unwrap_or(&best), precisions[draw], |axis| {
                    normals[axis][draw]
                }),
            }
        }))
    }

    fn displaced(
        &self,
        from: &Factored<'_>,
        precision: f64,
        normal: impl Fn(usize) -> f64,
    ) -> Parameters {
        let skipped = usize::from(from.has_sigma());
        let score = |axis: usize| {
            axis.checked_sub(skipped)
                .map_or_else(|| (1.0 - precision) / from.root[(0, 0)], &normal)
        };
        let mut values = from.peak.values;
        let mut divisor = precision;
        for (row, &parameter) in from.order.iter().enumerate() {
            let inherited: f64 = (0..row)
                .map(|axis| from.root[(row, axis)] * score(axis))
                .sum();
            let (inherited, own) = (
                inherited / divisor,
                from.root[(row, row)] * score(row) / divisor,
            );
            match (parameter, self.task.form.path) {
                (Parameter::Sigma, _) => values[parameter] /= precision,
                // The log-logistic path is linear in shape and shape · ln L.
                (Parameter::Shape, _) => {
                    let growth = (1.0 + inherited + own).max(0.05);
                    values[parameter] *= growth;
                    divisor *= growth;
                }
                // It is the rate of loss that tests measure: one near zero may be zero, but is not huge.
                (Parameter::Intercept, Some(path)) if !self.model().is_larson_miller() => {
                    let onset = path.onset(values[Parameter::Shape]);
                    values[parameter] += inherited - (1.0 - onset * own).max(1e-9).ln() / onset;
                }
                _ => values[parameter] += inherited + own,
            }
        }
        self.task.completed(values)
    }
}
