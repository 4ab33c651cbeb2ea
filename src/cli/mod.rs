//! Arguments, threads, output and the exit status.

mod arguments;
mod batch;
mod check;
mod compare;
mod diff;
mod examples;
mod help;
mod inspect;
mod order;
mod output;
mod plan;
mod report;
mod report_names;
mod store;
mod template_folder;

use std::panic;
use std::process::ExitCode;

use arguments::{Arguments, Command};
use clap::{Parser, ValueEnum};
use output::Outcome;

use crate::assessment::Verdict;
use crate::message::{Language, message};
use crate::report::terminal;
use crate::report::words::in_language;
use crate::text::one_line;

/// Runs the command that the process's arguments name.
pub fn run() -> ExitCode {
    let arguments = Arguments::parse();
    let language = arguments
        .lang
        .or_else(language_of_terminal)
        .unwrap_or_default();

    in_language(language, || exit_code_of(arguments))
}

/// A locale's name, such as `de_DE.UTF-8`, will do too.
fn language_of_terminal() -> Option<Language> {
    let wish = std::env::var("BONDLIFE_LANG")
        .ok()
        .filter(|wish| !wish.is_empty())?;
    let language = Language::from_str(wish.split(['_', '-', '.']).next()?, true).ok();
    if language.is_none() {
        output::complain(&output::line(message!(
            "cli-unknown-language",
            wish = one_line(&wish)
        )));
    }
    language
}

fn exit_code_of(
    Arguments {
        command,
        lang,
        output,
    }: Arguments,
) -> ExitCode {
    // A damaged workbook can make its parser panic. That is caught, and reported as the file's fault.
    panic::set_hook(Box::new(|_| {}));
    let outcome = panic::catch_unwind(|| match output {
        Some(file) => output::into_file(&file, || dispatch(command, lang)),
        None => dispatch(command, lang),
    })
    .unwrap_or_else(|cause| Err(crate::evaluate::internal_error(&*cause)));
    let verdict = outcome.unwrap_or_else(|problem| {
        output::complain(&terminal::problem(&problem));
        Verdict::Error
    });
    ExitCode::from(match verdict {
        Verdict::Pass => 0,
        Verdict::Fail => 1,
        Verdict::Error => 2,
    })
}

/// `lang` overrides the language that a spec gives its files.
fn dispatch(command: Command, lang: Option<Language>) -> Outcome {
    match command {
        Command::Check {
            specs,
            format,
            deny_warnings,
        } => check::run(&specs, format, deny_warnings),
        Command::Compare { specs, format } => compare::run(&specs, format),
        Command::Plan(arguments) => match &arguments.out {
            Some(folder) => order::run(&arguments, folder, lang),
            None => plan::run(&arguments.specs, arguments.format),
        },
        Command::Inspect { files, format } => inspect::run(&files, format),
        Command::Report(arguments) => report::run(&arguments, lang),
        Command::Diff(arguments) => diff::run(&arguments),
        Command::Init { dir, example } => examples::init(&dir, example),
        Command::Templates { dir } => help::templates(&dir),
        Command::Schema { result } => help::schema(result),
        Command::Explain { code } => help::explain(code.as_deref()),
        Command::Completions { shell } => help::completions(shell),
    }
}
