//! Finds the columns that say how the specimens broke.

use super::binder::Binder;
use super::parts::{Binding, ModeColumn};
use crate::spec::raw::Role;
use crate::table::lexicon::{self, Header, Mode, words};
use crate::text::folded;

const HIGHEST_CORRECTION: f64 = 5.0;

/// From left to right.
pub fn mode_columns(binder: &Binder<'_>, bindings: &[Binding]) -> Vec<ModeColumn> {
    let request = binder.request;
    let is_of_broken_specimens = request.is_of_specimens() && !request.is_result(Role::Uptake);
    if !is_of_broken_specimens {
        return Vec::new();
    }
    let named = |role| request.given_names(role).map(|_| binder.candidates(role));
    let [of_words, of_shares] = [Role::FailureMode, Role::Cohesive].map(named);
    let column = |index: usize| {
        let is_named = |names: &Option<Vec<usize>>| {
            names
                .as_ref()
                .is_some_and(|indices| indices.contains(&index))
        };
        let share_of = if is_named(&of_shares) {
            Some(Mode::Cohesive)
        } else if is_named(&of_words) {
            None
        } else if let Some(mode) = mode_of_shares(binder, index) {
            of_shares.is_none().then_some(Some(mode))?
        } else {
            (of_words.is_none() && holds_modes(binder, index)).then_some(None)?
        };
        let is_extent = |next: &usize| {
            binder
                .headers()
                .get(*next)
                .is_some_and(|header| header.whole.trim_matches(['[', ']', '(', ')']) == "%")
        };
        let extent = Some(index + 1).filter(|next| share_of.is_none() && is_extent(next));
        Some(ModeColumn {
            index,
            share_of,
            extent,
        })
    };
    let is_free = |index: &usize| {
        !binder.is_spread_at(*index) && bindings.iter().all(|binding| binding.index != *index)
    };
    (0..binder.headers().len())
        .filter(is_free)
        .filter_map(column)
        .collect()
}

/// For a column of numbers under a header such as "CF [%]". A bare "CF" over small numbers is a correction factor.
fn mode_of_shares(binder: &Binder<'_>, index: usize) -> Option<Mode> {
    let Header { whole, .. } = &binder.headers()[index];
    let mode = lexicon::mode_named(whole)?;
    let modes = binder
        .headers()
        .iter()
        .filter_map(|header| lexicon::mode_named(&header.whole));
    let is_one_of_several = modes.filter(|other| *other != mode).count() > 0;
    if (is_one_of_several || whole == "af")
        && binder
            .cells(index)
            .any(|cell| words::TICKS.contains(&folded(cell)))
    {
        return Some(mode);
    }
    let first = binder.cells(index).find_map(lexicon::share)?;
    let is_spelt_out = words::MODE_HEADERS.occur_in(whole)
        || whole.contains("bruch")
        || (mode == Mode::Cohesive && whole.len() > "scf".len());
    let has_percent_unit = binder.headers()[index]
        .bracketed
        .iter()
        .any(|unit| unit == "%")
        || whole.contains('%');
    let numbers = binder.cells(index).filter_map(lexicon::share);
    let highest = numbers.map(|share| share.number).fold(0.0, f64::max);
    // "SF" may be a safety factor of any size.
    let looks_like_shares =
        mode != Mode::Substrate && highest > HIGHEST_CORRECTION && highest <= 100.0;
    (has_percent_unit || first.has_percent_sign || is_spelt_out || looks_like_shares)
        .then_some(mode)
}

/// Under a header such as "Remarks", most of the rows must name a mode. Under any other, some must be the code AF too.
fn holds_modes(binder: &Binder<'_>, index: usize) -> bool {
    let header = &binder.headers()[index];
    if lexicon::names_failure_modes(header) {
        return true;
    }
    let may_be_of_modes = header.text.is_empty()
        || words::NO_GROUPS.occur_in(&header.name)
        || words::MODE_HEADERS.occur_in(&header.name);
    if !may_be_of_modes && !binder.cells(index).any(|cell| cell == "AF") {
        return false;
    }
    let setting = binder.request.setting(Role::FailureMode);
    let cells = binder
        .cells(index)
        .filter(|cell| !words::NO_VALUE.contains(&folded(cell)));
    let known = cells
        .filter(|cell| lexicon::fracture(cell, setting).is_some())
        .count();
    known > 0 && 2 * known >= binder.body.iter().filter(|row| row.has_numbers()).count()
}
