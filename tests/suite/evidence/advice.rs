//! Notes and hints say what was assumed and what to do, and blame only what is at fault.

use serde_json::Value;

use super::assumptions::damp_heat;
use super::sayings;
use super::specs::*;
use crate::models::{exact_lives, exact_strengths};
use crate::simulation::grid;
use crate::support::*;

fn says(result: &Value, text: &str) -> bool {
    sayings(result).iter().any(|saying| saying.contains(text))
}

/// A median of 3000 h at 85 °C and 85 % RH.
fn damp_heat_lives() -> String {
    let conditions = grid(&[&[85.0; 2], &[85.0]]);
    let header = "temperature [°C],humidity [%],time [h]";
    let data = exact_lives(header, &conditions, 0.2, |_| 3000.0);
    format!("data = {data}\ndistribution = 'lognormal'\n")
}

fn one_damp_heat_test_earns_no_acceleration(role: Role, tests: &str, needed: &str) {
    let with = |model: &str| {
        let tests = role("x", &format!("{tests}{model}"));
        evaluate(&joint(&(humid_phase(30.0, 60.0) + &tests)))
    };
    let note = |result: &Value| {
        let mut notes = raised(result, "assumption").into_iter();
        notes
            .find(|note| string(note, "message").contains("no acceleration"))
            .cloned()
    };
    let bare = with("");
    assert_eq!(at(&bare, "verdict"), "fail");
    let found = note(&bare).unwrap_or_else(|| panic!("{:#}", bare["diagnostics"]));
    assert!(string(&found, "message").contains(needed), "{found:#}");
    let help = string(&found, "help");
    assert!(help.contains("fixed") && help.contains("test"), "{help}");

    let modelled = with("model.temperature = 'arrhenius'\nfixed.activation_energy = '0.9 eV'");
    assert_eq!(at(&modelled, "verdict"), "pass");
    assert_eq!(note(&modelled), None);
}

cases! { one_damp_heat_test_earns_no_acceleration:
    // 175320 h / 3000 h / ln(25 · D_y) = 19.8.
    in_a_factor(factor, &damp_heat(), "19.8"),
    in_a_basis(basis, &damp_heat(), "19.8"),
    // 175320 h / (3000 h · exp(−0.2 · z)) = 108.4.
    in_a_life_check(life_check, &damp_heat_lives(), "109"),
}

/// Each spec lacks the parameter, and is told so.
fn a_hint_offers_no_constant(more: &str, parameter: &str) {
    let result = evaluate(&joint(&format!("{STRIP}{}{more}", humid_phase(30.0, 60.0))));
    assert!(says(&result, parameter), "{:#}", result["diagnostics"]);
    for saying in sayings(&result) {
        for value in saying.split(&format!("{parameter} = ")).skip(1) {
            let value = value.trim_start_matches(['"', '\'']);
            assert!(value.starts_with('…'), "{saying}");
        }
    }
}

fn planning(model: &str) -> String {
    format!(
        "[plan.x]\nat = {{ temperature = '85 °C', humidity = '85 %', stress = '5 MPa' }}\nmodel.{model}"
    )
}

cases! { a_hint_offers_no_constant:
    for_one_test_without_a_model(&factor("x", &damp_heat()), "activation_energy"),
    for_one_temperature(
        &factor("x", &(damp_heat() + "model.temperature = 'arrhenius'")),
        "activation_energy",
    ),
    for_one_humidity(
        &life_check("x", &(humid_lives(&[85.0]) + "model.humidity = 'peck'")),
        "humidity_exponent",
    ),
    for_a_reference(
        &life_check("x", &edited(REFERENCE_IN_TIME, "activation_energy = '1 eV', ", "")),
        "activation_energy",
    ),
    for_the_scatter_of_a_reference(
        &life_check("x", &edited(REFERENCE_IN_TIME, ", sigma = 0.2", "")),
        "sigma",
    ),
    for_a_plan_by_arrhenius(&planning("temperature = 'arrhenius'"), "activation_energy"),
    for_a_plan_by_peck(&planning("humidity = 'peck'"), "humidity_exponent"),
    for_a_plan_by_a_power_law(&planning("stress = 'power'"), "stress_exponent"),
    for_diffusion_without_an_energy(
        &factor("x", &edited(DIFFUSION, "activation_energy = '0.5 eV'", "")),
        "activation_energy",
    ),
    for_diffusion_without_a_retention(
        &factor("x", &edited(DIFFUSION, "wet_retention = 0.5", "")),
        "wet_retention",
    ),
}

fn heat_that_is_counted_twice(role: Role, tests: &str, t_0: &str, is_noted: bool) {
    let spec = joint(&(phase(40.0) + &role("x", tests)));
    let result = evaluate(&edited(&spec, "value = 1.0", &format!("value = {t_0}")));
    assert_eq!(at(&result, "verdict"), "pass");
    assert_eq!(says(&result, "replaces"), is_noted);
}

cases! { heat_that_is_counted_twice:
    by_hot_creep_times_the_temperature_factor(factor, &hot_creep(), "0.5", true),
    not_by_a_basis(basis, &hot_creep(), "0.5", false),
    not_where_heat_costs_no_strength(factor, &hot_creep(), "1.0", false),
    not_by_ageing(factor, &dry_ageing(), "0.5", false),
}

#[test]
fn the_choice_of_model_is_blamed_only_where_the_candidates_differ() {
    // Through two levels, the power law endures 7 MPa and the straight line 6.09 MPa.
    let lives = exact_lives(
        "stress [MPa],cycles",
        &grid(&[&[10.0, 12.0].repeat(2)]),
        0.2,
        |at| fatigue_life(at[0]),
    );
    let open = format!("method = 'fatigue'\ndistribution = 'lognormal'\ndata = {lives}");
    let agreeing = edited(&dry_ageing(), "distribution = 'normal'", "");
    let tests = factor("open", &open) + &factor("agreeing", &agreeing);
    let spec = joint(&format!("{VIBRATION}{}{tests}", phase(40.0)));
    let load = 6.5 * DISPERSION * (-SERVICE / ageing_life(40.0)).exp();
    let result = evaluate(&loaded_to(&spec, load));
    let blamed = raised(&result, "model-choice-matters");
    assert_eq!(blamed.len(), 1, "{blamed:#?}");
    assert!(string(blamed[0], "message").contains("`open`"));
}

#[test]
fn a_blunt_test_that_lost_a_third_says_so() {
    let data = exact_strengths(
        "temperature [°C],time [h]",
        &grid(&[&[150.0], &[0.0, 1500.0, 3000.0]]),
        |at| 3.0 - at[1] / 3000.0,
    );
    let tests = factor("x", &format!("method = 'ageing'\ndata = {data}"));
    let result = evaluate(&joint(&(phase(40.0) + &tests)));
    assert_refused(&result, "not-identifiable", "about 66.67 %");
    assert!(!says(&result, "no loss"));
}
