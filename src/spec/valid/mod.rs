//! What has been checked: a spec in which every combination of keys means one thing.
//!
//! A table with a fault is reported and left out, so that one run finds the faults of all others.

mod environment;
mod factor;
mod fitting;
mod joint;
mod life;
mod method;
mod requirements;
mod strength;
mod whole;

pub use environment::{EntryKind, LoadSize, PhaseLength, Profile};
pub use factor::Factor;
pub use fitting::{DataKey, FitSettings, Tests};
pub use joint::Joint;
pub use life::{EndPoint, KnownLife, LifeCheck, LifeEvidence, Plan, PlanModel, Property};
pub use method::{Ageing, Creep, Diffusion, Diffusivity, Fatigue, Method, ThermalCycling};
pub use requirements::Requirements;
pub use strength::{Declared, InitialStrength, Sourced, TemperatureEffect};
pub use whole::{Spec, check_plans, exceeded_limit, missing_purpose, thresholds};
