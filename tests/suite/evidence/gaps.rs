//! Each gap fails format 2 unless it is waived, warns in format 1, and leaves a sound twin alone.

use std::collections::BTreeSet;

use super::specs::*;
use super::{assert_clean_pass, assert_verdict, open_gaps};
use crate::models::{exact_lives, exact_strengths};
use crate::simulation::{Table, arrhenius, grid};
use crate::support::*;

/// Both specs are in format 1. `waiver` is the code of the only gap, with its subject if it has one.
pub fn assert_gap(waiver: &str, with_gap: &str, sound: &str) {
    let code = waiver.split(':').next().unwrap();
    assert_clean_pass(&evaluate(&in_format_2(sound)));
    assert!(raised(&evaluate(sound), "gap-in-format-1").is_empty());

    let strict = evaluate(&in_format_2(with_gap));
    assert_verdict(&strict, "fail");
    assert_eq!(open_gaps(&strict), BTreeSet::from([code]));
    assert_ne!(at(raised(&strict, code)[0], "help"), "");
    assert!(raised(&strict, "gap-in-format-1").is_empty());

    let waived = format!("waivers.'{waiver}' = 'Accepted.'\n{with_gap}");
    assert_clean_pass(&evaluate(&in_format_2(&waived)));
    assert!(raised(&evaluate(&waived), "gap-in-format-1").is_empty());

    let lenient = evaluate(with_gap);
    assert_eq!(open_gaps(&lenient), BTreeSet::from([code]));
    assert_eq!([at(&lenient, "format"), at(&strict, "format")], [1, 2]);
    if code == "uncovered-exposure" {
        assert_verdict(&lenient, "fail");
    } else {
        assert_verdict(&lenient, "pass");
        assert_eq!(raised(&lenient, "gap-in-format-1").len(), 1);
    }
}

/// The same for specs that differ in one value.
pub fn assert_gap_at<T>(waiver: &str, with_gap: T, sound: T, spec: impl Fn(T) -> String) {
    assert_gap(waiver, &spec(with_gap), &spec(sound));
}

fn served(environment: &str, role: Role, body: &str) -> String {
    joint(&format!("{environment}{}", role("x", body)))
}

#[test]
fn an_uncovered_exposure_fails_in_both_formats() {
    assert_gap_at("uncovered-exposure:p", &[][..], &["p"], |entries| {
        let names = if entries.is_empty() {
            DECLARED_HALF.to_owned()
        } else {
            answering(DECLARED_HALF, entries)
        };
        served(&phase(25.0), factor, &names)
    });
}

fn an_unanswered_mechanism(role: Role, body: &str) {
    assert_gap_at("unanswered-mechanism:p", 55.0, 25.0, |humidity| {
        served(&humid_phase(55.0, humidity), role, body)
    });
}

cases! { an_unanswered_mechanism:
    under_a_factor(factor, &dry_ageing()),
    under_a_basis(basis, &dry_ageing()),
    under_a_life_check(life_check, &oven_lives(0.2)),
    under_a_reference(life_check, REFERENCE_IN_TIME),
}

/// `covered` is the hottest service that the evidence reaches.
fn hot_fatigue(subject: &str, evidence: &str, covered: f64) {
    let waiver = format!("hot-fatigue:{subject}");
    assert_gap_at(&waiver, covered + 1.0, covered, |celsius| {
        joint(&format!("{}{VIBRATION}{evidence}", reaching(celsius)))
    });
}

