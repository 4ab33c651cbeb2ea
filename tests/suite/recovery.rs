//! Known parameters are recovered from simulated data, and tables agree with a finite-difference solution.

use serde_json::Value;

use crate::models::{exact_lives, exact_strengths};
use crate::simulation::{Lab, Scatter, Table, YEAR, arrhenius, grid, slab};
use crate::support::*;

/// Within three standard errors, of which one is at most a fifth of the value.
#[track_caller]
fn assert_recovered(result: &Value, fit: &str, truths: &[(&str, f64)]) {
    for (name, truth) in truths {
        let [value, error] = ["value", "se"]
            .map(|field| number(result, &format!("{fit}.fit.parameters.{name}.{field}")));
        assert!(
            (value - truth).abs() < 3.0 * error && error < 0.2 * truth.abs(),
            "{name} is {value} ± {error}, and truly {truth}"
        );
    }
}

fn wlf_life(at: &[f64]) -> f64 {
    1e4 * 10f64.powf(-9.0 * (at[0] - 60.0) / (70.0 + at[0] - 60.0)) * (6.0 / at[1]).powi(7)
}

fn wlf_creep(data: &Table) -> Value {
    evaluate(&joint(&format!(
        "[joint]
         glass_transition = '60 °C'
         [factors.c]
         method = 'creep'
         at.temperature = '62 °C'
         data = {data}
         model = {{ temperature = 'wlf', stress = 'power' }}
         distribution = 'lognormal'"
    )))
}

#[test]
fn wlf_constants() {
    let (header, conditions) = (
        "temperature [°C],stress [MPa],time [h]",
        grid(&[&[60.0, 75.0, 90.0, 120.0], &[4.0, 6.0]]),
    );
    let exact = wlf_creep(&exact_lives(header, &conditions, 0.1, wlf_life));
    assert_near(&exact, "factors.c.fit.parameters.wlf_c2.value", 70.0, 1e-5);
    assert_near(
        &exact,
        "factors.c.value",
        6.0 * (wlf_life(&[62.0, 6.0]) / (20.0 * YEAR)).powf(1.0 / 7.0) / 25.0,
        1e-5,
    );
    let noisy = wlf_creep(&Lab::new(1).lives(
        header,
        &conditions,
        6,
        (Scatter::Lognormal(0.3), 1e5),
        wlf_life,
    ));
    assert_recovered(
        &noisy,
        "factors.c",
        &[
            ("wlf_c1", 9.0),
            ("wlf_c2", 70.0),
            ("stress_exponent", 7.0),
            ("sigma", 0.3),
        ],
    );
    assert!(number(&noisy, "factors.c.value_lower") < 0.99 * number(&noisy, "factors.c.value"));
}

#[test]
fn the_standard_error_of_a_curved_parameter_matches_its_scatter() {
    let conditions = grid(&[&[60.0, 75.0, 90.0, 120.0], &[4.0, 6.0]]);
    let fit = |seed| {
        wlf_creep(&Lab::new(seed).lives(
            "temperature [°C],stress [MPa],time [h]",
            &conditions,
            8,
            (Scatter::Lognormal(0.2), 1e9),
            wlf_life,
        ))
    };
    let score = |result: Value| {
        (number(&result, "factors.c.fit.parameters.wlf_c1.value") - 9.0)
            / number(&result, "factors.c.fit.parameters.wlf_c1.se")
    };
    let mean_square = (0..100)
        .map(fit)
        .map(score)
        .map(|score| score * score)
        .sum::<f64>()
        / 100.0;
    assert!((0.7..1.5).contains(&mean_square), "{mean_square}");
}

#[test]
fn swing_offset() {
    let data = Lab::new(2).lives(
        "swing [K],cycles",
        &grid(&[&[40.0, 55.0, 90.0, 180.0]]),
        25,
        (Scatter::Weibull(0.2), 1e6),
        |at| 1e7 / (at[0] - 25.0).powf(2.2),
    );
    let result = evaluate(&unloaded(&format!(
        "[environment.cycles.c]
         low = '0 °C'
         high = '50 °C'
         count = 1000
         [life.l]
         data = {data}
         model.swing = 'coffin-manson'
         fixed.swing_offset = 'fit'
         distribution = 'weibull'"
    )));
    assert_recovered(
        &result,
        "life.l",
        &[
            ("swing_offset", 25.0),
            ("swing_exponent", 2.2),
            ("sigma", 0.2),
        ],
    );
}

