//! A result must not be stretched, unnoticed, to a service that its evidence does not reach.

use serde_json::Value;

use crate::models::{exact_lives, exact_strengths};
use crate::simulation::{Table, arrhenius, grid};
use crate::support::*;

const MILD: &str = "temperature = '40 °C'";

fn aged(phase: &str, data: &Table, more: &str) -> Value {
    evaluate(&joint(&format!(
        "[environment.phases.p]\n{phase}\n[factors.h]\nmethod = 'ageing'\ndata = {data}\n{more}"
    )))
}

fn oven(temperatures: &[f64], hours: &[f64], strength: impl Fn(&[f64]) -> f64) -> Table {
    exact_strengths(
        "temperature [°C],time [h]",
        &grid(&[temperatures, hours]),
        strength,
    )
}

fn unharmed() -> Table {
    oven(&[150.0], &[0.0, 1000.0, 2000.0, 3000.0], |_| 25.0)
}

#[track_caller]
fn assert_warns(result: &Value, code: &str, text: &str) {
    let says = |warning: &&Value| string(warning, "message").contains(text);
    assert!(
        raised(result, code).iter().any(says),
        "no {code} says `{text}`: {:#}",
        at(result, "diagnostics")
    );
}

#[test]
fn no_loss_does_not_reach_up_to_a_test_that_shows_one() {
    let hotter = "temperature = '160 °C'\nduration = '1000 h'";
    let falling = |at: &[f64]| {
        if at[0] > 155.0 {
            25.0 - at[1] / 200.0
        } else {
            25.0
        }
    };
    let data = oven(&[150.0, 160.0], &[0.0, 1000.0, 2000.0, 3000.0], falling);
    assert_refused(&aged(hotter, &data, ""), "not-identifiable", "shows a loss");
    // ln(3000/1000) · k_B / (1/423.15 − 1/433.15) = 1.7352 eV.
    assert_warns(
        &aged(hotter, &unharmed(), ""),
        "no-degradation",
        "at most 1.73 eV",
    );
}

#[test]
fn a_loss_before_the_first_measurement_is_not_overlooked() {
    let hours = [500.0, 1000.0, 2000.0, 3000.0];
    assert_near(
        &aged(MILD, &oven(&[150.0], &hours, |_| 25.0), ""),
        "factors.h.value",
        1.0,
        0.0,
    );
    assert_refused(
        &aged(MILD, &oven(&[150.0], &hours, |_| 15.0), ""),
        "not-identifiable",
        "controls",
    );
    let falling = |start: f64| {
        oven(&[130.0, 150.0], &hours, |at| {
            start * (-at[1] / (4000.0 * arrhenius(0.9, at[0], 150.0))).exp()
        })
    };
    assert_warns(
        &aged(MILD, &falling(15.0), ""),
        "lack-of-fit",
        "below the unaged 25",
    );
    assert!(raised(&aged(MILD, &falling(24.0), ""), "lack-of-fit").is_empty());
}

#[test]
fn no_loss_is_checked_like_a_fit() {
    let pinned = aged(
        "temperature = '200 °C'",
        &unharmed(),
        "at.temperature = '20 °C'",
    );
    assert_warns(&pinned, "untested-condition", "pinned");
    assert_warns(
        &aged(&format!("{MILD}\nshare = '10 %'"), &unharmed(), ""),
        "unaccounted-time",
        "10 %",
    );
    let dry = exact_strengths(
        "temperature [°C],humidity [%],time [h]",
        &grid(&[&[150.0], &[5.0], &[0.0, 1500.0, 3000.0]]),
        |_| 25.0,
    );
    let peck =
        "model = { temperature = 'ten-degree', humidity = 'peck' }\nfixed.humidity_exponent = 2";
    // 175320 h · (50/5)² / 2¹¹ = 356.7 days.
    assert_refused(
        &aged(&format!("{MILD}\nhumidity = '50 %'"), &dry, peck),
        "test-too-short",
        "357 days",
    );
}

#[test]
fn ageing_notices_an_unread_stress_and_ignored_hot_service() {
    let retention = |at: &[f64]| 25.0 * (-at[1] / (4000.0 * arrhenius(0.9, at[0], 150.0))).exp();
    let stressed = |stresses: &[f64]| {
        let conditions = grid(&[&[130.0, 150.0], &[0.0, 1000.0, 3000.0], stresses]);
        aged(
            MILD,
            &exact_strengths(
                "temperature [°C],time [h],stress [MPa]",
                &conditions,
                retention,
            ),
            "model.temperature = 'arrhenius'",
        )
    };
    assert_warns(&stressed(&[0.1, 2.0]), "ignored-variable", "stress varies");
    assert!(raised(&stressed(&[2.0]), "ignored-variable").is_empty());
    let data = oven(&[130.0, 150.0], &[0.0, 1000.0, 3000.0], retention);
    assert_warns(
        &aged("temperature = '130 °C'", &data, "ignore_below = '131 °C'"),
        "untested-condition",
        "ignores",
    );
    assert!(
        raised(
            &aged(MILD, &data, "ignore_below = '90 °C'"),
            "untested-condition"
        )
        .is_empty()
    );
}

