//! Another adhesive, substrate or process, with the evidence of the earlier one.

use super::comparison::Comparison;
use crate::diagnostic::Key;
use crate::message::message;

const MATERIAL_KEYS: [&str; 5] = [
    "adhesive",
    "substrates",
    "surface_treatment",
    "cure",
    "bond_line_thickness",
];

/// A note, and no weakening: the name may just have been corrected.
pub fn compare(comparison: &mut Comparison<'_>) {
    let versions = comparison.versions();
    if !versions.head.shares_evidence_with(versions.base) {
        return;
    }
    for key in MATERIAL_KEYS.map(|name| Key::of("joint").join(name)) {
        let written = versions.map(|version| version.written(&key));
        if written.base.is_some() && written.base != written.head {
            comparison
                .notes
                .push(message!("review-materials-change", key = &key));
        }
    }
}
