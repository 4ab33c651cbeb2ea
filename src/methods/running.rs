//! What stands in for a factor whose test has not yet run far enough to be judged.

use super::gamma::Ratios;
use super::link::Link;
use super::measurements::Measurements;
use crate::assessment::step;
use crate::checks::coverage::Coverage;
use crate::diagnostic::{Code, Fallible};
use crate::fit::strengths::Cell;
use crate::message::message;
use crate::service::Duty;

/// Turns the error that later results may mend into a link that shows the loss so far, and never lets the spec pass.
pub(super) fn or_so_far(
    outcome: Fallible<Link>,
    measured: &Measurements,
    duty: &Duty,
) -> Fallible<Link> {
    let error = match outcome {
        Err(error)
            if measured.is_pending
                && matches!(
                    error.code,
                    Code::TestTooShort | Code::NotIdentifiable | Code::NoConvergence
                ) =>
        {
            error
        }
        other => return other,
    };
    let mean = |cell: &Cell| cell.summary().mean;
    let lowest = measured
        .data
        .cells
        .iter()
        .map(mean)
        .fold(f64::INFINITY, f64::min);
    let start = measured
        .data
        .controls()
        .or(measured.data.cells.first())
        .map_or(lowest, mean);
    let gamma = lowest / start;
    let mut link = Link::new(
        vec![Box::new(Ratios(vec![gamma]))],
        Coverage::declared(&duty.key, &duty.names),
    );
    link.result.steps.push(step!("step-loss-so-far", gamma));
    link.undecided = Some(message!(
        "test-still-running",
        name = duty.name(),
        cause = &error.message
    ));
    Ok(link)
}
