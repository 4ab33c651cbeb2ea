//! New results explain a kinder verdict, but not whatever comes in with them.

use super::*;
use crate::simulation::{Lab, Scatter, grid};

const STRENGTHS: [f64; 12] = [
    24.13, 25.62, 23.48, 26.21, 24.87, 25.14, 22.93, 25.96, 24.42, 26.78, 23.81, 25.33,
];

fn rows(strengths: impl IntoIterator<Item = f64>) -> String {
    strengths.into_iter().map(|it| format!("{it}\n")).collect()
}

fn reading(data: &str) -> String {
    let spec = format!("{REQUIREMENTS}[temperature]\nvalue = 1\n[strength]\ndata = {data}\n");
    edited(&spec, "format = 1", "format = 2")
}

fn a_longer_table(later: String, data: &str, expected: &[&str]) {
    let first = if data.starts_with('[') {
        "['t.csv']"
    } else {
        "'t.csv'"
    };
    let project = with_spec(&reading(first));
    project.write("t.csv", format!("strength [MPa]\n{}", rows(STRENGTHS)));
    let keys = flagged(&project, |project| {
        project
            .write("t.csv", format!("strength [MPa]\n{later}"))
            .write(SPEC, reading(data))
    });
    assert_eq!(keys, expected);
}

fn followed_by(more: impl IntoIterator<Item = f64>) -> String {
    rows(STRENGTHS.into_iter().chain(more))
}

fn to_tenths(strength: f64) -> f64 {
    (strength * 10.0).round() / 10.0
}

cases! { a_longer_table:
    has_new_results(followed_by([25.1, 24.9, 25.4]), "'t.csv'", &[]),
    has_a_copy(followed_by(STRENGTHS) + "25.1\n", "'t.csv'", &["strength.data"]),
    has_a_rounded_copy(followed_by(STRENGTHS.map(to_tenths)), "'t.csv'", &["strength.data"]),
    has_a_copy_without_the_weakest(followed_by(STRENGTHS.into_iter().filter(|it| *it > 23.0)) + "25.1\n", "'t.csv'", &["strength.data"]),
    has_each_row_twice(rows(STRENGTHS.into_iter().flat_map(|it| [it; 2])) + "25.1\n", "'t.csv'", &["strength.data"]),
    ends_before_a_weak_result(followed_by([25.1, 19.0]), "{ file = 't.csv', range = 'A1:A14' }", &["strength.data.range"]),
    calls_a_weak_result_missing(followed_by([25.1, 19.0]), "{ file = 't.csv', missing = [19] }", &["strength.data.missing"]),
    does_so_in_a_list(followed_by([25.1, 19.0]), "[{ file = 't.csv', missing = [19] }]", &["strength.data.0.missing"]),
    has_a_mark_for_no_reading(followed_by([25.1, -999.0]), "{ file = 't.csv', missing = [-999] }", &[]),
}

#[test]
fn further_specimens_are_never_taken_for_a_copy() {
    for seed in 0..20 {
        let count = 5 + seed as usize;
        let all = Lab::new(seed).initial(3 * count, 25.0, 0.02).csv();
        let first: String = all.split_inclusive('\n').take(1 + count).collect();
        let project = with_spec(&reading("'t.csv'"));
        project.write("t.csv", first);
        let keys = flagged(&project, |project| project.write("t.csv", all));
        assert!(keys.is_empty(), "seed {seed}: {keys:?}");
    }
}

fn labelled(label: &str, strengths: &[f64]) -> String {
    let row = |strength: &f64| format!("{label},{strength}\n");
    strengths.iter().map(row).collect()
}

#[test]
fn a_column_that_tells_adhesives_apart_is_dropped() {
    let stronger = STRENGTHS.map(|strength| strength + 4.0);
    let project = with_spec(&reading("'t.csv'"));
    let mixed = labelled("A", &STRENGTHS) + &labelled("B", &stronger);
    project.write("t.csv", format!("adhesive,strength [MPa]\n{mixed}"));
    let keys = flagged(&project, |project| {
        project.write(
            "t.csv",
            format!("strength [MPa]\n{}27.1\n", followed_by(stronger)),
        )
    });
    assert_eq!(keys, ["strength.data"]);
}

#[test]
fn another_adhesives_rows_are_given_the_selected_name() {
    let project = with_spec(&reading("{ file = 't.csv', where.adhesive = 'A' }"));
    let both = labelled("A", &STRENGTHS) + &labelled("B", &[25.0, 25.1, 24.9]);
    project.write("t.csv", format!("adhesive,strength [MPa]\n{both}"));
    let keys = flagged(&project, |project| project.edit("t.csv", "B,", "A,"));
    assert_eq!(keys, ["strength.data"]);
}

#[test]
fn a_blank_sheet_comes_back_shorter() {
    let project = with_spec(&reading("'t.csv'"));
    let sheet = |rows: &str| format!("specimen,strength [MPa]\n{rows}");
    project.write("t.csv", sheet("i-1,\ni-2,\ni-3,\ni-4,\n"));
    let keys = flagged(&project, |project| {
        project.write("t.csv", sheet("i-1,24\ni-2,25\ni-3,26\n"))
    });
    assert_eq!(keys, ["strength.data"]);
}

fn a_hot_fatigue_test(replaces: &str, expected: &[&str]) {
    let lives = |seed, celsius: u32| {
        let header = "stress [MPa],temperature [°C],cycles";
        let levels = grid(&[&[8.0, 10.0, 12.0], &[celsius.into()]]);
        let life = |at: &[f64]| 1e5 * (10.0 / at[0]).powi(8);
        Lab::new(seed).lives(header, &levels, 5, (Scatter::Lognormal(0.3), 1e9), life)
    };
    let before = edited(&joint(""), "format = 1", "format = 2")
        + "[environment.phases.hot]\ntemperature = '80 °C'\n[environment.loads.v]\ncount = 1e6\n"
        + "[factors.heat]\nmethod = 'declared'\nvalue = 0.5\nexposure = ['hot']\n"
        + &format!("[factors.f]\nmethod = 'fatigue'\ndata = {}\n", lives(1, 23));
    let basis = format!(
        "[bases.hot]\nmethod = 'fatigue'\nreplaces = {replaces}\ndata = {}\n",
        lives(2, 80)
    );
    let project = with_spec(&before);
    let keys = flagged(&project, |project| project.write(SPEC, before + &basis));
    assert_eq!(keys, expected);
}

cases! { a_hot_fatigue_test:
    replaces_what_it_has_tested("['temperature', 'f']", &[]),
    replaces_the_ageing_too("['temperature', 'f', 'heat']", &["bases.hot.replaces"]),
}

fn a_climate_log(first_day: &str, expected: &[&str]) {
    let day = |day: u32, celsius: &str| -> String {
        let row = |hour| format!("2025-07-{day:02} {hour:02}:00,{celsius}\n");
        (0..24).map(row).collect()
    };
    let log = |days: &[String]| format!("time,temperature [°C]\n{}", days.concat());
    let project = with_spec(&joint(
        "[environment]\ntemperature_range = ['0 °C', '50 °C']\nseries.site.data = 'site.csv'\n",
    ));
    project.write("site.csv", log(&[day(1, "40"), day(2, "45")]));
    let longer = log(&[day(1, first_day), day(2, "45"), day(3, "20")]);
    let keys = flagged(&project, |project| project.write("site.csv", longer));
    assert_eq!(keys, expected);
}

cases! { a_climate_log:
    goes_on_into_cooler_days("40", &[]),
    has_its_past_retyped("35", &["environment.series.site"]),
}
