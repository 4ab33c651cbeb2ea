//! Runs many specs in parallel, in a stable order.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::Path;
use std::sync::Once;
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressDrawTarget};

use super::arguments::Specs;
use crate::assessment::Assessment;
use crate::diagnostic::{Code, Place, Problem, problem};
use crate::evaluate::{Depth, Evaluation, evaluate};
use crate::files::{Files, Root};
use crate::message::quoted;
use crate::stats::parallel;

/// A shorter run shows no progress bar.
const PATIENCE: Duration = Duration::from_millis(500);

impl Specs {
    pub fn open_root(&self) -> Result<Option<Root>, Problem> {
        let Some(folder) = &self.root else {
            return Ok(None);
        };
        Root::new(folder).map(Some).map_err(|error| {
            let folder = folder.display().to_string();
            problem!(
                "cli-root-not-opened",
                folder,
                cause = error.kind().to_string()
            )
        })
    }

    pub fn none_found(&self) -> Problem {
        let places = quoted(self.paths.iter().map(|path| path.to_string_lossy()));
        problem!("cli-no-spec-found", places)
    }
}

/// One result for each item, with a progress bar if that takes long.
pub fn map<T: Sync, R: Send>(items: &[T], work: impl Fn(&T) -> R + Sync) -> Vec<R> {
    if items.len() < 2 {
        return items.iter().map(work).collect();
    }
    let started = Instant::now();
    let bar = ProgressBar::with_draw_target(Some(items.len() as u64), ProgressDrawTarget::hidden());
    let reveal = Once::new();
    let results = parallel::map(items, |item| {
        let result = work(item);
        if started.elapsed() > PATIENCE {
            // This target draws on a terminal only.
            reveal.call_once(|| bar.set_draw_target(ProgressDrawTarget::stderr()));
        }
        bar.inc(1);
        result
    });
    bar.finish_and_clear();
    results
}

pub fn internal_error(cause: &(dyn std::any::Any + Send)) -> Problem {
    let cause = cause
        .downcast_ref::<String>()
        .map(String::as_str)
        .or(cause.downcast_ref::<&str>().copied())
        .unwrap_or_default();
    problem!("cli-internal-error", cause)
}

/// Even a bug that one spec meets must not stop the others, or let that one pass.
pub fn evaluate_guarded(files: &dyn Files, path: &Path, depth: Depth) -> Evaluation {
    catch_unwind(AssertUnwindSafe(|| evaluate(files, path, depth))).unwrap_or_else(|cause| {
        let path = files.name(path);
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
