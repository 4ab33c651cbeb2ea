//! Several files or sheets for one test.

use super::books::{ods, xlsx};
use super::*;
use crate::evidence::specs::AGES;

pub fn oven_sheet(celsius: f64) -> String {
    let rows = AGES
        .into_iter()
        .flat_map(|hours| (0..3).map(move |each| (hours, each)));
    lines("Time [h],Strength [MPa]", rows, |(hours, each)| {
        format!("{hours},{}", aged(celsius, hours, each))
    })
}

/// A part for each oven, which `source` finds.
pub fn oven_parts(source: impl Fn(f64) -> String) -> String {
    let part = |celsius| {
        format!(
            "{{ {}, conditions.temperature = '{celsius} °C' }}",
            source(celsius)
        )
    };
    format!("[{}]", cells(OVENS.map(part)))
}

pub fn with_oven_files() -> Project {
    let project = Project::new();
    for celsius in OVENS {
        project.write(&format!("{celsius}.csv"), oven_sheet(celsius));
    }
    project
}

pub fn oven_files() -> String {
    oven_parts(|celsius| format!("file = '{celsius}.csv'"))
}

#[test]
fn a_file_for_each_oven() {
    let result = with_oven_files().check(&ageing_spec(&oven_files()));
    assert_law(&result, 36);
    let rows = list(&result, "data")
        .iter()
        .map(|reading| number(reading, "rows_used"));
    assert_eq!(rows.collect::<Vec<_>>(), [12.0; 3]);
}

fn a_sheet_for_each_oven(write: fn(&[(&str, &str)]) -> Vec<u8>) {
    let [cool, warm, hot] = OVENS.map(oven_sheet);
    let book = write(&[("Oven 90", &cool), ("Oven 100", &warm), ("Oven 110", &hot)]);
    let parts = oven_parts(|celsius| format!("file = 't.csv', sheet = 'Oven {celsius}'"));
    assert_law(&beside(book, &ageing_spec(&parts)), 36);
}

cases! { a_sheet_for_each_oven:
    in_xlsx(xlsx),
    in_ods(ods),
}

fn with_lots() -> Project {
    let project = Project::new();
    project
        .write("lots/lot-a.csv", "Strength [MPa]\n24.5\n25\n27\n")
        .write(
            "lots/LOT-B.CSV",
            "Nr;Festigkeit [kPa]\n1;23500\n2;26000\n3;25500\n",
        );
    for aside in [".lot-c.csv", "~$lot-a.csv", "notes.txt", "old/lot-d.csv"] {
        project.write(&format!("lots/{aside}"), "Strength [MPa]\n1\n2\n");
    }
    project
}

fn each_part_has_its_own_form_and_unit(data: &str) {
    assert_sample(&with_lots().check(&initial_spec(data)), &SIX);
}

cases! { each_part_has_its_own_form_and_unit:
    as_paths("['lots/lot-a.csv', 'lots/LOT-B.CSV']"),
    with_an_inline_part("['lots/lot-a.csv', { header = ['strength [MPa]'], rows = [[23.5], [26], [25.5]] }]"),
    by_a_pattern_in_any_case("'lots/lot-*.csv'"),
    without_hidden_files_and_locks("{ file = 'lots/*.csv' }"),
}

fn a_doubtful_list_is_refused(data: &str, text: &str) {
    assert_error(&with_lots().check(&initial_spec(data)), text);
}

cases! { a_doubtful_list_is_refused:
    empty("[]", "data"),
    a_part_twice("['lots/lot-a.csv', 'lots/lot-a.csv']", "twice"),
    a_part_twice_by_another_path("['lots/lot-a.csv', 'lots/../lots/lot-a.csv']", "twice"),
    a_part_that_a_pattern_matches_too("['lots/lot-a.csv', 'lots/lot-*.csv']", "twice"),
    a_missing_part("['lots/lot-a.csv', 'lots/lot-z.csv']", "lot-z.csv"),
    a_pattern_that_matches_nothing("'lots/batch-*.csv'", "batch-*.csv"),
    a_star_in_a_folder("'l*/lot-a.csv'", "*"),
    a_stress_and_a_force("['lots/lot-a.csv', { header = ['strength [N]'], rows = [[7000], [7100]] }]", "force"),
    parts_that_differ_in_a_condition_of_no_use(
        "[{ file = 'lots/lot-a.csv', conditions.humidity = '50 %' }, { file = 'lots/LOT-B.CSV', conditions.humidity = '85 %' }]",
        "humidity",
    ),
}

#[test]
fn a_part_may_not_lack_a_condition_that_the_others_have() {
    let parts = edited(&oven_files(), ", conditions.temperature = '100 °C'", "");
    assert_error(
        &with_oven_files().check(&ageing_spec(&parts)),
        "temperature",
    );
}

#[test]
fn a_fault_is_placed_in_its_own_part() {
    let project = with_oven_files();
    let result = project
        .edit("100.csv", "\n0,25.5", "\n0,2S.5")
        .check(&ageing_spec(&oven_files()));
    let error = assert_refused(&result, "data", "2S.5");
    assert!(string(error, "file").ends_with("100.csv") && at(error, "line") == 3);
}

fn the_parts_of_a_log_follow_each_other(data: &str) {
    let project = Project::new();
    for (day, celsius) in [(1, 10), (2, 30)] {
        let log = lines("timestamp,temperature [°C]", 0..24, |hour| {
            format!("2025-01-0{day} {hour:02}:00,{celsius}")
        });
        project.write(&format!("day-{day}.csv"), log);
    }
    let result = project.check(&climate_spec(data));
    assert_near(&result, "environment.s.samples", 48.0, 0.0);
    assert_near(&result, "environment.s.mean_temperature", 20.0, 1e-12);
    assert_near(&result, "plan.shock.cycles", SERVICE / 48.0 * 0.04, 1e-9);
    assert_silent(&result, &["series-gap"]);
}

cases! { the_parts_of_a_log_follow_each_other:
    in_a_list("['day-1.csv', 'day-2.csv']"),
    by_a_pattern("'day-*.csv'"),
}
