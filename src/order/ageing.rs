//! The tests of strength after exposure: dry heat, damp heat and thermal cycles.

use serde_json::json;

use super::group::{Client, Group, factor, needs_cycling, needs_damp_heat, needs_dry_heat};
use super::test::{Kind, Run, Test};
use crate::evaluate::programme::cycles_to_test;
use crate::physics::acceleration::Model;
use crate::physics::conditions::{Conditions, Variable};
use crate::physics::vapour;
use crate::policy::{self, OVEN_SPACING, ROOM};
use crate::service::{Block, Entry, MinerSum};
use crate::units::{Celsius, HOURS_PER_DAY, Interval};

/// Ovens and chambers are set in steps of this many K, or % RH.
const ROUND: f64 = 5.0;
/// The pulls come after these shares of a run.
const PULLS: [f64; 4] = [0.125, 0.25, 0.5, 1.0];
/// Runs last a multiple of this many days or cycles, so that each pull comes after a whole number.
const LENGTH_STEP: f64 = 8.0;
/// A log's bins may shift once the spec has its factors, which moves the equivalent time by less than this.
const RESERVE: f64 = 1.01;

fn rounded_up(value: f64, step: f64) -> f64 {
    (value / step - 1e-9).ceil() * step + 0.0
}

fn entries<'a>(clients: &'a [Client<'a>]) -> impl Iterator<Item = &'a Entry> {
    clients
        .iter()
        .flat_map(|client| client.entries.iter().copied())
}

/// Rounded up, and no cooler than a room.
fn hottest(clients: &[Client<'_>]) -> f64 {
    rounded_up(
        entries(clients)
            .filter_map(|entry| entry.summary.max_temperature)
            .fold(ROOM.get(), f64::max),
        ROUND,
    )
}

/// The hours at `celsius` that the no-loss rule asks of the harshest scenario.
fn needed(clients: &[Client<'_>], celsius: f64) -> f64 {
    let of_client = |client: &Client<'_>| {
        let blocks = client
            .entries
            .iter()
            .flat_map(|entry| &entry.climates)
            .copied();
        MinerSum::new(Model::default(), blocks.collect()).by_ten_degree_rule(celsius)
    };
    RESERVE * clients.iter().map(of_client).fold(0.0, f64::max)
}

/// The last pull is doubled, since with the controls it decides how sharp the test is.
fn run(conditions: Conditions, length: f64) -> Run {
    let specimens = |share: f64| policy::SPECIMENS_A_PULL * if share == 1.0 { 2 } else { 1 };
    Run {
        conditions,
        pulls: PULLS
            .map(|share| (share * length, specimens(share)))
            .to_vec(),
    }
}

fn in_oven(celsius: f64, humidity: Option<f64>, hours: f64) -> Run {
    let days = rounded_up(
        hours.max(policy::SHORTEST_AGEING.get()) / HOURS_PER_DAY,
        LENGTH_STEP,
    );
    run(Conditions::climate(celsius, humidity), days * HOURS_PER_DAY)
}

fn ageing(
    group: &Group<'_>,
    kind: Kind,
    clients: &[Client<'_>],
    controls: Conditions,
    ovens: [Run; 3],
) -> Test {
    let runs = std::iter::once(Run::unexposed(controls, policy::CONTROLS)).chain(ovens);
    let addition = |client: &Client<'_>| {
        factor(
            client.needs,
            kind,
            &json!({ "method": "ageing", "exposure": client.exposure() }),
        )
    };
    group.test(kind, runs.collect(), clients.iter().map(addition).collect())
}

/// If only the hottest oven shows a loss, the middle one must outlast the service; so that one sets the length.
pub fn dry_heat(group: &Group<'_>) -> Option<Test> {
    let clients = group.clients(needs_dry_heat)?;
    let [least, most] = policy::MIDDLE_OVEN_ABOVE_SERVICE.map(|kelvin| hottest(&clients) + kelvin);
    let mut candidates = std::iter::successors(Some(least), |celsius| Some(celsius + ROUND))
        .take_while(|celsius| *celsius < most);
    let middle = candidates
        .find(|celsius| needed(&clients, *celsius) <= policy::USUAL_AGEING.get())
        .unwrap_or(most);
    let hours = needed(&clients, middle);
    let ovens = [
        in_oven(middle - OVEN_SPACING, None, hours),
        in_oven(middle, None, hours),
        in_oven(middle + OVEN_SPACING, None, hours / 2.0),
    ];
    Some(ageing(
        group,
        Kind::Heat,
        &clients,
        Conditions::climate(ROOM.get(), None),
        ovens,
    ))
}

/// Itou's matrix: two chambers share a temperature, and the drier of them shares its vapour pressure with a cooler one.
pub fn damp_heat(group: &Group<'_>) -> Option<Test> {
    let clients = group.clients(needs_damp_heat)?;
    let humidity = test_humidity(entries(&clients));
    let [usual, highest] = policy::DAMP_HEAT_CELSIUS;
    let is_usual_enough = needed(&clients, usual - OVEN_SPACING) <= policy::USUAL_AGEING.get();
    let hot = (if is_usual_enough { usual } else { highest }).max(hottest(&clients) + OVEN_SPACING);
    let cool = hot - OVEN_SPACING;
    let drier =
        (100.0 * vapour::pressure(cool, humidity) / vapour::saturation_pressure(hot)).round();
    let ovens = [
        in_oven(cool, Some(humidity), needed(&clients, cool)),
        in_oven(hot, Some(drier), needed(&clients, hot)),
        in_oven(hot, Some(humidity), needed(&clients, hot)),
    ];
    Some(ageing(
        group,
        Kind::DampHeat,
        &clients,
        Conditions::climate(ROOM.get(), Some(policy::ROOM_HUMIDITY)),
        ovens,
    ))
}

/// In % RH: the usual one, or that of the dampest entry.
pub fn test_humidity<'a>(entries: impl Iterator<Item = &'a Entry>) -> f64 {
    rounded_up(
        entries
            .filter_map(|entry| entry.summary.max_humidity)
            .fold(policy::DAMP_HEAT_HUMIDITY, f64::max),
        1.0,
    )
}

/// One cycle that spans all those of the service.
pub fn cycling(group: &Group<'_>) -> Option<Test> {
    let clients = group.clients(needs_cycling)?;
    let ends = entries(&clients)
        .filter_map(Entry::temperatures)
        .flat_map(|range| [range.low, range.high]);
    let met = Interval::of(ends.map(Celsius::get))?;
    let range = Interval {
        low: 0.0 - rounded_up(-met.low, 1.0),
        high: rounded_up(met.high, 1.0),
    };
    let equivalent = |block: &Block| {
        Some(
            block.amount
                * (block.conditions.get(Variable::Swing)? / range.width())
                    .powf(policy::ASSUMED_SWING_EXPONENT),
        )
    };
    let of_client = |client: &Client<'_>| {
        client
            .entries
            .iter()
            .flat_map(|entry| &entry.swings)
            .filter_map(equivalent)
            .sum::<f64>()
    };
    let cycles = cycles_to_test(
        clients.iter().map(of_client).fold(1.0, f64::max),
        policy::USUAL_THERMAL_CYCLES,
    );
    let runs = vec![
        Run::unexposed(Conditions::default(), policy::CONTROLS),
        run(Conditions::default(), rounded_up(cycles, LENGTH_STEP)),
    ];
    let test = json!({ "low": format!("{} °C", range.low), "high": format!("{} °C", range.high) });
    let addition = |client: &Client<'_>| {
        factor(
            client.needs,
            Kind::Cycling,
            &json!({ "method": "thermal-cycling", "test": test, "exposure": client.exposure() }),
        )
    };
    Some(Test {
        cycle: Some(range.map(Celsius::new)),
        ..group.test(Kind::Cycling, runs, clients.iter().map(addition).collect())
    })
}
