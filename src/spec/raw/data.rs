//! The `data` key: where a table is, and how to read it.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::ops::Deref;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::de::{DeserializeOwned, Error};
use serde::{Deserialize, Deserializer, Serialize};
use serde_json::{Value, json};

use crate::units::SquareMillimetres;

/// A table that may be written as the value of its main key alone.
pub trait Abbreviated: DeserializeOwned + JsonSchema {
    const MAIN_KEY: &'static str;
    const TYPES: &'static [&'static str];
}

#[derive(Clone, Debug, PartialEq)]
pub struct Short<T>(T);

impl<T> Deref for Short<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

impl<'de, T: Abbreviated> Deserialize<'de> for Short<T> {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        let table = match Value::deserialize(input)? {
            table @ Value::Object(_) => table,
            main => json!({ T::MAIN_KEY: main }),
        };
        serde_json::from_value(table)
            .map(Self)
            .map_err(D::Error::custom)
    }
}

impl<T: Abbreviated> JsonSchema for Short<T> {
    fn schema_name() -> Cow<'static, str> {
        T::schema_name()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        let mut schema = T::json_schema(generator);
        schema.insert("type".into(), json!(T::TYPES));
        schema
    }
}

pub type Data = Short<DataTable>;

impl Abbreviated for DataTable {
    const MAIN_KEY: &'static str = "file";
    const TYPES: &'static [&'static str] = &["string", "object"];
}

#[derive(Clone, Debug, Default, PartialEq, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct DataTable {
    /// A CSV, TSV, text, XLSX, XLS or ODS file, or EPW for a series; relative to the file that names it.
    #[schemars(example = &"data/lab.xlsx")]
    pub file: Option<String>,
    /// The headers of a table that is written in the spec, instead of `file`.
    #[schemars(example = ["temperature [°C]", "time [d]"])]
    pub header: Option<Vec<String>>,
    /// The rows under `header`.
    #[schemars(example = [[38.0, 407.27], [60.0, 20.255]])]
    pub rows: Option<Vec<Vec<Scalar>>>,
    /// The workbook's sheet. Default: the only one that has the columns.
    #[schemars(example = &"Fatigue")]
    pub sheet: Option<String>,
    /// The text encoding, where detection is unsure.
    #[schemars(example = &"shift_jis")]
    pub encoding: Option<String>,
    /// The decimal mark, where the file leaves it open.
    #[schemars(example = &",")]
    pub decimal: Option<DecimalMark>,
    /// The order of a date's parts, where the file leaves it open: "DD.MM.YYYY", "MM/DD/YY", "%y-%m-%d" and so on.
    #[schemars(example = &"DD.MM.YYYY")]
    pub date_format: Option<String>,
    /// The specimens' bonded area, which turns their forces into stresses.
    #[schemars(example = &"312.5 mm2")]
    pub specimen_area: Option<SquareMillimetres>,
    /// Cell values that mean "no reading".
    #[schemars(example = [-999])]
    pub missing: Option<Vec<Scalar>>,
    /// The labels of rows that are not specimens, where the file leaves that open.
    #[schemars(example = ["B-basis"])]
    pub skip_rows: Option<Vec<Scalar>>,
    /// The labels of rows that are specimens, although they look like summaries.
    #[schemars(example = ["Max"])]
    pub keep_rows: Option<Vec<Scalar>>,
    /// Use only the rows with these values, by header or role. A list means any of its values.
    #[schemars(extend("examples" = [{"Batch": "A"}]))]
    #[serde(default, rename = "where")]
    pub filter: BTreeMap<String, Scalars>,
    /// Which column plays which role, where the headers do not say.
    #[schemars(extend("examples" = [{"stress": "Max stress", "cycles": 4}]), schema_with = "columns_schema")]
    #[serde(default)]
    pub columns: BTreeMap<Role, Short<Column>>,
}

impl DataTable {
    pub fn is_only_a_file(&self) -> bool {
        *self
            == Self {
                file: self.file.clone(),
                ..Self::default()
            }
    }
}

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema, strum::IntoStaticStr,
)]
#[schemars(inline)]
pub enum DecimalMark {
    #[serde(rename = ".")]
    #[strum(serialize = ".")]
    Point,
    #[serde(rename = ",")]
    #[strum(serialize = ",")]
    Comma,
}

/// What the schema says of a role.
struct RoleHelp {
    role: Role,
    meaning: &'static str,
    example_header: &'static str,
}

macro_rules! roles {
    ($($role:ident: $meaning:literal, $header:literal;)*) => {
        /// What a column holds.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, strum::IntoStaticStr)]
        #[serde(rename_all = "snake_case")]
#[strum(serialize_all = "snake_case")]
        pub enum Role {
            $($role,)*
        }

        const ROLES: &[RoleHelp] = &[$(RoleHelp { role: Role::$role, meaning: $meaning, example_header: $header },)*];
    };
}

