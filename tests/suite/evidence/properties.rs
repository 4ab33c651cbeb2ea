//! What must hold for generated specs of every method.

use std::cell::Cell;

use serde_json::Value;

use super::designs::{Design, Kind, for_designs};
use super::specs::*;
use super::{assert_verdict, open_gaps};
use crate::simulation::{Lab, Scatter, YEAR, grid};
use crate::support::*;

/// One test of `$property` for each kind of design that has specimens, and for those that follow.
macro_rules! for_each_kind {
    ($property:ident $(, $name:ident($kind:expr))*) => {
        cases! { $property:
            in_fatigue(Kind::Fatigue),
            in_creep(Kind::Creep),
            in_fatigue_and_creep(Kind::FatigueAndCreep),
            at_stated_stresses(Kind::StatedStresses),
            in_cycling(Kind::Cycling),
            in_ageing(Kind::Ageing),
            in_ageing_under_load(Kind::AgeingUnderLoad),
            in_diffusion(Kind::Diffusion),
            $($name($kind),)*
        }
    };
}

fn nothing_harsher_raises_the_safety_factor(kind: Kind) {
    for_designs(kind, 6, |design| {
        let safety_factor = |design: &Design| number(&evaluate(&design.spec()), "safety_factor");
        let before = safety_factor(design);
        let by = 1.02 + (design.seed % 50) as f64 / 100.0;
        let harsher = [
            Design {
                cv: design.cv * by,
                ..design.clone()
            },
            Design {
                years: design.years * by,
                ..design.clone()
            },
            Design {
                load: design.load * by,
                ..design.clone()
            },
            design.loaded(by),
        ];
        for design in harsher {
            let after = safety_factor(&design);
            assert!(
                after <= before * (1.0 + 1e-9),
                "{before} to {after}: {design:?}"
            );
        }
    });
}

for_each_kind!(
    nothing_harsher_raises_the_safety_factor,
    with_a_declared_factor(Kind::Declared)
);

/// The same design, with a minimum that it just misses.
fn too_weak(design: &Design, spec: impl Fn(&Design) -> String) -> Design {
    let reached = number(&evaluate(&spec(design)), design.judged());
    let design = Design {
        minimum: (1.001 * reached).max(1.0),
        ..design.clone()
    };
    assert_verdict(&evaluate(&spec(&design)), "fail");
    design
}

fn splitting_an_exposure_never_earns_a_pass(kind: Kind) {
    for_designs(kind, 5, |design| {
        let part = |name, entries: &[&str]| {
            factor(name, &answering(&design.tests(kind, design.seed), entries))
        };
        let whole = part("x", &["day", "night"]);
        let design = too_weak(design, |design| design.spec_with(&whole));
        let split = design.spec_with(&(part("x", &["day"]) + &part("y", &["night"])));
        assert_verdict(&evaluate(&split), "fail");
    });
}

for_each_kind!(
    splitting_an_exposure_never_earns_a_pass,
    with_a_declared_factor(Kind::Declared)
);

fn simulated_oven_lives(design: &Design) -> String {
    let data = Lab::new(design.seed).lives(
        "temperature [°C],time [h]",
        &grid(&[&OVENS]),
        8,
        (Scatter::Weibull(design.sigma / 2.0), f64::INFINITY),
        |at| 10.0 * ageing_life(at[0]),
    );
    format!("data = {data}\n")
}

/// A design whose only evidence is a life check, with the longest life that is printed for it.
fn at_its_longest_life(design: &Design, times: f64) -> Design {
    let whole = life_check("x", &simulated_oven_lives(design));
    let longest = number(&evaluate(&design.spec_with(&whole)), "margin.service_life");
    Design {
        years: times * longest / YEAR,
        ..design.clone()
    }
}

#[test]
fn a_life_check_turns_at_the_longest_life_however_it_is_split() {
    for_designs(Kind::Ageing, 6, |design| {
        let lives = simulated_oven_lives(design);
        let whole = life_check("x", &lives);
        let split = life_check("x", &answering(&lives, &["day"]))
            + &life_check("y", &answering(&lives, &["night"]));
        let (shorter, longer) = (
            at_its_longest_life(design, 0.999_999),
            at_its_longest_life(design, 1.001),
        );
        assert_verdict(&evaluate(&shorter.spec_with(&whole)), "pass");
        assert_verdict(&evaluate(&longer.spec_with(&whole)), "fail");
        assert_verdict(&evaluate(&longer.spec_with(&split)), "fail");
    });
}

const FACTORS: [(&str, Kind); 5] = [
    ("heat", Kind::Ageing),
    ("moisture", Kind::Diffusion),
    ("cycling", Kind::Cycling),
    ("fatigue", Kind::Fatigue),
    ("creep", Kind::Creep),
];

