//! Specimens that share an error with their batch, or with their pull from the oven.

use super::*;
use crate::simulation::grid;

/// Batches whose specimens hardly scatter are as many specimens.
#[test]
fn five_tight_batches_give_the_tolerance_limit_of_five_specimens() {
    let mut table = Table::new("batch,strength [MPa]");
    for at in grid(&[&[-2.0, -1.0, 0.0, 1.0, 2.0], &[-1e-4, 0.0, 1e-4]]) {
        table.add(&[at[0], 25.0 + 0.5 * at[0] + at[1]]);
    }
    let result = evaluate(&of_initial(&table));
    // scipy.stats.nct.ppf(0.95, 4, 1.5 * norm.isf(0.001) * sqrt(5)) / sqrt(5)
    assert_near(
        &result,
        "safety_factor_lower",
        25.0 - 11.11235 * 0.5 * 2.5f64.sqrt(),
        0.005,
    );
    assert_near(
        &result,
        "strength.cv",
        0.5 * (30.0f64 / 14.0).sqrt() / 25.0,
        1e-6,
    );
    assert_eq!(at(&result, "strength.batches"), 5);
}

#[test]
fn batches_never_raise_the_bound() {
    for seed in 0..20 {
        let specimens = Lab::new(seed).initial(24, 25.0, 0.05);
        let in_batches = with_column(specimens.clone(), "batch", |row, _| (row % 4).to_string());
        let [alone, batched] = [specimens, in_batches]
            .map(|table| number(&evaluate(&of_initial(&table)), "safety_factor_lower"));
        assert!(batched <= alone, "{batched} > {alone}");
    }
}

#[test]
fn repeating_each_pull_s_result_does_not_narrow_the_bound() {
    let with = |repeats: &[f64]| {
        let means = Lab::new(1).strengths(
            "time [h]",
            &grid(&[&[5e3, 1e4, 2e4, 4e4, 6e4, 8e4, 1e5]]),
            1,
            0.7,
            |at| 25.0 - at[0] / 2e4,
        );
        let mut table = Table::new("time [h],strength [MPa]");
        for row in &means.rows {
            repeats.iter().for_each(|error| {
                table.add(&[
                    row[0].parse().unwrap(),
                    row[1].parse::<f64>().unwrap() + error,
                ])
            });
        }
        evaluate(&declared(&format!(
            "[factors.h]\nmethod = 'ageing'\npath = 'zero-order'\ndistribution = 'normal'\ndata = {table}"
        )))
    };
    let repeated = with(&[-0.02, -0.01, 0.0, 0.01, 0.02]);
    assert_near(
        &repeated,
        "factors.h.value_lower",
        number(&with(&[0.0]), "factors.h.value_lower"),
        0.005,
    );
    assert_eq!(at(&repeated, "factors.h.fit.cells"), 7);
}

#[test]
fn a_column_for_each_batch_gives_batches() {
    let data = "{ header = ['Batch A [MPa]', 'Batch B [MPa]'], rows = [[25, 27], [24, 28], [26, 27.5]], columns.strength = [1, 2] }";
    let result = evaluate(&format!(
        "{REQUIREMENTS}[strength]\ndata = {data}\n[temperature]\nvalue = 1"
    ));
    assert_eq!(at(&result, "strength.batches"), 2);
}

fn a_row_without_a_batch_makes_no_further_one(cell: &str, is_noted: bool) {
    let labelled = |seventh: &str| {
        let batch = |row, _: &[String]| match row {
            7 => seventh.to_owned(),
            _ => format!("lot {}", row / 10),
        };
        let table = with_column(Lab::new(2).initial(20, 25.0, 0.05), "batch", batch);
        evaluate(&of_initial(&table))
    };
    let result = labelled(cell);
    let bound = number(&labelled("lot 0"), "safety_factor_lower");
    assert_near(&result, "safety_factor_lower", bound, 1e-12);
    assert_eq!(says(&result, "without a batch"), is_noted);
}

cases! { a_row_without_a_batch_makes_no_further_one:
    blank("", true),
    dash("-", true),
    ditto("〃", false),
    a_stray_full_stop("lot 0.", false),
}