cases! { hot_fatigue:
    of_tests_at_an_untold_temperature("x", &factor("x", &fatigue(0.2)), 43.0),
    of_a_declared_factor("x", &factor("x", &answering(DECLARED_HALF, &["v"])), 43.0),
    of_warm_tests("x", &factor("x", &fatigue_at(&[60.0])), 80.0),
    of_a_basis_that_replaces_the_temperature(
        "x",
        &(factor("x", &fatigue(0.2)) + &basis("y", &fatigue_at(&[60.0]))),
        80.0,
    ),
    of_a_life_check(
        "x",
        &life_check("x", &(fatigue_at(&[23.0, 60.0]) + "model.temperature = 'arrhenius'")),
        80.0,
    ),
    of_a_reference("x", &life_check("x", REFERENCE_IN_LOAD_CYCLES), 43.0),
    of_the_hottest_test_with_a_temperature_term(
        "x",
        &factor("x", &(fatigue_at(&[23.0, 60.0]) + "model.temperature = 'arrhenius'")),
        80.0,
    ),
    of_the_load_that_the_hot_tests_leave_out(
        "y",
        &format!(
            "[environment.loads.w]\ncount = 1e6\n{}{}",
            factor("x", &answering(&fatigue_at(&[100.0]), &["v"])),
            factor("y", &answering(&fatigue(0.2), &["w"])),
        ),
        43.0,
    ),
}

#[test]
fn without_a_temperature_term_the_coolest_fatigue_test_counts() {
    assert_gap_at("hot-fatigue:x", 51.0, 50.0, |celsius| {
        let spec = served(
            &(reaching(celsius) + VIBRATION),
            factor,
            &fatigue_at(&[30.0, 60.0]),
        );
        format!("waivers.ignored-variable = 'Pooled.'\n{spec}")
    });
}

#[test]
fn a_declared_basis_counts_as_hot_only_if_it_replaces_the_temperature() {
    assert_gap_at("hot-fatigue:x", "'x'", "'x', 'temperature'", |replaced| {
        let environment = reaching(100.0) + VIBRATION;
        served(&environment, factor, &fatigue(0.2))
            + &format!("[bases.y]\nreplaces = [{replaced}]\n{DECLARED_HALF}")
    });
}

fn a_pin_that_is_milder_than_the_service(role: Role, body: &str) {
    assert_gap_at("untested-condition:x", 45, 55, |celsius| {
        let pinned = format!("{body}at.temperature = '{celsius} °C'");
        served(&phase(55.0), role, &pinned)
    });
}

cases! { a_pin_that_is_milder_than_the_service:
    in_a_factor(factor, &dry_ageing()),
    in_a_basis(basis, &dry_ageing()),
    in_a_life_check(life_check, &oven_lives(0.2)),
    in_a_reference(life_check, REFERENCE_IN_TIME),
}

/// The tests ran at 60 and 80 °C, and the hotter did less harm.
fn a_slope_of_the_wrong_sign_beyond_the_tests(role: Role, body: &str) {
    assert_gap_at("untested-condition:x", 120.0, 70.0, |celsius| {
        edited(&served(&phase(celsius), role, body), "20 years", "1000 h")
    });
}

fn ageing_that_heat_slows() -> String {
    ageing_of(&exact_strengths(
        "temperature [°C],time [h]",
        &grid(&[&[60.0, 80.0], &AGES]),
        |at| 25.0 * (-at[1] / (3000.0 * arrhenius(-0.3, at[0], 60.0))).exp(),
    ))
}

fn lives_that_heat_lengthens() -> String {
    let conditions = grid(&[&[60.0, 80.0]]);
    let data = exact_lives("temperature [°C],time [h]", &conditions, 0.2, |at| {
        5000.0 * arrhenius(-0.3, at[0], 60.0)
    });
    format!("data = {data}\n{ARRHENIUS_LIVES}")
}

cases! { a_slope_of_the_wrong_sign_beyond_the_tests:
    in_a_factor(factor, &ageing_that_heat_slows()),
    in_a_basis(basis, &ageing_that_heat_slows()),
    in_a_life_check(life_check, &lives_that_heat_lengthens()),
}

fn ignored_time_in_which_the_fit_loses_over_5_percent(role: Role) {
    let loss = |celsius| 1.0 - (-SERVICE / ageing_life(celsius)).exp();
    assert!(loss(41.0) > 0.05 && loss(39.0) < 0.05);
    assert_gap_at("untested-condition:x", 41.0, 39.0, |celsius| {
        served(
            &phase(celsius),
            role,
            &(dry_ageing() + "ignore_below = '60 °C'"),
        )
    });
}

