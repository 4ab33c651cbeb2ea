//! `[life.NAME]` and `[plan.NAME]`.

use std::f64::consts::LN_2;

use super::fitting::{DataKey, FitSettings};
use crate::diagnostic::{Code, Diagnostic, Fallible, Key, diagnostic};
use crate::message::{message, suggestion};
use crate::physics::path::DegradationPath;
use crate::policy;
use crate::spec::raw::{self, At, Distribution};
use crate::units::Hours;

#[derive(Clone, Debug, PartialEq)]
pub struct LifeCheck {
    pub key: Key,
    pub evidence: LifeEvidence,
    pub settings: FitSettings,
    pub at: At,
    /// That of the tests, where the spec states it.
    pub load_ratio: Option<f64>,
    pub exposure: Option<Vec<String>>,
    pub predict: Vec<At>,
    pub source: Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum LifeEvidence {
    Data(DataKey),
    Reference(KnownLife),
    Property(Property),
}

/// Measurements after ageing, and where they end the life.
#[derive(Clone, Debug, PartialEq)]
pub struct Property {
    pub data: DataKey,
    pub end: EndPoint,
    pub path: Option<DegradationPath>,
    pub index_time: Hours,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum EndPoint {
    /// Of the initial value.
    Share(f64),
    Value(f64),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct KnownLife {
    /// In hours or cycles.
    pub median: f64,
    pub is_in_cycles: bool,
    pub at: At,
}

impl LifeCheck {
    pub(super) fn check(key: &Key, given: &raw::LifeCheck) -> Fallible<Self> {
        let mut settings = FitSettings {
            model: given.model,
            distribution: given.distribution,
            fixed: given.fixed.unwrap_or_default(),
        };
        let evidence = match (&given.data, &given.reference, end_point(key, given)?) {
            (Some(data), None, None) => LifeEvidence::Data(DataKey::new(key.join("data"), data)),
            (Some(data), None, Some(end)) => LifeEvidence::Property(Property {
                data: DataKey::new(key.join("data"), data),
                end,
                path: given.path,
                index_time: given.index_time.unwrap_or(policy::DEFAULT_INDEX_TIME),
            }),
            (None, Some(reference), None) => {
                LifeEvidence::Reference(known_life(key, reference, &mut settings)?)
            }
            (None, _, Some(_)) => return Err(diagnostic!(Code::Schema, "property-needs-data")),
            _ => return Err(diagnostic!(Code::Schema, "life-needs-one")),
        };
        let settings = match evidence {
            LifeEvidence::Property(_) => settings.for_strengths(key)?,
            LifeEvidence::Data(_) | LifeEvidence::Reference(_) => settings.for_lives(key)?,
        };
        Ok(Self {
            key: key.clone(),
            evidence,
            settings,
            at: given.at.unwrap_or_default(),
            load_ratio: given.load_ratio,
            exposure: given.exposure.clone(),
            predict: given.predict.clone().unwrap_or_default(),
            source: given.source.clone(),
        })
    }
}

/// `None` for a check on lives, which must then have no key of a property.
fn end_point(key: &Key, given: &raw::LifeCheck) -> Fallible<Option<EndPoint>> {
    let end = match (given.threshold.map(|share| share.get()), given.limit) {
        (Some(_), Some(_)) => {
            return Err(diagnostic!(Code::Schema, "threshold-and-limit").on(&key.join("limit")));
        }
        (Some(1.0), None) => {
            return Err(
                diagnostic!(Code::Schema, "threshold-is-the-start").on(&key.join("threshold"))
            );
        }
        (Some(share), None) => EndPoint::Share(share),
        (None, Some(value)) => EndPoint::Value(value),
        (None, None) => {
            // Read as lives, the ages at which a property was measured would give a verdict that means nothing.
            let names_a_property = given
                .data
                .as_ref()
                .is_some_and(|data| data.names(raw::Role::Property));
            let stray = [
                ("path", given.path.is_some()),
                ("index_time", given.index_time.is_some()),
                ("data", names_a_property),
            ];
            return match stray.into_iter().find(|(_, is_given)| *is_given) {
                Some((name, _)) => {
                    Err(diagnostic!(Code::Schema, "property-lacks-end").on(&key.join(name)))
                }
                None => Ok(None),
            };
        }
    };
    if given.path == Some(DegradationPath::Logarithmic) {
        return Err(diagnostic!(Code::Schema, "logarithmic-ageing").on(&key.join("path")));
    }
    if given.load_ratio.is_some() {
        return Err(
            diagnostic!(Code::Schema, "property-has-no-load-ratio").on(&key.join("load_ratio"))
        );
    }
    Ok(Some(end))
}

/// A failure rate also settles the distribution.
fn known_life(
    key: &Key,
    given: &raw::Reference,
    settings: &mut FitSettings,
) -> Fallible<KnownLife> {
    let median = match (given.life, given.cycles, given.failure_rate) {
        (Some(life), None, None) => life.get(),
        (None, Some(cycles), None) => cycles,
        (None, None, Some(rate)) => {
            let distribution = settings
                .distribution
                .get_or_insert(Distribution::Exponential);
            if *distribution != Distribution::Exponential {
                let error = diagnostic!(Code::Schema, "rate-means-exponential");
                return Err(error.on(&key.join("distribution")));
            }
            LN_2 / rate.get()
        }
        _ => {
            return Err(diagnostic!(Code::Schema, "reference-needs-one").on(&key.join("reference")));
        }
    };
    Ok(KnownLife {
        median,
        is_in_cycles: given.cycles.is_some(),
        at: given.at(),
    })
}

#[derive(Clone, Debug, PartialEq)]
pub struct Plan {
    pub key: Key,
    /// The test condition.
    pub at: At,
    pub model: PlanModel,
    pub exposure: Option<Vec<String>>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum PlanModel {
    /// That of the factor, basis or life check at this key.
    From(Key),
    Declared(Box<FitSettings>),
}

impl Plan {
    pub(super) fn check(key: &Key, given: &raw::Plan, spec: &raw::Spec) -> Fallible<Self> {
        let model = match (&given.from, given.model, given.fixed) {
            (Some(from), None, None) => PlanModel::From(
                fitted_table(from, spec).map_err(|error| error.on(&key.join("from")))?,
            ),
            (None, Some(model), fixed) => PlanModel::Declared(Box::new(FitSettings {
                model: Some(model),
                // A plan compares medians, so any one will do.
                distribution: Some(Distribution::Lognormal),
                fixed: fixed.unwrap_or_default(),
            })),
            _ => return Err(diagnostic!(Code::Schema, "plan-needs-one")),
        };
        Ok(Self {
            key: key.clone(),
            at: given.at,
            model,
            exposure: given.exposure.clone(),
        })
    }
}

/// The fitted factor, basis or life check that `from` means: by its name, or in full.
fn fitted_table(from: &str, spec: &raw::Spec) -> Fallible<Key> {
    let mut known = Vec::new();
    for (section, factors) in [("factors", &spec.factors), ("bases", &spec.bases)] {
        let fitted = factors
            .iter()
            .filter(|(_, factor)| factor.method != raw::Method::Declared);
        known.extend(fitted.map(|(name, _)| Key::of(section).join(name)));
    }
    known.extend(spec.life.keys().map(|name| Key::of("life").join(name)));
    let is_meant = |key: &&Key| key.last() == from || key.to_string() == from;
    match known.iter().filter(is_meant).collect::<Vec<_>>()[..] {
        [only] => Ok(only.clone()),
        [] => {
            let names: Vec<&str> = known.iter().map(Key::last).collect();
            let message = message!("plan-from-unknown", from);
            Err(Diagnostic::new(
                Code::Reference,
                message,
                suggestion(from, &names),
            ))
        }
        [first, ..] => Err(diagnostic!(
            Code::Reference,
            "plan-from-ambiguous",
            from,
            first
        )),
    }
}
