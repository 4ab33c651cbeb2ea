//! Helpers for the unit tests.

use nalgebra::Vector4;
use proptest::test_runner::{Config, RngSeed};

use crate::stats::regression::Response;

pub fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    }
}

#[track_caller]
pub fn assert_close(found: f64, expected: f64, tolerance: f64) {
    assert!(
        (found - expected).abs() <= tolerance * expected.abs(),
        "found {found}, expected {expected}"
    );
}

/// Compares the derivatives of a response's first cell with central differences.
#[track_caller]
pub fn assert_derivatives(response: &dyn Response, at: Vector4<f64>) {
    let term = response.term(0, at);
    for axis in 0..4 {
        let step = Vector4::ith(axis, 1e-5);
        let (above, below) = (response.term(0, at + step), response.term(0, at - step));
        let slope = (above.value - below.value) / 2e-5;
        let bend = (above.gradient - below.gradient) / 2e-5;
        assert!(
            (slope - term.gradient[axis]).abs() < 1e-5 * (1.0 + slope.abs()),
            "{term:?}"
        );
        assert!(
            (bend - term.hessian.column(axis)).amax() < 1e-5 * (1.0 + bend.amax()),
            "{term:?}"
        );
    }
}
