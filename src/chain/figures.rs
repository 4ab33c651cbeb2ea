//! Plots of the whole chain.

use super::product::{Chain, Variation};
use crate::assessment::{Basis, Moment};
use crate::figure::{Axis, Figure, Mark, Scale};
use crate::message::{message, percent};
use crate::methods::thinned;
use crate::spec::valid::Requirements;
use crate::stats::draws::Sampling;
use crate::stats::spaced;
use crate::units::{HOURS_PER_DAY, HOURS_PER_YEAR};

/// Each bound takes thousands of draws, so it is found at every early moment but at few later ones.
const EARLY_BOUNDS: usize = 7;
const LATER_BOUNDS: usize = 10;

fn strength_axis(chain: &Chain<'_>, scale: Scale) -> Axis {
    Axis::new(
        message!("axis-strength", unit = chain.max_load.dimension.symbol()),
        scale,
    )
}

/// On a linear axis, since a logarithmic one would make a loss of nine tenths look mild.
pub(super) fn cascade(chain: &Chain<'_>, name: &str, basis: &Basis) -> Figure {
    let mean = chain.initial.mean;
    let load = chain.max_load;
    let rows = basis
        .links
        .iter()
        .map(|link| message!("row-link", value = link.value, name = &link.name));
    let mut figure = Figure::new(
        "summary",
        "cascade",
        message!("figure-cascade"),
        strength_axis(chain, Scale::FromZero),
        Axis::new(
            None,
            Scale::Rows(
                std::iter::once(message!("row-initial"))
                    .chain(rows)
                    .collect(),
            ),
        ),
        message!("caption-cascade", name),
    );
    let remaining = basis.links.iter().map(|link| link.remaining);

    let left: Vec<f64> = std::iter::once(mean)
        .chain(remaining.map(|left| left.max(0.0)))
        .collect();
    let bar = |from: f64, to: f64, row: usize| [(from, row as f64), (to, row as f64)];
    let bars_left = (0..left.len()).flat_map(|row| bar(0.0, left[row], row));
    let bars_lost = (1..left.len()).flat_map(|row| bar(left[row], left[row - 1], row));
    figure.add(Mark::Bars, 0, message!("legend-strength-left"), bars_left);
    figure.add(Mark::Bars, 1, message!("legend-strength-lost"), bars_lost);
    figure.add(
        Mark::Limit,
        0,
        message!("legend-max-load-is", load),
        [(load.value, f64::NAN)],
    );
    figure
}

/// Haraga's figure 1, on a logarithmic axis so that both distributions show.
pub(super) fn distributions(chain: &Chain<'_>, basis: &Basis) -> Option<Figure> {
    let initial = chain.initial;
    let aged_mean = basis
        .links
        .iter()
        .skip(1)
        .fold(initial.mean, |mean, link| mean * link.value);
    let bell = |mean: f64, cv: f64| {
        let points =
            spaced(-4.5, 4.5, 61).map(move |z| (mean * (1.0 + z * cv), (-0.5 * z * z).exp()));
        points.filter(move |(strength, _)| *strength > 0.02 * mean)
    };
    let mut figure = Figure::new(
        "summary",
        "distributions",
        message!("figure-distributions"),
        strength_axis(chain, Scale::Log),
        Axis::new(message!("axis-frequency"), Scale::Unnumbered),
        message!("caption-distributions"),
    );
    figure.add(
        Mark::Line,
        0,
        message!("legend-initial"),
        bell(initial.mean, initial.cv),
    );
    figure.add(
        Mark::Extrapolation,
        1,
        message!("legend-end-of-life"),
        bell(aged_mean, initial.aged_cv()),
    );
    figure.add(
        Mark::Limit,
        0,
        message!("legend-max-load"),
        [(chain.max_load.value, f64::NAN)],
    );
    if basis.effective_strength > 0.0 {
        figure.add(
            Mark::Service,
            0,
            message!("legend-effective-strength"),
            [(basis.effective_strength, 0.0)],
        );
    }
    (aged_mean > 0.0).then_some(figure)
}

pub(super) fn over_time(
    chain: &Chain<'_>,
    requirements: &Requirements,
    moments: &[Moment],
    sampling: Option<&Sampling>,
) -> Option<Figure> {
    if moments.is_empty() {
        return None;
    }
    let life = requirements.life.get();
    let (hours_per_unit, label) = if life >= HOURS_PER_YEAR {
        (HOURS_PER_YEAR, message!("axis-service-years"))
    } else {
        (HOURS_PER_DAY, message!("axis-service-days"))
    };
    let mut figure = Figure::new(
        "margin",
        "over-time",
        message!("figure-over-time"),
        Axis::new(label, Scale::FromZero),
        Axis::new(message!("axis-safety-factor"), Scale::FromZero),
        message!("caption-over-time"),
    );
    let estimates = moments
        .iter()
        .map(|moment| (moment.hours / hours_per_unit, moment.safety_factor));
    figure.add(Mark::Line, 0, message!("legend-estimate"), estimates);
    if let Some(sampling) = sampling {
        let times: Vec<f64> = moments.iter().map(|moment| moment.hours).collect();
        let (early, later) = times.split_at(times.len().min(EARLY_BOUNDS));
        let bound = |hours: f64| {
            let variation = Variation {
                life: hours / life,
                ..chain.as_specified
            };
            (hours / hours_per_unit, chain.bound(variation, sampling))
        };
        let bounds = early
            .iter()
            .copied()
            .chain(thinned(later, LATER_BOUNDS))
            .map(bound);
        figure.add(
            Mark::Line,
            1,
            message!(
                "legend-lower-bound",
                confidence = percent(sampling.confidence)
            ),
            bounds,
        );
    }
    figure.add(
        Mark::Limit,
        0,
        message!("legend-minimum"),
        [(f64::NAN, requirements.min_safety_factor)],
    );
    let end = (life / hours_per_unit, chain.estimate(chain.as_specified));
    figure.add(Mark::Service, 0, message!("legend-end-of-service"), [end]);
    Some(figure)
}
