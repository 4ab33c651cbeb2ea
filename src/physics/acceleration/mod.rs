//! ln L = intercept + temperature term + humidity term + stress term + swing term.
//!
//! Each kind of term has its file. No `match` on a term has a wildcard arm, so the compiler lists
//! what a new term must define. The variants carry plain comments, because doc comments would
//! change the spec's schema.

mod humidity;
mod model;
mod stress;
mod swing;
mod temperature;

pub use humidity::HumidityTerm;
pub use model::{Model, Point};
pub use stress::{Stress, StressTerm};
pub use swing::SwingTerm;
pub use temperature::TemperatureTerm;
