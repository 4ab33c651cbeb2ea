//! γ against the controls, where strength is lost before the curve begins.

use super::application::Application;
use super::gamma::{Gamma, Ratios, Scaled};
use crate::assessment::{Step, step};
use crate::fit::strengths::{Cell, StrengthData};
use crate::fit::{Fit, Fits, Task};
use crate::physics::parameters::Parameter;
use crate::policy;
use crate::spec::raw::Distribution;
use crate::stats::sample::{Pooled, Summary};
use crate::stats::tails;
use crate::table::records::SampleId;

/// Sets the stream of these draws apart from that of the fit, and from those of its siblings.
const OWN_STREAM: u64 = 1 << 15;

/// Whether the curve starts below the controls, and so does the first age at every condition.
pub(super) fn starts_below(data: &StrengthData, fit: &Fit) -> bool {
    let probability = data.initial_below_controls(fit);
    probability.is_some_and(|p| p < policy::HIGHLY_SIGNIFICANT) && data.drops_at_once()
}

/// The candidates, fitted to all specimens.
pub(super) struct TrendFits {
    pub fits: Fits,
    /// Fitted to the aged ones alone, where controls that lie above them all would bend the curve.
    without_controls: Option<(StrengthData, Fits)>,
}

impl TrendFits {
    pub fn new(data: &StrengthData, tasks: Vec<Task>) -> Self {
        Self::of(Fits::new(data, tasks.clone()), data, tasks)
    }

    /// `fits` are those of the `tasks` to all of the `data`.
    pub fn of(fits: Fits, data: &StrengthData, tasks: Vec<Task>) -> Self {
        let without_controls = fits.any(|fit| starts_below(data, fit)).then(|| {
            let aged = data.only(Cell::is_aged);
            let fits = Fits::new(&aged, tasks);
            (aged, fits)
        });
        Self {
            fits,
            without_controls: without_controls.filter(|(_, fits)| fits.failure().is_none()),
        }
    }

    pub fn declared(fit: Fit) -> Self {
        Self {
            fits: Fits::declared([fit]),
            without_controls: None,
        }
    }

    /// The fits that γ comes from, with the part of `all` that they were made to.
    pub fn used<'a>(
        &'a self,
        all: &'a StrengthData,
        is_against_controls: bool,
    ) -> (&'a StrengthData, &'a Fits) {
        match &self.without_controls {
            Some((aged, fits)) if is_against_controls => (aged, fits),
            _ => (all, &self.fits),
        }
    }
}

/// A level of strength over the controls: the start of a curve, or a loss that levels off.
pub(super) struct FirstLoss {
    pub ratio: f64,
    /// Of the ratio's logarithm.
    error: f64,
    pub freedom: f64,
}

impl FirstLoss {
    pub fn new(data: &StrengthData, fit: &Fit) -> Option<Self> {
        let distribution = fit.form().distribution;
        let controls = data.controls()?.summary_under(distribution);
        let sigma = fit.values[Parameter::Sigma];
        let (level, scatter) = if distribution == Distribution::Lognormal {
            (controls.mean.exp(), sigma)
        } else {
            (controls.mean, sigma / controls.mean)
        };
        let initial = fit.values[Parameter::Initial];
        let of_curve = fit.behind_draws().errors.get(&Parameter::Initial)? / initial;
        Some(Self {
            ratio: (initial / level).min(1.0),
            error: of_curve.hypot(scatter / controls.count.sqrt()),
            freedom: fit.freedom().min(fit.specimens),
        })
    }

    /// The lowest of the `aged` cells that lie significantly below the controls, allowing for their number, and its index.
    pub fn of_lowest_age(controls: Summary, aged: &[Summary]) -> Option<(usize, Self)> {
        let pooled = Pooled::of(aged.iter().copied().chain([controls]));
        let level = policy::SIGNIFICANT / aged.len() as f64;
        let below = aged
            .iter()
            .enumerate()
            .filter(|(_, cell)| tails::student(pooled.t(controls, **cell), pooled.freedom) < level);
        let (index, lowest) = below.min_by(|a, b| a.1.mean.total_cmp(&b.1.mean))?;
        let relative_variance = |cell: &Summary| pooled.variance / (cell.count * cell.mean.powi(2));
        let loss = Self {
            ratio: lowest.mean / controls.mean,
            error: (relative_variance(lowest) + relative_variance(&controls)).sqrt(),
            freedom: pooled.freedom,
        };
        Some((index, loss))
    }

    /// A fall from the strongest of the `aged` cells, where a slow post-cure has raised that above the controls.
    pub fn after_a_peak(controls: Summary, aged: &[Summary]) -> Option<Self> {
        let (index, peak) = aged
            .iter()
            .enumerate()
            .max_by(|a, b| a.1.mean.total_cmp(&b.1.mean))?;
        let pooled = Pooled::of(aged.iter().copied().chain([controls]));
        let gain = tails::student(pooled.t(*peak, controls), pooled.freedom);
        let (_, loss) = Self::of_lowest_age(*peak, &aged[index + 1..])?;
        (gain < policy::HIGHLY_SIGNIFICANT / aged.len() as f64).then_some(loss)
    }

    /// The ratio, and then its draws.
    pub fn draws(&self, sample: SampleId, to: &Application<'_>) -> Vec<f64> {
        let mut stream = to
            .sampling
            .stream(to.streams.number_of(sample) + OWN_STREAM);
        let precisions = stream.precisions(self.freedom);
        let pivots = precisions.iter().zip(stream.normals());
        pivots
            .map(|(precision, z)| self.ratio * (z * self.error / precision).exp())
            .collect()
    }

    /// A higher start goes with a faster loss, so drawing the two apart errs on the safe side.
    pub fn before(
        &self,
        curve: Box<dyn Gamma>,
        sample: SampleId,
        to: &Application<'_>,
    ) -> Box<dyn Gamma> {
        Box::new(Scaled {
            curve,
            start: Box::new(Ratios(self.draws(sample, to))),
        })
    }

    /// `of_curve` is γ against the start of the curve.
    pub fn step(&self, of_curve: f64) -> Step {
        step!(
            "step-against-controls",
            of_curve,
            ratio = self.ratio,
            gamma = of_curve * self.ratio
        )
    }
}
