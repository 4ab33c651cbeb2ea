//! The published figures, and the table of them in docs/validation.md.

use serde_json::Value;

use crate::support::*;

/// A test for each figure, and the list of them all.
///
/// Each has its label, the source's value, ours, and the relative gap that the source's rounding explains.
macro_rules! figures {
    ($($name:ident($($field:expr),* $(,)?),)*) => {
        cases! { is_reproduced: $($name($($field),*),)* }

        fn figures() -> Vec<(&'static str, f64, f64, f64)> {
            vec![$(($($field),*)),*]
        }
    };
}

fn is_reproduced(label: &str, printed: f64, found: f64, gap: f64) {
    assert!(
        (found / printed - 1.0).abs() <= gap,
        "{label}: {found}, printed {printed}"
    );
}

figures! {
    dispersion("Haraga, table 3: D_y", 0.569, haraga("dispersion.value"), 0.01),
    deterioration("Haraga, table 3: γ", 0.198, haraga("bases.static.deterioration"), 0.01),
    static_effective_strength(
        "Haraga, table 3: F_y in MPa",
        0.686,
        haraga("bases.static.effective_strength"),
        0.01,
    ),
    static_safety_factor("Haraga, table 3: S_y", 6.86, haraga("bases.static.safety_factor"), 0.01),
    hot_effective_strength(
        "Haraga, table 4: F_y in MPa",
        0.251,
        haraga("bases.hot_fatigue.effective_strength"),
        0.01,
    ),
    hot_safety_factor("Haraga, table 4: S_y", 2.51, haraga("safety_factor"), 0.01),
    creep_coefficient(
        "Haraga, creep coefficient",
        0.37,
        haraga("bases.hot_fatigue.ratio_to_static"),
        0.01,
    ),
    dispersion_at_1e_8("Haraga, table 5: D_y at 1e-8", 0.44, haraga("margin.dispersion.3"), 0.01),
    safety_factor_at_1e_6("Haraga, table 5: S_y at 1e-6", 2.29, haraga("margin.grid.0.1"), 0.01),
    safety_factor_at_1e_7("Haraga, table 5: S_y at 1e-7", 2.11, haraga("margin.grid.0.2"), 0.01),
    safety_factor_at_1e_8("Haraga, table 5: S_y at 1e-8", 1.94, haraga("margin.grid.0.3"), 0.01),
    smaller_area_at_1e_5(
        "Haraga, table 6: area 0.7 at 1e-5",
        1.75,
        haraga("margin.grid.1.0"),
        0.01,
    ),
    smaller_area_at_1e_7(
        "Haraga, table 6: area 0.7 at 1e-7",
        1.47,
        haraga("margin.grid.1.2"),
        0.01,
    ),
    smaller_area_at_1e_8(
        "Haraga, table 6: area 0.7 at 1e-8",
        1.35,
        haraga("margin.grid.1.3"),
        0.01,
    ),
    half_the_area_at_1e_5(
        "Haraga, table 6: area 0.5 at 1e-5",
        1.25,
        haraga("margin.grid.2.0"),
        0.01,
    ),
    half_the_area_at_1e_7(
        "Haraga, table 6: area 0.5 at 1e-7",
        1.05,
        haraga("margin.grid.2.2"),
        0.01,
    ),
    doubling_in_ten_kelvin(
        "Material Stage, 51.2 kJ/mol from 20 to 30 °C: acceleration",
        2.0,
        acceleration_from_20_to_30_celsius(),
        1e-3,
    ),
    material_stage_activation_energy(
        "Material Stage, table 3: activation energy in kJ/mol",
        116.0,
        96.485 * material_stage("fit.parameters.activation_energy.value"),
        5e-3,
    ),
    material_stage_life(
        "Material Stage, table 3: life in days",
        46927.0,
        material_stage("median") / 24.0,
        1e-4,
    ),
    class_b_activation_energy(
        "R `survreg`, class B: activation energy in eV",
        0.837939,
        class_b("activation_energy.value"),
        1e-6,
    ),
    class_b_standard_error(
        "R `survreg`, class B: its standard error",
        0.0599978,
        class_b("activation_energy.se"),
        1e-5,
    ),
    class_b_sigma("R `survreg`, class B: Weibull σ", 0.325444, class_b("sigma.value"), 1e-5),
}

#[test]
fn half_the_area_fails_at_1e_8() {
    assert!(haraga("margin.grid.2.3") < 1.0, "table 6 prints < 1.00");
}

fn haraga(path: &str) -> f64 {
    number(&check(repository("specs/haraga-published.bond.toml")), path)
}

