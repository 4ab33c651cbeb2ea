//! Declared factors that were raised, or left behind by their exposure.

use super::comparison::{Comparison, Pair};
use super::version::Version;
use crate::diagnostic::Key;
use crate::message::message;
use crate::units::{Fraction, Load};

/// A factor, given as such or as the strength that it leaves.
#[derive(Clone, Copy)]
pub struct Declaration {
    pub value: Option<Fraction>,
    pub strength: Option<Load>,
}

impl Declaration {
    fn key_within(self, table: &Key) -> Key {
        match self.value {
            Some(_) => table.join("value"),
            None => table.join("strength"),
        }
    }

    fn share_of_initial_strength(self, version: Version<'_>, key: &Key) -> Option<f64> {
        if let Some(value) = self.value {
            return Some(value.get());
        }
        let dimension = version.service.requirements.max_load?.dimension;
        let strength = version
            .service
            .joint
            .load_in(self.strength?, dimension, key);
        Some(strength.ok()? / version.assessment.strength.as_ref()?.mean)
    }
}

pub fn compare(
    comparison: &mut Comparison<'_>,
    key: &Key,
    declared: Pair<Declaration>,
    has_exposure_grown: bool,
) {
    let Some(values) = comparable_values(comparison, key, declared) else {
        return;
    };
    let message = if values.has_risen() {
        message!("weakening-declared-raised")
    } else if has_exposure_grown && !values.has_fallen() {
        message!("weakening-declared-outgrown")
    } else {
        return;
    };
    let keys = declared.map(|declaration| declaration.key_within(key));
    let after = comparison.head.written(&keys.head);
    // The base has no such key if the factor was renamed, which leaves its value the same.
    let before = comparison.base.written(&keys.base).or(after.clone());
    comparison.flag_values(&keys.head, Pair::new(before, after), message);
}

fn comparable_values(
    comparison: &Comparison<'_>,
    key: &Key,
    declared: Pair<Declaration>,
) -> Option<Pair<f64>> {
    if let Some(strengths) = declared.both(|declaration| declaration.strength) {
        return comparison.in_one_dimension(strengths);
    }
    let Pair { base, head } = declared;
    Some(Pair::new(
        base.share_of_initial_strength(comparison.base, key)?,
        head.share_of_initial_strength(comparison.head, key)?,
    ))
}
