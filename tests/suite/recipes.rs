//! The commands of the GitHub Action, the GitLab recipe and the hooks, in a scratch repository.

#![cfg(unix)]

use std::process::Command;

use yaml_rust2::{Yaml, YamlLoader};

use crate::support::*;

fn yaml(path: &str) -> Yaml {
    YamlLoader::load_from_str(&read(path)).unwrap().remove(0)
}

/// As CI runs it, with the bondlife under test on the PATH.
fn shell(project: &Project, script: &str) -> Command {
    let mut command = project.command("bash");
    let folder = std::path::Path::new(BINARY).parent().unwrap().display();
    command.args(["-e", "-o", "pipefail", "-c", script]).env(
        "PATH",
        format!("{folder}:{}", std::env::var("PATH").unwrap()),
    );
    command
}

/// Runs a job on a sound change, a weakening, and a spec that reaches outside the repository.
fn assert_guards(job: impl Fn(&Project) -> (i32, String, bool)) {
    let (project, outside) = (Project::new(), Project::new());
    project.write("joints/a.bond.toml", joint("")).commit();
    let (status, summary, has_report) =
        job(project.edit("joints/a.bond.toml", "20 years", "25 years"));
    assert!(
        status == 0
            && summary.contains("no weakening")
            && summary.contains("**PASS**")
            && has_report,
        "{summary}"
    );
    let (status, summary, has_report) =
        job(project.edit("joints/a.bond.toml", "25 years", "5 years"));
    assert!(
        status == 1 && summary.contains("a shorter service life") && has_report,
        "{summary}"
    );
    let reaching = format!(
        "include = [{:?}]\n{}",
        outside
            .write("secret.toml", "classified = 1")
            .path("secret.toml"),
        joint("")
    );
    let (status, summary, _) = job(project.write("joints/a.bond.toml", reaching));
    assert!(
        status == 2 && summary.contains("--root") && !summary.contains("classified"),
        "{summary}"
    );
}

/// The status, the summary and whether there is a report. `event` gives the values of `github.event`.
fn github_action(project: &Project, event: &[(&str, &str)]) -> (i32, String, bool) {
    let action = yaml(".github/actions/approve/action.yml");
    let steps = action["runs"]["steps"].as_vec().unwrap();
    let runner = Project::new();
    let expand = |text: &Yaml| {
        let expression = text
            .as_str()
            .unwrap()
            .trim_start_matches("${{ ")
            .trim_end_matches(" }}");
        match expression.strip_prefix("inputs.") {
            Some(name) => action["inputs"][name]["default"].as_str().unwrap(),
            None => event
                .iter()
                .find(|(name, _)| expression == format!("github.event.{name}"))
                .map_or("", |(_, value)| value),
        }
    };
    let run = |step: &Yaml| {
        let mut command = shell(project, step["run"].as_str()?);
        let variables = step["env"].as_hash().into_iter().flatten();
        command
            .envs(variables.map(|(name, value)| (name.as_str().unwrap(), expand(value))))
            .env("GITHUB_ACTION_PATH", repository(".github/actions/approve"))
            .env("GITHUB_WORKSPACE", project.path(""))
            .env("RUNNER_TEMP", runner.path(""))
            .env("GITHUB_STEP_SUMMARY", runner.path("summary"));
        Some(Run::of(&mut command).status)
    };
    let status = steps.iter().filter_map(run).max().unwrap();
    let kept = steps.last().unwrap()["with"]["path"]
        .as_str()
        .unwrap()
        .replace("${{ runner.temp }}/", "");
    (
        status,
        runner.read("summary"),
        runner.path(&kept).join("a.html").exists(),
    )
}

fn the_github_action_guards(event: &[(&str, &str)]) {
    assert_guards(|project| github_action(project, event));
}

cases! { the_github_action_guards:
    a_pull_request(&[("pull_request.head.sha", "0"), ("pull_request.base.sha", "HEAD")]),
    a_merge_queue(&[("merge_group.base_sha", "HEAD")]),
    a_push(&[("before", "HEAD")]),
}

/// A harmless branch, merged into a target that has since been weakened on purpose. With the old base, the target and the branch.
fn merged_into_a_newer_target() -> (Project, [String; 3]) {
    let project = Project::new();
    let head = || project.git("rev-parse HEAD").trim().to_owned();
    project.write("a.bond.toml", joint("")).commit();
    let old_base = head();
    project.write("notes.txt", "harmless").commit();
    let branch = head();
    project.git(&format!("checkout -q {old_base}"));
    project.edit("a.bond.toml", "20 years", "10 years").commit();
    let target = head();
    project.git(&format!("merge -q --no-edit {branch}"));
    (project, [old_base, target, branch])
}

#[test]
fn the_github_action_compares_with_the_first_parent_of_the_merge() {
    let (project, [old_base, _, branch]) = merged_into_a_newer_target();
    let (status, summary, _) = github_action(
        &project,
        &[
            ("pull_request.head.sha", &branch),
            ("pull_request.base.sha", &old_base),
        ],
    );
    assert!(status == 0 && summary.contains("no weakening"), "{summary}");
}

