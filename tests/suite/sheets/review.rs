//! `diff`, the digests, `--root` and the limits hold for lists, patterns, ranges and conditions.

use sha2::{Digest, Sha256};

use super::curves::{PEAKS, curve, with_curves};
use super::stacks::{oven_files, with_oven_files};
use super::*;

const SPEC: &str = "joint.bond.toml";

/// Commits `project` with `spec`, makes the change, and returns the comparison.
fn compared(
    project: &Project,
    spec: &str,
    change: impl Fn(&Project) -> &Project,
    flagged: &[&str],
) -> Value {
    let run = change(project.write(SPEC, spec).commit())
        .run("diff --base HEAD --format json --deny-weakening");
    let comparison = at(&run.json(), "specs.0").clone();
    let keys: Vec<&str> = list(&comparison, "weakenings")
        .iter()
        .map(|each| string(each, "key"))
        .collect();
    assert_eq!(keys, flagged, "{comparison:#}");
    assert_eq!(run.status, i32::from(!flagged.is_empty()));
    comparison
}

fn a_change_to_stacked_ovens(from: &str, to: &str, flagged: &[&str]) {
    compared(
        &with_oven_files(),
        &ageing_spec(&oven_files()),
        |project| project.edit(SPEC, from, to),
        flagged,
    );
}

const COOL_OVEN: &str = "{ file = '90.csv', conditions.temperature = '90 °C' },";

cases! { a_change_to_stacked_ovens:
    a_dropped_part(COOL_OVEN, "", &["factors.x.data"]),
    another_condition("'90 °C'", "'95 °C'", &["factors.x.data"]),
    a_range_that_drops_rows("'110.csv'", "'110.csv', range = 'A1:B10'", &["factors.x.data"]),
    a_range_of_all_rows("'110.csv'", "'110.csv', range = 'A1:B13'", &[]),
    the_condition_in_another_unit("'100 °C'", "'212 °F'", &[]),
    another_order(
        &oven_files(),
        &edited(&edited(&oven_files(), COOL_OVEN, ""), "]", &format!(",{COOL_OVEN}]")),
        &[],
    ),
}

/// S_y of `initial_spec`.
fn safety_factor(strengths: &[f64]) -> f64 {
    mean(strengths) - crate::simulation::Z_999 * 1.5 * deviation(strengths)
}

#[test]
fn a_pattern_matches_the_files_of_each_revision() {
    let project = with_curves();
    let spec = initial_spec(PEAKS);
    let removal = compared(
        &project,
        &spec,
        |project| {
            project.git("rm -q curves/3.csv");
            project
        },
        &["strength.data"],
    );
    let rest = [&SIX[..3], &SIX[4..]].concat();
    assert_near(&removal, "base.safety_factor", safety_factor(&SIX), 1e-9);
    assert_near(&removal, "head.safety_factor", safety_factor(&rest), 1e-9);

    let addition = compared(
        &project,
        &spec,
        |project| project.write("curves/new.csv", curve(SIX[3])),
        &[],
    );
    assert_eq!(at(&addition, "status"), "changed");
    assert_near(&addition, "base.safety_factor", safety_factor(&rest), 1e-9);
    assert_near(&addition, "head.safety_factor", safety_factor(&SIX), 1e-9);
}

fn a_rewritten_file(spec: fn(&str) -> String, before: &str, after: &str, flagged: &[&str]) {
    let project = Project::new();
    compared(
        project.write("t.csv", before),
        &spec("'t.csv'"),
        |project| project.write("t.csv", after),
        flagged,
    );
}

const LONG: &str = "Strength [MPa]\n24.5\n25\n27\n23.5\n26\n25.5\n";
const WIDE: &str = "Strength [MPa]\nNo.,#1,#2,#3\n1,24.5,25,27\n2,23.5,26,25.5\n";
const SUMMARY: &str = "Mean strength [MPa],SD [MPa],n\n25,1,10\n";
const AREAS: &str = "Area [mm²],Fmax [N]\n300,7500\n310,7600\n305,7400\n";

fn extremes(high: u32) -> String {
    lines("Date,Tmin [°C],Tmax [°C]", days(365), |day| {
        format!("{day},10,{high}")
    })
}