#[test]
fn several_swings() {
    let retention =
        |swing: f64, cycles: f64| 1.0 - 0.04 * (cycles * (swing / 140.0).powf(2.6)).ln_1p();
    let conditions = grid(&[&[60.0, 100.0, 140.0], &[0.0, 30.0, 300.0, 3000.0]]);
    let cycling = |data: Table| {
        evaluate(&joint(&format!(
            "[environment.cycles.c]
             low = '0 °C'
             high = '50 °C'
             count = 7000
             [factors.c]
             method = 'thermal-cycling'
             data = {data}
             distribution = 'normal'"
        )))
    };
    assert_near(
        &cycling(exact_strengths("swing [K],cycles", &conditions, |at| {
            25.0 * retention(at[0], at[1])
        })),
        "factors.c.value",
        retention(50.0, 7000.0),
        1e-7,
    );
    let noisy = cycling(
        Lab::new(3).strengths("swing [K],cycles", &conditions, 8, 0.6, |at| {
            25.0 * retention(at[0], at[1])
        }),
    );
    assert_recovered(
        &noisy,
        "factors.c",
        &[("swing_exponent", 2.6), ("slope", 0.04), ("initial", 25.0)],
    );
}

#[test]
fn quadratic_stress() {
    let life = |stress: f64| (45.0 - 16.0 * stress.ln() + 1.5 * stress.ln().powi(2)).exp();
    let conditions = grid(&[&[9.0, 12.0, 17.0, 25.0, 40.0]]);
    let fatigue = |data: Table| {
        evaluate(&joint(&format!(
            "[environment.loads]
             a.count = 1e7
             b = {{ stress = '0.7 MPa', count = 1e9 }}
             [factors.f]
             method = 'fatigue'
             data = {data}
             model.stress = 'quadratic'
             distribution = 'lognormal'"
        )))
    };
    let endured = 25.0
        * number(
            &fatigue(exact_lives("stress [MPa],cycles", &conditions, 0.1, |at| {
                life(at[0])
            })),
            "factors.f.value",
        );
    assert!((1e7 / life(endured) + 1e9 / life(0.7 * endured) - 1.0).abs() < 1e-6);
    let noisy = fatigue(Lab::new(4).lives(
        "stress [MPa],cycles",
        &conditions,
        8,
        (Scatter::Lognormal(0.25), 3e7),
        |at| life(at[0]),
    ));
    assert_recovered(
        &noisy,
        "factors.f",
        &[("stress_exponent", 16.0), ("stress_curvature", 1.5)],
    );
}

fn diffusion(shape: &str, keys: &str) -> Value {
    evaluate(&joint(&format!(
        "[joint]
         shape = {shape}
         [environment.phases.p]
         temperature = '40 °C'
         humidity = '80 %'
         [factors.d]
         method = 'diffusion'
         {keys}"
    )))
}

const STRIP: &str = "{ kind = 'strip', width = '60 mm' }";
/// In mm²/h at 40 °C.
const DIFFUSIVITY: f64 = 1e-3;

fn soaked(celsius: f64, hours: f64, width: f64) -> f64 {
    slab(DIFFUSIVITY / arrhenius(0.5, celsius, 40.0) * hours / (width * width))
}

const COUPON_HEADER: &str = "temperature [°C],humidity [%],time [h]";

fn coupon_conditions() -> Vec<Vec<f64>> {
    grid(&[
        &[40.0, 70.0],
        &[60.0, 95.0],
        &[0.0, 100.0, 500.0, 2000.0, 6000.0],
    ])
}

fn coupon_strength(at: &[f64]) -> f64 {
    25.0 * (1.0
        - if at[2] > 0.0 {
            0.45 * at[1] / 100.0 * soaked(at[0], at[2], 4.0)
        } else {
            0.0
        })
}

fn coupons(data: Table, more: &str) -> Value {
    diffusion(
        STRIP,
        &format!("data = {data}\ncoupon = {{ kind = 'strip', width = '4 mm' }}\n{more}"),
    )
}

fn exact_coupons(given: &str) {
    assert_near(
        &coupons(
            exact_strengths(COUPON_HEADER, &coupon_conditions(), coupon_strength),
            given,
        ),
        "factors.d.value",
        1.0 - 0.45 * 0.8 * soaked(40.0, 20.0 * YEAR, 60.0),
        1e-4,
    );
}

