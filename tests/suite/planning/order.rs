//! `plan --out`, from requirements to a verdict.

use proptest::prelude::*;
use serde_json::Value;

use crate::simulation::{Lab, Scatter, arrhenius};
use crate::support::*;

const SPEC: &str = "joint.bond.toml";
const NEXT_SPEC: &str = "order/joint.bond.toml";

/// A simulated adhesive of 25 MPa.
#[derive(Clone, Copy, Debug)]
struct Adhesive {
    /// Whether heat and cycles cost it strength.
    ages: bool,
    seed: u64,
}

impl Adhesive {
    /// `sheet` with a result in each row whose age is at most `until`.
    fn fill(self, name: &str, sheet: &str, until: f64) -> String {
        let mut lab = Lab::new(self.seed + name.len() as u64);
        let mut lines = sheet.lines();
        let header = lines.next().unwrap();
        let column = |role: &str| header.split(',').position(|title| title.starts_with(role));
        let mut filled = format!("{header}\n");
        let mut to_true_strength = None;
        for line in lines {
            let mut cells: Vec<String> = line.split(',').map(str::to_owned).collect();
            let value = |role: &str| cells[column(role)?].parse::<f64>().ok();
            let celsius = value("temperature").unwrap_or(23.0);
            let when_tested = 25.0 * (1.0 - 0.004 * (celsius - 23.0).max(0.0));
            let age = value("time").or(value("cycles")).unwrap_or(0.0);
            if let Some(status) = column("status") {
                // As the order asks where its strength is a guess, the stresses are scaled to the true one.
                let ordered = value("stress").unwrap();
                let share = ordered * *to_true_strength.get_or_insert(0.7 / ordered);
                cells[column("stress").unwrap()] = (share * when_tested).to_string();
                let (role, life, end) = match column("cycles") {
                    Some(role) => (role, 100.0 * share.powi(-9), 1e7),
                    None => (column("time").unwrap(), 0.5 * share.powi(-9), 1e4),
                };
                let life = life * lab.scattered(Scatter::Lognormal(0.4));
                cells[role] = life.min(end).to_string();
                cells[status] = (if life < end { "failed" } else { "runout" }).to_owned();
            } else if age <= until {
                let humidity = value("humidity").unwrap_or(50.0);
                let mean = match name {
                    "temperature.csv" => when_tested,
                    _ if !self.ages => 25.0,
                    "cycling.csv" => 25.0 * (1.0 - 0.02 * (1.0 + age).ln()),
                    _ => {
                        let life = 2e4 * arrhenius(0.9, celsius, 85.0) * (50.0 / humidity).powi(2);
                        25.0 * (0.4 + 0.6 * (-age / life).exp())
                    }
                };
                cells[column("strength").unwrap()] =
                    (mean * (1.0 + 0.04 * lab.normal())).to_string();
            }
            filled += &(cells.join(",") + "\n");
        }
        filled
    }

    fn test(self, project: &Project, until: f64) -> Value {
        for (name, bytes) in project.snapshot("order/data") {
            let name = name.to_str().unwrap();
            let file = name.rsplit('/').next().unwrap();
            let sheet = self.fill(file, &String::from_utf8(bytes).unwrap(), until);
            project.write(&format!("order/data/{name}"), sheet);
        }
        check(project.path(NEXT_SPEC))
    }
}

fn ordered(spec: &str) -> Project {
    let project = Project::new();
    let run = project
        .write(SPEC, spec)
        .run("plan joint.bond.toml --out order");
    assert_eq!(run.status, 0, "{}{}", run.stdout, run.stderr);
    project
}

fn warm_service(more: &str) -> String {
    let head = edited(REQUIREMENTS, "format = 1", "format = 2");
    format!("{head}[environment.phases.warm]\ntemperature = '60 °C'\n{more}")
}

