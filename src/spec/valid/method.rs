//! The methods by which γ is found, each with the keys that are its own.

use super::environment::cycle_range;
use super::fitting::{DataKey, FitSettings, Tests};
use super::joint::outline;
use super::strength::Declared;
use crate::diagnostic::{Code, Fallible, Key, diagnostic};
use crate::physics::acceleration::{Model, TemperatureTerm};
use crate::physics::diffusion::Outline;
use crate::physics::path::DegradationPath;
use crate::physics::wet_strength::WetStrength;
use crate::policy;
use crate::spec::raw::{self, Data, WetRetention};
use crate::units::{
    Celsius, ElectronVolts, Fraction, Hours, Interval, Load, Millimetres, SquareMillimetresPerHour,
};

#[derive(Clone, Debug, PartialEq)]
pub enum Method {
    Declared(Declared),
    Fatigue(Fatigue),
    Creep(Creep),
    Ageing(Ageing),
    ThermalCycling(ThermalCycling),
    Diffusion(Diffusion),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Fatigue {
    pub tests: Tests,
    /// That of the tests, where the spec states it.
    pub load_ratio: Option<f64>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Creep {
    pub tests: Tests,
    pub load: Option<Load>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Ageing {
    pub tests: Tests,
    pub path: Option<DegradationPath>,
    pub threshold: f64,
    pub index_time: Hours,
    pub ignore_below: Option<Celsius>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct ThermalCycling {
    pub tests: Tests,
    pub path: Option<DegradationPath>,
    /// The coldest and the hottest of the tested cycles.
    pub test_range: Option<Interval<Celsius>>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Diffusion {
    pub diffusivity: Diffusivity,
    /// `None` where it is fitted to the coupons.
    pub wet_strength: Option<WetStrength>,
}

/// Where D comes from.
#[derive(Clone, Debug, PartialEq)]
pub enum Diffusivity {
    Coupons {
        tests: Tests,
        outline: Outline,
    },
    Weighings {
        tests: Tests,
        thickness: Millimetres,
    },
    Declared {
        value: SquareMillimetresPerHour,
        at: Celsius,
        activation_energy: ElectronVolts,
    },
}

impl Method {
    pub fn name(&self) -> raw::Method {
        match self {
            Self::Declared(_) => raw::Method::Declared,
            Self::Fatigue(_) => raw::Method::Fatigue,
            Self::Creep(_) => raw::Method::Creep,
            Self::Ageing(_) => raw::Method::Ageing,
            Self::ThermalCycling(_) => raw::Method::ThermalCycling,
            Self::Diffusion(_) => raw::Method::Diffusion,
        }
    }

    /// `None` where nothing is fitted.
    pub fn settings_mut(&mut self) -> Option<&mut FitSettings> {
        match self {
            Self::Fatigue(Fatigue { tests, .. })
            | Self::Creep(Creep { tests, .. })
            | Self::Ageing(Ageing { tests, .. })
            | Self::ThermalCycling(ThermalCycling { tests, .. })
            | Self::Diffusion(Diffusion {
                diffusivity:
                    Diffusivity::Coupons { tests, .. } | Diffusivity::Weighings { tests, .. },
                ..
            }) => Some(&mut tests.settings),
            Self::Declared(_) | Self::Diffusion(_) => None,
        }
    }

    pub(super) fn check(key: &Key, given: &raw::Factor) -> Fallible<Self> {
        Ok(match given.method {
            raw::Method::Declared => Self::Declared(
                Declared::either(given.value, given.strength)
                    .ok_or_else(|| diagnostic!(Code::Schema, "declared-needs-one"))?,
            ),
            raw::Method::Fatigue => Self::Fatigue(Fatigue {
                tests: rupture_tests(key, given)?,
                load_ratio: given.load_ratio,
            }),
            raw::Method::Creep => Self::Creep(Creep {
                tests: rupture_tests(key, given)?,
                load: given.load,
            }),
            raw::Method::Ageing => Self::Ageing(ageing(key, given)?),
            raw::Method::ThermalCycling => Self::ThermalCycling(ThermalCycling {
                tests: strength_tests(key, given)?,
                path: given.path,
                test_range: given
                    .test
                    .map(|test| cycle_range(test.low, test.high, &key.join("test")))
                    .transpose()?,
            }),
            raw::Method::Diffusion => Self::Diffusion(diffusion(key, given)?),
        })
    }
}

fn settings(given: &raw::Factor) -> FitSettings {
    FitSettings {
        model: given.model,
        distribution: given.distribution,
        fixed: given.fixed.unwrap_or_default(),
    }
}

fn data(key: &Key, given: &raw::Factor) -> Fallible<DataKey> {
    match &given.data {
        Some(data) => Ok(DataKey::new(key.join("data"), data)),
        None => Err(diagnostic!(Code::Schema, "factor-lacks-data", key)),
    }
}

fn rupture_tests(key: &Key, given: &raw::Factor) -> Fallible<Tests> {
    let is_unfit = |model: Model| model.stress.is_none() || model.swing.is_some();
    if given.model.is_some_and(is_unfit) {
        return Err(diagnostic!(Code::Schema, "rupture-needs-stress").on(&key.join("model")));
    }
    Ok(Tests {
        data: data(key, given)?,
        settings: settings(given).for_lives(key)?,
    })
}

fn strength_tests(key: &Key, given: &raw::Factor) -> Fallible<Tests> {
    Ok(Tests {
        data: data(key, given)?,
        settings: settings(given).for_strengths(key)?,
    })
}

fn ageing(key: &Key, given: &raw::Factor) -> Fallible<Ageing> {
    let tests = strength_tests(key, given)?;
    if given.path == Some(DegradationPath::Logarithmic) {
        return Err(diagnostic!(Code::Schema, "logarithmic-ageing").on(&key.join("path")));
    }
    Ok(Ageing {
        tests,
        path: given.path,
        threshold: given
            .threshold
            .map_or(policy::DEFAULT_THRESHOLD, Fraction::get),
        index_time: given.index_time.unwrap_or(policy::DEFAULT_INDEX_TIME),
        ignore_below: given.ignore_below,
    })
}

fn diffusion(key: &Key, given: &raw::Factor) -> Fallible<Diffusion> {
    let wet_strength = given.wet_retention.as_ref().map(wet_strength).transpose();
    let wet_strength = wet_strength.map_err(|error| error.on(&key.join("wet_retention")))?;
    let incomplete = || diagnostic!(Code::Schema, "diffusion-needs-one-source");
    let has_constants = given.diffusivity.is_some() || given.reference_temperature.is_some();
    let diffusivity = match (&given.data, &given.coupon, &given.uptake, given.thickness) {
        (Some(data), Some(coupon), None, None) if !has_constants => Diffusivity::Coupons {
            outline: outline(coupon).map_err(|error| error.on(&key.join("coupon")))?,
            tests: diffusion_tests(key, given, "data", data)?,
        },
        (None, None, Some(data), Some(thickness)) if !has_constants && wet_strength.is_some() => {
            Diffusivity::Weighings {
                tests: diffusion_tests(key, given, "uptake", data)?,
                thickness,
            }
        }
        (None, None, None, None) if wet_strength.is_some() => {
            if given.model.is_some() || given.distribution.is_some() || given.fixed.is_some() {
                return Err(diagnostic!(Code::Schema, "diffusivity-is-not-fitted"));
            }
            Diffusivity::Declared {
                value: given.diffusivity.ok_or_else(incomplete)?,
                at: given.reference_temperature.ok_or_else(incomplete)?,
                activation_energy: given.activation_energy.ok_or_else(incomplete)?,
            }
        }
        _ => return Err(incomplete()),
    };
    Ok(Diffusion {
        diffusivity,
        wet_strength,
    })
}

fn diffusion_tests(
    key: &Key,
    given: &raw::Factor,
    data_name: &str,
    data: &Data,
) -> Fallible<Tests> {
    let mut settings = settings(given);
    let arrhenius = Model::only_temperature(TemperatureTerm::Arrhenius);
    let model = *settings.model.get_or_insert(arrhenius);
    if model.humidity.is_some() || model.stress.is_some() || model.swing.is_some() {
        return Err(diagnostic!(Code::Schema, "diffusivity-model").on(&key.join("model")));
    }
    if given
        .activation_energy
        .zip(settings.fixed.activation_energy)
        .is_some_and(|(one, other)| one != other)
    {
        let fault = diagnostic!(
            Code::Schema,
            "keys-disagree",
            one = "activation_energy",
            other = "fixed.activation_energy"
        );
        return Err(fault.on(&key.join("activation_energy")));
    }
    settings.fixed.activation_energy = given.activation_energy.or(settings.fixed.activation_energy);
    Ok(Tests {
        data: DataKey::new(key.join(data_name), data),
        settings: settings.for_strengths(key)?,
    })
}

fn wet_strength(given: &WetRetention) -> Fallible<WetStrength> {
    let mut points = match given {
        WetRetention::Saturated(retention) => return Ok(WetStrength::Linear(retention.get())),
        WetRetention::Table(points) => points.clone(),
    };
    points.sort_by(|a, b| a.0.total_cmp(&b.0));
    if points.first().is_some_and(|first| first.0 > 0.0) {
        points.insert(0, (0.0, 1.0));
    }
    let reaches_saturation = points.last().is_some_and(|last| last.0 == 1.0);
    if !reaches_saturation || points.windows(2).any(|pair| pair[0].0 >= pair[1].0) {
        return Err(diagnostic!(Code::Schema, "wet-retention-table"));
    }
    Ok(WetStrength::Table(points))
}
