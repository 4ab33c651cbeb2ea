//! The checks, the figures and the further results that each kind of evidence has.

use super::ending::Ending;
use super::fitted::{Evidence, Measured};
use crate::assessment::{Endurance, Step, step};
use crate::checks::{self, Usage};
use crate::diagnostic::{Code, Fallible, Finding, Findings, problem};
use crate::figure::Figure;
use crate::fit::{Choice, Drawn, TestedCondition};
use crate::message::{Message, message};
use crate::methods::application::Application;
use crate::methods::retention::path_of;
use crate::methods::{endurance, figures};
use crate::physics::parameters::Parameter;
use crate::service::MinerSum;
use crate::units::Dimension;

#[derive(Default)]
pub(super) struct Reviewed {
    pub figures: Vec<Figure>,
    /// The rest is for a property alone.
    pub end: Option<Message>,
    pub endurance: Endurance,
    pub steps: Vec<Step>,
    pub dimension: Option<Dimension>,
}

pub(super) fn run(
    evidence: &Evidence,
    choice: &Choice<'_>,
    usage: &Usage<'_>,
    sum: &MinerSum,
    to: &Application<'_>,
    findings: &mut Findings,
) -> Fallible<Reviewed> {
    let Usage {
        fit, duty, setup, ..
    } = *usage;
    match evidence {
        Evidence::Property(measured) => of_property(measured, choice, usage, sum, to, findings),
        Evidence::Lives(lives, sample) => {
            checks::fitted::run(usage, lives, sum, None, findings)?;
            if !fit.has_scatter() {
                findings.assume(&setup.key, problem!("medians-alone", name = setup.name()));
            }
            let figures = to
                .depth
                .figures(|| figures::lives::all(lives, fit, duty, sum, to.draws(fit, *sample)));
            Ok(Reviewed {
                figures,
                ..Reviewed::default()
            })
        }
        Evidence::Reference(_) => {
            checks::tested_range::run(usage, findings)?;
            let known = setup.tested.iter().map(|&conditions| TestedCondition {
                conditions,
                longest: Ending::Failure.life(fit, 0.5, fit.ln_life(&conditions)),
                has_results: true,
            });
            checks::fitted::run_on_extrapolation(usage, &known.collect::<Vec<_>>(), sum, findings);
            Ok(Reviewed::default())
        }
    }
}

fn of_property(
    measured: &Measured,
    choice: &Choice<'_>,
    usage: &Usage<'_>,
    sum: &MinerSum,
    to: &Application<'_>,
    findings: &mut Findings,
) -> Fallible<Reviewed> {
    let Usage {
        fit, duty, setup, ..
    } = *usage;
    let Measured {
        ref data,
        ref quantity,
        limit,
        sample,
        index_time,
        ..
    } = *measured;
    checks::fitted::run(
        usage,
        data,
        sum,
        checks::exposed::early_loss(data, fit, measured.unaged),
        findings,
    )?;
    let initial = fit.values[Parameter::Initial];
    let value = limit.value(&fit.values);
    if !limit.is_reached_in(data, fit) {
        let warning = problem!(
            "limit-not-reached",
            name = setup.name(),
            limit = quantity.of(value)
        );
        findings.record(
            Code::LongExtrapolation,
            &setup.key,
            Finding::Warned(warning),
        );
    }
    if choice.value() <= 0.0 {
        findings.assume(
            &setup.key,
            problem!("past-the-limit-at-once", name = setup.name()),
        );
    }
    let plausible: Vec<_> = choice.plausible_fits().map(|fit| (fit, limit)).collect();
    let endurance = endurance::of(&plausible, index_time, duty, sample, to)?;
    let is_rising = limit.is_rising;
    let mut steps = vec![step!(
        "step-property-median",
        is_rising,
        formula = path_of(fit).formula(),
        used = limit.ln_used(fit, &fit.values, 0.0).exp(),
        median = duty
            .clock
            .amount(Ending::Limit(limit).life(fit, 0.5, sum.ln_life(&fit.values)))
    )];
    steps.extend(endurance::steps(&endurance, index_time, to));
    let figures = to.depth.figures(|| {
        let plots = figures::retention::Plots::new(
            data,
            fit,
            duty,
            sum,
            to.draws_of(fit, sample, Drawn::All),
        );
        let mut all = vec![plots.against_time(Some(limit))];
        all.extend(plots.arrhenius(limit));
        all.extend(figures::straightened::all(&setup.key, data, quantity));
        all
    });
    Ok(Reviewed {
        figures,
        end: Some(message!(
            "property-end",
            name = &quantity.name,
            is_rising,
            initial = quantity.of(initial),
            limit = quantity.of(value)
        )),
        endurance,
        steps,
        dimension: Some(measured.dimension),
    })
}
