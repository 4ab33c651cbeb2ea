//! A life check's model, applied to the service.

use super::ending::Ending;
use super::fitted::{CountedIn, Evidence, Fitted};
use super::review::{self, Reviewed};
use super::shown_end::ShownEnd;
use crate::assessment::{self, Prediction, Step, step};
use crate::checks::coverage::{Coverage, Reach, Source};
use crate::checks::parameters::require_valid_range;
use crate::checks::{self, CheckRules, Usage};
use crate::diagnostic::{Code, Fallible, Findings};
use crate::figure::Figure;
use crate::fit::{Choice, require_conditions};
use crate::message::{Message, against, exact, message};
use crate::methods::application::Application;

use crate::methods::link::Acceleration;
use crate::physics::parameters::Parameter;
use crate::policy;
use crate::service::{Clock, Duty, MinerSum, Service};
use crate::spec::valid::{EntryKind, LifeCheck};
use crate::table::records::SampleId;

const CHECKS: CheckRules = CheckRules {
    accelerates_cycles: true,
    ..CheckRules::USUAL
};

pub struct Applied {
    pub result: assessment::Life,
    /// Why it fails, if it does.
    pub shortfall: Option<Message>,
    pub acceleration: Acceleration,
    pub coverage: Coverage,
    /// Set where the load ratio of its tests is not given, and bears on the life.
    pub assumes_load_ratio: bool,
    pub figures: Vec<Figure>,
}

pub fn apply(
    fitted: &Fitted,
    given: &LifeCheck,
    to: &Application<'_>,
    findings: &mut Findings,
) -> Fallible<Applied> {
    let service = to.service;
    let duty = duty(fitted, given, service)?;
    let ending = Ending::of(&fitted.evidence);
    let choice = fitted.fits_for(&service.requirements).choose(|fit| {
        let sum = duty.miner_sum(service, fit.model())?;
        require_valid_range(fit, &sum)?;
        Ok(ending.life(
            fit,
            service.requirements.defect_rate,
            sum.ln_life(&fit.values),
        ))
    })?;
    let fit = choice.fit();
    let sum = duty.miner_sum(service, fit.model())?;
    let usage = Usage {
        rules: &CHECKS,
        setup: &fitted.setup,
        fit,
        duty: &duty,
        service,
    };
    let reviewed = review::run(&fitted.evidence, &choice, &usage, &sum, to, findings)?;
    let Reviewed {
        figures,
        end,
        endurance,
        steps: further_steps,
        dimension,
    } = reviewed;
    let shown_end = match &fitted.evidence {
        Evidence::Property(measured) => {
            ShownEnd::find(measured, &usage, &sum, choice.value(), findings)
        }
        Evidence::Lives(..) | Evidence::Reference(_) => None,
    };
    let longest = shown_end.as_ref().map_or(f64::INFINITY, |end| end.life);
    let [lower, usual_lower] = match fitted.sample() {
        Some(sample) if fit.has_scatter() => lower_bounds(&choice, ending, sample, &duty, to)?,
        _ => [choice.value(); 2],
    }
    .map(|bound| bound.min(longest));
    if duty.clock == Clock::Swings {
        findings.record(
            Code::CycleOutsideTest,
            &given.key,
            checks::exposed::cycles_within_test(&usage, None),
        );
    }
    if fitted.load_ratio.is_none() {
        checks::tested_range::note_load_ratio(&duty, service, false, findings);
    }
    let required = sum.total();
    if let Some(lives) = choice.spread() {
        let finding = checks::model_choice::of_life(duty.name(), lives, required, duty.clock);
        findings.record(Code::ModelChoiceMatters, &given.key, finding);
    }

    let quantile = choice.value().min(longest);
    let judged = if service.requirements.confidence.is_some() {
        lower
    } else {
        quantile
    };
    let passes = judged >= required;
    let what = message!("of-life-margin", name = duty.name());
    if let Some(finding) =
        checks::bound::below_minimum(what, quantile / required, usual_lower / required, 1.0)
    {
        findings.record(Code::BoundBelowMinimum, &given.key, finding);
    }
    if let Some(test) = usage.uncredited_test() {
        checks::tested_range::note_uncredited_test(
            &given.key,
            test,
            finite(required / judged),
            findings,
        );
    }
    let shortfall = message!(
        "life-falls-short",
        name = duty.name(),
        life = duty.clock.quantity(against(judged, required)),
        required = duty.clock.quantity(exact(required))
    );
    // Beyond the end that they show, the specimens vouch for no share.
    let ln_survival = if longest < required {
        f64::NEG_INFINITY
    } else {
        ending.ln_survival(fit, sum.ln_used(&fit.values))
    };
    // Not −x, which would print a certain survival as −0.
    let hazard = 0.0 - ln_survival / required;
    let result = assessment::Life {
        unit: duty.clock,
        required,
        median: finite(ending.life(fit, 0.5, sum.ln_life(&fit.values))),
        quantile: finite(quantile),
        quantile_lower: finite(lower).filter(|_| fit.has_scatter()),
        margin: finite(judged / required),
        passes,
        reliability: ln_survival.exp(),
        defect_rate: 0.0 - ln_survival.exp_m1(),
        failure_rate: if duty.clock.is_time() && fit.has_scatter() {
            finite(hazard)
        } else {
            None
        },
        source: given.source.clone(),
        exposure: duty.names.clone(),
        reference: Vec::new(),
        steps: [
            steps(&usage, &sum, ending, choice.value()),
            Vec::from_iter(shown_end.map(|end| end.step)),
            further_steps,
        ]
        .concat(),
        fit: assessment::Fit::of(&choice, dimension),
        predictions: predictions(given, &usage, ending)?,
        end,
        endurance,
    };
    let source = match &fitted.evidence {
        Evidence::Reference(known) => Some(Source::Reference(*known)),
        _ => fitted.sample().map(Source::Specimens),
    };
    Ok(Applied {
        result,
        shortfall: (!passes).then_some(shortfall),
        coverage: Coverage::of_model(&usage, Reach::of(&usage, source)),
        assumes_load_ratio: fitted.load_ratio.is_none() && duty.converts_load_ratios(service),
        acceleration: Acceleration::of(fit, duty),
        figures,
    })
}

