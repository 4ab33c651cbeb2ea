//! Reads the values of one row.

use std::borrow::Cow;
use std::collections::BTreeSet;

use crate::diagnostic::{Code, Fallible, diagnostic};
use crate::spec::raw::Role;
use crate::table::cells::{CellReader, LifeCells, StatusCell, StatusReader, Value, parse_number};
use crate::table::grid::{Row, Sheet};
use crate::table::layout::{Binding, Layout, ResultColumn};
use crate::table::lexicon;
use crate::table::log::{self, Timestamp, WeatherFormat};
use crate::table::request::{Content, Request};
use crate::text::excerpt;
use crate::units::Interval;

/// A row that has all the values that are needed.
pub struct Record<'a> {
    pub values: &'a [(Role, Option<Value>)],
    pub life: Option<Interval>,
    pub timestamp: Option<Timestamp>,
    pub batch: Option<&'a str>,
    pub specimen: Option<&'a str>,
    /// In a wide sheet, the one that its result stands in.
    pub column: Option<&'a ResultColumn>,
}

pub struct RecordReader<'a> {
    sheet: &'a Sheet<'a>,
    layout: &'a Layout,
    request: Request<'a>,
    pub cells: CellReader<'a>,
    status: Option<StatusReader<'a>>,
    /// Any time or cycles come first, since they tell whether the row is a control.
    numeric: Vec<&'a Binding>,
    /// Where the results are spread, their bindings, which are not among the `numeric` ones.
    spread: Vec<&'a Binding>,
    /// The roles that only the headers give.
    headed_roles: Vec<Role>,
    has_a_column_per_batch: bool,
    /// Of the present row.
    values: Vec<(Role, Option<Value>)>,
    is_control: bool,
}

fn is_upper_limit(role: Role) -> bool {
    matches!(role, Role::TimeUpper | Role::CyclesUpper)
}

