//! The likelihood of censored lives: ln life = location + σ·ε.
//!
//! See Meeker and Escobar, *Statistical Methods for Reliability Data*, chapters 8 and 17.

use nalgebra::{Matrix4, Vector4};

use super::normal;
use super::regression::{Response, Term};

/// Below this, threads cost more than they save.
pub const ROWS_WORTH_SHARING: usize = 20_000;

/// The distribution of ε.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    /// Of lognormal lives.
    Normal,
    /// Of Weibull lives, whose shape is 1/σ.
    SmallestExtremeValue,
}

impl Family {
    pub fn quantile(self, probability: f64) -> f64 {
        match self {
            Self::Normal => normal::quantile(probability),
            Self::SmallestExtremeValue => (-(-probability).ln_1p()).ln(),
        }
    }

    pub fn ln_survival(self, z: f64) -> f64 {
        match self {
            Self::Normal => normal::ln_cdf(-z),
            Self::SmallestExtremeValue => -z.exp(),
        }
    }

    /// The log-density and its first two derivatives.
    fn ln_density(self, z: f64) -> (f64, f64, f64) {
        match self {
            Self::Normal => (normal::ln_density(z), -z, -1.0),
            Self::SmallestExtremeValue => {
                let hazard = z.exp();
                (z - hazard, 1.0 - hazard, -hazard)
            }
        }
    }

    /// ln P(low < ε ≤ high), from whichever tail keeps its digits.
    fn ln_between(self, low: f64, high: f64) -> f64 {
        if high == f64::INFINITY {
            return self.ln_survival(low);
        }
        let (ln_larger_tail, ln_smaller_tail) = match self {
            Self::Normal if low == f64::NEG_INFINITY => return normal::ln_cdf(high),
            Self::Normal if low < 0.0 => (normal::ln_cdf(high), normal::ln_cdf(low)),
            Self::Normal | Self::SmallestExtremeValue => {
                (self.ln_survival(low), self.ln_survival(high))
            }
        };
        ln_larger_tail + (-(ln_smaller_tail - ln_larger_tail).exp_m1()).ln()
    }
}

/// `count` units whose log-life lies between two limits: equal if exact, infinite if open.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Observation {
    pub low: f64,
    pub high: f64,
    pub count: f64,
}

impl Observation {
    pub fn is_failure(&self) -> bool {
        self.high.is_finite()
    }

    /// One log-life that stands for the interval.
    pub fn typical(&self) -> f64 {
        match (self.low.is_finite(), self.high.is_finite()) {
            (true, true) => 0.5 * (self.low + self.high),
            (true, false) => self.low,
            _ => self.high,
        }
    }
}

/// The further parameter is ln σ, unless σ is fixed.
pub struct Lives<'a> {
    pub family: Family,
    pub sigma: Option<f64>,
    pub cells: Vec<&'a [Observation]>,
}

impl Response for Lives<'_> {
    fn is_large(&self) -> bool {
        self.cells.iter().map(|cell| cell.len()).sum::<usize>() > ROWS_WORTH_SHARING
    }

    fn term(&self, cell: usize, at: Vector4<f64>) -> Term {
        let ln_sigma = self.sigma.map_or(at[1], f64::ln);
        let precision = (-ln_sigma).exp();
        let location = at[0];
        let mut total = Derivatives::default();
        let mut exact_lives = 0.0;
        for row in self.cells[cell] {
            let z_low = (row.low - location) * precision;
            let of_row = if row.low == row.high {
                exact_lives += row.count;
                let (ln_density, slope, bend) = self.family.ln_density(z_low);
                // The density is that of the life itself, not of z.
                Derivatives::at(z_low, ln_density - ln_sigma - row.low, slope, bend)
            } else {
                censored(self.family, z_low, (row.high - location) * precision)
            };
            total.add(&of_row, row.count);
        }
        let mut hessian = Matrix4::zeros();
        hessian[(0, 0)] = total.bend * precision * precision;
        hessian[(0, 1)] = (total.slope + total.z_bend) * precision;
        hessian[(1, 0)] = hessian[(0, 1)];
        hessian[(1, 1)] = total.z_slope + total.zz_bend;
        Term {
            value: total.value,
            gradient: Vector4::new(
                -total.slope * precision,
                -total.z_slope - exact_lives,
                0.0,
                0.0,
            ),
            hessian,
        }
    }
}

/// ℓ, ℓ′, zℓ′, ℓ″, zℓ″ and z²ℓ″, with ′ the derivative in z: all that the chain rule needs for
/// the derivatives in the location and in ln σ.
#[derive(Clone, Copy, Default)]
struct Derivatives {
    value: f64,
    slope: f64,
    z_slope: f64,
    bend: f64,
    z_bend: f64,
    zz_bend: f64,
}

impl Derivatives {
    fn at(z: f64, value: f64, slope: f64, bend: f64) -> Self {
        Self {
            value,
            slope,
            z_slope: z * slope,
            bend,
            z_bend: z * bend,
            zz_bend: z * z * bend,
        }
    }

    fn add(&mut self, other: &Self, count: f64) {
        self.value += count * other.value;
        self.slope += count * other.slope;
        self.z_slope += count * other.z_slope;
        self.bend += count * other.bend;
        self.z_bend += count * other.z_bend;
        self.zz_bend += count * other.zz_bend;
    }
}

/// For ℓ = ln P, with P the probability of an ε between `low` and `high`.
fn censored(family: Family, low: f64, high: f64) -> Derivatives {
    if family == Family::SmallestExtremeValue && high == f64::INFINITY {
        // ℓ = −exp(z) is its own derivative.
        let value = -low.exp();
        return Derivatives::at(low, value, value, value);
    }
    let mut total = Derivatives {
        value: family.ln_between(low, high),
        ..Derivatives::default()
    };
    for (z, sign) in [(low, -1.0), (high, 1.0)] {
        let (ln_density, density_slope, _) = family.ln_density(z);
        // This end's part of P′/P.
        let slope = sign * (ln_density - total.value).exp();
        if z.is_finite() && slope != 0.0 {
            total.slope += slope;
            total.z_slope += z * slope;
            total.bend += slope * density_slope;
            total.z_bend += z * slope * density_slope;
            total.zz_bend += z * z * slope * density_slope;
        }
    }
    // ℓ″ = P″/P − (P′/P)².
    total.bend -= total.slope * total.slope;
    total.z_bend -= total.slope * total.z_slope;
    total.zz_bend -= total.z_slope * total.z_slope;
    total
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::{assert_derivatives, seeded};

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn derivatives_match_finite_differences(
            location in -2.0..2.0f64, ln_sigma in -0.5..1.0f64, width in 0.05..3.0f64, weibull: bool,
        ) {
            let open = f64::INFINITY;
            for (low, high) in [(0.3, 0.3), (0.3, open), (-open, 0.3), (-0.5, width - 0.5)] {
                let family = if weibull { Family::SmallestExtremeValue } else { Family::Normal };
                let rows = [Observation { low, high, count: 3.0 }];
                let lives = Lives { family, sigma: None, cells: vec![&rows] };
                assert_derivatives(&lives, Vector4::new(location, ln_sigma, 0.0, 0.0));
            }
        }
    }
}
