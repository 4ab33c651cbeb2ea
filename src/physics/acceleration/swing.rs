//! How the size ΔT of a temperature cycle shortens the life, which is counted in cycles.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use strum::IntoStaticStr;

use crate::physics::parameters::Parameter::{self, *};
use crate::physics::parameters::Parameters;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema, IntoStaticStr)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
#[schemars(inline)]
pub enum SwingTerm {
    // Coffin (1954) and Manson (1953), with ΔT for the strain range and the offset for its elastic part.
    CoffinManson,
}

/// A swing in K, with its logarithm.
#[derive(Clone, Copy, Debug)]
pub(super) struct Swing {
    value: f64,
    ln: f64,
}

impl Swing {
    pub fn new(value: f64) -> Self {
        Self {
            value,
            ln: value.ln(),
        }
    }
}

impl SwingTerm {
    pub(super) fn formula(self) -> &'static str {
        match self {
            Self::CoffinManson => "− k · ln(ΔT − offset)",
        }
    }

    pub(super) fn parameters(self) -> &'static [Parameter] {
        match self {
            Self::CoffinManson => &[SwingExponent, SwingOffset],
        }
    }

    /// `None` where the swing is too small for any damage.
    #[inline]
    pub(super) fn value(self, swing: Swing, values: &Parameters) -> Option<f64> {
        match self {
            Self::CoffinManson => {
                let offset = values[SwingOffset];
                if swing.value <= offset {
                    return None;
                }
                let ln_damaging_swing = if offset == 0.0 {
                    swing.ln
                } else {
                    (swing.value - offset).ln()
                };
                Some(-values[SwingExponent] * ln_damaging_swing)
            }
        }
    }
}
