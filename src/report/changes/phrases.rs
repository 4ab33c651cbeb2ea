//! What both forms of a comparison say.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use crate::assessment::Verdict;
use crate::message::{Argument, Message, Separator, against, list, message};
use crate::report::phrases::{self, LEAST_LIFE_MARGIN, NOTHING};
use crate::report::words::words;
use crate::review::{Change, Side, Status, Weakening};
use crate::text::shortened;

/// A ratio that is nearer to 1 would be shown as 1.
const LEAST_SHOWN_EFFECT: f64 = 5e-4;
const LONGEST_VALUE: usize = 200;

pub fn headline(changes: &[Change]) -> Message {
    let weakenings: usize = changes.iter().map(|change| change.weakenings.len()).sum();
    let statuses = changes.iter().map(|change| change.status);
    let changed = statuses.filter(|each| *each != Status::Unchanged).count();
    let heads = changes.iter().filter_map(|change| change.head.as_ref());
    let tally = phrases::tally(heads.map(|head| head.verdict));
    message!("diff-headline", weakenings, tally, changed)
}

/// Those that a reviewer must see, most pressing first.
pub fn noteworthy(changes: &[Change]) -> Vec<&Change> {
    let mut shown: Vec<&Change> = changes
        .iter()
        .filter(|change| change.status != Status::Unchanged || change.verdict() != Verdict::Pass)
        .collect();
    shown.sort_by_key(|change| {
        (
            change.status == Status::Unchanged,
            Reverse(change.verdict()),
            change.weakenings.is_empty(),
        )
    });
    shown
}

/// "2.51 → 1.93"; one value where no difference would show, and `None` where neither side has one.
fn before_and_after(change: &Change, value: impl Fn(&Side) -> Option<Argument>) -> Option<String> {
    let before = change.base.as_ref().and_then(&value).map(words);
    let after = change.head.as_ref().and_then(&value).map(words);
    if before == after {
        return after;
    }
    Some(words(message!(
        "diff-before-and-after",
        before = before.as_deref().unwrap_or(NOTHING),
        after = after.as_deref().unwrap_or(NOTHING)
    )))
}

pub fn label(change: &Change) -> String {
    phrases::with_scenario(&change.path, change.scenario.as_deref())
}

pub fn verdicts(change: &Change) -> String {
    before_and_after(change, |side| Some(phrases::verdict(side.verdict).into())).unwrap_or_default()
}

/// S_y, its bound, and each life check's margin.
pub fn results(change: &Change) -> Option<String> {
    let mut parts = Vec::new();
    let estimate = |side: &Side| Some(against(side.safety_factor?, side.min_safety_factor));
    if let Some(values) = before_and_after(change, estimate) {
        parts.push(message!("diff-safety-factor", values));
    }
    let bound = |side: &Side| Some(against(side.safety_factor_lower?, side.min_safety_factor));
    if let Some(values) = before_and_after(change, bound) {
        parts.push(message!("diff-lower-bound", values));
    }
    let sides = change.base.iter().chain(&change.head);
    let life_checks: BTreeSet<&String> = sides.flat_map(|side| side.life_margins.keys()).collect();
    for name in life_checks {
        let margin = |side: &Side| Some(against(*side.life_margins.get(name)?, LEAST_LIFE_MARGIN));
        if let Some(values) = before_and_after(change, margin) {
            parts.push(message!("diff-life-margin", name, values));
        }
    }
    (!parts.is_empty()).then(|| words(list(parts, Separator::Semicolon)))
}

/// The contributions that are not 1, largest effect first.
pub fn causes(change: &Change) -> Option<String> {
    let mut moved: Vec<(&String, f64)> = change
        .contributions
        .iter()
        .map(|(name, ratio)| (name, *ratio))
        .filter(|(_, ratio)| (ratio - 1.0).abs() > LEAST_SHOWN_EFFECT)
        .collect();
    if moved.is_empty() {
        return None;
    }
    moved.sort_by(|(_, one), (_, other)| other.ln().abs().total_cmp(&one.ln().abs()));
    let cause = |(name, ratio): (&String, f64)| message!("diff-cause", name, ratio);
    Some(words(list(moved.into_iter().map(cause), Separator::Comma)))
}

pub fn values(weakening: &Weakening) -> Message {
    let shown = |value: &Option<Argument>| match value {
        Some(value) => shortened(&words(value.clone()), LONGEST_VALUE),
        None => words(message!("diff-value-absent")),
    };
    message!(
        "diff-before-and-after",
        before = shown(&weakening.base),
        after = shown(&weakening.head)
    )
}

pub fn in_full(weakening: &Weakening) -> Message {
    if weakening.base.is_none() && weakening.head.is_none() {
        return message!(
            "diff-weakening-without-values",
            key = &weakening.key,
            meaning = &weakening.message
        );
    }
    message!(
        "diff-weakening",
        key = &weakening.key,
        values = values(weakening),
        meaning = &weakening.message
    )
}
