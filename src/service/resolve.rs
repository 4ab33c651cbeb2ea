//! From the spec's profiles to amounts over the service life.

use std::collections::BTreeMap;

use super::climate::Climate;
use super::entry::{Entry, Exposure, LoadBlock};
use super::load_history::CountedHistory;
use super::miner::Block;
use super::whole::Service;
use crate::diagnostic::{Code, Fallible, Finding, Findings, Key, diagnostic, problem};
use crate::message::{message, percent, short_list, up};
use crate::physics::conditions::{Conditions, Variable};
use crate::spec::valid::{LoadSize, PhaseLength, Profile, Spec};
use crate::units::{Celsius, Interval, Load, PercentHumidity};

/// Shares such as 33.3 % and 8 months/year may add up to a hair over the whole.
const ROUNDING: f64 = 1e-6;
const MOST_LISTED_SHARES: usize = 12;

/// What was made of an entry's `data`.
pub enum Recording {
    Climate(Climate),
    Loads(CountedHistory),
}

/// Always gives a service, so that the rest of a faulty spec can still be looked at.
///
/// `recordings` holds those that could be read, by the key of their entry.
pub fn resolve(
    spec: &Spec,
    recordings: &BTreeMap<&Key, &Recording>,
    findings: &mut Findings,
) -> Service {
    let mut service = Service {
        requirements: spec.requirements,
        joint: spec.joint.clone(),
        entries: BTreeMap::new(),
        temperatures: None,
    };
    for given in &spec.environment {
        let key = &given.key;
        let resolved = given.profile.as_ref().and_then(|profile| {
            let outcome = entry(
                profile,
                recordings.get(key).copied(),
                key,
                &service,
                findings,
            );
            findings.accept(key, outcome)
        });
        if let Some(Recording::Climate(climate)) = recordings.get(key)
            && climate.is_of_normals
            && spec.temperature_range.is_none()
        {
            findings.record(
                Code::CoarseLog,
                key,
                Finding::Warned(problem!("normals-lack-extremes", name = key.last())),
            );
        }
        let mut entry = resolved.unwrap_or_default();
        entry.key = key.clone();
        entry.summary.kind = given.kind;
        service.entries.insert(key.last().to_owned(), entry);
    }
    refuse_overfull_life(&service, findings);
    let ranges = service.entries.values().filter_map(Entry::temperatures);
    let ranges = spec.temperature_range.into_iter().chain(ranges);
    let ends = ranges.flat_map(|range| [range.low.get(), range.high.get()]);
    service.temperatures = Interval::of(ends).map(|range| range.map(Celsius::new));
    service
}

fn entry(
    profile: &Profile,
    recording: Option<&Recording>,
    key: &Key,
    service: &Service,
    findings: &mut Findings,
) -> Fallible<Entry> {
    let life = service.requirements.life;
    match profile {
        Profile::Phase {
            temperature,
            humidity,
            length,
        } => {
            let hours = match length {
                PhaseLength::Share(share) => life.get() * share,
                PhaseLength::Duration(duration) => duration.get(),
            };
            Ok(Entry {
                is_one_stretch: matches!(length, PhaseLength::Duration(_)),
                ..phase(*temperature, *humidity, hours)
            })
        }
        Profile::Cycle { range, frequency } => Ok(cycle(*range, frequency.count_in(life))),
        Profile::Load { size, frequency } => match (size, recording) {
            (LoadSize::Constant { peak, load_ratio }, _) => {
                constant_load(*peak, *load_ratio, frequency.count_in(life), key, service)
            }
            (LoadSize::History(_), Some(Recording::Loads(history))) => {
                history.repeated(frequency.count_in(life), service)
            }
            // Why it could not be read is reported already.
            (LoadSize::History(_), _) => Ok(Entry::default()),
        },
        Profile::Sustained(load) => {
            let load = service.load_within_maximum(*load, key)?;
            Ok(Entry {
                summary: Exposure {
                    stress: Some(load.value),
                    ..Exposure::default()
                },
                peak: Some(load),
                steadiness: Some(1.0),
                ..Entry::default()
            })
        }
        Profile::Series { share, .. } => Ok(match recording {
            Some(Recording::Climate(climate)) => climate.filling(life.get() * share, key, findings),
            _ => Entry::default(),
        }),
    }
}

fn phase(temperature: Option<Celsius>, humidity: Option<PercentHumidity>, hours: f64) -> Entry {
    let temperature = temperature.map(Celsius::get);
    let humidity = humidity.map(PercentHumidity::get);
    let conditions = Conditions::default()
        .with(Variable::Temperature, temperature)
        .with(Variable::Humidity, humidity);
    Entry {
        summary: Exposure {
            hours: Some(hours),
            min_temperature: temperature,
            max_temperature: temperature,
            mean_temperature: temperature,
            mean_humidity: humidity,
            max_humidity: humidity,
            ..Exposure::default()
        },
        climates: vec![Block {
            conditions,
            amount: hours,
        }],
        wettest: humidity,
        ..Entry::default()
    }
}

fn cycle(range: Interval<Celsius>, count: f64) -> Entry {
    let range = range.map(Celsius::get);
    let conditions = Conditions::climate(range.high, None).with(Variable::Swing, range.width());
    Entry {
        summary: Exposure {
            count: Some(count),
            min_temperature: Some(range.low),
            max_temperature: Some(range.high),
            ..Exposure::default()
        },
        swings: vec![Block {
            conditions,
            amount: count,
        }],
        ..Entry::default()
    }
}

fn constant_load(
    peak: Option<Load>,
    load_ratio: Option<f64>,
    count: f64,
    key: &Key,
    service: &Service,
) -> Fallible<Entry> {
    let peak = peak.or(service.requirements.max_load);
    let peak = peak.ok_or_else(|| diagnostic!(Code::Environment, "load-without-size"))?;
    // Below a ratio of −1 the trough is the larger end.
    let larger_end_over_peak = load_ratio.map_or(1.0, |ratio| ratio.abs().max(1.0));
    let larger_end = Load {
        value: peak.value * larger_end_over_peak,
        ..peak
    };
    let highest = service.load_within_maximum(larger_end, &key.join("stress"))?;
    let range_over_highest = load_ratio.map_or(1.0, |ratio| (1.0 - ratio) / larger_end_over_peak);
    let size = Load {
        value: highest.value * range_over_highest.sqrt(),
        ..highest
    };
    Ok(Entry {
        summary: Exposure {
            count: Some(count),
            stress: Some(highest.value),
            load_ratio,
            ..Exposure::default()
        },
        load_blocks: vec![LoadBlock {
            size,
            has_own_ratio: load_ratio.is_some(),
            count,
        }],
        peak: Some(highest),
        steadiness: load_ratio,
        ..Entry::default()
    })
}

fn refuse_overfull_life(service: &Service, findings: &mut Findings) {
    let life = service.requirements.life.get();
    let entries = service.entries.values();
    let shares: Vec<(&Entry, f64)> = entries
        .filter_map(|entry| Some((entry, entry.summary.hours? / life)))
        .collect();
    let total: f64 = shares.iter().map(|(_, share)| share).sum();
    if let Some((last, _)) = shares.last()
        && total > 1.0 + ROUNDING
    {
        let parts = shares.iter().map(|(entry, share)| {
            message!("entry-share", name = entry.name(), share = percent(*share))
        });
        let error = diagnostic!(
            Code::Environment,
            "life-overfull",
            total = up(100.0 * total),
            parts = short_list(parts, MOST_LISTED_SHARES)
        );
        findings.report(error.on(&last.key));
    }
}
