//! What several fatigue or creep factors of one basis leave together.
//!
//! Each γ is min(median, tail/D_y). Their plain product would credit D_y once for each, so that
//! more scatter gave a higher S_y. And each is a share of F_μR0 that grows with P_max while its own
//! loads are held, so that a higher P_max alone gave a higher S_y too.

use crate::methods::{EnduredLoads, within_bounds};

/// The combined γ over the product of the single ones, which is at most 1.
///
/// `stated_share` is the highest load that any of them is applied to, over P_max.
pub(super) fn correction(each: &[EnduredLoads], dispersion: f64, stated_share: f64) -> f64 {
    if dispersion <= 0.0 {
        return 1.0;
    }
    let product = |of: &dyn Fn(&EnduredLoads) -> f64| {
        each.iter()
            .map(|one| within_bounds(of(one)))
            .product::<f64>()
    };
    let combined_at = |share: f64| {
        let median = product(&|one| one.median * share);
        let tail = product(&|one| one.tail * share);
        median.min(tail / dispersion) / share
    };
    let plain = product(&|one| one.median.min(one.tail / dispersion));
    if plain == 0.0 {
        return 1.0;
    }
    within_bounds(combined_at(1.0).min(combined_at(stated_share)) / plain)
}
