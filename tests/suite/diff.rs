//! `diff`, in real git repositories.

use serde_json::Value;

use crate::evidence::specs::{in_format_2, requiring};
use crate::support::*;

const SPEC: &str = "cover-panel.bond.toml";
const DECLARED_SPEC: &str = "declared.bond.toml";

/// The example with declared values, a life check, a log and an open ageing model besides, committed.
fn repository_with_everything() -> Project {
    let project = Project::example();
    let more = "[environment.series.store]\ndata = 'data/store.csv'\nshare = '10 \
                %'\n\n[environment.phases.winter]\ntemperature = '50 °C'\nhumidity = '55 %'\nshare = '40 %'\n
[factors.light]\nmethod = 'declared'\nvalue = 0.9\nexposure = ['winter']\nsource = 'Report 3'\n
[factors.damp]\nmethod = 'ageing'\ndata = 'data/damp-heat.csv'\nexposure = ['winter', 'store']\n
[life.coil]\ndata = 'data/coil.csv'\nat.temperature = '25 °C'\n
[waivers]\n'coarse-log:store' = 'A store has no days.'\n'short-log:store' = 'Nor seasons.'\n'untested-condition:coil' = 'The coil sits outside.'";
    project
        .edit(SPEC, "[waivers]", more)
        .edit(SPEC, "min_safety_factor = 1.0", "min_safety_factor = 1.05")
        .edit(SPEC, "0.10 MPa", "0.01 MPa");
    project.write(
        "data/store.csv",
        "timestamp,temperature [°C],humidity [%]\n2025-01-01,15,50\n2025-01-02,30,40\n2025-01-03,20,45\n",
    );
    project
        .write(
            "data/damp-heat.csv",
            read("specs/outdoor/data/damp-heat.csv"),
        )
        .write("data/coil.csv", read("specs/data/class-b-insulation.csv"));
    project
        .write(DECLARED_SPEC, read("specs/haraga-published.bond.toml"))
        .commit();
    project
}

fn keys(change: &Value) -> Vec<String> {
    let weakenings = list(change, "specs")
        .iter()
        .flat_map(|spec| list(spec, "weakenings"));
    weakenings
        .map(|weakening| string(weakening, "key").to_owned())
        .collect()
}

/// Makes one edit, and compares the flagged keys, which are separated by spaces.
fn is_flagged(file: &str, from: &str, to: &str, expected: &str) {
    let project = repository_with_everything();
    let run = project
        .edit(file, from, to)
        .run("diff --base HEAD --format json --deny-weakening");
    assert!(run.status < 2, "{}", project.run("check").stdout);
    assert_eq!(keys(&run.json()).join(" "), expected);
    assert_eq!(run.status, i32::from(!expected.is_empty()));
}

fn is_not_flagged(file: &str, from: &str, to: &str) {
    is_flagged(file, from, to, "");
}

