//! Tests on substrates that break before the unaged bond does.

use super::application::Application;
use super::gamma::{Gamma, Scaled, StrengthsLeft};
use super::link::Link;
use super::measurements::Measurements;
use crate::assessment::step;

/// Such a test cannot see the bond fall from F_μR0 to the substrate's strength, so that part counts as lost.
pub(super) fn allow_for(link: &mut Link, measured: &Measurements, to: &Application<'_>) {
    let Some(floor) = measured
        .floor_of_start(to)
        .filter(|floor| to.has_initial && *floor < to.initial.mean)
    else {
        return;
    };
    let of_curve = to.estimate(&*link.gammas[0]);
    let ratio = floor / to.initial.mean;
    let from_floor = |curve| -> Box<dyn Gamma> {
        let start = Box::new(StrengthsLeft(vec![floor]));
        Box::new(Scaled { curve, start })
    };
    link.gammas = link.gammas.drain(..).map(from_floor).collect();
    link.spread = link.spread.map(|range| range.map(|gamma| gamma * ratio));
    link.result.steps.push(step!(
        "step-controls-are-a-floor",
        of_curve,
        ratio,
        gamma = of_curve * ratio
    ));
}
