//! How long a test without a loss must be, under an acceleration that is only assumed.

use std::collections::BTreeMap;

use super::loss_free::LossFreeTest;
use crate::diagnostic::Fallible;
use crate::fit::{Fit, Task};
use crate::message::{Message, down, message, up};
use crate::physics::acceleration::{Model, TemperatureTerm};
use crate::physics::conditions::Variable;
use crate::physics::parameters::{Parameter, Parameters};
use crate::service::{Duty, MinerSum, Service};
use crate::spec::valid::FitSettings;
use crate::stats::{solve, spaced};

/// In eV, and far beyond any chemical bond.
const HIGHEST_ENERGY: f64 = 20.0;

/// An acceleration that is assumed, and the hours of test that the service equals under it.
pub(super) struct Equivalence {
    pub fit: Fit,
    pub sum: MinerSum,
    pub needed: f64,
    pub rule: Message,
}

impl Equivalence {
    /// The ten-degree rule, or Arrhenius where the energy is fixed. A model that is fixed in full counts if it asks for a longer test.
    pub fn new(
        test: &LossFreeTest,
        held: &BTreeMap<Parameter, f64>,
        settings: &FitSettings,
        duty: &Duty,
        service: &Service,
    ) -> Fallible<Self> {
        let under = |model: Model, rule: Message| -> Fallible<Self> {
            let fit = Fit::declared(Task::of_known(model, held.clone()));
            let sum = duty.miner_sum(service, model)?;
            let needed = (sum.ln_used(&fit.values) + fit.ln_life(&test.conditions)).exp();
            let needed = if needed.is_nan() {
                f64::INFINITY
            } else {
                needed
            };
            Ok(Self {
                fit,
                sum,
                needed,
                rule,
            })
        };
        let (usual_term, rule) = match (
            test.conditions.temperature(),
            settings.fixed.activation_energy,
        ) {
            (None, _) => (None, message!("rule-none")),
            (Some(_), Some(_)) => (
                Some(TemperatureTerm::Arrhenius),
                message!("rule-fixed-energy"),
            ),
            (Some(_), None) => (
                Some(TemperatureTerm::TenDegree),
                message!("rule-ten-degree"),
            ),
        };
        let mut fixed = Model {
            temperature: usual_term,
            ..Model::default()
        };
        let usual = under(fixed, rule)?;
        let Some(model) = settings.model else {
            return Ok(usual);
        };
        let is_fixed = |variable| {
            model
                .parameters_of(variable)
                .iter()
                .all(|each| held.contains_key(each))
        };
        if is_fixed(Variable::Temperature) && !model.is_larson_miller() {
            fixed.temperature = model.temperature.or(usual_term);
        }
        if is_fixed(Variable::Humidity) {
            fixed.humidity = model.humidity;
        }
        let own = under(fixed, message!("rule-fixed-model"))?;
        Ok(if own.needed > usual.needed * (1.0 + 1e-9) {
            own
        } else {
            usual
        })
    }
}

/// The activation energies for which the test outlasts the service. Hotter service puts an upper end to them.
pub(super) fn sufficient_energies(test: &LossFreeTest, sum: &MinerSum) -> Message {
    if test.conditions.temperature().is_none() {
        return message!("if-test-as-hot");
    }
    let model = Model::only_temperature(TemperatureTerm::Arrhenius);
    let sum = MinerSum::new(model, sum.blocks.clone());
    let shortfall = |energy: f64| {
        let values = Parameters::default().with(Parameter::ActivationEnergy, energy);
        sum.ln_used(&values) + model.ln_life_at(&test.conditions, &values) - test.hours.ln()
    };
    let Some(enough) = spaced(0.0, HIGHEST_ENERGY, 2001).find(|energy| shortfall(*energy) <= 0.0)
    else {
        return message!("for-no-energy");
    };
    let edge_towards = |end: f64| {
        let falls_short = shortfall(end) > 0.0;
        falls_short
            .then(|| solve::root(shortfall, end.min(enough), end.max(enough), 1e-9))
            .flatten()
    };
    match (
        edge_towards(0.0).map(up),
        edge_towards(HIGHEST_ENERGY).map(down),
    ) {
        (None, None) => message!("for-any-energy"),
        (Some(low), None) => message!("if-energy-above", low),
        (None, Some(high)) => message!("if-energy-below", high),
        (Some(low), Some(high)) => message!("if-energy-between", low, high),
    }
}
