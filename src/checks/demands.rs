//! Checks that each demand of the service is met by evidence that reaches it.

use super::coverage::Coverage;
use crate::assessment::{Evidence, EvidenceStatus};
use crate::diagnostic::{Code, Finding, Findings, Key, Problem, problem};
use crate::message::{Separator, list, message, quoted, up};
use crate::policy;
use crate::service::{Clock, Entry, Mechanism, Service};
use crate::spec::raw::Method;
use crate::spec::valid::EntryKind;
use crate::text::keyword;
use crate::units::{Celsius, Interval, Load};

/// A load that was typed in other units may miss another by this share.
const ROUNDING: f64 = 1e-6;

/// `all` are the factors, bases and life checks. The statuses know nothing of waivers yet.
pub fn run(service: &Service, all: &[&Coverage], findings: &mut Findings) -> Vec<Evidence> {
    for entry in service
        .entries
        .values()
        .filter(|entry| entry.summary.kind != EntryKind::Sustained)
    {
        findings.record(
            Code::UncoveredExposure,
            &entry.key,
            uncovered_exposure(entry, all),
        );
    }
    run_hot_fatigue(service, all, findings);
    let mut evidence = Vec::new();
    for entry in service.entries.values() {
        let ratio = tests_ratio(entry, all);
        for mechanism in service.demands(entry, ratio) {
            let answering = answering(service, entry, mechanism, all);
            let answered_by: Vec<String> = answering
                .iter()
                .map(|each| each.name().to_owned())
                .collect();
            let (status, finding) = if answered_by.is_empty() {
                (
                    EvidenceStatus::Gap,
                    Finding::Warned(unanswered(service, entry, mechanism, ratio)),
                )
            } else {
                let detail = message!(
                    "mechanism-answered-by",
                    mechanism = keyword(mechanism),
                    names = quoted(&answered_by)
                );
                (EvidenceStatus::Answered, Finding::Passed(detail))
            };
            findings.record(Code::UnansweredMechanism, &entry.key, finding);
            evidence.push(Evidence {
                entry: entry.name().to_owned(),
                mechanism,
                answered_by,
                status,
                gaps: Vec::new(),
            });
        }
    }
    evidence
}

/// The highest load ratio among the fatigue tests that answer the entry.
fn tests_ratio(entry: &Entry, all: &[&Coverage]) -> f64 {
    let reaches = all
        .iter()
        .filter(|each| each.names(entry))
        .filter_map(|each| each.reach.as_ref());
    reaches
        .map(|reach| reach.load_ratio)
        .fold(policy::DEFAULT_LOAD_RATIO, f64::max)
}

fn answering<'a>(
    service: &Service,
    entry: &Entry,
    mechanism: Mechanism,
    all: &[&'a Coverage],
) -> Vec<&'a Coverage> {
    let under_load = match entry.steady_load(tests_ratio(entry, all)) {
        Some(load) if mechanism == Mechanism::Creep => lasting_under(load, entry, service, all),
        _ => Vec::new(),
    };
    let answers =
        |each: &Coverage| each.answers(entry, mechanism) || under_load.contains(&&each.key);
    let inherits = |basis: &Coverage| {
        let mut factors = all
            .iter()
            .filter(|factor| factor.is_factor() && basis.replaces(factor.name()));
        basis.reach.is_none() && basis.exposure.is_empty() && factors.any(|factor| answers(factor))
    };
    all.iter()
        .copied()
        .filter(|each| answers(each) || inherits(each))
        .collect()
}

/// The models that are applied at no less than `load`; none unless they span the service between them.
fn lasting_under<'a>(
    load: Load,
    loading: &Entry,
    service: &Service,
    all: &[&'a Coverage],
) -> Vec<&'a Key> {
    let reaches_load = |each: &&Coverage| {
        let applied = each.reach.as_ref().and_then(|reach| reach.steady_load);
        let applied = applied.and_then(|applied| {
            service
                .joint
                .load_in(applied, load.dimension, &each.key)
                .ok()
        });
        applied.is_some_and(|applied| applied >= load.value * (1.0 - ROUNDING))
    };
    let loaded: Vec<&Coverage> = all.iter().copied().filter(reaches_load).collect();
    let counts_whole_life = |each: &&Coverage| {
        each.reach
            .as_ref()
            .is_some_and(|reach| reach.counts_whole_life)
    };
    let climates = || service.of_kind(Clock::Time.kinds());
    let spans_climates = climates().all(|entry| loaded.iter().any(|each| each.names(entry)));
    // A dead load goes on in the time that no phase describes.
    let hours: f64 = climates().filter_map(|entry| entry.summary.hours).sum();
    let spans_load = loading.summary.kind != EntryKind::Sustained
        || hours >= policy::WHOLE_LIFE * service.requirements.life.get();
    if !(spans_climates && (spans_load || loaded.iter().any(counts_whole_life))) {
        return Vec::new();
    }
    loaded.iter().map(|each| &each.key).collect()
}

