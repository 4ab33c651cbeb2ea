//! Draws of a fit's parameters, on the scales where their errors are nearest to normal.
//!
//! 1/σ is drawn from the generalised gamma law that matches the likelihood's curvature, with the
//! residual degrees of freedom, and the coefficients over σ are normal given it. For uncensored
//! normal errors these are the exact χ² and t pivots.

use nalgebra::DMatrix;

use super::fitted::{CellFit, Fit, Peak};
use crate::physics::parameters::{Parameter, Parameters};
use crate::stats::draws::{ESTIMATE, Stream};
use crate::stats::normal;

/// Which parameters are drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Drawn {
    /// All but `initial`, which cancels out of a retention.
    Ratios,
    All,
}

/// A peak with its covariance factored, so that σ is drawn first and the intercept last.
struct Factored<'a> {
    peak: &'a Peak,
    order: Vec<Parameter>,
    /// Cholesky's lower triangle.
    root: DMatrix<f64>,
}

impl<'a> Factored<'a> {
    fn new(peak: &'a Peak, drawn: Drawn) -> Self {
        let mut rows: Vec<usize> = (0..peak.free.len())
            .filter(|row| drawn == Drawn::All || peak.free[*row] != Parameter::Initial)
            .collect();
        rows.sort_by_key(|row| std::cmp::Reverse(peak.free[*row]));
        let covariance = peak.covariance.select_rows(&rows).select_columns(&rows);
        let root = match covariance.cholesky() {
            Some(factor) => factor.unpack(),
            // A NaN draw counts as the worst, so a covariance without a root cannot pass.
            None => DMatrix::from_element(rows.len(), rows.len(), f64::NAN),
        };
        let order = rows.iter().map(|row| peak.free[*row]).collect();
        Self { peak, order, root }
    }

    fn has_sigma(&self) -> bool {
        self.order.first() == Some(&Parameter::Sigma)
    }
}

impl Fit {
    /// The estimate, and then one set of parameters for each draw.
    pub fn draws(
        &self,
        mut stream: Stream<'_>,
        drawn: Drawn,
    ) -> Box<dyn Iterator<Item = Parameters> + '_> {
        match &self.cells {
            Some(cells) => self.draws_from_cells(cells, &mut stream, drawn),
            None => self.own_draws(&mut stream, drawn),
        }
    }

    fn draws_from_cells<'a>(
        &'a self,
        cells: &'a CellFit,
        stream: &mut Stream<'_>,
        drawn: Drawn,
    ) -> Box<dyn Iterator<Item = Parameters> + 'a> {
        let estimate = std::iter::once(self.values);
        let Some(of_means) = &cells.fit else {
            // A NaN draw counts as the worst.
            let unknown = self.values.with(Parameter::Intercept, f64::NAN);
            return Box::new(estimate.chain(std::iter::repeat_n(unknown, stream.len() - 1)));
        };
        let draws = of_means
            .own_draws(stream, drawn)
            .zip(stream.precisions(cells.unseen.freedom));
        let of_specimens = |(values, precision): (Parameters, f64)| {
            let sigma = values[Parameter::Sigma].hypot(cells.unseen.variance.sqrt() / precision);
            values.with(
                Parameter::Sigma,
                *self.task.held.get(&Parameter::Sigma).unwrap_or(&sigma),
            )
        };
        Box::new(estimate.chain(draws.skip(1).map(of_specimens)))
    }

    fn own_draws(
        &self,
        stream: &mut Stream<'_>,
        drawn: Drawn,
    ) -> Box<dyn Iterator<Item = Parameters> + '_> {
        let best = match &self.peak {
            Some(peak) if stream.len() > 1 && !self.errors.is_empty() => Factored::new(peak, drawn),
            _ => return Box::new(std::iter::once(self.values)),
        };
        let precisions = if best.has_sigma() {
            // 2 for normal errors, where this is √(χ²/ν).
            let power = (1.0 / (self.informative * best.root[(0, 0)].powi(2))).clamp(0.2, 4.0);
            let freedom = self.informative - self.mean_parameters();
            stream.gamma_ratios(freedom / power, self.informative / power, power)
        } else {
            vec![1.0; stream.len()]
        };
        let coefficients = best.order.len() - usize::from(best.has_sigma());
        let mut normals: Vec<Vec<f64>> = (0..coefficients).map(|_| stream.normals()).collect();
        // So that the intercept, which always matters, gets the lattice.
        normals.reverse();
        let ridge: Vec<Factored<'_>> = self
            .ridge
            .iter()
            .map(|point| Factored::new(&point.peak, drawn))
            .collect();
        let positions = if ridge.is_empty() {
            Vec::new()
        } else {
            stream.normals()
        };
        Box::new((0..stream.len()).map(move |draw| {
            if draw == ESTIMATE {
                return self.values;
            }
            let on_ridge = positions
                .get(draw)
                .and_then(|z| ridge.get(self.ridge_index(*z)));
            self.displaced(on_ridge.unwrap_or(&best), precisions[draw], |axis| {
                normals[axis][draw]
            })
        }))
    }

    /// The point of the ridge at the normal score `z`.
    fn ridge_index(&self, z: f64) -> usize {
        let total = self
            .ridge
            .last()
            .map_or(0.0, |point| point.cumulative_weight);
        let weight = total * normal::cdf(z);
        self.ridge
            .partition_point(|point| point.cumulative_weight < weight)
    }

    fn displaced(
        &self,
        from: &Factored<'_>,
        precision: f64,
        normal: impl Fn(usize) -> f64,
    ) -> Parameters {
        let score = |axis: usize| match axis.checked_sub(usize::from(from.has_sigma())) {
            Some(coefficient) => normal(coefficient),
            None => (1.0 - precision) / from.root[(0, 0)],
        };
        let mut values = from.peak.values;
        let mut divisor = precision;
        for (row, &parameter) in from.order.iter().enumerate() {
            let shifts = (0..row).map(|axis| from.root[(row, axis)] * score(axis));
            let inherited = shifts.sum::<f64>() / divisor;
            let own = from.root[(row, row)] * score(row) / divisor;
            match (parameter, self.task.form.path) {
                (Parameter::Sigma, _) => values[parameter] /= precision,
                (Parameter::Initial, _) => {
                    values[parameter] *= ((inherited + own) * divisor / precision).exp()
                }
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
