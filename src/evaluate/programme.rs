//! The tests that a spec's requirements call for, as Haraga's table 2 follows from his table 1.

use std::collections::BTreeMap;
use std::path::Path;

use serde::Serialize;

use super::context::Context;
use super::service::{Dose, Doses, KELVIN_BELOW_GLASS, ROOM, Service};
use super::{Depth, factors, life, plan};
use crate::assessment::{self, ExposureKind};
use crate::diagnostic::{Diagnostic, Key};
use crate::files::Files;
use crate::physics::acceleration::{Model, TemperatureTerm};
use crate::physics::conditions::{Conditions, Variable};
use crate::physics::parameters::Parameters;
use crate::spec::{self, Spec};

/// How far above the hottest service Haraga sets his ovens, in K.
const OVEN_STEPS: [f64; 4] = [30.0, 50.0, 80.0, 100.0];
/// He tests this far and extrapolates the rest.
const USUAL_THERMAL_CYCLES: f64 = 300.0;
const USUAL_LOAD_CYCLES: f64 = 1e7;
const FARTHEST_EXTRAPOLATION: f64 = 100.0;

/// In the units of the JSON result.
#[derive(Debug, Default, Serialize)]
pub struct Programme {
    pub path: String,
    pub title: Option<String>,
    pub service_life: Option<f64>,
    pub unit: Option<String>,
    pub least_specimens: usize,
    pub recommended_specimens: usize,
    pub temperature_range: Option<(f64, f64)>,
    pub glass_transition: Option<f64>,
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
    /// T_g − 20 K. Without T_g, all service time counts.
    pub threshold: Option<f64>,
    pub service_hours: f64,
    pub ovens: Vec<Oven>,
}

/// A test that stands for the hot service time by the ten-degree rule.
#[derive(Debug, Serialize)]
pub struct Oven {
    pub temperature: f64,
    pub hours: f64,
}

pub fn programme(source: &dyn Files, path: &Path) -> Programme {
    let spec::Loaded {
        document,
        spec,
        faults,
    } = spec::load(source, path);
    let mut context = Context::new(source, &document, Depth::Numbers, faults);
    let service = spec.as_ref().map(|spec| resolve(&mut context, spec));
    let is_sound = !context.has_errors();
    let (result, _) = context.finish(source.name(path), None);
    let tests = service
        .filter(|_| is_sound)
        .map(|service| tests_for(&service))
        .unwrap_or_default();
    Programme {
        path: result.path,
        title: spec.and_then(|spec| spec.title),
        unit: result.unit,
        plan: result.plan,
        diagnostics: result.diagnostics,
        ..tests
    }
}

/// Reads no test data but those that a plan takes its model from.
fn resolve(context: &mut Context<'_>, spec: &Spec) -> Service {
    let service = Service::resolve(context, spec);
    let is_wanted = |section: &str, name: &String| {
        spec.plan
            .values()
            .filter_map(|plan| plan.from.as_ref())
            .any(|from| plan::is_meant(&Key::of(section).join(name), from))
    };
    let mut needed = spec.clone();
    needed.factors.retain(|name, _| is_wanted("factors", name));
    needed.bases.retain(|name, _| is_wanted("bases", name));
    needed
        .bases
        .values_mut()
        .for_each(|basis| basis.replaces = Some(Vec::new()));
    needed.life.retain(|name, _| is_wanted("life", name));
    // Which model is the least favourable can depend on the strength.
    let has_factors = !(needed.factors.is_empty() && needed.bases.is_empty());
    let initial = has_factors
        .then(|| super::strength::evaluate(context, spec, &service))
        .flatten();
    let links = factors::evaluate_all(context, &needed, &service, initial.as_ref());
    let lives = life::evaluate_all(context, &needed, &service);
    plan::evaluate_all(context, spec, &service, &links, &lives);
    service
}

