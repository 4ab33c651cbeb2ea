//! Checks on a fitted model and on its use in service.

use super::{show_probability, significance};
use crate::diagnostic::{Code, Fallible, Key, Problem};
use crate::evaluate::context::{Context, Finding};
use crate::evaluate::service::{Clock, Doses, Loading, ROOM, Service};
use crate::evaluate::study::Study;
use crate::fit::{Evidence, Fit};
use crate::physics::conditions::Variable;
use crate::physics::parameters::Parameter;
use crate::spec::Method;
use crate::stats::sample::Summary;
use crate::units::format::{self, number};
use crate::units::{Celsius, ICE_POINT};

const FARTHEST_BEYOND_TEST: f64 = 100.0;
const HIGHEST_ACCELERATION: f64 = 1000.0;
const PLAUSIBLE_ENERGIES: std::ops::RangeInclusive<f64> = 0.1..=2.0;
const COLLINEAR: f64 = 0.95;

pub struct Subject<'a> {
    pub service: &'a Service,
    pub study: &'a Study<'a>,
    pub evidence: &'a dyn Evidence,
    pub fit: &'a Fit,
    pub loading: &'a Loading,
    /// Those at which the result lies: for fatigue and creep, with the stresses at their limit.
    pub doses: &'a Doses,
}

pub fn run(context: &mut Context<'_>, subject: &Subject<'_>) -> Fallible<()> {
    let Subject { service, study, fit, loading, .. } = *subject;
    without_data(context, service, study, fit, loading)?;
    subject.ignored_variables(context);
    subject.extrapolation(context);
    if fit.model().needs(Variable::Temperature) {
        context.check(Code::AcrossGlassTransition, study.key, subject.glass_transition());
    }
    if fit.model().temperature.is_some()
        && study.varies(Variable::Temperature)
        && study.method != Some(Method::Diffusion)
    {
        context.check(Code::ConfoundedHumidity, study.key, subject.confounded_humidity());
    }
    Ok(())
}

/// The checks that apply to a declared model too.
pub fn without_data(
    context: &mut Context<'_>,
    service: &Service,
    study: &Study<'_>,
    fit: &Fit,
    loading: &Loading,
) -> Fallible<()> {
    plausibility(context, study.key, fit);
    let is_diffusion = study.method == Some(Method::Diffusion);
    if loading.clock == Clock::Time
        && loading.is_default
        && loading
            .uses_entries(&|variable| fit.model().needs(variable) || (is_diffusion && variable == Variable::Humidity))
    {
        super::coverage::time_accounted_for(context, service, loading);
    }
    let problem = untested(service, study, fit, loading)?;
    context.judge(
        Code::UntestedCondition,
        study.key,
        problem,
        "no condition without a term is harsher in service than in the tests",
    );
    Ok(())
}

/// A service that is harsher than the result holds for. Where the engine left the term out, that is an error.
fn untested(service: &Service, study: &Study<'_>, fit: &Fit, loading: &Loading) -> Fallible<Option<Problem>> {
    let (user, mut first) = (study.key.last(), None);
    for variable in Variable::ALL {
        let is_checked_elsewhere = variable == Variable::Humidity && !fit.model().needs(variable)
            || (variable == Variable::Temperature && study.method == Some(Method::Fatigue));
        let (name, show) = (variable.name(), |value| variable.show(value, loading.stress_unit()));
        let exceeds = |harsher: f64, milder: f64| {
            variable.differs(milder, harsher - if variable == Variable::Stress { 0.0 } else { 3.0 })
        };
        let (pin, harshest) = (loading.pins.get(variable), loading.harshest(service, variable));
        let problem = match (fit.model().needs(variable), study.tested_range(variable), pin.or(harshest)) {
            _ if is_checked_elsewhere => None,
            (true, ..) => pin
                .zip(harshest)
                .filter(|(pin, harshest)| variable != Variable::Stress && exceeds(*harshest, *pin))
                .map(|(pin, harshest)| {
                    Problem::new(
                        format!("`{user}` is pinned to {}, and the environment reaches {}", show(pin), show(harshest)),
                        format!("remove `at.{name}`, so that the environment counts"),
                    )
                }),
            (false, Some((_, tested)), Some(met)) if exceeds(met, tested) => {
                let message = format!(
                    "`{user}` was tested at {} and serves at {}, and its model has no {name} term",
                    show(tested),
                    show(met)
                );
                let problem = Problem::new(
                    message,
                    format!("test at a second {name}; or give a `model` with that term, and its parameter in `fixed`"),
                );
                if study.model.is_none() {
                    return Err(problem.coded(Code::NotIdentifiable));
                }
                Some(problem)
            }
            (false, None, Some(met))
                if variable == Variable::Temperature && loading.clock == Clock::Time && met > ROOM.0 + 20.0 =>
            {
                Some(Problem::new(
                    format!("`{user}` does not state the temperature of its tests, and serves at {}", show(met)),
                    "add a `temperature` column to the data",
                ))
            }
            _ => None,
        };
        first = first.or(problem);
    }
    Ok(first)
}

