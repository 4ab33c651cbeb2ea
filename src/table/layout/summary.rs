//! Binds the deviations and the counts of rows that stand for several specimens.

use super::companions::Companions;
use super::parts::Binding;
use crate::diagnostic::{Code, Fallible, diagnostic};
use crate::spec::raw::Role;
use crate::table::grid::looks_numeric;
use crate::table::lexicon::{self, words};
use crate::table::request::Content;
use crate::units::Dimension;

impl Companions<'_> {
    /// Whether the results are written like 23.6 ± 0.8.
    pub fn bind_summary(&mut self) -> Fallible<bool> {
        let binder = self.binder;
        let request = binder.request;
        if !matches!(
            request.content,
            Content::InitialStrengths | Content::Specimens
        ) {
            return Ok(false);
        }
        let is_result =
            |binding: &&Binding| request.is_result(binding.role) && !request.turns_off(Role::Sd);
        let Some(result) = self.bindings.iter().find(is_result).cloned() else {
            return Ok(false);
        };
        let header = &binder.headers()[result.index];
        let is_in_cells = binder
            .cells(result.index)
            .take(1)
            .any(|cell| lexicon::split_at_spread(cell).is_some());
        let deviation = if binder.is_spread_at(result.index) {
            None
        } else {
            self.deviation_column(&result)
        };
        if is_in_cells {
            let is_said = request.setting(Role::Sd).is_some()
                || std::iter::once(header)
                    .chain(&binder.titles)
                    .any(lexicon::is_deviation);
            if !is_said {
                let fault = diagnostic!(
                    Code::Data,
                    "table-spread-not-said",
                    fix = binder.naming_fix(Role::Sd, result.index)
                );
                return Err(binder.at_header(fault, result.index));
            }
        } else if let Some(index) = deviation {
            self.add(Role::Sd, index)?;
            if let Some(added) = self.bindings.last_mut() {
                added.unit = added.unit.take().or(result.unit.clone());
            }
        } else if !request.states(Role::Sd) {
            return self.refuse_bare_means(&result).map(|()| false);
        }
        match self.count_column() {
            Some(index) => {
                self.bindings.retain(|binding| binding.index != index);
                self.add(Role::Count, index)?;
            }
            None if request.states(Role::Count) => {}
            None => {
                let fault = diagnostic!(
                    Code::Data,
                    "table-means-lack-count",
                    fix = request.fix("conditions.count = …")
                );
                return Err(binder.at_header(fault, result.index));
            }
        }
        Ok(is_in_cells)
    }

    /// Beside single specimens, a group's deviation stands once or is repeated, and says nothing new.
    fn deviation_column(&self, result: &Binding) -> Option<usize> {
        let binder = self.binder;
        let mut found = self.free(Role::Sd);
        // A deviation in the results' own unit beats one in %.
        found.sort_by_key(|index| binder.headers()[*index].has_unit(&[Dimension::Percent]));
        let index = *found.first()?;
        if binder.request.setting(Role::Sd).is_some()
            || lexicon::is_mean(&binder.headers()[result.index])
        {
            return Some(index);
        }
        let rows = binder
            .body
            .iter()
            .filter(|row| looks_numeric(row.cell(result.index)));
        let count = self.count_column();
        let cells: Vec<(&str, &str)> = rows
            .map(|row| (row.cell(index), count.map_or("", |count| row.cell(count))))
            .collect();
        let runs = || {
            cells
                .chunk_by(|a, b| a == b)
                .filter(|run| looks_numeric(run[0].0))
        };
        let is_of_summaries = if count.is_some() {
            let is_filled = 2 * runs().map(<[_]>::len).sum::<usize>() > cells.len();
            is_filled && runs().any(|run| run[0].1.parse() != Ok(run.len()))
        } else {
            !words::DEVIATION_SYMBOLS.contains(&binder.headers()[index].name)
                && 2 * runs().count() > cells.len()
        };
        is_of_summaries.then_some(index)
    }

    fn count_column(&self) -> Option<usize> {
        let headers = self.binder.headers();
        // Beside initial strengths, "n" has been taken for cycles, which nothing rests on.
        let is_needed = |index: usize| {
            self.bindings.iter().any(|binding| {
                binding.index == index && !self.binder.request.only_looks_at(binding.role)
            })
        };
        let by_symbol = || {
            (0..headers.len()).find(|index| {
                !is_needed(*index) && words::COUNT_SYMBOLS.contains(&headers[*index].name)
            })
        };
        let named = self.free(Role::Count).first().copied();
        if self.binder.request.given_names(Role::Count).is_some() {
            named
        } else {
            named.or_else(by_symbol)
        }
    }

    /// Means scatter less than specimens, and CV_0 and a life at R rest on the scatter of specimens.
    fn refuse_bare_means(&self, result: &Binding) -> Fallible<()> {
        let binder = self.binder;
        let is_of_means = lexicon::is_mean(&binder.headers()[result.index]);
        // The mean of one specimen's peel curve is that specimen's result.
        let is_peel = result
            .unit
            .as_ref()
            .is_some_and(|written| written.unit.dimension == Dimension::ForcePerWidth);
        let names_specimens = !self.free(Role::Specimen).is_empty();
        let is_counted = self.count_column().is_some() || binder.request.states(Role::Count);
        let has_other_scatter = is_counted
            && binder
                .headers()
                .iter()
                .any(|header| lexicon::is_scatter(header) && !lexicon::may_be(header, Role::Sd));
        let needs_scatter = binder.request.content == Content::InitialStrengths
            || binder.request.is_result(Role::Property);
        let hides_scatter = is_of_means && needs_scatter;
        if has_other_scatter || (hides_scatter && (is_counted || !(is_peel || names_specimens))) {
            let fault = diagnostic!(
                Code::Data,
                "table-means-lack-deviation",
                header = &result.header,
                fix = binder.request.fix("columns.sd = false")
            );
            return Err(binder.at_header(fault, result.index));
        }
        Ok(())
    }
}
