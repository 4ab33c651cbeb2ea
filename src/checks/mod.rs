//! The named checks on assumptions. Each is a pure function that returns a `Finding`.
//!
//! A `run` function records those of its file; the methods call the ones that apply to them.

pub mod bound;
pub mod coverage;
pub mod demands;
pub mod exposed;
pub mod fitted;
pub mod initial;
pub mod model_choice;
pub mod modes;
pub mod parameters;
pub mod planned;
pub mod requirements;
mod significance;
pub mod split;
pub mod tested_range;
mod usage;
pub mod waivers;

pub use usage::{CheckRules, Usage};
