//! Follows a named entry of a spec to its new name.

use std::collections::BTreeMap;

use super::comparison::Pair;

/// The entry that the base's `name` has become: the same name, or a new name for the same contents.
pub fn successor<'a, T>(
    name: &str,
    sections: Pair<&'a BTreeMap<String, T>>,
    is_same: impl Fn(&T, &T) -> bool,
) -> Option<(&'a String, &'a T)> {
    let Pair { base, head } = sections;
    let original = base.get(name)?;
    if let Some(namesake) = head.get_key_value(name) {
        return Some(namesake);
    }
    // Where several with the same contents were renamed, they are paired in order.
    let rank = base
        .iter()
        .filter(|(old_name, entry)| !head.contains_key(*old_name) && is_same(entry, original))
        .position(|(old_name, _)| old_name == name)?;
    head.iter()
        .filter(|(new_name, entry)| !base.contains_key(*new_name) && is_same(entry, original))
        .nth(rank)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn new_name(name: &str, base: &[(&str, u8)], head: &[(&str, u8)]) -> Option<String> {
        let sections = Pair::new(base, head).map(|entries| {
            let entries = entries.iter();
            BTreeMap::from_iter(entries.map(|(name, contents)| (name.to_string(), *contents)))
        });
        successor(name, sections.as_ref(), u8::eq).map(|(name, _)| name.clone())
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
