//! Ageing: strength against time under heat and humidity, carried to the service (Material Stage, section 2.3).

mod equivalence;
mod loss_free;
mod no_loss;

pub(super) use self::loss_free::LossFreeTest;
use self::no_loss::NoLoss;
use super::application::Application;
use super::controls::TrendFits;
use super::limit::Limit;
use super::link::Link;
use super::measurements::Measurements;
use super::retention::{self, Trend};
use super::{endurance, figures, running};
use crate::assessment::{self, step};
use crate::checks;
use crate::diagnostic::{Code, Fallible, Findings, Key};
use crate::fit::Fit;
use crate::fit::{CandidateRules, Setup, Task};
use crate::message::percent;
use crate::physics::acceleration::TemperatureTerm;
use crate::physics::conditions::{Conditions, Variable};
use crate::physics::path::DegradationPath;
use crate::policy;
use crate::service::MinerSum;
use crate::service::{Clock, Duty};
use crate::spec::raw::Role;
use crate::spec::valid::{Ageing, Factor, FitSettings, Joint, Tests};
use crate::table::records::{Columns, ExposedSpecimens, Reader, SampleId};
use crate::units::Hours;

pub(super) const CANDIDATES: CandidateRules = CandidateRules {
    paths: &DegradationPath::AGEING,
    ..CandidateRules::MEASUREMENTS
};

pub struct Fitted {
    given: Ageing,
    pub(super) measured: Measurements,
    loss: Loss,
}

enum Loss {
    Fitted(TrendFits),
    NotSeen(NoLoss),
}

pub fn read(given: &Ageing, reader: &mut Reader<'_>) -> Fallible<ExposedSpecimens> {
    read_aged(&given.tests, Role::Strength, reader)
}

/// Specimens whose `result` was measured after some time in an oven, perhaps under load.
pub(super) fn read_aged(
    tests: &Tests,
    result: Role,
    reader: &mut Reader<'_>,
) -> Fallible<ExposedSpecimens> {
    let Tests { data, settings } = tests;
    let read = |reader: &mut Reader<'_>, required: &[Role]| {
        let columns = Columns::new(required, &[Role::Temperature, Role::Humidity]);
        reader.exposed(data, Role::Time, result, columns.for_model(settings.model))
    };
    let under_load = [Role::Time, result, Role::Stress];
    if settings.model.is_none() && data.options.states(Role::Stress) {
        return read(reader, &under_load);
    }
    let specimens = read(reader, &[Role::Time, result])?;
    // A column headed "stress" may as well hold results, so it is a condition only where it was set to levels.
    let was_loaded = specimens.unused_variables().contains(&Variable::Stress)
        || data.options.names(Role::Stress);
    if !was_loaded || settings.model.is_some() {
        return Ok(specimens);
    }
    Ok(reader
        .read_again(|reader| read(reader, &under_load))
        .unwrap_or(specimens))
}

pub fn fit(
    key: &Key,
    given: &Ageing,
    specimens: &ExposedSpecimens,
    joint: &Joint,
    findings: &mut Findings,
) -> Fallible<Fitted> {
    let setup = Setup {
        path: given.path,

        ..Setup::new(key, &CANDIDATES, given.tests.settings)
    };
    let mut measured = Measurements::new(
        setup,
        specimens,
        Conditions::default(),
        None,
        joint,
        findings,
    )?;
    measured.allow_for_post_cure(findings);
    let loss = loss(&measured, measured.setup.tasks(joint, findings)?);
    Ok(Fitted {
        given: given.clone(),
        measured,
        loss,
    })
}

fn loss(measured: &Measurements, tasks: Vec<Task>) -> Loss {
    let Measurements { data, setup, .. } = measured;
    let has_trend = data.fall_probability() < policy::HIGHLY_SIGNIFICANT;
    let is_under_load = setup
        .settings
        .model
        .is_some_and(|model| model.stress.is_some());
    let test = if has_trend {
        LossFreeTest::beside_a_trend(data)
    } else {
        LossFreeTest::hottest(data)
    };
    let held = tasks
        .first()
        .map(|task| task.held.clone())
        .unwrap_or_default();
    let rule = |test| NoLoss::new(test, measured, held.clone());
    let is_known = is_acceleration_known(&setup.settings);
    let rule = match test.filter(|_| !is_under_load).map(rule) {
        // A line can be drawn through any trend once its acceleration is known, and must be where the rule cannot tell.
        Some(rule) if (is_known && has_trend) || (rule.is_blunt() && (is_known || has_trend)) => {
            Some(rule)
        }
        Some(rule) => return Loss::NotSeen(rule),
        // No path has a step, so a loss that has levelled off by the first age may fit none.
        None => LossFreeTest::hottest(data)
            .map(rule)
            .filter(|rule| !is_under_load && rule.has_levelled_off()),
    };
    let fits = TrendFits::new(data, tasks);
    let has_no_peak = fits
        .fits
        .failure()
        .is_some_and(|failure| failure.code == Code::NoConvergence);
    match rule {
        Some(rule) if has_no_peak && !(is_known && rule.test.is_below_a_loss) => {
            Loss::NotSeen(rule)
        }
        _ => Loss::Fitted(fits),
    }
}

