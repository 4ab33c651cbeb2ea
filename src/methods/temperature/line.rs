//! The mean strength against temperature, as a broken line through the test levels.

use crate::diagnostic::{Problem, problem};
use crate::fit::Initial;
use crate::message::percent;
use crate::policy::{self, SAME_LEVEL_KELVIN, SAME_TEMPERATURE_KELVIN};
use crate::stats::censored::Sample;
use crate::stats::draws::Stream;
use crate::stats::estimate::Estimate;
use crate::stats::sample::Summary;
use crate::units::{Celsius, Interval};

/// The degrees of freedom of a declared scatter, which is as good as exact.
const DECLARED_FREEDOM: f64 = 1e3;

/// One test temperature.
pub(super) struct Level {
    pub temperature: f64,
    pub sample: Sample,
    pub strengths: Summary,
}

impl Level {
    pub fn draw_means(&self, stream: &mut Stream<'_>, initial: &Initial) -> Vec<f64> {
        let Summary { count, mean, .. } = self.strengths;
        let estimate = if count > 1.0 {
            Estimate::of(&self.sample)
        } else {
            // A lone specimen borrows the initial scatter.
            let mut borrowed = Estimate::of_exact(mean, initial.cv * mean, count);
            borrowed.freedom = if initial.freedom.is_finite() {
                initial.freedom
            } else {
                DECLARED_FREEDOM
            };
            borrowed
        };
        estimate
            .draws(stream)
            .iter()
            .map(|population| population.mean)
            .collect()
    }
}

/// A point of the service range, as a mix of the means at two test levels.
pub(super) struct Probe {
    pub temperature: f64,
    pub cooler: usize,
    pub warmer: usize,
    /// The warmer level's weight; `None` across T_g, where the lower of the two means holds.
    weight: Option<f64>,
}

impl Probe {
    fn at(temperature: f64, levels: &[Level], glass: Option<Celsius>) -> Self {
        let is_cooler = |level: &Level| level.temperature < temperature - SAME_TEMPERATURE_KELVIN;
        let warmer = levels.partition_point(is_cooler).min(levels.len() - 1);
        if warmer == 0 || levels[warmer].temperature <= temperature + SAME_TEMPERATURE_KELVIN {
            return Self {
                temperature,
                cooler: warmer,
                warmer,
                weight: Some(0.0),
            };
        }
        let cooler = warmer - 1;
        let between = levels[cooler].temperature..levels[warmer].temperature;
        let spans_glass = glass.is_some_and(|glass| between.contains(&glass.get()));
        let weight = (temperature - between.start) / (between.end - between.start);
        Self {
            temperature,
            cooler,
            warmer,
            weight: (!spans_glass).then_some(weight),
        }
    }

    /// Those of the levels that have a real part in its strength.
    pub fn specimens(&self, levels: &[Level]) -> Vec<Summary> {
        const REAL_PART: f64 = 0.25;
        let [cooler, warmer] = [self.cooler, self.warmer].map(|level| levels[level].strengths);
        let weight = self
            .weight
            .unwrap_or(if warmer.mean < cooler.mean { 1.0 } else { 0.0 });
        let parts = [(cooler, 1.0 - weight), (warmer, weight)].into_iter();
        parts
            .filter(|(_, part)| *part >= REAL_PART)
            .map(|(specimens, _)| specimens)
            .collect()
    }

    /// A step at the glass transition could put it below `lowest`, the strength that sets T_0.
    pub fn on_steep_line(&self, levels: &[Level], lowest: f64) -> Option<Problem> {
        let [cooler, warmer] = [self.cooler, self.warmer].map(|level| &levels[level]);
        let weaker = cooler.strengths.mean.min(warmer.strengths.mean);
        let fall = 1.0 - weaker / cooler.strengths.mean.max(warmer.strengths.mean);
        let is_long = warmer.temperature - cooler.temperature
            > policy::LONG_TEMPERATURE_STEP + SAME_TEMPERATURE_KELVIN;
        (is_long && fall > policy::STEEP_STRENGTH_FALL && weaker < lowest).then(|| {
            problem!(
                "steep-temperature-line",
                met = Celsius::new(self.temperature),
                cooler = Celsius::new(cooler.temperature),
                warmer = Celsius::new(warmer.temperature),
                fall = percent(fall)
            )
        })
    }

    pub fn strength(&self, mean_of_level: impl Fn(usize) -> f64) -> f64 {
        let cooler = mean_of_level(self.cooler);
        let warmer = mean_of_level(self.warmer);
        self.weight.map_or(cooler.min(warmer), |weight| {
            cooler + weight * (warmer - cooler)
        })
    }
}

/// One that was broken hot or cold.
#[derive(Clone, Copy)]
pub(super) struct Specimen {
    pub temperature: f64,
    pub strength: f64,
    pub is_floor: bool,
}

pub(super) fn levels(sorted: &[Specimen]) -> Vec<Level> {
    let mut levels = Vec::new();
    let mut rest = sorted;
    while let Some(lowest) = rest.first() {
        let count = rest.partition_point(|each| {
            each.temperature < lowest.temperature + SAME_LEVEL_KELVIN - 1e-9
        });
        let (level, warmer) = rest.split_at(count);
        let sample = Sample::alone(level.iter().map(|each| (each.strength, each.is_floor)));
        levels.push(Level {
            temperature: Summary::of(level.iter().map(|each| each.temperature)).mean,
            strengths: sample.completed().summary(),
            sample,
        });
        rest = warmer;
    }
    levels
}

/// The minimum of a broken line lies at an end of the range or at a test level inside it.
pub(super) fn probes(levels: &[Level], range: Interval, glass: Option<Celsius>) -> Vec<Probe> {
    let tested = levels.iter().map(|level| level.temperature);
    let inside = tested.filter(|temperature| range.low < *temperature && *temperature < range.high);
    let temperatures = [range.high, range.low].into_iter().chain(inside);
    temperatures
        .map(|temperature| Probe::at(temperature, levels, glass))
        .collect()
}
