//! A base that has faults, or lies in a submodule or in LFS.

use sha2::{Digest, Sha256};

use super::*;

fn after_a_fault(fault: [&str; 2], beside: [&str; 2], expected: &[&str]) {
    let project = with_spec(&edited(&joint(""), fault[0], fault[1]));
    assert_eq!(
        flagged(&project, |project| project
            .write(SPEC, edited(&joint(""), beside[0], beside[1]))),
        expected
    );
}

cases! { after_a_fault:
    a_misspelt_key_is_mended(["service_life", "servce_life"], ["\n", "\n"], &[]),
    with_another_value(["service_life", "servce_life"], ["20 years", "2 years"], &["requirements.servce_life"]),
    beside_a_weakening(["service_life", "servce_life"], ["0.999", "0.99"], &["requirements.reliability"]),
    a_value_could_not_be_read(["'1 MPa'", "5"], ["\n", "\n"], &["requirements.max_load"]),
    nothing_could_be_read(["[strength]", "[strength"], ["\n", "\n"], &["spec"]),
}

/// With the material in a submodule, whose next commit has `value`.
fn with_submodule(value: &str) -> Project {
    let project = with_spec(&format!("include = ['lib/m.toml']\n{REQUIREMENTS}"));
    let material = |value: &str| {
        project.write("lib/m.toml", edited(DECLARED, "1.0", value));
        for arguments in ["init -q", "add -A", "commit -q -m material"] {
            project.git(&format!("-C lib {arguments}"));
        }
    };
    material("0.5");
    project.commit();
    material(value);
    project
}

#[test]
fn an_include_in_a_submodule_is_compared() {
    assert_eq!(
        flagged_since_head(&with_submodule("0.6")),
        ["temperature.value"]
    );
    assert!(flagged_since_head(&with_submodule("0.4")).is_empty());
}

#[test]
fn a_submodule_whose_earlier_commit_is_missing_fails() {
    let project = with_submodule("0.4");
    std::fs::remove_dir_all(project.path("lib/.git")).unwrap();
    assert!(!flagged_since_head(&project).is_empty());
}

const TABLE: &str = "strength [MPa]\n24\n25\n26\n20\n";

fn data_in_lfs(is_fetched: bool, now: &str, expected: &[&str]) {
    let digest: String = Sha256::digest(TABLE)
        .iter()
        .map(|byte| format!("{byte:02x}"))
        .collect();
    let project = with_spec(&format!(
        "{REQUIREMENTS}[temperature]\nvalue = 1\n[strength]\ndata = 't.csv'\n"
    ));
    let pointer = format!(
        "version https://git-lfs.github.com/spec/v1\noid sha256:{digest}\nsize {}\n",
        TABLE.len()
    );
    project.write("t.csv", pointer).commit();
    if is_fetched {
        project.write(
            &format!(
                ".git/lfs/objects/{}/{}/{digest}",
                &digest[..2],
                &digest[2..4]
            ),
            TABLE,
        );
    }
    assert_eq!(flagged_since_head(project.write("t.csv", now)), expected);
}

cases! { data_in_lfs:
    unchanged(false, TABLE, &[]),
    extended(true, &format!("{TABLE}25\n"), &[]),
    cut(true, &edited(TABLE, "20\n", ""), &["strength.data"]),
    changed_and_not_fetched(false, &format!("{TABLE}25\n"), &["strength.data.file"]),
}
