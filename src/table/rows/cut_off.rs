//! Specimens right below the end of `range`, as when a table has grown and its range has not.

use std::ops::ControlFlow;

use crate::diagnostic::{Code, diagnostic};
use crate::table::columns::Table;
use crate::table::grid::{Row, Sheet, looks_numeric};
use crate::table::layout::Layout;
use crate::table::lexicon::summary_label;
use crate::table::reading::LineTally;
use crate::table::request::Request;

/// `last_line` is that of the last row within the range.
pub fn note(
    table: &mut Table,
    last_line: u32,
    sheet: &Sheet<'_>,
    layout: &Layout,
    request: Request<'_>,
) {
    if request.options.range.is_none() || !request.is_of_specimens() {
        return;
    }
    let is_specimen = |row: &Row| {
        let mut bindings = layout.numeric_bindings();
        bindings.any(|binding| looks_numeric(row.cell(binding.index)))
            && row.cells().all(|cell| summary_label(cell).is_none())
    };
    let mut rows = LineTally::default();
    // The sheet has been read once already, so this cannot fail.
    let _ = sheet.each_row_below_range(|row| {
        if row.line as usize != last_line as usize + rows.count + 1 || !is_specimen(row) {
            return ControlFlow::Break(());
        }
        rows.add(row.line);
        ControlFlow::Continue(())
    });
    table.rows_cut_off = rows.count;
    if rows.count > 0 {
        let note = diagnostic!(
            Code::Assumption,
            "table-goes-on-below-range",
            lines = rows.listing()
        );
        table.warn_at(rows.first(), note);
    }
}
