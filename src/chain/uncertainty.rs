//! Where the gap between S_y and its bound comes from.

use super::product::{Basis, Chain};
use crate::assessment::UncertaintyShare;
use crate::methods::{Case, Link};
use crate::stats::draws::{ESTIMATE, Sampling};

/// One data set, and the square of the gap that it alone would open.
struct Source<'a> {
    /// The links that share it.
    names: Vec<&'a str>,
    /// `None` for the initial strength.
    stream: Option<u64>,
    squared_gap: f64,
}

/// `models` are those that give the bound of `basis`.
pub(super) fn shares(
    chain: &Chain<'_>,
    basis: &Basis,
    models: &[usize],
    sampling: &Sampling,
) -> Vec<UncertaintyShare> {
    let squared_gap = |stream| {
        let series = with_one_source_varying(chain, basis, models, stream, sampling.len());
        (series[ESTIMATE] - sampling.lower_bound(&series)).powi(2)
    };
    let mut sources = Vec::new();
    if chain.initial.specimens.is_some() {
        sources.push(Source {
            names: vec!["strength"],
            stream: None,
            squared_gap: squared_gap(None),
        });
    }
    let links = basis.links.iter().map(|index| chain.links[*index]);
    for link in links.filter(|link| link.stream.is_some()) {
        let stream = link.stream;
        match sources.iter_mut().find(|source| source.stream == stream) {
            Some(source) => source.names.push(link.name()),
            None => sources.push(Source {
                names: vec![link.name()],
                stream,
                squared_gap: squared_gap(stream),
            }),
        }
    }
    let total: f64 = sources.iter().map(|source| source.squared_gap).sum();
    if total.is_nan() || total <= 0.0 {
        return Vec::new();
    }
    sources.sort_by(|a, b| b.squared_gap.total_cmp(&a.squared_gap));
    let share = |source: Source<'_>| UncertaintyShare {
        name: source.names.join(" + "),
        share: source.squared_gap / total,
    };
    sources.into_iter().map(share).collect()
}

/// Draws of F_y in which only the data of `stream` vary; for `None`, only the initial strength.
fn with_one_source_varying(
    chain: &Chain<'_>,
    basis: &Basis,
    models: &[usize],
    stream: Option<u64>,
    count: usize,
) -> Vec<f64> {
    let initial = chain.initial;
    let defect_rate = chain.as_specified.defect_rate;
    let (means, dispersions) = match stream {
        None => (
            initial.means.clone(),
            initial.dispersions(defect_rate, count),
        ),
        Some(_) => (
            vec![initial.mean; count],
            vec![initial.dispersion(defect_rate); count],
        ),
    };
    let heads = means.iter().zip(&dispersions);
    let mut product: Vec<f64> = heads
        .map(|(mean, dispersion)| mean * dispersion.max(0.0))
        .collect();
    for (index, model) in basis.links.iter().zip(models) {
        let link: &Link = chain.links[*index];
        let varies = stream.is_some() && link.stream == stream;
        // A link that does not vary, under a strength that does not either, is one number.
        let length = if varies || stream.is_none() { count } else { 1 };
        let gammas = link.gammas[*model].draws(&Case {
            life: 1.0,
            area: 1.0,
            load: 1.0,
            defect_rate,
            means: &means[..length],
            dispersions: &dispersions[..length],
            varies,
        });
        for (value, gamma) in product.iter_mut().zip(gammas.iter().cycle()) {
            *value *= gamma;
        }
    }
    product
}
