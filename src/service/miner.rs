//! Miner's rule: each block of service uses up amount/L of the life, and the shares add.

use crate::physics::acceleration::{Model, Point, TemperatureTerm};
use crate::physics::conditions::{Conditions, Variable};
use crate::physics::parameters::Parameter;
use crate::physics::parameters::Parameters;
use crate::stats::chebyshev::Interpolant;
use crate::stats::{ln_sum_exp, parallel};
use crate::units::Interval;

/// Far below the last digit that any result shows.
const LN_USED_TOLERANCE: f64 = 1e-10;
/// Below this many lives to work out, threads and interpolation cost more than they save.
const WORTH_SHARING: usize = 500_000;

/// Hours or cycles under one set of conditions.
#[derive(Clone, Copy, Debug)]
pub struct Block {
    pub conditions: Conditions,
    pub amount: f64,
}

/// Blocks that are ready for one model, under any values of its parameters.
#[derive(Clone, Debug)]
pub struct MinerSum {
    model: Model,
    pub blocks: Vec<Block>,
    /// Each block's point, and the logarithm of its amount.
    pub terms: Vec<(Point, f64)>,
}

impl MinerSum {
    /// Merges equal conditions, so that splitting a phase changes nothing.
    pub fn new(model: Model, mut blocks: Vec<Block>) -> Self {
        blocks.sort_by(|a, b| a.conditions.order(&b.conditions));
        let merge = |equal: &[Block]| Block {
            amount: equal.iter().map(|block| block.amount).sum(),
            ..equal[0]
        };
        let runs = blocks.chunk_by(|a, b| a.conditions == b.conditions);
        let blocks: Vec<Block> = runs.map(merge).collect();
        let term = |block: &Block| (model.point(&block.conditions), block.amount.ln());
        Self {
            model,
            terms: blocks.iter().map(term).collect(),
            blocks,
        }
    }

    pub fn model(&self) -> Model {
        self.model
    }

    /// In hours or cycles.
    pub fn total(&self) -> f64 {
        self.blocks
            .iter()
            .fold(0.0, |total, block| total + block.amount)
    }

    /// ln (amount/L) of each block.
    fn ln_damages(&self, values: &Parameters) -> impl Iterator<Item = f64> {
        let terms = self.terms.iter();
        terms.map(|(point, ln_amount)| ln_amount - self.model.ln_life(point, values))
    }

    /// ln u, with u = Σ amount/L.
    pub fn ln_used(&self, values: &Parameters) -> f64 {
        ln_sum_exp(self.ln_damages(values))
    }

    /// ln L under this mix of conditions.
    pub fn ln_life(&self, values: &Parameters) -> f64 {
        self.ln_life_from(self.ln_used(values))
    }

    pub fn ln_life_from(&self, ln_used: f64) -> f64 {
        if self.blocks.is_empty() {
            return f64::INFINITY;
        }
        self.total().ln() - ln_used
    }

    /// The `result` of each draw and its ln u. The first draw is the estimate.
    pub fn for_each_draw<T>(
        &self,
        draws: impl Iterator<Item = Parameters>,
        result: impl Fn(&Parameters, f64) -> T,
    ) -> Vec<T> {
        if self.blocks.len() * draws.size_hint().0 <= WORTH_SHARING {
            return draws
                .map(|values| result(&values, self.ln_used(&values)))
                .collect();
        }
        let draws: Vec<Parameters> = draws.collect();
        let uses = self
            .interpolated(&draws)
            .unwrap_or_else(|| parallel::map(&draws, |values| self.ln_used(values)));
        draws
            .iter()
            .zip(uses)
            .map(|(values, ln_used)| result(values, ln_used))
            .collect()
    }

    /// A log has thousands of blocks. But the intercept only shifts ln u, and in one or two more parameters it is smooth.
    fn interpolated(&self, draws: &[Parameters]) -> Option<Vec<f64>> {
        let estimate = *draws.first().filter(|_| !self.model.is_larson_miller())?;
        let range = |parameter| Interval::of(draws.iter().map(|draw| draw[parameter]));
        let varies = |parameter: &Parameter| {
            *parameter != Parameter::Intercept
                && range(*parameter).is_some_and(|range| range.width() > 0.0)
        };
        let varied: Vec<Parameter> = self.model.parameters().filter(varies).collect();
        if varied.len() > 2 {
            return None;
        }
        let ln_used = |point: [f64; 2]| {
            self.ln_used(
                &varied
                    .iter()
                    .zip(point)
                    .fold(estimate, |values, (parameter, value)| {
                        values.with(*parameter, value)
                    }),
            )
        };
        let ranges = [0, 1].map(|axis| {
            varied
                .get(axis)
                .and_then(|parameter| range(*parameter))
                .unwrap_or_default()
        });
        let interpolant = Interpolant::of(ln_used, ranges, LN_USED_TOLERANCE)?;
        let of_draw = |draw: &Parameters| {
            let point =
                [0, 1].map(|axis| varied.get(axis).map_or(0.0, |parameter| draw[*parameter]));
            interpolant.at(point) + estimate[Parameter::Intercept] - draw[Parameter::Intercept]
        };
        Some(
            std::iter::once(self.ln_used(&estimate))
                .chain(draws[1..].iter().map(of_draw))
                .collect(),
        )
    }

    /// The same blocks, each with its amount multiplied.
    pub fn weighted(&self, weight: impl Fn(&Block) -> f64) -> Self {
        let block = |block: &Block| Block {
            amount: block.amount * weight(block),
            ..*block
        };
        Self::new(self.model, self.blocks.iter().map(block).collect())
    }

    /// The conditions that do the most damage.
    pub fn dominant(&self, values: &Parameters) -> Option<Conditions> {
        let damages = self.blocks.iter().zip(self.ln_damages(values));
        let (worst, _) = damages.max_by(|a, b| a.1.total_cmp(&b.1))?;
        Some(worst.conditions)
    }

    /// The hours at `celsius` that stand for these blocks, where each 10 K halve the life.
    pub fn by_ten_degree_rule(&self, celsius: f64) -> f64 {
        let rule = Model::only_temperature(TemperatureTerm::TenDegree);
        let none = Parameters::default();
        (Self::new(rule, self.blocks.clone()).ln_used(&none)
            + rule.ln_life_at(&Conditions::climate(celsius, None), &none))
        .exp()
    }

    pub fn range(&self, variable: Variable) -> Option<Interval> {
        Interval::of(
            self.blocks
                .iter()
                .filter_map(|block| block.conditions.get(variable)),
        )
    }

    pub fn with_stresses_times(&self, multiplier: f64) -> Self {
        let scaled = |block: &Block| {
            let stress = block.conditions.get(Variable::Stress);
            let stress = stress.map(|stress| stress * multiplier);
            Block {
                conditions: block.conditions.with(Variable::Stress, stress),
                ..*block
            }
        };
        Self::new(self.model, self.blocks.iter().map(scaled).collect())
    }
}
