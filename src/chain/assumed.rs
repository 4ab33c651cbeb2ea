//! Says where the chain leans on a safe assumption that better evidence would replace.

use super::margin::Judge;
use super::product::{Chain, Models, Variation};
use crate::checks;
use crate::diagnostic::{Code, Findings, problem};
use crate::physics::conditions::Variable;

pub(super) fn run(chain: &Chain<'_>, judge: &Judge<'_>, findings: &mut Findings) {
    model_choice(chain, judge, findings);
    let is_weaker_when_hot = chain.draws(chain.as_specified, 1).gamma(0) < 1.0;
    for (index, link) in chain.links.iter().enumerate() {
        if let Some(test) = link.uncredited_test {
            checks::tested_range::note_uncredited_test(
                &link.key,
                test,
                judge.acceleration_needed(index),
                findings,
            );
        }
        let mut models = link
            .acceleration
            .iter()
            .map(|acceleration| acceleration.model);
        let holds_when_hot =
            link.highest_load.is_some() && models.any(|model| model.needs(Variable::Temperature));
        if holds_when_hot && is_weaker_when_hot && !link.coverage.replaces("temperature") {
            findings.assume(
                &link.key,
                problem!("heat-counted-twice", name = link.name()),
            );
        }
    }
}

fn model_choice(chain: &Chain<'_>, judge: &Judge<'_>, findings: &mut Findings) {
    let surplus = judge.surplus(chain.as_specified);
    let kindest = Variation {
        models: Models::Kindest,
        ..chain.as_specified
    };
    let choice_decides = surplus < 1.0 && judge.surplus(kindest) >= 1.0;
    let ratios = chain
        .links
        .iter()
        .filter_map(|link| link.spread)
        .map(|gammas| gammas.high / gammas.low);
    let widest = ratios.fold(1.0, f64::max);
    for link in &chain.links {
        if let Some(gammas) = link.spread {
            // It could turn the verdict alone, or else has a good part in the spread of all.
            let ratio = gammas.high / gammas.low;
            let is_to_blame = ratio * surplus >= 1.0 || ratio * ratio >= widest;
            let finding =
                checks::model_choice::of_factor(link.name(), gammas, choice_decides && is_to_blame);
            findings.record(Code::ModelChoiceMatters, &link.key, finding);
        }
    }
}
