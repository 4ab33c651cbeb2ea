//! γ of a bond that takes up water.

use crate::diagnostic::Fallible;
use crate::methods::gamma::{Case, Gamma};
use crate::physics::conditions::Variable;
use crate::physics::diffusion::Outline;
use crate::physics::parameters::{Parameter, Parameters};
use crate::physics::wet_strength::WetStrength;
use crate::policy;
use crate::service::{Duty, Entry, MinerSum, Service};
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
    fn all(sum: &MinerSum, parameters: &[Parameters]) -> Vec<Self> {
        let wet =
            sum.weighted(|block| block.conditions.get(Variable::Humidity).unwrap_or(100.0) / 100.0);
        let [ln_taus, ln_wet_taus] = [sum, &wet]
            .map(|sum| sum.for_each_draw(parameters.iter().copied(), |_, ln_used| ln_used));
        let draw = |index: usize| {
            let tau = ln_taus[index].min(HIGHEST_LN_TAU).exp();
            Self {
                tau,
                mean_edge: if tau > 0.0 {
                    (ln_wet_taus[index] - ln_taus[index]).exp().min(1.0)
                } else {
                    0.0
                },
                wet_retention: parameters[index][Parameter::WetRetention],
            }
        };
        (0..parameters.len()).map(draw).collect()
    }
}

/// How wet the bond is.
pub(super) struct State {
    pub tau: f64,
    /// c_s, the concentration at the edge.
    pub edge: f64,
    /// Whether it soaks so fast that the wettest season counts, and not the mean.
    pub follows_seasons: bool,
    /// Set for a moment before the end of the service.
    pub after_hours: Option<f64>,
}

pub(super) struct Soaking {
    pub outline: Outline,
    /// `None` where each draw has its own wet retention.
    strength: Option<WetStrength>,
    service_years: f64,
    wettest_edge: f64,
    /// The end of the service, and then the ends of its wettest stretches.
    moments: Vec<Moment>,
}

struct Moment {
    /// `None` at the end of the service.
    after_hours: Option<f64>,
    draws: Vec<Draw>,
}

/// Phases that are given by their duration follow one another in an unknown order, so the wettest
/// are taken first. Gives the entries up to the end of each stretch but the last.
fn early_stretches(duty: &Duty, service: &Service) -> Vec<Vec<String>> {
    let (stretches, mixed): (Vec<&Entry>, Vec<&Entry>) = duty
        .entries(service)
        .partition(|entry| entry.is_one_stretch);
    let mut stages: Vec<Vec<&Entry>> = stretches.into_iter().map(|entry| vec![entry]).collect();
    stages.extend((!mixed.is_empty()).then_some(mixed));
    let humidity = |stage: &Vec<&Entry>| {
        let hours = |entry: &&Entry| entry.summary.hours.unwrap_or_default();
        let weighted = stage
            .iter()
            .map(|entry| hours(entry) * entry.summary.mean_humidity.unwrap_or_default());
        weighted.sum::<f64>() / stage.iter().map(hours).sum::<f64>()
    };
    stages.sort_by(|a, b| humidity(b).total_cmp(&humidity(a)));
    let turns_drier = |end: &usize| humidity(&stages[*end]) < humidity(&stages[end - 1]);
    let names = |end: usize| {
        stages[..end]
            .iter()
            .flatten()
            .map(|entry| entry.name().to_owned())
            .collect()
    };
    (1..stages.len()).filter(turns_drier).map(names).collect()
}

impl Soaking {
    pub fn new(
        outline: Outline,
        strength: Option<WetStrength>,
        duty: &Duty,
        service: &Service,
        sum: &MinerSum,
        parameters: impl Iterator<Item = Parameters>,
    ) -> Fallible<Self> {
        let wettest_entry = duty
            .entries(service)
            .filter_map(|entry| entry.wettest)
            .reduce(f64::max);
        let wettest = duty.pins.get(Variable::Humidity).or(wettest_entry);
        let parameters: Vec<Parameters> = parameters.collect();
        let draws_in = |sum: &MinerSum| Draw::all(sum, &parameters);
        let mut moments = vec![Moment {
            after_hours: None,
            draws: draws_in(sum),
        }];
        for names in early_stretches(duty, service) {
            let sum = Duty {
                names,
                ..duty.clone()
            }
            .miner_sum(service, sum.model())?;
            moments.push(Moment {
                after_hours: Some(sum.total()),
                draws: draws_in(&sum),
            });
        }
        Ok(Self {
            outline,
            strength,
            service_years: service.requirements.life.get() / HOURS_PER_YEAR,
            wettest_edge: wettest.unwrap_or_default() / 100.0,
            moments,
        })
    }

    pub fn worst_moment(&self) -> State {
        let retention = |moment: &Moment| self.retentions(moment, self.outline, 1.0, 1)[ESTIMATE];
        let worst = self
            .moments
            .iter()
            .min_by(|a, b| retention(a).total_cmp(&retention(b)));
        let worst = worst.unwrap_or(&self.moments[0]);
        self.state(worst, &worst.draws[ESTIMATE], self.outline, 1.0)
    }

    /// In a service of `life` times the length.
    fn state(&self, moment: &Moment, draw: &Draw, outline: Outline, life: f64) -> State {
        let after_a_year = outline.saturation(draw.tau / self.service_years);
        let follows_seasons =
            moment.after_hours.is_none() && after_a_year > policy::SEASONAL_SATURATION;
        State {
            tau: draw.tau * life,
            edge: if follows_seasons {
                self.wettest_edge.max(draw.mean_edge)
            } else {
                draw.mean_edge
            },
            follows_seasons,
            after_hours: moment.after_hours,
        }
    }

    /// Of the first `count` draws.
    fn retentions(&self, moment: &Moment, outline: Outline, life: f64, count: usize) -> Vec<f64> {
        let own = moment.draws.iter().take(count);
        let states = own
            .clone()
            .map(|draw| self.state(moment, draw, outline, life));
        match &self.strength {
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
        }
    }
}

impl Gamma for Soaking {
    fn draws(&self, case: &Case<'_>) -> Vec<f64> {
        let outline = self.outline.resized(case.area);
        let count = if case.varies { case.means.len() } else { 1 };
        let at_each = self.moments.iter().map(|moment| {
            let retentions = self.retentions(moment, outline, case.life, count);
            case.map(&retentions, |retention, _, _| *retention)
        });
        let lower =
            |a: Vec<f64>, b: Vec<f64>| a.into_iter().zip(b).map(|(a, b)| a.min(b)).collect();
        at_each.reduce(lower).unwrap_or_default()
    }

    fn depends_on_area(&self) -> bool {
        true
    }
}
