//! No file depends on itself through others, and a top-level module uses only those before it.

use std::collections::{BTreeMap, VecDeque};

use super::resolve::Target;
use super::source::Source;
use super::{Faults, assert_faults, assert_sound};
use crate::support::cases;

const ORDER: [&str; 23] = [
    "text",
    "units",
    "stats",
    "physics",
    "policy",
    "message",
    "diagnostic",
    "figure",
    "files",
    "spec",
    "table",
    "fit",
    "service",
    "assessment",
    "checks",
    "methods",
    "chain",
    "evaluate",
    "order",
    "review",
    "report",
    "cli",
    "api",
];

/// For each file, the files that it uses, each with one of the items that it takes from there.
type Graph = BTreeMap<String, BTreeMap<String, String>>;

fn graph(source: &Source) -> Graph {
    let mut graph = Graph::new();
    for (path, module) in &source.0 {
        let edges = graph.entry(module.file.clone()).or_default();
        for target in source.uses(path) {
            if let Target::Item { file, name } = target
                && file != module.file
            {
                edges.entry(file).or_insert(name);
            }
        }
    }
    graph
}

/// The files of a shortest way from `start` back to it.
fn circle_through<'a>(graph: &'a Graph, start: &'a str) -> Option<Vec<&'a str>> {
    let mut reached = vec![start];
    let mut ways = VecDeque::from([vec![start]]);
    while let Some(way) = ways.pop_front() {
        for next in graph[way[way.len() - 1]].keys().map(String::as_str) {
            if next == start {
                return Some(way);
            }
            if !reached.contains(&next) {
                reached.push(next);
                ways.push_back([&way[..], &[next]].concat());
            }
        }
    }
    None
}

fn circles(source: &Source) -> Faults {
    let graph = graph(source);
    let describe = |mut circle: Vec<&str>| {
        // From its first file by name, so that each circle is told once.
        let first = (0..circle.len()).min_by_key(|index| circle[*index]);
        circle.rotate_left(first.unwrap());
        let steps = circle.iter().zip(circle.iter().cycle().skip(1));
        let steps: String = steps
            .map(|(from, to)| format!(" → {to} ({})", graph[*from][*to]))
            .collect();
        format!("{}{steps}", circle[0])
    };
    graph
        .keys()
        .filter_map(|file| circle_through(&graph, file))
        .map(describe)
        .collect()
}

fn top_module(file: &str) -> &str {
    file.split(['/', '.']).next().unwrap()
}

fn uses_out_of_order(source: &Source) -> Faults {
    let rank = |file: &str| ORDER.iter().position(|name| *name == top_module(file));
    let mut faults = Faults::new();
    for (file, edges) in graph(source) {
        if file == "lib.rs" {
            continue;
        }
        let Some(own_rank) = rank(&file) else {
            faults.insert(format!("`{}` has no place in the order", top_module(&file)));
            continue;
        };
        for (used, name) in edges {
            if rank(&used).is_some_and(|rank| rank > own_rank) {
                faults.insert(format!("{file} uses {used} ({name}), which comes later"));
            }
        }
    }
    faults
}

#[test]
fn the_library_has_no_circle() {
    assert_sound(circles(&Source::of_the_library()));
}

#[test]
fn the_library_keeps_its_order() {
    assert_sound(uses_out_of_order(&Source::of_the_library()));
}

/// `fit/b.rs` uses `fit/a.rs`, whose code is given.
fn circles_with(a: &str) -> Faults {
    circles(&Source::new(&[
        ("lib.rs", "mod fit; pub use fit::B;"),
        (
            "fit/mod.rs",
            "mod a; mod b; pub use a::A; pub use b::{B, B as Alias}; pub use b::*;",
        ),
        ("fit/a.rs", &format!("pub struct A; {a}")),
        (
            "fit/b.rs",
            "use super::A; pub struct B(A); pub fn b() {} make!(Made);",
        ),
    ]))
}

fn a_circle_is_found(a: &str, item: &str) {
    let expected = format!("fit/a.rs → fit/b.rs ({item}) → fit/a.rs (A)");
    assert_faults(circles_with(a), &[&expected]);
}

cases! { a_circle_is_found:
    in_a_use_tree("use crate::fit::{b::{self, B}};", "B"),
    through_two_reexports("use crate::B;", "B"),
    through_an_alias("use super::Alias;", "B"),
    through_a_glob("use super::*; fn f(_: B) {}", "B"),
    through_an_imported_module("use super::b; fn f() { b::b() }", "b"),
    through_a_function_named_like_its_module("use super::b; fn f() { b() }", "b"),
    through_a_reexport_that_is_used("pub use super::B; fn f(_: B) {}", "B"),
    to_an_item_that_a_macro_defines("use super::Made;", "Made"),
    in_an_inline_path("fn f() -> Vec<super::b::B> {}", "B"),
    in_a_function("fn f() { use super::B; }", "B"),
    in_an_inline_module("mod inner { use super::super::B; }", "B"),
    in_a_macro_call("fn f() { vec![A { ..crate::fit::B::new() }]; }", "B"),
}

fn no_circle_comes(a: &str) {
    assert_sound(circles_with(a));
}

cases! { no_circle_comes:
    from_mod_lines_and_reexports("pub use super::B;"),
    from_tests("#[cfg(test)] mod tests { use crate::B; }"),
    from_a_variable("use super::*; fn f(b: u8) -> u8 { b }"),
    from_a_comment("/// [`crate::B`]\nfn f() {}"),
}

#[test]
fn a_circle_between_a_parent_and_its_child_is_found() {
    let source = Source::new(&[
        ("lib.rs", "mod a; struct Root(self::a::A);"),
        ("a.rs", "pub struct A(super::Root);"),
    ]);
    assert_faults(circles(&source), &["a.rs → lib.rs (Root) → a.rs (A)"]);
}

#[test]
fn a_use_out_of_order_and_an_unplaced_module_are_found() {
    let source = Source::new(&[
        ("lib.rs", "mod extra; mod fit; mod report; mod units;"),
        ("extra.rs", ""),
        ("fit.rs", "use crate::{report::Page, units::Hours};"),
        ("report.rs", "pub struct Page;"),
        ("units.rs", "pub struct Hours;"),
    ]);
    assert_faults(
        uses_out_of_order(&source),
        &[
            "`extra` has no place in the order",
            "fit.rs uses report.rs (Page), which comes later",
        ],
    );
}