#[test]
fn declared_diffusion_is_checked_like_a_fit() {
    let damp = joint(
        "[joint]
         shape = { kind = 'strip', width = '20 mm' }
         [environment.phases.p]
         temperature = '30 °C'
         humidity = '95 %'
         share = '100 %'
         [factors.m]
         method = 'diffusion'
         wet_retention = 0.5
         diffusivity = '1e-12 m2/s'
         reference_temperature = '60 °C'
         activation_energy = '50 kJ/mol'\n",
    );
    assert_eq!(at(&evaluate(&damp), "diagnostics"), &serde_json::json!([]));
    assert_warns(
        &evaluate(&edited(&damp, "50 kJ/mol", "50 eV")),
        "implausible-parameter",
        "50 eV",
    );
    assert_warns(
        &evaluate(&edited(&damp, "100 %", "1 %")),
        "unaccounted-time",
        "1 %",
    );
    assert_warns(
        &evaluate(&format!("{damp}at.humidity = '10 %'")),
        "untested-condition",
        "95 % RH",
    );
}

#[test]
fn lives_from_one_level_are_not_stretched_to_a_harsher_one() {
    let data = exact_lives(
        "temperature [°C],humidity [%],time [h]",
        &grid(&[&[23.0; 2], &[5.0]]),
        0.1,
        |_| 1e7,
    );
    let serving = |environment: &str| {
        evaluate(&unloaded(&format!(
            "[environment]\n{environment}\n[life.l]\ndata = {data}"
        )))
    };
    assert!(
        raised(
            &serving("phases.p.temperature = '25 °C'"),
            "untested-condition"
        )
        .is_empty()
    );
    assert_warns(
        &serving("phases.p.temperature = '28 °C'"),
        "untested-condition",
        "28 °C",
    );
    assert_refused(
        &serving("phases.p.temperature = '29 °C'"),
        "not-identifiable",
        "29 °C",
    );
    assert_warns(
        &serving("phases.p = { temperature = '23 °C', humidity = '60 %' }"),
        "untested-condition",
        "60 % RH",
    );
    assert_warns(
        &serving("temperature_range = ['0 °C', '80 °C']"),
        "untested-condition",
        "80 °C",
    );
    assert_refused(
        &serving("temperature_range = ['70 °C', '80 °C']"),
        "not-identifiable",
        "80 °C",
    );
}

/// Fully reversed tests, with a median of 1e5 cycles at 1 MPa, under the same load in service.
fn shaken(more: &str) -> Value {
    let data = exact_lives("stress [MPa],cycles", &grid(&[&[1.0, 2.0]]), 0.1, |at| {
        1e5 * at[0].powi(-5)
    });
    evaluate(&joint(&format!(
        "[environment.loads.v]
         count = 1e4
         load_ratio = -1
         [life.l]
         model.stress = 'power'
         distribution = 'lognormal'
         data = {}
         {more}",
        edited(
            &data.to_string(),
            "rows =",
            "columns.stress.measure = 'amplitude', rows ="
        )
    )))
}

#[test]
fn a_life_check_needs_the_load_ratio_of_its_amplitudes() {
    assert_refused(&shaken(""), "environment", "load_ratio = -1");
    let stated = shaken("load_ratio = -1");
    assert_near(&stated, "life.l.median", 1e5, 1e-6);
    assert_eq!(at(&stated, "margin.life_checks_left_out.0"), "l");
    assert_warns(
        &shaken("load_ratio = -1\nat.stress = '0.5 MPa'"),
        "untested-condition",
        "pinned",
    );
}

fn creep_data_are_never_scaled_up(measure: &str) {
    let data = exact_lives(
        "stress [MPa],time [h]",
        &grid(&[&[10.0, 15.0]]),
        0.1,
        |at| 1e14 * at[0].powi(-10),
    );
    let data = edited(
        &data.to_string(),
        "rows =",
        &format!("columns.stress.measure = '{measure}', rows ="),
    );
    let result = evaluate(&joint(&format!(
        "[factors.c]\nmethod = 'creep'\ndata = {data}"
    )));
    assert_refused(&result, "schema", "no amplitude or range");
}

cases! { creep_data_are_never_scaled_up:
    as_amplitudes("amplitude"),
    as_ranges("range"),
}

#[test]
fn a_fixed_stress_exponent_cannot_make_stress_helpful() {
    let spec = "[life.l]
        reference = { life = '10 h', stress = '2 MPa' }
        model.stress = 'power'
        at.stress = '100 MPa'
        fixed = { stress_exponent = -5, sigma = 0.2 }";
    assert_refused(&evaluate(&unloaded(spec)), "not-identifiable", "minus sign");
}

#[test]
fn strength_is_not_interpolated_upwards_from_a_test_at_the_glass_transition() {
    let data = exact_strengths("temperature [°C]", &grid(&[&[20.0, 60.0, 100.0]]), |at| {
        if at[0] < 99.0 { 25.0 } else { 5.0 }
    });
    let more = "[joint]\nglass_transition = '60 °C'\n[environment]\ntemperature_range = ['20 °C', '70 °C']";
    let result = evaluate(&edited(
        &joint(more),
        "value = 1.0",
        &format!("data = {data}"),
    ));
    assert_near(&result, "temperature.value", 0.2, 1e-9);
}
