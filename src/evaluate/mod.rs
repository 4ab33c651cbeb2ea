//! From a spec to its assessment.
//!
//! Each factor is fitted once and becomes a function of the service life, the bond area and the
//! defect rate. The verdict, the bounds, the margins and S_y over time all call those functions.

mod chain;
mod checks;
mod choice;
mod context;
mod factors;
mod figures;
mod gamma;
mod life;
mod margin;
mod outcome;
mod plan;
pub mod programme;
pub mod samples;
pub mod service;
mod strength;
mod study;
mod temperature;

use std::collections::BTreeMap;
use std::path::Path;
use std::rc::Rc;

use context::Context;
use service::Service;

use crate::assessment::Assessment;
use crate::diagnostic::{Code, Diagnostic, Key};
use crate::files::{Files, limits};
use crate::spec::{self, Document, Spec};
use crate::table::Table;

/// How much of an assessment is wanted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Depth {
    Numbers,
    /// The numbers, and the data of the plots.
    Figures,
}

/// An assessment, with what it was made from.
#[derive(Default)]
pub struct Evaluation {
    pub assessment: Assessment,
    pub document: Document,
    /// `None` unless the spec is valid.
    pub spec: Option<Spec>,
    pub service: Option<Service>,
    /// The test results, by their `data` key.
    pub tables: BTreeMap<Key, Rc<Table>>,
}

pub fn evaluate(source: &dyn Files, path: &Path, depth: Depth) -> Evaluation {
    let spec::Loaded {
        document,
        spec,
        faults,
    } = spec::load(source, path);
    let is_valid = faults.is_empty();
    let mut context = Context::new(source, &document, depth, faults);
    let service = spec.as_ref().and_then(|spec| run(&mut context, spec));
    let (assessment, tables) = context.finish(source.name(path), spec.as_ref());
    Evaluation {
        assessment,
        document,
        spec: spec.filter(|_| is_valid),
        service,
        tables,
    }
}

/// What the assessment would be if the spec in `document` were `altered`.
pub fn reevaluate(source: &dyn Files, document: &Document, altered: &Spec) -> Assessment {
    let mut context = Context::new(source, document, Depth::Numbers, Vec::new());
    run(&mut context, altered);
    context.finish(String::new(), Some(altered)).0
}

fn run(context: &mut Context<'_>, spec: &Spec) -> Option<Service> {
    if !is_within_limits(context, spec) {
        return None;
    }
    let service = Service::resolve(context, spec);
    require_a_purpose(context, spec);
    let initial = strength::evaluate(context, spec, &service);
    let temperature = temperature::evaluate(context, spec, &service, initial.as_ref());
    let links = factors::evaluate_all(context, spec, &service, initial.as_ref());
    let lives = life::evaluate_all(context, spec, &service);
    plan::evaluate_all(context, spec, &service, &links, &lives);
    if !context.has_errors() {
        checks::coverage::run(context, spec, &service, &links, &lives);
        let chain =
            initial
                .zip(temperature)
                .zip(service.max_load)
                .map(|((initial, temperature), load)| {
                    chain::Chain::new(&service, load, initial, temperature, links)
                });
        outcome::conclude(context, spec, &service, chain.as_ref());
        margin::name_checks_left_out(&mut context.result, &lives);
    }
    Some(service)
}

fn is_within_limits(context: &mut Context<'_>, spec: &Spec) -> bool {
    let environment = &spec.environment;
    let counts = [
        ("factors", spec.factors.len(), limits::NAMED_ENTRIES),
        ("bases", spec.bases.len(), limits::NAMED_ENTRIES),
        ("life", spec.life.len(), limits::NAMED_ENTRIES),
        ("plan", spec.plan.len(), limits::NAMED_ENTRIES),
        (
            "environment.series",
            environment.series.len(),
            limits::NAMED_ENTRIES,
        ),
        (
            "environment.phases",
            environment.phases.len(),
            limits::LISTED_ENTRIES,
        ),
        (
            "environment.cycles",
            environment.cycles.len(),
            limits::LISTED_ENTRIES,
        ),
        (
            "environment.loads",
            environment.loads.len(),
            limits::LISTED_ENTRIES,
        ),
        ("waivers", spec.waivers.len(), limits::LISTED_ENTRIES),
    ];
    let too_many = counts.iter().find(|(_, count, most)| count > most);
    if let Some((section, _, most)) = too_many {
        let help = "split the spec, or move a long list into a log or a load history";
        context.report(
            limits::exceeded(format!("{most} entries in [{section}]"), help).on(&Key::of(section)),
        );
    }
    too_many.is_none()
}

/// A spec that asks nothing, or half of something, must not pass.
fn require_a_purpose(context: &mut Context<'_>, spec: &Spec) {
    let mut lack = |key: &str, message: &str, help: &str| {
        context.report(Diagnostic::new(Code::Incomplete, message, help).on(&Key::of(key)))
    };
    let add_strength = "add [strength] and [temperature] for a safety factor, or a [life.NAME] check; `bondlife plan` \
                        says which tests to run";
    let has_chain =
        spec.temperature.is_some() || !spec.factors.is_empty() || !spec.bases.is_empty();
    match (&spec.strength, spec.requirements.max_load) {
        (Some(_), None) => lack(
            "requirements",
            "[strength] has no load to be compared with",
            "add `max_load = \"0.10 MPa\"` to [requirements]",
        ),
        (Some(_), Some(_)) => {}
        (None, _) if has_chain => lack(
            "requirements",
            "factors, bases and [temperature] scale a strength, and there is none",
            "add [strength] with `data`, or `mean` and `cv`",
        ),
        (None, Some(_)) if spec.life.is_empty() => lack(
            "requirements.max_load",
            "nothing is checked against `max_load`",
            add_strength,
        ),
        (None, None) if spec.life.is_empty() && spec.plan.is_empty() => lack(
            "requirements",
            "this spec has nothing to check or plan",
            add_strength,
        ),
        (None, _) => {}
    }
    if spec.strength.is_some() && spec.temperature.is_none() {
        lack(
            "strength",
            "[strength] needs [temperature]: adhesives weaken when hot or cold",
            "add [temperature] with `data`, or with `value = 1.0` if the joint stays at room temperature",
        );
    }
}
