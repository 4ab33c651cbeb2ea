//! The plot of the water in a bond.

use crate::diagnostic::Key;
use crate::figure::{Axis, Figure, Mark, Scale};
use crate::physics::diffusion::Outline;
use crate::stats::spaced;
use crate::units::Hours;

pub fn across_bond(key: &Key, outline: Outline, tau: f64, edge: f64, life: Hours) -> Figure {
    let y = Axis::new("Water (% of saturation)", Scale::FromZero);
    let mut figure = Figure::new(
        key,
        "moisture",
        "Moisture across the bond",
        Axis::new("Distance from the edge (mm)", Scale::Linear),
        y,
    );
    // Closely spaced at the edges, where the profile is steep.
    let depths = spaced(0.0, std::f64::consts::PI, 81)
        .map(|angle| outline.span() * 0.5 * (1.0 - angle.cos()));
    for (group, share) in [0.04, 0.2, 1.0].into_iter().enumerate() {
        let profile = depths.clone().map(|depth| {
            (
                depth,
                100.0 * edge * outline.concentration(tau * share, depth),
            )
        });
        figure.add(
            Mark::Line,
            group,
            format!("after {}", Hours::new(life.get() * share)),
            profile,
        );
    }
    figure.caption =
        "Calculated by Fick's law, along the shortest way through the middle of the bond. \
        Saturation is that at 100 % RH."
            .to_owned();
    figure
}
