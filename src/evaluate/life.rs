//! Life checks: does the share R outlive the service?

use super::choice::{self, Choice, require_valid_range};
use super::context::{Columns, Context};
use super::plan::Pace;
use super::service::{Clock, Doses, Loading, Service, conflict, unfit};
use super::study::Study;
use super::{checks, figures, samples};
use crate::assessment::{self, ExposureKind, Prediction, Step};
use crate::diagnostic::{Code, Diagnostic, Fallible, Key};
use crate::fit::lives::LifeData;
use crate::fit::{Evidence, Fit, Task};
use crate::physics::acceleration::Model;
use crate::physics::conditions::{Conditions, Variable};
use crate::physics::parameters::{Parameter, Parameters};
use crate::spec::schema::example_line;
use crate::spec::{Data, Distribution, LifeCheck, Reference, Role, Spec};
use crate::table::Content;
use crate::units::Dimension;
use crate::units::format::{self, number};

/// What the rest of the evaluation needs to know of a life check.
pub struct Checked {
    pub key: Key,
    pub pace: Pace,
}

struct Job<'a> {
    key: Key,
    given: &'a LifeCheck,
    service: &'a Service,
}

pub fn evaluate_all(context: &mut Context<'_>, spec: &Spec, service: &Service) -> Vec<Checked> {
    spec.life
        .iter()
        .filter_map(|(name, given)| evaluate(context, service, name, given))
        .collect()
}

pub fn evaluate(
    context: &mut Context<'_>,
    service: &Service,
    name: &str,
    given: &LifeCheck,
) -> Option<Checked> {
    let job = Job {
        key: Key::of("life").join(name),
        given,
        service,
    };
    let pace = context.attempt(&job.key, |context| match (&given.data, &given.reference) {
        (Some(data), None) => job.on_data(context, data),
        (None, Some(reference)) => job.on_reference(context, reference),
        _ => Err(conflict(
            "a life check needs either `data` or `reference`",
            "write `data = \"lives.csv\"`, or `reference = { life = \"1000 h\", temperature = \"85 °C\" }`",
        )),
    })?;
    Some(Checked { key: job.key, pace })
}

/// ln of the life by which the share `probability` fails, where ln L is `ln_life`.
fn ln_quantile(fit: &Fit, probability: f64) -> impl Fn(f64, &Parameters) -> f64 {
    let quantile = fit.form().family().quantile(probability);
    move |ln_life, values| ln_life + values[Parameter::Sigma] * quantile
}

/// ln L under the service's mix of conditions.
fn ln_mixed_life(doses: &Doses, values: &Parameters) -> f64 {
    if doses.list.is_empty() {
        f64::INFINITY
    } else {
        doses.total().ln() - doses.ln_used(values)
    }
}

fn finite(value: f64) -> Option<f64> {
    value.is_finite().then_some(value)
}