roles! {
    Strength: "the strength, or the retention in %", "Fmax";
    Temperature: "the temperature", "Oven";
    Humidity: "the relative humidity", "RH";
    Stress: "the peak or sustained load", "Max stress";
    Swing: "the size of the temperature cycle", "Delta T";
    Time: "the exposure time or the life", "Hours";
    TimeUpper: "the time by which the failure had happened", "Inspection";
    Cycles: "the number of cycles", "N";
    CyclesUpper: "the cycles by which the failure had happened", "Inspection";
    Status: "whether the specimen failed or ran out", "Comment";
    Count: "how many specimens the row stands for", "Units";
    Batch: "the production batch", "Lot";
    Uptake: "the gain in mass", "Gain";
    Timestamp: "a log's date and time; a list joins several columns", "Date Time";
}

impl Role {
    pub fn all() -> impl Iterator<Item = Self> {
        ROLES.iter().map(|entry| entry.role)
    }

    pub fn name(self) -> &'static str {
        self.into()
    }
}

fn columns_schema(generator: &mut SchemaGenerator) -> Schema {
    let column = generator.subschema_for::<Short<Column>>();
    let property = |RoleHelp {
                        role,
                        meaning,
                        example_header,
                    }: &RoleHelp| {
        let mut schema = column.clone();
        let description = format!(
            "The column with {meaning}. Give its header, its position from 1, or false for none."
        );
        schema.insert("description".into(), description.into());
        schema.insert("examples".into(), json!([example_header]));
        (role.name().to_owned(), schema.to_value())
    };
    let properties: serde_json::Map<String, Value> = ROLES.iter().map(property).collect();
    json_schema!({ "type": "object", "properties": properties, "additionalProperties": false })
}

impl Abbreviated for Column {
    const MAIN_KEY: &'static str = "name";
    const TYPES: &'static [&'static str] = &["string", "integer", "boolean", "array", "object"];
}

#[derive(Clone, Debug, PartialEq, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Column {
    /// The header, with or without its unit, or the position from 1. Default: the usual names for the role.
    #[schemars(example = &"TT_TU")]
    pub name: Option<Scalars>,
    /// The unit, where the file does not state it; "fraction" for percentages written from 0 to 1.
    #[schemars(example = &"°C")]
    pub unit: Option<String>,
    /// `status`: the values that mean a failure.
    #[schemars(example = ["1"])]
    pub failed: Option<Scalars>,
    /// `status`: the values that mean a run-out, where there are several.
    #[schemars(example = ["0", "stopped"])]
    pub censored: Option<Scalars>,
    /// `stress`: what the numbers are. An amplitude or a range is turned into a peak with the tests' load ratio.
    #[schemars(example = &"amplitude")]
    pub measure: Option<Measure>,
}

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema, strum::IntoStaticStr,
)]
#[serde(rename_all = "lowercase")]
#[schemars(inline)]
#[strum(serialize_all = "lowercase")]
pub enum Measure {
    Peak,
    Amplitude,
    Range,
}

/// A value as a cell could hold it.
#[derive(Clone, Debug, PartialEq, Deserialize, JsonSchema)]
#[serde(untagged)]
#[schemars(inline, with = "AnyCell")]
pub enum Scalar {
    Number(f64),
    Text(String),
    Flag(bool),
}

impl std::fmt::Display for Scalar {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Number(number) => number.fmt(out),
            Self::Text(text) => text.fmt(out),
            Self::Flag(flag) => flag.fmt(out),
        }
    }
}

/// One value, or a list of them.
#[derive(Clone, Debug, PartialEq, Deserialize, JsonSchema)]
#[serde(untagged)]
#[schemars(inline, with = "AnyCells")]
pub enum Scalars {
    One(Scalar),
    Many(Vec<Scalar>),
}

impl Deref for Scalars {
    type Target = [Scalar];

    fn deref(&self) -> &[Scalar] {
        match self {
            Self::One(value) => std::slice::from_ref(value),
            Self::Many(values) => values,
        }
    }
}

// Lists of types instead of `anyOf`, whose validation errors cannot say what is wrong.
#[derive(JsonSchema)]
#[schemars(inline, extend("type" = ["number", "string", "boolean"]))]
struct AnyCell;

#[derive(JsonSchema)]
#[schemars(inline, extend("type" = ["number", "string", "boolean", "array"], "minItems" = 1))]
#[schemars(extend("items" = {"type": ["number", "string", "boolean"]}))]
struct AnyCells;
