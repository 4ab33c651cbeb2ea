//! How the specimens broke.

use schemars::JsonSchema;
use serde::Serialize;

use crate::message::Message;

/// The failure modes of one test.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct FailureModes {
    /// The table of the spec that names the test: "strength", "factors.NAME" and so on.
    pub key: String,
    pub groups: Vec<FailureModeGroup>,
}

/// How many specimens of one condition and age broke in each way.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct FailureModeGroup {
    /// In words.
    pub conditions: Message,
    pub cohesive: usize,
    pub mixed: usize,
    pub interfacial: usize,
    pub substrate: usize,
    pub unclassified: usize,
    /// The mean in %, without substrate failures.
    pub cohesive_share: Option<f64>,
}
