//! Replaces millions of samples by a few weighted ones that do the same damage.

use std::collections::BTreeMap;

use super::conditions::Conditions;

/// With an activation energy of 2 eV, the mean of such a bin errs by 0.04 %.
const KELVIN_PER_BIN: f64 = 1.0 / 3.0;
/// In bins. It keeps their edges off the round values that loggers record.
const BIN_OFFSET: f64 = 0.37;
/// A bin whose relative variance is below this holds one value.
const NO_VARIANCE: f64 = 1e-18;
/// In units of the fineness. Only a value of zero lies so deep.
const DEEPEST_BIN: f64 = 9.0;
/// In % RH.
const SATURATED: f64 = 100.0;

/// The weight and the first three moments of the values in one bin.
#[derive(Clone, Copy, Default)]
struct Moments {
    /// The first value. Sums about it keep their digits.
    origin: f64,
    weight: f64,
    /// The weighted sums of the first, second and third power of the distance from `origin`.
    sums: [f64; 3],
}

impl Moments {
    fn add(&mut self, value: f64, weight: f64) {
        if self.weight == 0.0 {
            self.origin = value;
        }
        let offset = value - self.origin;
        let powers = [offset, offset * offset, offset * offset * offset];
        self.weight += weight;
        for (sum, power) in self.sums.iter_mut().zip(powers) {
            *sum += weight * power;
        }
    }

    fn mean(&self) -> f64 {
        self.origin + self.sums[0] / self.weight
    }

    /// The two points of Gauss's quadrature, with their weights: they lie within the bin and keep
    /// all three moments.
    fn nodes(&self) -> Vec<(f64, f64)> {
        let [shift, square, cube] = self.sums.map(|sum| sum / self.weight);
        let variance = square - shift * shift;
        if variance <= NO_VARIANCE * self.mean().powi(2) {
            return vec![(self.mean(), self.weight)];
        }
        let third_moment = cube - 3.0 * shift * variance - shift.powi(3);
        let midpoint_offset = third_moment / (2.0 * variance);
        let half_gap = (variance + midpoint_offset * midpoint_offset).sqrt();
        let node = |side: f64| {
            let value = self.mean() + midpoint_offset + side * half_gap;
            let weight = self.weight * (half_gap - side * midpoint_offset) / (2.0 * half_gap);
            (value, weight)
        };
        vec![node(-1.0), node(1.0)]
    }
}

/// Positive magnitudes, in bins that are finest near `top`, where most damage is done.
pub struct Spectrum {
    top: f64,
    /// The number of bins grows in proportion to it.
    fineness: f64,
    bins: Vec<Moments>,
}

impl Spectrum {
    fn new(top: f64, fineness: f64) -> Self {
        Self {
            top,
            fineness,
            bins: Vec::new(),
        }
    }

    /// For stresses, whose exponents reach 50.
    pub fn of_stresses(top: f64) -> Self {
        Self::new(top, 20.0)
    }

    /// For swings, where an offset puts a kink among the values.
    pub fn of_swings(top: f64) -> Self {
        Self::new(top, 150.0)
    }

    fn of_humidities() -> Self {
        Self::new(SATURATED, 4.0)
    }

    pub fn add(&mut self, value: f64, weight: f64) {
        let ln_below_top = (self.top / value).ln().max(0.0);
        let bin = (self.fineness * (1.0 + 3.0 * ln_below_top).ln().min(DEEPEST_BIN)) as usize;
        if self.bins.len() <= bin {
            self.bins.resize(bin + 1, Moments::default());
        }
        self.bins[bin].add(value, weight);
    }

    /// Values with their weights.
    pub fn nodes(&self) -> Vec<(f64, f64)> {
        self.bins
            .iter()
            .filter(|bin| bin.weight > 0.0)
            .flat_map(Moments::nodes)
            .filter(|&(_, weight)| weight > 0.0)
            .collect()
    }
}

/// One row of a climate log.
#[derive(Clone, Copy, Debug)]
pub struct ClimateSample {
    /// In °C.
    pub temperature: f64,
    /// In % RH.
    pub humidity: Option<f64>,
    /// How long it lasts.
    pub hours: f64,
}

