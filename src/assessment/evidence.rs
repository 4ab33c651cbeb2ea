//! What the verdict rests on: the evidence for each demand, and the numbers that were assumed.

use schemars::JsonSchema;
use serde::Serialize;

use crate::diagnostic::Code;
use crate::service::Mechanism;

/// One thing that the service demands evidence for.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Evidence {
    /// The environment entry, or "sustained_load".
    pub entry: String,
    pub mechanism: Mechanism,
    /// The factors, bases and life checks that answer it.
    pub answered_by: Vec<String>,
    pub status: EvidenceStatus,
    /// The codes of the other open gaps in its entry, and in the evidence that answers it.
    #[schemars(with = "Vec<String>")]
    pub gaps: Vec<Code>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum EvidenceStatus {
    Answered,
    Gap,
    Waived,
}

/// A number that was fixed or assumed, and not measured.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Assumption {
    /// Where the spec gives it, or would.
    pub key: String,
    pub value: f64,
    pub unit: Option<&'static str>,
    /// The value at which S_y or a life check meets its minimum, with all else held. Null if no plausible one does.
    pub break_even: Option<f64>,
    /// Whether the values above it pass, and not those below.
    pub passes_above: Option<bool>,
    /// Whether the break-even lies within a factor of 2 of the value.
    pub is_near: bool,
}
