//! The published figures, and the table of them in docs/validation.md.

use serde_json::Value;

use crate::support::*;

/// Each figure's label, the source's value, ours, and the relative gap that the source's rounding explains.
fn figures() -> Vec<(String, f64, f64, f64)> {
    let haraga = check(repository("specs/haraga-published.bond.toml"));
    let of_haraga = [
        ("table 3: D_y", 0.569, "dispersion.value"),
        ("table 3: γ", 0.198, "bases.static.deterioration"),
        (
            "table 3: F_y in MPa",
            0.686,
            "bases.static.effective_strength",
        ),
        ("table 3: S_y", 6.86, "bases.static.safety_factor"),
        (
            "table 4: F_y in MPa",
            0.251,
            "bases.hot_fatigue.effective_strength",
        ),
        ("table 4: S_y", 2.51, "safety_factor"),
        (
            "creep coefficient",
            0.37,
            "bases.hot_fatigue.ratio_to_static",
        ),
        ("table 5: D_y at 1e-8", 0.44, "margin.dispersion.3"),
        ("table 5: S_y at 1e-6", 2.29, "margin.grid.0.1"),
        ("table 5: S_y at 1e-7", 2.11, "margin.grid.0.2"),
        ("table 5: S_y at 1e-8", 1.94, "margin.grid.0.3"),
        ("table 6: area 0.7 at 1e-5", 1.75, "margin.grid.1.0"),
        ("table 6: area 0.7 at 1e-7", 1.47, "margin.grid.1.2"),
        ("table 6: area 0.7 at 1e-8", 1.35, "margin.grid.1.3"),
        ("table 6: area 0.5 at 1e-5", 1.25, "margin.grid.2.0"),
        ("table 6: area 0.5 at 1e-7", 1.05, "margin.grid.2.2"),
    ];
    assert!(
        number(&haraga, "margin.grid.2.3") < 1.0,
        "table 6 prints < 1.00"
    );
    let (regression, insulation) = (
        material_stage_table_3(),
        check(repository("specs/class-b-insulation.bond.toml")),
    );
    let doubling = evaluate(&unloaded(
        "[environment.phases.room]
         temperature = '20 °C'
         [plan.warm]
         at.temperature = '30 °C'
         model.temperature = 'arrhenius'
         fixed.activation_energy = '51.2 kJ/mol'",
    ));
    let others = [
        (
            "Material Stage, 51.2 kJ/mol from 20 to 30 °C: acceleration",
            2.0,
            number(&doubling, "plan.warm.acceleration_factor"),
            1e-3,
        ),
        (
            "Material Stage, table 3: activation energy in kJ/mol",
            116.0,
            96.485
                * number(
                    &regression,
                    "life.main.fit.parameters.activation_energy.value",
                ),
            5e-3,
        ),
        (
            "Material Stage, table 3: life in days",
            46927.0,
            number(&regression, "life.main.median") / 24.0,
            1e-4,
        ),
        (
            "R `survreg`, class B: activation energy in eV",
            0.837939,
            number(
                &insulation,
                "life.insulation.fit.parameters.activation_energy.value",
            ),
            1e-6,
        ),
        (
            "R `survreg`, class B: its standard error",
            0.0599978,
            number(
                &insulation,
                "life.insulation.fit.parameters.activation_energy.se",
            ),
            1e-5,
        ),
        (
            "R `survreg`, class B: Weibull σ",
            0.325444,
            number(&insulation, "life.insulation.fit.parameters.sigma.value"),
            1e-5,
        ),
    ];
    let of_haraga = of_haraga.map(|(label, printed, path)| {
        (
            format!("Haraga, {label}"),
            printed,
            number(&haraga, path),
            0.01,
        )
    });
    of_haraga
        .into_iter()
        .chain(others.map(|(label, printed, found, gap)| (label.to_owned(), printed, found, gap)))
        .collect()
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
fn published_figures_are_reproduced() {
    for (label, printed, found, gap) in figures() {
        assert!(
            (found / printed - 1.0).abs() <= gap,
            "{label}: {found}, printed {printed}"
        );
    }
}

#[test]
fn the_validation_page_shows_them() {
    let row = |(label, printed, found, gap): (String, f64, f64, f64)| {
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

#[test]
fn the_fitted_example_matches_haragas_summary_figures() {
    let result = check(repository("specs/cover-panel/cover-panel.bond.toml"));
    let printed = [
        ("strength.mean", 26.46),
        ("strength.cv", 0.067),
        ("temperature.value", 0.23),
        ("factors.fatigue.value", 0.26),
        ("factors.annual_cycling.value", 0.95),
        ("factors.daily_cycling.value", 0.8),
        ("factors.heat.value", 1.0),
        ("bases.static.safety_factor", 6.86),
        ("safety_factor", 2.51),
    ];
    printed
        .iter()
        .for_each(|(path, value)| assert_near(&result, path, *value, 0.005));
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
    let programme = &run.json()["specs"][0];
    assert_eq!(
        (run.status, &programme["temperature_range"]),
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
