//! A smooth stand-in for a function that is too slow to call often.

use super::numeric::{Real, spaced};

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
        if position.re() < 0.0 {
            return self.values[1].into();
        }
        let index = position.re() as usize;
        let Some(&[before, left, right, after]) = self.values.get(index..index.saturating_add(4))
        else {
            return self.values[self.values.len() - 2].into();
        };
        // Twice the coefficients of the cubic in `fraction`.
        let cubic = 3.0 * (left - right) + after - before;
        let quadratic = 2.0 * before - 5.0 * left + 4.0 * right - after;
        let linear = right - before;
        let fraction = position - index as f64;
        ((fraction * cubic + quadratic) * fraction + linear) * fraction * 0.5 + left
    }
}
