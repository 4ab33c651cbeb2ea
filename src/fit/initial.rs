//! The strength before service: F_μR0, CV_0 and D_y, with their draws.

use crate::stats::draws::Sampling;
use crate::stats::normal;

const STREAM: u64 = 0;

#[derive(Clone, Debug)]
pub struct Initial {
    /// F_μR0.
    pub mean: f64,
    /// CV_0.
    pub cv: f64,
    /// `None` for declared values that are taken as exact.
    pub specimens: Option<usize>,
    /// k.
    pub scatter_growth: f64,
    /// The draws of F_μR0.
    pub means: Vec<f64>,
    cvs: Vec<f64>,
}

impl Initial {
    /// Draws the exact χ² and t pivots of a normal sample.
    pub fn new(
        mean: f64,
        cv: f64,
        specimens: Option<usize>,
        scatter_growth: f64,
        sampling: &Sampling,
    ) -> Self {
        let mut means = vec![mean; sampling.len()];
        let mut cvs = vec![cv; sampling.len()];
        if let Some(count) = specimens.map(|count| count as f64) {
            let mut stream = sampling.stream(STREAM);
            let precisions = stream.precisions(count - 1.0);
            let scores = stream.normals();
            for draw in 1..sampling.len() {
                let deviation = mean * cv / precisions[draw];
                means[draw] = (mean + scores[draw] * deviation / count.sqrt()).max(1e-9 * mean);
                cvs[draw] = deviation / means[draw];
            }
        }
        Self {
            mean,
            cv,
            specimens,
            scatter_growth,
            means,
            cvs,
        }
    }

    /// Lets the factors of a spec whose strength is faulty still be looked at.
    pub fn stand_in() -> Self {
        Self::new(1.0, 0.01, None, 1.0, &Sampling::estimate_only())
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
