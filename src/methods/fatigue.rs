//! Fatigue: the S–N curve, carried to the service's cycles by Miner's rule (Haraga, section 3.5).

use super::application::Application;
use super::link::Link;
use super::rupture::{self, RuptureFits};
use crate::checks::{self, CheckRules};
use crate::diagnostic::{Fallible, Findings, Key};
use crate::fit::{CandidateRules, Setup};
use crate::physics::conditions::Variable;
use crate::policy;
use crate::service::Clock;
use crate::spec::raw::Role;
use crate::spec::valid::{Factor, Fatigue, Joint};
use crate::table::records::{Lives, Reader, SampleId};

const CANDIDATES: CandidateRules = CandidateRules {
    defining_variable: Some(Variable::Stress),
    ..CandidateRules::LIVES
};
const CHECKS: CheckRules = CheckRules {
    solves_for_stress: true,
    is_fatigue: true,
    ..CheckRules::USUAL
};

pub struct Fitted {
    fits: RuptureFits,
    stated_load_ratio: Option<f64>,
    has_amplitudes: bool,
}

pub fn read(given: &Fatigue, reader: &mut Reader<'_>) -> Fallible<Lives> {
    rupture::read(&given.tests, Role::Cycles, Role::CyclesUpper, reader)
}

pub fn fit(
    key: &Key,
    given: &Fatigue,
    lives: &Lives,
    joint: &Joint,
    findings: &mut Findings,
) -> Fallible<Fitted> {
    let setup = Setup::new(key, &CANDIDATES, given.tests.settings);
    let stated_load_ratio = given.load_ratio.or(lives.load_ratio());
    let to_peak = lives.to_peak(stated_load_ratio.unwrap_or(policy::DEFAULT_LOAD_RATIO));
    Ok(Fitted {
        fits: RuptureFits::new(setup, lives, to_peak, joint, findings)?,
        stated_load_ratio,
        has_amplitudes: lives.needs_load_ratio(),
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
        let mut duty = to.duty(factor, Clock::LoadCycles)?;
        match self.stated_load_ratio {
            Some(ratio) => duty.load_ratio = ratio,
            None => checks::tested_range::note_load_ratio(
                &duty,
                to.service,
                self.has_amplitudes,
                findings,
            ),
        }
        let mut link = self.fits.apply(&CHECKS, &duty, to, findings)?;
        link.assumes_load_ratio = self.stated_load_ratio.is_none()
            && (self.has_amplitudes || duty.converts_load_ratios(to.service));
        Ok(link)
    }
}
