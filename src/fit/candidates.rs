//! What a spec settles of a fit, and the candidates that this leaves open.

use std::collections::BTreeMap;

use super::fitted::TestResults;
use super::task::{Form, Task};
use crate::diagnostic::{Code, Fallible, Findings, Key, diagnostic, problem};
use crate::message::quoted;
use crate::physics::acceleration::{HumidityTerm, Model, StressTerm, SwingTerm, TemperatureTerm};
use crate::physics::conditions::{Conditions, Variable};
use crate::physics::parameters::Parameter;
use crate::physics::path::DegradationPath;
use crate::policy;
use crate::spec::raw::{Distribution, Format};
use crate::spec::valid::{FitSettings, Joint};
use crate::units::Interval;

const HUMIDITY_TERMS: [HumidityTerm; 5] = [
    HumidityTerm::Peck,
    HumidityTerm::Exponential,
    HumidityTerm::Reciprocal,
    HumidityTerm::VapourPressure,
    HumidityTerm::Absolute,
];

/// What a method chooses among, where the spec is silent. A released format's candidates are frozen.
#[derive(Debug)]
pub struct CandidateRules {
    pub temperature_terms: &'static [TemperatureTerm],
    /// The variable that has a term even if it was tested at one level.
    pub defining_variable: Option<Variable>,
    /// Empty where no strength follows a path.
    pub paths: &'static [DegradationPath],
    pub distributions: &'static [Distribution],
    /// Whether measured values are fitted, which have an `initial`, and not lives.
    pub fits_measurements: bool,
}

impl CandidateRules {
    pub const LIVES: Self = Self {
        temperature_terms: &[TemperatureTerm::Arrhenius],
        defining_variable: None,
        paths: &[],
        distributions: &[Distribution::Lognormal, Distribution::Weibull],
        fits_measurements: false,
    };
    pub const MEASUREMENTS: Self = Self {
        distributions: &[Distribution::Normal, Distribution::Lognormal],
        fits_measurements: true,
        ..Self::LIVES
    };
}

/// One fit as the spec sets it up, with the conditions that were tested.
#[derive(Clone, Debug)]
pub struct Setup {
    pub key: Key,
    pub rules: &'static CandidateRules,
    pub settings: FitSettings,
    pub path: Option<DegradationPath>,
    /// Controls aside.
    pub tested: Vec<Conditions>,
    /// S_k: the lowest stress that gave a result.
    pub stress_knee: Option<f64>,
    /// Conditions that vary in columns which the method does not read.
    pub unused: Vec<Variable>,
}

impl Setup {
    pub fn new(key: &Key, rules: &'static CandidateRules, settings: FitSettings) -> Self {
        Self {
            key: key.clone(),
            rules,
            settings,
            path: None,
            tested: Vec::new(),
            stress_knee: None,
            unused: Vec::new(),
        }
    }

    pub fn with_tests(self, results: &dyn TestResults) -> Self {
        let tests = results.tested();
        let with_results = tests.iter().filter(|test| test.has_results);
        let stresses = with_results.filter_map(|test| test.conditions.get(Variable::Stress));
        Self {
            tested: tests.iter().map(|test| test.conditions).collect(),
            stress_knee: stresses.filter(|stress| *stress > 0.0).reduce(f64::min),
            ..self
        }
    }

    pub fn name(&self) -> &str {
        self.key.last()
    }

    pub fn tested_range(&self, variable: Variable) -> Option<Interval> {
        Interval::of(
            self.tested
                .iter()
                .filter_map(|conditions| conditions.get(variable)),
        )
    }

    pub fn varies(&self, variable: Variable) -> bool {
        let range = self.tested_range(variable);
        range.is_some_and(|range| variable.differs(range.low, range.high))
    }

    /// Every candidate that agrees with the spec.
    pub fn tasks(&self, joint: &Joint, findings: &mut Findings) -> Fallible<Vec<Task>> {
        let forms = self.forms_with_fixed_parameters(joint.format)?;
        let tasks = forms.into_iter().map(|form| self.task(form, joint));
        let tasks: Vec<Task> = tasks.collect::<Fallible<_>>()?;
        if tasks
            .iter()
            .any(|task| self.assumes_swing_exponent(task.form.model))
        {
            let exponent = policy::ASSUMED_SWING_EXPONENT;
            findings.assume(
                &self.key,
                problem!("swing-exponent-assumed", name = self.name(), exponent),
            );
        }
        Ok(tasks)
    }