cases! { is_flagged:
    shorter_life(SPEC, "25 years", "24 years", "requirements.service_life"),
    higher_defect_rate(
        SPEC,
        "reliability = 0.99999",
        "defect_rate = 2e-5",
        "requirements.defect_rate",
    ),
    lower_confidence(SPEC, "confidence = 0.95", "confidence = '90 %'", "requirements.confidence"),
    no_confidence(SPEC, "confidence = 0.95", "", "requirements.confidence"),
    lower_load(SPEC, "0.01 MPa", "9 kPa", "requirements.max_load"),
    no_minimum(SPEC, "min_safety_factor = 1.05", "", "requirements.min_safety_factor"),
    less_scatter_growth(
        SPEC,
        "scatter_growth = 1.5",
        "scatter_growth = 1.4",
        "strength.scatter_growth",
    ),
    narrower_temperature_range(
        SPEC,
        "[\"-40 °C\", \"100 °C\"]",
        "[\"-30 °C\", \"100 °C\"]",
        "environment.temperature_range",
    ),
    shorter_phase(SPEC, "4 months/year", "3 months/year", "environment.phases.summer"),
    cooler_phase(
        SPEC,
        "temperature = '50 °C'",
        "temperature = '120 °F'",
        "environment.phases.winter",
    ),
    drier_phase(SPEC, "humidity = '55 %'", "humidity = '50 %'", "environment.phases.winter"),
    smaller_cycle(
        SPEC,
        "low = \"-20 °C\"\nhigh = \"60 °C\"",
        "low = \"-10 °C\"\nhigh = \"60 °C\"",
        "environment.cycles.daily",
    ),
    fewer_loads(SPEC, "count = 1e8", "count = 1e7", "environment.loads.vibration"),
    smaller_load(
        SPEC,
        "count = 1e8",
        "count = 1e8\nstress = '5 kPa'",
        "environment.loads.vibration",
    ),
    milder_load_ratio(
        SPEC,
        "count = 1e8",
        "count = 1e8\nload_ratio = 0.5",
        "environment.loads.vibration",
    ),
    cooler_log("data/store.csv", ",30,", ",25,", "environment.series.store"),
    narrower_exposure(SPEC, "['winter', 'store']", "['store']", "factors.damp.exposure"),
    new_waiver(SPEC, "[waivers]", "[waivers]\nhigh-scatter = 'Why not.'", "waivers.high-scatter"),
    wider_waiver(SPEC, "\"no-degradation:heat\"", "no-degradation", "waivers.no-degradation"),
    higher_declared_strength(
        SPEC,
        "value = 0.9\n",
        "strength = '25 MPa'\n",
        "factors.light.strength",
    ),
    higher_mean(DECLARED_SPEC, "26.46 MPa", "27 MPa", "strength.mean"),
    lower_cv(DECLARED_SPEC, "cv = 0.067", "cv = 0.06", "strength.cv"),
    higher_temperature_factor(DECLARED_SPEC, "value = 0.23", "value = 0.3", "temperature.value"),
    stronger_basis(DECLARED_SPEC, "0.58 MPa", "0.6 MPa", "bases.hot_fatigue.strength"),
    basis_that_replaces_more(
        DECLARED_SPEC,
        "\"temperature\", \"fatigue\"]",
        "\"temperature\", \"fatigue\", \"daily_cycling\"]",
        "bases.hot_fatigue.replaces",
    ),
    declared_value_kept_for_a_longer_phase(
        DECLARED_SPEC,
        "4 months/year",
        "5 months/year",
        "factors.heat.value",
    ),
    declared_values_kept_for_a_longer_life(
        DECLARED_SPEC,
        "25 years",
        "30 years",
        "factors.annual_cycling.value factors.daily_cycling.value factors.heat.value bases.hot_fatigue.strength",
    ),
    declared_instead_of_fitted(
        SPEC,
        "method = \"ageing\"\ndata = \"data/heat.csv\"",
        "method = \"declared\"\nvalue = 1",
        "factors.heat.method",
    ),
    declared_instead_of_sampled(
        SPEC,
        "data = \"data/initial.csv\"",
        "mean = '20 MPa'\ncv = 0.07\nspecimens = 29",
        "strength",
    ),
    kinder_distribution(
        SPEC,
        "data = 'data/coil.csv'",
        "data = 'data/coil.csv'\ndistribution = 'lognormal'",
        "life.coil.distribution",
    ),
    kinder_fixed_parameter(
        SPEC,
        "data = 'data/damp-heat.csv'",
        "data = 'data/damp-heat.csv'\nfixed.activation_energy = '1.1 eV'",
        "factors.damp.fixed",
    ),
    ignored_service(
        SPEC,
        "data = 'data/damp-heat.csv'",
        "data = 'data/damp-heat.csv'\nignore_below = '60 °C'",
        "factors.damp.ignore_below",
    ),
    cooler_pin(SPEC, "at.temperature = '25 °C'", "at.temperature = '20 °C'", "life.coil.at"),
    higher_glass_transition(
        SPEC,
        "glass_transition = \"110 °C\"",
        "glass_transition = '130 °C'",
        "joint.glass_transition",
    ),
    new_pin(
        SPEC,
        "data = \"data/heat.csv\"",
        "data = 'data/heat.csv'\nat.temperature = '60 °C'",
        "factors.heat.at",
    ),
    dropped_failure(
        "data/coil.csv",
        "220,408,failed\n220,408,failed",
        "220,408,failed",
        "life.coil.data",
    ),
    failure_made_a_run_out("data/coil.csv", "220,504,failed", "220,504,censored", "life.coil.data"),
    filtered_data(
        SPEC,
        "data = 'data/coil.csv'",
        "data = { file = 'data/coil.csv', where.temperature = [150, 170, 190] }",
        "life.coil.data",
    ),
    removed_factor(
        SPEC,
        "[factors.light]\nmethod = 'declared'\nvalue = 0.9\nexposure = ['winter']\nsource = 'Report 3'",
        "",
        "factors.light",
    ),
    removed_life_check(
        SPEC,
        "[life.coil]\ndata = 'data/coil.csv'\nat.temperature = '25 °C'",
        "",
        "life.coil",
    ),
    removed_basis(
        SPEC,
        "[bases.hot_fatigue]\nmethod = \"fatigue\"\ndata = { file = \"data/fatigue.csv\", where = { temperature = \
             100 } }\nreplaces = [\"temperature\", \"fatigue\"]",
        "",
        "bases.hot_fatigue",
    ),
}

