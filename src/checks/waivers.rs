//! Applies the spec's waivers.

use std::collections::BTreeMap;

use crate::assessment::Waiver;
use crate::diagnostic::{CheckOutcome, Code, Diagnostic, Findings, Key, Level};
use crate::message::{Message, did_you_mean, message};
use crate::spec::raw::Reason;

/// A waiver's key: "code" or "code:subject".
struct Target<'a> {
    name: &'a str,
    subject: Option<&'a str>,
    /// `None` unless the name is that of a warning that can be waived.
    code: Option<Code>,
}

impl<'a> Target<'a> {
    fn of(written: &'a str) -> Self {
        let mut parts = written.splitn(2, ':').map(str::trim);
        let name = parts.next().unwrap_or_default();
        let can_be_waived =
            |code: &Code| code.level() == Level::Warning && *code != Code::UnusedWaiver;
        Self {
            name,
            subject: parts.next(),
            code: Code::named(name).filter(can_be_waived),
        }
    }

    fn covers(&self, code: Code, subject: Option<&str>) -> bool {
        self.code == Some(code) && (self.subject.is_none() || self.subject == subject)
    }

    fn help_if_unused(&self, findings: &Findings) -> Message {
        let name = self.name;
        if self.code.is_some() {
            let mut raised = findings
                .diagnostics
                .iter()
                .filter(|each| Some(each.code) == self.code);
            return match raised.find_map(|each| each.subject.as_ref()) {
                Some(subject) => message!("waiver-for-other-subject", name, subject),
                None => message!("remove-unused-waiver"),
            };
        }
        if Code::named(name).is_some() {
            return message!("cannot-be-waived", name);
        }
        did_you_mean(name, Code::ALL.iter().map(|code| code.name()))
            .unwrap_or_else(|| message!("waiver-of-unknown-code"))
    }
}

/// Marks what is waived, and warns of waivers that match nothing.
pub fn apply(waivers: &BTreeMap<String, Reason>, findings: &mut Findings) -> Vec<Waiver> {
    // After an error, warnings that a waiver is meant for may not have been looked for.
    let is_complete = !findings.has_errors();
    let mut applied = Vec::new();
    for (written, Reason(reason)) in waivers {
        let target = Target::of(written);
        let mut used = false;
        for diagnostic in &mut findings.diagnostics {
            if target.covers(diagnostic.code, diagnostic.subject.as_deref()) {
                diagnostic.waived = true;
                diagnostic.waiver = Some(reason.clone());
                used = true;
            }
        }
        for check in &mut findings.checks {
            if check.outcome == CheckOutcome::Warned
                && target.covers(check.code, check.subject.as_deref())
            {
                check.outcome = CheckOutcome::Waived;
            }
        }
        if !used && (is_complete || target.code.is_none()) {
            let message = message!("unused-waiver", waiver = written);
            let warning =
                Diagnostic::new(Code::UnusedWaiver, message, target.help_if_unused(findings));
            findings.report(warning.on(&Key::of("waivers").join(written)));
        }
        applied.push(Waiver {
            key: written.clone(),
            reason: reason.clone(),
            used,
        });
    }
    applied
}
