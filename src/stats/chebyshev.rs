//! A smooth function of two variables, replaced by a polynomial that is as good.

use std::f64::consts::PI;

use crate::units::Interval;

/// Tried in turn. Each needs its square of the function's values.
const ORDERS: [usize; 3] = [10, 16, 26];

pub struct Interpolant {
    ranges: [Interval; 2],
    /// For each degree in the first variable, those of the second.
    coefficients: Vec<Vec<f64>>,
}

fn angle(node: usize, order: usize) -> f64 {
    PI * (node as f64 + 0.5) / order as f64
}

/// The coefficients of the polynomial through values at the nodes.
fn transformed(values: &[f64]) -> Vec<f64> {
    let order = values.len();
    let coefficient = |degree: usize| {
        let terms = values
            .iter()
            .enumerate()
            .map(|(node, value)| value * (degree as f64 * angle(node, order)).cos());
        terms.sum::<f64>() * if degree == 0 { 1.0 } else { 2.0 } / order as f64
    };
    (0..order).map(coefficient).collect()
}

impl Interpolant {
    /// `None` unless the last coefficients fall below the `tolerance`, as they do only for a smooth function.
    pub fn of(
        function: impl Fn([f64; 2]) -> f64,
        ranges: [Interval; 2],
        tolerance: f64,
    ) -> Option<Self> {
        ORDERS.into_iter().find_map(|order| {
            let nodes =
                ranges.map(|range| {
                    let count = if range.width() > 0.0 { order } else { 1 };
                    Vec::from_iter((0..count).map(|node| {
                        range.low + 0.5 * range.width() * (1.0 + angle(node, count).cos())
                    }))
                });
            let along_first = |second: &f64| {
                transformed(&Vec::from_iter(
                    nodes[0].iter().map(|first| function([*first, *second])),
                ))
            };
            let columns: Vec<Vec<f64>> = nodes[1].iter().map(along_first).collect();
            let along_second = |degree: usize| {
                transformed(&Vec::from_iter(columns.iter().map(|column| column[degree])))
            };
            let coefficients: Vec<Vec<f64>> = (0..nodes[0].len()).map(along_second).collect();
            let is_settled = coefficients.iter().enumerate().all(|(first, row)| {
                let is_kept = |(second, coefficient): (usize, &f64)| {
                    coefficient.abs()
                        < if first.max(second) + 2 < order {
                            f64::INFINITY
                        } else {
                            tolerance
                        }
                };
                row.iter().enumerate().all(is_kept)
            });
            is_settled.then_some(Self {
                ranges,
                coefficients,
            })
        })
    }

    pub fn at(&self, point: [f64; 2]) -> f64 {
        let [first, second] = [0, 1].map(|axis| polynomials(self.ranges[axis], point[axis]));
        let product = |row: &Vec<f64>| row.iter().zip(&second).map(|(a, b)| a * b).sum::<f64>();
        self.coefficients
            .iter()
            .zip(first)
            .map(|(row, weight)| weight * product(row))
            .sum()
    }
}

/// T_0, T_1 and so on, at the place of `value` in its range.
fn polynomials(range: Interval, value: f64) -> [f64; ORDERS[2]] {
    let x = 2.0 * (value - range.low) / range.width().max(f64::MIN_POSITIVE) - 1.0;
    let mut values = [1.0; ORDERS[2]];
    values[1] = x;
    for degree in 2..values.len() {
        values[degree] = 2.0 * x * values[degree - 1] - values[degree - 2];
    }
    values
}

#[cfg(test)]
mod tests {
    use super::*;

    const RANGES: [Interval; 2] = [
        Interval {
            low: -1.0,
            high: 2.0,
        },
        Interval {
            low: 0.0,
            high: 1.0,
        },
    ];

    #[test]
    fn a_smooth_function_is_reproduced() {
        let function = |[x, y]: [f64; 2]| (x.exp() + (x * y).exp()).ln();
        let interpolant = Interpolant::of(function, RANGES, 1e-11).unwrap();
        for point in [[-1.0, 0.0], [0.3, 0.77], [2.0, 1.0]] {
            assert!((interpolant.at(point) - function(point)).abs() < 1e-10);
        }
    }

    #[test]
    fn a_kink_or_an_infinity_is_refused() {
        assert!(Interpolant::of(|[x, y]| (x - y).abs(), RANGES, 1e-11).is_none());
        assert!(Interpolant::of(|_| f64::NEG_INFINITY, RANGES, 1e-11).is_none());
    }
}
