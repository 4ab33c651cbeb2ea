//! The command line.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, ValueEnum};

use super::examples::Example;
use crate::message::Language;

/// Signs off adhesive joints for a long service life, from a TOML spec and lab data.
#[derive(Parser)]
#[command(
    name = "bondlife",
    version,
    after_help = "New here? Run `bondlife init`, then `bondlife check`.\nExit status: 0 all pass; 1 a requirement is \
                  missed; 2 something could not be evaluated."
)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    /// The language of all that is written. Default: a spec's [document] language for its files, BONDLIFE_LANG for the terminal, else English
    #[arg(long, global = true, value_enum)]
    pub lang: Option<Language>,
    /// Write what would be printed to this file, in UTF-8
    #[arg(long, global = true, value_name = "FILE")]
    pub output: Option<PathBuf>,
}

#[derive(Subcommand)]
pub enum Command {
    /// Evaluate specs and print their verdicts
    Check {
        #[command(flatten)]
        specs: Specs,
        /// How to print the results
        #[arg(long, value_enum, default_value_t = CheckFormat::Human)]
        format: CheckFormat,
        /// Fail a spec that has a warning without a waiver
        #[arg(long)]
        deny_warnings: bool,
    },
    /// Write an HTML and a Markdown report for each spec
    Report(Report),
    /// Show what has changed since a git revision, and whether a spec was weakened
    Diff(Diff),
    /// Set specs and their scenarios side by side
    Compare {
        #[command(flatten)]
        specs: Specs,
        /// How to print the table
        #[arg(long, value_enum, default_value_t = TableFormat::Human)]
        format: TableFormat,
    },
    /// Say which tests a spec's requirements call for, or write a lab order for them
    Plan(Plan),
    /// Show how data files are read, and the line for a spec
    Inspect {
        /// Tables of test results, or logs
        #[arg(value_name = "FILE", required = true)]
        files: Vec<PathBuf>,
        /// How to print what was read
        #[arg(long, value_enum, default_value_t = TextOrJson::Human)]
        format: TextOrJson,
    },
    /// Write a commented example spec with sample data; never overwrites
    Init {
        /// The folder to write to
        #[arg(default_value = ".")]
        dir: PathBuf,
        /// Which example
        #[arg(long, value_enum, value_name = "NAME", default_value_t = Example::CoverPanel)]
        example: Example,
    },
    /// Write the built-in report templates, to edit for --templates; never overwrites
    Templates {
        /// The folder to write to
        dir: PathBuf,
    },
    /// Print the JSON Schema of a spec
    Schema {
        /// Print that of the JSON result instead
        #[arg(long)]
        result: bool,
    },
    /// Say what a diagnostic code means, why it matters and what to do
    Explain {
        /// Such as few-specimens; without one, the codes are listed
        code: Option<String>,
    },
    /// Print a completion script for a shell
    Completions { shell: clap_complete::Shell },
}

#[derive(Args)]
pub struct Specs {
    /// Specs, or folders to search for *.bond.toml
    #[arg(value_name = "PATH", default_value = ".")]
    pub paths: Vec<PathBuf>,
    /// Read no file outside this folder; use it on other people's changes
    #[arg(long, value_name = "DIR")]
    pub root: Option<PathBuf>,
}

#[derive(Args)]
pub struct Report {
    #[command(flatten)]
    pub specs: Specs,
    /// The folder to write to
    #[arg(long, value_name = "DIR")]
    pub out: PathBuf,
    /// A folder of templates that override the built-in ones by file name
    #[arg(long, value_name = "DIR")]
    pub templates: Option<PathBuf>,
    /// Write nothing, and exit with 1 if the reports in the folder are out of date
    #[arg(long)]
    pub check: bool,
}

#[derive(Args)]
pub struct Plan {
    #[command(flatten)]
    pub specs: Specs,
    /// How to print the programme
    #[arg(long, value_enum, default_value_t = TextOrJson::Human)]
    pub format: TextOrJson,
    /// Write a lab order to this folder, with a sheet for each test and a spec that reads them; never overwrites
    #[arg(long, value_name = "DIR")]
    pub out: Option<PathBuf>,
    /// The initial strength by which the order's loads are set while the spec has none, such as "12 MPa"
    #[arg(long, value_name = "STRENGTH", requires = "out")]
    pub expected_strength: Option<String>,
    /// A folder of templates that override the built-in ones by file name
    #[arg(long, value_name = "DIR", requires = "out")]
    pub templates: Option<PathBuf>,
}

#[derive(Args)]
pub struct Diff {
    /// The git revision to compare the working tree with
    #[arg(long, value_name = "REV")]
    pub base: String,
    #[command(flatten)]
    pub specs: Specs,
    /// How to print the comparison
    #[arg(long, value_enum, default_value_t = DiffFormat::Human)]
    pub format: DiffFormat,
    /// Exit with 1 if any spec was made easier to pass
    #[arg(long)]
    pub deny_weakening: bool,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum CheckFormat {
    Human,
    Json,
    Markdown,
    Github,
    Sarif,
    Junit,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum DiffFormat {
    Human,
    Json,
    Markdown,
    Github,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum TableFormat {
    Human,
    Json,
    Markdown,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum TextOrJson {
    Human,
    Json,
}
