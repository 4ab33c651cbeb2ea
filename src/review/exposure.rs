//! Milder or removed exposure. Renaming or splitting an entry is neither.

use super::comparison::{Comparison, Pair};
use super::severity::Entries;
use super::version::Version;
use crate::diagnostic::Key;
use crate::message::{Argument, Separator, list, message};
use crate::policy::SAME_TEMPERATURE_KELVIN;
use crate::service::Entry;
use crate::units::{Celsius, Hours, Interval};

pub fn compare(comparison: &mut Comparison<'_>) {
    let flagged_before = comparison.weakenings.len();
    compare_entries(comparison);
    let has_milder_entry = comparison.weakenings.len() > flagged_before;

    let Pair { base, head } = comparison.versions();
    let key = Key::of("environment.temperature_range");
    let only_follows_an_entry = has_milder_entry && base.written(&key) == head.written(&key);
    if has_narrower_range(head, base) && !only_follows_an_entry {
        let ranges = comparison
            .versions()
            .map(|version| version.temperature_range().map(describe_range));
        comparison.flag_values(&key, ranges, message!("weakening-narrower-range"));
    }
}

fn compare_entries(comparison: &mut Comparison<'_>) {
    let services = comparison.versions().map(|version| version.service);
    let share = remaining_share_of_life(comparison);
    let all = comparison.versions().map(Entries::all);
    for (name, entry) in &services.base.entries {
        let namesakes = comparison
            .versions()
            .map(|version| Entries::named(version, std::slice::from_ref(name)));
        if comparison.is_accounted_for(&entry.key)
            || namesakes.head.make_up_for(entry, &namesakes.base, share)
            || all.head.make_up_for(entry, &all.base, share)
        {
            continue;
        }
        let now = services.head.entries.get(name);
        let message = match now {
            Some(_) => message!("weakening-milder-exposure"),
            None => message!("weakening-exposure-removed"),
        };
        let values = Pair::new(Some(describe(entry)), now.map(describe));
        comparison.flag_values(&entry.key, values, message);
    }
}

/// Whether `version` leaves out temperatures that `other` has.
pub fn has_narrower_range(version: Version<'_>, other: Version<'_>) -> bool {
    match (version.temperature_range(), other.temperature_range()) {
        (_, None) => false,
        (None, Some(_)) => true,
        (Some(own), Some(theirs)) => {
            own.low.get() > theirs.low.get() + SAME_TEMPERATURE_KELVIN
                || own.high.get() < theirs.high.get() - SAME_TEMPERATURE_KELVIN
        }
    }
}

/// Flags a factor or life check that answers less than it did, unless the environment's own change explains that.
pub fn compare_answered(comparison: &mut Comparison<'_>, key: &Key, names: Pair<&[String]>) {
    let earlier = Entries::named(comparison.base, names.base);
    let later = Entries::named(comparison.head, names.head);
    let share = remaining_share_of_life(comparison);
    let is_no_longer_answered = |entry: &&Entry| {
        !comparison.is_accounted_for(&entry.key) && !later.make_up_for(entry, &earlier, share)
    };
    if earlier.entries.iter().any(is_no_longer_answered) {
        let values = names.map(|names| Some(list(names, Separator::Comma)));
        let message = message!("weakening-answers-less");
        comparison.flag_values(&key.join("exposure"), values, message);
    }
}

/// Whether what a declared factor answers has become longer or harsher.
pub fn has_grown(comparison: &Comparison<'_>, names: Pair<&[String]>) -> bool {
    let earlier = Entries::named(comparison.base, names.base);
    let later = Entries::named(comparison.head, names.head);
    if later.entries.is_empty() {
        return service_lives(comparison).has_risen();
    }
    let is_new = |entry: &&Entry| !earlier.make_up_for(entry, &later, 1.0);
    later.entries.iter().any(is_new)
}

fn service_lives(comparison: &Comparison<'_>) -> Pair<f64> {
    comparison
        .versions()
        .map(|each| each.service.requirements.life.get())
}

/// Amounts that merely follow the service life down are that key's weakening.
fn remaining_share_of_life(comparison: &Comparison<'_>) -> f64 {
    let lives = service_lives(comparison);
    (lives.head / lives.base).min(1.0)
}

fn describe_range(Interval { low, high }: Interval<Celsius>) -> Argument {
    message!("review-temperature-range", low, high).into()
}

fn describe(entry: &Entry) -> Argument {
    let summary = &entry.summary;
    let mut parts: Vec<Argument> = Vec::new();
    if let Some(hours) = summary.hours {
        parts.push(Hours::new(hours).into());
    }
    if let Some(cycles) = summary.count {
        parts.push(message!("review-cycles", cycles).into());
    }
    if let (Some(low), Some(high)) = (summary.min_temperature, summary.max_temperature) {
        parts.push(if low == high {
            Celsius::new(high).into()
        } else {
            describe_range(Interval { low, high }.map(Celsius::new))
        });
    }
    let is_log = summary.samples.is_some();
    if is_log && let Some(mean) = summary.mean_temperature {
        parts.push(message!("review-mean-temperature", mean = Celsius::new(mean)).into());
    }
    if let Some(value) = summary.mean_humidity {
        parts.push(message!("humidity", value).into());
    }
    if let Some(peak) = summary.stress {
        parts.push(message!("review-peak", peak).into());
    }
    if let Some(ratio) = summary.load_ratio {
        parts.push(message!("review-load-ratio", ratio).into());
    }
    list(parts, Separator::Comma)
}
