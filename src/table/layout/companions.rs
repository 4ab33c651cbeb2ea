//! Columns that change what the results mean: deviations, areas, load ratios, a day's extremes.
//!
//! No test asks for them, so each is bound only where the rest of the table calls for it.

use super::binder::Binder;
use super::parts::Binding;
use super::units::column_unit;
use crate::diagnostic::{Code, Fallible, diagnostic};
use crate::spec::raw::Role;
use crate::table::grid::looks_numeric;
use crate::table::lexicon::{self, words};
use crate::table::request::Content;
use crate::units::Dimension;

pub struct Companions<'a> {
    pub binder: &'a Binder<'a>,
    pub bindings: &'a mut Vec<Binding>,
}

impl Companions<'_> {
    /// Whether the results are written like 23.6 ± 0.8.
    pub fn bind(&mut self) -> Fallible<bool> {
        let request = self.binder.request;
        if request.is_log() {
            self.bind_weather()?;
        }
        if !request.is_of_specimens() {
            return Ok(false);
        }
        self.bind_areas()?;
        if self.has(Role::Mass) {
            self.add_if_clear(Role::Specimen)?;
        }
        if request.content == Content::Lives {
            if self.has(Role::Cycles) {
                self.add_if_clear(Role::LoadRatio)?;
            }
            return Ok(false);
        }
        self.bind_summary()
    }

    fn binding(&self, role: Role) -> Option<&Binding> {
        self.bindings.iter().find(|binding| binding.role == role)
    }

    fn has(&self, role: Role) -> bool {
        self.binding(role).is_some()
    }

    fn is_free(&self, index: usize) -> bool {
        self.bindings.iter().all(|binding| binding.index != index)
    }

    /// The free columns that could play the role, and are not empty.
    fn free(&self, role: Role) -> Vec<usize> {
        let mut found = self.binder.candidates(role);
        let is_filled = |index: usize| {
            self.binder
                .cells(index)
                .any(|cell| !lexicon::is_numeric(role) || looks_numeric(cell))
        };
        found.retain(|index| self.is_free(*index) && is_filled(*index));
        found
    }

    fn add(&mut self, role: Role, index: usize) -> Fallible<()> {
        let header = &self.binder.headers()[index];
        let unit = column_unit(header, role, self.binder.request)?;
        self.bindings.push(Binding {
            role,
            index,
            header: header.text.clone(),
            unit,
            measure: None,
        });
        Ok(())
    }

    /// Of several that could be meant, the user must name one.
    fn add_if_clear(&mut self, role: Role) -> Fallible<()> {
        match self.free(role)[..] {
            [] => Ok(()),
            [only] => self.add(role, only),
            _ => self.binder.column(role).map(drop),
        }
    }

    fn bind_areas(&mut self) -> Fallible<()> {
        let request = self.binder.request;
        let is_force = |binding: &Binding| {
            matches!(binding.role, Role::Strength | Role::Stress)
                && binding
                    .unit
                    .as_ref()
                    .is_some_and(|written| written.unit.dimension == Dimension::Force)
        };
        if request.options.specimen_area.is_some() || !self.bindings.iter().any(is_force) {
            return Ok(());
        }
        let knows = |role| request.states(role) || !self.free(role).is_empty();
        let names_area =
            request.given_names(Role::Area).is_some() && !request.turns_off(Role::Area);
        let roles: &[Role] = if knows(Role::Width) && knows(Role::Overlap) && !names_area {
            &[Role::Width, Role::Overlap]
        } else if knows(Role::Area) {
            &[Role::Area]
        } else if request.is_per_width {
            &[Role::Width]
        } else {
            &[]
        };
        roles.iter().try_for_each(|role| self.add_if_clear(*role))
    }

    fn bind_weather(&mut self) -> Fallible<()> {
        let extremes = [Role::TemperatureMin, Role::TemperatureMax];
        let is_known = |role: &Role| self.has(*role) || !self.free(*role).is_empty();
        if extremes.iter().all(is_known) {
            extremes
                .iter()
                .try_for_each(|role| self.add_if_clear(*role))?;
        } else if self.has(Role::TemperatureMax) {
            return Err(self.binder.no_column(Role::TemperatureMin));
        }
        let all = [
            Role::Temperature,
            Role::TemperatureMin,
            Role::TemperatureMax,
        ];
        let stated = self
            .bindings
            .iter()
            .filter(|binding| all.contains(&binding.role))
            .find_map(|binding| binding.unit.clone());
        let stated = stated.or(column_unit(
            &Default::default(),
            Role::Temperature,
            self.binder.request,
        )?);
        for binding in self
            .bindings
            .iter_mut()
            .filter(|binding| extremes.contains(&binding.role))
        {
            binding.unit = binding.unit.take().or(stated.clone());
        }
        let has_humidity = self
            .binding(Role::Humidity)
            .is_some_and(|binding| self.binder.cells(binding.index).any(looks_numeric));
        if !has_humidity
            && !self.binder.request.states(Role::Humidity)
            && !self.binder.request.turns_off(Role::Humidity)
        {
            self.add_if_clear(Role::DewPoint)?;
        }
        Ok(())
    }

    fn bind_summary(&mut self) -> Fallible<bool> {
        let binder = self.binder;
        let request = binder.request;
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

    /// Means scatter less than specimens, and CV_0 must be that of specimens.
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
        if is_of_means
            && binder.request.content == Content::InitialStrengths
            && (is_counted || !(is_peel || names_specimens))
        {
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
