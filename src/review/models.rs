//! Factors and life checks that were removed, or steered to a kinder result.

use std::collections::BTreeMap;

use super::declared::NO_LONGER_MEASURED;
use super::{Comparison, is_below};
use crate::assessment::Assessment;
use crate::diagnostic::Key;
use crate::evaluate::reevaluate;
use crate::spec::{Factor, LifeCheck, Method, Spec};

/// The keys that say where the evidence is and what it answers. All others steer the result.
const EVIDENCE_KEYS: [&str; 9] = [
    "source",
    "exposure",
    "replaces",
    "data",
    "uptake",
    "predict",
    "threshold",
    "index_time",
    "method",
];

/// The entry that `name` has become: the same name, or a new name for the same contents.
fn successor<'a, T>(
    name: &str,
    base: &BTreeMap<String, T>,
    head: &'a BTreeMap<String, T>,
    is_same: impl Fn(&T, &T) -> bool,
) -> Option<(&'a String, &'a T)> {
    let alike = |side: &'_ BTreeMap<String, T>, other: &BTreeMap<String, T>| -> Vec<String> {
        side.iter()
            .filter(|(own, entry)| !other.contains_key(*own) && is_same(entry, &base[name]))
            .map(|(own, _)| own.clone())
            .collect()
    };
    head.get_key_value(name).or_else(|| {
        head.get_key_value(
            alike(head, base).get(alike(base, head).iter().position(|gone| gone == name)?)?,
        )
    })
}

/// What the verdict takes from the factor, basis or life check at `key`: its estimate and its bound.
fn results(assessment: &Assessment, key: &Key) -> Option<[Option<f64>; 2]> {
    // Under the no-loss rule γ stays 1, and it is the test's margin that a setting can flatter.
    let of_factor = |factor: &crate::assessment::Factor| {
        [
            Some(factor.value + factor.test_margin.map_or(0.0, |margin| margin.ln_1p())),
            factor.value_lower,
        ]
    };
    let [estimate, bound] = match key.first() {
        "factors" => of_factor(assessment.factors.get(key.last())?),
        "bases" => of_factor(assessment.bases.get(key.last())?.factor.as_ref()?),
        _ => assessment.life.get(key.last()).map(|life| {
            [life.quantile, life.quantile_lower].map(|quantile| {
                Some(quantile.map_or(f64::MAX, |life_at_r| life_at_r / life.required))
            })
        })?,
    };
    Some([
        estimate,
        bound.filter(|_| {
            assessment
                .requirements
                .as_ref()
                .is_some_and(|required| required.confidence.is_some())
        }),
    ])
}

fn exposure<'a>(assessment: &'a Assessment, key: &Key) -> Option<&'a [String]> {
    Some(match key.first() {
        "factors" => &assessment.factors.get(key.last())?.exposure,
        "bases" => &assessment.bases.get(key.last())?.factor.as_ref()?.exposure,
        _ => &assessment.life.get(key.last())?.exposure,
    })
}

