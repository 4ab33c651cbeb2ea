//! The standard normal distribution, exact far into its tails.

use std::f64::consts::{FRAC_1_SQRT_2, SQRT_2};

use statrs::function::erf::erfc_inv;

const FARTHEST_QUANTILE: f64 = 100.0 * SQRT_2;

/// ln √(2π).
pub const LN_SQRT_TAU: f64 = 0.918_938_533_204_672_8;

pub fn ln_density(z: f64) -> f64 {
    -0.5 * z * z - LN_SQRT_TAU
}

pub fn cdf(z: f64) -> f64 {
    0.5 * puruspe::erfc(-z * FRAC_1_SQRT_2)
}

pub fn ln_cdf(z: f64) -> f64 {
    if z < -1.0 {
        // The scaled erfc does not underflow.
        (0.5 * puruspe::erfcx(-z * FRAC_1_SQRT_2)).ln() - 0.5 * z * z
    } else {
        (-cdf(-z)).ln_1p()
    }
}

pub fn quantile(probability: f64) -> f64 {
    // Neither end is infinite, so that products with it stay numbers.
    (-SQRT_2 * erfc_inv(2.0 * probability)).clamp(-FARTHEST_QUANTILE, FARTHEST_QUANTILE)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::assert_close;

    #[test]
    fn tails_match_scipy() {
        assert_close(quantile(1e-5), -4.264890793922825, 1e-12);
        assert_close(quantile(1e-12), -7.034483825301131, 1e-12);
        assert_close(ln_cdf(-40.0), -804.6084420137539, 1e-12);
    }
}
