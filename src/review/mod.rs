//! The difference between a spec at a revision, the base, and the same spec now, the head.

mod borrowed;
mod change;
mod comparison;
mod contributions;
mod declared;
mod exclusions;
mod exposure;
mod factors;
mod life_checks;
mod logs;
mod materials;
mod mixture;
mod pairing;
mod pasted;
mod renames;
mod repair;
mod requirements;
mod scenarios;
mod settings;
mod severity;
mod sheet_gaps;
mod specimens;
mod standing;
mod strength;
mod unexplained;
mod version;
mod waivers;

pub use change::{Change, Side, Status};
pub use comparison::{Pair, Weakening};
pub use scenarios::changes;
