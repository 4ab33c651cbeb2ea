//! The tests that a spec's requirements call for, as Haraga's table 2 follows from his table 1.

use std::collections::BTreeMap;
use std::path::Path;

use serde::Serialize;

use super::apply::{Applied, resolve_service};
use super::assemble::{self, Origin};
use super::fitted::{Fitted, Sources};
use super::guard::guarded;
use crate::assessment::{self, Assessment, Verdict};
use crate::checks;
use crate::diagnostic::Code;
use crate::diagnostic::{Diagnostic, Findings, Key};
use crate::figure::Depth;
use crate::files::Files;
use crate::physics::acceleration::{Model, TemperatureTerm};
use crate::physics::conditions::Variable;

use crate::policy::{self, ROOM};
use crate::service::{Block, Entry, Mechanism, MinerSum, Service};
use crate::spec::valid::{self, EntryKind, PlanModel};
use crate::spec::{self, Loaded, raw};
use crate::stats::draws::Sampling;
use crate::stats::spaced;
use crate::units::{Celsius, Interval};

/// In the units of the JSON result.
#[derive(Debug, Default, Serialize)]
pub struct Programme {
    pub path: String,
    pub scenario: Option<String>,
    pub title: Option<String>,
    pub service_life: Option<f64>,
    pub unit: Option<String>,
    pub least_specimens: usize,
    pub recommended_specimens: usize,
    pub temperature_range: Option<(f64, f64)>,
    pub glass_transition: Option<f64>,
    /// What the service demands evidence for.
    pub demands: Vec<Demand>,
    /// Where to measure the strength.
    pub temperatures: Vec<f64>,
    pub fatigue: BTreeMap<String, FatigueTest>,
    pub cycling: BTreeMap<String, CyclingTest>,
    pub heat: Option<HeatTest>,
    /// The highest in service.
    pub humidity: Option<f64>,
    pub plan: BTreeMap<String, assessment::Plan>,
    pub diagnostics: Vec<Diagnostic>,
}

#[derive(Debug, Serialize)]
pub struct Demand {
    pub entry: String,
    pub mechanism: Mechanism,
    /// For creep: the steady load.
    pub stress: Option<f64>,
}

#[derive(Debug, Serialize)]
pub struct FatigueTest {
    pub service_cycles: f64,
    pub test_cycles: f64,
    pub stress: Option<f64>,
    pub temperatures: Vec<f64>,
}

#[derive(Debug, Serialize)]
pub struct CyclingTest {
    pub low: f64,
    pub high: f64,
    /// For a series: the cycles of this swing that equal its own, with an exponent of 2.
    pub service_cycles: f64,
    pub test_cycles: f64,
}

#[derive(Debug, Serialize)]
pub struct HeatTest {
    /// T_g − 20 K, and at most 90 °C. Without T_g, all service time counts.
    pub threshold: Option<f64>,
    pub service_hours: f64,
    pub ovens: Vec<Oven>,
}

/// A test that stands for all service time by the ten-degree rule.
#[derive(Debug, Serialize)]
pub struct Oven {
    pub temperature: f64,
    pub hours: f64,
}

/// One for each scenario, or else one for the spec. Never panics: whatever goes wrong is an error among the diagnostics.
pub fn programmes(files: &dyn Files, path: &Path) -> Vec<Programme> {
    let name = files.name(path);
    let each_scenario = || {
        spec::load(files, path)
            .into_iter()
            .map(|loaded| programme(files, loaded, &name))
            .collect()
    };
    guarded(&name, each_scenario).unwrap_or_else(|error| {
        vec![Programme {
            path: name.clone(),
            diagnostics: vec![*error],
            ..Programme::default()
        }]
    })
}

