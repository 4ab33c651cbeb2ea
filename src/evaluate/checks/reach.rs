//! Checks that a model, fitted or declared, reaches all of the service that it is applied to.

use super::coverage::{self, HARMLESS_HUMIDITY};
use crate::diagnostic::{Code, Diagnostic, Fallible, Key, Problem};
use crate::evaluate::context::Context;
use crate::evaluate::service::{Clock, Loading, ROOM, Service};
use crate::evaluate::study::Study;
use crate::fit::Fit;
use crate::physics::conditions::Variable;
use crate::physics::parameters::Parameter;
use crate::spec::Method;
use crate::units::Celsius;
use crate::units::format::number;

const PLAUSIBLE_ENERGIES: std::ops::RangeInclusive<f64> = 0.1..=2.0;
/// Laboratories call anything from 20 to 25 °C room temperature.
const SAME_ROOM_KELVIN: f64 = 5.0;
const MUCH_DAMPER: f64 = 20.0;

struct Reach<'a> {
    service: &'a Service,
    study: &'a Study<'a>,
    fit: &'a Fit,
    loading: &'a Loading,
}

pub fn run(
    context: &mut Context<'_>,
    service: &Service,
    study: &Study<'_>,
    fit: &Fit,
    loading: &Loading,
) -> Fallible<()> {
    let reach = Reach {
        service,
        study,
        fit,
        loading,
    };
    refuse_helpful_stress(study.key, fit)?;
    plausibility(context, study.key, fit);
    if loading.clock == Clock::Time
        && loading.is_default
        && loading.uses_entries(&|variable| reach.takes_in(variable))
    {
        coverage::time_accounted_for(context, service, loading);
    }
    let mut problems = vec![reach.ignored_time()];
    for variable in Variable::ALL {
        problems.push(if reach.takes_in(variable) {
            reach.mild_pin(variable)
        } else {
            reach.mild_test(variable)?
        });
    }
    let problem = problems.into_iter().flatten().next();
    context.judge(
        Code::UntestedCondition,
        study.key,
        problem,
        "the result holds for the harshest service",
    );
    Ok(())
}

impl Reach<'_> {
    fn takes_in(&self, variable: Variable) -> bool {
        self.fit.model().needs(variable)
            || (variable, self.study.method) == (Variable::Humidity, Some(Method::Diffusion))
    }

    fn show(&self, variable: Variable, value: f64) -> String {
        variable.show(value, self.loading.stress_unit())
    }

    /// `ignore_below` is for service that is cooler than anything that was seen to do harm.
    fn ignored_time(&self) -> Option<Problem> {
        let (limit, (coolest, _)) = self
            .loading
            .ignore_below
            .zip(self.study.tested_range(Variable::Temperature))?;
        let climates = self
            .loading
            .entries(self.service)
            .flat_map(|entry| &entry.climates);
        let ignored = climates
            .filter_map(|dose| {
                self.loading
                    .pins
                    .or(&dose.conditions)
                    .get(Variable::Temperature)
            })
            .filter(|temperature| (coolest..limit.get()).contains(temperature))
            .reduce(f64::max)?;
        let (user, ignored, coolest) = (
            self.study.key.last(),
            Celsius::new(ignored),
            Celsius::new(coolest),
        );
        Some(Problem::new(
            format!("`{user}` ignores service at {ignored}, which is as hot as its tests"),
            format!("lower `ignore_below` to {coolest} or less, or remove it"),
        ))
    }

    fn mild_pin(&self, variable: Variable) -> Option<Problem> {
        // A sustained stress may well lie below `max_load`.
        if variable == Variable::Stress && self.loading.clock != Clock::LoadCycles {
            return None;
        }
        let (pin, harshest) = self
            .loading
            .pins
            .get(variable)
            .zip(self.loading.harshest(self.service, variable))?;
        variable.differs(pin, harshest).then(|| {
            let (user, pin, harshest) = (
                self.study.key.last(),
                self.show(variable, pin),
                self.show(variable, harshest),
            );
            Problem::new(
                format!("`{user}` is pinned to {pin}, and the environment reaches {harshest}"),
                format!(
                    "remove `at.{}`, so that the environment counts",
                    variable.name()
                ),
            )
        })
    }

    /// A variable without a term that is harsher in service. Where the engine left the term out, that is an error.
    fn mild_test(&self, variable: Variable) -> Fallible<Option<Problem>> {
        let (user, name, is_temperature) = (
            self.study.key.last(),
            variable.name(),
            variable == Variable::Temperature,
        );
        // `hot-fatigue` judges that.
        if is_temperature && self.study.method == Some(Method::Fatigue) {
            return Ok(None);
        }
        let certain = self
            .loading
            .pins
            .get(variable)
            .or(self.loading.harshest(self.service, variable));
        // Without phases, all that is known is that the temperature stays within its range.
        let range = self.service.range.filter(|_| is_temperature);
        let Some((at_least, at_most)) = certain.map(|met| (met, met)).or(range) else {
            return Ok(None);
        };
        let met = self.show(variable, at_most);
        let Some((_, tested)) = self.study.tested_range(variable) else {
            let is_hot =
                is_temperature && self.loading.clock == Clock::Time && at_most > ROOM.get() + 20.0;
            return Ok(is_hot.then(|| {
                Problem::new(
                    format!(
                        "`{user}` does not state the temperature of its tests, and serves at {met}"
                    ),
                    "add a `temperature` column to the data",
                )
            }));
        };
        let (is_harsher, is_far_harsher) = match variable {
            // Beyond that, `uncovered-exposure` takes over.
            Variable::Humidity => (
                at_most > tested + MUCH_DAMPER && at_most <= HARMLESS_HUMIDITY,
                false,
            ),
            Variable::Stress => (
                variable.differs(tested, at_most),
                variable.differs(tested, at_most),
            ),
            _ => (
                variable.differs(tested, at_most),
                at_least > tested + SAME_ROOM_KELVIN,
            ),
        };
        let tested = self.show(variable, tested);
        let problem = Problem::new(
            format!(
                "`{user}` was tested at {tested} and serves at {met}, and its model has no {name} term"
            ),
            format!(
                "test at a second {name}; or give a `model` with that term, and its parameter in `fixed`"
            ),
        );
        if is_far_harsher && self.study.model.is_none() {
            return Err(problem.coded(Code::NotIdentifiable));
        }
        Ok(is_harsher.then_some(problem))
    }
}

