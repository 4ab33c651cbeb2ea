//! The chart of a comparison.

use crate::assessment::{Assessment, Verdict};
use crate::figure::{Axis, Figure, Mark, Scale};
use crate::message::message;

/// More rows could not be read.
const MOST_ROWS: usize = 40;

/// S_y with its bound, for each result that has one. `None` without two of them.
pub fn chart(specs: &[&Assessment], names: &[String]) -> Option<Figure> {
    let all = specs
        .iter()
        .zip(names)
        .filter_map(|(spec, name)| Some((*spec, spec.safety_factor?, name)));
    let shown: Vec<(&Assessment, f64, &String)> = all.collect();
    if !(2..=MOST_ROWS).contains(&shown.len()) {
        return None;
    }
    let rows = shown
        .iter()
        .map(|(_, _, name)| message!("row-name", name = *name));
    let mut figure = Figure::new(
        "comparison",
        "comparison",
        message!("figure-comparison"),
        Axis::new(message!("axis-safety-factor"), Scale::FromZero),
        Axis::new(None, Scale::Rows(rows.collect())),
        message!("caption-comparison"),
    );
    let rows = || {
        shown
            .iter()
            .zip(0..)
            .map(|((spec, estimate, _), row)| (*spec, *estimate, f64::from(row)))
    };
    for (group, verdict, label) in [
        (0, Verdict::Pass, message!("legend-passes")),
        (1, Verdict::Fail, message!("legend-fails")),
    ] {
        let own = rows().filter(|(spec, ..)| spec.verdict == verdict);
        figure.add(
            Mark::Bars,
            group,
            label,
            own.flat_map(|(_, estimate, row)| [(0.0, row), (estimate, row)]),
        );
    }
    let bounds = rows().filter_map(|(spec, _, row)| Some((spec.safety_factor_lower?, row)));
    figure.add(Mark::Service, 0, message!("report-lower-bound"), bounds);
    let mut minima: Vec<f64> = rows().map(|(spec, ..)| spec.minimum()).collect();
    minima.sort_by(f64::total_cmp);
    minima.dedup();
    for minimum in minima {
        figure.add(
            Mark::Limit,
            0,
            message!("legend-minimum"),
            [(minimum, f64::NAN)],
        );
    }
    Some(figure)
}
