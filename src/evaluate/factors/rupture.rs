//! Fatigue and creep: the multiplier λ on all service stresses at which the damage sums to 1.

use super::{Job, Link};
use crate::assessment::{self, Step};
use crate::diagnostic::Fallible;
use crate::evaluate::choice::{self, require_valid_range};
use crate::evaluate::context::{Columns, Context};
use crate::evaluate::gamma::{Case, Gamma};
use crate::evaluate::plan::Pace;
use crate::evaluate::service::{Clock, Doses, Loading, ROOM, conflict};
use crate::evaluate::{checks, figures, samples};
use crate::fit::{Evidence, Fit};
use crate::physics::acceleration::{Model, Stress, StressTerm};
use crate::physics::conditions::Variable;
use crate::physics::parameters::{Parameter, Parameters};
use crate::spec::{Method, Role};
use crate::stats::life::Family;
use crate::stats::{ln_sum_exp, solve};
use crate::table::Content;
use crate::units::format::number;

/// Doses that respond alike to a change of stress.
#[derive(Clone, Copy, PartialEq)]
struct Level {
    stress: Stress,
    lever: f64,
}

/// What one draw of the parameters leaves to be known.
struct Draw {
    /// The stress exponent, coefficient and curvature.
    slopes: [f64; 3],
    sigma: f64,
    /// Where its levels' log-damages, without their stress terms, start in `ln_damages`.
    first: usize,
}

const SLOPES: [Parameter; 3] = [
    Parameter::StressExponent,
    Parameter::StressCoefficient,
    Parameter::StressCurvature,
];

struct Rupture {
    model: Model,
    family: Family,
    max_load: f64,
    levels: Vec<Level>,
    draws: Vec<Draw>,
    ln_damages: Vec<f64>,
}

impl Rupture {
    fn new(
        fit: &Fit,
        doses: &Doses,
        max_load: f64,
        parameters: impl Iterator<Item = Parameters>,
    ) -> Self {
        let model = fit.model();
        // Under a plain power law every stress folds into the highest, and λ has a closed form.
        let folded_into = doses
            .range(Variable::Stress)
            .filter(|_| model.stress == Some(StressTerm::Power) && !model.is_larson_miller());
        let mut members: Vec<(Level, Vec<(usize, f64)>)> = Vec::new();
        for (at, dose) in doses.list.iter().enumerate() {
            let own = dose.conditions.get(Variable::Stress).unwrap_or(max_load);
            let level = Level {
                stress: Stress::new(folded_into.map_or(own, |range| range.1)),
                lever: model.stress_weight(&doses.points[at].0),
            };
            let member = (at, own.ln() - level.stress.ln);
            match members.iter_mut().rfind(|known| known.0 == level) {
                Some(known) => known.1.push(member),
                None => members.push((level, vec![member])),
            }
        }
        let (mut draws, mut ln_damages) =
            (Vec::with_capacity(parameters.size_hint().0), Vec::new());
        for values in parameters {
            draws.push(Draw {
                slopes: SLOPES.map(|slope| values[slope]),
                sigma: values[Parameter::Sigma],
                first: ln_damages.len(),
            });
            let ln_damage = |&(at, ln_ratio): &(usize, f64)| {
                let (point, ln_amount) = &doses.points[at];
                ln_amount - model.ln_life_unloaded(point, &values)
                    + values[Parameter::StressExponent] * ln_ratio
            };
            ln_damages.extend(
                members
                    .iter()
                    .map(|(_, members)| ln_sum_exp(members.iter().map(ln_damage))),
            );
        }
        Self {
            model,
            family: fit.form().family(),
            max_load,
            levels: members.into_iter().map(|member| member.0).collect(),
            draws,
            ln_damages,
        }
    }

