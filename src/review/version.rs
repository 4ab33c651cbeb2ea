//! One valid side of a comparison.

use crate::assessment::Assessment;
use crate::diagnostic::Key;
use crate::evaluate::Evaluation;
use crate::files::Files;
use crate::message::Argument;
use crate::service::Service;
use crate::spec::raw::Spec;
use crate::table::Table;
use crate::units::{Celsius, Interval};

#[derive(Clone, Copy)]
pub struct Version<'a> {
    evaluation: &'a Evaluation,
    pub assessment: &'a Assessment,
    pub spec: &'a Spec,
    pub service: &'a Service,
}

impl<'a> Version<'a> {
    /// `None` for a spec that is not valid.
    pub fn of(evaluation: &'a Evaluation) -> Option<Self> {
        Some(Self {
            evaluation,
            assessment: &evaluation.assessment,
            spec: evaluation.spec.as_ref()?,
            service: evaluation.service.as_ref()?,
        })
    }

    /// The value at `key`, as the spec writes it.
    pub fn written(&self, key: &Key) -> Option<Argument> {
        self.evaluation.document.written(key).map(Argument::from)
    }

    /// The test results that were read for the `data` at `key`.
    pub fn table(&self, key: &Key) -> Option<&'a Table> {
        Some(self.evaluation.tables.get(key)?)
    }

    /// Whether any test's results are those of the `other`, or there are none.
    pub fn shares_evidence_with(&self, other: Self) -> bool {
        let [own, theirs] = [self.evaluation, other.evaluation].map(|each| {
            each.tables
                .values()
                .map(|table| table.fingerprint())
                .collect::<Vec<_>>()
        });
        own.is_empty() || own.iter().any(|table| theirs.contains(table))
    }

    pub fn temperature_range(&self) -> Option<Interval<Celsius>> {
        let (low, high) = self.assessment.temperature_range?;
        Some(Interval { low, high }.map(Celsius::new))
    }

    /// What its assessment would be if its spec were `altered`.
    pub fn reevaluated(&self, files: &dyn Files, altered: &Spec) -> Assessment {
        self.evaluation.what_if(files, altered)
    }
}
