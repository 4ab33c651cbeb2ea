//! Only `files` and `cli` touch the operating system.

use super::resolve::Target;
use super::source::Source;
use super::{Faults, assert_faults, assert_sound};
use crate::support::cases;

const ALLOWED_MODULES: [&str; 2] = ["files", "cli"];

/// These, and everything below them.
const PATHS: [&str; 15] = [
    "std::env",
    "std::fs",
    "std::net",
    "std::os",
    "std::process",
    "std::path::absolute",
    "std::io::stdin",
    "std::io::stdout",
    "std::io::stderr",
    "anstream::stdout",
    "anstream::stderr",
    "dunce",
    "ignore",
    "indicatif",
    "tempfile",
];

const MACROS: [&str; 5] = ["dbg", "eprint", "eprintln", "print", "println"];

/// Those of `Path` that ask the file system. None takes an argument, unlike their namesakes in `files`.
const METHODS: [&str; 10] = [
    "canonicalize",
    "exists",
    "is_dir",
    "is_file",
    "is_symlink",
    "metadata",
    "read_dir",
    "read_link",
    "symlink_metadata",
    "try_exists",
];

fn reaches_the_system(path: &[String]) -> bool {
    let text = path.join("::");
    let is_listed = PATHS
        .iter()
        .any(|listed| text == *listed || text.starts_with(&format!("{listed}::")));
    let is_method =
        text.starts_with("std::path::") && METHODS.contains(&path[path.len() - 1].as_str());
    is_listed || is_method
}

fn uses_of_the_system(source: &Source) -> Faults {
    let mut faults = Faults::new();
    for (path, module) in &source.0 {
        if path
            .first()
            .is_some_and(|top| ALLOWED_MODULES.contains(&top.as_str()))
        {
            continue;
        }
        let mut report = |what: String| faults.insert(format!("{} uses {what}", module.file));
        let imported = module
            .imports
            .iter()
            .flat_map(|import| source.resolve(path, &import.path));
        for target in imported.chain(source.uses(path)) {
            if let Target::Foreign(foreign) = target
                && reaches_the_system(&foreign)
            {
                report(foreign.join("::"));
            }
        }
        for (name, _) in &module.macro_calls {
            if MACROS.contains(&name.as_str()) {
                report(format!("{name}!"));
            }
        }
        for name in &module.methods_without_arguments {
            if METHODS.contains(&name.as_str()) {
                report(format!(".{name}()"));
            }
        }
    }
    faults
}

#[test]
fn the_library_keeps_to_files_and_cli() {
    assert_sound(uses_of_the_system(&Source::of_the_library()));
}

/// The same code stands in a module that may have it, and in one that may not.
fn uses_in(code: &str) -> Faults {
    uses_of_the_system(&Source::new(&[
        ("lib.rs", "mod files; mod fit;"),
        ("files/mod.rs", code),
        ("fit.rs", code),
    ]))
}

fn is_found(code: &str, what: &str) {
    assert_faults(uses_in(code), &[&format!("fit.rs uses {what}")]);
}

cases! { is_found:
    an_import("use std::{fmt, fs};", "std::fs"),
    a_glob("use std::process::*;", "std::process"),
    a_reexport("pub use std::fs::File;", "std::fs::File"),
    an_inline_path("fn f() { std::env::args(); }", "std::env::args"),
    a_renamed_module("use std::io as streams; fn f() { streams::stdin(); }", "std::io::stdin"),
    a_crate("fn f() { tempfile::tempdir(); }", "tempfile::tempdir"),
    a_print("fn f() { vec![println!()]; }", "println!"),
    a_method("fn f(path: &Path) { path.is_dir(); }", ".is_dir()"),
    a_method_in_a_macro("fn f(path: &Path) { vec![path.exists()]; }", ".exists()"),
    a_method_by_its_path("use std::path::Path; fn f() { any(Path::exists); }", "std::path::Path::exists"),
}

fn is_allowed(code: &str) {
    assert_sound(uses_in(code));
}

cases! { is_allowed:
    a_test("#[cfg(test)] mod tests { use std::fs; }"),
    the_files_trait("fn f(files: &dyn Files) { files.exists(path); }"),
    the_build_environment("const VERSION: &str = env!(\"CARGO_PKG_VERSION\");"),
    a_variable_named_like_a_crate("fn f(ignore: bool) -> bool { ignore }"),
}
