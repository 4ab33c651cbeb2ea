//! What explains a kinder result, and what does not.

use super::*;
use crate::simulation::{Lab, Scatter, arrhenius, grid};

const NOTHING: [&str; 0] = [];
const HOT: &str = "[environment.phases.hot]\ntemperature = '60 °C'\n";

fn ovens() -> String {
    let ovens = grid(&[&[90.0, 100.0, 110.0], &[0.0, 500.0, 1000.0, 2000.0]]);
    let left = |at: &[f64]| 25.0 * (-at[1] / (2000.0 * arrhenius(0.9, at[0], 110.0))).exp();
    Lab::new(3)
        .strengths("temperature [°C],time [h]", &ovens, 5, 0.4, left)
        .csv()
}

fn a_step(before: &str, after: &str, expected: &[&str]) {
    let project = with_spec(&in_format_2(before));
    project.write("heat.csv", ovens());
    assert_eq!(
        flagged(&project, |project| project.write(SPEC, in_format_2(after))),
        expected
    );
}

fn heat(keys: &str) -> String {
    joint(&format!("{HOT}[factors.heat]\n{keys}\n"))
}

const DECLARED_HEAT: &str =
    "method = 'declared'\nvalue = 0.1\nexposure = ['hot']\nsource = 'Report 1'";
const MEASURED_HEAT: &str = "method = 'ageing'\ndata = 'heat.csv'";
const RATIOS: &str = "[factors.a]\nmethod = 'declared'\nstrength = '10 MPa'\n[factors.b]\nmethod = 'declared'\nstrength = '10 MPa'\n";

fn under_a_force(area: u32) -> String {
    edited(
        &joint(&format!("[joint]\nbond_area = '{area} mm2'\n")),
        "'1 MPa'",
        "'100 N'",
    )
}

cases! { a_step:
    a_declared_factor_answers_an_open_exposure(&joint(HOT), &heat(DECLARED_HEAT), &["factors.heat"]),
    a_test_answers_it(&joint(HOT), &heat(MEASURED_HEAT), &[]),
    a_test_takes_the_place_of_a_declaration(&heat(DECLARED_HEAT), &heat(MEASURED_HEAT), &[]),
    and_brings_a_kinder_setting(&heat(DECLARED_HEAT), &heat(&format!("{MEASURED_HEAT}\nfixed.activation_energy = '1.5 eV'")), &["factors.heat.fixed"]),
    a_lower_mean_raises_the_ratios(&joint(RATIOS), &edited(&joint(RATIOS), "25 MPa", "20 MPa"), &["strength.mean"]),
    a_larger_bond(&under_a_force(100), &under_a_force(150), &[]),
    a_reworded_source(&heat(DECLARED_HEAT), &edited(&heat(DECLARED_HEAT), "Report 1", "Report 1, page 4"), &[]),
    defaults_written_out(
        &heat(MEASURED_HEAT),
        &edited(&heat(&format!("{MEASURED_HEAT}\nexposure = ['hot']\nindex_time = '20000 h'")), "cv = 0.05", "cv = 0.05\nscatter_growth = 1.5"),
        &[],
    ),
}

#[test]
fn a_known_weakening_does_not_hide_an_unknown_one() {
    let project = with_spec(&joint(RATIOS));
    let keys = flagged(&project, |project| {
        project
            .edit(SPEC, "25 MPa", "20 MPa")
            .edit(SPEC, "'1 MPa'", "'0.9 MPa'")
    });
    assert_eq!(keys, ["requirements.max_load", "strength.mean"]);
}

#[test]
fn a_strength_test_brings_no_lower_scatter_growth_with_it() {
    let project = with_spec(&joint(""));
    project.write("t.csv", Lab::new(1).initial(25, 30.0, 0.04).csv());
    let keys = flagged(&project, |project| {
        project.edit(
            SPEC,
            "mean = '25 MPa'\ncv = 0.05",
            "data = 't.csv'\nscatter_growth = 1.1",
        )
    });
    assert_eq!(keys, ["strength.scatter_growth"]);
}

