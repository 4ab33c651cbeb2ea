//! The deterioration factors and the bases: one file for each method.

pub mod declared;
mod diffusion;
mod no_loss;
mod rupture;
mod wear;

use super::context::Context;
use super::gamma::Gamma;
use super::plan::Pace;
use super::samples;
use super::service::{Clock, Loading, Service, conflict};
use super::strength::Initial;
use super::study::Study;
use crate::assessment::{self, LinkKind};
use crate::diagnostic::{Code, Diagnostic, Fallible, Key};
use crate::physics::conditions::Conditions;
use crate::spec::{self, Data, Method, Role, Spec};
use crate::stats::draws::ESTIMATE;
use crate::table::Table;
use crate::text::suggestion;
use crate::units::Dimension;

/// One multiplier of the chain.
pub struct Link {
    pub key: Key,
    pub kind: LinkKind,
    /// One function for each plausible model, least favourable first.
    pub options: Vec<Box<dyn Gamma>>,
    /// The stream of draws of its data, if it has any.
    pub stream: Option<u64>,
    /// The degrees of freedom of its data's scatter.
    pub freedom: f64,
    pub replaces: Vec<String>,
    pub result: assessment::Factor,
    /// The lowest and the highest plausible γ, where the spec left a choice.
    pub spread: Option<(f64, f64)>,
    /// The highest humidity that it accounts for, in % RH.
    pub humidity_covered: f64,
    /// The temperature that a fatigue factor holds for.
    pub fatigue_temperature: Option<f64>,
    pub pace: Option<Pace>,
}

impl Link {
    pub fn new(key: &Key, options: Vec<Box<dyn Gamma>>) -> Self {
        Self {
            key: key.clone(),
            kind: LinkKind::Factor,
            options,
            stream: None,
            freedom: f64::INFINITY,
            replaces: Vec::new(),
            result: assessment::Factor::default(),
            spread: None,
            humidity_covered: 0.0,
            fatigue_temperature: None,
            pace: None,
        }
    }

    pub fn name(&self) -> &str {
        self.key.last()
    }

    pub fn is_declared(&self) -> bool {
        self.kind != LinkKind::Temperature && self.result.method == Method::Declared
    }
}

/// One factor of the spec, with all that its method may need.
pub struct Job<'a> {
    key: Key,
    given: &'a spec::Factor,
    service: &'a Service,
    initial: &'a Initial,
}

impl Job<'_> {
    fn data(&self) -> Fallible<&Data> {
        let help =
            "add `data = \"results.csv\"`; or, without test data, use `method = \"declared\"`";
        self.given
            .data
            .as_ref()
            .ok_or_else(|| conflict(format!("[{}] lacks `data`", self.key), help))
    }

    fn dimension(&self) -> Dimension {
        self.service.load_dimension(Dimension::Stress)
    }

    fn loading(&self, clock: Clock) -> Fallible<Loading> {
        let mut loading = Loading::new(
            self.service,
            &self.key,
            clock,
            self.given.exposure.as_deref(),
            self.dimension(),
        )?;
        loading.pins = self.service.conditions(
            &self.given.at.unwrap_or_default(),
            self.dimension(),
            &self.key.join("at"),
        )?;
        loading.ignore_below = self.given.ignore_below;
        loading.load_ratio = self.given.load_ratio.unwrap_or(loading.load_ratio);
        if let Some(load) = self.given.load {
            loading.sustained = Some(
                self.service
                    .load_within_maximum(load, &self.key.join("load"))?,
            );
        }
        Ok(loading)
    }

    fn study(&self, tests: Vec<(Conditions, f64)>) -> Study<'_> {
        Study {
            key: &self.key,
            method: Some(self.given.method),
            model: self.given.model,
            path: self.given.path,
            distribution: self.given.distribution,
            fixed: self.given.fixed.unwrap_or_default(),
            tested: tests.into_iter().map(|test| test.0).collect(),
            unread: Vec::new(),
        }
    }

    /// The strength at which unaged specimens of `table` should break, where it has no controls to say so.
    fn expected_start(&self, table: &Table, study: &Study<'_>) -> Option<f64> {
        let dimension = samples::dimension_of(table, Role::Strength);
        let specimen_area = self.given.data.as_ref()?.specimen_area;
        let scale = || {
            self.service
                .conversion(dimension, self.dimension(), specimen_area)
                .ok()
        };
        match (study.fixed.initial, dimension) {
            (Some(fixed), _) => Some(fixed.load().value),
            (None, Dimension::Percent) => Some(100.0),
            (None, _) => Some(self.initial.mean / scale()?),
        }
    }

    /// γ for the spec's own service.
    fn estimate(&self, gamma: &dyn Gamma) -> f64 {
        self.initial
            .in_service(self.service, |case| gamma.draws(case))[ESTIMATE]
    }
}