fn gitlab_job(project: &Project, predefined: &[(&str, &str)]) -> (i32, String, bool) {
    let job = &yaml(".recipes/gitlab-ci.yml")["bondlife"];
    let lines = ["before_script", "script"]
        .iter()
        .flat_map(|part| job[*part].as_vec().unwrap());
    let script: Vec<&str> = lines.map(|line| line.as_str().unwrap()).collect();
    let variables = job["variables"].as_hash().unwrap().iter();
    let status = Run::of(
        shell(project, &script.join("\n"))
            .envs(variables.map(|(name, value)| (name.as_str().unwrap(), value.as_str().unwrap())))
            .envs(predefined.iter().copied())
            .env("CI_PROJECT_DIR", project.path("")),
    )
    .status;
    roxmltree::Document::parse(
        &project.read(job["artifacts"]["reports"]["junit"].as_str().unwrap()),
    )
    .unwrap();
    let kept = job["artifacts"]["paths"][0].as_str().unwrap();
    (
        status,
        project.read(&format!("{kept}summary.md")),
        project.path(kept).join("a.html").exists(),
    )
}

#[test]
fn the_gitlab_recipe_guards_a_merge_request() {
    assert_guards(|project| gitlab_job(project, &[("CI_MERGE_REQUEST_DIFF_BASE_SHA", "HEAD")]));
}

#[test]
fn the_gitlab_recipe_compares_merged_results_with_the_target() {
    let (project, [old_base, target, _]) = merged_into_a_newer_target();
    let (status, summary, _) = gitlab_job(
        &project,
        &[
            ("CI_MERGE_REQUEST_DIFF_BASE_SHA", &old_base),
            ("CI_MERGE_REQUEST_TARGET_BRANCH_SHA", &target),
        ],
    );
    assert!(status == 0 && summary.contains("no weakening"), "{summary}");
}

#[test]
fn no_comparison_is_skipped_in_silence() {
    let (project, _) = merged_into_a_newer_target();
    for (_, summary, _) in [
        github_action(&project, &[("before", "0000")]),
        gitlab_job(&project, &[]),
    ] {
        assert!(summary.contains("No revision was compared"), "{summary}");
    }
    assert_eq!(gitlab_job(&project, &[("CI_MERGE_REQUEST_IID", "7")]).0, 2);
}

#[test]
fn the_git_hook_reads_the_staged_commit_of_a_submodule() {
    let project = Project::new();
    project.write("lib/m.toml", DECLARED);
    for arguments in ["init -q", "add -A", "commit -q -m material"] {
        project.git(&format!("-C lib {arguments}"));
    }
    project
        .write(
            "a.bond.toml",
            format!("include = ['lib/m.toml']\n{REQUIREMENTS}"),
        )
        .commit();
    project.write("lib/m.toml", "not staged, and no TOML");
    std::fs::create_dir_all(project.path(".git/hooks")).unwrap();
    std::fs::copy(
        repository(".recipes/pre-commit"),
        project.path(".git/hooks/pre-commit"),
    )
    .unwrap();
    let run = Run::of(&mut shell(
        &project,
        "git -c user.name=test -c user.email=test@example.invalid commit --allow-empty -m joint",
    ));
    assert!(
        run.status == 0 && project.path(".git/bondlife-reports/a.html").exists(),
        "{}",
        run.stderr
    );
}

#[test]
fn the_git_hook_judges_what_is_staged() {
    let project = Project::example();
    project.git("init -q");
    std::fs::create_dir_all(project.path(".git/hooks")).unwrap();
    std::fs::copy(
        repository(".recipes/pre-commit"),
        project.path(".git/hooks/pre-commit"),
    )
    .unwrap();
    let commit = |files: &str| {
        Run::of(&mut shell(
            &project,
            &format!(
                "git add {files}; git -c user.name=test -c user.email=test@example.invalid commit -m joint"
            ),
        ))
    };
    assert!(
        commit("cover-panel.bond.toml")
            .stderr
            .contains("`data/initial.csv` does not exist")
            && project.git("rev-list --all").is_empty()
    );
    assert!(
        commit("data").status == 0
            && project
                .path(".git/bondlife-reports/cover-panel.html")
                .exists()
    );
}

#[test]
fn the_pre_commit_hook_stops_a_failing_design() {
    let (project, hooks) = (Project::new(), yaml(".pre-commit-hooks.yaml"));
    let status = |spec: String| {
        Run::of(&mut shell(
            project.write("a.bond.toml", spec),
            hooks[0]["entry"].as_str().unwrap(),
        ))
        .status
    };
    assert_eq!(
        [
            status(joint("")),
            status(edited(&joint(""), "1 MPa", "99 MPa"))
        ],
        [0, 1]
    );
}
