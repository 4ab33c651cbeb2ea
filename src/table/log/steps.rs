//! Turns a log's timestamps into the time that each sample lasts.

use strum::VariantArray;

use super::timestamp::{
    A_COMMON_YEAR, A_LEAP_YEAR, CalendarDay, DateOrder, MILLISECONDS_PER_HOUR, Timestamp,
    day_of_year,
};
use crate::diagnostic::{Code, Diagnostic, Fallible, diagnostic};
use crate::policy;
use crate::table::reading::LineTally;
use crate::table::request::{Content, Request};
use crate::units::{HOURS_PER_DAY, Hours};

/// Steps closer than this, in hours, are the same.
const SAME_STEP: f64 = 1e-6;
/// Rounding must not make a gap of a step that equals the limit.
const GAP_SLACK: f64 = 1e-9;
const MONTH_LENGTHS: [f64; 12] = [
    31.0, 28.0, 31.0, 30.0, 31.0, 30.0, 31.0, 31.0, 30.0, 31.0, 30.0, 31.0,
];

/// A log's timestamps as they were written.
pub struct Timeline<'a> {
    pub timestamps: &'a [Timestamp],
    pub lines: &'a [u32],
    /// A typical year takes its months from different years.
    pub is_typical_year: bool,
    pub order_in_header: Option<DateOrder>,
    /// The fault to report if the times overlap, where a column names several sensors.
    pub several_sensors: Option<&'a Diagnostic>,
}

pub struct Steps {
    /// The last sample, and those before a gap or a repeated time, last one median step.
    pub hours: Vec<f64>,
    pub median: Hours,
    /// Each sample's day of the calendar.
    pub days: Vec<u16>,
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
    if let Some(fault) = timeline.several_sensors
        && best.overlaps()
    {
        return Err(Box::new(fault.clone()));
    }
    if !best.advances() {
        let fix = request.fix("columns.timestamp = [\"Date\", \"Time\"]");
        return Err(diagnostic!(Code::Data, "table-time-stands-still", fix));
    }
    Ok(best)
}

/// For a table of normals, which must have each month once.
pub fn months(timestamps: &[Timestamp]) -> Fallible<Steps> {
    let month = |timestamp: &Timestamp| usize::from(timestamp.date[1]) - 1;
    let mut found: Vec<usize> = timestamps.iter().map(month).collect();
    found.sort_unstable();
    if !found.iter().copied().eq(0..MONTH_LENGTHS.len()) {
        return Err(diagnostic!(
            Code::Data,
            "table-not-twelve-months",
            count = found.len()
        ));
    }
    let first_day = |timestamp| MONTH_LENGTHS[..month(timestamp)].iter().sum::<f64>() as u16;
    Ok(Steps {
        hours: timestamps
            .iter()
            .map(|timestamp| MONTH_LENGTHS[month(timestamp)] * HOURS_PER_DAY)
            .collect(),
        median: Hours::new(MONTH_LENGTHS[0] * HOURS_PER_DAY),
        days: timestamps.iter().map(first_day).collect(),
        gaps: LineTally::default(),
        order: None,
        irregular: 0,
    })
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
        let one_year =
            (self.is_typical_year || self.mixes_years(order)).then(|| self.year_for_all(order));
        let mut moments = Vec::with_capacity(self.timestamps.len());
        // Most rows share their date with the one before.
        let mut date = Timestamp::elapsed(0.0).date;
        let mut midnight = 0.0;
        let mut previous: Option<CalendarDay> = None;
        let mut shift = 0.0;
        for timestamp in self.timestamps {
            if timestamp.date != date {
                date = timestamp.date;
                midnight = if timestamp.has_date() {
                    let mut day = timestamp.day(order);
                    day.year = one_year.unwrap_or(day.year);
                    if one_year.is_some()
                        && let Some(previous) = previous.replace(day)
                    {
                        shift += days_skipped(previous, day) * HOURS_PER_DAY;
                    }
                    day.hours_since_1970()? + shift
                } else {
                    0.0
                };
            }
            moments.push(midnight + timestamp.hours);
        }
        Some(moments)
    }

    /// Whether it runs through the calendar once, and takes its months from different years.
    fn mixes_years(&self, order: DateOrder) -> bool {
        let runs = self.timestamps.chunk_by(|a, b| a.date == b.date);
        let days: Vec<CalendarDay> = runs.map(|run| run[0].day(order)).take(2 * 366).collect();
        // The last midnight may be written as the next New Year's Day.
        let days = match days.split_last() {
            Some((last, rest)) if (last.month, last.day) == (1, 1) => rest,
            _ => &days,
        };
        let follows = |pair: &[CalendarDay]| {
            pair[1].month == pair[0].month + 1
                || (pair[1].month == pair[0].month && pair[1].year == pair[0].year)
        };
        days.windows(2).all(follows) && days.windows(2).any(|pair| pair[0].year != pair[1].year)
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

/// What lets `day` follow `previous` where all dates are put into one year.
fn days_skipped(previous: CalendarDay, day: CalendarDay) -> f64 {
    let is_leap = day.year == A_LEAP_YEAR;
    match (previous.month, previous.day, day.month) {
        (12, _, 1) => 365.0 + f64::from(u8::from(is_leap)),
        (2, 28, 3) if is_leap => -1.0,
        _ => 0.0,
    }
}

/// Most samples share their day with the one before.
fn calendar_days(moments: &[f64]) -> Vec<u16> {
    let mut days = Vec::with_capacity(moments.len());
    let number = |hours: &f64| (hours / HOURS_PER_DAY).floor();
    for run in moments.chunk_by(|a, b| number(a) == number(b)) {
        days.resize(days.len() + run.len(), day_of_year(run[0]));
    }
    days
}

impl Steps {
    fn between(moments: Vec<f64>, lines: &[u32], max_gap: Option<Hours>) -> Self {
        let days = calendar_days(&moments);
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
            days,
            // A log may run from its newest sample to its oldest.
            irregular: gaps.count + repeated + backwards.min(forwards),
            gaps,
            order: None,
        }
    }

    /// Whether some time is logged twice, or the log turns back.
    fn overlaps(&self) -> bool {
        self.irregular > self.gaps.count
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
