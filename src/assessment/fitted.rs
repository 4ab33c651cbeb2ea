//! Factors, life checks and plans, with their fits.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::Serialize;

use crate::physics::acceleration::Model;
use crate::physics::path::DegradationPath;
use crate::spec::{Distribution, Method};

#[derive(Clone, Debug, Default, Serialize, JsonSchema)]
pub struct Factor {
    pub method: Method,
    /// γ.
    pub value: f64,
    pub value_lower: Option<f64>,
    pub source: Option<String>,
    /// The environment entries that it answers.
    pub exposure: Vec<String>,
    /// The way to γ, with the numbers put in.
    pub steps: Vec<Step>,
    pub fit: Option<Fit>,
    /// Ageing: the time in service until the retention falls to the threshold.
    pub time_to_threshold: Option<f64>,
    /// Ageing: the temperature at which that takes the index time.
    pub thermal_index: Option<f64>,
    /// Ageing under the no-loss rule: the test's length over that which the service needs, up to 1e9.
    pub test_margin: Option<f64>,
    /// Diffusion: the mean concentration over the bond, as a share of that at its edge.
    pub saturation: Option<f64>,
    /// Fatigue and creep: "median" or "tail", whichever life gave the lower γ.
    pub governed_by: Option<String>,
}

/// One line of a calculation, for people.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Step {
    pub what: String,
    pub working: String,
}

impl Step {
    pub fn new(what: impl Into<String>, working: impl Into<String>) -> Self {
        Self {
            what: what.into(),
            working: working.into(),
        }
    }
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Fit {
    pub model: Model,
    pub path: Option<DegradationPath>,
    pub distribution: Distribution,
    /// The model, the path and the distribution in words.
    pub label: String,
    pub formula: String,
    pub parameters: BTreeMap<String, Estimate>,
    /// Null where nothing was fitted.
    pub log_likelihood: Option<f64>,
    pub aicc: Option<f64>,
    pub specimens: f64,
    /// The specimens that ran out.
    pub censored: f64,
    /// Every model that was tried, best fit first. Empty where the spec leaves no choice.
    pub candidates: Vec<Candidate>,
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Estimate {
    pub value: f64,
    /// Null for a parameter that was not fitted.
    pub se: Option<f64>,
    pub unit: Option<String>,
    /// Its name in the formula, where that is not its key.
    pub symbol: Option<String>,
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Candidate {
    pub model: Model,
    pub path: Option<DegradationPath>,
    pub distribution: Distribution,
    pub label: String,
    pub log_likelihood: Option<f64>,
    pub aicc: Option<f64>,
    /// Its γ, or a life check's quantile.
    pub value: Option<f64>,
    /// Within 4 of the best AICc.
    pub plausible: bool,
    pub chosen: bool,
    /// Why it could not be fitted.
    pub failure: Option<String>,
}

/// Lives are null where the service does no damage.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Life {
    /// "h" or "cycles".
    pub unit: String,
    pub required: f64,
    pub median: Option<f64>,
    /// The life by which the share 1 − R has failed.
    pub quantile: Option<f64>,
    pub quantile_lower: Option<f64>,
    /// The quantile, or with `confidence` its bound, over the required life.
    pub margin: Option<f64>,
    pub passes: bool,
    /// The share that survives the service.
    pub reliability: f64,
    /// One minus that, with its digits.
    pub defect_rate: f64,
    /// Per hour, averaged over the service.
    pub failure_rate: Option<f64>,
    pub source: Option<String>,
    pub exposure: Vec<String>,
    pub steps: Vec<Step>,
    pub fit: Fit,
    pub predictions: Vec<Prediction>,
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Prediction {
    /// In words.
    pub conditions: String,
    pub median: Option<f64>,
    pub quantile: Option<f64>,
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Plan {
    /// The test condition, in words.
    pub conditions: String,
    /// In words.
    pub model: String,
    pub exposure: Vec<String>,
    /// The hours or cycles of service that the test stands for.
    pub service: f64,
    /// Null where the service does no damage.
    pub acceleration_factor: Option<f64>,
    pub duration: Option<f64>,
    pub cycles: Option<f64>,
}
