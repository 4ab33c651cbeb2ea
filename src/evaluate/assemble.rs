//! The stage that puts the results together.

use super::apply::Applied;
use super::echo::without_echoes;
use super::fitted::Fitted;
use super::gaps;
use super::measurements;
use crate::assessment::{self, Assessment, Verdict};
use crate::chain::{self, Outcome};
use crate::checks;
use crate::diagnostic::{Diagnostic, Findings, Key, Level};
use crate::physics::conditions::Variable;
use crate::service::{Recording, Service};
use crate::spec::schema::Rule;
use crate::spec::valid::{EntryKind, Spec};
use crate::spec::{Document, raw};
use crate::table::records::Input;
use crate::units::Millimetres;
use crate::units::{Celsius, Probability, SquareMillimetres};

/// What the stages gave, short of a verdict.
pub(super) fn results(spec: &Spec, fitted: &Fitted, applied: &Applied) -> Assessment {
    let mut result = of_service(&applied.service);
    for provenance in fitted.provenances() {
        result.inputs.extend_from_slice(&provenance.inputs);
        result.data.extend_from_slice(&provenance.readings);
    }
    for made in &fitted.recordings {
        if let Some(Recording::Climate(climate)) = &made.value {
            result.figures.extend_from_slice(&climate.figures);
        }
    }
    if let Some(strength) = &applied.strength {
        result.strength = Some(strength.strength.clone());
        result.dispersion = Some(strength.dispersion.clone());
        result.figures.extend_from_slice(&strength.figures);
    }
    if let Some((temperature, given)) = applied.temperature.as_ref().zip(spec.temperature.as_ref())
    {
        let source = given.source.clone();
        result.temperature = Some(assessment::Temperature {
            source,
            ..temperature.result.clone()
        });
        result.figures.extend_from_slice(&temperature.link.figures);
    }
    for link in &applied.factors {
        result.reasons.extend(link.undecided.clone());
        result.figures.extend_from_slice(&link.figures);
    }
    for check in &applied.life_checks {
        result.life.insert(
            check.acceleration.duty.name().to_owned(),
            check.result.clone(),
        );
        result.reasons.extend(check.shortfall.clone());
        result.figures.extend_from_slice(&check.figures);
    }
    result.plan = applied.plans.clone();
    measurements::add(&mut result, fitted, &spec.joint);
    result
}

fn of_service(service: &Service) -> Assessment {
    let Service {
        requirements,
        joint,
        entries,
        temperatures,
    } = service;
    let defect_rate = requirements
        .has_reliability
        .then_some(requirements.defect_rate);
    Assessment {
        unit: requirements
            .max_load
            .map(|load| load.dimension.symbol().to_owned()),
        max_load: requirements.max_load.map(|load| load.value),
        temperature_range: temperatures.map(|range| (range.low.get(), range.high.get())),
        environment: entries
            .iter()
            .map(|(name, entry)| (name.clone(), entry.summary.clone()))
            .collect(),
        requirements: Some(assessment::Requirements {
            service_life: requirements.life.get(),
            reliability: defect_rate.map(|rate| Probability::new(rate).complement()),
            defect_rate,
            min_safety_factor: requirements.min_safety_factor,
            confidence: requirements.confidence,
            bound_confidence: requirements.bound_confidence(),
            min_cohesive_failure: 100.0 * requirements.min_cohesive_failure,
        }),
        joint: assessment::Joint {
            adhesive: joint.adhesive.clone(),
            glass_transition: joint.glass_transition.map(Celsius::get),
            shape: joint.outline.map(assessment::shape),
            bond_area: joint.area.map(SquareMillimetres::get),
            ..assessment::Joint::default()
        },
        ..Assessment::default()
    }
}

/// Adds what only a spec without errors has.
pub(super) fn add_conclusion(result: &mut Assessment, applied: &Applied, outcome: Option<Outcome>) {
    let coverages = applied.coverages();
    for (summary, entry) in result
        .environment
        .values_mut()
        .zip(applied.service.entries.values())
    {
        let answering = coverages.iter().filter(|coverage| coverage.names(entry));
        summary.covered_by = answering
            .map(|coverage| coverage.key.last().to_owned())
            .collect();
        // Creep is applied to the phases, and does not name the load.
        if summary.kind == EntryKind::Sustained
            && let Some(creep) = result
                .evidence
                .iter()
                .find(|each| each.entry == entry.name())
        {
            summary.covered_by.clone_from(&creep.answered_by);
        }
    }
    let has_declared_factor = outcome
        .as_ref()
        .is_some_and(|outcome| outcome.has_declared_factor);
    if let Some(outcome) = outcome {
        add_chain(result, applied, outcome);
    }
    if !has_declared_factor {
        let life = applied.service.requirements.life;
        result.margin = chain::limit_by_life_checks(result.margin.take(), &result.life, life);
    }
}

