//! Replaces millions of samples by a few weighted ones that do the same damage.

use std::collections::BTreeMap;

use super::conditions::Conditions;

/// With an activation energy of 2 eV, the mean of such a bin errs by 0.04 %.
const KELVIN_PER_BIN: f64 = 1.0 / 3.0;

/// The weight and the first three moments of the values in one bin.
#[derive(Clone, Copy, Default)]
struct Moments {
    origin: f64,
    sums: [f64; 4],
}

impl Moments {
    fn add(&mut self, value: f64, weight: f64) {
        if self.sums[0] == 0.0 {
            self.origin = value;
        }
        let offset = value - self.origin;
        let powers = [1.0, offset, offset * offset, offset * offset * offset];
        self.sums
            .iter_mut()
            .zip(powers)
            .for_each(|(sum, power)| *sum += weight * power);
    }

    fn mean(&self) -> f64 {
        self.origin + self.sums[1] / self.sums[0]
    }

    /// Gauss's two points: they lie within the bin and keep all three moments.
    fn nodes(&self) -> Vec<(f64, f64)> {
        let weight = self.sums[0];
        let [_, shift, square, cube] = self.sums.map(|sum| sum / weight);
        let variance = square - shift * shift;
        if variance <= 1e-18 * self.mean().powi(2) {
            return vec![(self.mean(), weight)];
        }
        let lean = (cube - 3.0 * shift * variance - shift.powi(3)) / (2.0 * variance);
        let reach = (variance + lean * lean).sqrt();
        let node = |side: f64| {
            (
                self.mean() + lean + side * reach,
                weight * (reach - side * lean) / (2.0 * reach),
            )
        };
        vec![node(-1.0), node(1.0)]
    }
}

/// Positive magnitudes, in bins that are finest near `top`, where most damage is done.
pub struct Spectrum {
    top: f64,
    fineness: f64,
    bins: BTreeMap<i64, Moments>,
}

impl Spectrum {
    /// For stresses, whose exponents reach 50.
    pub fn of_stresses(top: f64) -> Self {
        Self {
            top,
            fineness: 20.0,
            bins: BTreeMap::new(),
        }
    }

    /// For swings, where an offset puts a kink among the values.
    pub fn of_swings(top: f64) -> Self {
        Self {
            top,
            fineness: 150.0,
            bins: BTreeMap::new(),
        }
    }

    fn of_humidities() -> Self {
        Self {
            top: 100.0,
            fineness: 4.0,
            bins: BTreeMap::new(),
        }
    }

    pub fn add(&mut self, value: f64, weight: f64) {
        let depth = (self.top / value).ln().max(0.0);
        let bin = (self.fineness * (1.0 + 3.0 * depth).ln()) as i64;
        self.bins.entry(bin).or_default().add(value, weight);
    }

    /// Values with their weights.
    pub fn nodes(&self) -> Vec<(f64, f64)> {
        self.bins
            .values()
            .flat_map(Moments::nodes)
            .filter(|node| node.1 > 0.0)
            .collect()
    }
}

/// Climates with their hours. No bin straddles one of the temperatures `cuts`.
pub fn climate(
    samples: impl Iterator<Item = (f64, Option<f64>, f64)>,
    cuts: &[f64],
) -> Vec<(Conditions, f64)> {
    let mut bins: BTreeMap<(i64, usize), (Moments, Spectrum)> = BTreeMap::new();
    for (temperature, humidity, hours) in samples {
        let cuts_passed = cuts.iter().filter(|cut| temperature >= **cut).count();
        let bin = (
            (temperature / KELVIN_PER_BIN + 0.37).floor() as i64,
            cuts_passed,
        );
        let (temperatures, humidities) = bins
            .entry(bin)
            .or_insert_with(|| (Moments::default(), Spectrum::of_humidities()));
        temperatures.add(temperature, hours);
        if let Some(humidity) = humidity {
            humidities.add(humidity, hours);
        }
    }
    let nodes_of = |(temperatures, humidities): &(Moments, Spectrum)| {
        let at = |humidity| Conditions::climate(temperatures.mean(), humidity);
        match humidities.bins.is_empty() {
            true => vec![(at(None), temperatures.sums[0])],
            false => humidities
                .nodes()
                .iter()
                .map(|node| (at(Some(node.0.clamp(0.0, 100.0))), node.1))
                .collect(),
        }
    };
    bins.values().flat_map(nodes_of).collect()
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
            samples.iter().map(|sample| (sample.0, Some(sample.1), 1.0)),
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
