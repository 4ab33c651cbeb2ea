//! Turns a log's timestamps into the time that each sample lasts.

use super::table::LeftOut;
use super::timestamp::{DateOrder, Stamp, day_start};
use super::{Content, Request, fault};
use crate::diagnostic::Fallible;
use crate::units::HOURS_PER_DAY;

pub struct Steps {
    /// In hours. The last sample, and those before a hole or a repeated time, last one median step.
    pub hours: Vec<f64>,
    pub median: f64,
    pub gaps: LeftOut,
    /// Holes, repeated times and steps against the log's direction.
    irregular: usize,
    /// Where the dates could have been read in another order.
    pub order: Option<DateOrder>,
}

pub fn resolve(
    stamps: &[Stamp],
    lines: &[u32],
    is_typical_year: bool,
    hint: Option<DateOrder>,
    request: Request<'_>,
) -> Fallible<Steps> {
    let given = request.options.date_format.as_ref().map(|pattern| {
        let unknown = || {
            fault(
                format!("`{pattern}` does not say in which order a date's parts come"),
                "write it like \"DD.MM.YYYY\" or \"MM/DD/YY\"",
            )
        };
        DateOrder::of_pattern(pattern).ok_or_else(|| unknown().on(&request.key.join("date_format")))
    });
    let is_open = stamps.iter().any(Stamp::is_open);
    let orders = given
        .transpose()?
        .or(hint)
        .or((!is_open).then_some(DateOrder::YearMonthDay))
        .map_or(DateOrder::ALL.to_vec(), |order| vec![order]);
    let mut readings: Vec<Steps> = orders
        .iter()
        .filter_map(|order| {
            Some(Steps {
                order: is_open.then_some(*order),
                ..under(*order, stamps, lines, is_typical_year, request)?
            })
        })
        .collect();
    // Nobody logs once a year: such steps come from reading days as years.
    let rank = |steps: &Steps| (steps.median > 32.0 * HOURS_PER_DAY, steps.irregular);
    readings.sort_by_key(rank);
    let mut readings = readings.into_iter();
    let Some(best) = readings.next() else {
        let help = "check `date_format`, and that all dates are spelt one way";
        return Err(fault(
            "the dates of this log are not valid in any one order of day, month and year",
            help,
        ));
    };
    let differs = |other: &Steps| {
        best.hours
            .iter()
            .zip(&other.hours)
            .any(|(one, two)| (one - two).abs() > 1e-6)
    };
    if readings.any(|other| rank(&other) == rank(&best) && differs(&other)) {
        let help = format!(
            "write {} for day first, or \"MM/DD/YYYY\" for month first",
            request.add("date_format = \"DD/MM/YYYY\"")
        );
        return Err(fault(
            "the dates of this log are ambiguous: day first and month first both give regular steps",
            help,
        ));
    }
    if best.median <= 0.0
        || 2 * best.irregular > stamps.len() + 2 && best.gaps.count * 2 < best.irregular
    {
        let fix = request.add("columns.timestamp = [\"Date\", \"Time\"]");
        let help = format!(
            "a log needs samples at different times, in order; if the time of day has its own column, write {fix}"
        );
        return Err(fault(
            "the timestamps of this log do not advance from row to row",
            help,
        ));
    }
    Ok(best)
}

fn under(
    order: DateOrder,
    stamps: &[Stamp],
    lines: &[u32],
    is_typical_year: bool,
    request: Request<'_>,
) -> Option<Steps> {
    // A typical year takes its months from different years.
    let year = is_typical_year.then(|| {
        if stamps
            .iter()
            .any(|stamp| stamp.calendar(order)[1..] == [2, 29])
        {
            2000
        } else {
            2001
        }
    });
    let mut today = ([0; 3], 0.0);
    let mut hours = Vec::with_capacity(stamps.len());
    for stamp in stamps {
        if stamp.date != today.0 {
            let [own_year, month, day] = stamp.calendar(order);
            today = (
                stamp.date,
                if stamp.date == [0; 3] {
                    0.0
                } else {
                    day_start([year.unwrap_or(own_year), month, day])?
                },
            );
        }
        hours.push(today.1 + stamp.hours);
    }
    for at in 1..hours.len() {
        // To the millisecond, so that equal steps compare equal.
        hours[at - 1] = ((hours[at] - hours[at - 1]) * 3.6e6).round() / 3.6e6;
    }
    hours.pop();
    let backwards = hours.iter().filter(|step| **step < 0.0).count();
    let mut sizes: Vec<f64> = hours
        .iter()
        .map(|step| step.abs())
        .filter(|step| *step > 0.0)
        .collect();
    let (moving, median) = (sizes.len(), median(&mut sizes));
    let longest = match request.content {
        Content::Log {
            max_gap: Some(given),
        } => given.get(),
        _ => 3.0 * median,
    };
    let mut gaps = LeftOut::new("gap");
    for (step, line) in hours.iter_mut().zip(lines.iter().skip(1)) {
        let is_gap = step.abs() > longest * (1.0 + 1e-9);
        if is_gap {
            gaps.add(*line);
        }
        *step = if is_gap || *step == 0.0 {
            median
        } else {
            step.abs()
        };
    }
    let irregular = gaps.count + (hours.len() - moving) + backwards.min(moving - backwards);
    hours.push(median);
    Some(Steps {
        hours,
        median,
        gaps,
        irregular,
        order: None,
    })
}

fn median(values: &mut [f64]) -> f64 {
    let count = values.len();
    let mut ranked = |rank| *values.select_nth_unstable_by(rank, f64::total_cmp).1;
    if count == 0 {
        0.0
    } else {
        0.5 * (ranked(count / 2) + ranked((count - 1) / 2))
    }
}
