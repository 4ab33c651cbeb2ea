//! The initial strength, its scatter, and the temperature factor.

use super::comparison::{Comparison, Pair, as_toml};
use super::declared::{self, Declaration};
use super::{exposure, specimens};
use crate::diagnostic::Key;
use crate::message::message;
use crate::spec::raw::Strength;
use crate::units::Dimension;

pub fn compare(comparison: &mut Comparison<'_>) {
    let key = Key::of("strength");
    let Some(before) = &comparison.base.spec.strength else {
        return;
    };
    let Some(after) = &comparison.head.spec.strength else {
        comparison.flag(&key, message!("weakening-strength-removed"));
        return;
    };
    let strengths = Pair::new(before, after);
    scatter_growth(comparison, &key);
    if before.data.is_some() && after.data.is_none() {
        comparison.flag(&key, message!("weakening-no-longer-measured"));
    }
    declared_mean(comparison, &key, strengths);
    declared_scatter(comparison, &key, strengths);
    if let Some(data) = strengths.both(|strength| strength.data.as_ref()) {
        let key = key.join("data");
        specimens::compare(comparison, Pair::new(&key, &key), data);
    }
    temperature(comparison);
}

fn scatter_growth(comparison: &mut Comparison<'_>, key: &Key) {
    let growths = comparison
        .versions()
        .both(|version| Some(version.assessment.dispersion.as_ref()?.scatter_growth));
    if let Some(growths) = growths
        && growths.has_fallen()
    {
        let message = message!("weakening-lower-scatter-growth");
        comparison.flag_values(&key.join("scatter_growth"), growths.map(as_toml), message);
    }
}

fn declared_mean(comparison: &mut Comparison<'_>, key: &Key, strengths: Pair<&Strength>) {
    let means = strengths.both(|strength| strength.mean);
    let values = means.and_then(|means| comparison.in_one_dimension(means));
    if values.is_some_and(Pair::has_risen) {
        comparison.flag(&key.join("mean"), message!("weakening-declared-raised"));
    }
    let is_force = strengths.head.mean.map(|mean| mean.dimension) == Some(Dimension::Force);
    let areas = comparison
        .versions()
        .both(|version| Some(version.service.joint.area?.get()));
    if is_force && areas.is_some_and(Pair::has_fallen) {
        specimens::flag_smaller_joint(comparison);
    }
}

fn declared_scatter(comparison: &mut Comparison<'_>, key: &Key, strengths: Pair<&Strength>) {
    let scatters = strengths.both(|strength| Some(strength.cv?.get()));
    if scatters.is_some_and(Pair::has_fallen) {
        comparison.flag(&key.join("cv"), message!("weakening-lower-scatter"));
    }
    // Without a count of specimens, a declared strength is taken as exact.
    let is_more_certain = match (strengths.base.specimens, strengths.head.specimens) {
        (Some(before), Some(after)) => after > before,
        (Some(_), None) => true,
        (None, _) => false,
    };
    if is_more_certain && strengths.head.data.is_none() {
        comparison.flag(&key.join("specimens"), message!("weakening-more-certain"));
    }
}

fn temperature(comparison: &mut Comparison<'_>) {
    let versions = comparison.versions();
    let Some(given) = versions.both(|version| version.spec.temperature.as_ref()) else {
        return;
    };
    let key = Key::of("temperature");
    match (&given.base.data, &given.head.data) {
        (Some(before), Some(after)) => {
            let key = key.join("data");
            specimens::compare(comparison, Pair::new(&key, &key), Pair::new(before, after));
        }
        (Some(_), None) => comparison.flag(&key, message!("weakening-no-longer-measured")),
        (None, Some(_)) => {}
        (None, None) => {
            let has_range_grown = versions.base.temperature_range().is_some()
                && exposure::has_narrower_range(versions.base, versions.head);
            let declarations = given.map(|given| Declaration {
                value: given.value,
                strength: given.strength,
            });
            declared::compare(comparison, &key, declarations, has_range_grown);
        }
    }
}
