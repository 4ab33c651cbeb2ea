//! Real adhesives: losses that are hard to see, batches and ovens, failure modes, and properties.

mod censoring;
mod clusters;
mod cycling;
mod loss;
mod modes;
mod properties;

use serde_json::Value;

use crate::simulation::{Lab, Table};
use crate::support::*;

/// A spec in format 2 with a declared strength, followed by `more`.
fn declared(more: &str) -> String {
    edited(&joint(more), "format = 1", "format = 2")
}

fn of_initial(data: &Table) -> String {
    format!("{REQUIREMENTS}[strength]\ndata = {data}\n[temperature]\nvalue = 1\n")
        .replace("format = 1", "format = 2")
}

/// With a further column, whose cell is made from the row's number and its cells.
fn with_column(mut table: Table, header: &str, cell: impl Fn(usize, &[String]) -> String) -> Table {
    table.header.push(header.to_owned());
    for (index, row) in table.rows.iter_mut().enumerate() {
        row.push(cell(index, row));
    }
    table
}

/// Twenty initial specimens that all broke in this way.
pub fn broken_as(mode: &str) -> String {
    of_initial(&with_column(
        Lab::new(1).initial(20, 25.0, 0.05),
        "failure mode",
        |_, _| mode.to_owned(),
    ))
}

fn says(result: &Value, text: &str) -> bool {
    list(result, "diagnostics")
        .iter()
        .any(|each| string(each, "message").contains(text))
}
