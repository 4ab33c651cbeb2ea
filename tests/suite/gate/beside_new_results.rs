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
    in_format_2(&spec)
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
    has_new_results_twice(followed_by([25.11, 24.92, 25.43, 24.04, 26.05, 25.26].repeat(2)), "'t.csv'", &["strength.data"]),
    has_its_best_again(followed_by([25.33, 25.62, 25.96, 25.14, 24.87]), "'t.csv'", &["strength.data"]),
    has_each_row_twice(rows(STRENGTHS.into_iter().flat_map(|it| [it; 2])) + "25.1\n", "'t.csv'", &["strength.data"]),
    ends_before_a_weak_result(followed_by([25.1, 19.0]), "{ file = 't.csv', range = 'A1:A14' }", &["strength.data.range"]),
    calls_a_weak_result_missing(followed_by([25.1, 19.0]), "{ file = 't.csv', missing = [19] }", &["strength.data.missing"]),
    does_so_in_a_list(followed_by([25.1, 19.0]), "[{ file = 't.csv', missing = [19] }]", &["strength.data.0.missing"]),
    has_a_mark_for_no_reading(followed_by([25.1, -999.0]), "{ file = 't.csv', missing = [-999] }", &[]),
}

fn further_specimens_are_not_taken_for_a_copy(step: f64, is_sorted: bool) {
    for seed in 0..20 {
        let mut lab = Lab::new(seed);
        let mut strength = || ((26.0 + 1.5 * lab.normal()) / step).round() * step;
        let first: Vec<f64> = (0..10 + seed).map(|_| strength()).collect();
        let mut all = first.clone();
        all.extend((0..5 + 20 * (seed % 2)).map(|_| strength()));
        if is_sorted {
            all.sort_by(f64::total_cmp);
        }
        let sheet = |strengths| format!("strength [MPa]\n{}", rows(strengths));
        let project = with_spec(&reading("'t.csv'"));
        project.write("t.csv", sheet(first));
        let keys = flagged(&project, |project| project.write("t.csv", sheet(all)));
        assert!(keys.is_empty(), "seed {seed}: {keys:?}");
    }
}

cases! { further_specimens_are_not_taken_for_a_copy:
    fine(0.01, false),
    coarse(0.125, true),
    whole_numbers(1.0, false),
    sorted_whole_numbers(1.0, true),
}

fn numbered(strengths: &[f64]) -> String {
    let row = |(at, strength): (usize, &f64)| format!("{},{strength}\n", at + 1);
    "specimen,strength [MPa]\n".to_owned()
        + &strengths.iter().enumerate().map(row).collect::<String>()
}

#[test]
fn a_table_outgrows_its_range() {
    let project = with_spec(&reading("{ file = 't.csv', range = 'A1:B13' }"));
    let sheet = numbered(&STRENGTHS);
    project.write("t.csv", sheet.clone() + "Mean,24.9\n");
    assert!(!project.run("check").stdout.contains("goes on below"));
    let keys = flagged(&project, |project| {
        project.write("t.csv", sheet + "13,14.2\nMean,24.1\n")
    });
    assert_eq!(keys, ["strength.data.range"]);
    assert!(project.run("check").stdout.contains("goes on below"));
}

#[test]
fn a_weak_result_is_skipped_by_its_label() {
    let project = with_spec(&reading("'t.csv'"));
    project.write("t.csv", numbered(&STRENGTHS));
    let keys = flagged(&project, |project| {
        project
            .write("t.csv", numbered(&STRENGTHS) + "13,25.1\nretest,13.3\n")
            .write(SPEC, reading("{ file = 't.csv', skip_rows = ['retest'] }"))
    });
    assert_eq!(keys, ["strength.data.skip_rows"]);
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
    let before = in_format_2(&joint(""))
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
    let log = |days: &[String]| {
        format!(
            "Exported after {} days\ntime,temperature [°C]\n{}",
            days.len(),
            days.concat()
        )
    };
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
