//! The library's public interface.

use std::path::{Path, PathBuf};

use crate::assessment::{self, Verdict};
use crate::diagnostic::{Code, diagnostic};
use crate::evaluate::assess;
use crate::figure::Depth;
use crate::files::{Disk, Files, Root};
use crate::report::json;

/// How [`check`] reads and judges a spec.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// Read no file outside this folder.
    pub root: Option<PathBuf>,
    /// Fail a spec that has a warning without a waiver.
    pub deny_warnings: bool,
}

/// The result for one spec, or for one of its scenarios.
#[derive(Clone, Debug)]
pub struct Assessment(assessment::Assessment);

/// Evaluates the spec at `path`. One that cannot be evaluated gives [`Verdict::Error`], with diagnostics.
///
/// For a spec with scenarios, this is the worst of them, which decides.
pub fn check(path: impl AsRef<Path>, options: &Options) -> Assessment {
    let each = check_scenarios(path, options)
        .into_iter()
        .rev()
        .map(|result| result.0);
    Assessment(
        each.max_by(assessment::Assessment::severity)
            .unwrap_or_default(),
    )
}

/// Like [`check`], with a result for each scenario in order of name, or else one for the spec.
pub fn check_scenarios(path: impl AsRef<Path>, options: &Options) -> Vec<Assessment> {
    let path = path.as_ref();
    let mut results = match options.root.as_deref().map(Root::new).transpose() {
        Ok(root) => {
            let files = Disk {
                root: root.as_ref(),
                names_from: None,
            };
            assess(&files, path, Depth::Numbers)
        }
        Err(error) => {
            let cause = error.kind().to_string();
            let error = diagnostic!(Code::File, "library-root-not-opened", cause);
            vec![assessment::Assessment::of_error(
                Disk::default().name(path),
                *error,
            )]
        }
    };
    if options.deny_warnings {
        results
            .iter_mut()
            .for_each(assessment::Assessment::deny_warnings);
    }
    results.into_iter().map(Assessment).collect()
}

impl Assessment {
    /// Whether the requirements are met.
    pub fn verdict(&self) -> Verdict {
        self.0.verdict
    }

    /// S_y on the governing basis; `None` after an error, and for a spec without a strength.
    pub fn safety_factor(&self) -> Option<f64> {
        self.0.safety_factor
    }

    /// The one-sided lower bound on S_y; `None` also where no input is a sample.
    pub fn safety_factor_lower(&self) -> Option<f64> {
        self.0.safety_factor_lower
    }

    /// The whole result: one entry of `specs` in the output of `bondlife check --format json`.
    ///
    /// Should it not be possible to write it, the entry has the verdict `error`, with a diagnostic.
    pub fn to_json(&self) -> String {
        json::result_or_error(&self.0, &self.0.path)
    }
}
