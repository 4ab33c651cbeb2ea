//! How the specimens broke: the words, the cohesive share, and its gap.

use serde_json::Value;

use super::*;
use crate::models::exact_strengths;
use crate::simulation::{arrhenius, grid};

fn a_cell_gives_its_cohesive_share(cell: &str, share: f64) {
    let result = evaluate(&broken_as(cell));
    assert_near(&result, "strength.cohesive", share, 1e-12);
    assert_eq!(
        at(&result, "verdict"),
        if share < 40.0 { "fail" } else { "pass" }
    );
}

cases! { a_cell_gives_its_cohesive_share:
    code("CF", 100.0),
    special_cohesive("scf", 100.0),
    full_width("ＡＦ", 0.0),
    english("Adhesive failure", 0.0),
    japanese("凝集破壊", 100.0),
    japanese_interface("界面破壊", 0.0),
    german("Kohäsionsbruch", 100.0),
    german_interface("Adhäsionsbruch", 0.0),
    mixture("80% CF / 20% AF", 80.0),
    shares_behind("AF 70, CF 30", 30.0),
    shares_apart("CF/AF 62,5/37,5", 62.5),
    japanese_mixture("凝集破壊30％、界面破壊70％", 30.0),
    more_than(">90% CF", 90.0),
    mostly("mostly cohesive", 50.0),
    one_share("25 % AF", 75.0),
    part_substrate("30% CF + 30% AF + 40% SF", 50.0),
}

fn a_cell_that_leaves_the_share_open_is_named(cell: &str) {
    let result = evaluate(&broken_as(cell));
    assert!(string(raised(&result, "unknown-failure-mode")[0], "message").contains(cell));
    assert!(at(&result, "strength.cohesive").is_null());
}

cases! { a_cell_that_leaves_the_share_open_is_named:
    no_shares("CF/AF"),
    a_grade("AF 2"),
    too_much("80% CF / 80% AF"),
    negated("not cohesive"),
    a_limit("<50% CF"),
}

fn where_most_substrates_broke_the_values_are_a_floor(cell: &str) {
    let result = evaluate(&broken_as(cell));
    assert_eq!(
        at(&result, "strength.mean"),
        at(&evaluate(&broken_as("CF")), "strength.mean")
    );
    assert_eq!(at(&result, "strength.is_floor"), true);
    assert!(says(&result, "are a floor"));
}

cases! { where_most_substrates_broke_the_values_are_a_floor:
    code("SF"), within("CSF"), delamination("DF"), material("材料破壊"), parent("母材破壊"), german("Fügeteilbruch"),
    mostly("70% SF / 30% CF"), in_words("mostly SF"),
}

fn a_column_is_found(header: &str, cell: &str, share: Option<f64>) {
    let table = with_column(Lab::new(1).initial(20, 25.0, 0.05), header, |_, _| {
        cell.to_owned()
    });
    assert_eq!(
        at(&evaluate(&of_initial(&table)), "strength.cohesive").as_f64(),
        share
    );
}

cases! { a_column_is_found:
    german("Bruchbild", "AF", Some(0.0)),
    japanese("破壊形態", "界面", Some(0.0)),
    remarks("Remarks", "AF", Some(0.0)),
    share("Cohesive failure [%]", "35", Some(35.0)),
    japanese_share("凝集破壊率", "35", Some(35.0)),
    interfacial_share("AF (%)", "35", Some(65.0)),
    bare_code_over_shares("CF", "35", Some(35.0)),
    not_carbon_fibre("Substrate", "CF", None),
    not_a_correction_factor("CF", "1.02", None),
}

#[test]
fn the_spec_can_list_words_and_set_the_minimum() {
    let listed = edited(
        &broken_as("abgeschält"),
        "{ header",
        "{ columns.failure_mode.interfacial = ['Abgeschält'], header",
    );
    assert_eq!(at(&evaluate(&listed), "verdict"), "fail");
    let lenient = edited(
        &listed,
        "max_load",
        "min_cohesive_failure = '0 %'\nmax_load",
    );
    assert_eq!(at(&evaluate(&lenient), "verdict"), "pass");
}

/// The specimens for which `peels` holds, by their temperature and time, break at the interface.
fn aged(peels: impl Fn(&str, &str) -> bool) -> Value {
    aged_with("AF", peels)
}

fn aged_with(mode: &str, peels: impl Fn(&str, &str) -> bool) -> Value {
    let data = exact_strengths(
        "temperature [°C],time [h]",
        &grid(&[&[90.0, 110.0], &[0.0, 500.0, 2000.0]]),
        |at| 25.0 * (-at[1] / (2000.0 * arrhenius(0.9, at[0], 110.0))).exp(),
    );
    let data = with_column(data, "failure mode", |_, row| {
        if peels(&row[0], &row[1]) { mode } else { "CF" }.to_owned()
    });
    evaluate(&declared(&format!(
        "[environment.phases.p]\ntemperature = '30 °C'\n[factors.h]\nmethod = 'ageing'\ndata = {data}"
    )))
}

#[test]
fn a_factor_is_judged_by_its_most_exposed_specimens() {
    let last = aged(|celsius, hours| celsius == "110" && hours == "2000");
    assert_eq!(at(raised(&last, "interfacial-failure")[0], "subject"), "h");
    assert_eq!(at(&last, "verdict"), "fail");
    assert_eq!(at(&aged(|_, hours| hours == "500"), "verdict"), "pass");
    let groups = list(&last, "failure_modes.0.groups");
    assert_eq!(
        groups
            .iter()
            .map(|group| number(group, "interfacial"))
            .collect::<Vec<_>>(),
        [0.0, 0.0, 0.0, 0.0, 2.0]
    );
}

