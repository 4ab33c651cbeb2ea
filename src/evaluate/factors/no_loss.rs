//! The no-loss rule: γ = 1 for an adhesive that lost nothing in a test that was sharp and long enough.

use std::collections::BTreeMap;

use super::{Job, Link};
use crate::assessment::{self, Step};
use crate::diagnostic::{Code, Diagnostic, Fallible, Problem};
use crate::evaluate::context::Context;
use crate::evaluate::gamma::{Case, Gamma};
use crate::evaluate::plan::Pace;
use crate::evaluate::service::{Doses, Loading};
use crate::evaluate::study::Study;
use crate::evaluate::{checks, figures};
use crate::fit::strengths::{Batch, StrengthData};
use crate::fit::{Fit, Form, Task};
use crate::physics::acceleration::{Model, TemperatureTerm};
use crate::physics::conditions::{Conditions, Variable};
use crate::physics::parameters::{Parameter, Parameters};
use crate::spec::Distribution;
use crate::stats::sample::Line;
use crate::stats::solve;
use crate::units::{Celsius, HOURS_PER_DAY, format};

const SIGNIFICANCE: f64 = 0.05;
const LEAST_RETENTION: f64 = 0.9;
/// In eV, and far beyond any chemical bond.
const HIGHEST_ENERGY: f64 = 20.0;

/// The hottest test that showed no loss.
pub struct LossFreeTest {
    conditions: Conditions,
    hours: f64,
    line: Option<Line>,
    /// Whether a hotter test did show one.
    pub is_below_a_loss: bool,
}

struct Unharmed {
    longest_life: f64,
}

impl Gamma for Unharmed {
    fn draws(&self, case: &Case<'_>) -> Vec<f64> {
        vec![1.0; case.means.len()]
    }

    fn longest_life(&self) -> f64 {
        self.longest_life
    }
}

pub fn is_acceleration_known(study: &Study<'_>) -> bool {
    let (fixed, term) = (study.fixed, study.model.and_then(|model| model.temperature));
    fixed.activation_energy.is_some()
        || term == Some(TemperatureTerm::TenDegree)
        || (fixed.wlf_c1.is_some() && fixed.wlf_c2.is_some())
}

/// Batches in runs of one level of `variable`, lowest first.
fn levels<'a>(batches: impl Iterator<Item = &'a Batch>, variable: Variable) -> Vec<Vec<&'a Batch>> {
    let level = |batch: &Batch| batch.conditions.get(variable).unwrap_or_default();
    let mut sorted: Vec<&Batch> = batches.collect();
    sorted.sort_by(|a, b| level(a).total_cmp(&level(b)));
    sorted
        .chunk_by(|a, b| !variable.differs(level(a), level(b)))
        .map(<[_]>::to_vec)
        .collect()
}

/// `None` where the data show enough loss for a fit, or none of them is free of loss.
pub fn loss_free_test(data: &StrengthData, study: &Study<'_>) -> Option<LossFreeTest> {
    let line = |batches: &[&Batch]| {
        let specimens = batches
            .iter()
            .copied()
            .chain(data.controls())
            .flat_map(|batch| batch.values.iter().map(|value| (batch.age, *value)));
        Line::through(&specimens.collect::<Vec<_>>())
    };
    let falls = |batches: &[&Batch]| line(batches).is_some_and(|line| line.falls() < SIGNIFICANCE);
    // Dry specimens must not mask the loss of damp ones.
    let shows_loss = |batches: &Vec<&Batch>| {
        falls(batches)
            || levels(batches.iter().copied(), Variable::Humidity)
                .iter()
                .any(|part| falls(part))
    };
    let temperatures = levels(data.aged(), Variable::Temperature);
    let (hottest, cooler) = temperatures.split_last()?;
    if cooler.iter().any(shows_loss) || study.model.is_some_and(|model| model.stress.is_some()) {
        return None;
    }
    let is_below_a_loss = shows_loss(hottest);
    let chosen = if is_below_a_loss {
        cooler.last()?
    } else {
        hottest
    };
    let dampest = levels(chosen.iter().copied(), Variable::Humidity).pop()?;
    let conditions = Conditions::from_fn(|variable| {
        dampest
            .iter()
            .filter_map(|batch| batch.conditions.get(variable))
            .reduce(f64::min)
    });
    Some(LossFreeTest {
        conditions,
        hours: dampest.iter().map(|batch| batch.age).fold(0.0, f64::max),
        line: line(&dampest),
        is_below_a_loss,
    })
}

/// One application of the rule.
pub(super) struct Ruling<'a> {
    pub job: &'a Job<'a>,
    pub data: &'a StrengthData,
    pub study: &'a Study<'a>,
    pub test: &'a LossFreeTest,
    /// The unaged strength, for data without controls.
    pub start: Option<f64>,
}

