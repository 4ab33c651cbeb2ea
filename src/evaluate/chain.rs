//! S_y = F_μR0 · D_y · T_0 · γ_1 ⋯ γ_n / P_max, on every basis, with its bound.

use super::factors::Link;
use super::gamma::Case;
use super::service::Service;
use super::strength::Initial;
use crate::assessment::{LinkKind, UncertaintyShare};
use crate::stats::draws::{self, ESTIMATE, Part, Sampling};
use crate::units::Load;

/// A variation of the spec: its life and area as ratios, and its defect rate.
#[derive(Clone, Copy, Debug)]
pub struct Scenario {
    pub life: f64,
    pub area: f64,
    pub defect_rate: f64,
    /// Take the most favourable plausible models instead of the least.
    pub is_kindest: bool,
}

pub struct Basis {
    pub name: String,
    /// Indices into the chain's links.
    pub links: Vec<usize>,
}

pub struct Chain {
    pub initial: Initial,
    pub max_load: Load,
    /// T_0, the factors, and the bases' own factors.
    pub links: Vec<Link>,
    /// The static one comes first.
    pub bases: Vec<Basis>,
    pub as_specified: Scenario,
}

/// The chain's draws in one scenario.
pub struct Draws<'a> {
    chain: &'a Chain,
    /// F_μR0 · D_y / P_max.
    head: Vec<f64>,
    /// For each link, for each plausible model.
    gammas: Vec<Vec<Vec<f64>>>,
}

impl Chain {
    pub fn new(
        service: &Service,
        max_load: Load,
        initial: Initial,
        temperature: Link,
        factors: Vec<Link>,
    ) -> Self {
        let links: Vec<Link> = std::iter::once(temperature).chain(factors).collect();
        let of_kind = |is_basis: bool| {
            (0..links.len())
                .filter(|at| (links[*at].kind == LinkKind::Basis) == is_basis)
                .collect::<Vec<_>>()
        };
        let basis = |own: usize| {
            let kept = of_kind(false).into_iter().filter(|at| {
                !links[own]
                    .replaces
                    .iter()
                    .any(|name| name == links[*at].name())
            });
            Basis {
                name: links[own].name().to_owned(),
                links: std::iter::once(own).chain(kept).collect(),
            }
        };
        let bases = std::iter::once(Basis {
            name: "static".to_owned(),
            links: of_kind(false),
        })
        .chain(of_kind(true).into_iter().map(basis))
        .collect();
        let as_specified = Scenario {
            life: 1.0,
            area: 1.0,
            defect_rate: service.defect_rate,
            is_kindest: false,
        };
        Self {
            initial,
            max_load,
            links,
            bases,
            as_specified,
        }
    }

    /// Whether any input is a sample, so that there is something to bound.
    pub fn is_sampled(&self) -> bool {
        self.initial.specimens.is_some() || self.links.iter().any(|link| link.stream.is_some())
    }