/// Each names the test that would close the gap.
fn unanswered(service: &Service, entry: &Entry, mechanism: Mechanism, tests_ratio: f64) -> Problem {
    let name = entry.name();
    let range = entry.temperatures().unwrap_or(Interval {
        low: policy::ROOM,
        high: policy::ROOM,
    });
    match mechanism {
        Mechanism::Heat => {
            let glass = service.joint.glass_transition;
            problem!(
                "heat-unanswered",
                name,
                hottest = range.high,
                onset = policy::onset_of_ageing(glass),
                knows_glass = glass.is_some()
            )
        }
        Mechanism::Moisture => {
            let dampest = entry.highest_dampness();
            problem!(
                "moisture-unanswered",
                name,
                humidity = up(dampest.humidity),
                pressure = up(dampest.vapour_pressure)
            )
        }
        Mechanism::Cycling => problem!(
            "cycling-unanswered",
            name,
            low = range.low,
            high = range.high
        ),
        Mechanism::Fatigue => problem!(
            "fatigue-unanswered",
            name,
            cycles = entry.summary.count.unwrap_or_default()
        ),
        Mechanism::Creep => {
            let load = entry.steady_load(tests_ratio);
            problem!(
                "creep-unanswered",
                name,
                load = list(load, Separator::Comma)
            )
        }
    }
}

fn uncovered_exposure(entry: &Entry, all: &[&Coverage]) -> Finding {
    let name = entry.name();
    let quoted_name = format!("{name:?}");
    let naming: Vec<&&Coverage> = all.iter().filter(|each| each.names(entry)).collect();
    if naming.is_empty() {
        let kind = entry.summary.kind;
        let method = match kind {
            EntryKind::Cycle => Method::ThermalCycling,
            EntryKind::Load => Method::Fatigue,
            EntryKind::Sustained => Method::Creep,
            EntryKind::Phase | EntryKind::Series => Method::Ageing,
        };
        return Finding::Warned(problem!(
            "uncovered-exposure",
            kind = keyword(kind),
            name,
            method = keyword(method),
            quoted_name
        ));
    }
    let humidity = entry.summary.max_humidity.unwrap_or_default();
    let takes_humidity_in = |each: &Coverage| {
        each.reach.as_ref().is_none_or(|reach| {
            reach.is_as_damp_as(entry) || reach.loss_free_humidity >= Some(humidity)
        })
    };
    if humidity > policy::HARMLESS_HUMIDITY && !naming.iter().any(|each| takes_humidity_in(each)) {
        return Finding::Warned(problem!(
            "uncovered-humidity",
            name,
            humidity = up(humidity),
            quoted_name
        ));
    }
    let names = quoted(naming.iter().map(|each| each.name()));
    Finding::Passed(message!("answered-by", names))
}

/// Heat adds creep to fatigue, beyond what T_0 covers (Haraga, section 5.5).
fn run_hot_fatigue(service: &Service, all: &[&Coverage], findings: &mut Findings) {
    let Some(hottest) = service.temperatures.map(|range| range.high) else {
        return;
    };
    let holds_for = |each: &Coverage| match &each.reach {
        Some(reach) => reach.temperature,
        None if each.replaces("temperature") => hottest,
        None => policy::ROOM,
    };
    let mut judged: Vec<(&Key, Celsius)> = Vec::new();
    for load in service.of_kind(&[EntryKind::Load]) {
        let answering = answering(service, load, Mechanism::Fatigue, all);
        let tested = answering
            .iter()
            .map(|each| holds_for(each).get())
            .reduce(f64::max);
        let tested = tested.map_or(policy::ROOM, Celsius::new);
        let fitted_factors = answering
            .iter()
            .filter(|each| each.is_factor() && each.reach.is_some());
        let coolest =
            fitted_factors.min_by(|a, b| holds_for(a).get().total_cmp(&holds_for(b).get()));
        let key = coolest
            .or(answering.first())
            .map_or(&load.key, |each| &each.key);
        if judged.contains(&(key, tested)) {
            continue;
        }
        judged.push((key, tested));
        let finding = if hottest.get() > tested.get() + policy::MUCH_HOTTER_KELVIN + 1e-9 {
            Finding::Warned(problem!("hot-fatigue", tested, hottest))
        } else if answering.iter().any(|each| each.replaces("temperature")) {
            Finding::Passed(message!("basis-replaces-temperature"))
        } else {
            Finding::Passed(message!("fatigue-hot-enough"))
        };
        findings.record(Code::HotFatigue, key, finding);
    }
}
