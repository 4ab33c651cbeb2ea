//! What `plan` prints.

use super::layout::{Row, bold, columns};
use super::{diagnostics, tables};
use crate::evaluate::programme::{CyclingTest, Demand, FatigueTest, HeatTest, Oven, Programme};
use crate::message::{Argument, Message, Rounding, Separator, list, message, up};
use crate::policy::{HARMLESS_HUMIDITY, HARMLESS_VAPOUR_PRESSURE, ROOM};
use crate::report::phrases;
use crate::report::words::words;
use crate::service::Mechanism;
use crate::text::one_line;
use crate::units::{Celsius, HOURS_PER_DAY, Hours};

/// What a sum of floating-point numbers may exceed a whole number by.
const DUST: f64 = 1e-9;

pub fn programmes(programmes: &[Programme]) -> String {
    let texts: Vec<String> = programmes.iter().map(programme).collect();
    let is_sound = programmes.iter().any(|each| each.service_life.is_some());
    let hint = is_sound.then(|| words(message!("programme-order-hint")) + "\n");
    texts.into_iter().chain(hint).collect::<Vec<_>>().join("\n")
}

fn programme(programme: &Programme) -> String {
    let diagnostics = programme.diagnostics.iter().map(diagnostics::diagnostic);
    let mut blocks: Vec<String> = diagnostics.collect();
    if let Some(life) = programme.service_life {
        blocks.push(heading(programme, Hours::new(life)));
        for (title, rows) in sections(programme) {
            if !rows.is_empty() {
                blocks.push(format!("{}\n{}", bold(&words(title)), columns(&rows)));
            }
        }
    }
    blocks.join("\n")
}

fn heading(programme: &Programme, life: Hours) -> String {
    let name = programme.title.as_ref().unwrap_or(&programme.path);
    let name = one_line(&phrases::with_scenario(name, programme.scenario.as_deref()));
    let title = bold(&words(message!("programme-title", name)));
    words(message!("programme-heading", title, life)) + "\n"
}

fn sections(programme: &Programme) -> [(Message, Vec<Row>); 9] {
    let unit = programme.unit.as_deref().unwrap_or_default();
    let fatigue_tests = programme.fatigue.iter();
    let fatigue_tests = fatigue_tests.map(|(name, test)| fatigue(name, test, unit));
    let cycling_tests = programme.cycling.iter();
    let cycling_tests = cycling_tests.map(|(name, test)| cycling(name, test));
    let heat_tests = programme.heat.iter();
    let heat_tests = heat_tests.flat_map(|test| heat(test, programme.glass_transition));
    [
        (message!("programme-demands"), demands(&programme.demands)),
        (message!("programme-strength"), vec![strength(programme)]),
        (
            message!("programme-temperature"),
            vec![temperature(programme)],
        ),
        (message!("programme-fatigue"), fatigue_tests.collect()),
        (message!("programme-creep"), creep(programme, unit)),
        (message!("programme-cycling"), cycling_tests.collect()),
        (message!("programme-heat"), heat_tests.collect()),
        (message!("programme-humidity"), humidity(programme)),
        (message!("programme-plans"), tables::plans(&programme.plan)),
    ]
}

fn line(sentence: Message) -> Row {
    vec![words(sentence)]
}

fn temperatures(values: &[f64]) -> Argument {
    list(values.iter().copied().map(Celsius::new), Separator::Comma)
}

fn up_to_whole(value: f64) -> Argument {
    Argument::Number((value - DUST).ceil(), Rounding::Decimals(0))
}

fn demands(demands: &[Demand]) -> Vec<Row> {
    let row = |of_entry: &[Demand]| {
        let mechanisms = of_entry
            .iter()
            .map(|demand| phrases::mechanism(demand.mechanism));
        vec![
            of_entry[0].entry.clone(),
            words(list(mechanisms, Separator::Comma)),
        ]
    };
    demands
        .chunk_by(|a, b| a.entry == b.entry)
        .map(row)
        .collect()
}

