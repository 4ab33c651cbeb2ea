//! Ageing and thermal cycling: the strength that is left after the service's share of L.

use super::{Job, Link, no_loss};
use crate::assessment::{self, Step};
use crate::diagnostic::{Code, Diagnostic, Fallible};
use crate::evaluate::choice::{self, require_valid_range};
use crate::evaluate::context::{Columns, Context};
use crate::evaluate::gamma::{Case, Gamma};
use crate::evaluate::plan::Pace;
use crate::evaluate::service::{Clock, Doses, unfit};
use crate::evaluate::study::Study;
use crate::evaluate::{checks, figures, samples};
use crate::fit::strengths::StrengthData;
use crate::fit::{Evidence, Fit};
use crate::physics::conditions::{Conditions, Variable};
use crate::physics::parameters::{Parameter, Parameters};
use crate::physics::path::DegradationPath;
use crate::spec::{Method, Role};
use crate::stats::solve;
use crate::table::{Content, Table};
use crate::units::format::{self, number};
use crate::units::{Celsius, Dimension, Hours};

/// Another batch may be this much weaker than F_μR0 without having lost anything.
const LIKE_A_SISTER_BATCH: f64 = 0.9;
const DEFAULT_THRESHOLD: f64 = 0.5;
const DEFAULT_INDEX_TIME: Hours = Hours::new(20_000.0);

struct Wear {
    path: DegradationPath,
    /// ln u of the service, and the path's own parameter.
    draws: Vec<(f64, f64)>,
}

impl Wear {
    fn new(fit: &Fit, doses: &Doses, parameters: impl Iterator<Item = Parameters>) -> Self {
        let path = fit.form().path.unwrap_or(DegradationPath::FirstOrder);
        Self {
            path,
            draws: doses.for_each_draw(parameters, |values| {
                (doses.ln_used(values), path.own(values))
            }),
        }
    }
}

impl Gamma for Wear {
    fn draws(&self, case: &Case<'_>) -> Vec<f64> {
        let ln_life = case.life.ln();
        case.map(&self.draws, |(ln_used, own), _, _| {
            self.path.retention(ln_used + ln_life, *own)
        })
    }
}

pub(super) fn evaluate(context: &mut Context<'_>, job: &Job<'_>) -> Fallible<Link> {
    let is_ageing = job.given.method == Method::Ageing;
    let (table, data) = read(context, job)?;
    let loading = job.loading(if is_ageing {
        Clock::Time
    } else {
        Clock::Swings
    })?;
    let mut study = job.study(data.tests());
    study.unread = samples::unread_variables(&table);
    let dimension = samples::dimension_of(&table, Role::Strength);
    hold_initial(job, &mut study, dimension)?;
    let tasks = study.tasks(context, job.service)?;
    let (given_task, start) = (tasks.first().cloned(), job.expected_start(&table, &study));
    checks::exposed::scatter_growth(context, &job.key, &data, job.initial);
    let fitted = || {
        choice::choose(&data, tasks, |fit| {
            let doses = loading.doses(job.service, fit.model())?;
            require_valid_range(fit, &doses)?;
            Ok(job.estimate(&Wear::new(fit, &doses, [fit.values].into_iter())))
        })
    };
    let choice = match no_loss::loss_free_test(&data, &study).filter(|_| is_ageing) {
        None => fitted()?,
        // With the acceleration known, a line can be drawn wherever there is any loss to fit.
        Some(test) => match no_loss::is_acceleration_known(&study).then(fitted) {
            Some(Ok(choice)) => choice,
            Some(Err(failure)) if failure.code != Code::NoConvergence || test.is_below_a_loss => {
                return Err(failure);
            }
            _ => {
                let ruling = no_loss::Ruling {
                    job,
                    data: &data,
                    study: &study,
                    test: &test,
                    start,
                };
                return ruling.evaluate(context, given_task, loading);
            }
        },
    };

    let (sampling, stream) = (context.sampling.clone(), context.stream_for(&table));
    let option = |fit: &Fit| {
        Ok(Box::new(Wear::new(
            fit,
            &loading.doses(job.service, fit.model())?,
            fit.draws(sampling.stream(stream)),
        )) as Box<dyn Gamma>)
    };
    let options = choice.fits().map(option).collect::<Fallible<_>>()?;
    let (fit, doses) = (
        choice.fit(),
        loading.doses(job.service, choice.fit().model())?,
    );
    checks::fitted::run(
        context,
        &checks::fitted::Subject {
            service: job.service,
            study: &study,
            evidence: &data,
            fit,
            loading: &loading,
            doses: &doses,
        },
    )?;
    let start = start.filter(|start| {
        dimension == Dimension::Percent
            || fit.values[Parameter::Initial] < LIKE_A_SISTER_BATCH * start
    });
    checks::fitted::lack_of_fit(
        context,
        &job.key,
        data.lack_of_fit(fit),
        checks::exposed::early_loss(&data, fit, start),
    );
    let path = fit.form().path.unwrap_or(DegradationPath::FirstOrder);
    let mut result = assessment::Factor {
        exposure: loading.names.clone(),
        fit: Some(choice.describe(Some(dimension.symbol()))),
        ..Default::default()
    };
    let own = number(path.own(&fit.values));
    let filled_in = path
        .formula()
        .replace("shape", &own)
        .replace("slope", &own)
        .replace('u', &number(doses.ln_used(&fit.values).exp()));
    result.steps = vec![
        Step::new(
            if path == DegradationPath::Logarithmic {
                "Service, in cycles of the harshest test"
            } else {
                "Share of the characteristic life L that the service uses"
            },
            doses.working(&loading, &fit.values),
        ),
        Step::new(
            "Factor",
            format!(
                "γ = {} = {} = {}",
                path.formula(),
                filled_in,
                number(choice.value())
            ),
        ),
    ];
    let threshold = job
        .given
        .threshold
        .map_or(DEFAULT_THRESHOLD, |threshold| threshold.get());
    if is_ageing {
        add_endurance(
            &mut result,
            job,
            fit,
            &doses,
            (threshold, path.ln_used_at(threshold, path.own(&fit.values))),
        );
    } else {
        checks::exposed::cycles_within_test(
            context,
            job.service,
            &loading,
            job.given.test,
            study.tested_range(Variable::Swing),
        );
        result.steps.push(Step::new(
            "Assumption",
            "the trend is extended on the assumption that the specimens fail cohesively",
        ));
    }
    context.draw(|| {
        figures::wear::all(
            &data,
            fit,
            (&loading, &doses),
            threshold,
            sampling.stream(stream),
        )
    });
    Ok(Link {
        stream: Some(stream),
        freedom: fit.freedom(),
        spread: choice.spread(),
        humidity_covered: if fit.model().humidity.is_some() {
            100.0
        } else {
            0.0
        },
        result,
        pace: Some(Pace::of(fit, loading)),
        ..Link::new(&job.key, options)
    })
}