impl<'a> RecordReader<'a> {
    pub fn new(
        sheet: &'a Sheet<'a>,
        layout: &'a Layout,
        bindings: &[&'a Binding],
        cells: CellReader<'a>,
        status_cells: &[String],
    ) -> Self {
        let request = cells.request;
        let mut numeric = bindings.to_vec();
        numeric.retain(|binding| lexicon::is_numeric(binding.role));
        let (spread, mut numeric): (Vec<&Binding>, Vec<&Binding>) = numeric
            .into_iter()
            .partition(|binding| layout.is_spread_at(binding.index));
        let headed_roles = Role::all()
            .filter(|role| layout.implies(*role) && layout.binding(*role).is_none())
            .collect();
        numeric.sort_by_key(|binding| !binding.role.is_time_or_cycles());
        let status = layout.binding(Role::Status);
        let names_a_batch = |column: &ResultColumn| {
            lexicon::usual_role(&lexicon::Header::new(
                &column.title.replace(char::is_numeric, " "),
            )) == Some(Role::Batch)
        };
        let wants_batches =
            request.roles().any(|role| role == Role::Batch) && !request.turns_off(Role::Batch);
        Self {
            sheet,
            layout,
            request,
            cells,
            status: status.map(|binding| StatusReader::new(request, binding, status_cells)),
            has_a_column_per_batch: wants_batches && layout.spread.iter().all(names_a_batch),
            numeric,
            spread,
            headed_roles,
            values: Vec::new(),
            is_control: false,
        }
    }

    /// Which of a wide sheet's columns of results the row fills; for any other table, just the first.
    pub fn filled_columns(&self, row: &Row) -> impl Iterator<Item = usize> + use<> {
        let filled: Vec<usize> = (0..self.spread.len())
            .filter(|at| !row.cell(self.spread[*at].index).is_empty())
            .collect();
        filled
            .into_iter()
            .chain(self.spread.is_empty().then_some(0))
    }

    /// That of the row which was read last.
    pub fn temperature(&self) -> Option<f64> {
        let (_, value) = self
            .values
            .iter()
            .find(|(role, _)| *role == Role::Temperature)?;
        value.map(|value| value.number)
    }

    /// `None` for an incomplete row, whose empty roles are added to `lacking_roles`.
    pub fn read<'r>(
        &'r mut self,
        row: &'r Row,
        column: usize,
        lacking_roles: &mut BTreeSet<Role>,
    ) -> Fallible<Option<Record<'r>>> {
        self.read_numbers(row, column)?;
        let mut life = None;
        let mut is_complete = true;
        if self.request.content == Content::Lives {
            life = self.life(row)?;
            is_complete = life.is_some();
        }
        for (role, value) in &self.values {
            if value.is_none() && self.needs(*role) {
                lacking_roles.insert(*role);
                is_complete = false;
            }
        }
        let time_columns = &self.layout.timestamp;
        let has_no_value = |index: &usize| self.cells.says_no_value(row.cell(*index));
        if !is_complete || time_columns.iter().any(has_no_value) {
            return Ok(None);
        }
        let timestamp = match time_columns.first() {
            Some(first) => Some(self.timestamp(row, *first)?),
            None => None,
        };
        let text = |role| {
            self.layout
                .binding(role)
                .map(|binding| row.cell(binding.index))
        };
        let column = self.layout.spread.get(column);
        let batch_in_header = column
            .filter(|_| self.has_a_column_per_batch)
            .map(|column| column.title.as_str());
        Ok(Some(Record {
            values: &self.values,
            life,
            timestamp,
            batch: text(Role::Batch).or(batch_in_header),
            specimen: text(Role::Specimen),
            column,
        }))
    }

    /// The age and the conditions of a specimen whose result is blank.
    pub fn stated_beside_a_blank(
        &mut self,
        row: &Row,
        column: usize,
    ) -> Option<impl Fn(Role) -> Option<f64>> {
        if !self.request.is_of_specimens() {
            return None;
        }
        self.read_numbers(row, column).ok()?;
        let stated = |role| Some(self.values.iter().find(|(own, _)| *own == role)?.1?.number);
        self.request
            .result_roles()
            .iter()
            .all(|role| stated(*role).is_none())
            .then_some(stated)
    }

    pub fn is_marked_as_failed(&mut self, row: &Row) -> bool {
        let cell = self.status_cell(row).ok().flatten();
        cell.is_some_and(|cell| !cell.is_blank && cell.status == Some(lexicon::Status::Failed))
    }

    fn needs(&self, role: Role) -> bool {
        // Either limit of a life will do.
        let is_limit_of_life = self.request.content == Content::Lives
            && (role.is_time_or_cycles() || is_upper_limit(role));
        let is_exposure_of_control = self.is_control && role.is_exposure();
        let has = |role| {
            self.values
                .iter()
                .any(|(own, value)| *own == role && value.is_some())
        };
        let has_stand_in = match role {
            Role::Temperature => has(Role::TemperatureMin) && has(Role::TemperatureMax),
            Role::TemperatureMin | Role::TemperatureMax => has(Role::Temperature),
            // A lone specimen has none.
            Role::Sd => true,
            _ => false,
        };
        !(is_limit_of_life
            || is_exposure_of_control
            || has_stand_in
            || self.request.only_looks_at(role))
    }

    fn read_numbers(&mut self, row: &Row, column: usize) -> Fallible<()> {
        let may_have_controls = matches!(
            self.request.content,
            Content::InitialStrengths | Content::Specimens
        );
        let headed = self.layout.spread.get(column);
        let from_header = |role| {
            headed?
                .condition(role)
                .map(|condition| Value::exactly(condition.number, condition.dimension))
        };
        let mut values = std::mem::take(&mut self.values);
        values.clear();
        self.is_control = may_have_controls && headed.is_some_and(ResultColumn::is_control);
        values.extend(
            self.headed_roles
                .iter()
                .map(|role| (*role, from_header(*role))),
        );
        for binding in self.numeric.iter().chain(self.spread.get(column)) {
            let role = binding.role;
            if self.layout.has_deviation_in_cells && self.request.is_result(role) {
                values.extend(self.mean_and_deviation(row, binding)?);
                continue;
            }
            let mut value = match from_header(role) {
                Some(value) => Some(value),
                None => self.value(row, binding)?,
            };
            if may_have_controls && role.is_time_or_cycles() {
                if self.is_marked_unaged(row, binding) {
                    value = Some(Value::exactly(0.0, lexicon::dimensions(role)[0]));
                }
                self.is_control |= value.is_some_and(|age| age.number == 0.0);
            }
            values.push((role, value));
        }
        self.values = values;
        Ok(())
    }

    /// Whether "Initial" stands in place of its conditions, and its `age` is empty or was held from above.
    fn is_marked_unaged(&self, row: &Row, age: &Binding) -> bool {
        let mut conditions = self
            .numeric
            .iter()
            .filter(|binding| binding.role.is_exposure());
        let has_no_age = self.layout.held_columns.contains(&age.index)
            || self.cells.says_no_value(row.cell(age.index));
        has_no_age && conditions.any(|binding| lexicon::is_unaged(row.cell(binding.index)))
    }

    fn mean_and_deviation(
        &self,
        row: &Row,
        binding: &Binding,
    ) -> Fallible<[(Role, Option<Value>); 2]> {
        let cell = row.cell(binding.index);
        let (mean, deviation) = lexicon::split_at_spread(cell).unwrap_or((cell, ""));
        let mark = self.cells.mark_of(row, binding.index);
        let read = |part: &str| {
            self.cells
                .read_part(part, mark, binding)
                .map_err(|fault| self.sheet.at_cell(fault, row, binding.index))
        };
        // In "23.6 ± 0.8 MPa" the unit is that of both.
        let shared_unit = parse_number(deviation, mark).map_or("", |(_, unit)| unit);
        let lacks_unit = binding.unit.is_none()
            && parse_number(mean, mark).is_some_and(|(_, unit)| unit.is_empty());
        let mean = read(format!("{mean} {}", if lacks_unit { shared_unit } else { "" }).trim())?;
        Ok([(binding.role, mean), (Role::Sd, read(deviation)?)])
    }

    fn value(&self, row: &Row, binding: &Binding) -> Fallible<Option<Value>> {
        let Binding { role, index, .. } = *binding;
        // A merged cell is one measurement, however many rows it spans.
        let is_result = self.request.is_result(role);
        if is_result && row.continues_merged_cell(index) {
            return Ok(None);
        }
        // A control's "RT" or "none" is not a test condition.
        if self.is_control && role.is_exposure() {
            // But the conditions of a dry mass tell whose it is.
            let is_weighed = self.layout.binding(Role::Mass).is_some();
            return Ok(if is_weighed {
                self.cells.read(row, binding).unwrap_or_default()
            } else {
                None
            });
        }
        match self.cells.read(row, binding) {
            Ok(value) => Ok(value),
            Err(_) if self.request.only_looks_at(role) => Ok(None),
            Err(fault) if fault.code == Code::Unit => {
                Err(self.sheet.at_cell(fault, &self.layout.heading.row, index))
            }
            Err(fault) => Err(self.sheet.at_cell(fault, row, index)),
        }
    }

    fn life(&mut self, row: &Row) -> Fallible<Option<Interval>> {
        let status = self.status_cell(row)?;
        let life = self
            .values
            .iter()
            .find(|(role, _)| role.is_time_or_cycles());
        let upper_limit = self.values.iter().find(|(role, _)| is_upper_limit(*role));
        let cells = LifeCells {
            life: life.and_then(|(_, value)| *value),
            upper_limit: upper_limit.and_then(|(_, value)| *value),
            has_upper_column: upper_limit.is_some(),
            status,
        };
        cells
            .limits()
            .map_err(|fault| self.sheet.at_row(fault, row))
    }

    fn status_cell(&mut self, row: &Row) -> Fallible<Option<StatusCell>> {
        let Some(reader) = &mut self.status else {
            return Ok(None);
        };
        let index = reader.binding.index;
        let cell = row.cell(index);
        let status = reader.read(cell);
        Ok(Some(StatusCell {
            status: status.map_err(|fault| self.sheet.at_cell(fault, row, index))?,
            is_blank: cell.is_empty(),
        }))
    }

    fn timestamp(&self, row: &Row, first_column: usize) -> Fallible<Timestamp> {
        let timestamp = match self.layout.weather {
            Some(WeatherFormat::Epw) => log::epw_timestamp(row),
            _ => self.layout.time_form.parse(&self.timestamp_text(row)),
        };
        timestamp.ok_or_else(|| {
            let text = excerpt(&self.timestamp_text(row));
            let fault = diagnostic!(Code::Data, "table-not-a-timestamp", text);
            self.sheet.at_cell(fault, row, first_column)
        })
    }

    fn timestamp_text<'r>(&self, row: &'r Row) -> Cow<'r, str> {
        let columns = &self.layout.timestamp;
        if let [only] = columns[..] {
            return row.cell(only).into();
        }
        // A workbook's date cell carries a midnight that the time column replaces.
        let part = |index: &usize| row.cell(*index).trim_end_matches(" 00:00:00");
        columns
            .iter()
            .map(part)
            .collect::<Vec<_>>()
            .join(" ")
            .into()
    }
}
