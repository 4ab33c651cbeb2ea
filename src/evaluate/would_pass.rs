//! The single changes with which a spec that misses a requirement would meet them all.

use super::apply::Applied;
use super::trials::Trials;
use crate::assessment::{Assessment, Life, Margin, Remedy, RemedyKind};
use crate::chain::{Extension, Replicate};
use crate::message::{Separator, down, exact, list, message, up};
use crate::policy;
use crate::spec::valid::{InitialStrength, Profile, Spec};
use crate::units::{Celsius, Dimension, Interval, Load, SquareMillimetres};

/// The search for a temperature goes down in steps of this many K, and then up again by single ones.
const TEMPERATURE_STEP: i32 = 10;

/// A remedy, and the factor by which it changes something.
type Weighed = (Remedy, f64);

pub(super) fn add(result: &mut Assessment, applied: &Applied, trials: &Trials<'_>) {
    let is_chain_short = result
        .judged_safety_factor()
        .is_some_and(|value| value < result.minimum());
    let short_lives: Vec<(&String, &Life)> = result
        .life
        .iter()
        .filter(|(_, life)| !life.passes)
        .collect();
    let is_undecided = applied.factors.iter().any(|link| link.undecided.is_some());
    let (Some(margin), true) = (
        &result.margin,
        (is_chain_short || !short_lives.is_empty()) && !is_undecided,
    ) else {
        return;
    };
    let mut remedies = vec![cooler_service(applied, trials)];
    match short_lives[..] {
        [] => remedies.extend([
            longer_tests(result, applied),
            larger_bond(margin, applied, trials),
            lower_scatter(result, margin, trials),
            lower_load(margin, applied),
        ]),
        [(name, life)] if !is_chain_short => remedies.push(longer_life_test(name, life)),
        _ => {}
    }
    let mut remedies: Vec<Weighed> = remedies.into_iter().flatten().collect();
    remedies.sort_by_key(|(remedy, size)| (*size > policy::DRASTIC_CHANGE, remedy.change));
    result.would_pass = remedies.into_iter().map(|(remedy, _)| remedy).collect();
    let value_of = |change| {
        result
            .would_pass
            .iter()
            .find(|remedy| remedy.change == change)
            .map(|remedy| remedy.value)
    };
    let [temperature, area] = [RemedyKind::Temperature, RemedyKind::Area].map(value_of);
    if let Some(margin) = &mut result.margin {
        margin.temperature = temperature;
        if is_chain_short && short_lives.is_empty() {
            margin.area = area;
        }
    }
}

fn longer_tests(result: &Assessment, applied: &Applied) -> Option<Weighed> {
    let minimum = result.minimum();
    let only_bound_fails = result.safety_factor? >= minimum;
    let extensions = applied
        .chain()
        .filter(|_| only_bound_fails)?
        .extensions_to_pass(minimum, &applied.sampling)?;
    Some(of_extensions(&extensions))
}

/// The distance from the estimate to its bound falls with the root of the specimens.
fn longer_life_test(name: &str, life: &Life) -> Option<Weighed> {
    let estimate = life.quantile.filter(|estimate| *estimate > life.required)?;
    let times = ((estimate / life.quantile_lower?).ln() / (estimate / life.required).ln()).powi(2);
    let (count, of) = life
        .fit
        .cells
        .map_or((life.fit.specimens, Replicate::Specimens), |cells| {
            (cells as f64, Replicate::Pulls)
        });
    let extension = Extension {
        test: name.to_owned(),
        count: count as usize,
        more: (count * (times - 1.0)).ceil() as usize,
        of,
    };
    (times <= policy::MOST_REPEATS).then(|| of_extensions(&[extension]))
}

fn of_extensions(extensions: &[Extension]) -> Weighed {
    let total = |of: fn(&Extension) -> usize| extensions.iter().map(of).sum::<usize>() as f64;
    let each = extensions.iter().map(
        |Extension {
             test,
             count,
             more,
             of,
         }| {
            message!(
                "remedy-more-of-test",
                test,
                count = *count,
                more = *more,
                of = crate::text::keyword(*of)
            )
        },
    );
    let remedy = Remedy {
        change: RemedyKind::Specimens,
        value: total(|extension| extension.more),
        tests: extensions
            .iter()
            .map(|extension| extension.test.clone())
            .collect(),
        what: message!("remedy-specimens", tests = list(each, Separator::Semicolon)),
    };
    (
        remedy,
        1.0 + total(|extension| extension.more) / total(|extension| extension.count),
    )
}