/// An acceleration that is assumed, and the hours of test that the service equals under it.
struct Equivalence {
    fit: Fit,
    doses: Doses,
    needed: f64,
    rule: &'static str,
}

fn days(hours: f64, digits: fn(f64) -> String) -> String {
    format!("{} days", digits(hours / HOURS_PER_DAY))
}

impl Ruling<'_> {
    /// `given` holds the model and the fixed parameters of the spec.
    pub fn evaluate(
        &self,
        context: &mut Context<'_>,
        given: Option<Task>,
        loading: Loading,
    ) -> Fallible<Link> {
        let Self { job, test, .. } = *self;
        let (at, shown_retention) = (self.at(), format::down(100.0 * self.retention()?));
        let Equivalence {
            fit,
            doses,
            needed,
            rule,
        } = self.equivalence(given, &loading)?;
        self.refuse_service_near_loss(&doses)?;
        if needed > test.hours * (1.0 + 1e-9) {
            let (tested, length) = (self.tested(), days(needed, format::up));
            return Err(Diagnostic::new(
                Code::TestTooShort,
                format!("nothing was lost in {tested}, but {rule} the service equals {length}{at}"),
                format!(
                    "extend the test to {length} ({} h), or test hotter",
                    format::up(needed)
                ),
            ));
        }
        checks::reach::run(context, job.service, self.study, &fit, &loading)?;
        checks::reach::unread_variables(context, self.study);
        let (tested, condition) = (self.tested(), sufficient_energies(&doses, test));
        let problem = Problem::new(
            format!(
                "`{}` lost nothing in {tested}, so γ = 1; that holds {condition}",
                job.key.last()
            ),
            "test hotter, until two temperatures show a loss; or waive this with evidence for the activation energy",
        );
        context.judge(Code::NoDegradation, &job.key, Some(problem), "");
        context.draw(|| vec![figures::wear::unharmed(&job.key, self.data, needed, &at)]);
        let steps = vec![
            Step::new(
                "Hottest test without a loss",
                format!(
                    "{tested}; with 95 % confidence at least {shown_retention} % is left, and 90 % is required"
                ),
            ),
            Step::new(
                "Service at that condition",
                format!(
                    "{} equal {}, {rule}",
                    loading.clock.show(doses.total()),
                    days(needed, format::number)
                ),
            ),
            Step::new("Factor", format!("γ = 1, {condition}")),
        ];
        Ok(Link {
            humidity_covered: test.conditions.get(Variable::Humidity).unwrap_or_default(),
            result: assessment::Factor {
                exposure: loading.names.clone(),
                steps,
                test_margin: Some((test.hours / needed).min(1e9)),
                ..Default::default()
            },
            pace: Some(Pace::of(&fit, loading)),
            ..Link::new(
                &job.key,
                vec![Box::new(Unharmed {
                    longest_life: test.hours / needed,
                })],
            )
        })
    }

    fn at(&self) -> String {
        let conditions = self.test.conditions.show("");
        if conditions.is_empty() {
            conditions
        } else {
            format!(" at {conditions}")
        }
    }

    fn tested(&self) -> String {
        days(self.test.hours, format::number) + &self.at()
    }

    /// The lower bound on the retention at the end of the test, provided that it is enough.
    fn retention(&self) -> Fallible<f64> {
        let (line, hours, tested) = (self.test.line, self.test.hours, self.tested());
        let refuse = |message: String, help: &str| {
            Err(Diagnostic::new(Code::NotIdentifiable, message, help))
        };
        let retention = line
            .map_or(0.0, |line| line.lowest_ratio(hours, SIGNIFICANCE))
            .max(0.0);
        if retention < LEAST_RETENTION {
            let lowest = format::down(100.0 * retention);
            return refuse(
                format!(
                    "no loss shows after {tested}, but the test is too blunt to rule one out: the retention may be \
                     as low as {lowest} %"
                ),
                "add specimens, most usefully controls at time 0 and at the longest time; or test hotter, until two \
                 temperatures show a loss",
            );
        }
        // A flat line says nothing of what was lost before its first point.
        let Some((line, start)) = line
            .zip(self.start)
            .filter(|_| self.data.controls().is_none())
        else {
            return Ok(retention);
        };
        let of_start = line.lowest_height(hours, SIGNIFICANCE) / start;
        if of_start < LEAST_RETENTION {
            let (lowest, start) = (format::down(100.0 * of_start), format::number(start));
            return refuse(
                format!(
                    "the strength is level up to {tested}, but may be as low as {lowest} % of the unaged {start}"
                ),
                "add unaged controls from the same batch, as rows with time 0, and some short exposures",
            );
        }
        Ok(retention.min(of_start))
    }

    /// The rule of thumb, unless a model that the spec fixes in full asks for a longer test.
    fn equivalence(&self, given: Option<Task>, loading: &Loading) -> Fallible<Equivalence> {
        let under = |model: Model, held: BTreeMap<Parameter, f64>, rule| -> Fallible<Equivalence> {
            let form = Form {
                model,
                path: None,
                distribution: Distribution::Normal,
            };
            let (fit, doses) = (
                Fit::declared(Task {
                    form,
                    held,
                    anchor: None,
                }),
                loading.doses(self.job.service, model)?,
            );
            let needed = (doses.ln_used(&fit.values) + fit.ln_life(&self.test.conditions)).exp();
            Ok(Equivalence {
                fit,
                doses,
                needed: if needed.is_nan() {
                    f64::INFINITY
                } else {
                    needed
                },
                rule,
            })
        };
        let held = given.map(|task| task.held).unwrap_or_default();
        let (term, rule) = match (
            self.test.conditions.get(Variable::Temperature),
            self.study.fixed.activation_energy,
        ) {
            (None, _) => (None, "without acceleration"),
            (_, Some(_)) => (
                Some(TemperatureTerm::Arrhenius),
                "with the fixed activation energy",
            ),
            _ => (Some(TemperatureTerm::TenDegree), "by the ten-degree rule"),
        };
        let usual = under(
            Model {
                temperature: term,
                ..Model::default()
            },
            held.clone(),
            rule,
        )?;
        let Some(model) = self.study.model else {
            return Ok(usual);
        };
        let is_fixed = |variable| {
            model
                .parameters_of(variable)
                .iter()
                .all(|parameter| held.contains_key(parameter))
        };
        let fixed = Model {
            temperature: model
                .temperature
                .filter(|_| is_fixed(Variable::Temperature) && !model.is_larson_miller())
                .or(term),
            humidity: model.humidity.filter(|_| is_fixed(Variable::Humidity)),
            ..Model::default()
        };
        let own = under(fixed, held.clone(), "under the fixed model")?;
        Ok(if own.needed > usual.needed * (1.0 + 1e-9) {
            own
        } else {
            usual
        })
    }

    /// Somewhere between the two hottest tests the loss sets in, and no rule of thumb says where.
    fn refuse_service_near_loss(&self, doses: &Doses) -> Fallible<()> {
        let hottest = doses.range(Variable::Temperature).map(|range| range.1);
        match self.test.conditions.get(Variable::Temperature).zip(hottest) {
            Some((tested, met))
                if self.test.is_below_a_loss && Variable::Temperature.differs(tested, met) =>
            {
                let (tested, met) = (Celsius::new(tested), Celsius::new(met));
                Err(Diagnostic::new(
                    Code::NotIdentifiable,
                    format!(
                        "the service reaches {met}, and the only test above {tested} shows a loss"
                    ),
                    "test at one more temperature that causes a loss; or give `fixed.activation_energy`",
                ))
            }
            _ => Ok(()),
        }
    }
}

