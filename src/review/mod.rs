//! The difference between a spec at a revision and the same spec now.

mod declared;
mod exposure;
mod models;
mod requirements;
mod specimens;

use std::collections::BTreeMap;

use serde::Serialize;

use crate::assessment::{Assessment, LinkKind, Verdict};
use crate::diagnostic::Key;
use crate::evaluate::Evaluation;
use crate::evaluate::service::Service;
use crate::files::Files;
use crate::spec::Spec;

/// A smaller relative difference is the rounding of a value that was typed in other units.
const ROUNDING: f64 = 1e-5;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, strum::IntoStaticStr)]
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
    pub status: Status,
    pub base: Option<Side>,
    pub head: Option<Side>,
    /// Ratios whose product is the head's S_y over the base's.
    pub contributions: BTreeMap<String, f64>,
    pub weakenings: Vec<Weakening>,
    pub notes: Vec<String>,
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

#[derive(Debug, Serialize)]
pub struct Weakening {
    pub key: String,
    /// As written, or in words; null where it is absent.
    pub base: Option<String>,
    pub head: Option<String>,
    pub message: String,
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
    /// A spec that is gone has no verdict to hold the run back.
    pub fn verdict(&self) -> Verdict {
        self.head
            .as_ref()
            .map_or(Verdict::Pass, |head| head.verdict)
    }

    /// `source` is where the head was read from.
    pub fn between(base: Option<Evaluation>, head: Option<Evaluation>, source: &dyn Files) -> Self {
        let [before, after] = [&base, &head].map(|side| side.as_ref().map(|side| &side.assessment));
        let mut change = Self {
            path: after
                .or(before)
                .map(|result| result.path.clone())
                .unwrap_or_default(),
            status: match (before, after) {
                (None, _) => Status::Added,
                (_, None) => Status::Removed,
                (Some(before), Some(after))
                    if before.inputs == after.inputs && before.verdict == after.verdict =>
                {
                    Status::Unchanged
                }
                _ => Status::Changed,
            },
            base: before.map(Side::of),
            head: after.map(Side::of),
            contributions: before
                .zip(after)
                .and_then(|(before, after)| contributions(before, after))
                .unwrap_or_default(),
            weakenings: Vec::new(),
            notes: Vec::new(),
            assessment: None,
        };
        if let Some(error) = before
            .and_then(|before| before.errors().next())
            .filter(|_| change.status == Status::Changed)
        {
            change.notes.push(format!(
                "at the base it could not be evaluated, so weakenings may go unseen: {}",
                error.message
            ));
        }
        if let (Some(from), Some(to)) = (
            before.and_then(|side| side.governing_basis.as_ref()),
            after.and_then(|side| side.governing_basis.as_ref()),
        ) {
            change.notes.extend(
                (from != to)
                    .then(|| format!("the governing basis changes from `{from}` to `{to}`")),
            );
        }
        match (&base, &head) {
            (Some(base), None) => {
                let verdict = Some(crate::text::keyword(base.assessment.verdict).to_owned());
                change.weakenings.push(Weakening {
                    key: "spec".to_owned(),
                    base: verdict,
                    head: None,
                    message: "the spec is removed".to_owned(),
                });
            }
            (Some(base), Some(head)) if change.status == Status::Changed => {
                let (found, notes) = weakenings(base, head, source).unwrap_or_default();
                change.weakenings = found;
                change.notes.extend(notes);
            }
            _ => {}
        }
        change.assessment = head.map(|head| head.assessment);
        change
    }
}

/// Each side's governing basis, link by link; a link that one side lacks is 1 there.
fn contributions(base: &Assessment, head: &Assessment) -> Option<BTreeMap<String, f64>> {
    let mut ratios = BTreeMap::new();
    for (side, power) in [(base, -1), (head, 1)] {
        let links = side
            .bases
            .get(side.governing_basis.as_ref()?)?
            .links
            .iter()
            .map(|link| match link.name.as_str() {
                "strength" | "scatter" | "load" if link.kind >= LinkKind::Factor => {
                    (format!("factors.{}", link.name), link.value)
                }
                _ => (link.name.clone(), link.value),
            });
        let ends = [
            ("strength".to_owned(), side.strength.as_ref()?.mean),
            ("load".to_owned(), 1.0 / side.max_load?),
        ];
        for (name, value) in links.chain(ends) {
            let sides: &mut [f64; 2] = ratios.entry(name).or_insert([1.0; 2]);
            sides[usize::from(power > 0)] *= value;
        }
    }
    Some(
        ratios
            .into_iter()
            .map(|(name, [base, head])| (name, head / base))
            .collect(),
    )
    .filter(|_| base.safety_factor > Some(0.0))
}

/// One valid side of a comparison.
#[derive(Clone, Copy)]
struct Version<'a> {
    evaluation: &'a Evaluation,
    spec: &'a Spec,
    service: &'a Service,
}

impl<'a> Version<'a> {
    fn of(evaluation: &'a Evaluation) -> Option<Self> {
        Some(Self {
            evaluation,
            spec: evaluation.spec.as_ref()?,
            service: evaluation.service.as_ref()?,
        })
    }

    fn written(&self, key: &Key) -> Option<String> {
        self.evaluation.document.written(key)
    }
}

struct Comparison<'a> {
    base: Version<'a>,
    head: Version<'a>,
    source: &'a dyn Files,
    found: Vec<Weakening>,
    notes: Vec<String>,
}

impl Comparison<'_> {
    /// Records a weakening, with the values as the two specs write them.
    fn flag(&mut self, key: &Key, message: &str) {
        self.flag_values(key, self.base.written(key), self.head.written(key), message);
    }

    fn flag_values(
        &mut self,
        key: &Key,
        base: Option<String>,
        head: Option<String>,
        message: &str,
    ) {
        self.found.push(Weakening {
            key: key.to_string(),
            base,
            head,
            message: message.to_owned(),
        });
    }
}

fn is_below(value: f64, other: f64) -> bool {
    value < other - ROUNDING * other.abs()
}

/// The weakenings, and notes for the reviewer.
fn weakenings(
    base: &Evaluation,
    head: &Evaluation,
    source: &dyn Files,
) -> Option<(Vec<Weakening>, Vec<String>)> {
    let mut comparison = Comparison {
        base: Version::of(base)?,
        head: Version::of(head)?,
        source,
        found: Vec::new(),
        notes: Vec::new(),
    };
    comparison.requirements();
    comparison.environment();
    comparison.strength_and_temperature();
    comparison.factors();
    comparison.life_checks();
    comparison.waivers();
    Some((comparison.found, comparison.notes))
}
