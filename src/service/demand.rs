//! What each entry of the service demands evidence for.

use schemars::JsonSchema;
use serde::Serialize;

use super::entry::Entry;
use super::miner::Block;
use super::whole::Service;
use crate::physics::conditions::{Conditions, Variable};
use crate::physics::vapour;
use crate::policy;
use crate::spec::valid::EntryKind;
use crate::units::Load;

/// So that a limit which is typed in other units is not above itself.
const DUST: f64 = 1e-9;

/// A way in which a joint deteriorates.
#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Serialize,
    JsonSchema,
    strum::IntoStaticStr,
    strum::VariantArray,
)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
pub enum Mechanism {
    Heat,
    Moisture,
    Cycling,
    Fatigue,
    Creep,
}

/// How damp a test or an entry gets.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Dampness {
    /// In % RH.
    pub humidity: f64,
    /// In hPa.
    pub vapour_pressure: f64,
}

impl Dampness {
    /// Air whose temperature is not told is taken at room temperature.
    fn of(conditions: &Conditions) -> Option<Self> {
        let humidity = conditions.get(Variable::Humidity)?;
        let temperature = conditions.temperature().unwrap_or(policy::ROOM);
        Some(Self {
            humidity,
            vapour_pressure: vapour::pressure(temperature.get(), humidity),
        })
    }

    /// What tests stand for under a model without a humidity term: every one of them must be that
    /// humid, but heat may carry the vapour pressure of the hottest down to the service.
    pub fn of_tests(tests: &[Conditions]) -> Self {
        let each = tests.iter().map(|test| Self::of(test).unwrap_or_default());
        let both = |a: Self, b: Self| Self {
            humidity: a.humidity.min(b.humidity),
            vapour_pressure: a.vapour_pressure.max(b.vapour_pressure),
        };
        each.reduce(both).unwrap_or_default()
    }

    pub fn covers(self, service: Self) -> bool {
        self.humidity >= service.humidity - DUST
            && self.vapour_pressure >= service.vapour_pressure - DUST
    }
}

impl Entry {
    pub fn highest_dampness(&self) -> Dampness {
        let each = self
            .climates
            .iter()
            .filter_map(|block| Dampness::of(&block.conditions));
        Dampness {
            humidity: self.summary.max_humidity.unwrap_or_default(),
            vapour_pressure: each.map(|air| air.vapour_pressure).fold(0.0, f64::max),
        }
    }

    fn mean_dampness(&self) -> Dampness {
        let weighted =
            |block: &Block| Some(block.amount * Dampness::of(&block.conditions)?.vapour_pressure);
        let hours: f64 = self.climates.iter().map(|block| block.amount).sum();
        Dampness {
            humidity: self.summary.mean_humidity.unwrap_or_default(),
            vapour_pressure: self.climates.iter().filter_map(weighted).sum::<f64>()
                / hours.max(f64::MIN_POSITIVE),
        }
    }

    pub fn is_damp(&self) -> bool {
        let harmless = Dampness {
            humidity: policy::HARMLESS_HUMIDITY,
            vapour_pressure: policy::HARMLESS_VAPOUR_PRESSURE,
        };
        !harmless.covers(self.mean_dampness())
    }

    /// The load under which it creeps, if it does. A load without a ratio has that of the tests.
    pub fn steady_load(&self, tests_ratio: f64) -> Option<Load> {
        let peak = self.peak?;
        let ratio = self.steadiness.unwrap_or(tests_ratio);
        (ratio >= policy::CREEPING_LOAD_RATIO - DUST).then_some(Load {
            value: peak.value * (1.0 + ratio) / 2.0,
            ..peak
        })
    }
}

impl Service {
    /// `tests_ratio` is the load ratio of the fatigue tests that answer the entry.
    pub fn demands(&self, entry: &Entry, tests_ratio: f64) -> Vec<Mechanism> {
        let kind = entry.summary.kind;
        let onset = policy::onset_of_ageing(self.joint.glass_transition).get();
        let range = entry.temperatures();
        let is_demanded = |mechanism: &Mechanism| match mechanism {
            Mechanism::Heat => {
                !entry.climates.is_empty()
                    && range.is_some_and(|range| range.high.get() > onset + DUST)
            }
            Mechanism::Moisture => entry.is_damp(),
            Mechanism::Cycling => {
                kind == EntryKind::Cycle
                    || range.is_some_and(|range| {
                        range.high.get() - range.low.get() >= policy::HARMFUL_SWING - DUST
                    })
            }
            Mechanism::Fatigue => kind == EntryKind::Load,
            Mechanism::Creep => entry.steady_load(tests_ratio).is_some(),
        };
        let all = <Mechanism as strum::VariantArray>::VARIANTS.iter().copied();
        all.filter(is_demanded).collect()
    }
}
