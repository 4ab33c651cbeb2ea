//! One finding, with its fix.

use schemars::JsonSchema;
use serde::Serialize;

use super::code::{Code, Level};
use super::key::Key;
use super::place::Place;
use crate::message::Message;

/// A fault and its fix, before it has a code or a place.
#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    pub message: Message,
    pub help: Message,
}

impl Problem {
    pub fn new(message: Message, help: Message) -> Self {
        Self { message, help }
    }

    /// The entry's value says what is wrong, and its `.help` what to do.
    pub fn with_own_help(message: Message) -> Self {
        let help = message.attribute("help");
        Self { message, help }
    }

    pub fn coded(self, code: Code) -> Box<Diagnostic> {
        Diagnostic::new(code, self.message, self.help)
    }
}

/// `problem!("id", arguments…)`, for an entry that has its own `.help`.
macro_rules! problem {
    ($($message:tt)*) => {
        $crate::diagnostic::Problem::with_own_help($crate::message::message!($($message)*))
    };
}
pub(crate) use problem;

/// `diagnostic!(Code::Data, "id", arguments…)`, likewise.
macro_rules! diagnostic {
    ($code:expr, $($message:tt)*) => {
        $crate::diagnostic::problem!($($message)*).coded($code)
    };
}
pub(crate) use diagnostic;

/// An error, a warning or a note.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Diagnostic {
    /// The code that `bondlife explain` takes.
    #[schemars(with = "String")]
    pub code: Code,
    pub level: Level,
    /// Whether it is a gap in the evidence, which fails in format 2 unless it is waived.
    pub gap: bool,
    pub message: Message,
    /// What to do about it.
    pub help: Message,
    #[serde(flatten)]
    pub place: Place,
    /// The name that a waiver `"code:name"` would give.
    pub subject: Option<String>,
    pub waived: bool,
    /// The reason that the waiver gives.
    pub waiver: Option<String>,
    /// The spec key whose evaluation raised it.
    #[serde(skip)]
    pub key: Key,
}

/// The result of a step that stops at its first error.
pub type Fallible<T> = Result<T, Box<Diagnostic>>;

impl Diagnostic {
    /// Boxed, because diagnostics travel in the error side of results.
    pub fn new(code: Code, message: Message, help: Message) -> Box<Self> {
        Box::new(Self {
            code,
            level: code.level(),
            gap: code.is_gap(),
            message,
            help,
            place: Place::default(),
            subject: None,
            waived: false,
            waiver: None,
            key: Key::default(),
        })
    }

    pub fn at(mut self: Box<Self>, place: Place) -> Box<Self> {
        self.place = place;
        self
    }

    /// Ties it to a spec key, which also places it unless it has a place already.
    pub fn on(mut self: Box<Self>, key: &Key) -> Box<Self> {
        if self.key.0.is_empty() {
            self.key = key.clone();
        }
        self
    }

    pub fn is_open_gap(&self) -> bool {
        self.gap && !self.waived
    }

    pub fn is_open_warning(&self) -> bool {
        self.level == Level::Warning && !self.waived
    }
}
