//! One-dimensional searches.

use roots::Convergency;

use crate::units::Interval;

const MOST_ITERATIONS: usize = 300;
/// The search for a change of sign starts with this stride, and lengthens it by this factor.
const FIRST_STRIDE: f64 = 0.5;
const STRIDE_GROWTH: f64 = 3.0;
/// (√5 − 1)/2.
const GOLDEN_SECTION: f64 = 0.618_033_988_749_895;
/// They narrow the range to 2e-7 of its width.
const GOLDEN_STEPS: usize = 32;

/// Ends a search once its bracket is this narrow.
struct Width(f64);

impl Convergency<f64> for Width {
    fn is_root_found(&mut self, value: f64) -> bool {
        value == 0.0
    }

    fn is_converged(&mut self, left: f64, right: f64) -> bool {
        (left - right).abs() < self.0
    }

    fn is_iteration_limit_reached(&mut self, iteration: usize) -> bool {
        iteration > MOST_ITERATIONS
    }
}

/// A zero of `function`, if its sign differs at `low` and `high`, by Brent's method.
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
    range: Interval,
    width: f64,
) -> Crossing {
    let lies_above_start = function(start) >= 0.0;
    let mut stride = if lies_above_start {
        FIRST_STRIDE
    } else {
        -FIRST_STRIDE
    };
    let mut near = start;
    loop {
        let far = (near + stride).clamp(range.low, range.high);
        let lies_above_far = function(far) >= 0.0;
        if lies_above_far != lies_above_start {
            return Crossing::At(root(function, near, far, width).unwrap_or(near.min(far)));
        }
        let is_inside = far > range.low && far < range.high;
        if !is_inside {
            return if lies_above_start {
                Crossing::AboveRange
            } else {
                Crossing::BelowRange
            };
        }
        near = far;
        stride *= STRIDE_GROWTH;
    }
}

/// The peak of a function that has one between `low` and `high`, by golden section.
pub fn peak(mut function: impl FnMut(f64) -> f64, low: f64, high: f64) -> f64 {
    // The ends of the bracket, named by their distance from the best point so far.
    let mut far_end = low;
    let mut near_end = high;
    let mut best = far_end + GOLDEN_SECTION * (near_end - far_end);
    let mut best_value = function(best);
    for _ in 0..GOLDEN_STEPS {
        let probe = near_end - GOLDEN_SECTION * (near_end - far_end);
        let value = function(probe);
        if value > best_value {
            near_end = best;
            best = probe;
            best_value = value;
        } else {
            far_end = near_end;
            near_end = probe;
        }
    }
    best
}

/// Joins sorted points by straight lines, and holds the end values beyond them.
pub fn interpolate(points: &[(f64, f64)], at: f64) -> f64 {
    let next = points.partition_point(|point| point.0 < at);
    let before = next.checked_sub(1).map(|index| points[index]);
    match (before, points.get(next)) {
        (Some((x0, y0)), Some(&(x1, y1))) => y0 + (y1 - y0) * (at - x0) / (x1 - x0),
        (Some((_, value)), None) | (None, Some(&(_, value))) => value,
        (None, None) => f64::NAN,
    }
}
