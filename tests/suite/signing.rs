//! What a report holds for the person who signs, and for the one who recomputes.

use crate::reports::markdown_parts;
use crate::support::*;

const SPEC: &str = "a.bond.toml";

fn report(project: &Project) -> String {
    let run = project.run("report --out out");
    assert!(run.status < 2, "{}{}", run.stdout, run.stderr);
    markdown_parts(&project.read("out/a.md")).1
}

fn report_of(spec: &str) -> String {
    report(Project::new().write(SPEC, spec))
}

#[test]
fn the_first_page_concludes_and_gives_no_advice_on_the_spec() {
    let spec = joint("[environment.phases.hot]\ntemperature = '90 °C'\n")
        .replace("format = 1", "format = 2");
    let text = report_of(&spec);
    let (first_page, rest) = text.split_once("Contents").unwrap();
    assert!(
        first_page.contains("cannot yet be approved for 20 years") && first_page.contains("GAP"),
        "{first_page}"
    );
    assert!(!first_page.contains("To do:") && rest.contains("To do:"));
}

#[test]
fn the_first_page_names_what_is_assumed_waived_and_least_certain() {
    let project = Project::example();
    project.run("report --out out");
    let text = markdown_parts(&project.read("out/cover-panel.md")).1;
    let (first_page, _) = text.split_once("Contents").unwrap();
    for part in [
        "meets its requirements",
        "swing exponent 2",
        "serves below T_g",
        "Weakest evidence",
    ] {
        assert!(first_page.contains(part), "no `{part}` in {first_page}");
    }
    assert!(
        !text
            .split_once("Appendix: measurementsEvery")
            .unwrap()
            .0
            .contains("AICc")
    );
}

#[test]
fn coupons_stand_in_their_own_units_with_the_way_to_the_joint() {
    let project = Project::new();
    project.write("t.csv", "Fmax [kN]\n6.6\n6.4\n6.8\n");
    let spec = format!(
        "{REQUIREMENTS}[joint]\nbond_area = '8000 mm2'\n[temperature]\nvalue = 1\n[strength]\ndata = {{ file = 't.csv', specimen_area = '312.5 mm2' }}\n"
    );
    let text = report(project.write(SPEC, edited(&spec, "'1 MPa'", "'1 kN'")));
    // 1000 N / 312.5 mm² × 8000 mm².
    for part in [
        "6.6; 6.4; 6.8",
        "(kN)",
        "312.5 mm²",
        "8000 mm²",
        "counts as 25600 N",
    ] {
        assert!(text.contains(part), "no `{part}` in {text}");
    }
}

#[test]
fn a_summary_shows_no_made_up_specimens_and_sizes_stand_beside_their_forces() {
    for (table, shown) in [
        (
            "Mean strength [MPa],SD [MPa],n\n25,1.5,10\n",
            "mean 25, standard deviation 1.5 MPa",
        ),
        (
            "Area [mm²],Fmax [N]\n300,7500\n310,7600\n305,7400\n",
            "7500 (300 mm²); 7600 (310 mm²)",
        ),
    ] {
        let project = Project::new();
        let text = report(project.write("t.csv", table).write(
            SPEC,
            format!("{REQUIREMENTS}[temperature]\nvalue = 1\n[strength]\ndata = 't.csv'\n"),
        ));
        assert!(text.contains(shown), "{text}");
    }
}

#[test]
fn haragas_creep_coefficient_is_named() {
    let spec = read("specs/haraga-published.bond.toml");
    // His section 5.5 gives 0.37.
    assert_near(
        &evaluate(&spec),
        "bases.hot_fatigue.creep_coefficient",
        0.37,
        0.015,
    );
    assert!(report_of(&spec).contains("creep coefficient"));
}

#[test]
fn every_link_of_the_contents_has_its_heading() {
    let project = Project::example();
    project.run("report --out out");
    let page = project.read("out/cover-panel.html");
    let targets: Vec<&str> = page
        .split("href=\"#")
        .skip(1)
        .filter_map(|rest| rest.split('"').next())
        .collect();
    assert!(
        targets.len() > 8
            && targets
                .iter()
                .all(|id| page.contains(&format!("id=\"{id}\"")))
    );
}

#[test]
fn the_document_needs_no_quotes_for_numbers_and_dates_and_changes_no_result() {
    let spec =
        joint("[document]\nnumber = 4711\nrevision = 2\ndate = 2026-03-31\nsafety_class = 'S1'\n");
    assert_eq!(
        at(&evaluate(&spec), "safety_factor"),
        at(&evaluate(&joint("")), "safety_factor")
    );
    let project = Project::new();
    let text = report(project.write(SPEC, spec));
    assert!(text.contains("2026-03-31") && text.contains("no conformity"));
    assert!(
        project
            .read("out/a.html")
            .contains("@bottom-left { content: \"4711, revision 2\"")
    );
}

fn a_change(from: &str, to: &str, status: i32, is_noted: bool) {
    let project = Project::new();
    project.write(SPEC, joint("[document]\nsafety_class = 'S2'\n[joint]\nadhesive = 'A'\nsubstrates = ['steel']\nsurface_treatment = 'blasted'\n"));
    let run = project
        .commit()
        .edit(SPEC, from, to)
        .run("diff --base HEAD --deny-weakening");
    assert_eq!(
        (run.status, run.stdout.contains("evidence stays the same")),
        (status, is_noted),
        "{}",
        run.stdout
    );
}

cases! { a_change:
    to_a_lower_class("S2", "S3", 1, false),
    to_no_class("safety_class = 'S2'", "", 1, false),
    to_a_higher_class("S2", "S1", 0, false),
    of_adhesive("'A'", "'B'", 0, true),
    of_substrate("steel", "glass", 0, true),
    of_treatment("blasted", "wiped", 0, true),
}

fn the_first_page_says(spec: &str, part: &str) {
    let text = report_of(spec);
    let first_page = text
        .split(["Contents", "What this rests on"][usize::from(spec.contains("scenarios"))])
        .next()
        .unwrap();
    assert!(first_page.contains(part), "{first_page}");
}

const HOT: &str = "environment.phases.hot.temperature = '90 °C'";
const REFERENCE: &str = "[life.l]\nreference = { life = '5e6 h', temperature = '85 °C' }\nmodel.temperature = 'ten-degree'\nfixed.sigma = 0.3\nat.temperature = '40 °C'\n";

cases! { the_first_page_says:
    what_a_scenario_waives(&joint(&format!("[scenarios.a]\n[scenarios.b]\n{HOT}\nwaivers.uncovered-exposure = 'No.'\nwaivers.unanswered-mechanism = 'No.'")), "Waived:"),
    that_one_scenario_is_an_estimate(&joint("[scenarios.a.requirements]\nmax_load = '2 MPa'\n[scenarios.b]\nfeasibility = true"), "must not be used to approve"),
    that_format_1_lets_a_gap_pass(&edited(&joint(""), "'1 MPa'", "'1 MPa'\nmin_safety_factor = 0.5"), "open gaps"),
    the_growth_of_the_scatter(&edited(&joint(""), "cv = 0.05", "cv = 0.05\nscatter_growth = 1.1"), "k = 1.1"),
    a_declared_life(&unloaded(REFERENCE), "5e6 h, 85 °C"),
    that_the_load_is_not_checked(&format!("{REQUIREMENTS}{REFERENCE}"), "load is not checked"),
}
