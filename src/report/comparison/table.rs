//! The rows of a comparison, in words.

use std::collections::BTreeSet;

use super::column::Column;
use crate::assessment::{Assessment, Joint, LinkKind};
use crate::message::{Argument, Message, Rounding, against, message, up};
use crate::report::markdown::{inert, table_row};
use crate::report::phrases::{self, LEAST_LIFE_MARGIN, NOTHING};
use crate::report::terminal::layout::{Row, columns};
use crate::report::words::words;
use crate::units::Hours;

/// More columns than this fit neither a terminal nor a page.
const MOST_COLUMNS: usize = 5;

/// The heading of each column, from each spec's results and its name. The scenarios of a lone spec need only their own.
pub fn names(of_each: &[Vec<Assessment>], spec_names: &[String]) -> Vec<String> {
    let name = |result: &Assessment, spec_name: &str| match &result.scenario {
        Some(scenario) if of_each.len() == 1 => scenario.clone(),
        scenario => phrases::with_scenario(spec_name, scenario.as_deref()),
    };
    let of_specs = of_each.iter().zip(spec_names);
    of_specs
        .flat_map(|(results, spec_name)| results.iter().map(|result| name(result, spec_name)))
        .collect()
}

/// Each table's first row is its heading.
pub fn tables(specs: &[&Assessment], names: &[String]) -> Vec<Vec<Row>> {
    let per_table = specs
        .len()
        .div_ceil(specs.len().div_ceil(MOST_COLUMNS).max(1))
        .max(1);
    let table = |(specs, names): (&[&Assessment], &[String])| {
        let heading = std::iter::once(words(message!("compare-corner")))
            .chain(names.iter().cloned())
            .collect();
        let table = Table(specs.iter().copied().map(Column::of).collect());
        std::iter::once(heading).chain(table.rows()).collect()
    };
    specs
        .chunks(per_table)
        .zip(names.chunks(per_table))
        .map(table)
        .collect()
}

pub fn text(tables: &[Vec<Row>]) -> String {
    tables
        .iter()
        .map(|rows| columns(rows))
        .collect::<Vec<_>>()
        .join("\n")
}

pub fn markdown(tables: &[Vec<Row>]) -> String {
    let table = |rows: &Vec<Row>| {
        let mut lines: Vec<String> = rows
            .iter()
            .map(|row| table_row(&row.iter().map(|cell| inert(cell)).collect::<Vec<_>>()))
            .collect();
        lines.insert(1, format!("|{}", "---|".repeat(rows[0].len())));
        lines.join("\n") + "\n"
    };
    tables.iter().map(table).collect::<Vec<_>>().join("\n")
}

struct Table<'a>(Vec<Column<'a>>);

impl Table<'_> {
    /// `None` where no column has a value.
    fn row<A: Into<Argument>>(
        &self,
        label: Message,
        cell: impl Fn(&Column<'_>) -> Option<A>,
    ) -> Option<Row> {
        let cells: Vec<Option<String>> = self
            .0
            .iter()
            .map(|column| cell(column).map(words))
            .collect();
        let has_a_value = cells.iter().any(Option::is_some);
        let cells = cells
            .into_iter()
            .map(|cell| cell.unwrap_or_else(|| NOTHING.to_owned()));
        has_a_value.then(|| std::iter::once(words(label)).chain(cells).collect())
    }

    /// What the joints are made of, where they differ in that.
    fn materials(&self) -> impl Iterator<Item = Option<Row>> {
        let text = |label, of: fn(&Joint) -> Option<String>| {
            self.row(label, |column| of(&column.result.joint))
        };
        let rows = [
            text(message!("doc-adhesive"), |joint| joint.adhesive.clone()),
            text(message!("doc-substrates"), |joint| {
                (!joint.substrates.is_empty()).then(|| joint.substrates.join(" / "))
            }),
            text(message!("doc-treatment"), |joint| {
                joint.surface_treatment.clone()
            }),
            text(message!("doc-cure"), |joint| joint.cure.clone()),
            self.row(message!("doc-bond-line"), |column| {
                let value = column.result.joint.bond_line_thickness?;
                Some(message!("quantity", value, unit = "mm"))
            }),
        ];
        let differs = |row: &Row| row[1..].iter().any(|cell| *cell != row[1]);
        rows.into_iter().map(move |row| row.filter(differs))
    }

    fn rows(&self) -> Vec<Row> {
        let load = |column: &Column<'_>, value: Option<f64>| {
            Some(message!(
                "quantity",
                value = value?,
                unit = column.result.unit.as_ref()?
            ))
        };
        let judged = |column: &Column<'_>, value: Option<f64>| {
            Some(against(value?, column.result.minimum()))
        };
        let mut rows = vec![
            self.row(message!("compare-verdict"), |column| {
                let badge = phrases::badge(column.result);
                Some(if column.result.feasibility {
                    message!("compare-estimate", badge)
                } else {
                    badge
                })
            }),
            self.row(message!("compare-open-gaps"), |column| {
                (column.open_gaps > 0).then_some(column.open_gaps)
            }),
            self.row(message!("compare-basis"), |column| {
                Some(message!(
                    "terminal-other-basis",
                    name = column.result.governing_basis.as_ref()?
                ))
            }),
            self.row(message!("row-initial"), |column| {
                load(column, column.strength)
            }),
        ];
        rows.splice(1..1, self.materials());
        rows.extend(self.links());
        rows.extend([
            self.row(message!("legend-max-load"), |column| {
                load(column, column.result.max_load)
            }),
            self.row(message!("report-safety-factor"), |column| {
                judged(column, column.result.safety_factor)
            }),
            self.row(message!("report-lower-bound"), |column| {
                judged(column, column.result.safety_factor_lower)
            }),
        ]);
        rows.extend(self.life_checks());
        rows.extend([
            self.row(message!("compare-area"), |column| match column.area {
                Some(area) => Some(message!("square-millimetres", area = up(area))),
                None => Some(message!("percent", value = up(100.0 * column.area_ratio?))),
            }),
            self.row(message!("terminal-longest-life"), |column| {
                Some(Argument::Duration(
                    Hours::new(column.service_life?),
                    Rounding::Down,
                ))
            }),
        ]);
        rows.into_iter().flatten().collect()
    }

    fn links(&self) -> Vec<Option<Row>> {
        let all = self.0.iter().flat_map(|column| column.links);
        let distinct: BTreeSet<(LinkKind, &String)> =
            all.map(|link| (link.kind, &link.name)).collect();
        let row = |(kind, name): (LinkKind, &String)| {
            self.row(phrases::link(kind, name), |column| {
                Some(
                    column
                        .links
                        .iter()
                        .find(|link| link.kind == kind && link.name == *name)?
                        .value,
                )
            })
        };
        distinct.into_iter().map(row).collect()
    }

    fn life_checks(&self) -> Vec<Option<Row>> {
        let names: BTreeSet<&str> = self
            .0
            .iter()
            .flat_map(|column| column.life_margins.keys().copied())
            .collect();
        let row = |name: &str| {
            self.row(message!("compare-life-margin", name), |column| {
                Some(match column.life_margins.get(name)? {
                    Some(margin) => against(*margin, LEAST_LIFE_MARGIN),
                    None => message!("terminal-life-unlimited").into(),
                })
            })
        };
        names.into_iter().map(row).collect()
    }
}
