//! What every record of specimens knows of its table.

use std::rc::Rc;

use crate::diagnostic::{Code, Key};
use crate::spec::raw::Role;
use crate::table::columns::Table;
use crate::units::{Interval, SquareMillimetres};

#[derive(Clone, Debug)]
pub struct Origin {
    /// The `data` key.
    pub key: Key,
    pub specimen_area: Option<SquareMillimetres>,
    pub(super) table: Rc<Table>,
}

/// Tells one set of specimens from another, whatever the order of their rows.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct SampleId {
    pub specimens: u64,
    /// The lowest result over the highest, by which sets are sorted whatever their names and units.
    narrowness: f64,
    fingerprint: u64,
}

impl Origin {
    pub fn sample(&self) -> SampleId {
        let specimens = if self.table.has(Role::Count) {
            self.table.column(Role::Count).iter().sum::<f64>() as u64
        } else {
            self.table.len() as u64
        };
        let results = self.table.results();
        let range = Interval::of(results.iter().copied().filter(|value| value.is_normal()));
        SampleId {
            specimens,
            narrowness: range.map_or(1.0, |range| range.low / range.high),
            fingerprint: self.table.fingerprint(),
        }
    }

    /// Whether its values stand for means and deviations, and so are normal by construction.
    pub fn is_summarised(&self) -> bool {
        self.table.is_summarised
    }

    /// Whether the test is still running.
    pub fn has_pending_results(&self) -> bool {
        self.table
            .warnings
            .iter()
            .any(|warning| warning.code == Code::PendingResults)
    }

    pub fn has_own_areas(&self) -> bool {
        self.table.has_own_areas
    }

    /// The header of a column that gives the specimens' area.
    pub fn area_column(&self) -> Option<&str> {
        self.table.area_column.as_deref()
    }
}