pub fn evaluate_all(
    context: &mut Context<'_>,
    spec: &Spec,
    service: &Service,
    initial: Option<&Initial>,
) -> Vec<Link> {
    let stand_in = Initial::stand_in();
    let sections = [
        ("factors", LinkKind::Factor, &spec.factors),
        ("bases", LinkKind::Basis, &spec.bases),
    ];
    let mut links = Vec::new();
    for (section, kind, factors) in sections {
        for (name, given) in factors {
            let job = Job {
                key: Key::of(section).join(name),
                given,
                service,
                initial: initial.unwrap_or(&stand_in),
            };
            let replaces = context.attempt(&job.key, |_| replaced(&job, kind, spec));
            let link = context.attempt(&job.key, |context| match given.method {
                Method::Declared => declared::evaluate(context, &job, initial),
                Method::Fatigue | Method::Creep => rupture::evaluate(context, &job),
                Method::Ageing | Method::ThermalCycling => wear::evaluate(context, &job),
                Method::Diffusion => diffusion::evaluate(context, &job),
            });
            links.extend(link.zip(replaces).map(|(link, replaces)| {
                let value = job.estimate(&*link.options[0]);
                let result = assessment::Factor {
                    method: given.method,
                    value,
                    source: given.source.clone(),
                    ..link.result
                };
                Link {
                    kind,
                    replaces,
                    result,
                    ..link
                }
            }));
        }
    }
    links
}

/// What a basis stands in for.
fn replaced(job: &Job<'_>, kind: LinkKind, spec: &Spec) -> Fallible<Vec<String>> {
    let (name, key) = (job.key.last(), job.key.join("replaces"));
    if name == "temperature" || (kind, name) == (LinkKind::Basis, "static") {
        return Err(Diagnostic::new(
            Code::Reference,
            format!("the name `{name}` is taken by the chain itself"),
            "choose another name",
        ));
    }
    let names = match (kind, &job.given.replaces) {
        (LinkKind::Basis, Some(names)) => names,
        (LinkKind::Basis, None) => {
            return Err(conflict(
                format!("[{}] lacks `replaces`", job.key),
                "add `replaces = [\"temperature\"]`; what replaces nothing belongs in [factors]",
            ));
        }
        (_, Some(_)) => {
            return Err(conflict(
                "only a basis `replaces` others",
                format!("move it to [bases.{name}], or remove this key"),
            )
            .on(&key));
        }
        (_, None) => return Ok(Vec::new()),
    };
    let known: Vec<&str> = spec
        .factors
        .keys()
        .map(String::as_str)
        .chain(["temperature"])
        .collect();
    match names
        .iter()
        .position(|name| !known.contains(&name.as_str()))
    {
        Some(at) => Err(Diagnostic::new(
            Code::Reference,
            format!("there is no factor `{}` to replace", names[at]),
            suggestion(&names[at], &known),
        )
        .on(&key.join(at))),
        None => Ok(names.clone()),
    }
}
