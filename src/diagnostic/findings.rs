//! The sink that a stage reports to. It takes findings, and nothing else.

use schemars::JsonSchema;
use serde::Serialize;

use super::code::{Code, Level};
use super::finding::{Diagnostic, Fallible, Problem};
use super::key::Key;
use super::place::Place;
use crate::message::Message;

/// One assumption that was looked at.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Check {
    #[schemars(with = "String")]
    pub code: Code,
    pub subject: Option<String>,
    pub outcome: CheckOutcome,
    pub detail: Message,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum CheckOutcome {
    Passed,
    Warned,
    Waived,
    NotRun,
}

/// What a check returns.
pub enum Finding {
    Passed(Message),
    /// With the reason.
    NotRun(Message),
    Warned(Problem),
    /// A warning that points into a data file, and not at the spec.
    WarnedAt(Problem, Place),
}

#[derive(Clone, Debug, Default)]
pub struct Findings {
    pub diagnostics: Vec<Diagnostic>,
    pub checks: Vec<Check>,
}

impl Findings {
    pub fn report(&mut self, diagnostic: Box<Diagnostic>) {
        self.diagnostics.push(*diagnostic);
    }

    pub fn has_errors(&self) -> bool {
        self.diagnostics
            .iter()
            .any(|diagnostic| diagnostic.level == Level::Error)
    }

    /// The value of the step at `key`, or `None` after reporting its error.
    pub fn accept<T>(&mut self, key: &Key, outcome: Fallible<T>) -> Option<T> {
        outcome.map_err(|error| self.report(error.on(key))).ok()
    }

    /// Records a check on what is at `key`.
    pub fn record(&mut self, code: Code, key: &Key, finding: Finding) {
        let (outcome, detail) = match finding {
            Finding::Passed(detail) => (CheckOutcome::Passed, detail),
            Finding::NotRun(reason) => (CheckOutcome::NotRun, reason),
            Finding::Warned(problem) => {
                return self.record(code, key, Finding::WarnedAt(problem, Place::default()));
            }
            Finding::WarnedAt(problem, place) => {
                let message = problem.message.clone();
                self.report_about(key, problem.coded(code).at(place));
                (CheckOutcome::Warned, message)
            }
        };
        self.checks.push(Check {
            code,
            subject: subject_of(key),
            outcome,
            detail,
        });
    }

    /// Notes something that was assumed for what is at `key`.
    pub fn assume(&mut self, key: &Key, assumption: Problem) {
        self.report_about(key, assumption.coded(Code::Assumption));
    }

    pub fn extend(&mut self, more: &Self) {
        self.diagnostics.extend_from_slice(&more.diagnostics);
        self.checks.extend_from_slice(&more.checks);
    }

    fn report_about(&mut self, key: &Key, mut diagnostic: Box<Diagnostic>) {
        diagnostic.subject = subject_of(key);
        self.report(diagnostic.on(key));
    }
}

/// The name that a waiver gives for what is at `key`.
fn subject_of(key: &Key) -> Option<String> {
    match key.first() {
        "factors" | "bases" | "life" | "plan" => key.0.get(1).cloned(),
        "environment" => key.0.get(2).cloned(),
        "requirements" => key
            .0
            .get(1)
            .filter(|name| *name == "sustained_load")
            .cloned(),
        _ => key.0.first().cloned(),
    }
}
