//! Plots of values measured after exposure.

use super::{
    BAND_COVERAGE, Curve, MOST_GROUPS, MOST_MARKERS, evenly, in_decades, styled, thinned,
    variable_axis,
};
use crate::diagnostic::Key;
use crate::evaluate::service::{Clock, Doses, Loading};
use crate::figure::{Axis, Figure, Mark, Scale};
use crate::fit::strengths::{Batch, StrengthData};
use crate::fit::{self, Evidence, Fit, Form, Task};
use crate::physics::acceleration::Model;
use crate::physics::conditions::{Conditions, Variable};
use crate::physics::parameters::{Parameter, Parameters};
use crate::physics::path::DegradationPath;
use crate::stats::draws::Stream;
use crate::stats::range;
use crate::units::{HOURS_PER_DAY, format};

const RETENTION: &str = "Retention (%)";

pub fn all(
    data: &StrengthData,
    fit: &Fit,
    (loading, doses): (&Loading, &Doses),
    threshold: f64,
    stream: Stream<'_>,
) -> Vec<Figure> {
    let parameters: Vec<Parameters> = fit.draws(stream).collect();
    let Some(path) = fit.form().path else {
        return Vec::new();
    };
    let service = doses.dominant(&fit.values);
    if loading.clock != Clock::Time {
        return Vec::from_iter(cycling(data, fit, path, (loading, doses), &parameters));
    }
    let mut figure = measurements(&loading.key, data, fit);
    if let (Some(conditions), Some((youngest, _))) =
        (service, range(data.aged().map(|batch| batch.age)))
    {
        let hours = (doses.ln_used(&fit.values) + fit.ln_life(&conditions)).exp();
        let point = fit.model().point(&conditions);
        let value = |hours: f64, values: &Parameters| {
            percent(
                path,
                hours.ln() - fit.model().ln_life(&point, values),
                values,
            )
        };
        let arguments = in_decades(youngest.min(hours / 10.0), 1.5 * hours);
        Curve {
            tested: (arguments[0], arguments[0]),
            arguments,
            parameters: &parameters,
            value: &value,
            is_upright: false,
        }
        .add_to(&mut figure, "");
        figure.add(
            Mark::Service,
            0,
            "end of service",
            [(hours, value(hours, &fit.values))],
        );
        let at = Some(conditions.show(loading.stress_unit()))
            .filter(|at| !at.is_empty())
            .map_or(String::new(), |at| format!(", as time at {at}"));
        figure.caption += &format!(" The dashed curve is the service{at}.");
    }
    std::iter::once(figure)
        .chain(service.and_then(|service| {
            arrhenius(
                data,
                fit,
                (loading, doses),
                (service, threshold),
                &parameters,
            )
        }))
        .collect()
}

fn percent(path: DegradationPath, ln_used: f64, values: &Parameters) -> f64 {
    100.0 * path.retention(ln_used, path.own(values)).max(0.0)
}

/// Adds every batch, coloured by its test condition, and returns the conditions.
fn add_specimens(
    figure: &mut Figure,
    data: &StrengthData,
    initial: f64,
    age: impl Fn(&Batch) -> f64,
    control_age: f64,
) -> Vec<Conditions> {
    let tests: Vec<Conditions> = data.tests().iter().map(|test| test.0).collect();
    for batch in thinned(&data.batches.iter().collect::<Vec<_>>(), MOST_MARKERS) {
        let (group, label, age) = match tests
            .iter()
            .position(|test| *test == batch.conditions)
            .filter(|_| batch.age > 0.0)
        {
            Some(index) => {
                let (group, label) = styled(index, tests.len(), batch.conditions.show(""));
                (group, label, age(batch))
            }
            None => (MOST_GROUPS, "controls".to_owned(), control_age),
        };
        figure.add(
            Mark::Specimens,
            group,
            label,
            thinned(&batch.values, 2 * MOST_MARKERS / data.batches.len())
                .into_iter()
                .map(|value| (age, 100.0 * value / initial)),
        );
    }
    tests
}

