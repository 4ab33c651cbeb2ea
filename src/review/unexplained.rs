//! The rule that guards every key: the head may be no kinder than the base with its allowed changes.
//!
//! Allowed are new measurements, a longer test and a larger bond. The other modules know what certain
//! changes mean, and find them even where a harsher one hides their effect.

use super::borrowed::are_borrowed;
use super::comparison::{Comparison, Pair};
use super::mixture::Mixture;
use super::renames::successors;
use super::standing::kindness;
use super::version::Version;
use crate::assessment::{Assessment, Verdict};
use crate::diagnostic::Key;
use crate::physics::diffusion::Outline;
use crate::policy;

const TESTS: [&str; 2] = ["data", "uptake"];

/// What a new test must say of itself. Any other key steers its result, and is held to the default.
const DESCRIPTION_OF_A_TEST: [&str; 14] = [
    "method",
    "data",
    "uptake",
    "source",
    "exposure",
    "replaces",
    "test",
    "coupon",
    "thickness",
    "load_ratio",
    "threshold",
    "limit",
    "index_time",
    "predict",
];

/// These can make no result kinder, and so are never blamed.
const WORDS: [&str; 4] = ["title", "document", "include", "source"];

/// Each one tried takes an evaluation.
const MOST_SUSPECTS_TRIED: usize = 40;

pub fn compare(comparison: &mut Comparison<'_>) {
    let Pair { base, head } = comparison.versions();
    if head.assessment.verdict == Verdict::Error || base.assessment.verdict == Verdict::Error {
        return;
    }
    let unmixed = Mixture::new(
        Pair::new(base.evaluation, head.evaluation),
        comparison.files,
    );
    let mut explained = unmixed.clone();
    take_measurements(comparison, &mut explained);
    if has_larger_bond(comparison.versions()) {
        ["joint.shape", "joint.bond_area"]
            .map(Key::of)
            .iter()
            .for_each(|key| explained.take(key));
    }
    // What is flagged already needs no second flag.
    comparison
        .flagged
        .iter()
        .for_each(|key| explained.take(key));

    let evaluation = (!explained.is_the_base()).then(|| explained.evaluated());
    let (explained, reference) = match evaluation.as_ref().map(|mixed| &mixed.assessment) {
        Some(mixed) if mixed.verdict != Verdict::Error => (explained, mixed),
        Some(_) if !comparison.flagged.is_empty() => return,
        // Changes that cannot be evaluated by themselves explain nothing.
        _ => (unmixed, base.assessment),
    };
    let rewritten = rewritten_tables(comparison);
    let tolerance = if rewritten.is_empty() {
        policy::SAME_FIT_RELATIVE
    } else {
        policy::SAME_LOG_RELATIVE
    };
    if kindness(head.assessment, reference, tolerance).is_some() {
        blame(comparison, &explained, reference, rewritten, tolerance);
    }
}

/// Flags each change that is kinder by itself, or else all that could be.
fn blame(
    comparison: &mut Comparison<'_>,
    explained: &Mixture<'_>,
    reference: &Assessment,
    rewritten: Vec<Key>,
    tolerance: f64,
) {
    let mut suspects = [explained.differences(), rewritten].concat();
    suspects.retain(|key| !WORDS.contains(&key.first()) && key.last() != "source");
    suspects.retain(|key| {
        !comparison
            .flagged
            .iter()
            .any(|flagged| key.is_within(flagged))
    });
    suspects.sort();
    suspects.dedup();
    let by_itself = |key: &Key| {
        let mut trial = explained.clone();
        trial.take(key);
        let result = trial.evaluated().assessment;
        let how =
            kindness(&result, reference, tolerance).filter(|_| result.verdict != Verdict::Error)?;
        Some((key.clone(), how))
    };
    let mut culprits: Vec<_> = suspects
        .iter()
        .take(MOST_SUSPECTS_TRIED)
        .filter_map(by_itself)
        .collect();
    if culprits.is_empty() && comparison.flagged.is_empty() {
        if suspects.is_empty() {
            suspects.push(Key::of("spec"));
        }
        let how = kindness(comparison.head.assessment, reference, tolerance);
        culprits.extend(
            suspects
                .into_iter()
                .filter_map(|key| Some((key, how.clone()?))),
        );
    }
    for (key, how) in culprits {
        comparison.flag(&key, how);
    }
}

/// The `data` keys, of tests and of the service alike, whose files are not those of the base.
fn rewritten_tables(comparison: &Comparison<'_>) -> Vec<Key> {
    let Pair { base, head } = comparison.versions();
    let of_service = head
        .service
        .entries
        .values()
        .map(|entry| entry.key.join("data"));
    let keys = head.evaluation.tables.keys().cloned().chain(of_service);
    keys.filter(|key| base.digests(key) != head.digests(key))
        .collect()
}

fn has_larger_bond(versions: Pair<Version<'_>>) -> bool {
    let size = |version: Version<'_>| match version.service.joint.outline {
        Some(Outline::Strip { width }) => Some((true, width)),
        _ => Some((false, version.service.joint.area?.get())),
    };
    versions.both(size).is_some_and(|sizes| {
        sizes.base.0 == sizes.head.0 && sizes.map(|(_, size)| size).has_risen()
    })
}

fn take_measurements(comparison: &Comparison<'_>, explained: &mut Mixture<'_>) {
    let extended = comparison.extended.iter();
    for series in extended.filter(|key| key.first() == "environment") {
        explained.take(series);
    }
    for key in ["strength", "temperature"].map(Key::of) {
        take_test(comparison, explained, &key, &key);
    }
    for section in ["factors", "bases", "life"] {
        let new_names = successors(comparison, section);
        let section = Key::of(section);
        for name in comparison
            .head
            .document()
            .names_in(&section)
            .into_iter()
            .flatten()
        {
            let old_name = new_names
                .iter()
                .find(|(_, new)| *new == name)
                .map_or(name, |(old, _)| old);
            take_test(
                comparison,
                explained,
                &section.join(name),
                &section.join(old_name),
            );
        }
    }
}

fn take_test(
    comparison: &Comparison<'_>,
    explained: &mut Mixture<'_>,
    in_head: &Key,
    in_base: &Key,
) {
    let Pair { base, head } = comparison.versions();
    let kinds = |version: Version<'_>, key: &Key| {
        TESTS.map(|name| version.table(&key.join(name)).is_some())
    };
    if !kinds(head, in_head).contains(&true) {
        return;
    }
    if kinds(head, in_head) == kinds(base, in_base) {
        for name in TESTS
            .into_iter()
            .filter(|name| comparison.extended.contains(&in_head.join(name)))
        {
            explained.take_as(&in_head.join(name), &in_base.join(name));
        }
        return;
    }
    let mut tables = TESTS
        .iter()
        .filter_map(|name| head.table(&in_head.join(name)));
    if tables.all(|table| are_borrowed(table, None, base)) {
        return;
    }
    explained.take_as(in_head, in_base);
    // A further test that closes no gap can only ask for more, whatever its settings.
    let is_further = base.written(in_base).is_none()
        && !base
            .assessment
            .diagnostics
            .iter()
            .any(|each| each.is_open_gap());
    let names = head.document().names_in(in_head).into_iter().flatten();
    for name in names.filter(|name| !is_further && !DESCRIPTION_OF_A_TEST.contains(&name.as_str()))
    {
        if base.written(&in_base.join(name)) != head.written(&in_head.join(name)) {
            explained.remove(&in_base.join(name));
        }
    }
}
