//! Maps values to positions, and chooses tick marks.

use crate::figure::Scale;
use crate::stats::life::Family;
use crate::stats::range;
use crate::units::{ICE_POINT, format};

const PROBABILITIES: [f64; 19] = [
    0.5, 0.1, 0.9, 0.01, 0.99, 1e-3, 0.999, 1e-4, 0.9999, 1e-5, 1e-6, 0.3, 0.7, 0.03, 0.97, 3e-3,
    3e-4, 0.2, 0.05,
];

pub struct Ruler<'a> {
    scale: &'a Scale,
    /// The ends, after the scale's transformation.
    ends: (f64, f64),
    /// The data's own range.
    data: (f64, f64),
    pub pixels: (f64, f64),
}

fn transformed(scale: &Scale, value: f64) -> f64 {
    match scale {
        Scale::Log => value.log10(),
        Scale::Reciprocal => 1.0 / (value + ICE_POINT),
        Scale::Normal => Family::Normal.quantile(value),
        Scale::Weibull => Family::SmallestExtremeValue.quantile(value),
        Scale::Rows(_) => -value,
        _ => value,
    }
}

impl<'a> Ruler<'a> {
    /// `None` without a value that the scale can show.
    pub fn new(
        scale: &'a Scale,
        values: impl Iterator<Item = f64>,
        pixels: (f64, f64),
    ) -> Option<Self> {
        let starts_at_zero = matches!(scale, Scale::FromZero | Scale::Unnumbered);
        let shown =
            values.filter(|value| value.abs() < 1e100 && transformed(scale, *value).is_finite());
        let data = range(shown)
            .map(|(low, high)| (if starts_at_zero { low.min(0.0) } else { low }, high))?;
        let (low, high) = range([data.0, data.1].map(|end| transformed(scale, end)))?;
        let margin = match scale {
            Scale::Rows(_) => 0.6,
            _ if high - low > 1e-9 * high.abs() => 0.05 * (high - low),
            Scale::Reciprocal => 0.02 * high,
            _ => (0.1 * high.abs()).max(0.5),
        };
        Some(Self {
            scale,
            ends: (
                if starts_at_zero && low == 0.0 {
                    0.0
                } else {
                    low - margin
                },
                high + margin,
            ),
            data,
            pixels,
        })
    }

    fn fraction(&self, value: f64) -> f64 {
        (transformed(self.scale, value) - self.ends.0) / (self.ends.1 - self.ends.0)
    }

    /// Held at the frame's edge beyond the ends; NaN for NaN.
    pub fn position(&self, value: f64) -> f64 {
        let value = if *self.scale == Scale::Log && value < 0.0 {
            0.0
        } else {
            value
        };
        self.pixels.0 + (self.pixels.1 - self.pixels.0) * self.fraction(value).clamp(0.0, 1.0)
    }

    pub fn shows(&self, value: f64) -> bool {
        (0.0..=1.0).contains(&self.fraction(value))
    }

    /// Positions with labels; `room` says how many pixels a label needs.
    pub fn ticks(&self, room: impl Fn(&str) -> f64) -> Vec<(f64, String)> {
        let mut ticks: Vec<(f64, String)> = Vec::new();
        for (value, label) in self
            .candidates()
            .into_iter()
            .filter(|tick| self.shows(tick.0))
        {
            let position = self.position(value);
            if ticks.iter().all(|(other, its_label)| {
                (position - other).abs() >= 0.5 * (room(&label) + room(its_label))
            }) {
                ticks.push((position, label));
            }
        }
        ticks.sort_by(|a, b| a.0.total_cmp(&b.0));
        ticks
    }

    /// Most wanted first.
    fn candidates(&self) -> Vec<(f64, String)> {
        let plain = |value: f64| (value, format::significant(value, 6).replace('-', "−"));
        let decades = self.ends.1 - self.ends.0;
        match self.scale {
            Scale::Unnumbered => Vec::new(),
            Scale::Rows(names) => names
                .iter()
                .zip(0..)
                .map(|(name, row)| (f64::from(row), crate::text::shortened(name, 24)))
                .collect(),
            Scale::Normal | Scale::Weibull => PROBABILITIES
                .iter()
                .map(|share| (*share, super::decimal(100.0 * share)))
                .collect(),
            Scale::Log if decades > 0.7 => {
                let stride = (decades / 7.0).ceil() as i32;
                let powers = (self.ends.0.floor() as i32..=self.ends.1.ceil() as i32)
                    .filter(|power| power % stride == 0);
                let multiples: &[f64] = if decades < 2.4 {
                    &[1.0, 2.0, 5.0]
                } else {
                    &[1.0]
                };
                let is_short = self.ends.0 > -4.0 && self.ends.1 < 5.0;
                let label = |multiple: f64, power: i32| {
                    if is_short {
                        super::decimal(multiple * 10f64.powi(power))
                    } else {
                        power_of_ten(multiple, power)
                    }
                };
                multiples
                    .iter()
                    .flat_map(|multiple| {
                        powers.clone().map(move |power| {
                            (multiple * 10f64.powi(power), label(*multiple, power))
                        })
                    })
                    .collect()
            }
            _ => round_values(self.data).map(plain).collect(),
        }
    }
}

/// Multiples of 1, 2 or 5 times a power of ten, over the range and a little beyond.
fn round_values((low, high): (f64, f64)) -> impl Iterator<Item = f64> {
    let rough = if high - low > 1e-9 * high.abs() {
        (high - low) / 6.0
    } else {
        (0.05 * high.abs()).max(0.2)
    };
    let unit = 10f64.powf(rough.log10().floor());
    let step = unit
        * [1.0, 2.0, 5.0]
            .into_iter()
            .find(|multiple| multiple * unit >= rough)
            .unwrap_or(10.0);
    (-3..12).map(move |count| ((low / step).floor() + f64::from(count)) * step)
}

fn power_of_ten(multiple: f64, power: i32) -> String {
    let raised = |digit: char| {
        digit
            .to_digit(10)
            .and_then(|digit| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit as usize))
            .unwrap_or('⁻')
    };
    let lead = if multiple == 1.0 {
        String::new()
    } else {
        format!("{multiple}×")
    };
    format!(
        "{lead}10{}",
        power.to_string().chars().map(raised).collect::<String>()
    )
}
