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
