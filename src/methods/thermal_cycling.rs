//! Thermal cycling: the trend of strength against cycles, extended (Haraga, section 3.5).
//!
//! Other swings are converted by Coffin and Manson's law.

use super::application::Application;
use super::controls::TrendFits;
use super::link::Link;
use super::measurements::Measurements;
use super::retention::{self, Trend};
use super::{figures, running};
use crate::assessment::step;
use crate::checks;
use crate::diagnostic::{Code, Fallible, Finding, Findings, Key, diagnostic, problem};
use crate::fit::{CandidateRules, Fit, Fits, Setup, TestResults};
use crate::message::{Argument, down};
use crate::physics::conditions::{Conditions, Variable};
use crate::physics::parameters::Parameter;
use crate::physics::path::DegradationPath;
use crate::policy;
use crate::service::{Clock, Duty};
use crate::spec::raw::Role;
use crate::spec::valid::{Factor, Joint, ThermalCycling};
use crate::table::records::{Columns, ExposedSpecimens, Reader, SampleId};
use crate::units::{Celsius, Interval};

const CANDIDATES: CandidateRules = CandidateRules {
    defining_variable: Some(Variable::Swing),
    paths: &[DegradationPath::Logarithmic],
    ..CandidateRules::MEASUREMENTS
};

const AGEING_PATHS: CandidateRules = CandidateRules {
    paths: &DegradationPath::AGEING,
    ..CANDIDATES
};

pub struct Fitted {
    pub(super) measured: Measurements,
    fits: TrendFits,
    /// A loss in proportion to the cycles, where that fits at least as well as the logarithmic path.
    steady: Option<Fit>,
    test_range: Option<Interval<Celsius>>,
}

pub fn read(given: &ThermalCycling, reader: &mut Reader<'_>) -> Fallible<ExposedSpecimens> {
    let columns = Columns::new(&[Role::Cycles, Role::Strength], &[Role::Swing]);
    let mut columns = columns.for_model(given.tests.settings.model);
    // `test` can give it instead.
    columns.required.retain(|role| *role != Role::Swing);
    let specimens = reader.exposed(&given.tests.data, Role::Cycles, Role::Strength, columns)?;
    if given.test_range.is_none() && !specimens.has(Variable::Swing) {
        return Err(diagnostic!(Code::Environment, "tested-cycle-not-given"));
    }
    Ok(specimens)
}

pub fn fit(
    key: &Key,
    given: &ThermalCycling,
    specimens: &ExposedSpecimens,
    joint: &Joint,
    findings: &mut Findings,
) -> Fallible<Fitted> {
    let setup = Setup {
        path: given.path,

        ..Setup::new(key, &CANDIDATES, given.tests.settings)
    };
    let swing = given
        .test_range
        .map(|range| range.map(Celsius::get).width());
    let stated = Conditions::default().with(Variable::Swing, swing);
    let mut measured = Measurements::new(setup, specimens, stated, None, joint, findings)?;
    measured.allow_for_post_cure(findings);
    let mut fits = candidates(&measured, joint, findings)?;
    if fits_the_exponent(&measured.setup) && !finds_the_exponent(&fits.fits) {
        fits = with_assumed_exponent(&mut measured, joint, findings)?;
    }
    Ok(Fitted {
        steady: steady_rival(&measured, &fits.fits, joint),
        measured,
        fits,
        test_range: given.test_range,
    })
}

/// The logarithmic path, unless the spec leaves that open and an ageing path fits clearly better.
fn candidates(
    measured: &Measurements,
    joint: &Joint,
    findings: &mut Findings,
) -> Fallible<TrendFits> {
    let Measurements { data, setup, .. } = measured;
    let mut tasks = setup.tasks(joint, findings)?;
    let mut fits = Fits::new(data, tasks.clone());
    if setup.path.is_none() {
        let of_ageing = Setup {
            rules: &AGEING_PATHS,
            ..setup.clone()
        };
        // There are none where `slope` is fixed.
        let rival_tasks = of_ageing
            .tasks(joint, &mut Findings::default())
            .unwrap_or_default();
        let rivals = Fits::new(data, rival_tasks.clone());
        if rivals.best_aicc() < fits.best_aicc() - policy::PLAUSIBLE_WITHIN_AICC {
            fits.extend(rivals);
            tasks.extend(rival_tasks);
        }
    }
    Ok(TrendFits::of(fits, data, tasks))
}

