//! Moisture: the strength that is left as water diffuses in from the bond's edges (Haraga, section 3.5).

mod soaking;

use self::soaking::Soaking;
use super::application::Application;
use super::controls::{self, FirstLoss, TrendFits};
use super::figures;
use super::gamma::Gamma;
use super::link::{Acceleration, Link};
use super::measurements::Measurements;
use super::remembered::Remembered;
use crate::assessment::{self, Step, step};
use crate::checks::coverage::{Coverage, Reach, Source};
use crate::checks::parameters::require_valid_range;
use crate::checks::{self, CheckRules, Usage};
use crate::diagnostic::{Code, Fallible, Findings, Key, diagnostic};
use crate::fit::{CandidateRules, Curve, Fit, Setup, Task};
use crate::message::{Separator, list, message};
use crate::physics::acceleration::{Model, TemperatureTerm};
use crate::physics::conditions::Conditions;
use crate::physics::diffusion::Outline;
use crate::physics::parameters::{Parameter, Parameters};
use crate::physics::wet_strength::WetStrength;
use crate::policy;
use crate::service::{Clock, Duty, MinerSum};
use crate::spec::raw::{Distribution, Role};
use crate::spec::valid::{Diffusion, Diffusivity, Factor, FitSettings, Joint};
use crate::table::records::{Columns, Reader, SampleId};
use crate::units::{
    Celsius, Dimension, ElectronVolts, MM2_PER_HOUR_IN_M2_PER_SECOND, SquareMillimetresPerHour,
};

const CANDIDATES: CandidateRules = CandidateRules {
    distributions: &[Distribution::Normal],
    ..CandidateRules::MEASUREMENTS
};
const CHECKS: CheckRules = CheckRules {
    extends_a_trend: false,
    shows_ageing: false,
    ..CheckRules::USUAL
};

pub struct Fitted {
    given: Diffusion,
    /// `None` for a declared diffusivity.
    pub(super) measured: Option<Measurements>,
    fits: TrendFits,
}

pub fn read_and_fit(
    key: &Key,
    given: &Diffusion,
    joint: &Joint,
    reader: &mut Reader<'_>,
    findings: &mut Findings,
) -> Fallible<Fitted> {
    let (tests, curve, value, required): (_, _, _, &[Role]) = match &given.diffusivity {
        Diffusivity::Coupons { tests, outline } => {
            let curve = Curve::Coupon(*outline, given.wet_strength.clone());
            (
                tests,
                curve,
                Role::Strength,
                &[Role::Time, Role::Humidity, Role::Strength],
            )
        }
        Diffusivity::Weighings { tests, thickness } => {
            let curve = Curve::Uptake(Outline::Strip {
                width: thickness.get(),
            });
            (tests, curve, Role::Uptake, &[Role::Time, Role::Uptake])
        }
        Diffusivity::Declared {
            value,
            at,
            activation_energy,
        } => {
            let fits = TrendFits::declared(declared(*value, *at, *activation_energy));
            return Ok(Fitted {
                given: given.clone(),
                measured: None,
                fits,
            });
        }
    };
    let columns = Columns::new(required, &[Role::Temperature, Role::Humidity]);
    let specimens = reader.exposed(
        &tests.data,
        Role::Time,
        value,
        columns.for_model(tests.settings.model),
    )?;
    let setup = Setup::new(key, &CANDIDATES, tests.settings);
    let measured = Measurements::new(
        setup,
        &specimens,
        Conditions::default(),
        Some(curve),
        joint,
        findings,
    )?;
    let fits = TrendFits::new(&measured.data, measured.setup.tasks(joint, findings)?);
    Ok(Fitted {
        given: given.clone(),
        measured: Some(measured),
        fits,
    })
}

/// With L = 1/D, diffusion is one more Arrhenius model.
fn declared(diffusivity: SquareMillimetresPerHour, at: Celsius, energy: ElectronVolts) -> Fit {
    let model = Model::only_temperature(TemperatureTerm::Arrhenius);
    let values = model.anchored(
        Parameters::default().with(Parameter::ActivationEnergy, energy.get()),
        &model.point(&Conditions::climate(at.get(), None)),
        -diffusivity.get().ln(),
    );
    let held = model
        .parameters()
        .map(|parameter| (parameter, values[parameter]));
    Fit::declared(Task::of_known(model, held.collect()))
}

impl Fitted {
    pub fn sample(&self) -> Option<SampleId> {
        self.measured.as_ref().map(|measured| measured.sample)
    }

