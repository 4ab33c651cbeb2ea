//! The evidence matrix: what each entry demands, and which kinds of evidence answer it.

use serde_json::{Value, json};

use super::specs::*;
use super::{assert_clean_pass, assert_verdict, sayings};
use crate::simulation::Table;
use crate::support::*;

fn named(demands: &[Value]) -> String {
    let name = |each| format!("{}:{}", string(each, "entry"), string(each, "mechanism"));
    demands.iter().map(name).collect::<Vec<_>>().join(" ")
}

/// `check` and `plan` agree on the demands, which are written `entry:mechanism`.
fn the_demands_of(spec: &str, expected: &str) {
    let project = Project::new();
    let result = project.check(&in_format_2(spec));
    let evidence = list(&result, "evidence");
    assert_eq!(named(evidence), expected);
    for row in evidence {
        assert!(at(row, "status") == "gap" && list(row, "answered_by").is_empty());
    }
    assert_eq!(
        raised(&result, "unanswered-mechanism").len(),
        evidence.len()
    );
    let programme = project.run("plan --format json joint.bond.toml").json();
    assert_eq!(named(list(&programme, "specs.0.demands")), expected);
}

fn with_glass_transition(celsius: f64, environment: &str) -> String {
    joint(&format!(
        "[joint]\nglass_transition = '{celsius} °C'\n{environment}"
    ))
}

fn load_of_ratio(ratio: f64) -> String {
    format!("{VIBRATION}load_ratio = {ratio}\n")
}

fn history(stresses: &[f64]) -> String {
    let mut data = Table::new("stress [MPa]");
    stresses.iter().for_each(|stress| data.add(&[*stress]));
    format!("{VIBRATION}data = {data}\n")
}

fn with_dead_load(more: &str) -> String {
    requiring(&joint(more), "sustained_load = '0.5 MPa'")
}

