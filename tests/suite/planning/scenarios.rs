//! Scenarios, and `compare`.

use crate::evidence::specs::in_format_2;
use crate::simulation::Lab;
use crate::support::*;

const SPEC: &str = "joint.bond.toml";

/// S_y is inversely as the load, and 19.2 at 1 MPa.
fn with_loads() -> Project {
    let project = Project::new();
    project.write(
        SPEC,
        joint("[scenarios.storm.requirements]\nmax_load = '4 MPa'\n[scenarios.calm]\n"),
    );
    project
}

#[test]
fn each_is_evaluated_in_order_of_name_and_the_spec_itself_is_not() {
    let result = with_loads().run("check --format json").json();
    let names: Vec<&str> = list(&result, "specs")
        .iter()
        .map(|spec| string(spec, "scenario"))
        .collect();
    assert_eq!(names, ["calm", "storm"]);
    assert_near(
        &result,
        "specs.1.safety_factor",
        number(&result, "specs.0.safety_factor") / 4.0,
        1e-12,
    );
}

#[test]
fn the_worst_decides_for_the_command_the_library_and_the_one_report() {
    let project = with_loads();
    project.edit(SPEC, "4 MPa", "40 MPa");
    assert_eq!(project.run("check").status, 1);
    assert_eq!(at(&check(project.path(SPEC)), "verdict"), "fail");
    assert_eq!(project.run("report --out report").status, 1);
    let report = project.read("report/joint.md");
    assert!(
        ["**FAIL**", "Scenario calm", "Scenario storm"]
            .iter()
            .all(|text| report.contains(text))
    );
}

#[test]
fn a_fault_in_a_scenario_is_shown_on_its_line() {
    let project = with_loads();
    project.edit(SPEC, "max_load = '4 MPa'", "max_lode = '4 MPa'");
    let line = project
        .read(SPEC)
        .lines()
        .position(|line| line.contains("max_lode"))
        .unwrap()
        + 1;
    let run = project.run("check");
    assert_eq!(run.status, 2);
    assert!(format!("{}{}", run.stdout, run.stderr).contains(&format!("{SPEC}:{line}")));
}

fn diff_after(from: &str, to: &str, status: i32) {
    let project = with_loads();
    let run = project
        .commit()
        .edit(SPEC, from, to)
        .run("diff --base HEAD --deny-weakening");
    assert_eq!(run.status, status, "{}", run.stdout);
}

cases! { diff_after:
    one_is_removed("[scenarios.storm.requirements]\nmax_load = '4 MPa'\n", "", 1),
    one_is_loosened("4 MPa", "3 MPa", 1),
    one_is_tightened("4 MPa", "5 MPa", 0),
    one_is_added("[scenarios.calm]", "[scenarios.calm]\n[scenarios.gale.requirements]\nmax_load = '2 MPa'", 0),
}

#[test]
fn compare_gives_each_spec_and_scenario_a_column_in_every_format() {
    let project = with_loads();
    project.write(
        "other.bond.toml",
        joint("[factors.salt]\nmethod = 'declared'\nvalue = 0.25\n"),
    );
    for format in ["human", "markdown", "json"] {
        let run = project.run(&format!("compare . --format {format}"));
        assert_eq!(run.status, 0);
        for text in ["calm", "storm", "other", "salt", "0.25"] {
            assert!(run.stdout.contains(text), "no {text} in {}", run.stdout);
        }
    }
    project.run("report --out report");
    let index = project.read("report/index.html");
    assert!(
        ["<svg", "storm", "salt"]
            .iter()
            .all(|text| index.contains(text))
    );
}

#[test]
fn the_name_of_a_scenario_stays_text() {
    let project = with_loads();
    project.edit(SPEC, "scenarios.calm", &format!("scenarios.{HOSTILE:?}"));
    project
        .write("other.bond.toml", joint(""))
        .run("report --out report");
    let markdown = project.run("compare . --format markdown").stdout;
    for text in [
        project.read("report/joint.html"),
        project.read("report/index.html"),
        markdown.replace("\\<", ""),
    ] {
        assert!(text.contains("接着") && !text.contains("<script"));
    }
}

