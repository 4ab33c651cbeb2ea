//! What the tool has to say about a spec: codes, places and fixes.

mod code;
mod place;

pub use code::{Code, Level};
pub use place::{Place, line_breaks};
use schemars::JsonSchema;
use serde::Serialize;

/// A fault and its fix, before it has a code or a place.
#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    pub message: String,
    pub help: String,
}

impl Problem {
    pub fn new(message: impl Into<String>, help: impl Into<String>) -> Self {
        Self {
            message: message.into(),
            help: help.into(),
        }
    }

    pub fn coded(self, code: Code) -> Box<Diagnostic> {
        Diagnostic::new(code, self.message, self.help)
    }
}

/// An error, a warning or a note.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Diagnostic {
    /// The code that `bondlife explain` takes.
    #[schemars(with = "String")]
    pub code: Code,
    pub level: Level,
    pub message: String,
    /// What to do about it.
    pub help: String,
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
    pub fn new(code: Code, message: impl Into<String>, help: impl Into<String>) -> Box<Self> {
        Box::new(Self {
            code,
            level: code.level(),
            message: message.into(),
            help: help.into(),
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

    pub fn is_open_warning(&self) -> bool {
        self.level == Level::Warning && !self.waived
    }
}

/// The way from the top of a spec to one of its values.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Key(pub Vec<String>);

impl Key {
    /// From a dotted path whose steps hold no dots themselves.
    pub fn of(dotted: &str) -> Self {
        Self(dotted.split('.').map(str::to_owned).collect())
    }

    pub fn join(&self, step: impl ToString) -> Self {
        let mut steps = self.0.clone();
        steps.push(step.to_string());
        Self(steps)
    }

    pub fn first(&self) -> &str {
        self.0.first().map_or("", String::as_str)
    }

    pub fn last(&self) -> &str {
        self.0.last().map_or("", String::as_str)
    }

    pub fn parent(&self) -> Option<Self> {
        self.0.split_last().map(|(_, rest)| Self(rest.to_vec()))
    }
}

impl std::fmt::Display for Key {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        out.write_str(&self.0.join("."))
    }
}
