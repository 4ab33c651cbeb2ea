//! Constants of nature.

/// k_B, in eV/K (CODATA 2018).
pub const BOLTZMANN: f64 = 8.617_333_262e-5;