cases! { is_not_flagged:
    comment(SPEC, "[requirements]", "# A comment.\n[requirements]"),
    life_in_months(SPEC, "25 years", "300 months"),
    same_defect_rate(SPEC, "reliability = 0.99999", "defect_rate = 1e-5"),
    load_as_a_force(SPEC, "0.01 MPa", "3.125 N"),
    higher_load(SPEC, "0.01 MPa", "0.011 MPa"),
    temperature_in_fahrenheit(SPEC, "temperature = '50 °C'", "temperature = '122 °F'"),
    count_instead_of_rate(SPEC, "rate = \"1/year\"", "count = 25"),
    default_left_out(SPEC, "scatter_growth = 1.5", ""),
    reordered_exposure(SPEC, "['winter', 'store']", "['store', 'winter']"),
    split_load(SPEC, "count = 1e8", "count = 4e7\n[environment.loads.second]\ncount = 6e7"),
    renamed_phase(SPEC, "winter", "cold_season"),
    renamed_factor(SPEC, "[factors.light]", "[factors.sunlight]"),
    lower_declared_value(SPEC, "value = 0.9\n", "value = '85 %'\n"),
    harsher_distribution(
        SPEC,
        "data = 'data/coil.csv'",
        "data = 'data/coil.csv'\ndistribution = 'weibull'",
    ),
    harsher_fixed_parameter(
        SPEC,
        "data = 'data/damp-heat.csv'",
        "data = 'data/damp-heat.csv'\nfixed.activation_energy = '0.6 eV'",
    ),
    added_specimen("data/initial.csv", "[MPa]\n", "[N/mm2]\n30,29.9\n"),
    longer_run_out("data/coil.csv", "150,8064,censored", "150,9000,censored"),
}

/// Commits `before`, and compares the keys that are flagged in `after`.
fn a_step_between_specs(before: &str, after: &str, expected: &[&str]) {
    let project = Project::new();
    let run = project
        .write(SPEC, before)
        .commit()
        .write(SPEC, after)
        .run("diff --base HEAD --format json --deny-weakening");
    assert_eq!(keys(&run.json()), expected);
    assert_eq!(run.status, i32::from(!expected.is_empty()));
}

fn sustaining(load: &str) -> String {
    requiring(&joint(""), &format!("sustained_load = '{load}'"))
}

cases! { a_step_between_specs:
    back_to_format_1(&in_format_2(&joint("")), &joint(""), &["format"]),
    on_to_format_2(&joint(""), &in_format_2(&joint("")), &[]),
    lower_sustained_load(&sustaining("0.5 MPa"), &sustaining("0.4 MPa"), &["requirements.sustained_load"]),
    removed_sustained_load(&sustaining("0.5 MPa"), &joint(""), &["requirements.sustained_load"]),
    higher_sustained_load(&sustaining("0.5 MPa"), &sustaining("0.6 MPa"), &[]),
    new_sustained_load(&joint(""), &sustaining("0.5 MPa"), &[]),
    sustained_load_in_another_unit(&sustaining("0.5 MPa"), &sustaining("500 kPa"), &[]),
}

