//! Normal samples in which some values are known only to exceed a floor.

use super::life::Observation;
use super::normal;
use super::sample::Summary;

const MOST_ROUNDS: usize = 2000;
/// The rounds end once no mean, nor σ, moves by more than this share of σ.
const SETTLED: f64 = 1e-12;

/// The values of one group, each list in order.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sample {
    pub exact: Vec<f64>,
    pub floors: Vec<f64>,
    /// Set where floors stand among the `exact` values, so that the mean is a floor too.
    pub is_floor: bool,
}

/// A sample with each floor replaced by the value that is expected above it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Completed {
    pub values: Vec<f64>,
    /// The squares that the true values would add, by scattering about the expected ones.
    pub unseen_squares: f64,
}

impl Sample {
    /// From each value, and whether it is a floor. Where most are, the mean lies beyond the data, so all count as they are.
    pub fn of(values: impl IntoIterator<Item = (f64, bool)>) -> Self {
        let mut sample = Self::default();
        for (value, is_floor) in values {
            if is_floor {
                &mut sample.floors
            } else {
                &mut sample.exact
            }
            .push(value);
        }
        sample.exact.sort_by(f64::total_cmp);
        sample.floors.sort_by(f64::total_cmp);
        if sample.floors.len() > sample.exact.len() {
            sample.uncensored()
        } else {
            sample
        }
    }

    /// For a group that must tell its own scatter, which takes two different exact values.
    pub fn alone(values: impl IntoIterator<Item = (f64, bool)>) -> Self {
        let sample = Self::of(values);
        if sample.exact.first() == sample.exact.last() {
            sample.uncensored()
        } else {
            sample
        }
    }

    fn uncensored(mut self) -> Self {
        self.is_floor |= !self.floors.is_empty();
        self.exact.append(&mut self.floors);
        self.exact.sort_by(f64::total_cmp);
        self
    }

    /// Every value as it was measured.
    pub fn measured(&self) -> impl Iterator<Item = f64> {
        self.exact.iter().chain(&self.floors).copied()
    }

    /// As a likelihood takes them, on the given `scale`.
    pub fn observations(&self, scale: impl Fn(f64) -> f64) -> Vec<Observation> {
        let between = |low, high| Observation {
            low,
            high,
            count: 1.0,
        };
        let exact = self
            .exact
            .iter()
            .map(|value| between(scale(*value), scale(*value)));
        let floors = self
            .floors
            .iter()
            .map(|floor| between(scale(*floor), f64::INFINITY));
        exact.chain(floors).collect()
    }

    pub fn completed(&self) -> Completed {
        complete(&[self]).pop().unwrap_or_default()
    }

    fn completed_under(&self, mean: f64, sigma: f64) -> Completed {
        let mut completed = Completed {
            values: self.exact.clone(),
            unseen_squares: 0.0,
        };
        for floor in &self.floors {
            let z = (floor - mean) / sigma;
            let hazard = (normal::ln_density(z) - normal::ln_cdf(-z)).exp();
            completed.values.push(mean + sigma * hazard);
            completed.unseen_squares +=
                sigma * sigma * (1.0 + z * hazard - hazard * hazard).max(0.0);
        }
        completed
    }
}

impl Completed {
    pub fn summary(&self) -> Summary {
        let seen = Summary::of(self.values.iter().copied());
        Summary {
            squares: seen.squares + self.unseen_squares,
            ..seen
        }
    }
}

/// Under the means and the common σ of maximum likelihood, which expectation and maximisation in turn reach.
pub fn complete(samples: &[&Sample]) -> Vec<Completed> {
    let as_measured = |sample: &&Sample| Completed {
        values: sample.measured().collect(),
        unseen_squares: 0.0,
    };
    let mut completed: Vec<Completed> = samples.iter().map(as_measured).collect();
    if samples.iter().all(|sample| sample.floors.is_empty()) {
        return completed;
    }
    let mut before: Vec<f64> = Vec::new();
    for _ in 0..MOST_ROUNDS {
        let summaries: Vec<Summary> = completed.iter().map(Completed::summary).collect();
        let count: f64 = summaries.iter().map(|summary| summary.count).sum();
        let sigma = (summaries.iter().map(|summary| summary.squares).sum::<f64>() / count).sqrt();
        let now: Vec<f64> = summaries
            .iter()
            .map(|summary| summary.mean)
            .chain([sigma])
            .collect();
        let is_settled = !before.is_empty()
            && before
                .iter()
                .zip(&now)
                .all(|(a, b)| (a - b).abs() <= SETTLED * sigma);
        if is_settled || !sigma.is_normal() {
            break;
        }
        for (index, sample) in samples
            .iter()
            .enumerate()
            .filter(|(_, sample)| !sample.floors.is_empty())
        {
            completed[index] = sample.completed_under(now[index], sigma);
        }
        before = now;
    }
    completed
}
