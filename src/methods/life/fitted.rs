//! A life check's model, with what it rests on.

use crate::diagnostic::{Code, Fallible, diagnostic};
use crate::fit::lives::LifeData;
use crate::fit::strengths::StrengthData;
use crate::fit::{Fits, Setup};
use crate::methods::figures::Quantity;
use crate::methods::limit::Limit;
use crate::spec::valid::{KnownLife, Requirements};
use crate::stats::sample::Summary;
use crate::table::records::SampleId;
use crate::units::{Dimension, Hours};

pub struct Fitted {
    pub(super) setup: Setup,
    pub(super) fits: Fits,
    /// For lives that are just enough for the curve: the fits that give only medians.
    pub(super) medians: Option<Fits>,
    pub(super) evidence: Evidence,
    pub(super) counted_in: CountedIn,
    pub(super) stress_dimension: Dimension,
    /// That of the tests, where the spec or the table states it.
    pub(super) load_ratio: Option<f64>,
}

pub(super) enum Evidence {
    Lives(LifeData, SampleId),
    Reference(KnownLife),
    Property(Box<Measured>),
}

/// A property after ageing.
pub(super) struct Measured {
    /// The specimens that were fitted.
    pub data: StrengthData,
    pub sample: SampleId,
    pub quantity: Quantity,
    pub dimension: Dimension,
    pub limit: Limit,
    pub index_time: Hours,
    /// For retentions without controls: where they must have begun.
    pub unaged: Option<f64>,
    /// The controls, where a post-cure has taken them out of the `data` and the spec gives a `limit`.
    pub uncured: Option<Summary>,
}

impl Fitted {
    pub fn sample(&self) -> Option<SampleId> {
        match &self.evidence {
            Evidence::Lives(_, sample) => Some(*sample),
            Evidence::Property(measured) => Some(measured.sample),
            Evidence::Reference(_) => None,
        }
    }

    pub(super) fn fits_for(&self, requirements: &Requirements) -> &Fits {
        self.medians
            .as_ref()
            .filter(|_| requirements.asks_only_for_a_median())
            .unwrap_or(&self.fits)
    }
}

#[derive(Clone, Copy)]
pub(super) enum CountedIn {
    Hours,
    ThermalCycles,
    LoadCycles,
    /// The tests have neither a swing nor a stress, so the service decides.
    AnyCycles,
}

impl CountedIn {
    pub fn of(is_in_cycles: bool, has_swing: bool, has_stress: bool) -> Fallible<Self> {
        match (is_in_cycles, has_swing, has_stress) {
            (false, false, _) => Ok(Self::Hours),
            (false, true, _) => Err(diagnostic!(Code::Schema, "swing-needs-cycles")),
            (true, true, _) => Ok(Self::ThermalCycles),
            (true, false, true) => Ok(Self::LoadCycles),
            (true, false, false) => Ok(Self::AnyCycles),
        }
    }
}
