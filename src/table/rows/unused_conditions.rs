//! Notices test conditions that vary in columns which nobody asked for.

use std::collections::BTreeSet;

use crate::policy::MOST_CONDITION_LEVELS;
use crate::spec::raw::Role;
use crate::table::grid::Row;
use crate::table::lexicon::{self, Header};

pub struct UnusedConditions {
    columns: Vec<ConditionColumn>,
    rows: usize,
}

struct ConditionColumn {
    index: usize,
    role: Role,
    levels: BTreeSet<String>,
}

impl UnusedConditions {
    /// From the unused headers, with their indices.
    pub fn among(headers: &[(usize, &Header)]) -> Self {
        let mut columns = Vec::new();
        for &(index, header) in headers {
            if let Some(role) = lexicon::usual_role(header)
                && role.is_exposure()
            {
                let levels = BTreeSet::new();
                columns.push(ConditionColumn {
                    index,
                    role,
                    levels,
                });
            }
        }
        Self { columns, rows: 0 }
    }

    pub fn gather(&mut self, row: &Row) {
        self.rows += 1;
        for column in &mut self.columns {
            let cell = row.cell(column.index);
            if !cell.is_empty() && column.levels.len() <= MOST_CONDITION_LEVELS {
                column.levels.insert(cell.to_owned());
            }
        }
    }

    /// Those that were set to several levels, with two rows or more to a level.
    pub fn varying(&self) -> Vec<Role> {
        let set_levels = 2..=MOST_CONDITION_LEVELS.min(self.rows / 2);
        let columns = self.columns.iter();
        let varying = columns.filter(|column| set_levels.contains(&column.levels.len()));
        varying.map(|column| column.role).collect()
    }
}
