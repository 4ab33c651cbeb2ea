//! Typed quantities. Each holds its value in the unit that it is named after.

use super::constants::ICE_POINT;
use super::dimension::Dimension;

macro_rules! quantities {
    ($($(#[$doc:meta])* $name:ident,)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
        pub struct $name(f64);

        impl $name {
            pub const fn new(value: f64) -> Self {
                Self(value)
            }

            pub const fn get(self) -> f64 {
                self.0
            }
        }
    )*};
}

quantities! {
    Hours,
    Celsius,
    /// A temperature difference, never a temperature.
    Kelvins,
    Millimetres,
    SquareMillimetres,
    SquareMillimetresPerHour,
    ElectronVolts,
    PerHour,
    PercentHumidity,
    /// A part of the service life, up to 1.
    Share,
    /// Above 0, up to 1.
    Fraction,
    /// Strictly between 0 and 1.
    Probability,
    /// From 0 to 1, both included.
    Portion,
    /// Above 0, and perhaps above 1.
    Multiple,
}

impl Celsius {
    /// The absolute temperature.
    pub const fn kelvin(self) -> f64 {
        self.0 + ICE_POINT
    }
}

impl Probability {
    /// 1 − p, worked in decimal so that 0.999999999999 gives exactly 1e-12.
    pub fn complement(self) -> f64 {
        let in_decimal = || {
            let text = self.0.to_string();
            let digits = text.strip_prefix("0.")?;
            let whole = 10u128.checked_pow(u32::try_from(digits.len()).ok()?)?;
            let rest = whole - digits.parse::<u128>().ok()?;
            format!("{rest}e-{}", digits.len()).parse().ok()
        };
        in_decimal().unwrap_or(1.0 - self.0)
    }
}

/// A stress, a force or a force per width.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Load {
    pub value: f64,
    pub dimension: Dimension,
}

/// What drives failure in a life check: a load, or a voltage.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Drive(Load);

/// A strength as a data file may give it: a load, or a retention in %.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Level(Load);

impl Drive {
    pub const fn new(load: Load) -> Self {
        Self(load)
    }

    pub const fn load(self) -> Load {
        self.0
    }
}

impl Level {
    pub const fn new(load: Load) -> Self {
        Self(load)
    }

    pub const fn load(self) -> Load {
        self.0
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn far_tails_keep_their_digits() {
        assert_eq!(Probability::new(0.999999999999).complement(), 1e-12);
    }
}
