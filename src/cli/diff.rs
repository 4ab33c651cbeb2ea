//! `diff`.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use super::arguments::{Diff, DiffFormat};
use super::{Outcome, batch, emit, say};
use crate::assessment::Verdict;
use crate::diagnostic::Problem;
use crate::evaluate::Depth;
use crate::files::git::{self, Revision};
use crate::files::{Disk, Files, discover, paths};
use crate::report::{self, changes};
use crate::review::{Change, Status};

pub fn run(arguments: &Diff) -> Outcome {
    let (specs, root) = (&arguments.specs, arguments.specs.root()?);
    let outside = || {
        Problem::new(
            "this is not inside a git repository",
            "run it in the repository that holds the specs; to evaluate them alone, use `bondlife check`",
        )
    };
    let top = specs
        .paths
        .first()
        .and_then(|first| git::repository_of(first))
        .ok_or_else(outside)?;
    let revision = Revision::open(&top, &arguments.base)?;
    let now = &Disk {
        root: root.as_ref(),
        names_from: Some(&top),
    };
    let then: &dyn Files = &crate::files::AtRevision {
        revision: &revision,
        disk: *now,
    };
    let now: &dyn Files = now;

    let given: Vec<PathBuf> = specs
        .paths
        .iter()
        .map(|path| {
            dunce::canonicalize(path)
                .ok()
                .filter(|_| path.is_dir())
                .unwrap_or_else(|| paths::anchored(path))
        })
        .collect();
    let in_base: BTreeSet<PathBuf> = revision
        .files()
        .filter(|file| {
            given
                .iter()
                .any(|path| file == path || (file.starts_with(path) && discover::is_spec(file)))
        })
        .collect();
    let is_gone = |path: &Path| {
        path.symlink_metadata().is_err() && in_base.iter().any(|file| file.starts_with(path))
    };
    let visible: BTreeSet<PathBuf> = discover::specs(&given)
        .into_iter()
        .filter(|path| !is_gone(path))
        .collect();
    // A spec that .gitignore has come to hide is still judged.
    let all: Vec<&PathBuf> = visible.union(&in_base).collect();
    let compare = |old: Option<&Path>, new: Option<&Path>| {
        let evaluate = |source, path: Option<&Path>| {
            path.map(|path| batch::evaluate_guarded(source, path, Depth::Numbers))
        };
        Change::between(evaluate(then, old), evaluate(now, new), now)
    };
    let mut found = batch::map(&all, |path| {
        let mut change = compare(
            Some(path.as_path()).filter(|path| in_base.contains(*path)),
            Some(path.as_path()).filter(|path| !is_gone(path)),
        );
        change.notes.extend(
            (!visible.contains(*path) && change.head.is_some())
                .then(|| "`check` skips this spec, because .gitignore hides it".to_owned()),
        );
        change
    });
    follow_moves(
        &mut found,
        |old, new| compare(Some(all[old]), Some(all[new])),
        |old, new| is_moved(then, all[old], now, all[new]),
    );
    found.sort_by(|a, b| a.path.cmp(&b.path));

    match arguments.format {
        DiffFormat::Human => say(&changes::text(&found)),
        DiffFormat::Json => emit(&report::json(&found)),
        DiffFormat::Markdown => emit(&changes::markdown(&found)),
    }?;
    let is_denied =
        arguments.deny_weakening && found.iter().any(|change| !change.weakenings.is_empty());
    let worst = found
        .iter()
        .map(Change::verdict)
        .max()
        .ok_or_else(|| specs.none_found())?;
    Ok(worst.max(if is_denied {
        Verdict::Fail
    } else {
        Verdict::Pass
    }))
}

fn is_moved(then: &dyn Files, old: &Path, now: &dyn Files, new: &Path) -> bool {
    let bytes =
        |source: &dyn Files, path| source.read(path, "", crate::files::limits::SPEC_BYTES).ok();
    bytes(then, old).is_some_and(|old| Some(old) == bytes(now, new))
}

/// A spec that only moved is compared with its earlier self, instead of counting as removed.
fn follow_moves(
    found: &mut [Change],
    compare: impl Fn(usize, usize) -> Change,
    is_moved: impl Fn(usize, usize) -> bool,
) {
    let with_status = |found: &[Change], status| {
        (0..found.len())
            .filter(|at| found[*at].status == status)
            .collect::<Vec<_>>()
    };
    let mut added = with_status(found, Status::Added);
    for old in with_status(found, Status::Removed) {
        if let Some(position) = added.iter().position(|new| is_moved(old, *new)) {
            let new = added.remove(position);
            let (from, to) = (found[old].path.clone(), found[new].path.clone());
            found[new].weakenings = compare(old, new).weakenings;
            found[new].notes.push(format!("moved from `{from}`"));
            found[old].weakenings.clear();
            found[old].notes.push(format!("moved to `{to}`"));
        }
    }
}
