//! Factors, life checks and plans.

use schemars::JsonSchema;
use serde::Serialize;

use super::fit::Fit;
use crate::message::Message;
use crate::service::Clock;
use crate::spec::raw::Method;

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
    #[serde(flatten)]
    pub endurance: Endurance,
    /// Ageing under the no-loss rule: the test's length over that which the service needs, up to 1e9.
    pub test_margin: Option<f64>,
    /// Diffusion: the mean concentration over the bond, as a share of that at its edge.
    pub saturation: Option<f64>,
    /// Fatigue and creep: "median" or "tail", whichever life gave the lower γ.
    pub governed_by: Option<&'static str>,
}

// A doc comment would become the description of whatever this is flattened into.
#[derive(Clone, Copy, Debug, Default, Serialize, JsonSchema)]
pub struct Endurance {
    /// Ageing or a property: the temperature at which the threshold is reached in the index time; the lowest of the plausible models.
    pub thermal_index: Option<f64>,
    pub thermal_index_lower: Option<f64>,
    /// How many K more halve that time.
    pub halving_interval: Option<f64>,
}

/// One line of a calculation, for people.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Step {
    pub what: Message,
    pub working: Message,
}

impl Step {
    /// The entry's value says what the step is, and its `.working` gives the numbers.
    pub fn with_own_working(what: Message) -> Self {
        Self {
            working: what.attribute("working"),
            what,
        }
    }
}

/// `step!("id", arguments…)`.
macro_rules! step {
    ($($message:tt)*) => {
        $crate::assessment::Step::with_own_working($crate::message::message!($($message)*))
    };
}
pub(crate) use step;

/// Lives are null where the service does no damage.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Life {
    /// "h" or "cycles".
    #[schemars(with = "String")]
    pub unit: Clock,
    pub required: f64,
    pub median: Option<f64>,
    /// The life by which the share 1 − R has failed.
    pub quantile: Option<f64>,
    /// Also null where the lives are too few to show any scatter.
    pub quantile_lower: Option<f64>,
    /// The quantile, or with `confidence` its bound, over the required life.
    pub margin: Option<f64>,
    pub passes: bool,
    /// The share that survives the service. Without scatter, the least that the median vouches for: 0.5 or 0.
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
    /// The values of a declared `reference`, as the spec writes them.
    pub reference: Vec<String>,
    /// For a property: where it ends the life, in words.
    pub end: Option<Message>,
    #[serde(flatten)]
    pub endurance: Endurance,
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Prediction {
    /// In words.
    pub conditions: Message,
    pub median: Option<f64>,
    pub quantile: Option<f64>,
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Plan {
    /// The test condition, in words.
    pub conditions: Message,
    /// In words.
    pub model: Message,
    pub exposure: Vec<String>,
    /// The hours or cycles of service that the test stands for.
    pub service: f64,
    /// Null where the service does no damage.
    pub acceleration_factor: Option<f64>,
    pub duration: Option<f64>,
    pub cycles: Option<f64>,
    /// That of the test's air in hPa, where `at` gives a temperature and a humidity.
    pub vapour_pressure: Option<f64>,
}
