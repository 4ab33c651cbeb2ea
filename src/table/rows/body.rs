//! Reads the rows beneath a header.

use std::ops::ControlFlow;

use super::collected::Collected;
use super::cut_off;
use super::overview::Overview;
use super::record::RecordReader;
use super::selection::{Omission, RowSelector};
use crate::diagnostic::{Code, Diagnostic, Fallible, diagnostic};

use crate::message::quoted;
use crate::spec::raw::Role;
use crate::table::cells::CellReader;
use crate::table::faults::Faults;
use crate::table::grid::{Row, Sheet};
use crate::table::layout::{Binding, Layout, each_body_row};
use crate::table::lexicon;
use crate::table::request::{Content, Request};

const MOST_FAULTY_ROWS: usize = 10;

pub fn read(sheet: &Sheet<'_>, layout: &Layout, request: Request<'_>) -> Result<Collected, Faults> {
    read_with(
        Overview::of(sheet, layout, request, false)?,
        sheet,
        layout,
        request,
    )
}

fn read_with(
    overview: Overview,
    sheet: &Sheet<'_>,
    layout: &Layout,
    request: Request<'_>,
) -> Result<Collected, Faults> {
    let statuses = overview.statuses_taken_for_all(layout);
    let mut has_another_status = false;
    let mut body = BodyReader::new(overview, sheet, layout, request)?;
    let mut faults: Vec<Diagnostic> = Vec::new();
    let mut faulty_rows = 0;
    let mut last_line = 0;
    let pass = each_body_row(sheet, layout, request, |row| {
        last_line = row.line;
        has_another_status = statuses
            .as_ref()
            .is_some_and(|(index, known)| known.iter().all(|cell| cell != row.cell(*index)));
        if has_another_status {
            return ControlFlow::Break(());
        }
        let Err(fault) = body.take(row) else {
            return ControlFlow::Continue(());
        };
        faulty_rows += 1;
        // A missing unit or a limit would be the fault of every further row too.
        let is_final = fault.code != Code::Data;
        if faults
            .iter()
            .all(|earlier| earlier.message != fault.message)
        {
            faults.push(*fault);
        }
        if is_final || faulty_rows >= MOST_FAULTY_ROWS {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        }
    });
    let is_in_doubt = has_another_status || (statuses.is_some() && !faults.is_empty());
    if is_in_doubt {
        return read_with(
            Overview::of(sheet, layout, request, true)?,
            sheet,
            layout,
            request,
        );
    }
    match pass {
        Ok(next_table) => body.collected.end_before(next_table),
        Err(fault) => faults.push(*fault),
    }
    if faults.is_empty() {
        faults = body.selector.unmatched_filters();
    }
    let empty = layout
        .spread
        .iter()
        .zip(&body.is_filled)
        .filter(|(_, is_filled)| !**is_filled);
    for (column, _) in empty
        .clone()
        .filter(|_| request.content == Content::Specimens)
    {
        body.collected.blanks.add(
            layout.heading.row.line,
            |role| Some(column.condition(role)?.number),
            request,
        );
    }
    let empty: Vec<&str> = empty.map(|(column, _)| column.title.as_str()).collect();
    if !empty.is_empty() {
        let warning = diagnostic!(
            Code::RowsSkipped,
            "table-columns-are-empty",
            headers = quoted(empty)
        );
        body.collected
            .table
            .warnings
            .push(*sheet.at_row(warning, &layout.heading.row));
    }
    if faults.is_empty() {
        cut_off::note(&mut body.collected.table, last_line, sheet, layout, request);
        Ok(body.collected)
    } else {
        Err(Faults(faults))
    }
}

struct BodyReader<'a> {
    request: Request<'a>,
    sheet: &'a Sheet<'a>,
    selector: RowSelector<'a>,
    records: RecordReader<'a>,
    collected: Collected,
    rows_seen: usize,
    /// For each of a wide sheet's columns of results.
    is_filled: Vec<bool>,
    most_rows: usize,
}

impl<'a> BodyReader<'a> {
    fn new(
        overview: Overview,
        sheet: &'a Sheet<'a>,
        layout: &'a Layout,
        request: Request<'a>,
    ) -> Fallible<Self> {
        let cells = CellReader {
            mark: overview.decimal_clues.decide(sheet, request)?,
            request,
            weather: layout.weather,
            is_spread: !layout.spread.is_empty(),
        };
        let mut bindings: Vec<&Binding> = layout.bindings.iter().collect();
        if overview.is_humidity_empty {
            bindings.retain(|binding| binding.role != Role::Humidity);
        }
        Ok(Self {
            request,
            sheet,
            selector: RowSelector::new(sheet, layout, request, overview.labels)?,
            collected: Collected::new(sheet, layout, &bindings, cells.mark, request),
            records: RecordReader::new(sheet, layout, &bindings, cells, &overview.status_cells),
            rows_seen: 0,
            is_filled: vec![false; layout.spread.len()],
            most_rows: request.content.most_rows(),
        })
    }

    fn take(&mut self, row: &Row) -> Fallible<()> {
        self.rows_seen += 1;
        if self.rows_seen > self.most_rows {
            return Err(self.too_many_rows(row));
        }
        if let Some(omission) = self.selector.omission(row, &self.records.cells)? {
            if omission == Omission::RepeatedHeader || row.filled().count() == 1 {
                self.collected.labels.begin_block();
            }
            self.collected.omit(omission, row.line);
            return Ok(());
        }
        let mut is_read = false;
        let mut is_incomplete = false;
        for column in self.records.filled_columns(row) {
            match self
                .records
                .read(row, column, &mut self.collected.lacking_roles)?
            {
                Some(record) => {
                    is_read = true;
                    if let Some(is_filled) = self.is_filled.get_mut(column) {
                        *is_filled = true;
                    }
                    let pushed = self.collected.push(row, &record);
                    pushed.map_err(|fault| self.sheet.at_row(fault, row))?;
                }
                None => is_incomplete = true,
            }
        }
        if is_incomplete || !is_read {
            self.collected
                .omit_incomplete(row.line, self.records.temperature());
        }
        if !is_read {
            self.gather_blanks(row);
        }
        if self.collected.table.len() > self.most_rows {
            return Err(self.too_many_rows(row));
        }
        Ok(())
    }

    /// For a row without any result.
    fn gather_blanks(&mut self, row: &Row) {
        let mut is_specimen = false;
        for column in 0..self.is_filled.len().max(1) {
            if let Some(stated) = self.records.stated_beside_a_blank(row, column) {
                self.collected.blanks.add(row.line, stated, self.request);
                is_specimen = true;
            }
        }
        if is_specimen && self.says_it_broke(row) {
            self.collected.broken_without_result.add(row.line);
        }
    }

    fn says_it_broke(&mut self, row: &Row) -> bool {
        let fractures = self.collected.fractures.as_ref();
        fractures.is_some_and(|fractures| fractures.names_a_broken_bond(row))
            || row.cells().any(lexicon::says_it_fell_apart)
            || self.records.is_marked_as_failed(row)
    }

    fn too_many_rows(&self, row: &Row) -> Box<Diagnostic> {
        let fault = diagnostic!(Code::Limit, "table-too-many-rows", most = self.most_rows);
        self.sheet.at_row(fault, row)
    }
}
