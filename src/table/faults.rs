//! The error of a step that goes on after its first fault.

use crate::diagnostic::Diagnostic;

/// All the faults that are cheap to find, up to a screenful.
#[derive(Default)]
pub struct Faults(pub Vec<Diagnostic>);

impl From<Box<Diagnostic>> for Faults {
    fn from(only: Box<Diagnostic>) -> Self {
        Self(vec![*only])
    }
}
