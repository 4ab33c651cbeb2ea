//! Turns a log's timestamps into the time that each sample lasts.

use strum::VariantArray;

use super::timestamp::{DateOrder, MILLISECONDS_PER_HOUR, Timestamp};
use crate::diagnostic::{Code, Fallible, diagnostic};
use crate::policy;
use crate::table::reading::LineTally;
use crate::table::request::{Content, Request};
use crate::units::Hours;

/// Steps closer than this, in hours, are the same.
const SAME_STEP: f64 = 1e-6;
/// Rounding must not make a gap of a step that equals the limit.
const GAP_SLACK: f64 = 1e-9;
const A_LEAP_YEAR: u16 = 2000;
const A_COMMON_YEAR: u16 = 2001;

/// A log's timestamps as they were written.
pub struct Timeline<'a> {
    pub timestamps: &'a [Timestamp],
    pub lines: &'a [u32],
    /// A typical year takes its months from different years.
    pub is_typical_year: bool,
    pub order_in_header: Option<DateOrder>,
}

pub struct Steps {
    /// The last sample, and those before a gap or a repeated time, last one median step.
    pub hours: Vec<f64>,
    pub median: Hours,
    /// The lines that follow a gap.
    pub gaps: LineTally,
    /// Set where the dates could have been read in another order.
    pub order: Option<DateOrder>,
    /// Gaps, repeated times and steps against the log's direction.
    irregular: usize,
}

/// Reads the dates in the order that gives the most regular steps.
pub fn steps(timeline: &Timeline<'_>, request: Request<'_>) -> Fallible<Steps> {
    let is_order_open = timeline.timestamps.iter().any(Timestamp::leaves_order_open);
    let orders = match given_order(request)?.or(timeline.order_in_header) {
        Some(stated) => vec![stated],
        None if is_order_open => DateOrder::VARIANTS.to_vec(),
        None => vec![DateOrder::YearMonthDay],
    };
    let max_gap = match request.content {
        Content::Log { max_gap } => max_gap,
        _ => None,
    };
    let mut candidates = Vec::new();
    for order in orders {
        if let Some(moments) = timeline.moments(order) {
            let mut steps = Steps::between(moments, timeline.lines, max_gap);
            steps.order = is_order_open.then_some(order);
            candidates.push(steps);
        }
    }
    candidates.sort_by_key(Steps::implausibility);
    let mut candidates = candidates.into_iter();
    let Some(best) = candidates.next() else {
        return Err(diagnostic!(Code::Data, "table-invalid-dates"));
    };
    if candidates.any(|other| other.rivals(&best)) {
        let fix = request.fix("date_format = \"DD/MM/YYYY\"");
        return Err(diagnostic!(Code::Data, "table-ambiguous-dates", fix));
    }
    if !best.advances() {
        let fix = request.fix("columns.timestamp = [\"Date\", \"Time\"]");
        return Err(diagnostic!(Code::Data, "table-time-stands-still", fix));
    }
    Ok(best)
}

fn given_order(request: Request<'_>) -> Fallible<Option<DateOrder>> {
    let Some(pattern) = &request.options.date_format else {
        return Ok(None);
    };
    let Some(order) = DateOrder::of_pattern(pattern) else {
        let fault = diagnostic!(Code::Data, "table-unknown-date-format", pattern);
        return Err(fault.on(&request.key.join("date_format")));
    };
    Ok(Some(order))
}

impl Timeline<'_> {
    /// In hours on one scale; `None` where some day does not exist under this order.
    fn moments(&self, order: DateOrder) -> Option<Vec<f64>> {
        let one_year = self.is_typical_year.then(|| self.year_for_all(order));
        let mut moments = Vec::with_capacity(self.timestamps.len());
        // Most rows share their date with the one before.
        let mut date = Timestamp::elapsed(0.0).date;
        let mut midnight = 0.0;
        for timestamp in self.timestamps {
            if timestamp.date != date {
                date = timestamp.date;
                midnight = if timestamp.has_date() {
                    let mut day = timestamp.day(order);
                    day.year = one_year.unwrap_or(day.year);
                    day.hours_since_1970()?
                } else {
                    0.0
                };
            }
            moments.push(midnight + timestamp.hours);
        }
        Some(moments)
    }

    fn year_for_all(&self, order: DateOrder) -> u16 {
        let mut timestamps = self.timestamps.iter();
        if timestamps.any(|timestamp| timestamp.day(order).is_leap_day()) {
            A_LEAP_YEAR
        } else {
            A_COMMON_YEAR
        }
    }
}

impl Steps {
    fn between(moments: Vec<f64>, lines: &[u32], max_gap: Option<Hours>) -> Self {
        let mut hours = differences(moments);
        let backwards = hours.iter().filter(|step| **step < 0.0).count();
        let mut sizes: Vec<f64> = hours
            .iter()
            .map(|step| step.abs())
            .filter(|size| *size > 0.0)
            .collect();
        let forwards = sizes.len() - backwards;
        let repeated = hours.len() - sizes.len();
        let median = median(&mut sizes);
        let longest = max_gap.map_or(policy::MEDIAN_STEPS_IN_A_GAP * median, Hours::get);

        let mut gaps = LineTally::default();
        for (step, next_line) in hours.iter_mut().zip(lines.iter().skip(1)) {
            let is_gap = step.abs() > longest * (1.0 + GAP_SLACK);
            if is_gap {
                gaps.add(*next_line);
            }
            *step = if is_gap || *step == 0.0 {
                median
            } else {
                step.abs()
            };
        }
        hours.push(median);
        Self {
            hours,
            median: Hours::new(median),
            // A log may run from its newest sample to its oldest.
            irregular: gaps.count + repeated + backwards.min(forwards),
            gaps,
            order: None,
        }
    }

    /// Lower is likelier.
    fn implausibility(&self) -> (bool, usize) {
        (
            self.median > policy::LONGEST_LIKELY_LOG_STEP,
            self.irregular,
        )
    }

    /// Whether it is as likely as `best`, and yet gives other steps.
    fn rivals(&self, best: &Self) -> bool {
        let mut pairs = best.hours.iter().zip(&self.hours);
        self.implausibility() == best.implausibility()
            && pairs.any(|(one, other)| (one - other).abs() > SAME_STEP)
    }

    fn advances(&self) -> bool {
        let is_mostly_irregular = 2 * self.irregular > self.hours.len() + 2;
        let is_due_to_gaps = 2 * self.gaps.count >= self.irregular;
        self.median.get() > 0.0 && (!is_mostly_irregular || is_due_to_gaps)
    }
}

/// In place, and to the millisecond, so that equal steps compare equal.
fn differences(mut hours: Vec<f64>) -> Vec<f64> {
    for next in 1..hours.len() {
        let milliseconds = (hours[next] - hours[next - 1]) * MILLISECONDS_PER_HOUR;
        hours[next - 1] = milliseconds.round() / MILLISECONDS_PER_HOUR;
    }
    hours.pop();
    hours
}

/// Zero for no values.
fn median(values: &mut [f64]) -> f64 {
    let count = values.len();
    if count == 0 {
        return 0.0;
    }
    let mut ranked = |rank| *values.select_nth_unstable_by(rank, f64::total_cmp).1;
    0.5 * (ranked(count / 2) + ranked((count - 1) / 2))
}
