//! A climate log at the joint, compressed once into climates and swings.

use super::calendar::Calendar;
use super::entry::{Entry, Exposure};
use super::miner::Block;
use crate::diagnostic::{Code, Finding, Findings, Key, diagnostic, problem};
use crate::figure::{Axis, Depth, Figure, Mark, Scale};
use crate::message::{Message, down, message, percent};
use crate::physics::compress::{self, ClimateSample, Spectrum};
use crate::physics::conditions::{Conditions, Variable};
use crate::physics::{rainflow, vapour};
use crate::policy;
use crate::stats::parallel;
use crate::stats::sample::Summary;
use crate::table::records::ClimateLog;
use crate::units::{Celsius, HOURS_PER_DAY, HOURS_PER_YEAR, Hours, Interval, Kelvins};

const MOST_PLOTTED_POINTS: usize = 183;
/// Enough for the hundredths of a degree that a few days span.
const KNOWN_READINGS: usize = 4096;
const SAMPLES_WORTH_SHARING: usize = 50_000;

pub struct Climate {
    /// The hours that the log covers.
    period: f64,
    samples: usize,
    temperatures: Interval,
    mean_temperature: Option<f64>,
    mean_humidity: Option<f64>,
    max_humidity: Option<f64>,
    wettest: Option<f64>,
    condensing_hours: f64,
    /// The log's hours under each climate.
    climates: Vec<(Conditions, f64)>,
    /// The size of each rainflow cycle, in K, and its weight.
    swings: Vec<(f64, f64)>,
    days_covered: f64,
    pub(super) is_of_normals: bool,
    pub figures: Vec<Figure>,
}

impl Climate {
    /// No bin straddles one of the `thresholds`, the temperatures at which something is switched on.
    pub fn new(
        key: &Key,
        mut log: ClimateLog,
        rise: Option<Kelvins>,
        thresholds: &[Celsius],
        depth: Depth,
    ) -> Self {
        if let Some(rise) = rise {
            heat(&mut log, rise);
        }
        let ClimateLog {
            steps,
            temperatures,
            humidities,
            days,
            ..
        } = &log;
        let calendar = Calendar::of(days, steps);
        let weights = calendar.weights();
        let weight = |index: usize| {
            weights
                .as_ref()
                .map_or(1.0, |weights| weights[usize::from(days[index])])
        };
        let weighted: Option<Vec<f64>> = weights.as_ref().map(|_| {
            (0..steps.len())
                .map(|index| steps[index] * weight(index))
                .collect()
        });
        let steps = weighted.as_ref().unwrap_or(steps);
        let period: f64 = steps.iter().sum();
        let mean = |values: &[f64]| {
            let weighted = values.iter().zip(steps).map(|(value, step)| value * step);
            (!values.is_empty()).then(|| weighted.sum::<f64>() / period)
        };
        let samples = (0..steps.len()).map(|index| ClimateSample {
            temperature: temperatures[index],
            humidity: humidities.get(index).copied(),
            hours: steps[index],
        });
        let thresholds: Vec<f64> = thresholds.iter().copied().map(Celsius::get).collect();
        let count_swings = || {
            let mut swings = Vec::new();
            rainflow::count_where(temperatures, |low, high, index| {
                swings.push((high - low, weight(index)))
            });
            swings
        };
        let find_wettest = || {
            if period > policy::WET_SEASON.get() {
                wettest_season(humidities, &log.steps)
            } else {
                mean(humidities)
            }
        };
        let (climates, (swings, wettest)) = parallel::both(
            steps.len() > SAMPLES_WORTH_SHARING,
            || compress::climate(samples, &thresholds),
            || (count_swings(), find_wettest()),
        );
        let condensing = humidities
            .iter()
            .zip(steps)
            .filter(|(humidity, _)| **humidity > policy::CONDENSING_HUMIDITY);
        Self {
            period,
            samples: log.rows,
            days_covered: calendar.days_covered(),
            is_of_normals: log.is_of_normals,
            temperatures: Interval::of(temperatures.iter().copied()).unwrap_or_default(),
            mean_temperature: mean(temperatures),
            mean_humidity: mean(humidities),
            max_humidity: humidities.iter().copied().reduce(f64::max),
            wettest,
            condensing_hours: condensing.map(|(_, step)| step).sum(),
            climates,
            swings,
            figures: depth.figures(|| figures(key, &log)),
        }
    }

    /// The log, repeated until it lasts `hours`.
    pub(super) fn filling(&self, hours: f64, key: &Key, findings: &mut Findings) -> Entry {
        self.note_what_it_leaves_out(hours, key, findings);
        let repeats = hours / self.period;
        let mut spectrum = Spectrum::of_swings(self.temperatures.width());
        for (swing, weight) in &self.swings {
            spectrum.add(*swing, weight * repeats);
        }
        let hot_end = Conditions::climate(self.temperatures.high, None);
        let swings = spectrum.nodes().into_iter().map(|(swing, amount)| Block {
            conditions: hot_end.with(Variable::Swing, swing),
            amount,
        });
        let climates = self.climates.iter().map(|(conditions, hours)| Block {
            conditions: *conditions,
            amount: hours * repeats,
        });
        Entry {
            summary: Exposure {
                hours: Some(hours),
                count: Some(
                    self.swings
                        .iter()
                        .fold(0.0, |count, (_, weight)| count + weight)
                        * repeats,
                ),
                samples: Some(self.samples),
                min_temperature: Some(self.temperatures.low),
                max_temperature: Some(self.temperatures.high),
                mean_temperature: self.mean_temperature,
                mean_humidity: self.mean_humidity,
                max_humidity: self.max_humidity,
                ..Exposure::default()
            },
            climates: climates.collect(),
            swings: swings.collect(),
            wettest: self.wettest,
            ..Entry::default()
        }
    }

