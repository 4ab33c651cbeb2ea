//! Whether one result is kinder than another, whatever has made it so.

use std::collections::BTreeMap;

use crate::assessment::{Assessment, Verdict};
use crate::diagnostic::Code;
use crate::message::{Message, message};

/// How `result` is kinder than the `reference`, by more than the relative `tolerance`; `None` where it is not.
pub fn kindness(result: &Assessment, reference: &Assessment, tolerance: f64) -> Option<Message> {
    if let Some(code) = vanished_gap(result, reference) {
        return Some(message!("weakening-gap-vanished", code = code.name()));
    }
    let earlier = surpluses(reference);
    let has_risen = |(name, now): (&Figure<'_>, &f64)| {
        earlier
            .get(name)
            .is_some_and(|before| *now > before + tolerance * before.abs())
    };
    let starts_to_pass = (reference.verdict, result.verdict) == (Verdict::Fail, Verdict::Pass);
    (starts_to_pass || surpluses(result).iter().any(has_risen))
        .then(|| message!("weakening-kinder-result"))
}

/// A gap of the `reference` that the `result` has less of.
pub fn vanished_gap(result: &Assessment, reference: &Assessment) -> Option<Code> {
    let open = open_gaps(result);
    let mut earlier = open_gaps(reference).into_iter();
    earlier.find_map(|(code, count)| (open.get(&code).unwrap_or(&0) < &count).then_some(code))
}

/// By code, since their subjects may have been renamed.
fn open_gaps(result: &Assessment) -> BTreeMap<Code, usize> {
    let mut counts = BTreeMap::new();
    for gap in result.diagnostics.iter().filter(|each| each.is_open_gap()) {
        *counts.entry(gap.code).or_default() += 1;
    }
    counts
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Figure<'a> {
    Judged,
    Basis(&'a str),
    ShortestLife,
    Life(&'a str),
}

/// Each figure over what is required of it.
fn surpluses(result: &Assessment) -> BTreeMap<Figure<'_>, f64> {
    let lives = || {
        result
            .life
            .iter()
            .map(|(name, life)| (Figure::Life(name), life.margin.unwrap_or(f64::INFINITY)))
    };
    let shortest = lives()
        .map(|(_, margin)| margin)
        .reduce(f64::min)
        .map(|margin| (Figure::ShortestLife, margin));
    let bases = result
        .bases
        .iter()
        .map(|(name, basis)| (Figure::Basis(name), basis.safety_factor));
    let judged = result
        .judged_safety_factor()
        .map(|value| (Figure::Judged, value));
    let of_strength = bases
        .chain(judged)
        .map(|(figure, value)| (figure, value / result.minimum()));
    of_strength.chain(lives()).chain(shortest).collect()
}
