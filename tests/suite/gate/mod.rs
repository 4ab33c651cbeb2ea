//! `diff` fails closed: what is kinder is flagged, unless an allowed cause explains it.

mod any_edit;
mod base;
mod beside_new_results;
mod causes;
mod outputs;

use serde_json::Value;

use crate::evidence::specs::in_format_2;
use crate::support::*;

const SPEC: &str = "joint.bond.toml";

/// The flagged keys, once the project as it stands is committed and `change` is made.
#[track_caller]
fn flagged(project: &Project, change: impl FnOnce(&Project) -> &Project) -> Vec<String> {
    flagged_since_head(change(project.commit()))
}

#[track_caller]
fn flagged_since_head(project: &Project) -> Vec<String> {
    let run = project.run("diff --base HEAD --format json --deny-weakening");
    assert!(
        run.status < 2,
        "{}{}",
        project.run("check").stdout,
        run.stderr
    );
    let keys = keys(&run.json());
    assert!(keys.is_empty() || run.status == 1);
    keys
}

fn keys(comparison: &Value) -> Vec<String> {
    let weakenings = list(comparison, "specs")
        .iter()
        .flat_map(|spec| list(spec, "weakenings"));
    weakenings
        .map(|weakening| string(weakening, "key").to_owned())
        .collect()
}

fn with_spec(spec: &str) -> Project {
    let project = Project::new();
    project.write(SPEC, spec);
    project
}
