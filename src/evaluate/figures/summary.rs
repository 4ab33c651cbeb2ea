//! Plots of the whole chain.

use super::thinned;
use crate::assessment::{Basis, Moment};
use crate::evaluate::chain::{Chain, Scenario};
use crate::evaluate::service::Service;
use crate::figure::{Axis, Figure, Mark, Scale};
use crate::stats::draws::Sampling;
use crate::stats::spaced;
use crate::units::{HOURS_PER_DAY, HOURS_PER_YEAR, format};

pub fn all(
    chain: &Chain,
    service: &Service,
    (name, basis): (&str, &Basis),
    over_time: &[Moment],
    sampling: Option<&Sampling>,
) -> Vec<Figure> {
    let mut figures = vec![cascade(chain, name, basis)];
    figures.extend(distributions(chain, basis));
    figures.extend(
        (!over_time.is_empty()).then(|| over_the_years(chain, service, over_time, sampling)),
    );
    figures
}

fn strength_axis(chain: &Chain) -> Axis {
    Axis::new(
        format!("Strength ({})", chain.max_load.dimension.symbol()),
        Scale::Log,
    )
}

fn cascade(chain: &Chain, name: &str, basis: &Basis) -> Figure {
    let (mean, load) = (chain.initial.mean, chain.max_load.value);
    let floor = basis
        .links
        .iter()
        .map(|link| link.remaining)
        .filter(|left| *left > 0.0)
        .fold(load.min(mean), f64::min)
        / 3.0;
    let steps = basis
        .links
        .iter()
        .map(|link| format!("× {} {}", format::number(link.value), link.name));
    let rows = std::iter::once("F_μR0".to_owned()).chain(steps).collect();
    let mut figure = Figure::new(
        "summary",
        "cascade",
        "From the initial strength down to F_y",
        strength_axis(chain),
        Axis::new("", Scale::Rows(rows)),
    );
    let left: Vec<f64> = std::iter::once(mean)
        .chain(basis.links.iter().map(|link| link.remaining.max(floor)))
        .collect();
    figure.add(
        Mark::Bars,
        0,
        "strength left",
        left.iter()
            .enumerate()
            .flat_map(|(row, left)| [(floor, row as f64), (*left, row as f64)]),
    );
    figure.add(
        Mark::Bars,
        1,
        "lost in this step",
        left.windows(2)
            .zip(1..)
            .flat_map(|(pair, row)| [(pair[1], f64::from(row)), (pair[0], f64::from(row))]),
    );
    figure.add(
        Mark::Limit,
        0,
        format!("P_max = {}", chain.max_load),
        [(load, f64::NAN)],
    );
    figure.caption = format!(
        "On the governing basis, {name}. The last bar is F_y, and S_y is its ratio to P_max."
    );
    figure
}

/// Haraga's figure 1, on a logarithmic axis so that both distributions show.
fn distributions(chain: &Chain, basis: &Basis) -> Option<Figure> {
    let initial = &chain.initial;
    let aged_mean = basis
        .links
        .iter()
        .skip(1)
        .fold(initial.mean, |mean, link| mean * link.value);
    let bell = |mean: f64, cv: f64| {
        spaced(-4.5, 4.5, 61)
            .map(move |z| (mean * (1.0 + z * cv), (-0.5 * z * z).exp()))
            .filter(move |point| point.0 > 0.02 * mean)
    };
    let mut figure = Figure::new(
        "summary",
        "distributions",
        "Strength at the start and at the end of life",
        strength_axis(chain),
        Axis::new("Relative frequency", Scale::Unnumbered),
    );
    figure.add(Mark::Line, 0, "initial", bell(initial.mean, initial.cv));
    figure.add(
        Mark::Extrapolation,
        1,
        "end of life, predicted",
        bell(aged_mean, initial.cv * initial.scatter_growth),
    );
    figure.add(Mark::Limit, 0, "P_max", [(chain.max_load.value, f64::NAN)]);
    figure.add(
        Mark::Service,
        0,
        "F_y",
        Some((basis.effective_strength, 0.0)).filter(|point| point.0 > 0.0),
    );
    figure.caption = "At the end of life, the share 1 − R of joints is weaker than F_y. Both curves are drawn to one \
                      height."
        .to_owned();
    (aged_mean > 0.0).then_some(figure)
}

fn over_the_years(
    chain: &Chain,
    service: &Service,
    moments: &[Moment],
    sampling: Option<&Sampling>,
) -> Figure {
    let (hours, unit) = if service.life.get() >= HOURS_PER_YEAR {
        (HOURS_PER_YEAR, "years")
    } else {
        (HOURS_PER_DAY, "days")
    };
    let mut figure = Figure::new(
        "margin",
        "over-time",
        "S_y over the years",
        Axis::new(format!("Time in service ({unit})"), Scale::FromZero),
        Axis::new("S_y", Scale::FromZero),
    );
    let point = |moment: &Moment| (moment.hours / hours, moment.safety_factor);
    figure.add(Mark::Line, 0, "estimate", moments.iter().map(point));
    if let Some(sampling) = sampling {
        let all: Vec<f64> = moments.iter().map(|moment| moment.hours).collect();
        let (early, late) = all.split_at(all.len().min(7));
        let bound = |at: f64| {
            (
                at / hours,
                chain.bound(
                    Scenario {
                        life: at / service.life.get(),
                        ..chain.as_specified
                    },
                    sampling,
                ),
            )
        };
        figure.add(
            Mark::Line,
            1,
            format!("{} lower bound", format::percent(sampling.confidence)),
            early.iter().copied().chain(thinned(late, 10)).map(bound),
        );
    }
    figure.add(Mark::Limit, 0, "minimum", [(f64::NAN, service.minimum)]);
    figure.add(
        Mark::Service,
        0,
        "end of service",
        [(
            service.life.get() / hours,
            chain.estimate(chain.as_specified),
        )],
    );
    figure.caption =
        "All exposure grows in proportion to the time; D_y keeps its end-of-life value throughout."
            .to_owned();
    figure
}
