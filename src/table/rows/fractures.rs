//! Reads how each specimen broke. A cell that is not understood leaves its specimen unclassified, with a warning.

use std::collections::{BTreeMap, BTreeSet};

use crate::diagnostic::{Code, diagnostic};
use crate::message::{exact, quoted};
use crate::policy;
use crate::spec::raw::{Column, Role};
use crate::table::columns::Table;
use crate::table::grid::Row;
use crate::table::layout::{Layout, ModeColumn, ResultColumn};
use crate::table::lexicon::{self, Fracture, words};
use crate::table::reading::LineTally;
use crate::table::request::Request;
use crate::text::folded;

const MOST_REMEMBERED_CELLS: usize = 50;

pub struct Fractures {
    columns: Vec<ModeColumn>,
    /// Where a wide sheet's results stand, if each has its modes beside it.
    interleaved_results: Vec<usize>,
    setting: Option<Column>,
    /// What turns a bare share into %.
    scale: f64,
    highest_share: f64,
    remembered: BTreeMap<String, Option<Fracture>>,
    unknown_cells: BTreeSet<String>,
    unknown_lines: LineTally,
    /// What a ditto mark repeats, by column.
    last: BTreeMap<usize, Option<Fracture>>,
}

impl Fractures {
    /// `None` for a table that does not say.
    pub fn new(layout: &Layout, request: Request<'_>) -> Option<Self> {
        let results: Vec<usize> = layout.spread.iter().map(|column| column.index).collect();
        let is_among_results = |column: &ModeColumn| {
            results.first() < Some(&column.index) && Some(&column.index) < results.last()
        };
        let is_in_fractions = request
            .setting(Role::Cohesive)
            .is_some_and(|column| column.unit.as_deref() == Some("fraction"));
        (!layout.modes.is_empty()).then(|| Self {
            columns: layout.modes.clone(),
            interleaved_results: if layout.modes.iter().any(is_among_results) {
                results.clone()
            } else {
                Vec::new()
            },
            setting: request.setting(Role::FailureMode).cloned(),
            scale: if is_in_fractions { 100.0 } else { 1.0 },
            highest_share: 0.0,
            remembered: BTreeMap::new(),
            unknown_cells: BTreeSet::new(),
            unknown_lines: LineTally::default(),
            last: BTreeMap::new(),
        })
    }

    /// `None` for a specimen that is unclassified.
    pub fn read(&mut self, row: &Row, result: Option<&ResultColumn>) -> Option<Fracture> {
        let mut in_words: Option<Fracture> = None;
        let mut shares = Vec::new();
        let mut unknown = None;
        for column in self.columns_of(result) {
            let cell = row.cell(column.index);
            if words::NO_VALUE.contains(&folded(cell)) {
                continue;
            }
            match column.share_of {
                Some(mode) => match self.share(cell) {
                    Some(share) => shares.push((mode, share)),
                    None => unknown = Some(cell),
                },
                None => match self.in_words(row, &column) {
                    Some(fracture) => {
                        in_words =
                            Some(in_words.map_or(fracture, |other| other.less_favourable(fracture)))
                    }
                    None => unknown = Some(cell),
                },
            }
        }
        // Beside a word, shares are the finer account; but a bond that held has no cohesive share to speak of.
        let fracture = match in_words {
            Some(Fracture::Substrate) => in_words,
            _ => Fracture::of_shares(&shares).or(in_words),
        };
        let (Some(cell), None) = (unknown, fracture) else {
            return fracture;
        };
        self.unknown_lines.add(row.line);
        if self.unknown_cells.len() < MOST_REMEMBERED_CELLS {
            self.unknown_cells.insert(cell.to_owned());
        }
        lexicon::mentions_a_mode(cell).then_some(Fracture::Undecided)
    }

    /// For a row without a result, which is not `read`.
    pub fn names_a_broken_bond(&self, row: &Row) -> bool {
        let mut in_words = self
            .columns
            .iter()
            .filter(|column| column.share_of.is_none());
        in_words.any(|column| {
            let fracture = lexicon::fracture(row.cell(column.index), self.setting.as_ref());
            matches!(fracture, Some(Fracture::Bond(_)))
        })
    }

    fn columns_of(&self, result: Option<&ResultColumn>) -> Vec<ModeColumn> {
        let own = result
            .map(|result| result.index)
            .filter(|_| !self.interleaved_results.is_empty());
        let follows_own = |column: &&ModeColumn| {
            self.interleaved_results
                .iter()
                .rfind(|index| **index < column.index)
                == own.as_ref()
        };
        self.columns.iter().filter(follows_own).cloned().collect()
    }

    fn share(&mut self, cell: &str) -> Option<f64> {
        if words::TICKS.contains(&folded(cell)) {
            return Some(100.0);
        }
        let written = lexicon::share(cell)?;
        let share = written.number
            * if written.has_percent_sign {
                1.0
            } else {
                self.scale
            };
        self.highest_share = self.highest_share.max(share);
        (share <= 100.0).then_some(share)
    }

    fn in_words(&mut self, row: &Row, column: &ModeColumn) -> Option<Fracture> {
        let cell = row.cell(column.index);
        if words::DITTO.contains(&folded(cell)) {
            return *self.last.get(&column.index)?;
        }
        let fracture = match column
            .extent
            .and_then(|index| lexicon::share(row.cell(index)))
        {
            Some(share) => self.fracture(&format!("{} % {cell}", share.number)),
            None if column
                .extent
                .is_some_and(|index| row.cell(index).contains(char::is_numeric)) =>
            {
                None
            }
            None => self.fracture(cell),
        };
        self.last.insert(column.index, fracture);
        fracture
    }

    fn fracture(&mut self, cell: &str) -> Option<Fracture> {
        if let Some(known) = self.remembered.get(cell) {
            return *known;
        }
        let fracture = lexicon::fracture(cell, self.setting.as_ref());
        if self.remembered.len() < MOST_REMEMBERED_CELLS {
            self.remembered.insert(cell.to_owned(), fracture);
        }
        fracture
    }

    pub fn warn(&self, table: &mut Table, request: Request<'_>) {
        if let Some(line) = self.unknown_lines.first() {
            let warning = diagnostic!(
                Code::UnknownFailureMode,
                "table-unknown-failure-mode",
                cells = quoted(&self.unknown_cells),
                count = self.unknown_lines.count,
                fix = request.fix(
                    "columns.failure_mode = { cohesive = […], interfacial = […], substrate = […] }"
                )
            );
            table.warn_at(Some(line), warning);
        }
        if self.highest_share > 0.0 && self.highest_share <= policy::HIGHEST_LIKELY_FRACTION {
            let warning = diagnostic!(
                Code::UnknownFailureMode,
                "table-looks-like-fractions",
                role = Role::Cohesive.name(),
                limit = exact(policy::HIGHEST_LIKELY_FRACTION),
                fix = request.column_fix(Role::Cohesive, "", "unit = \"fraction\"")
            );
            table.warnings.push(*warning.at(table.place(0)));
        }
    }
}
