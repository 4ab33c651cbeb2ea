//! The difference between a spec at a revision, the base, and the same spec now, the head.

mod change;
mod comparison;
mod contributions;
mod declared;
mod exposure;
mod factors;
mod life_checks;
mod materials;
mod pairing;
mod renames;
mod requirements;
mod scenarios;
mod settings;
mod severity;
mod specimens;
mod strength;
mod version;
mod waivers;

pub use change::{Change, Side, Status};
pub use comparison::Weakening;
pub use scenarios::changes;
