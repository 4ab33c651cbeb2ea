//! Summaries and tests of plain samples.

use super::{normal, tails};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Summary {
    pub count: f64,
    pub mean: f64,
    /// The sum of squared deviations from the mean.
    pub squares: f64,
}

impl Summary {
    /// By Welford's (1962) updates, which lose no digits to a large mean.
    pub fn of(values: impl IntoIterator<Item = f64>) -> Self {
        let mut summary = Self::default();
        for value in values {
            let from_old_mean = value - summary.mean;
            summary.count += 1.0;
            summary.mean += from_old_mean / summary.count;
            summary.squares += from_old_mean * (value - summary.mean);
        }
        summary
    }

    /// With n − 1 in the denominator.
    pub fn deviation(&self) -> f64 {
        (self.squares / (self.count - 1.0)).sqrt()
    }
}

/// The scatter within several groups.
#[derive(Clone, Copy, Debug)]
pub struct Pooled {
    pub variance: f64,
    pub freedom: f64,
}

impl Pooled {
    pub fn of(groups: impl Iterator<Item = Summary>) -> Self {
        let add = |(squares, freedom), group: Summary| {
            (squares + group.squares, freedom + group.count - 1.0)
        };
        let (squares, freedom) = groups.fold((0.0, 0.0), add);
        Self {
            variance: squares / freedom,
            freedom,
        }
    }

    /// Student's t for the mean of `higher` lying above that of `lower`.
    pub fn t(&self, higher: Summary, lower: Summary) -> f64 {
        (higher.mean - lower.mean)
            / (self.variance / higher.count + self.variance / lower.count).sqrt()
    }
}

/// The p-value of the Anderson–Darling test of normality, by the formulas in D'Agostino and
/// Stephens, *Goodness-of-Fit Techniques* (1986).
pub fn anderson_darling(sorted: &[f64]) -> f64 {
    let summary = Summary::of(sorted.iter().copied());
    let count = summary.count;
    let deviation = summary.deviation();
    let z = |value: &f64| (value - summary.mean) / deviation;
    let pairs = sorted.iter().zip(sorted.iter().rev()).enumerate();
    let sum: f64 = pairs
        .map(|(rank, (low, high))| {
            (2 * rank + 1) as f64 * (normal::ln_cdf(z(low)) + normal::ln_cdf(-z(high)))
        })
        .sum();
    let statistic = -count - sum / count;
    let small_sample_factor = 1.0 + 0.75 / count + 2.25 / (count * count);
    // The last formula turns upwards again far beyond 10.
    let a = (statistic * small_sample_factor).min(10.0);
    match a {
        ..0.2 => 1.0 - (-13.436 + 101.14 * a - 223.73 * a * a).exp(),
        ..0.34 => 1.0 - (-8.318 + 42.796 * a - 59.938 * a * a).exp(),
        ..0.6 => (0.9177 - 4.279 * a - 1.38 * a * a).exp(),
        _ => (1.2937 - 5.709 * a + 0.0186 * a * a).exp(),
    }
}

/// The index of the value farthest from the mean, and the p-value of its normed residual:
/// Grubbs's two-sided test (NIST/SEMATECH handbook, section 1.3.5.17.1).
pub fn most_extreme(values: &[f64]) -> (usize, f64) {
    let summary = Summary::of(values.iter().copied());
    let distances = values
        .iter()
        .map(|value| (value - summary.mean).abs())
        .enumerate();
    let (index, distance) = distances
        .max_by(|a, b| a.1.total_cmp(&b.1))
        .unwrap_or_default();
    let count = summary.count;
    let residual = distance / summary.deviation();
    // In proportion to the scatter of the other values.
    let remaining_scatter = ((count - 1.0).powi(2) - count * residual * residual).max(1e-12);
    let t = residual * (count * (count - 2.0) / remaining_scatter).sqrt();
    let probability = 2.0 * count * tails::student(t, count - 2.0);
    (index, probability.min(1.0))
}