fn steady_rival(measured: &Measurements, chosen: &Fits, joint: &Joint) -> Option<Fit> {
    let is_logarithmic = |fit: &&Fit| fit.form().path == Some(DegradationPath::Logarithmic);
    chosen
        .best()
        .filter(is_logarithmic)
        .filter(|_| measured.setup.path.is_none())?;
    let setup = Setup {
        rules: &AGEING_PATHS,
        path: Some(DegradationPath::ZeroOrder),
        ..measured.setup.clone()
    };
    let rivals = Fits::new(
        &measured.data,
        setup.tasks(joint, &mut Findings::default()).ok()?,
    );
    rivals
        .best()
        .filter(|_| rivals.best_aicc() <= chosen.best_aicc())
        .cloned()
}

fn fits_the_exponent(setup: &Setup) -> bool {
    let has_term = setup
        .settings
        .model
        .is_none_or(|model| model.swing.is_some());
    has_term && setup.varies(Variable::Swing) && setup.settings.fixed.swing_exponent.is_none()
}

/// Only a loss can tell how it grows with the swing, and then the exponent is more than noise.
fn finds_the_exponent(fits: &Fits) -> bool {
    let is_clear = |fit: &Fit, parameter| {
        fit.errors
            .get(&parameter)
            .is_none_or(|error| fit.values[parameter].abs() > *error)
    };
    fits.best().is_some_and(|fit| {
        is_clear(fit, Parameter::SwingExponent) && fit.values[Parameter::Slope] >= 0.0
    })
}

fn with_assumed_exponent(
    measured: &mut Measurements,
    joint: &Joint,
    findings: &mut Findings,
) -> Fallible<TrendFits> {
    let exponent = policy::ASSUMED_SWING_EXPONENT;
    measured.setup.settings.fixed.swing_exponent = Some(exponent);
    let name = measured.setup.name().to_owned();
    findings.assume(
        &measured.setup.key,
        problem!("swing-exponent-not-found", name = &name, exponent),
    );
    let fits = candidates(measured, joint, findings)?;
    let misfit = fits
        .fits
        .best()
        .and_then(|fit| measured.data.lack_of_fit(fit));
    let weakest = measured
        .data
        .aged()
        .min_by(|a, b| a.summary().mean.total_cmp(&b.summary().mean));
    let (Some(weakest), true) = (
        weakest.map(|cell| cell.conditions),
        misfit.is_some_and(|p| p < policy::SIGNIFICANT),
    ) else {
        return Ok(fits);
    };
    // The swings that lost nothing would water down the loss of the one that did.
    measured.data = measured
        .data
        .only(|cell| !cell.is_aged() || cell.conditions == weakest);
    measured.setup = measured.setup.clone().with_tests(&measured.data);
    let swing = Argument::Conditions(weakest, None);
    findings.assume(
        &measured.setup.key,
        problem!("only-the-harmful-swing", name, swing),
    );
    candidates(measured, joint, findings)
}

impl Fitted {
    pub fn sample(&self) -> SampleId {
        self.measured.sample
    }

    pub fn apply(
        &self,
        factor: &Factor,
        to: &Application<'_>,
        findings: &mut Findings,
    ) -> Fallible<Link> {
        let duty = to.duty(factor, Clock::Swings)?;
        self.measured.check_scatter(to, findings);
        running::or_so_far(self.link(&duty, to, findings), &self.measured, &duty)
    }

    fn link(&self, duty: &Duty, to: &Application<'_>, findings: &mut Findings) -> Fallible<Link> {
        let Trend {
            mut link,
            usage,
            sum,
            ..
        } = retention::apply(&self.measured, &self.fits, duty, to, findings)?;
        let finding = checks::exposed::cycles_within_test(&usage, self.test_range);
        findings.record(Code::CycleOutsideTest, &duty.key, finding);
        link.result.steps.push(step!("step-cohesive-failure"));
        if let Some(steady) = &self.steady {
            let [used, other] = [usage.fit, steady].map(|fit| retention::estimate(fit, duty, to));
            let (used, other) = (used?, other?);
            if used > policy::WIDE_GAMMA_SPREAD * other {
                let warning = problem!(
                    "steady-loss-fits-too",
                    name = duty.name(),
                    used,
                    other = down(other)
                );
                findings.record(
                    Code::ModelChoiceMatters,
                    &duty.key,
                    Finding::Warned(warning),
                );
            }
        }
        link.figures = to.depth.figures(|| {
            let draws = to.draws(usage.fit, self.sample());
            let plots =
                figures::retention::Plots::new(&self.measured.data, usage.fit, duty, &sum, draws);
            Vec::from_iter(plots.against_cycles())
        });
        Ok(link)
    }
}
