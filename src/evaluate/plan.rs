//! Test plans: how long a test must run to do the damage of the service.

use super::context::Context;
use super::factors::Link;
use super::life::{Checked, require_conditions, require_fixed};
use super::service::{Clock, Loading, Service, conflict, unfit};
use super::study::Study;
use crate::assessment;
use crate::diagnostic::{Code, Diagnostic, Fallible, Key};
use crate::fit::Fit;
use crate::physics::acceleration::Model;
use crate::physics::parameters::{Parameter, Parameters};
use crate::spec::{self, Distribution, Method, Spec};
use crate::text::suggestion;
use crate::units::{Dimension, format};

/// How fast damage accumulates under any conditions, and the service that it was used on.
#[derive(Clone, Debug)]
pub struct Pace {
    pub model: Model,
    pub values: Parameters,
    pub loading: Loading,
}

impl Pace {
    pub fn of(fit: &Fit, loading: Loading) -> Self {
        Self {
            model: fit.model(),
            values: fit.values,
            loading,
        }
    }

    fn describe(&self) -> String {
        let is_shown = |parameter: &Parameter| {
            (*parameter != Parameter::Intercept || self.model.is_larson_miller())
                && self.values[*parameter] != 0.0
        };
        let value = |parameter: Parameter| {
            format!(
                ", {} {} {}",
                parameter.name(),
                format::number(self.values[parameter]),
                parameter.unit().unwrap_or_default()
            )
            .trim_end()
            .to_owned()
        };
        self.model.label()
            + &self
                .model
                .parameters()
                .filter(is_shown)
                .map(value)
                .collect::<String>()
    }
}

pub fn evaluate_all(
    context: &mut Context<'_>,
    spec: &Spec,
    service: &Service,
    links: &[Link],
    lives: &[Checked],
) {
    let of_links = links
        .iter()
        .filter_map(|link| Some((&link.key, link.pace.as_ref()?)));
    let paces: Vec<(&Key, &Pace)> = of_links
        .chain(lives.iter().map(|life| (&life.key, &life.pace)))
        .collect();
    for (name, given) in &spec.plan {
        let key = Key::of("plan").join(name);
        let planned = context.attempt(&key, |context| {
            let pace = match (&given.from, given.model) {
                (Some(from), None) if given.fixed.is_none() => {
                    borrowed(spec, service, &paces, from, given, &key)?
                }
                (None, Some(_)) => Some(declared(context, service, given, &key)?),
                _ => {
                    return Err(conflict(
                        "a plan takes its model either `from` a fit, or from `model` and `fixed`",
                        "write `from = \"heat\"`, or `model = { temperature = \"ten-degree\" }`",
                    ));
                }
            };
            pace.map(|pace| plan(service, given, &pace, &key))
                .transpose()
        });
        context
            .result
            .plan
            .extend(planned.flatten().map(|planned| (name.clone(), planned)));
    }
}

/// The keys of the fitted factors, bases and life checks, with their names.
pub fn sources(spec: &Spec) -> Vec<Key> {
    let fitted = |section: &str, factors: &std::collections::BTreeMap<String, spec::Factor>| {
        factors
            .iter()
            .filter(|(_, factor)| factor.method != Method::Declared)
            .map(|(name, _)| Key::of(section).join(name))
            .collect::<Vec<_>>()
    };
    [
        fitted("factors", &spec.factors),
        fitted("bases", &spec.bases),
        spec.life
            .keys()
            .map(|name| Key::of("life").join(name))
            .collect(),
    ]
    .concat()
}

/// Whether `from` means what is at `key`: by its name, or in full.
pub fn is_meant(key: &Key, from: &str) -> bool {
    key.last() == from || key.to_string() == from
}