    /// The λ at which ln Σ amount/L reaches `target`.
    fn multiplier(&self, draw: &Draw, target: f64) -> f64 {
        let mut values = Parameters::default();
        SLOPES
            .iter()
            .zip(draw.slopes)
            .for_each(|(slope, value)| values[*slope] = value);
        let levels = || {
            self.levels
                .iter()
                .zip(&self.ln_damages[draw.first..])
                .filter(|(_, ln_damage)| **ln_damage != f64::NEG_INFINITY)
        };
        let by_worst_alone = |target: f64| {
            let each = levels().map(|(level, ln_damage)| {
                self.model
                    .stress_for((ln_damage - target) / level.lever, &values)
                    / level.stress.value
            });
            each.fold(f64::INFINITY, f64::min)
        };
        let highest = by_worst_alone(target);
        if self.levels.len() <= 1 || !highest.is_normal() {
            return highest;
        }
        let lowest = by_worst_alone(target - (self.levels.len() as f64).ln()).max(1e-9 * highest);
        let excess = |ln_multiplier: f64| {
            let multiplier = ln_multiplier.exp();
            let scaled = |stress: Stress| Stress {
                value: stress.value * multiplier,
                ln: stress.ln + ln_multiplier,
            };
            ln_sum_exp(levels().map(|(level, ln_damage)| {
                ln_damage - level.lever * self.model.stress_term(scaled(level.stress), &values)
            })) - target
        };
        let unbracketed = || {
            if excess(highest.ln()) <= 1e-9 {
                highest
            } else {
                lowest
            }
        };
        solve::root(excess, lowest.ln(), highest.ln(), 1e-9).map_or_else(unbracketed, f64::exp)
    }

    /// λ against the life by which the share `probability` has failed, as a function of the draw.
    fn against(&self, probability: f64, life: f64) -> impl Fn(&Draw) -> f64 {
        let (quantile, ln_life) = (self.family.quantile(probability), life.ln());
        move |draw| self.multiplier(draw, draw.sigma * quantile - ln_life)
    }
}

impl Gamma for Rupture {
    fn draws(&self, case: &Case<'_>) -> Vec<f64> {
        let (median, tail) = (
            self.against(0.5, case.life),
            self.against(case.defect_rate, case.life),
        );
        case.map(&self.draws, |draw, mean, dispersion| {
            let multiplier = if dispersion > 0.0 {
                median(draw).min(tail(draw) / dispersion)
            } else {
                median(draw)
            };
            multiplier * self.max_load / mean
        })
    }
}

pub(super) fn evaluate(context: &mut Context<'_>, job: &Job<'_>) -> Fallible<Link> {
    let is_fatigue = job.given.method == Method::Fatigue;
    let (clock, life, upper) = if is_fatigue {
        (Clock::LoadCycles, Role::Cycles, Role::CyclesUpper)
    } else {
        (Clock::Time, Role::Time, Role::TimeUpper)
    };
    if job
        .given
        .model
        .is_some_and(|model| model.stress.is_none() || model.swing.is_some())
    {
        return Err(conflict(
            "fatigue and creep need a `stress` term, and take no `swing` term",
            "add `stress = \"power\"` to the model",
        )
        .on(&job.key.join("model")));
    }
    let (data, data_key) = (job.data()?, job.key.join("data"));
    let required = samples::required_roles(&[Role::Stress, life], job.given.model);
    let optional = [
        upper,
        Role::Status,
        Role::Count,
        Role::Temperature,
        Role::Humidity,
    ];
    let table = context.table(
        &data_key,
        data,
        Columns {
            content: Content::Lives,
            required: &required,
            optional: &optional,
        },
    )?;
    let loading = job.loading(clock)?;
    if !is_fatigue && table.needs_load_ratio() {
        return Err(conflict(
            "a sustained load has no amplitude or range",
            "remove `measure`, and give the load itself",
        )
        .on(&data_key));
    }
    if is_fatigue && job.given.load_ratio.is_none() {
        checks::reach::note_load_ratio(context, job.service, &loading, table.needs_load_ratio());
    }
    let scale = samples::scale_of(
        context,
        job.service,
        (&table, data, &data_key),
        Role::Stress,
        job.dimension(),
    )?;
    let lives = samples::lives(&table, scale * samples::to_peak(&table, loading.load_ratio));
    let study = job.study(lives.tests());
    let max_load = job.service.max_load.map_or(1.0, |load| load.value);
    let tasks = study.tasks(context, job.service)?;
    let choice = choice::choose(&lives, tasks, |fit| {
        let doses = loading.doses(job.service, fit.model())?;
        require_valid_range(fit, &doses)?;
        Ok(job.estimate(&Rupture::new(
            fit,
            &doses,
            max_load,
            [fit.values].into_iter(),
        )))
    })?;

    let (sampling, stream) = (context.sampling.clone(), context.stream_for(&table));
    let option = |fit: &Fit| {
        Ok(Rupture::new(
            fit,
            &loading.doses(job.service, fit.model())?,
            max_load,
            fit.draws(sampling.stream(stream)),
        ))
    };
    let options: Vec<Rupture> = choice.fits().map(option).collect::<Fallible<_>>()?;
    let (fit, doses) = (
        choice.fit(),
        loading.doses(job.service, choice.fit().model())?,
    );
    let (result, multiplier) = explain(job, &options[0], (&loading, &doses), choice.value());
    let at_limit = doses.with_stresses_times(if multiplier.is_normal() {
        multiplier
    } else {
        1.0
    });
    checks::fitted::run(
        context,
        &checks::fitted::Subject {
            service: job.service,
            study: &study,
            evidence: &lives,
            fit,
            loading: &loading,
            doses: &at_limit,
        },
    )?;
    checks::fitted::lack_of_fit(
        context,
        &job.key,
        crate::fit::Evidence::lack_of_fit(&lives, fit),
        None,
    );
    context.draw(|| figures::lives::all(&lives, fit, (&loading, &doses), sampling.stream(stream)));
    let tested_temperature = match fit.model().needs(Variable::Temperature) {
        true => doses.range(Variable::Temperature),
        false => study
            .tested_range(Variable::Temperature)
            .map(|(low, _)| (low, low)),
    };
    Ok(Link {
        stream: Some(stream),
        freedom: fit.freedom(),
        spread: choice.spread(),
        humidity_covered: if fit.model().humidity.is_some() {
            100.0
        } else {
            0.0
        },
        fatigue_temperature: is_fatigue
            .then(|| tested_temperature.map_or(ROOM.get(), |range| range.1)),
        result: assessment::Factor {
            fit: Some(choice.describe(None)),
            ..result
        },
        pace: Some(Pace::of(fit, loading)),
        ..Link::new(
            &job.key,
            options
                .into_iter()
                .map(|option| Box::new(option) as Box<dyn Gamma>)
                .collect(),
        )
    })
}

