//! The rows that belong to a table: from its heading to its end, with held cells filled in.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::ControlFlow;

use super::parts::Layout;
use crate::diagnostic::Fallible;
use crate::spec::raw::Role;
use crate::table::grid::{Row, Sheet, looks_numeric};
use crate::table::lexicon::{self, Header, HeadingLabel, summary_label, words};
use crate::table::request::{Content, Request};
use crate::units::Dimension;

/// Rows without values wait to see what follows them. No legend or title is longer than this.
const MOST_WAITING_ROWS: usize = 200;

/// Visits the rows beneath the heading. Gives the line on which another table begins, if one does.
pub fn each_body_row(
    sheet: &Sheet<'_>,
    layout: &Layout,
    request: Request<'_>,
    visit: impl FnMut(&Row) -> ControlFlow<()>,
) -> Fallible<Option<u32>> {
    let mut body = Body {
        layout,
        request,
        value_columns: layout
            .timestamp
            .iter()
            .copied()
            .chain(layout.numeric_bindings().map(|binding| binding.index))
            .collect(),
        visit,
        held: BTreeMap::new(),
        waiting: Vec::new(),
        has_begun: false,
        next_table: None,
    };
    let mut seen = 0;
    let mut flow = ControlFlow::Continue(());
    sheet.each_row(|row| {
        seen += 1;
        if seen > layout.heading.rows_above {
            flow = body.take(row);
        }
        flow
    })?;
    // What follows a log's last reading is its legend.
    if flow.is_continue() && !(request.is_log() && body.has_begun) {
        let _stopped = body.release();
    }
    Ok(body.next_table)
}

struct Body<'a, Visit> {
    layout: &'a Layout,
    request: Request<'a>,
    value_columns: Vec<usize>,
    visit: Visit,
    /// For each held column, the last row in which it was filled.
    held: BTreeMap<usize, Row>,
    waiting: Vec<Row>,
    has_begun: bool,
    next_table: Option<u32>,
}

impl<Visit: FnMut(&Row) -> ControlFlow<()>> Body<'_, Visit> {
    fn take(&mut self, row: &Row) -> ControlFlow<()> {
        let has_values = self
            .value_columns
            .iter()
            .any(|index| looks_numeric(row.cell(*index)));
        if self.has_begun && self.begins_another_table(row, has_values) {
            // Its titles go with it.
            let own = self
                .waiting
                .iter()
                .rposition(|row| row.filled().count() > 1 || looks_numeric(row.first_filled()));
            let titles = self.waiting.split_off(own.map_or(0, |last| last + 1));
            self.next_table = Some(titles.first().unwrap_or(row).line);
            self.release()?;
            return ControlFlow::Break(());
        }
        if !has_values && self.waiting.len() < MOST_WAITING_ROWS {
            self.waiting.push(row.clone());
            return ControlFlow::Continue(());
        }
        if self.request.is_log() && !self.has_begun {
            // Further rows of the header.
            self.waiting.retain(Row::has_numbers);
        }
        self.has_begun = true;
        self.release()?;
        self.pass_on(row)
    }

    fn release(&mut self) -> ControlFlow<()> {
        if self.waiting.is_empty() {
            return ControlFlow::Continue(());
        }
        std::mem::take(&mut self.waiting)
            .iter()
            .try_for_each(|row| self.pass_on(row))
    }

    fn pass_on(&mut self, row: &Row) -> ControlFlow<()> {
        let layout = self.layout;
        if layout.held_columns.is_empty() {
            return (self.visit)(row);
        }
        let is_header = |index: usize| row.cell(index) == layout.heading.row.cell(index);
        for &index in &layout.held_columns {
            let cell = row.cell(index);
            if !cell.is_empty() && summary_label(cell).is_none() && !is_header(index) {
                self.held.insert(index, row.clone());
            }
        }
        let mut results = layout
            .bindings
            .iter()
            .filter(|binding| self.request.is_result(binding.role));
        if !results.any(|binding| looks_numeric(row.cell(binding.index))) {
            return (self.visit)(row);
        }
        let filled = row.with_cells(layout.width(), |index| {
            if row.cell(index).is_empty() {
                self.held.get(&index)
            } else {
                None
            }
        });
        (self.visit)(&filled)
    }

    /// A header of the same columns does not: the rows below it may well belong to this test.
    fn begins_another_table(&self, row: &Row, has_values: bool) -> bool {
        if matches!(self.request.content, Content::History | Content::Log { .. }) {
            return false;
        }
        if has_values {
            return self.begins_wide_table(row);
        }
        let own = &self.layout.heading.row;
        let mut words_in_value_columns = self
            .value_columns
            .iter()
            .filter(|index| !row.cell(**index).is_empty())
            .peekable();
        if words_in_value_columns.peek().is_some()
            && words_in_value_columns.all(|index| row.cell(*index) == own.cell(*index))
        {
            return false;
        }
        let headers: Vec<Header> = row.filled().map(|(_, cell)| Header::new(cell)).collect();
        let is_header = |header: &&Header| {
            !header.name.is_empty()
                && (lexicon::usual_role(header).is_some()
                    || lexicon::names_result(header, Role::Strength)
                    // "Specimen 5" names one, and heads no column.
                    || (lexicon::may_be(header, Role::Specimen) && !header.name.contains(char::is_numeric))
                    || words::CURVE_AXES.occur_in(&header.name)
                    || (!header.bracketed.is_empty() && header.has_unit(Dimension::ALL)))
        };
        let named = roles_among(&headers);
        let mut own_roles = roles_among(&self.layout.heading.headers);
        own_roles.extend(
            self.layout
                .spread
                .first()
                .and(self.request.result_roles().first()),
        );
        let is_curve = |headers: &[Header]| {
            headers
                .iter()
                .any(|header| words::CURVE_AXES.occur_in(&header.name))
        };
        let is_alike =
            named == own_roles && is_curve(&headers) == is_curve(&self.layout.heading.headers);
        headers.iter().filter(is_header).count() >= 2 && !is_alike
    }

    /// Beneath a plain table: ages or temperatures in place of the results.
    fn begins_wide_table(&self, row: &Row) -> bool {
        let states_condition = |cell: &str| {
            let is_condition = |role| {
                matches!(role, Role::Time | Role::Temperature | Role::Cycles)
                    && !self.request.is_result(role)
            };
            cell.ends_with(|letter: char| !letter.is_ascii_digit())
                && HeadingLabel::new(cell, &[])
                    .conditions
                    .iter()
                    .any(|each| is_condition(each.role))
        };
        let mut results = self
            .layout
            .bindings
            .iter()
            .filter(|binding| self.request.is_result(binding.role));
        self.layout.spread.is_empty()
            && results.any(|binding| states_condition(row.cell(binding.index)))
            && row.cells().filter(|cell| states_condition(cell)).count() >= 2
    }
}

/// A force or a stress counts as a strength, which it may be.
fn roles_among(headers: &[Header]) -> BTreeSet<Role> {
    let role = |header: &Header| {
        if lexicon::names_result(header, Role::Strength) {
            Some(Role::Strength)
        } else {
            lexicon::usual_role(header)
        }
    };
    headers.iter().filter_map(role).collect()
}
