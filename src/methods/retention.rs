//! What ageing and thermal cycling share: the strength that is left after the service's share of L.

use super::application::Application;
use super::controls::{self, FirstLoss, TrendFits};
use super::gamma::{Case, Gamma};
use super::link::{Acceleration, Link};
use super::measurements::Measurements;
use super::remembered::Remembered;
use super::shown_loss::ShownLoss;
use crate::assessment::{self, Step, step};
use crate::checks::coverage::{Coverage, Reach, Source};
use crate::checks::parameters::require_valid_range;
use crate::checks::{self, CheckRules, Usage};
use crate::diagnostic::{Fallible, Findings};
use crate::fit::Fit;
use crate::message::Argument;
use crate::physics::conditions::Variable;
use crate::physics::parameters::{Parameter, Parameters};
use crate::physics::path::DegradationPath;
use crate::policy;
use crate::service::{Duty, MinerSum};
use crate::units::{Dimension, format};

pub(super) fn path_of(fit: &Fit) -> DegradationPath {
    fit.form().path.unwrap_or(DegradationPath::FirstOrder)
}

struct Retention {
    path: DegradationPath,
    draws: Vec<Draw>,
    /// Kept where the stress speeds the loss up, so that it can be worked out for other loads.
    under_load: Option<(MinerSum, Vec<Parameters>)>,
}

struct Draw {
    /// ln u of the service.
    ln_used: f64,
    /// The path's own parameter.
    own: f64,
}

fn draws_in(
    sum: &MinerSum,
    path: DegradationPath,
    parameters: impl Iterator<Item = Parameters>,
) -> Vec<Draw> {
    sum.for_each_draw(parameters, |values, ln_used| Draw {
        ln_used,
        own: path.own(values),
    })
}

impl Retention {
    fn new(fit: &Fit, sum: &MinerSum, parameters: impl Iterator<Item = Parameters>) -> Self {
        let path = path_of(fit);
        if !fit.model().needs(Variable::Stress) {
            return Self {
                path,
                draws: draws_in(sum, path, parameters),
                under_load: None,
            };
        }
        let parameters: Vec<Parameters> = parameters.collect();
        Self {
            path,
            draws: draws_in(sum, path, parameters.iter().copied()),
            under_load: Some((sum.clone(), parameters)),
        }
    }
}

impl Gamma for Retention {
    fn draws(&self, case: &Case<'_>) -> Vec<f64> {
        let stress = case.load / case.area;
        let restressed = match &self.under_load {
            Some((sum, parameters)) if stress != 1.0 => {
                let needed = parameters.iter().copied().take(case.means.len());
                Some(draws_in(
                    &sum.with_stresses_times(stress),
                    self.path,
                    needed,
                ))
            }
            _ => None,
        };
        let ln_life = case.life.ln();
        case.map(restressed.as_ref().unwrap_or(&self.draws), |draw, _, _| {
            self.path.retention(draw.ln_used + ln_life, draw.own)
        })
    }

    fn depends_on_load(&self) -> bool {
        self.under_load.is_some()
    }
}

/// γ by the curve of `fit` alone.
pub(super) fn estimate(fit: &Fit, duty: &Duty, to: &Application<'_>) -> Fallible<f64> {
    let sum = duty.miner_sum(to.service, fit.model())?;
    require_valid_range(fit, &sum)?;
    Ok(to.estimate(&Retention::new(fit, &sum, std::iter::once(fit.values))))
}

/// A fitted trend in service, for the method to add its own working and figures to.
pub(super) struct Trend<'a> {
    pub link: Link,
    pub usage: Usage<'a>,
    pub sum: MinerSum,
    /// The least favourable first, each with the start of its curve over the strength that γ is taken against.
    pub plausible: Vec<(&'a Fit, f64)>,
}