const TWO_ADHESIVES: &str = "adhesive,batch,strength [MPa]\nA,1,20\nA,1,21\nA,2,23\nA,2,24\nA,3,22\nA,3,22.5\nB,4,22.2\nB,4,22.4\n";

fn a_change_to_a_table(in_spec: [&str; 2], in_table: [&str; 2], expected: &[&str]) {
    let project = with_spec(&format!(
        "{REQUIREMENTS}[temperature]\nvalue = 1\n[strength]\ndata = {{ file = 't.csv', where.adhesive = 'A' }}\n"
    ));
    project.write("t.csv", TWO_ADHESIVES);
    let keys = flagged(&project, |project| {
        project
            .edit(SPEC, in_spec[0], in_spec[1])
            .edit("t.csv", in_table[0], in_table[1])
    });
    assert_eq!(keys, expected);
}

const AS_IT_IS: [&str; 2] = ["\n", "\n"];

cases! { a_change_to_a_table:
    where_removed([", where.adhesive = 'A'", ""], AS_IT_IS, &["strength.data"]),
    where_widened(["'A'", "['A', 'B']"], AS_IT_IS, &["strength.data"]),
    where_widened_beside_a_new_specimen(["'A'", "['A', 'B']"], ["B,4,22.4", "B,4,22.4\nA,3,22.1"], &["strength.data"]),
    batches_retyped(AS_IT_IS, ["A,1,21\nA,2,23", "A,2,21\nA,1,23"], &["strength.data"]),
    batches_retyped_beside_a_new_specimen(AS_IT_IS, ["A,1,21\nA,2,23", "A,2,21\nA,1,23\nA,3,22.1"], &["strength.data"]),
    a_batch_renamed(AS_IT_IS, ["A,3,", "A,March,"], &[]),
    new_specimens(AS_IT_IS, ["B,4,22.2", "A,5,22.1\nA,5,22.3\nB,4,22.2"], &[]),
}

fn a_load_against_the_tests_own_ratio(stated: &str, expected: &[&str]) {
    let lives = Lab::new(1).lives(
        "stress [MPa],cycles",
        &grid(&[&[8.0, 10.0, 12.0]]),
        5,
        (Scatter::Lognormal(0.3), 1e9),
        |at| 1e5 * (10.0 / at[0]).powi(8),
    );
    let project = with_spec(&joint(&format!(
        "[factors.f]\nmethod = 'fatigue'\nload_ratio = -1\ndata = {lives}\n[environment.loads.v]\ncount = 1e6\n"
    )));
    assert_eq!(
        flagged(&project, |project| project.edit(
            SPEC,
            "count = 1e6",
            &format!("count = 1e6\nload_ratio = {stated}")
        )),
        expected
    );
}

cases! { a_load_against_the_tests_own_ratio:
    a_milder_one("0.1", &["environment.loads.v"]),
    the_same_written_out("-1", &[]),
}

#[test]
fn a_factor_is_renamed_with_its_file() {
    let project = with_spec(&heat(MEASURED_HEAT));
    project
        .write("heat.csv", ovens())
        .commit()
        .git("mv heat.csv ovens.csv");
    assert_eq!(
        flagged_since_head(project.edit(SPEC, "heat", "ovens")),
        NOTHING
    );
}

#[test]
fn a_spec_is_moved_retitled_and_given_other_line_ends() {
    let project = with_spec(&heat(MEASURED_HEAT));
    project
        .write("heat.csv", ovens())
        .commit()
        .git("rm -q joint.bond.toml");
    let moved = format!(
        "title = 'Lid'\n{}",
        edited(&heat(MEASURED_HEAT), "heat.csv", "../heat.csv")
    );
    assert_eq!(
        flagged_since_head(project.write("lid/lid.bond.toml", moved.replace('\n', "\r\n"))),
        NOTHING
    );
}

