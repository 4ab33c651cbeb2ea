//! A life check's model, from lives or from one known life.

use super::fitted::{CountedIn, Evidence, Fitted};
use crate::diagnostic::{Code, Fallible, Findings, Key, diagnostic};
use crate::fit::lives::LifeData;
use crate::fit::{
    CandidateRules, Fit, Fits, Setup, Task, TestResults, require_conditions, require_fixed,
    scale_to,
};
use crate::physics::conditions::{Conditions, Variable};
use crate::physics::parameters::Parameter;
use crate::policy;
use crate::spec::raw::{Distribution, Role};
use crate::spec::valid::{DataKey, Joint, KnownLife, LifeCheck};
use crate::table::records::{Columns, Lives, Reader};
use crate::units::Dimension;

fn has_swing_term(given: &LifeCheck) -> bool {
    given
        .settings
        .model
        .is_some_and(|model| model.swing.is_some())
}

pub(super) fn read(given: &LifeCheck, data: &DataKey, reader: &mut Reader<'_>) -> Fallible<Lives> {
    use Role::*;
    let others = [
        Cycles,
        CyclesUpper,
        Status,
        Count,
        Temperature,
        Humidity,
        Stress,
        Swing,
    ];
    let columns = if has_swing_term(given) {
        Columns::new(&[Cycles], &others)
    } else {
        Columns::new(&[], &[&[Time, TimeUpper], &others[..]].concat())
    };
    reader.lives(data, columns.for_model(given.settings.model))
}

/// That in which the service's stress is given; `tested` is that of the tests.
fn stress_dimension(given: &LifeCheck, joint: &Joint, tested: Option<Dimension>) -> Dimension {
    let pinned = given.at.stress.map(|drive| drive.load().dimension);
    pinned
        .or(joint.load_dimension)
        .or(tested)
        .unwrap_or(Dimension::Stress)
}

pub(super) fn fit_lives(
    given: &LifeCheck,
    table: &Lives,
    joint: &Joint,
    findings: &mut Findings,
) -> Fallible<Fitted> {
    let model = given.settings.model;
    let origin = &table.origin;
    let has_swing = has_swing_term(given)
        || (table.has(Variable::Swing) && (model.is_none() || table.is_in_cycles()));
    let counted_in = CountedIn::of(
        table.is_in_cycles(),
        has_swing,
        table.stress_dimension.is_some(),
    )?;
    if table.needs_load_ratio() && given.load_ratio.is_none() {
        return Err(diagnostic!(
            Code::Environment,
            "amplitudes-need-load-ratio",
            key = &given.key
        )
        .on(&origin.key));
    }
    let mut stress_dimension = stress_dimension(given, joint, table.stress_dimension);
    let load_ratio = given.load_ratio.or(table.load_ratio());
    let mut scale = table.to_peak(load_ratio.unwrap_or(policy::DEFAULT_LOAD_RATIO));
    if let Some(tested) = table.stress_dimension {
        let is_stress_unused =
            model.is_some_and(|model| model.stress.is_none()) && given.at.stress.is_none();
        if is_stress_unused
            && joint
                .conversion(tested, stress_dimension, origin.specimen_area)
                .is_err()
        {
            stress_dimension = tested;
        } else {
            scale *= scale_to(origin, tested, stress_dimension, joint, findings)?;
        }
    }
    let lives = LifeData::new(table.rows(scale));
    let setup = Setup::new(&given.key, &CandidateRules::LIVES, given.settings).with_tests(&lives);
    let tasks = setup.tasks(joint, findings)?;
    let fits = Fits::new(&lives, tasks.clone());
    Ok(Fitted {
        medians: fits
            .failure()
            .and_then(|_| through_every_life(&lives, tasks)),
        fits,
        setup,
        evidence: Evidence::Lives(lives, origin.sample()),
        load_ratio,
        counted_in,
        stress_dimension,
    })
}

/// As many exact lives as parameters settle a lognormal median, whatever the scatter (Material Stage, table 2).
fn through_every_life(lives: &LifeData, tasks: Vec<Task>) -> Option<Fits> {
    let are_exact = lives
        .groups
        .iter()
        .flat_map(|group| &group.lives)
        .all(|life| life.low == life.high);
    let through_all = |mut task: Task| {
        task.held.insert(Parameter::Sigma, 1.0);
        let fit = lives.fit(task).ok()?;
        (fit.errors.len() as f64 == fit.specimens).then(|| fit.without_scatter())
    };
    let lognormal = tasks
        .into_iter()
        .filter(|task| are_exact && task.form.distribution == Distribution::Lognormal);
    let fits: Vec<Fit> = lognormal.filter_map(through_all).collect();
    (!fits.is_empty()).then(|| Fits::declared(fits))
}

pub(super) fn anchor_models(
    given: &LifeCheck,
    known: &KnownLife,
    joint: &Joint,
    findings: &mut Findings,
) -> Fallible<Fitted> {
    let tested = known.at.stress.map(|drive| drive.load().dimension);
    let has_swing = given
        .settings
        .model
        .map_or(known.at.swing.is_some(), |model| model.swing.is_some());
    let counted_in = CountedIn::of(known.is_in_cycles, has_swing, tested.is_some())?;
    let stress_dimension = stress_dimension(given, joint, tested);
    let conditions = joint.conditions(&known.at, stress_dimension, &given.key.join("reference"))?;
    let mut setup = Setup::new(&given.key, &CandidateRules::LIVES, given.settings);
    setup.stress_knee = conditions.get(Variable::Stress);
    let tasks = setup.tasks(joint, findings)?.into_iter();
    let fits = tasks.map(|task| anchored(task, &conditions, known.median, &given.key));
    let fits = Fits::declared(fits.collect::<Fallible<Vec<Fit>>>()?);
    setup.tested = vec![conditions];
    Ok(Fitted {
        setup,
        fits,
        medians: None,
        evidence: Evidence::Reference(*known),
        load_ratio: given.load_ratio,
        counted_in,
        stress_dimension,
    })
}

/// The model whose median at `conditions` is `median`.
fn anchored(mut task: Task, conditions: &Conditions, median: f64, key: &Key) -> Fallible<Fit> {
    let model = task.form.model;
    let reference = key.join("reference");
    require_fixed(&task, &[Parameter::Sigma], key)?;
    require_conditions(model, conditions, &reference)?;
    let values = Fit::declared(task.clone()).values;
    let ln_life = median.ln() - values[Parameter::Sigma] * task.form.family().quantile(0.5);
    let intercept = model.anchored(values, &model.point(conditions), ln_life)[Parameter::Intercept];
    let fixed_intercept = task.held.insert(Parameter::Intercept, intercept);
    if fixed_intercept.is_some() || !intercept.is_finite() {
        return Err(diagnostic!(Code::Schema, "reference-sets-no-intercept").on(&reference));
    }
    Ok(Fit::declared(task))
}