cases! { ignored_time_in_which_the_fit_loses_over_5_percent:
    in_a_factor(factor),
    in_a_basis(basis),
}

/// The phase lies below `ignore_below`, and a hotter one keeps the test in use.
fn ignored_time_that_demands_evidence_without_a_fitted_loss(with_gap: &str, sound: &str) {
    let conditions = grid(&[&[150.0], &[85.0], &[0.0, 1000.0, 2000.0, 3000.0]]);
    let data = exact_strengths(
        "temperature [°C],humidity [%],time [h]",
        &conditions,
        |_| 25.0,
    );
    let tests = format!("method = 'ageing'\ndata = {data}\nignore_below = '60 °C'");
    assert_gap_at("untested-condition:x", with_gap, sound, |ignored| {
        let environment = format!(
            "{ignored}share = '90 %'
             [environment.phases.hot]
             temperature = '70 °C'
             humidity = '10 %'
             share = '10 %'\n"
        );
        served(&environment, factor, &tests)
    });
}

cases! { ignored_time_that_demands_evidence_without_a_fitted_loss:
    hot(&humid_phase(51.0, 10.0), &humid_phase(50.0, 10.0)),
    damp(&humid_phase(25.0, 61.0), &humid_phase(25.0, 60.0)),
}

/// The curves start at `start`, and any controls have the unaged 25 MPa.
fn ageing_from(start: f64, ages: &[f64]) -> String {
    ageing_of(&exact_strengths(
        "temperature [°C],time [h]",
        &grid(&[&OVENS, ages]),
        |at| match at[1] {
            0.0 => 25.0,
            hours => start * (-hours / ageing_life(at[0])).exp(),
        },
    ))
}

fn an_early_loss_without_controls(role: Role, sound: &str) {
    let with_gap = ageing_from(19.0, &AGES[1..]);
    assert_gap_at("untested-condition:x", &with_gap[..], sound, |body| {
        served(&phase(45.0), role, body)
    });
}

cases! { an_early_loss_without_controls:
    against_a_curve_from_the_unaged_strength(factor, &ageing_from(25.0, &AGES[1..])),
    against_the_same_loss_with_controls(factor, &ageing_from(19.0, &AGES)),
    in_a_basis(basis, &ageing_from(25.0, &AGES[1..])),
}

#[test]
fn a_dead_load_in_time_that_no_phase_describes() {
    assert_gap_at("unanswered-mechanism:sustained_load", 99.0, 99.9, |share| {
        let environment = format!("{}share = '{share} %'\n", phase(40.0));
        let spec = served(&environment, factor, &hot_creep());
        requiring(&spec, "sustained_load = '0.5 MPa'")
    });
}

#[test]
fn a_reference_without_a_temperature_term_does_not_reach_a_hotter_service() {
    let reference = "reference = { life = '1e6 h', temperature = '30 °C', stress = '2 MPa' }
        model.stress = 'power'
        distribution = 'lognormal'
        fixed = { stress_exponent = 5, sigma = 0.2 }";
    assert_gap_at("untested-condition:x", 45.0, 30.0, |celsius| {
        served(&phase(celsius), life_check, reference)
    });
}

fn with_temperature_data(data: &str, more: &str) -> String {
    edited(&joint(more), "value = 1.0", &format!("data = {data}"))
}

/// Strength is 25 MPa at 0 and 40 °C, and `strength` at `hottest`.
fn on_a_line(hottest: f64, strength: f64, service: f64, more: &str) -> String {
    let data = exact_strengths("temperature [°C]", &grid(&[&[0.0, 40.0, hottest]]), |at| {
        if at[0] > 40.0 { strength } else { 25.0 }
    });
    with_temperature_data(&data.to_string(), &(reaching(service) + more))
}

fn a_long_steep_line_for_the_temperature_factor(sound: &str) {
    let with_gap = on_a_line(66.0, 16.0, 55.0, "");
    assert_gap("untested-condition:temperature", &with_gap, sound);
}

