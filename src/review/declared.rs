//! Declared values that were raised, took the place of data, or were left behind by their exposure.

use super::{Comparison, is_below};
use crate::diagnostic::Key;
use crate::units::{Dimension, Fraction, Load};

pub const NO_LONGER_MEASURED: &str = "a declared value takes the place of test data";
const RAISED: &str = "a declared value is raised";

/// A `value` or a `strength`.
pub type Declaration = (Option<Fraction>, Option<Load>);

impl Comparison<'_> {
    pub(super) fn strength_and_temperature(&mut self) {
        let key = Key::of("strength");
        let Some(before) = &self.base.spec.strength else {
            return;
        };
        let Some(after) = &self.head.spec.strength else {
            return self.flag(&key, "the safety factor is no longer checked");
        };
        let [earlier, later] = [self.base, self.head].map(|version| {
            version
                .evaluation
                .assessment
                .dispersion
                .as_ref()
                .map(|dispersion| dispersion.scatter_growth)
        });
        if let Some((earlier, later)) = earlier
            .zip(later)
            .filter(|(earlier, later)| is_below(*later, *earlier))
        {
            self.flag_values(
                &key.join("scatter_growth"),
                Some(earlier.to_string()),
                Some(later.to_string()),
                "a lower scatter growth k",
            );
        }
        if before.data.is_some() && after.data.is_none() {
            self.flag(&key, NO_LONGER_MEASURED);
        }
        if before
            .mean
            .zip(after.mean)
            .and_then(|(before, after)| self.comparable(before, after))
            .is_some_and(|(before, after)| is_below(before, after))
        {
            self.flag(&key.join("mean"), RAISED);
        }
        let is_force =
            |mean: Option<Load>| mean.is_some_and(|mean| mean.dimension == Dimension::Force);
        let has_shrunk = self
            .base
            .service
            .area
            .zip(self.head.service.area)
            .is_some_and(|(then, now)| is_below(now.get(), then.get()));
        if has_shrunk
            && is_force(after.mean)
            && self.head.service.load_dimension(Dimension::Force) == Dimension::Stress
        {
            self.flag_smaller_joint();
        }
        if before
            .cv
            .zip(after.cv)
            .is_some_and(|(before, after)| is_below(after.get(), before.get()))
        {
            self.flag(&key.join("cv"), "a declared scatter is lowered");
        }
        if after.data.is_none()
            && before
                .specimens
                .is_some_and(|before| after.specimens.is_none_or(|after| after > before))
        {
            self.flag(
                &key.join("specimens"),
                "a declared strength is taken as more certain",
            );
        }
        self.specimens(
            &key.join("data"),
            &key.join("data"),
            [before.data.as_ref(), after.data.as_ref()],
        );
        self.temperature();
    }

    /// For measured forces that become stresses through the joint's own area.
    pub(super) fn flag_smaller_joint(&mut self) {
        let key = Key::of(if self.head.spec.joint.bond_area.is_some() {
            "joint.bond_area"
        } else {
            "joint.shape"
        });
        if self
            .found
            .iter()
            .all(|weakening| weakening.key != key.to_string())
        {
            self.flag(&key, "the measured forces are divided by this area, so a smaller one raises every strength");
        }
    }

    fn temperature(&mut self) {
        let key = Key::of("temperature");
        let Some((before, after)) = self
            .base
            .spec
            .temperature
            .as_ref()
            .zip(self.head.spec.temperature.as_ref())
        else {
            return;
        };
        match (&before.data, &after.data) {
            (Some(_), None) => self.flag(&key, NO_LONGER_MEASURED),
            (None, None) => {
                let has_grown = self.base.service.range.is_some()
                    && self.is_range_narrower(self.head, self.base);
                self.declaration(
                    &key,
                    [
                        (before.value, before.strength),
                        (after.value, after.strength),
                    ],
                    has_grown,
                );
            }
            (before, after) => self.specimens(
                &key.join("data"),
                &key.join("data"),
                [before.as_ref(), after.as_ref()],
            ),
        }
    }

    /// `has_grown` says whether its exposure did.
    pub(super) fn declaration(
        &mut self,
        key: &Key,
        [before, after]: [Declaration; 2],
        has_grown: bool,
    ) {
        let ratio = |(value, strength): Declaration, version: super::Version<'_>| {
            let mean = || Some(version.evaluation.assessment.strength.as_ref()?.mean);
            let strength = || {
                version
                    .service
                    .load_in(strength?, version.service.max_load?.dimension, key)
                    .ok()
            };
            value
                .map(|value| value.get())
                .or_else(|| Some(strength()? / mean()?))
        };
        let values = match (before.1, after.1) {
            (Some(before), Some(after)) => self.comparable(before, after),
            _ => ratio(before, self.base).zip(ratio(after, self.head)),
        };
        let key_of = |declaration: Declaration| {
            key.join(if declaration.0.is_some() {
                "value"
            } else {
                "strength"
            })
        };
        let message = match values {
            Some((before, after)) if is_below(before, after) => RAISED,
            Some((before, after)) if has_grown && !is_below(after, before) => {
                "the declared value stays the same, although its exposure grew"
            }
            _ => return,
        };
        self.flag_values(
            &key_of(after),
            self.base
                .written(&key_of(before))
                .or_else(|| self.head.written(&key_of(after))),
            self.head.written(&key_of(after)),
            message,
        );
    }
}
