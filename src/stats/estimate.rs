//! The mean and the deviation of one normal sample, with their draws.

use nalgebra::Vector4;

use super::censored::Sample;
use super::draws::Stream;
use super::life::{Family, Lives};
use super::regression::Response;

/// One draw of a population.
#[derive(Clone, Copy, Debug)]
pub struct Population {
    pub mean: f64,
    pub deviation: f64,
}

#[derive(Clone, Copy, Debug)]
pub struct Estimate {
    pub mean: f64,
    pub deviation: f64,
    /// The degrees of freedom of the deviation.
    pub freedom: f64,
    /// How many exact values would tell the mean as well, given the deviation.
    worth: f64,
    /// How fast the mean grows with the deviation, since the values above the floors do.
    drift: f64,
}

impl Estimate {
    pub fn of_exact(mean: f64, deviation: f64, count: f64) -> Self {
        Self {
            mean,
            deviation,
            freedom: count - 1.0,
            worth: count,
            drift: 0.0,
        }
    }

    /// By maximum likelihood, with σ scaled by √(n/(n − 1)).
    pub fn of(sample: &Sample) -> Self {
        let summary = sample.completed().summary();
        let as_if_exact = Self::of_exact(summary.mean, summary.deviation(), summary.count);
        if sample.floors.is_empty() {
            return as_if_exact;
        }
        let sigma = (summary.squares / summary.count).sqrt();
        let scores = sample.observations(|value| (value - summary.mean) / sigma);
        let likelihood = Lives {
            family: Family::Normal,
            sigma: None,
            cells: vec![&scores],
        };
        // In the mean and in ln σ. For n exact values it is diagonal, with n and 2n.
        let information = -likelihood.term(0, Vector4::zeros()).hessian;
        let worth = information[(0, 0)];
        let drift = -information[(0, 1)] / worth;
        let of_sigma = information[(1, 1)] + drift * information[(0, 1)];
        Self {
            freedom: (of_sigma / 2.0 - 1.0).max(1.0),
            worth,
            drift,
            ..as_if_exact
        }
    }

    /// As if a sample `times` as large had given it.
    pub fn repeated(self, times: f64) -> Self {
        Self {
            freedom: (self.freedom + 1.0) * times - 1.0,
            worth: self.worth * times,
            ..self
        }
    }

    /// By the χ² and t pivots, which are exact without floors.
    pub fn draws(&self, stream: &mut Stream<'_>) -> Vec<Population> {
        let precisions = stream.precisions(self.freedom);
        let draw = |(precision, z): (&f64, f64)| {
            let deviation = self.deviation / precision;
            let centre = self.mean + self.drift * (deviation - self.deviation);
            Population {
                mean: centre + z * deviation / self.worth.sqrt(),
                deviation,
            }
        };
        precisions.iter().zip(stream.normals()).map(draw).collect()
    }
}
