//! Notices test conditions that vary in columns which nobody asked for.

use std::collections::BTreeSet;

use super::header::Header;
use super::sheet::Row;
use super::vocabulary;
use crate::spec::Role;

/// More different values than this are results, and not levels that were set.
const MOST_LEVELS: usize = 12;

pub struct Unread {
    columns: Vec<(usize, Role, BTreeSet<String>)>,
    rows: usize,
}

impl Unread {
    pub fn among<'a>(headers: impl Iterator<Item = (usize, &'a Header)>) -> Self {
        let is_condition = |role: &Role| {
            matches!(
                role,
                Role::Temperature | Role::Humidity | Role::Stress | Role::Swing
            )
        };
        let columns = headers.filter_map(|(index, header)| {
            Some((
                index,
                vocabulary::usual_role(header).filter(is_condition)?,
                BTreeSet::new(),
            ))
        });
        Self {
            columns: columns.collect(),
            rows: 0,
        }
    }

    pub fn gather(&mut self, row: &Row) {
        self.rows += 1;
        for (index, _, levels) in self
            .columns
            .iter_mut()
            .filter(|column| column.2.len() <= MOST_LEVELS)
        {
            levels.extend(
                Some(row.cell(*index))
                    .filter(|cell| !cell.is_empty())
                    .map(str::to_owned),
            );
        }
    }

    pub fn varying(&self) -> Vec<Role> {
        let levels = 2..=MOST_LEVELS.min(self.rows / 2);
        self.columns
            .iter()
            .filter(|column| levels.contains(&column.2.len()))
            .map(|column| column.1)
            .collect()
    }
}