cases! { a_long_steep_line_for_the_temperature_factor:
    against_one_of_25_kelvin(&on_a_line(65.0, 16.0, 55.0, "")),
    against_a_fall_of_under_a_third(&on_a_line(66.0, 17.0, 55.0, "")),
    against_a_test_at_the_service_temperature(&on_a_line(66.0, 16.0, 66.0, "")),
    against_a_known_glass_transition(
        &on_a_line(66.0, 16.0, 55.0, "[joint]\nglass_transition = '60 °C'"),
    ),
}

/// All the tests swing by 80 K.
fn a_cycle_outside_the_test(role: Role, body: &str) {
    assert_gap_at("cycle-outside-test:x", 65.0, 60.0, |high| {
        served(&cycle(-20.0, high), role, body)
    });
}

cases! { a_cycle_outside_the_test:
    of_a_factor(factor, &cycling()),
    of_a_basis(basis, &cycling()),
    of_a_life_check(life_check, &thermal_cycle_lives()),
    of_a_reference(life_check, REFERENCE_IN_THERMAL_CYCLES),
}

fn an_ignored_variable(role: Role, body: &str) {
    assert_gap_at(
        "ignored-variable:x",
        "",
        "model.humidity = 'peck'",
        |term| served(&humid_phase(30.0, 40.0), role, &format!("{body}{term}")),
    );
}

fn ageing_at_two_humidities() -> String {
    humid_ageing(&[75.0, 85.0]) + "model.temperature = 'arrhenius'\n"
}

cases! { an_ignored_variable:
    in_a_factor(factor, &ageing_at_two_humidities()),
    in_a_basis(basis, &ageing_at_two_humidities()),
    in_a_life_check(life_check, &humid_lives(&[75.0, 85.0])),
}

#[test]
fn a_minimum_below_one() {
    assert_gap_at("minimum-below-one", 0.99, 1.0, |minimum| {
        requiring(&joint(""), &format!("min_safety_factor = {minimum}"))
    });
}

/// The specimens have a CV of about 0.03.
fn more_scatter_than_allowed(subject: &str, spec: &str) {
    let waiver = format!("scatter-growth-exceeded:{subject}");
    assert_gap_at(&waiver, "cv = 0.005", "cv = 0.03", |cv| {
        edited(spec, "cv = 0.05", cv)
    });
}

cases! { more_scatter_than_allowed:
    after_ageing("x", &served(&phase(55.0), factor, &dry_ageing())),
    after_ageing_in_a_basis("x", &served(&phase(55.0), basis, &dry_ageing())),
    after_ageing_without_a_loss("x", &served(&phase(55.0), factor, &loss_free_ageing())),
    after_cycling("x", &served(&cycle(0.0, 40.0), factor, &cycling())),
    at_the_weakest_temperature("temperature", &on_a_line(60.0, 20.0, 60.0, "")),
}

#[test]
fn scatter_at_a_temperature_that_does_not_set_the_factor_is_no_gap() {
    let mut data = Table::new("temperature [°C],strength [MPa]");
    for step in [-1.0, 0.0, 1.0] {
        data.add(&[0.0, 25.0 + step]);
        data.add(&[60.0, 20.0 + step]);
        data.add(&[80.0, 15.0 + 6.0 * step]);
    }
    assert_gap_at("scatter-growth-exceeded:temperature", 80.0, 60.0, |high| {
        with_temperature_data(&data.to_string(), &reaching(high))
    });
}

#[test]
fn initial_forces_of_an_unknown_area() {
    assert_gap_at(
        "specimen-area-unknown:strength",
        "",
        SPECIMEN_AREA,
        initial_forces,
    );
    assert_near(
        &evaluate(&initial_forces(SPECIMEN_AREA)),
        "strength.mean",
        150.0 * 25.0,
        1e-12,
    );
}

