//! `[strength]` and `[temperature]`.

use schemars::JsonSchema;
use serde::Deserialize;

use super::data::Data;
use crate::units::{Fraction, Load};

#[derive(Clone, Debug, PartialEq, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Strength {
    /// Specimens with a `strength` column, and perhaps a `batch` column. Give this, or `mean` and `cv`.
    #[schemars(example = &"data/initial.csv")]
    pub data: Option<Data>,
    /// F_μR0: the mean strength.
    #[schemars(example = &"26.46 MPa")]
    pub mean: Option<Load>,
    /// CV_0: the standard deviation over the mean, such as 0.067 or "6.7 %".
    #[schemars(example = 0.067)]
    pub cv: Option<Fraction>,
    /// How many specimens `mean` and `cv` come from. A confidence bound needs it.
    #[schemars(example = 29, range(min = 2, max = 1_000_000_000))]
    pub specimens: Option<u32>,
    /// k: how much the scatter grows by the end of life. Default: 1.5.
    #[schemars(example = 1.5, range(min = 1, max = 100))]
    pub scatter_growth: Option<f64>,
    /// Where the figures come from, for the report.
    #[schemars(example = &"Test report 17, table 2")]
    pub source: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct TemperatureEffect {
    /// Columns of `temperature` and `strength` that span the service range. Give this, `value` or `strength`.
    #[schemars(example = &"data/temperature.csv")]
    pub data: Option<Data>,
    /// T_0 itself, such as 0.23 or "23 %".
    #[schemars(example = 0.23)]
    pub value: Option<Fraction>,
    /// The mean strength at the worst service temperature.
    #[schemars(example = &"6.09 MPa")]
    pub strength: Option<Load>,
    /// Where the figures come from, for the report.
    #[schemars(example = &"Test report 17, figure 5")]
    pub source: Option<String>,
}
