//! The tests of lives under load: fatigue, hot fatigue and creep.

use serde_json::json;

use super::ageing::test_humidity;
use super::group::{Client, Group, addition, demands, factor, free_name, needs_fatigue};
use super::test::{Addition, Kind, Run, Test};
use crate::diagnostic::Key;
use crate::evaluate::needs::Needs;
use crate::evaluate::programme::cycles_to_test;
use crate::physics::conditions::{Conditions, Variable};
use crate::policy::{self, DEFAULT_LOAD_RATIO, ROOM};
use crate::service::{Entry, Mechanism};
use crate::spec::raw::Method;
use crate::spec::valid::EntryKind;
use crate::units::{Dimension, HOURS_PER_DAY, Load, format};

/// A test of lives, before its loads are set.
struct Ladder {
    kind: Kind,
    climate: Conditions,
    /// The loads, as shares of the static strength.
    shares: [f64; 5],
    /// The hours or cycles after which a specimen has run out.
    limit: f64,
}

impl Ladder {
    fn test(self, group: &Group<'_>, expected: Option<Load>, additions: Vec<Addition>) -> Test {
        let (mut strength, mut is_known) = static_strength(group, expected);
        let above_room = self
            .climate
            .get(Variable::Temperature)
            .map_or(0.0, |celsius| celsius - ROOM.get());
        if above_room > policy::MUCH_HOTTER_KELVIN {
            let measured = group
                .members
                .iter()
                .filter_map(|needs| needs.temperature_factor)
                .reduce(f64::min);
            is_known &= measured.is_some();
            strength.value *=
                measured.unwrap_or((-above_room / policy::TYPICAL_HALVING_KELVIN).exp2());
        }
        let run = |share: f64| Run {
            conditions: self.climate.with(
                Variable::Stress,
                format::significant(share * strength.value, 3)
                    .parse::<f64>()
                    .ok(),
            ),
            pulls: vec![(self.limit, policy::LIVES_A_LEVEL)],
        };
        Test {
            load_basis: Some((strength, is_known)),
            ..group.test(self.kind, self.shares.map(run).to_vec(), additions)
        }
    }
}

/// At room temperature, in the dimension of the sheets; and whether the spec gives it.
fn static_strength(group: &Group<'_>, expected: Option<Load>) -> (Load, bool) {
    let Needs {
        strength, service, ..
    } = group.members[0];
    let dimension = group.dimension();
    let in_sheets = |load: Load| service.joint.load_in(load, dimension, &Key::default()).ok();
    let known = strength.and_then(|value| {
        in_sheets(Load {
            value,
            dimension: service.joint.strength_dimension(),
        })
    });
    let loads = group.members.iter().filter_map(|needs| {
        needs
            .service
            .joint
            .load_in(
                needs.service.requirements.max_load?,
                dimension,
                &Key::default(),
            )
            .ok()
    });
    let highest_load = loads.fold(0.0, f64::max);
    let typical = if dimension == Dimension::Stress {
        policy::TYPICAL_STRENGTH_MPA.max(2.0 * highest_load)
    } else {
        policy::TYPICAL_RESERVE * highest_load
    };
    (
        Load {
            value: known.or(expected.and_then(in_sheets)).unwrap_or(typical),
            dimension,
        },
        known.is_some(),
    )
}

