//! Each method's γ and each model's life, against closed forms on data that lie exactly on the model.

use serde_json::Value;

use crate::simulation::{Lab, Scatter, Table, YEAR, Z_999, arrhenius, grid, slab};
use crate::support::*;

/// Pairs of lives e^±σ about the model, whose lognormal fit is exactly that model and that σ.
pub fn exact_lives(
    header: &str,
    conditions: &[Vec<f64>],
    sigma: f64,
    life: impl Fn(&[f64]) -> f64,
) -> Table {
    let mut table = Table::new(header);
    conditions.iter().for_each(|at| {
        [-sigma, sigma]
            .iter()
            .for_each(|error| table.add(&[at, &[life(at) * error.exp()][..]].concat()))
    });
    table
}

/// The same for strengths, ±0.5 MPa about their mean.
pub fn exact_strengths(
    header: &str,
    conditions: &[Vec<f64>],
    mean: impl Fn(&[f64]) -> f64,
) -> Table {
    let mut table = Table::new(&format!("{header},strength [MPa]"));
    conditions.iter().for_each(|at| {
        [-0.5, 0.5]
            .iter()
            .for_each(|error| table.add(&[at, &[mean(at) + error][..]].concat()))
    });
    table
}

/// An S–N curve through 7 MPa at 1e8 cycles, with m = 10.
fn fatigue(loads: &str, sigma: f64) -> Value {
    let data = exact_lives(
        "stress [MPa],cycles",
        &grid(&[&[10.0, 12.0, 15.0]]),
        sigma,
        |at| 1e8 * (7.0 / at[0]).powi(10),
    );
    evaluate(&joint(&format!(
        "[environment.loads]
         {loads}
         [factors.f]
         method = 'fatigue'
         data = {data}
         model.stress = 'power'
         distribution = 'lognormal'"
    )))
}

#[test]
fn fatigue_sums_blocks_by_miners_rule_at_the_tests_load_ratio() {
    assert_near(
        &fatigue("a.count = 1e8", 0.2),
        "factors.f.value",
        7.0 / 25.0,
        1e-9,
    );
    let blocks = fatigue(
        "a.count = 5e7\nb = { stress = '0.5 MPa', count = 512e8 }",
        0.2,
    );
    assert_near(&blocks, "factors.f.value", 7.0 / 25.0, 1e-9);
    assert_near(
        &fatigue("a = { count = 1e8, load_ratio = -1 }", 0.2),
        "factors.f.value",
        7.0 / 25.0 / (2.0f64 / 0.9).sqrt(),
        1e-9,
    );
    assert_refused(
        &fatigue("a = { count = 1, stress = '1.1 MPa' }", 0.2),
        "environment",
        "above `max_load`",
    );
}

#[test]
fn a_load_history_is_rainflow_counted() {
    let history = fatigue(
        "a = { count = 1e6, data = { header = ['stress [MPa]'], rows = [[-0.4], [0.2], [-0.6], [1], [-0.2], [0.6], [-0.8], [0.8]] } }",
        0.2,
    );
    // ASTM E1049's example closes into four cycles, each with its larger end and its range.
    let damage: f64 = [(0.4, 0.6), (0.6, 0.8), (0.8, 1.4), (1.0, 1.8)]
        .iter()
        .map(|(peak, range): &(f64, f64)| 1e6 * (peak * range / 0.9).powi(5))
        .sum();
    assert_near(&history, "environment.a.count", 4e6, 0.0);
    assert_near(
        &history,
        "factors.f.value",
        7.0 * (1e8 / damage).powf(0.1) / 25.0,
        1e-9,
    );
}

#[test]
fn the_tail_governs_where_lives_scatter_more_than_the_strength() {
    let result = fatigue("a.count = 1e8", 1.5);
    assert_eq!(at(&result, "factors.f.governed_by"), "tail");
    assert_near(
        &result,
        "safety_factor",
        7.0 * (-Z_999 * 1.5 / 10.0).exp(),
        1e-9,
    );
}

fn kelvin(celsius: f64) -> f64 {
    celsius + 273.15
}