fn tests_for(service: &Service) -> Programme {
    let to_test = |cycles: f64, usual: f64| {
        cycles
            .min(usual.max(cycles / FARTHEST_EXTRAPOLATION))
            .ceil()
    };
    let hot = service
        .range
        .map(|range| range.1)
        .filter(|hottest| *hottest > ROOM.get() + 20.0);
    let fatigue = service.of_kind(&[ExposureKind::Load]).map(|(name, entry)| {
        let service_cycles = entry.summary.count.unwrap_or_default();
        let temperatures = std::iter::once(ROOM.get()).chain(hot).collect();
        (
            name.clone(),
            FatigueTest {
                service_cycles,
                test_cycles: to_test(service_cycles, USUAL_LOAD_CYCLES),
                stress: entry.summary.stress,
                temperatures,
            },
        )
    });
    let cycling = service
        .entries
        .iter()
        .filter(|(_, entry)| !entry.swings.is_empty())
        .filter_map(|(name, entry)| {
            let (low, high) = entry
                .summary
                .min_temperature
                .zip(entry.summary.max_temperature)?;
            let equivalent = |dose: &Dose| {
                Some(dose.amount * (dose.conditions.get(Variable::Swing)? / (high - low)).powi(2))
            };
            let service_cycles: f64 = entry.swings.iter().filter_map(equivalent).sum();
            Some((
                name.clone(),
                CyclingTest {
                    low,
                    high,
                    service_cycles,
                    test_cycles: to_test(service_cycles - 1e-9, USUAL_THERMAL_CYCLES),
                },
            ))
        });
    Programme {
        service_life: Some(service.life.get()),
        least_specimens: 15,
        recommended_specimens: 25,
        temperature_range: service.range,
        glass_transition: service.glass_transition.map(|glass| glass.get()),
        temperatures: service.range.map(test_temperatures).unwrap_or_default(),
        fatigue: fatigue.collect(),
        cycling: cycling.collect(),
        heat: heat_test(service),
        humidity: service
            .entries
            .values()
            .filter_map(|entry| entry.summary.max_humidity)
            .reduce(f64::max),
        ..Programme::default()
    }
}

/// Both ends and room temperature, with steps of at most 40 K between them.
fn test_temperatures((cold, hot): (f64, f64)) -> Vec<f64> {
    let from_room = |end: f64| {
        crate::stats::spaced(
            ROOM.get(),
            end,
            ((end - ROOM.get()).abs() / 40.0).ceil() as usize + 1,
        )
        .skip(1)
    };
    let between = from_room(cold)
        .chain(from_room(hot))
        .map(|temperature| (temperature / 10.0).round() * 10.0)
        .filter(|temperature| cold + 10.0 < *temperature && *temperature < hot - 10.0);
    let mut temperatures: Vec<f64> = between
        .chain([(cold + 1e-6).floor(), ROOM.get(), (hot - 1e-6).ceil()])
        .collect();
    temperatures.sort_by(f64::total_cmp);
    temperatures.dedup();
    temperatures
}

fn heat_test(service: &Service) -> Option<HeatTest> {
    let threshold = service
        .glass_transition
        .map(|glass| glass.get() - KELVIN_BELOW_GLASS);
    let climates: Vec<Dose> = service
        .entries
        .values()
        .flat_map(|entry| &entry.climates)
        .copied()
        .filter(|dose| dose.conditions.get(Variable::Temperature).is_some())
        .collect();
    let is_hot = |dose: &&Dose| {
        threshold
            .zip(dose.conditions.get(Variable::Temperature))
            .is_none_or(|(threshold, temperature)| temperature >= threshold - 1e-9)
    };
    let (rule, none) = (
        Model::only_temperature(TemperatureTerm::TenDegree),
        Parameters::default(),
    );
    let doses = Doses::new(rule, climates.iter().filter(is_hot).copied().collect());
    let oven = |temperature: f64| Oven {
        temperature,
        hours: (doses.ln_used(&none)
            + rule.ln_life_at(&Conditions::climate(temperature, None), &none))
        .exp(),
    };
    let ovens = doses
        .range(Variable::Temperature)
        .iter()
        .flat_map(|(_, hottest)| {
            OVEN_STEPS.map(|step| oven((hottest / 5.0 - 1e-6).ceil() * 5.0 + step))
        })
        .collect();
    (!climates.is_empty()).then(|| HeatTest {
        threshold,
        service_hours: doses.total(),
        ovens,
    })
}
