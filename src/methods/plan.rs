//! Test plans: how long a test must run to do the damage of the service.

use super::link::Acceleration;
use crate::assessment;
use crate::checks::coverage::Coverage;
use crate::checks::{self, CheckRules, Usage};
use crate::diagnostic::{Code, Fallible, Findings, diagnostic};
use crate::fit::{
    CandidateRules, Fit, Setup, Task, TestedCondition, require_conditions, require_fixed,
};
use crate::message::{Message, Separator, list, message};
use crate::physics::acceleration::Model;
use crate::physics::conditions::Variable;
use crate::physics::parameters::Parameter;
use crate::physics::vapour;
use crate::service::{Clock, Duty, MinerSum, Service};
use crate::spec::valid::{FitSettings, Plan, PlanModel};
use crate::units::Dimension;

/// `fitted` holds the models of the factors, bases and life checks.
///
/// `None` where the one that the plan borrows has an error of its own.
pub fn apply(
    plan: &Plan,
    fitted: &[&Acceleration],
    service: &Service,
    findings: &mut Findings,
) -> Fallible<Option<(assessment::Plan, Coverage)>> {
    let acceleration = match &plan.model {
        PlanModel::Declared(settings) => declared(plan, **settings, service, findings)?,
        PlanModel::From(key) => match fitted.iter().find(|source| source.duty.key == *key) {
            Some(source) => borrowed(plan, source, service)?,
            None => return Ok(None),
        },
    };
    test_length(plan, &acceleration, service, findings).map(Some)
}

fn borrowed(plan: &Plan, source: &Acceleration, service: &Service) -> Fallible<Acceleration> {
    let mut own = source.clone();
    own.duty.key = plan.key.clone();
    if let Some(exposure) = &plan.exposure {
        own.duty.names = service.select(exposure, own.duty.clock.kinds(), &plan.key)?;
    }
    Ok(own)
}

fn declared(
    plan: &Plan,
    settings: FitSettings,
    service: &Service,
    findings: &mut Findings,
) -> Fallible<Acceleration> {
    let setup = Setup::new(&plan.key, &CandidateRules::LIVES, settings);
    let task = setup.tasks(&service.joint, findings)?.pop();
    let task = task.ok_or_else(|| diagnostic!(Code::Schema, "plan-without-model"))?;
    let model = task.form.model;
    // Elsewhere the intercept cancels out of a ratio of lives.
    let further: &[Parameter] = if model.is_larson_miller() {
        &[Parameter::Intercept]
    } else {
        &[]
    };
    require_fixed(&task, further, &plan.key)?;
    let mut loads = service
        .entries
        .values()
        .flat_map(|entry| &entry.load_blocks);
    let of_loads = loads.next().map(|block| block.peak_at(0.0).dimension);
    let dimension = service
        .joint
        .load_dimension
        .or(of_loads)
        .unwrap_or(Dimension::Stress);
    let duty = Duty::new(
        service,
        &plan.key,
        clock(plan, model, service),
        plan.exposure.as_deref(),
        dimension,
    )?;
    Ok(Acceleration::of(&Fit::declared(task), duty))
}

fn clock(plan: &Plan, model: Model, service: &Service) -> Clock {
    let has_entries = |clock: Clock| {
        let is_named = |name: &str| {
            plan.exposure
                .as_ref()
                .is_none_or(|names| names.iter().any(|each| each == name))
        };
        service
            .of_kind(clock.kinds())
            .any(|entry| is_named(entry.name()))
    };
    let has_climate_term = model.temperature.is_some() || model.humidity.is_some();
    if model.swing.is_some() {
        Clock::Swings
    } else if model.stress.is_some()
        && has_entries(Clock::LoadCycles)
        && !(has_climate_term && has_entries(Clock::Time))
    {
        Clock::LoadCycles
    } else {
        Clock::Time
    }
}

/// The test lasts u · L(test).
fn test_length(
    plan: &Plan,
    acceleration: &Acceleration,
    service: &Service,
    findings: &mut Findings,
) -> Fallible<(assessment::Plan, Coverage)> {
    let Acceleration {
        model,
        values,
        duty,
    } = acceleration;
    let at_key = plan.key.join("at");
    let test = service
        .joint
        .conditions(&plan.at, duty.stress_dimension, &at_key)?;
    require_conditions(*model, &test, &at_key)?;
    let sum = duty.miner_sum(service, *model)?;
    let ln_life = model.ln_life_at(&test, values);
    let length = (sum.ln_used(values) + ln_life).exp();
    if !ln_life.is_finite() || !length.is_finite() {
        return Err(diagnostic!(Code::Environment, "test-never-ends").on(&at_key));
    }
    let planned = TestedCondition {
        conditions: test,
        longest: length,
        has_results: true,
    };
    let coverage = check(acceleration, planned, &sum, service, findings)?;
    let result = assessment::Plan {
        conditions: message!("conditions", conditions = duty.show(test)),
        model: describe(acceleration),
        exposure: duty.names.clone(),
        service: sum.total(),
        acceleration_factor: Some(sum.total() / length).filter(|factor| factor.is_finite()),
        duration: duty.clock.is_time().then_some(length),
        cycles: (!duty.clock.is_time()).then_some(length),
        vapour_pressure: test
            .temperature()
            .zip(test.get(Variable::Humidity))
            .map(|(air, humidity)| vapour::pressure(air.get(), humidity)),
    };
    Ok((result, coverage))
}

/// Judges the test as if it had been run.
fn check(
    acceleration: &Acceleration,
    test: TestedCondition,
    sum: &MinerSum,
    service: &Service,
    findings: &mut Findings,
) -> Fallible<Coverage> {
    let Acceleration {
        model,
        values,
        duty,
    } = acceleration;
    let settings = FitSettings {
        model: Some(*model),
        ..FitSettings::default()
    };
    let setup = Setup {
        tested: vec![test.conditions],
        ..Setup::new(&duty.key, &CandidateRules::LIVES, settings)
    };
    let held = model
        .parameters()
        .map(|parameter| (parameter, values[parameter]));
    let fit = Fit::declared(Task::of_known(*model, held.collect()));
    let usage = Usage {
        rules: &CheckRules::USUAL,
        setup: &setup,
        fit: &fit,
        duty,
        service,
    };
    checks::planned::run(&usage, test, sum, findings)
}

/// The model, with the parameters that bear on the test's length.
fn describe(acceleration: &Acceleration) -> Message {
    let Acceleration { model, values, .. } = *acceleration;
    let matters = |&parameter: &Parameter| {
        (parameter != Parameter::Intercept || model.is_larson_miller()) && values[parameter] != 0.0
    };
    let with_value = |parameter: Parameter| {
        let name = parameter.name();
        let value = values[parameter];
        match parameter.unit() {
            Some(unit) => message!("parameter-with-unit", name, value, unit).into(),
            None => message!("parameter", name, value).into(),
        }
    };
    let parameters = model.parameters().filter(matters).map(with_value);
    let parts: Vec<crate::message::Argument> =
        std::iter::once(model.into()).chain(parameters).collect();
    message!(
        "model-and-parameters",
        parts = list(parts, Separator::Comma)
    )
}
