//! Plots of the initial strength.

use super::{FIT_GROUP, MOST_MARKERS, thinned};
use crate::figure::{Axis, Figure, Mark, Scale};
use crate::stats::normal;
use crate::stats::sample::Summary;

pub fn probability(sorted: &[f64], unit: &str) -> Figure {
    let mut figure = Figure::new(
        "strength",
        "probability",
        "Normal probability plot",
        Axis::new(format!("Initial strength ({unit})"), Scale::Linear),
        Axis::new("Share that is weaker (%)", Scale::Normal),
    );
    let summary = Summary::of(sorted.iter().copied());
    let ranked: Vec<(f64, f64)> = sorted
        .iter()
        .enumerate()
        .map(|(rank, strength)| (*strength, (rank as f64 + 0.7) / (summary.count + 0.4)))
        .collect();
    let tail = 0.35 / summary.count;
    figure.add(
        Mark::Line,
        FIT_GROUP,
        "normal distribution",
        [tail, 1.0 - tail].map(|share| {
            (
                summary.mean + normal::quantile(share) * summary.deviation(),
                share,
            )
        }),
    );
    figure.add(
        Mark::Specimens,
        0,
        "specimens",
        thinned(&ranked, MOST_MARKERS),
    );
    figure.caption =
        "D_y assumes that the specimens follow this line, and that it holds far into the weak tail.".to_owned();
    figure
}

pub fn against_temperature(
    specimens: &[(f64, f64)],
    levels: &[(f64, Summary)],
    (cold, hot): (f64, f64),
    worst: (f64, f64),
    unit: &str,
) -> Figure {
    let mut figure = Figure::new(
        "temperature",
        "temperature",
        "Strength against temperature",
        Axis::new("Temperature (°C)", Scale::Linear),
        Axis::new(format!("Strength ({unit})"), Scale::FromZero),
    );
    figure.add(
        Mark::Line,
        FIT_GROUP,
        "means",
        levels
            .iter()
            .map(|(temperature, level)| (*temperature, level.mean)),
    );
    figure.add(
        Mark::Limit,
        0,
        "service range",
        [(cold, f64::NAN), (hot, f64::NAN)],
    );
    figure.add(
        Mark::Specimens,
        0,
        "specimens",
        thinned(specimens, MOST_MARKERS),
    );
    figure.add(Mark::Service, 0, "lowest in service", [worst]);
    figure.caption = "T_0 is the lowest mean within the service range, over F_μR0.".to_owned();
    figure
}
