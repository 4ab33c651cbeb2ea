//! The data of the report's plots.

pub mod climate;
pub mod lives;
pub mod moisture;
pub mod strength;
pub mod summary;
pub mod wear;

use crate::figure::{Axis, Figure, Mark, Scale};
use crate::physics::conditions::Variable;
use crate::physics::parameters::Parameters;
use crate::stats::{draws, spaced};

/// Each edge of such a band is a one-sided 95 % bound.
const BAND_COVERAGE: f64 = 0.9;
const BAND_LABEL: &str = "90 % band";
const CURVE_POINTS: usize = 48;
const MOST_MARKERS: usize = 300;
/// More conditions than this cannot be told apart by colour and shape.
const MOST_GROUPS: usize = 8;
const FIT_GROUP: usize = MOST_GROUPS;

/// A fitted curve, solid over the tested range of its argument and dashed beyond.
struct Curve<'a> {
    /// Evenly spread over the axis.
    arguments: Vec<f64>,
    tested: (f64, f64),
    /// The estimate, then the draws.
    parameters: &'a [Parameters],
    value: &'a dyn Fn(f64, &Parameters) -> f64,
    /// Whether the argument runs up the y axis.
    is_upright: bool,
}

impl Curve<'_> {
    fn add_to(mut self, figure: &mut Figure, label: &str) {
        self.arguments.extend(
            [self.tested.0, self.tested.1]
                .into_iter()
                .filter(|end| end.is_finite()),
        );
        self.arguments.sort_by(f64::total_cmp);
        let place = |argument: f64, value: f64| {
            if self.is_upright {
                (value, argument)
            } else {
                (argument, value)
            }
        };
        let edges = |argument: &f64| {
            (
                *argument,
                crate::evaluate::figures::band_pair(
                    &self
                        .parameters
                        .iter()
                        .map(|values| (self.value)(*argument, values))
                        .collect::<Vec<_>>(),
                    BAND_COVERAGE,
                ),
            )
        };
        let band: Vec<(f64, (f64, f64))> = self
            .arguments
            .iter()
            .filter(|_| self.parameters.len() > 1)
            .map(edges)
            .collect();
        let outline = band
            .iter()
            .map(|(at, edges)| place(*at, edges.0))
            .chain(band.iter().rev().map(|(at, edges)| place(*at, edges.1)));
        figure.add(Mark::Band, FIT_GROUP, BAND_LABEL, outline);
        let (low, high) = self.tested;
        for (mark, label, range) in [
            (Mark::Line, label, low..=high),
            (Mark::Extrapolation, "extrapolated", f64::MIN..=low),
            (Mark::Extrapolation, "extrapolated", high..=f64::MAX),
        ] {
            let part: Vec<f64> = self
                .arguments
                .iter()
                .copied()
                .filter(|argument| range.contains(argument))
                .collect();
            if part.first() < part.last() {
                figure.add(
                    mark,
                    FIT_GROUP,
                    label,
                    part.iter().map(|argument| {
                        place(*argument, (self.value)(*argument, &self.parameters[0]))
                    }),
                );
            }
        }
    }
}

fn evenly(low: f64, high: f64) -> Vec<f64> {
    spaced(low, high, CURVE_POINTS).collect()
}

fn in_decades(low: f64, high: f64) -> Vec<f64> {
    spaced(low.ln(), high.ln(), CURVE_POINTS)
        .map(f64::exp)
        .collect()
}

/// An even selection of at most `most`, with the first and the last.
fn thinned<T: Copy>(items: &[T], most: usize) -> Vec<T> {
    let count = items.len().min(most.max(2));
    spaced(0.0, items.len() as f64 - 1.0, count)
        .filter_map(|at| items.get(at.round() as usize).copied())
        .collect()
}

fn variable_axis(variable: Variable, stress_unit: &str) -> Axis {
    match variable {
        Variable::Temperature => Axis::new("Temperature (°C, spaced as 1/T)", Scale::Reciprocal),
        Variable::Humidity => Axis::new("Relative humidity (%)", Scale::Linear),
        Variable::Stress => Axis::new(format!("Stress ({stress_unit})"), Scale::Log),
        Variable::Swing => Axis::new("Temperature swing (K)", Scale::Log),
    }
}

/// The group of the `index`th of `count` conditions, and its label if they can be told apart.
fn styled(index: usize, count: usize, label: String) -> (usize, String) {
    if count > MOST_GROUPS || label.is_empty() {
        (0, "specimens".to_owned())
    } else {
        (index, label)
    }
}

fn band_pair(series: &[f64], coverage: f64) -> (f64, f64) {
    let band = draws::band(series, coverage);
    (band.low, band.high)
}
