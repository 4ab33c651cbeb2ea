//! `[environment]`: what the joint is exposed to.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::Deserialize;

use super::data::Data;
use crate::units::{Celsius, Hours, Kelvins, Load, PerHour, PercentHumidity, Share};

#[derive(Clone, Debug, Default, PartialEq, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Environment {
    /// The coldest and the hottest that the joint gets, transport included. Every phase, cycle and series widens it.
    #[schemars(example = ["-40 °C", "100 °C"])]
    pub temperature_range: Option<[Celsius; 2]>,
    /// Periods of steady climate.
    #[schemars(extend("examples" = [{"summer": {"temperature": "100 °C", "share": "4 months/year"}}]))]
    #[serde(default)]
    pub phases: BTreeMap<String, Phase>,
    /// Temperature cycles.
    #[schemars(extend("examples" = [{"daily": {"low": "-20 °C", "high": "60 °C", "rate": "1/day"}}]))]
    #[serde(default)]
    pub cycles: BTreeMap<String, Cycle>,
    /// Repeated loads.
    #[schemars(extend("examples" = [{"vibration": {"count": 1e8}}]))]
    #[serde(default)]
    pub loads: BTreeMap<String, CyclicLoad>,
    /// Climate logs or weather files, each repeated to fill its share of the life.
    #[schemars(extend("examples" = [{"site": {"data": "data/site.csv"}}]))]
    #[serde(default)]
    pub series: BTreeMap<String, Series>,
}

#[derive(Clone, Debug, PartialEq, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Phase {
    /// The joint's temperature.
    #[schemars(example = &"100 °C")]
    pub temperature: Option<Celsius>,
    /// The relative humidity at the joint.
    #[schemars(example = &"30 %")]
    pub humidity: Option<PercentHumidity>,
    /// Its part of the service life, such as "33 %" or "8 h/day". Default: all of it.
    #[schemars(example = &"4 months/year")]
    pub share: Option<Share>,
    /// Its total length, instead of `share`.
    #[schemars(example = &"3000 days")]
    pub duration: Option<Hours>,
}

#[derive(Clone, Debug, PartialEq, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Cycle {
    /// The cold end.
    #[schemars(example = &"-20 °C")]
    pub low: Celsius,
    /// The hot end.
    #[schemars(example = &"60 °C")]
    pub high: Celsius,
    /// How often it happens. Give this or `count`.
    #[schemars(example = &"1/day")]
    pub rate: Option<PerHour>,
    /// The part of the service life in which `rate` applies. Default: all of it.
    #[schemars(example = &"50 %")]
    pub share: Option<Share>,
    /// The number of cycles in the service life.
    #[schemars(example = 4500, range(min = 0, max = 1e30))]
    pub count: Option<f64>,
}

#[derive(Clone, Debug, PartialEq, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct CyclicLoad {
    /// The peak of the cycle. Default: `max_load`.
    #[schemars(example = &"0.10 MPa")]
    pub stress: Option<Load>,
    /// Trough over peak; −1 is fully reversed. Default: that of the fatigue tests.
    #[schemars(example = -1, extend("exclusiveMaximum" = 1))]
    pub load_ratio: Option<f64>,
    /// A load history with a `stress` column, instead of `stress`. It is rainflow-counted.
    #[schemars(example = &"data/road.csv")]
    pub data: Option<Data>,
    /// How often the cycle, or the whole history, repeats. Give this or `count`.
    #[schemars(example = &"30 Hz")]
    pub rate: Option<PerHour>,
    /// The part of the service life in which `rate` applies. Default: all of it.
    #[schemars(example = &"8 h/day")]
    pub share: Option<Share>,
    /// The number of cycles, or repeats of the history, in the service life.
    #[schemars(example = 1e8, range(min = 0, max = 1e30))]
    pub count: Option<f64>,
}

#[derive(Clone, Debug, PartialEq, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Series {
    /// A log with timestamps, temperatures and perhaps humidities.
    #[schemars(example = &"data/site.csv")]
    pub data: Data,
    /// How much warmer than the log the joint is. Its relative humidity falls accordingly.
    #[schemars(example = &"15 K")]
    pub temperature_rise: Option<Kelvins>,
    /// Its part of the service life. Default: all of it.
    #[schemars(example = &"50 %")]
    pub share: Option<Share>,
    /// A longer step is a hole in the log. Default: three median steps.
    #[schemars(example = &"6 h")]
    pub max_gap: Option<Hours>,
}
