//! The gaps that a table or a log opens, each with a sound twin.

use rayon::prelude::*;

use super::gaps::{assert_gap, assert_gap_at};
use super::specs::*;
use crate::sheets::days;
use crate::simulation::{Lab, Table};
use crate::support::*;

fn initial(data: &str) -> String {
    format!("{REQUIREMENTS}[temperature]\nvalue = 1\n[strength]\ndata = {data}\n")
}

/// Two groups of eight, under `header`. The second is weaker by `step` MPa.
pub fn two_groups(header: &str, labels: [&str; 2], step: f64) -> String {
    let mut data = Table::new(&format!("{header},strength [MPa]"));
    for (label, mean) in labels.into_iter().zip([25.0, 25.0 - step]) {
        for error in [-0.9, 0.5, -0.3, 0.1, 0.9, -0.5, 0.3, -0.1] {
            data.rows
                .push(vec![label.to_owned(), (mean + error).to_string()]);
        }
    }
    initial(&data.to_string())
}

/// The standard error of the step is 0.288 MPa, and t on 14 degrees is 2.977 at 1 %: 0.857 MPa.
fn groups_that_differ(header: &str, labels: [&str; 2]) {
    assert_gap_at("mixed-groups:strength", 0.87, 0.84, |step| {
        two_groups(header, labels, step)
    });
    let mixed = two_groups(header, labels, 3.0);
    let result = evaluate(&mixed);
    let warning = raised(&result, "mixed-groups")[0];
    assert!(
        string(warning, "message").contains(header) && string(warning, "help").contains("where")
    );
    let chosen = with_keys(&mixed, &format!("where.'{header}' = '{}', ", labels[1]));
    assert_gap("mixed-groups:strength", &mixed, &chosen);
    assert_near(&evaluate(&chosen), "strength.mean", 22.0, 1e-12);
}

cases! { groups_that_differ:
    by_adhesive("Adhesive", ["EP-1", "PU-2"]),
    by_treatment("Vorbehandlung", ["geschliffen", "entfettet"]),
    by_substrate("被着材", ["鋼", "アルミ"]),
}

fn other_labels_make_no_groups(header: &str, labels: [&str; 2]) {
    let result = evaluate(&two_groups(header, labels, 3.0));
    assert_near(&result, "strength.specimens", 16.0, 0.0);
    assert!(raised(&result, "mixed-groups").is_empty());
}

cases! { other_labels_make_no_groups:
    batches("Batch", ["A", "B"]),
    dates("Date", ["2025-03-01", "2025-03-02"]),
    remarks("Remark", ["fine", "voids"]),
    failure_modes("Failure mode", ["CF", "AF"]),
}

fn groups_in_the_layout(sheet: fn(&str) -> String) {
    let is_mixed = |second: &str| {
        let result = Project::new()
            .write("t.csv", sheet(second))
            .check(&initial("'t.csv'"));
        assert_near(&result, "strength.specimens", 6.0, 0.0);
        !raised(&result, "mixed-groups").is_empty()
    };
    assert!(is_mixed("15,15.5,14.5") && !is_mixed("25.1,25.6,24.6"));
}

cases! { groups_in_the_layout:
    blocks_under_repeated_headers(|second| {
        format!("Strength [MPa]\n25\n25.5\n24.5\n\nStrength [MPa]\n{}\n", second.replace(',', "\n"))
    }),
    labels_over_replicates(|second| {
        format!("Strength [MPa]\nEpoxy,,,Acrylic,,\n#1,#2,#3,#1,#2,#3\n25,25.5,24.5,{second}\n")
    }),
    labels_beside_replicates(|second| {
        format!("Strength [MPa]\nAdhesive,#1,#2,#3\nEpoxy,25,25.5,24.5\nAcrylic,{second}\n")
    }),
}

/// `label` takes the oven and the specimen's number, from 0 to 3; the upper two are 0.8 MPa stronger.
fn labelled_ageing(label: fn(f64, usize) -> bool) -> String {
    let mut data = Table::new("primer,temperature [°C],time [h],strength [MPa]");
    for at in crate::simulation::grid(&[&OVENS, &AGES]) {
        for (each, error) in [-0.5, -0.3, 0.3, 0.5].into_iter().enumerate() {
            let strength = 25.0 * (-at[1] / ageing_life(at[0])).exp() + error;
            let primer = if label(at[0], each) { "P-1" } else { "P-2" };
            let numbers = [at[0], at[1], strength].map(|number| number.to_string());
            data.rows
                .push([&[primer.to_owned()], &numbers[..]].concat());
        }
    }
    joint(&(phase(55.0) + &factor("x", &ageing_of(&data))))
}

fn groups_are_compared_within_the_same_conditions(sound: fn(f64, usize) -> bool) {
    assert_gap(
        "mixed-groups:x",
        &labelled_ageing(|_, each| each < 2),
        &labelled_ageing(sound),
    );
}

cases! { groups_are_compared_within_the_same_conditions:
    against_equal_groups(|_, each| each % 3 == 0),
    against_a_label_that_follows_the_oven(|celsius, _| celsius > 105.0),
}

#[test]
fn chance_makes_mixed_groups_once_in_a_hundred() {
    let is_mixed = |seed: &u64| {
        let mut data = Lab::new(*seed).initial(18, 25.0, 0.05);
        data.header.push("substrate".to_owned());
        for (row, label) in data
            .rows
            .iter_mut()
            .zip(["steel", "glass", "zinc"].iter().cycle())
        {
            row.push((*label).to_owned());
        }
        !raised(&evaluate(&initial(&data.to_string())), "mixed-groups").is_empty()
    };
    let count = (0..1500).into_par_iter().filter(is_mixed).count();
    assert!(
        (5..=27).contains(&count),
        "{count} times, and 15 were expected"
    );
}

