//! Moisture: the strength that is left as water diffuses in from the bond's edges.

use super::{Job, Link, wear};
use crate::assessment::{self, Step};
use crate::diagnostic::Fallible;
use crate::evaluate::choice::{self, Choice};
use crate::evaluate::context::{Columns, Context};
use crate::evaluate::gamma::{Case, Gamma};
use crate::evaluate::plan::Pace;
use crate::evaluate::service::{self, Clock, Doses, Loading, conflict, unfit};
use crate::evaluate::{checks, figures, samples};
use crate::fit::{Curve, Evidence, Fit, Form, Task};
use crate::physics::acceleration::{Model, TemperatureTerm};
use crate::physics::conditions::{Conditions, Variable};
use crate::physics::diffusion::Outline;
use crate::physics::parameters::{Parameter, Parameters};
use crate::physics::wet_strength::WetStrength;
use crate::spec::{Data, Distribution, Role, WetRetention};
use crate::table::Content;
use crate::units::format::number;
use crate::units::{Celsius, Dimension, HOURS_PER_YEAR};

const MM2_PER_HOUR_IN_M2_PER_SECOND: f64 = 3600e6;

struct Draw {
    /// Σ D·t over the service, in mm².
    tau: f64,
    /// RH/100, averaged with weights D·t.
    mean_edge: f64,
    wet_retention: f64,
}

struct Soaking {
    outline: Outline,
    /// `None` where each draw has its own wet retention.
    strength: Option<WetStrength>,
    service_years: f64,
    wettest_edge: f64,
    draws: Vec<Draw>,
}

impl Soaking {
    /// A bond that is over half saturated within a year follows the seasons.
    fn follows_seasons(&self, draw: &Draw, outline: Outline) -> bool {
        outline.saturation(draw.tau / self.service_years) > 0.5
    }

    fn edge(&self, draw: &Draw, outline: Outline) -> f64 {
        if self.follows_seasons(draw, outline) {
            self.wettest_edge.max(draw.mean_edge)
        } else {
            draw.mean_edge
        }
    }
}

impl Gamma for Soaking {
    fn draws(&self, case: &Case<'_>) -> Vec<f64> {
        let outline = self.outline.resized(case.area);
        let own = if case.varies {
            &self.draws[..self.draws.len().min(case.means.len())]
        } else {
            &self.draws[..1]
        };
        let soaked: Vec<(f64, f64)> = own
            .iter()
            .map(|draw| (draw.tau * case.life, self.edge(draw, outline)))
            .collect();
        let fitted = |(draw, (tau, edge)): (&Draw, &(f64, f64))| {
            WetStrength::Linear(draw.wet_retention).retention(outline, *tau, *edge)
        };
        let retentions = self.strength.as_ref().map_or_else(
            || own.iter().zip(&soaked).map(fitted).collect(),
            |strength| strength.retentions(outline, &soaked),
        );
        case.map(&retentions, |retention, _, _| *retention)
    }

    fn depends_on_area(&self) -> bool {
        true
    }
}

pub(super) fn evaluate(context: &mut Context<'_>, job: &Job<'_>) -> Fallible<Link> {
    let (given, service) = (job.given, job.service);
    let strength = given
        .wet_retention
        .as_ref()
        .map(|given| {
            wet_strength(given).map_err(|diagnostic| diagnostic.on(&job.key.join("wet_retention")))
        })
        .transpose()?;
    let loading = job.loading(Clock::Time)?;
    let has_constants = given.diffusivity.is_some() || given.reference_temperature.is_some();
    let (choice, stream) = match (&given.data, &given.coupon, &given.uptake, given.thickness) {
        (Some(data), Some(coupon), None, None) if !has_constants => {
            let coupon = service::outline(coupon)
                .map_err(|diagnostic| diagnostic.on(&job.key.join("coupon")))?;
            fitted(
                context,
                job,
                &loading,
                data,
                Curve::Coupon(coupon, strength.clone()),
            )?
        }
        (None, None, Some(data), Some(thickness)) if !has_constants && strength.is_some() => {
            fitted(
                context,
                job,
                &loading,
                data,
                Curve::Uptake(Outline::Strip {
                    width: thickness.get(),
                }),
            )?
        }
        (None, None, None, None) if strength.is_some() => {
            let choice = declared(job)?;
            checks::reach::run(
                context,
                service,
                &job.study(Vec::new()),
                choice.fit(),
                &loading,
            )?;
            (choice, None)
        }
        _ => return Err(incomplete()),
    };
    let help =
        "add `shape = { kind = \"rectangle\", width = \"60 mm\", length = \"30 mm\" }` to [joint]";
    let outline = service.outline.ok_or_else(|| {
        unfit(
            "diffusion needs the shape of the bond, because water enters from its edges",
            help,
        )
    })?;
    let (fit, sampling) = (choice.fit(), context.sampling.clone());
    let doses = damp_doses(job, &loading, fit.model())?;
    let wettest = loading.pins.get(Variable::Humidity).or_else(|| {
        loading
            .entries(service)
            .filter_map(|entry| entry.wettest)
            .reduce(f64::max)
    });
    let soaking = Soaking {
        outline,
        strength,
        service_years: service.life.get() / HOURS_PER_YEAR,
        wettest_edge: wettest.unwrap_or_default() / 100.0,
        draws: doses.for_each_draw(
            fit.draws(sampling.stream(stream.unwrap_or_default())),
            |values| draw(fit.model(), &doses, values),
        ),
    };
    let (tau, edge) = (
        soaking.draws[0].tau,
        soaking.edge(&soaking.draws[0], outline),
    );
    context.draw(|| {
        vec![figures::moisture::across_bond(
            &job.key,
            outline,
            tau,
            edge,
            service.life,
        )]
    });
    let unit = if given.uptake.is_some() { "%" } else { "" };
    let result = assessment::Factor {
        exposure: loading.names.clone(),
        steps: steps(job, &soaking, fit, &doses),
        saturation: Some(outline.saturation(tau)),
        fit: stream.map(|_| choice.describe(Some(unit).filter(|unit| !unit.is_empty()))),
        ..Default::default()
    };
    Ok(Link {
        stream,
        freedom: fit.freedom(),
        humidity_covered: 100.0,
        result,
        pace: Some(Pace::of(fit, loading)),
        ..Link::new(&job.key, vec![Box::new(soaking)])
    })
}