#[test]
fn a_move_hides_no_weakening() {
    let project = with_spec(&joint(""));
    project.commit().git("rm -q joint.bond.toml");
    project.write(
        "lid/joint.bond.toml",
        edited(&joint(""), "20 years", "10 years"),
    );
    assert_eq!(flagged_since_head(&project), ["requirements.service_life"]);
}

#[test]
fn a_checkout_with_crlf_is_unchanged() {
    let project = with_spec(&heat(MEASURED_HEAT));
    project
        .write("heat.csv", ovens())
        .commit()
        .edit(SPEC, "\n", "\r\n")
        .edit("heat.csv", "\n", "\r\n");
    assert_eq!(
        at(
            &project.run("diff --base HEAD --format json").json(),
            "specs.0.status"
        ),
        "unchanged"
    );
}

#[test]
fn an_old_test_under_other_conditions_is_no_new_measurement() {
    let damp =
        "[environment.phases.damp]\ntemperature = '30 °C'\nhumidity = '90 %'\nshare = '10 %'\n";
    let before = in_format_2(&heat(&format!(
        "{MEASURED_HEAT}\nexposure = ['hot']\n{damp}"
    )))
    .replace("'60 °C'", "'60 °C'\nshare = '90 %'");
    let again = "[factors.wet]\nmethod = 'ageing'\nexposure = ['damp']\ndata = { file = 'heat.csv', conditions.humidity = '95 %' }";
    let project = with_spec(&before);
    project.write("heat.csv", ovens());
    assert_eq!(
        flagged(&project, |project| project
            .write(SPEC, format!("{before}{again}"))),
        ["factors.wet"]
    );
}

fn a_pending_pull(rows: &str, expected: &[&str]) {
    let project = with_spec(&in_format_2(&heat(MEASURED_HEAT)));
    project.write("heat.csv", ovens() + &"90,4000,\n".repeat(4));
    assert_eq!(
        flagged(&project, |project| project
            .write("heat.csv", ovens() + rows)),
        expected
    );
}

cases! { a_pending_pull:
    is_filled_in_but_for_one("90,4000,15.2\n90,4000,15.9\n90,4000,15.5\n90,4000,\n", &[]),
    is_deleted_beside_a_new_control("90,0,25.1\n", &["factors.heat.data"]),
}

#[test]
fn a_blank_sheet_is_filled_in() {
    let project = with_spec(&format!(
        "{REQUIREMENTS}[temperature]\nvalue = 1\n[strength]\ndata = 't.csv'\n"
    ));
    project.write(
        "t.csv",
        "specimen,strength [MPa]\ninitial-001,\ninitial-002,\ninitial-003,\n",
    );
    assert_eq!(
        flagged(&project, |project| project
            .edit("t.csv", "1,", "1,24")
            .edit("t.csv", "2,", "2,25")
            .edit("t.csv", "3,", "3,26")),
        NOTHING
    );
}

#[test]
fn a_move_into_the_folder_that_is_compared_hides_no_weakening() {
    let project = with_spec(&joint(""));
    project
        .write(
            "gone/other.bond.toml",
            edited(&joint(""), "20 years", "30 years"),
        )
        .commit()
        .git("rm -q joint.bond.toml gone/other.bond.toml");
    project.write(
        "lid/joint.bond.toml",
        edited(&joint(""), "20 years", "10 years"),
    );
    let run = project.run("diff lid --base HEAD --format json");
    assert_eq!(keys(&run.json()), ["requirements.service_life"]);
}

#[test]
fn two_scenarios_are_renamed_at_once() {
    let spec = |light: &str, heavy: &str| {
        in_format_2(&joint(&format!(
            "[scenarios.{light}]\nrequirements.max_load = '2 MPa'\n[scenarios.{heavy}]\nrequirements.max_load = '3 MPa'\n"
        )))
    };
    let project = with_spec(&spec("a", "b"));
    assert_eq!(
        flagged(&project, |project| project.write(SPEC, spec("y", "x"))),
        NOTHING
    );
}
