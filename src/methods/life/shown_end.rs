//! Specimens that were past a property's limit before the fitted curve is.

use super::fitted::Measured;
use crate::assessment::{Step, step};
use crate::checks::Usage;
use crate::fit::TestResults;
use crate::fit::strengths::Cell;
use crate::physics::parameters::Parameter;
use crate::policy;
use crate::service::MinerSum;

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
    ) -> Option<Self> {
        let amount = |life| usage.duty.clock.amount(life);
        if starts_past_the_limit(measured, usage) {
            let step = step!("step-uncured-past-the-limit", life = amount(0.0));
            return (quantile > 0.0).then_some(Self { life: 0.0, step });
        }
        let Measured { data, limit, .. } = measured;
        let fit = usage.fit;
        data.lack_of_fit(fit)
            .filter(|probability| *probability < policy::HIGHLY_SIGNIFICANT)?;
        let in_service = |cell: &Cell| {
            (cell.age.ln() - fit.ln_life(&cell.conditions) + sum.ln_life(&fit.values)).exp()
        };
        let pull_before = |past: &Cell| {
            data.aged()
                .filter(|cell| cell.conditions == past.conditions && cell.age < past.age)
                .map(in_service)
                .fold(0.0, f64::max)
        };
        let life = data
            .aged()
            .filter(|cell| limit.is_reached_by(cell, fit) && in_service(cell) < quantile)
            .map(pull_before)
            .reduce(f64::min)?;
        let step = step!("step-shown-end", life = amount(life));
        Some(Self { life, step })
    }
}

fn starts_past_the_limit(measured: &Measured, usage: &Usage<'_>) -> bool {
    let Usage { fit, service, .. } = *usage;
    let defect_rate = service.requirements.defect_rate;
    let score = fit.form().family().quantile(defect_rate);
    measured.uncured_mean.is_some_and(|mean| {
        let uncured = fit.values.with(Parameter::Initial, mean);
        measured.limit.ln_used(fit, &uncured, score) == f64::NEG_INFINITY
    })
}
