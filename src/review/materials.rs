//! Another adhesive, substrate or process, with the evidence of the earlier one.

use super::comparison::Comparison;
use crate::message::message;
use crate::spec::material_keys;

/// A note, and no weakening: the name may just have been corrected.
pub fn compare(comparison: &mut Comparison<'_>) {
    let versions = comparison.versions();
    if !versions.head.shares_evidence_with(versions.base) {
        return;
    }
    for key in material_keys() {
        let written = versions.map(|version| version.written(&key));
        if written.base.is_some() && written.base != written.head {
            comparison
                .notes
                .push(message!("review-materials-change", key = &key));
        }
    }
}