fn creep_follows_its_temperature_term_and_serves_as_a_basis(term: &str, life: fn(f64, f64) -> f64) {
    let data = exact_lives(
        "temperature [°C],stress [MPa],time [h]",
        &grid(&[&[60.0, 80.0, 100.0], &[6.0, 9.0]]),
        0.1,
        |at| life(at[0], at[1]),
    );
    let result = evaluate(&joint(&format!(
        "[environment.phases]
             cool = {{ temperature = '30 °C', share = '75 %' }}
             warm = {{ temperature = '50 °C', share = '25 %' }}
             [bases.c]
             method = 'creep'
             replaces = ['temperature']
             load = '0.5 MPa'
             data = {data}
             model = {{ temperature = '{term}', stress = 'power' }}
             distribution = 'lognormal'"
    )));
    let endured = 0.5 * 25.0 * number(&result, "bases.c.factor.value");
    let damage = 20.0 * YEAR * (0.75 / life(30.0, endured) + 0.25 / life(50.0, endured));
    assert!(
        (damage - 1.0).abs() < 1e-6 && at(&result, "governing_basis") == "c",
        "{damage}"
    );
}

cases! { creep_follows_its_temperature_term_and_serves_as_a_basis:
    arrhenius_law(
        "arrhenius",
        |celsius, stress| {
            1e4 * arrhenius(0.9, celsius, 60.0) * (6.0 / stress).powi(7)
        },
    ),
    eyring(
        "eyring",
        |celsius, stress| {
            3e6 / kelvin(celsius) * arrhenius(0.9, celsius, 60.0) * (6.0 / stress).powi(7)
        },
    ),
    ten_degree(
        "ten-degree",
        |celsius, stress| {
            1e4 * 2f64.powf((60.0 - celsius) / 10.0) * (6.0 / stress).powi(7)
        },
    ),
    larson_miller(
        "larson-miller",
        |celsius, stress| {
            10f64.powf((8800.0 - 1000.0 * stress.log10()) / kelvin(celsius) - 20.0)
        },
    ),
}

fn ageing_follows_its_path(path: &str, retention: fn(f64) -> f64, half_life: f64) {
    let life = |celsius: f64| 3000.0 * arrhenius(0.9, celsius, 110.0);
    let data = exact_strengths(
        "temperature [°C],time [h]",
        &grid(&[&[90.0, 100.0, 110.0], &[0.0, 500.0, 1000.0, 2000.0]]),
        |at| 25.0 * retention(at[1] / life(at[0])),
    );
    let result = evaluate(&joint(&format!(
        "[environment.phases]
             cool = {{ temperature = '40 °C', share = '50 %' }}
             warm = {{ temperature = '50 °C', share = '50 %' }}
             [factors.h]
             method = 'ageing'
             data = {data}
             path = '{path}'
             distribution = 'normal'
             ignore_below = '45 °C'
             index_time = '{} h'",
        half_life * life(70.0)
    )));
    assert_near(
        &result,
        "factors.h.value",
        retention(10.0 * YEAR / life(50.0)),
        1e-6,
    );
    assert_near(
        &result,
        "factors.h.time_to_threshold",
        2.0 * half_life * life(50.0),
        1e-6,
    );
    assert_near(&result, "factors.h.thermal_index", 70.0, 1e-6);
}

cases! { ageing_follows_its_path:
    zero_order("zero-order", |u| 1.0 - u, 0.5),
    first_order("first-order", |u| (-u).exp(), 2f64.ln()),
    second_order("second-order", |u| 1.0 / (1.0 + u), 1.0),
    root_time("root-time", |u| (-u.sqrt()).exp(), 2f64.ln().powi(2)),
    log_logistic("log-logistic", |u| 1.0 / (1.0 + u.powf(1.7)), 1.0),
}

#[test]
fn the_no_loss_rule_needs_a_sharp_and_long_test() {
    let heat = |service: &str, table: &Table| {
        evaluate(&joint(&format!(
            "[environment.phases.use]\ntemperature = '{service}'\n[factors.h]\nmethod = 'ageing'\ndata = {table}"
        )))
    };
    let conditions = grid(&[&[100.0, 120.0, 140.0], &[0.0, 500.0, 1000.0, 2000.0]]);
    let only_hottest = exact_strengths("temperature [°C],time [h]", &conditions, |at| {
        if at[0] > 130.0 {
            25.0 - at[1] / 200.0
        } else {
            25.0
        }
    });
    let passing = heat("50 °C", &only_hottest);
    assert_near(&passing, "factors.h.value", 1.0, 0.0);
    assert_near(&passing, "margin.service_life", 2000.0 * 128.0, 1e-9);
    // ln(175320/2000) · k_B / (1/323.15 − 1/393.15) = 0.6997 eV.
    assert!(string(raised(&passing, "no-degradation")[0], "message").contains("0.7 eV"));
    // 20 years at 60 °C are 114.1 days at 120 °C.
    assert_refused(&heat("60 °C", &only_hottest), "test-too-short", "115 days");
    assert_refused(
        &heat(
            "50 °C",
            &exact_strengths("temperature [°C],time [h]", &conditions[..4], |_| 3.0),
        ),
        "not-identifiable",
        "blunt",
    );
}

