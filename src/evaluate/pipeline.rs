//! The stages in their order: validate, read, fit, apply to the service, assemble.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;
use std::rc::Rc;

use super::apply::{Applied, resolve_service};
use super::assemble::{self, Origin};
use super::fitted::{Fitted, Sources};
use super::guard::guarded;
use super::trials::Trials;
use super::{break_even, modes, would_pass};
use crate::assessment::Assessment;
use crate::chain;
use crate::diagnostic::{Code, Findings, Key};
use crate::figure::Depth;
use crate::files::Files;
use crate::service::Service;
use crate::spec::{self, Document, Loaded, raw, valid};
use crate::stats::draws::Sampling;
use crate::table::Table;

/// An assessment, with what it was made from.
#[derive(Default)]
pub struct Evaluation {
    pub assessment: Assessment,
    pub document: Document,
    /// `None` unless the spec meets its schema.
    pub spec: Option<raw::Spec>,
    pub service: Option<Service>,
    /// The test results, by their `data` key.
    pub tables: BTreeMap<Key, Rc<Table>>,
    fitted: Fitted,
}

/// One for each scenario, or else one for the spec. Never empty, and never panics: whatever goes wrong is an error in an assessment.
pub fn evaluate(files: &dyn Files, path: &Path, depth: Depth) -> Vec<Evaluation> {
    let name = files.name(path);
    let each_scenario = || {
        let mut all: Vec<Evaluation> = Vec::new();
        for loaded in spec::load(files, path) {
            let earlier: Vec<&Fitted> = all.iter().map(|evaluation| &evaluation.fitted).collect();
            all.push(evaluate_one(files, None, loaded, &name, depth, &earlier));
        }
        share_waivers(
            all.iter_mut()
                .map(|evaluation| &mut evaluation.assessment)
                .collect(),
        );
        all
    };
    guarded(&name, each_scenario).unwrap_or_else(|error| {
        vec![Evaluation {
            assessment: Assessment::of_error(name.clone(), *error),
            ..Evaluation::default()
        }]
    })
}

/// Likewise, for a caller that needs only the results.
pub fn assess(files: &dyn Files, path: &Path, depth: Depth) -> Vec<Assessment> {
    evaluate(files, path, depth)
        .into_iter()
        .map(|evaluation| evaluation.assessment)
        .collect()
}

/// A waiver that one scenario needs is not unused.
fn share_waivers(scenarios: Vec<&mut Assessment>) {
    let waivers = scenarios.iter().flat_map(|scenario| &scenario.waivers);
    let used: BTreeSet<String> = waivers
        .filter(|waiver| waiver.used)
        .map(|waiver| waiver.key.clone())
        .collect();
    for scenario in scenarios {
        scenario
            .diagnostics
            .retain(|each| each.code != Code::UnusedWaiver || !used.contains(each.key.last()));
    }
}

impl Evaluation {
    /// That of a `document` which is this one's, but for the `grafted` keys, whose data lie in other files.
    pub fn of_mixture(
        &self,
        files: &dyn Files,
        document: Document,
        grafted: (&dyn Files, &[Key]),
    ) -> Self {
        let Assessment { path, scenario, .. } = &self.assessment;
        let loaded = spec::typed(scenario.clone(), document);
        let mix = || {
            evaluate_one(
                files,
                Some(grafted),
                loaded,
                path,
                Depth::Verdict,
                &[&self.fitted],
            )
        };
        guarded(path, mix).unwrap_or_else(|error| Self {
            assessment: Assessment::of_error(path.clone(), *error),
            ..Self::default()
        })
    }

    /// The assessment of the spec as `altered`. Only the tables whose own keys changed are read and fitted again.
    pub fn what_if(&self, files: &dyn Files, altered: &raw::Spec) -> Assessment {
        let path = &self.assessment.path;
        let document = &self.document;
        let assess = || {
            let run = Run::new(
                altered,
                false,
                Sources::new(files, document),
                Depth::Verdict,
                &[&self.fitted],
            );
            let origin = Origin {
                path,
                document,
                refusals: Vec::new(),
            };
            assemble::finish(run.results, origin, Some(altered), run.findings)
        };
        guarded(path, assess).unwrap_or_else(|error| Assessment::of_error(path.clone(), *error))
    }
}

