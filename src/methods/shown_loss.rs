//! A loss that specimens showed within the service's reach, and that the fitted curve misses.

use super::application::Application;
use super::controls::FirstLoss;
use super::gamma::{Case, Gamma, Ratios};
use super::measurements::Measurements;
use crate::assessment::{Step, step};
use crate::fit::strengths::Cell;
use crate::fit::{Fit, TestResults};
use crate::physics::parameters::Parameter;
use crate::policy;
use crate::service::MinerSum;
use crate::stats::sample::Summary;
use crate::table::records::SampleId;

/// One path serves all conditions, so it runs past a dip, or past a second mechanism in the mildest oven.
pub(super) struct ShownLoss {
    level: FirstLoss,
    /// The service life, over the spec's, from which it applies.
    reached_at: f64,
}

impl ShownLoss {
    /// `None` unless the curve misses the means, and one that the service outlasts lies significantly below `gamma`.
    pub fn find(measured: &Measurements, fit: &Fit, sum: &MinerSum, gamma: f64) -> Option<Self> {
        let data = &measured.data;
        data.lack_of_fit(fit)
            .filter(|probability| *probability < policy::HIGHLY_SIGNIFICANT)?;
        let ln_used = sum.ln_used(&fit.values);
        let reached_at =
            |cell: &Cell| (cell.age.ln() - fit.ln_life(&cell.conditions) - ln_used).exp();
        let reached: Vec<&Cell> = data.aged().filter(|cell| reached_at(cell) <= 1.0).collect();
        // After a post-cure, the curve's own start stands for the controls.
        let cured = |controls: &Cell| Summary {
            mean: fit.values[Parameter::Initial],
            ..controls.summary()
        };
        let controls = data
            .controls()
            .map(Cell::summary)
            .or(measured.uncured.as_ref().map(cured))?;
        let promised = Summary {
            mean: gamma * controls.mean,
            ..controls
        };
        let summaries: Vec<Summary> = reached.iter().map(|cell| cell.summary()).collect();
        let (lowest, mut level) = FirstLoss::of_lowest_age(promised, &summaries)?;
        level.ratio *= gamma;
        Some(Self {
            level,
            reached_at: reached_at(reached[lowest]),
        })
    }

    pub fn limit(
        &self,
        curve: Box<dyn Gamma>,
        sample: SampleId,
        to: &Application<'_>,
    ) -> Box<dyn Gamma> {
        Box::new(Limited {
            curve,
            shown: Ratios(self.level.draws(sample, to)),
            reached_at: self.reached_at,
        })
    }

    pub fn step(&self) -> Step {
        step!("step-shown-loss", gamma = self.level.ratio)
    }
}

struct Limited {
    curve: Box<dyn Gamma>,
    shown: Ratios,
    reached_at: f64,
}

impl Gamma for Limited {
    fn draws(&self, case: &Case<'_>) -> Vec<f64> {
        let of_curve = self.curve.draws(case);
        if case.life < self.reached_at {
            return of_curve;
        }
        let pairs = of_curve.into_iter().zip(self.shown.draws(case));
        pairs.map(|(curve, shown)| curve.min(shown)).collect()
    }

    fn depends_on_load(&self) -> bool {
        self.curve.depends_on_load()
    }
}
