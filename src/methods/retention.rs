//! What ageing and thermal cycling share: the strength that is left after the service's share of L.

use super::application::Application;
use super::gamma::{Case, Gamma};
use super::link::{Acceleration, Link};
use crate::assessment::{self, Step, step};
use crate::checks::parameters::require_valid_range;
use crate::checks::{self, CheckRules, Usage};
use crate::diagnostic::{Code, Fallible, Findings};
use crate::fit::strengths::StrengthData;
use crate::fit::{Curve, Fit, Fits, Setup, scale_to};
use crate::physics::conditions::Conditions;
use crate::physics::parameters::{Parameter, Parameters};
use crate::physics::path::DegradationPath;
use crate::policy;
use crate::service::{Duty, MinerSum};
use crate::spec::valid::Joint;
use crate::table::records::{ExposedSpecimens, SampleId};
use crate::units::{Dimension, Level, Load, SquareMillimetres, format};

/// Values measured after exposure, and how their fit is set up.
pub(super) struct Measurements {
    pub data: StrengthData,
    pub setup: Setup,
    pub sample: SampleId,
    pub dimension: Dimension,
    specimen_area: Option<SquareMillimetres>,
}

impl Measurements {
    /// `stated` fills in conditions that the table has no column for.
    pub fn new(
        setup: Setup,
        table: &ExposedSpecimens,
        stated: Conditions,
        curve: Option<Curve>,
        joint: &Joint,
        findings: &mut Findings,
    ) -> Fallible<Self> {
        let stress_scale = match table.stress_dimension {
            Some(written) => scale_to(
                &table.origin,
                written,
                joint.strength_dimension(),
                joint,
                findings,
            )?,
            None => 1.0,
        };
        let rows = table.rows(stress_scale);
        let data = StrengthData::new(
            rows.map(|(conditions, age, value)| (conditions.or(&stated), age, value)),
            curve,
        );
        let mut measurements = Self {
            setup: setup.with_tests(&data),
            data,
            sample: table.origin.sample(),
            dimension: table.dimension,
            specimen_area: table.origin.specimen_area,
        };
        measurements.convert_fixed_initial(joint)?;
        Ok(measurements)
    }

    /// Puts a fixed `initial` into the dimension of the data.
    fn convert_fixed_initial(&mut self, joint: &Joint) -> Fallible<()> {
        let Some(initial) = self.setup.settings.fixed.initial.map(Level::load) else {
            return Ok(());
        };
        if initial.dimension == self.dimension {
            return Ok(());
        }
        let key = self.setup.key.join("fixed").join(Parameter::Initial.name());
        let scale = joint.conversion(self.dimension, initial.dimension, self.specimen_area);
        let value = initial.value / scale.map_err(|error| error.on(&key))?;
        self.setup.settings.fixed.initial = Some(Level::new(Load {
            value,
            dimension: self.dimension,
        }));
        Ok(())
    }

    /// The strength at which unaged specimens should break, where no controls say so.
    pub fn expected_start(&self, to: &Application<'_>) -> Option<f64> {
        if let Some(fixed) = self.setup.settings.fixed.initial {
            return Some(fixed.load().value);
        }
        if self.dimension == Dimension::Percent {
            return Some(100.0);
        }
        let joint = &to.service.joint;
        let scale = joint.conversion(
            self.dimension,
            joint.strength_dimension(),
            self.specimen_area,
        );
        Some(to.initial.mean / scale.ok()?)
    }

    pub fn check_scatter(&self, to: &Application<'_>, findings: &mut Findings) {
        let finding = checks::exposed::scatter_growth(self.setup.name(), &self.data, to.initial);
        findings.record(Code::ScatterGrowthExceeded, &self.setup.key, finding);
    }
}

pub(super) fn path_of(fit: &Fit) -> DegradationPath {
    fit.form().path.unwrap_or(DegradationPath::FirstOrder)
}

struct Retention {
    path: DegradationPath,
    draws: Vec<Draw>,
}

struct Draw {
    /// ln u of the service.
    ln_used: f64,
    /// The path's own parameter.
    own: f64,
}

impl Retention {
    fn new(fit: &Fit, sum: &MinerSum, parameters: impl Iterator<Item = Parameters>) -> Self {
        let path = path_of(fit);
        let draw = |values: &Parameters| Draw {
            ln_used: sum.ln_used(values),
            own: path.own(values),
        };
        Self {
            path,
            draws: sum.for_each_draw(parameters, draw),
        }
    }
}

impl Gamma for Retention {
    fn draws(&self, case: &Case<'_>) -> Vec<f64> {
        let ln_life = case.life.ln();
        case.map(&self.draws, |draw, _, _| {
            self.path.retention(draw.ln_used + ln_life, draw.own)
        })
    }
}

/// A fitted trend in service, for the method to add its own working and figures to.
pub(super) struct Trend<'a> {
    pub link: Link,
    pub usage: Usage<'a>,
    pub sum: MinerSum,
}

pub(super) fn apply<'a>(
    measured: &'a Measurements,
    fits: &'a Fits,
    duty: &'a Duty,
    to: &Application<'a>,
    findings: &mut Findings,
) -> Fallible<Trend<'a>> {
    let service = to.service;
    let sum_under = |fit: &Fit| duty.miner_sum(service, fit.model());
    let choice = fits.choose(|fit| {
        let sum = sum_under(fit)?;
        require_valid_range(fit, &sum)?;
        Ok(to.estimate(&Retention::new(fit, &sum, std::iter::once(fit.values))))
    })?;
    let mut gammas: Vec<Box<dyn Gamma>> = Vec::new();
    for fit in choice.plausible_fits() {
        gammas.push(Box::new(Retention::new(
            fit,
            &sum_under(fit)?,
            to.draws(fit, measured.sample),
        )));
    }

    let fit = choice.fit();
    let sum = sum_under(fit)?;
    let start = measured.expected_start(to).filter(|start| {
        measured.dimension == Dimension::Percent
            || fit.values[Parameter::Initial] < policy::SISTER_BATCH * start
    });
    let early_loss = checks::exposed::early_loss(&measured.data, fit, start);
    let usage = Usage {
        rules: &CheckRules::USUAL,
        setup: &measured.setup,
        fit,
        duty,
        service,
    };
    checks::fitted::run(&usage, &measured.data, &sum, early_loss, findings)?;

    let acceleration = Acceleration::of(fit, duty.clone());
    let coverage = acceleration.coverage();
    let link = Link {
        stream: Some(to.streams.number_of(measured.sample)),
        freedom: fit.freedom(),
        spread: choice.spread(),
        acceleration: Some(acceleration),
        result: assessment::Factor {
            steps: steps(fit, duty, &sum, choice.value()),
            fit: Some(assessment::Fit::of(&choice, Some(measured.dimension))),
            ..Default::default()
        },
        ..Link::new(gammas, coverage)
    };
    Ok(Trend { link, usage, sum })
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
            filled_in,
            gamma
        ),
    ]
}