    fn note_what_it_leaves_out(&self, hours: f64, key: &Key, findings: &mut Findings) {
        let name = key.last();
        if self.condensing_hours > 0.0 {
            let note = diagnostic!(
                Code::Condensation,
                "condensation",
                name,
                humidity = policy::CONDENSING_HUMIDITY,
                share = percent(self.condensing_hours / self.period)
            );
            findings.report(note.on(key));
        }
        if self.days_covered < policy::LEAST_LOGGED_DAYS && hours > HOURS_PER_YEAR * (1.0 + 1e-9) {
            let warning = problem!(
                "short-log",
                name,
                days = down(self.days_covered),
                filled = Hours::new(hours)
            );
            findings.record(Code::ShortLog, key, Finding::Warned(warning));
        } else if self.period < policy::NEARLY_A_YEAR * HOURS_PER_YEAR.min(hours) {
            let period = Hours::new(self.period);
            findings.assume(
                key,
                problem!("log-is-repeated", name, period, filled = Hours::new(hours)),
            );
        }
    }
}

/// Warms the air at constant vapour pressure.
fn heat(log: &mut ClimateLog, rise: Kelvins) {
    // A logger's readings repeat, and vapour pressures are dear.
    let mut known = vec![(f64::NAN, 1.0); KNOWN_READINGS];
    for (humidity, air) in log.humidities.iter_mut().zip(&log.temperatures) {
        let hundredths = (100.0 * air) as isize;
        let (known_air, drying) =
            &mut known[hundredths.rem_euclid(KNOWN_READINGS as isize) as usize];
        if known_air != air {
            *known_air = *air;
            *drying = vapour::humidity_after_heating(*air, 1.0, rise.get());
        }
        *humidity *= *drying;
    }
    for temperature in &mut log.temperatures {
        *temperature += rise.get();
    }
}

/// The highest mean over one wet season, in a log that is longer than that and repeats.
fn wettest_season(humidities: &[f64], steps: &[f64]) -> Option<f64> {
    let season = policy::WET_SEASON.get() * (1.0 - 1e-9);
    let mut end = 0;
    let mut hours = 0.0;
    let mut sum = 0.0;
    let means = (0..humidities.len()).map(|start| {
        while hours < season {
            hours += steps[end];
            sum += steps[end] * humidities[end];
            end = (end + 1) % humidities.len();
        }
        let mean = sum / hours;
        hours -= steps[start];
        sum -= steps[start] * humidities[start];
        mean
    });
    means.reduce(f64::max)
}

fn figures(key: &Key, log: &ClimateLog) -> Vec<Figure> {
    let name = key.last();
    let is_long = log.steps.iter().sum::<f64>() > 3.0 * HOURS_PER_YEAR;
    let (hours_per_unit, time_label) = if is_long {
        (HOURS_PER_YEAR, message!("axis-log-years"))
    } else {
        (HOURS_PER_DAY, message!("axis-log-days"))
    };
    let chunk = log.steps.len().div_ceil(MOST_PLOTTED_POINTS).max(1);
    let mut times = Vec::new();
    let mut clock = 0.0;
    for steps in log.steps.chunks(chunk) {
        times.push(clock / hours_per_unit);
        clock += steps.iter().sum::<f64>();
    }
    let plot = |kind, title: Message, label: Message, values: &[f64]| {
        let mut figure = Figure::new(
            key,
            kind,
            title,
            Axis::new(time_label.clone(), Scale::Linear),
            Axis::new(label, Scale::Linear),
            message!("caption-log"),
        );
        let chunks = || times.iter().copied().zip(values.chunks(chunk));
        if chunk > 1 {
            let extremes = chunks()
                .filter_map(|(time, part)| Some((time, Interval::of(part.iter().copied())?)));
            figure.add_band(
                0,
                message!("legend-extremes"),
                &extremes.collect::<Vec<_>>(),
                false,
            );
        }
        let means = chunks().map(|(time, part)| (time, Summary::of(part.iter().copied()).mean));
        figure.add(
            Mark::Line,
            0,
            (chunk > 1).then(|| message!("legend-mean")),
            means,
        );
        figure
    };
    let title = message!("figure-log-temperature", name);
    let mut figures = vec![plot(
        "temperature",
        title,
        message!("axis-temperature"),
        &log.temperatures,
    )];
    if !log.humidities.is_empty() {
        let title = message!("figure-log-humidity", name);
        figures.push(plot(
            "humidity",
            title,
            message!("axis-humidity"),
            &log.humidities,
        ));
    }
    figures
}
