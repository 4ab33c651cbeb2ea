//! Checks on how the specimens broke.

use crate::diagnostic::{Finding, Findings, Key, problem};
use crate::message::{Message, against, exact, message};
use crate::physics::conditions::Variable;
use crate::stats::censored::Sample;
use crate::table::records::ModeGroup;

/// What a mean of shares may miss a round minimum by, in %.
const DUST: f64 = 1e-9;

/// `which` names the `groups`, and `minimum` is in %.
pub fn cohesive_share(which: Message, groups: &[ModeGroup], minimum: f64) -> Finding {
    let is_too_low = |share: &f64| share + DUST < minimum;
    let known = ModeGroup::cohesive_share(groups);
    let lowest = ModeGroup::lowest_cohesive_share(groups);
    if lowest.as_ref().is_some_and(is_too_low) && !known.as_ref().is_some_and(is_too_low) {
        let count: usize = groups.iter().map(|group| group.undecided).sum();
        return Finding::Warned(problem!("modes-undecided", which, count));
    }
    let Some(share) = known else {
        return Finding::NotRun(message!("no-bond-is-known-broken"));
    };
    let count: usize = groups.iter().map(ModeGroup::broken_bonds).sum();
    if is_too_low(&share) {
        let share = against(share, minimum);
        return Finding::Warned(problem!(
            "interfacial-failure",
            which,
            share,
            count,
            minimum = exact(minimum)
        ));
    }
    Finding::Passed(message!("cohesive-share-is", which, share))
}

/// Those in which bonds broke, and that no other such group matches in age and in every condition.
pub fn most_exposed(groups: &[ModeGroup]) -> Vec<ModeGroup> {
    let is_outdone = |group: &ModeGroup, by: &ModeGroup| {
        by.age >= group.age
            && Variable::ALL
                .into_iter()
                .all(|variable| by.conditions.get(variable) >= group.conditions.get(variable))
    };
    let mut most: Vec<ModeGroup> = Vec::new();
    // In this order, whatever outdoes a group comes before it.
    for group in groups
        .iter()
        .rev()
        .filter(|group| group.broken_bonds() + group.undecided > 0 && group.age > Some(0.0))
    {
        if !most.iter().any(|other| is_outdone(group, other)) {
            most.push(*group);
        }
    }
    most
}

/// Says what was made of the substrate failures among the `samples`, which are the groups of one test.
pub fn note_substrate_failures<'a>(
    key: &Key,
    samples: impl Iterator<Item = &'a Sample> + Clone,
    findings: &mut Findings,
) {
    let count: usize = samples.clone().map(|sample| sample.floors.len()).sum();
    if count > 0 {
        findings.assume(key, problem!("substrate-failures-censored", key, count));
    }
    let groups = samples.clone().count();
    let floors = samples.filter(|sample| sample.is_floor).count();
    if floors > 0 {
        findings.assume(key, problem!("strengths-are-a-floor", key, floors, groups));
    }
}
