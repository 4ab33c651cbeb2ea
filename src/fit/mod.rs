//! Fits the acceleration model to lives or to strengths, chooses among models, and draws from a fit.
//!
//! Nothing here knows the service, so a fit can be applied to any load, life or climate.

mod candidates;
mod cell;
mod censored;
mod choice;
mod curve;
mod early;
mod fitted;
mod identify;
mod initial;
pub mod lives;
mod ovens;
mod pivot;
mod profile;
mod scale;
mod squares;
pub mod strengths;
mod task;
mod trend;

pub use candidates::{CandidateRules, Setup};
pub use choice::{Choice, Fits, Rival};
pub use curve::Curve;
pub use fitted::{Fit, TestResults, TestedCondition};
pub use identify::{require_conditions, require_fixed};
pub use initial::{Initial, Knowledge};
pub use pivot::Drawn;
pub use scale::scale_to;
pub use task::{Form, Task};