/// A log that demands three mechanisms and a load that demands two, with a factor for each but `left_out`.
fn with_every_demand(design: &Design, left_out: &str) -> String {
    let factors: String = FACTORS
        .iter()
        .filter(|(name, _)| *name != left_out)
        .map(|(name, kind)| factor(name, &design.tests(*kind, design.seed)))
        .collect();
    // Heat is demanded from 30 °C, so that no test is milder than the service.
    let head = edited(
        &design.head(),
        "joint.shape",
        "joint.glass_transition = '50 °C'\njoint.shape",
    );
    let log = series(&[(10.0, 80.0), (38.0, 60.0), (15.0, 75.0)]);
    format!("{head}{log}{VIBRATION}load_ratio = 0.7\n{factors}")
}

fn removing_the_only_answer_never_earns_a_pass(mechanism: &str) {
    for_designs(Kind::Declared, 3, |design| {
        let design = Design {
            is_open: false,
            ..design.clone()
        };
        let design = too_weak(&design, |design| with_every_demand(design, ""));
        let unanswered = |result: &Value| -> Vec<String> {
            let rows = list(result, "evidence").iter();
            rows.filter(|row| list(row, "answered_by").is_empty())
                .map(|row| string(row, "mechanism").to_owned())
                .collect()
        };
        assert!(unanswered(&evaluate(&with_every_demand(&design, ""))).is_empty());
        let result = evaluate(&with_every_demand(&design, mechanism));
        assert_verdict(&result, "fail");
        assert_eq!(unanswered(&result), [mechanism]);
        assert!(open_gaps(&result).contains("unanswered-mechanism"));
    });
}

cases! { removing_the_only_answer_never_earns_a_pass:
    to_heat("heat"),
    to_moisture("moisture"),
    to_cycling("cycling"),
    to_fatigue("fatigue"),
    to_creep("creep"),
}

/// `design` takes how far to go beyond the margin.
#[track_caller]
fn assert_just_passes(margin: &str, design: impl Fn(f64) -> Design) {
    let reserve = |beyond: f64| {
        let design = design(beyond);
        number(&evaluate(&design.spec()), design.judged()) / design.minimum
    };
    let (within, beyond) = (reserve(1.0 - 1e-6), reserve(1.002));
    assert!(
        within >= 1.0 && beyond < 1.0,
        "at the {margin}, S_y is {within} of its minimum, and just beyond it {beyond}"
    );
}

fn the_highest_load_and_the_smallest_area_just_pass(kind: Kind) {
    let tried = Cell::new(0);
    for_designs(kind, 5, |design| {
        let result = evaluate(&design.spec());
        if number(&result, design.judged()) == 0.0 {
            return;
        }
        tried.set(tried.get() + 1);
        let load = number(&result, "margin.max_load") / design.load;
        assert_just_passes("highest load", |beyond| design.loaded(load * beyond));
        let area = number(&result, "margin.area_ratio");
        assert_just_passes("smallest area", |beyond| Design {
            side: design.side * (area / beyond).sqrt(),
            ..design.loaded(beyond / area)
        });
    });
    assert!(tried.get() >= 3);
}

for_each_kind!(
    the_highest_load_and_the_smallest_area_just_pass,
    with_a_declared_factor(Kind::Declared)
);

fn the_longest_life_just_passes(kind: Kind) {
    let tried = Cell::new(0);
    for_designs(kind, 5, |design| {
        // A minimum near S_y puts the longest life near the service life.
        let reached = number(&evaluate(&design.spec()), design.judged());
        if reached < 1.1 {
            return;
        }
        tried.set(tried.get() + 1);
        let when_new = Design {
            years: 1e-6,
            ..design.clone()
        };
        let highest = number(&evaluate(&when_new.spec()), design.judged());
        let minima = [
            0.97 * reached,
            reached + 0.03 * (highest - reached).min(reached),
        ];
        let design = Design {
            minimum: minima[design.seed as usize % 2],
            ..design.clone()
        };
        let years = number(&evaluate(&design.spec()), "margin.service_life") / YEAR;
        assert_just_passes("longest life", |beyond| Design {
            years: years * beyond,
            ..design.clone()
        });
    });
    assert!(tried.get() >= 1);
}

for_each_kind!(the_longest_life_just_passes);

fn renaming_a_factor_moves_no_bound(kind: Kind) {
    for_designs(kind, 3, |design| {
        let named = |first: &str, second: &str| {
            evaluate(&design.spec_with(
                &(factor(first, &design.tests(kind, design.seed))
                    + &factor(second, &design.tests(kind, design.seed + 1))),
            ))
        };
        let (one, other) = (named("a", "z"), named("z", "a"));
        let bound = number(&one, "safety_factor_lower");
        assert_near(&other, "safety_factor_lower", bound, 1e-9);
        let bound = number(&one, "factors.a.value_lower");
        assert_near(&other, "factors.z.value_lower", bound, 1e-9);
    });
}

for_each_kind!(renaming_a_factor_moves_no_bound);
