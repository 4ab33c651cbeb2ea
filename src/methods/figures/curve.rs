//! A fitted curve with its band.

use super::style::NEUTRAL_GROUP;
use crate::figure::{Figure, Mark, point};
use crate::message::{Message, message, percent};
use crate::physics::parameters::Parameters;
use crate::stats::draws::{self, ESTIMATE};
use crate::stats::spaced;
use crate::units::Interval;

/// Each edge of such a band is a one-sided 95 % bound.
pub(super) const BAND_COVERAGE: f64 = 0.9;
const CURVE_POINTS: usize = 48;

/// Solid over the tested range of its argument, and dashed beyond.
pub(super) struct Curve<'a> {
    /// Evenly spread over the axis.
    pub arguments: Vec<f64>,
    pub tested: Interval,
    /// The estimate, then the draws.
    pub parameters: &'a [Parameters],
    pub value: &'a dyn Fn(f64, &Parameters) -> f64,
    /// Whether the argument runs up the y axis.
    pub is_upright: bool,
}

impl Curve<'_> {
    pub fn add_to(mut self, figure: &mut Figure, label: Option<Message>) {
        let Interval { low, high } = self.tested;
        self.arguments
            .extend([low, high].into_iter().filter(|end| end.is_finite()));
        self.arguments.sort_by(f64::total_cmp);
        if self.parameters.len() > 1 {
            let band = |&argument: &f64| {
                let values = self
                    .parameters
                    .iter()
                    .map(|values| (self.value)(argument, values));
                (
                    argument,
                    draws::band(&values.collect::<Vec<_>>(), BAND_COVERAGE),
                )
            };
            let ranges: Vec<(f64, Interval)> = self.arguments.iter().map(band).collect();
            let label = message!("legend-band", coverage = percent(BAND_COVERAGE));
            figure.add_band(NEUTRAL_GROUP, label, &ranges, self.is_upright);
        }
        let extrapolated = Some(message!("legend-extrapolated"));
        let parts = [
            (Mark::Line, label, low..=high),
            (Mark::Extrapolation, extrapolated.clone(), f64::MIN..=low),
            (Mark::Extrapolation, extrapolated, high..=f64::MAX),
        ];
        let on_curve = |argument| {
            point(
                argument,
                (self.value)(argument, &self.parameters[ESTIMATE]),
                self.is_upright,
            )
        };
        for (mark, label, range) in parts {
            let arguments = self.arguments.iter().copied();
            let arguments: Vec<f64> = arguments
                .filter(|argument| range.contains(argument))
                .collect();
            if arguments.first() < arguments.last() {
                figure.add(
                    mark,
                    NEUTRAL_GROUP,
                    label,
                    arguments.into_iter().map(on_curve),
                );
            }
        }
    }
}

pub(super) fn evenly(low: f64, high: f64) -> Vec<f64> {
    spaced(low, high, CURVE_POINTS).collect()
}

pub(super) fn in_decades(low: f64, high: f64) -> Vec<f64> {
    spaced(low.ln(), high.ln(), CURVE_POINTS)
        .map(f64::exp)
        .collect()
}
