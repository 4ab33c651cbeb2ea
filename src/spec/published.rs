//! The published schema, read back as the one that merged specs are held to.
//!
//! Each definition is parsed when it is first needed: making them all from the types takes a third of a small run.

use std::collections::BTreeMap;
use std::sync::{LazyLock, OnceLock};

use memchr::memmem;
use serde::Deserialize;
use serde_json::{Deserializer, Value, json};

/// A test holds it to the types, and to the indentation by which its parts are found.
const TEXT: &str = include_str!("../../schema/spec.schema.json");

static TOP: LazyLock<Value> = LazyLock::new(|| {
    let mut top = json!({ "type": "object", "additionalProperties": false });
    top["properties"] = first_value(from_keyword("properties"));
    top["required"] = first_value(from_keyword("x-required"));
    top
});

/// By name: the text from each one on, and what has been made of it.
static DEFINITIONS: LazyLock<BTreeMap<&str, (&str, OnceLock<Value>)>> = LazyLock::new(|| {
    let text = from_keyword("$defs");
    let opening = "\n    \"";
    memmem::find_iter(text.as_bytes(), opening)
        .filter_map(|at| text[at + opening.len()..].split_once("\":"))
        .map(|(name, rest)| (name, (rest, OnceLock::new())))
        .collect()
});

/// The text from the value of one of the top's keywords on.
fn from_keyword(name: &str) -> &'static str {
    let opening = format!("\n  \"{name}\":");
    memmem::find(TEXT.as_bytes(), opening.as_bytes()).map_or("", |at| &TEXT[at + opening.len()..])
}

fn first_value(text: &str) -> Value {
    Value::deserialize(&mut Deserializer::from_str(text)).unwrap_or_default()
}

pub fn top() -> &'static Value {
    &TOP
}

/// `reference` is the value of a `$ref`.
pub fn definition(reference: &Value) -> Option<&'static Value> {
    let name = reference.as_str()?.strip_prefix("#/$defs/")?;
    let (text, parsed) = DEFINITIONS.get(name)?;
    Some(parsed.get_or_init(|| {
        let mut definition = first_value(text);
        if let Some(keywords) = definition.as_object_mut()
            && let Some(required) = keywords.shift_remove("x-required")
        {
            keywords.insert("required".to_owned(), required);
        }
        definition
    }))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::spec::editor_schema::of_the_types;

    #[test]
    fn it_gives_back_the_schema_of_the_types() {
        let mut expected = of_the_types();
        let keywords = expected.as_object_mut().unwrap();
        let definitions = keywords.remove("$defs").unwrap();
        for (name, expected) in definitions.as_object().unwrap() {
            let found = definition(&json!(format!("#/$defs/{name}")));
            assert_eq!(found, Some(expected), "{name}");
        }
        for annotation in ["$schema", "title", "description"] {
            keywords.remove(annotation);
        }
        assert_eq!(top(), &expected);
    }
}