fn incomplete() -> Box<crate::diagnostic::Diagnostic> {
    conflict(
        "a diffusion factor takes its constants from exactly one source",
        "give `data` and `coupon`; or `wet_retention`, `uptake` and `thickness`; or `wet_retention`, `diffusivity`, \
         `reference_temperature` and `activation_energy`",
    )
}

fn damp_doses(job: &Job<'_>, loading: &Loading, model: Model) -> Fallible<Doses> {
    loading.doses_needing(job.service, model, &|variable| {
        variable == Variable::Humidity || model.needs(variable)
    })
}

fn draw(model: Model, doses: &Doses, values: &Parameters) -> Draw {
    let (mut tau, mut wet_tau) = (0.0, 0.0);
    for (dose, (point, ln_amount)) in doses.list.iter().zip(&doses.points) {
        let part = (ln_amount - model.ln_life(point, values)).min(200.0).exp();
        tau += part;
        wet_tau += part * dose.conditions.get(Variable::Humidity).unwrap_or(100.0) / 100.0;
    }
    Draw {
        tau,
        mean_edge: if tau > 0.0 { wet_tau / tau } else { 0.0 },
        wet_retention: values[Parameter::WetRetention],
    }
}

fn wet_strength(given: &WetRetention) -> Fallible<WetStrength> {
    let mut points = match given {
        WetRetention::Saturated(retention) => return Ok(WetStrength::Linear(retention.get())),
        WetRetention::Table(points) => points.clone(),
    };
    points.sort_by(|a, b| a.0.total_cmp(&b.0));
    if points.first().is_some_and(|first| first.0 > 0.0) {
        points.insert(0, (0.0, 1.0));
    }
    match points.last().is_some_and(|last| last.0 == 1.0)
        && points.windows(2).all(|pair| pair[0].0 < pair[1].0)
    {
        true => Ok(WetStrength::Table(points)),
        false => Err(conflict(
            "the concentrations must differ, and reach 1",
            "end the table with the retention at 100 % RH, like [[0.5, 0.9], [1.0, 0.55]]",
        )),
    }
}

/// With L = 1/D, diffusion is one more Arrhenius model.
fn declared(job: &Job<'_>) -> Fallible<Choice> {
    let given = job.given;
    if given.model.is_some() || given.distribution.is_some() || given.fixed.is_some() {
        return Err(conflict(
            "nothing is fitted where `diffusivity` is given",
            "remove `model`, `distribution` and `fixed`",
        ));
    }
    let ((diffusivity, reference), energy) = given
        .diffusivity
        .zip(given.reference_temperature)
        .zip(given.activation_energy)
        .ok_or_else(incomplete)?;
    let model = Model::only_temperature(TemperatureTerm::Arrhenius);
    let values = model.anchored(
        Parameters::default().with(Parameter::ActivationEnergy, energy.get()),
        &model.point(&Conditions::climate(reference.get(), None)),
        -diffusivity.get().ln(),
    );
    let form = Form {
        model,
        path: None,
        distribution: Distribution::Normal,
    };
    let held = model
        .parameters()
        .map(|parameter| (parameter, values[parameter]))
        .collect();
    choice::among(
        vec![(
            form,
            Ok(Fit::declared(Task {
                form,
                held,
                anchor: None,
            })),
        )],
        |_| Ok(0.0),
    )
}

