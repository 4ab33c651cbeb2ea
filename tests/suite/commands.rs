//! The commands, as a newcomer meets them.

use crate::support::*;

#[test]
fn init_check_and_report_work_in_an_empty_folder() {
    let project = Project::example();
    let run = project.run("check --deny-warnings");
    assert_eq!(run.status, 0);
    insta::assert_snapshot!(run.stdout);
    assert_eq!(project.run("report . --out report").status, 0);
    assert!(project.read("report/cover-panel.html").contains("PASS"));
}

#[test]
fn init_never_overwrites() {
    let project = Project::new();
    project.write("data/heat.csv", "mine");
    let before = project.snapshot("");
    assert_eq!(
        (project.run("init").status, project.snapshot("")),
        (2, before)
    );
}

#[test]
fn the_worst_verdict_is_the_exit_status_and_none_stops_the_others() {
    let project = Project::new();
    let none = project.run("check --format json");
    assert!(
        none.status == 2
            && none.stderr.contains("bondlife init")
            && list(&none.json(), "specs").is_empty()
    );
    assert_eq!(
        project.write("c.bond.toml", joint("")).run("check").status,
        0
    );
    assert_eq!(
        project
            .write("b/b.bond.toml", edited(&joint(""), "'1 MPa'", "'30 MPa'"))
            .run("check")
            .status,
        1
    );
    let run = project
        .write("a.bond.toml", "nonsense")
        .run("check . c.bond.toml gone.bond.toml --format json");
    let found: Vec<String> = list(&run.json(), "specs")
        .iter()
        .map(|spec| format!("{} {}", at(spec, "path"), at(spec, "verdict")).replace('"', ""))
        .collect();
    assert_eq!(
        (run.status, found.join(", ")),
        (
            2,
            "a.bond.toml error, b/b.bond.toml fail, c.bond.toml pass, gone.bond.toml error"
                .to_owned()
        )
    );
    assert_eq!(
        project.write(".gitignore", "a.*\nb/\n").run("check").status,
        0
    );
}

#[test]
fn deny_warnings_fails_open_warnings_only() {
    let project = Project::new();
    let spec = joint("[factors.f]\nmethod = 'declared'\nvalue = 0.5\n");
    assert_eq!(
        [
            project.write("a.bond.toml", &spec).run("check").status,
            project.run("check --deny-warnings").status
        ],
        [0, 1]
    );
    assert_eq!(
        project
            .write(
                "a.bond.toml",
                spec + "[waivers]\nunsourced-value = 'A guess.'"
            )
            .run("check --deny-warnings")
            .status,
        0
    );
}

#[test]
fn the_output_is_the_same_with_any_number_of_threads() {
    let run = |threads| {
        Run::of(
            Project::new()
                .command(BINARY)
                .args(["check", "--format", "json"])
                .arg(repository("specs"))
                .env("RAYON_NUM_THREADS", threads),
        )
    };
    let (one, many) = (run("1"), run("7"));
    assert!(one.status == 0 && one.stdout == many.stdout);
}

#[test]
#[cfg(target_os = "linux")]
fn colour_appears_on_a_terminal_only() {
    let project = Project::new();
    project.write(
        "a.bond.toml",
        format!("title = \"\\u001b[2J\"\n{}", joint("")),
    );
    let on_terminal = |variables: &str| {
        Run::of(project.command("script").args([
            "-qec",
            &format!("TERM=xterm {variables} '{BINARY}' check"),
            "/dev/null",
        ]))
        .stdout
    };
    assert!(on_terminal("").contains("\x1b[32mPASS") && !on_terminal("").contains("\x1b[2J"));
    assert!(
        !on_terminal("NO_COLOR=1").contains('\x1b')
            && !project.run("check").stdout.contains('\x1b')
    );
}

#[test]
fn explain_says_what_to_do() {
    let run = Project::new().run("explain hot-fatigue");
    assert!(run.stdout.contains("What to do."));
}

#[test]
fn explain_corrects_a_misspelt_code() {
    let run = Project::new().run("explain hot-fatige");
    assert_eq!(run.status, 2);
    assert!(run.stderr.contains("did you mean `hot-fatigue`?"));
}

#[test]
fn completions_know_the_flags() {
    let run = Project::new().run("completions bash");
    assert!(run.stdout.contains("--deny-weakening"));
}

#[test]
fn plan_reads_only_the_data_that_a_plan_needs() {
    let project = Project::example();
    project
        .edit(
            "cover-panel.bond.toml",
            "data/fatigue.csv",
            "not-yet-tested.csv",
        )
        .edit(
            "cover-panel.bond.toml",
            "[waivers]",
            "[plan.oven]\nfrom = 'heat'\nat.temperature = '160 °C'\n[waivers]",
        );
    let run = project.run("plan cover-panel.bond.toml --format json");
    assert_eq!(run.status, 0);
    assert_near(
        &run.json(),
        "specs.0.plan.oven.acceleration_factor",
        64.0,
        1e-9,
    );
}
