//! Checks that a model, fitted or declared, holds for all of the service that it is applied to.

use super::parameters;
use super::usage::Usage;
use crate::diagnostic::{Code, Fallible, Finding, Findings, Key, Problem, problem};
use crate::fit::Setup;
use crate::message::{Argument, down, message, percent, up};
use crate::physics::conditions::{Conditions, Variable};
use crate::physics::parameters::Parameter;
use crate::policy;
use crate::service::{Clock, Duty, Entry, Service};
use crate::units::{Celsius, Interval};

pub fn run(usage: &Usage<'_>, findings: &mut Findings) -> Fallible<()> {
    parameters::refuse_helpful_stress(&usage.setup.key, usage.fit)?;
    run_without_refusing(usage, findings)
}

/// It fails only where the engine chose the model.
pub(super) fn run_without_refusing(usage: &Usage<'_>, findings: &mut Findings) -> Fallible<()> {
    let key = &usage.setup.key;
    if let Some(finding) = parameters::plausibility(usage.name(), usage.fit) {
        findings.record(Code::ImplausibleParameter, key, finding);
    }
    let duty = usage.duty;
    if duty.clock.is_time() && duty.is_default && duty.uses_entries(usage.fit.model()) {
        findings.record(
            Code::UnaccountedTime,
            key,
            unaccounted_time(duty, usage.service),
        );
    }
    findings.record(Code::UntestedCondition, key, untested_condition(usage)?);
    let requirements = &usage.service.requirements;
    if let Some((load, sustained)) = requirements.max_load.zip(requirements.sustained_load)
        && duty.clock.is_time()
        && !usage.rules.solves_for_stress
        && usage.takes_in(Variable::Stress)
        && duty.pins.get(Variable::Stress).is_none()
        && duty.sustained == Some(load)
        && sustained != load
    {
        findings.assume(
            key,
            problem!("under-max-load", name = usage.name(), load, sustained),
        );
    }
    Ok(())
}

/// For what uses all phases because its `exposure` is left out.
fn unaccounted_time(duty: &Duty, service: &Service) -> Finding {
    let hours: f64 = duty
        .entries(service)
        .filter_map(|entry| entry.summary.hours)
        .sum();
    let share = hours / service.requirements.life.get();
    if share < policy::WHOLE_LIFE {
        return Finding::Warned(problem!(
            "unaccounted-time",
            name = duty.name(),
            share = down(100.0 * share)
        ));
    }
    Finding::Passed(message!("time-accounted-for"))
}

fn untested_condition(usage: &Usage<'_>) -> Fallible<Finding> {
    let mut first = ignored_time(usage)
        .or_else(|| ignored_loss(usage))
        .or_else(|| wrong_slope(usage));
    for variable in Variable::ALL {
        let problem = if usage.takes_in(variable) {
            mild_pin(usage, variable)
        } else {
            mild_test(usage, variable)?.or_else(|| mild_pin(usage, variable))
        };
        first = first.or(problem);
    }
    Ok(first.map_or_else(
        || Finding::Passed(message!("holds-for-harshest")),
        Finding::Warned,
    ))
}

fn level(usage: &Usage<'_>, variable: Variable, value: f64) -> Argument {
    usage.duty.show(Conditions::default().with(variable, value))
}

/// `ignore_below` is for service that is cooler than anything that was seen to do harm.
fn ignored_time(usage: &Usage<'_>) -> Option<Problem> {
    let duty = usage.duty;
    let limit = duty.ignore_below?;
    let coolest = Celsius::new(usage.setup.tested_range(Variable::Temperature)?.low);
    let climates = duty
        .entries(usage.service)
        .flat_map(|entry| &entry.climates);
    let ignored = climates
        .filter_map(|block| duty.pins.or(&block.conditions).temperature())
        .filter(|temperature| (coolest..limit).contains(temperature))
        .map(Celsius::get)
        .reduce(f64::max)?;
    Some(problem!(
        "ignores-hot-service",
        name = usage.name(),
        ignored = Celsius::new(ignored),
        coolest
    ))
}

/// The fit's own word on the time that `ignore_below` drops.
fn ignored_loss(usage: &Usage<'_>) -> Option<Problem> {
    let Usage {
        fit, duty, service, ..
    } = *usage;
    let Some(path) = fit.form().path else {
        return ignored_demand(usage);
    };
    let ln_used = duty.ignored_sum(service, fit.model())?.ln_used(&fit.values);
    let loss = 1.0 - path.retention(ln_used, path.own(&fit.values)).max(0.0);
    (loss > policy::NEGLIGIBLE_LOSS)
        .then(|| problem!("ignores-a-loss", name = usage.name(), loss = percent(loss)))
}

/// Without a fitted loss, nothing says that hot or damp time does no harm.
fn ignored_demand(usage: &Usage<'_>) -> Option<Problem> {
    let Usage { duty, service, .. } = *usage;
    let limit = duty.ignore_below?;
    let onset = policy::onset_of_ageing(service.joint.glass_transition);
    let loses_a_demand = |entry: &&Entry| {
        let mut dropped = entry
            .climates
            .iter()
            .filter_map(|block| block.conditions.temperature())
            .filter(|met| *met < limit);
        dropped.any(|met| entry.is_damp() || met > onset)
    };
    let entry = duty.entries(service).find(loses_a_demand)?;
    Some(problem!(
        "ignores-a-demand",
        name = usage.name(),
        entry = entry.name()
    ))
}

/// Beyond its tests, such a model promises the more, the harsher the service is.
fn wrong_slope(usage: &Usage<'_>) -> Option<Problem> {
    parameters::helpful_variables(usage.fit).find_map(|variable| {
        let met = harshest_service(usage, variable)?.high;
        let tested = usage.setup.tested_range(variable);
        tested
            .is_none_or(|tested| variable.differs(tested.high, met))
            .then(|| {
                problem!(
                    "wrong-slope-beyond-tests",
                    name = usage.name(),
                    variable,
                    met = level(usage, variable, met)
                )
            })
    })
}

