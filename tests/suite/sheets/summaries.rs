//! Rows of mean, SD and n stand for their specimens exactly.

use super::*;
use crate::evidence::specs::AGES;

/// Two lots: 24, 25 and 26; and 20, 20, 22, 24 and 24.
const SPECIMENS: [f64; 8] = [24.0, 25.0, 26.0, 20.0, 20.0, 22.0, 24.0, 24.0];
const LOTS: &str = "Lot,Mean strength [MPa],SD [MPa],n\nA,25,1,3\nB,22,2,5\n";

fn scatter_within_and_between_rows_is_pooled(table: &str, keys: &str) {
    assert_sample(&initial(table, keys), &SPECIMENS);
}

cases! { scatter_within_and_between_rows_is_pooled:
    in_english(LOTS, ""),
    in_german("Charge;Festigkeit Mittelwert [MPa];Standardabweichung [MPa];Anzahl\nA;25,0;1,0;3\nB;22,0;2,0;5\n", ""),
    in_japanese("ロット,平均強度（MPa）,標準偏差（MPa）,個数\nA,25,1,3\nB,22,2,5\n", ""),
    with_an_sd_in_the_unit_of_the_mean("Lot,Strength [MPa],SD,n\nA,25,1,3\nB,22,2,5\n", ""),
    with_an_sd_in_another_unit("Lot,Strength [MPa],SD [kPa],n\nA,25,1000,3\nB,22,2000,5\n", ""),
    with_named_columns(
        "Lot,Strength [MPa],Spread [MPa],Pieces\nA,25,1,3\nB,22,2,5\n",
        "columns = { sd = 'Spread', count = 'Pieces' }",
    ),
    in_one_cell("Lot,Strength (mean ± SD) [MPa],n\nA,25 ± 1,3\nB,22±2,5\n", ""),
    in_one_cell_that_the_title_explains("Values are mean ± SD\nLot,Strength [MPa],n\nA,25 ± 1,3\nB,22 ± 2,5\n", ""),
    in_one_cell_that_the_spec_explains("Lot,Strength [MPa],n\nA,25 ± 1,3\nB,22 ± 2,5\n", "columns.sd = 'Strength'"),
}

#[test]
fn the_spec_may_give_n() {
    let result = initial(
        "Lot,Mean strength [MPa],SD [MPa]\nA,25,1\nB,22,2\n",
        "conditions.count = 3",
    );
    assert_sample(&result, &[24.0, 25.0, 26.0, 20.0, 22.0, 24.0]);
}

#[test]
fn one_row_is_a_sample() {
    assert_sample(
        &initial("Mean strength [MPa],SD [MPa],n\n22,2,5\n", ""),
        &SPECIMENS[3..],
    );
}

#[test]
fn the_shape_of_the_scatter_is_not_judged() {
    let result = initial(
        "Lot,Mean strength [MPa],SD [MPa],n\nA,25,0.1,20\nB,20,0.1,20\n",
        "",
    );
    for code in ["non-normal", "outlier"] {
        let check = list(&result, "checks")
            .iter()
            .find(|check| at(check, "code") == code);
        assert_eq!(at(check.unwrap(), "outcome"), "not-run");
    }
}

fn an_incomplete_summary_is_asked_about(table: &str, text: &str) {
    assert_error(&initial(table, ""), text);
}

cases! { an_incomplete_summary_is_asked_about:
    means_alone("Lot,Mean strength [MPa]\nA,25\nB,22\nC,24\n", "sd"),
    without_n("Lot,Mean strength [MPa],SD [MPa]\nA,25,1\nB,22,2\n", "count"),
    without_an_sd("Lot,Mean strength [MPa],n\nA,25,3\nB,22,5\n", "sd"),
    an_unexplained_plus_minus("Lot,Strength [MPa],n\nA,25 ± 1,3\nB,22 ± 2,5\n", "±"),
    a_standard_error("Lot,Strength (mean ± SE) [MPa],n\nA,25 ± 1,3\nB,22 ± 2,5\n", "±"),
    a_negative_sd(&edited(LOTS, "22,2,", "22,-2,"), "-2"),
    a_fraction_of_a_specimen(&edited(LOTS, ",5\n", ",4.5\n"), "4.5"),
}

fn a_mean_may_be_that_of_one_specimen(table: &str, keys: &str) {
    assert_sample(&initial(table, keys), &SIX[..3]);
}

cases! { a_mean_may_be_that_of_one_specimen:
    if_the_spec_says_so("Lot,Mean strength [MPa]\nA,24.5\nB,25\nC,27\n", "columns.sd = false"),
    if_the_specimens_are_numbered("Specimen,Mean strength [MPa]\n1,24.5\n2,25\n3,27\n", ""),
}

fn summarised_ageing(head: &str, between: &str) -> String {
    let groups = OVENS
        .into_iter()
        .flat_map(|celsius| AGES.map(|hours| (celsius, hours)));
    lines(head, groups, |(celsius, hours)| {
        format!(
            "{celsius},{hours},{}{between}0.5,3",
            aged(celsius, hours, 2)
        )
    })
}

const IN_COLUMNS: &str = "Temperature [°C],Time [h],Mean strength [MPa],SD [MPa],n";

fn ageing_gives_the_fit_of_its_specimens(head: &str, between: &str) {
    let result = ageing(summarised_ageing(head, between), "");
    assert_law(&result, 36);
    // The likeliest variance is 2/3 of 0.5², and the sum of squares over it is the number of specimens.
    let likelihood = -18.0 * ((std::f64::consts::TAU / 6.0).ln() + 1.0);
    assert_near(&result, "factors.x.fit.log_likelihood", likelihood, 1e-6);
}

cases! { ageing_gives_the_fit_of_its_specimens:
    in_columns(IN_COLUMNS, ","),
    in_one_cell("Temperature [°C],Time [h],Strength (mean ± SD) [MPa],n", " ± "),
}

#[test]
fn the_errors_of_summaries_are_normal() {
    let table = summarised_ageing(IN_COLUMNS, ",");
    let with = |line: &str| {
        beside(
            &table,
            &edited(&ageing_spec("'t.csv'"), "distribution = 'normal'", line),
        )
    };
    let open = with("");
    let candidates = list(&open, "factors.x.fit.candidates");
    assert!(
        candidates
            .iter()
            .all(|each| at(each, "distribution") == "normal")
    );
    assert_error(&with("distribution = 'lognormal'"), "normal");
}

#[test]
fn means_and_sds_under_each_age_are_refused() {
    let table = lines(
        "Strength [MPa]\n,0 h,,2000 h,\nTemperature [°C],Mean,SD,Mean,SD",
        OVENS,
        |celsius| format!("{celsius},25,0.5,{},0.5", aged(celsius, 2000.0, 2)),
    );
    assert!(!errors(&ageing(table, "")).is_empty());
}

#[test]
fn the_limit_on_specimens_counts_n() {
    assert_refused(
        &initial(edited(LOTS, ",5\n", ",4000000000\n"), ""),
        "limit",
        "",
    );
}