fn programme(files: &dyn Files, loaded: Loaded, name: &str) -> Programme {
    let Loaded {
        scenario,
        document,
        spec,
        faults,
        ..
    } = loaded;
    let sources = Sources::new(files, &document);
    let mut findings = Findings::default();
    let applied = spec
        .as_ref()
        .and_then(|spec| apply_plans(spec, sources, &mut findings));
    let origin = Origin {
        path: name,
        document: &document,
        refusals: faults,
    };
    if let Some(spec) = &spec {
        checks::waivers::apply(&spec.waivers, &mut findings);
        // Most waivers are for checks that do not run here.
        findings
            .diagnostics
            .retain(|each| each.code != Code::UnusedWaiver);
    }
    let judged = assemble::finish(Assessment::default(), origin, None, findings);
    let tests = match &applied {
        Some(applied) if judged.verdict != Verdict::Error => tests_for(&applied.service),
        _ => Programme::default(),
    };
    let load_dimension = applied
        .as_ref()
        .and_then(|applied| applied.service.joint.load_dimension);
    Programme {
        path: judged.path,
        scenario,
        title: spec.and_then(|spec| spec.title),
        unit: load_dimension.map(|dimension| dimension.symbol().to_owned()),
        plan: applied.map(|applied| applied.plans).unwrap_or_default(),
        diagnostics: judged.diagnostics,
        ..tests
    }
}

/// Reads no test data but those that a plan takes its model from, since the others may not exist yet.
fn apply_plans(
    given: &raw::Spec,
    sources: Sources<'_>,
    findings: &mut Findings,
) -> Option<Applied> {
    if let Some(error) = valid::exceeded_limit(given) {
        findings.report(error);
        return None;
    }
    let mut conflicts = Findings::default();
    let plans = valid::check_plans(given, &mut conflicts);
    let is_borrowed = |section: &str, name: &str| {
        let from = PlanModel::From(Key::of(section).join(name));
        plans.iter().any(|plan| plan.model == from)
    };
    let mut needed = raw::Spec::clone(given);
    needed.plan.clear();
    needed.temperature = None;
    needed
        .factors
        .retain(|name, _| is_borrowed("factors", name));
    needed.bases.retain(|name, _| is_borrowed("bases", name));
    needed.life.retain(|name, _| is_borrowed("life", name));
    for basis in needed.bases.values_mut() {
        basis.replaces = Some(Vec::new());
    }
    // Otherwise it is needed, since it can decide which model is the least favourable.
    if needed.factors.is_empty() && needed.bases.is_empty() {
        needed.strength = None;
    }
    let spec = valid::Spec {
        plans,
        thresholds: valid::thresholds(given),
        ..valid::Spec::check(&needed, &mut conflicts)
    };
    let fitted = Fitted::new(&spec, sources, Depth::Numbers, &[]);
    let service = resolve_service(&spec, &fitted, findings);
    findings.extend(&conflicts);
    Some(Applied::new(
        &spec,
        &fitted,
        service,
        Sampling::estimate_only(),
        Depth::Numbers,
        findings,
    ))
}

fn tests_for(service: &Service) -> Programme {
    let temperatures = service.temperatures.map(|range| range.map(Celsius::get));
    let named = |entry: &Entry| entry.name().to_owned();
    let loads = service.of_kind(&[EntryKind::Load]);
    let entries = service.entries.values();
    Programme {
        service_life: Some(service.requirements.life.get()),
        least_specimens: policy::LEAST_SPECIMENS,
        recommended_specimens: policy::RECOMMENDED_SPECIMENS,
        temperature_range: temperatures.map(|range| (range.low, range.high)),
        glass_transition: service.joint.glass_transition.map(Celsius::get),
        temperatures: temperatures.map(test_temperatures).unwrap_or_default(),
        fatigue: loads
            .map(|load| (named(load), fatigue_test(load, temperatures)))
            .collect(),
        cycling: entries
            .filter_map(|entry| Some((named(entry), cycling_test(entry)?)))
            .collect(),
        demands: service
            .entries
            .values()
            .flat_map(|entry| demands(entry, service))
            .collect(),
        heat: heat_test(service),
        humidity: service.highest_humidity(),
        ..Programme::default()
    }
}

fn demands(entry: &Entry, service: &Service) -> Vec<Demand> {
    let steady = entry
        .steady_load(policy::DEFAULT_LOAD_RATIO)
        .map(|load| load.value);
    let demand = |mechanism| Demand {
        entry: entry.name().to_owned(),
        mechanism,
        stress: if mechanism == Mechanism::Creep {
            steady
        } else {
            None
        },
    };
    service
        .demands(entry, policy::DEFAULT_LOAD_RATIO)
        .into_iter()
        .map(demand)
        .collect()
}

