//! What fatigue and creep share: lives under load, and the stress that lasts the service.

use super::application::Application;
use super::figures;
use super::gamma::Gamma;
use super::link::{Acceleration, Link};
use super::multiplier::Multiplier;
use crate::assessment::{self, Step, step};
use crate::checks::coverage::{Coverage, Reach, Source};
use crate::checks::parameters::require_valid_range;
use crate::checks::{self, CheckRules, Usage};
use crate::diagnostic::{Fallible, Findings};
use crate::fit::lives::LifeData;
use crate::fit::{Fit, Fits, Setup, scale_to};
use crate::physics::conditions::Variable;
use crate::service::{Duty, MinerSum, Service};
use crate::spec::raw::Role;
use crate::spec::valid::{Joint, Tests};
use crate::table::records::{Columns, Lives, Reader, SampleId};
use crate::units::{Dimension, Load};

/// `life` is the column of time or of cycles, and `upper` that of its upper limit.
pub(super) fn read(
    tests: &Tests,
    life: Role,
    upper: Role,
    reader: &mut Reader<'_>,
) -> Fallible<Lives> {
    let optional = [
        upper,
        Role::Status,
        Role::Count,
        Role::Temperature,
        Role::Humidity,
    ];
    let columns = Columns::new(&[Role::Stress, life], &optional);
    reader.lives(&tests.data, columns.for_model(tests.settings.model))
}

pub(super) struct RuptureFits {
    pub setup: Setup,
    pub sample: SampleId,
    lives: LifeData,
    fits: Fits,
}

impl RuptureFits {
    /// `to_peak` turns the table's stresses into peaks.
    pub fn new(
        setup: Setup,
        table: &Lives,
        to_peak: f64,
        joint: &Joint,
        findings: &mut Findings,
    ) -> Fallible<Self> {
        let written = table.stress_dimension.unwrap_or(Dimension::Stress);
        let scale = scale_to(
            &table.origin,
            written,
            joint.strength_dimension(),
            joint,
            findings,
        )?;
        let lives = LifeData::new(table.rows(scale * to_peak));
        let setup = setup.with_tests(&lives);
        Ok(Self {
            fits: Fits::new(&lives, setup.tasks(joint, findings)?),
            sample: table.origin.sample(),
            setup,
            lives,
        })
    }

    pub fn apply(
        &self,
        rules: &'static CheckRules,
        duty: &Duty,
        to: &Application<'_>,
        findings: &mut Findings,
    ) -> Fallible<Link> {
        let service = to.service;
        let max_load = service.requirements.max_load.map_or(1.0, |load| load.value);
        let sum_under = |fit: &Fit| duty.miner_sum(service, fit.model());
        let estimated = |fit: &Fit, sum: &MinerSum| {
            Multiplier::new(fit, sum, max_load, std::iter::once(fit.values))
        };
        let choice = self.fits.choose(|fit| {
            let sum = sum_under(fit)?;
            require_valid_range(fit, &sum)?;
            Ok(to.estimate(&estimated(fit, &sum)))
        })?;
        let mut gammas: Vec<Box<dyn Gamma>> = Vec::new();
        for fit in choice.plausible_fits() {
            gammas.push(Box::new(Multiplier::new(
                fit,
                &sum_under(fit)?,
                max_load,
                to.draws(fit, self.sample),
            )));
        }

        let fit = choice.fit();
        let sum = sum_under(fit)?;
        let multiplier = estimated(fit, &sum);
        let defect_rate = service.requirements.defect_rate;
        let working = Working {
            median: multiplier.estimate(0.5),
            tail: multiplier.estimate(defect_rate),
            dispersion: to.initial.dispersion(defect_rate),
            max_load,
            mean: to.initial.mean,
            gamma: choice.value(),
        };
        let at_limit = sum.with_stresses_times(if working.median.is_normal() {
            working.median
        } else {
            1.0
        });
        let usage = Usage {
            rules,
            setup: &self.setup,
            fit,
            duty,
            service,
        };
        checks::fitted::run(&usage, &self.lives, &at_limit, None, findings)?;

        let acceleration = Acceleration::of(fit, duty.clone());
        let coverage = Coverage::of_model(
            &usage,
            Reach::of(&usage, Some(Source::Specimens(self.sample))),
        );
        Ok(Link {
            stream: Some(to.streams.number_of(self.sample)),
            freedom: fit.freedom(),
            spread: choice.spread(),
            best_fitting: choice.best_fitting(),
            highest_load: Some(highest_load(duty, to.service).unwrap_or(max_load)),
            acceleration: Some(acceleration),
            result: assessment::Factor {
                steps: working.steps(duty, &sum),
                governed_by: Some(if working.tail_governs() {
                    "tail"
                } else {
                    "median"
                }),
                fit: Some(assessment::Fit::of(&choice, None)),
                ..Default::default()
            },
            figures: to.depth.figures(|| {
                figures::lives::all(&self.lives, fit, duty, &sum, to.draws(fit, self.sample))
            }),
            ..Link::new(gammas, coverage)
        })
    }
}

/// As it occurs in service, whatever the load ratio of the tests.
fn highest_load(duty: &Duty, service: &Service) -> Option<f64> {
    let peaks = duty
        .entries(service)
        .filter_map(|entry| entry.summary.stress);
    let pin = duty.pins.get(Variable::Stress);
    pin.or(peaks.reduce(f64::max))
        .or(duty.harshest(service, Variable::Stress))
}

/// The numbers on the way to γ.
struct Working {
    /// λ_0.5.
    median: f64,
    /// λ_R.
    tail: f64,
    dispersion: f64,
    max_load: f64,
    mean: f64,
    gamma: f64,
}

impl Working {
    fn tail_governs(&self) -> bool {
        self.dispersion > 0.0 && self.tail / self.dispersion < self.median
    }

    fn steps(&self, duty: &Duty, sum: &MinerSum) -> Vec<Step> {
        let Self {
            median,
            tail,
            dispersion,
            max_load,
            mean,
            gamma,
        } = *self;
        let tail_governs = self.tail_governs();
        let multiplier = if tail_governs {
            tail / dispersion
        } else {
            median
        };
        let highest_stress = sum
            .range(Variable::Stress)
            .map_or(max_load, |stresses| stresses.high);
        let times_highest = |multiple: f64| Load {
            value: multiple * highest_stress,
            dimension: duty.stress_dimension,
        };
        let highest = times_highest(1.0);
        let amount = duty.clock.amount(sum.total());
        vec![
            if duty.clock.is_time() {
                step!("step-creep-service", amount, highest)
            } else {
                step!(
                    "step-fatigue-service",
                    amount,
                    highest,
                    load_ratio = duty.load_ratio
                )
            },
            step!(
                "step-median-multiple",
                endured = times_highest(median),
                highest,
                median
            ),
            step!(
                "step-tail-multiple",
                endured = times_highest(tail),
                highest,
                tail
            ),
            step!(
                "step-safer-multiple",
                median,
                tail,
                dispersion,
                multiplier,
                tail_governs
            ),
            step!("step-rupture-factor", multiplier, max_load, mean, gamma),
        ]
    }
}
