//! Miner's rule: each block of service uses up amount/L of the life, and the shares add.

use crate::physics::acceleration::{Model, Point, TemperatureTerm};
use crate::physics::conditions::{Conditions, Variable};
use crate::physics::parameters::Parameters;
use crate::stats::{ln_sum_exp, parallel};
use crate::units::Interval;

/// Below this many lives to work out, threads cost more than they save.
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
    pub fn ln_damages(&self, values: &Parameters) -> impl Iterator<Item = f64> {
        let terms = self.terms.iter();
        terms.map(|(point, ln_amount)| ln_amount - self.model.ln_life(point, values))
    }

    /// ln u, with u = Σ amount/L.
    pub fn ln_used(&self, values: &Parameters) -> f64 {
        ln_sum_exp(self.ln_damages(values))
    }

    /// ln L under this mix of conditions.
    pub fn ln_life(&self, values: &Parameters) -> f64 {
        if self.blocks.is_empty() {
            return f64::INFINITY;
        }
        self.total().ln() - self.ln_used(values)
    }

    /// One result for each draw, in order. A log has thousands of blocks, and then the cores share the draws.
    pub fn for_each_draw<T: Send>(
        &self,
        draws: impl Iterator<Item = Parameters>,
        result: impl Fn(&Parameters) -> T + Send + Sync,
    ) -> Vec<T> {
        if self.blocks.len() * draws.size_hint().0 > WORTH_SHARING {
            return parallel::map(&draws.collect::<Vec<_>>(), result);
        }
        draws.map(|values| result(&values)).collect()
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
