//! What one factor, basis or life check is evidence for.

use super::usage::Usage;
use crate::diagnostic::Key;
use crate::physics::conditions::Variable;
use crate::policy;
use crate::service::{Clock, Dampness, Entry, Mechanism};
use crate::spec::valid::KnownLife;
use crate::table::records::SampleId;
use crate::units::{Celsius, Load};

#[derive(Clone, Debug)]
pub struct Coverage {
    pub key: Key,
    /// The entries that it is applied to.
    pub exposure: Vec<String>,
    /// For a basis.
    pub replaces: Vec<String>,
    /// `None` for a declared value, which answers whatever its entries demand.
    pub reach: Option<Reach>,
}

/// How far a model's tests go.
#[derive(Clone, Debug)]
pub struct Reach {
    pub clock: Clock,
    /// Whether it follows the harm that heat alone does over time.
    pub shows_ageing: bool,
    pub has_humidity_term: bool,
    /// `None` where the model takes any humidity in.
    pub dampness: Option<Dampness>,
    /// Set under the no-loss rule, whose test covers any entry up to this % RH.
    pub loss_free_humidity: Option<f64>,
    /// The temperature that it holds for.
    pub temperature: Celsius,
    /// The load under which it lets time pass.
    pub steady_load: Option<Load>,
    /// That of its tests.
    pub load_ratio: f64,
    /// Whether it counts the whole service life, whatever its entries.
    pub counts_whole_life: bool,
    pub source: Option<Source>,
}

/// Tells whether two models rest on the same data.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Source {
    Specimens(SampleId),
    Reference(KnownLife),
}

impl Reach {
    pub fn of(usage: &Usage<'_>, source: Option<Source>) -> Self {
        let Usage {
            setup,
            duty,
            service,
            ..
        } = *usage;
        let met = |variable| duty.pins.get(variable).or(duty.harshest(service, variable));
        let temperature = setup.tested_range(Variable::Temperature).map(|tested| {
            if usage.takes_in(Variable::Temperature) {
                tested
                    .high
                    .min(met(Variable::Temperature).unwrap_or(tested.high))
            } else {
                tested.low
            }
        });
        let is_under_load = duty.clock.is_time() && usage.takes_in(Variable::Stress);
        let stress = if is_under_load {
            met(Variable::Stress)
        } else {
            None
        };
        Self {
            clock: duty.clock,
            shows_ageing: usage.rules.shows_ageing,
            has_humidity_term: usage.fit.model().humidity.is_some(),
            dampness: (!usage.takes_in(Variable::Humidity))
                .then(|| Dampness::of_tests(&setup.tested)),
            loss_free_humidity: None,
            temperature: temperature.map_or(policy::ROOM, Celsius::new),
            steady_load: stress.map(|value| Load {
                value,
                dimension: duty.stress_dimension,
            }),
            load_ratio: duty.load_ratio,
            counts_whole_life: !duty.uses_entries(usage.fit.model()),
            source,
        }
    }

    pub fn is_as_damp_as(&self, entry: &Entry) -> bool {
        self.dampness
            .is_none_or(|tested| tested.covers(entry.highest_dampness()))
    }

    /// Creep aside, which is no matter of one entry.
    fn shows(&self, mechanism: Mechanism, entry: &Entry) -> bool {
        match mechanism {
            Mechanism::Heat => {
                // A model that moisture drives knows no damage in dry air, however hot.
                let is_blind = self.has_humidity_term && entry.summary.max_humidity == Some(0.0);
                self.clock.is_time() && self.shows_ageing && !is_blind
            }
            Mechanism::Moisture => self.clock.is_time() && self.is_as_damp_as(entry),
            Mechanism::Cycling => self.clock == Clock::Swings,
            Mechanism::Fatigue => self.clock == Clock::LoadCycles,
            Mechanism::Creep => false,
        }
    }
}

impl Coverage {
    pub fn declared(key: &Key, exposure: &[String]) -> Self {
        Self {
            key: key.clone(),
            exposure: exposure.to_vec(),
            replaces: Vec::new(),
            reach: None,
        }
    }

    pub fn of_model(usage: &Usage<'_>, reach: Reach) -> Self {
        Self {
            reach: Some(reach),
            ..Self::declared(&usage.duty.key, &usage.duty.names)
        }
    }

    pub fn name(&self) -> &str {
        self.key.last()
    }

    pub fn names(&self, entry: &Entry) -> bool {
        self.exposure.iter().any(|name| name == entry.name())
    }

    pub fn is_factor(&self) -> bool {
        self.key.first() == "factors"
    }

    pub fn replaces(&self, name: &str) -> bool {
        self.replaces.iter().any(|replaced| replaced == name)
    }

    pub(super) fn answers(&self, entry: &Entry, mechanism: Mechanism) -> bool {
        self.names(entry)
            && self
                .reach
                .as_ref()
                .is_none_or(|reach| reach.shows(mechanism, entry))
    }
}
