//! Settings that come with new results, and leave the worst of them out.

use super::comparison::{Comparison, Pair};
use super::mixture::Mixture;
use super::standing::kindness;
use crate::assessment::Verdict;
use crate::diagnostic::Key;
use crate::message::message;
use crate::policy::SAME_FIT_RELATIVE;
use crate::spec::raw::Data;

const SETTINGS: [&str; 3] = ["range", "missing", "skip_rows"];

/// Reads the head's files with each of the base's settings.
pub fn compare(comparison: &mut Comparison<'_>, keys: Pair<&Key>, data: Pair<&Data>) {
    let parts = data.base.parts(keys.base).zip(data.head.parts(keys.head));
    for ((in_base, earlier), (in_head, _)) in parts {
        // A range must grow with its table.
        let settings = SETTINGS.into_iter();
        for setting in settings.filter(|name| *name != "range" || earlier.range.is_none()) {
            let keys = Pair::new(in_base.join(setting), in_head.join(setting));
            if is_kinder(comparison, keys.as_ref()) {
                comparison.flag(&keys.head, message!("weakening-new-rows-left-out"));
            }
        }
    }
}

fn is_kinder(comparison: &Comparison<'_>, keys: Pair<&Key>) -> bool {
    let Pair { base, head } = comparison.versions();
    let now = head.written(keys.head);
    if now.is_none() || now == base.written(keys.base) {
        return false;
    }
    let files = comparison.files.head;
    let backwards = Pair::new(head.evaluation, base.evaluation);
    let mut restored = Mixture::new(backwards, Pair::new(files, files));
    restored.take_as(keys.base, keys.head);
    if keys.head.last() == "skip_rows"
        && let Some(table) = keys.head.parent()
    {
        // Or the reader would ask again whether they are specimens.
        restored.copy(keys.head, &table.join("keep_rows"));
    }
    let earlier = restored.evaluated().assessment;
    // Rows that cannot be read were no specimens.
    earlier.verdict != Verdict::Error
        && kindness(head.assessment, &earlier, SAME_FIT_RELATIVE).is_some()
}
