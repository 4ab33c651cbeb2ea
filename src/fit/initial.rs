//! The strength before service: F_μR0, CV_0 and D_y, with their draws.

use crate::stats::batches::Batches;
use crate::stats::draws::Sampling;
use crate::stats::estimate::Estimate;
use crate::stats::normal;

const STREAM: u64 = 0;

/// What is known of the population behind F_μR0 and CV_0.
#[derive(Clone, Copy, Debug)]
pub enum Knowledge {
    /// The values are declared, and taken as exact.
    Exact,
    Sample(Estimate),
    Batches(Batches),
}

#[derive(Clone, Debug)]
pub struct Initial {
    /// F_μR0.
    pub mean: f64,
    /// CV_0.
    pub cv: f64,
    /// `None` for declared values that are taken as exact.
    pub specimens: Option<usize>,
    /// The degrees of freedom of CV_0.
    pub freedom: f64,
    /// k.
    pub scatter_growth: f64,
    /// The draws of F_μR0.
    pub means: Vec<f64>,
    cvs: Vec<f64>,
    pub knowledge: Knowledge,
}

impl Initial {
    pub fn new(
        mean: f64,
        cv: f64,
        specimens: Option<usize>,
        knowledge: Knowledge,
        scatter_growth: f64,
        sampling: &Sampling,
    ) -> Self {
        let mut means = vec![mean; sampling.len()];
        let mut cvs = vec![cv; sampling.len()];
        let (populations, freedom) = match knowledge {
            Knowledge::Exact => (Vec::new(), f64::INFINITY),
            Knowledge::Sample(sample) => {
                (sample.draws(&mut sampling.stream(STREAM)), sample.freedom)
            }
            Knowledge::Batches(batches) => (
                batches.draws(&mut sampling.stream(STREAM)),
                batches.freedom(),
            ),
        };
        for (draw, population) in populations.iter().enumerate().skip(1) {
            means[draw] = population.mean.max(1e-9 * mean);
            cvs[draw] = population.deviation / means[draw];
        }
        Self {
            mean,
            cv,
            specimens,
            freedom,
            scatter_growth,
            means,
            cvs,
            knowledge,
        }
    }

    /// With every deviation, and so every error of the mean, multiplied by `factor`.
    pub fn with_scatter_times(&self, factor: f64) -> Self {
        let means: Vec<f64> = self
            .means
            .iter()
            .map(|draw| (self.mean + factor * (draw - self.mean)).max(1e-9 * self.mean))
            .collect();
        let cvs = (0..means.len())
            .map(|draw| factor * self.cvs[draw] * self.means[draw] / means[draw])
            .collect();
        Self {
            cv: factor * self.cv,
            means,
            cvs,
            ..*self
        }
    }

    /// As if a test `times` as large had given the same results.
    pub fn repeated(&self, times: f64, sampling: &Sampling) -> Self {
        let knowledge = match self.knowledge {
            Knowledge::Exact => Knowledge::Exact,
            Knowledge::Sample(sample) => Knowledge::Sample(sample.repeated(times)),
            Knowledge::Batches(batches) => Knowledge::Batches(batches.repeated(times)),
        };
        Self::new(
            self.mean,
            self.cv,
            self.specimens,
            knowledge,
            self.scatter_growth,
            sampling,
        )
    }

    /// Lets the factors of a spec whose strength is faulty still be looked at.
    pub fn stand_in() -> Self {
        Self::new(
            1.0,
            0.01,
            None,
            Knowledge::Exact,
            1.0,
            &Sampling::estimate_only(),
        )
    }

    /// The first `count` draws of D_y = 1 − z_R · k · CV_0 (Haraga, section 3.3).
    pub fn dispersions(&self, defect_rate: f64, count: usize) -> Vec<f64> {
        let z = -normal::quantile(defect_rate);
        let cvs = self.cvs.iter().take(count);
        cvs.map(|cv| 1.0 - z * self.scatter_growth * cv).collect()
    }

    pub fn dispersion(&self, defect_rate: f64) -> f64 {
        self.dispersions(defect_rate, 1)[0]
    }

    /// k · CV_0.
    pub fn aged_cv(&self) -> f64 {
        self.scatter_growth * self.cv
    }
}
