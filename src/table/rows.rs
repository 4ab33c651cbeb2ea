//! Collects the rows that were read, and makes the checks that need all of them.

use std::collections::{BTreeMap, BTreeSet};

use super::binding::{self, Binding};
use super::cell::Value;
use super::layout::Layout;
use super::sheet::{Row, Sheet};
use super::table::{ColumnReading, LeftOut, Reading, Table};
use super::timestamp::{DateOrder, Stamp};
use super::unread::Unread;
use super::{Request, fault, steps, summary};
use crate::diagnostic::{Code, Diagnostic, Fallible, Place};
use crate::spec::{DecimalMark, Role};
use crate::text::{counted, keyword};
use crate::units::{Dimension, Hours};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Omission {
    Incomplete,
    Filtered,
    Listed,
    Summary,
    Header,
}

impl Omission {
    fn reason(self) -> &'static str {
        [
            "a needed value is missing",
            "not selected by `where`",
            "listed in `skip_rows`",
            "summary row",
            "repeated header",
        ][self as usize]
    }
}

pub struct Rows {
    pub table: Table,
    pub stamps: Vec<Stamp>,
    left_out: BTreeMap<Omission, LeftOut>,
    /// The roles whose cells were empty in rows that are left out.
    pub lacking: BTreeSet<Role>,
    is_typical_year: bool,
    /// The order that the timestamp's header spells out.
    order_hint: Option<DateOrder>,
    /// Whether each row looks unlike the one before, and what that one looked like.
    stands_out: Vec<bool>,
    last_look: (usize, bool),
    unread: Unread,
}

impl Rows {
    pub fn new(
        sheet: &Sheet<'_>,
        layout: &Layout,
        bindings: &[&Binding],
        mark: DecimalMark,
        request: Request<'_>,
    ) -> Self {
        let headers = &layout.heading.headers;
        let stamp_columns = layout.timestamp.iter().map(|at| ColumnReading {
            role: Role::Timestamp.name().to_owned(),
            header: headers[*at].text.clone(),
            unit: None,
        });
        let value_columns = bindings.iter().map(|binding| ColumnReading {
            role: binding.role.name().to_owned(),
            header: binding.header.clone(),
            unit: binding
                .unit
                .as_ref()
                .map(|unit| unit.1.clone())
                .filter(|spelling| !spelling.is_empty()),
        });
        let is_used = |at: &usize| {
            layout.timestamp.contains(at) || bindings.iter().any(|binding| binding.index == *at)
        };
        let text = if let Sheet::Text(text) = sheet {
            Some(text)
        } else {
            None
        };
        let reading = Reading {
            key: request.key.to_string(),
            file: sheet.file().map(str::to_owned),
            sheet: sheet.title().map(str::to_owned),
            encoding: text.map(|text| text.encoding.name().to_owned()),
            separator: text
                .filter(|_| headers.len() > 1)
                .map(|text| text.separator.name().to_owned()),
            decimal: text.map(|_| keyword(mark).to_owned()),
            columns: stamp_columns.chain(value_columns).collect(),
            unused_columns: (0..headers.len())
                .filter(|at| !is_used(at))
                .map(|at| headers[at].text.clone())
                .filter(|text| !text.is_empty())
                .collect(),
            ..Reading::default()
        };
        let notes = layout
            .timestamp
            .first()
            .map_or(&[][..], |at| &headers[*at].bracketed);
        let order_hint = notes
            .iter()
            .find(|note| {
                ["yy", "jj"]
                    .iter()
                    .any(|year| note.to_lowercase().contains(year))
            })
            .and_then(|note| DateOrder::of_pattern(note));
        Self {
            table: Table {
                reading,
                area_column: headers
                    .iter()
                    .find(|header| header.unit(&[Dimension::Area]).is_some())
                    .map(|header| header.text.clone()),
                measure: bindings.iter().find_map(|binding| binding.measure),
                ..Table::default()
            },
            stamps: Vec::new(),
            left_out: BTreeMap::new(),
            lacking: BTreeSet::new(),
            is_typical_year: layout.weather.is_some(),
            order_hint,
            stands_out: Vec::new(),
            last_look: (0, false),
            unread: Unread::among(headers.iter().enumerate().filter(|(at, _)| !is_used(at))),
        }
    }

    pub fn omit(&mut self, omission: Omission, line: u32) {
        self.left_out
            .entry(omission)
            .or_insert_with(|| LeftOut::new(omission.reason()))
            .add(line);
    }

    pub fn push(
        &mut self,
        row: &Row,
        values: &[(Role, Option<Value>)],
        life: Option<(f64, f64)>,
        batch: Option<usize>,
    ) -> Fallible<()> {
        let table = &mut self.table;
        let mut put = |role, number| table.columns.entry(role).or_default().push(number);
        for (role, value) in values {
            if let Some(value) = value
                && *table.dimensions.entry(*role).or_insert(value.dimension) != value.dimension
            {
                return Err(fault(
                    format!(
                        "this `{}` is {}, unlike those above it",
                        role.name(),
                        value.dimension.noun()
                    ),
                    "use one kind of unit in a column",
                ));
            }
            match (role, life) {
                (Role::TimeUpper | Role::CyclesUpper, Some(_)) => {}
                (Role::Time | Role::Cycles, Some((low, high))) => {
                    put(*role, low);
                    put(
                        if *role == Role::Time {
                            Role::TimeUpper
                        } else {
                            Role::CyclesUpper
                        },
                        high,
                    );
                }
                _ => put(*role, value.map_or(f64::NAN, |value| value.number)),
            }
        }
        if let Some(batch) = batch {
            put(Role::Batch, batch as f64);
        }
        if table.has(Role::Strength) {
            let look = (
                row.filled().count(),
                row.filled()
                    .next()
                    .is_some_and(|(_, cell)| cell.contains(char::is_numeric)),
            );
            self.stands_out
                .push(look.0 < self.last_look.0 || (self.last_look.1 && !look.1));
            self.last_look = look;
            // Controls have no test conditions.
            if [Role::Time, Role::Cycles]
                .iter()
                .any(|age| table.column(*age).last().is_some_and(|age| *age > 0.0))
            {
                self.unread.gather(row);
            }
        }
        table.lines.push(row.line);
        Ok(())
    }

