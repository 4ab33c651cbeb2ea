//! Arguments, printing and the exit status.

mod arguments;
mod batch;
mod check;
mod diff;
mod help;
mod report;

use std::io::Write;
use std::process::ExitCode;

use arguments::{Arguments, Command};
use clap::Parser;

use crate::assessment::Verdict;
use crate::diagnostic::Problem;
use crate::report::messages;

/// The worst verdict of a command, or why it could not run.
type Outcome = Result<Verdict, Problem>;

/// Runs the command that the process's arguments name.
pub fn run() -> ExitCode {
    let command = Arguments::parse().command;
    // A damaged workbook can make its parser panic. That is caught, and reported as the file's fault.
    std::panic::set_hook(Box::new(|_| {}));
    let outcome = std::panic::catch_unwind(|| dispatch(command))
        .unwrap_or_else(|cause| Err(batch::internal_error(&*cause)));
    ExitCode::from(match outcome {
        Ok(Verdict::Pass) => 0,
        Ok(Verdict::Fail) => 1,
        Ok(Verdict::Error) => 2,
        Err(problem) => {
            complain(&messages::problem(&problem));
            2
        }
    })
}

fn dispatch(command: Command) -> Outcome {
    match command {
        Command::Check {
            specs,
            format,
            deny_warnings,
        } => check::check(&specs, format, deny_warnings),
        Command::Plan { specs, format } => check::plan(&specs, format),
        Command::Report(arguments) => report::run(&arguments),
        Command::Diff(arguments) => diff::run(&arguments),
        Command::Init { dir } => help::init(&dir),
        Command::Templates { dir } => help::templates(&dir),
        Command::Schema { result } => help::schema(result),
        Command::Explain { code } => help::explain(code.as_deref()),
        Command::Completions { shell } => help::completions(shell),
    }
}

/// Prints text for people, with colour only on a terminal.
fn say(text: &str) -> Result<(), Problem> {
    printed(anstream::stdout().write_all(text.as_bytes()))
}

/// Prints a machine format, byte for byte.
fn emit(text: &str) -> Result<(), Problem> {
    let mut output = std::io::stdout();
    printed(
        output
            .write_all(text.as_bytes())
            .and_then(|()| output.flush()),
    )
}

/// A reader such as `head` may leave early; a full disk must not pass for a result.
fn printed(outcome: std::io::Result<()>) -> Result<(), Problem> {
    match outcome {
        Err(error) if error.kind() != std::io::ErrorKind::BrokenPipe => Err(Problem::new(
            format!("cannot print the result: {error}"),
            "check where the output goes",
        )),
        _ => Ok(()),
    }
}

fn complain(text: &str) {
    // There is nowhere left to report that this failed.
    let _ = anstream::stderr().write_all(text.as_bytes());
}
