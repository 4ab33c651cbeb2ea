//! The keys that steer a fit, shared by factors, life checks and plans.

use std::borrow::Cow;
use std::collections::BTreeMap;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Serialize};

use super::kind::Kind;
use crate::physics::parameters::Parameter;
use crate::units::{Celsius, Drive, ElectronVolts, Kelvins, Level, Load, PercentHumidity};

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema, strum::IntoStaticStr,
)]
#[serde(rename_all = "kebab-case")]
#[schemars(inline)]
#[strum(serialize_all = "kebab-case")]
pub enum Distribution {
    Lognormal,
    Weibull,
    Exponential,
    Normal,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct At {
    /// The joint's temperature.
    #[schemars(example = &"85 °C")]
    pub temperature: Option<Celsius>,
    /// The relative humidity.
    #[schemars(example = &"85 %")]
    pub humidity: Option<PercentHumidity>,
    /// The load, or a voltage.
    #[schemars(example = &"1 MPa")]
    pub stress: Option<Drive>,
    /// The size of the temperature cycle.
    #[schemars(example = &"100 K")]
    pub swing: Option<Kelvins>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Fixed {
    /// The constant in ln L, with L in hours or cycles.
    #[schemars(example = -32.8)]
    pub intercept: Option<f64>,
    /// E of `arrhenius` and `eyring`.
    #[schemars(example = &"0.7 eV")]
    pub activation_energy: Option<ElectronVolts>,
    /// C1 of `wlf`.
    #[schemars(example = 17.44)]
    pub wlf_c1: Option<f64>,
    /// C2 of `wlf`.
    #[schemars(example = &"51.6 K")]
    pub wlf_c2: Option<Kelvins>,
    /// T_r of `wlf`. Default: `glass_transition`.
    #[schemars(example = &"60 °C")]
    pub wlf_reference: Option<Celsius>,
    /// C of `larson-miller`, for lives in hours.
    #[schemars(example = 20)]
    pub larson_miller_constant: Option<f64>,
    /// n of `peck`, `vapour-pressure` and `absolute`.
    #[schemars(example = 2.7)]
    pub humidity_exponent: Option<f64>,
    /// b of `exponential` and `reciprocal` humidity, with RH in %.
    #[schemars(example = 0.05)]
    pub humidity_coefficient: Option<f64>,
    /// m of `power` and `quadratic` stress.
    #[schemars(example = 10)]
    pub stress_exponent: Option<f64>,
    /// b of `exponential` and `tapered-exponential` stress, per MPa, N, N/mm or V.
    #[schemars(example = 0.8)]
    pub stress_coefficient: Option<f64>,
    /// c of `quadratic` stress.
    #[schemars(example = -0.5)]
    pub stress_curvature: Option<f64>,
    /// S_k of `tapered-exponential` stress, in MPa, N, N/mm or V. Default: the lowest stress at which a specimen failed.
    #[schemars(example = 8.5, extend("exclusiveMinimum" = 0))]
    pub stress_knee: Option<f64>,
    /// k of `coffin-manson`.
    #[schemars(example = 2, extend("exclusiveMinimum" = 0))]
    pub swing_exponent: Option<f64>,
    /// The swing that does no damage, or "fit". Default: 0 K.
    #[schemars(example = &"10 K")]
    pub swing_offset: Option<SwingOffset>,
    /// The scatter: of ln life or ln strength, or of normal strengths in MPa, N, N/mm or %.
    #[schemars(example = 0.3, range(min = 1e-9, max = 1e9))]
    pub sigma: Option<f64>,
    /// The strength before exposure.
    #[schemars(example = &"26.5 MPa")]
    pub initial: Option<Level>,
    /// The exponent of the `log-logistic` path.
    #[schemars(example = 0.7, extend("exclusiveMinimum" = 0))]
    pub shape: Option<f64>,
    /// The loss per unit of ln(1 + N) on the `logarithmic` path.
    #[schemars(example = 0.03, range(min = 0))]
    pub slope: Option<f64>,
}

impl Fixed {
    /// Every value that is given, in its base unit.
    pub fn values(&self) -> BTreeMap<Parameter, f64> {
        let offset = match self.swing_offset {
            Some(SwingOffset::Held(offset)) => Some(offset.get()),
            _ => None,
        };
        let given = [
            (Parameter::Intercept, self.intercept),
            (
                Parameter::ActivationEnergy,
                self.activation_energy.map(ElectronVolts::get),
            ),
            (Parameter::WlfC1, self.wlf_c1),
            (Parameter::WlfC2, self.wlf_c2.map(Kelvins::get)),
            (
                Parameter::WlfReference,
                self.wlf_reference.map(Celsius::get),
            ),
            (Parameter::LarsonMillerConstant, self.larson_miller_constant),
            (Parameter::HumidityExponent, self.humidity_exponent),
            (Parameter::HumidityCoefficient, self.humidity_coefficient),
            (Parameter::StressExponent, self.stress_exponent),
            (Parameter::StressCoefficient, self.stress_coefficient),
            (Parameter::StressCurvature, self.stress_curvature),
            (Parameter::StressKnee, self.stress_knee),
            (Parameter::SwingExponent, self.swing_exponent),
            (Parameter::SwingOffset, offset),
            (Parameter::Sigma, self.sigma),
            (
                Parameter::Initial,
                self.initial.map(|initial| initial.load().value),
            ),
            (Parameter::Shape, self.shape),
            (Parameter::Slope, self.slope),
        ];
        given
            .into_iter()
            .filter_map(|(parameter, value)| Some((parameter, value?)))
            .collect()
    }

    /// Fixes a parameter at a value in its base unit.
    pub fn set(&mut self, parameter: Parameter, value: f64) {
        let plain = Some(value);
        match parameter {
            Parameter::Intercept => self.intercept = plain,
            Parameter::ActivationEnergy => self.activation_energy = Some(ElectronVolts::new(value)),
            Parameter::WlfC1 => self.wlf_c1 = plain,
            Parameter::WlfC2 => self.wlf_c2 = Some(Kelvins::new(value)),
            Parameter::WlfReference => self.wlf_reference = Some(Celsius::new(value)),
            Parameter::LarsonMillerConstant => self.larson_miller_constant = plain,
            Parameter::HumidityExponent => self.humidity_exponent = plain,
            Parameter::HumidityCoefficient => self.humidity_coefficient = plain,
            Parameter::StressExponent => self.stress_exponent = plain,
            Parameter::StressCoefficient => self.stress_coefficient = plain,
            Parameter::StressCurvature => self.stress_curvature = plain,
            Parameter::StressKnee => self.stress_knee = plain,
            Parameter::SwingExponent => self.swing_exponent = plain,
            Parameter::SwingOffset => {
                self.swing_offset = Some(SwingOffset::Held(Kelvins::new(value)))
            }
            // Its dimension is that of the value which it replaces.
            Parameter::Initial => {
                self.initial = self.initial.map(|level| {
                    Level::new(Load {
                        value,
                        ..level.load()
                    })
                })
            }
            Parameter::Shape => self.shape = plain,
            Parameter::Slope => self.slope = plain,
            Parameter::Sigma => self.sigma = plain,
            // Diffusion has a key of its own for it.
            Parameter::WetRetention => {}
        }
    }

    pub fn fits_offset(&self) -> bool {
        matches!(self.swing_offset, Some(SwingOffset::Fitted(_)))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[serde(untagged)]
pub enum SwingOffset {
    Held(Kelvins),
    Fitted(FitWord),
}

#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum FitWord {
    Fit,
}

impl JsonSchema for SwingOffset {
    fn schema_name() -> Cow<'static, str> {
        "SwingOffset".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({ "type": "string", "x-quantity": Kind::Swing, "x-word": "fit" })
    }
}
