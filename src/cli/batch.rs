//! Runs many specs in parallel, in a stable order.

use std::sync::Once;
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressDrawTarget};

use super::arguments::Specs;
use crate::diagnostic::{Problem, problem};
use crate::files::Root;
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
