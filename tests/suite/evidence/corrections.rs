//! Numbers that the first release had wrong, against closed forms, in both formats.

use serde_json::Value;

use super::specs::*;
use super::{assert_clean_pass, assert_verdict};
use crate::models::exact_strengths;
use crate::simulation::{YEAR, Z_999, grid, slab};
use crate::support::*;

fn in_both_formats(spec: &str) -> [Value; 2] {
    [evaluate(spec), evaluate(&in_format_2(spec))]
}

#[track_caller]
fn assert_in_both_formats(spec: &str, path: &str, expected: f64) {
    for result in in_both_formats(spec) {
        assert_near(&result, path, expected, 1e-6);
    }
}

/// The controls have 25 MPa, and every exposed specimen starts from the share `kept` of that.
fn after_a_step(kept: f64, amount: f64, life: f64) -> f64 {
    let start = if amount > 0.0 { 25.0 * kept } else { 25.0 };
    start * (-amount / life).exp()
}

fn ageing_with_an_early_loss(role: Role, path: &str, kept: f64) {
    let data = exact_strengths(
        "temperature [°C],time [h]",
        &grid(&[&OVENS, &[0.0, 100.0, 1000.0, 2000.0].repeat(2)]),
        |at| after_a_step(kept, at[1], ageing_life(at[0])),
    );
    let spec = joint(&(phase(55.0) + &role("x", &ageing_of(&data))));
    assert_in_both_formats(&spec, path, kept * (-SERVICE / ageing_life(55.0)).exp());
    assert_eq!(
        raised(&evaluate(&spec), "lack-of-fit").len(),
        usize::from(kept < 1.0)
    );
}

cases! { ageing_with_an_early_loss:
    in_a_factor(factor, "factors.x.value", 0.7),
    in_a_basis(basis, "bases.x.factor.value", 0.7),
    of_nothing(factor, "factors.x.value", 1.0),
}

fn cycling_with_an_early_loss(kept: f64) {
    let cycles = [0.0, 10.0, 30.0, 300.0, 1000.0].repeat(3);
    let data = exact_strengths("cycles", &grid(&[&cycles]), |at| {
        after_a_step(kept, at[0], 3000.0)
    });
    let tests = format!(
        "method = 'thermal-cycling'
         test = {{ low = '-20 °C', high = '60 °C' }}
         data = {data}
         {FIRST_ORDER}"
    );
    let spec = joint(&(cycle(-20.0, 60.0) + &factor("x", &tests)));
    assert_in_both_formats(&spec, "factors.x.value", kept * (-0.3f64).exp());
}

cases! { cycling_with_an_early_loss:
    of_30_percent(0.7),
    of_nothing(1.0),
}

/// A saturated joint keeps what the saturated coupons kept, of the controls' strength.
fn coupons_with_an_early_loss(kept: f64, middle_ages: [f64; 3]) {
    let ages = [&[0.0, 1.0, 3.0, 10.0, 1e4, 3e4][..], &middle_ages]
        .concat()
        .repeat(3);
    let data = exact_strengths(
        "temperature [°C],humidity [%],time [h]",
        &grid(&[&[40.0], &[100.0], &ages]),
        |at| after_a_step(kept, at[2], f64::INFINITY) * (1.0 - 0.4 * slab(0.002 * at[2] / 25.0)),
    );
    let result = evaluate(&joint(&format!(
        "[joint]
         shape = {{ kind = 'strip', width = '5 mm' }}
         {}[factors.x]
         method = 'diffusion'
         coupon = {{ kind = 'strip', width = '5 mm' }}
         distribution = 'normal'
         fixed.activation_energy = '0.5 eV'
         data = {data}",
        humid_phase(40.0, 100.0)
    )));
    assert_near(&result, "factors.x.value", kept * 0.6, 0.01);
}

cases! { coupons_with_an_early_loss:
    of_30_percent(0.7, [30.0, 100.0, 6e4]),
    that_could_pass_for_fast_uptake(0.7, [300.0, 1000.0, 3000.0]),
    of_nothing(1.0, [300.0, 1000.0, 3000.0]),
}

