//! Checks that damage of one kind is added up, and not spread over several factors, bases or life checks.

use super::coverage::Coverage;
use crate::diagnostic::{Code, Finding, Findings, problem};

pub fn run(all: &[&Coverage], findings: &mut Findings) {
    for (index, later) in all.iter().enumerate() {
        if let Some(earlier) = all[..index]
            .iter()
            .find(|earlier| is_split(earlier, later, all))
        {
            let warning = problem!("split-damage", name = later.name(), other = earlier.name());
            findings.record(Code::SplitDamage, &later.key, Finding::Warned(warning));
        }
    }
}

fn is_split(first: &Coverage, second: &Coverage, all: &[&Coverage]) -> bool {
    let adds_both = |whole: &&Coverage| {
        let mut entries = first.exposure.iter().chain(&second.exposure);
        let counts_whole_life = whole
            .reach
            .as_ref()
            .is_some_and(|reach| reach.counts_whole_life);
        is_same_damage(whole, first)
            && (counts_whole_life || entries.all(|name| whole.exposure.contains(name)))
    };
    // A life check that adds both does not make up for a chain that does not, nor the other way round.
    let is_life_check = |each: &Coverage| each.key.first() == "life";
    let mut peers = all.iter().filter(|whole| {
        [first, second]
            .map(is_life_check)
            .contains(&is_life_check(whole))
    });
    is_same_damage(first, second) && !peers.any(adds_both)
}

fn is_same_damage(first: &Coverage, second: &Coverage) -> bool {
    let reaches = first.reach.as_ref().zip(second.reach.as_ref());
    reaches.is_some_and(|(a, b)| a.source.is_some() && a.source == b.source && a.clock == b.clock)
}