/// The specimens against time, with the fitted curve of each test condition.
pub fn measurements(key: &Key, data: &StrengthData, fit: &Fit) -> Figure {
    let (title, label) = if matches!(data.curve, Some(fit::Curve::Uptake(_))) {
        ("Water uptake against time", "Uptake (% of saturation)")
    } else {
        ("Retention against time", RETENTION)
    };
    let mut figure = Figure::new(
        key,
        "retention",
        title,
        Axis::new("Time (h)", Scale::Log),
        Axis::new(label, Scale::FromZero),
    );
    let start = range(data.aged().map(|batch| batch.age)).map_or(1.0, |range| range.0 / 4.0);
    add_specimens(
        &mut figure,
        data,
        fit.values[Parameter::Initial],
        |batch| batch.age,
        start,
    );
    let tests = thinned(&data.tests(), 3 * MOST_GROUPS);
    for (curve, (index, (conditions, longest))) in data
        .curve_of(&fit.task)
        .iter()
        .cycle()
        .zip(tests.iter().enumerate())
    {
        let (trace, ln_life) = (
            curve.at(conditions.get(Variable::Humidity)),
            fit.ln_life(conditions),
        );
        let own = curve
            .parameter()
            .map_or(0.0, |parameter| fit.values[parameter]);
        let line = in_decades(start, *longest).into_iter().map(|hours| {
            (
                hours,
                100.0 * trace.ratio(hours.ln() - ln_life, own).max(0.0),
            )
        });
        figure.add(
            Mark::Line,
            if tests.len() > MOST_GROUPS { 0 } else { index },
            "",
            line,
        );
    }
    figure.caption = format!(
        "Solid curves are the fit at each test condition.{}",
        if data.controls().is_some() {
            " Controls are drawn at the left."
        } else {
            ""
        }
    );
    figure
}

/// One curve, with every swing turned into cycles of the harshest test.
fn cycling(
    data: &StrengthData,
    fit: &Fit,
    path: DegradationPath,
    (loading, doses): (&Loading, &Doses),
    parameters: &[Parameters],
) -> Option<Figure> {
    let harshest = data
        .tests()
        .iter()
        .map(|test| test.0)
        .min_by(|a, b| fit.ln_life(a).total_cmp(&fit.ln_life(b)))?;
    let equivalent =
        |batch: &Batch| batch.age * (fit.ln_life(&harshest) - fit.ln_life(&batch.conditions)).exp();
    let (fewest, most) = range(data.aged().map(equivalent))?;
    let service = (doses.ln_used(&fit.values) + fit.ln_life(&harshest)).exp();
    let mut figure = Figure::new(
        &loading.key,
        "retention",
        "Retention against cycles",
        Axis::new(
            format!("Cycles of {}", harshest.show(loading.stress_unit())),
            Scale::Log,
        ),
        Axis::new(RETENTION, Scale::FromZero),
    );
    let point = fit.model().point(&harshest);
    let value = |cycles: f64, values: &Parameters| {
        percent(
            path,
            cycles.ln() - fit.model().ln_life(&point, values),
            values,
        )
    };
    let start = if service > 0.0 {
        fewest.min(service) / 5.0
    } else {
        fewest / 5.0
    };
    Curve {
        arguments: in_decades(start, most.max(1.5 * service)),
        tested: (start, most),
        parameters,
        value: &value,
        is_upright: false,
    }
    .add_to(&mut figure, "fit");
    add_specimens(
        &mut figure,
        data,
        fit.values[Parameter::Initial],
        equivalent,
        start,
    );
    // The conversion of the service's swings is uncertain too, which the band of one swing cannot show.
    let in_service: Vec<f64> = parameters
        .iter()
        .map(|values| percent(path, doses.ln_used(values), values))
        .collect();
    let (low, high) = crate::evaluate::figures::band_pair(&in_service, BAND_COVERAGE);
    figure.add(
        Mark::Line,
        MOST_GROUPS - 1,
        "90 % range in service",
        [(service, low), (service, high)],
    );
    figure.add(
        Mark::Service,
        0,
        "end of service",
        [(service, value(service, &fit.values))],
    );
    figure.caption =
        "Other swings are converted by Coffin–Manson. Any controls are drawn at the left."
            .to_owned();
    Some(figure)
}

