//! The rules of docs/architecture.md that the compiler does not enforce.

mod catalogue;
mod imports;
mod operating_system;
mod resolve;
mod source;

use std::collections::BTreeSet;

use crate::support::*;

/// What a checker found, one sentence each.
type Faults = BTreeSet<String>;

/// The name and the text of each file with this extension below a folder of the repository.
fn texts(folder: &str, extension: &str) -> Vec<(String, String)> {
    files_below(&repository(folder))
        .into_iter()
        .filter(|(path, _)| path.extension().is_some_and(|own| own == extension))
        .map(|(path, bytes)| {
            let name = path.to_str().unwrap().replace('\\', "/");
            (name, String::from_utf8(bytes).unwrap())
        })
        .collect()
}

#[track_caller]
fn assert_sound(faults: Faults) {
    assert!(
        faults.is_empty(),
        "\n{}\n",
        Vec::from_iter(faults).join("\n")
    );
}

#[track_caller]
fn assert_faults(faults: Faults, expected: &[&str]) {
    assert_eq!(Vec::from_iter(faults), expected);
}
