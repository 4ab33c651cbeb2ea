//! The checks that need all rows, after which a table is complete.

use std::collections::BTreeSet;

use super::collected::Collected;
use super::selection::Omission;
use super::timeline;
use crate::diagnostic::{Code, Diagnostic, Fallible, diagnostic};
use crate::message::{Message, Separator, exact, list, message};
use crate::policy;
use crate::spec::raw::Role;
use crate::table::columns::Table;

use crate::table::reading::LeftOut;
use crate::table::request::{Content, Request};
use crate::units::Dimension;

pub fn finish(mut collected: Collected, request: Request<'_>) -> Fallible<Table> {
    collected.close_columns();
    if collected.table.len() == 0 {
        return Err(no_usable_row(&collected, request));
    }
    for role in [Role::Humidity, Role::Strength] {
        refuse_fractions(&collected.table, role, request)?;
    }
    collected.table.labels = collected.labels.finish();
    if request.content == Content::InitialStrengths
        && !collected.is_spread
        && !collected.table.has(Role::Sd)
    {
        refuse_unlabelled_mean(&collected)?;
    }
    if request.is_log() {
        timeline::turn_timestamps_into_steps(&mut collected, request)?;
        timeline::warn_of_lost_extremes(&mut collected);
    }
    if request.content == Content::History {
        timeline::warn_of_blank_history(&mut collected);
    }
    let pending = collected.blanks.gap(&collected.table, request);
    collected.table.pending_specimens = pending.as_ref().map_or(0, |(_, count)| *count);
    collected.table.incomplete_rows = collected
        .left_out
        .get(&Omission::Incomplete)
        .map_or(0, |rows| rows.count);
    warn_of_incomplete_rows(&mut collected);
    warn_of_broken_bonds(&mut collected, request);
    note_blank_batches(&mut collected);
    collected
        .table
        .warnings
        .extend(pending.map(|(gap, _)| *gap));

    let mut table = collected.table;
    if let Some(fractures) = &collected.fractures {
        fractures.warn(&mut table, request);
    }
    table.unused_conditions = collected.unused_conditions.varying();
    table.reading.rows_used = table.len();
    for (omission, rows) in collected.left_out {
        table.reading.rows_left_out.push(LeftOut {
            reason: reason(omission, &collected.lacking_roles),
            count: rows.count,
            lines: rows.first_lines,
        });
    }
    Ok(table)
}

fn reason(omission: Omission, lacking_roles: &BTreeSet<Role>) -> Message {
    match omission {
        Omission::Incomplete if lacking_roles.is_empty() => message!("table-reason-incomplete"),
        Omission::Incomplete => {
            let lacks = |role: &Role| message!("table-reason-lacks", role = role.name());
            let reasons = list(lacking_roles.iter().map(lacks), Separator::Or);
            message!("table-reason-one-of", reasons)
        }
        Omission::NotSelected => message!("table-reason-not-selected"),
        Omission::ListedToSkip => message!("table-reason-listed"),
        Omission::Summary => message!("table-reason-summary"),
        Omission::RepeatedHeader => message!("table-reason-repeated-header"),
        Omission::Event => message!("table-reason-event"),
        Omission::AnotherTable => message!("table-reason-another-table"),
    }
}

fn no_usable_row(collected: &Collected, request: Request<'_>) -> Box<Diagnostic> {
    let lacks_only_results = request.is_of_specimens()
        && collected
            .lacking_roles
            .iter()
            .all(|role| request.is_result(*role));
    if let Some(rows) = collected
        .left_out
        .get(&Omission::Incomplete)
        .filter(|_| lacks_only_results)
    {
        let fault = diagnostic!(Code::Data, "table-has-no-results-yet", count = rows.count);
        return fault.at(collected.table.reading.place(rows.first()));
    }
    let finding = if collected.left_out.is_empty() {
        message!("table-no-rows")
    } else {
        let reasons = collected.left_out.iter().map(|(omission, rows)| {
            let reason = reason(*omission, &collected.lacking_roles);
            message!("table-lines-and-reason", lines = rows.listing(), reason)
        });
        message!(
            "table-all-rows-left-out",
            reasons = list(reasons, Separator::Semicolon)
        )
    };
    Diagnostic::new(
        Code::Data,
        finding,
        message!("table-check-file-and-settings"),
    )
    .at(collected.table.reading.place(None))
}

/// Spreadsheets export 85 % as 0.85, which would read as dry air.
fn refuse_fractions(table: &Table, role: Role, request: Request<'_>) -> Fallible<()> {
    let is_in_percent = table.dimensions.get(&role) == Some(&Dimension::Percent);
    let is_unit_given = request
        .setting(role)
        .is_some_and(|column| column.unit.is_some());
    if !is_in_percent || is_unit_given || request.only_looks_at(role) {
        return Ok(());
    }
    let highest = table.column(role).iter().copied().fold(0.0, f64::max);
    if highest == 0.0 || highest > policy::HIGHEST_LIKELY_FRACTION {
        return Ok(());
    }
    let column = table
        .reading
        .columns
        .iter()
        .find(|column| column.role == role.name());
    let header = column.map_or("", |column| &column.header);
    let fault = diagnostic!(
        Code::Data,
        "table-looks-like-fractions",
        role = role.name(),
        limit = exact(policy::HIGHEST_LIKELY_FRACTION),
        fix = request.column_fix(role, header, "unit = \"fraction\"")
    );
    Err(fault.at(table.place(0)))
}

fn refuse_unlabelled_mean(collected: &Collected) -> Fallible<()> {
    let table = &collected.table;
    match collected
        .unlabelled_mean
        .find(table.column(Role::Strength), &table.lines)
    {
        Some(row) => Err(diagnostic!(Code::Data, "table-unlabelled-mean").at(table.place(row))),
        None => Ok(()),
    }
}

/// Unless they are all among those that are `pending`.
fn warn_of_incomplete_rows(collected: &mut Collected) {
    let pending = collected.table.pending_specimens;
    let Some(rows) = collected
        .left_out
        .get(&Omission::Incomplete)
        .filter(|rows| rows.count > pending)
    else {
        return;
    };
    let warning = diagnostic!(
        Code::RowsSkipped,
        "table-rows-left-out",
        count = rows.count,
        reason = reason(Omission::Incomplete, &collected.lacking_roles),
        lines = rows.listing()
    );
    collected.table.warn_at(rows.first(), warning);
}

/// Those that fell apart before their test are the weakest, so they must not drop out.
fn warn_of_broken_bonds(collected: &mut Collected, request: Request<'_>) {
    let rows = &collected.broken_without_result;
    if rows.count > 0 {
        let gap = diagnostic!(
            Code::PendingResults,
            "table-broken-without-result",
            key = request.key,
            lines = rows.listing()
        );
        collected.table.warn_at(rows.first(), gap);
    }
}

fn note_blank_batches(collected: &mut Collected) {
    let rows = &collected.without_batch;
    let table = &mut collected.table;
    if rows.count > 0 && rows.count < table.len() {
        let note = diagnostic!(
            Code::Assumption,
            "table-blank-batches",
            lines = rows.listing()
        );
        table.warn_at(rows.first(), note);
    }
}