pub(super) fn apply<'a>(
    measured: &'a Measurements,
    trends: &'a TrendFits,
    duty: &'a Duty,
    to: &Application<'a>,
    findings: &mut Findings,
) -> Fallible<Trend<'a>> {
    let service = to.service;
    let sum_under = |fit: &Fit| duty.miner_sum(service, fit.model());
    let of_curve = |fit: &Fit| estimate(fit, duty, to);
    let mut choice = trends.fits.choose(of_curve)?;
    let unaged = measured.expected_start(to).filter(|start| {
        measured.dimension == Dimension::Percent
            || choice.fit().values[Parameter::Initial] < policy::SISTER_BATCH * start
    });
    let early_loss = checks::exposed::early_loss(&measured.data, choice.fit(), unaged);

    let is_against_controls = controls::starts_below(&measured.data, choice.fit());
    let first_loss = |fit: &Fit| {
        is_against_controls
            .then(|| FirstLoss::new(&measured.data, fit))
            .flatten()
    };
    let start_of = |fit: &Fit| first_loss(fit).map_or(1.0, |loss| loss.ratio);
    let (data, fits) = trends.used(&measured.data, is_against_controls);
    if is_against_controls {
        choice = fits.choose(|fit| Ok(of_curve(fit)? * start_of(fit)))?;
    }

    let fit = choice.fit();
    let sum = sum_under(fit)?;
    let is_path_open = measured.setup.path.is_none();
    let shown_loss = ShownLoss::find(measured, fit, &sum, choice.value()).filter(|_| is_path_open);
    let mut gammas = Vec::new();
    for fit in choice.plausible_fits() {
        let mut gamma: Box<dyn Gamma> = Box::new(Remembered::new(Retention::new(
            fit,
            &sum_under(fit)?,
            to.draws(fit, measured.sample),
        )));
        if let Some(loss) = first_loss(fit) {
            gamma = loss.before(gamma, measured.sample, to);
        }
        if let Some(loss) = &shown_loss {
            gamma = loss.limit(gamma, measured.sample, to);
        }
        gammas.push(gamma);
    }
    let usage = Usage {
        rules: &CheckRules::USUAL,
        setup: &measured.setup,
        fit,
        duty,
        service,
    };
    checks::fitted::run(&usage, data, &sum, early_loss, findings)?;
    let retention = of_curve(fit)?;
    let mut steps = steps(fit, duty, &sum, retention);
    steps.extend(first_loss(fit).map(|loss| loss.step(retention)));
    steps.extend(shown_loss.as_ref().map(ShownLoss::step));
    let reach = Reach::of(&usage, Some(Source::Specimens(measured.sample)));
    let link = Link {
        stream: Some(to.streams.number_of(measured.sample)),
        freedom: fit.freedom(),
        spread: choice.spread(),
        best_fitting: choice.best_fitting(),
        acceleration: Some(Acceleration::of(fit, duty.clone())),
        uncredited_test: usage.uncredited_test(),
        result: assessment::Factor {
            steps,
            fit: Some(assessment::Fit::of(&choice, Some(measured.dimension))),
            ..Default::default()
        },
        ..Link::new(gammas, Coverage::of_model(&usage, reach))
    };
    Ok(Trend {
        link,
        usage,
        sum,
        plausible: choice
            .plausible_fits()
            .map(|fit| (fit, start_of(fit)))
            .collect(),
    })
}

fn steps(fit: &Fit, duty: &Duty, sum: &MinerSum, gamma: f64) -> Vec<Step> {
    let path = path_of(fit);
    let miner_sum = duty.working(sum, &fit.values);
    let used = format::number(sum.ln_used(&fit.values).exp());
    let filled_in = path.formula_with(&used, &format::number(path.own(&fit.values)));
    vec![
        if path == DegradationPath::Logarithmic {
            step!("step-equivalent-cycles", miner_sum)
        } else {
            step!("step-share-of-life", miner_sum)
        },
        step!(
            "step-path-factor",
            formula = path.formula(),
            filled_in = Argument::Formula(filled_in),
            gamma
        ),
    ]
}