#[test]
fn a_removed_exposure_or_spec_is_flagged_and_a_moved_one_is_not() {
    let project = repository_with_everything();
    project
        .edit(
            SPEC,
            "[environment.series.store]\ndata = 'data/store.csv'\nshare = '10 %'",
            "",
        )
        .edit(SPEC, ", 'store'", "")
        .git("mv declared.bond.toml moved.bond.toml");
    assert_eq!(
        keys(&project.run("diff --base HEAD --format json").json()),
        ["environment.series.store"]
    );
    project.git("rm -qf moved.bond.toml");
    let run = project.run("diff --base HEAD --format json");
    assert_eq!(
        (
            run.status,
            at(&run.json(), "specs.1.status"),
            keys(&run.json()).len()
        ),
        (0, &"removed".into(), 2)
    );
}

#[test]
fn a_change_to_shared_files_shows_in_every_spec_and_splits_exactly() {
    let project = Project::new();
    project
        .write(
            "acrylic.toml",
            "strength.data = 'initial.csv'\ntemperature.value = 0.5",
        )
        .write("initial.csv", "strength [MPa]\n24\n25\n26\n")
        .write("other.bond.toml", joint(""));
    for name in ["a", "b"] {
        project.write(
            &format!("joints/{name}.bond.toml"),
            format!("include = ['../acrylic.toml']\n{REQUIREMENTS}"),
        );
    }
    project
        .commit()
        .edit("acrylic.toml", "0.5", "0.25")
        .edit("initial.csv", "26\n", "26\n29\n")
        .edit("joints/b.bond.toml", "1 MPa", "5 MPa");
    let before = project.snapshot("");
    let run = project.run("diff --base HEAD --format json");
    let comparison = run.json();
    let specs = list(&comparison, "specs");
    assert!(run.status == 1 && project.snapshot("") == before);
    assert_eq!(
        specs
            .iter()
            .map(|spec| string(spec, "status"))
            .collect::<Vec<_>>(),
        ["changed", "changed", "unchanged"]
    );
    [
        ("strength", 26.0 / 25.0),
        ("temperature", 0.5),
        ("load", 0.2),
    ]
    .iter()
    .for_each(|(name, ratio)| {
        assert_near(&specs[1], &format!("contributions.{name}"), *ratio, 1e-12)
    });
    let product: f64 = at(&specs[1], "contributions")
        .as_object()
        .unwrap()
        .values()
        .map(|ratio| ratio.as_f64().unwrap())
        .product();
    assert_near(
        &specs[1],
        "head.safety_factor",
        product * number(&specs[1], "base.safety_factor"),
        1e-12,
    );
    project.edit("joints/a.bond.toml", "20 years", "10 years");
    insta::assert_snapshot!(project.run("diff --base HEAD --format markdown").stdout);
}

#[test]
fn a_missing_revision_gets_its_fix() {
    let project = Project::new();
    assert!(
        project
            .write("a.bond.toml", joint(""))
            .run("diff --base HEAD")
            .stderr
            .contains("not inside a git repository")
    );
    let unknown = project.commit().commit().run("diff --base mian");
    assert!(unknown.status == 2 && unknown.stderr.contains("git fetch"));
    project.git(&format!(
        "clone -q --depth 1 file://{} shallow",
        project.path("").display()
    ));
    let shallow = project.run("diff --base HEAD~1 shallow");
    assert!(shallow.status == 2 && shallow.stderr.contains("fetch-depth: 0"));
}

#[test]
fn a_huge_change_stays_within_githubs_limit_and_leads_with_the_failure() {
    let project = Project::new();
    let names: Vec<String> = (0..400)
        .map(|at| format!("{}{at}.bond.toml", "接着".repeat(20)))
        .collect();
    for name in &names {
        project.write(name, joint(""));
    }
    project.commit();
    for name in &names {
        project.edit(name, "20 years", "2 years");
    }
    let comment = project
        .edit(&names[399], "1 MPa", "99 MPa")
        .run("diff --base HEAD --format markdown")
        .stdout;
    assert!(
        comment.len() < 65_536
            && comment.contains(" more,")
            && comment.lines().nth(4).unwrap().contains(&names[399])
    );
}
