//! How a spec writes each quantity, and how the schema describes it.

use std::borrow::Cow;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Deserializer, de::Error};
use serde_json::{Value, json};

use super::kind::Kind;
use crate::units::{
    Celsius, Dimension, Drive, ElectronVolts, Fraction, Hours, Kelvins, Level, Load, Millimetres,
    Multiple, PerHour, PercentHumidity, Portion, Probability, Share, SquareMillimetres,
    SquareMillimetresPerHour,
};

/// The schema check reports a faulty quantity with its fix, so the error here need not.
fn read<'de, D: Deserializer<'de>>(kind: Kind, input: D) -> Result<(f64, Dimension), D::Error> {
    let quantity = match Value::deserialize(input)? {
        Value::String(text) => kind.parse(&text).ok(),
        Value::Number(number) if kind.takes_number() => number
            .as_f64()
            .map(|fraction| (fraction, Dimension::Percent)),
        _ => None,
    };
    quantity.ok_or_else(|| D::Error::custom("expected a number and a unit"))
}

fn schema(kind: Kind) -> Schema {
    let mut schema = json_schema!({ "type": "string", "x-quantity": kind });
    if kind.takes_number() {
        schema.insert("type".into(), json!(["number", "string"]));
        let lower = if kind == Kind::Portion {
            "minimum"
        } else {
            "exclusiveMinimum"
        };
        schema.insert(lower.into(), 0.into());
        match kind {
            Kind::Multiple => None,
            Kind::Probability => schema.insert("exclusiveMaximum".into(), 1.into()),
            _ => schema.insert("maximum".into(), 1.into()),
        };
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

in_specs!(Hours, Duration, |(value, _)| Self::new(value));
in_specs!(Celsius, Temperature, |(value, _)| Self::new(value));
in_specs!(Kelvins, Swing, |(value, _)| Self::new(value));
in_specs!(Millimetres, Length, |(value, _)| Self::new(value));
in_specs!(SquareMillimetres, Area, |(value, _)| Self::new(value));
in_specs!(SquareMillimetresPerHour, Diffusivity, |(value, _)| {
    Self::new(value)
});
in_specs!(ElectronVolts, Energy, |(value, _)| Self::new(value));
in_specs!(PerHour, Rate, |(value, _)| Self::new(value));
in_specs!(PercentHumidity, Humidity, |(value, _)| Self::new(value));
in_specs!(Share, Share, |(value, _)| Self::new(value));
in_specs!(Fraction, Fraction, |(value, _)| Self::new(value));
in_specs!(Portion, Portion, |(value, _)| Self::new(value));
in_specs!(Multiple, Multiple, |(value, _)| Self::new(value));
in_specs!(Probability, Probability, |(value, _)| Self::new(value));
in_specs!(Load, Load, |(value, dimension)| Load { value, dimension });
in_specs!(Drive, Drive, |(value, dimension)| Self::new(Load {
    value,
    dimension
}));
in_specs!(Level, Level, |(value, dimension)| Self::new(Load {
    value,
    dimension
}));
