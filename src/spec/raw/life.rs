//! `[life.NAME]` and `[plan.NAME]`.

use schemars::JsonSchema;
use serde::Deserialize;

use super::data::Data;
use super::fitting::{At, Distribution, Fixed};
use crate::physics::acceleration::Model;
use crate::physics::path::DegradationPath;
use crate::units::{Celsius, Drive, Hours, Kelvins, Multiple, PerHour, PercentHumidity};

#[derive(Clone, Debug, PartialEq, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct LifeCheck {
    /// Lives in a `time` or `cycles` column, with their test conditions; with `threshold` or `limit`, a `property` or `strength` after ageing. Give this or `reference`.
    #[schemars(example = &"data/rupture.csv")]
    pub data: Option<Data>,
    /// A known life or failure rate, with every parameter in `fixed`.
    #[schemars(extend("examples" = [{"life": "1000 h", "temperature": "85 °C"}]))]
    pub reference: Option<Reference>,
    /// The share of its initial value at which a property ends the life: below 100 % if it falls, and above if it rises.
    #[schemars(example = &"50 %")]
    pub threshold: Option<Multiple>,
    /// The value at which a property ends the life, in its column's unit, instead of `threshold`.
    #[schemars(example = 200, extend("exclusiveMinimum" = 0))]
    pub limit: Option<f64>,
    /// How the property changes. Default: the least favourable that fits.
    #[schemars(example = &"first-order")]
    pub path: Option<DegradationPath>,
    /// The property's median life that defines the thermal index. Default: 20000 h.
    #[schemars(example = &"20000 h")]
    pub index_time: Option<Hours>,
    /// The acceleration model. Default: the least favourable of those that fit.
    #[schemars(extend("examples" = [{"temperature": "arrhenius"}]))]
    pub model: Option<Model>,
    /// Lives: lognormal, weibull, exponential. A property: normal, lognormal. Default: the less favourable of the first two that fits.
    #[schemars(example = &"lognormal")]
    pub distribution: Option<Distribution>,
    /// Parameters to hold instead of fitting them.
    #[schemars(extend("examples" = [{"humidity_exponent": 1}]))]
    pub fixed: Option<Fixed>,
    /// Service conditions to use instead of the environment's and `max_load`.
    #[schemars(extend("examples" = [{"stress": "1 MPa"}]))]
    pub at: Option<At>,
    /// For lives in load cycles: trough over peak in the tests. Default: 0.1.
    #[schemars(example = 0.1, extend("exclusiveMaximum" = 1))]
    pub load_ratio: Option<f64>,
    /// The environment entries that it answers. Default: all of the kind that the lives are counted in.
    #[schemars(example = ["summer"])]
    pub exposure: Option<Vec<String>>,
    /// Other conditions at which to report the median life.
    #[schemars(extend("examples" = [[{"temperature": "20 °C"}]]), length(max = 1000))]
    pub predict: Option<Vec<At>>,
    /// Where the data come from, for the report.
    #[schemars(example = &"Test report 21")]
    pub source: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Reference {
    /// The median life. Give this, `cycles` or `failure_rate`.
    #[schemars(example = &"1000 h")]
    pub life: Option<Hours>,
    /// The median life in cycles.
    #[schemars(example = 500, extend("exclusiveMinimum" = 0))]
    pub cycles: Option<f64>,
    /// A constant failure rate.
    #[schemars(example = &"100 FIT")]
    pub failure_rate: Option<PerHour>,
    /// The temperature at which it holds.
    #[schemars(example = &"55 °C")]
    pub temperature: Option<Celsius>,
    /// The relative humidity at which it holds.
    #[schemars(example = &"85 %")]
    pub humidity: Option<PercentHumidity>,
    /// The load or voltage at which it holds.
    #[schemars(example = &"5 MPa")]
    pub stress: Option<Drive>,
    /// The temperature swing at which it holds.
    #[schemars(example = &"100 K")]
    pub swing: Option<Kelvins>,
}

impl Reference {
    pub fn at(&self) -> At {
        At {
            temperature: self.temperature,
            humidity: self.humidity,
            stress: self.stress,
            swing: self.swing,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Plan {
    /// The test condition.
    #[schemars(extend("examples" = [{"temperature": "85 °C", "humidity": "85 %"}]))]
    pub at: At,
    /// The acceleration model, with its parameters in `fixed`. Give this or `from`.
    #[schemars(extend("examples" = [{"temperature": "ten-degree"}]))]
    pub model: Option<Model>,
    /// The model's parameters.
    #[schemars(extend("examples" = [{"humidity_exponent": 2}]))]
    pub fixed: Option<Fixed>,
    /// The fitted factor, basis or life check whose model to use.
    #[schemars(example = &"heat")]
    pub from: Option<String>,
    /// The entries that the test stands for. Default: those of `from`, or all of the kind that the model uses.
    #[schemars(example = ["summer"])]
    pub exposure: Option<Vec<String>>,
}
