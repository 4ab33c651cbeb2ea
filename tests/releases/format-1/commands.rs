//! The commands and flags of 0.1.0, each with its exit status and something that it printed.

use super::{released_project, with_a_weakening};
use crate::support::*;

fn command(arguments: &str, status: i32, printed: &str) {
    assert_run(&released_project().run(arguments), status, printed);
}

cases! { command:
    help("--help", 0, "check"),
    short_help("-h", 0, "check"),
    help_on_a_command("help report", 0, "--templates"),
    version("--version", 0, env!("CARGO_PKG_VERSION")),
    short_version("-V", 0, env!("CARGO_PKG_VERSION")),
    unknown_flag("check --no-such-flag", 2, ""),
    check_here("check", 2, "faulty.bond.toml"),
    check_a_folder("check specs/cover-panel", 0, "PASS"),
    check_a_failing_spec("check outcomes/failing.bond.toml", 1, "FAIL"),
    check_a_plan("check outcomes/planned.bond.toml", 0, "PLAN"),
    check_several("check outcomes/warned.bond.toml outcomes/failing.bond.toml", 1, "PASS"),
    check_without_specs("check templates", 2, ""),
    check_as_human("check outcomes --format human", 2, "ERROR"),
    check_as_json("check outcomes --format json", 2, "\"specs\""),
    check_as_markdown("check outcomes --format markdown", 2, "**FAIL**"),
    check_as_github("check outcomes --format github", 2, "::error file="),
    check_as_sarif("check outcomes --format sarif", 2, "\"2.1.0\""),
    check_as_junit("check outcomes --format junit", 2, "<testcase"),
    check_denying_warnings("check outcomes/warned.bond.toml --deny-warnings", 1, "FAIL"),
    check_inside_a_root("check outcomes/warned.bond.toml --root outcomes", 0, "PASS"),
    check_outside_a_root("check outcomes/warned.bond.toml --root specs", 2, "ERROR"),
    report("report outcomes/warned.bond.toml --out out", 0, "out/warned.html"),
    report_a_failing_spec("report outcomes/failing.bond.toml --out out", 1, "out/failing.html"),
    report_here("report --out out", 2, "out/index.html"),
    report_with_templates("report outcomes/warned.bond.toml --out out --templates templates", 0, "PASS"),
    report_that_is_stale("report outcomes/warned.bond.toml --out out --check", 1, "out/warned.html"),
    report_inside_a_root("report outcomes/warned.bond.toml --out out --root .", 0, "PASS"),
    plan_here("plan", 2, "faulty.bond.toml"),
    plan_as_human("plan outcomes/planned.bond.toml --format human", 0, "damp_heat"),
    plan_as_json("plan outcomes/planned.bond.toml --format json", 0, "\"specs\""),
    plan_inside_a_root("plan outcomes/planned.bond.toml --root .", 0, "damp_heat"),
    init_here("init", 0, "cover-panel.bond.toml"),
    init_a_folder("init new", 0, "cover-panel.bond.toml"),
    init_over_files("init specs/cover-panel", 2, ""),
    templates("templates new", 0, "new"),
    templates_over_files("templates templates", 2, ""),
    schema("schema", 0, "\"service_life\""),
    schema_of_the_result("schema --result", 0, "\"safety_factor_lower\""),
    explain("explain", 0, "few-specimens"),
    explain_a_code("explain few-specimens", 0, "few-specimens"),
    explain_an_unknown_code("explain no-such-code", 2, ""),
    completions_for_bash("completions bash", 0, "bondlife"),
    completions_for_elvish("completions elvish", 0, "bondlife"),
    completions_for_fish("completions fish", 0, "bondlife"),
    completions_for_powershell("completions powershell", 0, "bondlife"),
    completions_for_zsh("completions zsh", 0, "bondlife"),
}

fn diff(arguments: &str, status: i32, printed: &str) {
    assert_run(&with_a_weakening().run(arguments), status, printed);
}

cases! { diff:
    here("diff --base HEAD", 0, "warned.bond.toml"),
    as_human("diff --base HEAD warned.bond.toml --format human", 0, "factors.light.value"),
    as_json("diff --base HEAD warned.bond.toml --format json", 0, "\"weakenings\""),
    as_markdown("diff --base HEAD warned.bond.toml --format markdown", 0, "**PASS**"),
    inside_a_root("diff --base HEAD warned.bond.toml --root .", 0, "warned.bond.toml"),
    denying_a_weakening("diff --base HEAD warned.bond.toml --deny-weakening", 1, "warned.bond.toml"),
    against_an_unknown_revision("diff --base no-such-branch", 2, ""),
}

#[track_caller]
fn assert_run(run: &Run, status: i32, printed: &str) {
    assert_eq!(run.status, status, "{}{}", run.stdout, run.stderr);
    assert!(run.stdout.contains(printed), "{}", run.stdout);
}
