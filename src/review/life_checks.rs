//! Life checks that were removed, or steered to a kinder result.

use super::comparison::{Comparison, Pair};
use super::renames::successors;
use super::settings::{self, Section};
use super::specimens;
use crate::diagnostic::Key;
use crate::message::message;
use crate::spec::raw::LifeCheck;

pub fn compare(comparison: &mut Comparison<'_>) {
    let entries = comparison.versions().map(|version| &version.spec.life);
    let new_names = successors(comparison, Section::Life.into());
    for (name, before) in entries.base {
        let old_key = Section::Life.key(name);
        let Some((new_name, after)) = new_names
            .get(name)
            .and_then(|new| entries.head.get_key_value(new))
        else {
            comparison.flag(&old_key, message!("weakening-life-check-removed"));
            continue;
        };
        let new_key = Section::Life.key(new_name);
        let keys = Pair::new(&old_key, &new_key);
        compare_life_check(comparison, keys, Pair::new(before, after));
    }
}

fn compare_life_check<'a>(
    comparison: &mut Comparison<'a>,
    keys: Pair<&Key>,
    checks: Pair<&'a LifeCheck>,
) {
    let is_measured = checks.map(|check| check.data.is_some());
    if is_measured.base && !is_measured.head {
        comparison.flag(keys.head, message!("weakening-no-longer-measured"));
        return;
    }
    if let Some(data) = checks.both(|check| check.data.as_ref()) {
        specimens::compare(comparison, keys.map(|key| key.join("data")).as_ref(), data);
    }
    settings::compare_exposure(comparison, Section::Life, keys);
    if is_measured.base != is_measured.head {
        return;
    }
    settings::compare(comparison, Section::Life, keys, |spec| {
        let with_earlier_settings = LifeCheck {
            data: checks.head.data.clone(),
            exposure: checks.head.exposure.clone(),
            predict: None,
            ..checks.base.clone()
        };
        let name = keys.head.last().to_owned();
        spec.life.insert(name, with_earlier_settings);
    });
}
