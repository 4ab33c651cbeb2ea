//! The value of each assumed number at which the verdict turns, found by evaluating the spec again.

use super::apply::Applied;
use super::assumed::{self, Assumed, Owner};
use super::fitted::{Fitted, Sources};
use crate::assessment::Assumption;
use crate::diagnostic::{Code, Findings, Level};
use crate::figure::Depth;
use crate::policy;
use crate::spec::valid::Spec;
use crate::stats::draws::Sampling;
use crate::stats::solve;

/// The search ends within this share of the way from the value to the end of its plausible range.
const PRECISION: f64 = 1e-6;
/// The result need not be monotonic, so it is looked at half way too.
const LOOKS: [f64; 3] = [0.0, 0.5, 1.0];
/// Keeps the logarithm of a surplus finite.
const MOST_LN_SURPLUS: f64 = 30.0;

/// `safety_factor` is the value that the verdict rests on, for a spec that has a strength.
pub(super) fn assumptions(
    spec: &Spec,
    fitted: &Fitted,
    applied: &Applied,
    safety_factor: Option<f64>,
    sources: Sources<'_>,
) -> Vec<Assumption> {
    let all = assumed::all(spec, applied);
    if all.is_empty() {
        return Vec::new();
    }
    let search = Search {
        spec,
        fitted,
        applied,
        sources,
        as_specified: ln_surplus(applied, safety_factor),
    };
    let describe = |assumed: Assumed| {
        let break_even = search.break_even(&assumed);
        let near = 1.0 / policy::NEAR_BREAK_EVEN..=policy::NEAR_BREAK_EVEN;
        Assumption {
            key: assumed.key.to_string(),
            value: assumed.value,
            unit: assumed.unit,
            break_even,
            passes_above: break_even
                .map(|turning| (assumed.value > turning) == (search.as_specified >= 0.0)),
            is_near: break_even.is_some_and(|turning| near.contains(&(turning / assumed.value))),
        }
    };
    all.into_iter().map(describe).collect()
}

/// Of the lowest of S_y and the lives, over what is required. Negative where the spec fails.
pub(super) fn ln_surplus(applied: &Applied, safety_factor: Option<f64>) -> f64 {
    let of_chain =
        safety_factor.map(|value| value / applied.service.requirements.min_safety_factor);
    let of_lives = applied
        .life_checks
        .iter()
        .filter_map(|check| check.result.margin);
    let lowest = of_lives.chain(of_chain).fold(f64::INFINITY, f64::min);
    lowest.ln().clamp(-MOST_LN_SURPLUS, MOST_LN_SURPLUS)
}

struct Search<'a> {
    spec: &'a Spec,
    fitted: &'a Fitted,
    applied: &'a Applied,
    sources: Sources<'a>,
    as_specified: f64,
}

impl Search<'_> {
    /// The nearest on either side.
    fn break_even(&self, assumed: &Assumed) -> Option<f64> {
        if matches!(assumed.owner, Owner::Plan) {
            return None;
        }
        let range = assumed.plausible();
        let ends = [range.low, range.high]
            .into_iter()
            .filter(|end| *end != assumed.value);
        let found = ends.filter_map(|end| self.turning_point(assumed, end));
        let distance = |turning: &f64| (turning - assumed.value).abs();
        found.min_by(|a, b| distance(a).total_cmp(&distance(b)))
    }

    fn turning_point(&self, assumed: &Assumed, end: f64) -> Option<f64> {
        if self.changes_nothing(&assumed.tried(self.spec, end)) {
            return None;
        }
        let start = assumed.value;
        let on_the_way = |share: f64| {
            if start * end > 0.0 {
                start * (end / start).powf(share)
            } else {
                start + share * (end - start)
            }
        };
        let surplus = |share: f64| {
            if share == 0.0 {
                Some(self.as_specified)
            } else {
                self.ln_surplus_of(&assumed.tried(self.spec, on_the_way(share)))
            }
        };
        let has_turned = |share: f64| {
            surplus(share).is_some_and(|surplus| (surplus >= 0.0) != (self.as_specified >= 0.0))
        };
        let stretch = LOOKS.windows(2).find(|stretch| has_turned(stretch[1]))?;
        let or_unchanged = |share| surplus(share).unwrap_or(self.as_specified);
        solve::root(or_unchanged, stretch[0], stretch[1], PRECISION).map(on_the_way)
    }

    /// Spares the draws of a bound where, say, the test's swing is the service's own.
    fn changes_nothing(&self, altered: &Spec) -> bool {
        const DUST: f64 = 1e-9;
        let estimates = |applied: &Applied| {
            let gammas = applied.factors.iter().map(|link| Some(link.result.value));
            gammas
                .chain(
                    applied
                        .life_checks
                        .iter()
                        .map(|check| check.result.quantile),
                )
                .collect::<Option<Vec<f64>>>()
        };
        let (applied, findings) = self.apply(altered, Sampling::estimate_only());
        let Some((before, after)) = estimates(self.applied).zip(estimates(&applied)) else {
            return false;
        };

        let is_same = |(before, after): (&f64, &f64)| (after / before - 1.0).abs() < DUST;
        !findings.has_errors() && before.iter().zip(&after).all(is_same)
    }

    fn apply(&self, altered: &Spec, sampling: Sampling) -> (Applied, Findings) {
        let fitted = Fitted::new(altered, self.sources, Depth::Numbers, &[self.fitted]);
        let service = self.applied.service.clone();
        let mut findings = Findings::default();
        let applied = Applied::new(
            altered,
            &fitted,
            service,
            sampling,
            Depth::Numbers,
            &mut findings,
        );
        (applied, findings)
    }

    /// `None` where the data cannot be fitted with that value.
    fn ln_surplus_of(&self, altered: &Spec) -> Option<f64> {
        let confidence = altered.requirements.confidence;
        let (applied, findings) = self.apply(
            altered,
            confidence.map_or_else(Sampling::estimate_only, Sampling::new),
        );
        let mut errors = findings
            .diagnostics
            .iter()
            .filter(|each| each.level == Level::Error && each.key.first() != "plan");
        match errors.next() {
            None => {
                let judging = confidence.and(Some(&applied.sampling));
                let safety_factor = applied.chain().map(|chain| chain.safety_factor(judging));
                Some(ln_surplus(&applied, safety_factor))
            }
            Some(error) if error.code == Code::TestTooShort => Some(-MOST_LN_SURPLUS),
            Some(_) => None,
        }
    }
}
