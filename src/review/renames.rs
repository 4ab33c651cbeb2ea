//! Follows a named entry of a spec to its new name.

use std::collections::BTreeMap;

use super::comparison::{Comparison, Pair};
use super::version::Version;
use crate::diagnostic::Key;
use crate::table::Table;

/// For each entry of a `section` of the base, its name in the head: the same, or a new one for the same contents.
///
/// An entry goes on under a name with the same specimens, or failing that with the same settings.
pub fn successors(comparison: &Comparison<'_>, section: &str) -> BTreeMap<String, String> {
    let identities = comparison.versions().map(|version| {
        let section = Key::of(section);
        let names = version.document().names_in(&section).into_iter().flatten();
        names
            .map(|name| (name.clone(), Identity::of(version, &section.join(name))))
            .collect()
    });
    paired(
        identities.as_ref(),
        &[
            &|a, b| a.specimens == b.specimens && a.settings == b.settings,
            &|a, b| !a.specimens.is_empty() && a.specimens == b.specimens,
            &|a, b| a.settings == b.settings,
        ],
    )
}

/// The keys that only refer to other things by their names or paths.
const REFERENCES: [&str; 5] = ["data", "uptake", "exposure", "replaces", "source"];

struct Identity {
    specimens: Vec<u64>,
    settings: Vec<(String, Option<String>)>,
}

impl Identity {
    fn of(version: Version<'_>, key: &Key) -> Self {
        let document = version.document();
        let tables = ["data", "uptake"].map(|name| version.table(&key.join(name)));
        let names = document
            .names_in(key)
            .into_iter()
            .flatten()
            .filter(|name| !REFERENCES.contains(&name.as_str()));
        Self {
            specimens: tables
                .into_iter()
                .flatten()
                .map(Table::fingerprint)
                .collect(),
            settings: names
                .map(|name| (name.clone(), document.written(&key.join(name))))
                .collect(),
        }
    }
}

type Likeness<'a, T> = &'a dyn Fn(&T, &T) -> bool;

/// Namesakes first, and then by each of the `likenesses` in turn.
fn paired<T>(
    entries: Pair<&BTreeMap<String, T>>,
    likenesses: &[Likeness<'_, T>],
) -> BTreeMap<String, String> {
    let Pair { base, head } = entries;
    let namesakes = base.keys().filter(|name| head.contains_key(*name));
    let mut pairs: BTreeMap<String, String> =
        namesakes.map(|name| (name.clone(), name.clone())).collect();
    for is_like in likenesses {
        for (old_name, before) in base {
            let is_free = |name: &String| !pairs.values().any(|taken| taken == name);
            if !pairs.contains_key(old_name)
                && let Some((new_name, _)) = head
                    .iter()
                    .find(|(name, after)| is_free(name) && is_like(before, after))
            {
                pairs.insert(old_name.clone(), new_name.clone());
            }
        }
    }
    pairs
}

#[cfg(test)]
mod tests {
    use super::*;

    fn new_name(name: &str, base: &[(&str, u8)], head: &[(&str, u8)]) -> Option<String> {
        let sections = Pair::new(base, head).map(|entries| {
            let entries = entries.iter();
            BTreeMap::from_iter(entries.map(|(name, contents)| (name.to_string(), *contents)))
        });
        paired(sections.as_ref(), &[&u8::eq]).remove(name)
    }

    #[test]
    fn a_name_is_followed_before_its_contents() {
        let found = new_name("a", &[("a", 1)], &[("a", 2), ("b", 1)]);
        assert_eq!(found.as_deref(), Some("a"));
    }

    #[test]
    fn one_new_entry_does_not_stand_for_two_old_ones() {
        let base = [("a", 1), ("b", 1)];
        assert_eq!(new_name("a", &base, &[("c", 1)]).as_deref(), Some("c"));
        assert_eq!(new_name("b", &base, &[("c", 1)]), None);
    }
}
