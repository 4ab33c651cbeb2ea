//! The chain as a product of draws (Haraga, equations 1 to 3).

use super::combination;
use crate::assessment::LinkKind;
use crate::fit::Initial;
use crate::methods::{Case, EnduredLoads, Link};
use crate::stats::draws::{self, ESTIMATE, Part, Sampling};
use crate::units::Load;

/// The spec with another life, area, load or defect rate.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Variation {
    /// Over the spec's.
    pub life: f64,
    /// Over the spec's.
    pub area: f64,
    /// Every load, over the spec's.
    pub load: f64,
    /// A link whose service is this many times slower.
    pub slowed: Option<(usize, f64)>,
    pub defect_rate: f64,
    pub models: Models,
    pub repeated: Option<Repeated>,
}

/// Tests that are taken to be larger, with the same results.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Repeated {
    /// That of one data set, or `None` for all.
    pub stream: Option<u64>,
    pub times: f64,
}

/// Which of each link's plausible models count.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Models {
    /// The lowest result decides.
    All,
    Kindest,
    BestFitting,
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
            let is_kept = |index: &usize| !links[own].coverage.replaces(links[*index].name());
            let kept = static_links.iter().copied().filter(is_kept);
            bases.push(Basis {
                name: links[own].name().to_owned(),
                links: std::iter::once(own).chain(kept).collect(),
            });
        }
        let as_specified = Variation {
            life: 1.0,
            area: 1.0,
            load: 1.0,
            slowed: None,
            defect_rate,
            models: Models::All,
            repeated: None,
        };
        Self {
            initial,
            max_load,
            links,
            bases,
            as_specified,
        }
    }

    pub(super) fn with_initial(&self, initial: &'a Initial) -> Self {
        Self::new(
            initial,
            self.links.clone(),
            self.max_load,
            self.as_specified.defect_rate,
        )
    }

    /// Whether any input is a sample, so that there is something to bound.
    pub(super) fn is_sampled(&self) -> bool {
        self.initial.specimens.is_some() || self.links.iter().any(|link| link.stream.is_some())
    }

    pub(super) fn declared_factor(&self) -> Option<&Link> {
        self.links.iter().copied().find(|link| link.is_one_number())
    }

    /// The first `count` draws. F_μR0 is the same draw wherever it appears.
    pub(super) fn draws(&self, variation: Variation, count: usize) -> Draws<'_> {
        let Variation {
            life,
            area,
            load,
            slowed,
            defect_rate,
            models,
            repeated,
        } = variation;
        let means = &self.initial.means[..count];
        let dispersions = self.initial.dispersions(defect_rate, count);
        let mut gammas = Vec::new();
        let mut endurances = Vec::new();
        for (index, link) in self.links.iter().enumerate() {
            let slowing = slowed
                .filter(|(slowed, _)| *slowed == index)
                .map_or(1.0, |(_, factor)| factor);
            let case = Case {
                life: life / slowing,
                area,
                load,
                defect_rate,
                means,
                dispersions: &dispersions,
                varies: true,
            };
            let models = match models {
                Models::All => &link.gammas[..],
                Models::Kindest => &link.gammas[link.gammas.len() - 1..],
                Models::BestFitting => &link.gammas[link.best_fitting..=link.best_fitting],
            };
            let times = repeated.filter(|repeated| {
                link.stream.is_some()
                    && repeated
                        .stream
                        .is_none_or(|stream| link.stream == Some(stream))
            });
            gammas.push(
                models
                    .iter()
                    .map(|gamma| narrowed(gamma.draws(&case), times))
                    .collect(),
            );
            let is_combined = self
                .bases
                .iter()
                .any(|basis| self.combined(basis).contains(&index));
            let combined = if is_combined { models } else { &[] };
            endurances.push(
                combined
                    .iter()
                    .map(|gamma| gamma.endurances(&case))
                    .collect(),
            );
        }
        let head = |(mean, dispersion): (&f64, &f64)| {
            mean * dispersion.max(0.0) * area / (self.max_load.value * load)
        };
        Draws {
            chain: self,
            head: means.iter().zip(&dispersions).map(head).collect(),
            dispersions,
            gammas,
            endurances,
        }
    }

    /// The fatigue and creep links of a basis that has several.
    fn combined(&self, basis: &Basis) -> Vec<usize> {
        let mut links = basis.links.clone();
        links.retain(|index| self.links[*index].highest_load.is_some());
        if links.len() < 2 {
            links.clear();
        }
        links
    }

    /// The highest load that any of the links is applied to, over P_max.
    fn stated_share(&self, links: &[usize]) -> f64 {
        let loads = links
            .iter()
            .filter_map(|index| self.links[*index].highest_load);
        (loads.fold(0.0, f64::max) / self.max_load.value).min(1.0)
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

    /// What the verdict rests on. `sampling` is given where that is the bound.
    pub fn safety_factor(&self, sampling: Option<&Sampling>) -> f64 {
        self.judged(
            self.as_specified,
            if self.is_sampled() { sampling } else { None },
        )
    }

    /// The bound where `sampling` is given, and else the estimate.
    pub(super) fn judged(&self, variation: Variation, sampling: Option<&Sampling>) -> f64 {
        match sampling {
            Some(sampling) => self.bound(variation, sampling),
            None => self.estimate(variation),
        }
    }
}

