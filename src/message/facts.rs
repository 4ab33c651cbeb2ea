//! A message and its arguments.

use std::borrow::Cow;

use schemars::{JsonSchema, Schema, SchemaGenerator};

use crate::physics::acceleration::Model;
use crate::physics::conditions::{Conditions, Variable};
use crate::units::{Celsius, Dimension, Hours, Load};

/// One entry of the catalogue, with what it needs to be worded.
#[derive(Clone, Debug, PartialEq)]
pub struct Message {
    pub id: &'static str,
    /// Set where an attribute of the entry is meant, and not its value.
    pub attribute: Option<&'static str>,
    pub arguments: Vec<(&'static str, Argument)>,
}

impl Message {
    /// An attribute of the same entry, with the same arguments.
    pub fn attribute(&self, name: &'static str) -> Self {
        Self {
            attribute: Some(name),
            ..self.clone()
        }
    }
}

/// `message!("few-specimens", count = 12, name)`.
///
/// The identifier must be a literal, so that a test can hold every call against the catalogue.
macro_rules! message {
    (@value $name:ident) => { $name };
    (@value $name:ident $value:expr) => { $value };
    ($id:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {
        $crate::message::Message {
            id: $id,
            attribute: None,
            arguments: vec![$((
                stringify!($name),
                $crate::message::Argument::from($crate::message::message!(@value $name $($value)?)),
            )),*],
        }
    };
}
pub(crate) use message;

/// In results, a message is its wording.
impl JsonSchema for Message {
    fn inline_schema() -> bool {
        true
    }

    fn schema_name() -> Cow<'static, str> {
        String::schema_name()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        String::json_schema(generator)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Argument {
    /// What a user wrote, a keyword or a symbol: never translated. An entry can select by it.
    Text(String),
    /// Symbols with numbers among them, which take the decimal mark of the language.
    Formula(String),
    /// An entry can select its plural by it.
    Count(usize),
    Number(f64, Rounding),
    /// A fraction of 1, shown in %.
    Percent(f64),
    /// The p-value of a statistical test.
    Significance(f64),
    /// Shown in hours, days or years, whichever an engineer would say.
    Duration(Hours, Rounding),
    Temperature(Celsius),
    Load(Load),
    /// With the dimension of their stress, where that is known.
    Conditions(Conditions, Option<Dimension>),
    Model(Model),
    Message(Message),
    List(List),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Rounding {
    /// Four significant figures: enough to recompute a result by hand.
    Nearest,
    Figures(usize),
    /// Digits after the decimal point.
    Decimals(usize),
    /// A value that the user typed, free of the dust that unit conversion leaves.
    Exact,
    /// For values where more is safer.
    Down,
    /// For values where less is safer.
    Up,
    /// Down, with as many figures as it takes to show the right side of this minimum.
    Against(f64),
}

#[derive(Clone, Debug, PartialEq)]
pub struct List {
    pub items: Vec<Argument>,
    pub separator: Separator,
    /// How many further items were cut off.
    pub more: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Separator {
    Comma,
    Semicolon,
    Or,
    /// Between the terms of a sum.
    Plus,
    /// Between whole sentences.
    Space,
}

macro_rules! arguments_from {
    ($($source:ty => $convert:expr,)*) => {$(
        impl From<$source> for Argument {
            fn from(value: $source) -> Self {
                $convert(value)
            }
        }
    )*};
}

arguments_from! {
    String => Self::Text,
    &String => |text: &String| Self::Text(text.clone()),
    &str => |text: &str| Self::Text(text.to_owned()),
    bool => |flag| Self::from(if flag { "yes" } else { "no" }),
    usize => Self::Count,
    f64 => |number| Self::Number(number, Rounding::Nearest),
    Hours => |hours| Self::Duration(hours, Rounding::Nearest),
    Celsius => Self::Temperature,
    Load => Self::Load,
    Model => Self::Model,
    Variable => |variable: Variable| Self::from(variable.name()),
    Message => Self::Message,
    &Message => |message: &Message| Self::Message(message.clone()),
}
