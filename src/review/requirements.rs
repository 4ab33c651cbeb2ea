//! Requirements that were eased.

use super::comparison::{Comparison, Pair, as_toml, is_below};
use crate::diagnostic::Key;
use crate::message::{message, percent, significant};
use crate::policy::SAME_TEMPERATURE_KELVIN;
use crate::spec::valid::Requirements;
use crate::units::{Load, Probability};

/// Enough for every nine of a reliability.
const FIGURES_OF_RELIABILITY: usize = 15;

pub fn compare(comparison: &mut Comparison<'_>) {
    format(comparison);
    feasibility(comparison);
    safety_class(comparison);
    service_life(comparison);
    reliability(comparison);
    confidence(comparison);
    load(comparison, "max_load", |given| given.max_load);
    load(comparison, "sustained_load", |given| given.sustained_load);
    min_safety_factor(comparison);
    min_cohesive_failure(comparison);
    glass_transition(comparison);
}

fn key(name: &str) -> Key {
    Key::of("requirements").join(name)
}

fn feasibility(comparison: &mut Comparison<'_>) {
    let is_estimate = comparison
        .versions()
        .map(|each| each.assessment.feasibility);
    let is_measured = comparison
        .head
        .assessment
        .strength
        .as_ref()
        .is_some_and(|strength| !strength.declared);
    if is_estimate.base && !is_estimate.head && !is_measured {
        comparison.flag(
            &Key::of("feasibility"),
            message!("weakening-no-longer-an-estimate"),
        );
    }
}

fn safety_class(comparison: &mut Comparison<'_>) {
    let Pair { base, head } = comparison
        .versions()
        .map(|each| each.spec.document.safety_class);
    if base.is_some_and(|before| head.is_none_or(|after| after > before)) {
        comparison.flag(
            &Key::of("document.safety_class"),
            message!("weakening-lower-safety-class"),
        );
    }
}

fn service_life(comparison: &mut Comparison<'_>) {
    let lives = comparison
        .versions()
        .map(|each| each.service.requirements.life.get());
    if lives.has_fallen() {
        comparison.flag(&key("service_life"), message!("weakening-shorter-life"));
    }
}

/// Shown as a reliability or as a defect rate, whichever the head states.
fn reliability(comparison: &mut Comparison<'_>) {
    let defect_rates = comparison
        .versions()
        .map(|each| each.service.requirements.defect_rate);
    if !defect_rates.has_risen() {
        return;
    }
    let (name, values) = if comparison.head.spec.requirements.defect_rate.is_some() {
        ("defect_rate", defect_rates)
    } else {
        let reliabilities = defect_rates.map(|rate| Probability::new(rate).complement());
        ("reliability", reliabilities)
    };
    let shown = values.map(|value| Some(significant(value, FIGURES_OF_RELIABILITY)));
    comparison.flag_values(&key(name), shown, message!("weakening-lower-reliability"));
}

fn confidence(comparison: &mut Comparison<'_>) {
    let Some(before) = comparison.base.service.requirements.confidence else {
        return;
    };
    let after = comparison.head.service.requirements.confidence;
    if after.is_none_or(|after| is_below(after, before)) {
        comparison.flag(&key("confidence"), message!("weakening-lower-confidence"));
    }
}

fn format(comparison: &mut Comparison<'_>) {
    if comparison.head.spec.format() < comparison.base.spec.format() {
        comparison.flag(&Key::of("format"), message!("weakening-older-format"));
    }
}

fn load(comparison: &mut Comparison<'_>, name: &str, of: fn(&Requirements) -> Option<Load>) {
    if of(&comparison.base.service.requirements).is_none() {
        return;
    }
    let loads = comparison
        .versions()
        .both(|each| of(&each.service.requirements));
    let values = loads.and_then(|loads| comparison.in_one_dimension(loads));
    // A load of another kind cannot be shown to be as high.
    if values.is_none_or(Pair::has_fallen) {
        comparison.flag(&key(name), message!("weakening-lower-load"));
    }
}

fn min_safety_factor(comparison: &mut Comparison<'_>) {
    let minima = comparison
        .versions()
        .map(|each| each.service.requirements.min_safety_factor);
    if minima.has_fallen() {
        let message = message!("weakening-lower-minimum");
        comparison.flag_values(&key("min_safety_factor"), minima.map(as_toml), message);
    }
}

fn min_cohesive_failure(comparison: &mut Comparison<'_>) {
    let minima = comparison
        .versions()
        .map(|each| each.service.requirements.min_cohesive_failure);
    if minima.has_fallen() {
        let shown = minima.map(|share| Some(percent(share)));
        comparison.flag_values(
            &key("min_cohesive_failure"),
            shown,
            message!("weakening-lower-cohesive-share"),
        );
    }
}

fn glass_transition(comparison: &mut Comparison<'_>) {
    let Some(before) = comparison.base.service.joint.glass_transition else {
        return;
    };
    let key = Key::of("joint.glass_transition");
    match comparison.head.service.joint.glass_transition {
        None => comparison.flag(&key, message!("weakening-glass-transition-removed")),
        Some(after) if after.get() > before.get() + SAME_TEMPERATURE_KELVIN => {
            comparison.flag(&key, message!("weakening-declared-raised"));
        }
        Some(_) => {}
    }
}