#[test]
fn each_result_of_a_wide_sheet_has_the_mode_beside_it() {
    let project = Project::new();
    project.write(
        "hot.csv",
        "strength 23 °C [MPa],strength 80 °C [MPa],failure mode\n25,12,AF\n26,13,AF\n24,12.5,AF\n",
    );
    let result = project.check(&edited(
        &declared("[environment]\ntemperature_range = ['23 °C', '80 °C']"),
        "value = 1.0",
        "data = 'hot.csv'",
    ));
    assert_eq!(
        at(raised(&result, "interfacial-failure")[0], "subject"),
        "temperature"
    );
}

fn diff_flags(from: &str, to: &str) {
    let project = Project::new();
    project.write("joint.bond.toml", broken_as("AF")).commit();
    project.edit("joint.bond.toml", from, to);
    assert!(
        !list(
            &project.run("diff --base HEAD --format json").json(),
            "specs.0.weakenings"
        )
        .is_empty()
    );
}

cases! { diff_flags:
    modes_retyped("AF", "CF"),
    column_turned_off("{ header", "{ columns.failure_mode = false, header"),
    minimum_lowered("max_load", "min_cohesive_failure = 0\nmax_load"),
}

#[test]
fn the_report_tabulates_the_modes() {
    let project = Project::new();
    project
        .write("joint.bond.toml", broken_as("80% CF / 20% AF"))
        .run("report --out out");
    assert!(
        project
            .read("out/joint.md")
            .contains("| all | 0 | 20 | 0 | 0 | 0 | 80 % |")
    );
}

fn these_columns_show_interfacial_failure(columns: &[(&str, &str)]) {
    let mut table = Lab::new(1).initial(20, 25.0, 0.05);
    for (header, cell) in columns {
        table = with_column(table, header, |_, _| (*cell).to_owned());
    }
    let result = evaluate(&of_initial(&table));
    assert_eq!(raised(&result, "interfacial-failure").len(), 1);
    assert_eq!(at(&result, "verdict"), "fail");
}

cases! { these_columns_show_interfacial_failure:
    a_share_beside_the_word(&[("Failure mode", "CF"), ("%", "10")]),
    ticks(&[("CF", ""), ("AF", "x"), ("SF", "")]),
    a_lone_column_of_ticks(&[("AF", "x")]),
    open_shares_in_japanese(&[("破壊形態", "主に界面破壊")]),
    a_code_in_japanese(&[("破壊形態", "主にAF")]),
    any_header(&[("FM", "AF")]),
    open_shares(&[("Failure mode", "mostly AF")]),
}

#[test]
fn a_ditto_mark_repeats_the_mode() {
    let cell = |row, _: &[String]| ["CF", "AF", "〃"][usize::min(row, 2)].to_owned();
    let table = with_column(Lab::new(1).initial(20, 25.0, 0.05), "failure mode", cell);
    assert_near(
        &evaluate(&of_initial(&table)),
        "strength.cohesive",
        5.0,
        1e-12,
    );
}

#[test]
fn open_shares_count_where_they_could_decide() {
    let last = aged_with("mostly AF", |celsius, hours| {
        celsius == "110" && hours == "2000"
    });
    assert!(says(&last, "without its share"));
    assert_eq!(at(&last, "verdict"), "fail");
    let early = aged_with("mostly AF", |_, hours| hours == "500");
    assert_eq!(at(&early, "verdict"), "pass");
}

#[test]
fn a_weak_substrate_hides_no_loss() {
    // The bond falls from 25 MPa; the test's substrates give way at 15.
    let truth = |hours: f64, celsius| (-hours / (2000.0 * arrhenius(0.9, celsius, 110.0))).exp();
    let ovens = grid(&[&[100.0, 110.0], &[0.0, 1500.0, 3000.0, 5000.0]]);
    let mut lab = Lab::new(4);
    let bonds = lab.strengths("temperature [°C],time [h]", &ovens, 5, 0.2, |at| {
        25.0 * truth(at[1], at[0])
    });
    let data = lab.on_substrates(bonds, 15.0);
    let result = evaluate(&declared(&format!(
        "[environment.phases.p]\ntemperature = '40 °C'\n[factors.h]\nmethod = 'ageing'\ndata = {data}"
    )));
    let gamma = number(&result, "factors.h.value");
    assert!(gamma > 0.3 && gamma <= 15.1 / 25.0, "{gamma}");
}

fn a_row_without_a_result(remark: &str, gaps: usize) {
    let mut table = with_column(
        Lab::new(1).initial(20, 25.0, 0.05),
        "failure mode",
        |_, _| "CF".to_owned(),
    );
    table.rows[7] = vec![String::new(), remark.to_owned()];
    let result = evaluate(&of_initial(&with_column(table, "specimen", |row, _| {
        format!("s-{row}")
    })));
    assert_eq!(raised(&result, "pending-results").len(), gaps);
}

cases! { a_row_without_a_result:
    peeled("AF", 1),
    fell_apart("fell apart in the oven", 1),
    in_japanese("自然剥離", 1),
    spoilt("slipped in the grips", 0),
}
