//! The limits, under a memory cap, and `--root`.

#![cfg(unix)]

use std::io::Write;
use std::os::unix::fs::symlink;

use serde_json::Value;

use crate::support::*;

fn reading(file: &str) -> String {
    format!("{REQUIREMENTS}[temperature]\nvalue = 1\n[strength]\ndata = '{file}'\n")
}

/// With 1 GiB of address space.
fn capped(project: &Project, spec: &str, flags: &str) -> Value {
    project.write("repo/a.bond.toml", spec);
    Run::of(project.command("sh").args([
        "-c",
        &format!("ulimit -v 1048576; exec \"$0\" check --format json repo/a.bond.toml {flags}"),
        BINARY,
    ]))
    .json()["specs"][0]
        .clone()
}

fn archive(name: &str, chunk: &str, repeats: usize) -> Vec<u8> {
    let mut writer = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    writer
        .start_file(
            name,
            zip::write::SimpleFileOptions::default().compression_level(Some(1)),
        )
        .unwrap();
    (0..repeats).for_each(|_| writer.write_all(chunk.as_bytes()).unwrap());
    writer.finish().unwrap().into_inner()
}

#[test]
fn oversized_data_give_a_limit_error() {
    let project = Project::new();
    let repeated = "<table:table><table:table-row table:number-rows-repeated=\"1000000\"><table:table-cell \
                    office:value-type=\"float\" office:value=\"1\" \
                    table:number-columns-repeated=\"16000\"/></table:table-row></table:table>";
    let files = [
        (
            "rows",
            format!("strength [MPa]\n{}", "1\n".repeat(1_000_001)).into_bytes(),
        ),
        (
            "columns",
            format!("strength [MPa]\n1{}", ",".repeat(3_000_000)).into_bytes(),
        ),
        (
            "unpacked workbook",
            archive("xl/sharedStrings.xml", &" ".repeat(1 << 20), 200),
        ),
        ("cells in a workbook", archive("content.xml", repeated, 1)),
    ];
    for (limit, bytes) in files {
        assert_refused(
            &capped(project.write("repo/t", bytes), &reading("t"), ""),
            "limit",
            limit,
        );
    }
    std::fs::File::create(project.path("repo/t"))
        .unwrap()
        .set_len(4 << 30)
        .unwrap();
    assert_refused(&capped(&project, &reading("t"), ""), "limit", "256 MiB");
}

#[test]
fn oversized_specs_give_a_limit_error() {
    let project = Project::new();
    for depth in [40, 100_000] {
        assert_refused(
            &capped(
                &project,
                &format!("a = {}{}", "[".repeat(depth), "]".repeat(depth)),
                "",
            ),
            "limit",
            "nesting",
        );
        assert_refused(
            &capped(&project, &format!("{}a = 1", "a.".repeat(depth)), ""),
            "limit",
            "nesting",
        );
    }
    assert_refused(
        &capped(&project, &"#".repeat(3 << 20), ""),
        "limit",
        "2 MiB",
    );
    for (fan_out, files) in [(1, 20), (10, 10)] {
        for at in 0..files {
            project.write(
                &format!("repo/{at}.toml"),
                format!(
                    "include = [{}]",
                    format!("'{}.toml',", at + 1).repeat(fan_out)
                ),
            );
        }
        project.write(&format!("repo/{files}.toml"), "");
        assert_refused(
            &capped(&project, "include = ['0.toml']", ""),
            "limit",
            "includes",
        );
    }
}

#[test]
fn only_regular_files_are_read() {
    let project = Project::new();
    assert_eq!(Run::of(project.command("mkfifo").arg("pipe")).status, 0);
    for path in ["../pipe", ".", "/dev/zero"] {
        assert_refused(
            &capped(&project, &reading(path), ""),
            "file",
            "regular file",
        );
    }
}

#[test]
fn nothing_outside_the_root_is_read_or_betrayed() {
    let project = Project::new();
    let table = "strength [MPa]\n24\n25\n";
    project
        .write("repo/own.csv", table)
        .write("repo-private/secret.csv", table)
        .write("repo/.git/config", table)
        .write("other.bond.toml", joint(""));
    for (target, link) in [
        ("../repo-private/secret.csv", "file"),
        ("../repo-private", "folder"),
        ("../nothing", "dangling"),
        ("own.csv", "inner"),
        ("../other.bond.toml", "b.bond.toml"),
    ] {
        symlink(target, project.path("repo").join(link)).unwrap();
    }
    assert_eq!(
        capped(&project, &reading("inner"), "--root repo")["verdict"],
        "pass"
    );
    assert_eq!(capped(&project, &reading("file"), "")["verdict"], "pass");
    let absolute = project
        .path("repo-private/secret.csv")
        .display()
        .to_string();
    for path in [
        "../repo-private/secret.csv",
        "../repo-private/secrt.csv",
        &absolute,
        "file",
        "folder/secret.csv",
        "folder/none.csv",
        "dangling",
        ".git/config",
    ] {
        for spec in [
            reading(path),
            format!("include = ['{path}']\n{}", joint("")),
        ] {
            assert_refused(&capped(&project, &spec, "--root repo"), "file", "--root");
        }
    }
    assert_refused(
        &project.run("check repo --root repo --format json").json()["specs"][1],
        "file",
        "--root",
    );
}
