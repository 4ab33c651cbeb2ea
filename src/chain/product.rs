//! The chain as a product of draws (Haraga, equations 1 to 3).

use crate::assessment::LinkKind;
use crate::fit::Initial;
use crate::methods::{Case, Link};
use crate::stats::draws::{self, ESTIMATE, Part, Sampling};
use crate::units::Load;

/// The spec with another life, area or defect rate.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Variation {
    /// Over the spec's.
    pub life: f64,
    /// Over the spec's.
    pub area: f64,
    pub defect_rate: f64,
    /// Take the most favourable plausible models instead of the least.
    pub is_kindest: bool,
}

pub(super) struct Basis {
    pub name: String,
    /// Indices into the chain's links. A basis's own factor comes first.
    pub links: Vec<usize>,
}

pub struct Chain<'a> {
    pub(super) initial: &'a Initial,
    pub(super) max_load: Load,
    /// T_0, the factors, and the bases' own factors.
    pub(super) links: Vec<&'a Link>,
    /// The static one comes first.
    pub(super) bases: Vec<Basis>,
    pub(super) as_specified: Variation,
}

impl<'a> Chain<'a> {
    /// `links` begin with T_0.
    pub fn new(
        initial: &'a Initial,
        links: Vec<&'a Link>,
        max_load: Load,
        defect_rate: f64,
    ) -> Self {
        let (own_links, static_links): (Vec<usize>, Vec<usize>) =
            (0..links.len()).partition(|index| links[*index].kind == LinkKind::Basis);
        let mut bases = vec![Basis {
            name: "static".to_owned(),
            links: static_links.clone(),
        }];
        for own in own_links {
            let is_kept = |index: &usize| {
                links[own]
                    .replaces
                    .iter()
                    .all(|name| name != links[*index].name())
            };
            let kept = static_links.iter().copied().filter(is_kept);
            bases.push(Basis {
                name: links[own].name().to_owned(),
                links: std::iter::once(own).chain(kept).collect(),
            });
        }
        let as_specified = Variation {
            life: 1.0,
            area: 1.0,
            defect_rate,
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
    pub(super) fn is_sampled(&self) -> bool {
        self.initial.specimens.is_some() || self.links.iter().any(|link| link.stream.is_some())
    }

    pub(super) fn declared_factor(&self) -> Option<&Link> {
        self.links
            .iter()
            .copied()
            .find(|link| link.is_declared_factor())
    }

    /// The first `count` draws. F_μR0 is the same draw wherever it appears.
    pub(super) fn draws(&self, variation: Variation, count: usize) -> Draws<'_> {
        let Variation {
            life,
            area,
            defect_rate,
            is_kindest,
        } = variation;
        let means = &self.initial.means[..count];
        let dispersions = &self.initial.dispersions(defect_rate, count);
        let case = Case {
            life,
            area,
            defect_rate,
            means,
            dispersions,
            varies: true,
        };
        let gammas = |link: &&Link| {
            let first = if is_kindest { link.gammas.len() - 1 } else { 0 };
            link.gammas[first..]
                .iter()
                .map(|gamma| gamma.draws(&case))
                .collect()
        };
        let head = |(mean, dispersion): (&f64, &f64)| {
            mean * dispersion.max(0.0) * area / self.max_load.value
        };
        Draws {
            chain: self,
            head: means.iter().zip(dispersions).map(head).collect(),
            gammas: self.links.iter().map(gammas).collect(),
        }
    }

    /// S_y on the lowest basis.
    pub(super) fn estimate(&self, variation: Variation) -> f64 {
        let draws = self.draws(variation, 1);
        self.bases
            .iter()
            .map(|basis| draws.estimate(basis))
            .fold(f64::INFINITY, f64::min)
    }

    /// The lowest of the bases' bounds. A design passes only if each basis does, so no more is needed.
    pub(super) fn bound(&self, variation: Variation, sampling: &Sampling) -> f64 {
        let draws = self.draws(variation, sampling.len());
        let bounds = self
            .bases
            .iter()
            .map(|basis| draws.bound(basis, sampling).value);
        bounds.fold(f64::INFINITY, f64::min)
    }

    /// The bound where `sampling` is given, and else the estimate.
    pub(super) fn judged(&self, variation: Variation, sampling: Option<&Sampling>) -> f64 {
        match sampling {
            Some(sampling) => self.bound(variation, sampling),
            None => self.estimate(variation),
        }
    }
}

/// The chain's draws in one variation.
pub(super) struct Draws<'a> {
    chain: &'a Chain<'a>,
    /// F_μR0 · D_y / P_max.
    head: Vec<f64>,
    /// For each link, for each plausible model.
    gammas: Vec<Vec<Vec<f64>>>,
}

pub(super) struct Bound {
    pub value: f64,
    /// For each link of the basis, the plausible model that gives it.
    pub models: Vec<usize>,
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

    /// The lowest bound among the plausible models, sought one link at a time.
    pub fn bound(&self, basis: &Basis, sampling: &Sampling) -> Bound {
        let mut lowest = self.bound_under(vec![0; basis.links.len()], basis, sampling);
        for (position, link) in basis.links.iter().enumerate() {
            for model in 1..self.gammas[*link].len() {
                let mut models = lowest.models.clone();
                models[position] = model;
                let bound = self.bound_under(models, basis, sampling);
                if bound.value < lowest.value {
                    lowest = bound;
                }
            }
        }
        lowest.value = lowest.value.min(self.estimate(basis));
        lowest
    }

    fn bound_under(&self, models: Vec<usize>, basis: &Basis, sampling: &Sampling) -> Bound {
        let mut product = self.head.clone();
        for (link, model) in basis.links.iter().zip(&models) {
            for (value, gamma) in product.iter_mut().zip(&self.gammas[*link][*model]) {
                *value *= gamma;
            }
        }
        let value = sampling.lower_bound_of_product(&product, &self.parts(basis, &models));
        Bound { value, models }
    }

    /// The independent samples behind a basis. Links that share their data count as one.
    fn parts(&self, basis: &Basis, models: &[usize]) -> Vec<Part> {
        struct Sample {
            stream: Option<u64>,
            spread: f64,
            freedom: f64,
        }
        let mut samples = Vec::new();
        if let Some(count) = self.chain.initial.specimens {
            samples.push(Sample {
                stream: None,
                spread: draws::spread(&self.head),
                freedom: count as f64 - 1.0,
            });
        }
        for (index, model) in basis.links.iter().zip(models) {
            let Link {
                stream, freedom, ..
            } = *self.chain.links[*index];
            if stream.is_none() {
                continue;
            }
            let spread = draws::spread(&self.gammas[*index][*model]);
            match samples.iter_mut().find(|sample| sample.stream == stream) {
                Some(sample) => sample.spread += spread,
                None => samples.push(Sample {
                    stream,
                    spread,
                    freedom,
                }),
            }
        }
        let part = |sample: Sample| Part {
            variance: sample.spread * sample.spread,
            freedom: sample.freedom,
        };
        samples.into_iter().map(part).collect()
    }
}