/// The only table in `spec` is read as forces on 1 mm², and the joint has that area too.
fn in_newtons(spec: &str, column: &str, keys: &str) -> String {
    let spec = edited(spec, &format!("{column} [MPa]"), &format!("{column} [N]"));
    format!("joint.bond_area = '1 mm2'\n{}", with_keys(&spec, keys))
}

fn forces_of_an_unknown_area(subject: &str, column: &str, spec: &str) {
    let waiver = format!("specimen-area-unknown:{subject}");
    assert_gap_at(&waiver, "", "specimen_area = '1 mm2', ", |keys| {
        in_newtons(spec, column, keys)
    });
}

cases! { forces_of_an_unknown_area:
    over_temperature("temperature", "strength", &on_a_line(60.0, 20.0, 60.0, "")),
    in_fatigue("x", "stress", &served(VIBRATION, factor, &fatigue(0.2))),
    in_a_creep_basis("x", "stress", &served(&phase(40.0), basis, &creep(0.2))),
    in_a_life_check("x", "stress", &served(VIBRATION, life_check, &fatigue(0.2))),
    on_ageing_specimens(
        "x",
        "stress",
        &served(&phase(40.0), factor, &(ageing_under(&[3.0, 6.0]) + "model.stress = 'power'")),
    ),
}

#[test]
fn aged_forces_need_no_area_as_they_give_a_ratio() {
    let spec = in_newtons(&served(&phase(55.0), factor, &dry_ageing()), "strength", "");
    let result = evaluate(&in_format_2(&spec));
    assert_clean_pass(&result);
    let retention = (-SERVICE / ageing_life(55.0)).exp();
    assert_near(&result, "factors.x.value", retention, 1e-6);
}

#[test]
fn forces_need_an_area_once_another_table_has_one() {
    let arealess = edited(&initial_forces(""), "bond_area = '150 mm2'", "");
    let tests = edited(&dry_ageing(), "[MPa]", "[kN]");
    assert_gap_at(
        "specimen-area-unknown:strength",
        SPECIMEN_AREA,
        "",
        |keys| {
            format!(
                "{arealess}{}{}",
                phase(40.0),
                factor("x", &with_keys(&tests, keys))
            )
        },
    );
}

const TWO_LOADS: &str = "[environment.loads]\nday.count = 1e6\nnight.count = 2e6\n";
const TWO_CYCLES: &str = "[environment.cycles]
    day = { low = '0 °C', high = '40 °C', count = 500 }
    night = { low = '-10 °C', high = '20 °C', count = 500 }\n";

fn split(environment: &str, role: Role, body: &str, entries: [&[&str]; 2]) -> String {
    joint(&format!(
        "{environment}{}{}",
        role("x", &answering(body, entries[0])),
        role("y", &answering(body, entries[1]))
    ))
}

fn damage_that_is_never_added(environment: &str, role: Role, body: &str) {
    let with_gap = split(environment, role, body, [&["day"], &["night"]]);
    let whole = served(environment, role, body);
    assert_gap("split-damage:y", &with_gap, &whole);
    let also_whole = split(environment, role, body, [&["day", "night"], &["night"]]);
    assert!(raised(&evaluate(&also_whole), "split-damage").is_empty());
}

cases! { damage_that_is_never_added:
    in_ageing(DAY_AND_NIGHT, factor, &dry_ageing()),
    in_a_loss_free_test(DAY_AND_NIGHT, factor, &loss_free_ageing()),
    in_creep(DAY_AND_NIGHT, factor, &hot_creep()),
    in_fatigue(TWO_LOADS, factor, &fatigue(0.2)),
    in_thermal_cycling(TWO_CYCLES, factor, &cycling()),
    in_life_checks(DAY_AND_NIGHT, life_check, &oven_lives(0.2)),
    in_references(DAY_AND_NIGHT, life_check, REFERENCE_IN_TIME),
    in_bases(DAY_AND_NIGHT, basis, &dry_ageing()),
    in_fatigue_bases(TWO_LOADS, basis, &fatigue(0.2)),
}

