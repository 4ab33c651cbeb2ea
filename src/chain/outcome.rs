//! The chain's results.

use std::collections::BTreeMap;

use super::margin::{self, Judge};
use super::product::{Basis, Bound, Chain, Draws, Models, Variation};
use super::{assumed, figures, uncertainty};
use crate::assessment::{self, LinkKind, Margin, Moment, UncertaintyShare};
use crate::checks;
use crate::diagnostic::{Code, Findings, Key};
use crate::figure::{Depth, Figure};
use crate::message::{Message, against, exact, message, percent};
use crate::policy;
use crate::spec::raw::Method;
use crate::spec::valid::Spec;
use crate::stats::draws::Sampling;

/// What two ways of working out one product may differ by.
const DUST: f64 = 1e-12;

pub struct Outcome {
    pub safety_factor: f64,
    pub safety_factor_lower: Option<f64>,
    /// Where that is higher.
    pub safety_factor_best_fitting: Option<f64>,
    /// Whichever of the estimate and its bound the verdict rests on.
    pub judged: f64,
    /// Why it fails, if it does.
    pub shortfall: Option<Message>,
    pub governing_basis: String,
    /// The bound on T_0.
    pub temperature_lower: Option<f64>,
    pub factors: BTreeMap<String, assessment::Factor>,
    pub bases: BTreeMap<String, assessment::Basis>,
    pub uncertainty: Vec<UncertaintyShare>,
    pub margin: Margin,
    pub has_declared_factor: bool,
    pub over_time: Vec<Moment>,
    pub figures: Vec<Figure>,
}

/// The chain as specified, with the bounds of its links.
struct Evaluated<'a> {
    chain: &'a Chain<'a>,
    draws: Draws<'a>,
    dispersion_bound: Option<f64>,
    link_bounds: Vec<Option<f64>>,
}

pub fn conclude(
    chain: &Chain<'_>,
    spec: &Spec,
    sampling: &Sampling,
    depth: Depth,
    findings: &mut Findings,
) -> Outcome {
    let requirements = &spec.requirements;
    let minimum = requirements.min_safety_factor;
    let sampling = chain.is_sampled().then_some(sampling);
    let evaluated = Evaluated::new(chain, sampling);
    let bound_of = |basis| sampling.map(|sampling| evaluated.draws.bound(basis, sampling));
    let bounds: Vec<Option<Bound>> = chain.bases.iter().map(bound_of).collect();
    let describe =
        |(basis, bound): (&Basis, &Option<Bound>)| evaluated.basis(basis, bound.as_ref());
    let bases: Vec<assessment::Basis> = chain.bases.iter().zip(&bounds).map(describe).collect();
    let lowest_by = |value: fn(&assessment::Basis) -> f64| {
        let indices = 0..bases.len();
        indices
            .min_by(|a, b| value(&bases[*a]).total_cmp(&value(&bases[*b])))
            .unwrap_or_default()
    };
    let governing = lowest_by(|basis| basis.safety_factor);
    let least_sure = lowest_by(|basis| basis.safety_factor_lower.unwrap_or_default());
    let estimate = bases[governing].safety_factor;
    let lower = bases[least_sure].safety_factor_lower;

    let judging = requirements.confidence.and(sampling);
    let judged = judging.and(lower).unwrap_or(estimate);
    let passes = judged >= minimum && judged.is_finite();
    let judge = Judge::new(chain, judging, minimum, judged);
    assumed::run(chain, &judge, findings);
    if let Some((lower, sampling)) = lower.zip(sampling) {
        let usual_lower = if sampling.confidence == policy::DEFAULT_CONFIDENCE {
            lower
        } else {
            chain.bound(
                chain.as_specified,
                &sampling.read_at(policy::DEFAULT_CONFIDENCE),
            )
        };
        if let Some(finding) = checks::bound::below_minimum(
            message!("of-safety-factor"),
            estimate,
            usual_lower,
            minimum,
        ) {
            findings.record(Code::BoundBelowMinimum, &Key::of("requirements"), finding);
        }
    }

    let governing_basis = chain.bases[governing].name.clone();
    let over_time = margin::over_time(chain, requirements.life);
    let figures = depth.figures(|| {
        let mut all = vec![figures::cascade(chain, &governing_basis, &bases[governing])];
        all.extend(figures::distributions(chain, &bases[governing]));
        all.extend(figures::over_time(
            chain,
            requirements,
            &over_time,
            sampling,
        ));
        all
    });
    let uncertainty = match (&bounds[least_sure], sampling) {
        (Some(bound), Some(sampling)) => {
            uncertainty::shares(chain, &chain.bases[least_sure], &bound.models, sampling)
        }
        _ => Vec::new(),
    };
    let factors =
        (0..chain.links.len()).filter(|index| chain.links[*index].kind == LinkKind::Factor);
    let best_fitting = chain.estimate(Variation {
        models: Models::BestFitting,
        ..chain.as_specified
    });
    Outcome {
        safety_factor: estimate,
        safety_factor_best_fitting: (best_fitting > estimate * policy::NOTABLY_KINDER)
            .then_some(best_fitting),
        safety_factor_lower: lower,
        judged,
        shortfall: (!passes).then(|| shortfall(judged, minimum, judging)),
        governing_basis,
        temperature_lower: evaluated.link_bounds[0],
        factors: factors
            .map(|index| {
                (
                    chain.links[index].name().to_owned(),
                    evaluated.factor(index),
                )
            })
            .collect(),
        bases: chain
            .bases
            .iter()
            .map(|basis| basis.name.clone())
            .zip(bases)
            .collect(),
        uncertainty,
        margin: judge.margin(spec),
        has_declared_factor: chain.declared_factor().is_some(),
        over_time,
        figures,
    }
}

