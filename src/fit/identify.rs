//! Says before a fit which parameter the data cannot determine, and what to do about it.

use super::{Task, profile};
use crate::diagnostic::{Code, Diagnostic, Fallible, Key};
use crate::physics::acceleration::Point;
use crate::physics::conditions::{Conditions, Variable};
use crate::physics::parameters::Parameter;
use crate::spec::schema::example_line;
use crate::stats::{range, regression};

pub fn refuse(
    message: impl Into<crate::message::Message>,
    help: impl Into<crate::message::Message>,
) -> Box<Diagnostic> {
    Diagnostic::new(Code::NotIdentifiable, message, help)
}

pub fn fixing(parameter: Parameter) -> String {
    format!(
        "`fixed = {{ {} }}`",
        example_line(&Key::of("life.NAME.fixed").join(parameter.name()))
    )
}

/// `tested` are the conditions of the `results` that carry information.
pub fn check(task: &Task, tested: &[Conditions], results: &str) -> Fallible<()> {
    let model = &task.form.model;
    let points: Vec<Option<Point>> = tested
        .iter()
        .map(|conditions| Some(model.point(conditions)))
        .collect();
    let (mut parameters, mut held) = (task.free(true), task.held_values());
    let curved = profile::Curved::of(task, tested)?;
    if let Some(curved) = &curved {
        held[curved.parameter] = curved.middle();
    }
    let (mut columns, offset) = task.linearised(&points, held);
    if let Some(at) = offset.iter().position(|value| !value.is_finite()) {
        let message = format!(
            "under {}, the test at {} does no damage",
            model.label(),
            tested[at].show("")
        );
        let help = "give a dry test its real humidity, such as 2 %; check any fixed offset or WLF constants; or leave \
                    the test out with `where`";
        return Err(refuse(message, help));
    }
    if let Some(curved) = &curved {
        let unit = parameters
            .iter()
            .fold(held, |values, parameter| values.with(*parameter, 1.0));
        let moved = unit.with(curved.parameter, curved.value(curved.centre() + 0.5));
        let change = task.linearised(&points, moved).1 - task.linearised(&points, unit).1;
        columns = columns.insert_column(parameters.len(), 0.0);
        columns.set_column(parameters.len(), &change);
        parameters.push(curved.parameter);
    }
    let variable_of = |parameter| {
        Variable::ALL
            .into_iter()
            .find(|variable| model.parameters_of(*variable).contains(&parameter))
    };
    let is_level = |variable: Variable| {
        range(tested.iter().filter_map(|at| at.get(variable)))
            .is_some_and(|(low, high)| !variable.differs(low, high))
    };
    // One level as measured, 59.8 to 60.3 °C, would give a slope made of noise.
    let is_unvaried = |parameter: &Parameter| {
        let by_heat = *parameter == Parameter::HumidityExponent
            && model.temperature.is_none()
            && model.needs(Variable::Temperature);
        variable_of(*parameter).is_some_and(is_level)
            && (!by_heat || is_level(Variable::Temperature))
            && !task.held.contains_key(&Parameter::Intercept)
    };
    let unvaried = parameters.iter().copied().find(is_unvaried);
    let Some(parameter) =
        unvaried.or_else(|| regression::dependent_column(&columns).map(|at| parameters[at]))
    else {
        return Ok(());
    };
    let (name, variable) = (
        parameter.name(),
        variable_of(parameter).map_or("condition", Variable::name),
    );
    Err(match unvaried {
        Some(_) => refuse(
            format!("all {results} are at one {variable}, so they cannot determine `{name}`"),
            format!(
                "test at another {variable} until there are {results} there too, or take the value from elsewhere: {}",
                fixing(parameter)
            ),
        ),
        None => refuse(
            format!(
                "the {results} cannot determine `{name}`: the {variable} has too few levels, or changes in step with \
                 another condition"
            ),
            format!(
                "add a test in which only the {variable} changes, or take the value from elsewhere: {}",
                fixing(parameter)
            ),
        ),
    })
}

/// The scatter needs more results than the mean has parameters.
pub fn check_count(task: &Task, count: f64, more_parameters: usize, results: &str) -> Fallible<()> {
    let parameters = task.free(true).len() + task.free(false).len() + more_parameters;
    match count > parameters as f64
        || (task.held.contains_key(&Parameter::Sigma) && count >= parameters.max(1) as f64)
    {
        true => Ok(()),
        false => Err(refuse(
            format!(
                "{count} {results} cannot determine {parameters} parameters and the scatter `sigma`"
            ),
            format!(
                "test more specimens, or for longer; or take the scatter from elsewhere: {}",
                fixing(Parameter::Sigma)
            ),
        )),
    }
}
