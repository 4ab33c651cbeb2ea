//! Material Stage's three plots against time, each of which one order of reaction makes straight.

use super::style::{MOST_GROUPS, MOST_MARKERS, NEUTRAL_GROUP, Quantity, Series, thinned};
use crate::diagnostic::Key;
use crate::figure::{Axis, Figure, Mark, Scale};
use crate::fit::strengths::{Cell, StrengthData};
use crate::message::message;
use crate::stats::sample::Line;

#[derive(Clone, Copy)]
enum Order {
    Zero,
    First,
    Second,
}

/// A rising property goes with 1/r(u), so that its reciprocal is straight at zero order, and itself at second.
pub fn all(key: &Key, data: &StrengthData, quantity: &Quantity) -> Vec<Figure> {
    [Order::Zero, Order::First, Order::Second]
        .map(|order| order.figure(key, data, quantity))
        .into()
}

impl Order {
    fn straightened(self, value: f64) -> f64 {
        match self {
            Self::Zero => value,
            Self::First => value.ln(),
            Self::Second => value.recip(),
        }
    }

    fn empty_figure(self, key: &Key, is_rising: bool, quantity: &Quantity) -> Figure {
        let Quantity { name, unit } = quantity;
        let name = if unit.is_empty() {
            name.clone()
        } else {
            message!("name-in-unit", name, unit)
        };
        let (kind, title, axis, path) = match self {
            Self::Zero => (
                "straight",
                message!("figure-straight"),
                name,
                if is_rising {
                    "second-order"
                } else {
                    "zero-order"
                },
            ),
            Self::First => (
                "logarithm",
                message!("figure-logarithm"),
                message!("axis-logarithm-of", name),
                "first-order",
            ),
            Self::Second => (
                "reciprocal",
                message!("figure-reciprocal"),
                message!("axis-reciprocal-of", name),
                if is_rising {
                    "zero-order"
                } else {
                    "second-order"
                },
            ),
        };
        Figure::new(
            key,
            kind,
            title,
            Axis::new(message!("axis-hours"), Scale::FromZero),
            Axis::new(axis, Scale::Linear),
            message!("caption-straightened", path),
        )
    }

    fn figure(self, key: &Key, data: &StrengthData, quantity: &Quantity) -> Figure {
        let mut figure = self.empty_figure(key, data.is_rising, quantity);
        let point = |cell: &Cell| {
            Some((cell.age, self.straightened(cell.summary().mean)))
                .filter(|(_, value)| value.is_finite())
        };
        let controls = data.controls().and_then(point);
        let aged: Vec<&Cell> = data.aged().collect();
        let runs: Vec<&[&Cell]> = aged.chunk_by(|a, b| a.conditions == b.conditions).collect();
        let runs = thinned(&runs, 3 * MOST_GROUPS);
        for (index, run) in runs.iter().enumerate() {
            let series = Series::new(index, runs.len(), run[0].conditions, None);
            let means: Vec<(f64, f64)> = run.iter().copied().filter_map(point).collect();
            let with_controls: Vec<(f64, f64)> =
                controls.into_iter().chain(means.iter().copied()).collect();
            if let Some((line, (longest, _))) = Line::through(&with_controls).zip(means.last()) {
                figure.add(
                    Mark::Line,
                    series.group,
                    None,
                    [0.0, *longest].map(|age| (age, line.intercept + line.slope * age)),
                );
            }
            figure.add(
                Mark::Specimens,
                series.group,
                series.label,
                thinned(&means, MOST_MARKERS / runs.len()),
            );
        }
        figure.add(
            Mark::Specimens,
            NEUTRAL_GROUP,
            message!("legend-controls"),
            controls,
        );
        figure
    }
}