fn evaluate_one(
    files: &dyn Files,
    grafted: Option<(&dyn Files, &[Key])>,
    loaded: Loaded,
    name: &str,
    depth: Depth,
    earlier: &[&Fitted],
) -> Evaluation {
    let Loaded {
        scenario,
        document,
        spec,
        faults,
        findings: among_scenarios,
    } = loaded;
    let has_refusals = !faults.is_empty();
    let sources = Sources {
        files,
        document: &document,
        grafted,
    };
    let run = spec
        .as_ref()
        .map(|spec| Run::new(spec, has_refusals, sources, depth, earlier));
    let Run {
        results,
        mut findings,
        service,
        fitted,
    } = run.unwrap_or_default();
    findings.extend(&among_scenarios);
    let origin = Origin {
        path: name,
        document: &document,
        refusals: faults,
    };
    Evaluation {
        assessment: assemble::finish(
            Assessment {
                scenario,
                ..results
            },
            origin,
            spec.as_ref(),
            findings,
        ),
        document,
        spec: if has_refusals { None } else { spec },
        service,
        tables: fitted
            .provenances()
            .flat_map(|provenance| provenance.tables.clone())
            .collect(),
        fitted,
    }
}

/// One pass through the stages.
#[derive(Default)]
struct Run {
    results: Assessment,
    findings: Findings,
    service: Option<Service>,
    fitted: Fitted,
}

impl Run {
    fn new(
        given: &raw::Spec,
        has_refusals: bool,
        sources: Sources<'_>,
        depth: Depth,
        earlier: &[&Fitted],
    ) -> Self {
        let mut findings = Findings::default();
        if let Some(error) = valid::exceeded_limit(given) {
            findings.report(error);
            return Self {
                findings,
                ..Self::default()
            };
        }
        let mut conflicts = Findings::default();
        valid::missing_purpose(given, &mut conflicts);
        let spec = valid::Spec::check(given, &mut conflicts);
        let fitted = Fitted::new(&spec, sources, depth, earlier);
        let service = resolve_service(&spec, &fitted, &mut findings);
        // After the service's own faults, so that their echoes can be told.
        findings.extend(&conflicts);
        let sampling = Sampling::new(spec.requirements.bound_confidence());
        let applied = Applied::new(&spec, &fitted, service, sampling, depth, &mut findings);
        let mut results = assemble::results(&spec, &fitted, &applied);
        if !has_refusals && !findings.has_errors() {
            results.evidence = applied.evidence(&mut findings);
            results.failure_modes = modes::run(&fitted, &applied, &mut findings);
            let outcome = applied.chain().map(|chain| {
                chain::conclude(&chain, &spec, &applied.sampling, depth, &mut findings)
            });
            let judged = outcome.as_ref().map(|outcome| outcome.judged);
            assemble::add_conclusion(&mut results, &applied, outcome);
            if depth != Depth::Verdict {
                results.assumptions =
                    break_even::assumptions(&spec, &fitted, &applied, judged, sources);
                let trials = Trials {
                    spec: &spec,
                    fitted: &fitted,
                    sources,
                    findings: &findings,
                };
                would_pass::add(&mut results, &applied, &trials);
            }
        }
        Self {
            results,
            findings,
            service: Some(applied.service),
            fitted,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::files::Memory;
    use crate::testing::assert_close;
    use crate::units::Hours;

    const SPEC: &str = "format = 1
        requirements = { service_life = '1000 h', reliability = 0.9, max_load = '1 MPa' }
        strength = { mean = '20 MPa', cv = 0.05 }
        temperature.value = 1
        [factors.creep]
        method = 'creep'
        data = 'creep.csv'
        model.stress = 'power'
        distribution = 'lognormal'
        fixed.stress_exponent = 10";
    const LIVES: &str = "stress [MPa],time [h]\n10,90\n10,100\n10,110\n";

    #[test]
    fn a_what_if_reads_nothing_again() {
        let files = Memory::default()
            .with("a.bond.toml", SPEC)
            .with("creep.csv", LIVES);
        let evaluation = evaluate(&files, Path::new("a.bond.toml"), Depth::Numbers).remove(0);
        let mut longer = evaluation.spec.clone().unwrap();
        longer.requirements.service_life = Hours::new(1024.0 * 1000.0);

        let altered = evaluation.what_if(&Memory::default(), &longer);

        // Under a tenth-power law, 2¹⁰ times the life halves the stress.
        assert_close(
            altered.safety_factor.unwrap(),
            evaluation.assessment.safety_factor.unwrap() / 2.0,
            1e-9,
        );
    }
}
