//! Each warning where it fires and where it stays silent, and the false-alarm rates of the statistical ones.

use std::collections::BTreeSet;

use crate::evidence::specs::{self, factor, life_check};
use crate::evidence::table_gaps::{FOUR_A_DAY, ending_in, mild_log, two_groups};
use crate::methods::broken_as;
use crate::models::{exact_lives, exact_strengths};
use crate::planning::scenarios::of_two_materials;
use crate::sheets::days;
use crate::simulation::{Lab, Scatter, Table, arrhenius, grid};
use crate::support::*;

fn initial(data: &Table) -> String {
    format!("{REQUIREMENTS}[strength]\ndata = {data}\n[temperature]\nvalue = 1\n")
}

/// Twenty values at the normal quantiles, moved by `shift`, which takes the value's rank.
fn sample(shift: impl Fn(usize) -> f64) -> String {
    let scores = [
        0.063, 0.189, 0.319, 0.454, 0.598, 0.755, 0.935, 1.15, 1.44, 1.96,
    ]
    .into_iter()
    .flat_map(|z| [z, -z]);
    let mut table = Table::new("batch,strength [MPa]");
    scores
        .enumerate()
        .for_each(|(rank, z)| table.add(&[(rank / 10) as f64, 25.0 + z + shift(rank)]));
    initial(&table)
}

fn life(service: &str, levels: &[&[f64]], model: &str, life: impl Fn(&[f64]) -> f64) -> String {
    let data = exact_lives(
        "temperature [°C],humidity [%],time [h]",
        &grid(levels),
        0.1,
        life,
    );
    unloaded(&format!(
        "[environment.phases.p]\n{service}\n[life.l]\ndata = {data}\n{model}\n"
    ))
}

fn ageing(retention: impl Fn(f64) -> f64, more: &str) -> String {
    let data = exact_strengths(
        "temperature [°C],time [h]",
        &grid(&[&[90.0, 100.0, 110.0], &[0.0, 500.0, 1000.0, 2000.0]]),
        |at| 25.0 * retention(at[1] / (2000.0 * arrhenius(0.9, at[0], 110.0))),
    );
    joint(&format!(
        "[environment.phases.p]\ntemperature = '45 °C'\n[factors.h]\nmethod = 'ageing'\ndata = {data}\n{more}\n"
    ))
}

fn last_pull_as(result: &str) -> String {
    let spec = ageing(|used| (-used).exp(), "");
    let pulls = [90, 100, 110].map(|celsius| format!("[{celsius}, 4000, {result}], "));
    edited(&spec, "rows = [", &format!("rows = [{}", pulls.concat()))
}

fn plain() -> String {
    joint("")
}

fn counted() -> String {
    edited(&plain(), "cv = 0.05", "cv = 0.05\nspecimens = 15")
}

fn declared() -> String {
    joint(
        "[environment.loads.v]
         count = 1e6
         [environment.phases.p]
         temperature = '43 °C'
         [factors.f]
         method = 'declared'
         value = 0.5
         exposure = ['v', 'p']
         source = 'Report 1'\n",
    )
}

const ARRHENIUS: &str = "model.temperature = 'arrhenius'\ndistribution = 'lognormal'";
const MILD: &str = "temperature = '40 °C'\nhumidity = '50 %'\nshare = '100 %'";

fn heat(at: &[f64]) -> f64 {
    1e4 * arrhenius(0.8, at[0], 80.0)
}

fn one_humidity() -> String {
    life(MILD, &[&[80.0, 100.0], &[50.0]], ARRHENIUS, heat)
}

fn with_humidity(exponent: i32) -> String {
    life(
        MILD,
        &[&[80.0, 100.0], &[50.0, 80.0]],
        &format!("{ARRHENIUS}\nmodel.humidity = 'peck'"),
        |at| heat(at) * (50.0 / at[1]).powi(exponent),
    )
}

fn first_order() -> String {
    ageing(
        |u| (-u).exp(),
        "path = 'first-order'\ndistribution = 'normal'",
    )
}

fn cycling() -> String {
    joint(&format!(
        "[environment.cycles.c]
         low = '-10 °C'
         high = '50 °C'
         count = 900
         [factors.c]
         method = 'thermal-cycling'
         test = {{ low = '-20 °C', high = '60 °C' }}
         data = {}\n",
        exact_strengths("cycles", &grid(&[&[0.0, 10.0, 100.0]]), |at| 25.0
            - at[0].ln_1p())
    ))
}

fn log() -> String {
    joint(
        "[environment.series.s]
         data = { header = ['timestamp', 'temperature [°C]'], rows = [['2025-01-01', 5], ['2025-01-02', 6], ['2025-01-03', 7], ['2025-01-06', 8]] }",
    )
}

