//! Repeatable joint draws, and the bounds that are read from them.
//!
//! The generator, the seed and the number of draws are part of format 1: a change here moves
//! every user's bound.

use rand_pcg::Pcg64;
use rand_pcg::rand_core::Rng;

use super::normal;
use super::spline::Spline;

const SEED: u128 = 0x626f_6e64_6c69_6665;
const LEAST_DRAWS: usize = 4096;
const DRAWS_IN_THE_TAIL: f64 = 60.0;
/// A cap on the curvature correction, which a kink such as a minimum would overstate.
const MOST_CORRECTION: f64 = 0.15;
/// And one on Welch's, which is only the first term of a series.
const MOST_RELIEF: f64 = 0.2;

/// Every series of draws starts with the estimate itself,
pub const ESTIMATE: usize = 0;
/// then has every pivot at its median,
const CENTRE: usize = 1;
/// and then holds the random draws.
const FIRST_DRAW: usize = 2;

/// How many draws are made, and at what level their bounds are read.
pub struct Sampling {
    pub confidence: f64,
    /// Evenly spread normal quantiles; none when only the estimate is wanted.
    scores: Vec<f64>,
}

impl Sampling {
    pub fn new(confidence: f64) -> Self {
        let wanted = (DRAWS_IN_THE_TAIL / (1.0 - confidence)) as usize;
        let count = wanted.max(LEAST_DRAWS).next_power_of_two();
        let lower = (0..count / 2).map(|rank| normal::quantile((rank as f64 + 0.5) / count as f64));
        let mut scores: Vec<f64> = lower.collect();
        scores.extend(scores.clone().iter().rev().map(|score| -score));
        Self { confidence, scores }
    }

    pub fn estimate_only() -> Self {
        Self {
            confidence: 0.5,
            scores: Vec::new(),
        }
    }

    /// The length of every series of draws.
    pub fn len(&self) -> usize {
        if self.scores.is_empty() {
            1
        } else {
            FIRST_DRAW + self.scores.len()
        }
    }

    /// Streams with different numbers are independent; equal numbers give equal draws.
    pub fn stream(&self, number: u64) -> Stream<'_> {
        let mut generator =
            Pcg64::new(SEED.wrapping_mul(2 * u128::from(number) + 1), number.into());
        let ranks = shuffled_pairs(&mut generator, self.scores.len());
        Stream {
            sampling: self,
            generator,
            ranks,
            dimension: 0,
        }
    }

    /// The one-sided lower bound on a quantity of which `series` holds the draws.
    pub fn lower_bound(&self, series: &[f64]) -> f64 {
        self.lower_bound_of_product(series, &[])
    }

    /// The same for a product of `parts` that come from independent samples.
    ///
    /// Its plain percentile is too low for two reasons, which both vanish for a single part. Each
    /// part's draws allow in full for its own unknown scatter, although these errors average out;
    /// Welch's degrees of freedom say by how much. And curvature pushes the draws below their
    /// centre, although the estimate has that bias already; this is Efron's bias correction.
    pub fn lower_bound_of_product(&self, series: &[f64], parts: &[Part]) -> f64 {
        let Some(draws) = series.get(FIRST_DRAW..).filter(|draws| !draws.is_empty()) else {
            return series[ESTIMATE];
        };
        let below = draws.iter().filter(|draw| **draw < series[CENTRE]).count();
        let total = parts
            .iter()
            .map(|part| part.variance)
            .sum::<f64>()
            .max(f64::MIN_POSITIVE);
        let overlap = |part: &Part| part.variance / total * (1.0 - part.variance / total);
        let mixture = (2.0 * parts.iter().map(overlap).sum::<f64>()).min(1.0);
        let relief = parts
            .iter()
            .map(|part| overlap(part) / part.freedom.max(2.0))
            .sum::<f64>()
            .min(MOST_RELIEF);
        let shift = 2.0
            * mixture
            * normal::quantile(below as f64 / draws.len() as f64).clamp(0.0, MOST_CORRECTION);
        let level = normal::cdf(normal::quantile(1.0 - self.confidence) * (1.0 - relief) + shift);
        percentile(draws, level).min(series[ESTIMATE])
    }
}

/// One of the independent samples behind a product.
#[derive(Clone, Copy, Debug)]
pub struct Part {
    /// Relative, and up to a factor that all parts share.
    pub variance: f64,
    /// The degrees of freedom of its scatter.
    pub freedom: f64,
}

/// The median relative distance of a series' first draws from its centre.
pub fn spread(series: &[f64]) -> f64 {
    let distances: Vec<f64> = series
        .iter()
        .skip(FIRST_DRAW)
        .take(512)
        .map(|draw| (draw / series[CENTRE] - 1.0).abs())
        .collect();
    if distances.is_empty() {
        0.0
    } else {
        percentile(&distances, 0.5).clamp(0.0, 1.0)
    }
}

