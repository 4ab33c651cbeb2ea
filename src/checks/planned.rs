//! Checks that a planned test would stand for the service.

use super::coverage::{Coverage, Reach};
use super::usage::Usage;
use super::{exposed, fitted, tested_range};
use crate::diagnostic::{Code, Fallible, Finding, Findings, problem};
use crate::fit::TestedCondition;
use crate::message::up;
use crate::service::{Clock, Mechanism, MinerSum, Service};

pub fn run(
    usage: &Usage<'_>,
    test: TestedCondition,
    sum: &MinerSum,
    findings: &mut Findings,
) -> Fallible<Coverage> {
    tested_range::run_without_refusing(usage, findings)?;
    fitted::run_on_extrapolation(usage, &[test], sum, findings);
    if usage.duty.clock == Clock::Swings {
        findings.record(
            Code::CycleOutsideTest,
            &usage.duty.key,
            exposed::cycles_within_test(usage, None),
        );
    }
    Ok(Coverage::of_model(usage, Reach::of(usage, None)))
}

/// A dry oven is sound beside a damp test, so a plan is blamed only where nothing else is damp enough.
pub fn run_on_humidity(
    service: &Service,
    plans: &[Coverage],
    evidence: &[&Coverage],
    findings: &mut Findings,
) {
    let all = || plans.iter().chain(evidence.iter().copied());
    for plan in plans {
        let is_in_time = plan
            .reach
            .as_ref()
            .is_some_and(|reach| reach.clock.is_time());
        let mut damp = service
            .entries
            .values()
            .filter(|entry| is_in_time && plan.names(entry) && entry.is_damp());
        if let Some(entry) =
            damp.find(|entry| !all().any(|each| each.answers(entry, Mechanism::Moisture)))
        {
            let dampest = entry.highest_dampness();
            let warning = problem!(
                "plan-too-dry",
                name = plan.name(),
                entry = entry.name(),
                humidity = up(dampest.humidity),
                pressure = up(dampest.vapour_pressure)
            );
            findings.record(Code::UntestedCondition, &plan.key, Finding::Warned(warning));
        }
    }
}
