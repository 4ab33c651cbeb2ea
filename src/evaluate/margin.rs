//! How far the design could go before it fails, found by evaluating the chain again.

use std::cell::RefCell;

use super::chain::{Chain, Scenario};
use super::life::Checked;
use super::service::Service;
use crate::assessment::{Assessment, Margin, Moment};
use crate::physics::conditions::Variable;
use crate::spec::MarginGrid;
use crate::stats::draws::Sampling;
use crate::stats::solve::{Crossing, falling_root};
use crate::stats::{normal, spaced};

const DEFAULT_AREA_RATIOS: [f64; 3] = [1.0, 0.7, 0.5];
/// The search covers from hours to a million times the service life.
const LN_LIFE_RANGE: (f64, f64) = (-14.0, 14.0);
/// Beyond this z, a defect rate is too small for a number.
const FARTHEST_Z: f64 = 37.0;

/// Evaluates what the verdict rests on, once for each scenario.
pub struct Judge<'a> {
    chain: &'a Chain,
    /// Set where the verdict rests on the bound.
    sampling: Option<&'a Sampling>,
    known: RefCell<Vec<([f64; 3], f64)>>,
}

impl<'a> Judge<'a> {
    /// `as_specified` is the judged value of the spec itself.
    pub fn new(chain: &'a Chain, sampling: Option<&'a Sampling>, as_specified: f64) -> Self {
        Self {
            chain,
            sampling,
            known: RefCell::new(vec![(
                [1.0, 1.0, chain.as_specified.defect_rate],
                as_specified,
            )]),
        }
    }

    fn value(&self, mut scenario: Scenario) -> f64 {
        // Without diffusion, a smaller bond only raises the stress.
        let scale = if self.is_proportional_to_area() {
            std::mem::replace(&mut scenario.area, 1.0)
        } else {
            1.0
        };
        let key = [scenario.life, scenario.area, scenario.defect_rate];
        let known = self
            .known
            .borrow()
            .iter()
            .find(|known| known.0 == key)
            .map(|known| known.1);
        scale
            * known.unwrap_or_else(|| {
                let value = self.sampling.map_or_else(
                    || self.chain.estimate(scenario),
                    |sampling| self.chain.bound(scenario, sampling),
                );
                self.known.borrow_mut().push((key, value));
                value
            })
    }

    fn is_proportional_to_area(&self) -> bool {
        !self
            .chain
            .links
            .iter()
            .flat_map(|link| &link.options)
            .any(|option| option.depends_on_area())
    }

    /// The x at which the value, falling with x, meets `minimum`; moved a hair to the passing side.
    fn crossing(
        &self,
        minimum: f64,
        range: (f64, f64),
        scenario: impl Fn(f64) -> Scenario,
    ) -> Crossing {
        // Draws make a bound no smoother than this.
        let width = if self.sampling.is_some() { 1e-4 } else { 1e-10 };
        match falling_root(
            |x| (self.value(scenario(x)) / minimum).max(1e-30).ln(),
            0.0,
            crate::units::Interval {
                low: range.0,
                high: range.1,
            },
            width,
        ) {
            Crossing::At(x) => Crossing::At(x - width),
            beyond => beyond,
        }
    }

    fn grid(&self, areas: &[f64], rates: &[f64]) -> Vec<Vec<f64>> {
        let row = |area: &f64| {
            rates
                .iter()
                .map(|rate| {
                    self.value(Scenario {
                        area: *area,
                        defect_rate: *rate,
                        ..self.chain.as_specified
                    })
                })
                .collect()
        };
        areas.iter().map(row).collect()
    }
}

pub fn of_chain(judge: &Judge<'_>, service: &Service, given: &MarginGrid) -> Margin {
    let (chain, minimum) = (judge.chain, service.minimum);
    let as_specified = chain.as_specified;
    let decades = || {
        (0..4)
            .map(|decade| {
                if decade == 0 {
                    service.defect_rate
                } else {
                    format!("{:.14e}", service.defect_rate / 10f64.powi(decade))
                        .parse()
                        .unwrap_or_default()
                }
            })
            .collect()
    };
    let defect_rates: Vec<f64> = given.defect_rates.as_ref().map_or_else(decades, |rates| {
        rates.iter().map(|rate| rate.get()).collect()
    });
    let area_ratios = given
        .area_ratios
        .clone()
        .unwrap_or(DEFAULT_AREA_RATIOS.to_vec());
    let value = judge.value(as_specified);
    let area_ratio = match judge.is_proportional_to_area() {
        true => Some(minimum / value).filter(|ratio| ratio.is_finite()),
        false => match judge.crossing(minimum, (-30.0, 30.0), |shrinkage| Scenario {
            area: (-shrinkage).exp(),
            ..as_specified
        }) {
            Crossing::At(shrinkage) => Some((-shrinkage).exp()),
            _ => None,
        },
    };
    let surplus = |z: f64| {
        chain.estimate(Scenario {
            defect_rate: normal::cdf(-z),
            ..as_specified
        }) - 1.0
    };
    let defect_rate = match falling_root(
        surplus,
        -normal::quantile(service.defect_rate),
        crate::units::Interval {
            low: -8.0,
            high: FARTHEST_Z,
        },
        1e-10,
    ) {
        Crossing::At(z) => normal::cdf(-z),
        Crossing::BelowRange => 1.0,
        Crossing::AboveRange => 0.0,
    };
    let (service_life, service_life_note) = longest_life(judge, service);
    Margin {
        defect_rate: Some(defect_rate),
        life_checks_left_out: Vec::new(),
        // All loads scale together, which leaves every γ as it is.
        max_load: Some(chain.max_load.value * value / minimum),
        area_ratio,
        service_life,
        service_life_note,
        dispersion: defect_rates
            .iter()
            .map(|rate| chain.initial.dispersion(*rate))
            .collect(),
        grid: Judge::new(chain, None, chain.estimate(as_specified))
            .grid(&area_ratios, &defect_rates),
        grid_lower: judge
            .sampling
            .map(|_| judge.grid(&area_ratios, &defect_rates)),
        defect_rates,
        area_ratios,
    }
}