impl Job<'_> {
    /// `written` is the dimension of the tests' stress.
    fn loading(
        &self,
        is_in_cycles: bool,
        has_swing: bool,
        written: Option<Dimension>,
    ) -> Fallible<Loading> {
        let (at, service) = (self.given.at.unwrap_or_default(), self.service);
        let names_a_load = self.given.exposure.as_ref().is_none_or(|names| {
            names.iter().any(|name| {
                service
                    .of_kind(&[ExposureKind::Load])
                    .any(|load| load.0 == name)
            })
        });
        let has_loads = service.of_kind(&[ExposureKind::Load]).next().is_some() && names_a_load;
        let clock = match (is_in_cycles, has_swing) {
            (false, false) => Clock::Time,
            (false, true) => {
                return Err(conflict(
                    "with a swing term, lives are counted in cycles",
                    "give the lives in `cycles`",
                ));
            }
            (true, false) if has_loads || written.is_some() => Clock::LoadCycles,
            (true, _) => Clock::Swings,
        };
        let dimension = at
            .stress
            .map(|drive| drive.load().dimension)
            .or(service.max_load.map(|load| load.dimension))
            .or(written)
            .unwrap_or(Dimension::Stress);
        let mut loading = Loading::new(
            service,
            &self.key,
            clock,
            self.given.exposure.as_deref(),
            dimension,
        )?;
        loading.pins = service.conditions(&at, dimension, &self.key.join("at"))?;
        loading.load_ratio = self.given.load_ratio.unwrap_or(loading.load_ratio);
        Ok(loading)
    }

    fn study(&self, tested: Vec<Conditions>) -> Study<'_> {
        let given = self.given;
        Study {
            key: &self.key,
            method: None,
            model: given.model,
            path: None,
            distribution: given.distribution,
            fixed: given.fixed.unwrap_or_default(),
            tested,
            unread: Vec::new(),
        }
    }

    fn quantile(&self, fit: &Fit, loading: &Loading) -> Fallible<f64> {
        let doses = loading.doses(self.service, fit.model())?;
        require_valid_range(fit, &doses)?;
        Ok(ln_quantile(fit, self.service.defect_rate)(
            ln_mixed_life(&doses, &fit.values),
            &fit.values,
        )
        .exp())
    }

    fn read(&self, context: &mut Context<'_>, data: &Data) -> Fallible<(LifeData, Loading, u64)> {
        use Role::*;
        let (key, model) = (self.key.join("data"), self.given.model);
        let has_swing_term = model.is_some_and(|model| model.swing.is_some());
        let required = samples::required_roles(if has_swing_term { &[Cycles] } else { &[] }, model);
        let optional = [
            Time,
            TimeUpper,
            Cycles,
            CyclesUpper,
            Status,
            Count,
            Temperature,
            Humidity,
            Stress,
            Swing,
        ];
        let table = context.table(
            &key,
            data,
            Columns {
                content: Content::Lives,
                required: &required,
                optional: &optional[if has_swing_term { 2 } else { 0 }..],
            },
        )?;
        let has_swing =
            has_swing_term || (table.has(Swing) && (model.is_none() || table.has(Cycles)));
        let mut loading = self.loading(
            table.has(Cycles),
            has_swing,
            table.dimensions.get(&Stress).copied(),
        )?;
        if table.needs_load_ratio() && self.given.load_ratio.is_none() {
            let help = format!(
                "add it to [{}], like `load_ratio = -1` for fully reversed tests",
                self.key
            );
            return Err(unfit(
                "amplitudes and ranges become peaks only with the tests' load ratio",
                help,
            )
            .on(&key));
        }
        let mut scale = samples::to_peak(&table, loading.load_ratio);
        match table.dimensions.get(&Stress) {
            Some(written)
                if model.is_some_and(|model| model.stress.is_none())
                    && loading.pins.get(Variable::Stress).is_none()
                    && self
                        .service
                        .conversion(*written, loading.stress_dimension, data.specimen_area)
                        .is_err() =>
            {
                loading.stress_dimension = *written
            }
            Some(_) => {
                scale *= samples::scale_of(
                    context,
                    self.service,
                    (&table, data, &key),
                    Stress,
                    loading.stress_dimension,
                )?
            }
            None => {}
        }
        Ok((
            samples::lives(&table, scale),
            loading,
            context.stream_for(&table),
        ))
    }

    fn on_data(&self, context: &mut Context<'_>, data: &Data) -> Fallible<Pace> {
        let (lives, loading, stream) = self.read(context, data)?;
        let study = self.study(lives.tests().into_iter().map(|test| test.0).collect());
        let choice = choice::choose(&lives, study.tasks(context, self.service)?, |fit| {
            self.quantile(fit, &loading)
        })?;
        let (fit, sampling) = (choice.fit(), context.sampling.clone());
        let bound = |fit: &Fit| {
            let (doses, quantile) = (
                loading.doses(self.service, fit.model())?,
                ln_quantile(fit, self.service.defect_rate),
            );
            let draws: Vec<f64> = fit
                .draws(sampling.stream(stream))
                .map(|values| quantile(ln_mixed_life(&doses, &values), &values))
                .collect();
            Ok(sampling.lower_bound(&draws).exp())
        };
        let lower = choice
            .fits()
            .map(bound)
            .collect::<Fallible<Vec<f64>>>()?
            .into_iter()
            .reduce(f64::min);
        let doses = loading.doses(self.service, fit.model())?;
        checks::fitted::run(
            context,
            &checks::fitted::Subject {
                service: self.service,
                study: &study,
                evidence: &lives,
                fit,
                loading: &loading,
                doses: &doses,
            },
        )?;
        checks::fitted::lack_of_fit(context, &self.key, lives.lack_of_fit(fit), None);
        context
            .draw(|| figures::lives::all(&lives, fit, (&loading, &doses), sampling.stream(stream)));
        self.conclude(context, &choice, loading, lower)
    }

    fn on_reference(&self, context: &mut Context<'_>, reference: &Reference) -> Fallible<Pace> {
        let key = self.key.join("reference");
        let mut study = self.study(Vec::new());
        let median = match (
            reference.life,
            reference.cycles,
            reference.failure_rate,
            study.distribution,
        ) {
            (Some(life), None, None, _) => life.get(),
            (None, Some(cycles), None, _) => cycles,
            (None, None, Some(rate), None | Some(Distribution::Exponential)) => {
                study.distribution = Some(Distribution::Exponential);
                std::f64::consts::LN_2 / rate.get()
            }
            (None, None, Some(_), _) => {
                return Err(conflict(
                    "a constant failure rate means exponential lives",
                    "remove `distribution`",
                )
                .on(&self.key.join("distribution")));
            }
            _ => {
                return Err(conflict(
                    "a reference gives exactly one of `life`, `cycles` and `failure_rate`",
                    "write it like `reference = { life = \"1000 h\", temperature = \"85 °C\" }`",
                )
                .on(&key));
            }
        };
        let has_swing = self
            .given
            .model
            .map_or(reference.swing.is_some(), |model| model.swing.is_some());
        let loading = self.loading(
            reference.cycles.is_some(),
            has_swing,
            reference.stress.map(|drive| drive.load().dimension),
        )?;
        let conditions =
            self.service
                .conditions(&reference.at(), loading.stress_dimension, &key)?;
        let fits = study
            .tasks(context, self.service)?
            .into_iter()
            .map(|task| Ok((task.form, Ok(self.anchored(task, &conditions, median)?))));
        let choice = choice::among(fits.collect::<Fallible<_>>()?, |fit| {
            self.quantile(fit, &loading)
        })?;
        study.tested = vec![conditions];
        checks::reach::run(context, self.service, &study, choice.fit(), &loading)?;
        self.conclude(context, &choice, loading, Some(choice.value()))
    }

    /// The model whose median at `conditions` is `median`.
    fn anchored(&self, mut task: Task, conditions: &Conditions, median: f64) -> Fallible<Fit> {
        let model = task.form.model;
        require_fixed(&task, &[Parameter::Sigma], &self.key)?;
        require_conditions(model, conditions, &self.key.join("reference"))?;
        let fit = Fit::declared(task.clone());
        let ln_life = median.ln() - ln_quantile(&fit, 0.5)(0.0, &fit.values);
        let intercept =
            model.anchored(fit.values, &model.point(conditions), ln_life)[Parameter::Intercept];
        if !intercept.is_finite() || task.held.insert(Parameter::Intercept, intercept).is_some() {
            return Err(conflict(
                "the reference cannot set the model's intercept",
                "remove any fixed `intercept`, and give reference conditions that do damage",
            )
            .on(&self.key.join("reference")));
        }
        Ok(Fit::declared(task))
    }

    fn conclude(
        &self,
        context: &mut Context<'_>,
        choice: &Choice,
        loading: Loading,
        lower: Option<f64>,
    ) -> Fallible<Pace> {
        let (fit, service) = (choice.fit(), self.service);
        let doses = loading.doses(service, fit.model())?;
        let (required, quantile, ln_life) = (
            doses.total(),
            choice.value(),
            ln_mixed_life(&doses, &fit.values),
        );
        let judged = lower
            .filter(|_| service.confidence.is_some())
            .unwrap_or(quantile);
        let passes = judged >= required;
        if self.given.load_ratio.is_none() {
            checks::reach::note_load_ratio(context, service, &loading, false);
        }
        let (family, sigma, clock) = (
            fit.form().family(),
            fit.values[Parameter::Sigma],
            loading.clock,
        );
        let ln_survival = family.ln_survival(doses.ln_used(&fit.values) / sigma);
        checks::fitted::choice_of_life(context, &self.key, choice.spread(), required, clock);
        if !passes {
            let (name, unit) = (self.key.last(), clock.unit());
            context.result.reasons.push(format!(
                "`{name}` lasts {} {unit} at the required reliability, and {} {unit} are needed",
                format::against(judged, required),
                format::exact(required)
            ));
        }
        let steps = vec![
            Step::new(
                "Share of L that the service uses",
                doses.working(&loading, &fit.values),
            ),
            Step::new(
                "L under this mix",
                format!(
                    "L = {} / u = {}",
                    number(required),
                    clock.show(ln_life.exp())
                ),
            ),
            Step::new(
                "Life by which the share 1 − R has failed",
                format!(
                    "L · exp(σ · ε_R) = {} × exp({} × {}) = {}",
                    number(ln_life.exp()),
                    number(sigma),
                    number(family.quantile(service.defect_rate)),
                    clock.show(quantile)
                ),
            ),
        ];
        let predictions = self
            .given
            .predict
            .iter()
            .flatten()
            .enumerate()
            .map(|(index, at)| {
                let key = self.key.join("predict").join(index);
                let conditions = service
                    .conditions(at, loading.stress_dimension, &key)?
                    .or(&loading.pins);
                let [median, quantile] = self.predicted(
                    fit,
                    &Loading {
                        pins: conditions,
                        key,
                        ..loading.clone()
                    },
                )?;
                Ok(Prediction {
                    conditions: conditions.show(loading.stress_unit()),
                    median,
                    quantile,
                })
            });
        let result = assessment::Life {
            unit: clock.unit().to_owned(),
            required,
            median: finite(ln_quantile(fit, 0.5)(ln_life, &fit.values).exp()),
            quantile: finite(quantile),
            quantile_lower: lower.and_then(finite),
            margin: finite(judged / required),
            passes,
            reliability: ln_survival.exp(),
            defect_rate: 0.0 - ln_survival.exp_m1(),
            failure_rate: finite(0.0 - ln_survival / required).filter(|_| clock == Clock::Time),
            source: self.given.source.clone(),
            exposure: loading.names.clone(),
            steps,
            fit: choice.describe(None),
            predictions: predictions.collect::<Fallible<_>>()?,
        };
        context
            .result
            .life
            .insert(self.key.last().to_owned(), result);
        Ok(Pace::of(fit, loading))
    }

    /// The median and the quantile under the pins; what they leave open comes from the service.
    fn predicted(&self, fit: &Fit, loading: &Loading) -> Fallible<[Option<f64>; 2]> {
        let model = fit.model();
        let ln_life = match require_conditions(model, &loading.pins, &loading.key) {
            Ok(()) => fit.ln_life(&loading.pins),
            Err(_) => ln_mixed_life(&loading.doses(self.service, model)?, &fit.values),
        };
        Ok([0.5, self.service.defect_rate]
            .map(|probability| finite(ln_quantile(fit, probability)(ln_life, &fit.values).exp())))
    }
}

