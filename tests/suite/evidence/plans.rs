//! Plans and references get the same checks of reach as fits, and a spec of plans alone never fails on one.

use super::assert_verdict;
use super::specs::*;
use crate::support::*;

const OVEN: &str = "[plan.x]
    at = { temperature = '85 °C', humidity = '85 %' }
    model.temperature = 'arrhenius'
    fixed.activation_energy = '0.7 eV'\n";

const SHOCK: &str = "[plan.x]
    at.swing = '80 K'
    model.swing = 'coffin-manson'
    fixed.swing_exponent = 2\n";

const CHAMBER: &str = "[plan.x]
    at = { temperature = '40 °C', humidity = '95 %' }
    model.humidity = 'peck'
    fixed.humidity_exponent = 3\n";

fn planned(environment: &str, plan: &str) -> String {
    in_format_2(&unloaded(&format!("{environment}{plan}")))
}

fn with_glass_transition(celsius: f64, spec: &str) -> String {
    format!("joint.glass_transition = '{celsius} °C'\n{spec}")
}

fn dry_oven() -> String {
    edited(OVEN, "'85 %'", "'10 %'")
}

fn a_plan_is_warned_and_does_not_fail(code: &str, warned: &str, sound: &str) {
    let (warned, sound) = (evaluate(warned), evaluate(sound));
    assert_eq!(
        raised(&warned, code).len(),
        1,
        "{:#}",
        warned["diagnostics"]
    );
    assert!(raised(&sound, code).is_empty());
    assert_verdict(&sound, "pass");
    assert_verdict(&warned, "pass");
    assert!(list(&warned, "evidence").is_empty());
}

cases! { a_plan_is_warned_and_does_not_fail:
    drier_than_a_damp_service(
        "untested-condition",
        &planned(&humid_phase(35.0, 80.0), &dry_oven()),
        &planned(&humid_phase(35.0, 80.0), OVEN),
    ),
    drier_than_a_service_that_no_other_plan_answers(
        "untested-condition",
        &planned(&humid_phase(35.0, 80.0), &dry_oven()),
        &planned(&humid_phase(35.0, 80.0), &(dry_oven() + &edited(CHAMBER, "plan.x", "plan.y"))),
    ),
    cooler_than_the_service_without_a_term(
        "untested-condition",
        &planned(&humid_phase(50.0, 50.0), CHAMBER),
        &planned(&humid_phase(40.0, 50.0), CHAMBER),
    ),
    narrower_than_a_cycle(
        "cycle-outside-test",
        &planned(&cycle(-20.0, 65.0), SHOCK),
        &planned(&cycle(-20.0, 60.0), SHOCK),
    ),
    // 0.7 eV makes 85 °C 1171 times as fast as 0 °C, and 96 times as fast as 25 °C.
    far_faster_than_the_service(
        "long-extrapolation",
        &planned(&phase(0.0), OVEN),
        &planned(&phase(25.0), OVEN),
    ),
    across_the_glass_transition(
        "across-glass-transition",
        &with_glass_transition(60.0, &planned(&phase(25.0), OVEN)),
        &with_glass_transition(110.0, &planned(&phase(25.0), OVEN)),
    ),
    with_an_implausible_energy(
        "implausible-parameter",
        &planned(&phase(70.0), &edited(OVEN, "0.7 eV", "2.1 eV")),
        &planned(&phase(70.0), OVEN),
    ),
}

fn a_reference_is_warned(code: &str, warned: &str, sound: &str) {
    let warned = evaluate(warned);
    assert_eq!(
        raised(&warned, code).len(),
        1,
        "{:#}",
        warned["diagnostics"]
    );
    let sound = evaluate(sound);
    assert_verdict(&sound, "pass");
    assert!(raised(&sound, code).is_empty());
}

fn referring(celsius: f64) -> String {
    unloaded(&(phase(celsius) + &life_check("x", REFERENCE_IN_TIME)))
}

cases! { a_reference_is_warned:
    // 1 eV makes 110 °C 1670 times as fast as 34.6 °C, and 160 times as fast as 55 °C.
    far_faster_than_the_service("long-extrapolation", &referring(34.6), &referring(55.0)),
    across_the_glass_transition(
        "across-glass-transition",
        &with_glass_transition(80.0, &referring(55.0)),
        &with_glass_transition(130.0, &referring(55.0)),
    ),
    with_an_implausible_energy(
        "implausible-parameter",
        &edited(&referring(55.0), "1 eV", "2.1 eV"),
        &referring(55.0),
    ),
}

#[test]
fn a_plan_is_no_evidence() {
    let result = evaluate(&in_format_2(&joint(&(phase(60.0) + OVEN))));
    assert_eq!(at(&result, "evidence.0.status"), "gap");
    assert_verdict(&result, "fail");
}

#[test]
fn a_dry_plan_may_stand_beside_evidence_for_moisture() {
    let spec = |evidence: &str| {
        let environment = humid_phase(35.0, 80.0);
        evaluate(&joint(&format!(
            "{STRIP}{environment}{evidence}{}",
            dry_oven()
        )))
    };
    assert_eq!(raised(&spec(""), "untested-condition").len(), 1);
    assert!(raised(&spec(&factor("m", DIFFUSION)), "untested-condition").is_empty());
}

fn the_programme_counts_heat_from(glass_transition: f64, threshold: f64) {
    let project = Project::new();
    let spec = with_glass_transition(glass_transition, &joint(&phase(threshold + 1.0)));
    let programme = project
        .write("a.bond.toml", spec)
        .run("plan --format json")
        .json();
    assert_near(&programme, "specs.0.heat.threshold", threshold, 1e-12);
    assert_near(&programme, "specs.0.heat.service_hours", SERVICE, 1e-12);
}

cases! { the_programme_counts_heat_from:
    below_the_glass_transition(80.0, 60.0),
    at_most_90_celsius(180.0, 90.0),
}
