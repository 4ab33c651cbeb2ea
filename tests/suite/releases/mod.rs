//! The two promises, held against the frozen files in `tests/releases`.
//!
//! A program written against a release keeps working in every later one, and a spec, data file or
//! template that a release read opens, whole, in every later one.

#[path = "../../releases/format-1/commands.rs"]
mod commands;
#[path = "../../releases/format-1/library.rs"]
mod library;
mod results;
mod schemas;
mod templates;

use std::path::PathBuf;

use crate::support::*;

fn released(path: &str) -> PathBuf {
    repository("tests/releases/format-1").join(path)
}

fn read_released(path: &str) -> String {
    std::fs::read_to_string(released(path)).unwrap()
}

/// A scratch copy of the release's specs and templates.
fn released_project() -> Project {
    let project = Project::new();
    for folder in ["specs", "outcomes", "templates", "extending"] {
        copy_released(&project, folder, folder);
    }
    project
}

fn copy_released(project: &Project, from: &str, to: &str) {
    for (path, bytes) in files_below(&released(from)) {
        project.write(&format!("{to}/{}", path.display()), bytes);
    }
}

/// The repository that `results/diff.json` describes, with specs changed, added, removed and left alone.
fn with_a_weakening() -> Project {
    let project = Project::new();
    let copy = |folder: &str, name: &str| {
        project.write(name, read_released(&format!("{folder}/{name}")));
    };
    copy_released(&project, "specs/cover-panel", "cover-panel");
    copy_released(&project, "specs/data", "data");
    copy("specs", "class-b-insulation.bond.toml");
    copy("outcomes", "failing.bond.toml");
    copy("outcomes", "planned.bond.toml");
    copy("outcomes", "warned.bond.toml");
    project.commit().git("rm -q failing.bond.toml");
    copy("specs", "haraga-published.bond.toml");
    project
        .edit("cover-panel/cover-panel.bond.toml", "25 years", "20 years")
        .edit("cover-panel/cover-panel.bond.toml", "0.10 MPa", "0.12 MPa")
        .edit(
            "class-b-insulation.bond.toml",
            "reliability = 0.99",
            "reliability = 0.9",
        )
        .edit("warned.bond.toml", "value = 0.8", "value = 0.85");
    project
}

#[test]
fn every_diagnostic_code_is_still_known() {
    let listing = Project::new().run("explain").stdout;
    let known: Vec<&str> = listing.split_whitespace().collect();
    let codes = read_released("codes.txt");
    let lost: Vec<&str> = codes.lines().filter(|code| !known.contains(code)).collect();
    assert!(lost.is_empty(), "{lost:?}");
}
