//! One file or folder for each method, owning its columns, rules, γ, working and figures.
//!
//! Those with data read and fit them, knowing nothing of the service. All have `apply`.

mod ageing;
mod application;
mod controls;
mod creep;

mod declared;
mod diffusion;
mod endurance;
pub mod factor;
mod fatigue;
mod figures;
mod gamma;
pub mod life;
mod limit;
mod link;
mod measurements;
mod multiplier;
pub mod plan;
mod remembered;
mod retention;
mod running;
mod rupture;
mod shown_loss;
pub mod strength;
pub mod temperature;
mod thermal_cycling;
mod weak_substrate;

pub use application::{Application, Streams};
pub use figures::thinned;
pub use gamma::{Case, EnduredLoads, within_bounds};
pub use link::{Acceleration, Link};
