//! Creep: the master curve of rupture times, carried to the service life (Haraga, section 3.5).

use super::application::Application;
use super::link::Link;
use super::rupture::{self, RuptureFits};
use crate::checks::CheckRules;
use crate::diagnostic::{Code, Fallible, Findings, Key, diagnostic};
use crate::fit::{CandidateRules, Setup};
use crate::physics::acceleration::TemperatureTerm;
use crate::physics::conditions::Variable;
use crate::service::Clock;
use crate::spec::raw::Role;
use crate::spec::valid::{Creep, Factor, Joint};
use crate::table::records::{Lives, Reader, SampleId};
use crate::units::Load;

const CANDIDATES: CandidateRules = CandidateRules {
    temperature_terms: &[TemperatureTerm::Arrhenius, TemperatureTerm::LarsonMiller],
    defining_variable: Some(Variable::Stress),
    ..CandidateRules::LIVES
};
const CHECKS: CheckRules = CheckRules {
    solves_for_stress: true,
    shows_ageing: false,
    ..CheckRules::USUAL
};

pub struct Fitted {
    fits: RuptureFits,
    load: Option<Load>,
}

pub fn read(given: &Creep, reader: &mut Reader<'_>) -> Fallible<Lives> {
    let lives = rupture::read(&given.tests, Role::Time, Role::TimeUpper, reader)?;
    if lives.needs_load_ratio() {
        return Err(diagnostic!(Code::Schema, "creep-has-no-amplitude").on(&lives.origin.key));
    }
    Ok(lives)
}

pub fn fit(
    key: &Key,
    given: &Creep,
    lives: &Lives,
    joint: &Joint,
    findings: &mut Findings,
) -> Fallible<Fitted> {
    let setup = Setup::new(key, &CANDIDATES, given.tests.settings);
    Ok(Fitted {
        fits: RuptureFits::new(setup, lives, 1.0, joint, findings)?,
        load: given.load,
    })
}

impl Fitted {
    pub fn sample(&self) -> SampleId {
        self.fits.sample
    }

    pub fn apply(
        &self,
        factor: &Factor,
        to: &Application<'_>,
        findings: &mut Findings,
    ) -> Fallible<Link> {
        let mut duty = to.duty(factor, Clock::Time)?;
        if let Some(load) = self.load.or(to.service.requirements.sustained_load) {
            let key = factor.key.join("load");
            let load = to.service.load_within_maximum(load, &key)?;
            if self.load.is_some()
                && duty
                    .pins
                    .get(Variable::Stress)
                    .is_some_and(|pin| Variable::Stress.differs(pin, load.value))
            {
                return Err(diagnostic!(
                    Code::Schema,
                    "keys-disagree",
                    one = "load",
                    other = "at.stress"
                )
                .on(&key));
            }
            duty.sustained = Some(load);
        }
        self.fits.apply(&CHECKS, &duty, to, findings)
    }
}
