//! How far the design could go before it fails, found by evaluating the chain again.

use std::cell::RefCell;
use std::collections::BTreeMap;

use super::product::{Chain, Variation};
use crate::assessment::{Life, Margin, Moment};
use crate::message::{Message, message};
use crate::policy;
use crate::spec::valid::Spec;
use crate::stats::draws::Sampling;
use crate::stats::solve::{Crossing, falling_root};
use crate::stats::{normal, spaced};
use crate::units::{Hours, Interval, Probability};

/// Keeps a value that just passes on that side when it is worked out again.
const HAIR: f64 = 1e-10;
/// The searches cover from hours to a million times the service life,
const LN_LIFE_RANGE: Interval = Interval {
    low: -14.0,
    high: 14.0,
};
/// any bond that could be made, or load that could be borne,
const LN_SHRINKAGE_RANGE: Interval = Interval {
    low: -30.0,
    high: 30.0,
};
/// every scatter from a thousandth of the present one to a thousand times it,
const LN_SCATTER_RANGE: Interval = Interval {
    low: -7.0,
    high: 7.0,
};
/// and every z whose defect rate is still a number.
const Z_RANGE: Interval = Interval {
    low: -8.0,
    high: 37.0,
};

/// Evaluates what the verdict rests on, once for each variation.
pub(super) struct Judge<'a> {
    chain: &'a Chain<'a>,
    /// Set where the verdict rests on the bound.
    sampling: Option<&'a Sampling>,
    minimum: f64,
    known: RefCell<Vec<(Variation, f64)>>,
}

impl<'a> Judge<'a> {
    /// `as_specified` is the judged value of the spec itself.
    pub fn new(
        chain: &'a Chain<'a>,
        sampling: Option<&'a Sampling>,
        minimum: f64,
        as_specified: f64,
    ) -> Self {
        Self {
            chain,
            sampling,
            minimum,
            known: RefCell::new(vec![(chain.as_specified, as_specified)]),
        }
    }

    fn value(&self, variation: Variation) -> f64 {
        if variation.area != 1.0 && self.is_proportional_to_area() {
            return variation.area
                * self.value(Variation {
                    area: 1.0,
                    ..variation
                });
        }
        if let Some((_, value)) = self
            .known
            .borrow()
            .iter()
            .find(|(known, _)| *known == variation)
        {
            return *value;
        }
        let value = self.chain.judged(variation, self.sampling);
        self.known.borrow_mut().push((variation, value));
        value
    }

    /// The judged value over the minimum.
    pub fn surplus(&self, variation: Variation) -> f64 {
        self.value(variation) / self.minimum
    }

    /// With all loads scaled together.
    fn highest_load(&self) -> Option<f64> {
        let as_specified = self.chain.as_specified;
        let max_load = self.chain.max_load.value;
        let mut gammas = self.chain.links.iter().flat_map(|link| &link.gammas);
        if !gammas.any(|gamma| gamma.depends_on_load()) {
            return Some(max_load * self.value(as_specified) / self.minimum * (1.0 - HAIR));
        }
        let loaded = |ln_load: f64| Variation {
            load: ln_load.exp(),
            ..as_specified
        };
        match self.crossing(LN_SHRINKAGE_RANGE, loaded) {
            Crossing::At(ln_load) => Some(max_load * ln_load.exp()),
            Crossing::BelowRange => Some(0.0),
            Crossing::AboveRange => None,
        }
    }

    /// How many times slower than its test one link must age in service for a pass.
    pub fn acceleration_needed(&self, link: usize) -> Option<f64> {
        let as_specified = self.chain.as_specified;
        if self.surplus(as_specified) >= 1.0 {
            return Some(1.0);
        }
        let slowed = |ln_rate: f64| Variation {
            slowed: Some((link, (-ln_rate).exp())),
            ..as_specified
        };
        match self.crossing(LN_LIFE_RANGE, slowed) {
            Crossing::At(ln_rate) => Some((-ln_rate).exp()),
            Crossing::BelowRange | Crossing::AboveRange => None,
        }
    }

    /// Without diffusion or ageing under load, no γ depends on the size of the bond.
    fn is_proportional_to_area(&self) -> bool {
        let mut gammas = self.chain.links.iter().flat_map(|link| &link.gammas);
        !gammas.any(|gamma| gamma.depends_on_area())
    }

    /// The x at which the value, falling with x, meets the minimum; moved a hair to the passing side.
    fn crossing(&self, range: Interval, variation: impl Fn(f64) -> Variation) -> Crossing {
        self.crossing_of(range, |x| {
            (self.value(variation(x)) / self.minimum).max(1e-30).ln()
        })
    }

