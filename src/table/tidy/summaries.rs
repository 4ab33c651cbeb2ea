//! Rows that give a mean, a standard deviation and a count.
//!
//! With normal errors those three say all that the specimens would. So each row becomes that many
//! values with exactly its mean and deviation, and nothing later needs to know.

use crate::diagnostic::{Code, Fallible, diagnostic};
use crate::files::limits;
use crate::spec::raw::Role;
use crate::stats::normal;
use crate::stats::sample::Summary;
use crate::table::columns::Table;
use crate::table::request::{Content, Request};
use crate::units::Dimension;

pub(super) fn expand(table: &mut Table, request: Request<'_>) -> Fallible<()> {
    if request.content == Content::Lives {
        table.take(Role::Sd);
        return Ok(());
    }
    let deviation_dimension = table.dimensions.get(&Role::Sd).copied();
    let counts = table.take(Role::Count);
    let result = request.result_roles().iter().find(|role| table.has(**role));
    let (Some(deviations), Some(counts), Some(&result)) = (table.take(Role::Sd), counts, result)
    else {
        return Ok(());
    };
    let dimension = table.dimension_of(result);
    let is_relative =
        deviation_dimension == Some(Dimension::Percent) && dimension != Dimension::Percent;
    if !is_relative && deviation_dimension.is_some_and(|own| own != dimension) {
        return Err(diagnostic!(Code::Unit, "table-deviation-in-other-unit").at(table.place(0)));
    }
    if counts.iter().sum::<f64>() > limits::SPECIMEN_ROWS as f64 {
        return Err(diagnostic!(
            Code::Limit,
            "table-too-many-rows",
            most = limits::SPECIMEN_ROWS
        )
        .at(table.place(0)));
    }
    let mut rows = Vec::new();
    let mut values = Vec::new();
    for (row, mean) in table.column(result).iter().enumerate() {
        let count = counts[row] as usize;
        let deviation = deviations[row] * if is_relative { mean / 100.0 } else { 1.0 };
        if count == 0 || (count > 1 && deviation.is_nan()) {
            return Err(diagnostic!(Code::Data, "table-summary-incomplete").at(table.place(row)));
        }
        rows.resize(rows.len() + count, row);
        values.extend(scores(count).iter().map(|score| {
            if count > 1 {
                mean + score * deviation
            } else {
                *mean
            }
        }));
    }
    table.select_rows(&rows);
    table.put(result, values, dimension);
    table.is_summarised = true;
    Ok(())
}

/// Evenly spread normal quantiles, with a mean of 0 and a deviation of 1.
fn scores(count: usize) -> Vec<f64> {
    let quantiles: Vec<f64> = (0..count)
        .map(|rank| normal::quantile((rank as f64 + 0.5) / count as f64))
        .collect();
    let summary = Summary::of(quantiles.iter().copied());
    quantiles
        .iter()
        .map(|quantile| (quantile - summary.mean) / summary.deviation())
        .collect()
}
