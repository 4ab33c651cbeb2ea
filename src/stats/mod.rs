//! Distributions, the likelihood optimiser and statistical tests. Nothing here knows of adhesives.

pub mod draws;
pub mod life;
pub mod normal;
pub mod parallel;
pub mod regression;
pub mod sample;
pub mod solve;
pub mod spline;
pub mod tails;

/// A real number, with or without derivatives attached.
pub trait Real: num_dual::DualNum<Primitive = f64> + Copy {}

impl<T: num_dual::DualNum<Primitive = f64> + Copy> Real for T {}

// BRIDGE: use `Interval::of`.
pub fn range(values: impl IntoIterator<Item = f64>) -> Option<(f64, f64)> {
    let points = values.into_iter().map(|value| (value, value));
    points.reduce(|(low, high), (value, _)| (low.min(value), high.max(value)))
}

/// `count` evenly spaced values from `low` to `high`.
pub fn spaced(low: f64, high: f64, count: usize) -> impl Iterator<Item = f64> + Clone {
    (0..count).map(move |step| low + (high - low) * step as f64 / (count - 1).max(1) as f64)
}

/// ln Σ exp(term), without overflow.
pub fn ln_sum_exp(terms: impl Iterator<Item = f64>) -> f64 {
    let (mut largest, mut sum) = (f64::NEG_INFINITY, 0.0);
    for term in terms.filter(|term| *term != f64::NEG_INFINITY) {
        if sum == 0.0 {
            (largest, sum) = (term, 1.0);
        } else if term > largest {
            (largest, sum) = (term, 1.0 + sum * (largest - term).exp());
        } else if largest != f64::INFINITY {
            sum += (term - largest).exp();
        }
    }
    if sum == 1.0 {
        largest
    } else {
        largest + sum.ln()
    }
}