/// The activation energies for which the test outlasts the service. Hotter service puts an upper end to them.
fn sufficient_energies(doses: &Doses, test: &LossFreeTest) -> String {
    if test.conditions.get(Variable::Temperature).is_none() {
        return "if the test was at least as hot as the service".to_owned();
    }
    let model = Model::only_temperature(TemperatureTerm::Arrhenius);
    let doses = Doses::new(model, doses.list.clone());
    let shortfall = |energy: f64| {
        let values = Parameters::default().with(Parameter::ActivationEnergy, energy);
        doses.ln_used(&values) + model.ln_life_at(&test.conditions, &values) - test.hours.ln()
    };
    let Some(enough) =
        crate::stats::spaced(0.0, HIGHEST_ENERGY, 2001).find(|energy| shortfall(*energy) <= 0.0)
    else {
        return "by the assumed rule only, and for no activation energy".to_owned();
    };
    let edge = |end: f64| {
        (shortfall(end) > 0.0)
            .then(|| solve::root(shortfall, end.min(enough), end.max(enough), 1e-9))
    };
    match (
        edge(0.0).flatten().map(format::up),
        edge(HIGHEST_ENERGY).flatten().map(format::down),
    ) {
        (None, None) => {
            "for any activation energy, because the test outlasts the service".to_owned()
        }
        (Some(low), None) => format!("if the activation energy is at least {low} eV"),
        (None, Some(high)) => {
            format!("if the activation energy is at most {high} eV, as the service is hotter")
        }
        (Some(low), Some(high)) => {
            format!("if the activation energy is between {low} and {high} eV")
        }
    }
}