#[test]
fn a_failing_scenario_is_not_taken_to_go_on_in_one_with_a_larger_bond() {
    let project = Project::new();
    let small = "[scenarios.small.joint]\nbond_area = '1 mm2'";
    project.write(
        SPEC,
        edited(
            &joint(&format!(
                "[joint]\nbond_area = '100 mm2'\n[scenarios.usual]\n{small}"
            )),
            "'1 MPa'",
            "'100 N'",
        ),
    );
    let run = project
        .commit()
        .edit(SPEC, small, "[scenarios.copy]")
        .run("diff --base HEAD --deny-weakening");
    assert_eq!(run.status, 1, "{}", run.stdout);
}

#[test]
fn the_first_page_says_what_the_deciding_scenario_rests_on() {
    let project = with_loads();
    project.run("report --out report");
    let report = project.read("report/joint.md");
    let (first_page, _) = report.split_once("\n# <a").unwrap();
    assert!(first_page.contains("In the scenario “storm”, which decides"));
    assert!(first_page.contains("Declared"));
}

/// Two scenarios that differ in `[joint]` by `key`; the second also sets `data`.
pub fn of_two_materials(key: &str, data: &str) -> String {
    let specimens = Lab::new(1).initial(20, 25.0, 0.05);
    in_format_2(REQUIREMENTS)
        + &format!(
            "[temperature]\nvalue = 1\n[strength]\ndata = {specimens}\n\
             [scenarios.a]\njoint.{key} = 'one'\n[scenarios.b]\njoint.{key} = 'another'\n{data}\n"
        )
}

fn materials_need_their_own_specimens(key: &str) {
    let shared = evaluate(&of_two_materials(key, ""));
    assert_eq!(raised(&shared, "shared-specimens").len(), 1);
    assert_eq!(at(&shared, "verdict"), "fail");
    let own = format!("strength.data = {}", Lab::new(2).initial(20, 25.0, 0.05));
    assert_eq!(
        at(&evaluate(&of_two_materials(key, &own)), "verdict"),
        "pass"
    );
}

cases! { materials_need_their_own_specimens:
    adhesives("adhesive"),
    treatments("surface_treatment"),
    cures("cure"),
}

#[test]
fn each_surface_treatment_is_ordered_its_own_tests() {
    let project = Project::new();
    let scenarios = "[scenarios.a]\njoint.surface_treatment = 'grit'\n[scenarios.b]\njoint.surface_treatment = 'primer'\n";
    project.write(
        SPEC,
        format!("{REQUIREMENTS}[temperature]\nvalue = 1\n{scenarios}"),
    );
    let order = project.run("plan --out order --format json").json();
    let tests = list(&order, "specs.0.tests").iter();
    assert_eq!(
        Vec::from_iter(tests.map(|test| string(test, "title"))),
        ["Initial strength: grit", "Initial strength: primer"]
    );
}

#[test]
fn an_order_names_the_gaps_that_it_leaves_open() {
    let project = Project::new();
    project.write(SPEC, of_two_materials("adhesive", ""));
    let said = project.run("plan --out order").stdout;
    assert!(
        said.contains("stay open") && said.contains("shared-specimens"),
        "{said}"
    );
}

fn one_material_may_be_spelt_in_two_ways(key: &str, one: &str, other: &str) {
    let spec = of_two_materials(key, "")
        .replace("'one'", one)
        .replace("'another'", other);
    assert_eq!(at(&evaluate(&spec), "verdict"), "pass");
}

cases! { one_material_may_be_spelt_in_two_ways:
    order("substrates", "['steel', 'glass']", "['Glass', 'steel']"),
    units("bond_line_thickness", "'0.2 mm'", "'200 µm'"),
    spaces("cure", "'24h at 23°C'", "'24 h at 23 °C'"),
}

#[test]
fn a_comparison_shows_the_materials_that_differ() {
    let project = Project::new();
    project.write(SPEC, of_two_materials("adhesive", ""));
    let table = project.run("compare --format markdown").stdout;
    assert!(table.contains("| Adhesive | one | another |"), "{table}");
}
