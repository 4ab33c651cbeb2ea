//! The stage that applies the fits to the service.

use std::collections::BTreeMap;

use super::fitted::{Fitted, Made};
use crate::assessment::{self, Evidence};
use crate::chain::Chain;
use crate::checks;
use crate::checks::coverage::Coverage;
use crate::diagnostic::{Fallible, Findings};
use crate::figure::Depth;
use crate::fit::Initial;
use crate::methods::{Acceleration, Application, Link, Streams, life, plan, strength, temperature};
use crate::physics::conditions::Variable;
use crate::service::{self, Service};
use crate::spec::valid::Spec;
use crate::stats::draws::Sampling;

/// Whatever had an error is missing here.
pub(super) struct Applied {
    pub service: Service,
    pub sampling: Sampling,
    pub strength: Option<strength::Applied>,
    pub temperature: Option<temperature::Applied>,
    pub factors: Vec<Link>,
    pub life_checks: Vec<life::Applied>,
    pub plans: BTreeMap<String, assessment::Plan>,
}

/// Reports what was found in making a fit, and then applies it, so that each table's findings stay together.
fn apply_one<Given, Value, Result>(
    made: &Made<Given, Value>,
    findings: &mut Findings,
    apply: impl FnOnce(&Value, &mut Findings) -> Fallible<Result>,
) -> Option<Result> {
    findings.extend(&made.provenance.findings);
    let outcome = apply(made.value.as_ref()?, findings);
    findings.accept(&made.key, outcome)
}

pub(super) fn resolve_service(spec: &Spec, fitted: &Fitted, findings: &mut Findings) -> Service {
    let mut recordings = BTreeMap::new();
    for made in &fitted.recordings {
        findings.extend(&made.provenance.findings);
        recordings.extend(made.value.as_ref().map(|recording| (&made.key, recording)));
    }
    let service = service::resolve(spec, &recordings, findings);
    checks::initial::run_on_requirements(&spec.requirements, findings);
    service
}

impl Applied {
    pub fn new(
        spec: &Spec,
        fitted: &Fitted,
        service: Service,
        sampling: Sampling,
        depth: Depth,
        findings: &mut Findings,
    ) -> Self {
        let strength = fitted.strength.as_ref().and_then(|made| {
            apply_one(made, findings, |fitted, findings| {
                Ok(fitted.apply(&service, &sampling, depth, findings))
            })
        });
        let stand_in = Initial::stand_in();
        let to = Application {
            service: &service,
            initial: strength
                .as_ref()
                .map_or(&stand_in, |strength| &strength.initial),
            has_initial: strength.is_some(),
            sampling: &sampling,
            streams: &Streams::deal(fitted.samples().into_iter()),
            depth,
        };
        let temperature = fitted.temperature.as_ref().and_then(|made| {
            apply_one(made, findings, |fitted, findings| {
                fitted.apply(&to, findings)
            })
        });
        let mut factors = Vec::new();
        for (given, made) in spec.factors.iter().zip(&fitted.factors) {
            factors.extend(apply_one(made, findings, |fitted, findings| {
                fitted.apply(given, &to, findings)
            }));
        }
        let mut life_checks = Vec::new();
        for (given, made) in spec.life_checks.iter().zip(&fitted.life_checks) {
            life_checks.extend(apply_one(made, findings, |fitted, findings| {
                life::apply(fitted, given, &to, findings)
            }));
        }
        let mut applied = Self {
            // Against a stand-in for F_μR0, it would mean nothing.
            temperature: strength.as_ref().and(temperature),
            service,
            sampling,
            strength,
            factors,
            life_checks,
            plans: BTreeMap::new(),
        };
        applied.plans = applied.plan(spec, findings);
        applied
    }

    fn plan(&self, spec: &Spec, findings: &mut Findings) -> BTreeMap<String, assessment::Plan> {
        let of_factors = self
            .factors
            .iter()
            .filter_map(|link| link.acceleration.as_ref());
        let of_life_checks = self.life_checks.iter().map(|check| &check.acceleration);
        let models: Vec<&Acceleration> = of_factors.chain(of_life_checks).collect();
        let mut plans = BTreeMap::new();
        let mut coverages = Vec::new();
        for given in &spec.plans {
            let outcome = plan::apply(given, &models, &self.service, findings);
            if let Some((plan, coverage)) = findings.accept(&given.key, outcome).flatten() {
                plans.insert(given.key.last().to_owned(), plan);
                coverages.push(coverage);
            }
        }
        checks::planned::run_on_humidity(&self.service, &coverages, &self.coverages(), findings);
        plans
    }

    /// What the factors, bases and life checks account for.
    pub fn coverages(&self) -> Vec<&Coverage> {
        let of_factors = self.factors.iter().map(|link| &link.coverage);
        of_factors
            .chain(self.life_checks.iter().map(|check| &check.coverage))
            .collect()
    }

    /// `None` for a spec without a strength.
    pub fn chain(&self) -> Option<Chain<'_>> {
        let requirements = &self.service.requirements;
        let links = std::iter::once(&self.temperature.as_ref()?.link).chain(&self.factors);
        let initial = &self.strength.as_ref()?.initial;
        Some(Chain::new(
            initial,
            links.collect(),
            requirements.max_load?,
            requirements.defect_rate,
        ))
    }

    /// Holds the evidence against the demands. Plans alone verify nothing, and so are not held to them.
    pub fn evidence(&self, findings: &mut Findings) -> Vec<Evidence> {
        if self.strength.is_none() && self.life_checks.is_empty() {
            return Vec::new();
        }
        if self.strength.is_none() {
            let depend_on_load = self
                .life_checks
                .iter()
                .any(|check| check.acceleration.model.needs(Variable::Stress));
            checks::requirements::run(&self.service.requirements, depend_on_load, findings);
        }
        let coverages = self.coverages();
        checks::split::run(&coverages, findings);
        checks::demands::run(&self.service, &coverages, findings)
    }
}
