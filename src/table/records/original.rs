//! One sheet or file of specimens as it was read, before anything was worked out from it.

use crate::diagnostic::Key;
use crate::spec::raw::Role;
use crate::table::columns::Table;
use crate::units::{Dimension, SquareMillimetres, Unit};

#[derive(Clone, Debug)]
pub struct Original {
    /// The `data` key.
    pub key: Key,
    pub specimen_area: Option<SquareMillimetres>,
    /// What was measured.
    pub result: Role,
    pub table: Table,
}

/// A unit, as a file spells it.
#[derive(Clone, Debug, PartialEq)]
pub struct OwnUnit {
    pub spelling: String,
    pub unit: Unit,
}

impl Original {
    /// That of the role's header, or else the base unit.
    pub fn unit_of(&self, role: Role) -> OwnUnit {
        let dimension = self.table.dimension_of(role);
        let spelling = self.table.units_of(role).next().flatten();
        let known = spelling.and_then(|text| {
            Unit::exact(text, &[dimension]).or(Unit::any_case(text, &[dimension]))
        });
        let is_own = known.is_some() || dimension == Dimension::Count;
        OwnUnit {
            spelling: match spelling.filter(|_| is_own) {
                Some(text) => text,
                None if dimension == Dimension::Count => "",
                None => dimension.symbol(),
            }
            .replace("m2", "m²"),
            unit: known.unwrap_or(Unit::base(dimension)),
        }
    }

    pub fn is_of_lives(&self) -> bool {
        self.result.is_time_or_cycles()
    }

    /// Whether each row stands for several specimens, by their mean and deviation.
    pub fn is_summary(&self) -> bool {
        !self.is_of_lives() && self.table.has(Role::Sd) && self.table.has(Role::Count)
    }

    /// The columns by which each force is divided.
    pub fn size_roles(&self, is_per_width: bool) -> &'static [Role] {
        let has = |role| self.table.has(role) && self.specimen_area.is_none();
        match [Role::Width, Role::Overlap, Role::Area].map(has) {
            [true, ..] if is_per_width => &[Role::Width],
            [true, true, _] => &[Role::Width, Role::Overlap],
            [.., true] => &[Role::Area],
            _ => &[],
        }
    }
}
