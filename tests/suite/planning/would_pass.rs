//! Each change that is said to pass does so when it is put into the spec.

use proptest::prelude::*;
use serde_json::Value;

use crate::simulation::{Lab, arrhenius, grid};
use crate::support::*;

#[derive(Clone, Copy, Debug)]
struct Design {
    load: f64,
    area: f64,
    cv: f64,
    celsius: f64,
    is_judged_on_bound: bool,
}

impl Design {
    fn evaluate(self) -> Value {
        let Self {
            load,
            area,
            cv,
            celsius,
            ..
        } = self;
        let ovens = grid(&[&[90.0, 100.0, 110.0], &[0.0, 500.0, 1000.0, 2000.0]]);
        let left = |at: &[f64]| 25.0 * (-at[1] / (2000.0 * arrhenius(0.9, at[0], 110.0))).exp();
        let data = Lab::new(3).strengths("temperature [°C],time [h]", &ovens, 5, 0.2, left);
        let confidence = if self.is_judged_on_bound {
            "confidence = 0.95"
        } else {
            ""
        };
        evaluate(&format!(
            "format = 2
             [requirements]
             service_life = '20 years'
             reliability = 0.999
             max_load = '{load} N'
             {confidence}
             [joint]
             bond_area = '{area} mm2'
             [strength]
             mean = '25 MPa'
             cv = {cv}
             specimens = 25
             [temperature]
             value = 1
             [environment.phases.warm]
             temperature = '{celsius} °C'
             [factors.heat]
             method = 'ageing'
             path = 'first-order'
             distribution = 'normal'
             data = {data}"
        ))
    }
}

proptest! {
    #![proptest_config(seeded(16))]

    #[test]
    fn each_value_passes_and_is_near_the_limit(excess in 1.02..1.4f64, cv in 0.05..0.12f64, celsius in 45..60i32, is_judged_on_bound: bool) {
        let light = Design { load: 1.0, area: 300.0, cv, celsius: celsius.into(), is_judged_on_bound };
        let design = Design { load: excess * number(&light.evaluate(), "margin.max_load"), ..light };
        let result = design.evaluate();
        prop_assert_eq!(at(&result, "verdict"), "fail");
        let remedies = list(&result, "would_pass").iter().filter(|remedy| at(remedy, "change") != "specimens");
        prop_assert!(remedies.clone().count() >= 3, "{:#}", result["would_pass"]);
        for remedy in remedies {
            let value = number(remedy, "value");
            let [enough, too_little] = match string(remedy, "change") {
                "area" => [value, 0.99 * value].map(|area| Design { area, ..design }),
                "load" => [value, 1.01 * value].map(|load| Design { load, ..design }),
                "cv" => [value, 1.05 * value].map(|cv| Design { cv, ..design }),
                "temperature" => [value, value + 1.0].map(|celsius| Design { celsius, ..design }),
                other => panic!("{other}"),
            };
            prop_assert_eq!(&enough.evaluate()["verdict"], "pass", "{}", remedy);
            prop_assert_eq!(&too_little.evaluate()["verdict"], "fail", "{}", remedy);
        }
    }
}

#[test]
fn where_only_the_bound_fails_the_further_specimens_are_enough() {
    let with = |specimens: f64| {
        let spec = edited(&joint(""), "'1 MPa'", "'16.5 MPa'\nconfidence = 0.95");
        evaluate(&edited(
            &spec,
            "cv = 0.05",
            &format!("cv = 0.05\nspecimens = {specimens}"),
        ))
    };
    let result = with(8.0);
    assert_eq!(at(&result, "would_pass.0.change"), "specimens");
    assert_eq!(
        at(
            &with(8.0 + number(&result, "would_pass.0.value")),
            "verdict"
        ),
        "pass"
    );
}

#[test]
fn the_grid_of_a_failing_spec_reaches_an_area_that_passes() {
    let result = evaluate(&edited(&joint(""), "'1 MPa'", "'70 MPa'"));
    let passes = |row: &Value| number(row, "0") >= 1.0;
    assert!(list(&result, "margin.grid").iter().any(passes));
}
