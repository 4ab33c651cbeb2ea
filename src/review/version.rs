//! One valid side of a comparison.

use crate::assessment::Assessment;
use crate::diagnostic::Key;
use crate::evaluate::Evaluation;
use crate::files::Files;
use crate::message::Argument;
use crate::policy::DEFAULT_LOAD_RATIO;
use crate::service::Service;
use crate::spec::Document;
use crate::spec::raw::Spec;
use crate::table::Table;
use crate::units::{Celsius, Interval};
use std::collections::BTreeSet;

#[derive(Clone, Copy)]
pub struct Version<'a> {
    pub evaluation: &'a Evaluation,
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

    pub fn document(&self) -> &'a Document {
        &self.evaluation.document
    }

    /// That of the tests of the factor or life check at `key`.
    pub fn load_ratio_of(&self, key: &Key) -> Option<f64> {
        let stated = self
            .document()
            .json(&key.join("load_ratio"))
            .and_then(|ratio| ratio.as_f64());
        stated.or_else(|| self.table(&key.join("data"))?.load_ratio)
    }

    /// That of its tests, which a load without one of its own is taken to have.
    pub fn load_ratio(&self) -> f64 {
        let mut tests = self.evaluation.tables.keys().filter_map(Key::parent);
        tests
            .find_map(|key| self.load_ratio_of(&key))
            .unwrap_or(DEFAULT_LOAD_RATIO)
    }

    /// The digests of the files that were read for the `data` at `key`.
    pub fn digests(&self, key: &Key) -> BTreeSet<&'a str> {
        let name = key.to_string();
        let readings =
            self.assessment.data.iter().filter(|reading| {
                reading.key == name || reading.key.starts_with(&format!("{name}."))
            });
        let files: Vec<&String> = readings
            .filter_map(|reading| reading.file.as_ref())
            .collect();
        let inputs = self
            .assessment
            .inputs
            .iter()
            .filter(|input| files.contains(&&input.path));
        inputs.map(|input| input.sha256.as_str()).collect()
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