cases! { exact_coupons:
    with_a_fitted_retention(""),
    with_a_given_retention("wet_retention = 0.55"),
    with_a_table_of_retentions("wet_retention = [[0.5, 0.775], [1, 0.55]]"),
}

#[test]
fn coupon_diffusion() {
    assert_recovered(
        &coupons(
            Lab::new(5).strengths(COUPON_HEADER, &coupon_conditions(), 6, 0.5, coupon_strength),
            "",
        ),
        "factors.d",
        &[("activation_energy", 0.5), ("wet_retention", 0.55)],
    );
}

#[test]
fn uptake() {
    let mut weighings = Table::new("temperature [°C],time [h],uptake [%]");
    let mut lab = Lab::new(6);
    grid(&[&[40.0, 60.0, 80.0], &[2.0, 8.0, 24.0, 96.0, 400.0]])
        .iter()
        .for_each(|at| {
            weighings.add(&[
                at[0],
                at[1],
                3.0 * soaked(at[0], at[1], 1.0) + 0.005 * lab.normal(),
            ])
        });
    let result = diffusion(
        STRIP,
        &format!("uptake = {weighings}\nthickness = '1 mm'\nwet_retention = 0.5"),
    );
    assert_recovered(
        &result,
        "factors.d",
        &[("activation_energy", 0.5), ("initial", 3.0)],
    );
    assert_near(
        &result,
        "factors.d.saturation",
        soaked(40.0, 20.0 * YEAR, 60.0),
        0.01,
    );
}

/// The cells of an explicit finite-volume solution, from the middle to the edge; `power` is 1 for a disc.
fn concentrations(half_width: f64, tau: f64, power: i32) -> Vec<f64> {
    const CELLS: usize = 120;
    let width = half_width / CELLS as f64;
    let steps = (tau / (0.2 * width * width)).ceil();
    let mut cells = vec![0.0; CELLS];
    for _ in 0..steps as usize {
        let flow = |face: usize| match face {
            0 => 0.0,
            CELLS => 2.0 * (1.0 - cells[CELLS - 1]) * (face as f64).powi(power),
            _ => (cells[face] - cells[face - 1]) * (face as f64).powi(power),
        };
        cells = (0..CELLS)
            .map(|at| {
                cells[at]
                    + tau / steps / (width * width) * (flow(at + 1) - flow(at))
                        / (at as f64 + 0.5).powi(power)
            })
            .collect();
    }
    cells
}

/// The table of wet strengths below, at 80 % RH.
fn tabulated_retention(concentration: f64) -> f64 {
    if 0.8 * concentration < 0.4 {
        1.0 - 0.1 * concentration
    } else {
        0.95 - (0.8 * concentration - 0.4)
    }
}

const SERVICE_TAU: f64 = DIFFUSIVITY * 20.0 * YEAR;

fn retention_of_strip() -> f64 {
    let across = concentrations(30.0, SERVICE_TAU, 0);
    across
        .iter()
        .map(|cell| tabulated_retention(*cell))
        .sum::<f64>()
        / 120.0
}

fn retention_of_rectangle() -> f64 {
    let across = concentrations(30.0, SERVICE_TAU, 0);
    let along = concentrations(45.0, SERVICE_TAU, 0);
    across
        .iter()
        .flat_map(|one| {
            along
                .iter()
                .map(move |other| tabulated_retention(1.0 - (1.0 - one) * (1.0 - other)))
        })
        .sum::<f64>()
        / 14400.0
}

fn retention_of_disc() -> f64 {
    let radial = concentrations(30.0, SERVICE_TAU, 1);
    radial
        .iter()
        .zip(0..)
        .map(|(cell, at)| (2.0 * f64::from(at) + 1.0) * tabulated_retention(*cell))
        .sum::<f64>()
        / 14400.0
}

fn tabulated_wet_strength_matches_a_finite_volume_solution(shape: &str, expected: f64) {
    let keys = "wet_retention = [[0.4, 0.95], [1, 0.35]]
        diffusivity = '0.001 mm2/h'
        reference_temperature = '40 °C'
        activation_energy = '0.5 eV'";
    assert_near(&diffusion(shape, keys), "factors.d.value", expected, 1e-4);
}

cases! { tabulated_wet_strength_matches_a_finite_volume_solution:
    strip(STRIP, retention_of_strip()),
    rectangle(
        "{ kind = 'rectangle', width = '60 mm', length = '90 mm' }",
        retention_of_rectangle(),
    ),
    disc("{ kind = 'disc', diameter = '60 mm' }", retention_of_disc()),
}
