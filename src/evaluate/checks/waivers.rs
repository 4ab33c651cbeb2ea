//! Applies the spec's waivers, and fails a spec whose exposure is still uncovered.

use crate::assessment::{Assessment, CheckOutcome, Waiver};
use crate::diagnostic::{Code, Diagnostic, Key, Level};
use crate::spec::Spec;
use crate::text::closest;

pub fn apply(result: &mut Assessment, spec: &Spec) {
    // After an error, warnings that a waiver is meant for may not have been looked for.
    let is_complete = result.errors().next().is_none();
    for (written, reason) in &spec.waivers {
        let (name, subject) = written
            .split_once(':')
            .map_or((written.as_str(), None), |(name, subject)| {
                (name, Some(subject.trim()))
            });
        let code = Code::named(name.trim())
            .filter(|code| code.level() == Level::Warning && *code != Code::UnusedWaiver);
        let covers = |found: Code, about: &Option<String>| {
            Some(found) == code && subject.is_none_or(|subject| about.as_deref() == Some(subject))
        };
        let mut used = false;
        for diagnostic in result
            .diagnostics
            .iter_mut()
            .filter(|diagnostic| covers(diagnostic.code, &diagnostic.subject))
        {
            (diagnostic.waived, diagnostic.waiver, used) = (true, Some(reason.0.clone()), true);
        }
        for check in result.checks.iter_mut().filter(|check| {
            check.outcome == CheckOutcome::Warned && covers(check.code, &check.subject)
        }) {
            check.outcome = CheckOutcome::Waived;
        }
        if !used && (is_complete || code.is_none()) {
            let help = unused_help(result, name.trim(), code);
            result.diagnostics.push(
                *Diagnostic::new(
                    Code::UnusedWaiver,
                    format!("the waiver `{written}` matches no warning"),
                    help,
                )
                .on(&Key::of("waivers").join(written)),
            );
        }
        result.waivers.push(Waiver {
            key: written.clone(),
            reason: reason.0.clone(),
            used,
        });
    }
    let uncovered = result
        .open_warnings()
        .filter(|warning| warning.code == Code::UncoveredExposure);
    let reasons: Vec<String> = uncovered
        .map(|warning| warning.message.to_string())
        .collect();
    result.reasons.extend(reasons);
}

fn unused_help(result: &Assessment, name: &str, code: Option<Code>) -> String {
    let raised = result
        .diagnostics
        .iter()
        .filter(|diagnostic| Some(diagnostic.code) == code)
        .find_map(|diagnostic| diagnostic.subject.as_ref());
    match (code, raised, Code::named(name)) {
        (Some(_), Some(subject), _) => format!("did you mean \"{name}:{subject}\"?"),
        (Some(_), None, _) => "remove it, so that it cannot hide a later warning".to_owned(),
        (None, _, Some(_)) => format!("remove it: `{name}` cannot be waived"),
        (None, _, None) => closest(name, Code::names())
            .map_or("`bondlife explain` lists the codes".to_owned(), |near| {
                format!("did you mean `{near}`?")
            }),
    }
}