pub fn ignored_variables(context: &mut Context<'_>, study: &Study<'_>, fit: &Fit) {
    let is_in_curve = |variable| {
        (variable, study.method) == (Variable::Humidity, Some(Method::Diffusion))
            && fit.errors.contains_key(&Parameter::WetRetention)
    };
    let is_ignored = |variable: &Variable| {
        study.varies(*variable) && !fit.model().needs(*variable) && !is_in_curve(*variable)
    };
    judge_ignored(
        context,
        study,
        Variable::ALL
            .into_iter()
            .find(is_ignored)
            .or(study.unread.first().copied()),
    );
}

/// For a result that rests on one test condition, and so needs no terms.
pub fn unread_variables(context: &mut Context<'_>, study: &Study<'_>) {
    if let Some(variable) = study.unread.first() {
        judge_ignored(context, study, Some(*variable));
    }
}

fn judge_ignored(context: &mut Context<'_>, study: &Study<'_>, ignored: Option<Variable>) {
    let problem = ignored.map(|variable| {
        let (name, user) = (variable.name(), study.key.last());
        Problem::new(
            format!("the {name} varies in the data of `{user}`, and its model has no term for it"),
            format!("give a `model` with a `{name}` term, or select one {name} with `where`"),
        )
    });
    context.judge(
        Code::IgnoredVariable,
        study.key,
        problem,
        "every condition that varies has a term",
    );
}

/// Says so where the result hangs on the default load ratio of the tests.
pub fn note_load_ratio(
    context: &mut Context<'_>,
    service: &Service,
    loading: &Loading,
    converts_data: bool,
) {
    let converts_loads = loading
        .entries(service)
        .flat_map(|entry| &entry.blocks)
        .any(|block| block.has_own_ratio);
    if converts_data || converts_loads {
        let (user, ratio) = (loading.key.last(), number(loading.load_ratio));
        context.assume(
            &loading.key,
            format!("the tests of `{user}` are taken to have run at a load ratio of {ratio}"),
            format!("state it as `load_ratio` in [{}]", loading.key),
        );
    }
}

/// A fit of this kind is refused as it is made; this catches one that is fixed.
fn refuse_helpful_stress(key: &Key, fit: &Fit) -> Fallible<()> {
    let is_curved = fit
        .model()
        .parameters()
        .any(|parameter| parameter == Parameter::StressCurvature);
    let is_helpful =
        |parameter: &Parameter| fit.values[*parameter] < 0.0 && !fit.errors.contains_key(parameter);
    match [Parameter::StressExponent, Parameter::StressCoefficient]
        .into_iter()
        .find(is_helpful)
    {
        Some(parameter) if !is_curved => Err(Diagnostic::new(
            Code::NotIdentifiable,
            format!(
                "with a negative `{}`, life grows with stress",
                parameter.name()
            ),
            "give it without the minus sign, which the model supplies",
        )
        .on(&key.join("fixed").join(parameter.name()))),
        _ => Ok(()),
    }
}

fn plausibility(context: &mut Context<'_>, key: &Key, fit: &Fit) {
    let (name, has) = (key.last(), |parameter| {
        fit.model().parameters().any(|own| own == parameter)
    });
    let energy =
        Some(fit.values[Parameter::ActivationEnergy]).filter(|_| has(Parameter::ActivationEnergy));
    let helping = [
        (Parameter::HumidityExponent, "humidity"),
        (Parameter::HumidityCoefficient, "humidity"),
        (Parameter::WlfC1, "temperature"),
        (Parameter::SwingExponent, "the swing"),
        (Parameter::StressCoefficient, "stress"),
    ];
    let grows_with = helping
        .iter()
        .find(|(parameter, _)| fit.values[*parameter] < 0.0)
        .map(|entry| entry.1);
    let grows_with = grows_with.or((fit.values[Parameter::StressExponent] < 0.0
        && !has(Parameter::StressCurvature))
    .then_some("stress"));
    let message = match (
        energy.filter(|energy| !PLAUSIBLE_ENERGIES.contains(energy)),
        grows_with,
    ) {
        (Some(energy), _) => Some(format!(
            "the activation energy of `{name}` is {} eV, outside the usual 0.1 to 2 eV",
            number(energy)
        )),
        (None, Some(variable)) => Some(format!(
            "under the model of `{name}`, life grows with {variable}"
        )),
        (None, None) => None,
    };
    if energy.is_some() || helping.iter().any(|entry| has(entry.0)) || message.is_some() {
        let problem = message.map(|message| {
            Problem::new(
                message,
                "check the columns and their units, and whether the harshest test fails in another way than the others",
            )
        });
        context.judge(
            Code::ImplausibleParameter,
            key,
            problem,
            energy.map_or(
                "life falls as conditions get harsher".to_owned(),
                |energy| format!("E = {} eV", number(energy)),
            ),
        );
    }
}
