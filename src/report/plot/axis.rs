//! Maps values to positions, and places tick marks.

use super::ticks::{self, Tick};
use crate::figure::Scale;
use crate::stats::life::Family;
use crate::units::{Celsius, Interval};

/// A larger value stands for "unlimited", and would squeeze all others into one point.
const LARGEST_SHOWN: f64 = 1e100;

/// The positions of an axis's low and high end.
#[derive(Clone, Copy)]
pub struct Pixels {
    pub start: f64,
    pub end: f64,
}

pub struct Ruler<'a> {
    scale: &'a Scale,
    /// After the scale's transformation.
    ends: Interval,
    /// The data's own range.
    data: Interval,
    pub pixels: Pixels,
}

pub struct PlacedTick {
    pub position: f64,
    pub label: String,
}

fn transformed(scale: &Scale, value: f64) -> f64 {
    match scale {
        Scale::Log => value.log10(),
        Scale::Reciprocal => 1.0 / Celsius::new(value).kelvin(),
        Scale::Normal => Family::Normal.quantile(value),
        Scale::Weibull => Family::SmallestExtremeValue.quantile(value),
        Scale::Rows(_) => -value,
        Scale::Linear | Scale::FromZero | Scale::Unnumbered => value,
    }
}

/// The room to leave at each end of the transformed data.
fn padding(scale: &Scale, span: Interval) -> f64 {
    match scale {
        Scale::Rows(_) => 0.6,
        _ if ticks::has_width(span) => 0.05 * span.width(),
        Scale::Reciprocal => 0.02 * span.high,
        _ => (0.1 * span.high.abs()).max(0.5),
    }
}

impl<'a> Ruler<'a> {
    /// `None` without a value that the scale can show.
    pub fn new(
        scale: &'a Scale,
        values: impl Iterator<Item = f64>,
        pixels: Pixels,
    ) -> Option<Self> {
        let can_be_shown =
            |value: &f64| value.abs() < LARGEST_SHOWN && transformed(scale, *value).is_finite();
        let mut data = Interval::of(values.filter(can_be_shown))?;
        let starts_at_zero = matches!(scale, Scale::FromZero | Scale::Unnumbered);
        if starts_at_zero {
            data.low = data.low.min(0.0);
        }
        let span = Interval::of([data.low, data.high].map(|end| transformed(scale, end)))?;
        let padding = padding(scale, span);
        let mut ends = Interval {
            low: span.low - padding,
            high: span.high + padding,
        };
        if starts_at_zero && span.low == 0.0 {
            ends.low = 0.0;
        }
        Some(Self {
            scale,
            ends,
            data,
            pixels,
        })
    }

    fn fraction(&self, value: f64) -> f64 {
        (transformed(self.scale, value) - self.ends.low) / self.ends.width()
    }

    /// Held at the frame's edge beyond the ends; NaN for NaN.
    pub fn position(&self, value: f64) -> f64 {
        let has_no_logarithm = *self.scale == Scale::Log && value < 0.0;
        let fraction = self.fraction(if has_no_logarithm { 0.0 } else { value });
        let Pixels { start, end } = self.pixels;
        start + (end - start) * fraction.clamp(0.0, 1.0)
    }

    pub fn shows(&self, value: f64) -> bool {
        (0.0..=1.0).contains(&self.fraction(value))
    }

    /// Those whose labels do not collide; `room` says how many pixels a label needs.
    pub fn ticks(&self, room: impl Fn(&str) -> f64) -> Vec<PlacedTick> {
        let mut placed: Vec<PlacedTick> = Vec::new();
        for Tick { value, label } in ticks::candidates(self.scale, self.data, self.ends) {
            let position = self.position(value);
            let is_clear_of = |other: &PlacedTick| {
                (position - other.position).abs() >= 0.5 * (room(&label) + room(&other.label))
            };
            if self.shows(value) && placed.iter().all(is_clear_of) {
                placed.push(PlacedTick { position, label });
            }
        }
        placed.sort_by(|one, other| one.position.total_cmp(&other.position));
        placed
    }
}