/// The working, and the median λ.
fn explain(
    job: &Job<'_>,
    rupture: &Rupture,
    (loading, doses): (&Loading, &Doses),
    gamma: f64,
) -> (assessment::Factor, f64) {
    let (defect_rate, unit) = (job.service.defect_rate, loading.stress_unit());
    let [median, tail] =
        [0.5, defect_rate].map(|probability| rupture.against(probability, 1.0)(&rupture.draws[0]));
    let dispersion = job.initial.dispersion(defect_rate);
    let by_tail = dispersion > 0.0 && tail / dispersion < median;
    let multiplier = if by_tail { tail / dispersion } else { median };
    let highest = doses
        .range(Variable::Stress)
        .map_or(rupture.max_load, |range| range.1);
    let ratio = if loading.clock == Clock::Time {
        String::new()
    } else {
        format!(
            ", at the tests' load ratio of {}",
            number(loading.load_ratio)
        )
    };
    let endured = |multiplier: f64| {
        format!(
            "{} {unit} / {} {unit} = {}",
            number(multiplier * highest),
            number(highest),
            number(multiplier)
        )
    };
    let governs = if by_tail {
        "the tail governs: lives scatter more than D_y covers"
    } else {
        "the median governs"
    };
    let steps = vec![
        Step::new(
            "Service",
            format!(
                "{} at up to {} {unit}{ratio}",
                loading.clock.show(doses.total()),
                number(highest)
            ),
        ),
        Step::new(
            "Multiple of the service stresses that half the joints endure",
            format!("λ_0.5 = {}", endured(median)),
        ),
        Step::new(
            "Multiple that the share R endures",
            format!("λ_R = {}", endured(tail)),
        ),
        Step::new(
            "The safer of the two",
            format!(
                "λ = min(λ_0.5, λ_R/D_y) = min({}, {}/{}) = {}; {governs}",
                number(median),
                number(tail),
                number(dispersion),
                number(multiplier)
            ),
        ),
        Step::new(
            "Factor",
            format!(
                "γ = min(1, λ · P_max/F_μR0) = min(1, {} × {}/{}) = {}",
                number(multiplier),
                number(rupture.max_load),
                number(job.initial.mean),
                number(gamma)
            ),
        ),
    ];
    let governed_by = Some(if by_tail { "tail" } else { "median" }.to_owned());
    (
        assessment::Factor {
            exposure: loading.names.clone(),
            steps,
            governed_by,
            ..Default::default()
        },
        median,
    )
}
