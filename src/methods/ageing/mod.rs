//! Ageing: strength against time under heat and humidity, carried to the service (Material Stage, section 2.3).

mod endurance;
mod loss_free;
mod no_loss;

use self::loss_free::LossFreeTest;
use self::no_loss::NoLoss;
use super::application::Application;
use super::controls::TrendFits;
use super::figures;
use super::link::Link;
use super::retention::{self, Measurements, Trend};
use crate::diagnostic::{Code, Fallible, Findings, Key};
use crate::fit::{CandidateRules, Setup, Task};
use crate::physics::acceleration::TemperatureTerm;
use crate::physics::conditions::{Conditions, Variable};
use crate::physics::path::DegradationPath;
use crate::service::{Clock, Duty};
use crate::spec::raw::Role;
use crate::spec::valid::{Ageing, Factor, FitSettings, Joint, Tests};
use crate::table::records::{Columns, ExposedSpecimens, Reader, SampleId};

const CANDIDATES: CandidateRules = CandidateRules {
    paths: &DegradationPath::AGEING,
    ..CandidateRules::MEASUREMENTS
};

pub struct Fitted {
    given: Ageing,
    measured: Measurements,
    loss: Loss,
}

enum Loss {
    Fitted(TrendFits),
    NotSeen(NoLoss),
}

pub fn read(given: &Ageing, reader: &mut Reader<'_>) -> Fallible<ExposedSpecimens> {
    let Tests { data, settings } = &given.tests;
    let read = |reader: &mut Reader<'_>, required: &[Role]| {
        let columns = Columns::new(required, &[Role::Temperature, Role::Humidity]);
        reader.exposed(
            data,
            Role::Time,
            Role::Strength,
            columns.for_model(settings.model),
        )
    };
    let specimens = read(reader, &[Role::Time, Role::Strength])?;
    // A column headed "stress" may as well hold results, so it is a condition only where it was set to levels.
    let was_loaded = specimens.unused_variables().contains(&Variable::Stress)
        || data.options.speaks_of(Role::Stress);
    if !was_loaded || settings.model.is_some() {
        return Ok(specimens);
    }
    let loaded =
        reader.read_again(|reader| read(reader, &[Role::Time, Role::Strength, Role::Stress]));
    Ok(loaded.unwrap_or(specimens))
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
        unused: specimens.unused_variables(),
        ..Setup::new(key, &CANDIDATES, given.tests.settings)
    };
    let measured = Measurements::new(
        setup,
        specimens,
        Conditions::default(),
        None,
        joint,
        findings,
    )?;
    let loss = loss(&measured, measured.setup.tasks(joint, findings)?);
    Ok(Fitted {
        given: given.clone(),
        measured,
        loss,
    })
}

fn loss(measured: &Measurements, tasks: Vec<Task>) -> Loss {
    let settings = &measured.setup.settings;
    let Some(test) = LossFreeTest::find(&measured.data, settings.model) else {
        return Loss::Fitted(TrendFits::new(&measured.data, tasks));
    };
    let held = tasks
        .first()
        .map(|task| task.held.clone())
        .unwrap_or_default();
    // With the acceleration known, a line can be drawn wherever there is any loss to fit.
    if is_acceleration_known(settings) {
        let fits = TrendFits::new(&measured.data, tasks);
        let finds_no_trend = fits
            .fits
            .failure()
            .is_some_and(|failure| failure.code == Code::NoConvergence);
        if !finds_no_trend || test.is_below_a_loss {
            return Loss::Fitted(fits);
        }
    }
    Loss::NotSeen(NoLoss { test, held })
}

fn is_acceleration_known(settings: &FitSettings) -> bool {
    let fixed = &settings.fixed;
    let term = settings.model.and_then(|model| model.temperature);
    fixed.activation_energy.is_some()
        || term == Some(TemperatureTerm::TenDegree)
        || (fixed.wlf_c1.is_some() && fixed.wlf_c2.is_some())
}

impl Fitted {
    pub fn sample(&self) -> Option<SampleId> {
        matches!(self.loss, Loss::Fitted(_)).then_some(self.measured.sample)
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
        let fits = match &self.loss {
            Loss::Fitted(fits) => fits,
            Loss::NotSeen(rule) => return rule.apply(&self.measured, duty, to, findings),
        };
        let Trend {
            mut link,
            usage,
            sum,
            start,
        } = retention::apply(&self.measured, fits, &duty, to, findings)?;
        endurance::add(
            &mut link.result,
            &self.given,
            usage.fit,
            &sum,
            start,
            to.service.requirements.life,
        );
        link.figures = to.depth.figures(|| {
            let draws = to.draws(usage.fit, self.measured.sample);
            let plots =
                figures::retention::Plots::new(&self.measured.data, usage.fit, &duty, &sum, draws);
            let arrhenius = plots.arrhenius(self.given.threshold);
            std::iter::once(plots.against_time())
                .chain(arrhenius)
                .collect()
        });
        Ok(link)
    }
}
