//! Life until a property reaches a limit, and medians from two lives.

use std::f64::consts::LN_2;

use serde_json::Value;

use super::*;
use crate::models::{exact_lives, exact_strengths};
use crate::simulation::{Z_999, arrhenius, grid};

const SIGMA: f64 = 0.04;
const GIVEN: &str = "path = 'first-order'\ndistribution = 'lognormal'";

/// L, which makes the thermal index 100 °C.
fn life(celsius: f64) -> f64 {
    20_000.0 / LN_2 * arrhenius(1.0, celsius, 100.0)
}

/// From 400, at first order: falling for a `sign` of −1, and rising for 1.
fn table(header: &str, sign: f64) -> Table {
    let conditions = grid(&[&[120.0, 135.0, 150.0], &[0.0, 200.0, 500.0, 1000.0]]);
    exact_lives(
        &format!("temperature [°C],time [h],{header}"),
        &conditions,
        SIGMA,
        |at| 400.0 * (sign * at[1] / life(at[0])).exp(),
    )
}

fn spec(data: impl std::fmt::Display, keys: &str) -> String {
    unloaded(&format!(
        "[environment.phases.p]\ntemperature = '70 °C'\n[life.l]\ndata = {data}\n{keys}\n"
    ))
}

fn the_life_is_that_of_the_closed_form(header: &str, sign: f64, end: &str) {
    let result = evaluate(&spec(table(header, sign), &format!("{end}\n{GIVEN}")));
    assert_near(&result, "life.l.median", life(70.0) * LN_2, 1e-6);
    assert_near(
        &result,
        "life.l.quantile",
        life(70.0) * (LN_2 - Z_999 * SIGMA),
        1e-6,
    );
    assert_near(&result, "life.l.thermal_index", 100.0, 1e-6);
    let halved_at = 1.0 / (1.0 / 373.15 - LN_2 * 8.617_333_262e-5) - 273.15;
    assert_near(&result, "life.l.halving_interval", halved_at - 100.0, 1e-5);
    assert!((90.0..100.0).contains(&number(&result, "life.l.thermal_index_lower")));
    assert!(number(&result, "life.l.quantile_lower") < number(&result, "life.l.quantile"));
    assert_eq!(at(&result, "verdict"), "pass");
}

cases! { the_life_is_that_of_the_closed_form:
    halved("elongation [%]", -1.0, "threshold = '50 %'"),
    doubled("modulus [MPa]", 1.0, "threshold = 2"),
    lower_limit("property [J/m]", -1.0, "limit = 200"),
    upper_limit_without_a_unit("hardness", 1.0, "limit = 800"),
    limit_in_the_column_s_unit("modulus [kPa]", 1.0, "limit = 800"),
    a_strength("strength [kN]", -1.0, "limit = 200"),
}

fn normal_errors_move_the_limit_by_their_quantile(rises: bool) {
    let data = exact_strengths(
        "temperature [°C],time [h]",
        &grid(&[&[120.0, 150.0], &[0.0, 200.0, 400.0]]),
        |at| 25.0 * (1.0 - at[1] / life(at[0])).powi(if rises { -1 } else { 1 }),
    );
    let limit = if rises { 40.0 } else { 15.0 };
    let result = evaluate(&spec(
        data,
        &format!("limit = {limit}\npath = 'zero-order'\ndistribution = 'normal'"),
    ));
    let retention = if rises {
        25.0 / (limit - 0.5 * Z_999)
    } else {
        (limit + 0.5 * Z_999) / 25.0
    };
    assert_near(
        &result,
        "life.l.quantile",
        life(70.0) * (1.0 - retention),
        1e-6,
    );
}

cases! { normal_errors_move_the_limit_by_their_quantile: falling(false), rising(true) }

#[test]
fn a_limit_within_the_scatter_is_passed_from_the_start() {
    let result = evaluate(&spec(
        table("elongation [%]", -1.0),
        &format!("threshold = '95 %'\n{GIVEN}"),
    ));
    assert_eq!(at(&result, "life.l.quantile"), 0.0);
    assert_eq!(at(&result, "verdict"), "fail");
}

#[test]
fn a_limit_that_no_test_reached_is_pointed_out() {
    let warns = |threshold: f64| {
        says(
            &evaluate(&spec(
                table("elongation [%]", -1.0),
                &format!("threshold = {threshold}"),
            )),
            "reached its limit",
        )
    };
    assert_eq!([warns(0.5), warns(0.1)], [false, true]);
}

#[test]
fn predictions_and_plans_work_as_for_lives() {
    let more = "predict = [{ temperature = '100 °C' }]\n[plan.oven]\nfrom = 'l'\nat.temperature = '130 °C'";
    let result = evaluate(&spec(
        table("elongation [%]", -1.0),
        &format!("threshold = 0.5\n{GIVEN}\n{more}"),
    ));
    assert_near(&result, "life.l.predictions.0.median", 20_000.0, 1e-6);
    assert_near(
        &result,
        "plan.oven.acceleration_factor",
        life(70.0) / life(130.0),
        1e-6,
    );
}