/// The central band that holds `coverage` of the draws.
pub fn band(series: &[f64], coverage: f64) -> (f64, f64) {
    let draws = series
        .get(FIRST_DRAW..)
        .filter(|draws| !draws.is_empty())
        .unwrap_or(series);
    (
        percentile(draws, 0.5 - coverage / 2.0),
        percentile(draws, 0.5 + coverage / 2.0),
    )
}

/// A draw that is not a number counts as the lowest.
fn percentile(draws: &[f64], level: f64) -> f64 {
    let mut sorted: Vec<f64> = draws
        .iter()
        .map(|draw| draw.max(f64::NEG_INFINITY))
        .collect();
    let rank = ((level * draws.len() as f64) as usize).min(draws.len() - 1);
    *sorted.select_nth_unstable_by(rank, f64::total_cmp).1
}

/// The draws of one data set.
pub struct Stream<'a> {
    sampling: &'a Sampling,
    generator: Pcg64,
    ranks: Vec<usize>,
    dimension: usize,
}

impl Stream<'_> {
    pub fn len(&self) -> usize {
        self.sampling.len()
    }

    /// The next standard normal variable, stratified and in mirrored pairs.
    ///
    /// The first two form a lattice, so that a bound on one sample has next to no random error.
    pub fn normals(&mut self) -> Vec<f64> {
        let scores = &self.sampling.scores;
        match self.dimension {
            0 => {}
            1 => {
                let stride = (0.618_034 * scores.len() as f64) as usize | 1;
                self.ranks
                    .iter_mut()
                    .for_each(|rank| *rank = (*rank * stride + stride / 2) % scores.len());
            }
            _ => self.ranks = shuffled_pairs(&mut self.generator, scores.len()),
        }
        self.dimension += 1;
        let mut series = vec![0.0; self.sampling.len() - scores.len()];
        series.extend(
            self.ranks
                .iter()
                .flat_map(|&rank| [scores[rank], -scores[rank]]),
        );
        series
    }

    /// Draws of (G / `scale`)^(1 / `power`), with G gamma-distributed; the estimate is 1.
    pub fn gamma_ratios(&mut self, shape: f64, scale: f64, power: f64) -> Vec<f64> {
        let mut series = self.normals();
        if series.len() > 1 {
            let ln_ratio = Spline::through(
                |z| (ln_gamma_quantile(z, shape) - scale.ln()) / power,
                -4.5,
                4.5,
                18,
            );
            series.iter_mut().for_each(|z| *z = ln_ratio.at(*z).exp());
        }
        series[ESTIMATE] = 1.0;
        series
    }

    /// Draws of the estimated over the true standard deviation: √(χ²/ν).
    pub fn precisions(&mut self, freedom: f64) -> Vec<f64> {
        self.gamma_ratios(freedom / 2.0, freedom / 2.0, 2.0)
    }
}

fn ln_gamma_quantile(z: f64, shape: f64) -> f64 {
    if shape > 90.0 {
        // Wilson and Hilferty's cube, exact here to five figures.
        let variance = 1.0 / (9.0 * shape);
        return shape.ln() + 3.0 * (1.0 - variance + z * variance.sqrt()).ln();
    }
    puruspe::invgammp(normal::cdf(z), shape.max(0.1))
        .max(1e-100)
        .ln()
}

/// One rank from each mirrored pair of `count` ranks, in random order.
fn shuffled_pairs(generator: &mut Pcg64, count: usize) -> Vec<usize> {
    let mut ranks = Vec::with_capacity(count / 2);
    for rank in 0..count / 2 {
        let random = generator.next_u64();
        ranks.push(if random & 1 == 0 {
            rank
        } else {
            count - 1 - rank
        });
        ranks.swap(rank, (((random >> 32) * (rank as u64 + 1)) >> 32) as usize);
    }
    ranks
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::assert_close;

    #[test]
    fn one_sample_gives_the_tabulated_tolerance_factors() {
        // The B-basis (90 %) and A-basis (99 %) factors at 95 % confidence.
        let table = [
            (5.0, 0.10, 3.407),
            (10.0, 0.10, 2.355),
            (10.0, 0.01, 3.981),
            (30.0, 0.01, 3.064),
            (300.0, 0.01, 2.522),
        ];
        let sampling = Sampling::new(0.95);
        for (count, tail, factor) in table {
            let mut stream = sampling.stream(0);
            let (precisions, normals) = (stream.precisions(count - 1.0), stream.normals());
            let limit = |(precision, z): (&f64, &f64)| {
                (z / f64::sqrt(count) + normal::quantile(tail)) / precision
            };
            let limits: Vec<f64> = precisions.iter().zip(&normals).map(limit).collect();
            assert_close(-sampling.lower_bound(&limits), factor, 0.004);
        }
    }
}
