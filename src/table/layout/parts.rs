//! What a layout consists of.

use crate::spec::raw::{Measure, Role};
use crate::table::grid::Row;
use crate::table::lexicon::{self, Condition, Header, Mode, WrittenUnit};
use crate::table::log::{TimeForm, WeatherFormat};

/// The top of a table.
pub struct Heading {
    /// Empty where the table has no header.
    pub row: Row,
    pub headers: Vec<Header>,
    /// How many rows that are not blank lie above the first value.
    pub rows_above: usize,
    /// Empty unless the headers show the results to be spread over several columns.
    pub spread: Vec<ResultColumn>,
}

/// One of several columns of results, with what its headers say of it.
#[derive(Clone, Debug, Default)]
pub struct ResultColumn {
    pub index: usize,
    /// Its headers as written, from the top.
    pub title: String,
    pub conditions: Vec<Condition>,
    /// Their other words, which may tell groups apart.
    pub group: String,
    /// Those that may state its unit, the nearest first.
    pub headers: Vec<Header>,
    /// Whether they say more than is understood, so that it counts only where the spec names it.
    pub is_doubtful: bool,
}

impl ResultColumn {
    pub fn condition(&self, role: Role) -> Option<Condition> {
        self.conditions
            .iter()
            .find(|each| each.role == role)
            .copied()
    }

    pub fn is_control(&self) -> bool {
        self.conditions
            .iter()
            .any(|each| each.role.is_time_or_cycles() && each.number == 0.0)
    }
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

/// A column that says how the specimens broke.
#[derive(Clone, Debug)]
pub struct ModeColumn {
    pub index: usize,
    /// Set where its cells are the share of one mode, and not words.
    pub share_of: Option<Mode>,
    /// The column beside a column of words, which says how much of the surface each word is for.
    pub extent: Option<usize>,
}

impl ModeColumn {
    pub fn role(&self) -> Role {
        if self.share_of.is_some() {
            Role::Cohesive
        } else {
            Role::FailureMode
        }
    }
}

pub struct Layout {
    pub heading: Heading,
    pub bindings: Vec<Binding>,
    /// The columns that together hold a log's date and time.
    pub timestamp: Vec<usize>,
    pub time_form: TimeForm,
    pub weather: Option<WeatherFormat>,
    /// Where the results are spread over columns: one for each binding of their role, in order.
    pub spread: Vec<ResultColumn>,
    /// The columns that say how the specimens broke.
    pub modes: Vec<ModeColumn>,
    /// Whether the results are written like 23.6 ± 0.8.
    pub has_deviation_in_cells: bool,
    /// The columns whose cells hold until the next that is filled.
    pub held_columns: Vec<usize>,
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

    /// Whether the headers of the results give the role.
    pub fn implies(&self, role: Role) -> bool {
        self.spread
            .iter()
            .any(|column| column.condition(role).is_some())
    }

    pub fn is_spread_at(&self, index: usize) -> bool {
        self.spread
            .binary_search_by_key(&index, |column| column.index)
            .is_ok()
    }
}
