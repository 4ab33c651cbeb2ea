//! Checks on the values of a model's parameters.

use crate::diagnostic::{Code, Fallible, Finding, Key, diagnostic, problem};
use crate::fit::Fit;
use crate::message::message;
use crate::physics::acceleration::{Stress, TemperatureTerm};
use crate::physics::conditions::Variable;
use crate::physics::parameters::Parameter;
use crate::policy::PLAUSIBLE_ENERGIES;
use crate::service::MinerSum;
use crate::units::Celsius;

/// Those that are positive where a harsher condition shortens the life.
const SLOPES: [(Parameter, Variable); 5] = [
    (Parameter::HumidityExponent, Variable::Humidity),
    (Parameter::HumidityCoefficient, Variable::Humidity),
    (Parameter::WlfC1, Variable::Temperature),
    (Parameter::SwingExponent, Variable::Swing),
    (Parameter::StressCoefficient, Variable::Stress),
];

fn has(fit: &Fit, parameter: Parameter) -> bool {
    fit.model().parameters().any(|own| own == parameter)
}

/// Refuses a service that lies where the model's formula has lost its meaning.
pub fn require_valid_range(fit: &Fit, sum: &MinerSum) -> Fallible<()> {
    let model = fit.model();
    let values = &fit.values;
    let pole = values[Parameter::WlfReference] - values[Parameter::WlfC2];
    if model.temperature == Some(TemperatureTerm::Wlf)
        && sum
            .range(Variable::Temperature)
            .is_some_and(|met| met.high <= pole)
    {
        return Err(diagnostic!(
            Code::Environment,
            "below-wlf-pole",
            pole = Celsius::new(pole)
        ));
    }
    if let Some(met) = sum.range(Variable::Stress)
        && values[Parameter::StressCurvature] > 0.0
        && !model.life_falls_at(Stress::new(met.high), values)
    {
        return Err(diagnostic!(Code::Environment, "beyond-vertex"));
    }
    if sum.ln_used(values).is_nan() {
        return Err(diagnostic!(Code::Environment, "no-life-in-service"));
    }
    Ok(())
}

/// A fit of this kind is refused as it is made; this catches one that is fixed.
pub(super) fn refuse_helpful_stress(key: &Key, fit: &Fit) -> Fallible<()> {
    if has(fit, Parameter::StressCurvature) {
        return Ok(());
    }
    for slope in [Parameter::StressExponent, Parameter::StressCoefficient] {
        if fit.values[slope] < 0.0 && !fit.is_fitted(slope) {
            let parameter = slope.name();
            let error = diagnostic!(Code::NotIdentifiable, "negative-stress-slope", parameter);
            return Err(error.on(&key.join("fixed").join(parameter)));
        }
    }
    Ok(())
}

/// The variables with which life grows under the model.
pub(super) fn helpful_variables(fit: &Fit) -> impl Iterator<Item = Variable> {
    let is_straight = !has(fit, Parameter::StressCurvature);
    let power_law = is_straight.then_some((Parameter::StressExponent, Variable::Stress));
    let heat = (Parameter::ActivationEnergy, Variable::Temperature);
    let slopes = SLOPES.into_iter().chain(power_law).chain([heat]);
    slopes
        .filter(|(slope, _)| fit.values[*slope] < 0.0)
        .map(|(_, variable)| variable)
}

/// `None` for a model without a parameter to judge.
pub(super) fn plausibility(name: &str, fit: &Fit) -> Option<Finding> {
    let energy =
        has(fit, Parameter::ActivationEnergy).then_some(fit.values[Parameter::ActivationEnergy]);
    if let Some(energy) = energy.filter(|energy| !PLAUSIBLE_ENERGIES.contains(energy)) {
        return Some(Finding::Warned(problem!(
            "implausible-energy",
            name,
            energy,
            low = *PLAUSIBLE_ENERGIES.start(),
            high = *PLAUSIBLE_ENERGIES.end()
        )));
    }
    if let Some(variable) = helpful_variables(fit).next() {
        return Some(Finding::Warned(problem!("life-grows-with", name, variable)));
    }
    let has_slope = SLOPES.iter().any(|(slope, _)| has(fit, *slope));
    match energy {
        Some(energy) => Some(Finding::Passed(message!("energy-is", energy))),
        None => has_slope.then(|| Finding::Passed(message!("slopes-are-plausible"))),
    }
}
