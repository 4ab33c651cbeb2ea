//! `inspect` shows how a file is read, without a spec.

use serde_json::json;

use super::books::{ods, xlsx};
use super::*;
use crate::evidence::specs::AGES;

const LONG: &str =
    "No.,Strength [MPa],Remark\n1,24.5,\n2,25,\n3,27,void\n4,23.5,\n5,26,\n6,25.5,\nMean,25.25,\n";

fn wide() -> String {
    let head = "Strength [MPa]\nTemperature [°C],Initial,500 h,1000 h,2000 h";
    lines(head, oven_specimens(), |(celsius, each)| {
        format!(
            "{celsius},{}",
            cells(AGES.map(|hours| aged(celsius, hours, each)))
        )
    })
}

fn tables(project: &Project, name: &str) -> Vec<Value> {
    let run = Run::of(
        project
            .command(BINARY)
            .args(["inspect", "--format", "json", name]),
    );
    assert_eq!(run.status, 0, "{}{}", run.stdout, run.stderr);
    let output = run.json();
    assert!(at(&output, "format") == 1 && at(&output, "files.0.path") == name);
    list(&output, "files.0.tables").to_vec()
}

/// Checks the spec that `spec` makes of the table's line, which the text must show too.
fn pasted(project: &Project, name: &str, table: &Value, spec: fn(&str) -> String) -> Value {
    let line = string(table, "data");
    let text = Run::of(project.command(BINARY).args(["inspect", name])).stdout;
    assert!(text.contains(line), "{text}");
    project.check(&edited(&spec("@"), "data = @", line))
}

#[test]
fn each_column_has_its_role_and_unit_or_none() {
    let table = &tables(Project::new().write("t.csv", LONG), "t.csv")[0];
    let of = |field| {
        list(table, "columns")
            .iter()
            .map(|column| at(column, field).clone())
            .collect::<Value>()
    };
    assert_eq!(of("header"), json!(["No.", "Strength [MPa]", "Remark"]));
    assert_eq!(of("role"), json!([null, "strength", null]));
    assert_eq!(of("unit"), json!([null, "MPa", null]));
    assert_near(table, "rows_used", 6.0, 0.0);
    assert_near(table, "groups.0.count", 6.0, 0.0);
    assert_near(table, "groups.0.mean", mean(&SIX), 1e-12);
    assert!(at(table, "first_rows.0").to_string().contains("24.5"));
}

#[test]
fn each_condition_has_its_count_and_mean() {
    let table = &tables(Project::new().write("t.csv", wide()), "t.csv")[0];
    let aged_groups = list(table, "groups")
        .iter()
        .filter(|group| number(group, "conditions.time") > 0.0);
    assert_eq!(aged_groups.clone().count(), 9);
    for group in aged_groups {
        let [celsius, hours] =
            ["temperature", "time"].map(|role| number(group, &format!("conditions.{role}")));
        assert_near(group, "count", 3.0, 0.0);
        assert_near(group, "mean", aged(celsius, hours, 2), 1e-9);
    }
}

fn the_line_reads_the_strengths(name: &str, bytes: impl AsRef<[u8]>) {
    let project = Project::new();
    let found = tables(project.write(name, bytes), name);
    assert_sample(&pasted(&project, name, &found[0], initial_spec), &SIX);
}

cases! { the_line_reads_the_strengths:
    of_a_long_table("t.csv", LONG),
    of_replicates("t.csv", "Strength [MPa]\nLot,#1,#2,#3\nA,24.5,25,27\nB,23.5,26,25.5\n"),
    of_own_areas("t.csv", lines("Area [mm²],Fmax [N]", SIX, |strength| cells([200.0, 200.0 * strength]))),
    in_a_folder_with_an_odd_name("lab's data/接着 1.csv", LONG),
    on_a_sheet_with_an_odd_name("t.xlsx", xlsx(&[("Lot \"A\"", LONG), ("Lot B", "Strength [MPa]\n1\n2")])),
}

fn each_sheet_has_its_own_line(write: fn(&[(&str, &str)]) -> Vec<u8>) {
    let log = lines("Timestamp,Temperature [°C]", 0..24, |hour| {
        format!("2025-01-01 {hour:02}:00,{}", 10 + hour % 2 * 20)
    });
    let book = write(&[
        ("Notes", "Simulated"),
        ("Initial", LONG),
        ("Ovens", &wide()),
        ("Site", &log),
    ]);
    let project = Project::new();
    let found = tables(project.write("lab", book), "lab");
    let of = |sheet: &str, spec| {
        let table = found.iter().find(|table| at(table, "sheet") == sheet);
        pasted(&project, "lab", table.unwrap(), spec)
    };
    assert_sample(&of("Initial", initial_spec), &SIX);
    assert_law(&of("Ovens", ageing_spec), 36);
    assert_near(
        &of("Site", climate_spec),
        "environment.s.mean_temperature",
        20.0,
        1e-12,
    );
}

cases! { each_sheet_has_its_own_line:
    in_xlsx(xlsx),
    in_ods(ods),
}

fn each_table_of_a_sheet_has_its_own_line(sheet: &str) {
    let project = Project::new();
    let found = tables(project.write("t.xlsx", xlsx(&[("Lab", sheet)])), "t.xlsx");
    assert_eq!(found.len(), 2);
    for (table, values) in found.iter().zip(SIX.chunks(3)) {
        assert_sample(&pasted(&project, "t.xlsx", table, initial_spec), values);
    }
}

cases! { each_table_of_a_sheet_has_its_own_line:
    side_by_side("No.,Strength [MPa],,No.,Strength [MPa]\n1,24.5,,1,23.5\n2,25,,2,26\n3,27,,3,25.5"),
    one_below_the_other("No.,Strength [MPa]\n1,24.5\n2,25\n3,27\n\nNo.,Temperature [°C],Strength [kPa]\n1,23,23500\n2,23,26000\n3,23,25500"),
}

#[test]
fn the_line_of_a_curve_takes_its_peak() {
    let project = Project::new();
    let run = project
        .write("t.csv", super::curves::curve(25.0))
        .run("inspect t.csv");
    assert!(run.stdout.contains("take = \"peak\""), "{}", run.stdout);
}

fn a_file_without_a_readable_table_exits_with_2(contents: Option<&str>, text: &str) {
    let project = Project::new();
    project.write("good.csv", LONG);
    if let Some(contents) = contents {
        project.write("bad.csv", contents);
    }
    let run = project.run("inspect good.csv bad.csv");
    let output = run.stdout + &run.stderr;
    assert!(
        run.status == 2 && output.contains("25.25") && output.contains(text),
        "{output}"
    );
    let run = project.run("inspect good.csv bad.csv --format json");
    assert!(run.status == 2 && list(&run.json(), "files").len() == 2);
}

cases! { a_file_without_a_readable_table_exits_with_2:
    missing(None, "bad.csv"),
    empty(Some(""), "bad.csv"),
    prose(Some("Dear Kim\nthe results follow next week\n"), "bad.csv"),
    with_a_bad_cell(Some("Strength [MPa]\n24\n2S\n26\n"), "2S"),
}

#[test]
fn the_text_shows_columns_rows_groups_and_the_line() {
    let ovens =
        "Strength [MPa]\nTemperature [°C],Initial,500 h\n90,24.5,22\n,25.5,23\n110,25,17\n,26,18";
    let book = xlsx(&[("Initial", LONG), ("Ovens", ovens)]);
    insta::assert_snapshot!(
        Project::new()
            .write("lab.xlsx", book)
            .run("inspect lab.xlsx")
            .stdout
    );
}
