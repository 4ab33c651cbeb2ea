//! The likelihood of censored lives: ln life = location + σ·ε.

use nalgebra::{Matrix3, Vector3};

use super::normal;
use super::regression::{Response, Term};

/// The distribution of ε.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    Normal,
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
        let (near, far) = match self {
            _ if high == f64::INFINITY => return self.ln_survival(low),
            Self::Normal if low == f64::NEG_INFINITY => return normal::ln_cdf(high),
            Self::Normal if low < 0.0 => (normal::ln_cdf(high), normal::ln_cdf(low)),
            _ => (self.ln_survival(low), self.ln_survival(high)),
        };
        near + (-(far - near).exp_m1()).ln()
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
    fn term(&self, cell: usize, at: Vector3<f64>) -> Term {
        let ln_sigma = self.sigma.map_or(at[1], f64::ln);
        let precision = (-ln_sigma).exp();
        // Sums of ℓ, ℓ′, zℓ′, ℓ″, zℓ″ and z²ℓ″, with ′ the derivative in z.
        let mut sums = [0.0; 6];
        let mut exact = 0.0;
        for row in self.cells[cell] {
            let (low, high) = (
                (row.low - at[0]) * precision,
                (row.high - at[0]) * precision,
            );
            let parts = if row.low == row.high {
                exact += row.count;
                let (value, slope, bend) = self.family.ln_density(low);
                [
                    value - ln_sigma - row.low,
                    slope,
                    low * slope,
                    bend,
                    low * bend,
                    low * low * bend,
                ]
            } else {
                censored(self.family, low, high)
            };
            sums.iter_mut()
                .zip(parts)
                .for_each(|(sum, part)| *sum += row.count * part);
        }
        let [value, slope, z_slope, bend, z_bend, zz_bend] = sums;
        let mut hessian = Matrix3::zeros();
        hessian[(0, 0)] = bend * precision * precision;
        hessian[(0, 1)] = (slope + z_bend) * precision;
        hessian[(1, 0)] = hessian[(0, 1)];
        hessian[(1, 1)] = z_slope + zz_bend;
        Term {
            value,
            gradient: Vector3::new(-slope * precision, -z_slope - exact, 0.0),
            hessian,
        }
    }
}

fn censored(family: Family, low: f64, high: f64) -> [f64; 6] {
    if family == Family::SmallestExtremeValue && high == f64::INFINITY {
        let value = -low.exp();
        return [
            value,
            value,
            low * value,
            value,
            low * value,
            low * low * value,
        ];
    }
    let value = family.ln_between(low, high);
    let mut parts = [value, 0.0, 0.0, 0.0, 0.0, 0.0];
    for (z, sign) in [(low, -1.0), (high, 1.0)] {
        let (ln_density, slope, _) = family.ln_density(z);
        let flow = sign * (ln_density - value).exp();
        if z.is_finite() && flow != 0.0 {
            let added = [
                0.0,
                flow,
                z * flow,
                flow * slope,
                z * flow * slope,
                z * z * flow * slope,
            ];
            parts
                .iter_mut()
                .zip(added)
                .for_each(|(part, more)| *part += more);
        }
    }
    let (slope, z_slope) = (parts[1], parts[2]);
    parts[3] -= slope * slope;
    parts[4] -= slope * z_slope;
    parts[5] -= z_slope * z_slope;
    parts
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
                assert_derivatives(&lives, Vector3::new(location, ln_sigma, 0.0));
            }
        }
    }
}