fn mild_pin(usage: &Usage<'_>, variable: Variable) -> Option<Problem> {
    // A sustained stress may well lie below `max_load`.
    if variable == Variable::Stress && usage.duty.clock != Clock::LoadCycles {
        return None;
    }
    let pin = usage.duty.pins.get(variable)?;
    let harshest = usage.duty.harshest(usage.service, variable)?;
    variable.differs(pin, harshest).then(|| {
        problem!(
            "mild-pin",
            name = usage.name(),
            pin = level(usage, variable, pin),
            harshest = level(usage, variable, harshest),
            key = variable.name()
        )
    })
}

/// Between which values the harshest service is known to lie.
fn harshest_service(usage: &Usage<'_>, variable: Variable) -> Option<Interval> {
    let pin = usage.duty.pins.get(variable);
    match pin.or(usage.duty.harshest(usage.service, variable)) {
        Some(met) => Some(Interval {
            low: met,
            high: met,
        }),
        // Without phases, all that is known is that the temperature stays within its range.
        None if variable == Variable::Temperature => {
            Some(usage.service.temperatures?.map(Celsius::get))
        }
        None => None,
    }
}

/// A variable without a term that is harsher in service. Where the engine left the term out, that is an error.
fn mild_test(usage: &Usage<'_>, variable: Variable) -> Fallible<Option<Problem>> {
    let is_temperature = variable == Variable::Temperature;
    if is_temperature && usage.rules.is_fatigue {
        return Ok(None);
    }
    let Some(harshest) = harshest_service(usage, variable) else {
        return Ok(None);
    };
    let name = usage.name();
    let met = level(usage, variable, harshest.high);
    let Some(Interval { high: tested, .. }) = usage.setup.tested_range(variable) else {
        let is_hot = is_temperature
            && usage.duty.clock.is_time()
            && harshest.high > policy::ROOM.get() + policy::MUCH_HOTTER_KELVIN;
        return Ok(is_hot.then(|| problem!("test-temperature-untold", name, met)));
    };
    let is_harsher = match variable {
        // Above the harmless humidity, `uncovered-exposure` takes over; but no test without load can stand in for damp creep.
        Variable::Humidity => {
            harshest.high > tested + policy::MUCH_DAMPER
                && (harshest.high <= policy::HARMLESS_HUMIDITY
                    || (usage.rules.solves_for_stress && usage.duty.clock.is_time()))
        }
        Variable::Temperature | Variable::Stress | Variable::Swing => {
            variable.differs(tested, harshest.high)
        }
    };
    let is_far_harsher = match variable {
        Variable::Humidity => false,
        // Ageing is usually tested without any load, so a light one must not be refused.
        Variable::Stress => is_harsher && !usage.setup.rules.fits_measurements,
        Variable::Temperature | Variable::Swing => harshest.low > tested + policy::SAME_ROOM_KELVIN,
    };
    let problem = problem!(
        "mild-test",
        name,
        tested = level(usage, variable, tested),
        met,
        variable
    );
    if is_far_harsher && usage.setup.settings.model.is_none() {
        return Err(problem.coded(Code::NotIdentifiable));
    }
    Ok(is_harsher.then_some(problem))
}

pub(super) fn ignored_variable(usage: &Usage<'_>) -> Finding {
    let Usage { setup, fit, .. } = *usage;
    let is_ignored = |&variable: &Variable| {
        let is_in_curve = variable == Variable::Humidity && fit.is_fitted(Parameter::WetRetention);
        setup.varies(variable) && !fit.model().needs(variable) && !is_in_curve
    };
    match Variable::ALL.into_iter().find(is_ignored) {
        Some(variable) => without_term(setup, variable),
        None => unused_variable(setup)
            .unwrap_or_else(|| Finding::Passed(message!("every-variable-has-a-term"))),
    }
}

/// A condition that varies in a column which the method does not read.
pub fn unused_variable(setup: &Setup) -> Option<Finding> {
    Some(without_term(setup, *setup.unused.first()?))
}

fn without_term(setup: &Setup, variable: Variable) -> Finding {
    Finding::Warned(problem!(
        "ignored-variable",
        name = setup.name(),
        variable,
        key = variable.name()
    ))
}

/// For tests that do not state their load ratio: says so where the result hangs on the default.
pub fn note_load_ratio(
    duty: &Duty,
    service: &Service,
    converts_data: bool,
    findings: &mut Findings,
) {
    if converts_data || duty.converts_load_ratios(service) {
        let key = &duty.key;
        findings.assume(
            key,
            problem!(
                "load-ratio-assumed",
                name = duty.name(),
                ratio = duty.load_ratio,
                key
            ),
        );
    }
}

/// `needed` is how many times faster than the service the test must be for a pass, if any factor would do.
pub fn note_uncredited_test(
    key: &Key,
    test: Conditions,
    needed: Option<f64>,
    findings: &mut Findings,
) {
    let outlook = match needed {
        Some(factor) if factor > 1.0 => message!("acceleration-needed", factor = up(factor)),
        Some(_) => message!("no-acceleration-needed"),
        None => message!("no-acceleration-helps"),
    };
    let conditions = Argument::Conditions(test, None);
    let is_damp = test
        .get(Variable::Humidity)
        .is_some_and(|humidity| humidity > policy::HARMLESS_HUMIDITY);
    findings.assume(
        key,
        problem!(
            "no-acceleration-credited",
            name = key.last(),
            conditions,
            outlook,
            is_damp
        ),
    );
}
