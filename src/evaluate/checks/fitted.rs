//! Checks on a fitted model and on its use in service.

use super::{show_probability, significance};
use crate::diagnostic::{Code, Fallible, Key, Problem};
use crate::evaluate::context::{Context, Finding};
use crate::evaluate::service::{Clock, Doses, Loading, Service};
use crate::evaluate::study::Study;
use crate::fit::{Evidence, Fit};
use crate::physics::conditions::Variable;
use crate::spec::Method;
use crate::stats::sample::Summary;
use crate::units::format::{self, number};
use crate::units::{Celsius, ICE_POINT};

const FARTHEST_BEYOND_TEST: f64 = 100.0;
const HIGHEST_ACCELERATION: f64 = 1000.0;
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
    let Subject {
        service,
        study,
        fit,
        loading,
        ..
    } = *subject;
    super::reach::run(context, service, study, fit, loading)?;
    super::reach::ignored_variables(context, study, fit);
    subject.extrapolation(context);
    if fit.model().needs(Variable::Temperature) {
        context.check(
            Code::AcrossGlassTransition,
            study.key,
            subject.glass_transition(),
        );
    }
    if fit.model().temperature.is_some()
        && study.varies(Variable::Temperature)
        && study.method != Some(Method::Diffusion)
    {
        context.check(
            Code::ConfoundedHumidity,
            study.key,
            subject.confounded_humidity(),
        );
    }
    Ok(())
}

impl Subject<'_> {
    fn extrapolation(&self, context: &mut Context<'_>) {
        let (fit, ln_used) = (self.fit, self.doses.ln_used(&self.fit.values));
        // Fatigue and creep ask for a stress, so their tests are compared at the stress that is found.
        let found_stress = self
            .doses
            .range(Variable::Stress)
            .filter(|_| matches!(self.study.method, Some(Method::Fatigue | Method::Creep)))
            .map(|range| range.1);
        let tests = self
            .evidence
            .tests()
            .into_iter()
            .map(|(conditions, longest)| {
                (
                    fit.ln_life(&found_stress.map_or(conditions, |stress| {
                        conditions.with(Variable::Stress, stress)
                    })),
                    longest,
                )
            });
        let (most_used, mildest) = tests.fold(
            (f64::NEG_INFINITY, f64::NEG_INFINITY),
            |(used, mildest), (ln_life, longest)| {
                (used.max(longest.ln() - ln_life), mildest.max(ln_life))
            },
        );
        let beyond = if self.study.method == Some(Method::Diffusion) {
            0.0
        } else {
            (ln_used - most_used).exp()
        };
        let is_accelerated = self.loading.clock == Clock::Time || self.study.method.is_none();
        let acceleration = Some((self.doses.total().ln() - ln_used - mildest).exp())
            .filter(|factor| is_accelerated && factor.is_finite())
            .unwrap_or_default();
        let name = self.study.key.last();
        let problem = match () {
            () if beyond > FARTHEST_BEYOND_TEST * (1.0 + 1e-9) => Some(Problem::new(
                format!(
                    "the service of `{name}` lies {} times beyond its longest test",
                    format::up(beyond)
                ),
                format!(
                    "run some specimens at least {} times as long",
                    format::up(beyond / FARTHEST_BEYOND_TEST)
                ),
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
        let ends = [
            self.study.tested_range(Variable::Temperature),
            self.doses.range(Variable::Temperature),
        ];
        match crate::stats::range(
            ends.into_iter()
                .flatten()
                .flat_map(|(low, high)| [low, high]),
        ) {
            Some((low, high)) if low < glass.get() - 1e-9 && high > glass.get() + 1e-9 => {
                let message = format!(
                    "the tests and the service of `{}` run from {} to {}, across T_g = {glass}",
                    self.study.key.last(),
                    Celsius::new(low),
                    Celsius::new(high)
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
                Some((
                    1.0 / (at.get(Variable::Temperature)? + ICE_POINT),
                    at.get(Variable::Humidity)?.max(1e-3).ln(),
                ))
            })
            .collect();
        let Some((_, humidity)) = self
            .study
            .tested_range(Variable::Humidity)
            .filter(|range| range.1 > 0.0)
        else {
            return Finding::NotRun("the data give no humidity".to_owned());
        };
        let (heat, damp) = (
            Summary::of(pairs.iter().map(|pair| pair.0)),
            Summary::of(pairs.iter().map(|pair| pair.1)),
        );
        let correlation = pairs
            .iter()
            .map(|pair| (pair.0 - heat.mean) * (pair.1 - damp.mean))
            .sum::<f64>()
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
pub fn lack_of_fit(
    context: &mut Context<'_>,
    key: &Key,
    probability: Option<f64>,
    early_loss: Option<String>,
) {
    let problem = |evidence: String| {
        Problem::new(
            format!("the model of `{}` does not fit: {evidence}", key.last()),
            "look at its plots; try another `model` or `path`, or leave them out to have them compared",
        )
    };
    match early_loss {
        Some(evidence) => {
            let overall = probability
                .filter(|probability| *probability < 0.01)
                .map_or(String::new(), |probability| {
                    format!(
                        ", and it misses the conditions' means ({})",
                        show_probability(probability)
                    )
                });
            context.judge(Code::LackOfFit, key, Some(problem(evidence + &overall)), "");
        }
        None => {
            let outcome = probability
                .ok_or("needs replicates, and more conditions than the model has parameters");
            significance(
                context,
                Code::LackOfFit,
                key,
                outcome,
                0.01,
                |probability| {
                    problem(format!(
                        "it misses the conditions' means by more than their scatter explains ({probability})"
                    ))
                },
            );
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
    context.judge(
        Code::ModelChoiceMatters,
        key,
        problem,
        format!("plausible models give {range}"),
    );
}

/// `decides` says whether the chain would pass under its most favourable plausible models.
pub fn choice_of_factor(
    context: &mut Context<'_>,
    key: &Key,
    spread: Option<(f64, f64)>,
    decides: bool,
) {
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

pub fn choice_of_life(
    context: &mut Context<'_>,
    key: &Key,
    spread: Option<(f64, f64)>,
    required: f64,
    clock: Clock,
) {
    if let Some((low, high)) = spread {
        choice(
            context,
            key,
            format!(
                "lives from {} to {} {}",
                format::down(low),
                format::down(high),
                clock.unit()
            ),
            high > 2.0 * low,
            low < required && high >= required,
        );
    }
}
