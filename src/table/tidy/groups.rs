//! Checks whether labels that nothing reads split the results into groups that differ.

use std::collections::{BTreeMap, BTreeSet};

use crate::diagnostic::{Code, Diagnostic, diagnostic};
use crate::message::{Argument, quoted};
use crate::policy;
use crate::spec::raw::Role;
use crate::stats::sample::Summary;
use crate::stats::tails;
use crate::table::columns::{LabelColumn, LabelPlace, Table};
use crate::table::grid::looks_numeric;
use crate::table::lexicon::{self, Header};
use crate::table::request::{Content, Request};

/// With fewer rows to a level, the stress was measured on each specimen.
const LEAST_ROWS_TO_A_LEVEL: usize = 3;

/// The conditions of a row, as bits.
type Cell = [u64; Role::CONDITIONS.len()];

pub(super) fn warn_of_mixed_groups(table: &mut Table, request: Request<'_>) {
    let labels = std::mem::take(&mut table.labels);
    let Some(&result) = request.result_roles().iter().find(|role| table.has(**role)) else {
        return;
    };
    let tested = labels.iter().filter(|column| !numbers_specimens(column));
    let differing = tested
        .filter_map(|column| Some((column, probability(table, result, &column.codes, request)?)));
    if let Some((column, probability)) = differing.min_by(|a, b| a.1.total_cmp(&b.1))
        && probability < policy::HIGHLY_SIGNIFICANT
    {
        table
            .warnings
            .push(*warning(column, probability, request).at(table.place(0)));
    }
}

fn numbers_specimens(column: &LabelColumn) -> bool {
    let LabelPlace::Column { header, .. } = &column.place else {
        return false;
    };
    let is_number = |name: &String| name.is_empty() || looks_numeric(name.trim_start_matches('#'));
    (header == "#" || lexicon::may_be(&Header::new(header), Role::Specimen))
        && column.names.iter().all(is_number)
}

/// The p-value of an analysis of variance, with the groups nested in the conditions.
///
/// Lives count by their logarithms, and a stress that has no levels is taken out by a common slope.
fn probability(table: &Table, result: Role, codes: &[u8], request: Request<'_>) -> Option<f64> {
    let is_of_lives = request.content == Content::Lives;
    let stresses = table.column(Role::Stress);
    let levels: BTreeSet<u64> = stresses.iter().map(|stress| stress.to_bits()).collect();
    let has_slope = is_of_lives && levels.len() * LEAST_ROWS_TO_A_LEVEL > stresses.len();
    let is_condition = |role: Role| role != result && !(has_slope && role == Role::Stress);
    let mut groups: BTreeMap<(Cell, u8), Vec<(f64, f64)>> = BTreeMap::new();
    for (row, value) in table.column(result).iter().enumerate() {
        let level = |role| {
            if is_condition(role) && !table.is_control(row) {
                table.value(role, row).unwrap_or_default().to_bits()
            } else {
                0
            }
        };
        let response = if is_of_lives { value.ln() } else { *value };
        if response.is_finite() {
            let point = (if has_slope { stresses[row].ln() } else { 0.0 }, response);
            groups
                .entry((Role::CONDITIONS.map(level), codes[row]))
                .or_default()
                .push(point);
        }
    }
    let mut cells: BTreeMap<Cell, Vec<(f64, f64)>> = BTreeMap::new();
    for ((cell, _), points) in &groups {
        cells.entry(*cell).or_default().extend(points);
    }
    let count: usize = cells.values().map(Vec::len).sum();
    let between = (groups.len() - cells.len()) as f64;
    let within = count as f64 - groups.len() as f64 - f64::from(u8::from(has_slope));
    let apart = residual_squares(groups.values());
    let together = residual_squares(cells.values());
    (between >= 1.0 && within >= 1.0 && together > apart).then(|| {
        tails::fisher(
            (together - apart) / between / (apart / within).max(f64::MIN_POSITIVE),
            between,
            within,
        )
    })
}

/// About lines with one slope, and a height for each set.
fn residual_squares<'a>(sets: impl Iterator<Item = &'a Vec<(f64, f64)>>) -> f64 {
    let mut of_x = 0.0;
    let mut of_y = 0.0;
    let mut products = 0.0;
    for points in sets {
        let x = Summary::of(points.iter().map(|point| point.0));
        let y = Summary::of(points.iter().map(|point| point.1));
        of_x += x.squares;
        of_y += y.squares;
        products += points
            .iter()
            .map(|point| (point.0 - x.mean) * (point.1 - y.mean))
            .sum::<f64>();
    }
    if of_x > 0.0 {
        of_y - products * products / of_x
    } else {
        of_y
    }
}

fn warning(column: &LabelColumn, probability: f64, request: Request<'_>) -> Box<Diagnostic> {
    let p = Argument::Significance(probability);
    let names = quoted(&column.names);
    let range = request.fix("range = \"…\"");
    match &column.place {
        LabelPlace::Column { header, .. } => {
            let fix = request.fix(&format!("where = {{ {header:?} = \"…\" }}"));
            diagnostic!(
                Code::MixedGroups,
                "table-mixed-groups",
                header,
                names,
                p,
                fix
            )
        }
        LabelPlace::Headers => diagnostic!(
            Code::MixedGroups,
            "table-mixed-columns",
            names,
            p,
            fix = range
        ),
        LabelPlace::Blocks => diagnostic!(
            Code::MixedGroups,
            "table-mixed-blocks",
            count = column.names.len(),
            p,
            fix = range
        ),
    }
}
