//! Plots of the unexposed strength.

use super::style::{MOST_MARKERS, NEUTRAL_GROUP, thinned};
use crate::figure::{Axis, Figure, Mark, Scale};
use crate::message::message;
use crate::stats::censored::Sample;
use crate::stats::normal;
use crate::units::{Dimension, Interval};

/// Haraga's figure 2.
pub fn probability(sample: &Sample, mean: f64, deviation: f64, dimension: Dimension) -> Figure {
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
    let mut sorted: Vec<(f64, bool)> = sample
        .measured()
        .enumerate()
        .map(|(index, strength)| (strength, index >= sample.exact.len()))
        .collect();
    sorted.sort_by(|a, b| a.0.total_cmp(&b.0));
    let count = sorted.len() as f64;
    let mut specimens = Vec::new();
    let mut floors = Vec::new();
    let mut rank: f64 = 0.0;
    for (index, (strength, is_floor)) in sorted.into_iter().enumerate() {
        // Johnson's ranks, which share a floor out among the stronger specimens, as Benard's medians.
        if !is_floor {
            rank += (count + 1.0 - rank) / (count + 1.0 - index as f64);
        }
        if is_floor {
            &mut floors
        } else {
            &mut specimens
        }
        .push((strength, (rank.max(1.0) - 0.3) / (count + 0.4)));
    }
    let tail = 0.35 / count;
    let line = [tail, 1.0 - tail].map(|share| (mean + normal::quantile(share) * deviation, share));
    figure.add(Mark::Line, NEUTRAL_GROUP, message!("legend-normal"), line);
    figure.add(
        Mark::Specimens,
        0,
        message!("legend-specimens"),
        thinned(&specimens, MOST_MARKERS),
    );
    figure.add(
        Mark::RunOuts,
        0,
        message!("legend-substrate-failures"),
        thinned(&floors, MOST_MARKERS),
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
