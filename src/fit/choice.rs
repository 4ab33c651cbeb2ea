//! Fits every candidate, and takes the least favourable of those that the data support.

use super::fitted::{Fit, TestResults};
use super::task::{Form, Task};
use crate::diagnostic::{Code, Diagnostic, Fallible, diagnostic};
use crate::policy;
use crate::units::Interval;

/// Every candidate, with its fit or why it has none.
pub struct Fits(Vec<(Form, Fallible<Fit>)>);

/// One candidate, as it stands in a choice.
pub struct Rival<'a> {
    pub form: Form,
    pub outcome: Result<&'a Fit, &'a Diagnostic>,
    /// Its γ, or a life check's quantile.
    pub value: Option<f64>,
    pub is_plausible: bool,
}

pub struct Choice<'a> {
    /// The plausible fits with their results, lowest result first. Never empty.
    plausible: Vec<(&'a Fit, f64)>,
    /// In the order in which they were tried.
    pub rivals: Vec<Rival<'a>>,
}

/// Models that were not fitted are all equally good.
fn aicc(fit: &Fit) -> f64 {
    fit.aicc().unwrap_or_default()
}

fn is_plausible(fit: &Fit, best_aicc: f64) -> bool {
    aicc(fit) <= best_aicc + policy::PLAUSIBLE_WITHIN_AICC
}

impl Fits {
    pub fn new(results: &dyn TestResults, tasks: Vec<Task>) -> Self {
        let mut all = Self(
            tasks
                .into_iter()
                .map(|task| (task.form, results.fit(task)))
                .collect(),
        );
        let best = all.best_aicc();
        for fit in all
            .0
            .iter_mut()
            .flat_map(|(_, outcome)| outcome)
            .filter(|fit| is_plausible(fit, best))
        {
            results.allow_for_shared_errors(fit);
        }
        all
    }

    /// The one with the lowest AICc.
    pub fn best(&self) -> Option<&Fit> {
        self.0
            .iter()
            .flat_map(|(_, outcome)| outcome)
            .min_by(|a, b| aicc(a).total_cmp(&aicc(b)))
    }

    /// Infinite where none could be fitted.
    pub fn best_aicc(&self) -> f64 {
        self.best().map_or(f64::INFINITY, aicc)
    }

    pub fn extend(&mut self, more: Self) {
        self.0.extend(more.0);
    }

    pub fn declared(fits: impl IntoIterator<Item = Fit>) -> Self {
        Self(fits.into_iter().map(|fit| (fit.form(), Ok(fit))).collect())
    }

    pub fn any(&self, holds: impl Fn(&Fit) -> bool) -> bool {
        self.0.iter().flat_map(|(_, outcome)| outcome).any(holds)
    }

    /// Why no candidate could be fitted, if none could.
    pub fn failure(&self) -> Option<Box<Diagnostic>> {
        if self.0.iter().any(|(_, outcome)| outcome.is_ok()) {
            return None;
        }
        let first = self.0.iter().find_map(|(_, outcome)| outcome.clone().err());
        Some(first.unwrap_or_else(|| diagnostic!(Code::NoConvergence, "no-model-fits")))
    }

    /// `result` gives a fit's γ or quantile in service. Its errors concern the spec, and so end the choice.
    pub fn choose(&self, result: impl Fn(&Fit) -> Fallible<f64>) -> Fallible<Choice<'_>> {
        if let Some(failure) = self.failure() {
            return Err(failure);
        }
        let best = self.best_aicc();
        let mut plausible = Vec::new();
        let mut rivals = Vec::new();
        for (form, outcome) in &self.0 {
            let fit = outcome.as_ref().ok();
            let value = fit.map(&result).transpose()?;
            let is_plausible = fit.is_some_and(|fit| is_plausible(fit, best));
            if is_plausible {
                plausible.extend(fit.zip(value));
            }
            let outcome = outcome.as_ref().map_err(Box::as_ref);
            rivals.push(Rival {
                form: *form,
                outcome,
                value,
                is_plausible,
            });
        }
        if plausible.is_empty() {
            return Err(diagnostic!(Code::NoConvergence, "no-model-fits"));
        }
        plausible.sort_by(|a, b| a.1.total_cmp(&b.1).then(aicc(a.0).total_cmp(&aicc(b.0))));
        Ok(Choice { plausible, rivals })
    }
}

impl<'a> Choice<'a> {
    pub fn fit(&self) -> &'a Fit {
        self.plausible[0].0
    }

    pub fn value(&self) -> f64 {
        self.plausible[0].1
    }

    /// The least favourable first.
    pub fn plausible_fits(&self) -> impl Iterator<Item = &'a Fit> {
        self.plausible.iter().map(|(fit, _)| *fit)
    }

    /// Which of the `plausible_fits` has the lowest AICc.
    pub fn best_fitting(&self) -> usize {
        let fits = self.plausible_fits().enumerate();
        fits.min_by(|a, b| aicc(a.1).total_cmp(&aicc(b.1)))
            .map_or(0, |(index, _)| index)
    }

    /// Whether the spec left anything to choose.
    pub fn is_open(&self) -> bool {
        self.rivals.len() > 1
    }

    /// The range of the plausible results, where the choice is open.
    pub fn spread(&self) -> Option<Interval> {
        let (_, high) = *self.plausible.last()?;
        self.is_open().then_some(Interval {
            low: self.value(),
            high,
        })
    }
}