/// Rounded up, and no cooler than a room.
fn hottest(clients: &[Client<'_>]) -> f64 {
    let each = clients
        .iter()
        .filter_map(|client| client.needs.service.temperatures);
    (each
        .map(|range| range.high.get())
        .fold(ROOM.get(), f64::max)
        - 1e-9)
        .ceil()
}

fn fatigue_ladder(kind: Kind, celsius: f64, clients: &[Client<'_>]) -> Ladder {
    let cycles = |client: &Client<'_>| {
        client
            .entries
            .iter()
            .filter_map(|entry| entry.summary.count)
            .sum::<f64>()
    };
    let service = clients
        .iter()
        .map(cycles)
        .fold(policy::FEWEST_LOAD_CYCLES, f64::max);
    Ladder {
        kind,
        climate: Conditions::climate(celsius, None),
        shares: policy::FATIGUE_LOADS,
        limit: cycles_to_test(service, policy::USUAL_LOAD_CYCLES),
    }
}

pub fn fatigue(group: &Group<'_>, expected: Option<Load>) -> Option<Test> {
    let clients = group.clients(needs_fatigue)?;
    let addition = |client: &Client<'_>| {
        factor(
            client.needs,
            Kind::Fatigue,
            &json!({ "method": "fatigue", "load_ratio": DEFAULT_LOAD_RATIO, "exposure": client.exposure() }),
        )
    };
    Some(fatigue_ladder(Kind::Fatigue, ROOM.get(), &clients).test(
        group,
        expected,
        clients.iter().map(addition).collect(),
    ))
}

/// A basis, since it holds what heat and fatigue do together (Haraga, section 5.5).
pub fn hot_fatigue(group: &Group<'_>, expected: Option<Load>) -> Option<Test> {
    let clients = group
        .clients(|needs, entry| needs.lacks_hot_fatigue && entry.summary.kind == EntryKind::Load)?;
    let basis = |&Client { needs, ref entries }: &Client<'_>| {
        let fitted = needs
            .spec
            .factors
            .iter()
            .filter(|(_, factor)| factor.method == Method::Fatigue)
            .map(|(name, _)| name.clone());
        let ordered = entries
            .iter()
            .any(|entry| needs_fatigue(needs, entry))
            .then(|| free_name(needs, Kind::Fatigue));
        let replaces: Vec<String> = std::iter::once("temperature".to_owned())
            .chain(fitted)
            .chain(ordered)
            .collect();
        let table =
            json!({ "method": "fatigue", "load_ratio": DEFAULT_LOAD_RATIO, "replaces": replaces });
        addition(
            needs,
            Key::of("bases").join(free_name(needs, Kind::HotFatigue)),
            &table,
        )
    };
    Some(
        fatigue_ladder(Kind::HotFatigue, hottest(&clients), &clients).test(
            group,
            expected,
            clients.iter().map(basis).collect(),
        ),
    )
}

/// In the hottest and dampest air of the service, so that no acceleration needs to be known.
pub fn creep(group: &Group<'_>, expected: Option<Load>) -> Option<Test> {
    let clients = group.clients(|needs, entry| demands(needs, entry, Mechanism::Creep))?;
    let all_entries = || {
        clients
            .iter()
            .flat_map(|client| client.needs.service.entries.values())
    };
    let life = clients
        .iter()
        .map(|client| client.needs.service.requirements.life.get())
        .fold(0.0, f64::max);
    let hours = (life / policy::FARTHEST_BEYOND_TEST).max(policy::USUAL_AGEING.get().min(life));
    let ladder = Ladder {
        kind: Kind::Creep,
        climate: Conditions::climate(
            hottest(&clients),
            all_entries()
                .any(Entry::is_damp)
                .then(|| test_humidity(all_entries())),
        ),
        shares: policy::CREEP_LOADS,
        limit: (hours / HOURS_PER_DAY).ceil() * HOURS_PER_DAY,
    };
    let addition = |client: &Client<'_>| {
        let mut table = json!({ "method": "creep" });
        let steady = client
            .entries
            .iter()
            .filter_map(|entry| entry.steady_load(DEFAULT_LOAD_RATIO));
        let highest = steady.max_by(|a, b| a.value.total_cmp(&b.value));
        // Left out, it follows `sustained_load`.
        if let Some(load) = highest.filter(|_| {
            client
                .entries
                .iter()
                .any(|entry| entry.summary.kind == EntryKind::Load)
        }) {
            table["load"] =
                format!("{} {}", format::exact(load.value), load.dimension.symbol()).into();
        }
        factor(client.needs, Kind::Creep, &table)
    };
    Some(ladder.test(group, expected, clients.iter().map(addition).collect()))
}
