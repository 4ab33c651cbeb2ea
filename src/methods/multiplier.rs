//! λ: the multiple of all service stresses at which the damage sums to 1.

use super::gamma::{Case, EnduredLoads, Gamma};
use super::remembered::Memory;
use crate::fit::Fit;
use crate::physics::acceleration::{Model, Stress, StressTerm};
use crate::physics::conditions::Variable;
use crate::physics::parameters::{Parameter, Parameters};
use crate::service::MinerSum;
use crate::stats::draws::ESTIMATE;
use crate::stats::life::Family;
use crate::stats::{ln_sum_exp, solve};

const SLOPES: [Parameter; 4] = [
    Parameter::StressExponent,
    Parameter::StressCoefficient,
    Parameter::StressCurvature,
    Parameter::StressKnee,
];

/// Blocks of service that respond alike to a change of stress.
#[derive(Clone, Copy, PartialEq)]
struct Level {
    stress: Stress,
    /// What multiplies its stress term.
    weight: f64,
}

/// One block of a level.
struct Member {
    block: usize,
    /// ln of its stress over the level's.
    ln_ratio: f64,
}

/// What one draw of the parameters leaves to be known.
struct Draw {
    slopes: [f64; SLOPES.len()],
    sigma: f64,
    /// Where its levels start in `ln_damages`.
    first: usize,
}

pub(super) struct Multiplier {
    model: Model,
    family: Family,
    max_load: f64,
    levels: Vec<Level>,
    draws: Vec<Draw>,
    /// For each draw and level: ln Σ amount/L without the stress term.
    ln_damages: Vec<f64>,
    /// λ_p by its probability, the life and the number of draws.
    solved: Memory<(f64, f64, usize)>,
}

fn levels(sum: &MinerSum, max_load: f64) -> Vec<(Level, Vec<Member>)> {
    let model = sum.model();
    // Under a plain power law every stress folds into the highest, and λ has a closed form.
    let folds = model.stress == Some(StressTerm::Power) && !model.is_larson_miller();
    let highest = sum.range(Variable::Stress).map(|stresses| stresses.high);
    let mut levels: Vec<(Level, Vec<Member>)> = Vec::new();
    for (index, (block, (point, _))) in sum.blocks.iter().zip(&sum.terms).enumerate() {
        let own = block.conditions.get(Variable::Stress).unwrap_or(max_load);
        let level = Level {
            stress: Stress::new(if folds { highest.unwrap_or(own) } else { own }),
            weight: model.stress_weight(point),
        };
        let member = Member {
            block: index,
            ln_ratio: own.ln() - level.stress.ln,
        };
        match levels.iter_mut().rfind(|(known, _)| *known == level) {
            Some((_, members)) => members.push(member),
            None => levels.push((level, vec![member])),
        }
    }
    levels
}

impl Multiplier {
    pub fn new(
        fit: &Fit,
        sum: &MinerSum,
        max_load: f64,
        parameters: impl Iterator<Item = Parameters>,
    ) -> Self {
        let model = fit.model();
        let levels = levels(sum, max_load);
        let mut draws = Vec::with_capacity(parameters.size_hint().0);
        let mut ln_damages = Vec::new();
        for values in parameters {
            draws.push(Draw {
                slopes: SLOPES.map(|slope| values[slope]),
                sigma: values[Parameter::Sigma],
                first: ln_damages.len(),
            });
            let ln_damage = |member: &Member| {
                let (point, ln_amount) = &sum.terms[member.block];
                ln_amount - model.ln_life_unloaded(point, &values)
                    + values[Parameter::StressExponent] * member.ln_ratio
            };
            ln_damages.extend(
                levels
                    .iter()
                    .map(|(_, members)| ln_sum_exp(members.iter().map(ln_damage))),
            );
        }
        Self {
            model,
            family: fit.form().family(),
            max_load,
            levels: levels.into_iter().map(|(level, _)| level).collect(),
            draws,
            ln_damages,
            solved: Memory::new(),
        }
    }