/// Without data, every parameter of the model but its intercept must be fixed, and so must `further`.
pub fn require_fixed(task: &Task, further: &[Parameter], key: &Key) -> Fallible<()> {
    let wanted = task
        .form
        .model
        .parameters()
        .filter(|parameter| *parameter != Parameter::Intercept)
        .chain(further.iter().copied());
    let missing: Vec<String> = wanted
        .filter(|parameter| !task.held.contains_key(parameter))
        .map(|parameter| example_line(&key.join("fixed").join(parameter.name())))
        .collect();
    match missing.is_empty() {
        true => Ok(()),
        false => Err(Diagnostic::new(
            Code::NotIdentifiable,
            format!("`{}` has no data to fit its model to", key.last()),
            format!("add to `fixed` your values for `{}`", missing.join("`, `")),
        )),
    }
}

/// The conditions written at `key` must give every variable of the model.
pub fn require_conditions(model: Model, conditions: &Conditions, key: &Key) -> Fallible<()> {
    match Variable::ALL
        .into_iter()
        .find(|variable| model.needs(*variable) && conditions.get(*variable).is_none())
    {
        None => Ok(()),
        Some(variable) => {
            let help = format!(
                "add it, like `{}`",
                example_line(&Key::of("life.NAME.at").join(variable.name()))
            );
            Err(unfit(
                format!(
                    "{} needs the {} in `{}`",
                    model.label(),
                    variable.name(),
                    key.last()
                ),
                help,
            )
            .on(key))
        }
    }
}