/// Errors fall with the root of the specimens. That their scatter is known better too is left out, on the safe side.
fn narrowed(mut series: Vec<f64>, repeated: Option<Repeated>) -> Vec<f64> {
    if let Some(Repeated { times, .. }) = repeated {
        let estimate = series[ESTIMATE];
        series
            .iter_mut()
            .for_each(|draw| *draw = estimate + (*draw - estimate) / times.sqrt());
    }
    series
}

/// The chain's draws in one variation.
pub(super) struct Draws<'a> {
    chain: &'a Chain<'a>,
    /// F_μR0 · D_y / P_max.
    head: Vec<f64>,
    /// For each link, for each plausible model.
    gammas: Vec<Vec<Vec<f64>>>,
    /// Likewise, for the links that are combined with others.
    endurances: Vec<Vec<Vec<EnduredLoads>>>,
    dispersions: Vec<f64>,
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

    /// What the basis's fatigue and creep factors cost together, under their least favourable models.
    pub fn combination(&self, basis: &Basis) -> f64 {
        let links = self.chain.combined(basis);
        if links.is_empty() {
            return 1.0;
        }
        let lower = |a: EnduredLoads, b: EnduredLoads| EnduredLoads {
            median: a.median.min(b.median),
            tail: a.tail.min(b.tail),
        };
        let lowest = |link: &usize| {
            self.endurances[*link]
                .iter()
                .map(|series| series[ESTIMATE])
                .reduce(lower)
        };
        let each: Vec<EnduredLoads> = links.iter().filter_map(lowest).collect();
        combination::correction(
            &each,
            self.dispersions[ESTIMATE],
            self.chain.stated_share(&links),
        )
    }

    pub fn estimate(&self, basis: &Basis) -> f64 {
        let links = basis.links.iter();
        links.fold(self.head[ESTIMATE], |product, link| {
            product * self.gamma(*link)
        }) * self.combination(basis)
    }

    /// The lowest bound among the plausible models, sought one link at a time.
    pub fn bound(&self, basis: &Basis, sampling: &Sampling) -> Bound {
        let mut lowest = self.bound_under(vec![0; basis.links.len()], basis, sampling);
        // In the order of their data, so that no name has a part in it.
        let mut links: Vec<(usize, &usize)> = basis.links.iter().enumerate().collect();
        links.sort_by_key(|(_, link)| self.chain.links[**link].stream);
        for (position, link) in links {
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
        let combined = self.chain.combined(basis);
        if !combined.is_empty() {
            let stated_share = self.chain.stated_share(&combined);
            let chosen = basis
                .links
                .iter()
                .zip(&models)
                .filter(|(link, _)| combined.contains(link));
            let series: Vec<&[EnduredLoads]> = chosen
                .map(|(link, model)| &self.endurances[*link][*model][..])
                .collect();
            let mut each = Vec::new();
            for (draw, value) in product.iter_mut().enumerate() {
                each.clear();
                each.extend(series.iter().map(|draws| draws[draw]));
                *value *= combination::correction(&each, self.dispersions[draw], stated_share);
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
        if self.chain.initial.specimens.is_some() {
            samples.push(Sample {
                stream: None,
                spread: draws::spread(&self.head),
                freedom: self.chain.initial.freedom,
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
