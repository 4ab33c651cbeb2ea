//! Repeatable joint draws, and the bounds that are read from them.
//!
//! The generator, the seed and the number of draws are part of format 1: a change here moves
//! every user's bound.

use rand_pcg::Pcg64;
use rand_pcg::rand_core::Rng;

use super::normal;
use super::spline::Spline;
use crate::units::Interval;

const SEED: u128 = 0x626f_6e64_6c69_6665;
const LEAST_DRAWS: usize = 4096;
const DRAWS_IN_THE_TAIL: f64 = 60.0;
/// A cap on the curvature correction, which a kink such as a minimum would overstate.
const MOST_CORRECTION: f64 = 0.15;
/// And one on Welch's, which is only the first term of a series.
const MOST_RELIEF: f64 = 0.2;
/// Enough draws to weigh the parts of a product against each other.
const DRAWS_FOR_SPREAD: usize = 512;
/// (√5 − 1)/2, the stride that spreads a lattice most evenly.
const GOLDEN_SECTION: f64 = 0.618_034;
/// Gamma quantiles are interpolated between normal scores this far out, in this many intervals.
const FARTHEST_SCORE: f64 = 4.5;
const SCORE_INTERVALS: usize = 18;
/// Above this shape, Wilson and Hilferty's (1931) cube gives gamma quantiles to five figures.
const LARGE_SHAPE: f64 = 90.0;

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

    /// The same draws, read at another level.
    pub fn read_at(&self, confidence: f64) -> Self {
        Self {
            confidence,
            scores: self.scores.clone(),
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
    /// Welch's (1947) degrees of freedom say by how much. And curvature pushes the draws below their
    /// centre, although the estimate has that bias already; this is the bias correction of Efron's
    /// percentile method.
    pub fn lower_bound_of_product(&self, series: &[f64], parts: &[Part]) -> f64 {
        let Some(draws) = series.get(FIRST_DRAW..).filter(|draws| !draws.is_empty()) else {
            return series[ESTIMATE];
        };
        let total_variance = parts
            .iter()
            .map(|part| part.variance)
            .sum::<f64>()
            .max(f64::MIN_POSITIVE);
        // Zero for a part that has all of the variance, or none.
        let dilution = |part: &Part| {
            let share = part.variance / total_variance;
            share * (1.0 - share)
        };
        let welch_relief = parts
            .iter()
            .map(|part| dilution(part) / part.freedom.max(2.0))
            .sum::<f64>()
            .min(MOST_RELIEF);

        let mixture = (2.0 * parts.iter().map(dilution).sum::<f64>()).min(1.0);
        let below_centre = draws.iter().filter(|draw| **draw < series[CENTRE]).count();
        let median_bias = normal::quantile(below_centre as f64 / draws.len() as f64);
        let efron_shift = 2.0 * mixture * median_bias.clamp(0.0, MOST_CORRECTION);

        let plain_score = normal::quantile(1.0 - self.confidence);
        let level = normal::cdf(plain_score * (1.0 - welch_relief) + efron_shift);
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
        .take(DRAWS_FOR_SPREAD)
        .map(|draw| (draw / series[CENTRE] - 1.0).abs())
        .collect();
    if distances.is_empty() {
        0.0
    } else {
        percentile(&distances, 0.5).clamp(0.0, 1.0)
    }
}

/// The central band that holds `coverage` of the draws.
pub fn band(series: &[f64], coverage: f64) -> Interval {
    let draws = series
        .get(FIRST_DRAW..)
        .filter(|draws| !draws.is_empty())
        .unwrap_or(series);
    Interval {
        low: percentile(draws, 0.5 - coverage / 2.0),
        high: percentile(draws, 0.5 + coverage / 2.0),
    }
}

/// A draw that is not a number counts as the lowest.
fn percentile(draws: &[f64], level: f64) -> f64 {
    // Whole numbers in the same order, which compare faster. The map is its own inverse.
    let reordered = |bits: i64| bits ^ (bits >> 63 & i64::MAX);
    let mut keys: Vec<i64> = draws
        .iter()
        .map(|draw| reordered(draw.max(f64::NEG_INFINITY).to_bits().cast_signed()))
        .collect();
    let rank = ((level * draws.len() as f64) as usize).min(draws.len() - 1);
    f64::from_bits(reordered(*keys.select_nth_unstable(rank).1).cast_unsigned())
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
                let stride = (GOLDEN_SECTION * scores.len() as f64) as usize | 1;
                for rank in &mut self.ranks {
                    *rank = (*rank * stride + stride / 2) % scores.len();
                }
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
                -FARTHEST_SCORE,
                FARTHEST_SCORE,
                SCORE_INTERVALS,
            );
            for draw in &mut series {
                *draw = ln_ratio.at(*draw).exp();
            }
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
    if shape > LARGE_SHAPE {
        let variance = 1.0 / (9.0 * shape);
        return shape.ln() + 3.0 * (1.0 - variance + z * variance.sqrt()).ln();
    }
    puruspe::invgammp(normal::cdf(z), shape.max(0.1))
        .max(1e-100)
        .ln()
}

/// One rank from each mirrored pair of `count` ranks, in random order (Fisher and Yates).
fn shuffled_pairs(generator: &mut Pcg64, count: usize) -> Vec<usize> {
    let mut ranks = Vec::with_capacity(count / 2);
    for rank in 0..count / 2 {
        let random = generator.next_u64();
        ranks.push(if random & 1 == 0 {
            rank
        } else {
            count - 1 - rank
        });
        // The upper 32 bits, scaled to 0..=rank.
        let partner = ((random >> 32) * (rank as u64 + 1)) >> 32;
        ranks.swap(rank, partner as usize);
    }
    ranks
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::assert_close;

    #[test]
    fn percentiles_follow_the_order_of_numbers() {
        let draws = [3.0, -2.0, f64::NAN, -0.5, f64::INFINITY];
        let found = [0.0, 0.2, 0.4, 0.6, 0.8].map(|level| percentile(&draws, level + 0.1));
        assert_eq!(found, [f64::NEG_INFINITY, -2.0, -0.5, 3.0, f64::INFINITY]);
    }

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
            let precisions = stream.precisions(count - 1.0);
            let normals = stream.normals();
            let limit = |(precision, z): (&f64, &f64)| {
                (z / f64::sqrt(count) + normal::quantile(tail)) / precision
            };
            let limits: Vec<f64> = precisions.iter().zip(&normals).map(limit).collect();
            assert_close(-sampling.lower_bound(&limits), factor, 0.004);
        }
    }
}