    pub fn finish(mut self, request: Request<'_>) -> Fallible<Table> {
        if let Some(skipped) = self
            .left_out
            .get_mut(&Omission::Incomplete)
            .filter(|_| !self.lacking.is_empty())
        {
            skipped.reason = format!(
                "no {}",
                self.lacking
                    .iter()
                    .map(|role| role.name())
                    .collect::<Vec<_>>()
                    .join(" or no ")
            );
        }
        let whole_file = self
            .table
            .reading
            .file
            .as_deref()
            .map(Place::file)
            .unwrap_or_default();
        if self.table.len() == 0 {
            let reasons: Vec<String> = self
                .left_out
                .values()
                .map(|rows| format!("; {}: {}", rows.where_text(), rows.reason))
                .collect();
            let help = "check the file, and `where` and `columns` if the spec has them";
            return Err(fault(
                format!("no row of this table can be used{}", reasons.concat()),
                help,
            )
            .at(whole_file));
        }
        self.table.unread_conditions = self.unread.varying();
        self.refuse_fractions(request)?;
        self.refuse_unlabelled_mean(request)?;
        if request.is_log() {
            let first = self.table.place(0);
            self.resolve_steps(request).map_err(|diagnostic| {
                if diagnostic.key.0.is_empty() {
                    diagnostic.at(first)
                } else {
                    diagnostic
                }
            })?;
        }
        if let Some(skipped) = self.left_out.get(&Omission::Incomplete) {
            let message = format!(
                "{} left out ({}): {}",
                counted(skipped.count, "row"),
                skipped.reason,
                skipped.where_text()
            );
            self.warn(
                Code::RowsSkipped,
                message,
                "fill them in, or waive this with the reason why they are empty",
                skipped.lines[0],
            );
        }
        self.table.reading.rows_used = self.table.len();
        self.table.reading.rows_left_out = self.left_out.into_values().collect();
        Ok(self.table)
    }

    fn warn(&mut self, code: Code, message: String, help: &str, line: u32) {
        let file = self.table.reading.file.clone();
        let place = Place {
            line: file.as_ref().map(|_| line as usize),
            file,
            ..Place::default()
        };
        self.table
            .warnings
            .push(*Diagnostic::new(code, message, help).at(place));
    }

    /// Spreadsheets export 85 % as 0.85, which would read as dry air.
    fn refuse_fractions(&self, request: Request<'_>) -> Fallible<()> {
        for role in [Role::Humidity, Role::Strength]
            .into_iter()
            .filter(|role| request.required != [Role::Strength] || *role == Role::Strength)
        {
            let highest = self.table.column(role).iter().copied().fold(0.0, f64::max);
            let is_given =
                binding::setting(role, request).is_some_and(|column| column.unit.is_some());
            if self.table.dimensions.get(&role) == Some(&Dimension::Percent)
                && highest > 0.0
                && highest <= 1.5
                && !is_given
            {
                let header = self
                    .table
                    .reading
                    .columns
                    .iter()
                    .find(|column| column.role == role.name())
                    .map_or("", |column| &column.header);
                let fix = request.add_to_column(role, header, "unit = \"fraction\"");
                let message = format!(
                    "no `{}` here is above 1.5 %, so they look like fractions of 1",
                    role.name()
                );
                return Err(fault(
                    message,
                    format!("if 0.85 means 85 %, write {fix}; if not, `unit = \"%\"`"),
                )
                .at(self.table.place(0)));
            }
        }
        Ok(())
    }

    fn refuse_unlabelled_mean(&self, request: Request<'_>) -> Fallible<()> {
        let strengths = self.table.column(Role::Strength);
        match summary::unlabelled_mean(strengths, &self.table.lines, &self.stands_out) {
            Some(row) if request.required == [Role::Strength] => {
                let help = "if it is, label it \"Mean\" or delete it; if it is a specimen, move it up among the others";
                Err(
                    fault("this row looks like the mean of the rows above it", help)
                        .at(self.table.place(row)),
                )
            }
            _ => Ok(()),
        }
    }

    fn resolve_steps(&mut self, request: Request<'_>) -> Fallible<()> {
        let stamps = match self.table.columns.remove(&Role::Timestamp) {
            Some(elapsed) => elapsed.into_iter().map(Stamp::absolute).collect(),
            None => std::mem::take(&mut self.stamps),
        };
        let steps = steps::resolve(
            &stamps,
            &self.table.lines,
            self.is_typical_year,
            self.order_hint,
            request,
        )?;
        if let Some(first) = steps.gaps.lines.first() {
            let message = format!(
                "this log, with a usual step of {}, has {}: before {}",
                Hours::new(steps.median),
                counted(steps.gaps.count, "gap"),
                steps.gaps.where_text()
            );
            self.warn(
                Code::SeriesGap,
                message,
                "the missing time is left out; check that it was no harsher than the rest, or set `max_gap`",
                *first,
            );
        }
        self.table.reading.date_order = steps.order.map(|order| order.name().to_owned());
        self.table.columns.insert(Role::Timestamp, steps.hours);
        Ok(())
    }
}