cases! { the_demands_of:
    no_environment(&joint(""), ""),
    a_temperature_range(&joint(&reaching(120.0)), ""),
    a_phase_at_50_celsius(&joint(&phase(50.0)), ""),
    a_phase_above_50_celsius(&joint(&phase(51.0)), "p:heat"),
    a_phase_20_kelvin_below_the_glass_transition(&with_glass_transition(100.0, &phase(80.0)), ""),
    a_phase_nearer_to_it(&with_glass_transition(100.0, &phase(81.0)), "p:heat"),
    a_room_near_a_low_glass_transition(&with_glass_transition(40.0, &phase(25.0)), "p:heat"),
    a_phase_at_90_celsius(&with_glass_transition(180.0, &phase(90.0)), ""),
    a_phase_above_90_celsius(&with_glass_transition(180.0, &phase(91.0)), "p:heat"),
    a_phase_at_60_percent(&joint(&humid_phase(25.0, 60.0)), ""),
    a_phase_above_60_percent(&joint(&humid_phase(25.0, 61.0)), "p:moisture"),
    // From the steam tables, 60 % RH is 44.3 hPa at 40 °C and 46.7 hPa at 41 °C.
    a_phase_below_45_hectopascals(&joint(&humid_phase(40.0, 60.0)), ""),
    a_phase_above_45_hectopascals(&joint(&humid_phase(41.0, 60.0)), "p:moisture"),
    a_hot_and_damp_phase(&joint(&humid_phase(70.0, 30.0)), "p:heat p:moisture"),
    a_small_cycle(&joint(&cycle(20.0, 25.0)), "c:cycling"),
    a_hot_cycle(&joint(&cycle(20.0, 120.0)), "c:cycling"),
    a_mild_series(&joint(&series(&[(10.0, 50.0), (29.0, 50.0), (15.0, 50.0)])), ""),
    a_series_that_swings_by_20_kelvin(
        &joint(&series(&[(10.0, 50.0), (30.0, 50.0), (15.0, 50.0)])),
        "s:cycling",
    ),
    a_series_with_one_hot_day(
        &joint(&series(&[(40.0, 10.0), (51.0, 10.0), (40.0, 10.0)])),
        "s:heat",
    ),
    a_series_heated_by_the_sun(
        &joint(&(series(&[(30.0, 20.0), (40.0, 20.0), (30.0, 20.0)]) + "temperature_rise = '15 K'")),
        "s:heat",
    ),
    a_series_with_one_damp_day(&joint(&series(&[(20.0, 40.0), (20.0, 90.0), (20.0, 40.0)])), ""),
    a_series_that_is_damp_on_average(
        &joint(&series(&[(20.0, 55.0), (20.0, 90.0), (20.0, 55.0)])),
        "s:moisture",
    ),
    a_series_with_everything(
        &joint(&series(&[(20.0, 90.0), (60.0, 70.0), (30.0, 80.0)])),
        "s:heat s:moisture s:cycling",
    ),
    a_load(&joint(VIBRATION), "v:fatigue"),
    a_load_with_a_low_mean(&joint(&load_of_ratio(0.49)), "v:fatigue"),
    a_load_with_a_high_mean(&joint(&load_of_ratio(0.5)), "v:fatigue v:creep"),
    a_history_about_zero(&joint(&history(&[-0.9, 1.0, -0.5, 0.8])), "v:fatigue"),
    a_history_on_a_dead_load(&joint(&history(&[0.7, 1.0, 0.8, 0.9])), "v:fatigue v:creep"),
    a_history_that_is_unloaded_once(
        &joint(&history(&[&[0.0], &[0.9, 1.0].repeat(50)[..]].concat())),
        "v:fatigue v:creep",
    ),
    // The mean is 0.8 and 0.67 of the peak, as in sines with load ratios of 0.6 and 0.33.
    a_history_that_is_loaded_four_fifths_of_the_time(
        &joint(&history(&[0.0, 1.0, 1.0, 1.0, 1.0].repeat(4))),
        "v:fatigue v:creep",
    ),
    a_history_that_is_loaded_two_thirds_of_the_time(
        &joint(&history(&[0.0, 1.0, 1.0].repeat(4))),
        "v:fatigue",
    ),
    a_sustained_load(&with_dead_load(""), "sustained_load:creep"),
    several_entries(
        &joint(&format!("{VIBRATION}{}{}", phase(60.0), cycle(0.0, 40.0))),
        "c:cycling p:heat v:fatigue",
    ),
}

#[track_caller]
fn row<'a>(result: &'a Value, mechanism: &str) -> &'a Value {
    let mut rows = list(result, "evidence").iter();
    rows.find(|row| at(row, "mechanism") == mechanism)
        .unwrap_or_else(|| panic!("no {mechanism}: {:#}", at(result, "diagnostics")))
}

/// A spec whose service demands `mechanism`, with this evidence.
fn demanding(mechanism: &str, evidence: &str) -> Value {
    let serving = |environment: &str| joint(&format!("{STRIP}{environment}{evidence}"));
    evaluate(&in_format_2(&match mechanism {
        "heat" => serving(&humid_phase(55.0, 10.0)),
        "moisture" => serving(&humid_phase(30.0, 80.0)),
        "cycling" => serving(&cycle(-10.0, 40.0)),
        "fatigue" => serving(VIBRATION),
        _ => with_dead_load(&format!("{}{evidence}", phase(40.0))),
    }))
}

fn is_answered(mechanism: &str, role: Role, body: &str) {
    let result = demanding(mechanism, &role("x", body));
    assert_eq!(at(row(&result, mechanism), "answered_by"), &json!(["x"]));
    assert_eq!(at(row(&result, mechanism), "status"), "answered");
    assert_clean_pass(&result);
}

const PECK: &str = "model.humidity = 'peck'\n";

