//! Acceleration terms, degradation paths, diffusion, water vapour and rainflow, as pure functions.

pub mod acceleration;
pub mod compress;
pub mod conditions;
pub mod diffusion;
pub mod parameters;
pub mod path;
pub mod rainflow;
pub mod vapour;
pub mod wet_strength;

/// In eV/K.
pub const BOLTZMANN: f64 = 8.617_333_262e-5;