#[test]
fn a_thin_bond_follows_the_wettest_season() {
    let damp = |width: f64| {
        evaluate(&joint(&format!(
            "[joint]
             shape = {{ kind = 'strip', width = '{width} mm' }}
             [environment.phases]
             dry = {{ temperature = '40 °C', humidity = '30 %', share = '75 %' }}
             wet = {{ temperature = '40 °C', humidity = '90 %', share = '25 %' }}
             [factors.d]
             method = 'diffusion'
             wet_retention = 0.5
             diffusivity = '0.001 mm2/h'
             reference_temperature = '40 °C'
             activation_energy = '0.5 eV'"
        )))
    };
    assert_near(&damp(2.0), "factors.d.value", 1.0 - 0.5 * 0.9, 1e-9);
    assert_near(
        &damp(50.0),
        "factors.d.value",
        1.0 - 0.5 * 0.45 * slab(0.02 * YEAR / 2500.0),
        1e-9,
    );
}

/// The test's vapour pressure over the room's. From the steam tables, in hPa: 578.67 at 85 °C and
/// 31.699 at 25 °C.
const VAPOUR_RATIO: f64 = 0.85 * 578.67 / (0.6 * 31.699);

fn a_plan_follows_its_humidity_term(term: &str, fixed: &str, factor: f64) {
    let result = evaluate(&unloaded(&format!(
        "[environment.phases.room]
             temperature = '25 °C'
             humidity = '60 %'
             [plan.p]
             at = {{ temperature = '85 °C', humidity = '85 %' }}
             model.humidity = '{term}'
             fixed.{fixed}"
    )));
    assert_near(&result, "plan.p.acceleration_factor", factor, 3e-4);
    assert_near(&result, "plan.p.duration", 20.0 * YEAR / factor, 3e-4);
}

cases! { a_plan_follows_its_humidity_term:
    peck("peck", "humidity_exponent = 3", (85.0f64 / 60.0).powi(3)),
    exponential("exponential", "humidity_coefficient = 0.08", 2f64.exp()),
    reciprocal("reciprocal", "humidity_coefficient = 300", (300.0f64 / 60.0 - 300.0 / 85.0).exp()),
    vapour_pressure("vapour-pressure", "humidity_exponent = 2", VAPOUR_RATIO.powi(2)),
    absolute("absolute", "humidity_exponent = 2", (VAPOUR_RATIO * 298.15 / 358.15).powi(2)),
}

fn life_check(data: &str, more: &str) -> Value {
    evaluate(&unloaded(&format!("[life.main]\ndata = {data}\n{more}")))
}

#[test]
fn exponential_lives_give_total_time_over_failures() {
    let data = "{ header = ['time [h]', 'status', 'count'], rows = [[100, 'failed', 1], [400, 'failed', 2], [1000, 'censored', 7]] }";
    let result = life_check(data, "distribution = 'exponential'");
    assert_near(&result, "life.main.failure_rate", 3.0 / 7900.0, 1e-9);
    assert_near(
        &result,
        "life.main.fit.parameters.intercept.se",
        1.0 / 3f64.sqrt(),
        1e-6,
    );
    assert_near(
        &result,
        "life.main.fit.log_likelihood",
        3.0 * (3.0f64 / 7900.0).ln() - 3.0,
        1e-9,
    );
}

#[test]
fn two_inspections_fix_a_weibull_line() {
    // A fifth has failed by 100 h and three fifths by 1000 h.
    let data = "{ header = ['time [h]', 'time_upper [h]', 'status', 'count'], rows = [['', 100, 'failed', 2], [100, 1000, 'failed', 4], [1000, '', 'censored', 4]] }";
    let sigma = 10f64.ln() / (0.4f64.ln() / 0.8f64.ln()).ln();
    assert_near(
        &life_check(data, "distribution = 'weibull'"),
        "life.main.fit.parameters.sigma.value",
        sigma,
        1e-7,
    );
}

const HEAT_AND_HUMIDITY: &str = "at = { temperature = '20 °C', humidity = '50 %' }\nmodel = { temperature = 'arrhenius', humidity = 'peck' }";
const HEAT: &str = "at.temperature = '20 °C'\nmodel.temperature = 'arrhenius'";

fn what_the_data_cannot_determine_is_refused_with_its_fix(
    rows: &str,
    model: &str,
    code: &str,
    fix: &str,
) {
    let table =
        format!("{{ header = ['temperature [°C]', 'humidity [%]', 'time [h]'], rows = {rows} }}");
    assert_refused(&life_check(&table, model), code, fix);
}

