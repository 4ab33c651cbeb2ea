//! Strengths at which the substrate broke, against R's `survreg`.

use super::*;
use crate::simulation::grid;

fn by_survreg(table: &Table) -> Vec<f64> {
    let project = Project::new();
    project.write("specimens.csv", table.csv());
    let run = Run::of(
        project
            .command("Rscript")
            .arg(repository("tests/suite/methods/censored.R"))
            .arg("specimens.csv"),
    );
    run.stdout
        .split_whitespace()
        .map(|number| number.parse().unwrap())
        .collect()
}

#[test]
#[ignore = "needs R with the package survival"]
fn the_initial_strength_and_t0_agree_with_survreg() {
    let mut lab = Lab::new(2);
    let bonds = lab.initial(30, 25.0, 0.08);
    let table = lab.on_substrates(bonds, 26.0);
    let theirs = by_survreg(&table);
    let result = evaluate(&of_initial(&table));
    assert!(number(&result, "strength.censored") > 3.0);
    assert_near(&result, "strength.mean", theirs[0], 1e-6);
    assert_near(
        &result,
        "strength.cv",
        theirs[1] * (30.0f64 / 29.0).sqrt() / theirs[0],
        1e-6,
    );
    let hot = with_column(table, "temperature [°C]", |_, _| "60".to_owned());
    let spec = edited(
        &declared("[environment]\ntemperature_range = ['60 °C', '60 °C']"),
        "value = 1.0",
        &format!("data = {hot}"),
    );
    assert_near(&evaluate(&spec), "temperature.strength", theirs[0], 1e-6);
}

#[test]
#[ignore = "needs R with the package survival"]
fn aged_strengths_agree_with_survreg() {
    let mut lab = Lab::new(3);
    let bonds = lab.strengths(
        "time [h]",
        &grid(&[&[0.0, 100.0, 1000.0, 3000.0]]),
        15,
        1.5,
        |at| 25.0 * (-at[0] / 6000.0).exp(),
    );
    let table = lab.on_substrates(bonds, 26.0);
    let result = evaluate(&declared(&format!(
        "[factors.h]\nmethod = 'ageing'\npath = 'first-order'\ndistribution = 'lognormal'\ndata = {table}"
    )));
    assert!(number(&result, "factors.h.fit.censored") > 3.0);
    let theirs = by_survreg(&table);
    for (index, name) in ["initial", "intercept", "sigma"].into_iter().enumerate() {
        assert_near(
            &result,
            &format!("factors.h.fit.parameters.{name}.value"),
            theirs[index],
            1e-6,
        );
    }
}

#[test]
fn a_substrate_that_broke_far_below_the_bonds_says_nothing_of_them() {
    let bonds = with_column(
        Lab::new(1).initial(20, 25.0, 0.05),
        "failure mode",
        |_, _| "CF".to_owned(),
    );
    let mut with_weak_substrate = bonds.clone();
    with_weak_substrate
        .rows
        .push(vec!["5".to_owned(), "SF".to_owned()]);
    let result = evaluate(&of_initial(&with_weak_substrate));
    assert_near(
        &result,
        "strength.mean",
        number(&evaluate(&of_initial(&bonds)), "strength.mean"),
        1e-9,
    );
    assert_eq!(at(&result, "strength.censored"), 1);
}
