//! The no-loss rule: γ = 1 for an adhesive that lost nothing in a test that was sharp and long enough.

use super::{Job, Link};
use crate::assessment::{self, Step};
use crate::diagnostic::{Code, Diagnostic, Fallible, Problem};
use crate::evaluate::context::Context;
use crate::evaluate::figures;
use crate::evaluate::gamma::{Case, Gamma};
use crate::evaluate::plan::Pace;
use crate::evaluate::service::{Doses, Loading};
use crate::evaluate::study::Study;
use crate::fit::strengths::{Batch, StrengthData};
use crate::physics::acceleration::{Model, TemperatureTerm};
use crate::physics::conditions::{Conditions, Variable};
use crate::physics::parameters::{Parameter, Parameters};
use crate::stats::sample::Line;
use crate::stats::solve;
use crate::units::{HOURS_PER_DAY, format};

const SIGNIFICANCE: f64 = 0.05;
const LEAST_RETENTION: f64 = 0.9;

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
    sorted.chunk_by(|a, b| !variable.differs(level(a), level(b))).map(<[_]>::to_vec).collect()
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
        falls(batches) || levels(batches.iter().copied(), Variable::Humidity).iter().any(|part| falls(part))
    };
    let temperatures = levels(data.aged(), Variable::Temperature);
    let (hottest, cooler) = temperatures.split_last()?;
    if cooler.iter().any(shows_loss) || study.model.is_some_and(|model| model.stress.is_some()) {
        return None;
    }
    let is_below_a_loss = shows_loss(hottest);
    let chosen = if is_below_a_loss { cooler.last()? } else { hottest };
    let dampest = levels(chosen.iter().copied(), Variable::Humidity).pop()?;
    let conditions = Conditions::from_fn(|variable| {
        dampest.iter().filter_map(|batch| batch.conditions.get(variable)).reduce(f64::min)
    });
    Some(LossFreeTest {
        conditions,
        hours: dampest.iter().map(|batch| batch.age).fold(0.0, f64::max),
        line: line(&dampest),
        is_below_a_loss,
    })
}

pub(super) fn evaluate(
    context: &mut Context<'_>,
    job: &Job<'_>,
    data: &StrengthData,
    test: &LossFreeTest,
    loading: Loading,
) -> Fallible<Link> {
    let at = Some(test.conditions.show("")).filter(|at| !at.is_empty()).map_or(String::new(), |at| format!(" at {at}"));
    let days = |hours: f64, digits: fn(f64) -> String| format!("{} days", digits(hours / HOURS_PER_DAY));
    let tested = format!("{}{at}", days(test.hours, format::number));
    let retention = test.line.map_or(0.0, |line| line.lowest_ratio(test.hours, SIGNIFICANCE)).max(0.0);
    let shown_retention = format::down(100.0 * retention);
    if retention < LEAST_RETENTION {
        let message = format!(
            "no loss shows after {tested}, but the test is too blunt to rule one out: the retention may be as low as \
             {shown_retention} %"
        );
        return Err(Diagnostic::new(
            Code::NotIdentifiable,
            message,
            "add specimens, most usefully controls at time 0 and at the longest time; or test hotter, until two \
             temperatures show a loss",
        ));
    }
    let (model, values, rule) = acceleration(job, test);
    let doses = loading.doses(job.service, model)?;
    let needed = (doses.ln_used(&values) + model.ln_life_at(&test.conditions, &values)).exp();
    if needed > test.hours * (1.0 + 1e-9) {
        let message =
            format!("nothing was lost in {tested}, but {rule} the service equals {}{at}", days(needed, format::up));
        let help =
            format!("extend the test to {} ({} h), or test hotter", days(needed, format::up), format::up(needed));
        return Err(Diagnostic::new(Code::TestTooShort, message, help));
    }
    let condition = match lowest_energy(&doses, test) {
        Some(energy) if energy > 0.0 => format!("if the activation energy is at least {} eV", format::up(energy)),
        _ => "for any activation energy, because the test outlasts the service".to_owned(),
    };
    let message = format!("`{}` lost nothing in {tested}, so γ = 1; that holds {condition}", job.key.last());
    let problem = Problem::new(
        message,
        "test hotter, until two temperatures show a loss; or waive this with evidence for the activation energy",
    );
    context.judge(Code::NoDegradation, &job.key, Some(problem), "");
    context.draw(|| vec![figures::wear::unharmed(&job.key, data, needed, &at)]);
    let steps = vec![
        Step::new(
            "Hottest test without a loss",
            format!("{tested}; with 95 % confidence at least {shown_retention} % is left, and 90 % is required"),
        ),
        Step::new(
            "Service at that condition",
            format!("{} equal {}, {rule}", loading.clock.show(doses.total()), days(needed, format::number)),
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
        pace: Some(Pace { model, values, loading }),
        ..Link::new(&job.key, vec![Box::new(Unharmed { longest_life: test.hours / needed })])
    })
}

/// The acceleration that is assumed, and its name.
fn acceleration(job: &Job<'_>, test: &LossFreeTest) -> (Model, Parameters, &'static str) {
    let none = Parameters::default();
    match (test.conditions.get(Variable::Temperature), job.given.fixed.and_then(|fixed| fixed.activation_energy)) {
        (None, _) => (Model::default(), none, "without acceleration"),
        (_, Some(energy)) => (
            Model::only_temperature(TemperatureTerm::Arrhenius),
            none.with(Parameter::ActivationEnergy, energy.0),
            "with the fixed activation energy",
        ),
        _ => (Model::only_temperature(TemperatureTerm::TenDegree), none, "by the ten-degree rule"),
    }
}

/// The activation energy at which the test just equals the service.
fn lowest_energy(doses: &Doses, test: &LossFreeTest) -> Option<f64> {
    let model = Model::only_temperature(TemperatureTerm::Arrhenius);
    let doses = Doses::new(model, doses.list.clone());
    let shortfall = |energy: f64| {
        let values = Parameters::default().with(Parameter::ActivationEnergy, energy);
        doses.ln_used(&values) + model.ln_life_at(&test.conditions, &values) - test.hours.ln()
    };
    let first_enough =
        crate::stats::spaced(0.0, 20.0, 401).find(|energy| shortfall(*energy) <= 0.0).filter(|energy| *energy > 0.0)?;
    solve::root(shortfall, 0.0, first_enough, 1e-9)
}
