//! Makes one document of each scenario, by merging it over the rest of the spec.

use super::document::{Content, Document};
use crate::diagnostic::{Code, Fallible, Key, diagnostic};
use crate::files::limits;

pub const SCENARIOS: &str = "scenarios";
/// The keys that speak of the spec as a whole.
const NOT_IN_A_SCENARIO: [&str; 2] = ["format", SCENARIOS];

/// In order of name. Empty for a spec without any, and where they are no tables, which the schema reports.
pub fn documents(whole: &Document) -> Fallible<Vec<(String, Document)>> {
    let mut shared = whole.clone();
    let taken = shared
        .top
        .entries_mut()
        .and_then(|entries| entries.remove(SCENARIOS));
    let Some(Content::Table(scenarios)) = taken.map(|node| node.content) else {
        return Ok(Vec::new());
    };
    if scenarios
        .values()
        .any(|node| !matches!(node.content, Content::Table(_)))
    {
        return Ok(Vec::new());
    }
    let key = Key::of(SCENARIOS);
    if scenarios.len() > limits::NAMED_ENTRIES {
        let error = diagnostic!(
            Code::Limit,
            "too-many-entries",
            most = limits::NAMED_ENTRIES,
            section = SCENARIOS
        );
        return Err(error.at(whole.place(&key)));
    }
    let mut documents = Vec::new();
    for (name, scenario) in scenarios {
        if let Some(stray) = NOT_IN_A_SCENARIO
            .into_iter()
            .find(|stray| scenario.child(stray).is_some())
        {
            let error = diagnostic!(Code::Schema, "not-in-a-scenario", stray);
            return Err(error.at(whole.place_of_name(&key.join(&name).join(stray))));
        }
        let top = shared.top.clone().overlaid(scenario);
        documents.push((
            name,
            Document {
                files: shared.files.clone(),
                top,
            },
        ));
    }
    Ok(documents)
}
