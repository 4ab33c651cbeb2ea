//! What a spec says about a fit, and the candidates that this leaves open.

use std::collections::BTreeMap;

use super::context::Context;
use super::service::{Service, conflict};
use crate::diagnostic::{Fallible, Key};
use crate::fit::{Form, Task};
use crate::physics::acceleration::{HumidityTerm, Model, StressTerm, SwingTerm, TemperatureTerm};
use crate::physics::conditions::{Conditions, Variable};
use crate::physics::parameters::Parameter;
use crate::physics::path::DegradationPath;
use crate::spec::{Distribution, Fixed, Method};
use crate::stats::range;
use crate::text::{keyword, quoted_list};
use crate::units::Celsius;

/// Coffin and Manson's own exponent.
const ASSUMED_SWING_EXPONENT: f64 = 2.0;

const HUMIDITY_TERMS: [HumidityTerm; 5] = [
    HumidityTerm::Peck,
    HumidityTerm::Exponential,
    HumidityTerm::Reciprocal,
    HumidityTerm::VapourPressure,
    HumidityTerm::Absolute,
];

pub struct Study<'a> {
    pub key: &'a Key,
    /// `None` for a life check or a plan.
    pub method: Option<Method>,
    pub model: Option<Model>,
    pub path: Option<DegradationPath>,
    pub distribution: Option<Distribution>,
    pub fixed: Fixed,
    /// The conditions of the tests, controls aside.
    pub tested: Vec<Conditions>,
    /// Conditions that vary in columns which the method does not read.
    pub unread: Vec<Variable>,
}

