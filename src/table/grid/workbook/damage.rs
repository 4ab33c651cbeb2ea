//! The errors for a workbook that cannot be parsed.

use crate::diagnostic::{Code, Diagnostic};
use crate::message::{Message, message};
use crate::text::excerpt;

/// With the parser's own account of the cause.
pub fn damaged(cause: impl std::fmt::Display) -> Box<Diagnostic> {
    let cause = excerpt(&cause.to_string());
    unreadable(message!("table-workbook-damaged", cause))
}

pub fn broken_structure() -> Box<Diagnostic> {
    unreadable(message!("table-workbook-broken"))
}

fn unreadable(finding: Message) -> Box<Diagnostic> {
    Diagnostic::new(Code::Data, finding, message!("table-save-workbook-again"))
}