impl Comparison<'_> {
    pub(super) fn factors(&mut self) {
        let (base, head) = (self.base.spec, self.head.spec);
        let is_same = |one: &Factor, other: &Factor| {
            *one == Factor {
                replaces: one.replaces.clone(),
                exposure: one.exposure.clone(),
                source: one.source.clone(),
                ..other.clone()
            }
        };
        for (section, noun, before, after) in [
            ("factors", "factor", &base.factors, &head.factors),
            ("bases", "basis", &base.bases, &head.bases),
        ] {
            for (name, earlier) in before {
                let key = Key::of(section).join(name);
                let Some((new_name, later)) = successor(name, before, after, is_same) else {
                    self.flag(&key, &format!("a {noun} is removed"));
                    continue;
                };
                let kept = earlier.replaces.iter().flatten().map(|name| {
                    base.factors
                        .get(name)
                        .and_then(|_| successor(name, &base.factors, &head.factors, is_same))
                        .map_or(name, |found| found.0)
                });
                if later
                    .replaces
                    .iter()
                    .flatten()
                    .any(|name| kept.clone().all(|old| old != name))
                {
                    self.flag(
                        &key.join("replaces"),
                        "the basis stands in for more than before",
                    );
                }
                self.factor([&key, &Key::of(section).join(new_name)], earlier, later);
            }
        }
    }

    fn factor(&mut self, [old_key, key]: [&Key; 2], before: &Factor, after: &Factor) {
        let is_measured = |factor: &Factor| factor.data.is_some() || factor.uptake.is_some();
        match (before.method, after.method) {
            (Method::Declared, Method::Declared) => {
                let [earlier, later] =
                    [before, after].map(|factor| factor.exposure.clone().unwrap_or_default());
                return self.declaration(
                    key,
                    [
                        (before.value, before.strength),
                        (after.value, after.strength),
                    ],
                    self.has_grown(&earlier, &later),
                );
            }
            (Method::Declared, _) => return,
            (_, Method::Declared) => return self.flag(&key.join("method"), NO_LONGER_MEASURED),
            _ if is_measured(before) && !is_measured(after) => {
                return self.flag(key, NO_LONGER_MEASURED);
            }
            (earlier, later) if earlier != later => {
                return self.flag(
                    &key.join("method"),
                    "another method takes the place of the earlier one",
                );
            }
            _ => {}
        }
        for (name, sides) in [
            ("data", [&before.data, &after.data]),
            ("uptake", [&before.uptake, &after.uptake]),
        ] {
            self.specimens(
                &old_key.join(name),
                &key.join(name),
                sides.map(Option::as_ref),
            );
        }
        self.fitted(
            [old_key, key],
            before.data.is_some() == after.data.is_some()
                && before.uptake.is_some() == after.uptake.is_some(),
            |spec| {
                let later = after.clone();
                let restored = Factor {
                    data: later.data,
                    uptake: later.uptake,
                    exposure: later.exposure,
                    replaces: later.replaces,
                    ..before.clone()
                };
                if key.first() == "factors" {
                    &mut spec.factors
                } else {
                    &mut spec.bases
                }
                .insert(key.last().to_owned(), restored);
            },
        );
    }

    pub(super) fn life_checks(&mut self) {
        let (base, head) = (&self.base.spec.life, &self.head.spec.life);
        for (name, before) in base {
            let old_key = Key::of("life").join(name);
            let Some((new_name, after)) = successor(name, base, head, LifeCheck::eq) else {
                self.flag(&old_key, "a life check is removed");
                continue;
            };
            let key = Key::of("life").join(new_name);
            if before.data.is_some() && after.data.is_none() {
                self.flag(&key, NO_LONGER_MEASURED);
                continue;
            }
            self.specimens(
                &old_key.join("data"),
                &key.join("data"),
                [before.data.as_ref(), after.data.as_ref()],
            );
            self.fitted(
                [&old_key, &key],
                before.data.is_some() == after.data.is_some(),
                |spec| {
                    spec.life.insert(
                        new_name.clone(),
                        LifeCheck {
                            data: after.data.clone(),
                            exposure: after.exposure.clone(),
                            predict: None,
                            ..before.clone()
                        },
                    );
                },
            );
        }
    }

    /// Evaluates the head with the base's settings put back by `restore`, so that no other change hides a kinder one.
    fn fitted(
        &mut self,
        [old_key, key]: [&Key; 2],
        has_same_kind_of_evidence: bool,
        restore: impl FnOnce(&mut Spec),
    ) {
        let (base, head) = (self.base, self.head);
        if let Some((before, after)) = exposure(&base.evaluation.assessment, old_key)
            .zip(exposure(&head.evaluation.assessment, key))
        {
            self.answered(key, before, after);
        }
        let names = crate::spec::schema::Rule::at(key)
            .map(|rule| rule.keys())
            .unwrap_or_default();
        let changed: Vec<&str> = names
            .into_iter()
            .filter(|name| {
                !EVIDENCE_KEYS.contains(name)
                    && base.written(&old_key.join(name)) != head.written(&key.join(name))
            })
            .collect();
        let Some(now) = results(&head.evaluation.assessment, key)
            .filter(|_| !changed.is_empty() && has_same_kind_of_evidence)
        else {
            return;
        };
        let mut restored = head.spec.clone();
        restored.plan.clear();
        restore(&mut restored);
        let message = match results(
            &reevaluate(self.source, &head.evaluation.document, &restored),
            key,
        ) {
            None => "this gives a result where the earlier setting gives an error",
            Some(then)
                if then.iter().zip(now).any(|(then, now)| {
                    then.zip(now)
                        .is_some_and(|(then, now)| is_below(then * (1.0 + 1e-4), now))
                }) =>
            {
                "this gives a kinder result than the earlier setting"
            }
            Some(_) => return,
        };
        for name in changed {
            self.flag_values(
                &key.join(name),
                base.written(&old_key.join(name)),
                head.written(&key.join(name)),
                message,
            );
        }
    }
}