fn choice(sigma: f64) -> String {
    unloaded(&format!(
        "[life.l]\ndata = {}",
        exact_lives("time [h]", &vec![Vec::new(); 4], sigma, |_| 1e9)
    ))
}

fn fatigue(sigma: f64) -> String {
    joint(&(factor("f", &specs::fatigue(sigma)) + specs::VIBRATION))
}

fn two_life_checks() -> String {
    let check =
        |name, entries| life_check(name, &specs::answering(&specs::oven_lives(0.2), entries));
    unloaded(&(check("a", &["day", "night"]) + &check("b", &["night"]) + specs::DAY_AND_NIGHT))
}

/// A spec that raises a warning, and a nearly equal one that does not.
struct Pair {
    firing: String,
    silent: String,
}

fn changed(silent: &str, from: &str, to: &str) -> Pair {
    Pair {
        firing: edited(silent, from, to),
        silent: silent.to_owned(),
    }
}

fn fires_and_stays_silent(code: &str, pair: Pair) {
    let firing = evaluate(&pair.firing);
    let silent = evaluate(&pair.silent);
    assert!(
        !raised(&firing, code).is_empty(),
        "{code} is silent: {:#}",
        at(&firing, "diagnostics")
    );
    assert!(
        raised(&silent, code).is_empty() && at(&silent, "verdict") != "error",
        "{code}: {:#}",
        at(&silent, "diagnostics")
    );
}

/// A test for each pair, and the list of their codes.
macro_rules! pairs {
    ($($name:ident($code:literal, $pair:expr $(,)?),)*) => {
        cases! { fires_and_stays_silent: $($name($code, $pair),)* }

        const TESTED_CODES: &[&str] = &[$($code),*];
    };
}

