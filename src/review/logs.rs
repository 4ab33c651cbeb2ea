//! Climate logs that have gone on recording.

use super::comparison::{Comparison, Pair};
use super::version::Version;
use crate::diagnostic::Key;
use crate::files::{Files, limits};
use crate::spec::valid::EntryKind;

/// Notes each series as extended whose log has all its earlier readings, and more.
pub fn compare(comparison: &mut Comparison<'_>) {
    let Pair { base, head } = comparison.versions();
    for (name, after) in &head.service.entries {
        let Some(before) = base.service.entries.get(name) else {
            continue;
        };
        let key = &after.key;
        if after.summary.kind == EntryKind::Series
            && after.summary.samples > before.summary.samples
            && base.document().json(key) == head.document().json(key)
            && keeps_its_readings(comparison, &key.join("data"))
        {
            comparison.extended.push(key.clone());
        }
    }
}

fn keeps_its_readings(comparison: &Comparison<'_>, key: &Key) -> bool {
    let Pair { base, head } = comparison.versions();
    let earlier_files = base.digests(key);
    if !earlier_files.is_empty() && earlier_files.is_subset(&head.digests(key)) {
        return true;
    }
    let files = comparison.files;
    let (Some(before), Some(after)) = (bytes(base, files.base, key), bytes(head, files.head, key))
    else {
        return false;
    };
    let mut later = lines(&after);
    lines(&before).all(|line| later.any(|other| other == line))
}

/// `None` unless the log is one file.
fn bytes(version: Version<'_>, files: &dyn Files, key: &Key) -> Option<Vec<u8>> {
    let data = version.document().json(key)?;
    let written = data.get("file").unwrap_or(&data).as_str()?;
    let path = version.document().resolve(&key.join("file"), written);
    files.read(&path, written, limits::DATA_BYTES).ok()
}

/// Without those above the header that have numbers, such as the date of the export.
fn lines(bytes: &[u8]) -> impl Iterator<Item = &[u8]> {
    let all = bytes.split(|byte| *byte == b'\n').map(<[u8]>::trim_ascii);
    let filled = all.filter(|line| !line.is_empty());
    let is_reading = |line: &[u8]| {
        let unquoted = line.strip_prefix(b"\"").unwrap_or(line);
        unquoted.first().is_some_and(u8::is_ascii_digit)
    };
    let first_reading = filled.clone().position(is_reading).unwrap_or_default();
    let is_preamble =
        move |at: usize, line: &[u8]| at + 1 < first_reading && line.iter().any(u8::is_ascii_digit);
    filled
        .enumerate()
        .filter_map(move |(at, line)| (!is_preamble(at, line)).then_some(line))
}
