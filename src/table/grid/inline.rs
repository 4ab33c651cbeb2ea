//! A table that is written in the spec.

use super::row::Row;
use super::sheet::Sheet;
use crate::diagnostic::{Code, Fallible, diagnostic};
use crate::spec::raw::Scalar;
use crate::table::request::Request;

pub fn inline_sheet(request: Request<'_>) -> Fallible<Sheet<'_>> {
    let (Some(header), Some(body)) = (&request.options.header, &request.options.rows) else {
        return Err(diagnostic!(Code::Data, "table-no-source"));
    };
    if request.options.range.is_some() {
        return Err(
            diagnostic!(Code::Data, "table-range-needs-file").on(&request.key.join("range"))
        );
    }
    let mut header_row = Row::on_line(0);
    for (index, text) in header.iter().enumerate() {
        header_row.put(index, text, false);
    }
    let mut rows = vec![header_row];
    for (position, cells) in body.iter().enumerate() {
        if cells.len() != header.len() {
            let fault = diagnostic!(
                Code::Data,
                "table-inline-row-width",
                values = cells.len(),
                headers = header.len()
            );
            return Err(fault.on(&request.key.join("rows").join(position)));
        }
        let mut row = Row::on_line(position as u32 + 1);
        for (index, cell) in cells.iter().enumerate() {
            row.put(index, &cell.to_string(), matches!(cell, Scalar::Number(_)));
        }
        rows.push(row);
    }
    Ok(Sheet::Inline {
        key: request.key,
        rows,
    })
}
