//! How moisture shortens the life. RH is in %.
//!
//! S. Itou, *A study for accelerated humidity stress test and model*, compares such terms.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use strum::IntoStaticStr;

use crate::physics::parameters::Parameter::{self, *};
use crate::physics::parameters::Parameters;
use crate::physics::vapour;
use crate::units::Celsius;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema, IntoStaticStr)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
#[schemars(inline)]
pub enum HumidityTerm {
    // Peck (1986): a power of the relative humidity.
    Peck,
    // The rate grows exponentially with RH,
    Exponential,
    // or falls exponentially with 1/RH.
    Reciprocal,
    // A power of the partial pressure of the water,
    VapourPressure,
    // or of its mass in a volume of air.
    Absolute,
}

impl HumidityTerm {
    pub(super) fn formula(self) -> &'static str {
        match self {
            Self::Peck => "− n · ln RH",
            Self::Exponential => "− b_RH · RH",
            Self::Reciprocal => "+ b_RH/RH",
            Self::VapourPressure => "− n · ln(V_p/hPa)",
            Self::Absolute => "− n · ln(V_w/(g/m³))",
        }
    }

    pub(super) fn parameters(self) -> &'static [Parameter] {
        match self {
            Self::Peck | Self::VapourPressure | Self::Absolute => &[HumidityExponent],
            Self::Exponential | Self::Reciprocal => &[HumidityCoefficient],
        }
    }

    pub(super) fn needs_temperature(self) -> bool {
        match self {
            Self::VapourPressure | Self::Absolute => true,
            Self::Peck | Self::Exponential | Self::Reciprocal => false,
        }
    }

    /// What the term's parameter multiplies, at a `humidity` above zero.
    pub(super) fn moisture(self, temperature: Celsius, humidity: f64) -> f64 {
        match self {
            Self::Peck => -humidity.ln(),
            Self::Exponential => -humidity,
            Self::Reciprocal => 1.0 / humidity,
            Self::VapourPressure => -vapour::pressure(temperature.get(), humidity).ln(),
            Self::Absolute => -vapour::density(temperature.get(), humidity).ln(),
        }
    }

    #[inline]
    pub(super) fn value(self, moisture: f64, values: &Parameters) -> f64 {
        match self {
            // Each has one of the two parameters, and the other is zero.
            Self::Peck
            | Self::Exponential
            | Self::Reciprocal
            | Self::VapourPressure
            | Self::Absolute => (values[HumidityExponent] + values[HumidityCoefficient]) * moisture,
        }
    }
}
