//! The solutions for a plane sheet and a cylinder, from J. Crank, *The Mathematics of Diffusion*,
//! chapters 4 and 5. Each has a series for long times and a form for short ones.
//!
//! `fourier` is the Fourier number D·t/size², with the sheet's thickness or the disc's radius.

use std::f64::consts::PI;

use crate::stats::Real;

/// Series terms below e^−30 are dropped.
const NEGLIGIBLE: f64 = 30.0;
/// Below these Fourier numbers the short-time forms are used; the two forms agree there.
const SHORT_SLAB: f64 = 0.01;
const SHORT_DISC: f64 = 0.002;
/// The water has not gone deeper than this many √(D·t).
pub const PENETRATION: f64 = 8.0;

/// The wave numbers that still matter at this time.
fn waves(wave_number: fn(usize) -> f64, fourier: f64) -> impl Iterator<Item = f64> {
    (0..)
        .map(wave_number)
        .take_while(move |wave| wave * wave * fourier < NEGLIGIBLE)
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

/// The mean concentration: 1 − Σ 8/k² · exp(−k²·Fo), with k = π, 3π, ….
pub fn slab_mean<R: Real>(fourier: R) -> R {
    if fourier.re() < SHORT_SLAB {
        return (fourier / PI).sqrt() * 4.0;
    }
    let term = |wave: f64| (-fourier * (wave * wave)).exp() * (8.0 / (wave * wave));
    let unfilled: R = waves(slab_wave, fourier.re()).map(term).sum();
    -unfilled + 1.0
}

/// The mean concentration: 1 − Σ 4/k² · exp(−k²·Fo), with k the zeros of J₀.
pub fn disc_mean<R: Real>(fourier: R) -> R {
    if fourier.re() < SHORT_DISC {
        return (fourier / PI).sqrt() * (-fourier / 3.0 + 4.0) - fourier - fourier * fourier / 8.0;
    }
    let term = |wave: f64| (-fourier * (wave * wave)).exp() * (4.0 / (wave * wave));
    let unfilled: R = waves(disc_wave, fourier.re()).map(term).sum();
    -unfilled + 1.0
}

/// The concentration at `position`, which runs from 0 at one edge to 1 at the other.
pub fn slab_at(fourier: f64, position: f64) -> f64 {
    if fourier < SHORT_SLAB {
        let front = |depth: f64| puruspe::erfc(depth / diffusion_length(fourier));
        return (front(position) + front(1.0 - position)).min(1.0);
    }
    let term = |wave: f64| 4.0 / wave * (wave * position).sin() * (-wave * wave * fourier).exp();
    1.0 - waves(slab_wave, fourier).map(term).sum::<f64>()
}

/// The concentration at `radius`, which runs from 0 in the middle to 1 at the edge.
pub fn disc_at(fourier: f64, radius: f64) -> f64 {
    if fourier < SHORT_DISC {
        let depth = (1.0 - radius) / diffusion_length(fourier);
        if depth > PENETRATION / 2.0 {
            return 0.0;
        }
        let front = puruspe::erfc(depth);
        let front_integral = (-depth * depth).exp() / PI.sqrt() - depth * front;
        let curvature = (1.0 - radius) * fourier.sqrt() / (4.0 * radius) * front_integral;
        return (front + curvature) / radius.sqrt();
    }
    let mode = |wave: f64| 2.0 * puruspe::Jn(0, wave * radius) / (wave * puruspe::Jn(1, wave));
    let term = |wave: f64| mode(wave) * (-wave * wave * fourier).exp();
    1.0 - waves(disc_wave, fourier).map(term).sum::<f64>()
}

/// 2·√Fo, kept above zero so that the edge itself is wet from the start.
fn diffusion_length(fourier: f64) -> f64 {
    (2.0 * fourier.sqrt()).max(1e-100)
}
