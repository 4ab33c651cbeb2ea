//! What a spec still lacks, by the same rules that judge it.

use std::path::Path;

use super::apply::{Applied, resolve_service};
use super::assemble::{self, Origin};
use super::fitted::{Fitted, Sources};
use super::guard::guarded;
use super::modes;
use crate::assessment::Assessment;
use crate::checks;
use crate::diagnostic::{Code, Diagnostic, Findings, Key, diagnostic};
use crate::figure::Depth;
use crate::files::Files;
use crate::service::{Mechanism, Service};
use crate::spec::{self, Document, Loaded, raw, valid};
use crate::stats::draws::Sampling;

/// Those of one scenario, or of a spec without any.
pub struct Needs {
    pub scenario: Option<String>,
    pub document: Document,
    pub spec: raw::Spec,
    pub service: Service,
    /// F_μR0 and T_0, where the spec has them.
    pub strength: Option<f64>,
    pub temperature_factor: Option<f64>,
    /// The demands that are neither answered nor waived, by entry.
    pub unanswered: Vec<(String, Mechanism)>,
    /// The entries that nothing covers, or not in their humidity.
    pub uncovered: Vec<String>,
    pub lacks_hot_fatigue: bool,
    /// The open gaps of the tests that it has, which no further test closes.
    pub other_gaps: Vec<Diagnostic>,
}

/// The gaps that a test of a lab order closes.
const LACKING_TESTS: [Code; 3] = [
    Code::UnansweredMechanism,
    Code::UncoveredExposure,
    Code::HotFatigue,
];

/// For each scenario, or else the errors of the first that has any.
pub fn needs(files: &dyn Files, path: &Path) -> Result<Vec<Needs>, Vec<Diagnostic>> {
    let name = files.name(path);
    let each_scenario = || {
        spec::load(files, path)
            .into_iter()
            .map(|loaded| of_scenario(files, loaded, &name))
            .collect()
    };
    guarded(&name, each_scenario).unwrap_or_else(|error| Err(vec![*error]))
}

fn of_scenario(files: &dyn Files, loaded: Loaded, name: &str) -> Result<Needs, Vec<Diagnostic>> {
    let Loaded {
        scenario,
        document,
        spec,
        faults,
        mut findings,
    } = loaded;
    let sound = spec.as_ref().filter(|_| faults.is_empty());
    let applied =
        sound.and_then(|given| apply(given, Sources::new(files, &document), &mut findings));
    let evidence = applied
        .as_ref()
        .filter(|_| !findings.has_errors())
        .map(|applied| checks::demands::run(&applied.service, &applied.coverages(), &mut findings));
    let origin = Origin {
        path: name,
        document: &document,
        refusals: faults,
    };
    let judged = assemble::finish(Assessment::default(), origin, spec.as_ref(), findings);
    let (Some(spec), Some(applied), Some(evidence)) = (spec, applied, evidence) else {
        return Err(judged.errors().cloned().collect());
    };
    let open = |code: Code| {
        judged
            .open_warnings()
            .filter(move |warning| warning.code == code)
    };
    let subjects = |code: Code| {
        open(code)
            .filter_map(|gap| gap.subject.clone())
            .collect::<Vec<String>>()
    };
    let with_open_demands = subjects(Code::UnansweredMechanism);
    let unanswered = evidence.into_iter().filter(|demand| {
        demand.answered_by.is_empty() && with_open_demands.contains(&demand.entry)
    });
    Ok(Needs {
        unanswered: unanswered
            .map(|demand| (demand.entry, demand.mechanism))
            .collect(),
        uncovered: subjects(Code::UncoveredExposure),
        lacks_hot_fatigue: open(Code::HotFatigue).next().is_some(),
        other_gaps: judged
            .open_warnings()
            .filter(|each| each.is_open_gap() && !LACKING_TESTS.contains(&each.code))
            .cloned()
            .collect(),
        strength: applied.strength.map(|strength| strength.initial.mean),
        temperature_factor: applied
            .temperature
            .map(|temperature| temperature.result.value),
        service: applied.service,
        scenario,
        document,
        spec,
    })
}

fn apply(given: &raw::Spec, sources: Sources<'_>, findings: &mut Findings) -> Option<Applied> {
    if let Some(error) = valid::exceeded_limit(given) {
        findings.report(error);
        return None;
    }
    let mut conflicts = Findings::default();
    let spec = valid::Spec::check(given, &mut conflicts);
    let fitted = Fitted::new(&spec, sources, Depth::Verdict, &[]);
    let service = resolve_service(&spec, &fitted, findings);
    findings.extend(&conflicts);
    require_all_requirements(given, &service, findings);
    let applied = Applied::new(
        &spec,
        &fitted,
        service,
        Sampling::estimate_only(),
        Depth::Verdict,
        findings,
    );
    if !findings.has_errors() {
        modes::run(&fitted, &applied, findings);
    }
    Some(applied)
}

/// No test could make up for these.
fn require_all_requirements(given: &raw::Spec, service: &Service, findings: &mut Findings) {
    let key = Key::of("requirements");
    if !service.requirements.has_reliability {
        findings.report(diagnostic!(Code::Schema, "reliability-missing").on(&key));
    }
    if service.requirements.max_load.is_none() {
        findings.report(diagnostic!(Code::Incomplete, "order-needs-load").on(&key));
    }
    if given.temperature.is_none() && service.temperatures.is_none() {
        findings.report(diagnostic!(Code::Environment, "temperature-range-missing").on(&key));
    }
    for entry in service
        .entries
        .values()
        .filter(|entry| !entry.climates.is_empty() && entry.temperatures().is_none())
    {
        findings.report(
            diagnostic!(
                Code::Environment,
                "order-needs-temperature",
                name = entry.name()
            )
            .on(&entry.key),
        );
    }
}
