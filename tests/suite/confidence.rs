//! The lower bounds.

use crate::calibration::WITH_MODEL_GIVEN;
use crate::models::exact_lives;
use crate::simulation::{Lab, Scatter, grid};
use crate::support::*;

fn sampled(specimens: u32, requirements: &str) -> serde_json::Value {
    evaluate(
        &edited(
            &joint(""),
            "cv = 0.05",
            &format!("cv = 0.05\nspecimens = {specimens}"),
        )
        .replace("max_load = '1 MPa'", requirements),
    )
}

fn one_sample_gives_the_noncentral_t_tolerance_limit(specimens: u32, confidence: f64, factor: f64) {
    let result = sampled(
        specimens,
        &format!("max_load = '1 MPa'\nconfidence = {confidence}"),
    );
    assert_near(
        &result,
        "safety_factor_lower",
        25.0 * (1.0 - factor * 0.05),
        0.005,
    );
}

// scipy.stats.nct.ppf(confidence, n - 1, 1.5 * norm.isf(0.001) * sqrt(n)) / sqrt(n)
cases! { one_sample_gives_the_noncentral_t_tolerance_limit:
    of_5_at_95_percent(5, 0.95, 11.11235),
    of_10_at_90_percent(10, 0.9, 6.87099),
    of_25_at_95_percent(25, 0.95, 6.15304),
    of_25_at_99_percent(25, 0.99, 6.96804),
    of_200_at_99_9_percent(200, 0.999, 5.50234),
}

#[test]
fn an_uncensored_lognormal_life_gets_its_exact_limit() {
    // Ten lives with s = 0.3·√(10/9); the tabulated one-sided factor for 99.9 % at 95 % is 5.203.
    let data = exact_lives("time [h]", &vec![Vec::new(); 5], 0.3, |_| 1e6);
    let result = evaluate(&unloaded(&format!(
        "[life.l]\ndata = {data}\ndistribution = 'lognormal'"
    )));
    assert_near(
        &result,
        "life.l.quantile_lower",
        1e6 * (-5.203 * 0.3 * (10.0f64 / 9.0).sqrt()).exp(),
        0.005,
    );
}

#[test]
fn confidence_makes_the_verdict_rest_on_the_bound() {
    assert_eq!(at(&sampled(10, "max_load = '18 MPa'"), "verdict"), "pass");
    assert_eq!(
        at(
            &sampled(10, "max_load = '18 MPa'\nconfidence = 0.95"),
            "verdict"
        ),
        "fail"
    );
    let insulation = read("specs/class-b-insulation.bond.toml").replace(
        "\"data/",
        &format!("\"{}/", repository("specs/data").display()),
    );
    assert_eq!(at(&evaluate(&insulation), "verdict"), "pass");
    assert_eq!(
        at(
            &evaluate(&edited(
                &insulation,
                "reliability = 0.99",
                "reliability = 0.99\nconfidence = 0.9"
            )),
            "verdict"
        ),
        "fail"
    );
    assert_refused(
        &evaluate(&edited(
            &joint(""),
            "max_load",
            "confidence = 0.9\nmax_load",
        )),
        "incomplete",
        "specimens",
    );
}

fn with_fatigue(specimens: u32, sigma: f64, seeds: &[u64]) -> serde_json::Value {
    let factor = |(at, seed): (usize, &u64)| {
        let data = Lab::new(*seed).lives(
            "stress [MPa],cycles",
            &grid(&[&[10.0, 15.0]]),
            4,
            (Scatter::Lognormal(sigma), 1e9),
            |at| 1e8 * (7.0 / at[0]).powi(10),
        );
        format!(
            "[factors.f{at}]\nmethod = 'fatigue'\ndata = {data}\nmodel.stress = 'power'\ndistribution = 'lognormal'\n"
        )
    };
    let factors: String = seeds.iter().enumerate().map(factor).collect();
    evaluate(&edited(
        &joint(&format!("[environment.loads.v]\ncount = 1e8\n{factors}")),
        "cv = 0.05",
        &format!("cv = 0.05\nspecimens = {specimens}"),
    ))
}

fn the_shares_of_uncertainty_point_at_the_smaller_test(specimens: u32, largest: &str) {
    let result = with_fatigue(specimens, 0.3, &[1]);
    assert_eq!(at(&result, "uncertainty.0.name"), largest);
    assert_near(
        &result,
        "uncertainty.0.share",
        1.0 - number(&result, "uncertainty.1.share"),
        1e-12,
    );
}

cases! { the_shares_of_uncertainty_point_at_the_smaller_test:
    few_strengths(5, "strength"),
    many_strengths(5000, "f0"),
}

#[test]
fn factors_that_share_their_data_share_their_errors() {
    let ratio = |result: &serde_json::Value| {
        number(result, "safety_factor_lower") / number(result, "safety_factor")
    };
    // The lives scatter so little that the medians govern, even with the two tails multiplied.
    let (once, twice) = (
        with_fatigue(1_000_000, 0.1, &[1]),
        with_fatigue(1_000_000, 0.1, &[1, 1]),
    );
    assert!((ratio(&twice) / ratio(&once).powi(2) - 1.0).abs() < 7e-4);
    assert_eq!(at(&twice, "uncertainty.0.name"), "f0 + f1");
}

#[test]
fn the_bound_covers_the_truth_in_a_short_study() {
    // The full study is `cargo bench --bench calibration`.
    let (below, results) = WITH_MODEL_GIVEN
        .iter()
        .map(|design| design.coverage(32))
        .fold((0, 0), |sums, found| {
            (sums.0 + found.bounds_below, sums.1 + found.results)
        });
    assert!(
        results > 595 && (0.93..0.99).contains(&(below as f64 / results as f64)),
        "{below} of {results}"
    );
}

/// Not a check of the maths, but of the promise that an upgrade moves no bound of format 1.
#[test]
fn the_draws_are_those_of_format_1() {
    let result = check(repository(
        "tests/releases/format-1/specs/cover-panel/cover-panel.bond.toml",
    ));
    insta::assert_snapshot!(format!("{:.6}", number(&result, "safety_factor_lower")));
}
