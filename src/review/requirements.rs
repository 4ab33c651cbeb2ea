//! Weakened requirements, and new waivers.

use super::{Comparison, Version, is_below};
use crate::diagnostic::Key;
use crate::units::Load;

impl Comparison<'_> {
    /// The base's load in the dimension of the head's, beside the head's.
    pub(super) fn comparable(&self, base: Load, head: Load) -> Option<(f64, f64)> {
        let services = [self.base.service, self.head.service];
        let scale = services.iter().find_map(|service| {
            service
                .conversion(base.dimension, head.dimension, None)
                .ok()
        })?;
        Some((base.value * scale, head.value))
    }

    pub(super) fn requirements(&mut self) {
        let (base, head) = (self.base.service, self.head.service);
        let key = |name: &str| Key::of("requirements").join(name);
        if is_below(head.life.get(), base.life.get()) {
            self.flag(&key("service_life"), "a shorter service life");
        }
        if is_below(base.defect_rate, head.defect_rate) {
            let in_rates = self.head.spec.requirements.defect_rate.is_some();
            let show = |rate: f64| {
                Some(crate::units::format::significant(
                    if in_rates {
                        rate
                    } else {
                        crate::units::Probability::new(rate).complement()
                    },
                    15,
                ))
            };
            self.flag_values(
                &key(if in_rates {
                    "defect_rate"
                } else {
                    "reliability"
                }),
                show(base.defect_rate),
                show(head.defect_rate),
                "a lower reliability",
            );
        }
        if base
            .confidence
            .is_some_and(|before| head.confidence.is_none_or(|after| is_below(after, before)))
        {
            self.flag(&key("confidence"), "a lower confidence");
        }
        // A load of another kind cannot be shown to be as high.
        if base.max_load.is_some_and(|before| {
            head.max_load
                .and_then(|after| self.comparable(before, after))
                .is_none_or(|(before, after)| is_below(after, before))
        }) {
            self.flag(&key("max_load"), "a lower load");
        }
        if is_below(head.minimum, base.minimum) {
            self.flag_values(
                &key("min_safety_factor"),
                Some(base.minimum.to_string()),
                Some(head.minimum.to_string()),
                "a lower minimum S_y",
            );
        }
        match (base.glass_transition, head.glass_transition) {
            (Some(_), None) => self.flag(
                &Key::of("joint.glass_transition"),
                "without T_g, the checks that need it do not run",
            ),
            (Some(before), Some(after)) if after.get() > before.get() + 0.06 => self.flag(
                &Key::of("joint.glass_transition"),
                "a declared value is raised",
            ),
            _ => {}
        }
    }

    pub(super) fn waivers(&mut self) {
        let parts = |waiver: &String| {
            waiver
                .splitn(2, ':')
                .map(|part| part.trim().to_owned())
                .collect::<Vec<_>>()
        };
        let (base, head) = (self.base, self.head);
        let is_named_in = |version: Version<'_>, waiver: &[String]| {
            let checks = &version.evaluation.assessment.checks;
            checks
                .iter()
                .any(|check| check.subject.as_ref() == waiver.get(1))
        };
        for (waiver, reason) in &head.spec.waivers {
            let now = parts(waiver);
            let is_carried_over = base.spec.waivers.iter().any(|(earlier, its_reason)| {
                let then = parts(earlier);
                let follows_a_rename = then.len() == 2
                    && now.len() == 2
                    && then[0] == now[0]
                    && its_reason.0 == reason.0
                    && !is_named_in(head, &then)
                    && !is_named_in(base, &now);
                now.starts_with(&then) || follows_a_rename
            });
            if !is_carried_over {
                self.flag(&Key::of("waivers").join(waiver), "a new waiver");
            }
        }
    }
}