pub(super) fn is_acceleration_known(settings: &FitSettings) -> bool {
    let fixed = &settings.fixed;
    let term = settings.model.and_then(|model| model.temperature);
    fixed.activation_energy.is_some()
        || term == Some(TemperatureTerm::TenDegree)
        || (fixed.wlf_c1.is_some() && fixed.wlf_c2.is_some())
}

impl Fitted {
    pub fn sample(&self) -> Option<SampleId> {
        let is_sampled = match &self.loss {
            Loss::Fitted(_) => true,
            Loss::NotSeen(rule) => rule.level_loss.is_some(),
        };
        is_sampled.then_some(self.measured.sample)
    }

    pub fn apply(
        &self,
        factor: &Factor,
        to: &Application<'_>,
        findings: &mut Findings,
    ) -> Fallible<Link> {
        let duty = Duty {
            ignore_below: self.given.ignore_below,
            ..to.duty(factor, Clock::Time)?
        };
        self.measured.check_scatter(to, findings);
        running::or_so_far(self.link(duty.clone(), to, findings), &self.measured, &duty)
    }

    fn link(&self, duty: Duty, to: &Application<'_>, findings: &mut Findings) -> Fallible<Link> {
        let fits = match &self.loss {
            Loss::Fitted(fits) => fits,
            Loss::NotSeen(rule) => return rule.apply(&self.measured, duty, to, findings),
        };
        let Trend {
            mut link,
            usage,
            sum,
            plausible,
        } = retention::apply(&self.measured, fits, &duty, to, findings)?;
        let at_threshold = |(fit, start)| (fit, Limit::of_retention(self.given.threshold / start));
        let limits: Vec<(&Fit, Limit)> = plausible.into_iter().map(at_threshold).collect();
        let (fit, limit) = limits[0];
        self.add_time_to_threshold(
            &mut link.result,
            limit.ln_used(fit, &fit.values, 0.0),
            fit,
            &sum,
            to,
        );
        let endurance = endurance::of(
            &limits,
            self.given.index_time,
            &duty,
            self.measured.sample,
            to,
        )?;
        link.result
            .steps
            .extend(endurance::steps(&endurance, self.given.index_time, to));
        link.result.endurance = endurance;
        if endurance.thermal_index.is_some() && !limit.is_reached_in(&self.measured.data, fit) {
            let finding = checks::exposed::threshold_not_reached(
                &usage,
                &self.measured.data,
                self.given.threshold,
            );
            findings.record(Code::LongExtrapolation, &duty.key, finding);
        }
        link.figures = to.depth.figures(|| {
            let data = &self.measured.data;
            let plots = figures::retention::Plots::new(
                data,
                fit,
                &duty,
                &sum,
                to.draws(fit, self.measured.sample),
            );
            let mut all = vec![plots.against_time(None)];
            all.extend(plots.arrhenius(Limit::of_retention(self.given.threshold)));
            all.extend(figures::straightened::all(
                &duty.key,
                data,
                &figures::Quantity::strength(self.measured.dimension),
            ));
            all
        });
        Ok(link)
    }

    /// `ln_used` is where the curve of `fit` reaches the threshold.
    fn add_time_to_threshold(
        &self,
        result: &mut assessment::Factor,
        ln_used: f64,
        fit: &Fit,
        sum: &MinerSum,
        to: &Application<'_>,
    ) {
        let hours = to.service.requirements.life.get() * (ln_used - sum.ln_used(&fit.values)).exp();
        if hours.is_finite() {
            result.time_to_threshold = Some(hours);
            let threshold = percent(self.given.threshold);
            result.steps.push(step!(
                "step-time-to-threshold",
                threshold,
                time = Hours::new(hours)
            ));
        }
    }
}