#[test]
fn a_loss_that_only_the_harsher_tests_show_at_first_is_no_step() {
    // The path is wrong, so the curve starts too low, but the coolest oven has lost nothing yet.
    let data = exact_strengths(
        "temperature [°C],time [h]",
        &grid(&[&[20.0, 100.0, 110.0], &AGES.repeat(3)]),
        |at| 25.0 * (-(at[1] / ageing_life(at[0])).sqrt()).exp(),
    );
    let spec = joint(&(phase(0.0) + &factor("x", &ageing_of(&data))));
    let result = evaluate(&edited(&spec, "20 years", "1 h"));
    assert!(number(&result, "factors.x.fit.parameters.initial.value") < 24.7);
    assert_eq!(raised(&result, "lack-of-fit").len(), 1);
    assert_near(&result, "factors.x.value", 1.0, 1e-4);
}

fn under_load(role: Role, stresses: &[f64], model: &str) -> String {
    joint(&(phase(40.0) + &role("x", &(ageing_under(stresses) + model))))
}

#[test]
fn a_stress_that_varies_in_ageing_joins_the_candidates() {
    // At a tested stress, every term that passes through both levels gives the same life.
    let spec = edited(&under_load(factor, &[3.0, 6.0], ""), "20 years", "3000 h");
    for result in in_both_formats(&loaded_to(&spec, 6.0)) {
        assert_near(&result, "factors.x.value", (-0.75f64).exp(), 1e-6);
        assert!(at(&result, "factors.x.fit.model.stress").is_string());
        assert_clean_pass(&result);
    }
}

#[test]
fn unloaded_specimens_take_no_damage_under_a_power_law() {
    let spec = under_load(factor, &[0.0, 3.0, 6.0], "model.stress = 'power'");
    assert_in_both_formats(
        &spec,
        "factors.x.value",
        (-SERVICE / loaded_life(1.0)).exp(),
    );
    assert_in_both_formats(&spec, "factors.x.fit.parameters.stress_exponent.value", 3.0);
}

fn the_highest_load_under_ageing_is_solved_for(role: Role) {
    // The root of 25 · D_y · exp(−175320/4000 · (S/6)³) = S, by bisection in Python.
    let highest = 2.20179220;
    let spec = under_load(role, &[3.0, 6.0], "model.stress = 'power'");
    assert_in_both_formats(&spec, "margin.max_load", highest);
    assert_in_both_formats(&spec, "margin.area_ratio", 1.0 / highest);
}

cases! { the_highest_load_under_ageing_is_solved_for:
    in_a_factor(factor),
    in_a_basis(basis),
}

/// Fatigue and creep leave 7 and 10 of 25 MPa at their medians, and both have m = 10.
fn the_tails_are_credited_with_the_dispersion_once(role: Role, name: &str, sigmas: [f64; 2]) {
    let tests = factor("f", &fatigue(sigmas[0])) + &role("c", &creep(sigmas[1]));
    let spec = joint(&format!("{VIBRATION}{tests}"));
    let tail = |sigma: f64| (-Z_999 * sigma / 10.0).exp();
    let expected = 7.0 * 10.0 / 25.0 * DISPERSION.min(tail(sigmas[0]) * tail(sigmas[1]));
    for result in in_both_formats(&spec) {
        assert_near(&result, "safety_factor", expected, 1e-6);
        let own = 7.0 / 25.0 * (tail(sigmas[0]) / DISPERSION).min(1.0);
        assert_near(&result, "factors.f.value", own, 1e-6);
        let links = list(&result, &format!("bases.{name}.links"));
        let product: f64 = links.iter().map(|link| number(link, "value")).product();
        assert_near(&result, "safety_factor", 25.0 * product, 1e-12);
    }
}

cases! { the_tails_are_credited_with_the_dispersion_once:
    where_both_govern(factor, "static", [1.5, 1.5]),
    where_both_govern_in_a_basis(basis, "c", [1.5, 1.5]),
    where_one_governs(factor, "static", [1.5, 0.2]),
    where_only_their_product_governs(factor, "static", [0.5, 0.5]),
    where_the_medians_govern(factor, "static", [0.2, 0.2]),
}

