//! γ of a bond that takes up water.

use crate::methods::gamma::{Case, Gamma};
use crate::physics::conditions::Variable;
use crate::physics::diffusion::Outline;
use crate::physics::parameters::{Parameter, Parameters};
use crate::physics::wet_strength::WetStrength;
use crate::policy;
use crate::service::{Duty, MinerSum, Service};
use crate::stats::draws::ESTIMATE;
use crate::units::HOURS_PER_YEAR;

/// Keeps a wild draw's D·t finite.
const HIGHEST_LN_TAU: f64 = 200.0;

struct Draw {
    /// Σ D·t over the service, in mm².
    tau: f64,
    /// RH/100, averaged with weights D·t.
    mean_edge: f64,
    wet_retention: f64,
}

impl Draw {
    fn new(sum: &MinerSum, values: &Parameters) -> Self {
        let mut tau = 0.0;
        let mut wet_tau = 0.0;
        for (block, ln_part) in sum.blocks.iter().zip(sum.ln_damages(values)) {
            let part = ln_part.min(HIGHEST_LN_TAU).exp();
            tau += part;
            wet_tau += part * block.conditions.get(Variable::Humidity).unwrap_or(100.0) / 100.0;
        }
        Self {
            tau,
            mean_edge: if tau > 0.0 { wet_tau / tau } else { 0.0 },
            wet_retention: values[Parameter::WetRetention],
        }
    }
}

/// How wet the bond is.
pub(super) struct State {
    pub tau: f64,
    /// c_s, the concentration at the edge.
    pub edge: f64,
    /// Whether it soaks so fast that the wettest season counts, and not the mean.
    pub follows_seasons: bool,
}

pub(super) struct Soaking {
    pub outline: Outline,
    /// `None` where each draw has its own wet retention.
    strength: Option<WetStrength>,
    service_years: f64,
    wettest_edge: f64,
    draws: Vec<Draw>,
}

impl Soaking {
    pub fn new(
        outline: Outline,
        strength: Option<WetStrength>,
        duty: &Duty,
        service: &Service,
        sum: &MinerSum,
        parameters: impl Iterator<Item = Parameters>,
    ) -> Self {
        let wettest_entry = duty
            .entries(service)
            .filter_map(|entry| entry.wettest)
            .reduce(f64::max);
        let wettest = duty.pins.get(Variable::Humidity).or(wettest_entry);
        Self {
            outline,
            strength,
            service_years: service.requirements.life.get() / HOURS_PER_YEAR,
            wettest_edge: wettest.unwrap_or_default() / 100.0,
            draws: sum.for_each_draw(parameters, |values| Draw::new(sum, values)),
        }
    }

    pub fn end_of_service(&self) -> State {
        self.state(&self.draws[ESTIMATE], self.outline, 1.0)
    }

    /// After `life` times the service life.
    fn state(&self, draw: &Draw, outline: Outline, life: f64) -> State {
        let after_a_year = outline.saturation(draw.tau / self.service_years);
        let follows_seasons = after_a_year > policy::SEASONAL_SATURATION;
        State {
            tau: draw.tau * life,
            edge: if follows_seasons {
                self.wettest_edge.max(draw.mean_edge)
            } else {
                draw.mean_edge
            },
            follows_seasons,
        }
    }
}

impl Gamma for Soaking {
    fn draws(&self, case: &Case<'_>) -> Vec<f64> {
        let outline = self.outline.resized(case.area);
        let own = self
            .draws
            .iter()
            .take(if case.varies { case.means.len() } else { 1 });
        let states = own.clone().map(|draw| self.state(draw, outline, case.life));
        let retentions = match &self.strength {
            Some(strength) => {
                let states: Vec<(f64, f64)> = states.map(|state| (state.tau, state.edge)).collect();
                strength.retentions(outline, &states)
            }
            None => own
                .zip(states)
                .map(|(draw, state)| {
                    WetStrength::Linear(draw.wet_retention)
                        .retention(outline, state.tau, state.edge)
                })
                .collect(),
        };
        case.map(&retentions, |retention, _, _| *retention)
    }

    fn depends_on_area(&self) -> bool {
        true
    }
}
