//! Tail areas of Student's t, χ² and F. Each is NaN for degrees of freedom outside its domain.

use statrs::function::{beta::checked_beta_reg, gamma::checked_gamma_ur};

use super::solve;

/// P(χ² > value).
pub fn chi_squared(value: f64, freedom: f64) -> f64 {
    if value <= 0.0 {
        return 1.0;
    }
    checked_gamma_ur(freedom / 2.0, value / 2.0).unwrap_or(f64::NAN)
}

/// P(F > value).
pub fn fisher(value: f64, numerator: f64, denominator: f64) -> f64 {
    let share = denominator / (denominator + numerator * value.max(0.0));
    checked_beta_reg(denominator / 2.0, numerator / 2.0, share).unwrap_or(f64::NAN)
}

/// P(t > value). The square of t follows F with one degree of freedom above.
pub fn student(value: f64, freedom: f64) -> f64 {
    let beyond = 0.5 * fisher(value * value, 1.0, freedom);
    if value > 0.0 { beyond } else { 1.0 - beyond }
}

/// The t that is exceeded with probability `tail`, below one half.
pub fn student_quantile(tail: f64, freedom: f64) -> f64 {
    let excess = |ln_t: f64| student(ln_t.exp(), freedom) - tail;
    solve::root(excess, -10.0, 30.0, 1e-10).map_or(f64::NAN, f64::exp)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::assert_close;

    #[test]
    fn tails_match_printed_tables() {
        assert_close(chi_squared(18.307, 10.0), 0.05, 1e-4);
        assert_close(fisher(4.9382, 3.0, 20.0), 0.01, 1e-4);
        assert_close(student_quantile(0.05, 1.0), 6.3138, 1e-4);
        assert_close(student_quantile(0.025, 10.0), 2.2281, 1e-4);
    }
}