    fn forms_with_fixed_parameters(&self, format: Format) -> Fallible<Vec<Form>> {
        let fixed = &self.settings.fixed;
        let mut named: Vec<Parameter> = fixed.values().into_keys().collect();
        named.extend(fixed.fits_offset().then_some(Parameter::SwingOffset));
        let stray = |form: &Form| {
            let own = self.parameters(form);
            named
                .iter()
                .copied()
                .find(|parameter| !own.contains(parameter))
        };
        let forms = self.forms(format);
        let agreeing: Vec<Form> = forms
            .iter()
            .copied()
            .filter(|form| stray(form).is_none())
            .collect();
        if agreeing.is_empty()
            && let Some(form) = forms.first()
            && let Some(parameter) = stray(form).map(Parameter::name)
        {
            let own = quoted(self.parameters(form).into_iter().map(Parameter::name));
            let error = diagnostic!(
                Code::Schema,
                "not-a-parameter",
                parameter,
                form = form.label(),
                own
            );
            return Err(error.on(&self.key.join("fixed").join(parameter)));
        }
        Ok(agreeing)
    }

    fn forms(&self, format: Format) -> Vec<Form> {
        let models = self
            .settings
            .model
            .map_or_else(|| self.models(format), |model| vec![model]);
        let paths = match self.path {
            Some(path) => vec![Some(path)],
            None => options(!self.rules.paths.is_empty(), self.rules.paths),
        };
        let distributions = match self.settings.distribution {
            Some(distribution) => vec![distribution],
            None => self.rules.distributions.to_vec(),
        };
        let mut forms = Vec::new();
        for &model in &models {
            for &path in &paths {
                for &distribution in &distributions {
                    forms.push(Form {
                        model,
                        path,
                        distribution,
                    });
                }
            }
        }
        forms
    }

    fn parameters(&self, form: &Form) -> Vec<Parameter> {
        let mut parameters: Vec<Parameter> = form.model.parameters().collect();
        if form.path == Some(DegradationPath::Logarithmic) {
            parameters.retain(|parameter| *parameter != Parameter::Intercept);
        }
        parameters.extend(self.rules.fits_measurements.then_some(Parameter::Initial));
        parameters.extend(form.path.and_then(DegradationPath::parameter));
        parameters
            .extend((form.distribution != Distribution::Exponential).then_some(Parameter::Sigma));
        parameters
    }

    /// Whether the variable gets a term: it varies, defines the method, or has a fixed parameter.
    fn is_in_play(&self, variable: Variable) -> bool {
        use Parameter::*;
        let parameters = match variable {
            Variable::Temperature => [ActivationEnergy, LarsonMillerConstant],
            Variable::Humidity => [HumidityExponent, HumidityCoefficient],
            Variable::Stress => [StressExponent, StressCoefficient],
            Variable::Swing => [SwingExponent, SwingOffset],
        };
        let fixed = self.settings.fixed.values();
        self.varies(variable)
            || self.rules.defining_variable == Some(variable)
            || parameters
                .iter()
                .any(|parameter| fixed.contains_key(parameter))
    }

    /// A straight line reaches zero stress at a finite life, which no test has shown.
    fn stress_terms(&self, format: Format) -> [StressTerm; 2] {
        let fits_lives = !self.rules.fits_measurements && !self.tested.is_empty();
        if fits_lives && format >= Format::Two {
            [StressTerm::Power, StressTerm::TaperedExponential]
        } else {
            [StressTerm::Power, StressTerm::Exponential]
        }
    }