fn plausibility(context: &mut Context<'_>, key: &Key, fit: &Fit) {
    let (name, has) = (key.last(), |parameter| fit.model().parameters().any(|own| own == parameter));
    let energy = Some(fit.values[Parameter::ActivationEnergy]).filter(|_| has(Parameter::ActivationEnergy));
    let helping = [
        (Parameter::HumidityExponent, "humidity"),
        (Parameter::HumidityCoefficient, "humidity"),
        (Parameter::WlfC1, "temperature"),
        (Parameter::SwingExponent, "the swing"),
        (Parameter::StressCoefficient, "stress"),
    ];
    let grows_with = helping.iter().find(|(parameter, _)| fit.values[*parameter] < 0.0).map(|entry| entry.1);
    let grows_with = grows_with
        .or((fit.values[Parameter::StressExponent] < 0.0 && !has(Parameter::StressCurvature)).then_some("stress"));
    let message = match (energy.filter(|energy| !PLAUSIBLE_ENERGIES.contains(energy)), grows_with) {
        (Some(energy), _) => {
            Some(format!("the activation energy of `{name}` is {} eV, outside the usual 0.1 to 2 eV", number(energy)))
        }
        (None, Some(variable)) => Some(format!("under the model of `{name}`, life grows with {variable}")),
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
            energy.map_or("life falls as conditions get harsher".to_owned(), |energy| {
                format!("E = {} eV", number(energy))
            }),
        );
    }
}

impl Subject<'_> {
    fn ignored_variables(&self, context: &mut Context<'_>) {
        let is_in_curve = |variable| {
            variable == Variable::Humidity
                && self.study.method == Some(Method::Diffusion)
                && self.fit.errors.contains_key(&Parameter::WetRetention)
        };
        let ignored = Variable::ALL.into_iter().find(|variable| {
            self.study.varies(*variable) && !self.fit.model().needs(*variable) && !is_in_curve(*variable)
        });
        let problem = ignored.map(|variable| {
            let (name, user) = (variable.name(), self.study.key.last());
            Problem::new(
                format!("the {name} varies in the data of `{user}`, and its model has no term for it"),
                format!("add a `{name}` term, or select one {name} with `where`"),
            )
        });
        context.judge(Code::IgnoredVariable, self.study.key, problem, "every condition that varies has a term");
    }

    fn extrapolation(&self, context: &mut Context<'_>) {
        let (fit, ln_used) = (self.fit, self.doses.ln_used(&self.fit.values));
        // Fatigue and creep ask for a stress, so their tests are compared at the stress that is found.
        let found_stress = self
            .doses
            .range(Variable::Stress)
            .filter(|_| matches!(self.study.method, Some(Method::Fatigue | Method::Creep)))
            .map(|range| range.1);
        let tests = self.evidence.tests().into_iter().map(|(conditions, longest)| {
            (fit.ln_life(&found_stress.map_or(conditions, |stress| conditions.with(Variable::Stress, stress))), longest)
        });
        let (most_used, mildest) = tests
            .fold((f64::NEG_INFINITY, f64::NEG_INFINITY), |(used, mildest), (ln_life, longest)| {
                (used.max(longest.ln() - ln_life), mildest.max(ln_life))
            });
        let beyond = if self.study.method == Some(Method::Diffusion) { 0.0 } else { (ln_used - most_used).exp() };
        let is_accelerated = self.loading.clock == Clock::Time || self.study.method.is_none();
        let acceleration = Some((self.doses.total().ln() - ln_used - mildest).exp())
            .filter(|factor| is_accelerated && factor.is_finite())
            .unwrap_or_default();
        let name = self.study.key.last();
        let problem = match () {
            () if beyond > FARTHEST_BEYOND_TEST * (1.0 + 1e-9) => Some(Problem::new(
                format!("the service of `{name}` lies {} times beyond its longest test", format::up(beyond)),
                format!("run some specimens at least {} times as long", format::up(beyond / FARTHEST_BEYOND_TEST)),
            )),
            () if acceleration > HIGHEST_ACCELERATION => Some(Problem::new(
                format!(
                    "even the mildest test of `{name}` runs {} times faster than the service",
                    format::up(acceleration)
                ),
                "add a test nearer to the service conditions, where another mechanism may rule",
            )),
            () => None,
        };
        let detail = if beyond > 1.0 {
            format!("{} times the longest test", format::significant(beyond, 3))
        } else {
            "within the longest test".to_owned()
        };
        context.judge(Code::LongExtrapolation, self.study.key, problem, detail);
    }

    fn glass_transition(&self) -> Finding {
        let Some(glass) = self.service.glass_transition else {
            return Finding::NotRun("`glass_transition` is not given".to_owned());
        };
        let ends = [self.study.tested_range(Variable::Temperature), self.doses.range(Variable::Temperature)];
        match crate::stats::range(ends.into_iter().flatten().flat_map(|(low, high)| [low, high])) {
            Some((low, high)) if low < glass.0 - 1e-9 && high > glass.0 + 1e-9 => {
                let message = format!(
                    "the tests and the service of `{}` run from {} to {}, across T_g = {glass}",
                    self.study.key.last(),
                    Celsius(low),
                    Celsius(high)
                );
                Finding::Raised(
                    Problem::new(
                        message,
                        "test on the side of T_g on which the joint serves; one line does not hold across it",
                    )
                    .coded(Code::AcrossGlassTransition),
                )
            }
            _ => Finding::Passed(format!("all on one side of {glass}")),
        }
    }

    fn confounded_humidity(&self) -> Finding {
        let pairs: Vec<(f64, f64)> = self
            .study
            .tested
            .iter()
            .filter_map(|at| {
                Some((1.0 / (at.get(Variable::Temperature)? + ICE_POINT), at.get(Variable::Humidity)?.max(1e-3).ln()))
            })
            .collect();
        let Some((_, humidity)) = self.study.tested_range(Variable::Humidity).filter(|range| range.1 > 0.0) else {
            return Finding::NotRun("the data give no humidity".to_owned());
        };
        let (heat, damp) = (Summary::of(pairs.iter().map(|pair| pair.0)), Summary::of(pairs.iter().map(|pair| pair.1)));
        let correlation = pairs.iter().map(|pair| (pair.0 - heat.mean) * (pair.1 - damp.mean)).sum::<f64>()
            / (heat.squares * damp.squares).sqrt();
        let fault = match self.study.varies(Variable::Humidity) {
            false => format!(
                "the temperature varies at one relative humidity, {} %, so hotter tests were also wetter and the \
                 activation energy is only apparent",
                number(humidity)
            ),
            true if correlation.abs() > COLLINEAR => {
                "temperature and humidity change almost in step, so their effects cannot be told apart".to_owned()
            }
            true => return Finding::Passed("humidity was varied apart from temperature".to_owned()),
        };
        Finding::Raised(
            Problem::new(
                format!("in `{}`, {fault}", self.study.key.last()),
                "test a second humidity at one of the temperatures",
            )
            .coded(Code::ConfoundedHumidity),
        )
    }
}

