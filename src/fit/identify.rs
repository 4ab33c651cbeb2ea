//! Says before a fit which parameter the data cannot determine, and what to do about it.

use super::profile::{Curved, blank_line, fixing};
use super::task::Task;
use crate::diagnostic::{Code, Fallible, Key, diagnostic};
use crate::message::{Argument, Separator, list, message};
use crate::physics::acceleration::{Model, Point};
use crate::physics::conditions::{Conditions, Variable};
use crate::physics::parameters::Parameter;
use crate::spec::schema::example_line;
use crate::stats::regression;
use crate::text::keyword;
use crate::units::Interval;

/// Which results carry the information.
#[derive(Clone, Copy, strum::IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub(super) enum Results {
    Failures,
    Specimens,
}

/// `tested` are the conditions of the `results`.
pub(super) fn check(task: &Task, tested: &[Conditions], results: Results) -> Fallible<()> {
    let model = task.form.model;
    let point = |conditions| Some(model.point(conditions));
    let points: Vec<Option<Point>> = tested.iter().map(point).collect();
    let mut parameters = task.free_linear();
    let mut held = task.held_values();
    let curved = Curved::of(task, tested)?;
    if let Some(curved) = &curved {
        held[curved.parameter] = curved.value(curved.centre());
    }
    let linearised = task.linearised(&points, held);
    if let Some(index) = linearised
        .offset
        .iter()
        .position(|value| !value.is_finite())
    {
        let conditions = Argument::Conditions(tested[index], None);
        return Err(diagnostic!(
            Code::NotIdentifiable,
            "test-does-no-damage",
            model,
            conditions
        ));
    }
    let mut columns = linearised.columns;
    // A curved parameter's column is the change that a step in it makes.
    if let Some(curved) = &curved {
        let before = parameters
            .iter()
            .fold(held, |values, parameter| values.with(*parameter, 1.0));
        let after = before.with(curved.parameter, curved.value(curved.centre() + 0.5));
        let change =
            task.linearised(&points, after).offset - task.linearised(&points, before).offset;
        columns = columns.insert_column(parameters.len(), 0.0);
        columns.set_column(parameters.len(), &change);
        parameters.push(curved.parameter);
    }

    let results = keyword(results);
    let variable = |parameter| {
        variable_of(model, parameter).map_or(message!("a-condition").into(), Argument::from)
    };
    if let Some(&parameter) = parameters
        .iter()
        .find(|parameter| is_unvaried(task, tested, **parameter))
    {
        return Err(diagnostic!(
            Code::NotIdentifiable,
            "one-level",
            results,
            variable = variable(parameter),
            parameter = parameter.name(),
            fixing = fixing(parameter)
        ));
    }
    match regression::dependent_column(&columns).map(|index| parameters[index]) {
        Some(parameter) => Err(diagnostic!(
            Code::NotIdentifiable,
            "levels-in-step",
            results,
            variable = variable(parameter),
            parameter = parameter.name(),
            fixing = fixing(parameter)
        )),
        None => Ok(()),
    }
}

fn variable_of(model: Model, parameter: Parameter) -> Option<Variable> {
    let mut variables = Variable::ALL.into_iter();
    variables.find(|variable| model.parameters_of(*variable).contains(&parameter))
}

/// One level as measured, 59.8 to 60.3 °C, would give a slope made of noise.
fn is_unvaried(task: &Task, tested: &[Conditions], parameter: Parameter) -> bool {
    let model = task.form.model;
    let is_one_level = |variable: Variable| {
        let range = Interval::of(
            tested
                .iter()
                .filter_map(|conditions| conditions.get(variable)),
        );
        range.is_some_and(|range| !variable.differs(range.low, range.high))
    };
    // Vapour pressure alone is varied by heat, even at one relative humidity.
    let is_varied_by_heat = parameter == Parameter::HumidityExponent
        && model.temperature.is_none()
        && model.needs(Variable::Temperature)
        && !is_one_level(Variable::Temperature);
    variable_of(model, parameter).is_some_and(is_one_level)
        && !is_varied_by_heat
        && !task.held.contains_key(&Parameter::Intercept)
}

/// The scatter needs more results than the mean has `parameters`.
pub(super) fn check_count(
    task: &Task,
    count: f64,
    parameters: usize,
    results: Results,
) -> Fallible<()> {
    let is_scatter_held = task.held.contains_key(&Parameter::Sigma);
    if count > parameters as f64 || (is_scatter_held && count >= parameters.max(1) as f64) {
        return Ok(());
    }
    Err(diagnostic!(
        Code::NotIdentifiable,
        "too-few-results",
        count = count as usize,
        results = keyword(results),
        parameters,
        fixing = fixing(Parameter::Sigma)
    ))
}

/// Without data, every parameter of the model but its intercept must be fixed, and so must `further`.
pub fn require_fixed(task: &Task, further: &[Parameter], key: &Key) -> Fallible<()> {
    let of_model = task.form.model.parameters();
    let slopes = of_model.filter(|parameter| *parameter != Parameter::Intercept);
    let missing: Vec<_> = slopes
        .chain(further.iter().copied())
        .filter(|parameter| !task.held.contains_key(parameter))
        .map(|parameter| message!("quoted", name = blank_line(parameter)))
        .collect();
    if missing.is_empty() {
        return Ok(());
    }
    let missing = list(missing, Separator::Comma);
    Err(diagnostic!(
        Code::NotIdentifiable,
        "no-data-to-fit",
        name = key.last(),
        missing
    ))
}

/// The conditions written at `key` must give every variable of the model.
pub fn require_conditions(model: Model, conditions: &Conditions, key: &Key) -> Fallible<()> {
    for variable in Variable::ALL {
        if model.needs(variable) && conditions.get(variable).is_none() {
            let example = example_line(&Key::of("life.NAME.at").join(variable.name()));
            let table = key.last();
            let error = diagnostic!(
                Code::Environment,
                "conditions-lack-variable",
                model,
                variable,
                table,
                example
            );
            return Err(error.on(key));
        }
    }
    Ok(())
}