cases! { a_rewritten_file:
    in_another_shape(initial_spec, LONG, WIDE, &[]),
    without_a_replicate(initial_spec, WIDE, &edited(WIDE, "23.5", ""), &["strength.data"]),
    with_a_lower_sd(initial_spec, SUMMARY, &edited(SUMMARY, ",1,", ",0.8,"), &["strength.data"]),
    with_a_smaller_area(initial_spec, AREAS, &edited(AREAS, "305", "295"), &["strength.data"]),
    with_lower_maxima(climate_spec, &extremes(30), &extremes(28), &["environment.series.s"]),
    with_higher_maxima(climate_spec, &extremes(28), &extremes(30), &[]),
}

fn every_file_has_its_digest(project: Project, spec: &str, folder: &str) {
    let files = project.snapshot(folder);
    let result = project.check(spec);
    let inputs = list(&result, "inputs");
    assert_eq!(inputs.len(), files.len() + 1);
    for (name, bytes) in files {
        let digest: String = Sha256::digest(bytes)
            .iter()
            .map(|byte| format!("{byte:02x}"))
            .collect();
        let is_it = |input: &Value| {
            std::path::Path::new(string(input, "path")).ends_with(&name)
                && at(input, "sha256") == &digest
        };
        assert!(inputs.iter().any(is_it), "{}", name.display());
    }
}

cases! { every_file_has_its_digest:
    in_a_list(with_oven_files(), &ageing_spec(&oven_files()), ""),
    under_a_pattern(with_curves(), &initial_spec(PEAKS), "curves"),
}

#[test]
fn a_pattern_matches_at_most_1000_files() {
    let project = Project::new();
    let write = |index: u32| {
        project.write(
            &format!("lots/{index}.csv"),
            format!("Strength [MPa]\n{}\n", 24 + index % 3),
        )
    };
    for index in 0..1000 {
        write(index);
    }
    let spec = initial_spec("'lots/*.csv'");
    assert_near(&project.check(&spec), "strength.specimens", 1000.0, 0.0);
    assert_refused(&write(1000).check(&spec), "limit", "files");
}

#[test]
fn the_limit_on_specimens_holds_for_all_parts_together() {
    let project = Project::new();
    for name in ["a.csv", "b.csv"] {
        project.write(
            name,
            format!("Strength [MPa]\n{}", "24\n25\n".repeat(250_001)),
        );
    }
    assert_refused(
        &project.check(&initial_spec("['a.csv', 'b.csv']")),
        "limit",
        "",
    );
}

#[test]
fn the_limit_on_specimens_counts_the_cells_of_a_wide_sheet() {
    let head = format!(
        "Strength [MPa]\n{}",
        cells((1..=100).map(|no| format!("#{no}")))
    );
    let table = lines(&head, 0..10_001, |_| cells(["24,25"; 50]));
    assert_refused(&initial(table, ""), "limit", "");
}

/// `repo` is the root, and `private` lies beside it.
fn under_a_root(data: &str) -> Value {
    let project = Project::new();
    project
        .write("repo/lots/a.csv", LONG)
        .write("repo/linked/a.csv", LONG)
        .write("repo/.git/a.csv", LONG)
        .write("private/secret.csv", LONG)
        .write("repo/a.bond.toml", initial_spec(data));
    #[cfg(unix)]
    for (target, link) in [
        ("../../private/secret.csv", "repo/linked/b.csv"),
        ("../private", "repo/folder"),
    ] {
        std::os::unix::fs::symlink(target, project.path(link)).unwrap();
    }
    at(
        &project
            .run("check --format json --root repo repo/a.bond.toml")
            .json(),
        "specs.0",
    )
    .clone()
}

#[test]
fn a_pattern_is_read_inside_the_root() {
    assert_sample(&under_a_root("'lots/*.csv'"), &SIX);
}

fn nothing_outside_the_root_is_read_or_listed(data: &str) {
    let result = under_a_root(data);
    assert_refused(&result, "file", "--root");
    assert!(!result.to_string().contains("secret"), "{result:#}");
}

cases! { nothing_outside_the_root_is_read_or_listed:
    a_part_of_a_list("['lots/a.csv', '../private/other.csv']"),
    a_pattern("'../private/*.csv'"),
    a_pattern_that_matches_nothing("'../private/*.xlsx'"),
    a_pattern_in_the_git_folder("'.git/*.csv'"),
    #[cfg(unix)]
    a_pattern_that_matches_a_link("'linked/*.csv'"),
    #[cfg(unix)]
    a_pattern_in_a_linked_folder("'folder/*.csv'"),
}