fn refused(sign: f64, keys: &str, code: &str, text: &str) {
    assert_refused(
        &evaluate(&spec(table("elongation [%]", sign), keys)),
        code,
        text,
    );
}

cases! { refused:
    wrong_way(1.0, "threshold = '50 %'", "not-identifiable", "moves away"),
    past_from_the_start(-1.0, "limit = 500", "not-identifiable", "past it from the start"),
    no_change(0.0, "threshold = '50 %'", "not-identifiable", "no significant change"),
    no_end(-1.0, "path = 'first-order'", "schema", "threshold"),
    two_ends(-1.0, "threshold = 0.5\nlimit = 200", "schema", "both"),
    at_the_start(-1.0, "threshold = '100 %'", "schema", "as it begins"),
}

#[test]
fn diff_flags_a_kinder_threshold() {
    let project = Project::new();
    project
        .write(
            "joint.bond.toml",
            spec(table("elongation [%]", -1.0), "threshold = 0.5"),
        )
        .commit();
    project.edit("joint.bond.toml", "threshold = 0.5", "threshold = 0.4");
    assert_eq!(
        at(
            &project.run("diff --base HEAD --format json").json(),
            "specs.0.weakenings.0.key"
        ),
        "life.l.threshold"
    );
}

#[test]
fn the_sealant_example_passes_and_has_its_plots() {
    let project = Project::new();
    let run = Run::of(
        project
            .command(BINARY)
            .args(["report", "--out", "out"])
            .arg(repository("specs/sealant")),
    );
    assert_eq!(run.status, 0, "{}", run.stdout);
    assert_eq!(project.snapshot("out/facade-seal.plots").len(), 10);
}

fn two_lives(requirement: &str) -> Value {
    let data = "{ header = ['temperature [°C]', 'time [h]'], rows = [[90, 8000], [120, 500]] }";
    evaluate(&edited(
        &spec(data, "distribution = 'lognormal'"),
        "reliability = 0.999",
        requirement,
    ))
}

#[test]
fn two_lives_give_a_median_and_no_bound() {
    let result = two_lives("reliability = 0.5");
    let share_of_the_way = (1.0 / 343.15 - 1.0 / 363.15) / (1.0 / 363.15 - 1.0 / 393.15);
    assert_near(
        &result,
        "life.l.median",
        8000.0 * 16f64.powf(share_of_the_way),
        1e-6,
    );
    assert!(at(&result, "life.l.quantile_lower").is_null());
    assert_eq!(at(&result, "verdict"), "fail");
}

fn two_lives_answer_nothing_more(requirement: &str) {
    assert_refused(&two_lives(requirement), "not-identifiable", "scatter");
}

cases! { two_lives_answer_nothing_more: a_tail("reliability = 0.9"), a_bound("reliability = 0.5\nconfidence = 0.9") }

#[test]
fn a_mean_past_the_limit_ends_the_life_although_the_curve_runs_past_it() {
    let ages = [0.0, 100.0, 200.0, 400.0, 600.0, 800.0, 1000.0];
    let data = exact_lives(
        "temperature [°C],time [h],elongation [%]",
        &grid(&[&[120.0, 135.0, 150.0], &ages]),
        0.01,
        |at| match at {
            [120.0, 200.0] => 190.0,
            _ => 400.0 * (-at[1] / life(at[0])).exp(),
        },
    );
    let keys = format!("limit = 200\nfixed.activation_energy = '1 eV'\n{GIVEN}");
    let result = evaluate(&spec(data, &keys));
    // The pull before it, at 100 h.
    assert_near(
        &result,
        "life.l.quantile",
        100.0 * life(70.0) / life(120.0),
        1e-6,
    );
    assert_eq!(at(&result, "verdict"), "fail");
}

fn a_post_cure_does_not_excuse_the_new_joint(limit: u32, verdict: &str) {
    let data = exact_lives(
        "temperature [°C],time [h],elongation [%]",
        &grid(&[&[120.0, 135.0, 150.0], &[0.0, 50.0, 500.0, 1000.0]]),
        SIGMA,
        |at| match at[1] {
            0.0 => 210.0,
            hours => 400.0 * (-hours / life(at[0])).exp(),
        },
    );
    let result = evaluate(&spec(data, &format!("limit = {limit}\n{GIVEN}")));
    assert_eq!(at(&result, "verdict"), verdict);
}

cases! { a_post_cure_does_not_excuse_the_new_joint:
    // 210 · exp(−3.09 σ) = 186
    within_its_scatter(200, "fail"),
    below_its_scatter(180, "pass"),
}
