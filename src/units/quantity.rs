//! The quantity types of a spec. Each holds its value in the base unit.

use std::borrow::Cow;
use std::fmt;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Deserializer, de::Error};

use super::{Dimension, Kind, format};

fn read<'de, D: Deserializer<'de>>(kind: Kind, input: D) -> Result<(f64, Dimension), D::Error> {
    match serde_json::Value::deserialize(input)? {
        serde_json::Value::String(text) => kind
            .parse(&text)
            .map_err(|problem| D::Error::custom(problem.message)),
        other => match other.as_f64() {
            Some(number) if kind.takes_number() => Ok((number, Dimension::Percent)),
            _ => Err(D::Error::custom("expected a number and a unit")),
        },
    }
}

fn schema(kind: Kind) -> Schema {
    let mut schema = json_schema!({ "type": "string", "x-quantity": kind });
    if kind.takes_number() {
        let upper = if kind == Kind::Probability {
            "exclusiveMaximum"
        } else {
            "maximum"
        };
        schema.insert("type".into(), serde_json::json!(["number", "string"]));
        schema.insert("exclusiveMinimum".into(), 0.into());
        schema.insert(upper.into(), 1.into());
    }
    schema
}

macro_rules! in_specs {
    ($name:ident, $kind:ident, $build:expr) => {
        impl<'de> Deserialize<'de> for $name {
            fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
                read(Kind::$kind, input).map($build)
            }
        }

        impl JsonSchema for $name {
            fn inline_schema() -> bool {
                true
            }

            fn schema_name() -> Cow<'static, str> {
                stringify!($name).into()
            }

            fn json_schema(_: &mut SchemaGenerator) -> Schema {
                schema(Kind::$kind)
            }
        }
    };
}

macro_rules! quantities {
    ($($(#[$doc:meta])* $name:ident: $kind:ident,)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
        pub struct $name(pub f64);
        in_specs!($name, $kind, |(value, _)| Self(value));
    )*};
}

quantities! {
    Hours: Duration,
    Celsius: Temperature,
    /// A temperature difference, never a temperature.
    Kelvins: Swing,
    Millimetres: Length,
    SquareMillimetres: Area,
    SquareMillimetresPerHour: Diffusivity,
    ElectronVolts: Energy,
    PerHour: Rate,
    PercentHumidity: Humidity,
    /// A part of the service life, up to 1.
    Share: Share,
    /// Above 0, up to 1.
    Fraction: Fraction,
    /// Strictly between 0 and 1.
    Probability: Probability,
}

/// A stress, a force or a force per width.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Load {
    pub value: f64,
    pub dimension: Dimension,
}
in_specs!(Load, Load, |(value, dimension)| Self { value, dimension });

/// What drives failure in a life check: a load, or a voltage.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Drive(pub Load);
in_specs!(Drive, Drive, |(value, dimension)| Self(Load {
    value,
    dimension
}));

/// A strength as a data file may give it: a load, or a retention in %.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Level(pub Load);
in_specs!(Level, Level, |(value, dimension)| Self(Load {
    value,
    dimension
}));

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

impl fmt::Display for Hours {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&format::duration(self.0, format::number))
    }
}

impl fmt::Display for Celsius {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{} °C", format::exact((self.0 * 10.0).round() / 10.0))
    }
}

impl fmt::Display for Load {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            out,
            "{} {}",
            format::number(self.value),
            self.dimension.symbol()
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn far_tails_keep_their_digits() {
        assert_eq!(Probability(0.999999999999).complement(), 1e-12);
        let (percent, _) = Kind::Probability.parse("99.9999999999 %").unwrap();
        assert_eq!(Probability(percent).complement(), 1e-12);
    }
}
