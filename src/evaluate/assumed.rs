//! The numbers of a spec that are fixed or assumed, and how to try other values for them.

use std::ops::RangeInclusive;

use super::apply::Applied;
use crate::diagnostic::Key;
use crate::physics::parameters::Parameter;
use crate::physics::wet_strength::WetStrength;
use crate::policy::{self, DOUBT_IN_A_CONSTANT, DOUBT_IN_A_RATE, DOUBT_IN_KELVIN};
use crate::spec::valid::{Diffusion, Diffusivity, FitSettings, Method, PlanModel, Spec};
use crate::units::{
    ElectronVolts, Interval, MM2_PER_HOUR_IN_M2_PER_SECOND, SquareMillimetresPerHour,
};

/// The table of the spec that a number belongs to.
#[derive(Clone, Copy)]
pub(super) enum Owner {
    Factor(usize),
    LifeCheck(usize),
    Plan,
}

#[derive(Clone, Copy)]
enum What {
    Fixed(Parameter),
    LoadRatio,
    /// In m²/s.
    Diffusivity,
    DiffusionEnergy,
    WetRetention,
}

pub(super) struct Assumed {
    pub key: Key,
    pub value: f64,
    pub unit: Option<&'static str>,
    pub owner: Owner,
    what: What,
}

pub(super) fn all(spec: &Spec, applied: &Applied) -> Vec<Assumed> {
    let mut all = Vec::new();
    let ratio = (What::LoadRatio, policy::DEFAULT_LOAD_RATIO);
    for (index, (factor, link)) in spec.factors.iter().zip(&applied.factors).enumerate() {
        let mut add = |numbers: &[(What, f64)], settings| {
            all.extend(placed(numbers, settings, &factor.key, Owner::Factor(index)))
        };
        let mut method = factor.method.clone();
        let settings = method.settings_mut().map(|settings| &*settings);
        add(&settings.map(fixed).unwrap_or_default(), settings);
        if link.assumes_load_ratio {
            add(&[ratio], None);
        }
        match &factor.method {
            Method::Diffusion(diffusion) => add(&of_diffusion(diffusion), None),
            Method::ThermalCycling(cycling)
                if cycling.tests.settings.fixed.swing_exponent.is_none() =>
            {
                let exponent = link
                    .result
                    .fit
                    .as_ref()
                    .and_then(|fit| fit.parameters.get(Parameter::SwingExponent.name()));
                if let Some(assumed) = exponent.filter(|exponent| exponent.se.is_none()) {
                    add(
                        &[(What::Fixed(Parameter::SwingExponent), assumed.value)],
                        None,
                    );
                }
            }
            _ => {}
        }
    }
    for (index, (given, check)) in spec
        .life_checks
        .iter()
        .zip(&applied.life_checks)
        .enumerate()
    {
        let mut numbers = fixed(&given.settings);
        numbers.extend(check.assumes_load_ratio.then_some(ratio));
        all.extend(placed(&numbers, None, &given.key, Owner::LifeCheck(index)));
    }
    for plan in &spec.plans {
        if let PlanModel::Declared(settings) = &plan.model {
            all.extend(placed(&fixed(settings), None, &plan.key, Owner::Plan));
        }
    }
    all.sort_by_cached_key(|assumed| assumed.key.to_string());
    all
}

fn fixed(settings: &FitSettings) -> Vec<(What, f64)> {
    let values = settings.fixed.values().into_iter();
    values
        .map(|(parameter, value)| (What::Fixed(parameter), value))
        .collect()
}

fn of_diffusion(diffusion: &Diffusion) -> Vec<(What, f64)> {
    let mut numbers = Vec::new();
    if let Diffusivity::Declared {
        value,
        activation_energy,
        ..
    } = diffusion.diffusivity
    {
        numbers.push((
            What::Diffusivity,
            value.get() / MM2_PER_HOUR_IN_M2_PER_SECOND,
        ));
        numbers.push((What::DiffusionEnergy, activation_energy.get()));
    }
    if let Some(WetStrength::Linear(retention)) = diffusion.wet_strength {
        numbers.push((What::WetRetention, retention));
    }
    numbers
}