prop_compose! {
    fn requirements()(
        years in 2..30u32,
        celsius in 20..100i32,
        share in 5..=100u32,
        humidity in proptest::option::of(30..96u32),
        cycles in proptest::option::of((-40..10i32, 30..90i32, 100..20_000u32)),
        load_decades in proptest::option::of(4..9u32),
        is_sustained in any::<bool>(),
    ) -> String {
        let mut spec = format!("format = 2\n[requirements]\nservice_life = '{years} years'\nreliability = 0.999\nmax_load = '0.5 MPa'\n");
        if is_sustained {
            spec += "sustained_load = '0.1 MPa'\n";
        }
        spec += &format!("[environment.phases.main]\ntemperature = '{celsius} °C'\nshare = '{share} %'\n");
        if let Some(humidity) = humidity {
            spec += &format!("humidity = '{humidity} %'\n");
        }
        if share < 100 {
            spec += &format!("[environment.phases.rest]\ntemperature = '20 °C'\nshare = '{} %'\n", 100 - share);
        }
        if let Some((low, high, count)) = cycles {
            spec += &format!("[environment.cycles.daily]\nlow = '{low} °C'\nhigh = '{high} °C'\ncount = {count}\n");
        }
        if let Some(decades) = load_decades {
            spec += &format!("[environment.loads.vibration]\ncount = 1e{decades}\n");
        }
        spec
    }
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn the_filled_sheets_give_a_verdict_with_no_gap(spec in requirements(), ages: bool, seed in 0..1000u64) {
        let result = Adhesive { ages, seed }.test(&ordered(&spec), f64::INFINITY);
        let is_open = |each: &&Value| at(each, "level") == "error" || each["gap"] == true;
        let open: Vec<&Value> = list(&result, "diagnostics").iter().filter(is_open).collect();
        prop_assert!(open.is_empty(), "{:#?}", open);
        prop_assert!(number(&result, "safety_factor") >= 0.0);
    }
}

#[test]
fn a_running_test_is_a_gap_that_names_its_next_pull() {
    let project = ordered(&warm_service(""));
    let result = Adhesive {
        ages: false,
        seed: 1,
    }
    .test(&project, 1100.0);
    assert_eq!(at(&result, "verdict"), "fail");
    let gap = raised(&result, "pending-results")[0];
    assert!(string(gap, "message").contains("so far"), "{gap}");
    let next = project
        .read("order/data/heat.csv")
        .lines()
        .filter_map(|line| line.split(',').nth(2)?.parse::<u32>().ok())
        .filter(|hours| *hours > 1100)
        .min();
    assert!(
        string(gap, "help").contains(&format!("due after {} days", next.unwrap() / 24)),
        "{gap}"
    );
}

#[test]
fn the_programme_lists_the_conditions_of_each_test() {
    let programme = ordered(&warm_service("")).read("order/order.md");
    let dry_heat = programme.split("## Dry heat").nth(1).unwrap();
    assert_eq!(dry_heat.matches(" °C |").count(), 3, "{dry_heat}");
}

#[test]
fn blank_sheets_never_pass() {
    let project = ordered(&warm_service(""));
    assert_ne!(project.run("check order").status, 0);
}

#[test]
fn an_order_never_overwrites() {
    let project = ordered(&warm_service(""));
    project.write("order/data/heat.csv", "months of work");
    std::fs::remove_file(project.path(NEXT_SPEC)).unwrap();
    let before = project.snapshot("order");
    assert_eq!(project.run("plan joint.bond.toml --out order").status, 2);
    assert_eq!(project.snapshot("order"), before);
}

#[test]
fn the_next_spec_keeps_the_comments_and_the_data_of_the_first() {
    let project = Project::new();
    project.write("lab/initial.csv", Lab::new(1).initial(25, 25.0, 0.05).csv());
    project.write(
        SPEC,
        warm_service("[strength]\ndata = 'lab/initial.csv' # from March\n"),
    );
    assert_eq!(project.run("plan joint.bond.toml --out order").status, 0);
    assert!(
        project
            .read(NEXT_SPEC)
            .contains("\"../lab/initial.csv\" # from March")
    );
    assert!(!project.path("order/data/initial.csv").exists());
    let result = Adhesive {
        ages: false,
        seed: 1,
    }
    .test(&project, f64::INFINITY);
    assert_eq!(at(&result, "verdict"), "pass");
}

#[test]
fn one_pair_of_chambers_shares_a_temperature_and_another_a_vapour_pressure() {
    let sheet = ordered(&warm_service("humidity = '80 %'\n")).read("order/data/damp-heat.csv");
    let mut chambers: Vec<[f64; 2]> = sheet
        .lines()
        .skip(1)
        .map(|line| line.split(',').collect::<Vec<_>>())
        .filter(|cells| cells[3] != "0")
        .map(|cells| [1, 2].map(|column| cells[column].parse().unwrap()))
        .collect();
    chambers.dedup();
    // Magnus's formula, less its constant.
    let pressure =
        |[celsius, humidity]: [f64; 2]| humidity * (17.62 * celsius / (243.12 + celsius)).exp();
    let [cool, drier, damper] = chambers[..] else {
        panic!("{chambers:?}")
    };
    assert!(drier[0] == damper[0] && cool[0] < drier[0], "{chambers:?}");
    assert!(
        (pressure(cool) / pressure(drier) - 1.0).abs() < 0.03,
        "{chambers:?}"
    );
}