fn read(context: &mut Context<'_>, job: &Job<'_>) -> Fallible<(std::rc::Rc<Table>, StrengthData)> {
    let (data, key, test) = (job.data()?, job.key.join("data"), job.given.test);
    let (age, optional): (_, &[Role]) = match job.given.method {
        Method::Ageing => (Role::Time, &[Role::Temperature, Role::Humidity]),
        _ => (Role::Cycles, &[Role::Swing]),
    };
    let mut required = samples::required_roles(&[age, Role::Strength], job.given.model);
    required.retain(|role| *role != Role::Swing || age == Role::Time);
    let table = context.table(
        &key,
        data,
        Columns {
            content: Content::Specimens,
            required: &required,
            optional,
        },
    )?;
    if let Some(test) = test.filter(|test| test.high <= test.low) {
        return Err(unfit(
            format!("`high`, {}, is not above `low`, {}", test.high, test.low),
            "swap them, or correct one",
        )
        .on(&job.key.join("test")));
    }
    if age == Role::Cycles && test.is_none() && !table.has(Role::Swing) {
        return Err(unfit(
            "the size of the tested cycle is not given",
            "add `test = { low = \"-20 °C\", high = \"60 °C\" }`, or a `swing` column",
        ));
    }
    let stress_scale = if table.has(Role::Stress) {
        samples::scale_of(
            context,
            job.service,
            (&table, data, &key),
            Role::Stress,
            job.dimension(),
        )?
    } else {
        1.0
    };
    let stated = Conditions::default().with(
        Variable::Swing,
        test.map(|test| test.high.get() - test.low.get()),
    );
    let strengths = samples::strengths(&table, (age, Role::Strength), stress_scale, stated, None);
    Ok((table, strengths))
}

/// Puts a fixed `initial` into the dimension of the data.
pub(super) fn hold_initial(
    job: &Job<'_>,
    study: &mut Study<'_>,
    dimension: Dimension,
) -> Fallible<()> {
    if let Some(initial) = &mut study.fixed.initial {
        let specimen_area = job
            .given
            .data
            .as_ref()
            .and_then(|data| data.specimen_area)
            .filter(|_| initial.load().dimension != dimension);
        let on_key = |diagnostic: Box<Diagnostic>| {
            diagnostic.on(&job.key.join("fixed").join(Parameter::Initial.name()))
        };
        initial.load().value /= job
            .service
            .conversion(dimension, initial.load().dimension, specimen_area)
            .map_err(on_key)?;
    }
    Ok(())
}

/// The time to threshold and the thermal index; `ln_used` is the ln u at which `threshold` is reached.
fn add_endurance(
    result: &mut assessment::Factor,
    job: &Job<'_>,
    fit: &Fit,
    doses: &Doses,
    (threshold, ln_used): (f64, f64),
) {
    let index_time = job.given.index_time.unwrap_or(DEFAULT_INDEX_TIME);
    result.time_to_threshold =
        Some(job.service.life.get() * (ln_used - doses.ln_used(&fit.values)).exp())
            .filter(|hours| hours.is_finite());
    result.thermal_index = doses
        .dominant(&fit.values)
        .filter(|_| fit.model().needs(Variable::Temperature))
        .and_then(|conditions| {
            let excess = |celsius: f64| {
                (fit.ln_life(&conditions.with(Variable::Temperature, celsius)) + ln_used
                    - index_time.get().ln())
                .min(1e6)
            };
            solve::root(excess, -150.0, 1500.0, 1e-10)
        });
    let retention = format::percent(threshold);
    result.steps.extend(result.time_to_threshold.map(|hours| {
        Step::new(
            format!("Time in service until {retention} is left"),
            Hours::new(hours).to_string(),
        )
    }));
    result.steps.extend(result.thermal_index.map(|celsius| {
        Step::new(
            format!(
                "Thermal index: where that takes {} h",
                number(index_time.get())
            ),
            Celsius::new(celsius).to_string(),
        )
    }));
}
