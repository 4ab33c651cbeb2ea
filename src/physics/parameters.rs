//! The parameters of every model, under one set of names.

use std::ops::{Index, IndexMut};

use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, strum::IntoStaticStr)]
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
        crate::text::keyword(self)
    }

    /// Whether ln L is a straight line in it.
    pub fn is_linear(self) -> bool {
        !matches!(self, Self::WlfC2 | Self::WlfReference | Self::SwingOffset)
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
            Self::SwingExponent => "k",
            Self::Sigma => "σ",
            _ => return None,
        })
    }

    pub fn unit(self) -> Option<&'static str> {
        match self {
            Self::ActivationEnergy => Some("eV"),
            Self::WlfC2 | Self::SwingOffset => Some("K"),
            Self::WlfReference => Some("°C"),
            _ => None,
        }
    }
}

/// A value for every parameter; those that a model lacks are zero.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Parameters([f64; Parameter::Sigma as usize + 1]);

impl Parameters {
    pub fn with(mut self, parameter: Parameter, value: f64) -> Self {
        self[parameter] = value;
        self
    }
}

impl Index<Parameter> for Parameters {
    type Output = f64;

    fn index(&self, parameter: Parameter) -> &f64 {
        &self.0[parameter as usize]
    }
}

impl IndexMut<Parameter> for Parameters {
    fn index_mut(&mut self, parameter: Parameter) -> &mut f64 {
        &mut self.0[parameter as usize]
    }
}