fn larger_bond(margin: &Margin, applied: &Applied, trials: &Trials<'_>) -> Option<Weighed> {
    let ratio = margin.area_ratio?;
    let max_load = applied.service.requirements.max_load?;
    let percent = up(100.0 * ratio);
    let enlarge = |spec: &mut Spec| {
        spec.joint.area = margin.area.map(SquareMillimetres::new);
        spec.joint.outline = spec.joint.outline.map(|outline| outline.resized(ratio));
    };
    let remedy = match margin.area {
        Some(area) if max_load.dimension == Dimension::Stress => {
            let what = message!(
                "remedy-area-and-stress",
                area = up(area),
                percent,
                stress = down(max_load.value / ratio)
            );
            Remedy::new(RemedyKind::Area, area, what)
        }
        // A strength that is declared as a force does not grow with the area in the spec.
        Some(area) if max_load.dimension == Dimension::Force && trials.passes(enlarge) => {
            Remedy::new(
                RemedyKind::Area,
                area,
                message!("remedy-area", area = up(area), percent),
            )
        }
        _ => Remedy::new(
            RemedyKind::AreaRatio,
            ratio,
            message!("remedy-area-ratio", percent),
        ),
    };
    Some((remedy, ratio))
}

fn lower_scatter(result: &Assessment, margin: &Margin, trials: &Trials<'_>) -> Option<Weighed> {
    let cv = margin.cv?;
    let strength = result.strength.as_ref()?;
    let given = InitialStrength::Declared {
        mean: Load {
            value: strength.mean,
            dimension: trials.spec.joint.strength_dimension(),
        },
        cv,
        specimens: strength.specimens,
        scatter_growth: result.dispersion.as_ref()?.scatter_growth,
    };
    // The exposed specimens may scatter more than that CV_0 allows for.
    let passes = trials.passes(|spec| {
        spec.strength
            .iter_mut()
            .for_each(|table| table.given = given.clone())
    });
    let what = message!("remedy-cv", cv = down(cv), now = strength.cv);
    passes.then(|| (Remedy::new(RemedyKind::Cv, cv, what), strength.cv / cv))
}

fn lower_load(margin: &Margin, applied: &Applied) -> Option<Weighed> {
    let now = applied.service.requirements.max_load?;
    let load = margin
        .max_load
        .filter(|load| *load * policy::LARGEST_AREA_RATIO > now.value)?;
    let what = message!(
        "remedy-load",
        load = down(load),
        unit = now.dimension.symbol(),
        percent = down(100.0 * load / now.value)
    );
    Some((Remedy::new(RemedyKind::Load, load, what), now.value / load))
}

/// In whole degrees, down to room temperature. A log is what it is.
fn cooler_service(applied: &Applied, trials: &Trials<'_>) -> Option<Weighed> {
    let hottest = applied.service.temperatures?.high;
    let mut coolest = policy::ROOM.get().max(
        trials
            .spec
            .temperature_range
            .map_or(f64::MIN, |range| range.low.get()),
    );
    for (entry, resolved) in trials
        .spec
        .environment
        .iter()
        .filter_map(|entry| Some((entry, applied.service.entries.get(entry.key.last())?)))
    {
        match entry.profile {
            Some(Profile::Cycle { range, .. }) => coolest = coolest.max(range.low.get() + 1.0),
            Some(Profile::Series { .. }) => {
                coolest = coolest.max(resolved.summary.max_temperature?)
            }
            _ => {}
        }
    }
    let passes = |celsius: &i32| {
        trials.passes(|spec| cap_temperatures(spec, Celsius::new(f64::from(*celsius))))
    };
    let range = coolest.ceil() as i32..hottest.get().ceil() as i32;
    let steps = range
        .clone()
        .rev()
        .skip(TEMPERATURE_STEP as usize - 1)
        .step_by(TEMPERATURE_STEP as usize);
    let passing = steps.chain(range.clone().take(1)).find(passes)?;
    let warmer: Vec<i32> = (passing + 1..range.end.min(passing + TEMPERATURE_STEP)).collect();
    let highest = warmer[..warmer.partition_point(passes)]
        .last()
        .copied()
        .unwrap_or(passing);
    let what = message!(
        "remedy-temperature",
        highest = exact(highest.into()),
        now = hottest
    );
    let size = ((hottest.get() - f64::from(highest)) / policy::DRASTIC_KELVIN).exp2();
    Some((
        Remedy::new(RemedyKind::Temperature, highest.into(), what),
        size,
    ))
}

fn cap_temperatures(spec: &mut Spec, highest: Celsius) {
    let cap = |temperature: &mut Celsius| {
        *temperature = Celsius::new(temperature.get().min(highest.get()))
    };
    if let Some(Interval { high, .. }) = &mut spec.temperature_range {
        cap(high);
    }
    for profile in spec
        .environment
        .iter_mut()
        .filter_map(|entry| entry.profile.as_mut())
    {
        match profile {
            Profile::Phase {
                temperature: Some(temperature),
                ..
            } => cap(temperature),
            Profile::Cycle { range, .. } => cap(&mut range.high),
            _ => {}
        }
    }
}
