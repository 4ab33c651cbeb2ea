//! Fick's law for water that enters a bond from its open edges.
//!
//! `tau` is Σ D·t in mm², and concentrations are fractions of that at the edge.

use std::f64::consts::PI;

use crate::stats::Real;

/// Series terms below e^−30 are dropped.
const NEGLIGIBLE: f64 = 30.0;
/// Below these τ/size² the short-time forms are used; the two forms agree there.
const SHORT_SLAB: f64 = 0.01;
const SHORT_DISC: f64 = 0.002;
/// The water has not gone deeper than this many √τ.
const REACH: f64 = 8.0;
const PANELS: usize = 24;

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
    pub fn ln_tau_range(self) -> (f64, f64) {
        let filled = 2.0 * self.span().ln() + 1.0;
        (filled - 22.0, filled)
    }

    /// The mean concentration over the bond.
    pub fn saturation<R: Real>(self, tau: R) -> R {
        match self {
            Self::Strip { width } => slab_mean(tau / (width * width)),
            Self::Rectangle { width, length } => {
                let (across, along) = (
                    slab_mean(tau / (width * width)),
                    slab_mean(tau / (length * length)),
                );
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
                1.0 - (1.0 - across()) * (1.0 - slab_at(tau / width.max(length).powi(2), 0.5))
            }
            Self::Disc { .. } => {
                disc_at(4.0 * tau / (span * span), (1.0 - 2.0 * depth / span).abs())
            }
        }
    }

    /// The mean over the bond of a function of the concentration.
    pub fn mean_of(self, tau: f64, function: impl Fn(f64) -> f64) -> f64 {
        let mean = |field: &[(f64, f64)], function: &dyn Fn(f64) -> f64| -> f64 {
            field
                .iter()
                .map(|(share, concentration)| share * function(*concentration))
                .sum()
        };
        let field = |width: f64| Self::Strip { width }.field(tau);
        match self {
            Self::Rectangle { width, length } => {
                let along = field(length);
                mean(&field(width), &|first| {
                    mean(&along, &|second| function(first + second - first * second))
                })
            }
            _ => mean(&self.field(tau), &function),
        }
    }

    /// Shares of the area with their concentrations: Gauss points in the wet zone, then the dry core.
    fn field(self, tau: f64) -> Vec<(f64, f64)> {
        let half = self.span() / 2.0;
        let panel = (REACH * tau.sqrt()).min(half) / PANELS as f64;
        let depths = (0..PANELS).flat_map(|index| {
            [0.211_324_865, 0.788_675_135].map(|part| (index as f64 + part) * panel)
        });
        let density = |depth: f64| {
            if matches!(self, Self::Disc { .. }) {
                2.0 * (1.0 - depth / half)
            } else {
                1.0
            }
        };
        let mut field: Vec<(f64, f64)> = depths
            .filter(|depth| *depth > 0.0)
            .map(|depth| {
                (
                    0.5 * panel / half * density(depth),
                    self.concentration(tau, depth),
                )
            })
            .collect();
        field.push((1.0 - field.iter().map(|node| node.0).sum::<f64>(), 0.0));
        field
    }
}

/// The wave numbers that still matter at time `x`.
fn waves(wave_number: fn(usize) -> f64, x: f64) -> impl Iterator<Item = f64> {
    (0..)
        .map(wave_number)
        .take_while(move |wave| wave * wave * x < NEGLIGIBLE)
}

fn slab_wave(index: usize) -> f64 {
    (2 * index + 1) as f64 * PI
}

/// The zeros of the Bessel function J₀, by McMahon's expansion after the first three.
fn disc_wave(index: usize) -> f64 {
    const FIRST: [f64; 3] = [
        2.404_825_557_695_773,
        5.520_078_110_286_311,
        8.653_727_912_911_013,
    ];
    let beta = (index as f64 + 0.75) * PI;
    let expansion =
        || beta + 0.125 / beta - 31.0 / (384.0 * beta.powi(3)) + 3779.0 / (15360.0 * beta.powi(5));
    FIRST.get(index).copied().unwrap_or_else(expansion)
}

fn slab_mean<R: Real>(x: R) -> R {
    if x.re() < SHORT_SLAB {
        return (x / PI).sqrt() * 4.0;
    }
    -waves(slab_wave, x.re())
        .map(|wave| (-x * (wave * wave)).exp() * (8.0 / (wave * wave)))
        .sum::<R>()
        + 1.0
}

fn disc_mean<R: Real>(x: R) -> R {
    if x.re() < SHORT_DISC {
        return (x / PI).sqrt() * (-x / 3.0 + 4.0) - x - x * x / 8.0;
    }
    -waves(disc_wave, x.re())
        .map(|wave| (-x * (wave * wave)).exp() * (4.0 / (wave * wave)))
        .sum::<R>()
        + 1.0
}

/// `position` runs from 0 at one edge to 1 at the other.
fn slab_at(x: f64, position: f64) -> f64 {
    if x < SHORT_SLAB {
        let front = |depth: f64| puruspe::erfc(depth / (2.0 * x.sqrt()).max(1e-100));
        return (front(position) + front(1.0 - position)).min(1.0);
    }
    1.0 - waves(slab_wave, x)
        .map(|wave| 4.0 / wave * (wave * position).sin() * (-wave * wave * x).exp())
        .sum::<f64>()
}

/// `radius` runs from 0 in the middle to 1 at the edge.
fn disc_at(x: f64, radius: f64) -> f64 {
    if x < SHORT_DISC {
        let scaled = (1.0 - radius) / (2.0 * x.sqrt()).max(1e-100);
        if scaled > REACH / 2.0 {
            return 0.0;
        }
        let front = puruspe::erfc(scaled);
        let integral = (-scaled * scaled).exp() / PI.sqrt() - scaled * front;
        return (front + (1.0 - radius) * x.sqrt() / (4.0 * radius) * integral) / radius.sqrt();
    }
    let mode = |wave: f64| 2.0 * puruspe::Jn(0, wave * radius) / (wave * puruspe::Jn(1, wave));
    1.0 - waves(disc_wave, x)
        .map(|wave| mode(wave) * (-wave * wave * x).exp())
        .sum::<f64>()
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
