//! Gaps that come from how a sheet is written or read, which no further specimen can close.

use super::comparison::{Comparison, Pair};
use super::version::Version;
use crate::assessment::Verdict;
use crate::diagnostic::{Code, Diagnostic};
use crate::message::message;

const CODES: [Code; 5] = [
    Code::MixedGroups,
    Code::UnmarkedRunOuts,
    Code::IgnoredVariable,
    Code::SpecimenAreaUnknown,
    Code::SharedSpecimens,
];

/// Where anything else is flagged, that is what has closed the gap, or is reviewed with it.
pub fn compare(comparison: &mut Comparison<'_>) {
    if !comparison.flagged.is_empty() || comparison.head.assessment.verdict == Verdict::Error {
        return;
    }
    for code in CODES {
        let Pair { base, head } = comparison.versions().map(|version| open(version, code));
        let is_gone = |gap: &&&Diagnostic| head.iter().all(|left| left.key != gap.key);
        if head.len() < base.len()
            && let Some(gap) = base.iter().find(is_gone).or(base.first())
        {
            let message = message!("weakening-gap-vanished", code = code.name());
            comparison.flag_values(&gap.key, Pair::new(None, None), message);
        }
    }
}

fn open<'a>(version: Version<'a>, code: Code) -> Vec<&'a Diagnostic> {
    let all = version.assessment.diagnostics.iter();
    all.filter(|each| each.code == code && each.is_open_gap())
        .collect()
}
