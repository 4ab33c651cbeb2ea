//! Milder or removed exposure. Renaming or splitting an entry is neither.

use super::{Comparison, Version, is_below};
use crate::assessment::ExposureKind;
use crate::diagnostic::Key;
use crate::evaluate::service::{Dose, Entry};
use crate::physics::conditions::Variable;
use crate::units::format::number;
use crate::units::{Celsius, Dimension, Hours, Load};

/// A temperature typed in °F is rounded.
const SLACK_KELVIN: f64 = 0.06;
/// So is every sample of a log, and it is compressed too.
const LOG_SLACK: f64 = 5e-3;

/// An entry's amount, and measures of its harshness, none of which may fall.
struct Burden {
    amount: f64,
    /// In K or % RH.
    levels: Vec<Option<f64>>,
    intensities: Vec<f64>,
}

/// `load` turns a load into a number that both versions can be compared by.
fn burden(entry: &Entry, load: &dyn Fn(Load) -> f64) -> Burden {
    let summary = &entry.summary;
    let amount = summary.hours.or(summary.count).unwrap_or_default();
    let mean = |doses: &[Dose], rate: &dyn Fn(&Dose) -> Option<f64>| {
        doses
            .iter()
            .filter_map(|dose| Some(dose.amount * rate(dose)?))
            .sum::<f64>()
            / amount
    };
    let heat = |dose: &Dose| Some(2f64.powf(dose.conditions.get(Variable::Temperature)? / 10.0));
    let power_mean = |exponent: f64| {
        (entry
            .blocks
            .iter()
            .map(|block| block.count * load(block.peak_at(0.1)).powf(exponent))
            .sum::<f64>()
            / amount)
            .powf(1.0 / exponent)
    };
    let cold = summary
        .min_temperature
        .map(|coldest| -coldest)
        .filter(|_| summary.kind != ExposureKind::Phase);
    let intensities = match summary.kind {
        ExposureKind::Load => vec![power_mean(3.0), power_mean(12.0)],
        ExposureKind::Series => [
            mean(&entry.climates, &heat),
            mean(&entry.climates, &|dose| {
                Some(heat(dose)? * dose.conditions.get(Variable::Humidity)?.powi(3))
            }),
            mean(&entry.swings, &|dose| {
                Some(dose.conditions.get(Variable::Swing)?.powi(2))
            }),
        ]
        .to_vec(),
        _ => Vec::new(),
    };
    Burden {
        amount,
        levels: vec![summary.max_temperature, cold, summary.max_humidity],
        intensities,
    }
}

/// Whether the entries `later` are at least as harsh, for at least as long, as `entry` and those of `earlier` above it.
fn is_outdone(
    entry: &Entry,
    earlier: &[&Entry],
    later: &[&Entry],
    versions: [Version<'_>; 2],
    amount_scale: f64,
) -> bool {
    let [from, to] = versions.map(|version| version.service);
    let dimension = from.load_dimension(Dimension::Stress);
    let value = |load: Load| {
        [to, from]
            .iter()
            .find_map(|service| service.load_in(load, dimension, &entry.key).ok())
            .unwrap_or(load.value)
    };
    // A load that merely follows `max_load` down is that key's weakening, and not another.
    let load_scale = from
        .max_load
        .zip(to.max_load)
        .map_or(1.0, |(before, after)| {
            (value(after) / before.value).min(1.0)
        });
    let bar = burden(entry, &|load| load_scale * value(load));
    let slack = if entry.summary.samples.is_some() {
        LOG_SLACK
    } else {
        super::ROUNDING
    };
    let total = |entries: &[&Entry], scale: f64| -> f64 {
        let burdens = entries
            .iter()
            .filter(|other| other.summary.kind == entry.summary.kind)
            .map(|other| burden(other, &|load| scale * value(load)));
        let reaches = |other: &Burden| {
            let levels = other.levels.iter().zip(&bar.levels).all(|(own, bar)| {
                bar.is_none_or(|bar| own.is_some_and(|own| own >= bar - SLACK_KELVIN))
            });
            levels
                && other
                    .intensities
                    .iter()
                    .zip(&bar.intensities)
                    .all(|(own, bar)| *own >= bar * (1.0 - slack))
        };
        burdens.filter(reaches).map(|other| other.amount).sum()
    };
    bar.amount == 0.0 || !is_below(total(later, 1.0), amount_scale * total(earlier, load_scale))
}

fn entries<'a>(version: Version<'a>, names: &[String]) -> Vec<&'a Entry> {
    names
        .iter()
        .filter_map(|name| version.service.entries.get(name))
        .collect()
}