/// `probability` is against a free mean for each condition; `early_loss` describes a curve that starts too low.
pub fn lack_of_fit(context: &mut Context<'_>, key: &Key, probability: Option<f64>, early_loss: Option<String>) {
    let problem = |evidence: String| {
        Problem::new(
            format!("the model of `{}` does not fit: {evidence}", key.last()),
            "look at its plots; try another `model` or `path`, or leave them out to have them compared",
        )
    };
    match early_loss {
        Some(evidence) => {
            let overall = probability.filter(|probability| *probability < 0.01).map_or(String::new(), |probability| {
                format!(", and it misses the conditions' means ({})", show_probability(probability))
            });
            context.judge(Code::LackOfFit, key, Some(problem(evidence + &overall)), "");
        }
        None => {
            let outcome = probability.ok_or("needs replicates, and more conditions than the model has parameters");
            significance(context, Code::LackOfFit, key, outcome, 0.01, |probability| {
                problem(format!("it misses the conditions' means by more than their scatter explains ({probability})"))
            });
        }
    }
}

fn choice(context: &mut Context<'_>, key: &Key, range: String, is_wide: bool, decides: bool) {
    let problem = (is_wide || decides).then(|| {
        let consequence = if decides { ", and the choice decides the verdict" } else { "" };
        let message = format!(
            "the models that fit `{}` about equally well give {range}{consequence}; the lowest is used",
            key.last()
        );
        Problem::new(message, "a longer or milder test tells them apart; pin a model only with evidence for it")
    });
    context.judge(Code::ModelChoiceMatters, key, problem, format!("plausible models give {range}"));
}

/// `decides` says whether the chain would pass under its most favourable plausible models.
pub fn choice_of_factor(context: &mut Context<'_>, key: &Key, spread: Option<(f64, f64)>, decides: bool) {
    if let Some((low, high)) = spread {
        choice(
            context,
            key,
            format!("γ from {} to {}", format::down(low), format::down(high)),
            high > 1.2 * low,
            decides && high > low,
        );
    }
}

pub fn choice_of_life(context: &mut Context<'_>, key: &Key, spread: Option<(f64, f64)>, required: f64, clock: Clock) {
    if let Some((low, high)) = spread {
        choice(
            context,
            key,
            format!("lives from {} to {} {}", format::down(low), format::down(high), clock.unit()),
            high > 2.0 * low,
            low < required && high >= required,
        );
    }
}
