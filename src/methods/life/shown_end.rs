//! Specimens that were past a property's limit before the fitted curve is.

use super::fitted::Measured;
use crate::assessment::{Step, step};
use crate::checks::Usage;
use crate::diagnostic::{Findings, problem};
use crate::fit::TestResults;
use crate::fit::strengths::Cell;
use crate::policy;
use crate::service::MinerSum;
use crate::stats::normal;

/// One path serves all conditions, so it runs past a dip; and it starts after a post-cure.
pub(super) struct ShownEnd {
    /// In service.
    pub life: f64,
    pub step: Step,
}

impl ShownEnd {
    /// `None` unless it comes before the curve's life at R, the `quantile`.
    pub fn find(
        measured: &Measured,
        usage: &Usage<'_>,
        sum: &MinerSum,
        quantile: f64,
        findings: &mut Findings,
    ) -> Option<Self> {
        let amount = |life| usage.duty.clock.amount(life);
        let Usage { fit, setup, .. } = *usage;
        if quantile > 0.0 && starts_past_the_limit(measured, usage) {
            findings.assume(
                &setup.key,
                problem!("past-the-limit-at-once", name = setup.name()),
            );
            let step = step!("step-uncured-past-the-limit", life = amount(0.0));
            return Some(Self { life: 0.0, step });
        }
        let Measured { data, limit, .. } = measured;
        data.lack_of_fit(fit)
            .filter(|probability| *probability < policy::HIGHLY_SIGNIFICANT)?;
        let ln_life = sum.ln_life(&fit.values);
        let in_service =
            |cell: &Cell| (cell.age.ln() - fit.ln_life(&cell.conditions) + ln_life).exp();
        let pull_before = |past: &Cell| {
            data.aged()
                .filter(|cell| cell.conditions == past.conditions && cell.age < past.age)
                .map(in_service)
                .fold(0.0, f64::max)
        };
        let life = data
            .aged()
            .filter(|cell| {
                limit.margin_of(cell.summary().mean, fit) <= 0.0 && in_service(cell) < quantile
            })
            .map(pull_before)
            .reduce(f64::min)?;
        findings.assume(
            &setup.key,
            problem!("past-the-limit-before-the-curve", name = setup.name()),
        );
        let step = step!("step-shown-end", life = amount(life));
        Some(Self { life, step })
    }
}

/// By their own scatter, since the curve's is that of another material.
fn starts_past_the_limit(measured: &Measured, usage: &Usage<'_>) -> bool {
    let score = -normal::quantile(usage.service.requirements.defect_rate);
    measured.uncured.is_some_and(|controls| {
        // A lone control has none.
        let deviation = controls.deviation().max(0.0);
        measured.limit.margin_of(controls.mean, usage.fit) < score * deviation
    })
}
