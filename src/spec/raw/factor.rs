//! `[factors.NAME]` and `[bases.NAME]`.

use std::borrow::Cow;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Serialize};
use strum::{IntoStaticStr, VariantArray};

use super::data::Data;
use super::fitting::{At, Distribution, Fixed};
use super::kind::Kind;
use super::requirements::Shape;
use crate::physics::acceleration::Model;
use crate::physics::path::DegradationPath;
use crate::text::keyword;
use crate::units::{
    Celsius, ElectronVolts, Fraction, Hours, Load, Millimetres, SquareMillimetresPerHour,
};

#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    Serialize,
    Deserialize,
    JsonSchema,
    IntoStaticStr,
    VariantArray,
)]
#[serde(rename_all = "kebab-case")]
#[schemars(inline)]
#[strum(serialize_all = "kebab-case")]
pub enum Method {
    #[default]
    Declared,
    Fatigue,
    ThermalCycling,
    Ageing,
    Creep,
    Diffusion,
}

impl Method {
    /// The keys that a factor of this method may have.
    pub fn keys(self) -> Vec<&'static str> {
        const OF_ALL: &[&str] = &["method", "source", "exposure", "replaces"];
        const OF_FITS: &[&str] = &["data", "model", "distribution", "fixed", "at"];
        let fitted = |own: &[&'static str]| [OF_ALL, OF_FITS, own].concat();
        match self {
            Self::Declared => [OF_ALL, &["value", "strength"]].concat(),
            Self::Fatigue => fitted(&["load_ratio"]),
            Self::ThermalCycling => fitted(&["test", "path"]),
            Self::Ageing => fitted(&["path", "threshold", "index_time", "ignore_below"]),
            Self::Creep => fitted(&["load"]),
            Self::Diffusion => fitted(&[
                "coupon",
                "wet_retention",
                "diffusivity",
                "reference_temperature",
                "activation_energy",
                "uptake",
                "thickness",
            ]),
        }
    }
}

fn keys_by_method(schema: &mut Schema) {
    let rule = |method: Method| {
        serde_json::json!({
            "if": { "properties": { "method": { "const": keyword(method) } }, "required": ["method"] },
            "then": { "propertyNames": { "enum": method.keys() } },
        })
    };
    schema.insert(
        "allOf".into(),
        Method::VARIANTS.iter().copied().map(rule).collect(),
    );
}

