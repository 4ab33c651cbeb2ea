//! `diff`.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use super::arguments::{Diff, DiffFormat};
use super::batch;
use super::output::{Outcome, emit, say};
use crate::assessment::Verdict;
use crate::diagnostic::problem;
use crate::evaluate::evaluate;
use crate::figure::Depth;
use crate::files::git::{self, Revision};
use crate::files::{AtRevision, Disk, Files, discover, limits, paths};
use crate::message::message;
use crate::report::ci;
use crate::report::{changes, json};
use crate::review::Pair;
use crate::review::{self, Change};

/// Each new spec that is tried as the successor of a removed one takes two evaluations.
const MOST_TRIED_SUCCESSORS: usize = 20;

/// A spec that is in the revision, in the working tree, or in both.
struct Found {
    path: PathBuf,
    is_in_base: bool,
    is_in_head: bool,
    /// Whether `check` finds it.
    is_visible: bool,
    /// Unset for one that was removed elsewhere, and matters only if it has moved to where the command looks.
    is_asked_for: bool,
}

/// Where the two versions are read from.
struct Trees<'a> {
    base: &'a dyn Files,
    head: &'a dyn Files,
}

pub fn run(arguments: &Diff) -> Outcome {
    let specs = &arguments.specs;
    let root = specs.open_root()?;
    let top = specs
        .paths
        .first()
        .and_then(|first| git::repository_of(first))
        .ok_or_else(|| problem!("cli-not-in-repository"))?;
    let revision = Revision::open(&top, &arguments.base)?;
    let disk = Disk {
        root: root.as_ref(),
        names_from: Some(&top),
    };
    let trees = Trees {
        base: &AtRevision {
            revision: &revision,
            disk,
        },
        head: &disk,
    };

    let found = find_specs(&specs.paths, &revision);
    let mut compared = batch::map(&found, |spec| trees.change_of(spec));
    trees.follow_moves(&found, &mut compared);
    let mut compared: Vec<Change> = compared.into_iter().flatten().collect();
    compared.sort_by(|one, other| one.path.cmp(&other.path));
    match arguments.format {
        DiffFormat::Human => say(&changes::text(&compared))?,
        DiffFormat::Json => emit(&json::results(&compared)?)?,
        DiffFormat::Github => emit(&ci::github::weakenings(&compared, arguments.deny_weakening))?,
        DiffFormat::Markdown => emit(&changes::markdown(&compared))?,
    }

    let worst = compared.iter().map(Change::verdict).max();
    let worst = worst.ok_or_else(|| specs.none_found())?;
    let is_weakened = compared.iter().any(|change| !change.weakenings.is_empty());
    if arguments.deny_weakening && is_weakened {
        return Ok(worst.max(Verdict::Fail));
    }
    Ok(worst)
}

fn find_specs(given: &[PathBuf], revision: &Revision) -> Vec<Found> {
    let given: Vec<PathBuf> = given.iter().map(|path| resolved(path)).collect();
    let is_asked_for = |file: &PathBuf| {
        let mut paths = given.iter();
        paths.any(|path| file == path || (file.starts_with(path) && discover::is_spec(file)))
    };
    let in_base: BTreeSet<PathBuf> = revision.files().filter(is_asked_for).collect();
    let is_gone = |path: &Path| {
        path.symlink_metadata().is_err() && in_base.iter().any(|file| file.starts_with(path))
    };
    let visible: BTreeSet<PathBuf> = discover::specs(&given)
        .into_iter()
        .filter(|path| !is_gone(path))
        .collect();
    // A spec that .gitignore has come to hide is still judged.
    let found = visible.union(&in_base).map(|path| Found {
        path: path.clone(),
        is_in_base: in_base.contains(path) || revision.hides(path),
        is_in_head: !is_gone(path),
        is_visible: visible.contains(path),
        is_asked_for: true,
    });
    let mut found: Vec<Found> = found.collect();
    // Only a new spec can have come from elsewhere.
    if found.iter().any(|spec| !spec.is_in_base) {
        let removed_elsewhere = revision.files().filter(|file| {
            discover::is_spec(file) && !in_base.contains(file) && file.symlink_metadata().is_err()
        });
        found.extend(removed_elsewhere.map(|path| Found {
            path,
            is_in_base: true,
            is_in_head: false,
            is_visible: false,
            is_asked_for: false,
        }));
    }
    found
}

