//! Thermal cycling: the trend of strength against cycles, extended (Haraga, section 3.5).
//!
//! Other swings are converted by Coffin and Manson's law.

use super::application::Application;
use super::controls::TrendFits;
use super::figures;
use super::link::Link;
use super::retention::{self, Measurements, Trend};
use crate::assessment::step;
use crate::checks;
use crate::diagnostic::{Code, Fallible, Findings, Key, diagnostic};
use crate::fit::{CandidateRules, Setup};
use crate::physics::conditions::{Conditions, Variable};
use crate::physics::path::DegradationPath;
use crate::service::Clock;
use crate::spec::raw::Role;
use crate::spec::valid::{Factor, Joint, ThermalCycling};
use crate::table::records::{Columns, ExposedSpecimens, Reader, SampleId};
use crate::units::{Celsius, Interval};

const CANDIDATES: CandidateRules = CandidateRules {
    defining_variable: Some(Variable::Swing),
    paths: &[DegradationPath::Logarithmic],
    ..CandidateRules::MEASUREMENTS
};

pub struct Fitted {
    measured: Measurements,
    fits: TrendFits,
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
        unused: specimens.unused_variables(),
        ..Setup::new(key, &CANDIDATES, given.tests.settings)
    };
    let swing = given
        .test_range
        .map(|range| range.map(Celsius::get).width());
    let stated = Conditions::default().with(Variable::Swing, swing);
    let measured = Measurements::new(setup, specimens, stated, None, joint, findings)?;
    let fits = TrendFits::new(&measured.data, measured.setup.tasks(joint, findings)?);
    Ok(Fitted {
        measured,
        fits,
        test_range: given.test_range,
    })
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
        let Trend {
            mut link,
            usage,
            sum,
            ..
        } = retention::apply(&self.measured, &self.fits, &duty, to, findings)?;
        let finding = checks::exposed::cycles_within_test(&usage, self.test_range);
        findings.record(Code::CycleOutsideTest, &factor.key, finding);
        link.result.steps.push(step!("step-cohesive-failure"));
        link.figures = to.depth.figures(|| {
            let draws = to.draws(usage.fit, self.sample());
            let plots =
                figures::retention::Plots::new(&self.measured.data, usage.fit, &duty, &sum, draws);
            Vec::from_iter(plots.against_cycles())
        });
        Ok(link)
    }
}
