//! What factors and life checks share: their data, and the keys that steer a fit.

use crate::diagnostic::{Code, Fallible, Key, diagnostic};
use crate::message::quoted;
use crate::physics::acceleration::Model;
use crate::spec::raw::{Data, Distribution, Fixed};
use crate::text::keyword;

/// A `data` key, with its place in the spec.
#[derive(Clone, Debug, PartialEq)]
pub struct DataKey {
    pub key: Key,
    pub options: Data,
}

impl DataKey {
    pub(super) fn new(key: Key, options: &Data) -> Self {
        Self {
            key,
            options: options.clone(),
        }
    }
}

/// What the spec settles of a fit. What it leaves open is chosen among candidates.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct FitSettings {
    pub model: Option<Model>,
    pub distribution: Option<Distribution>,
    pub fixed: Fixed,
}

impl FitSettings {
    pub(super) fn for_lives(self, key: &Key) -> Fallible<Self> {
        use Distribution::{Exponential, Lognormal, Weibull};
        let Some(given @ Distribution::Normal) = self.distribution else {
            return Ok(self);
        };
        let error = diagnostic!(
            Code::Schema,
            "distribution-not-for-lives",
            given = keyword(given),
            choices = quoted([Lognormal, Weibull, Exponential].map(keyword))
        );
        Err(error.on(&key.join("distribution")))
    }

    pub(super) fn for_strengths(self, key: &Key) -> Fallible<Self> {
        let allowed = [Distribution::Normal, Distribution::Lognormal];
        let Some(given) = self.distribution.filter(|given| !allowed.contains(given)) else {
            return Ok(self);
        };
        let error = diagnostic!(
            Code::Schema,
            "distribution-not-for-strengths",
            given = keyword(given),
            choices = quoted(allowed.map(keyword))
        );
        Err(error.on(&key.join("distribution")))
    }
}

/// Test results, and how to fit them.
#[derive(Clone, Debug, PartialEq)]
pub struct Tests {
    pub data: DataKey,
    pub settings: FitSettings,
}
