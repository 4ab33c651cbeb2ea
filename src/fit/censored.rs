//! The likelihood of values after exposure, where some are only floors because the substrate broke.

use nalgebra::{DVector, Vector4};

use super::cell::Cell;
use super::fitted::Peak;
use super::squares::Squares;
use super::task::{Linearised, Task};
use crate::physics::acceleration::Point;
use crate::physics::parameters::{Parameter, Parameters};
use crate::stats::life::{Family, Lives, Observation};
use crate::stats::regression::{Design, Optimum, Response, Start, Term};

/// The curve of `squares`, with ln σ as one more parameter unless σ is held.
pub(super) struct Censored<'a> {
    squares: &'a Squares<'a>,
    cells: Vec<Vec<Observation>>,
}

impl Response for Censored<'_> {
    fn term(&self, index: usize, at: Vector4<f64>) -> Term {
        let mean = self.squares.differentiated(index, at, |mean| mean);
        let sigma_axis = Vector4::ith(1 + self.squares.extras.len(), 1.0);
        let errors = Lives {
            family: Family::Normal,
            sigma: self.squares.held_sigma,
            cells: vec![&self.cells[index]],
        };
        let own = errors.term(0, Vector4::new(mean.value, at.dot(&sigma_axis), 0.0, 0.0));
        // The chain rule, from the mean and ln σ to the parameters.
        let mixed = mean.gradient * sigma_axis.transpose() * own.hessian[(0, 1)];
        Term {
            value: own.value + self.jacobian_taken_back(index),
            gradient: mean.gradient * own.gradient[0] + sigma_axis * own.gradient[1],
            hessian: mean.gradient * mean.gradient.transpose() * own.hessian[(0, 0)]
                + mean.hessian * own.gradient[0]
                + mixed
                + mixed.transpose()
                + sigma_axis * sigma_axis.transpose() * own.hessian[(1, 1)],
        }
    }
}

impl<'a> Censored<'a> {
    /// `None` where every value is exact.
    pub fn new(cells: &[Cell], squares: &'a Squares<'a>) -> Option<Self> {
        let scale = |value: f64| {
            if squares.is_lognormal {
                value.ln()
            } else {
                value
            }
        };
        let has_floors = cells.iter().any(|cell| !cell.measured.floors.is_empty());
        has_floors.then(|| Self {
            squares,
            cells: cells
                .iter()
                .map(|cell| cell.measured.observations(scale))
                .collect(),
        })
    }

    /// `Lives` takes every value for a logarithm.
    fn jacobian_taken_back(&self, index: usize) -> f64 {
        let exact = self.cells[index]
            .iter()
            .filter(|value| value.is_failure() && !self.squares.is_lognormal);
        exact.map(|value| value.low).sum()
    }

    /// Climbs on from the least-squares fit to the completed values.
    pub fn peak(
        &self,
        task: &Task,
        points: &[Option<Point>],
        held: Parameters,
        near: &Optimum,
    ) -> Option<Peak> {
        let Linearised { columns, offset } = task.linearised(points, held);
        let count = columns.ncols();
        let mut extras = self.squares.extras.clone();
        let mut start = Start {
            locations: &columns * near.estimates.rows(0, count) + &offset,
            weights: DVector::repeat(points.len(), 1.0),
            extras: near.estimates.iter().skip(count).copied().collect(),
        };
        if self.squares.held_sigma.is_none() {
            extras.push(Parameter::Sigma);
            start
                .extras
                .push(self.squares.sigma(self.squares.squares_at(near)).ln());
        }
        let optimum = Design::new(columns, offset)?.maximise(self, &start).ok()?;
        Some(Peak::new(task, held, &extras, optimum))
    }
}
