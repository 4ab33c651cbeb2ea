//! What CI systems and editors are given.

use super::*;

#[test]
fn a_weakening_is_annotated_on_its_line_even_in_an_include() {
    let project = with_spec(&format!("include = ['m.toml']\n{REQUIREMENTS}"));
    project
        .write("m.toml", DECLARED)
        .commit()
        .edit("m.toml", "0.05", "0.04");
    let run = project.run("diff --base HEAD --format github --deny-weakening");
    assert!(
        run.stdout
            .starts_with("::error file=m.toml,line=3,col=6,title=WEAKENED::strength.cv"),
        "{}",
        run.stdout
    );
    assert!(
        project
            .run("diff --base HEAD --format github")
            .stdout
            .starts_with("::warning ")
    );
}

#[test]
fn a_gap_is_among_the_first_ten_warnings() {
    let project = Project::new();
    for name in 0..12 {
        project.write(
            &format!("{name}.bond.toml"),
            joint("[factors.f]\nmethod = 'declared'\nvalue = 0.5\n"),
        );
    }
    project.write("z.bond.toml", joint("[environment.loads.v]\ncount = 1e6\n"));
    let commands = project.run("check --format github").stdout;
    let first = commands
        .lines()
        .find(|line| line.starts_with("::warning"))
        .unwrap();
    assert!(first.contains("z.bond.toml"), "{commands}");
}

#[test]
fn output_goes_to_a_file_in_utf_8_and_never_over_a_spec() {
    let project = with_spec(&format!("title = '接着'\n{}", joint("")));
    for format in ["human", "sarif"] {
        let run = project.run(&format!("check --format {format} --output result"));
        assert_eq!((run.status, run.stdout.as_str()), (0, ""));
        assert_eq!(
            project.read("result"),
            project.run(&format!("check --format {format}")).stdout
        );
    }
    assert_eq!(project.run("check --output joint.bond.toml").status, 2);
    assert_eq!(project.run("check").status, 0);
}

fn an_editor_sees(spec: &str, is_valid: bool) {
    let written: Value = toml::from_str(spec).unwrap();
    assert_eq!(
        jsonschema::is_valid(&Project::new().run("schema").json(), &written),
        is_valid
    );
}

cases! { an_editor_sees:
    no_missing_key_beside_an_include("format = 2\ninclude = ['m.toml']\n[factors.heat]\nexposure = ['a']", true),
    an_unknown_key_beside_an_include("format = 2\ninclude = ['m.toml']\ntitel = 'a'", false),
    missing_requirements_without_one("format = 2", false),
    a_missing_method_without_one("format = 2\nrequirements.service_life = '1 h'\n[factors.heat]\nexposure = ['a']", false),
}
