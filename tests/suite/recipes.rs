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

#[test]
fn the_github_action_guards_a_pull_request() {
    let action = yaml(".github/actions/approve/action.yml");
    let steps = action["runs"]["steps"].as_vec().unwrap();
    assert_guards(|project| {
        let runner = Project::new();
        let expand = |text: &Yaml| {
            let text = text.as_str().unwrap();
            let input = text.strip_prefix("${{ inputs.").map(|name| {
                action["inputs"][name.trim_end_matches(" }}")]["default"]
                    .as_str()
                    .unwrap()
            });
            input
                .unwrap_or(text)
                .replace("${{ github.event.pull_request.base.sha }}", "HEAD")
                .replace("${{ runner.temp }}", runner.path("").to_str().unwrap())
        };
        let run = |step: &Yaml| {
            let mut command = shell(project, step["run"].as_str()?);
            command.envs(
                step["env"]
                    .as_hash()
                    .into_iter()
                    .flatten()
                    .map(|(name, value)| (name.as_str().unwrap(), expand(value))),
            );
            command
                .env("GITHUB_ACTION_PATH", repository(".github/actions/approve"))
                .env("GITHUB_WORKSPACE", project.path(""));
            Some(
                Run::of(
                    command
                        .env("RUNNER_TEMP", runner.path(""))
                        .env("GITHUB_STEP_SUMMARY", runner.path("summary")),
                )
                .status,
            )
        };
        let status = steps.iter().filter_map(run).max().unwrap();
        (
            status,
            runner.read("summary"),
            std::path::Path::new(&expand(&steps[2]["with"]["path"]))
                .join("a.html")
                .exists(),
        )
    });
}

#[test]
fn the_gitlab_recipe_guards_a_merge_request() {
    let job = &yaml(".recipes/gitlab-ci.yml")["bondlife"];
    let script: Vec<&str> = ["before_script", "script"]
        .iter()
        .flat_map(|part| job[*part].as_vec().unwrap())
        .map(|line| line.as_str().unwrap())
        .collect();
    assert_guards(|project| {
        let mut command = shell(project, &script.join("\n"));
        command.envs(
            job["variables"]
                .as_hash()
                .unwrap()
                .iter()
                .map(|(name, value)| (name.as_str().unwrap(), value.as_str().unwrap())),
        );
        let status = Run::of(
            command
                .env("CI_PROJECT_DIR", project.path(""))
                .env("CI_MERGE_REQUEST_DIFF_BASE_SHA", "HEAD"),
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
    });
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
