//! Checks that nothing in the environment goes unanswered.

use crate::diagnostic::{Code, Finding, Findings, Key, problem};
use crate::message::{message, quoted, up};
use crate::policy;
use crate::service::{Entry, Service};
use crate::spec::raw::Method;
use crate::spec::valid::EntryKind;
use crate::text::keyword;
use crate::units::Celsius;

/// What a factor, a basis or a life check accounts for.
#[derive(Clone, Debug)]
pub struct Coverage {
    pub key: Key,
    /// The entries that it answers.
    pub exposure: Vec<String>,
    /// The highest % RH that it accounts for.
    pub humidity: f64,
    /// The temperature that a fatigue factor holds for.
    pub fatigue_temperature: Option<Celsius>,
    pub replaces_temperature: bool,
}

impl Coverage {
    pub const ANY_HUMIDITY: f64 = 100.0;

    pub fn new(key: &Key, exposure: &[String], humidity: f64) -> Self {
        Self {
            key: key.clone(),
            exposure: exposure.to_vec(),
            humidity,
            fatigue_temperature: None,
            replaces_temperature: false,
        }
    }

    pub fn answers(&self, entry: &Entry) -> bool {
        self.exposure.iter().any(|name| name == entry.name())
    }
}

pub fn run(service: &Service, all: &[&Coverage], findings: &mut Findings) {
    for entry in service.entries.values() {
        findings.record(
            Code::UncoveredExposure,
            &entry.key,
            uncovered_exposure(entry, all),
        );
    }
}

fn uncovered_exposure(entry: &Entry, all: &[&Coverage]) -> Finding {
    let name = entry.name();
    let quoted_name = format!("{name:?}");
    let answering: Vec<&&Coverage> = all
        .iter()
        .filter(|coverage| coverage.answers(entry))
        .collect();
    if answering.is_empty() {
        let kind = entry.summary.kind;
        let method = match kind {
            EntryKind::Cycle => Method::ThermalCycling,
            EntryKind::Load => Method::Fatigue,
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
    if let Some(humidity) = entry.summary.max_humidity
        && humidity > policy::HARMLESS_HUMIDITY
        && answering
            .iter()
            .all(|coverage| coverage.humidity < humidity)
    {
        return Finding::Warned(problem!(
            "uncovered-humidity",
            name,
            humidity = up(humidity),
            quoted_name
        ));
    }
    let names = quoted(answering.iter().map(|coverage| coverage.key.last()));
    Finding::Passed(message!("answered-by", names))
}

/// Heat adds creep to fatigue, beyond what T_0 covers (Haraga, section 5.5).
pub fn run_hot_fatigue(service: &Service, links: &[&Coverage], findings: &mut Findings) {
    let first_load = service.of_kind(&[EntryKind::Load]).next();
    let Some((load, temperatures)) = first_load.zip(service.temperatures) else {
        return;
    };
    let factors = links.iter().filter(|link| link.key.first() == "factors");
    let coolest = factors
        .filter_map(|link| Some((link.fatigue_temperature?, &link.key)))
        .min_by(|a, b| a.0.get().total_cmp(&b.0.get()));
    let declaring = links.iter().find(|link| link.answers(load));
    let (tested, key) =
        coolest.unwrap_or((policy::ROOM, declaring.map_or(&load.key, |link| &link.key)));
    let hottest = temperatures.high;
    let finding = if links.iter().any(|link| link.replaces_temperature) {
        Finding::Passed(message!("basis-replaces-temperature"))
    } else if hottest.get() > tested.get() + policy::MUCH_HOTTER_KELVIN + 1e-9 {
        Finding::Warned(problem!("hot-fatigue", tested, hottest))
    } else {
        Finding::Passed(message!("fatigue-hot-enough"))
    };
    findings.record(Code::HotFatigue, key, finding);
}
