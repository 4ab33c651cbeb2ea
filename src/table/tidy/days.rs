//! Makes hours of a log of daily minima and maxima, and humidities of dew points.

use std::f64::consts::TAU;

use crate::diagnostic::{Code, Fallible, diagnostic};
use crate::files::limits;
use crate::physics::conditions::Variable;
use crate::physics::vapour;
use crate::policy;
use crate::spec::raw::Role;
use crate::table::columns::Table;
use crate::units::{Dimension, HOURS_PER_DAY, Hours, Interval};

const SAMPLES_A_DAY: usize = 24;
const DAYS_IN_THE_CALENDAR: u16 = 365;
/// Rows this many hours apart stand for days, even where the clocks change.
const NEARLY_A_DAY: f64 = 22.0;

pub(super) fn fill_in(table: &mut Table) -> Fallible<()> {
    let lows = table.take(Role::TemperatureMin);
    let extremes = lows.zip(table.take(Role::TemperatureMax));
    let step = table.log.usual_step;
    let is_daily = step >= NEARLY_A_DAY;
    let ranges = match extremes {
        Some((lows, highs)) => Some(ranges(table, &lows, &highs)?),
        None => None,
    };
    let has_only_extremes = !table.has(Role::Temperature);
    if let Some(ranges) = &ranges {
        let mean = |(row, range): (usize, &Interval)| {
            table
                .value(Role::Temperature, row)
                .unwrap_or(range.low.midpoint(range.high))
        };
        let means = ranges.iter().enumerate().map(mean).collect();
        table.put(Role::Temperature, means, Dimension::Temperature);
    }
    if let Some(dew_points) = table.take(Role::DewPoint)
        && !table.has(Role::Humidity)
    {
        let airs = table.column(Role::Temperature).iter().zip(dew_points);
        let humidities = airs
            .map(|(air, dew_point)| humidity_at(*air, vapour::saturation_pressure(dew_point)))
            .collect();
        table.put(Role::Humidity, humidities, Dimension::Percent);
    }
    match ranges {
        Some(ranges) if is_daily || has_only_extremes || hides_peaks(table, &ranges) => {
            // Rows for weeks or months give their usual day, and not their hottest.
            table.log.is_of_normals |= step > 2.0 * HOURS_PER_DAY;
            expand_extremes(table, &ranges, is_daily)
        }
        _ => {
            if step * policy::LEAST_READINGS_A_DAY > HOURS_PER_DAY * (1.0 + 1e-3) {
                let warning = diagnostic!(
                    Code::CoarseLog,
                    "table-log-is-coarse",
                    step = Hours::new(step)
                );
                table.warnings.push(*warning.at(table.place(0)));
                table.log.is_of_normals = false;
            }
            Ok(())
        }
    }
}

fn hides_peaks(table: &Table, ranges: &[Interval]) -> bool {
    let of_means =
        Interval::of(table.column(Role::Temperature).iter().copied()).unwrap_or_default();
    ranges.iter().any(|range| {
        Variable::Temperature.differs(of_means.high, range.high)
            || Variable::Temperature.differs(range.low, of_means.low)
    })
}

/// A row that lacks one of its extremes has a mean.
fn ranges(table: &Table, lows: &[f64], highs: &[f64]) -> Fallible<Vec<Interval>> {
    let range = |row: usize| {
        if lows[row] > highs[row] {
            return Err(diagnostic!(Code::Data, "table-minimum-above-maximum").at(table.place(row)));
        }
        let known = [lows[row], highs[row]]
            .into_iter()
            .chain(table.value(Role::Temperature, row));
        Ok(Interval::of(known.filter(|value| !value.is_nan())).unwrap_or_default())
    };
    (0..table.len()).map(range).collect()
}

/// In % RH, up to saturation.
fn humidity_at(celsius: f64, vapour_pressure: f64) -> f64 {
    (100.0 * vapour_pressure / vapour::saturation_pressure(celsius)).min(100.0)
}

/// Each day becomes a sine at constant vapour pressure; a shorter row, its two extremes.
fn expand_extremes(table: &mut Table, ranges: &[Interval], is_daily: bool) -> Fallible<()> {
    let samples = if is_daily { SAMPLES_A_DAY } else { 2 };
    let cycles = |hours: f64| {
        if is_daily {
            (hours / HOURS_PER_DAY).round().max(1.0)
        } else {
            1.0
        }
    };
    let total: f64 = table
        .column(Role::Timestamp)
        .iter()
        .map(|hours| cycles(*hours) * samples as f64)
        .sum();
    if total > limits::LOG_ROWS as f64 {
        return Err(diagnostic!(
            Code::Limit,
            "table-too-many-days",
            most = limits::LOG_ROWS / SAMPLES_A_DAY
        )
        .at(table.place(0)));
    }
    let mut steps = Vec::new();
    let mut temperatures = Vec::new();
    let mut humidities = Vec::new();
    let mut days = Vec::new();
    let mut lines = Vec::new();
    for (row, range) in ranges.iter().enumerate() {
        let hours = table.column(Role::Timestamp)[row];
        let mean = table.column(Role::Temperature)[row];
        let pressure = table
            .value(Role::Humidity, row)
            .map(|humidity| vapour::pressure(mean, humidity));
        let count = cycles(hours) as usize * samples;
        for sample in 0..count {
            let rise = (1.0 - (TAU * sample as f64 / samples as f64).cos()) / 2.0;
            let temperature = range.low * (1.0 - rise) + range.high * rise;
            steps.push(hours / count as f64);
            temperatures.push(temperature);
            humidities.extend(pressure.map(|pressure| humidity_at(temperature, pressure)));
            days.push(
                ((usize::from(table.log.days[row]) + sample / samples)
                    % usize::from(DAYS_IN_THE_CALENDAR)) as u16,
            );
            lines.push(table.lines[row]);
        }
    }
    table.columns.insert(Role::Timestamp, steps);
    table.columns.insert(Role::Temperature, temperatures);
    if !humidities.is_empty() {
        table.columns.insert(Role::Humidity, humidities);
    }
    table.log.days = days;
    table.lines = lines;
    Ok(())
}