fn fitted(
    context: &mut Context<'_>,
    job: &Job<'_>,
    loading: &Loading,
    data: &Data,
    curve: Curve,
) -> Fallible<(Choice, Option<u64>)> {
    let model = job
        .given
        .model
        .unwrap_or(Model::only_temperature(TemperatureTerm::Arrhenius));
    if model
        != (Model {
            temperature: model.temperature,
            ..Model::default()
        })
    {
        return Err(conflict(
            "the diffusivity depends on temperature alone",
            "keep only the `temperature` term, or leave `model` out",
        )
        .on(&job.key.join("model")));
    }
    let (key, value, always): (_, _, &[Role]) = match curve {
        Curve::Uptake(_) => ("uptake", Role::Uptake, &[Role::Time, Role::Uptake]),
        _ => (
            "data",
            Role::Strength,
            &[Role::Time, Role::Humidity, Role::Strength],
        ),
    };
    let columns = Columns {
        content: Content::Specimens,
        required: &samples::required_roles(always, Some(model)),
        optional: &[Role::Temperature, Role::Humidity],
    };
    let table = context.table(&job.key.join(key), data, columns)?;
    let measured = samples::strengths(
        &table,
        (Role::Time, value),
        1.0,
        Conditions::default(),
        Some(curve),
    );
    let mut study = job.study(measured.tests());
    study.model = Some(model);
    study.fixed.activation_energy = job
        .given
        .activation_energy
        .or(study.fixed.activation_energy);
    let dimension = samples::dimension_of(&table, value);
    wear::hold_initial(job, &mut study, dimension)?;
    let is_retention = (value, dimension) == (Role::Strength, Dimension::Percent);
    let choice = choice::choose(&measured, study.tasks(context, job.service)?, |_| Ok(0.0))?;
    let (fit, doses) = (choice.fit(), damp_doses(job, loading, model)?);
    choice::require_valid_range(fit, &doses)?;
    checks::fitted::run(
        context,
        &checks::fitted::Subject {
            service: job.service,
            study: &study,
            evidence: &measured,
            fit,
            loading,
            doses: &doses,
        },
    )?;
    checks::fitted::lack_of_fit(
        context,
        &job.key,
        measured.lack_of_fit(fit),
        checks::exposed::early_loss(&measured, fit, Some(100.0).filter(|_| is_retention)),
    );
    if value == Role::Strength {
        checks::exposed::scatter_growth(context, &job.key, &measured, job.initial);
    }
    context.draw(|| vec![figures::wear::measurements(&job.key, &measured, fit)]);
    Ok((choice, Some(context.stream_for(&table))))
}

fn steps(job: &Job<'_>, soaking: &Soaking, fit: &Fit, doses: &Doses) -> Vec<Step> {
    let (estimate, outline) = (&soaking.draws[0], soaking.outline);
    let (edge, saturation, gamma) = (
        number(soaking.edge(estimate, outline)),
        number(outline.saturation(estimate.tau)),
        number(job.estimate(soaking)),
    );
    let shown_at = job
        .given
        .reference_temperature
        .or_else(|| {
            doses
                .dominant(&fit.values)?
                .get(Variable::Temperature)
                .map(Celsius::new)
        })
        .unwrap_or(service::ROOM);
    let diffusivity = (-fit.ln_life(&Conditions::climate(shown_at.get(), None))).exp()
        / MM2_PER_HOUR_IN_M2_PER_SECOND;
    let season = if soaking.follows_seasons(estimate, outline) {
        "that of the wettest season, because the bond is over half saturated within a year"
    } else {
        "RH/100, averaged with weights D·t"
    };
    let linear = |wet: f64| {
        format!(
            "γ = 1 − (1 − wet retention) · c_s · M = 1 − (1 − {}) × {edge} × {saturation} = {gamma}",
            number(wet)
        )
    };
    let factor = match &soaking.strength {
        None => linear(estimate.wet_retention),
        Some(WetStrength::Linear(wet)) => linear(*wet),
        Some(WetStrength::Table(points)) => {
            let points: Vec<String> = points
                .iter()
                .map(|point| format!("{} at {}", number(point.1), number(point.0)))
                .collect();
            format!(
                "γ = the mean over the bond of the retention at each concentration ({}) = {gamma}",
                points.join(", ")
            )
        }
    };
    vec![
        Step::new(
            "Diffusivity",
            format!(
                "D = {} m²/s at {shown_at}, with E = {} eV",
                number(diffusivity),
                number(fit.values[Parameter::ActivationEnergy])
            ),
        ),
        Step::new(
            "Diffusion over the service",
            format!(
                "τ = Σ D·t = {} mm² in {}",
                number(estimate.tau),
                Clock::Time.show(doses.total())
            ),
        ),
        Step::new(
            "Mean saturation, by Fick's law",
            format!("M = {saturation} for a {}", service::show_outline(outline)),
        ),
        Step::new(
            "Concentration at the edge",
            format!("c_s = {edge}: {season}"),
        ),
        Step::new("Factor", factor),
    ]
}