pairs! {
    few_specimens("few-specimens", changed(&counted(), "specimens = 15", "specimens = 14")),
    high_scatter(
        "high-scatter",
        changed(&edited(&plain(), "0.05", "0.1"), "cv = 0.1", "cv = 0.101"),
    ),
    non_normal(
        "non-normal",
        Pair {
            firing: sample(|rank| (rank % 2) as f64 * -6.0),
            silent: sample(|_| 0.0),
        },
    ),
    outlier(
        "outlier",
        Pair {
            firing: sample(|rank| if rank == 19 { -3.0 } else { 0.0 }),
            silent: sample(|_| 0.0),
        },
    ),
    pending_results("pending-results", Pair { firing: last_pull_as("''"), silent: last_pull_as("20.0") }),
    shared_specimens("shared-specimens", Pair { firing: of_two_materials("adhesive", ""), silent: of_two_materials("adhesive", "").replace("another", "one") }),
    interfacial_failure("interfacial-failure", Pair { firing: broken_as("39% CF"), silent: broken_as("40% CF") }),
    unknown_failure_mode("unknown-failure-mode", Pair { firing: broken_as("odd"), silent: broken_as("CF") }),
    batch_effect(
        "batch-effect",
        Pair {
            firing: sample(|rank| (rank / 10) as f64 * 2.0),
            silent: sample(|_| 0.0),
        },
    ),
    scatter_growth_exceeded(
        "scatter-growth-exceeded",
        changed(&first_order(), "cv = 0.05", "cv = 0.01"),
    ),
    scatter_exhausts_strength(
        "scatter-exhausts-strength",
        changed(&edited(&plain(), "0.05", "0.21"), "0.21", "0.22"),
    ),
    unsourced_value("unsourced-value", changed(&declared(), "source = 'Report 1'", "")),
    uncovered_load("uncovered-exposure", changed(&declared(), "['v', 'p']", "['p']")),
    uncovered_humidity("uncovered-exposure", changed(&one_humidity(), "'50 %'", "'61 %'")),
    unanswered_mechanism("unanswered-mechanism", changed(&joint(&specs::phase(50.0)), "50 °C", "51 °C")),
    specimen_area_unknown(
        "specimen-area-unknown",
        changed(&specs::initial_forces(specs::SPECIMEN_AREA), specs::SPECIMEN_AREA, ""),
    ),
    split_damage("split-damage", changed(&two_life_checks(), r#""day", "night""#, r#""day""#)),
    no_scatter(
        "no-scatter",
        Pair {
            firing: fatigue(0.04),
            silent: fatigue(0.06),
        },
    ),
    bound_below_minimum("bound-below-minimum", changed(&counted(), "'1 MPa'", "'18 MPa'")),
    unchecked_requirement("unchecked-requirement", changed(&one_humidity(), "reliability = 0.999", "reliability = 0.999\nmin_safety_factor = 2")),
unaccounted_time("unaccounted-time", changed(&one_humidity(), "'100 %'", "'90 %'")),
    hot_fatigue("hot-fatigue", changed(&declared(), "43 °C", "44 °C")),
    cycle_outside_test("cycle-outside-test", changed(&cycling(), "-10 °C", "-21 °C")),
    ignored_variable(
        "ignored-variable",
        Pair {
            firing: life(MILD, &[&[80.0, 100.0], &[50.0, 80.0]], ARRHENIUS, heat),
            silent: with_humidity(2),
        },
    ),
    untested_condition(
        "untested-condition",
        changed(
            &(one_humidity() + "at.temperature = '40 °C'"),
            "at.temperature = '40 °C'",
            "at.temperature = '25 °C'",
        ),
    ),
    extrapolated_temperature("long-extrapolation", changed(&one_humidity(), "'40 °C'", "'0 °C'")),
    extrapolated_cycles("long-extrapolation", changed(&cycling(), "count = 900", "count = 20000")),
    across_glass_transition(
        "across-glass-transition",
        changed(&(one_humidity() + "[joint]\nglass_transition = '110 °C'"), "110 °C", "60 °C"),
    ),
    confounded_humidity(
        "confounded-humidity",
        Pair {
            firing: one_humidity(),
            silent: with_humidity(2),
        },
    ),
    implausible_activation_energy(
        "implausible-parameter",
        Pair {
            firing: life(MILD, &[&[80.0, 100.0], &[50.0]], ARRHENIUS, |at| {
                1e4 * arrhenius(2.1, at[0], 80.0)
            }),
            silent: one_humidity(),
        },
    ),
    life_that_grows_with_humidity(
        "implausible-parameter",
        Pair {
            firing: with_humidity(-1),
            silent: with_humidity(2),
        },
    ),
    lack_of_fit_to_the_path(
        "lack-of-fit",
        Pair {
            firing: ageing(
                |u| (-u.sqrt()).exp(),
                "path = 'zero-order'\ndistribution = 'normal'",
            ),
            silent: first_order(),
        },
    ),
    lack_of_fit_to_the_controls(
        "lack-of-fit",
        Pair {
            firing: ageing(
                |u| if u > 0.0 { 0.93 * (-u).exp() } else { 1.0 },
                "path = 'first-order'\ndistribution = 'normal'",
            ),
            silent: first_order(),
        },
    ),
    model_choice_matters(
        "model-choice-matters",
        Pair {
            firing: choice(0.5),
            silent: choice(0.02),
        },
    ),
    no_degradation(
        "no-degradation",
        Pair {
            firing: ageing(|_| 1.0, ""),
            silent: first_order(),
        },
    ),
    minimum_below_one(
        "minimum-below-one",
        changed(&plain(), "max_load", "min_safety_factor = 0.9\nmax_load"),
    ),
    rows_skipped("rows-skipped", changed(&log(), "6]", "'']")),
    series_gap("series-gap", changed(&log(), "01-06", "01-07")),
    mixed_groups(
        "mixed-groups",
        Pair {
            firing: two_groups("adhesive", ["A", "B"], 2.0),
            silent: two_groups("adhesive", ["A", "B"], 0.5),
        },
    ),
    unmarked_run_outs(
        "unmarked-run-outs",
        changed(&ending_in(factor, "", "", ["2000000", "2100000"]), "2100000", "2000000"),
    ),
    coarse_log(
        "coarse-log",
        Pair {
            firing: mild_log(days(10), &[0, 12]),
            silent: mild_log(days(10), &FOUR_A_DAY),
        },
    ),
    short_log(
        "short-log",
        Pair {
            firing: mild_log(days(350), &FOUR_A_DAY),
            silent: mild_log(days(365), &FOUR_A_DAY),
        },
    ),
    unused_waiver(
        "unused-waiver",
        changed(
            &format!(
                "{}[waivers]\nfew-specimens = 'Pilot lot.'",
                edited(&counted(), "15", "14")
            ),
            "14",
            "15",
        ),
    ),
}

#[test]
fn every_warning_has_a_pair() {
    let listing = Project::new().run("explain").stdout;
    let warnings: BTreeSet<&str> = listing
        .split("\n\n")
        .find_map(|part| part.strip_prefix("warnings:"))
        .unwrap()
        .split_whitespace()
        .collect();
    assert_eq!(warnings, TESTED_CODES.iter().copied().collect());
}

#[test]
fn checks_that_passed_or_could_not_run_are_recorded() {
    let result = evaluate(&joint(""));
    let outcome = |code: &str| {
        let mut checks = list(&result, "checks").iter();
        let check = checks.find(|check| at(check, "code") == code).unwrap();
        string(check, "outcome")
    };
    assert_eq!(
        [outcome("high-scatter"), outcome("non-normal")],
        ["passed", "not-run"]
    );
}

fn only_a_waiver_for_it_lets_an_uncovered_exposure_pass(waiver: &str, verdict: &str) {
    let result = evaluate(&joint(&format!(
        "[environment.loads]\na.count = 1\nb.count = 1\n[waivers]\n{waiver}"
    )));
    assert_eq!(at(&result, "verdict"), verdict);
}

cases! { only_a_waiver_for_it_lets_an_uncovered_exposure_pass:
    one_of_two_waived("'uncovered-exposure:a' = 'Once only.'", "fail"),
    each_waived(
        "'uncovered-exposure:a' = 'Once only.'\n'uncovered-exposure:b' = 'Once only.'",
        "pass",
    ),
    all_waived("uncovered-exposure = 'Once only.'", "pass"),
    waived_without_a_reason("uncovered-exposure = ' '", "error"),
}

#[test]
fn no_waiver_lifts_an_error_or_an_exhausted_strength() {
    assert_eq!(
        at(
            &evaluate(&format!("{REQUIREMENTS}[waivers]\nincomplete = 'Later.'")),
            "verdict"
        ),
        "error"
    );
    assert_eq!(
        at(
            &evaluate(&edited(
                &joint("[waivers]\nscatter-exhausts-strength = 'No.'"),
                "0.05",
                "0.3"
            )),
            "verdict"
        ),
        "fail"
    );
}

/// Asserts that each code fires in `nominal` of the campaigns, within 3.3 standard deviations of the count.
fn assert_rates(campaigns: u64, rates: &[(&str, f64)], spec: impl Fn(&mut Lab) -> String + Sync) {
    use rayon::prelude::*;
    let results: Vec<_> = (0..campaigns)
        .into_par_iter()
        .map(|seed| evaluate(&spec(&mut Lab::new(seed))))
        .collect();
    for (code, nominal) in rates {
        let (fired, expected) = (
            results
                .iter()
                .filter(|result| !raised(result, code).is_empty())
                .count() as f64,
            nominal * campaigns as f64,
        );
        assert!(
            fired > 0.0 && (fired - expected).abs() < 3.3 * expected.sqrt(),
            "{code} fired {fired} times, and {expected} were expected"
        );
    }
}

#[test]
fn false_alarms_on_initial_strength_come_at_their_stated_rates() {
    assert_rates(
        1000,
        &[
            ("non-normal", 0.05),
            ("outlier", 0.05),
            ("batch-effect", 0.01),
        ],
        |lab| initial(&lab.strengths("batch", &grid(&[&[1.0, 2.0, 3.0]]), 8, 1.2, |_| 25.0)),
    );
}

#[test]
fn false_alarms_on_ageing_come_at_their_stated_rates() {
    // Two tests at 1 % stand behind lack-of-fit. The specimens scatter by exactly k · CV_0.
    assert_rates(
        800,
        &[("lack-of-fit", 0.02), ("scatter-growth-exceeded", 0.05)],
        |lab| {
            let mut data = Table::new("temperature [°C],time [h],strength [MPa]");
            for at in grid(&[&[90.0, 110.0], &[0.0, 500.0, 1000.0, 2000.0], &[0.0; 4]]) {
                data.add(&[
                    at[0],
                    at[1],
                    25.0 * (0.075 * lab.normal() - at[1] / (1000.0 * arrhenius(0.6, at[0], 110.0)))
                        .exp(),
                ]);
            }
            joint(&format!(
                "[factors.h]
             method = 'ageing'
             at.temperature = '30 °C'
             data = {data}
             path = 'first-order'
             distribution = 'lognormal'"
            ))
        },
    );
}

#[test]
fn false_alarms_on_censored_lives_come_at_their_stated_rate() {
    assert_rates(1000, &[("lack-of-fit", 0.01)], |lab| {
        let data = lab.lives(
            "temperature [°C],time [h]",
            &grid(&[&[90.0, 100.0, 110.0, 120.0]]),
            8,
            (Scatter::Weibull(0.4), 4000.0),
            |at| 1000.0 * arrhenius(0.6, at[0], 120.0),
        );
        unloaded(&format!(
            "[life.l]\nat.temperature = '30 °C'\ndata = {data}\ndistribution = 'weibull'"
        ))
    });
}
