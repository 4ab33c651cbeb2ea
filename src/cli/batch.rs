//! Runs many specs in parallel, in a stable order.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::Path;
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressDrawTarget};

use super::arguments::Specs;
use crate::assessment::Assessment;
use crate::diagnostic::{Code, Place, Problem};
use crate::evaluate::{Depth, Evaluation, evaluate};
use crate::files::{Files, Root};

/// A shorter run shows no progress bar.
const PATIENCE: Duration = Duration::from_millis(500);

impl Specs {
    pub fn root(&self) -> Result<Option<Root>, Problem> {
        let open = |folder: &std::path::PathBuf| {
            Root::new(folder).map_err(|error| {
                Problem::new(
                    format!("--root `{}`: {}", folder.display(), error.kind()),
                    "name a folder that exists",
                )
            })
        };
        self.root.as_ref().map(open).transpose()
    }

    pub fn none_found(&self) -> Problem {
        let places: Vec<String> = self
            .paths
            .iter()
            .map(|path| path.display().to_string())
            .collect();
        let help = "a spec's name ends in .bond.toml, and .gitignore must not hide it; `bondlife init` writes an example";
        Problem::new(
            format!("no spec was found in {}", crate::text::quoted_list(&places)),
            help,
        )
    }
}

pub fn map<T: Sync, R: Send>(items: &[T], work: impl Fn(&T) -> R + Sync) -> Vec<R> {
    if items.len() < 2 {
        return items.iter().map(work).collect();
    }
    let (started, bar) = (
        Instant::now(),
        ProgressBar::with_draw_target(Some(items.len() as u64), ProgressDrawTarget::hidden()),
    );
    let reveal = std::sync::Once::new();
    let step = |item: &T| {
        let result = work(item);
        if started.elapsed() > PATIENCE {
            // This target draws on a terminal only.
            reveal.call_once(|| bar.set_draw_target(ProgressDrawTarget::stderr()));
        }
        bar.inc(1);
        result
    };
    let results = crate::stats::parallel::map(items, step);
    bar.finish_and_clear();
    results
}

pub fn internal_error(cause: &(dyn std::any::Any + Send)) -> Problem {
    let cause = cause
        .downcast_ref::<String>()
        .map(String::as_str)
        .or(cause.downcast_ref::<&str>().copied())
        .unwrap_or_default();
    Problem::new(
        format!("bondlife met an internal error: {cause}"),
        "please report it, with the spec and its data",
    )
}

/// Even a bug that one spec meets must not stop the others, or let that one pass.
pub fn evaluate_guarded(source: &dyn Files, path: &Path, depth: Depth) -> Evaluation {
    catch_unwind(AssertUnwindSafe(|| evaluate(source, path, depth))).unwrap_or_else(|cause| {
        let path = source.name(path);
        let diagnostics = vec![
            *internal_error(&*cause)
                .coded(Code::Incomplete)
                .at(Place::file(&path)),
        ];
        Evaluation {
            assessment: Assessment {
                path,
                diagnostics,
                ..Assessment::default()
            },
            ..Evaluation::default()
        }
    })
}