    fn models(&self, format: Format) -> Vec<Model> {
        let has_temperature = self.is_in_play(Variable::Temperature);
        let mut climates = Vec::new();
        for temperature in options(has_temperature, self.rules.temperature_terms) {
            for humidity in options(self.is_in_play(Variable::Humidity), &HUMIDITY_TERMS) {
                climates.push(Model {
                    temperature,
                    humidity,
                    ..Model::default()
                });
            }
        }
        // Itou's first family: heat acts through the vapour pressure alone.
        if has_temperature && self.varies(Variable::Humidity) {
            climates.push(Model {
                humidity: Some(HumidityTerm::VapourPressure),
                ..Model::default()
            });
        }
        // Vapour pressure cannot be worked out for tests whose temperature is not given.
        if self.tested_range(Variable::Temperature).is_none() {
            climates
                .retain(|model| model.temperature.is_some() || !model.needs(Variable::Temperature));
        }
        let swing = self
            .is_in_play(Variable::Swing)
            .then_some(SwingTerm::CoffinManson);
        let stresses = options(
            self.is_in_play(Variable::Stress),
            &self.stress_terms(format),
        );
        let with_stresses = |climate: Model| {
            stresses.iter().map(move |&stress| Model {
                stress,
                swing,
                ..climate
            })
        };
        climates.into_iter().flat_map(with_stresses).collect()
    }

    fn assumes_swing_exponent(&self, model: Model) -> bool {
        self.rules.defining_variable == Some(Variable::Swing)
            && model.swing.is_some()
            && !self.varies(Variable::Swing)
            && self.settings.fixed.swing_exponent.is_none()
    }

    fn task(&self, form: Form, joint: &Joint) -> Fallible<Task> {
        let model = form.model;
        for variable in Variable::ALL {
            if model.needs(variable)
                && !self.tested.is_empty()
                && self.tested_range(variable).is_none()
            {
                let column = variable.name();
                return Err(diagnostic!(
                    Code::Environment,
                    "tests-lack-variable",
                    model,
                    variable,
                    column
                ));
            }
        }
        let mut held: BTreeMap<Parameter, f64> = self.settings.fixed.values();
        if form.distribution == Distribution::Exponential {
            held.insert(Parameter::Sigma, 1.0);
        }
        if model.swing.is_some() && !self.settings.fixed.fits_offset() {
            held.entry(Parameter::SwingOffset).or_insert(0.0);
        }
        if model.stress == Some(StressTerm::TaperedExponential)
            && let Some(knee) = self.stress_knee
        {
            held.entry(Parameter::StressKnee).or_insert(knee);
        }
        if self.assumes_swing_exponent(model) {
            held.insert(Parameter::SwingExponent, policy::ASSUMED_SWING_EXPONENT);
        }
        if model.temperature == Some(TemperatureTerm::Wlf)
            && !held.contains_key(&Parameter::WlfReference)
        {
            held.insert(Parameter::WlfReference, self.wlf_reference(joint)?);
        }
        // The logarithmic path counts in cycles of the harshest test.
        let is_anchored = form.path == Some(DegradationPath::Logarithmic);
        let anchor = is_anchored.then(|| self.widest_swing()).flatten();
        Ok(Task { form, held, anchor })
    }

    fn widest_swing(&self) -> Option<Conditions> {
        let swing =
            |conditions: &Conditions| conditions.only(|variable| variable == Variable::Swing);
        self.tested
            .iter()
            .copied()
            .max_by(|a, b| swing(a).order(&swing(b)))
    }

    /// In °C.
    fn wlf_reference(&self, joint: &Joint) -> Fallible<f64> {
        let fixed = &self.settings.fixed;
        let are_both_fitted = fixed.wlf_c1.is_none() && fixed.wlf_c2.is_none();
        match (
            joint.glass_transition,
            self.tested_range(Variable::Temperature),
        ) {
            (Some(glass), _) => Ok(glass.get()),
            // Then any reference gives the same curve.
            (None, Some(tested)) if are_both_fitted => Ok(tested.low),
            (None, _) => Err(diagnostic!(Code::Environment, "wlf-needs-reference")),
        }
    }
}

/// Each of the `choices`, or just none.
fn options<T: Copy>(is_wanted: bool, choices: &[T]) -> Vec<Option<T>> {
    if is_wanted {
        choices.iter().copied().map(Some).collect()
    } else {
        vec![None]
    }
}
