//! Splits a change of S_y among the links of the chain.

use std::collections::BTreeMap;

use crate::assessment::{Assessment, Link, LinkKind};

const STRENGTH: &str = "strength";
const LOAD: &str = "load";
/// A factor or basis of such a name is set apart by a prefix.
const RESERVED_NAMES: [&str; 4] = [STRENGTH, "scatter", "combination", LOAD];

/// Each side's governing basis, link by link; a link that one side lacks is 1 there.
pub fn contributions(base: &Assessment, head: &Assessment) -> Option<BTreeMap<String, f64>> {
    let has_strength_left = base.safety_factor? > 0.0;
    if !has_strength_left {
        return None;
    }
    let before = terms_of_safety_factor(base)?;
    let after = terms_of_safety_factor(head)?;
    let ratio = |name: &String| after.get(name).unwrap_or(&1.0) / before.get(name).unwrap_or(&1.0);
    let names = before.keys().chain(after.keys());
    Some(names.map(|name| (name.clone(), ratio(name))).collect())
}

/// Their product is S_y.
fn terms_of_safety_factor(result: &Assessment) -> Option<BTreeMap<String, f64>> {
    let governing = result.bases.get(result.governing_basis.as_ref()?)?;
    let mut terms = BTreeMap::new();
    for link in &governing.links {
        *terms.entry(name_of(link)).or_insert(1.0) *= link.value;
    }
    terms.insert(STRENGTH.to_owned(), result.strength.as_ref()?.mean);
    terms.insert(LOAD.to_owned(), 1.0 / result.max_load?);
    Some(terms)
}

fn name_of(link: &Link) -> String {
    let is_named_by_user = matches!(link.kind, LinkKind::Factor | LinkKind::Basis);
    if is_named_by_user && RESERVED_NAMES.contains(&link.name.as_str()) {
        format!("factors.{}", link.name)
    } else {
        link.name.clone()
    }
}
