//! Looks through an ODS workbook before it is loaded whole.

use std::io::{BufReader, Read};

use quick_xml::events::{BytesStart, Event};

use super::{Budget, Looks, Merge, damaged};
use crate::diagnostic::Fallible;

/// Finds the percentages and merged cells, and refuses repeats that would expand a few bytes into gigabytes.
pub(super) fn survey(content: impl Read) -> Fallible<Looks> {
    let mut reader = quick_xml::Reader::from_reader(BufReader::new(content));
    reader.config_mut().expand_empty_elements = true;
    let (mut looks, mut budget, mut buffer) = (Looks::default(), Budget::default(), Vec::new());
    let (mut sheets, mut rows, mut columns) = (0usize, 0..0u64, 0..0u64);
    // The rows and columns that this sheet's values span.
    let mut extent = (0u64, 0u64);
    loop {
        buffer.clear();
        let copies = (rows.end - rows.start).saturating_mul(columns.end - columns.start);
        let element = match reader.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Eof => return Ok(looks),
            Event::Start(element) => element,
            Event::Text(text) if !text.trim().is_empty() => {
                budget.spend(0, copies.saturating_mul(text.len() as u64))?;
                continue;
            }
            _ => continue,
        };
        let next = |range: &std::ops::Range<u64>, name| {
            range.end..range.end.saturating_add(repeats(&element, name))
        };
        match element.name().0 {
            "table:table" => (sheets, rows, extent) = (sheets + 1, 0..0, (0, 0)),
            "table:table-row" => {
                (rows, columns) = (next(&rows, "table:number-rows-repeated"), 0..0)
            }
            "text:s" => budget.spend(0, copies.saturating_mul(repeats(&element, "text:c")))?,
            "table:table-cell" | "table:covered-table-cell" => {
                columns = next(&columns, "table:number-columns-repeated");
                let kind = attribute(&element, "office:value-type");
                if kind.is_some()
                    || element.attributes_raw().contains("value=")
                    || attribute(&element, "table:formula").is_some()
                {
                    let before = extent.0.saturating_mul(extent.1);
                    extent = (extent.0.max(rows.end), extent.1.max(columns.end));
                    let copies =
                        (rows.end - rows.start).saturating_mul(columns.end - columns.start);
                    let text = ["table:formula", "office:string-value"]
                        .map(|name| attribute(&element, name).map_or(0, |text| text.len() as u64));
                    budget.spend(
                        extent.0.saturating_mul(extent.1) - before,
                        copies.saturating_mul(text[0] + text[1]),
                    )?;
                }
                let spanned = repeats(&element, "table:number-rows-spanned");
                if spanned > 1 && kind.is_some() {
                    let [top, bottom, column] = [
                        rows.start,
                        rows.start.saturating_add(spanned - 1),
                        columns.start,
                    ]
                    .map(|at| u32::try_from(at).unwrap_or(u32::MAX));
                    looks.merges.push((
                        sheets.saturating_sub(1),
                        Merge {
                            top,
                            bottom,
                            column,
                        },
                    ));
                }
                if kind.as_deref() == Some("percentage") {
                    looks.percentages.extend(rows.clone().flat_map(|row| {
                        columns.clone().map(move |column| {
                            (sheets.saturating_sub(1), row as u32, column as u32)
                        })
                    }));
                }
            }
            _ => {}
        }
    }
}

fn attribute(element: &BytesStart<'_>, name: &str) -> Option<String> {
    Some(element.try_get_attribute(name).ok()??.value.into_owned())
}

fn repeats(element: &BytesStart<'_>, name: &str) -> u64 {
    attribute(element, name).map_or(1, |count| count.parse().unwrap_or(u64::MAX))
}