/// The time to the threshold against temperature, with each test condition also fitted alone.
fn arrhenius(
    data: &StrengthData,
    fit: &Fit,
    (loading, doses): (&Loading, &Doses),
    (service, threshold): (Conditions, f64),
    parameters: &[Parameters],
) -> Option<Figure> {
    let (path, model, tests) = (fit.form().path?, fit.model(), data.tests());
    let (tested, met) = (
        range(
            tests
                .iter()
                .filter_map(|test| test.0.get(Variable::Temperature)),
        )?,
        service.get(Variable::Temperature)?,
    );
    let y = Axis::new(
        format!("Time until {} is left (h)", format::percent(threshold)),
        Scale::Log,
    );
    let mut figure = Figure::new(
        &loading.key,
        "arrhenius",
        "Arrhenius plot",
        variable_axis(Variable::Temperature, ""),
        y,
    );
    let hours = |ln_life: f64, values: &Parameters| {
        (ln_life + path.ln_used_at(threshold, path.own(values))).exp()
    };
    let value = |celsius: f64, values: &Parameters| {
        hours(
            model.ln_life_at(&service.with(Variable::Temperature, celsius), values),
            values,
        )
    };
    Curve {
        arguments: evenly(tested.0.min(met), tested.1.max(met)),
        tested,
        parameters,
        value: &value,
        is_upright: false,
    }
    .add_to(&mut figure, "joint fit");
    let alone = |(conditions, _): &(Conditions, f64)| {
        let own = StrengthData {
            batches: data
                .aged()
                .filter(|batch| batch.conditions == *conditions)
                .cloned()
                .collect(),
            curve: None,
        };
        let held = [Parameter::Initial, Parameter::Sigma]
            .into_iter()
            .chain(path.parameter())
            .map(|parameter| (parameter, fit.values[parameter]))
            .collect();
        let own_fit = own
            .fit(Task {
                form: Form {
                    model: Model::default(),
                    ..fit.form()
                },
                held,
                anchor: None,
            })
            .ok()?;
        let celsius = conditions.get(Variable::Temperature)?;
        let shift =
            fit.ln_life(&service.with(Variable::Temperature, celsius)) - fit.ln_life(conditions);
        Some((
            celsius,
            hours(own_fit.values[Parameter::Intercept] + shift, &fit.values),
        ))
    };
    figure.add(
        Mark::Specimens,
        0,
        "each condition fitted alone",
        thinned(&tests, 50).iter().filter_map(alone),
    );
    figure.add(
        Mark::Service,
        0,
        "service",
        [(
            met,
            (doses.ln_used(&fit.values) + fit.ln_life(&service)).exp(),
        )],
    );
    figure.caption =
        "Points that bend away from the line show that the mechanism changes with temperature."
            .to_owned();
    if let Some(humidity) = service.get(Variable::Humidity) {
        figure.caption += &format!(
            " All are moved along the fitted model to {}.",
            Variable::Humidity.show(humidity, "")
        );
    }
    Some(figure)
}

/// The tests of an adhesive that lost nothing; `needed` hours `at` the chosen one stand for the service.
pub fn unharmed(key: &Key, data: &StrengthData, needed: f64, at: &str) -> Figure {
    let mut figure = Figure::new(
        key,
        "retention",
        "Retention against time",
        Axis::new("Time (days)", Scale::Linear),
        Axis::new(RETENTION, Scale::FromZero),
    );
    let youngest = data
        .controls()
        .or_else(|| data.aged().min_by(|a, b| a.age.total_cmp(&b.age)));
    add_specimens(
        &mut figure,
        data,
        youngest.map_or(1.0, |batch| batch.summary().mean),
        |batch| batch.age / HOURS_PER_DAY,
        0.0,
    );
    figure.add(
        Mark::Service,
        0,
        format!("service, as time{at}"),
        [(needed / HOURS_PER_DAY, 100.0)],
    );
    figure.caption =
        "With a loss at no more than the hottest temperature, there is no Arrhenius line to draw."
            .to_owned();
    figure
}
