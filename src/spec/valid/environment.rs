//! `[environment]`.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::Serialize;
use strum::IntoStaticStr;

use super::fitting::DataKey;
use crate::diagnostic::{Code, Fallible, Findings, Key, diagnostic};
use crate::spec::raw;
use crate::units::{Celsius, Hours, Interval, Kelvins, Load, PerHour, PercentHumidity, Share};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, JsonSchema, IntoStaticStr)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
#[schemars(rename = "ExposureKind")]
pub enum EntryKind {
    #[default]
    Phase,
    Cycle,
    Load,
    Series,
    Sustained,
}

#[derive(Clone, Debug, PartialEq)]
pub struct EnvironmentEntry {
    pub key: Key,
    pub kind: EntryKind,
    /// `None` after a fault. The entry stays, so that what names it is not blamed too.
    pub profile: Option<Profile>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Profile {
    Phase {
        temperature: Option<Celsius>,
        humidity: Option<PercentHumidity>,
        length: PhaseLength,
    },
    Cycle {
        range: Interval<Celsius>,
        frequency: Frequency,
    },
    Load {
        size: LoadSize,
        frequency: Frequency,
    },
    Series {
        data: DataKey,
        temperature_rise: Option<Kelvins>,
        share: f64,
        max_gap: Option<Hours>,
    },
    Sustained(Load),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum PhaseLength {
    Share(f64),
    Duration(Hours),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Frequency {
    Rate { rate: PerHour, share: f64 },
    Count(f64),
}

impl Frequency {
    pub fn count_in(self, life: Hours) -> f64 {
        match self {
            Self::Rate { rate, share } => rate.get() * life.get() * share,
            Self::Count(count) => count,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum LoadSize {
    Constant {
        /// `None` stands for `max_load`.
        peak: Option<Load>,
        /// `None` stands for that of the fatigue tests.
        load_ratio: Option<f64>,
    },
    History(DataKey),
}

pub(super) fn check(
    given: &raw::Environment,
    sustained_load: Option<Load>,
    findings: &mut Findings,
) -> Vec<EnvironmentEntry> {
    let mut entries = Vec::new();
    let mut keys_by_name = BTreeMap::new();
    if let Some(load) = sustained_load {
        let key = Key::of("requirements.sustained_load");
        keys_by_name.insert(key.last().to_owned(), key.clone());
        entries.push(EnvironmentEntry {
            key,
            kind: EntryKind::Sustained,
            profile: Some(Profile::Sustained(load)),
        });
    }
    let mut add =
        |section: &str, name: &String, kind, check: &dyn Fn(&Key) -> Fallible<Profile>| {
            let key = Key::of("environment").join(section).join(name);
            let profile = findings.accept(&key, check(&key));
            if let Some(earlier) = keys_by_name.insert(name.clone(), key.clone()) {
                let error = diagnostic!(
                    Code::Reference,
                    "entry-name-twice",
                    name,
                    earlier = &earlier
                );
                findings.report(error.on(&key));
            }
            entries.push(EnvironmentEntry { key, kind, profile });
        };
    for (name, table) in &given.phases {
        add("phases", name, EntryKind::Phase, &|_| phase(table));
    }
    for (name, table) in &given.cycles {
        add("cycles", name, EntryKind::Cycle, &|key| cycle(table, key));
    }
    for (name, table) in &given.loads {
        add("loads", name, EntryKind::Load, &|key| load(table, key));
    }
    for (name, table) in &given.series {
        add("series", name, EntryKind::Series, &|key| {
            Ok(series(table, key))
        });
    }
    entries
}

fn share_or_all(share: Option<Share>) -> f64 {
    share.map_or(1.0, Share::get)
}

fn phase(given: &raw::Phase) -> Fallible<Profile> {
    let length = match (given.share, given.duration) {
        (Some(_), Some(_)) => return Err(diagnostic!(Code::Schema, "share-and-duration")),
        (None, Some(duration)) => PhaseLength::Duration(duration),
        (share, None) => PhaseLength::Share(share_or_all(share)),
    };
    Ok(Profile::Phase {
        temperature: given.temperature,
        humidity: given.humidity,
        length,
    })
}

fn frequency(
    rate: Option<PerHour>,
    share: Option<Share>,
    count: Option<f64>,
) -> Fallible<Frequency> {
    match (rate, share, count) {
        (Some(rate), share, None) => Ok(Frequency::Rate {
            rate,
            share: share_or_all(share),
        }),
        (None, None, Some(count)) => Ok(Frequency::Count(count)),
        (None, _, None) => Err(diagnostic!(Code::Schema, "frequency-missing")),
        (_, _, Some(_)) => Err(diagnostic!(Code::Schema, "count-and-rate")),
    }
}

pub(super) fn cycle_range(low: Celsius, high: Celsius, key: &Key) -> Fallible<Interval<Celsius>> {
    if high <= low {
        return Err(diagnostic!(Code::Environment, "high-not-above-low", high, low).on(key));
    }
    Ok(Interval { low, high })
}

fn cycle(given: &raw::Cycle, key: &Key) -> Fallible<Profile> {
    Ok(Profile::Cycle {
        range: cycle_range(given.low, given.high, &key.join("high"))?,
        frequency: frequency(given.rate, given.share, given.count)?,
    })
}

fn load(given: &raw::CyclicLoad, key: &Key) -> Fallible<Profile> {
    let frequency = frequency(given.rate, given.share, given.count)?;
    let size = match (&given.data, given.stress, given.load_ratio) {
        (None, peak, load_ratio) => LoadSize::Constant { peak, load_ratio },
        (Some(data), None, None) => LoadSize::History(DataKey::new(key.join("data"), data)),
        (Some(_), ..) => return Err(diagnostic!(Code::Schema, "history-with-stress")),
    };
    Ok(Profile::Load { size, frequency })
}

fn series(given: &raw::Series, key: &Key) -> Profile {
    Profile::Series {
        data: DataKey::new(key.join("data"), &given.data),
        temperature_rise: given.temperature_rise,
        share: share_or_all(given.share),
        max_gap: given.max_gap,
    }
}