impl Study<'_> {
    pub fn tested_range(&self, variable: Variable) -> Option<(f64, f64)> {
        range(
            self.tested
                .iter()
                .filter_map(|conditions| conditions.get(variable)),
        )
    }

    pub fn varies(&self, variable: Variable) -> bool {
        self.tested_range(variable)
            .is_some_and(|(low, high)| variable.differs(low, high))
    }

    fn is_of_strengths(&self) -> bool {
        matches!(
            self.method,
            Some(Method::Ageing | Method::ThermalCycling | Method::Diffusion)
        )
    }

    /// Every combination that agrees with the spec. This set is frozen for format 1.
    pub fn tasks(&self, context: &mut Context<'_>, service: &Service) -> Fallible<Vec<Task>> {
        let (paths, distributions) = (self.paths()?, self.distributions()?);
        let combine = |model: Model| {
            paths
                .iter()
                .flat_map(|path| {
                    distributions
                        .iter()
                        .map(|distribution| Form {
                            model,
                            path: *path,
                            distribution: *distribution,
                        })
                        .collect::<Vec<_>>()
                })
                .collect::<Vec<_>>()
        };
        let forms: Vec<Form> = self
            .model
            .map_or_else(|| self.models(), |model| vec![model])
            .into_iter()
            .flat_map(combine)
            .collect();
        let mut wanted: Vec<Parameter> = self.fixed.values().into_keys().collect();
        wanted.extend(self.fixed.fits_offset().then_some(Parameter::SwingOffset));
        let agreeing: Vec<Form> = forms
            .iter()
            .copied()
            .filter(|form| {
                wanted
                    .iter()
                    .all(|parameter| self.parameters(form).contains(parameter))
            })
            .collect();
        if let (true, Some(form)) = (agreeing.is_empty(), forms.first()) {
            let own = self.parameters(form);
            let stray = wanted
                .iter()
                .find(|parameter| !own.contains(parameter))
                .map(|parameter| parameter.name())
                .unwrap_or_default();
            let names: Vec<&str> = own.iter().map(|parameter| parameter.name()).collect();
            let help = format!(
                "name a `model`, `path` or `distribution` that has it, or remove it; this one has {}",
                quoted_list(&names)
            );
            return Err(conflict(
                format!("`{stray}` is not a parameter of {}", form.label()),
                help,
            )
            .on(&self.key.join("fixed").join(stray)));
        }
        agreeing
            .into_iter()
            .map(|form| self.task(context, service, form))
            .collect()
    }

    fn parameters(&self, form: &Form) -> Vec<Parameter> {
        let is_anchored = form.path == Some(DegradationPath::Logarithmic);
        let of_model = form
            .model
            .parameters()
            .filter(|parameter| !(is_anchored && *parameter == Parameter::Intercept));
        let further = [
            self.is_of_strengths().then_some(Parameter::Initial),
            form.path.and_then(DegradationPath::parameter),
            (form.distribution != Distribution::Exponential).then_some(Parameter::Sigma),
        ];
        of_model.chain(further.into_iter().flatten()).collect()
    }

    fn models(&self) -> Vec<Model> {
        let fixed = self.fixed.values();
        let is_in_play = |variable: Variable, parameters: &[Parameter]| {
            self.varies(variable)
                || parameters
                    .iter()
                    .any(|parameter| fixed.contains_key(parameter))
        };
        fn options<T: Copy>(is_in_play: bool, terms: &[T]) -> Vec<Option<T>> {
            if is_in_play {
                terms.iter().copied().map(Some).collect()
            } else {
                vec![None]
            }
        }
        let is_rupture = matches!(self.method, Some(Method::Creep | Method::Fatigue));
        let heat_terms = [TemperatureTerm::Arrhenius, TemperatureTerm::LarsonMiller];
        let temperatures = options(
            is_in_play(
                Variable::Temperature,
                &[Parameter::ActivationEnergy, Parameter::LarsonMillerConstant],
            ),
            &heat_terms[..if self.method == Some(Method::Creep) {
                2
            } else {
                1
            }],
        );
        let humidities = options(
            is_in_play(
                Variable::Humidity,
                &[Parameter::HumidityExponent, Parameter::HumidityCoefficient],
            ),
            &HUMIDITY_TERMS,
        );
        let stresses = options(
            is_rupture
                || is_in_play(
                    Variable::Stress,
                    &[Parameter::StressExponent, Parameter::StressCoefficient],
                ),
            &[StressTerm::Power, StressTerm::Exponential],
        );
        let has_swing = self.method == Some(Method::ThermalCycling)
            || is_in_play(
                Variable::Swing,
                &[Parameter::SwingExponent, Parameter::SwingOffset],
            );
        let mut climates: Vec<_> = temperatures
            .iter()
            .flat_map(|temperature| humidities.iter().map(|humidity| (*temperature, *humidity)))
            .collect();
        if self.varies(Variable::Humidity) && temperatures != [None] {
            climates.push((None, Some(HumidityTerm::VapourPressure)));
        }
        let swing = has_swing.then_some(SwingTerm::CoffinManson);
        let models = climates.into_iter().flat_map(|(temperature, humidity)| {
            stresses.iter().map(move |stress| Model {
                temperature,
                humidity,
                stress: *stress,
                swing,
            })
        });
        // Vapour pressure cannot be worked out for tests whose temperature is not given.
        models
            .filter(|model| {
                model.temperature.is_some()
                    || !model.needs(Variable::Temperature)
                    || self.tested_range(Variable::Temperature).is_some()
            })
            .collect()
    }

    fn paths(&self) -> Fallible<Vec<Option<DegradationPath>>> {
        match (self.method, self.path) {
            (Some(Method::Ageing), Some(DegradationPath::Logarithmic)) => Err(conflict(
                "the `logarithmic` path is for thermal cycling only",
                "choose another `path`, or leave it out to have one chosen",
            )
            .on(&self.key.join("path"))),
            (Some(Method::Ageing), None) => Ok(DegradationPath::AGEING.map(Some).to_vec()),
            (Some(Method::ThermalCycling), None) => Ok(vec![Some(DegradationPath::Logarithmic)]),
            (_, path) => Ok(vec![path]),
        }
    }

    fn distributions(&self) -> Fallible<Vec<Distribution>> {
        use Distribution::*;
        let (what, allowed): (_, &[Distribution]) = if self.is_of_strengths() {
            ("strengths", &[Normal, Lognormal])
        } else {
            ("lives", &[Lognormal, Weibull, Exponential])
        };
        match self.distribution {
            None if self.method == Some(Method::Diffusion) => Ok(vec![Normal]),
            None => Ok(allowed[..2].to_vec()),
            Some(given) if allowed.contains(&given) => Ok(vec![given]),
            Some(given) => {
                let help = format!(
                    "use one of {}",
                    quoted_list(&allowed.iter().map(keyword).collect::<Vec<_>>())
                );
                Err(conflict(
                    format!("`{}` is not a distribution for {what}", keyword(given)),
                    help,
                )
                .on(&self.key.join("distribution")))
            }
        }
    }

    fn task(&self, context: &mut Context<'_>, service: &Service, form: Form) -> Fallible<Task> {
        let mut held: BTreeMap<Parameter, f64> = self.fixed.values();
        let model = form.model;
        if let Some(variable) = Variable::ALL.into_iter().find(|variable| {
            model.needs(*variable)
                && !self.tested.is_empty()
                && self.tested_range(*variable).is_none()
        }) {
            let name = variable.name();
            return Err(super::service::unfit(
                format!("{} needs the {name} of the tests", model.label()),
                format!("add a `{name}` column to the data"),
            ));
        }
        if form.distribution == Distribution::Exponential {
            held.insert(Parameter::Sigma, 1.0);
        }
        if model.swing.is_some() && !self.fixed.fits_offset() {
            held.entry(Parameter::SwingOffset).or_insert(0.0);
        }
        if self.method == Some(Method::ThermalCycling)
            && model.swing.is_some()
            && !self.varies(Variable::Swing)
            && !held.contains_key(&Parameter::SwingExponent)
        {
            held.insert(Parameter::SwingExponent, ASSUMED_SWING_EXPONENT);
            context.assume(
                self.key,
                format!(
                    "`{}` was tested at one swing, so its Coffin–Manson exponent is assumed to be 2",
                    self.key.last()
                ),
                "test a second swing, or set `fixed.swing_exponent`",
            );
        }
        if model.temperature == Some(TemperatureTerm::Wlf)
            && !held.contains_key(&Parameter::WlfReference)
        {
            held.insert(Parameter::WlfReference, self.wlf_reference(service)?.get());
        }
        let harshest = self.tested.iter().copied().max_by(|a, b| {
            a.only(|variable| variable == Variable::Swing)
                .order(&b.only(|variable| variable == Variable::Swing))
        });
        Ok(Task {
            form,
            held,
            anchor: harshest.filter(|_| form.path == Some(DegradationPath::Logarithmic)),
        })
    }

    /// Where both constants are fitted, any reference gives the same curve.
    fn wlf_reference(&self, service: &Service) -> Fallible<Celsius> {
        let is_free = self.fixed.wlf_c1.is_none() && self.fixed.wlf_c2.is_none();
        let any = self
            .tested_range(Variable::Temperature)
            .filter(|_| is_free)
            .map(|range| Celsius::new(range.0));
        let help = "add `wlf_reference = \"60 °C\"` to `fixed`, or `glass_transition` to [joint]";
        service.glass_transition.or(any).ok_or_else(|| {
            super::service::unfit("the WLF constants need their reference temperature", help)
        })
    }
}
