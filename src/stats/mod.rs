//! Distributions, the likelihood optimiser and statistical tests. Nothing here knows of adhesives.

pub mod draws;
pub mod life;
pub mod normal;
mod numeric;
pub mod parallel;
pub mod regression;
pub mod sample;
pub mod solve;
pub mod spline;
pub mod tails;

pub use numeric::{Real, ln_sum_exp, spaced};

// BRIDGE: use `Interval::of`.
pub fn range(values: impl IntoIterator<Item = f64>) -> Option<(f64, f64)> {
    let points = values.into_iter().map(|value| (value, value));
    points.reduce(|(low, high), (value, _)| (low.min(value), high.max(value)))
}
