//! The water in a bond of each outline.

use std::f64::consts::PI;

use super::fick::{PENETRATION, disc_at, disc_mean, slab_at, slab_mean};
use crate::stats::Real;
use crate::units::Interval;

/// The wet zone is integrated in this many panels,
const PANELS: usize = 24;
/// each at the two points of Gauss and Legendre.
const GAUSS_POINTS: [f64; 2] = [0.211_324_865, 0.788_675_135];
/// How far ln τ runs from a bond that is still dry to a full one.
const LN_TAU_TO_FILL: f64 = 22.0;

/// A part of the bond with one concentration.
struct Zone {
    share_of_area: f64,
    concentration: f64,
}

/// A bond's outline, in mm.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Outline {
    Strip { width: f64 },
    Rectangle { width: f64, length: f64 },
    Disc { diameter: f64 },
}

impl Outline {
    pub fn area(self) -> Option<f64> {
        match self {
            Self::Strip { .. } => None,
            Self::Rectangle { width, length } => Some(width * length),
            Self::Disc { diameter } => Some(PI * diameter * diameter / 4.0),
        }
    }

    /// The same form with `ratio` times the area.
    pub fn resized(self, ratio: f64) -> Self {
        let side = ratio.sqrt();
        match self {
            Self::Strip { width } => Self::Strip {
                width: width * ratio,
            },
            Self::Rectangle { width, length } => Self::Rectangle {
                width: width * side,
                length: length * side,
            },
            Self::Disc { diameter } => Self::Disc {
                diameter: diameter * side,
            },
        }
    }

    /// The shortest way across.
    pub fn span(self) -> f64 {
        match self {
            Self::Strip { width } | Self::Disc { diameter: width } => width,
            Self::Rectangle { width, length } => width.min(length),
        }
    }

    /// The ln τ below which the bond is still dry, and that above which it is full.
    pub fn ln_tau_range(self) -> Interval {
        let filled = 2.0 * self.span().ln() + 1.0;
        Interval {
            low: filled - LN_TAU_TO_FILL,
            high: filled,
        }
    }

    /// The mean concentration over the bond.
    pub fn saturation<R: Real>(self, tau: R) -> R {
        match self {
            Self::Strip { width } => slab_mean(tau / (width * width)),
            Self::Rectangle { width, length } => {
                // What is unfilled is the product of that of two sheets.
                let across = slab_mean(tau / (width * width));
                let along = slab_mean(tau / (length * length));
                across + along - across * along
            }
            Self::Disc { diameter } => disc_mean(tau * (4.0 / (diameter * diameter))),
        }
    }

    /// The concentration at `depth` mm from the edge, on the shortest way through the middle.
    pub fn concentration(self, tau: f64, depth: f64) -> f64 {
        let span = self.span();
        let across = || slab_at(tau / (span * span), depth / span);
        match self {
            Self::Strip { .. } => across(),
            Self::Rectangle { width, length } => {
                let along = slab_at(tau / width.max(length).powi(2), 0.5);
                1.0 - (1.0 - across()) * (1.0 - along)
            }
            Self::Disc { .. } => {
                disc_at(4.0 * tau / (span * span), (1.0 - 2.0 * depth / span).abs())
            }
        }
    }

    /// The mean over the bond of a function of the concentration.
    pub fn mean_of(self, tau: f64, function: impl Fn(f64) -> f64) -> f64 {
        match self {
            Self::Rectangle { width, length } => {
                let across = Self::Strip { width }.zones(tau);
                let along = Self::Strip { width: length }.zones(tau);
                mean_over(&across, |first| {
                    mean_over(&along, |second| function(first + second - first * second))
                })
            }
            Self::Strip { .. } | Self::Disc { .. } => mean_over(&self.zones(tau), function),
        }
    }

    /// Gauss points in the wet zone of a strip or a disc, then the dry core.
    fn zones(self, tau: f64) -> Vec<Zone> {
        let half_span = self.span() / 2.0;
        let panel = (PENETRATION * tau.sqrt()).min(half_span) / PANELS as f64;
        let depths =
            (0..PANELS).flat_map(|index| GAUSS_POINTS.map(|part| (index as f64 + part) * panel));
        let area_density = |depth: f64| match self {
            Self::Disc { .. } => 2.0 * (1.0 - depth / half_span),
            Self::Strip { .. } | Self::Rectangle { .. } => 1.0,
        };
        let zone = |depth: f64| Zone {
            share_of_area: 0.5 * panel / half_span * area_density(depth),
            concentration: self.concentration(tau, depth),
        };
        let mut zones: Vec<Zone> = depths.filter(|depth| *depth > 0.0).map(zone).collect();
        let wet_share: f64 = zones.iter().map(|zone| zone.share_of_area).sum();
        zones.push(Zone {
            share_of_area: 1.0 - wet_share,
            concentration: 0.0,
        });
        zones
    }
}

fn mean_over(zones: &[Zone], function: impl Fn(f64) -> f64) -> f64 {
    zones
        .iter()
        .map(|zone| zone.share_of_area * function(zone.concentration))
        .sum()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::assert_close;

    const OUTLINES: [Outline; 3] = [
        Outline::Strip { width: 10.0 },
        Outline::Rectangle {
            width: 10.0,
            length: 25.0,
        },
        Outline::Disc { diameter: 10.0 },
    ];

    #[test]
    fn half_saturation_matches_crank() {
        // A sheet is half saturated at D·t/l² = 0.04919, a cylinder at D·t/a² = 0.0631.
        assert_close(OUTLINES[0].saturation(4.919), 0.5, 2e-4);
        assert_close(OUTLINES[2].saturation(0.0631 * 25.0), 0.5, 5e-4);
    }

    #[test]
    fn the_field_integrates_to_the_closed_form_mean() {
        for outline in OUTLINES {
            for tau in [1e-6, 0.01, 0.0499, 0.0501, 0.999, 1.001, 5.0, 80.0] {
                assert_close(
                    outline.mean_of(tau, |concentration| concentration),
                    outline.saturation(tau),
                    3e-5,
                );
            }
        }
    }
}
