//! Fits every candidate, and takes the least favourable of those that the data support.

use super::service::{Doses, unfit};
use crate::assessment::{self, Candidate, Estimate};
use crate::diagnostic::{Code, Diagnostic, Fallible};
use crate::fit::{Evidence, Fit, Task};
use crate::physics::acceleration::{Stress, TemperatureTerm};
use crate::physics::conditions::Variable;
use crate::physics::parameters::Parameter;

/// Candidates within this much of the best AICc are plausible.
const PLAUSIBLE_WITHIN: f64 = 4.0;

pub struct Choice {
    /// The plausible fits with their results, lowest result first. Never empty.
    pub plausible: Vec<(Fit, f64)>,
    candidates: Vec<Candidate>,
}

/// `result` gives a fit's γ or quantile. Its errors concern the spec, and so end the choice.
pub fn choose(
    evidence: &dyn Evidence,
    tasks: Vec<Task>,
    result: impl Fn(&Fit) -> Fallible<f64>,
) -> Fallible<Choice> {
    among(
        tasks
            .into_iter()
            .map(|task| (task.form, evidence.fit(task)))
            .collect(),
        result,
    )
}

pub fn among(
    tried: Vec<(crate::fit::Form, Fallible<Fit>)>,
    result: impl Fn(&Fit) -> Fallible<f64>,
) -> Fallible<Choice> {
    let aicc = |fit: &Fit| fit.aicc().unwrap_or_default();
    let best = tried
        .iter()
        .flat_map(|(_, fit)| fit)
        .map(aicc)
        .fold(f64::INFINITY, f64::min);
    let (mut plausible, mut candidates, mut failures) = (Vec::new(), Vec::new(), Vec::new());
    for (form, outcome) in tried {
        let fit = outcome.as_ref().ok();
        let value = fit.map(&result).transpose()?;
        let is_plausible = fit.is_some_and(|fit| aicc(fit) <= best + PLAUSIBLE_WITHIN);
        candidates.push(Candidate {
            model: form.model,
            path: form.path,
            distribution: form.distribution,
            label: form.label(),
            log_likelihood: fit.and_then(|fit| fit.log_likelihood),
            aicc: fit.and_then(Fit::aicc),
            value,
            plausible: is_plausible,
            chosen: false,
            failure: outcome
                .as_ref()
                .err()
                .map(|failure| failure.message.to_string()),
        });
        match outcome {
            Ok(fit) => plausible.extend(value.filter(|_| is_plausible).map(|value| (fit, value))),
            Err(failure) => failures.push(failure),
        }
    }
    plausible.sort_by(|a, b| a.1.total_cmp(&b.1).then(aicc(&a.0).total_cmp(&aicc(&b.0))));
    let Some((chosen, _)) = plausible.first() else {
        let nothing = || {
            Diagnostic::new(
                Code::NoConvergence,
                "no model could be fitted",
                "name a `model` and a `distribution`",
            )
        };
        return Err(failures.into_iter().next().unwrap_or_else(nothing));
    };
    candidates
        .iter_mut()
        .for_each(|candidate| candidate.chosen = candidate.label == chosen.form().label());
    candidates.sort_by(|a, b| {
        a.aicc
            .unwrap_or(f64::INFINITY)
            .total_cmp(&b.aicc.unwrap_or(f64::INFINITY))
    });
    if candidates.len() == 1 {
        candidates.clear();
    }
    Ok(Choice {
        plausible,
        candidates,
    })
}

impl Choice {
    pub fn fit(&self) -> &Fit {
        &self.plausible[0].0
    }

    pub fn value(&self) -> f64 {
        self.plausible[0].1
    }

    pub fn fits(&self) -> impl Iterator<Item = &Fit> {
        self.plausible.iter().map(|(fit, _)| fit)
    }

    /// The lowest and the highest plausible result, where the spec left a choice.
    pub fn spread(&self) -> Option<(f64, f64)> {
        self.plausible
            .last()
            .filter(|_| !self.candidates.is_empty())
            .map(|highest| (self.value(), highest.1))
    }

    /// `strength_unit` is that of the fitted values, where they are strengths.
    pub fn describe(&self, strength_unit: Option<&str>) -> assessment::Fit {
        let (fit, form) = (self.fit(), self.fit().form());
        let estimate = |parameter: Parameter| {
            let has_own_unit = parameter == Parameter::Initial
                || (parameter == Parameter::Sigma
                    && form.distribution == crate::spec::Distribution::Normal);
            let unit = parameter
                .unit()
                .or(strength_unit.filter(|_| has_own_unit))
                .map(str::to_owned);
            (
                parameter.name(),
                Estimate {
                    value: fit.values[parameter],
                    se: fit.errors.get(&parameter).copied(),
                    unit,
                    symbol: parameter.symbol().map(str::to_owned),
                },
            )
        };
        let parameters = form
            .model
            .parameters()
            .chain(fit.errors.keys().chain(fit.task.held.keys()).copied());
        assessment::Fit {
            model: form.model,
            path: form.path,
            distribution: form.distribution,
            label: form.label(),
            formula: form.model.formula(),
            parameters: parameters
                .map(estimate)
                .map(|(name, each)| (name.to_owned(), each))
                .collect(),
            log_likelihood: fit.log_likelihood,
            aicc: fit.aicc(),
            specimens: fit.specimens,
            censored: fit.specimens - fit.informative,
            candidates: self.candidates.clone(),
        }
    }
}

/// Refuses a service that lies where the model's formula has lost its meaning.
pub fn require_valid_range(fit: &Fit, doses: &Doses) -> Fallible<()> {
    let (model, values) = (fit.model(), &fit.values);
    let pole = values[Parameter::WlfReference] - values[Parameter::WlfC2];
    if model.temperature == Some(TemperatureTerm::Wlf)
        && doses
            .range(Variable::Temperature)
            .is_some_and(|(_, hottest)| hottest <= pole)
    {
        let message = format!(
            "the WLF equation breaks down at {}, and the service is colder",
            crate::units::Celsius::new(pole)
        );
        return Err(unfit(
            message,
            "use `arrhenius`, or constants that were measured near the service temperature",
        ));
    }
    let is_beyond_vertex = |(_, highest): (f64, f64)| {
        values[Parameter::StressCurvature] > 0.0
            && !model.life_falls_at(Stress::new(highest), values)
    };
    if doses.range(Variable::Stress).is_some_and(is_beyond_vertex) {
        return Err(unfit(
            "at the service stress, the quadratic term lets life grow with stress",
            "use `stress = \"power\"`, or test at higher stresses",
        ));
    }
    match doses.ln_used(values).is_nan() {
        true => Err(unfit(
            "the model gives no life at the service conditions",
            "check the values in `fixed` and `at`",
        )),
        false => Ok(()),
    }
}
