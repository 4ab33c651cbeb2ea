//! Assumed numbers, and the values at which they would turn the verdict.

use serde_json::Value;

use super::specs::*;
use crate::models::exact_strengths;
use crate::simulation::{Z_999, grid};
use crate::support::*;

/// One test at 85 °C and 85 % RH, in which the strength falls to 1/e in 3000 h.
pub fn damp_heat() -> String {
    ageing_of(&exact_strengths(
        "temperature [°C],humidity [%],time [h]",
        &grid(&[&[85.0], &[85.0], &AGES]),
        |at| 25.0 * (-at[2] / 3000.0).exp(),
    ))
}

fn accelerated(role: Role, energy: f64, exponent: f64, load: f64) -> String {
    let tests = format!(
        "{}model = {{ temperature = 'arrhenius', humidity = 'peck' }}
         fixed = {{ activation_energy = '{energy} eV', humidity_exponent = {exponent} }}",
        damp_heat()
    );
    let spec = joint(&(humid_phase(30.0, 60.0) + &role("x", &tests)));
    in_format_2(&loaded_to(&spec, load))
}

#[track_caller]
fn assumption<'a>(result: &'a Value, key: &str) -> &'a Value {
    let assumptions = list(result, "assumptions");
    let found = assumptions.iter().find(|each| at(each, "key") == key);
    found.unwrap_or_else(|| panic!("no {key} in {assumptions:?}: {:#}", result["diagnostics"]))
}

fn keys(result: &Value) -> Vec<&str> {
    let assumptions = list(result, "assumptions").iter();
    assumptions.map(|each| string(each, "key")).collect()
}

const ENERGY: &str = "factors.x.fixed.activation_energy";

/// ln of the acceleration from 30 to 85 °C, for each eV.
const PER_ELECTRONVOLT: f64 = (1.0 / 303.15 - 1.0 / 358.15) / 8.617_333_262e-5;

/// S_y = 25 · D_y · exp(−service/(3000 h · acceleration))/load is 1 at this energy.
fn break_even_energy(load: f64) -> f64 {
    let acceleration = SERVICE / 3000.0 / (25.0 * DISPERSION / load).ln();
    (acceleration / (85.0f64 / 60.0).powi(3)).ln() / PER_ELECTRONVOLT
}

fn the_break_even_energy_has_a_closed_form(energy: f64, verdict: &str, is_near: bool) {
    let result = evaluate(&accelerated(factor, energy, 3.0, 10.0));
    let found = assumption(&result, ENERGY);
    assert_near(found, "value", energy, 1e-12);
    assert_near(found, "break_even", break_even_energy(10.0), 1e-4);
    assert_eq!(at(found, "unit"), "eV");
    assert_eq!(at(found, "is_near"), is_near);
    assert_eq!(at(&result, "verdict"), verdict);
}

// It is 0.587 eV.
cases! { the_break_even_energy_has_a_closed_form:
    from_just_above(0.7, "pass", true),
    from_far_above(1.3, "pass", false),
    from_below(0.5, "fail", true),
}

#[test]
fn the_break_even_scatter_of_a_reference_has_a_closed_form() {
    let result = evaluate(&unloaded(
        &(phase(70.0) + &life_check("x", REFERENCE_IN_TIME)),
    ));
    let sigma = (5.0 * ageing_life(70.0) / SERVICE).ln() / Z_999;
    assert_near(
        assumption(&result, "life.x.fixed.sigma"),
        "break_even",
        sigma,
        1e-4,
    );
}

/// `spec` takes the value, or `None` for the spec as it was first written. At the break-even
/// value, the number at `path` is `minimum`.
fn put_into_the_spec(key: &str, path: &str, minimum: f64, spec: impl Fn(Option<f64>) -> String) {
    let first = evaluate(&spec(None));
    assert!((number(&first, path) / minimum - 1.0).abs() > 0.01);
    let break_even = number(assumption(&first, key), "break_even");
    assert_near(&evaluate(&spec(Some(break_even))), path, minimum, 1e-3);
}

fn with_energy(role: Role, requirement: &str) -> impl Fn(Option<f64>) -> String {
    move |energy| {
        let spec = accelerated(role, energy.unwrap_or(0.7), 3.0, 10.0);
        requiring(&sampled(&spec), requirement)
    }
}

fn stating(key: &str, value: Option<f64>) -> String {
    value.map_or(String::new(), |value| format!("{key} = {value}"))
}

/// With the value in place of the one that `DIFFUSION` has, and in `unit`.
fn wetted(written: &str, unit: &str) -> impl Fn(Option<f64>) -> String {
    move |value| {
        let environment = humid_phase(30.0, 90.0);
        let spec = joint(&format!("{STRIP}{environment}{}", factor("x", DIFFUSION)));
        let spec = loaded_to(&spec, 14.5);
        match value {
            None => spec,
            Some(value) if unit.is_empty() => edited(&spec, written, &format!("= {value}\n")),
            Some(value) => edited(&spec, written, &format!("{value:e} {unit}")),
        }
    }
}