    pub fn apply(
        &self,
        factor: &Factor,
        to: &Application<'_>,
        findings: &mut Findings,
    ) -> Fallible<Link> {
        let service = to.service;
        let duty = Duty {
            needs_humidity: true,
            ..to.duty(factor, Clock::Time)?
        };
        let mut choice = self.fits.fits.choose(|_| Ok(0.0))?;
        let coverage = self.check(choice.fit(), &duty, to, findings)?;
        let dropped = self
            .measured
            .as_ref()
            .filter(|measured| controls::starts_below(&measured.data, choice.fit()));
        if let Some(measured) = dropped {
            let (_, fits) = self.fits.used(&measured.data, true);
            choice = fits.choose(|_| Ok(0.0))?;
        }
        let fit = choice.fit();
        let outline = service.joint.outline;
        let outline =
            outline.ok_or_else(|| diagnostic!(Code::Environment, "diffusion-needs-shape"))?;
        let sum = duty.miner_sum(service, fit.model())?;
        let draws = match self.sample() {
            Some(sample) => to.draws(fit, sample),
            None => Box::new(std::iter::once(fit.values)),
        };
        let soaking = Soaking::new(
            outline,
            self.given.wet_strength.clone(),
            &duty,
            service,
            &sum,
            draws,
        )?;

        let is_uptake = self
            .measured
            .as_ref()
            .is_some_and(|measured| measured.data.is_uptake());
        let fitted = assessment::Fit::of(&choice, is_uptake.then_some(Dimension::Percent));
        let end = soaking.worst_moment();
        let mut result = assessment::Factor {
            steps: self.steps(&soaking, fit, &sum, to.estimate(&soaking)),
            saturation: Some(outline.saturation(end.tau)),
            fit: self.measured.is_some().then_some(fitted),
            ..Default::default()
        };
        let figures = to.depth.figures(|| {
            let measured = self.measured.as_ref();
            let tests = measured
                .map(|measured| figures::retention::measurements(&factor.key, &measured.data, fit));
            let life = service.requirements.life;
            let bond =
                figures::moisture::across_bond(&factor.key, outline, end.tau, end.edge, life);
            tests.into_iter().chain([bond]).collect()
        });
        let mut gamma: Box<dyn Gamma> = Box::new(Remembered::new(soaking));
        if let Some(measured) = dropped
            && let Some(loss) = FirstLoss::new(&measured.data, fit)
        {
            result.steps.push(loss.step(to.estimate(&*gamma)));
            gamma = loss.before(gamma, measured.sample, to);
        }
        Ok(Link {
            stream: self.sample().map(|sample| to.streams.number_of(sample)),
            freedom: fit.freedom(),
            acceleration: Some(Acceleration::of(
                fit,
                Duty {
                    needs_humidity: false,
                    ..duty
                },
            )),
            result,
            figures,
            ..Link::new(vec![gamma], coverage)
        })
    }

    fn check(
        &self,
        fit: &Fit,
        duty: &Duty,
        to: &Application<'_>,
        findings: &mut Findings,
    ) -> Fallible<Coverage> {
        let untested = Setup::new(&duty.key, &CANDIDATES, FitSettings::default());
        let setup = self
            .measured
            .as_ref()
            .map_or(&untested, |measured| &measured.setup);
        let usage = Usage {
            rules: &CHECKS,
            setup,
            fit,
            duty,
            service: to.service,
        };
        let coverage = Coverage::of_model(
            &usage,
            Reach::of(&usage, self.sample().map(Source::Specimens)),
        );
        let Some(measured) = &self.measured else {
            checks::tested_range::run(&usage, findings)?;
            return Ok(coverage);
        };
        let sum = duty.miner_sum(to.service, fit.model())?;
        require_valid_range(fit, &sum)?;
        let are_strengths = !measured.data.is_uptake();
        let start = (are_strengths && measured.dimension == Dimension::Percent).then_some(100.0);
        let early_loss = checks::exposed::early_loss(&measured.data, fit, start);
        checks::fitted::run(&usage, &measured.data, &sum, early_loss, findings)?;
        if are_strengths {
            measured.check_scatter(to, findings);
        }
        Ok(coverage)
    }

    fn steps(&self, soaking: &Soaking, fit: &Fit, sum: &MinerSum, gamma: f64) -> Vec<Step> {
        let end = soaking.worst_moment();
        let edge = end.edge;
        let saturation = soaking.outline.saturation(end.tau);
        let temperature = match self.given.diffusivity {
            Diffusivity::Declared { at, .. } => Some(at),
            _ => sum
                .dominant(&fit.values)
                .and_then(|conditions| conditions.temperature()),
        };
        let temperature = temperature.unwrap_or(policy::ROOM);
        let ln_life = fit.ln_life(&Conditions::climate(temperature.get(), None));
        let diffusivity = (-ln_life).exp() / MM2_PER_HOUR_IN_M2_PER_SECOND;
        let fitted = WetStrength::Linear(fit.values[Parameter::WetRetention]);
        let factor = match self.given.wet_strength.as_ref().unwrap_or(&fitted) {
            WetStrength::Linear(wet) => {
                step!("step-wet-factor", wet = *wet, edge, saturation, gamma)
            }
            WetStrength::Table(points) => {
                let point = |&(concentration, retention): &(f64, f64)| {
                    message!("wet-point", retention, concentration)
                };
                step!(
                    "step-wet-table-factor",
                    points = list(points.iter().map(point), Separator::Comma),
                    gamma
                )
            }
        };
        vec![
            step!(
                "step-diffusivity",
                diffusivity,
                temperature,
                energy = fit.values[Parameter::ActivationEnergy]
            ),
            match end.after_hours {
                Some(hours) => step!(
                    "step-diffusion-wettest-first",
                    tau = end.tau,
                    service = Clock::Time.amount(hours)
                ),
                None => step!(
                    "step-diffusion",
                    tau = end.tau,
                    service = Clock::Time.amount(sum.total())
                ),
            },
            step!(
                "step-saturation",
                saturation,
                shape = assessment::shape(soaking.outline)
            ),
            step!("step-edge", edge, follows_seasons = end.follows_seasons),
            factor,
        ]
    }
}
