//! The one-way random-effects model: each batch has a mean of its own, about which its specimens scatter.
//!
//! The pivots take the batches' means as the sample, with the harmonic mean of their sizes.

use super::draws::Stream;
use super::estimate::Population;
use super::sample::Summary;

#[derive(Clone, Copy, Debug)]
pub struct Batches {
    /// Of the batches' means.
    means: Summary,
    /// The mean of 1/size.
    inverse_size: f64,
    within_variance: f64,
    within_freedom: f64,
}

impl Batches {
    /// `unseen` of the specimens are only floors. `None` without two batches, and a specimen more than that.
    pub fn new(batches: &[Summary], unseen: f64) -> Option<Self> {
        let means = Summary::of(batches.iter().map(|batch| batch.mean));
        let freedom: f64 = batches.iter().map(|batch| batch.count - 1.0).sum();
        (means.count >= 2.0 && freedom >= 1.0).then(|| Self {
            means,
            inverse_size: batches.iter().map(|batch| batch.count.recip()).sum::<f64>()
                / means.count,
            within_variance: batches.iter().map(|batch| batch.squares).sum::<f64>() / freedom,
            within_freedom: (freedom - unseen).max(1.0),
        })
    }

    pub fn count(&self) -> usize {
        self.means.count as usize
    }

    /// As if `times` as many batches had given the same variances.
    pub fn repeated(self, times: f64) -> Self {
        let count = self.means.count * times;
        let means = Summary {
            count,
            squares: self.means.deviation().powi(2) * (count - 1.0),
            ..self.means
        };
        Self {
            means,
            within_freedom: self.within_freedom * times,
            ..self
        }
    }

    /// The degrees of freedom of the total scatter, by Satterthwaite's rule.
    pub fn freedom(&self) -> f64 {
        let between = self.means.deviation().powi(2);
        let within = (1.0 - self.inverse_size) * self.within_variance;
        (between + within).powi(2)
            / (between.powi(2) / (self.means.count - 1.0) + within.powi(2) / self.within_freedom)
    }

    /// Of the specimens of all batches that could be made.
    pub fn draws(&self, stream: &mut Stream<'_>) -> Vec<Population> {
        let between = stream.precisions(self.means.count - 1.0);
        let scores = stream.normals();
        let within = stream.precisions(self.within_freedom);
        let draw = |draw: usize| {
            let of_specimens = self.within_variance / within[draw].powi(2);
            // Means that happen to agree must not promise more than batches that do not differ at all.
            let of_means = (self.means.deviation() / between[draw])
                .powi(2)
                .max(self.inverse_size * of_specimens);
            Population {
                mean: self.means.mean + scores[draw] * (of_means / self.means.count).sqrt(),
                deviation: (of_means + (1.0 - self.inverse_size) * of_specimens).sqrt(),
            }
        };
        (0..stream.len()).map(draw).collect()
    }
}
