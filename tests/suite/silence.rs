//! Input that must not be passed over without a word.

use crate::simulation::{Lab, Scatter, grid};
use crate::support::*;

fn initial(table: &str, data: &str) -> serde_json::Value {
    Project::new().write("t.csv", table).check(&format!(
        "{REQUIREMENTS}[temperature]\nvalue = 1\n[strength]\ndata = {data}\n"
    ))
}

#[test]
fn a_remark_beside_a_numbered_specimen_does_not_end_the_table() {
    let table = "Specimen,Strength [MPa],Remark\nSpecimen 1,25,\nSpecimen 2,26,\nSpecimen 3,,temperature too high\nSpecimen 4,12,\n";
    assert_near(&initial(table, "'t.csv'"), "strength.specimens", 3.0, 0.0);
}

#[test]
fn a_remark_that_sounds_like_a_statistic_is_asked_about() {
    for remark in ["process deviation", "規格外"] {
        let result = initial(
            &format!("Strength [MPa],Remark\n25,\n26,\n24,\n12,{remark}\n"),
            "'t.csv'",
        );
        assert_refused(&result, "data", "keep_rows");
    }
    assert_near(
        &initial("Strength [MPa],Remark\n25,\n26,\n24,\n25,Mean\n", "'t.csv'"),
        "strength.specimens",
        3.0,
        0.0,
    );
}

#[test]
fn a_text_file_is_not_read_twice_under_two_names_of_sheets() {
    let result = initial(
        "Strength [MPa]\n25\n26\n24\n",
        "[{ file = 't.csv', sheet = 'A' }, { file = 't.csv', sheet = 'B' }]",
    );
    assert_eq!(at(&result, "verdict"), "error");
}

#[test]
fn an_extent_that_cannot_be_read_is_no_cohesive_failure() {
    let result = initial(
        "Strength [MPa],Failure mode,%\n25,CF,<10\n26,CF,<10\n24,CF,<10\n",
        "'t.csv'",
    );
    assert!(!raised(&result, "unknown-failure-mode").is_empty());
}

fn lives(table: &str, more: &str) -> serde_json::Value {
    Project::new()
        .write("t.csv", table)
        .check(&unloaded(&format!(
            "[life.l]\ndistribution = 'weibull'\ndata = {{ file = 't.csv'{more} }}"
        )))
}

#[test]
fn a_status_that_says_nothing_is_no_run_out() {
    let result = lives(
        "time [h],status\n100,F\n150,F\n210,F\n300,n/a\n",
        ", columns.status = { name = 'status', failed = ['F'] }",
    );
    assert_refused(&result, "data", "n/a");
}

#[test]
fn a_failure_between_two_inspections_is_no_run_out() {
    let table = "time [h],upper [h]\n>100,200\n50,100\n200,300\n100,200\n";
    assert_near(
        &lives(table, ", columns.time_upper = 'upper'"),
        "life.l.fit.censored",
        0.0,
        0.0,
    );
}

#[test]
fn an_unclosed_quote_in_an_event_swallows_no_log() {
    let log = "timestamp,temperature [°C],event\n2025-01-01 01:00,20,\n2025-01-01 02:00,21,\n2025-01-01 02:30,,\"door open\n2025-01-01 03:00,88,\n2025-01-01 04:00,89,\n";
    assert_refused(
        &Project::new()
            .write("t.csv", log)
            .check(&joint("[environment.series.s]\ndata = 't.csv'")),
        "data",
        "quot",
    );
}

#[test]
fn an_include_without_brackets_is_refused_in_an_included_file_too() {
    let result = Project::new()
        .write("mid.toml", "include = 'strict.toml'")
        .check(&format!("include = ['mid.toml']\n{}", joint("")));
    assert_refused(&result, "schema", "list of paths");
}

#[test]
fn a_unit_is_not_taken_for_one_that_it_resembles() {
    for load in ["'100 mN/m2'", "'1 N/2.5mm'"] {
        assert_refused(&evaluate(&edited(&joint(""), "'1 MPa'", load)), "unit", "");
    }
}

/// Creep that was tested at 23 °C, under a dead load in this `service`.
fn creep(service: &str, keys: &str) -> serde_json::Value {
    let lives = Lab::new(1).lives(
        "temperature [°C],stress [MPa],time [h]",
        &grid(&[&[23.0], &[10.0, 12.0, 14.0]]),
        5,
        (Scatter::Lognormal(0.3), 1e9),
        |at| 100.0 * (10.0 / at[1]).powi(9),
    );
    let spec = joint(&format!(
        "[environment.phases]\n{service}\n[factors.c]\nmethod = 'creep'\ndata = {lives}\n{keys}\n"
    ));
    evaluate(&edited(
        &spec,
        "'1 MPa'",
        "'1 MPa'\nsustained_load = '1 MPa'",
    ))
}

#[test]
fn a_pin_does_not_hide_that_the_service_is_hotter_than_the_tests() {
    assert!(
        !raised(
            &creep("warm.temperature = '48 °C'", "at.temperature = '23 °C'"),
            "untested-condition"
        )
        .is_empty()
    );
}

#[test]
fn creep_answers_no_phase_that_it_is_not_applied_to() {
    let service = "cool = { temperature = '23 °C', share = '10 %' }\nwarm = { temperature = '48 °C', share = '90 %' }";
    let result = creep(service, "exposure = ['cool']");
    let is_open_creep =
        |demand: &serde_json::Value| demand["mechanism"] == "creep" && demand["status"] == "gap";
    assert!(list(&result, "evidence").iter().any(is_open_creep));
}

#[test]
fn two_values_for_one_thing_are_refused() {
    assert_refused(
        &creep(
            "cool.temperature = '23 °C'",
            "load = '1000 kPa'\nat.stress = '0.1 MPa'",
        ),
        "schema",
        "keep one",
    );
}

#[test]
fn damp_heat_is_no_evidence_for_hot_dry_air() {
    let project = Project::new();
    project.write("t.csv", read("specs/outdoor/data/damp-heat.csv"));
    let result = project.check(&joint("[environment.phases.p]\ntemperature = '150 °C'\nhumidity = '0 %'\n[factors.h]\nmethod = 'ageing'\ndata = 't.csv'"));
    assert!(!raised(&result, "unanswered-mechanism").is_empty());
}
