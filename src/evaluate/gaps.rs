//! What the gaps in the evidence mean for the verdict, once the waivers are applied.

use crate::assessment::{Assessment, EvidenceStatus};
use crate::diagnostic::{Code, Diagnostic, Findings, Key, diagnostic};
use crate::message::quoted;
use crate::spec::raw::Format;

pub(super) fn judge(result: &mut Assessment, format: Format, findings: &mut Findings) {
    mark_evidence(result, &findings.diagnostics);
    let verifies_anything = result.safety_factor.is_some() || !result.life.is_empty();
    if !verifies_anything || findings.has_errors() {
        return;
    }
    let open = findings
        .diagnostics
        .iter()
        .filter(|each| each.is_open_gap());
    let (failing, tolerated): (Vec<&Diagnostic>, Vec<&Diagnostic>) =
        open.partition(|gap| format >= Format::Two || gap.code == Code::UncoveredExposure);
    result
        .reasons
        .extend(failing.iter().map(|gap| gap.message.clone()));
    if !tolerated.is_empty() {
        let codes = quoted(codes(tolerated.iter().copied()).into_iter().map(Code::name));
        let note = diagnostic!(
            Code::GapInFormat1,
            "gap-in-format-1",
            count = tolerated.len(),
            codes
        );
        findings.report(note.on(&Key::of("format")));
    }
}

fn mark_evidence(result: &mut Assessment, diagnostics: &[Diagnostic]) {
    for evidence in &mut result.evidence {
        let waives_it = |each: &Diagnostic| {
            each.waived
                && each.code == Code::UnansweredMechanism
                && each.subject.as_ref() == Some(&evidence.entry)
        };
        if evidence.status == EvidenceStatus::Gap && diagnostics.iter().any(waives_it) {
            evidence.status = EvidenceStatus::Waived;
        }
        let weakens_it = |each: &&Diagnostic| {
            let names = match each.key.first() {
                "factors" | "bases" | "life" => &evidence.answered_by[..],
                "environment" if each.code != Code::UnansweredMechanism => {
                    std::slice::from_ref(&evidence.entry)
                }
                _ => &[],
            };
            each.is_open_gap()
                && each
                    .subject
                    .as_ref()
                    .is_some_and(|name| names.contains(name))
        };
        evidence.gaps = codes(diagnostics.iter().filter(weakens_it));
    }
}

fn codes<'a>(gaps: impl Iterator<Item = &'a Diagnostic>) -> Vec<Code> {
    let mut codes: Vec<Code> = gaps.map(|gap| gap.code).collect();
    codes.sort();
    codes.dedup();
    codes
}
