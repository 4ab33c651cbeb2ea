//! Whether ageing shows a loss: the joint test, losses that level off, and post-cure.

use serde_json::Value;

use super::*;
use crate::models::exact_strengths;
use crate::simulation::{YEAR, arrhenius, grid};

const HOURS: [f64; 5] = [0.0, 200.0, 500.0, 1000.0, 2000.0];

fn ageing(ovens: &[f64], more: &str, mean: impl Fn(&[f64]) -> f64) -> String {
    let data = exact_strengths("temperature [°C],time [h]", &grid(&[ovens, &HOURS]), mean);
    declared(&format!(
        "[environment.phases.p]\ntemperature = '40 °C'\n[factors.h]\nmethod = 'ageing'\ndata = {data}\n{more}"
    ))
}

fn first_order(at: &[f64]) -> f64 {
    (-at[1] / (4000.0 * arrhenius(0.8, at[0], 130.0))).exp()
}

#[test]
fn a_dip_that_recovers_still_counts() {
    let result = evaluate(
        &ageing(&[130.0], "", |at| if at[1] == 500.0 { 21.0 } else { 25.0 })
            .replace("[130.0, 0.0,", "[130.0, 0.0, 25.0], [130.0, 0.0,"),
    );
    assert_near(&result, "factors.h.value", 21.0 / 25.0, 1e-9);
    assert!(number(&result, "factors.h.value_lower") < 0.82);
}

#[test]
fn a_step_at_every_temperature_is_not_refused_or_passed_over() {
    let result = evaluate(&ageing(&[110.0, 120.0, 130.0], "", |at| {
        if at[1] > 0.0 { 20.0 } else { 25.0 }
    }));
    assert!(number(&result, "factors.h.value") <= 0.8 + 1e-9);
}

#[test]
fn a_post_cure_earns_nothing_and_hides_nothing() {
    let given = "path = 'first-order'\ndistribution = 'normal'";
    let result = evaluate(&ageing(&[110.0, 120.0, 130.0], given, |at| {
        if at[1] > 0.0 {
            33.0 * first_order(at)
        } else {
            25.0
        }
    }));
    assert_near(
        &result,
        "factors.h.value",
        first_order(&[40.0, 20.0 * YEAR]),
        1e-6,
    );
    assert!(says(&result, "post-cure"));
}

#[test]
fn a_post_cure_without_a_later_loss_keeps_the_strength() {
    let result = evaluate(&ageing(&[110.0, 130.0], "", |at| {
        if at[1] > 0.0 { 33.0 } else { 25.0 }
    }));
    assert_eq!(at(&result, "factors.h.value"), 1.0);
    assert_eq!(at(&result, "verdict"), "pass");
}

#[test]
fn one_chance_slope_among_the_ovens_is_no_loss() {
    let mut kept = 0;
    for seed in 0..60 {
        let spec = crate::calibration::loss_free_ageing(&mut Lab::new(seed)).spec;
        kept += usize::from(evaluate(&spec)["factors"]["heat"]["value"].as_f64() >= Some(0.9));
    }
    assert!(kept >= 57, "{kept}");
}

fn open(more: &str) -> Value {
    evaluate(&ageing(&[110.0, 120.0, 130.0], more, |at| {
        25.0 * first_order(at)
    }))
}

#[test]
fn the_best_fitting_model_stands_beside_the_least_favourable() {
    let result = open("");
    let truth = first_order(&[40.0, 20.0 * YEAR]);
    assert!(number(&result, "factors.h.value") < truth);
    assert_near(&result, "factors.h.fit.best_fitting.value", truth, 0.01);
    let ratio =
        number(&result, "factors.h.fit.best_fitting.value") / number(&result, "factors.h.value");
    assert_near(
        &result,
        "safety_factor_best_fitting",
        ratio * number(&result, "safety_factor"),
        1e-9,
    );
}

#[test]
fn the_thermal_index_is_the_lowest_of_the_plausible_models() {
    let result = open("");
    let of_one = |candidate: &Value| {
        let given = format!(
            "path = {}\ndistribution = {}",
            candidate["path"], candidate["distribution"]
        );
        number(&open(&given), "factors.h.thermal_index")
    };
    let plausible = list(&result, "factors.h.fit.candidates")
        .iter()
        .filter(|each| each["plausible"] == true);
    assert_near(
        &result,
        "factors.h.thermal_index",
        plausible.map(of_one).fold(f64::INFINITY, f64::min),
        1e-9,
    );
}

#[test]
fn an_index_at_a_threshold_that_no_test_reached_is_pointed_out() {
    assert!(says(&open(""), "no test fell below"));
    assert!(!says(&open("threshold = '70 %'"), "no test fell below"));
}

#[test]
fn ageing_has_its_three_straightened_plots() {
    let project = Project::new();
    project
        .write(
            "joint.bond.toml",
            ageing(&[110.0, 130.0], "", |at| 25.0 * first_order(at)),
        )
        .run("report --out out");
    for kind in ["straight", "logarithm", "reciprocal"] {
        assert!(
            project
                .read("out/joint.md")
                .contains(&format!("-{kind}.svg"))
        );
    }
}

#[test]
fn stacked_parts_that_differ_in_an_unread_stress_are_refused() {
    let part = |stress: u8| {
        let data = exact_strengths(
            "temperature [°C],time [h]",
            &grid(&[&[110.0, 130.0], &HOURS]),
            |at| 25.0 * first_order(at).powi(stress.into()),
        );
        data.to_string().replace(
            "{ header",
            &format!("{{ conditions.stress = '{stress} MPa', header"),
        )
    };
    let spec = declared(&format!(
        "[environment.phases.p]\ntemperature = '40 °C'\n[factors.h]\nmethod = 'ageing'\ndata = [{}, {}]\n",
        part(1),
        part(2)
    ));
    assert_refused(
        &evaluate(&format!("{spec}model.temperature = 'arrhenius'")),
        "data",
        "stress",
    );
    assert!(at(&evaluate(&spec), "factors.h.fit.model.stress").is_string());
}