/// `None` where the source has an error of its own.
fn borrowed(
    spec: &Spec,
    service: &Service,
    paces: &[(&Key, &Pace)],
    from: &str,
    given: &spec::Plan,
    key: &Key,
) -> Fallible<Option<Pace>> {
    let known = sources(spec);
    let meant: Vec<&Key> = known
        .iter()
        .filter(|source| is_meant(source, from))
        .collect();
    let (message, help) = match meant[..] {
        [source] => {
            let Some((_, pace)) = paces.iter().find(|pace| pace.0 == source) else {
                return Ok(None);
            };
            let mut loading = Loading {
                key: key.clone(),
                ..pace.loading.clone()
            };
            if let Some(exposure) = &given.exposure {
                loading.names = service.select(exposure, loading.clock.kinds(), key)?;
            }
            return Ok(Some(Pace {
                loading,
                ..(*pace).clone()
            }));
        }
        [] => (
            format!("there is no fitted factor, basis or life check `{from}`"),
            suggestion(from, &known.iter().map(Key::last).collect::<Vec<_>>()),
        ),
        [first, ..] => (
            format!("more than one table is called `{from}`"),
            format!("name it in full: `from = \"{first}\"`"),
        ),
    };
    Err(Diagnostic::new(Code::Reference, message, help).on(&key.join("from")))
}

fn declared(
    context: &mut Context<'_>,
    service: &Service,
    given: &spec::Plan,
    key: &Key,
) -> Fallible<Pace> {
    let study = Study {
        key,
        method: None,
        model: given.model,
        path: None,
        distribution: Some(Distribution::Lognormal),
        fixed: given.fixed.unwrap_or_default(),
        tested: Vec::new(),
        unread: Vec::new(),
    };
    let task = study
        .tasks(context, service)?
        .pop()
        .ok_or_else(|| conflict("this plan has no model", "add `model`"))?;
    let model = task.form.model;
    require_fixed(
        &task,
        if model.is_larson_miller() {
            &[Parameter::Intercept]
        } else {
            &[]
        },
        key,
    )?;
    let has = |clock: Clock| {
        service.of_kind(clock.kinds()).any(|(name, _)| {
            given
                .exposure
                .as_ref()
                .is_none_or(|names| names.contains(name))
        })
    };
    let is_of_loads = model.stress.is_some()
        && has(Clock::LoadCycles)
        && (!has(Clock::Time) || (model.temperature.is_none() && model.humidity.is_none()));
    let clock = match model.swing {
        Some(_) => Clock::Swings,
        None if is_of_loads => Clock::LoadCycles,
        None => Clock::Time,
    };
    let of_loads = service
        .entries
        .values()
        .flat_map(|entry| entry.blocks.first())
        .map(|block| block.peak_at(0.0).dimension)
        .next();
    let dimension = service.load_dimension(of_loads.unwrap_or(Dimension::Stress));
    Ok(Pace::of(
        &Fit::declared(task),
        Loading::new(service, key, clock, given.exposure.as_deref(), dimension)?,
    ))
}

fn plan(
    service: &Service,
    given: &spec::Plan,
    pace: &Pace,
    key: &Key,
) -> Fallible<assessment::Plan> {
    let (loading, at_key) = (&pace.loading, key.join("at"));
    let test = service.conditions(&given.at, loading.stress_dimension, &at_key)?;
    require_conditions(pace.model, &test, &at_key)?;
    let doses = loading.doses(service, pace.model)?;
    let ln_life = pace.model.ln_life_at(&test, &pace.values);
    let amount = (doses.ln_used(&pace.values) + ln_life).exp();
    if !ln_life.is_finite() || !amount.is_finite() {
        return Err(unfit(
            "under this model the test does no damage, so it would never end",
            "choose a harsher test condition",
        )
        .on(&at_key));
    }
    Ok(assessment::Plan {
        conditions: test.show(loading.stress_unit()),
        model: pace.describe(),
        exposure: loading.names.clone(),
        service: doses.total(),
        acceleration_factor: Some(doses.total() / amount).filter(|factor| factor.is_finite()),
        duration: (loading.clock == Clock::Time).then_some(amount),
        cycles: (loading.clock != Clock::Time).then_some(amount),
    })
}
