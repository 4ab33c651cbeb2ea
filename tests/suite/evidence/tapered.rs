//! The tapered stress term: a straight line in S down to the knee, and a power law below it.

use std::collections::BTreeSet;

use serde_json::Value;

use super::specs::*;
use crate::models::exact_lives;
use crate::simulation::{Lab, Scatter, Table, grid};
use crate::support::*;

const TAPERED: &str = "model.stress = 'tapered-exponential'\ndistribution = 'lognormal'\n";

/// With b = 1/MPa.
fn life(stress: f64, knee: f64) -> f64 {
    let term = if stress < knee {
        knee * (1.0 + (stress / knee).ln())
    } else {
        stress
    };
    (25.0 - term).exp()
}

fn lives(knee: f64) -> Table {
    exact_lives("stress [MPa],cycles", &grid(&[&STRESSES]), 0.2, |at| {
        life(at[0], knee)
    })
}

fn shaken(count: f64, role: Role, data: &Table, keys: &str) -> String {
    let tests = role("x", &format!("method = 'fatigue'\ndata = {data}\n{keys}"));
    joint(&format!(
        "[environment.loads.v]\ncount = {count:e}\n{tests}"
    ))
}

fn the_stress_that_is_endured(model: &str, log_count: f64, stress: f64) {
    let spec = shaken(log_count.exp(), factor, &lives(10.0), model);
    for spec in [in_format_2(&spec), spec] {
        assert_near(&evaluate(&spec), "factors.x.value", stress / 25.0, 1e-6);
    }
}

fn straight() -> String {
    edited(TAPERED, "tapered-", "")
}

cases! { the_stress_that_is_endured:
    above_the_knee(TAPERED, 13.0, 12.0),
    below_the_knee(TAPERED, 20.0, 10.0 * (-0.5f64).exp()),
    where_the_straight_line_has_ended(TAPERED, 30.0, 10.0 * (-1.5f64).exp()),
    on_the_straight_line(&straight(), 20.0, 5.0),
}

#[test]
fn a_life_check_follows_the_taper() {
    let result = evaluate(&shaken(1e6, life_check, &lives(10.0), TAPERED));
    assert_near(&result, "life.x.median", life(1.0, 10.0), 1e-6);
    assert_near(
        &result,
        "life.x.fit.parameters.stress_knee.value",
        10.0,
        1e-12,
    );
    assert!(at(&result, "life.x.fit.parameters.stress_knee.se").is_null());
}

#[test]
fn a_run_out_does_not_lower_the_knee() {
    let mut data = Table::new("stress [MPa],cycles,status");
    for stress in STRESSES {
        for scatter in [0.8, 1.25] {
            data.add_life(&[stress], scatter * life(stress, 10.0), f64::INFINITY);
        }
    }
    data.add_life(&[6.0], f64::INFINITY, 1e6);
    let result = evaluate(&shaken(1e8, factor, &data, TAPERED));
    assert_near(
        &result,
        "factors.x.fit.parameters.stress_knee.value",
        10.0,
        1e-12,
    );
}

#[test]
fn the_knee_can_be_given() {
    let keys = format!("{TAPERED}fixed.stress_knee = 13");
    let result = evaluate(&shaken(1e6, life_check, &lives(13.0), &keys));
    assert_near(&result, "life.x.median", life(1.0, 13.0), 1e-6);
}

fn stress_terms(result: &Value, fit: &str) -> BTreeSet<String> {
    let candidates = list(result, &format!("{fit}.candidates")).iter();
    candidates
        .map(|each| string(each, "model.stress").to_owned())
        .collect()
}

fn the_candidate_beside_the_power_law(spec: &str, fit: &str, in_the_second_format: &str) {
    for (spec, term) in [
        (spec.to_owned(), "exponential"),
        (in_format_2(spec), in_the_second_format),
    ] {
        let expected = ["power", term].map(str::to_owned);
        assert_eq!(stress_terms(&evaluate(&spec), fit), expected.into());
    }
}

fn left_open(body: &str) -> String {
    edited(body, POWER_LAW, "")
}

cases! { the_candidate_beside_the_power_law:
    in_fatigue(&shaken(1e8, factor, &lives(10.0), ""), "factors.x.fit", "tapered-exponential"),
    in_a_basis(&shaken(1e8, basis, &lives(10.0), ""), "bases.x.factor.fit", "tapered-exponential"),
    in_a_life_check(&shaken(1e8, life_check, &lives(10.0), ""), "life.x.fit", "tapered-exponential"),
    in_creep(&joint(&factor("x", &left_open(&creep(0.2)))), "factors.x.fit", "tapered-exponential"),
    in_ageing(
        &joint(&(phase(40.0) + &factor("x", &ageing_under(&[3.0, 6.0])))),
        "factors.x.fit",
        "exponential",
    ),
}

#[test]
fn a_sound_test_of_a_power_law_keeps_a_strength_far_beyond_its_lives() {
    // The true curve gives 7 MPa · 1e-4^0.1 = 2.79 MPa at 1e12 cycles.
    let truth = 7.0 * 1e-4f64.powf(0.1) / 25.0;
    let mut shares: Vec<f64> = (0..21)
        .map(|seed| {
            let data = Lab::new(seed).lives(
                "stress [MPa],cycles",
                &grid(&[&STRESSES]),
                4,
                (Scatter::Lognormal(0.5), 1e9),
                |at| fatigue_life(at[0]),
            );
            let result = evaluate(&in_format_2(&shaken(1e12, factor, &data, "")));
            assert!(number(&result, "factors.x.value_lower") > 0.0);
            number(&result, "factors.x.value") / truth
        })
        .collect();
    shares.sort_by(f64::total_cmp);
    assert!((0.6..1.0).contains(&shares[10]), "{shares:?}");
}
