//! The `data` key: where a table is, and how to read it.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::ops::Deref;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::de::{DeserializeOwned, Error};
use serde::{Deserialize, Deserializer, Serialize};
use serde_json::{Value, json};

use super::role::{ROLES, Role, RoleHelp};
use crate::diagnostic::Key;
use crate::files::limits;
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

/// One table, or a list of them that are stacked.
#[derive(Clone, Debug, PartialEq)]
pub struct Data {
    parts: Vec<Short<DataTable>>,
    is_list: bool,
}

impl Data {
    pub fn tables(&self) -> impl Iterator<Item = &DataTable> {
        self.parts.iter().map(Deref::deref)
    }

    /// Each table with its own key, where `key` is that of the whole.
    pub fn parts(&self, key: &Key) -> impl Iterator<Item = (Key, &DataTable)> {
        let own_key = |index| {
            if self.is_list {
                key.join(index)
            } else {
                key.clone()
            }
        };
        self.tables()
            .enumerate()
            .map(move |(index, table)| (own_key(index), table))
    }

    /// `None` unless all its tables have the same.
    pub fn specimen_area(&self) -> Option<SquareMillimetres> {
        let first = self.tables().next()?.specimen_area;
        self.tables()
            .all(|table| table.specimen_area == first)
            .then_some(first?)
    }

    /// Whether any of its tables names a column for the role.
    pub fn names(&self, role: Role) -> bool {
        self.tables().any(|table| table.columns.contains_key(&role))
    }

    /// Whether any of its tables states the role's value.
    pub fn states(&self, role: Role) -> bool {
        self.tables()
            .any(|table| table.conditions.contains_key(&role))
    }
}

impl<'de> Deserialize<'de> for Data {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        let value = Value::deserialize(input)?;
        let is_list = value.is_array();
        let list = if is_list {
            value
        } else {
            Value::Array(vec![value])
        };
        let parts = serde_json::from_value(list).map_err(D::Error::custom)?;
        Ok(Self { parts, is_list })
    }
}

impl JsonSchema for Data {
    fn schema_name() -> Cow<'static, str> {
        DataTable::schema_name()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        let mut schema = DataTable::json_schema(generator);
        schema.insert("type".into(), json!(["string", "object", "array"]));
        schema.insert("minItems".into(), json!(1));
        schema.insert("maxItems".into(), json!(limits::MATCHED_FILES));
        let mut item = generator.subschema_for::<Self>();
        item.insert("type".into(), json!(DataTable::TYPES));
        schema.insert("items".into(), item.to_value());
        schema
    }
}

impl Abbreviated for DataTable {
    const MAIN_KEY: &'static str = "file";
    const TYPES: &'static [&'static str] = &["string", "object"];
}

#[derive(Clone, Debug, Default, PartialEq, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct DataTable {
    /// A CSV, TSV, text, XLSX, XLS or ODS file, or EPW for a series; relative to the file that names it. With a `*` in its name, all files that match are stacked.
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
    /// The cells that hold the table and its header. Default: the first table that has the columns.
    #[schemars(example = &"A3:F20")]
    pub range: Option<String>,
    /// "peak": each file is one specimen's curve, and its highest value is the strength.
    #[schemars(example = &"peak")]
    pub take: Option<Take>,
    /// What holds for all rows and has no column, by role.
    #[schemars(extend("examples" = [{"temperature": "85 °C", "humidity": "85 %"}]), schema_with = "conditions_schema")]
    #[serde(default)]
    pub conditions: BTreeMap<Role, Scalar>,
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

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
#[schemars(inline)]
pub enum Take {
    Peak,
}

fn conditions_schema(_: &mut SchemaGenerator) -> Schema {
    let examples = [
        (Role::Temperature, json!("85 °C")),
        (Role::Humidity, json!("85 %")),
        (Role::Stress, json!("5 MPa")),
        (Role::Swing, json!("120 K")),
        (Role::Time, json!("1000 h")),
        (Role::Cycles, json!(300)),
        (Role::Status, json!("run-out")),
        (Role::Count, json!(5)),
        (Role::Batch, json!("A")),
        (Role::Sd, json!("0.8 MPa")),
        (Role::Width, json!("25 mm")),
        (Role::Overlap, json!("12.5 mm")),
        (Role::Area, json!("312.5 mm2")),
        (Role::Specimen, json!("A")),
        (Role::LoadRatio, json!(0.1)),
    ];
    let property = |(role, example): (Role, Value)| {
        let description = format!("The `{}` of every row.", role.name());
        (
            role.name().to_owned(),
            json!({ "type": ["string", "number"], "description": description, "examples": [example] }),
        )
    };
    let properties: serde_json::Map<String, Value> = examples.into_iter().map(property).collect();
    json_schema!({ "type": "object", "properties": properties, "additionalProperties": false })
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
    /// The header, with or without its unit, or the position from 1; for results, also a list of them. Default: the usual names for the role.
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
    /// `failure_mode`: further words for a failure within the adhesive.
    #[schemars(example = ["K"])]
    pub cohesive: Option<Scalars>,
    /// `failure_mode`: further words for a failure at the interface.
    #[schemars(example = ["peeled"])]
    pub interfacial: Option<Scalars>,
    /// `failure_mode`: further words for a failure of the bonded part.
    #[schemars(example = ["sheet tore"])]
    pub substrate: Option<Scalars>,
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
