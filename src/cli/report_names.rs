//! Names for the files of several reports in one folder.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use crate::files::{discover, paths};
use crate::report::documents::INDEX;

/// For a spec that is called `.bond.toml`.
const NAMELESS: &str = "report";

/// A name for each spec. Where names clash, as many folders as it takes go before them.
pub fn report_names(specs: &[PathBuf]) -> Vec<String> {
    let mut names: Vec<Name> = specs.iter().map(|path| Name::of(path)).collect();
    loop {
        let uses = count_uses(&names);
        let clashing: Vec<usize> = (0..names.len())
            .filter(|at| uses[&names[*at].folded()] > 1)
            .collect();
        let is_helped_by_a_folder = |at: &usize| {
            let name = &names[*at];
            let mut rivals = clashing.iter().map(|other| &names[*other]);
            !name.unused_folders.is_empty()
                && rivals
                    .any(|rival| rival.folded() == name.folded() && rival.folder != name.folder)
        };
        let clashes = clashing.iter().copied();
        let to_lengthen: Vec<usize> = clashes.filter(is_helped_by_a_folder).collect();
        if to_lengthen.is_empty() {
            return numbered(names, &clashing, uses);
        }
        for at in to_lengthen {
            names[at].prepend_folder();
        }
    }
}

struct Name {
    text: String,
    /// The one that holds the spec.
    folder: PathBuf,
    /// The folders above the spec that are not yet in the name, the outermost first.
    unused_folders: Vec<String>,
}

impl Name {
    fn of(spec: &Path) -> Self {
        let mut text = discover::spec_name(spec);
        if text.is_empty() {
            text = NAMELESS.to_owned();
        }
        let mut unused_folders: Vec<String> = paths::absolute(spec)
            .ancestors()
            .skip(1)
            .filter_map(Path::file_name)
            .map(|folder| folder.to_string_lossy().into_owned())
            .collect();
        unused_folders.reverse();
        Self {
            text,
            folder: paths::absolute(paths::folder_of(spec)),
            unused_folders,
        }
    }

    /// Some file systems ignore case.
    fn folded(&self) -> String {
        self.text.to_lowercase()
    }

    fn prepend_folder(&mut self) {
        if let Some(folder) = self.unused_folders.pop() {
            self.text = format!("{folder}-{}", self.text);
        }
    }
}

fn count_uses(names: &[Name]) -> HashMap<String, usize> {
    let mut uses = HashMap::new();
    if names.len() > 1 {
        uses.insert(INDEX.to_owned(), 1);
    }
    for name in names {
        *uses.entry(name.folded()).or_default() += 1;
    }
    uses
}

/// The last resort: each name that still clashes gets the first number that is free.
fn numbered(names: Vec<Name>, clashing: &[usize], mut uses: HashMap<String, usize>) -> Vec<String> {
    let mut names: Vec<String> = names.into_iter().map(|name| name.text).collect();
    for &at in clashing {
        let free = (1..)
            .map(|number| format!("{}-{number}", names[at]))
            .find(|name| !uses.contains_key(&name.to_lowercase()));
        names[at] = free.unwrap_or_default();
        uses.insert(names[at].to_lowercase(), 1);
    }
    names
}

#[cfg(test)]
mod tests {
    use super::*;

    fn names<const N: usize>(specs: [&str; N]) -> Vec<String> {
        report_names(&specs.map(PathBuf::from))
    }

    #[test]
    fn folders_set_namesakes_apart() {
        let specs = ["a/x/lid.bond.toml", "b/x/lid.bond.toml", "b/cap.bond.toml"];
        assert_eq!(names(specs), ["a-x-lid", "b-x-lid", "cap"]);
    }

    #[test]
    fn numbers_set_apart_names_that_differ_only_in_case() {
        assert_eq!(
            names(["Lid.bond.toml", "lid.bond.toml"]),
            ["Lid-1", "lid-2"]
        );
    }

    #[test]
    fn no_report_takes_the_place_of_the_index() {
        assert_eq!(names(["index.bond.toml", "a.bond.toml"]), ["index-1", "a"]);
    }
}