cases! { is_answered:
    heat_by_ageing("heat", factor, &dry_ageing()),
    heat_by_ageing_in_a_basis("heat", basis, &dry_ageing()),
    heat_by_a_loss_free_test("heat", factor, &loss_free_ageing()),
    heat_by_lives_in_time("heat", life_check, &oven_lives(0.2)),
    heat_by_a_reference("heat", life_check, REFERENCE_IN_TIME),
    heat_by_a_declared_factor("heat", factor, &answering(DECLARED_HALF, &["p"])),
    moisture_by_diffusion("moisture", factor, DIFFUSION),
    moisture_by_diffusion_in_a_basis("moisture", basis, DIFFUSION),
    moisture_by_a_humidity_term("moisture", factor, &humid_ageing(&[40.0, 70.0])),
    moisture_by_ageing_as_humid("moisture", factor, &humid_ageing(&[80.0])),
    moisture_by_ageing_as_humid_in_a_basis("moisture", basis, &humid_ageing(&[85.0])),
    moisture_by_lives_as_humid("moisture", life_check, &humid_lives(&[85.0])),
    moisture_by_lives_with_a_humidity_term(
        "moisture",
        life_check,
        &(humid_lives(&[40.0, 70.0]) + PECK),
    ),
    moisture_by_a_reference_as_humid(
        "moisture",
        life_check,
        &edited(REFERENCE_IN_TIME, "°C'", "°C', humidity = '85 %'"),
    ),
    moisture_by_a_declared_factor("moisture", factor, &answering(DECLARED_HALF, &["p"])),
    cycling_by_thermal_cycling("cycling", factor, &cycling()),
    cycling_by_thermal_cycling_in_a_basis("cycling", basis, &cycling()),
    cycling_by_lives_in_thermal_cycles("cycling", life_check, &thermal_cycle_lives()),
    cycling_by_a_reference("cycling", life_check, REFERENCE_IN_THERMAL_CYCLES),
    cycling_by_a_declared_factor("cycling", factor, &answering(DECLARED_HALF, &["c"])),
    fatigue_by_fatigue("fatigue", factor, &fatigue(0.2)),
    fatigue_by_fatigue_in_a_basis("fatigue", basis, &fatigue(0.2)),
    fatigue_by_lives_in_load_cycles("fatigue", life_check, &fatigue(0.2)),
    fatigue_by_a_reference("fatigue", life_check, REFERENCE_IN_LOAD_CYCLES),
    fatigue_by_a_declared_basis("fatigue", basis, &answering(DECLARED_HALF, &["v"])),
    creep_by_creep("creep", factor, &creep(0.2)),
    creep_by_creep_in_a_basis("creep", basis, &creep(0.2)),
    creep_by_ageing_under_load("creep", factor, &(ageing_under(&[3.0, 6.0]) + "model.stress = 'power'")),
    creep_by_lives_with_a_stress_term("creep", life_check, &creep(0.2)),
    creep_by_a_declared_factor(
        "creep",
        factor,
        &answering(DECLARED_HALF, &["p", "sustained_load"]),
    ),
}

fn is_not_answered(mechanism: &str, role: Role, body: &str) {
    let result = demanding(mechanism, &role("x", body));
    assert_eq!(at(row(&result, mechanism), "answered_by"), &json!([]));
    assert_eq!(at(row(&result, mechanism), "status"), "gap");
    assert_eq!(raised(&result, "unanswered-mechanism").len(), 1);
    assert_verdict(&result, "fail");
}

cases! { is_not_answered:
    heat_by_diffusion("heat", factor, DIFFUSION),
    heat_by_diffusion_in_a_basis("heat", basis, DIFFUSION),
    heat_by_creep("heat", factor, &hot_creep()),
    heat_by_a_declared_factor_that_names_nothing("heat", factor, DECLARED_HALF),
    moisture_by_dry_ovens("moisture", factor, &dry_ageing()),
    moisture_by_dry_ovens_in_a_basis("moisture", basis, &dry_ageing()),
    moisture_by_a_dry_loss_free_test("moisture", factor, &loss_free_ageing()),
    moisture_by_drier_ageing("moisture", factor, &humid_ageing(&[75.0])),
    moisture_by_drier_lives("moisture", life_check, &humid_lives(&[75.0])),
    moisture_by_lives_of_which_some_are_drier("moisture", life_check, &humid_lives(&[50.0, 85.0])),
    moisture_by_a_dry_reference("moisture", life_check, REFERENCE_IN_TIME),
    cycling_by_a_declared_basis_that_names_nothing("cycling", basis, DECLARED_HALF),
    fatigue_by_creep("fatigue", factor, &creep(0.2)),
    creep_by_unloaded_ageing("creep", factor, &dry_ageing()),
    creep_by_lives_without_a_stress_term("creep", life_check, &oven_lives(0.2)),
    creep_by_creep_at_a_lower_load("creep", factor, &(creep(0.2) + "load = '0.4 MPa'")),
    creep_by_lives_at_a_lower_load("creep", life_check, &(creep(0.2) + "at.stress = '0.4 MPa'")),
    creep_by_a_declared_factor_for_the_phase("creep", factor, &answering(DECLARED_HALF, &["p"])),
}

