//! What a command prints, and what it returns.

use std::cell::RefCell;
use std::fmt::Display;
use std::fs;
use std::io::{self, Write};
use std::path::Path;

use crate::assessment::Verdict;
use crate::diagnostic::{Problem, problem};
use crate::files::paths::folder_of;
use crate::message::Message;
use crate::report::words::words;

/// The worst verdict of a command, or why it could not run.
pub type Outcome = Result<Verdict, Problem>;

pub fn line(sentence: Message) -> String {
    words(sentence) + "\n"
}

thread_local! {
/// What has been printed, while it is bound for a file.
static CAPTURED: RefCell<Option<String>> = const { RefCell::new(None) };
}

/// Runs the command, with the `file` in place of the standard output.
pub fn into_file(file: &Path, command: impl FnOnce() -> Outcome) -> Outcome {
    if file
        .extension()
        .is_some_and(|extension| extension.eq_ignore_ascii_case("toml"))
    {
        return Err(problem!(
            "cli-output-is-a-spec",
            file = file.display().to_string()
        ));
    }
    CAPTURED.set(Some(String::new()));
    let outcome = command();
    // Written even after an error, so that an earlier result cannot pass for this one.
    let text = CAPTURED.take().unwrap_or_default();
    let written = fs::create_dir_all(folder_of(file)).and_then(|()| fs::write(file, text));
    written.map_err(|error| {
        problem!(
            "cli-not-written",
            file = file.display().to_string(),
            cause = error.kind().to_string()
        )
    })?;
    outcome
}

fn is_captured(text: impl Display) -> bool {
    CAPTURED.with_borrow_mut(|captured| {
        captured
            .as_mut()
            .map(|so_far| *so_far += &text.to_string())
            .is_some()
    })
}

/// Prints text for people, with colour only on a terminal.
pub fn say(text: &str) -> Result<(), Problem> {
    if is_captured(anstream::adapter::strip_str(text)) {
        return Ok(());
    }
    printed(anstream::stdout().write_all(text.as_bytes()))
}

/// Prints a machine format, byte for byte.
pub fn emit(text: &str) -> Result<(), Problem> {
    if is_captured(text) {
        return Ok(());
    }
    let mut output = io::stdout();
    let written = output.write_all(text.as_bytes());
    printed(written.and_then(|()| output.flush()))
}

/// A reader such as `head` may leave early; a full disk must not pass for a result.
fn printed(outcome: io::Result<()>) -> Result<(), Problem> {
    match outcome {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(problem!("cli-not-printed", cause = error.to_string()))
        }
        _ => Ok(()),
    }
}

pub fn complain(text: &str) {
    // There is nowhere left to report that this failed.
    let _ = anstream::stderr().write_all(text.as_bytes());
}
