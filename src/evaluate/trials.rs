//! Tries whether an altered spec would pass.

use super::apply::{Applied, resolve_service};
use super::break_even::ln_surplus;
use super::fitted::{Fitted, Sources};
use crate::diagnostic::{Diagnostic, Findings};
use crate::figure::Depth;
use crate::spec::valid::Spec;
use crate::stats::draws::Sampling;

/// A spec as it stands, with what was made of it.
pub(super) struct Trials<'a> {
    pub spec: &'a Spec,
    pub fitted: &'a Fitted,
    pub sources: Sources<'a>,
    pub findings: &'a Findings,
}

impl Trials<'_> {
    /// Whether it then meets every requirement, and has no gap that it does not have now.
    pub fn passes(&self, alter: impl FnOnce(&mut Spec)) -> bool {
        let mut spec = self.spec.clone();
        alter(&mut spec);
        let mut findings = Findings::default();
        let fitted = Fitted::new(&spec, self.sources, Depth::Verdict, &[self.fitted]);
        let service = resolve_service(&spec, &fitted, &mut findings);
        let confidence = spec.requirements.confidence;
        let sampling = confidence.map_or_else(Sampling::estimate_only, Sampling::new);
        let applied = Applied::new(
            &spec,
            &fitted,
            service,
            sampling,
            Depth::Verdict,
            &mut findings,
        );
        if findings.has_errors() {
            return false;
        }
        applied.evidence(&mut findings);
        let is_known = |gap: &Diagnostic| {
            self.findings
                .diagnostics
                .iter()
                .any(|known| known.code == gap.code && known.subject == gap.subject)
        };
        let safety_factor = applied
            .chain()
            .map(|chain| chain.safety_factor(confidence.and(Some(&applied.sampling))));
        findings
            .diagnostics
            .iter()
            .filter(|each| each.gap)
            .all(is_known)
            && ln_surplus(&applied, safety_factor) >= 0.0
    }
}