/// 85 % RH is 492 hPa at 85 °C and 63 hPa at 40 °C, and the service's 70 % at 50 °C is 86 hPa.
fn tests_are_as_humid_only_at_the_same_vapour_pressure(celsius: f64, answered_by: Value) {
    let reference = edited(
        REFERENCE_IN_TIME,
        "'110 °C'",
        &format!("'{celsius} °C', humidity = '85 %'"),
    );
    let result = evaluate(&joint(
        &(humid_phase(50.0, 70.0) + &life_check("x", &reference)),
    ));
    assert_eq!(at(row(&result, "moisture"), "answered_by"), &answered_by);
}

cases! { tests_are_as_humid_only_at_the_same_vapour_pressure:
    hotter(85.0, json!(["x"])),
    cooler(40.0, json!([])),
}

fn each_demand_of_a_series_needs_its_own_evidence(evidence: &str, statuses: [&str; 2]) {
    let sunlit = series(&[(20.0, 10.0), (55.0, 10.0), (25.0, 10.0)]);
    let waivers = "[waivers]\ncoarse-log = 'An oven.'\nshort-log = 'An oven.'";
    let result = evaluate(&in_format_2(&joint(&(sunlit + evidence + waivers))));
    assert_eq!(
        ["heat", "cycling"].map(|mechanism| string(row(&result, mechanism), "status")),
        statuses
    );
    assert!(raised(&result, "uncovered-exposure").is_empty());
    assert_verdict(
        &result,
        if statuses.contains(&"gap") {
            "fail"
        } else {
            "pass"
        },
    );
}

cases! { each_demand_of_a_series_needs_its_own_evidence:
    cycling_alone(&factor("x", &cycling()), ["gap", "answered"]),
    ageing_alone(&factor("x", &dry_ageing()), ["answered", "gap"]),
    lives_in_time_alone(&life_check("x", &oven_lives(0.2)), ["answered", "gap"]),
    lives_in_cycles_alone(&life_check("x", &thermal_cycle_lives()), ["gap", "answered"]),
    both(&(factor("x", &cycling()) + &basis("y", &dry_ageing())), ["answered"; 2]),
    one_declared_factor(&factor("x", &answering(DECLARED_HALF, &["s"])), ["answered"; 2]),
}

/// At a load ratio of 0.8, the mean of the 1 MPa load is 0.9 MPa.
fn a_high_mean_load(environment: &str, evidence: &str, status: &str) {
    let fatigue = factor("f", &fatigue(0.2));
    let spec = joint(&format!(
        "{environment}{}{fatigue}{evidence}",
        load_of_ratio(0.8)
    ));
    let result = evaluate(&in_format_2(&spec));
    assert_eq!(at(row(&result, "creep"), "status"), status);
    assert_eq!(at(row(&result, "fatigue"), "status"), "answered");
}

cases! { a_high_mean_load:
    is_not_answered_by_fatigue("", "", "gap"),
    is_answered_by_creep("", &factor("x", &creep(0.2)), "answered"),
    is_answered_at_its_mean("", &factor("x", &(creep(0.2) + "load = '0.9 MPa'")), "answered"),
    is_not_answered_below_it("", &factor("x", &(creep(0.2) + "load = '0.85 MPa'")), "gap"),
    is_answered_over_all_phases(DAY_AND_NIGHT, &factor("x", &hot_creep()), "answered"),
    is_not_answered_over_some(DAY_AND_NIGHT, &factor("x", &answering(&hot_creep(), &["day"])), "gap"),
}