fn add_chain(result: &mut Assessment, applied: &Applied, mut outcome: Outcome) {
    // The highest load and the smallest area speak of S_y alone, so they must not be read as passing these too.
    let models = applied.life_checks.iter().map(|check| &check.acceleration);
    let loaded = models.filter(|acceleration| acceleration.model.needs(Variable::Stress));
    outcome.margin.life_checks_left_out = loaded
        .map(|acceleration| acceleration.duty.name().to_owned())
        .collect();
    result.reasons.splice(..0, outcome.shortfall);
    result.safety_factor = Some(outcome.safety_factor);
    result.safety_factor_lower = outcome.safety_factor_lower;
    result.safety_factor_best_fitting = outcome.safety_factor_best_fitting;
    result.governing_basis = Some(outcome.governing_basis);
    if let Some(temperature) = &mut result.temperature {
        temperature.value_lower = outcome.temperature_lower;
    }
    result.factors = outcome.factors;
    result.bases = outcome.bases;
    result.uncertainty = outcome.uncertainty;
    result.margin = Some(outcome.margin);
    result.over_time = outcome.over_time;
    result.figures.extend(outcome.figures);
}

/// The spec as it was loaded.
pub(super) struct Origin<'a> {
    /// Its name in results.
    pub path: &'a str,
    pub document: &'a Document,
    /// The faults of the values that the schema refused.
    pub refusals: Vec<Diagnostic>,
}

/// Applies the waivers of `spec`, places the findings, and gives the verdict.
pub(super) fn finish(
    mut result: Assessment,
    origin: Origin<'_>,
    spec: Option<&raw::Spec>,
    mut findings: Findings,
) -> Assessment {
    let Origin {
        path,
        document,
        refusals,
    } = origin;
    findings.diagnostics = without_echoes(refusals, findings.diagnostics);
    if let Some(spec) = spec {
        describe(&mut result, spec, document);
        result.feasibility = spec.feasibility == Some(true);
        result.format = Some(spec.format() as u32);
        result.waivers = checks::waivers::apply(&spec.waivers, &mut findings);
        gaps::judge(&mut result, spec.format(), &mut findings);
    }
    result.verdict = if findings.has_errors() {
        Verdict::Error
    } else if result.reasons.is_empty() {
        Verdict::Pass
    } else {
        Verdict::Fail
    };
    result.path = path.to_owned();
    result.checks = findings.checks;
    result.diagnostics = in_reading_order(findings.diagnostics, path, document);
    let requirements = document.place(&Key::of("requirements"));
    if requirements.file.as_deref() == Some(path) {
        result.verdict_line = requirements.line;
    }
    let files = document.files.iter();
    result.inputs.extend(files.map(|file| Input {
        path: file.name.clone(),
        sha256: file.sha256.clone(),
    }));
    result.inputs.sort();
    result.inputs.dedup();
    result
}

/// What no stage has a use for.
fn describe(result: &mut Assessment, spec: &raw::Spec, document: &Document) {
    for (name, life) in &mut result.life {
        let key = Key::of("life").join(name).join("reference");
        let parts = Rule::at(&key).map(Rule::keys).unwrap_or_default();
        let written = parts
            .into_iter()
            .filter_map(|part| document.written(&key.join(part)));
        life.reference = written
            .map(|value| value.trim_matches('"').to_owned())
            .collect();
    }
    result.title.clone_from(&spec.title);
    result.document.clone_from(&spec.document);
    let (joint, given) = (&mut result.joint, &spec.joint);
    joint.substrates = given
        .substrates
        .iter()
        .flat_map(raw::Texts::to_vec)
        .collect();
    joint.surface_treatment.clone_from(&given.surface_treatment);
    joint.cure.clone_from(&given.cure);
    joint.bond_line_thickness = given.bond_line_thickness.map(Millimetres::get);
}

/// Errors first, and those in the spec itself before those in other files.
fn in_reading_order(
    mut diagnostics: Vec<Diagnostic>,
    path: &str,
    document: &Document,
) -> Vec<Diagnostic> {
    for diagnostic in &mut diagnostics {
        if diagnostic.place.file.is_none() {
            diagnostic.place = document.place(&diagnostic.key);
        }
    }
    diagnostics.sort_by_cached_key(|Diagnostic { level, place, .. }| {
        let is_elsewhere = place.file.as_deref() != Some(path);
        (*level, is_elsewhere, place.file.clone(), place.line)
    });
    // Factors that share a file share its faults.
    diagnostics.dedup_by(|next, kept| {
        next.level == Level::Error && next.message == kept.message && next.place == kept.place
    });
    diagnostics
}