#[derive(Clone, Debug, PartialEq, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(transform = keys_by_method)]
pub struct Factor {
    /// How γ is found: stated by you, or derived from tests.
    #[schemars(example = &"ageing")]
    pub method: Method,
    /// Where the value or the data come from, for the report.
    #[schemars(example = &"Test report 17, figure 9")]
    pub source: Option<String>,
    /// The environment entries that it answers. Default: all of the kind that the method uses; for `declared`, none.
    #[schemars(example = ["summer"])]
    pub exposure: Option<Vec<String>>,
    /// Bases only: the factors, or "temperature", that this one stands in for.
    #[schemars(example = ["temperature", "fatigue"])]
    pub replaces: Option<Vec<String>>,
    /// `declared`: γ itself, such as 0.95 or "95 %".
    #[schemars(example = 0.95)]
    pub value: Option<Fraction>,
    /// `declared`: the mean strength that is left, instead of `value`.
    #[schemars(example = &"25.1 MPa")]
    pub strength: Option<Load>,
    /// The test results.
    #[schemars(example = &"data/heat.csv")]
    pub data: Option<Data>,
    /// The acceleration model. Default: the least favourable of those that fit.
    #[schemars(extend("examples" = [{"temperature": "arrhenius"}]))]
    pub model: Option<Model>,
    /// Lives: lognormal, weibull, exponential. Strengths: normal, lognormal. Default: the less favourable that fits.
    #[schemars(example = &"lognormal")]
    pub distribution: Option<Distribution>,
    /// Parameters to hold instead of fitting them.
    #[schemars(extend("examples" = [{"activation_energy": "0.7 eV"}]))]
    pub fixed: Option<Fixed>,
    /// Service conditions to use instead of the environment's.
    #[schemars(extend("examples" = [{"humidity": "85 %"}]))]
    pub at: Option<At>,
    /// `fatigue`: trough over peak in the tests. Default: 0.1.
    #[schemars(example = 0.1, extend("exclusiveMaximum" = 1))]
    pub load_ratio: Option<f64>,
    /// `thermal-cycling`: the cycle that was tested; with a `swing` column, the coldest and hottest of all.
    #[schemars(extend("examples" = [{"low": "-20 °C", "high": "60 °C"}]))]
    pub test: Option<TestCycle>,
    /// How strength falls. Default: logarithmic for `thermal-cycling`, unless another fits clearly better; for `ageing`, the least favourable that fits.
    #[schemars(example = &"first-order")]
    pub path: Option<DegradationPath>,
    /// `ageing`: the retention that ends the time to threshold. Default: 50 %.
    #[schemars(example = &"50 %")]
    pub threshold: Option<Fraction>,
    /// `ageing`: the time to threshold that defines the thermal index. Default: 20000 h.
    #[schemars(example = &"20000 h")]
    pub index_time: Option<Hours>,
    /// `ageing`: service time below this temperature does no damage.
    #[schemars(example = &"90 °C")]
    pub ignore_below: Option<Celsius>,
    /// `creep`: the sustained part of the load. Default: `sustained_load`, or else `max_load`.
    #[schemars(example = &"0.05 MPa")]
    pub load: Option<Load>,
    /// `diffusion`: the outline of the coupons in `data`.
    #[schemars(extend("examples" = [{"kind": "rectangle", "width": "25 mm", "length": "5 mm"}]))]
    pub coupon: Option<Shape>,
    /// `diffusion`: the retention saturated at 100 % RH, or [concentration, retention] points. Default: fitted.
    #[schemars(example = 0.55)]
    pub wet_retention: Option<WetRetention>,
    /// `diffusion`: D at `reference_temperature`, instead of data.
    #[schemars(example = &"2e-13 m2/s")]
    pub diffusivity: Option<SquareMillimetresPerHour>,
    /// `diffusion`: the temperature at which `diffusivity` holds.
    #[schemars(example = &"40 °C")]
    pub reference_temperature: Option<Celsius>,
    /// `diffusion`: how D grows with temperature.
    #[schemars(example = &"45 kJ/mol")]
    pub activation_energy: Option<ElectronVolts>,
    /// `diffusion`: weighings of a sheet, with `time`, `temperature` and `uptake` columns.
    #[schemars(example = &"data/uptake.csv")]
    pub uptake: Option<Data>,
    /// `diffusion`: the thickness of the weighed sheet, which is open on both faces.
    #[schemars(example = &"1 mm")]
    pub thickness: Option<Millimetres>,
}

#[derive(Clone, Copy, Debug, PartialEq, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct TestCycle {
    /// The cold end.
    #[schemars(example = &"-20 °C")]
    pub low: Celsius,
    /// The hot end.
    #[schemars(example = &"60 °C")]
    pub high: Celsius,
}

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(untagged)]
pub enum WetRetention {
    Saturated(Fraction),
    Table(Vec<(f64, f64)>),
}

impl JsonSchema for WetRetention {
    fn schema_name() -> Cow<'static, str> {
        "WetRetention".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        let fraction = json_schema!({ "type": "number", "minimum": 0, "maximum": 1 });
        json_schema!({
            "type": ["number", "string", "array"],
            "x-quantity": Kind::Fraction,
            "minimum": 0,
            "maximum": 1,
            "minItems": 1,
            "maxItems": 100,
            "items": { "type": "array", "items": fraction, "minItems": 2, "maxItems": 2, "examples": [[1.0, 0.55]] },
        })
    }
}
