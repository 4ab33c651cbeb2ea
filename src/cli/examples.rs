//! `init`, and the examples that are built into the program.

use std::path::Path;

use super::output::{Outcome, line, say};
use super::store::{self, NewFile};
use crate::assessment::Verdict;
use crate::files::paths;
use crate::message::message;
use crate::report::json;
use crate::spec::editor_schema;

const SCHEMA_FILE: &str = "bondlife.schema.json";

#[derive(Clone, Copy, clap::ValueEnum)]
pub enum Example {
    /// Haraga's joint, with every factor fitted to simulated specimens
    CoverPanel,
    /// An estimate of feasibility from a supplier's data sheet alone
    DataSheet,
    /// Haraga's joint, with the factors that he published
    HaragaPublished,
    /// A bracket under a weather log, with damp heat and diffusion
    Outdoor,
    /// One untidy workbook that holds all results
    LabWorkbook,
    /// A sealant that is judged by its elongation and its modulus
    Sealant,
    /// Creep rupture of an epoxy, from published lives
    SustainedLoadEpoxy,
    /// A life check on published lives of motor insulation
    ClassBInsulation,
}

macro_rules! files {
    ($folder:literal: $($name:literal),*) => {
        &[$(($name, include_bytes!(concat!("../../specs/", $folder, $name)))),*]
    };
}

impl Example {
    /// The name and the bytes of each file, the spec first.
    fn files(self) -> &'static [(&'static str, &'static [u8])] {
        match self {
            Self::CoverPanel => {
                files!("cover-panel/": "cover-panel.bond.toml", "data/initial.csv", "data/temperature.csv",
                "data/fatigue.csv", "data/annual-cycling.csv", "data/daily-cycling.csv", "data/heat.csv", "data/README.md")
            }
            Self::DataSheet => files!("": "data-sheet.bond.toml"),
            Self::HaragaPublished => files!("": "haraga-published.bond.toml"),
            Self::Outdoor => {
                files!("outdoor/": "outdoor-bracket.bond.toml", "data/site.csv", "data/cycling.csv",
                "data/damp-heat.csv", "data/uptake.csv", "data/README.md")
            }
            Self::LabWorkbook => {
                files!("lab-workbook/": "roof-rail.bond.toml", "results.xlsx", "README.md")
            }
            Self::Sealant => files!("sealant/": "facade-seal.bond.toml", "data/oven-ageing.csv"),
            Self::SustainedLoadEpoxy => {
                files!("": "sustained-load-epoxy.bond.toml", "data/sustained-load-epoxy.csv", "data/README.md")
            }
            Self::ClassBInsulation => {
                files!("": "class-b-insulation.bond.toml", "data/class-b-insulation.csv", "data/README.md")
            }
        }
    }
}

pub fn init(folder: &Path, example: Example) -> Outcome {
    let mut files: Vec<NewFile> = example
        .files()
        .iter()
        .map(|(path, bytes)| NewFile {
            path: (*path).to_owned(),
            bytes: bytes.to_vec(),
        })
        .collect();
    // The first line says where the schema is in this repository.
    let spec = String::from_utf8_lossy(&files[0].bytes);
    let rest = spec.split_once('\n').map_or("", |(_, rest)| rest);
    files[0].bytes = format!("#:schema ./{SCHEMA_FILE}\n{rest}").into_bytes();
    files.push(NewFile::text(
        SCHEMA_FILE,
        json::pretty(&editor_schema::for_editors())?,
    ));
    store::write_new(folder, &files)?;
    let spec = paths::tidy(&folder.join(&files[0].path));
    let wrote = line(message!(
        "cli-wrote-example",
        spec = spec.display().to_string()
    ));
    let folder = folder.display();
    say(&format!(
        "{wrote}\n  bondlife check {folder}\n  bondlife report {folder} --out report\n"
    ))?;
    Ok(Verdict::Pass)
}
