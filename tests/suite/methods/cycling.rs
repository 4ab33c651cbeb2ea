//! Thermal cycling: its path, and an exponent that cannot be found.

use serde_json::Value;

use super::*;
use crate::models::exact_strengths;
use crate::simulation::grid;

/// The service is 1000 cycles of 120 K.
fn cycled(swings: &[f64], mean: impl Fn(&[f64]) -> f64) -> Value {
    let data = exact_strengths(
        "swing [K],cycles",
        &grid(&[swings, &[0.0, 30.0, 100.0, 200.0, 300.0]]),
        mean,
    );
    evaluate(&declared(&format!(
        "[environment.cycles.c]\nlow = '-40 °C'\nhigh = '80 °C'\ncount = 1000\n[factors.c]\nmethod = 'thermal-cycling'\ndistribution = 'normal'\ndata = {data}"
    )))
}

#[test]
fn a_steady_loss_leaves_the_logarithmic_path() {
    let result = cycled(&[120.0], |at| 25.0 * (-at[1] / 600.0).exp());
    assert_ne!(at(&result, "factors.c.fit.path"), "logarithmic");
    assert!(number(&result, "factors.c.value") <= (-1000.0f64 / 600.0).exp() + 1e-6);
}

#[test]
fn a_path_that_fits_only_as_well_does_not() {
    let result = cycled(&[120.0], |at| 25.0 * (1.0 - 0.01 * at[1].ln_1p()));
    assert_near(&result, "factors.c.value", 1.0 - 0.01 * 1001f64.ln(), 1e-6);
}

#[test]
fn two_swings_without_a_loss_are_fitted_with_an_exponent_of_2() {
    let result = cycled(&[80.0, 120.0], |_| 25.0);
    assert_near(&result, "factors.c.value", 1.0, 1e-6);
    assert_eq!(at(&result, "assumptions.0.value"), 2.0);
}

#[test]
fn a_harmless_swing_does_not_water_down_a_harmful_one() {
    let result = cycled(&[80.0, 120.0], |at| {
        25.0 * (1.0 - if at[0] > 100.0 { 0.05 } else { 0.0 } * at[1].ln_1p())
    });
    assert_near(&result, "factors.c.value", 1.0 - 0.05 * 1001f64.ln(), 1e-4);
}

#[test]
fn a_loss_that_recovers_still_counts() {
    let result = cycled(&[120.0], |at| if at[1] == 30.0 { 16.0 } else { 25.0 });
    assert_near(&result, "factors.c.value", 16.0 / 25.0, 1e-9);
}