#[test]
fn damage_is_split_between_a_factor_and_a_life_check() {
    assert_gap_at(
        "split-damage:y",
        &["day"][..],
        &["day", "night"],
        |entries| {
            served(TWO_LOADS, factor, &answering(&fatigue(0.2), entries))
                + &life_check("y", &answering(&fatigue(0.2), &["night"]))
        },
    );
}

#[test]
fn a_life_check_of_the_whole_does_not_make_up_for_a_split_chain() {
    assert_gap_at(
        "split-damage:y",
        &["day"][..],
        &["day", "night"],
        |entries| {
            split(TWO_LOADS, factor, &fatigue(0.2), [entries, &["night"]])
                + &life_check("z", &fatigue(0.2))
        },
    );
}

#[test]
fn creep_that_needs_no_climate_lasts_the_whole_life_and_is_not_split() {
    let spec = split(DAY_AND_NIGHT, factor, &creep(0.2), [&["day"], &["night"]]);
    let result = evaluate(&in_format_2(&spec));
    assert_clean_pass(&result);
    assert_near(&result, "factors.x.value", 10.0 / 25.0, 1e-9);
}

#[test]
fn damage_is_split_between_a_basis_and_a_factor_that_it_keeps() {
    let (day, night) = (["day"], ["night"]);
    let spec = |other: String| {
        served(DAY_AND_NIGHT, factor, &answering(&dry_ageing(), &day))
            + &basis("y", &answering(&other, &night))
    };
    assert_gap_at("split-damage:y", dry_ageing(), humid_ageing(&[85.0]), spec);
}

fn lives_without_scatter(environment: &str, role: Role, tests: fn(f64) -> String) {
    assert_gap_at("no-scatter:x", 0.049, 0.051, |sigma| {
        served(environment, role, &tests(sigma))
    });
}

cases! { lives_without_scatter:
    in_fatigue(VIBRATION, factor, fatigue),
    in_creep(&phase(40.0), factor, creep),
    in_a_basis(VIBRATION, basis, fatigue),
    in_a_life_check(&phase(55.0), life_check, oven_lives),
}

#[test]
fn medians_serve_once_their_scatter_is_given() {
    assert_gap_at("no-scatter:x", "", "fixed.sigma = 0.3", |scatter| {
        served(&phase(55.0), life_check, &(oven_lives(0.01) + scatter))
    });
}

#[test]
fn an_include_takes_the_format_of_its_spec() {
    let project = Project::new();
    project.write("tests.toml", factor("x", &fatigue(0.01)));
    let spec = format!("include = ['tests.toml']\n{}", joint(VIBRATION));
    assert_verdict(&project.check(&spec), "pass");
    assert_verdict(&project.check(&in_format_2(&spec)), "fail");
}

/// `passing` and `marginal` pass on the estimate, and only the first does on the bound.
fn a_bound_below_the_minimum_is_no_gap(marginal: &str, passing: &str) {
    let (marginal, passing) = (&sampled(marginal), &sampled(passing));
    let result = evaluate(&in_format_2(marginal));
    assert_clean_pass(&result);
    assert_eq!(raised(&result, "bound-below-minimum").len(), 1);
    assert!(raised(&evaluate(passing), "bound-below-minimum").is_empty());

    let judged_at = |confidence: &str| evaluate(&requiring(marginal, confidence));
    assert_verdict(&judged_at("confidence = 0.95"), "fail");

    assert_eq!(
        raised(&judged_at("confidence = 0.55"), "bound-below-minimum").len(),
        1
    );
}

cases! { a_bound_below_the_minimum_is_no_gap:
    // 25 MPa · D_y is 19.2 MPa, and the tolerance limit of 15 specimens about 16.5 MPa.
    of_the_safety_factor(&loaded_to(&joint(""), 18.0), &loaded_to(&joint(""), 15.0)),
    of_a_life_check(
        &served(&phase(67.0), life_check, &oven_lives(0.2)),
        &served(&phase(30.0), life_check, &oven_lives(0.2)),
    ),
}