fn longest_life(judge: &Judge<'_>, service: &Service) -> (Option<f64>, String) {
    let chain = judge.chain;
    if let Some(link) = chain.links.iter().find(|link| link.is_declared()) {
        return (
            None,
            format!(
                "`{}` is declared, and holds only for the stated life",
                link.name()
            ),
        );
    }
    let supported = chain
        .links
        .iter()
        .map(|link| (link.options[0].longest_life(), link.name()))
        .min_by(|a, b| a.0.total_cmp(&b.0));
    let (limit, limiting) = supported.unwrap_or((f64::INFINITY, ""));
    let range = (LN_LIFE_RANGE.0, LN_LIFE_RANGE.1.min(limit.ln().max(0.0)));
    let at = |ln_life: f64| Scenario {
        life: ln_life.exp(),
        ..chain.as_specified
    };
    let crossing = if judge.value(at(range.1)) >= service.minimum {
        Crossing::AboveRange
    } else {
        judge.crossing(service.minimum, range, at)
    };
    match crossing {
        Crossing::At(ln_life) => (
            Some(service.life.get() * ln_life.exp()),
            "beyond that, S_y is below its minimum".to_owned(),
        ),
        Crossing::BelowRange => (
            Some(0.0),
            "S_y is below its minimum from the start".to_owned(),
        ),
        Crossing::AboveRange if limit.is_finite() => (
            Some(service.life.get() * limit),
            format!("the loss-free test of `{limiting}` stands for no longer"),
        ),
        Crossing::AboveRange => (None, "no factor brings S_y down to its minimum".to_owned()),
    }
}

/// Shortens the longest life to where a life check fails.
pub fn include_life_checks(result: &mut Assessment, service: &Service, has_declared_factor: bool) {
    let margins = result
        .life
        .iter()
        .filter_map(|(name, life)| Some((life.margin? * service.life.get(), name)));
    if let Some((hours, name)) = margins
        .min_by(|a, b| a.0.total_cmp(&b.0))
        .filter(|_| !has_declared_factor)
    {
        let margin = result.margin.get_or_insert_default();
        if margin.service_life.is_none_or(|longest| hours < longest) {
            (margin.service_life, margin.service_life_note) = (
                Some(hours),
                format!("beyond that, the life check `{name}` fails"),
            );
        }
    }
}

/// The highest load and the smallest area speak of S_y alone, so they must not be read as passing these too.
pub fn name_checks_left_out(result: &mut Assessment, lives: &[Checked]) {
    if let Some(margin) = result
        .margin
        .as_mut()
        .filter(|margin| margin.max_load.is_some())
    {
        let loaded = lives
            .iter()
            .filter(|life| life.pace.model.needs(Variable::Stress));
        margin.life_checks_left_out = loaded.map(|life| life.key.last().to_owned()).collect();
    }
}

/// From a thousandth of the service life to twice it, or as far as the tests support.
pub fn over_time(chain: &Chain, service: &Service) -> Vec<Moment> {
    if chain.links.len() == 1 || chain.links.iter().any(|link| link.is_declared()) {
        return Vec::new();
    }
    let end = chain
        .links
        .iter()
        .map(|link| link.options[0].longest_life())
        .fold(2.0, f64::min);
    let lives = [0.001, 0.003, 0.01, 0.025]
        .into_iter()
        .chain(spaced(0.05, 2.0, 40))
        .filter(|life| *life <= end + 1e-9);
    lives
        .map(|life| Moment {
            hours: life * service.life.get(),
            safety_factor: chain.estimate(Scenario {
                life,
                ..chain.as_specified
            }),
        })
        .collect()
}
