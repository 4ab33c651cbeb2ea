//! Distributions, the likelihood optimiser and statistical tests. Nothing here knows of adhesives.

pub mod batches;
pub mod censored;
pub mod chebyshev;
pub mod draws;
pub mod estimate;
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
