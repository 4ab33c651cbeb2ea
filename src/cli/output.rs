//! What a command prints, and what it returns.

use std::io::{self, Write};

use crate::assessment::Verdict;
use crate::diagnostic::{Problem, problem};
use crate::message::Message;
use crate::report::words::words;

/// The worst verdict of a command, or why it could not run.
pub type Outcome = Result<Verdict, Problem>;

pub fn line(sentence: Message) -> String {
    words(sentence) + "\n"
}

/// Prints text for people, with colour only on a terminal.
pub fn say(text: &str) -> Result<(), Problem> {
    printed(anstream::stdout().write_all(text.as_bytes()))
}

/// Prints a machine format, byte for byte.
pub fn emit(text: &str) -> Result<(), Problem> {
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
