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
    let run = Run::of(project.command("sh").args([
        "-c",
        &format!("ulimit -v 1048576; exec \"$0\" check --format json repo/a.bond.toml {flags}"),
        BINARY,
    ]));
    at(&run.json(), "specs.0").clone()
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

const REPEATED_CELLS: &str = "<table:table><table:table-row table:number-rows-repeated=\"1000000\"><table:table-cell \
                    office:value-type=\"float\" office:value=\"1\" \
                    table:number-columns-repeated=\"16000\"/></table:table-row></table:table>";

fn oversized_data_give_a_limit_error(limit: &str, bytes: Vec<u8>) {
    let project = Project::new();
    assert_refused(
        &capped(project.write("repo/t", bytes), &reading("t"), ""),
        "limit",
        limit,
    );
}

cases! { oversized_data_give_a_limit_error:
    rows("rows", format!("strength [MPa]\n{}", "1\n".repeat(1_000_001)).into_bytes()),
    columns("columns", format!("strength [MPa]\n1{}", ",".repeat(3_000_000)).into_bytes()),
    unpacked_workbook(
        "unpacked workbook",
        archive("xl/sharedStrings.xml", &" ".repeat(1 << 20), 200),
    ),
    repeated_cells("cells in a workbook", archive("content.xml", REPEATED_CELLS, 1)),
}

#[test]
fn an_oversized_file_gives_a_limit_error() {
    let project = Project::new();
    project.write("repo/t", "");
    std::fs::File::create(project.path("repo/t"))
        .unwrap()
        .set_len(4 << 30)
        .unwrap();
    assert_refused(&capped(&project, &reading("t"), ""), "limit", "256 MiB");
}

fn oversized_specs_give_a_limit_error(spec: &str, limit: &str) {
    assert_refused(&capped(&Project::new(), spec, ""), "limit", limit);
}

fn nested_lists(depth: usize) -> String {
    format!("a = {}{}", "[".repeat(depth), "]".repeat(depth))
}

cases! { oversized_specs_give_a_limit_error:
    deep_lists(&nested_lists(40), "nesting"),
    very_deep_lists(&nested_lists(100_000), "nesting"),
    deep_keys(&("a.".repeat(40) + "a = 1"), "nesting"),
    very_deep_keys(&("a.".repeat(100_000) + "a = 1"), "nesting"),
    long_text(&"#".repeat(3 << 20), "2 MiB"),
}

fn includes_give_a_limit_error(fan_out: usize, files: usize) {
    let project = Project::new();
    for index in 0..files {
        project.write(
            &format!("repo/{index}.toml"),
            format!(
                "include = [{}]",
                format!("'{}.toml',", index + 1).repeat(fan_out)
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

cases! { includes_give_a_limit_error:
    too_deep(1, 20),
    too_many(10, 10),
}

fn only_regular_files_are_read(path: &str) {
    let project = Project::new();
    assert_eq!(Run::of(project.command("mkfifo").arg("pipe")).status, 0);
    assert_refused(
        &capped(&project, &reading(path), ""),
        "file",
        "regular file",
    );
}

cases! { only_regular_files_are_read:
    not_a_pipe("../pipe"),
    not_a_folder("."),
    not_a_device("/dev/zero"),
}

/// `repo` is the root, and holds links to files inside it and beside it.
fn project_with_links() -> Project {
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
    project
}

#[test]
fn a_link_is_followed_inside_the_root_or_without_one() {
    let project = project_with_links();
    let inside = capped(&project, &reading("inner"), "--root repo");
    let without_root = capped(&project, &reading("file"), "");
    assert_eq!(at(&inside, "verdict"), "pass");
    assert_eq!(at(&without_root, "verdict"), "pass");
}

fn nothing_outside_the_root_is_read_or_betrayed(path: &str) {
    let project = project_with_links();
    let path = path.replace("{project}/", project.path("").to_str().unwrap());
    for spec in [
        reading(&path),
        format!("include = ['{path}']\n{}", joint("")),
    ] {
        assert_refused(&capped(&project, &spec, "--root repo"), "file", "--root");
    }
}

cases! { nothing_outside_the_root_is_read_or_betrayed:
    a_relative_path("../repo-private/secret.csv"),
    a_misspelt_path("../repo-private/secrt.csv"),
    an_absolute_path("{project}/repo-private/secret.csv"),
    a_linked_file("file"),
    a_file_in_a_linked_folder("folder/secret.csv"),
    a_missing_file_in_a_linked_folder("folder/none.csv"),
    a_dangling_link("dangling"),
    the_git_folder(".git/config"),
}

#[test]
fn a_linked_spec_outside_the_root_is_not_read() {
    let project = project_with_links();
    project.write("repo/a.bond.toml", joint(""));
    let run = project.run("check repo --root repo --format json");
    assert_refused(at(&run.json(), "specs.1"), "file", "--root");
}