fn shortfall(judged: f64, minimum: f64, judging: Option<&Sampling>) -> Message {
    let value = against(judged, minimum);
    let minimum = exact(minimum);
    match judging {
        Some(sampling) => message!(
            "bound-falls-short",
            confidence = percent(sampling.confidence),
            value,
            minimum
        ),
        None => message!("estimate-falls-short", value, minimum),
    }
}

impl<'a> Evaluated<'a> {
    fn new(chain: &'a Chain<'a>, sampling: Option<&Sampling>) -> Self {
        let draws = chain.draws(chain.as_specified, sampling.map_or(1, Sampling::len));
        let link_bound = |link| sampling.map(|sampling| draws.gamma_bound(link, sampling));
        let dispersion_bound = sampling.map(|sampling| {
            let dispersions = chain
                .initial
                .dispersions(chain.as_specified.defect_rate, sampling.len());
            sampling.lower_bound(&dispersions).max(0.0)
        });
        let link_bounds = (0..chain.links.len()).map(link_bound).collect();
        Self {
            chain,
            draws,
            dispersion_bound,
            link_bounds,
        }
    }

    fn factor(&self, link: usize) -> assessment::Factor {
        assessment::Factor {
            value_lower: self.link_bounds[link],
            ..self.chain.links[link].result.clone()
        }
    }

    /// The steps from F_μR0 to F_y.
    fn cascade(&self, basis: &Basis) -> Vec<assessment::Link> {
        let initial = self.chain.initial;
        let dispersion = initial
            .dispersion(self.chain.as_specified.defect_rate)
            .max(0.0);
        let mut remaining = initial.mean * dispersion;
        let mut cascade = vec![assessment::Link {
            name: "scatter".to_owned(),
            kind: LinkKind::Scatter,
            value: dispersion,
            value_lower: self.dispersion_bound,
            remaining,
        }];
        for &index in &basis.links {
            let link = self.chain.links[index];
            let value = self.draws.gamma(index);
            remaining *= value;
            cascade.push(assessment::Link {
                name: link.name().to_owned(),
                kind: link.kind,
                value,
                value_lower: self.link_bounds[index],
                remaining,
            });
        }
        let value = self.draws.combination(basis);
        if value < 1.0 - DUST {
            cascade.push(assessment::Link {
                name: "combination".to_owned(),
                kind: LinkKind::Combination,
                value,
                value_lower: None,
                remaining: remaining * value,
            });
        }
        cascade
    }

    fn basis(&self, basis: &Basis, bound: Option<&Bound>) -> assessment::Basis {
        let chain = self.chain;
        let links = self.cascade(basis);
        let own = basis
            .links
            .first()
            .copied()
            .filter(|index| chain.links[*index].kind == LinkKind::Basis);
        let safety_factor = self.draws.estimate(basis);
        let ratio_to_static = safety_factor / self.draws.estimate(&chain.bases[0]);
        // Of a declared factor, only the name can tell.
        let is_fatigue = |index: usize| {
            let coverage = &chain.links[index].coverage;
            chain.links[index].result.method == Method::Fatigue
                || (coverage.reach.is_none() && coverage.name().contains("fatigue"))
        };
        let is_hot_fatigue = own.is_some_and(|own| {
            let replaces = |name: &str| chain.links[own].coverage.replaces(name);
            is_fatigue(own)
                && replaces("temperature")
                && (0..chain.links.len())
                    .any(|other| is_fatigue(other) && replaces(chain.links[other].name()))
        });
        let costliest = links.iter().min_by(|a, b| a.value.total_cmp(&b.value));
        assessment::Basis {
            deterioration: links
                .iter()
                .filter(|link| link.kind >= LinkKind::Factor)
                .map(|link| link.value)
                .product(),
            effective_strength: links.last().map_or(0.0, |last| last.remaining),
            safety_factor,
            safety_factor_lower: bound.map(|bound| bound.value),
            ratio_to_static: ratio_to_static.is_finite().then_some(ratio_to_static),
            creep_coefficient: (is_hot_fatigue && ratio_to_static < 1.0).then_some(ratio_to_static),
            factor: own.map(|index| self.factor(index)),
            replaces: own
                .map(|index| chain.links[index].coverage.replaces.clone())
                .unwrap_or_default(),
            costliest: costliest.map(|link| link.name.clone()).unwrap_or_default(),
            links,
        }
    }
}
