//! Reads the rows beneath a header.

use std::ops::ControlFlow;

use super::collected::Collected;
use super::overview::Overview;
use super::record::RecordReader;
use super::selection::{Omission, RowSelector};
use crate::diagnostic::{Code, Diagnostic, Fallible, diagnostic};
use crate::files::limits;
use crate::spec::raw::Role;
use crate::table::cells::CellReader;
use crate::table::faults::Faults;
use crate::table::grid::{Row, Sheet};
use crate::table::layout::{Binding, Layout};
use crate::table::request::{Content, Request};

const MOST_FAULTY_ROWS: usize = 10;

pub fn read(sheet: &Sheet<'_>, layout: &Layout, request: Request<'_>) -> Result<Collected, Faults> {
    let mut body = BodyReader::new(sheet, layout, request)?;
    let mut faults: Vec<Diagnostic> = Vec::new();
    let mut faulty_rows = 0;
    let pass = layout.each_body_row(sheet, |row| {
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
    if let Err(fault) = pass {
        faults.push(*fault);
    }
    if faults.is_empty() {
        faults = body.selector.unmatched_filters();
    }
    if faults.is_empty() {
        Ok(body.collected)
    } else {
        Err(Faults(faults))
    }
}

struct BodyReader<'a> {
    sheet: &'a Sheet<'a>,
    selector: RowSelector<'a>,
    records: RecordReader<'a>,
    collected: Collected,
    rows_seen: usize,
    most_rows: usize,
}

impl<'a> BodyReader<'a> {
    fn new(sheet: &'a Sheet<'a>, layout: &'a Layout, request: Request<'a>) -> Fallible<Self> {
        let overview = Overview::of(sheet, layout, request)?;
        let cells = CellReader {
            mark: overview.decimal_clues.decide(sheet, request)?,
            request,
            weather: layout.weather,
        };
        let mut bindings: Vec<&Binding> = layout.bindings.iter().collect();
        if overview.is_humidity_empty {
            bindings.retain(|binding| binding.role != Role::Humidity);
        }
        Ok(Self {
            sheet,
            selector: RowSelector::new(sheet, layout, request, overview.labels)?,
            collected: Collected::new(sheet, layout, &bindings, cells.mark, request),
            records: RecordReader::new(sheet, layout, &bindings, cells, &overview.status_cells),
            rows_seen: 0,
            most_rows: match request.content {
                Content::InitialStrengths | Content::Specimens | Content::Lives => {
                    limits::SPECIMEN_ROWS
                }
                Content::History | Content::Log { .. } => limits::LOG_ROWS,
            },
        })
    }

    fn take(&mut self, row: &Row) -> Fallible<()> {
        self.rows_seen += 1;
        if self.rows_seen > self.most_rows {
            let fault = diagnostic!(Code::Limit, "table-too-many-rows", most = self.most_rows);
            return Err(self.sheet.at_row(fault, row));
        }
        if let Some(omission) = self.selector.omission(row, &self.records.cells)? {
            self.collected.omit(omission, row.line);
            return Ok(());
        }
        let Some(record) = self.records.read(row, &mut self.collected.lacking_roles)? else {
            self.collected.omit(Omission::Incomplete, row.line);
            return Ok(());
        };
        let pushed = self.collected.push(row, &record);
        pushed.map_err(|fault| self.sheet.at_row(fault, row))
    }
}
