//! The tests of the initial strength and of T_0.

use serde_json::json;

use super::group::{Group, addition};
use super::test::{Kind, Run, Test};
use crate::diagnostic::Key;
use crate::evaluate::programme::test_temperatures;
use crate::physics::conditions::Conditions;
use crate::policy;
use crate::units::Interval;

pub fn initial(group: &Group<'_>) -> Option<Test> {
    let lacking = group
        .members
        .iter()
        .filter(|needs| needs.spec.strength.is_none());
    let additions: Vec<_> = lacking
        .map(|needs| addition(needs, Key::of("strength"), &json!({})))
        .collect();
    let runs = vec![Run::unexposed(
        Conditions::default(),
        policy::RECOMMENDED_SPECIMENS,
    )];
    (!additions.is_empty()).then(|| group.test(Kind::Initial, runs, additions))
}

/// Each end of a service range is tested itself, so that T_0 is never read off a line.
pub fn against_temperature(group: &Group<'_>) -> Option<Test> {
    let lacking = || {
        group
            .members
            .iter()
            .filter(|needs| needs.spec.temperature.is_none())
    };
    let ends = lacking()
        .filter_map(|needs| needs.service.temperatures)
        .flat_map(|range| [range.low, range.high]);
    let mut temperatures: Vec<f64> = ends
        .map(|end| (end.get() * 10.0).round() / 10.0 + 0.0)
        .collect();
    for between in test_temperatures(Interval::of(temperatures.iter().copied())?) {
        if temperatures
            .iter()
            .all(|known| (known - between).abs() > policy::SAME_ROOM_KELVIN)
        {
            temperatures.push(between);
        }
    }
    temperatures.sort_by(f64::total_cmp);
    temperatures.dedup();
    let run =
        |celsius: f64| Run::unexposed(Conditions::climate(celsius, None), policy::SPECIMENS_A_PULL);
    let additions = lacking().map(|needs| addition(needs, Key::of("temperature"), &json!({})));
    Some(group.test(
        Kind::Temperature,
        temperatures.into_iter().map(run).collect(),
        additions.collect(),
    ))
}
