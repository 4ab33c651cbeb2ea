//! Settings of a factor, basis or life check that steer it to a kinder result.

use strum::IntoStaticStr;

use super::comparison::{Comparison, Pair, is_below};
use super::exposure;
use crate::assessment::{Assessment, Factor};
use crate::diagnostic::Key;
use crate::message::message;
use crate::policy::SAME_FIT_RELATIVE;
use crate::spec::raw::Spec;
use crate::spec::schema::Rule;
use crate::text::keyword;

/// The keys that say where the evidence is and what it answers. All others steer the result.
const EVIDENCE_KEYS: [&str; 8] = [
    "source",
    "exposure",
    "replaces",
    "data",
    "uptake",
    "predict",
    "index_time",
    "method",
];

/// The sections of a spec whose entries have a model.
#[derive(Clone, Copy, PartialEq, Eq, IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub enum Section {
    Factors,
    Bases,
    Life,
}

/// What the verdict takes from one entry. More is kinder.
struct Outcome<'a> {
    estimate: f64,
    /// Only where the verdict rests on it.
    bound: Option<f64>,
    /// The environment entries that it answers.
    exposure: &'a [String],
}

impl Section {
    pub fn key(self, name: &str) -> Key {
        Key::of(keyword(self)).join(name)
    }

    fn outcome<'a>(self, assessment: &'a Assessment, key: &Key) -> Option<Outcome<'a>> {
        let name = key.last();
        let mut outcome = match self {
            Self::Factors => Outcome::of_factor(assessment.factors.get(name)?),
            Self::Bases => Outcome::of_factor(assessment.bases.get(name)?.factor.as_ref()?),
            Self::Life => {
                let life = assessment.life.get(name)?;
                let margin = |length: Option<f64>| length.map_or(f64::MAX, |at| at / life.required);
                Outcome {
                    estimate: margin(life.quantile),
                    bound: Some(margin(life.quantile_lower)),
                    exposure: &life.exposure,
                }
            }
        };
        let requirements = assessment.requirements.as_ref();
        if requirements.is_none_or(|required| required.confidence.is_none()) {
            outcome.bound = None;
        }
        Some(outcome)
    }
}

impl<'a> Outcome<'a> {
    fn of_factor(factor: &'a Factor) -> Self {
        // Under the no-loss rule γ stays 1, and it is the test's margin that a setting can flatter.
        let credit_for_margin = factor.test_margin.map_or(0.0, f64::ln_1p);
        Self {
            estimate: factor.value + credit_for_margin,
            bound: factor.value_lower,
            exposure: &factor.exposure,
        }
    }

    fn is_kinder_than(&self, other: &Outcome<'_>) -> bool {
        let exceeds = |own: f64, theirs: f64| is_below(theirs * (1.0 + SAME_FIT_RELATIVE), own);
        let bounds = self.bound.zip(other.bound);
        exceeds(self.estimate, other.estimate)
            || bounds.is_some_and(|(own, theirs)| exceeds(own, theirs))
    }
}

pub fn compare_exposure(comparison: &mut Comparison<'_>, section: Section, keys: Pair<&Key>) {
    let before = section.outcome(comparison.base.assessment, keys.base);
    let after = section.outcome(comparison.head.assessment, keys.head);
    if let (Some(before), Some(after)) = (before, after) {
        let names = Pair::new(before.exposure, after.exposure);
        exposure::compare_answered(comparison, keys.head, names);
    }
}

/// Evaluates the head with the base's settings put back by `restore`, so that no other change hides a kinder one.
pub fn compare(
    comparison: &mut Comparison<'_>,
    section: Section,
    keys: Pair<&Key>,
    restore: impl FnOnce(&mut Spec),
) {
    let Pair { base, head } = comparison.versions();
    let written = |setting: &str| {
        Pair::new(
            base.written(&keys.base.join(setting)),
            head.written(&keys.head.join(setting)),
        )
    };
    let known = Rule::at(keys.head).map(|rule| rule.keys());
    let mut changed = known.unwrap_or_default();
    changed.retain(|setting| {
        let values = written(setting);
        !EVIDENCE_KEYS.contains(setting) && values.base != values.head
    });
    if changed.is_empty() {
        return;
    }
    let Some(now) = section.outcome(head.assessment, keys.head) else {
        return;
    };

    let mut restored = head.spec.clone();
    restored.plan.clear();
    restore(&mut restored);
    let with_earlier_settings = head.reevaluated(comparison.files.head, &restored);
    let message = match section.outcome(&with_earlier_settings, keys.head) {
        None => message!("weakening-setting-avoids-error"),
        Some(earlier) if now.is_kinder_than(&earlier) => message!("weakening-kinder-setting"),
        Some(_) => return,
    };
    for setting in changed {
        comparison.flag_values(&keys.head.join(setting), written(setting), message.clone());
    }
}