    fn crossing_of(&self, range: Interval, surplus: impl Fn(f64) -> f64) -> Crossing {
        // Draws make a bound no smoother than this.
        let width = if self.sampling.is_some() { 1e-4 } else { 1e-10 };
        match falling_root(surplus, 0.0, range, width) {
            Crossing::At(x) => Crossing::At(x - width),
            beyond => beyond,
        }
    }

    fn grid(&self, areas: &[f64], defect_rates: &[f64]) -> Vec<Vec<f64>> {
        let cell = |area, defect_rate| {
            self.value(Variation {
                area,
                defect_rate,
                ..self.chain.as_specified
            })
        };
        let row = |area: &f64| defect_rates.iter().map(|rate| cell(*area, *rate)).collect();
        areas.iter().map(row).collect()
    }

    fn highest_cv(&self) -> Option<f64> {
        let Chain {
            initial,
            as_specified,
            ..
        } = *self.chain;
        // S_y falls to zero nearly in a straight line, so its logarithm would only slow the search.
        let surplus = |ln_factor: f64| {
            let judged = if ln_factor == 0.0 {
                self.value(as_specified)
            } else {
                self.chain
                    .with_initial(&initial.with_scatter_times(ln_factor.exp()))
                    .judged(as_specified, self.sampling)
            };
            judged / self.minimum - 1.0
        };
        match self.crossing_of(LN_SCATTER_RANGE, surplus) {
            Crossing::At(ln_factor) => Some(initial.cv * ln_factor.exp()).filter(|cv| *cv <= 1.0),
            Crossing::BelowRange | Crossing::AboveRange => None,
        }
    }

    fn smallest_area(&self) -> Option<f64> {
        let as_specified = self.chain.as_specified;
        if self.is_proportional_to_area() {
            return Some(self.minimum / self.value(as_specified)).filter(|ratio| ratio.is_finite());
        }
        let shrunk = |ln_shrinkage: f64| Variation {
            area: (-ln_shrinkage).exp(),
            ..as_specified
        };
        match self.crossing(LN_SHRINKAGE_RANGE, shrunk) {
            Crossing::At(ln_shrinkage) => Some(shrunk(ln_shrinkage).area),
            Crossing::BelowRange | Crossing::AboveRange => None,
        }
    }

    /// In hours, with what ends it.
    fn longest_life(&self, life: Hours) -> (Option<f64>, Message) {
        let chain = self.chain;
        if let Some(link) = chain.declared_factor() {
            let name = link.name();
            return (
                None,
                if link.undecided.is_some() {
                    message!("life-of-running-test", name)
                } else {
                    message!("life-of-declared-factor", name)
                },
            );
        }
        let supported = chain
            .links
            .iter()
            .map(|link| (link.gammas[0].longest_life(), link.name()));
        let (limit, limiting) = supported
            .min_by(|a, b| a.0.total_cmp(&b.0))
            .unwrap_or((f64::INFINITY, ""));
        let range = Interval {
            high: LN_LIFE_RANGE.high.min(limit.ln().max(0.0)),
            ..LN_LIFE_RANGE
        };
        let lengthened = |ln_life: f64| Variation {
            life: ln_life.exp(),
            ..chain.as_specified
        };
        let crossing = if self.value(lengthened(range.high)) >= self.minimum {
            Crossing::AboveRange
        } else {
            self.crossing(range, lengthened)
        };
        match crossing {
            Crossing::At(ln_life) => (
                Some(life.get() * ln_life.exp()),
                message!("life-ended-by-minimum"),
            ),
            Crossing::BelowRange => (Some(0.0), message!("life-fails-from-start")),
            Crossing::AboveRange if limit.is_finite() => (
                Some(life.get() * limit),
                message!("life-ended-by-test", name = limiting),
            ),
            Crossing::AboveRange => (None, message!("life-unlimited")),
        }
    }

