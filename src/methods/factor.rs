//! Hands each factor and basis to its method.

use super::application::Application;
use super::link::Link;
use super::measurements::Measurements;
use super::{ageing, creep, declared, diffusion, fatigue, thermal_cycling, weak_substrate};
use crate::assessment::LinkKind;
use crate::diagnostic::{Fallible, Findings};
use crate::spec::valid::{Declared, Factor, Joint, Method};
use crate::table::records::{Reader, SampleId};

/// A factor's evidence, ready for any service.
pub enum Fitted {
    Declared(Declared),
    Fatigue(fatigue::Fitted),
    Creep(creep::Fitted),
    Ageing(ageing::Fitted),
    ThermalCycling(thermal_cycling::Fitted),
    Diffusion(diffusion::Fitted),
}

pub fn read_and_fit(
    factor: &Factor,
    joint: &Joint,
    reader: &mut Reader<'_>,
    findings: &mut Findings,
) -> Fallible<Fitted> {
    let key = &factor.key;
    Ok(match &factor.method {
        Method::Declared(given) => Fitted::Declared(*given),
        Method::Fatigue(given) => {
            let lives = fatigue::read(given, reader)?;
            Fitted::Fatigue(fatigue::fit(key, given, &lives, joint, findings)?)
        }
        Method::Creep(given) => {
            let lives = creep::read(given, reader)?;
            Fitted::Creep(creep::fit(key, given, &lives, joint, findings)?)
        }
        Method::Ageing(given) => {
            let specimens = ageing::read(given, reader)?;
            Fitted::Ageing(ageing::fit(key, given, &specimens, joint, findings)?)
        }
        Method::ThermalCycling(given) => {
            let specimens = thermal_cycling::read(given, reader)?;
            Fitted::ThermalCycling(thermal_cycling::fit(
                key, given, &specimens, joint, findings,
            )?)
        }
        Method::Diffusion(given) => Fitted::Diffusion(diffusion::read_and_fit(
            key, given, joint, reader, findings,
        )?),
    })
}

impl Fitted {
    /// The specimens whose errors γ inherits.
    pub fn sample(&self) -> Option<SampleId> {
        match self {
            Self::Declared(_) => None,
            Self::Fatigue(fitted) => Some(fitted.sample()),
            Self::Creep(fitted) => Some(fitted.sample()),
            Self::Ageing(fitted) => fitted.sample(),
            Self::ThermalCycling(fitted) => Some(fitted.sample()),
            Self::Diffusion(fitted) => fitted.sample(),
        }
    }

    /// Set where γ is a ratio of strengths within its own test.
    fn measurements(&self) -> Option<&Measurements> {
        match self {
            Self::Declared(_) | Self::Fatigue(_) | Self::Creep(_) => None,
            Self::Ageing(fitted) => Some(&fitted.measured),
            Self::ThermalCycling(fitted) => Some(&fitted.measured),
            Self::Diffusion(fitted) => fitted.measured.as_ref(),
        }
    }

    pub fn apply(
        &self,
        factor: &Factor,
        to: &Application<'_>,
        findings: &mut Findings,
    ) -> Fallible<Link> {
        let mut link = match self {
            Self::Declared(given) => declared::apply(*given, factor, to, findings),
            Self::Fatigue(fitted) => fitted.apply(factor, to, findings),
            Self::Creep(fitted) => fitted.apply(factor, to, findings),
            Self::Ageing(fitted) => fitted.apply(factor, to, findings),
            Self::ThermalCycling(fitted) => fitted.apply(factor, to, findings),
            Self::Diffusion(fitted) => fitted.apply(factor, to, findings),
        }?;
        if let Some(measured) = self.measurements() {
            weak_substrate::allow_for(&mut link, measured, to);
        }
        if let Some(replaces) = &factor.replaces {
            link.kind = LinkKind::Basis;
            link.coverage.replaces.clone_from(replaces);
        }
        link.result.method = factor.method.name();
        link.result.value = to.estimate(&*link.gammas[0]);
        link.result.source.clone_from(&factor.source);
        link.result.exposure.clone_from(&link.coverage.exposure);
        Ok(link)
    }
}
