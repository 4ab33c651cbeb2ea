//! The commands that hand something out: `init`, `templates`, `schema`, `explain` and `completions`.

use std::path::Path;

use clap::CommandFactory;

use super::arguments::Arguments;
use super::{Outcome, emit, say};
use crate::assessment::{Results, Verdict};
use crate::diagnostic::{Code, Level, Problem};
use crate::report::{self, store, templates};
use crate::spec::schema::SCHEMA;
use crate::text::{closest, keyword};

macro_rules! example {
    ($($name:literal),*) => {
        [$(($name, include_str!(concat!("../../specs/cover-panel/", $name)))),*]
    };
}

const EXAMPLE: [(&str, &str); 8] = example!(
    "cover-panel.bond.toml",
    "data/initial.csv",
    "data/temperature.csv",
    "data/fatigue.csv",
    "data/annual-cycling.csv",
    "data/daily-cycling.csv",
    "data/heat.csv",
    "data/README.md"
);
const SCHEMA_FILE: &str = "bondlife.schema.json";

pub fn init(folder: &Path) -> Outcome {
    let file = |(name, text): (&str, &str)| {
        (
            name.to_owned(),
            text.replace("../../schema/spec.schema.json", &format!("./{SCHEMA_FILE}")),
        )
    };
    let files: Vec<_> = EXAMPLE
        .map(file)
        .into_iter()
        .chain([(SCHEMA_FILE.to_owned(), report::pretty(&*SCHEMA))])
        .collect();
    store::write_new(folder, &files)?;
    let (folder, spec) = (
        folder.display(),
        crate::files::paths::tidy(&folder.join(EXAMPLE[0].0)),
    );
    say(&format!(
        "Wrote {}, with simulated test data in data/ and a schema for your editor.\n\n  bondlife check {folder}\n  \
         bondlife report {folder} --out report\n",
        spec.display()
    ))?;
    Ok(Verdict::Pass)
}

pub fn templates(folder: &Path) -> Outcome {
    store::write_new(
        folder,
        &templates::BUILT_IN.map(|(name, text)| (name.to_owned(), text.to_owned())),
    )?;
    say(&format!(
        "Wrote the templates. Keep those that you change, and pass `--templates {}` to `bondlife report`.\n",
        folder.display()
    ))?;
    Ok(Verdict::Pass)
}

pub fn schema(of_result: bool) -> Outcome {
    let for_output = || {
        schemars::generate::SchemaSettings::draft2020_12()
            .for_serialize()
            .into_generator()
            .into_root_schema_for::<Results<'_>>()
    };
    emit(&if of_result {
        report::pretty(&for_output())
    } else {
        report::pretty(&*SCHEMA)
    })?;
    Ok(Verdict::Pass)
}

pub fn explain(name: Option<&str>) -> Outcome {
    let text = match name.map(|name| name.split(':').next().unwrap_or(name)) {
        None => {
            let of_level = |level: Level| {
                Code::ALL
                    .iter()
                    .filter(|code| code.level() == level)
                    .map(|code| format!("  {}\n", code.name()))
                    .collect::<String>()
            };
            [Level::Error, Level::Warning, Level::Note]
                .map(|level| format!("{}s:\n{}", keyword(level), of_level(level)))
                .join("\n")
        }
        Some(name) => {
            let names = Code::names();
            let help = || {
                closest(name, names.iter().copied())
                    .map_or("`bondlife explain` lists the codes".to_owned(), |near| {
                        format!("did you mean `{near}`?")
                    })
            };
            let code = Code::named(name)
                .ok_or_else(|| Problem::new(format!("unknown code `{name}`"), help()))?;
            format!(
                "{name} ({})\n\n{}\n",
                keyword(code.level()),
                code.explanation().replace("**", "")
            )
        }
    };
    say(&text)?;
    Ok(Verdict::Pass)
}

pub fn completions(shell: clap_complete::Shell) -> Outcome {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), "bondlife", &mut script);
    emit(&String::from_utf8_lossy(&script))?;
    Ok(Verdict::Pass)
}
