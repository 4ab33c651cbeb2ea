//! A fit, with the candidates that it was chosen among.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::Serialize;

use crate::fit::{self, Choice, Form, Rival};
use crate::message::Message;
use crate::physics::acceleration::Model;
use crate::physics::parameters::Parameter;
use crate::physics::path::DegradationPath;
use crate::policy;
use crate::spec::raw::Distribution;
use crate::units::Dimension;

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Fit {
    pub model: Model,
    pub path: Option<DegradationPath>,
    pub distribution: Distribution,
    /// The model, the path and the distribution in words.
    pub label: Message,
    pub formula: String,
    pub parameters: BTreeMap<&'static str, Estimate>,
    /// Null where nothing was fitted.
    pub log_likelihood: Option<f64>,
    pub aicc: Option<f64>,
    pub specimens: f64,
    /// The specimens that ran out, or whose substrate broke.
    pub censored: f64,
    /// Every model that was tried, best fit first. Empty where the spec leaves no choice.
    pub candidates: Vec<Candidate>,
    /// The first of them, where its result is over 1 % above the one that is used.
    pub best_fitting: Option<Candidate>,
    /// The number of conditions and ages, where the bound rests on their means and not on the specimens.
    pub cells: Option<usize>,
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Estimate {
    pub value: f64,
    /// Null for a parameter that was not fitted.
    pub se: Option<f64>,
    pub unit: Option<&'static str>,
    /// Its name in the formula, where that is not its key.
    pub symbol: Option<&'static str>,
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Candidate {
    pub model: Model,
    pub path: Option<DegradationPath>,
    pub distribution: Distribution,
    pub label: Message,
    pub log_likelihood: Option<f64>,
    pub aicc: Option<f64>,
    /// Its γ, or a life check's quantile.
    pub value: Option<f64>,
    /// Within 4 of the best AICc.
    pub plausible: bool,
    pub chosen: bool,
    /// Why it could not be fitted.
    pub failure: Option<Message>,
}

impl Fit {
    /// `measured` is the dimension of the fitted values, where they are no lives.
    pub fn of(choice: &Choice<'_>, measured: Option<Dimension>) -> Self {
        let fit = choice.fit();
        let form = fit.form();
        let others = fit.errors.keys().chain(fit.task.held.keys()).copied();
        let parameters = form.model.parameters().chain(others);
        let mut candidates = Vec::new();
        if choice.is_open() {
            candidates.extend(choice.rivals.iter().map(|rival| Candidate::of(rival, form)));
        }
        let rank = |candidate: &Candidate| candidate.aicc.unwrap_or(f64::INFINITY);
        candidates.sort_by(|a, b| rank(a).total_cmp(&rank(b)));
        Self {
            model: form.model,
            path: form.path,
            distribution: form.distribution,
            label: form.label(),
            formula: form.model.formula(),
            parameters: parameters
                .map(|parameter| (parameter.name(), Estimate::of(parameter, fit, measured)))
                .collect(),
            log_likelihood: fit.log_likelihood,
            aicc: fit.aicc(),
            specimens: fit.specimens,
            censored: fit.specimens - fit.informative,
            best_fitting: candidates
                .first()
                .filter(|best| best.value > Some(policy::NOTABLY_KINDER * choice.value()))
                .cloned(),
            cells: fit.cells_behind_draws(),
            candidates,
        }
    }
}

impl Estimate {
    fn of(parameter: Parameter, fit: &fit::Fit, measured: Option<Dimension>) -> Self {
        let is_normal_scatter =
            parameter == Parameter::Sigma && fit.form().distribution == Distribution::Normal;
        let is_measured = parameter == Parameter::Initial || is_normal_scatter;
        Self {
            value: fit.values[parameter],
            se: fit.errors.get(&parameter).copied(),
            unit: if is_measured {
                measured
                    .map(Dimension::symbol)
                    .filter(|_| measured != Some(Dimension::Count))
            } else {
                parameter.unit()
            },
            symbol: parameter.symbol(),
        }
    }
}

impl Candidate {
    fn of(rival: &Rival<'_>, chosen: Form) -> Self {
        let form = rival.form;
        let fit = rival.outcome.ok();
        Self {
            model: form.model,
            path: form.path,
            distribution: form.distribution,
            label: form.label(),
            log_likelihood: fit.and_then(|fit| fit.log_likelihood),
            aicc: fit.and_then(fit::Fit::aicc),
            value: rival.value,
            plausible: rival.is_plausible,
            chosen: form == chosen,
            failure: rival.outcome.err().map(|failure| failure.message.clone()),
        }
    }
}