fn class_b(parameter: &str) -> f64 {
    let result = check(repository("specs/class-b-insulation.bond.toml"));
    number(
        &result,
        &format!("life.insulation.fit.parameters.{parameter}"),
    )
}

fn acceleration_from_20_to_30_celsius() -> f64 {
    let result = evaluate(&unloaded(
        "[environment.phases.room]
         temperature = '20 °C'
         [plan.warm]
         at.temperature = '30 °C'
         model.temperature = 'arrhenius'
         fixed.activation_energy = '51.2 kJ/mol'",
    ));
    number(&result, "plan.warm.acceleration_factor")
}

fn material_stage(path: &str) -> f64 {
    number(&material_stage_table_3(), &format!("life.main.{path}"))
}

/// The rows at 60 % RH are the article's own invention, as it says.
fn material_stage_table_3() -> Value {
    let stresses = [
        5.50997, 5.50997, 2.75, 2.75, 1.38, 1.38, 6.2, 6.2, 4.13001, 4.13001,
    ];
    let wet = [
        354.9937, 420.019, 632.0067, 740.9995, 1231.022, 1418.9891, 14.7996, 17.8, 26.8993, 28.1009,
    ];
    let dry = [
        635.3652, 630.4917, 1086.1559, 1158.0583, 2317.6291, 2167.4356, 24.1745, 25.9689, 44.2653,
        43.9345,
    ];
    let mut data =
        crate::simulation::Table::new("temperature [°C],humidity [%],stress [MPa],time [d]");
    for (humidity, days) in [(98.0, wet), (60.0, dry)] {
        (0..10).for_each(|row| {
            data.add(&[
                if row < 6 { 38.0 } else { 60.0 },
                humidity,
                stresses[row],
                days[row],
            ])
        });
    }
    evaluate(&unloaded(&format!(
        "[life.main]
         data = {data}
         model = {{ temperature = 'arrhenius', humidity = 'peck', stress = 'power' }}
         distribution = 'lognormal'
         at = {{ temperature = '20 °C', humidity = '60 %', stress = '1 MPa' }}"
    )))
}

#[test]
fn the_validation_page_shows_them() {
    let row = |(label, printed, found, gap): (&str, f64, f64, f64)| {
        let figures = if gap < 1e-3 { 5 } else { 3 };
        format!(
            "| {label} | {printed} | {} |\n",
            format!("{found:.figures$e}").parse::<f64>().unwrap()
        )
    };
    crate::docs::assert_generated(
        "docs/validation.md",
        "figures",
        &format!(
            "| Figure | Source | bondlife |\n|---|---|---|\n{}",
            figures().into_iter().map(row).collect::<String>()
        ),
    );
}

fn the_fitted_example_matches_haragas_summary_figures(path: &str, printed: f64) {
    let result = check(repository("specs/cover-panel/cover-panel.bond.toml"));
    assert_near(&result, path, printed, 0.005);
}

cases! { the_fitted_example_matches_haragas_summary_figures:
    mean("strength.mean", 26.46),
    cv("strength.cv", 0.067),
    temperature("temperature.value", 0.23),
    fatigue("factors.fatigue.value", 0.26),
    annual_cycling("factors.annual_cycling.value", 0.95),
    daily_cycling("factors.daily_cycling.value", 0.8),
    heat("factors.heat.value", 1.0),
    static_safety_factor("bases.static.safety_factor", 6.86),
    safety_factor("safety_factor", 2.51),
}

#[test]
fn the_test_programme_follows_haragas_table_2() {
    let project = Project::new();
    let published = read("specs/haraga-published.bond.toml");
    project.write(
        "joint.bond.toml",
        published.split("[strength]").next().unwrap(),
    );
    let run = project.run("plan joint.bond.toml --format json");
    let output = run.json();
    let programme = at(&output, "specs.0");
    assert_eq!(
        (run.status, at(programme, "temperature_range")),
        (0, &serde_json::json!([-40.0, 100.0]))
    );
    for (path, printed) in [
        ("fatigue.vibration.test_cycles", 1e7),
        ("cycling.annual.test_cycles", 25.0),
        ("cycling.daily.test_cycles", 300.0),
        ("heat.threshold", 90.0),
        ("heat.ovens.0.temperature", 130.0),
        ("heat.ovens.3.temperature", 200.0),
    ] {
        assert_near(programme, path, printed, 0.0);
    }
    assert_near(programme, "cycling.daily.service_cycles", 4500.0, 0.02);
    assert_near(programme, "heat.service_hours", 3000.0 * 24.0, 0.02);
    assert_near(
        programme,
        "heat.ovens.0.hours",
        25.0 * 8766.0 / 3.0 / 8.0,
        1e-9,
    );
    insta::assert_snapshot!(project.run("plan joint.bond.toml").stdout);
}
