//! What becomes of a log's timestamps, and of the rows that it lacks.

use super::collected::Collected;
use super::selection::Omission;
use crate::diagnostic::{Code, Diagnostic, Fallible, diagnostic};
use crate::message::{percent, quoted};
use crate::physics::conditions::Variable;
use crate::policy;
use crate::spec::raw::Role;
use crate::table::columns::{LabelColumn, LabelPlace, LogFacts};
use crate::table::log::{self, DateOrder, TimeForm, Timeline, Timestamp};
use crate::table::request::Request;
use crate::units::{Celsius, Interval};

pub fn turn_timestamps_into_steps(collected: &mut Collected, request: Request<'_>) -> Fallible<()> {
    let table = &mut collected.table;
    let timestamps = match table.columns.remove(&Role::Timestamp) {
        Some(elapsed) => elapsed.into_iter().map(Timestamp::elapsed).collect(),
        None => std::mem::take(&mut collected.timestamps),
    };
    let sensors = several_sensors(&std::mem::take(&mut table.labels), request);
    let timeline = Timeline {
        timestamps: &timestamps,
        lines: &table.lines,
        is_typical_year: collected.is_typical_year,
        order_in_header: collected.date_order_in_header,
        several_sensors: sensors.as_deref(),
    };
    let is_of_months = collected.time_form == TimeForm::Month;
    let steps = if is_of_months {
        log::months(&timestamps)
    } else {
        log::steps(&timeline, request)
    };
    let steps = steps.map_err(|fault| {
        let is_in_spec = !fault.key.0.is_empty();
        if is_in_spec {
            fault
        } else {
            fault.at(table.place(0))
        }
    })?;
    if steps.gaps.count > 0 {
        let warning = diagnostic!(
            Code::SeriesGap,
            "table-log-has-gaps",
            step = steps.median,
            count = steps.gaps.count,
            lines = steps.gaps.listing()
        );
        table.warn_at(steps.gaps.first(), warning);
    }
    table.reading.date_order = steps.order.map(DateOrder::name);
    table.columns.insert(Role::Timestamp, steps.hours);
    table.log = LogFacts {
        days: steps.days,
        usual_step: steps.median.get(),
        is_of_normals: is_of_months,
    };
    Ok(())
}

fn several_sensors(labels: &[LabelColumn], request: Request<'_>) -> Option<Box<Diagnostic>> {
    let LabelColumn {
        place: LabelPlace::Column { header, .. },
        names,
        ..
    } = labels.first()?
    else {
        return None;
    };
    let fix = request.fix(&format!("where = {{ {header:?} = \"…\" }}"));
    Some(diagnostic!(
        Code::Data,
        "table-several-sensors",
        header,
        names = quoted(names),
        fix
    ))
}

/// Humidity sensors fail in the heat, and take the hottest hours with them.
pub fn warn_of_lost_extremes(collected: &mut Collected) {
    let table = &mut collected.table;
    let kept = Interval::of(table.column(Role::Temperature).iter().copied());
    let Some((lost, kept)) = collected.lost_temperatures.zip(kept) else {
        return;
    };
    let lost = if Variable::Temperature.differs(kept.high, lost.high) {
        lost.high
    } else if Variable::Temperature.differs(lost.low, kept.low) {
        lost.low
    } else {
        return;
    };
    let first = collected
        .left_out
        .get(&Omission::Incomplete)
        .and_then(|rows| rows.first());
    let warning = diagnostic!(
        Code::CoarseLog,
        "table-log-loses-extremes",
        lost = Celsius::new(lost)
    );
    table.warn_at(first, warning);
}

pub fn warn_of_blank_history(collected: &mut Collected) {
    let table = &mut collected.table;
    let Some(blank) = collected.left_out.get(&Omission::Incomplete) else {
        return;
    };
    let share = blank.count as f64 / (blank.count + table.len()) as f64;
    if share > policy::MOST_BLANK_HISTORY && blank.count > 1 {
        let warning = diagnostic!(
            Code::CoarseLog,
            "table-history-is-blank",
            share = percent(share)
        );
        table.warn_at(blank.first(), warning);
    }
}
