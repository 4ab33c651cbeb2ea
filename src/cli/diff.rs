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
use crate::report::{changes, json};
use crate::review::{Change, Status};

/// A spec that is in the revision, in the working tree, or in both.
struct Found {
    path: PathBuf,
    is_in_base: bool,
    is_in_head: bool,
    /// Whether `check` finds it.
    is_visible: bool,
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
    compared.sort_by(|one, other| one.path.cmp(&other.path));
    match arguments.format {
        DiffFormat::Human => say(&changes::text(&compared))?,
        DiffFormat::Json => emit(&json::results(&compared)?)?,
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
        is_in_base: in_base.contains(path),
        is_in_head: !is_gone(path),
        is_visible: visible.contains(path),
    });
    found.collect()
}

/// Absolute, with the links among folders followed. A link to a file keeps its own name, as in git.
fn resolved(path: &Path) -> PathBuf {
    match dunce::canonicalize(path) {
        Ok(folder) if path.is_dir() => folder,
        _ => paths::anchored(path),
    }
}

impl Trees<'_> {
    fn compare(&self, in_base: Option<&Path>, in_head: Option<&Path>) -> Change {
        let base = in_base.map(|path| evaluate(self.base, path, Depth::Numbers));
        let head = in_head.map(|path| evaluate(self.head, path, Depth::Numbers));
        Change::between(base, head, self.head)
    }

    fn change_of(&self, spec: &Found) -> Change {
        let mut change = self.compare(
            spec.is_in_base.then_some(&spec.path),
            spec.is_in_head.then_some(&spec.path),
        );
        if spec.is_in_head && !spec.is_visible {
            change.notes.push(message!("cli-spec-hidden"));
        }
        change
    }

    /// A spec that only moved is compared with its earlier self, instead of counting as removed.
    ///
    /// There is one of the `changes` for each of the `specs`.
    fn follow_moves(&self, specs: &[Found], changes: &mut [Change]) {
        let with_status = |status: Status| -> Vec<usize> {
            let all = 0..changes.len();
            all.filter(|at| changes[*at].status == status).collect()
        };
        let mut added = with_status(Status::Added);
        for old in with_status(Status::Removed) {
            let old_path = &specs[old].path;
            let is_its_copy = |new: &usize| self.has_same_text(old_path, &specs[*new].path);
            let Some(position) = added.iter().position(is_its_copy) else {
                continue;
            };
            let new = added.remove(position);
            let moved_from = message!("cli-spec-moved-from", path = &changes[old].path);
            let moved_to = message!("cli-spec-moved-to", path = &changes[new].path);
            let across_the_move = self.compare(Some(old_path), Some(&specs[new].path));
            changes[new].weakenings = across_the_move.weakenings;
            changes[new].notes.push(moved_from);
            changes[old].weakenings.clear();
            changes[old].notes.push(moved_to);
        }
    }

    fn has_same_text(&self, in_base: &Path, in_head: &Path) -> bool {
        let bytes = |files: &dyn Files, path| files.read(path, "", limits::SPEC_BYTES).ok();
        bytes(self.base, in_base).is_some_and(|old| Some(old) == bytes(self.head, in_head))
    }
}