cases! { what_the_data_cannot_determine_is_refused_with_its_fix:
    one_humidity(
        "[[60, 90, 100], [60, 90, 120], [80, 90, 20], [80, 90, 30]]",
        HEAT_AND_HUMIDITY,
        "not-identifiable",
        "one humidity",
    ),
    conditions_in_step(
        "[[60, 50, 100], [60, 50, 120], [80, 90, 20], [80, 90, 30]]",
        HEAT_AND_HUMIDITY,
        "not-identifiable",
        "in step",
    ),
    too_few_specimens("[[60, 50, 100], [80, 50, 20]]", HEAT, "not-identifiable", "sigma"),
    failures_at_one_temperature(
        "[[60, 50, '>100'], [60, 50, '>100'], [80, 50, 20], [80, 50, 30], [80, 50, 25]]",
        HEAT,
        "not-identifiable",
        "one temperature",
    ),
    one_temperature_with_noise(
        "[[59.8, 50, 100], [60.3, 50, 120], [60, 50, 90]]",
        HEAT,
        "not-identifiable",
        "one temperature",
    ),
    no_scatter(
        "[[60, 50, 100], [60, 50, 100], [80, 50, 20], [80, 50, 20]]",
        HEAT,
        "no-convergence",
        "sigma",
    ),
    service_at_an_untested_temperature(
        "[[60, 50, 100], [60, 50, 120], [60, 50, 90]]",
        "at.temperature = '90 °C'",
        "not-identifiable",
        "no temperature term",
    ),
}

#[test]
fn a_life_that_grows_with_stress_is_refused() {
    let growing = exact_lives("stress [MPa],time [h]", &grid(&[&[5.0, 10.0]]), 0.1, |at| {
        100.0 * at[0]
    });
    assert_refused(
        &life_check(&growing.to_string(), "at.stress = '1 MPa'"),
        "not-identifiable",
        "grows with stress",
    );
}

#[test]
fn an_open_model_is_the_least_favourable_of_those_within_four_of_the_best() {
    let data = Lab::new(3).lives(
        "temperature [°C],humidity [%],time [h]",
        &grid(&[&[70.0, 90.0], &[70.0, 90.0]]),
        5,
        (Scatter::Lognormal(0.4), 1e9),
        |at| 1e3 * arrhenius(0.8, at[0], 90.0) * (90.0 / at[1]).powi(3),
    );
    let pinned = "at = { temperature = '30 °C', humidity = '40 %' }\n";
    let open = life_check(&data.to_string(), pinned);
    let terms = [
        "peck",
        "exponential",
        "reciprocal",
        "vapour-pressure",
        "absolute",
    ]
    .map(|term| format!("{{ temperature = 'arrhenius', humidity = '{term}' }}"));
    let models = terms
        .into_iter()
        .chain(["{ humidity = 'vapour-pressure' }".to_owned()]);
    let each: Vec<Value> = models
        .flat_map(|model| {
            ["lognormal", "weibull"].map(|name| {
                life_check(
                    &data.to_string(),
                    &format!("{pinned}model = {model}\ndistribution = '{name}'"),
                )
            })
        })
        .collect();
    let best = each
        .iter()
        .map(|result| number(result, "life.main.fit.aicc"))
        .fold(f64::MAX, f64::min);
    assert_eq!(list(&open, "life.main.fit.candidates").len(), 12);
    for path in ["life.main.quantile", "life.main.quantile_lower"] {
        let plausible = each
            .iter()
            .filter(|result| number(result, "life.main.fit.aicc") <= best + 4.0);
        assert_near(
            &open,
            path,
            plausible
                .map(|result| number(result, path))
                .fold(f64::MAX, f64::min),
            1e-12,
        );
    }
}

#[test]
#[ignore = "needs R with the package survival"]
fn censored_fits_agree_with_survreg() {
    let project = Project::new();
    let lives = Lab::new(1).lives(
        "temperature [degC],time [h]",
        &grid(&[&[150.0, 170.0, 190.0]]),
        30,
        (Scatter::Weibull(0.5), 4000.0),
        |at| 2000.0 * arrhenius(0.8, at[0], 190.0),
    );
    for table in [read("specs/data/class-b-insulation.csv"), lives.csv()] {
        let ours = project
            .write("lives.csv", table)
            .check(crate::survreg::SPEC);
        crate::survreg::assert_agreement(
            &ours,
            &Run::of(&mut crate::survreg::command(&project.path("lives.csv"))).stdout,
        );
    }
}