/// Absolute, with the links among folders followed. A link to a file keeps its own name, as in git.
fn resolved(path: &Path) -> PathBuf {
    match dunce::canonicalize(path) {
        Ok(folder) if path.is_dir() => folder,
        _ => paths::anchored(path),
    }
}

impl Trees<'_> {
    fn compare(&self, in_base: Option<&Path>, in_head: Option<&Path>) -> Vec<Change> {
        let of = |files, path: Option<&Path>| {
            path.map(|path| evaluate(files, path, Depth::Numbers))
                .unwrap_or_default()
        };
        review::changes(
            &of(self.base, in_base),
            &of(self.head, in_head),
            Pair::new(self.base, self.head),
        )
    }

    fn change_of(&self, spec: &Found) -> Vec<Change> {
        let mut changes = self.compare(
            spec.is_in_base.then_some(&spec.path),
            spec.is_in_head.then_some(&spec.path),
        );
        if spec.is_in_head && !spec.is_visible {
            changes
                .iter_mut()
                .for_each(|change| change.notes.push(message!("cli-spec-hidden")));
        }
        changes
    }

    /// A spec that only moved is compared with its earlier self, instead of counting as removed.
    ///
    /// The `changes` hold a list for each of the `specs`.
    fn follow_moves(&self, specs: &[Found], changes: &mut [Vec<Change>]) {
        let mut added: Vec<usize> = (0..specs.len())
            .filter(|at| !specs[*at].is_in_base)
            .collect();
        let mut unmatched = Vec::new();
        for old in (0..specs.len()).filter(|at| !specs[*at].is_in_head) {
            let old_path = &specs[old].path;
            let name = |spec: usize| specs[spec].path.file_name();
            let title = |spec: usize| {
                changes[spec]
                    .first()
                    .and_then(|change| change.title.as_ref())
            };
            let is_its_copy = |new: &usize| self.has_same_text(old_path, &specs[*new].path);
            let goes_on_in = |new: &usize| self.asks_no_less(old_path, &specs[*new].path);
            let found = added
                .iter()
                .position(is_its_copy)
                .or_else(|| {
                    added
                        .iter()
                        .take(MOST_TRIED_SUCCESSORS)
                        .position(goes_on_in)
                })
                .or_else(|| {
                    added.iter().position(|new| {
                        name(*new) == name(old)
                            || (title(old).is_some() && title(*new) == title(old))
                    })
                });
            let Some(position) = found else {
                unmatched.push(old);
                continue;
            };
            let new = added.remove(position);
            let new_path = &specs[new].path;
            let mut across_the_move = self.compare(Some(old_path), Some(new_path)).into_iter();
            for (change, across) in changes[new].iter_mut().zip(&mut across_the_move) {
                change.weakenings = across.weakenings;
                change.notes.push(message!(
                    "cli-spec-moved-from",
                    path = self.base.name(old_path)
                ));
            }
            // What is left are the scenarios that its includes no longer bring.
            let lost: Vec<Option<String>> = across_the_move.map(|change| change.scenario).collect();
            for change in changes[old]
                .iter_mut()
                .filter(|change| !lost.contains(&change.scenario))
            {
                change.weakenings.clear();
                change.notes.push(message!(
                    "cli-spec-moved-to",
                    path = self.head.name(new_path)
                ));
            }
        }
        // While a new spec is unaccounted for, it may be one of these under another name and title.
        for old in unmatched {
            if !specs[old].is_asked_for && added.is_empty() {
                changes[old].clear();
            }
        }
    }

    /// Whether the one is the other with harmless edits, and not just another spec that passes.
    fn asks_no_less(&self, in_base: &Path, in_head: &Path) -> bool {
        let is_harmless = |change: &Change| {
            change.weakenings.is_empty()
                && change.verdict()
                    <= change
                        .base
                        .as_ref()
                        .map_or(Verdict::Error, |base| base.verdict)
        };
        self.compare(Some(in_base), Some(in_head))
            .iter()
            .all(is_harmless)
    }

    fn has_same_text(&self, in_base: &Path, in_head: &Path) -> bool {
        let bytes = |files: &dyn Files, path| files.read(path, "", limits::SPEC_BYTES).ok();
        bytes(self.base, in_base).is_some_and(|old| Some(old) == bytes(self.head, in_head))
    }
}