#[test]
fn a_load_without_a_ratio_takes_that_of_the_fatigue_tests() {
    let demands = |ratio: f64| {
        let tests = factor("f", &format!("{}load_ratio = {ratio}", fatigue(0.2)));
        named(list(
            &evaluate(&joint(&format!("{VIBRATION}{tests}"))),
            "evidence",
        ))
    };
    assert_eq!(demands(0.4), "v:fatigue");
    assert_eq!(demands(0.5), "v:fatigue v:creep");
}

#[test]
fn a_declared_basis_answers_for_the_factors_that_it_replaces() {
    let hot = edited(&basis("b", DECLARED_HALF), "']", "', 'f']");
    let result = demanding("fatigue", &(factor("f", &fatigue(0.2)) + &hot));
    let mut names: Vec<String> = list(row(&result, "fatigue"), "answered_by")
        .iter()
        .map(|name| name.as_str().unwrap().to_owned())
        .collect();
    names.sort();
    assert_eq!(names, ["b", "f"]);
}

#[test]
fn the_sustained_load_is_an_entry_and_the_default_load_of_creep() {
    let result = demanding("creep", &factor("x", &creep(0.2)));
    assert_eq!(at(&result, "environment.sustained_load.kind"), "sustained");
    assert_near(&result, "environment.sustained_load.stress", 0.5, 0.0);
    // 10 MPa is endured, which is 20 times the sustained load.
    assert_near(&result, "factors.x.value", 20.0 / 25.0, 1e-9);
    assert!(raised(&evaluate(&with_dead_load("")), "uncovered-exposure").is_empty());
}

#[test]
fn ageing_under_the_highest_load_says_how_to_take_the_sustained_one() {
    let says_so = |pin: &str| {
        let tests = format!("{}model.stress = 'power'\n{pin}", ageing_under(&[3.0, 6.0]));
        let sayings = sayings(&demanding("creep", &factor("x", &tests)));
        sayings.iter().any(|each| each.contains("whole `max_load`"))
    };
    assert!(says_so("") && !says_so("at.stress = '0.5 MPa'"));
}

#[test]
fn the_sustained_load_may_not_exceed_the_highest_load() {
    let sustaining = |load: &str| {
        evaluate(&requiring(
            &joint(""),
            &format!("sustained_load = '{load}'"),
        ))
    };
    assert_refused(&sustaining("1.1 MPa"), "environment", "`max_load`");
    assert_verdict(&sustaining("1 MPa"), "pass");
}

fn the_matrix_shows_a_gap_in_the_evidence(waivers: &str, gaps: Value) {
    let result = demanding("fatigue", &(factor("x", &fatigue(0.01)) + waivers));
    let expected = json!([{
        "entry": "v",
        "mechanism": "fatigue",
        "answered_by": ["x"],
        "status": "answered",
        "gaps": gaps,
    }]);
    assert_eq!(at(&result, "evidence"), &expected);
}

cases! { the_matrix_shows_a_gap_in_the_evidence:
    while_it_is_open("", json!(["no-scatter"])),
    not_once_it_is_waived("[waivers]\nno-scatter = 'Known.'", json!([])),
}

fn an_entry_that_nothing_names_needs_both_waivers(codes: &[&str], status: &str, verdict: &str) {
    let waiver = |code: &&str| format!("'{code}:p' = 'Harmless.'\n");
    let waivers: String = codes.iter().map(waiver).collect();
    let result = demanding("heat", &format!("[waivers]\n{waivers}"));
    assert_eq!(at(row(&result, "heat"), "status"), status);
    assert_verdict(&result, verdict);
}

cases! { an_entry_that_nothing_names_needs_both_waivers:
    of_the_exposure_alone(&["uncovered-exposure"], "gap", "fail"),
    of_the_mechanism_alone(&["unanswered-mechanism"], "waived", "fail"),
    of_both(&["uncovered-exposure", "unanswered-mechanism"], "waived", "pass"),
}