    pub fn margin(&self, spec: &Spec) -> Margin {
        let chain = self.chain;
        let Spec {
            requirements,
            margin: grid,
            joint,
            ..
        } = spec;
        let area_ratio = self
            .smallest_area()
            .filter(|ratio| *ratio <= policy::LARGEST_AREA_RATIO);
        let defect_rates = match &grid.defect_rates {
            Some(rates) => rates.iter().copied().map(Probability::get).collect(),
            None => decades_from(requirements.defect_rate),
        };
        let area_ratios = grid
            .area_ratios
            .clone()
            .unwrap_or_else(|| default_area_ratios(area_ratio));
        let (service_life, service_life_note) = self.longest_life(requirements.life);
        let by_estimate = Judge::new(
            chain,
            None,
            self.minimum,
            chain.estimate(chain.as_specified),
        );
        Margin {
            defect_rate: Some(expected_defect_rate(chain)),
            life_checks_left_out: Vec::new(),
            max_load: self.highest_load(),
            area_ratio,
            area: joint
                .area
                .zip(area_ratio)
                .map(|(area, ratio)| area.get() * ratio * (1.0 + HAIR)),
            cv: self.highest_cv(),
            temperature: None,
            service_life,
            service_life_note,
            dispersion: defect_rates
                .iter()
                .map(|rate| chain.initial.dispersion(*rate))
                .collect(),
            grid: by_estimate.grid(&area_ratios, &defect_rates),
            grid_lower: self
                .sampling
                .map(|_| self.grid(&area_ratios, &defect_rates)),
            defect_rates,
            area_ratios,
        }
    }
}

/// A design that fails also gets the first round size that passes, and half as much again.
fn default_area_ratios(needed: Option<f64>) -> Vec<f64> {
    let in_two_figures = |ratio: f64| {
        let steps_per_unit = 10f64.powi(1 - ratio.log10().floor() as i32);
        (ratio * (1.0 + HAIR) * steps_per_unit).ceil() / steps_per_unit
    };
    let larger = needed
        .filter(|needed| *needed > 1.0)
        .into_iter()
        .flat_map(|needed| [needed, 1.5 * needed]);
    policy::DEFAULT_AREA_RATIOS
        .into_iter()
        .chain(larger.map(in_two_figures))
        .collect()
}

fn decades_from(defect_rate: f64) -> Vec<f64> {
    // Through text, so that a tenth of 1e-5 is the very number 1e-6.
    let below = |decades| {
        format!("{:.14e}", defect_rate / 10f64.powi(decades))
            .parse()
            .unwrap_or_default()
    };
    let lower = (1..policy::DEFAULT_DEFECT_DECADES).map(below);
    std::iter::once(defect_rate).chain(lower).collect()
}

/// The defect rate at which S_y is 1.
fn expected_defect_rate(chain: &Chain<'_>) -> f64 {
    let surplus = |z: f64| {
        chain.estimate(Variation {
            defect_rate: normal::cdf(-z),
            ..chain.as_specified
        }) - 1.0
    };
    let required = -normal::quantile(chain.as_specified.defect_rate);
    match falling_root(surplus, required, Z_RANGE, 1e-10) {
        Crossing::At(z) => normal::cdf(-z),
        Crossing::BelowRange => 1.0,
        Crossing::AboveRange => 0.0,
    }
}

/// The margin, with its longest life shortened to where a life check fails.
pub fn limit_by_life_checks(
    margin: Option<Margin>,
    checks: &BTreeMap<String, Life>,
    life: Hours,
) -> Option<Margin> {
    let limits = checks
        .iter()
        .filter_map(|(name, check)| Some((check.margin? * life.get(), name)));
    let Some((hours, name)) = limits.min_by(|a, b| a.0.total_cmp(&b.0)) else {
        return margin;
    };
    let note = message!("life-ended-by-check", name);
    Some(match margin {
        Some(margin) if margin.service_life.is_some_and(|longest| longest <= hours) => margin,
        Some(margin) => Margin {
            service_life: Some(hours),
            service_life_note: note,
            ..margin
        },
        None => Margin::of_life_alone(hours, note),
    })
}

/// From a thousandth of the service life to twice it, or as far as the tests support.
pub(super) fn over_time(chain: &Chain<'_>, service_life: Hours) -> Vec<Moment> {
    const EARLY: [f64; 4] = [0.001, 0.003, 0.01, 0.025];
    const LATEST: f64 = 2.0;
    if chain.links.len() == 1 || chain.declared_factor().is_some() {
        return Vec::new();
    }
    let end = chain
        .links
        .iter()
        .map(|link| link.gammas[0].longest_life())
        .fold(LATEST, f64::min);
    let lives = EARLY.into_iter().chain(spaced(0.05, LATEST, 40));
    let moment = |life: f64| Moment {
        hours: life * service_life.get(),
        safety_factor: chain.estimate(Variation {
            life,
            ..chain.as_specified
        }),
    };
    lives
        .filter(|life| *life <= end + 1e-9)
        .map(moment)
        .collect()
}
