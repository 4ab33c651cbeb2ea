//! Columns that bear on the result although their headers name no role.

use super::binder::Binder;
use super::parts::{Binding, ResultColumn};
use crate::diagnostic::{Code, Fallible, diagnostic};
use crate::spec::raw::Role;
use crate::table::grid::looks_numeric;
use crate::table::lexicon::{self, Header, HeadingLabel, words};
use crate::table::request::Request;
use crate::text::folded;

/// A column of status words, whatever its header: ignoring it would count run-outs as failures.
pub fn status_column(binder: &Binder<'_>, bindings: &[Binding]) -> Option<usize> {
    let filled_cells = |index: usize| {
        let cells = binder.body.iter().map(move |row| row.cell(index));
        cells.filter(|cell| !cell.is_empty()).map(folded)
    };
    let has_run_outs =
        |index: &usize| filled_cells(*index).any(|cell| lexicon::mentions_run_out(&cell));
    let has_only_statuses = |index: &usize| {
        filled_cells(*index).next().is_some()
            && filled_cells(*index).all(|cell| lexicon::status_word(&cell).is_some())
    };
    let asks_a_question = |index: &usize| {
        let header = &binder.headers()[*index];
        let is_answered = filled_cells(*index).any(|cell| lexicon::answer(header, &cell).is_some());
        is_answered || words::ASKS_IF_RAN_OUT.contains(header.name.trim_end_matches('?'))
    };
    let indices = || {
        (0..binder.headers().len())
            .filter(|index| bindings.iter().all(|binding| binding.index != *index))
    };
    indices()
        .find(has_run_outs)
        .or_else(|| indices().find(asks_a_question))
        .or_else(|| indices().find(has_only_statuses))
}

/// A column of cells like "80 °C" or "168 h", where no header names the condition.
pub fn column_of_quantities(
    binder: &Binder<'_>,
    role: Role,
    bindings: &[Binding],
) -> Option<usize> {
    let request = binder.request;
    let is_sought = matches!(role, Role::Temperature | Role::Time)
        && request.is_of_specimens()
        && !request.is_result(role)
        && request.setting(role).is_none();
    if !is_sought || !binder.candidates(role).is_empty() {
        return None;
    }
    let states_it = |cell: &str| {
        let label = HeadingLabel::new(cell, &[]);
        looks_numeric(cell)
            && label.rest.whole.is_empty()
            && matches!(label.conditions[..], [only] if only.role == role)
    };
    let holds_it = |index: &usize| {
        let header = &binder.headers()[*index];
        let is_free = bindings.iter().all(|binding| binding.index != *index)
            && lexicon::usual_role(header).is_none()
            && !lexicon::is_aside(header)
            && !words::STAND_INS.occur_in(&header.whole);
        let mut cells = binder
            .cells(*index)
            .filter(|cell| looks_numeric(cell))
            .peekable();
        is_free
            && cells.peek().is_some()
            && cells.all(|cell| {
                cell.len() > 2
                    && cell.ends_with(|last: char| !last.is_ascii_digit())
                    && states_it(cell)
            })
    };
    (0..binder.headers().len()).find(holds_it)
}

/// A test condition under an unknown name would otherwise drop out of the model unnoticed.
pub fn refuse_unnamed_conditions(
    binder: &Binder<'_>,
    bindings: &[Binding],
    spread: &[ResultColumn],
) -> Fallible<()> {
    let request = binder.request;
    for role in [Role::Temperature, Role::Humidity, Role::Stress] {
        let is_still_sought = request.optional.contains(&role)
            && !request.only_looks_at(role)
            && request.setting(role).is_none()
            && bindings.iter().all(|binding| binding.role != role)
            && spread.iter().all(|column| column.condition(role).is_none());
        if !is_still_sought {
            continue;
        }
        for (index, header) in binder.headers().iter().enumerate() {
            let is_free = bindings.iter().all(|binding| binding.index != index)
                && !binder.is_spread_at(index)
                && (spread.is_empty() || !lexicon::is_mean(header));
            if is_free && suggests_condition(header, role, request) {
                let fault = diagnostic!(
                    Code::Data,
                    "table-unnamed-condition",
                    header = &header.text,
                    role = role.name(),
                    fix = binder.naming_fix(role, index)
                );
                return Err(binder.at_header(fault, index));
            }
        }
    }
    Ok(())
}

fn suggests_condition(header: &Header, role: Role, request: Request<'_>) -> bool {
    let Some(unit) = header.unit(lexicon::dimensions(role)) else {
        return false;
    };
    let spelling = unit.spelling.to_lowercase().replace(' ', "");
    let is_telling = match role {
        Role::Temperature => words::TEMPERATURE_UNITS.contains(&spelling),
        Role::Stress => words::STRESS_UNITS.contains(&spelling),
        Role::Humidity => {
            // Outside a log, a bare % may be a strain or a share of the fracture surface.
            words::HUMIDITY_UNITS.contains(&spelling)
                || (spelling == "%" && request.is_log())
                || words::HUMIDITY_OF_ANY_KIND.occur_in(&header.name)
        }
        _ => false,
    };
    is_telling && lexicon::usual_role(header).is_none() && !lexicon::is_bystander(header)
}
