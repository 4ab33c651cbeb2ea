//! What the checks on a model are told.

use crate::fit::{Fit, Setup};
use crate::physics::conditions::{Conditions, Variable};
use crate::service::{Duty, Service};
use crate::spec::raw::Distribution;

/// How a method's use of its model is judged.
#[derive(Debug)]
pub struct CheckRules {
    /// Whether the result is the stress that lasts the service, and not the state at its end.
    pub solves_for_stress: bool,
    /// Whether the curve beyond the longest test is a guess. Fick's law is not.
    pub extends_a_trend: bool,
    /// Whether cycles in the tests are meant to do more damage than those in service.
    pub accelerates_cycles: bool,
    /// Set where the check `hot-fatigue` judges the temperature of the tests.
    pub is_fatigue: bool,
    /// Whether time under its model shows what heat does to the adhesive.
    pub shows_ageing: bool,
}

impl CheckRules {
    pub const USUAL: Self = Self {
        solves_for_stress: false,
        extends_a_trend: true,
        accelerates_cycles: false,
        is_fatigue: false,
        shows_ageing: true,
    };
}

/// A model, fitted or declared, applied to its part of the service.
#[derive(Clone, Copy)]
pub struct Usage<'a> {
    pub rules: &'static CheckRules,
    pub setup: &'a Setup,
    pub fit: &'a Fit,
    pub duty: &'a Duty,
    pub service: &'a Service,
}

impl Usage<'_> {
    pub(super) fn name(&self) -> &str {
        self.setup.name()
    }

    /// The one test condition, where it is hotter than the service and no model says how much faster.
    pub fn uncredited_test(&self) -> Option<Conditions> {
        let tested = self.setup.tested_range(Variable::Temperature)?;
        let pin = self.duty.pins.get(Variable::Temperature);
        let met = pin.or(self.duty.harshest(self.service, Variable::Temperature));
        let met = met.or(self.service.temperatures.map(|range| range.high.get()))?;
        let is_uncredited = self.duty.clock.is_time()
            && !self.takes_in(Variable::Temperature)
            && !self.setup.varies(Variable::Temperature)
            && Variable::Temperature.differs(met, tested.low);
        let is_climate =
            |variable| variable == Variable::Temperature || variable == Variable::Humidity;
        is_uncredited.then_some(self.setup.tested.last()?.only(is_climate))
    }

    /// Whether the scatter of the lives has no part in the verdict.
    pub(super) fn asks_only_for_a_median(&self) -> bool {
        !self.rules.solves_for_stress
            && self.service.requirements.asks_only_for_a_median()
            && self.fit.form().distribution == Distribution::Lognormal
    }

    /// Whether the result depends on the variable.
    pub(super) fn takes_in(&self, variable: Variable) -> bool {
        self.duty.needs(self.fit.model(), variable)
    }
}
