//! `[document]`, and the texts that only describe.

use std::borrow::Cow;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Deserializer, Serialize};
use serde_json::Value;

use crate::message::Language;

#[derive(Clone, Debug, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Cover {
    /// The document's number, which is printed on every sheet.
    #[schemars(example = &"TR-2041")]
    pub number: Option<Label>,
    /// Its revision.
    #[schemars(example = &"B")]
    pub revision: Option<Label>,
    /// Its date, which is printed as it is written.
    #[schemars(example = &"2026-03-31")]
    pub date: Option<String>,
    /// The project's name.
    #[schemars(example = &"Roof unit 4")]
    pub project: Option<Label>,
    /// The customer's name.
    #[schemars(example = &"Rolling stock division")]
    pub customer: Option<String>,
    /// A name for the approval block.
    #[schemars(example = &"Design")]
    pub prepared_by: Option<String>,
    /// Likewise.
    #[schemars(example = &"Materials lab")]
    pub checked_by: Option<String>,
    /// Likewise.
    #[schemars(example = &"Head of quality")]
    pub approved_by: Option<String>,
    /// As in DIN 2304 and ISO 21368, where S1 is the highest. It is recorded, and changes no number.
    #[schemars(example = &"S2")]
    pub safety_class: Option<SafetyClass>,
    /// That of the report and the lab order, unless `--lang` gives another. Default: English.
    #[schemars(example = &"ja")]
    pub language: Option<Language>,
}

// From the highest to the lowest.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize, Serialize, JsonSchema,
)]
#[schemars(inline)]
pub enum SafetyClass {
    S1,
    S2,
    S3,
    S4,
}

/// A text, which needs no quotes where it is a whole number.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Label(String);

impl<'de> Deserialize<'de> for Label {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        Ok(Self(match Value::deserialize(input)? {
            Value::String(text) => text,
            number => number.to_string(),
        }))
    }
}

impl JsonSchema for Label {
    fn inline_schema() -> bool {
        true
    }

    fn schema_name() -> Cow<'static, str> {
        "Label".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({ "type": ["string", "integer"] })
    }
}

/// A text, or a list of them.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(untagged)]
pub enum Texts {
    One(String),
    Several(Vec<String>),
}

impl Texts {
    pub fn to_vec(&self) -> Vec<String> {
        match self {
            Self::One(text) => vec![text.clone()],
            Self::Several(texts) => texts.clone(),
        }
    }
}

impl JsonSchema for Texts {
    fn inline_schema() -> bool {
        true
    }

    fn schema_name() -> Cow<'static, str> {
        "Texts".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({ "type": ["string", "array"], "items": { "type": "string" } })
    }
}
