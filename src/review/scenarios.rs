//! Pairs the scenarios of a spec's two versions.

use super::change::Change;
use super::comparison::Pair;
use crate::assessment::Verdict;
use crate::evaluate::Evaluation;
use crate::files::Files;
use crate::message::message;

/// One for each scenario of the head, and then one for each that is removed. A spec without any counts as one.
pub fn changes(base: &[Evaluation], head: &[Evaluation], files: Pair<&dyn Files>) -> Vec<Change> {
    let is_namesake =
        |one: &Evaluation, other: &Evaluation| one.assessment.scenario == other.assessment.scenario;
    let of_namesake = |after| {
        Change::between(
            base.iter().find(|before| is_namesake(before, after)),
            Some(after),
            files,
        )
    };
    let mut changes: Vec<Change> = head.iter().map(of_namesake).collect();
    for before in base
        .iter()
        .filter(|before| !head.iter().any(|after| is_namesake(before, after)))
    {
        let unclaimed = head
            .iter()
            .enumerate()
            .filter(|(index, _)| changes[*index].base.is_none());
        let candidates = unclaimed
            .map(|(index, after)| (index, Change::between(Some(before), Some(after), files)));
        // A spec that is split into scenarios goes on in the nearest; a scenario only in one that asks no less, and fares no better.
        let may_succeed = |change: &Change| {
            before.assessment.scenario.is_none()
                || (change.weakenings.is_empty()
                    && change.verdict() != Verdict::Error
                    && change
                        .assessment
                        .as_ref()
                        .is_some_and(|after| after.severity(&before.assessment).is_ge()))
        };
        let distance = |change: &Change| {
            let after = change.assessment.as_ref();
            let fares_alike = after.is_some_and(|after| after.severity(&before.assessment).is_eq());
            (change.weakenings.len(), !fares_alike)
        };
        match candidates
            .filter(|(_, change)| may_succeed(change))
            .min_by_key(|(_, change)| distance(change))
        {
            Some((index, mut change)) => {
                change.notes.extend(
                    before
                        .assessment
                        .scenario
                        .iter()
                        .map(|name| message!("review-scenario-goes-on", name)),
                );
                changes[index] = change;
            }
            None => changes.push(Change::between(Some(before), None, files)),
        }
    }
    changes
}
