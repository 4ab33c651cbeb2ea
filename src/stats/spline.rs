//! A smooth stand-in for a function that is too slow to call often.

use super::{Real, spaced};

/// Catmull–Rom interpolation on even knots; constant beyond them.
pub struct Spline {
    low: f64,
    step: f64,
    /// The knots' values, with one more at each end.
    values: Vec<f64>,
}

impl Spline {
    pub fn through(function: impl Fn(f64) -> f64, low: f64, high: f64, intervals: usize) -> Self {
        let step = (high - low) / intervals as f64;
        let values = spaced(low - step, high + step, intervals + 3)
            .map(function)
            .collect();
        Self { low, step, values }
    }

    pub fn at<R: Real>(&self, x: R) -> R {
        let position = (x - self.low) / self.step;
        let index = position.re() as usize;
        match self.values.get(index..index.saturating_add(4)) {
            _ if position.re() < 0.0 => self.values[1].into(),
            Some(&[a, b, c, d]) => {
                let t = position - index as f64;
                let cubic = t * (3.0 * (b - c) + d - a) + (2.0 * a - 5.0 * b + 4.0 * c - d);
                (cubic * t + (c - a)) * t * 0.5 + b
            }
            _ => self.values[self.values.len() - 2].into(),
        }
    }
}
