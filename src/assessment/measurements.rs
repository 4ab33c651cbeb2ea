//! Test results as their files give them.

use serde::Serialize;

use crate::message::{Argument, Message};

/// Those of one `data` key, or of as many of its parts as are read alike.
#[derive(Clone, Debug, Serialize)]
pub struct Measurements {
    pub key: String,
    /// Empty for a table in the spec.
    pub files: Vec<String>,
    /// What the results are, with their unit.
    pub heading: Message,
    /// Sentences that lead from them to the numbers that are fitted.
    pub conversions: Vec<Message>,
    pub groups: Vec<MeasuredGroup>,
    pub groups_left_out: usize,
}

/// The specimens of one condition and age.
#[derive(Clone, Debug, Serialize)]
pub struct MeasuredGroup {
    pub conditions: Argument,
    pub count: f64,
    /// Not for lives, of which some may not have ended.
    pub mean: Option<f64>,
    pub deviation: Option<f64>,
    pub results: Argument,
}