#[test]
fn the_order_of_scenarios_serves_each() {
    let scenarios = "[scenarios]\nmild = {}\nhot = { environment.phases.warm.temperature = '85 °C' }\n\
        damp.environment.phases.warm.humidity = '90 %'\n";
    let project = ordered(&warm_service(scenarios));
    Adhesive {
        ages: false,
        seed: 2,
    }
    .test(&project, f64::INFINITY);
    let run = project.run("check order --format json");
    assert_eq!(
        (run.status, list(&run.json(), "specs").len()),
        (0, 3),
        "{}",
        project.run("check order").stderr
    );
}

#[test]
fn users_text_stays_text_in_the_programme_and_out_of_the_sheets() {
    let text = format!("=1+1 {HOSTILE}");
    let spec = warm_service(&format!("[joint]\nadhesive = {text:?}\n"));
    let project = ordered(&edited(&spec, "phases.warm", &format!("phases.{text:?}")));
    for (name, bytes) in project.snapshot("order") {
        let written = String::from_utf8(bytes).unwrap();
        match name.extension().unwrap().to_str().unwrap() {
            "csv" => assert!(!written.contains("=1+1")),
            "toml" => assert!(written.contains("接着")),
            _ => assert!(
                written.contains("接着") && !written.replace("\\<", "").contains("<script"),
                "{name:?}"
            ),
        }
    }
}

#[test]
fn every_example_can_be_written_and_passes() {
    let help = Project::new().run("init --example none").stderr;
    let names = help
        .split("possible values: ")
        .nth(1)
        .and_then(|rest| rest.split(']').next())
        .unwrap();
    let specs = files_below(&repository("specs"))
        .into_iter()
        .filter(|(name, _)| name.to_string_lossy().ends_with(".bond.toml"));
    assert_eq!(names.split(',').count(), specs.count());
    for name in names.split(',').map(str::trim) {
        let project = Project::new();
        assert_eq!(project.run(&format!("init --example {name}")).status, 0);
        assert_eq!(project.run("report --out report").status, 0, "{name}");
        if name == "data-sheet" {
            assert!(
                project
                    .read("report/data-sheet.md")
                    .contains("estimate of feasibility")
            );
        }
    }
}

/// Fills the order of a warm, damp joint under load, and then changes the cells of some rows of one sheet.
fn spoilt(sheet: &str, rows: std::ops::Range<usize>, column: usize, cell: &str, gap: &str) {
    let spec = warm_service("humidity = '85 %'\n[environment.loads.v]\ncount = 1e6\n");
    let project = ordered(&edited(
        &spec,
        "'1 MPa'",
        "'0.2 MPa'\nsustained_load = '0.1 MPa'",
    ));
    let whole = Adhesive {
        ages: false,
        seed: 1,
    }
    .test(&project, f64::INFINITY);
    assert_eq!(at(&whole, "verdict"), "pass");
    let path = format!("order/data/{sheet}.csv");
    let spoil = |(row, line): (usize, &str)| {
        let mut cells: Vec<&str> = line.split(',').collect();
        if rows.contains(&row) {
            cells[column] = cell;
        }
        cells.join(",") + "\n"
    };
    project.write(
        &path,
        project
            .read(&path)
            .lines()
            .enumerate()
            .map(spoil)
            .collect::<String>(),
    );
    let result = check(project.path(NEXT_SPEC));
    assert!(
        at(&result, "verdict") == "fail" && !raised(&result, gap).is_empty(),
        "{:#}",
        result["diagnostics"]
    );
}

cases! { spoilt:
    the_lowest_load_has_no_lives_yet("hot-fatigue", 13..16, 3, "", "pending-results"),
    most_initial_strengths_are_blank("initial", 4..26, 1, "", "pending-results"),
    most_of_a_last_pull_is_blank("damp-heat", 32..41, 4, "", "pending-results"),
    creep_ran_in_dry_air("creep", 1..16, 2, "20", "untested-condition"),
}
