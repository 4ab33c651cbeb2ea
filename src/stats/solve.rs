//! One-dimensional searches.

use roots::Convergency;

struct Width(f64);

impl Convergency<f64> for Width {
    fn is_root_found(&mut self, value: f64) -> bool {
        value == 0.0
    }

    fn is_converged(&mut self, left: f64, right: f64) -> bool {
        (left - right).abs() < self.0
    }

    fn is_iteration_limit_reached(&mut self, iteration: usize) -> bool {
        iteration > 300
    }
}

/// A zero of `function`, if its sign differs at `low` and `high`.
pub fn root(function: impl FnMut(f64) -> f64, low: f64, high: f64, width: f64) -> Option<f64> {
    roots::find_root_brent(low, high, function, &mut Width(width)).ok()
}

/// Where a falling function crosses zero.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Crossing {
    At(f64),
    /// It is negative even at the low end of the search.
    BelowRange,
    /// It is not negative even at the high end.
    AboveRange,
}

/// Searches outwards from `start`, so that the crossing nearest to it is found.
pub fn falling_root(
    mut function: impl FnMut(f64) -> f64,
    start: f64,
    (low, high): (f64, f64),
    width: f64,
) -> Crossing {
    let rising = function(start) >= 0.0;
    let (mut near, mut stride) = (start, if rising { 0.5 } else { -0.5 });
    loop {
        let far = (near + stride).clamp(low, high);
        if (function(far) >= 0.0) != rising {
            return Crossing::At(root(function, near, far, width).unwrap_or(near.min(far)));
        }
        if !(far > low && far < high) {
            return if rising {
                Crossing::AboveRange
            } else {
                Crossing::BelowRange
            };
        }
        (near, stride) = (far, 3.0 * stride);
    }
}

/// The peak of a function that has one between `low` and `high`, by golden section.
pub fn peak(mut function: impl FnMut(f64) -> f64, mut low: f64, mut high: f64) -> f64 {
    const SHRINK: f64 = 0.618_033_988_749_895;
    let mut inner = low + SHRINK * (high - low);
    let mut best = function(inner);
    for _ in 0..32 {
        let probe = high - SHRINK * (high - low);
        let value = function(probe);
        if value > best {
            (high, inner, best) = (inner, probe, value);
        } else {
            (low, high) = (high, probe);
        }
    }
    inner
}

/// Joins sorted points by straight lines, and holds the end values beyond them.
pub fn interpolate(points: &[(f64, f64)], at: f64) -> f64 {
    let next = points.partition_point(|point| point.0 < at);
    match (
        next.checked_sub(1).map(|before| points[before]),
        points.get(next),
    ) {
        (Some((x0, y0)), Some(&(x1, y1))) => y0 + (y1 - y0) * (at - x0) / (x1 - x0),
        (Some((_, value)), None) | (None, Some(&(_, value))) => value,
        (None, None) => f64::NAN,
    }
}
