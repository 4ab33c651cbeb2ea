//! Sheets as labs keep them: each shape gives the value of its tidy twin, and nothing is ignored in silence.

mod areas;
mod books;
mod conditions;
mod curves;
mod daily_logs;
mod hints;
mod inspect;
mod lives;
mod log_forms;
mod properties;
mod ranges;
mod review;
mod stacks;
mod summaries;
mod weighings;
mod wide;

use std::fmt::Display;

use serde_json::Value;

use crate::evidence::specs::{FIRST_ORDER, OVENS, SERVICE, ageing_life, phase};
use crate::support::*;

/// With a comma between them.
fn cells<T: Display>(values: impl IntoIterator<Item = T>) -> String {
    let cells: Vec<String> = values.into_iter().map(|each| each.to_string()).collect();
    cells.join(",")
}

/// `head`, and a line for each of the `items`.
fn lines<T>(head: &str, items: impl IntoIterator<Item = T>, line: impl Fn(T) -> String) -> String {
    let body: String = items.into_iter().map(|each| line(each) + "\n").collect();
    format!("{head}\n{body}")
}

/// The result of `spec` beside the one file `t.csv`, whose content decides its format.
fn beside(bytes: impl AsRef<[u8]>, spec: &str) -> Value {
    Project::new().write("t.csv", bytes).check(spec)
}

/// The `data` of `t.csv`, with more keys.
fn data(keys: &str) -> String {
    format!("{{ file = 't.csv', {keys} }}")
}

fn initial_spec(data: &str) -> String {
    format!("{REQUIREMENTS}[temperature]\nvalue = 1\n[strength]\ndata = {data}\n")
}

fn initial(bytes: impl AsRef<[u8]>, keys: &str) -> Value {
    beside(bytes, &initial_spec(&data(keys)))
}

/// The strengths of most tables here.
const SIX: [f64; 6] = [24.5, 25.0, 27.0, 23.5, 26.0, 25.5];

fn mean(values: &[f64]) -> f64 {
    values.iter().sum::<f64>() / values.len() as f64
}

fn deviation(values: &[f64]) -> f64 {
    let squares = values.iter().map(|value| (value - mean(values)).powi(2));
    (squares.sum::<f64>() / (values.len() - 1) as f64).sqrt()
}

#[track_caller]
fn assert_sample(result: &Value, values: &[f64]) {
    assert_near(result, "strength.specimens", values.len() as f64, 0.0);
    assert_near(result, "strength.mean", mean(values), 1e-9);
    assert_near(
        result,
        "strength.cv",
        deviation(values) / mean(values),
        1e-9,
    );
}

/// Asserts that one of the errors says `text`, in its message or its hint, and returns that hint.
#[track_caller]
fn assert_error<'a>(result: &'a Value, text: &str) -> &'a str {
    let says = |error: &&Value| {
        ["message", "help"]
            .iter()
            .any(|part| string(error, part).contains(text))
    };
    let Some(error) = errors(result).into_iter().find(says) else {
        panic!("no error says `{text}`: {:#}", at(result, "diagnostics"));
    };
    string(error, "help")
}

#[track_caller]
fn assert_silent(result: &Value, codes: &[&str]) {
    assert!(
        errors(result).is_empty() && codes.iter().all(|code| raised(result, code).is_empty()),
        "{:#}",
        at(result, "diagnostics")
    );
}

/// The strength of specimen 0, 1 or 2. They have the mean of the law, and an SD of 0.5 MPa.
fn aged(celsius: f64, hours: f64, specimen: usize) -> f64 {
    25.0 * (-hours / ageing_life(celsius)).exp() + [-0.5, 0.5, 0.0][specimen]
}

/// Each oven with each of its three specimens.
fn oven_specimens() -> impl Iterator<Item = (f64, usize)> {
    OVENS
        .into_iter()
        .flat_map(|celsius| (0..3).map(move |specimen| (celsius, specimen)))
}

fn ageing_spec(data: &str) -> String {
    joint(&format!(
        "{}[factors.x]\nmethod = 'ageing'\n{FIRST_ORDER}data = {data}\n",
        phase(55.0)
    ))
}

fn ageing(bytes: impl AsRef<[u8]>, keys: &str) -> Value {
    beside(bytes, &ageing_spec(&data(keys)))
}

/// The fit is the law behind `aged`.
#[track_caller]
fn assert_law(result: &Value, specimens: u32) {
    assert_near(result, "factors.x.fit.specimens", specimens.into(), 0.0);
    assert_near(
        result,
        "factors.x.fit.parameters.activation_energy.value",
        1.0,
        1e-5,
    );
    assert_near(
        result,
        "factors.x.value",
        (-SERVICE / ageing_life(55.0)).exp(),
        1e-5,
    );
    assert_silent(result, &["rows-skipped", "mixed-groups"]);
}

/// Gives the acceleration of a test at 85 °C, and the cycles of 100 K that equal the log's.
const PLANS: &str = "[plan.oven]
    at.temperature = '85 °C'
    model.temperature = 'arrhenius'
    fixed.activation_energy = '0.8 eV'
    [plan.shock]
    at.swing = '100 K'
    model.swing = 'coffin-manson'
    fixed.swing_exponent = 2\n";

fn climate_spec(data: &str) -> String {
    unloaded(&format!("{PLANS}[environment.series.s]\ndata = {data}\n"))
}

fn climate(bytes: impl AsRef<[u8]>, keys: &str) -> Value {
    beside(bytes, &climate_spec(&data(keys)))
}

/// From 1 January 2025.
pub fn days(count: usize) -> impl Iterator<Item = jiff::civil::Date> {
    jiff::civil::date(2025, 1, 1)
        .series(jiff::Span::new().days(1))
        .take(count)
}

/// In hPa, by Magnus's formula, which is good to 0.3 % up to 50 °C.
fn saturation_pressure(celsius: f64) -> f64 {
    6.1094 * (17.625 * celsius / (celsius + 243.04)).exp()
}
