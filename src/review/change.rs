//! What has become of one spec.

use std::collections::BTreeMap;

use serde::Serialize;
use strum::IntoStaticStr;

use super::comparison::Pair;
use super::comparison::{Comparison, Weakening};
use super::contributions::contributions;
use super::materials;
use super::version::Version;
use super::{exposure, factors, life_checks, logs, requirements, strength, waivers};
use super::{repair, sheet_gaps, unexplained};
use crate::assessment::{Assessment, Verdict};
use crate::diagnostic::Place;
use crate::evaluate::Evaluation;
use crate::files::Files;
use crate::message::{Message, message};
use crate::text::keyword;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, IntoStaticStr)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
pub enum Status {
    Added,
    Removed,
    Changed,
    Unchanged,
}

#[derive(Debug, Serialize)]
pub struct Change {
    pub path: String,
    pub scenario: Option<String>,
    pub status: Status,
    pub base: Option<Side>,
    pub head: Option<Side>,
    /// Ratios whose product is the head's S_y over the base's.
    pub contributions: BTreeMap<String, f64>,
    pub weakenings: Vec<Weakening>,
    pub notes: Vec<Message>,
    /// The latest, by which a spec is known again after a move.
    #[serde(skip)]
    pub title: Option<String>,
    /// The head's, for its diagnostics.
    #[serde(skip)]
    pub assessment: Option<Assessment>,
}

#[derive(Debug, Serialize)]
pub struct Side {
    pub verdict: Verdict,
    pub safety_factor: Option<f64>,
    pub safety_factor_lower: Option<f64>,
    pub min_safety_factor: f64,
    pub governing_basis: Option<String>,
    pub life_margins: BTreeMap<String, f64>,
}

impl Status {
    fn of(base: Option<&Assessment>, head: Option<&Assessment>) -> Self {
        match (base, head) {
            (None, _) => Self::Added,
            (_, None) => Self::Removed,
            (Some(base), Some(head))
                if base.inputs == head.inputs && base.verdict == head.verdict =>
            {
                Self::Unchanged
            }
            _ => Self::Changed,
        }
    }
}

impl Side {
    fn of(result: &Assessment) -> Self {
        Self {
            verdict: result.verdict,
            safety_factor: result.safety_factor,
            safety_factor_lower: result.safety_factor_lower,
            min_safety_factor: result.minimum(),
            governing_basis: result.governing_basis.clone(),
            life_margins: result
                .life
                .iter()
                .filter_map(|(name, life)| Some((name.clone(), life.margin?)))
                .collect(),
        }
    }
}

impl Change {
    pub(super) fn between(
        base: Option<&Evaluation>,
        head: Option<&Evaluation>,
        files: Pair<&dyn Files>,
    ) -> Self {
        let before = base.map(|base| &base.assessment);
        let after = head.map(|head| &head.assessment);
        let latest = after.or(before);
        let mut change = Self {
            path: latest.map(|result| result.path.clone()).unwrap_or_default(),
            scenario: latest.and_then(|result| result.scenario.clone()),
            status: Status::of(before, after),
            title: latest.and_then(|result| result.title.clone()),
            base: before.map(Side::of),
            head: after.map(Side::of),
            contributions: BTreeMap::new(),
            weakenings: Vec::new(),
            notes: Vec::new(),
            assessment: after.cloned(),
        };
        match (base, head) {
            (Some(base), Some(head)) => change.compare(base, head, files),
            (Some(base), None) => change.weakenings.push(removal(&base.assessment)),
            (None, _) => {}
        }

        change
    }

    /// A spec that is gone has no verdict to hold the run back.
    pub fn verdict(&self) -> Verdict {
        self.head
            .as_ref()
            .map_or(Verdict::Pass, |head| head.verdict)
    }

    fn compare(&mut self, base: &Evaluation, head: &Evaluation, files: Pair<&dyn Files>) {
        let before = &base.assessment;
        let after = &head.assessment;
        let is_changed = self.status == Status::Changed;
        self.contributions = contributions(before, after).unwrap_or_default();

        if let (Some(from), Some(to)) = (&before.governing_basis, &after.governing_basis)
            && from != to
        {
            self.notes.push(message!("review-basis-changes", from, to));
        }
        if !is_changed {
            return;
        }
        let mut mended = None;
        if before.verdict == Verdict::Error && after.verdict != Verdict::Error {
            (mended, self.weakenings) = repair::repaired(Pair::new(base, head), files);
        }
        if let Some(found) = find_weakenings(mended.as_ref().unwrap_or(base), head, files) {
            self.weakenings.extend(found.weakenings);
            self.notes.extend(found.notes);
        }
    }
}

fn removal(base: &Assessment) -> Weakening {
    let (key, message) = match &base.scenario {
        Some(name) => (
            format!("scenarios.{name}"),
            message!("weakening-scenario-removed"),
        ),
        None => ("spec".to_owned(), message!("weakening-spec-removed")),
    };
    Weakening {
        key,
        place: Place::file(&base.path),
        base: Some(keyword(base.verdict).into()),
        head: None,
        message,
    }
}

/// `None` unless both specs are valid.
fn find_weakenings<'a>(
    base: &'a Evaluation,
    head: &'a Evaluation,
    files: Pair<&'a dyn Files>,
) -> Option<Comparison<'a>> {
    let mut comparison = Comparison {
        base: Version::of(base)?,
        head: Version::of(head)?,
        files,
        flagged: Vec::new(),
        extended: Vec::new(),
        weakenings: Vec::new(),
        notes: Vec::new(),
    };
    requirements::compare(&mut comparison);
    logs::compare(&mut comparison);
    // Before the factors and life checks, which do not repeat what is flagged here.
    exposure::compare(&mut comparison);
    strength::compare(&mut comparison);
    factors::compare(&mut comparison);
    life_checks::compare(&mut comparison);
    waivers::compare(&mut comparison);
    materials::compare(&mut comparison);
    // Last, since they build on what the others have found.
    unexplained::compare(&mut comparison);
    sheet_gaps::compare(&mut comparison);
    Some(comparison)
}
