//! What a fit is applied to.

use super::gamma::{Case, Gamma};
use crate::diagnostic::Fallible;
use crate::figure::Depth;
use crate::fit::{Drawn, Fit, Initial};
use crate::physics::parameters::Parameters;
use crate::service::{Clock, Duty, Service};
use crate::spec::valid::Factor;
use crate::stats::draws::{ESTIMATE, Sampling};
use crate::table::records::SampleId;

pub struct Application<'a> {
    pub service: &'a Service,
    /// A stand-in unless `has_initial`.
    pub initial: &'a Initial,
    pub has_initial: bool,
    pub sampling: &'a Sampling,
    pub streams: &'a Streams,
    pub depth: Depth,
}

impl Application<'_> {
    /// γ for the spec's own service.
    pub(super) fn estimate(&self, gamma: &dyn Gamma) -> f64 {
        let defect_rate = self.service.requirements.defect_rate;
        let case = Case {
            life: 1.0,
            area: 1.0,
            load: 1.0,
            defect_rate,
            means: &[self.initial.mean],
            dispersions: &[self.initial.dispersion(defect_rate)],
            varies: false,
        };
        gamma.draws(&case)[ESTIMATE]
    }

    /// The part of the service that the factor answers.
    pub(super) fn duty(&self, factor: &Factor, clock: Clock) -> Fallible<Duty> {
        let joint = &self.service.joint;
        let dimension = joint.strength_dimension();
        let duty = Duty::new(
            self.service,
            &factor.key,
            clock,
            factor.exposure.as_deref(),
            dimension,
        )?;
        let pins = joint.conditions(&factor.at, dimension, &factor.key.join("at"))?;
        Ok(Duty { pins, ..duty })
    }

    /// The estimate of a fit to `sample`, and then its draws.
    pub(super) fn draws<'a>(
        &self,
        fit: &'a Fit,
        sample: SampleId,
    ) -> Box<dyn Iterator<Item = Parameters> + 'a> {
        self.draws_of(fit, sample, Drawn::Ratios)
    }

    pub(super) fn draws_of<'a>(
        &self,
        fit: &'a Fit,
        sample: SampleId,
        drawn: Drawn,
    ) -> Box<dyn Iterator<Item = Parameters> + 'a> {
        fit.draws(self.sampling.stream(self.streams.number_of(sample)), drawn)
    }
}

/// The number of each data set's stream of draws.
///
/// Factors that share their specimens share their errors, and so must share their draws.
/// The number depends on the size of the data alone, so that units and names do not move a bound.
pub struct Streams(Vec<(SampleId, u64)>);

impl Streams {
    /// Data sets of one size are numbered in the order of `samples`, which must not depend on names.
    pub fn deal(samples: impl Iterator<Item = SampleId>) -> Self {
        let family = |sample: &SampleId| (sample.specimens % (1 << 40) + 1) << 16;
        let mut dealt: Vec<(SampleId, u64)> = Vec::new();
        for sample in samples {
            if dealt.iter().all(|(known, _)| *known != sample) {
                let siblings = dealt
                    .iter()
                    .filter(|(known, _)| family(known) == family(&sample));
                dealt.push((sample, family(&sample) + siblings.count() as u64));
            }
        }
        Self(dealt)
    }

    pub(super) fn number_of(&self, sample: SampleId) -> u64 {
        let dealt = self.0.iter().find(|(known, _)| *known == sample);
        dealt.map_or(0, |(_, number)| *number)
    }
}