cases! { put_into_the_spec:
    an_energy(ENERGY, "safety_factor", 1.0, with_energy(factor, "")),
    an_energy_in_a_basis(
        "bases.x.fixed.activation_energy",
        "safety_factor",
        1.0,
        with_energy(basis, ""),
    ),
    an_energy_under_a_higher_minimum(
        ENERGY,
        "safety_factor",
        1.2,
        with_energy(factor, "min_safety_factor = 1.2"),
    ),
    an_energy_under_a_confidence(
        ENERGY,
        "safety_factor_lower",
        1.0,
        with_energy(factor, "confidence = 0.95"),
    ),
    a_humidity_exponent("factors.x.fixed.humidity_exponent", "safety_factor", 1.0, |exponent| {
        accelerated(factor, 0.65, exponent.unwrap_or(3.0), 10.0)
    }),
    an_energy_that_moves_the_fit(ENERGY, "safety_factor", 1.0, |energy: Option<f64>| {
        let held = format!("fixed.activation_energy = '{} eV'", energy.unwrap_or(1.0));
        loaded_to(&joint(&(phase(55.0) + &factor("x", &(dry_ageing() + &held)))), 10.0)
    }),
    an_assumed_swing_exponent("factors.x.fixed.swing_exponent", "safety_factor", 1.0, |exponent| {
        let tests = cycling() + &stating("fixed.swing_exponent", exponent);
        loaded_to(&joint(&(cycle(0.0, 40.0) + &factor("x", &tests))), 16.0)
    }),
    an_assumed_load_ratio("factors.x.load_ratio", "safety_factor", 1.0, |ratio| {
        let tests = factor("x", &(fatigue(0.2) + &stating("load_ratio", ratio)));
        loaded_to(&joint(&format!("{VIBRATION}load_ratio = -1\n{tests}")), 3.0)
    }),
    a_diffusivity("factors.x.diffusivity", "safety_factor", 1.0, wetted("0.001 mm2/h", "m2/s")),
    an_energy_of_diffusion("factors.x.activation_energy", "safety_factor", 1.0, wetted("0.5 eV", "eV")),
    a_wet_retention("factors.x.wet_retention", "safety_factor", 1.0, wetted("= 0.5\n", "")),
    an_energy_in_a_life_check(
        "life.x.fixed.activation_energy",
        "life.x.margin",
        1.0,
        |energy: Option<f64>| {
            let held = format!("fixed.activation_energy = '{} eV'", energy.unwrap_or(1.0));
            unloaded(&(phase(55.0) + &life_check("x", &(oven_lives(0.2) + &held))))
        },
    ),
    an_energy_in_a_reference(
        "life.x.fixed.activation_energy",
        "life.x.margin",
        1.0,
        |energy: Option<f64>| {
            let reference = edited(REFERENCE_IN_TIME, "1 eV", &format!("{} eV", energy.unwrap_or(1.0)));
            unloaded(&(phase(55.0) + &life_check("x", &reference)))
        },
    ),
}

fn no_value_turns_the_verdict(spec: &str, key: &str) {
    let result = evaluate(spec);
    let found = assumption(&result, key);
    assert!(at(found, "break_even").is_null() && at(found, "is_near") == false);
}

cases! { no_value_turns_the_verdict:
    // The unaged joint bears 19.2 MPa.
    of_a_joint_that_is_too_weak_when_new(&accelerated(factor, 0.7, 3.0, 20.0), ENERGY),
    // Even 0.1 eV leaves 25 MPa · D_y · exp(−11.4) = 2.1e-4 MPa.
    within_the_plausible_range(&accelerated(factor, 0.7, 3.0, 1e-4), ENERGY),
    of_a_plan(
        &unloaded(&format!(
            "{}[plan.x]
             at.temperature = '85 °C'
             model.temperature = 'arrhenius'
             fixed.activation_energy = '0.7 eV'",
            phase(30.0)
        )),
        "plan.x.fixed.activation_energy",
    ),
}

#[test]
fn an_open_gap_does_not_hide_the_break_even() {
    let result = evaluate(&(accelerated(factor, 0.7, 3.0, 10.0) + &cycle(0.0, 20.0)));
    assert_eq!(at(&result, "verdict"), "fail");
    let found = assumption(&result, ENERGY);
    assert_near(found, "break_even", break_even_energy(10.0), 1e-4);
}

#[test]
fn the_assumptions_are_sorted_by_key() {
    let spec = format!(
        "{}{}{}{}",
        accelerated(factor, 0.7, 3.0, 1.0),
        cycle(0.0, 20.0),
        life_check("a", REFERENCE_IN_TIME),
        basis("z", &cycling())
    );
    assert_eq!(
        keys(&evaluate(&spec)),
        [
            "bases.z.fixed.swing_exponent",
            ENERGY,
            "factors.x.fixed.humidity_exponent",
            "life.a.fixed.activation_energy",
            "life.a.fixed.sigma",
        ]
    );
}

#[test]
fn what_was_fitted_or_bears_on_nothing_is_no_assumption() {
    let tests = factor("f", &fatigue(0.2)) + &factor("h", &dry_ageing());
    let result = evaluate(&joint(&format!("{VIBRATION}{}{tests}", phase(40.0))));
    assert_eq!(at(&result, "verdict"), "pass");
    assert_eq!(keys(&result), [""; 0]);
}

fn the_terminal_shows_the_break_even(energy: f64, is_near: bool) {
    let project = Project::new();
    project.write("a.bond.toml", accelerated(factor, energy, 3.0, 10.0));
    let shown = project.run("check").stdout;
    let break_even = format!("{:.3} eV", break_even_energy(10.0));
    let mut lines = shown.lines();
    let line = lines.find(|line| line.contains(ENERGY) && line.contains(&break_even));
    assert_eq!(
        line.map(|line| line.contains("near")),
        Some(is_near),
        "{shown}"
    );
}

cases! { the_terminal_shows_the_break_even:
    and_marks_a_near_one(0.7, true),
    and_does_not_mark_a_far_one(1.3, false),
}
