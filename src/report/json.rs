//! JSON. A failure to serialise is an error, because empty output could pass for a result.

use serde::Serialize;

use crate::assessment::Assessment;
use crate::diagnostic::{Code, Place, Problem, problem};

/// Raised only when a field is removed or changes its meaning.
const FORMAT: u32 = 1;

#[derive(Serialize)]
struct Envelope<'a, T> {
    format: u32,
    specs: &'a [T],
}

/// `{"format": 1, "specs": […]}`.
pub fn results(specs: &[impl Serialize]) -> Result<String, Problem> {
    pretty(&Envelope {
        format: FORMAT,
        specs,
    })
}

/// `{"format": 1, "files": […]}`.
pub fn inspections(files: &[impl Serialize]) -> Result<String, Problem> {
    pretty(&serde_json::json!({ "format": FORMAT, "files": tree(&files)? }))
}

pub fn pretty(value: &impl Serialize) -> Result<String, Problem> {
    let text = serde_json::to_string_pretty(value).map_err(not_serialised)?;
    Ok(text + "\n")
}

pub fn tree(value: &impl Serialize) -> Result<serde_json::Value, Problem> {
    serde_json::to_value(value).map_err(not_serialised)
}

/// The `result` for the spec at `path` on one line, or else one with the verdict `error` that says why not.
pub fn result_or_error(result: &impl Serialize, path: &str) -> String {
    serde_json::to_string(result).unwrap_or_else(|error| {
        let diagnostic = not_serialised(error)
            .coded(Code::Incomplete)
            .at(Place::file(path));
        let failed = Assessment {
            path: path.to_owned(),
            diagnostics: vec![*diagnostic],
            ..Assessment::default()
        };
        serde_json::to_string(&failed).unwrap_or_else(|_| r#"{"verdict":"error"}"#.to_owned())
    })
}

fn not_serialised(error: serde_json::Error) -> Problem {
    problem!("result-not-serialised", cause = error.to_string())
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use super::*;
    use crate::report::words::words;

    /// JSON has no key that is a list.
    fn unserialisable() -> BTreeMap<[u8; 2], u8> {
        BTreeMap::from([([1, 2], 3)])
    }

    #[test]
    fn results_that_cannot_be_serialised_are_an_error() {
        let problem = results(&[unserialisable()]).unwrap_err();
        assert!(words(problem.message).contains("key must be a string"));
    }

    #[test]
    fn templates_get_no_empty_result_in_place_of_an_error() {
        assert!(tree(&unserialisable()).is_err());
    }

    #[test]
    fn the_library_gets_the_verdict_error_and_a_diagnostic() {
        let text = result_or_error(&unserialisable(), "a.bond.toml");
        let result: serde_json::Value = serde_json::from_str(&text).unwrap();
        assert_eq!(result["path"], "a.bond.toml");
        assert_eq!(result["verdict"], "error");
        assert_eq!(result["diagnostics"][0]["level"], "error");
    }
}
