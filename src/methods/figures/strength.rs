//! Plots of the unexposed strength.

use super::style::{MOST_MARKERS, NEUTRAL_GROUP, thinned};
use crate::figure::{Axis, Figure, Mark, Scale};
use crate::message::message;
use crate::stats::normal;
use crate::stats::sample::Summary;
use crate::units::{Dimension, Interval};

/// Haraga's figure 2.
pub fn probability(sorted: &[f64], dimension: Dimension) -> Figure {
    let mut figure = Figure::new(
        "strength",
        "probability",
        message!("figure-normal-probability"),
        Axis::new(
            message!("axis-initial-strength", unit = dimension.symbol()),
            Scale::Linear,
        ),
        Axis::new(message!("axis-share-weaker"), Scale::Normal),
        message!("caption-normal-probability"),
    );
    let summary = Summary::of(sorted.iter().copied());
    // Benard's median ranks.
    let ranked =
        |(rank, strength): (usize, &f64)| (*strength, (rank as f64 + 0.7) / (summary.count + 0.4));
    let specimens: Vec<(f64, f64)> = sorted.iter().enumerate().map(ranked).collect();
    let tail = 0.35 / summary.count;
    let line = [tail, 1.0 - tail].map(|share| {
        (
            summary.mean + normal::quantile(share) * summary.deviation(),
            share,
        )
    });
    figure.add(Mark::Line, NEUTRAL_GROUP, message!("legend-normal"), line);
    figure.add(
        Mark::Specimens,
        0,
        message!("legend-specimens"),
        thinned(&specimens, MOST_MARKERS),
    );
    figure
}

/// Haraga's figure 5. Points are a temperature in °C and a strength.
pub struct TemperaturePlot<'a> {
    pub specimens: &'a [(f64, f64)],
    pub means: Vec<(f64, f64)>,
    pub service: Interval,
    pub worst: (f64, f64),
    pub dimension: Dimension,
}

impl TemperaturePlot<'_> {
    pub fn figure(self) -> Figure {
        let mut figure = Figure::new(
            "temperature",
            "temperature",
            message!("figure-temperature"),
            Axis::new(message!("axis-temperature"), Scale::Linear),
            Axis::new(
                message!("axis-strength", unit = self.dimension.symbol()),
                Scale::FromZero,
            ),
            message!("caption-temperature"),
        );
        let ends = [(self.service.low, f64::NAN), (self.service.high, f64::NAN)];
        figure.add(
            Mark::Line,
            NEUTRAL_GROUP,
            message!("legend-means"),
            self.means,
        );
        figure.add(Mark::Limit, 0, message!("legend-service-range"), ends);
        figure.add(
            Mark::Specimens,
            0,
            message!("legend-specimens"),
            thinned(self.specimens, MOST_MARKERS),
        );
        figure.add(
            Mark::Service,
            0,
            message!("legend-lowest-in-service"),
            [self.worst],
        );
        figure
    }
}
