//! F_μR0, CV_0 and D_y.

use super::context::{Columns, Context};
use super::gamma::Case;
use super::service::{Service, conflict};
use super::{checks, figures, samples};
use crate::assessment;
use crate::diagnostic::{Code, Diagnostic, Fallible, Key};
use crate::spec::{Data, Role, Spec};
use crate::stats::draws::Sampling;
use crate::stats::normal;
use crate::stats::sample::Summary;
use crate::table::Content;
use crate::units::Dimension;

const DEFAULT_SCATTER_GROWTH: f64 = 1.5;
const STREAM: u64 = 0;

/// The strength before service.
#[derive(Clone, Debug)]
pub struct Initial {
    pub mean: f64,
    pub cv: f64,
    /// `None` for declared values that are taken as exact.
    pub specimens: Option<usize>,
    pub scatter_growth: f64,
    pub means: Vec<f64>,
    cvs: Vec<f64>,
}

impl Initial {
    /// Draws the exact pivots of a normal sample.
    fn new(
        mean: f64,
        cv: f64,
        specimens: Option<usize>,
        scatter_growth: f64,
        sampling: &Sampling,
    ) -> Self {
        let (mut means, mut cvs) = (vec![mean; sampling.len()], vec![cv; sampling.len()]);
        if let Some(count) = specimens.map(|count| count as f64) {
            let mut stream = sampling.stream(STREAM);
            for (draw, (precision, z)) in stream
                .precisions(count - 1.0)
                .into_iter()
                .zip(stream.normals())
                .enumerate()
                .skip(1)
            {
                let deviation = mean * cv / precision;
                means[draw] = (mean + z * deviation / count.sqrt()).max(1e-9 * mean);
                cvs[draw] = deviation / means[draw];
            }
        }
        Self {
            mean,
            cv,
            specimens,
            scatter_growth,
            means,
            cvs,
        }
    }

    /// The first `count` draws of D_y.
    pub fn dispersions(&self, defect_rate: f64, count: usize) -> Vec<f64> {
        let z = -normal::quantile(defect_rate);
        self.cvs
            .iter()
            .take(count)
            .map(|cv| 1.0 - z * self.scatter_growth * cv)
            .collect()
    }

    pub fn dispersion(&self, defect_rate: f64) -> f64 {
        self.dispersions(defect_rate, 1)[0]
    }

    /// Calls `ask` with the case of the spec itself, without draws.
    pub fn in_service<T>(&self, service: &Service, ask: impl FnOnce(&Case<'_>) -> T) -> T {
        let dispersions = self.dispersions(service.defect_rate, 1);
        ask(&Case {
            life: 1.0,
            area: 1.0,
            defect_rate: service.defect_rate,
            means: &[self.mean],
            dispersions: &dispersions,
            varies: false,
        })
    }

    /// Lets the factors of a spec whose strength is faulty still be looked at.
    pub fn stand_in() -> Self {
        Self::new(1.0, 0.01, None, 1.0, &Sampling::estimate_only())
    }
}

pub fn evaluate(context: &mut Context<'_>, spec: &Spec, service: &Service) -> Option<Initial> {
    let (given, key) = (spec.strength.as_ref()?, Key::of("strength"));
    let (mean, cv, specimens) = context.attempt(&key, |context| match (&given.data, given.mean, given.cv) {
        (Some(data), None, None) if given.specimens.is_none() => measured(context, service, data, &key.join("data")),
        (None, Some(mean), Some(cv)) => {
            let mean = service.load_in(mean, service.load_dimension(mean.dimension), &key.join("mean"))?;
            if service.confidence.is_some() && given.specimens.is_none() {
                let help = "add `specimens = 29`, the number that `mean` and `cv` come from; or give the `data`";
                return Err(Diagnostic::new(
                    Code::Incomplete,
                    "`confidence` needs to know how many specimens were tested",
                    help,
                ));
            }
            Ok((mean, cv.get(), given.specimens.map(|count| count as usize)))
        }
        (Some(_), ..) => Err(conflict(
            "[strength] has both `data` and declared values",
            "keep `data`, or `mean`, `cv` and `specimens`; one may come from an included file",
        )),
        (None, ..) => Err(conflict(
            "[strength] needs `data`, or both `mean` and `cv`",
            "write `data = \"initial.csv\"`, or `mean = \"26.46 MPa\"` and `cv = 0.067`",
        )),
    })?;
    let initial = Initial::new(
        mean,
        cv,
        specimens,
        given.scatter_growth.unwrap_or(DEFAULT_SCATTER_GROWTH),
        &context.sampling,
    );
    checks::initial::summary(context, &initial, service, given.data.is_none());
    context.result.strength = Some(assessment::Strength {
        mean,
        cv,
        specimens,
        declared: given.data.is_none(),
        source: given.source.clone(),
    });
    context.result.dispersion = Some(assessment::Dispersion {
        cv_aged: initial.scatter_growth * cv,
        value: initial.dispersion(service.defect_rate),
        scatter_growth: initial.scatter_growth,
        z: -normal::quantile(service.defect_rate),
    });
    Some(initial)
}

fn measured(
    context: &mut Context<'_>,
    service: &Service,
    data: &Data,
    key: &Key,
) -> Fallible<(f64, f64, Option<usize>)> {
    let optional = [Role::Batch, Role::Time, Role::Cycles, Role::Temperature];
    let table = context.table(
        key,
        data,
        Columns {
            content: Content::InitialStrengths,
            required: &[Role::Strength],
            optional: &optional,
        },
    )?;
    let dimension = service.load_dimension(Dimension::Stress);
    let scale = samples::scale_of(
        context,
        service,
        (&table, data, key),
        Role::Strength,
        dimension,
    )?;
    let mut values: Vec<f64> = table
        .column(Role::Strength)
        .iter()
        .map(|strength| strength * scale)
        .collect();
    values.sort_by(f64::total_cmp);
    let summary = Summary::of(values.iter().copied());
    if summary.squares <= 1e-20 * summary.mean.powi(2) {
        let message = if values.len() == 1 {
            "one specimen has no scatter"
        } else {
            "all specimens have the very same strength, so they show no scatter"
        };
        return Err(Diagnostic::new(
            Code::Data,
            message,
            "give the single results of 15 or more specimens, unrounded",
        )
        .on(key));
    }
    checks::initial::specimens(context, &table, &values, key);
    context.draw(|| vec![figures::strength::probability(&values, dimension.symbol())]);
    Ok((
        summary.mean,
        summary.deviation() / summary.mean,
        Some(values.len()),
    ))
}