fn creep(programme: &Programme, unit: &str) -> Vec<Row> {
    let hottest = programme
        .temperature_range
        .map_or(ROOM, |(_, hottest)| Celsius::new(hottest));
    let row = |demand: &Demand| {
        Some(vec![
            demand.entry.clone(),
            words(message!(
                "programme-creep-test",
                stress = demand.stress?,
                unit,
                hottest
            )),
        ])
    };
    programme.demands.iter().filter_map(row).collect()
}

fn strength(programme: &Programme) -> Row {
    line(message!(
        "programme-strength-specimens",
        recommended = programme.recommended_specimens,
        least = programme.least_specimens
    ))
}

fn temperature(programme: &Programme) -> Row {
    let temperatures = temperatures(&programme.temperatures);
    line(match programme.temperature_range {
        Some((coldest, hottest)) if coldest < hottest => message!(
            "programme-temperature-range",
            coldest = Celsius::new(coldest),
            hottest = Celsius::new(hottest),
            temperatures
        ),
        Some(_) => message!("programme-temperature-constant", temperatures),
        None => message!("programme-temperature-unknown"),
    })
}

fn fatigue(name: &str, test: &FatigueTest, unit: &str) -> Row {
    let cycles = test.service_cycles;
    let service = match test.stress {
        Some(stress) => message!("programme-fatigue-service-stress", cycles, stress, unit),
        None => message!("programme-fatigue-service", cycles),
    };
    let test = message!(
        "programme-fatigue-test",
        cycles = up(test.test_cycles),
        temperatures = temperatures(&test.temperatures)
    );
    vec![name.to_owned(), words(service), words(test)]
}

fn cycling(name: &str, test: &CyclingTest) -> Row {
    let service = message!(
        "programme-cycling-service",
        cycles = up_to_whole(test.service_cycles),
        low = Celsius::new(test.low),
        high = Celsius::new(test.high)
    );
    let test = message!("programme-cycling-test", cycles = up(test.test_cycles));
    vec![name.to_owned(), words(service), words(test)]
}

fn heat(test: &HeatTest, glass_transition: Option<f64>) -> Vec<Row> {
    let days = up_to_whole(test.service_hours / HOURS_PER_DAY);

    let need = match test.threshold.map(Celsius::new) {
        Some(threshold) if test.ovens.is_empty() => {
            message!("programme-heat-not-needed", threshold)
        }
        Some(threshold) => message!("programme-heat-hot-days", days, threshold),
        None => message!("programme-heat-all-days", days),
    };
    let mut rows = vec![line(need)];
    for each in &test.ovens {
        rows.push(vec![format!("  {}", words(oven(each, glass_transition)))]);
    }
    if !test.ovens.is_empty() {
        rows.push(line(message!("programme-heat-activation-energy")));
    }
    rows
}

fn oven(oven: &Oven, glass_transition: Option<f64>) -> Message {
    message!(
        "programme-heat-oven",
        days = up(oven.hours / HOURS_PER_DAY),
        hours = up(oven.hours),
        temperature = Celsius::new(oven.temperature),
        above_glass = glass_transition.is_some_and(|glass| oven.temperature > glass)
    )
}

fn humidity(programme: &Programme) -> Vec<Row> {
    let is_demanded = programme
        .demands
        .iter()
        .any(|demand| demand.mechanism == Mechanism::Moisture);
    let need = match programme.humidity {
        Some(highest) if highest > HARMLESS_HUMIDITY => {
            message!("programme-humidity-high", highest = up(highest))
        }
        Some(highest) if is_demanded => message!(
            "programme-humidity-hot",
            highest = up(highest),
            harmless = HARMLESS_VAPOUR_PRESSURE
        ),
        Some(highest) => message!("programme-humidity-low", highest = up(highest)),
        None => message!("programme-humidity-unknown", harmless = HARMLESS_HUMIDITY),
    };
    vec![
        line(need),
        line(message!("programme-humidity-vary-apart")),
        line(message!("programme-humidity-confounded")),
    ]
}