/// The samples of nearly one temperature.
struct ClimateBin {
    temperatures: Moments,
    humidities: Spectrum,
}

impl ClimateBin {
    fn empty() -> Self {
        Self {
            temperatures: Moments::default(),
            humidities: Spectrum::of_humidities(),
        }
    }

    fn climates(&self) -> Vec<(Conditions, f64)> {
        let at = |humidity| Conditions::climate(self.temperatures.mean(), humidity);
        if self.humidities.bins.is_empty() {
            return vec![(at(None), self.temperatures.weight)];
        }
        let nodes = self.humidities.nodes().into_iter();
        nodes
            .map(|(humidity, hours)| (at(Some(humidity.clamp(0.0, SATURATED))), hours))
            .collect()
    }
}

/// Climates with their hours. No bin straddles one of the temperatures `cuts`.
pub fn climate(
    samples: impl Iterator<Item = ClimateSample>,
    cuts: &[f64],
) -> Vec<(Conditions, f64)> {
    let mut bins = BTreeMap::new();
    for sample in samples {
        let step = (sample.temperature / KELVIN_PER_BIN + BIN_OFFSET).floor() as i64;
        let cuts_passed = cuts
            .iter()
            .filter(|cut| sample.temperature >= **cut)
            .count();
        // Neither falls as the temperature rises, so their sum tells each pair from the others.
        let bin = bins
            .entry(step.saturating_add(cuts_passed as i64))
            .or_insert_with(ClimateBin::empty);
        bin.temperatures.add(sample.temperature, sample.hours);
        if let Some(humidity) = sample.humidity {
            bin.humidities.add(humidity, sample.hours);
        }
    }
    bins.values().flat_map(ClimateBin::climates).collect()
}

#[cfg(test)]
mod tests {
    use rand::{RngExt, SeedableRng};

    use super::*;
    use crate::physics::conditions::Variable;
    use crate::testing::assert_close;

    #[test]
    fn climates_lose_under_a_thousandth() {
        let mut random = rand_pcg::Pcg64::seed_from_u64(1);
        let samples: Vec<(f64, f64)> = (0..100_000)
            .map(|_| {
                (
                    random.random_range(-20.0..45.0),
                    random.random_range(5.0..104.0f64).min(100.0),
                )
            })
            .collect();
        let nodes = climate(
            samples
                .iter()
                .map(|&(temperature, humidity)| ClimateSample {
                    temperature,
                    humidity: Some(humidity),
                    hours: 1.0,
                }),
            &[],
        );
        assert!(nodes.len() < 5000);
        for (energy, exponent) in [(0.3, 0.5), (0.9, 3.0), (2.0, 10.0)] {
            let rate = |celsius: f64, humidity: f64| {
                (-energy * 11604.5 / (celsius + 273.15)).exp() * humidity.powf(exponent)
            };
            let exact: f64 = samples.iter().map(|sample| rate(sample.0, sample.1)).sum();
            let of_node = |(at, hours): &(Conditions, f64)| {
                hours
                    * rate(
                        at.get(Variable::Temperature).unwrap(),
                        at.get(Variable::Humidity).unwrap(),
                    )
            };
            assert_close(nodes.iter().map(of_node).sum(), exact, 1e-3);
        }
    }

    #[test]
    fn stresses_lose_under_a_thousandth() {
        let mut random = rand_pcg::Pcg64::seed_from_u64(2);
        let stresses: Vec<f64> = (0..100_000)
            .map(|_| random.random::<f64>().powi(3))
            .collect();
        let mut spectrum = Spectrum::of_stresses(1.0);
        stresses
            .iter()
            .for_each(|stress| spectrum.add(*stress, 1.0));
        for exponent in [2, 10, 50] {
            let compressed = spectrum
                .nodes()
                .iter()
                .map(|node| node.1 * node.0.powi(exponent))
                .sum();
            assert_close(
                compressed,
                stresses.iter().map(|stress| stress.powi(exponent)).sum(),
                1e-3,
            );
        }
    }
}
