//! The commands that hand something out: `templates`, `schema`, `explain` and `completions`.

use std::path::Path;

use clap::CommandFactory;
use schemars::generate::SchemaSettings;

use super::arguments::Arguments;
use super::output::{Outcome, emit, line, say};
use super::store::{self, NewFile};
use crate::assessment::{Results, Verdict};
use crate::diagnostic::{Code, Level, Problem};

use crate::message::{did_you_mean, message};
use crate::report::documents::BUILT_IN;
use crate::report::json;
use crate::spec::editor_schema;
use crate::text::keyword;

pub fn templates(folder: &Path) -> Outcome {
    let files = BUILT_IN.map(|(name, text)| NewFile::text(name, text));
    store::write_new(folder, &files)?;
    let folder = folder.display().to_string();
    say(&line(message!("cli-wrote-templates", folder)))?;
    Ok(Verdict::Pass)
}

pub fn schema(of_result: bool) -> Outcome {
    let text = if of_result {
        let settings = SchemaSettings::draft2020_12().for_serialize();
        json::pretty(
            &settings
                .into_generator()
                .into_root_schema_for::<Results<'_>>(),
        )
    } else {
        json::pretty(&editor_schema::for_editors())
    };
    emit(&text?)?;
    Ok(Verdict::Pass)
}

pub fn explain(code: Option<&str>) -> Outcome {
    let text = match code {
        Some(code) => explanation(code)?,
        None => list_of_codes(),
    };
    say(&text)?;
    Ok(Verdict::Pass)
}

/// Takes a waiver's `code:name` too.
fn explanation(typed: &str) -> Result<String, Problem> {
    let name = typed.split_once(':').map_or(typed, |(code, _)| code);
    let Some(code) = Code::named(name) else {
        let help = did_you_mean(name, Code::names()).unwrap_or(message!("cli-list-the-codes"));
        return Err(Problem::new(message!("cli-unknown-code", name), help));
    };
    let manual = code.explanation().replace("**", "");
    Ok(format!("{name} ({})\n\n{manual}\n", keyword(code.level())))
}

fn list_of_codes() -> String {
    let groups = [
        (Level::Error, message!("cli-error-codes")),
        (Level::Warning, message!("cli-warning-codes")),
        (Level::Note, message!("cli-note-codes")),
    ];
    let blocks = groups.map(|(level, heading)| {
        let mut block = line(heading);
        for code in Code::ALL.iter().filter(|code| code.level() == level) {
            block += &format!("  {}\n", code.name());
        }
        block
    });
    blocks.join("\n")
}

pub fn completions(shell: clap_complete::Shell) -> Outcome {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), "bondlife", &mut script);
    emit(&String::from_utf8_lossy(&script))?;
    Ok(Verdict::Pass)
}
