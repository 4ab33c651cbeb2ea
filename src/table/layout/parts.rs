//! What a layout consists of.

use std::ops::ControlFlow;

use crate::diagnostic::Fallible;
use crate::spec::raw::{Measure, Role};
use crate::table::grid::{Row, Sheet};
use crate::table::lexicon::{self, Header, WrittenUnit};
use crate::table::log::WeatherFormat;

/// The top of a table.
pub struct Heading {
    /// Empty where the table has no header.
    pub row: Row,
    pub headers: Vec<Header>,
    /// How many rows that are not blank lie above the first value.
    pub rows_above: usize,
}

/// A column, and the role that it plays.
#[derive(Clone, Debug)]
pub struct Binding {
    pub role: Role,
    pub index: usize,
    pub header: String,
    /// Without one, each cell must bring its own.
    pub unit: Option<WrittenUnit>,
    pub measure: Option<Measure>,
}

pub struct Layout {
    pub heading: Heading,
    pub bindings: Vec<Binding>,
    /// The columns that together hold a log's date and time.
    pub timestamp: Vec<usize>,
    pub weather: Option<WeatherFormat>,
}

impl Layout {
    pub fn binding(&self, role: Role) -> Option<&Binding> {
        self.bindings.iter().find(|binding| binding.role == role)
    }

    pub fn binding_at(&self, index: usize) -> Option<&Binding> {
        self.bindings.iter().find(|binding| binding.index == index)
    }

    pub fn numeric_bindings(&self) -> impl Iterator<Item = &Binding> {
        let bindings = self.bindings.iter();
        bindings.filter(|binding| lexicon::is_numeric(binding.role))
    }

    pub fn width(&self) -> usize {
        self.heading.headers.len()
    }

    pub fn is_used(&self, index: usize) -> bool {
        self.timestamp.contains(&index) || self.binding_at(index).is_some()
    }

    pub fn lacks_units(&self) -> bool {
        self.numeric_bindings()
            .any(|binding| binding.unit.is_none())
    }

    /// Visits the rows beneath the heading.
    pub fn each_body_row(
        &self,
        sheet: &Sheet<'_>,
        mut visit: impl FnMut(&Row) -> ControlFlow<()>,
    ) -> Fallible<()> {
        let mut seen = 0;
        sheet.each_row(|row| {
            seen += 1;
            if seen > self.heading.rows_above {
                visit(row)
            } else {
                ControlFlow::Continue(())
            }
        })
    }
}