fn duty(fitted: &Fitted, given: &LifeCheck, service: &Service) -> Fallible<Duty> {
    let exposure = given.exposure.as_deref();
    let mut loads = service.of_kind(&[EntryKind::Load]);
    let answers_a_load =
        loads.any(|load| exposure.is_none_or(|names| names.iter().any(|name| name == load.name())));
    let clock = match fitted.counted_in {
        CountedIn::Hours => Clock::Time,
        CountedIn::LoadCycles => Clock::LoadCycles,
        CountedIn::AnyCycles if answers_a_load => Clock::LoadCycles,
        CountedIn::AnyCycles | CountedIn::ThermalCycles => Clock::Swings,
    };
    let mut duty = Duty::new(
        service,
        &given.key,
        clock,
        exposure,
        fitted.stress_dimension,
    )?;
    duty.pins =
        service
            .joint
            .conditions(&given.at, fitted.stress_dimension, &given.key.join("at"))?;
    duty.load_ratio = fitted.load_ratio.unwrap_or(duty.load_ratio);
    Ok(duty)
}

fn finite(value: f64) -> Option<f64> {
    value.is_finite().then_some(value)
}

/// The lowest among the plausible models' bounds on the life at R: at the spec's confidence, and at the default one.
fn lower_bounds(
    choice: &Choice<'_>,
    ending: Ending,
    sample: SampleId,
    duty: &Duty,
    to: &Application<'_>,
) -> Fallible<[f64; 2]> {
    let mut lowest = [f64::INFINITY; 2];
    let usual = to.sampling.read_at(policy::DEFAULT_CONFIDENCE);
    for fit in choice.plausible_fits() {
        let sum = duty.miner_sum(to.service, fit.model())?;
        let ln_life = ending.ln_life(fit, to.service.requirements.defect_rate);
        let draws = sum.for_each_draw(
            to.draws_of(fit, sample, ending.drawn()),
            |values, ln_used| ln_life(values, sum.ln_life_from(ln_used)),
        );
        for (lowest, sampling) in lowest.iter_mut().zip([to.sampling, &usual]) {
            *lowest = lowest.min(sampling.lower_bound(&draws).exp());
        }
    }
    Ok(lowest)
}

fn steps(usage: &Usage<'_>, sum: &MinerSum, ending: Ending, quantile: f64) -> Vec<Step> {
    let Usage {
        fit, duty, service, ..
    } = *usage;
    let life = sum.ln_life(&fit.values).exp();
    let sigma = fit.values[Parameter::Sigma];
    let score = fit
        .form()
        .family()
        .quantile(service.requirements.defect_rate);
    let quantile = duty.clock.amount(quantile);
    let at_reliability = match ending {
        Ending::Limit(limit) => {
            let used = limit.ln_used(fit, &fit.values, score).exp();
            step!(
                "step-property-at-reliability",
                life,
                used,
                sigma,
                score = score.abs(),
                quantile
            )
        }
        Ending::Failure if fit.has_scatter() => {
            step!("step-life-at-reliability", life, sigma, score, quantile)
        }
        Ending::Failure => step!("step-median-alone", quantile),
    };
    vec![
        step!("step-life-used", miner_sum = duty.working(sum, &fit.values)),
        step!(
            "step-mixed-life",
            required = sum.total(),
            life = duty.clock.amount(life)
        ),
        at_reliability,
    ]
}

/// What a prediction's conditions leave open comes from the service.
fn predictions(given: &LifeCheck, usage: &Usage<'_>, ending: Ending) -> Fallible<Vec<Prediction>> {
    let Usage {
        fit, duty, service, ..
    } = *usage;
    let mut predictions = Vec::new();
    for (index, at) in given.predict.iter().enumerate() {
        let key = given.key.join("predict").join(index);
        let pins = service
            .joint
            .conditions(at, duty.stress_dimension, &key)?
            .or(&duty.pins);
        let ln_life = if require_conditions(fit.model(), &pins, &key).is_ok() {
            fit.ln_life(&pins)
        } else {
            let pinned = Duty {
                pins,
                key,
                ..duty.clone()
            };
            pinned.miner_sum(service, fit.model())?.ln_life(&fit.values)
        };
        predictions.push(Prediction {
            conditions: message!("conditions", conditions = duty.show(pins)),
            median: finite(ending.life(fit, 0.5, ln_life)),
            quantile: finite(ending.life(fit, service.requirements.defect_rate, ln_life)),
        });
    }
    Ok(predictions)
}
