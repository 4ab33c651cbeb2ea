//! Columns that bear on the result although their headers name no role.

use super::binder::Binder;
use super::parts::Binding;
use crate::diagnostic::{Code, Fallible, diagnostic};
use crate::spec::raw::Role;
use crate::table::lexicon::{self, Header, words};
use crate::table::request::Request;
use crate::text::folded;

/// A column of status words, whatever its header: ignoring it would count run-outs as failures.
pub fn status_column(binder: &Binder<'_>) -> Option<usize> {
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
    let indices = || 0..binder.headers().len();
    indices()
        .find(has_run_outs)
        .or_else(|| indices().find(has_only_statuses))
}

/// A test condition under an unknown name would otherwise drop out of the model unnoticed.
pub fn refuse_unnamed_conditions(binder: &Binder<'_>, bindings: &[Binding]) -> Fallible<()> {
    let request = binder.request;
    for role in [Role::Temperature, Role::Humidity, Role::Stress] {
        let is_still_sought = request.optional.contains(&role)
            && !request.only_looks_at(role)
            && request.setting(role).is_none()
            && bindings.iter().all(|binding| binding.role != role);
        if !is_still_sought {
            continue;
        }
        for (index, header) in binder.headers().iter().enumerate() {
            let is_free = bindings.iter().all(|binding| binding.index != index);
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