/// The p-value of a one-way analysis of variance; `None` without two groups and some replicates.
pub fn groups_differ(groups: &[Summary]) -> Option<f64> {
    let total: f64 = groups.iter().map(|group| group.count).sum();
    let mean = groups
        .iter()
        .map(|group| group.count * group.mean)
        .sum::<f64>()
        / total;
    let between: f64 = groups
        .iter()
        .map(|group| group.count * (group.mean - mean).powi(2))
        .sum();
    let within: f64 = groups.iter().map(|group| group.squares).sum();
    let freedom_between = groups.len() as f64 - 1.0;
    let freedom_within = total - groups.len() as f64;
    if freedom_between < 1.0 || freedom_within < 1.0 {
        return None;
    }
    let variance_ratio = between / freedom_between / (within / freedom_within);
    Some(tails::fisher(
        variance_ratio,
        freedom_between,
        freedom_within,
    ))
}

/// A least-squares line.
#[derive(Clone, Copy, Debug)]
pub struct Line {
    pub intercept: f64,
    pub slope: f64,
    pub freedom: f64,
    x: Summary,
    residual_variance: f64,
}

impl Line {
    /// `None` without three points and two values of x.
    pub fn through(points: &[(f64, f64)]) -> Option<Self> {
        let x = Summary::of(points.iter().map(|point| point.0));
        let y = Summary::of(points.iter().map(|point| point.1));
        let products: f64 = points
            .iter()
            .map(|point| (point.0 - x.mean) * (point.1 - y.mean))
            .sum();
        let slope = products / x.squares;
        let freedom = x.count - 2.0;
        // Rounding must not leave a perfect line with a variance of zero or less.
        let residual_variance =
            (y.squares - slope * products).max(1e-24 * y.mean * y.mean) / freedom;
        let intercept = y.mean - slope * x.mean;
        (freedom >= 1.0 && x.squares > 0.0).then_some(Self {
            intercept,
            slope,
            freedom,
            x,
            residual_variance,
        })
    }

    /// The one-sided p-value for a falling line.
    pub fn falls(&self) -> f64 {
        let slope_error = (self.residual_variance / self.x.squares).sqrt();
        tails::student(-self.slope / slope_error, self.freedom)
    }

    /// The height at `x` over that at zero.
    pub fn ratio(&self, x: f64) -> f64 {
        1.0 + self.slope * x / self.intercept
    }

    /// The lower bound, missed with probability `tail`, on the height at `x`.
    pub fn lowest_height(&self, x: f64, tail: f64) -> f64 {
        let leverage = 1.0 / self.x.count + (x - self.x.mean).powi(2) / self.x.squares;
        let error = (self.residual_variance * leverage).sqrt();
        self.intercept + self.slope * x - tails::student_quantile(tail, self.freedom) * error
    }

    /// The lower bound, missed with probability `tail`, on the height at `x` over that at zero.
    /// Its standard error is by the delta method.
    pub fn lowest_ratio(&self, x: f64, tail: f64) -> f64 {
        let change = self.slope * x / self.intercept;
        let slope_sensitivity = x + change * self.x.mean;
        let from_mean = change * change / self.x.count;
        let from_slope = slope_sensitivity * slope_sensitivity / self.x.squares;
        let error =
            (self.residual_variance * (from_mean + from_slope)).sqrt() / self.intercept.abs();
        1.0 + change - tails::student_quantile(tail, self.freedom) * error
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::assert_close;

    #[test]
    fn normed_residual_matches_the_nist_handbook() {
        // Section 1.3.5.17.1: G = 2.4687, far beyond the critical value.
        let values = [
            199.31, 199.53, 200.19, 200.82, 201.92, 201.95, 202.18, 245.57,
        ];
        let (index, probability) = most_extreme(&values);
        assert_eq!(index, 7);
        assert!(probability < 1e-5);
    }

    #[test]
    fn analysis_of_variance_matches_the_nist_handbook() {
        // Section 7.4.3.3: F = 9.59 on 2 and 12 degrees of freedom.
        let groups = [
            [6.9, 5.4, 5.8, 4.6, 4.0],
            [8.3, 6.8, 7.8, 9.2, 6.5],
            [8.0, 10.5, 8.1, 6.9, 9.3],
        ];
        assert_close(
            groups_differ(&groups.map(Summary::of)).unwrap(),
            0.00325,
            2e-3,
        );
    }
}
