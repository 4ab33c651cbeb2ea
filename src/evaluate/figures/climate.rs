//! Plots of a series.

use crate::diagnostic::Key;
use crate::figure::{Axis, Figure, Mark, Scale};
use crate::stats::range;
use crate::stats::sample::Summary;
use crate::units::{HOURS_PER_DAY, HOURS_PER_YEAR};

const MOST_POINTS: usize = 183;

pub fn series(key: &Key, steps: &[f64], temperatures: &[f64], humidities: &[f64]) -> Vec<Figure> {
    let period: f64 = steps.iter().sum();
    let (hours, unit) = if period > 3.0 * HOURS_PER_YEAR {
        (HOURS_PER_YEAR, "years")
    } else {
        (HOURS_PER_DAY, "days")
    };
    let chunk = steps.len().div_ceil(MOST_POINTS).max(1);
    let start_of_chunk = |clock: &mut f64, steps: &[f64]| {
        Some(std::mem::replace(clock, *clock + steps.iter().sum::<f64>()) / hours)
    };
    let times: Vec<f64> = steps.chunks(chunk).scan(0.0, start_of_chunk).collect();
    let plot = |(kind, title, label, values): (&'static str, &str, &str, &[f64])| {
        let mut figure = Figure::new(
            key,
            kind,
            format!("{title} in {}", key.last()),
            Axis::new(format!("Time in the log ({unit})"), Scale::Linear),
            Axis::new(label, Scale::Linear),
        );
        let extremes: Vec<(f64, (f64, f64))> = times
            .iter()
            .copied()
            .zip(
                values
                    .chunks(chunk)
                    .filter_map(|part| range(part.iter().copied())),
            )
            .filter(|_| chunk > 1)
            .collect();
        figure.add(
            Mark::Band,
            0,
            "lowest to highest",
            extremes
                .iter()
                .map(|(time, ends)| (*time, ends.0))
                .chain(extremes.iter().rev().map(|(time, ends)| (*time, ends.1))),
        );
        figure.add(
            Mark::Line,
            0,
            if chunk > 1 { "mean" } else { "" },
            times
                .iter()
                .zip(values.chunks(chunk))
                .map(|(time, part)| (*time, Summary::of(part.iter().copied()).mean)),
        );
        figure.caption = "At the joint, with any temperature rise; gaps are closed up.".to_owned();
        figure
    };
    let plots = [
        (
            "temperature",
            "Temperature",
            "Temperature (°C)",
            temperatures,
        ),
        ("humidity", "Humidity", "Relative humidity (%)", humidities),
    ];
    plots
        .into_iter()
        .filter(|plot| !plot.3.is_empty())
        .map(plot)
        .collect()
}