/// `settings` tell the unit of a fixed `initial`.
fn placed(
    numbers: &[(What, f64)],
    settings: Option<&FitSettings>,
    table: &Key,
    owner: Owner,
) -> Vec<Assumed> {
    let initial = settings.and_then(|settings| settings.fixed.initial);
    let place = |&(what, value): &(What, f64)| {
        let (key, unit) = match what {
            What::Fixed(parameter @ Parameter::Initial) => (
                table.join("fixed").join(parameter.name()),
                initial.map(|level| level.load().dimension.symbol()),
            ),
            What::Fixed(parameter) => {
                (table.join("fixed").join(parameter.name()), parameter.unit())
            }
            What::LoadRatio => (table.join("load_ratio"), None),
            What::Diffusivity => (table.join("diffusivity"), Some("m2/s")),
            What::DiffusionEnergy => (
                table.join("activation_energy"),
                Parameter::ActivationEnergy.unit(),
            ),
            What::WetRetention => (table.join("wet_retention"), None),
        };
        Assumed {
            key,
            value,
            unit,
            owner,
            what,
        }
    };
    numbers.iter().map(place).collect()
}

impl Assumed {
    /// The values that it might truly have.
    pub fn plausible(&self) -> Interval {
        let value = self.value;
        let of = |range: RangeInclusive<f64>| [*range.start(), *range.end()];
        let times = |factor: f64| [value / factor, value * factor];
        let ends = match self.what {
            What::Fixed(Parameter::ActivationEnergy) | What::DiffusionEnergy => {
                of(policy::PLAUSIBLE_ENERGIES)
            }
            What::Fixed(Parameter::HumidityExponent) => of(policy::PLAUSIBLE_HUMIDITY_EXPONENTS),
            What::Fixed(Parameter::SwingExponent) => of(policy::PLAUSIBLE_SWING_EXPONENTS),
            What::Fixed(Parameter::WlfReference) => {
                [value - DOUBT_IN_KELVIN, value + DOUBT_IN_KELVIN]
            }
            What::Fixed(Parameter::SwingOffset) => [0.0, value + DOUBT_IN_KELVIN],
            What::Fixed(Parameter::Intercept) => {
                [value - DOUBT_IN_A_RATE.ln(), value + DOUBT_IN_A_RATE.ln()]
            }
            What::Fixed(_) => times(DOUBT_IN_A_CONSTANT),
            What::LoadRatio => of(policy::PLAUSIBLE_LOAD_RATIOS),
            What::Diffusivity => times(DOUBT_IN_A_RATE),
            What::WetRetention => [0.0, 1.0],
        };
        Interval::of(ends.into_iter().chain([value])).unwrap_or_default()
    }

    /// The spec with `value` in its place.
    pub fn tried(&self, spec: &Spec, value: f64) -> Spec {
        let mut spec = spec.clone();
        match (self.owner, self.what) {
            (Owner::LifeCheck(index), What::Fixed(parameter)) => {
                spec.life_checks[index].settings.fixed.set(parameter, value)
            }
            (Owner::LifeCheck(index), _) => spec.life_checks[index].load_ratio = Some(value),
            (Owner::Factor(index), what) => set(&mut spec.factors[index].method, what, value),
            (Owner::Plan, _) => {}
        }
        spec
    }
}

fn set(method: &mut Method, what: What, to: f64) {
    match (method, what) {
        (method, What::Fixed(parameter)) => {
            if let Some(settings) = method.settings_mut() {
                settings.fixed.set(parameter, to);
            }
        }
        (Method::Fatigue(fatigue), _) => fatigue.load_ratio = Some(to),
        (Method::Diffusion(diffusion), What::WetRetention) => {
            diffusion.wet_strength = Some(WetStrength::Linear(to))
        }
        (
            Method::Diffusion(Diffusion {
                diffusivity:
                    Diffusivity::Declared {
                        value,
                        activation_energy,
                        ..
                    },
                ..
            }),
            what,
        ) => match what {
            What::Diffusivity => {
                *value = SquareMillimetresPerHour::new(to * MM2_PER_HOUR_IN_M2_PER_SECOND)
            }
            _ => *activation_energy = ElectronVolts::new(to),
        },
        _ => {}
    }
}
