//! Columns that change what the results mean: areas, load ratios, a day's extremes.
//!
//! No test asks for them, so each is bound only where the rest of the table calls for it.

use super::binder::Binder;
use super::parts::Binding;
use super::units::column_unit;
use crate::diagnostic::{Code, Fallible, diagnostic};
use crate::policy;
use crate::spec::raw::Role;
use crate::table::grid::looks_numeric;
use crate::table::lexicon::{self, Terms, words};
use crate::table::request::Content;
use crate::units::Dimension;

pub struct Companions<'a> {
    pub binder: &'a Binder<'a>,
    pub bindings: &'a mut Vec<Binding>,
}

impl Companions<'_> {
    pub fn bind(&mut self) -> Fallible<()> {
        let request = self.binder.request;
        if request.is_log() {
            self.bind_weather()?;
        }
        if !request.is_of_specimens() {
            return Ok(());
        }
        self.bind_areas()?;
        if self.has(Role::Mass) {
            self.add_if_clear(Role::Specimen)?;
        }
        if request.content == Content::Lives && self.has(Role::Cycles) {
            self.add_if_clear(Role::LoadRatio)?;
        }
        Ok(())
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
    pub fn free(&self, role: Role) -> Vec<usize> {
        let mut found = self.binder.candidates(role);
        let is_filled = |index: usize| {
            self.binder
                .cells(index)
                .any(|cell| !lexicon::is_numeric(role) || looks_numeric(cell))
        };
        found.retain(|index| self.is_free(*index) && is_filled(*index));
        found
    }

    pub fn add(&mut self, role: Role, index: usize) -> Fallible<()> {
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
        roles.iter().try_for_each(|role| self.add_if_clear(*role))?;
        match self.binding(Role::Area) {
            Some(area) if !names_area && self.is_cross_section(area.index) => {
                let fault = diagnostic!(
                    Code::Data,
                    "table-area-is-cross-section",
                    header = &area.header,
                    fix = request.fix("specimen_area = \"… mm2\"")
                );
                Err(self.binder.at_header(fault, area.index))
            }
            _ => Ok(()),
        }
    }

    /// Whether the first area is the width times the thickness, as a tensile test has it.
    fn is_cross_section(&self, area: usize) -> bool {
        let number = |index: usize| {
            self.binder
                .cells(index)
                .next()?
                .replace(',', ".")
                .parse::<f64>()
                .ok()
        };
        let size = |terms: &Terms| {
            number(
                self.binder
                    .headers()
                    .iter()
                    .position(|header| terms.occur_in(&header.name))?,
            )
        };
        let sizes = size(&words::WIDTH)
            .zip(size(&words::THICKNESS))
            .zip(number(area));
        sizes.is_some_and(|((width, thickness), area)| {
            (width * thickness / area - 1.0).abs() < policy::SAME_AREA
        })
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
        let has_humidity = self
            .binding(Role::Humidity)
            .is_some_and(|binding| self.binder.cells(binding.index).any(looks_numeric));
        if !has_humidity
            && !self.binder.request.states(Role::Humidity)
            && !self.binder.request.turns_off(Role::Humidity)
        {
            self.add_if_clear(Role::DewPoint)?;
        }
        if let Some(humidity) = self.binding(Role::Humidity)
            && self.binder.request.given_names(Role::Humidity).is_none()
            && words::LOWEST.occur_in(&self.binder.headers()[humidity.index].whole)
        {
            let fault = diagnostic!(
                Code::Data,
                "table-lowest-humidity",
                header = &humidity.header
            );
            return Err(self.binder.at_header(fault, humidity.index));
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
            .filter(|binding| extremes.contains(&binding.role) || binding.role == Role::DewPoint)
        {
            binding.unit = binding.unit.take().or(stated.clone());
        }
        Ok(())
    }
}