    /// The estimate of λ_p, at which the share `probability` fails within the service life.
    pub fn estimate(&self, probability: f64) -> f64 {
        self.against(probability, 1.0)(&self.draws[ESTIMATE])
    }

    /// λ_p as a function of the draw, for `life` times the service life.
    fn against(&self, probability: f64, life: f64) -> impl Fn(&Draw) -> f64 {
        let quantile = self.family.quantile(probability);
        let ln_life = life.ln();
        move |draw| self.solve(draw, draw.sigma * quantile - ln_life)
    }

    /// λ_p for each draw that the case needs.
    fn for_each_draw(&self, probability: f64, case: &Case<'_>) -> Vec<f64> {
        let draws = if case.varies { case.means.len() } else { 1 };
        self.solved.recall_or((probability, case.life, draws), || {
            self.draws
                .iter()
                .take(draws)
                .map(self.against(probability, case.life))
                .collect()
        })
    }

    /// λ for the median, and for the case's defect rate.
    fn pairs(&self, case: &Case<'_>) -> Vec<(f64, f64)> {
        let [medians, tails] =
            [0.5, case.defect_rate].map(|probability| self.for_each_draw(probability, case));
        medians.into_iter().zip(tails).collect()
    }

    /// The λ at which ln Σ amount/L reaches `target`.
    fn solve(&self, draw: &Draw, target: f64) -> f64 {
        let mut values = Parameters::default();
        for (slope, value) in SLOPES.into_iter().zip(draw.slopes) {
            values[slope] = value;
        }
        let harmful_levels = || {
            let levels = self.levels.iter().zip(&self.ln_damages[draw.first..]);
            levels.filter(|(_, ln_damage)| **ln_damage != f64::NEG_INFINITY)
        };
        let by_worst_level_alone = |target: f64| {
            let each = harmful_levels().map(|(level, ln_damage)| {
                self.model
                    .stress_for((ln_damage - target) / level.weight, &values)
                    / level.stress.value
            });
            each.fold(f64::INFINITY, f64::min)
        };
        let highest = by_worst_level_alone(target);
        if self.levels.len() <= 1 || !highest.is_normal() {
            return highest;
        }
        // At worst, every level does as much damage as the worst one.
        let lowest =
            by_worst_level_alone(target - (self.levels.len() as f64).ln()).max(1e-9 * highest);
        let excess = |ln_multiplier: f64| {
            let multiplier = ln_multiplier.exp();
            let ln_damages = harmful_levels().map(|(level, ln_damage)| {
                let stress = Stress {
                    value: level.stress.value * multiplier,
                    ln: level.stress.ln + ln_multiplier,
                };
                ln_damage - level.weight * self.model.stress_term(stress, &values)
            });
            ln_sum_exp(ln_damages) - target
        };
        match solve::root(excess, lowest.ln(), highest.ln(), 1e-9) {
            Some(ln_multiplier) => ln_multiplier.exp(),
            None if excess(highest.ln()) <= 1e-9 => highest,
            None => lowest,
        }
    }
}

/// Haraga takes the median and leaves scatter to D_y, but lives can scatter more than that covers.
impl Gamma for Multiplier {
    fn draws(&self, case: &Case<'_>) -> Vec<f64> {
        case.map(&self.pairs(case), |&(median, tail), mean, dispersion| {
            let mut multiplier = median;
            if dispersion > 0.0 {
                multiplier = multiplier.min(tail / dispersion);
            }
            multiplier * self.max_load / mean
        })
    }

    fn endurances(&self, case: &Case<'_>) -> Vec<EnduredLoads> {
        case.each(&self.pairs(case), |&(median, tail), mean, _| EnduredLoads {
            median: median * self.max_load / mean,
            tail: tail * self.max_load / mean,
        })
    }
}
