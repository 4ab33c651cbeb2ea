//! The checked spec as a whole.

use super::environment::{self, EnvironmentEntry};
use super::factor::{self, Factor};
use super::joint::Joint;
use super::life::{LifeCheck, Plan};
use super::requirements::Requirements;
use super::strength::{InitialStrength, Sourced, TemperatureEffect};
use crate::diagnostic::{Code, Diagnostic, Findings, Key, diagnostic};
use crate::files::limits::{LISTED_ENTRIES, NAMED_ENTRIES};
use crate::policy;
use crate::spec::raw;
use crate::units::{Celsius, Interval};

#[derive(Clone, Debug)]
pub struct Spec {
    pub requirements: Requirements,
    pub joint: Joint,
    /// The stated `temperature_range`, which the entries may widen.
    pub temperature_range: Option<Interval<Celsius>>,
    pub environment: Vec<EnvironmentEntry>,
    pub strength: Option<Sourced<InitialStrength>>,
    pub temperature: Option<Sourced<TemperatureEffect>>,
    /// The factors, and then the bases.
    pub factors: Vec<Factor>,
    pub life_checks: Vec<LifeCheck>,
    pub plans: Vec<Plan>,
    pub margin: raw::MarginGrid,
    /// The temperatures at which something begins to count, which no bin of a log may straddle.
    pub thresholds: Vec<Celsius>,
}

impl Spec {
    pub fn check(given: &raw::Spec, findings: &mut Findings) -> Self {
        let requirements = Requirements::check(given, findings);
        let joint = Joint::check(given, findings);
        let environment =
            environment::check(&given.environment, requirements.sustained_load, findings);
        let strength = given.strength.as_ref().and_then(|strength| {
            let checked = InitialStrength::check(strength, &requirements);
            findings.accept(&Key::of("strength"), checked)
        });
        let temperature = given.temperature.as_ref().and_then(|temperature| {
            findings.accept(
                &Key::of("temperature"),
                TemperatureEffect::check(temperature),
            )
        });
        let factors = factor::check_all(given, findings);
        let life_checks = given.life.iter().filter_map(|(name, life)| {
            let key = Key::of("life").join(name);
            findings.accept(&key, LifeCheck::check(&key, life))
        });
        let life_checks = life_checks.collect();
        let range = given.environment.temperature_range;
        Self {
            requirements,
            joint,
            temperature_range: range
                .and_then(|ends| Interval::of(ends.map(Celsius::get)))
                .map(|range| range.map(Celsius::new)),
            environment,
            strength,
            temperature,
            factors,
            life_checks,
            plans: check_plans(given, findings),
            margin: given.margin.clone(),
            thresholds: thresholds(given),
        }
    }
}

pub fn check_plans(given: &raw::Spec, findings: &mut Findings) -> Vec<Plan> {
    let plans = given.plan.iter().filter_map(|(name, plan)| {
        let key = Key::of("plan").join(name);
        findings.accept(&key, Plan::check(&key, plan, given))
    });
    plans.collect()
}

pub fn thresholds(given: &raw::Spec) -> Vec<Celsius> {
    let factors = given.factors.values().chain(given.bases.values());
    let glass = given.joint.glass_transition;
    let onset_of_ageing = glass.map(|glass| policy::onset_of_ageing(Some(glass)));
    factors
        .filter_map(|factor| factor.ignore_below)
        .chain(onset_of_ageing)
        .collect()
}

/// The error for a spec with too many entries to be looked at.
pub fn exceeded_limit(given: &raw::Spec) -> Option<Box<Diagnostic>> {
    let environment = &given.environment;
    let counts = [
        ("factors", given.factors.len(), NAMED_ENTRIES),
        ("bases", given.bases.len(), NAMED_ENTRIES),
        ("life", given.life.len(), NAMED_ENTRIES),
        ("plan", given.plan.len(), NAMED_ENTRIES),
        (
            "environment.series",
            environment.series.len(),
            NAMED_ENTRIES,
        ),
        (
            "environment.phases",
            environment.phases.len(),
            LISTED_ENTRIES,
        ),
        (
            "environment.cycles",
            environment.cycles.len(),
            LISTED_ENTRIES,
        ),
        ("environment.loads", environment.loads.len(), LISTED_ENTRIES),
        ("waivers", given.waivers.len(), LISTED_ENTRIES),
    ];
    let (section, _, most) = counts.into_iter().find(|(_, count, most)| count > most)?;
    Some(diagnostic!(Code::Limit, "too-many-entries", most, section).on(&Key::of(section)))
}

/// A spec that asks nothing, or half of something, must not pass.
pub fn missing_purpose(given: &raw::Spec, findings: &mut Findings) {
    let requirements = Key::of("requirements");
    let has_load = given.requirements.max_load.is_some();
    let scales_a_strength =
        given.temperature.is_some() || !given.factors.is_empty() || !given.bases.is_empty();
    if given.strength.is_some() {
        if !has_load {
            findings
                .report(diagnostic!(Code::Incomplete, "strength-without-load").on(&requirements));
        }
        if given.temperature.is_none() {
            let error = diagnostic!(Code::Incomplete, "strength-without-temperature");
            findings.report(error.on(&Key::of("strength")));
        }
    } else if scales_a_strength {
        findings
            .report(diagnostic!(Code::Incomplete, "factors-without-strength").on(&requirements));
    } else if given.life.is_empty() && has_load {
        let error = diagnostic!(Code::Incomplete, "load-without-check");
        findings.report(error.on(&requirements.join("max_load")));
    } else if given.life.is_empty() && given.plan.is_empty() {
        findings.report(diagnostic!(Code::Incomplete, "nothing-to-check").on(&requirements));
    }
}