fn describe(entry: &Entry) -> String {
    let summary = &entry.summary;
    let temperatures = summary
        .min_temperature
        .zip(summary.max_temperature)
        .map(|(low, high)| {
            if low == high {
                Celsius::new(high).to_string()
            } else {
                format!("{} to {}", Celsius::new(low), Celsius::new(high))
            }
        });
    let mean = summary
        .mean_temperature
        .filter(|_| summary.samples.is_some())
        .map(|mean| format!("mean {}", Celsius::new(mean)));
    let parts = [
        summary.hours.map(|hours| Hours::new(hours).to_string()),
        summary
            .count
            .map(|count| format!("{} cycles", number(count))),
        temperatures,
        mean,
        summary
            .mean_humidity
            .map(|humidity| format!("{} % RH", number(humidity))),
        summary
            .stress
            .map(|stress| format!("peak {}", number(stress))),
        summary
            .load_ratio
            .map(|ratio| format!("load ratio {}", number(ratio))),
    ];
    parts.into_iter().flatten().collect::<Vec<_>>().join(", ")
}

impl Comparison<'_> {
    /// Amounts that merely follow the service life down are that key's weakening.
    fn life_scale(&self) -> f64 {
        (self.head.service.life.get() / self.base.service.life.get()).min(1.0)
    }

    pub(super) fn environment(&mut self) {
        let (base, head) = (self.base, self.head);
        let (earlier, later): (Vec<&Entry>, Vec<&Entry>) = (
            base.service.entries.values().collect(),
            head.service.entries.values().collect(),
        );
        let flagged_before = self.found.len();
        for (name, entry) in &base.service.entries {
            let now = head.service.entries.get(name);
            let holds = |earlier: &[&Entry], later: &[&Entry]| {
                is_outdone(entry, earlier, later, [base, head], self.life_scale())
            };
            if !holds(&[entry], now.as_slice()) && !holds(&earlier, &later) {
                self.flag_values(
                    &entry.key,
                    Some(describe(entry)),
                    now.map(describe),
                    if now.is_some() {
                        "a milder exposure"
                    } else {
                        "an exposure is removed"
                    },
                );
            }
        }
        let key = Key::of("environment.temperature_range");
        if self.is_range_narrower(base, head)
            && (self.found.len() == flagged_before || base.written(&key) != head.written(&key))
        {
            let show = |version: Version<'_>| {
                version
                    .service
                    .range
                    .map(|(cold, hot)| format!("{} to {}", Celsius::new(cold), Celsius::new(hot)))
            };
            self.flag_values(&key, show(base), show(head), "a narrower temperature range");
        }
    }

    pub(super) fn is_range_narrower(&self, from: Version<'_>, to: Version<'_>) -> bool {
        from.service.range.is_some_and(|(cold, hot)| {
            to.service
                .range
                .is_none_or(|range| range.0 > cold + SLACK_KELVIN || range.1 < hot - SLACK_KELVIN)
        })
    }

    /// Flags a factor or life check that answers less than it did, unless the environment's own change explains that.
    pub(super) fn answered(&mut self, key: &Key, before: &[String], after: &[String]) {
        let (earlier, later) = (entries(self.base, before), entries(self.head, after));
        let is_lost = |entry: &&Entry| {
            let is_flagged = self
                .found
                .iter()
                .any(|weakening| weakening.key == entry.key.to_string());
            !is_flagged
                && !is_outdone(
                    entry,
                    &earlier,
                    &later,
                    [self.base, self.head],
                    self.life_scale(),
                )
        };
        if earlier.iter().any(is_lost) {
            self.flag_values(
                &key.join("exposure"),
                Some(before.join(", ")),
                Some(after.join(", ")),
                "it answers less exposure than before",
            );
        }
    }

    /// Whether what a declared factor answers has become longer or harsher.
    pub(super) fn has_grown(&self, before: &[String], after: &[String]) -> bool {
        let (earlier, later) = (entries(self.base, before), entries(self.head, after));
        match later.is_empty() {
            true => is_below(self.base.service.life.get(), self.head.service.life.get()),
            false => later
                .iter()
                .any(|entry| !is_outdone(entry, &later, &earlier, [self.head, self.base], 1.0)),
        }
    }
}
