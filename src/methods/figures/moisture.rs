//! The plot of the water in a bond.

use std::f64::consts::PI;

use crate::diagnostic::Key;
use crate::figure::{Axis, Figure, Mark, Scale};
use crate::message::message;
use crate::physics::diffusion::Outline;
use crate::stats::spaced;
use crate::units::Hours;

const SHOWN_SHARES_OF_LIFE: [f64; 3] = [0.04, 0.2, 1.0];

pub fn across_bond(key: &Key, outline: Outline, tau: f64, edge: f64, life: Hours) -> Figure {
    let mut figure = Figure::new(
        key,
        "moisture",
        message!("figure-moisture"),
        Axis::new(message!("axis-depth"), Scale::Linear),
        Axis::new(message!("axis-water"), Scale::FromZero),
        message!("caption-moisture"),
    );
    // Closely spaced at the edges, where the profile is steep.
    let depths = spaced(0.0, PI, 81).map(|angle| outline.span() * 0.5 * (1.0 - angle.cos()));
    for (group, share) in SHOWN_SHARES_OF_LIFE.into_iter().enumerate() {
        let profile = depths.clone().map(|depth| {
            (
                depth,
                100.0 * edge * outline.concentration(tau * share, depth),
            )
        });
        let label = message!("legend-after", time = Hours::new(life.get() * share));
        figure.add(Mark::Line, group, label, profile);
    }
    figure
}