/// Fatigue lives that end with these two, at the lowest stress.
pub fn ending_in(role: Role, header: &str, rest: &str, last: [&str; 2]) -> String {
    let mut data = Table::new(&format!("stress [MPa],cycles{header}"));
    let failures =
        ["15,40000", "15,60000", "12,380000", "12,550000"].map(|row| format!("{row}{rest}"));
    for row in failures
        .into_iter()
        .chain(last.map(|life| format!("10,{life}")))
    {
        data.rows.push(row.split(',').map(str::to_owned).collect());
    }
    let tests = role(
        "x",
        &format!("method = 'fatigue'\n{POWER_LAW}data = {data}"),
    );
    joint(&format!("{VIBRATION}{tests}"))
}

fn lives_that_equal_the_longest(role: Role, header: &str, rest: &str, sound: [&str; 2]) {
    let with_gap = ending_in(role, "", "", ["2000000"; 2]);
    assert_gap(
        "unmarked-run-outs:x",
        &with_gap,
        &ending_in(role, header, rest, sound),
    );
}

cases! { lives_that_equal_the_longest:
    against_one_longest(factor, "", "", ["2000000", "2000001"]),
    against_a_status(factor, ",status", ",failed", ["2000000,failed"; 2]),
    against_a_sign(factor, "", "", [">2000000"; 2]),
    in_a_basis(basis, "", "", ["2000000", "2000001"]),
    in_a_life_check(life_check, "", "", ["2000000", "2000001"]),
}

/// A spec whose log has these `hours` of each of these days, and the same `readings` at each.
pub fn logged(
    days: impl Iterator<Item = jiff::civil::Date>,
    hours: &[i8],
    header: &str,
    readings: &[&str],
) -> String {
    let mut log = Table::new(&format!("timestamp,{header}"));
    for moment in days.flat_map(|day| hours.iter().map(move |hour| day.at(*hour, 0, 0, 0))) {
        let readings = readings.iter().map(|cell| (*cell).to_owned());
        log.rows
            .push([moment.to_string()].into_iter().chain(readings).collect());
    }
    answered(&log)
}

fn answered(log: &Table) -> String {
    let evidence = factor("x", &answering(DECLARED_HALF, &["s"]));
    joint(&format!("{evidence}[environment.series.s]\ndata = {log}\n"))
}

pub fn mild_log(days: impl Iterator<Item = jiff::civil::Date>, hours: &[i8]) -> String {
    logged(days, hours, "temperature [°C]", &["20"])
}

pub const FOUR_A_DAY: [i8; 4] = [0, 6, 12, 18];

fn a_coarse_log(hours: &[i8], sound: &str) {
    assert_gap("coarse-log:s", &mild_log(days(365), hours), sound);
}

cases! { a_coarse_log:
    of_three_readings_a_day(&[0, 8, 16], &mild_log(days(365), &FOUR_A_DAY)),
    of_daily_means(&[0], &logged(days(365), &[0], "Tmin [°C],Tmax [°C]", &["15", "25"])),
}

#[test]
fn normals_hold_no_extremes() {
    let mut normals = Table::new("month,min temperature [°C],max temperature [°C]");
    (1..=12).for_each(|month| normals.add(&[month.into(), 15.0, 25.0]));
    assert_gap_at("coarse-log:s", String::new(), reaching(40.0), |range| {
        answered(&normals) + &range
    });
}

#[test]
fn a_row_that_was_left_out_held_the_hottest_reading() {
    let log = logged(
        days(365),
        &FOUR_A_DAY,
        "temperature [°C],humidity [%]",
        &["20", "50"],
    );
    assert_gap_at("coarse-log:s", "45.0", "20.0", |celsius| {
        edited(
            &log,
            "07-01T12:00:00\", 20.0, 50.0",
            &format!("07-01T12:00:00\", {celsius}, ''"),
        )
    });
}

#[test]
fn a_load_history_with_many_blanks() {
    assert_gap_at("coarse-log:v", 6, 4, |blanks| {
        let mut history = Table::new("no,stress [MPa]");
        (0..100).for_each(|step| history.add(&[step.into(), f64::from(step % 2)]));
        (0..blanks).for_each(|blank| history.rows[10 * blank + 5][1].clear());
        joint(&format!(
            "{VIBRATION}data = {history}\n{}",
            factor("x", &answering(DECLARED_HALF, &["v"]))
        ))
    });
}

fn a_short_log(with_gap: &str, sound: &str) {
    assert_gap("short-log:s", with_gap, sound);
}

fn of_days(count: usize) -> String {
    mild_log(days(count), &FOUR_A_DAY)
}

fn without_july(count: usize) -> String {
    mild_log(
        days(count).filter(|day| (day.year(), day.month()) != (2025, 7)),
        &FOUR_A_DAY,
    )
}

cases! { a_short_log:
    of_359_days(&of_days(359), &of_days(360)),
    for_more_than_a_year(
        &edited(&of_days(30), "20 years", "13 months"),
        &edited(&of_days(30), "20 years", "1 year"),
    ),
    for_a_share_of_more_than_a_year(&(of_days(30) + "share = '6 %'"), &(of_days(30) + "share = '4 %'")),
    with_a_hole_that_no_other_year_fills(&without_july(500), &without_july(730)),
}