/// The `usual` count, unless the service is shorter or would lie too far beyond it.
pub fn cycles_to_test(service: f64, usual: f64) -> f64 {
    service
        .min(usual.max(service / policy::FARTHEST_BEYOND_TEST))
        .ceil()
}

fn fatigue_test(load: &Entry, temperatures: Option<Interval>) -> FatigueTest {
    let hottest = temperatures.map(|range| range.high);
    let hot = hottest.filter(|hottest| *hottest > ROOM.get() + policy::MUCH_HOTTER_KELVIN);
    let service_cycles = load.summary.count.unwrap_or_default();
    FatigueTest {
        service_cycles,
        test_cycles: cycles_to_test(service_cycles, policy::USUAL_LOAD_CYCLES),
        stress: load.summary.stress,
        temperatures: std::iter::once(ROOM.get()).chain(hot).collect(),
    }
}

fn cycling_test(entry: &Entry) -> Option<CyclingTest> {
    if entry.swings.is_empty() {
        return None;
    }
    let range = entry.temperatures()?.map(Celsius::get);
    let equivalent = |block: &Block| {
        let share_of_widest = block.conditions.get(Variable::Swing)? / range.width();
        Some(block.amount * share_of_widest.powi(policy::ASSUMED_SWING_EXPONENT as i32))
    };
    let service_cycles: f64 = entry.swings.iter().filter_map(equivalent).sum();
    Some(CyclingTest {
        low: range.low,
        high: range.high,
        service_cycles,
        test_cycles: cycles_to_test(service_cycles - 1e-9, policy::USUAL_THERMAL_CYCLES),
    })
}

/// Both ends and room temperature, with round steps between them.
pub fn test_temperatures(range: Interval) -> Vec<f64> {
    const ROUND: f64 = 10.0;
    let from_room = |end: f64| {
        let steps = ((end - ROOM.get()).abs() / policy::WIDEST_TEMPERATURE_STEP).ceil() as usize;
        spaced(ROOM.get(), end, steps + 1).skip(1)
    };
    let between = from_room(range.low)
        .chain(from_room(range.high))
        .map(|temperature| (temperature / ROUND).round() * ROUND)
        .filter(|temperature| {
            range.low + ROUND < *temperature && *temperature < range.high - ROUND
        });
    let fixed = [
        (range.low + 1e-6).floor(),
        ROOM.get(),
        (range.high - 1e-6).ceil(),
    ];
    let mut temperatures: Vec<f64> = between.chain(fixed).collect();
    temperatures.sort_by(f64::total_cmp);
    temperatures.dedup();
    temperatures
}

fn heat_test(service: &Service) -> Option<HeatTest> {
    let glass = service.joint.glass_transition;
    let threshold = glass.map(|glass| policy::onset_of_ageing(Some(glass)).get());
    let climates = service.entries.values().flat_map(|entry| &entry.climates);
    let mut blocks: Vec<Block> = climates
        .filter(|block| block.conditions.temperature().is_some())
        .copied()
        .collect();
    if blocks.is_empty() {
        return None;
    }
    let rule = Model::only_temperature(TemperatureTerm::TenDegree);
    // The no-loss rule counts the cooler time too.
    let whole = MinerSum::new(rule, blocks.clone());
    if let Some(threshold) = threshold {
        blocks
            .retain(|block| block.conditions.get(Variable::Temperature) >= Some(threshold - 1e-9));
    }

    let sum = MinerSum::new(rule, blocks);
    let oven = |temperature: f64| Oven {
        temperature,
        hours: whole.by_ten_degree_rule(temperature),
    };
    let ovens = sum
        .range(Variable::Temperature)
        .into_iter()
        .flat_map(|met| {
            let hottest_rounded_up = (met.high / 5.0 - 1e-6).ceil() * 5.0;
            policy::OVEN_STEPS.map(|step| oven(hottest_rounded_up + step))
        });
    Some(HeatTest {
        threshold,
        service_hours: sum.total(),
        ovens: ovens.collect(),
    })
}
