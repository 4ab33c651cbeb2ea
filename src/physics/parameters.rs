//! The parameters of every model, under one set of names.

use std::ops::{Index, IndexMut};

use enum_map::{Enum, EnumMap};
use serde::Serialize;
use strum::IntoStaticStr;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Enum, IntoStaticStr)]
#[serde(rename_all = "snake_case")]
#[strum(serialize_all = "snake_case")]
pub enum Parameter {
    Intercept,
    ActivationEnergy,
    WlfC1,
    WlfC2,
    WlfReference,
    LarsonMillerConstant,
    HumidityExponent,
    HumidityCoefficient,
    StressExponent,
    StressCoefficient,
    StressCurvature,
    StressKnee,
    SwingExponent,
    SwingOffset,
    Initial,
    Shape,
    Slope,
    WetRetention,
    Sigma,
}

impl Parameter {
    pub fn name(self) -> &'static str {
        self.into()
    }

    /// Whether ln L is a straight line in it.
    pub fn is_linear(self) -> bool {
        match self {
            Self::WlfC2 | Self::WlfReference | Self::StressKnee | Self::SwingOffset => false,
            Self::Intercept
            | Self::ActivationEnergy
            | Self::WlfC1
            | Self::LarsonMillerConstant
            | Self::HumidityExponent
            | Self::HumidityCoefficient
            | Self::StressExponent
            | Self::StressCoefficient
            | Self::StressCurvature
            | Self::SwingExponent
            | Self::Initial
            | Self::Shape
            | Self::Slope
            | Self::WetRetention
            | Self::Sigma => true,
        }
    }

    /// Its name in formulas, where that is not its key.
    pub fn symbol(self) -> Option<&'static str> {
        Some(match self {
            Self::ActivationEnergy => "E",
            Self::WlfC1 => "C1",
            Self::WlfC2 => "C2",
            Self::WlfReference => "T_r",
            Self::LarsonMillerConstant => "C",
            Self::HumidityExponent => "n",
            Self::HumidityCoefficient => "b_RH",
            Self::StressExponent => "m",
            Self::StressCoefficient => "b_S",
            Self::StressCurvature => "c",
            Self::StressKnee => "S_k",
            Self::SwingExponent => "k",
            Self::Sigma => "σ",
            Self::Intercept
            | Self::SwingOffset
            | Self::Initial
            | Self::Shape
            | Self::Slope
            | Self::WetRetention => return None,
        })
    }

    pub fn unit(self) -> Option<&'static str> {
        match self {
            Self::ActivationEnergy => Some("eV"),
            Self::WlfC2 | Self::SwingOffset => Some("K"),
            Self::WlfReference => Some("°C"),
            Self::Intercept
            | Self::WlfC1
            | Self::LarsonMillerConstant
            | Self::HumidityExponent
            | Self::HumidityCoefficient
            | Self::StressExponent
            | Self::StressCoefficient
            | Self::StressCurvature
            | Self::SwingExponent
            | Self::Initial
            | Self::Shape
            | Self::Slope
            | Self::StressKnee
            | Self::WetRetention
            | Self::Sigma => None,
        }
    }
}

/// A value for every parameter; those that a model lacks are zero.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Parameters(EnumMap<Parameter, f64>);

impl Parameters {
    pub fn with(mut self, parameter: Parameter, value: f64) -> Self {
        self[parameter] = value;
        self
    }
}

impl Index<Parameter> for Parameters {
    type Output = f64;

    fn index(&self, parameter: Parameter) -> &f64 {
        &self.0[parameter]
    }
}

impl IndexMut<Parameter> for Parameters {
    fn index_mut(&mut self, parameter: Parameter) -> &mut f64 {
        &mut self.0[parameter]
    }
}