    /// The first `count` draws. F_μR0 is the same draw wherever it appears.
    pub fn draws(&self, scenario: Scenario, count: usize) -> Draws<'_> {
        let Scenario {
            life,
            area,
            defect_rate,
            is_kindest,
        } = scenario;
        let (means, dispersions) = (
            &self.initial.means[..count],
            &self.initial.dispersions(defect_rate, count),
        );
        let case = Case {
            life,
            area,
            defect_rate,
            means,
            dispersions,
            varies: true,
        };
        let gammas = |link: &Link| {
            link.options
                .iter()
                .skip(if is_kindest {
                    link.options.len() - 1
                } else {
                    0
                })
                .map(|option| option.draws(&case))
                .collect()
        };
        let head = means
            .iter()
            .zip(dispersions)
            .map(|(mean, dispersion)| mean * dispersion.max(0.0) * area / self.max_load.value);
        Draws {
            chain: self,
            head: head.collect(),
            gammas: self.links.iter().map(gammas).collect(),
        }
    }

    /// S_y on the lowest basis.
    pub fn estimate(&self, scenario: Scenario) -> f64 {
        let draws = self.draws(scenario, 1);
        self.bases
            .iter()
            .map(|basis| draws.estimate(basis))
            .fold(f64::INFINITY, f64::min)
    }

    /// The lowest of the bases' bounds. A design passes only if each basis does, so no more is needed.
    pub fn bound(&self, scenario: Scenario, sampling: &Sampling) -> f64 {
        let draws = self.draws(scenario, sampling.len());
        self.bases
            .iter()
            .map(|basis| draws.bound(basis, sampling).0)
            .fold(f64::INFINITY, f64::min)
    }

    /// How far each data set alone would lower the bound of `basis`, as shares of the sum of squares.
    pub fn uncertainty(
        &self,
        all: &Draws<'_>,
        basis: &Basis,
        sampling: &Sampling,
    ) -> Vec<UncertaintyShare> {
        let picks = all.bound(basis, sampling).1;
        let (count, defect_rate) = (sampling.len(), self.as_specified.defect_rate);
        let gap = |series: Vec<f64>| (series[ESTIMATE] - sampling.lower_bound(&series)).powi(2);
        let series = |means: &[f64], dispersions: &[f64], stream: Option<u64>| {
            let mut product: Vec<f64> = means
                .iter()
                .zip(dispersions)
                .map(|(mean, dispersion)| mean * dispersion.max(0.0))
                .collect();
            for (link, pick) in basis.links.iter().map(|at| &self.links[*at]).zip(&picks) {
                let varies = stream.is_some() && link.stream == stream;
                // A link that does not vary, under a strength that does not either, is one number.
                let length = if varies || stream.is_none() { count } else { 1 };
                let gammas = link.options[*pick].draws(&Case {
                    life: 1.0,
                    area: 1.0,
                    defect_rate,
                    means: &means[..length],
                    dispersions: &dispersions[..length],
                    varies,
                });
                product
                    .iter_mut()
                    .zip(gammas.iter().cycle())
                    .for_each(|(value, gamma)| *value *= gamma);
            }
            product
        };
        let mut gaps: Vec<(String, Option<u64>, f64)> = Vec::new();
        if self.initial.specimens.is_some() {
            gaps.push((
                "strength".to_owned(),
                None,
                gap(series(
                    &self.initial.means,
                    &self.initial.dispersions(defect_rate, count),
                    None,
                )),
            ));
        }
        let (means, dispersions) = (
            vec![self.initial.mean; count],
            vec![self.initial.dispersion(defect_rate); count],
        );
        for link in basis
            .links
            .iter()
            .map(|at| &self.links[*at])
            .filter(|link| link.stream.is_some())
        {
            match gaps.iter_mut().find(|known| known.1 == link.stream) {
                Some(known) => known.0 += &format!(" + {}", link.name()),
                None => gaps.push((
                    link.name().to_owned(),
                    link.stream,
                    gap(series(&means, &dispersions, link.stream)),
                )),
            }
        }
        let total: f64 = gaps.iter().map(|known| known.2).sum();
        gaps.sort_by(|a, b| b.2.total_cmp(&a.2));
        gaps.into_iter()
            .filter(|_| total > 0.0)
            .map(|(name, _, gap)| UncertaintyShare {
                name,
                share: gap / total,
            })
            .collect()
    }
}

impl Draws<'_> {
    /// The lowest γ among a link's plausible models.
    pub fn gamma(&self, link: usize) -> f64 {
        self.gammas[link]
            .iter()
            .map(|series| series[ESTIMATE])
            .fold(f64::INFINITY, f64::min)
    }

    pub fn gamma_bound(&self, link: usize, sampling: &Sampling) -> f64 {
        self.gammas[link]
            .iter()
            .map(|series| sampling.lower_bound(series))
            .fold(f64::INFINITY, f64::min)
    }

    pub fn estimate(&self, basis: &Basis) -> f64 {
        basis
            .links
            .iter()
            .fold(self.head[ESTIMATE], |product, link| {
                product * self.gamma(*link)
            })
    }

    /// The independent samples behind a basis. Links that share their data count as one.
    fn parts(&self, basis: &Basis, picks: &[usize]) -> Vec<Part> {
        let mut spreads = Vec::from_iter(
            self.chain
                .initial
                .specimens
                .map(|count| (None, draws::spread(&self.head), count as f64 - 1.0)),
        );
        for (at, pick) in basis
            .links
            .iter()
            .zip(picks)
            .filter(|(at, _)| self.chain.links[**at].stream.is_some())
        {
            let (link, spread) = (
                &self.chain.links[*at],
                draws::spread(&self.gammas[*at][*pick]),
            );
            match spreads.iter_mut().find(|known| known.0 == link.stream) {
                Some(known) => known.1 += spread,
                None => spreads.push((link.stream, spread, link.freedom)),
            }
        }
        spreads
            .into_iter()
            .map(|(_, spread, freedom)| Part {
                variance: spread * spread,
                freedom,
            })
            .collect()
    }

    /// The lowest bound, and the model of each link that gives it, sought one link at a time.
    pub fn bound(&self, basis: &Basis, sampling: &Sampling) -> (f64, Vec<usize>) {
        let bound_with = |picks: &[usize]| {
            let mut product = self.head.clone();
            for (link, pick) in basis.links.iter().zip(picks) {
                product
                    .iter_mut()
                    .zip(&self.gammas[*link][*pick])
                    .for_each(|(value, gamma)| *value *= gamma);
            }
            sampling.lower_bound_of_product(&product, &self.parts(basis, picks))
        };
        let picks = vec![0; basis.links.len()];
        let mut lowest = (bound_with(&picks), picks);
        for (position, link) in basis.links.iter().enumerate() {
            for option in 1..self.gammas[*link].len() {
                let mut picks = lowest.1.clone();
                picks[position] = option;
                let bound = bound_with(&picks);
                if bound < lowest.0 {
                    lowest = (bound, picks);
                }
            }
        }
        (lowest.0.min(self.estimate(basis)), lowest.1)
    }
}
