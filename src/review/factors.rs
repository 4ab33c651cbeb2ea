//! Factors and bases that were removed, or steered to a kinder result.

use std::collections::BTreeMap;

use super::comparison::{Comparison, Pair};
use super::declared::{self, Declaration};
use super::renames::successors;
use super::settings::{self, Section};
use super::standing::vanished_gap;
use super::version::Version;
use super::{exposure, specimens};
use crate::diagnostic::Key;
use crate::message::{Message, message};
use crate::spec::raw::{Factor, Method};

pub fn compare(comparison: &mut Comparison<'_>) {
    let specs = comparison.versions().map(|version| version.spec);
    let factors = specs.map(|spec| &spec.factors);
    let removed = message!("weakening-factor-removed");
    compare_section(comparison, Section::Factors, factors, &removed);
    let bases = specs.map(|spec| &spec.bases);
    let removed = message!("weakening-basis-removed");
    compare_section(comparison, Section::Bases, bases, &removed);
    compare_new_bases(comparison);
}

/// A further basis can only lower S_y. But one that closes a gap must not drop the losses that it has not tested.
fn compare_new_bases(comparison: &mut Comparison<'_>) {
    let Pair { base, head } = comparison.versions();
    if vanished_gap(head.assessment, base.assessment).is_none() {
        return;
    }
    let known = successors(comparison, Section::Bases.into());
    for (name, basis) in &head.spec.bases {
        let is_new = !known.values().any(|successor| successor == name);
        let mut replaced = basis.replaces.iter().flatten();
        if is_new && !replaced.all(|factor| is_tested_by(head, factor, name, basis)) {
            let key = Section::Bases.key(name).join("replaces");
            comparison.flag(&key, message!("weakening-basis-replaces-more"));
        }
    }
}

fn is_tested_by(version: Version<'_>, factor: &str, basis_name: &str, basis: &Factor) -> bool {
    // What is no factor is the temperature.
    let Some(given) = version.spec.factors.get(factor) else {
        return true;
    };
    let results = version.assessment.bases.get(basis_name);
    let answered = results.and_then(|basis| basis.factor.as_ref());
    let answers = |entry: &String| answered.is_some_and(|own| own.exposure.contains(entry));
    let declared_for = given.exposure.as_deref().unwrap_or_default();
    given.method == basis.method
        || (given.method == Method::Declared
            && !declared_for.is_empty()
            && declared_for.iter().all(answers))
}

fn compare_section<'a>(
    comparison: &mut Comparison<'a>,
    section: Section,
    entries: Pair<&'a BTreeMap<String, Factor>>,
    removed: &Message,
) {
    let new_names = successors(comparison, section.into());
    for (name, before) in entries.base {
        let old_key = section.key(name);
        let Some((new_name, after)) = new_names
            .get(name)
            .and_then(|new| entries.head.get_key_value(new))
        else {
            comparison.flag(&old_key, removed.clone());
            continue;
        };
        let factors = Pair::new(before, after);
        let new_key = section.key(new_name);
        if replaces_more(comparison, factors) {
            let message = message!("weakening-basis-replaces-more");
            comparison.flag(&new_key.join("replaces"), message);
        }
        compare_factor(comparison, section, Pair::new(&old_key, &new_key), factors);
    }
}

fn replaces_more(comparison: &Comparison<'_>, bases: Pair<&Factor>) -> bool {
    let new_names = successors(comparison, Section::Factors.into());
    let replaced = bases.map(|basis| basis.replaces.as_deref().unwrap_or_default());
    let mut already_replaced = Vec::new();
    for name in replaced.base {
        already_replaced.push(new_names.get(name).unwrap_or(name));
    }
    let mut now_replaced = replaced.head.iter();
    now_replaced.any(|name| !already_replaced.contains(&name))
}

fn compare_factor<'a>(
    comparison: &mut Comparison<'a>,
    section: Section,
    keys: Pair<&Key>,
    factors: Pair<&'a Factor>,
) {
    let is_measured = factors.map(|factor| factor.data.is_some() || factor.uptake.is_some());
    let method_key = keys.head.join("method");
    match (factors.base.method, factors.head.method) {
        (Method::Declared, Method::Declared) => compare_declared(comparison, keys.head, factors),
        (Method::Declared, _) => {}
        (_, Method::Declared) => {
            comparison.flag(&method_key, message!("weakening-no-longer-measured"));
        }
        _ if is_measured.base && !is_measured.head => {
            comparison.flag(keys.head, message!("weakening-no-longer-measured"));
        }
        (before, after) if before != after => {
            comparison.flag(&method_key, message!("weakening-other-method"));
        }
        _ => compare_modelled(comparison, section, keys, factors),
    }
}

fn compare_declared(comparison: &mut Comparison<'_>, key: &Key, factors: Pair<&Factor>) {
    let answered = factors.map(|factor| factor.exposure.as_deref().unwrap_or_default());
    let has_exposure_grown = exposure::has_grown(comparison, answered);
    let declarations = factors.map(|factor| Declaration {
        value: factor.value,
        strength: factor.strength,
    });
    declared::compare(comparison, key, declarations, has_exposure_grown);
}

fn compare_modelled<'a>(
    comparison: &mut Comparison<'a>,
    section: Section,
    keys: Pair<&Key>,
    factors: Pair<&'a Factor>,
) {
    let tests = [
        ("data", factors.both(|factor| factor.data.as_ref())),
        ("uptake", factors.both(|factor| factor.uptake.as_ref())),
    ];
    for (name, data) in tests {
        if let Some(data) = data {
            specimens::compare(comparison, keys.map(|key| key.join(name)).as_ref(), data);
        }
    }
    settings::compare_exposure(comparison, section, keys);

    let kinds_of_test = factors.map(|factor| [factor.data.is_some(), factor.uptake.is_some()]);
    if kinds_of_test.base != kinds_of_test.head {
        return;
    }
    settings::compare(comparison, section, keys, |spec| {
        let with_earlier_settings = Factor {
            data: factors.head.data.clone(),
            uptake: factors.head.uptake.clone(),
            exposure: factors.head.exposure.clone(),
            replaces: factors.head.replaces.clone(),
            ..factors.base.clone()
        };
        let entries = if section == Section::Bases {
            &mut spec.bases
        } else {
            &mut spec.factors
        };
        entries.insert(keys.head.last().to_owned(), with_earlier_settings);
    });
}