#[test]
fn only_two_factors_from_lives_have_a_combination() {
    let last_link = |tests: &str| {
        let result = evaluate(&joint(&format!("{VIBRATION}{tests}")));
        list(&result, "bases.static.links").last().unwrap().clone()
    };
    let one = factor("f", &fatigue(1.5));
    assert_eq!(at(&last_link(&one), "name"), "f");
    let link = last_link(&(one + &factor("c", &creep(1.5))));
    assert_eq!([at(&link, "name"), at(&link, "kind")], ["combination"; 2]);
    assert_near(&link, "value", DISPERSION, 1e-6);
}

fn a_higher_peak_load_earns_nothing_at_stated_stresses(max_load: f64) {
    let spec = joint(&format!(
        "{VIBRATION}stress = '0.5 MPa'\n{}{}",
        factor("f", &fatigue(0.2)),
        factor("c", &(creep(0.2) + "load = '0.5 MPa'"))
    ));
    let at_half_a_megapascal = 7.0 * 10.0 / 25.0 * DISPERSION / 0.5;
    let expected = at_half_a_megapascal.min(25.0 * DISPERSION / max_load);
    assert_in_both_formats(&loaded_to(&spec, max_load), "safety_factor", expected);
}

cases! { a_higher_peak_load_earns_nothing_at_stated_stresses:
    at_the_stated_stress(0.5),
    at_twice_that(1.0),
    where_one_factor_has_reached_one(1.5),
    where_the_peak_itself_governs(10.0),
}

/// A quarter of the life is at 90 % RH, and the rest at 10 %.
fn wet_and_dry(role: Role, wet_name: &str, [wet, dry]: [&str; 2]) -> String {
    joint(&format!(
        "{STRIP}[environment.phases]
         {wet_name} = {{ temperature = '40 °C', humidity = '90 %', {wet} }}
         dry = {{ temperature = '40 °C', humidity = '10 %', {dry} }}
         {}",
        role("x", DIFFUSION)
    ))
}

fn retention_after(years: f64, concentration: f64) -> f64 {
    1.0 - 0.5 * concentration * slab(0.001 * years * YEAR / 2500.0)
}

fn diffusion_takes_the_end_of_the_wet_years(role: Role, path: &str, wet_name: &str, dry: &str) {
    let spec = wet_and_dry(role, wet_name, ["duration = '5 years'", dry]);
    assert_in_both_formats(&spec, path, retention_after(5.0, 0.9));
}

cases! { diffusion_takes_the_end_of_the_wet_years:
    named_first(factor, "factors.x.value", "damp", "duration = '15 years'"),
    named_last(factor, "factors.x.value", "wet", "duration = '15 years'"),
    before_a_share(factor, "factors.x.value", "wet", "share = '75 %'"),
    in_a_basis(basis, "bases.x.factor.value", "wet", "duration = '15 years'"),
}

#[test]
fn diffusion_averages_phases_that_alternate() {
    let spec = wet_and_dry(factor, "wet", ["share = '25 %'", "share = '75 %'"]);
    assert_in_both_formats(&spec, "factors.x.value", retention_after(20.0, 0.3));
}

fn tests_as_humid_as_the_service_cover_it(role: Role, tests: fn(&[f64]) -> String) {
    let tested_at = |humidity| joint(&(humid_phase(25.0, 70.0) + &role("x", &tests(&[humidity]))));
    in_both_formats(&tested_at(85.0))
        .iter()
        .for_each(assert_clean_pass);
    for drier in in_both_formats(&tested_at(65.0)) {
        assert_eq!(raised(&drier, "uncovered-exposure").len(), 1);
        assert_verdict(&drier, "fail");
    }
}

cases! { tests_as_humid_as_the_service_cover_it:
    in_a_factor(factor, humid_ageing),
    in_a_basis(basis, humid_ageing),
    in_a_life_check(life_check, humid_lives),
}
