//! Writes the chain's results, and the reasons for a failure, into the assessment.

use super::chain::{Basis, Chain, Draws, Scenario};
use super::context::Context;
use super::margin::{self, Judge};
use super::service::Service;
use super::{checks, figures};
use crate::assessment::{self, LinkKind};
use crate::spec::Spec;
use crate::units::format;

pub fn conclude(context: &mut Context<'_>, spec: &Spec, service: &Service, chain: Option<&Chain>) {
    if let Some(chain) = chain {
        conclude_chain(context, spec, service, chain);
    }
    let has_declared_factor =
        chain.is_some_and(|chain| chain.links.iter().any(|link| link.is_declared()));
    margin::include_life_checks(&mut context.result, service, has_declared_factor);
}

fn conclude_chain(context: &mut Context<'_>, spec: &Spec, service: &Service, chain: &Chain) {
    let shared = context.sampling.clone();
    let sampling = Some(&*shared).filter(|_| chain.is_sampled());
    let draws = chain.draws(
        chain.as_specified,
        sampling.map_or(1, |sampling| sampling.len()),
    );
    let link_bounds: Vec<Option<f64>> = (0..chain.links.len())
        .map(|link| sampling.map(|sampling| draws.gamma_bound(link, sampling)))
        .collect();
    let factor = |at: usize| assessment::Factor {
        value_lower: link_bounds[at],
        ..chain.links[at].result.clone()
    };
    let dispersion_bound = sampling.map(|sampling| {
        sampling
            .lower_bound(
                &chain
                    .initial
                    .dispersions(service.defect_rate, sampling.len()),
            )
            .max(0.0)
    });
    let bases: Vec<(&Basis, assessment::Basis)> = chain
        .bases
        .iter()
        .map(|basis| {
            let own = basis
                .links
                .first()
                .copied()
                .filter(|at| chain.links[*at].kind == LinkKind::Basis);
            let described = assessment::Basis {
                safety_factor_lower: sampling.map(|sampling| draws.bound(basis, sampling).0),
                factor: own.map(factor),
                replaces: own
                    .map(|at| chain.links[at].replaces.clone())
                    .unwrap_or_default(),
                ..describe(chain, &draws, basis, dispersion_bound, &link_bounds)
            };
            (basis, described)
        })
        .collect();

    let lowest_by = |value: fn(&assessment::Basis) -> f64| {
        bases
            .iter()
            .min_by(|a, b| value(&a.1).total_cmp(&value(&b.1)))
            .unwrap_or(&bases[0])
    };
    let (governing, least_sure) = (
        lowest_by(|basis| basis.safety_factor),
        lowest_by(|basis| basis.safety_factor_lower.unwrap_or_default()),
    );
    let (estimate, lower) = (governing.1.safety_factor, least_sure.1.safety_factor_lower);
    let judging = sampling.filter(|_| service.confidence.is_some());
    let judged = lower.filter(|_| judging.is_some()).unwrap_or(estimate);
    let passes = judged >= service.minimum && judged.is_finite();
    let kindest = Scenario {
        is_kindest: true,
        ..chain.as_specified
    };
    let choice_decides = !passes
        && judging.map_or_else(
            || chain.estimate(kindest),
            |sampling| chain.bound(kindest, sampling),
        ) >= service.minimum;
    chain.links.iter().for_each(|link| {
        checks::fitted::choice_of_factor(context, &link.key, link.spread, choice_decides)
    });

    let result = &mut context.result;
    if !passes {
        let what = judging.map_or("S_y".to_owned(), |sampling| {
            format!(
                "the {} lower bound on S_y",
                format::percent(sampling.confidence)
            )
        });
        result.reasons.insert(
            0,
            format!(
                "{what} is {}, below the minimum of {}",
                format::against(judged, service.minimum),
                format::exact(service.minimum)
            ),
        );
    }
    (result.safety_factor, result.safety_factor_lower) = (Some(estimate), lower);
    result.governing_basis = Some(governing.0.name.clone());
    result.uncertainty = sampling
        .map(|sampling| chain.uncertainty(&draws, least_sure.0, sampling))
        .unwrap_or_default();
    result.margin = Some(margin::of_chain(
        &Judge::new(chain, judging, judged),
        service,
        &spec.margin,
    ));
    result.over_time = margin::over_time(chain, service);
    result
        .temperature
        .iter_mut()
        .for_each(|temperature| temperature.value_lower = link_bounds[0]);
    result.factors = (0..chain.links.len())
        .filter(|at| chain.links[*at].kind == LinkKind::Factor)
        .map(|at| (chain.links[at].name().to_owned(), factor(at)))
        .collect();
    result.bases = bases
        .iter()
        .map(|(basis, described)| (basis.name.clone(), described.clone()))
        .collect();
    let over_time = result.over_time.clone();
    context.draw(|| {
        figures::summary::all(
            chain,
            service,
            (&governing.0.name, &governing.1),
            &over_time,
            sampling,
        )
    });
}

fn describe(
    chain: &Chain,
    draws: &Draws<'_>,
    basis: &Basis,
    dispersion_bound: Option<f64>,
    link_bounds: &[Option<f64>],
) -> assessment::Basis {
    let dispersion = chain
        .initial
        .dispersion(chain.as_specified.defect_rate)
        .max(0.0);
    let of_links = basis.links.iter().map(|at| {
        (
            chain.links[*at].name(),
            chain.links[*at].kind,
            draws.gamma(*at),
            link_bounds[*at],
        )
    });
    let mut remaining = chain.initial.mean;
    let links: Vec<assessment::Link> =
        std::iter::once(("scatter", LinkKind::Scatter, dispersion, dispersion_bound))
            .chain(of_links)
            .map(|(name, kind, value, value_lower)| {
                remaining *= value;
                assessment::Link {
                    name: name.to_owned(),
                    kind,
                    value,
                    value_lower,
                    remaining,
                }
            })
            .collect();
    let safety_factor = draws.estimate(basis);
    assessment::Basis {
        deterioration: links
            .iter()
            .filter(|link| link.kind >= LinkKind::Factor)
            .map(|link| link.value)
            .product(),
        effective_strength: remaining,
        safety_factor,
        safety_factor_lower: None,
        ratio_to_static: Some(safety_factor / draws.estimate(&chain.bases[0]))
            .filter(|ratio| ratio.is_finite()),
        factor: None,
        replaces: Vec::new(),
        costliest: links
            .iter()
            .min_by(|a, b| a.value.total_cmp(&b.value))
            .map(|link| link.name.clone())
            .unwrap_or_default(),
        links,
    }
}
