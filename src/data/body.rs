//! Reads the rows beneath a header.

use std::collections::BTreeMap;
use std::ops::ControlFlow;

use super::binding::{self, Binding};
use super::cell::{CellReader, Value};
use super::delimited::Separator;
use super::filter::{self, Filter};
use super::layout::Layout;
use super::number::looks_numeric;
use super::rows::{Omission, Rows};
use super::sheet::{Row, Sheet};
use super::status::{self, StatusReader};
use super::summary::{self, LetterLabels};
use super::timestamp::{self, Stamp};
use super::{Content, Request, decimal, fault, weather};
use crate::diagnostic::{Code, Diagnostic, Fallible};
use crate::source::limits;
use crate::spec::Role;
use crate::text::{excerpt, folded};

const MOST_FAULTS: usize = 10;
/// After this many rows a decimal mark that has shown itself is settled; a later stray is an error.
const SURVEYED_ROWS: usize = 20_000;

pub fn read(sheet: &Sheet<'_>, layout: &Layout, request: Request<'_>) -> Result<Rows, Vec<Diagnostic>> {
    let mut reader = Reader::new(sheet, layout, request).map_err(|diagnostic| vec![*diagnostic])?;
    let mut faults: Vec<Diagnostic> = Vec::new();
    let visited = each_body_row(sheet, layout, |row| {
        let Err(diagnostic) = reader.take(row) else {
            return ControlFlow::Continue(());
        };
        let is_final = diagnostic.code != Code::Data;
        if faults.iter().all(|earlier| earlier.message != diagnostic.message) {
            faults.push(*diagnostic);
        }
        reader.faulty_rows += 1;
        if is_final || reader.faulty_rows >= MOST_FAULTS { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    });
    faults.extend(visited.err().map(|diagnostic| *diagnostic));
    if faults.is_empty() {
        faults.extend(reader.filters.iter().filter_map(|filter| filter.finish().err()).map(|diagnostic| *diagnostic));
    }
    if faults.is_empty() { Ok(reader.rows) } else { Err(faults) }
}

fn each_body_row(sheet: &Sheet<'_>, layout: &Layout, mut visit: impl FnMut(&Row) -> ControlFlow<()>) -> Fallible<()> {
    let mut seen = 0;
    sheet.each_row(|row| {
        seen += 1;
        if seen > layout.heading.rows_above { visit(row) } else { ControlFlow::Continue(()) }
    })
}

/// What must be known of the whole table before its first row can be read.
#[derive(Default)]
struct Survey {
    decimals: decimal::Evidence,
    letters: LetterLabels,
    status_words: Vec<String>,
    has_humidity: bool,
}

fn survey(sheet: &Sheet<'_>, layout: &Layout, request: Request<'_>) -> Fallible<Survey> {
    let (mut found, mut count) = (Survey::default(), 0);
    let (status, humidity) = (layout.binding(Role::Status), layout.binding(Role::Humidity));
    let probe = CellReader {
        mark: crate::spec::DecimalMark::Point,
        request,
        reserved: layout.weather.map_or(&[], weather::Format::reserved),
    };
    each_body_row(sheet, layout, |row| {
        count += 1;
        let is_settled =
            count > SURVEYED_ROWS && (!found.decimals.is_empty() || sheet.separator() == Some(Separator::Comma));
        if !is_settled {
            found.decimals.gather(row, layout);
            found.letters.gather(row);
        }
        found.has_humidity =
            found.has_humidity || humidity.is_none_or(|binding| !matches!(probe.read(row, binding), Ok(None)));
        if let Some(cell) = status.map(|binding| row.cell(binding.index))
            && found.status_words.len() < 50
            && !found.status_words.iter().any(|word| word == cell)
            && !row.cells().eq(layout.heading.row.cells())
        {
            found.status_words.push(cell.to_owned());
        }
        let is_done = is_settled && status.is_none() && found.has_humidity;
        if is_done || count > limits::LOG_ROWS { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    })?;
    Ok(found)
}

struct Reader<'a> {
    sheet: &'a Sheet<'a>,
    layout: &'a Layout,
    request: Request<'a>,
    /// The columns of numbers, with any time or cycles first.
    numeric: Vec<&'a Binding>,
    cells: CellReader<'a>,
    status: Option<StatusReader<'a>>,
    filters: Vec<Filter<'a>>,
    letters: LetterLabels,
    batches: BTreeMap<String, usize>,
    follows_summary: bool,
    rows_seen: usize,
    faulty_rows: usize,
    values: Vec<(Role, Option<Value>)>,
    rows: Rows,
}

impl<'a> Reader<'a> {
    fn new(sheet: &'a Sheet<'a>, layout: &'a Layout, request: Request<'a>) -> Fallible<Self> {
        let found = survey(sheet, layout, request)?;
        let mark = found.decimals.decide(sheet, request)?;
        // A logger without a humidity probe still writes the column.
        let is_used = |binding: &&Binding| binding.role != Role::Humidity || found.has_humidity;
        let bindings: Vec<&Binding> = layout.bindings.iter().filter(is_used).collect();
        let mut numeric: Vec<&Binding> =
            bindings.iter().copied().filter(|binding| !binding::dimensions(binding.role).is_empty()).collect();
        numeric.sort_by_key(|binding| !matches!(binding.role, Role::Time | Role::Cycles));
        Ok(Self {
            sheet,
            layout,
            request,
            numeric,
            cells: CellReader { mark, request, reserved: layout.weather.map_or(&[], weather::Format::reserved) },
            status: layout
                .binding(Role::Status)
                .map(|binding| StatusReader::new(request, binding, &found.status_words)),
            filters: filter::filters(layout, request)?,
            letters: found.letters,
            batches: BTreeMap::new(),
            follows_summary: false,
            rows_seen: 0,
            faulty_rows: 0,
            values: Vec::new(),
            rows: Rows::new(sheet, layout, &bindings, mark, request),
        })
    }

    fn take(&mut self, row: &Row) -> Fallible<()> {
        self.count(row)?;
        let omission = match self.screen(row)? {
            None => self.record(row)?,
            screened => screened,
        };
        if let Some(omission) = omission {
            self.rows.omit(omission, row.line);
        }
        Ok(())
    }

    fn count(&mut self, row: &Row) -> Fallible<()> {
        let most = if matches!(self.request.content, Content::Specimens | Content::Lives) {
            limits::SPECIMEN_ROWS
        } else {
            limits::LOG_ROWS
        };
        self.rows_seen += 1;
        match self.rows_seen > most {
            true => Err(self.sheet.locate(
                limits::exceeded(format!("{most} rows"), "thin a log out, or merge equal lives with a `count` column"),
                row,
                None,
            )),
            false => Ok(()),
        }
    }

    /// Why the row is not one of the wanted specimens or samples, if it is not.
    fn screen(&mut self, row: &Row) -> Fallible<Option<Omission>> {
        let heading = &self.layout.heading;
        let has_words = || self.numeric.iter().any(|binding| !looks_numeric(row.cell(binding.index)));
        if has_words() && row.cells().take(heading.headers.len()).eq(heading.row.cells()) {
            return Ok(Some(Omission::Header));
        }
        // A row that starts with its timestamp has no room for a label.
        let is_sample = self.layout.timestamp.first().is_some_and(|at| looks_numeric(row.cell(*at)));
        self.follows_summary = !is_sample && summary::is_summary(row, self.layout, &self.letters, self.follows_summary);
        if self.follows_summary {
            return Ok(Some(Omission::Summary));
        }
        let first = row.cell(0);
        let is_remark = first.starts_with("# ") || (heading.headers.len() > 1 && !first.contains(char::is_numeric));
        if is_remark && !first.is_empty() && row.filled().count() == 1 {
            return Ok(Some(Omission::Incomplete));
        }
        self.check_shape(row)?;
        let mut omission = None;
        for filter in &mut self.filters {
            if !filter.keeps(row, &self.cells) {
                let is_blank = row.cell(filter.index).is_empty();
                omission = omission.max(Some(if is_blank { Omission::Incomplete } else { Omission::Filtered }));
            }
        }
        Ok(omission)
    }

    /// In text, a stray separator or quote would shift values into the wrong columns.
    fn check_shape(&self, row: &Row) -> Fallible<()> {
        let Sheet::Text(text) = self.sheet else { return Ok(()) };
        let width = self.layout.heading.headers.len();
        let overflows = (width..row.width()).any(|index| !row.cell(index).is_empty());
        let diagnostic = if text.hides_rows(row, width) {
            fault("a quote in this row is not closed, so it swallows the rows below", "close the quote, or remove it")
        } else if overflows || (text.separator == Separator::Spaces && row.width() != width) {
            let help = "put a cell that holds the separator in quotes; a file with decimal commas needs semicolons or \
                        tabs between its cells";
            fault(format!("this row has {} cells, and the header has {width}", row.width()), help)
        } else {
            return Ok(());
        };
        Err(self.sheet.locate(diagnostic, row, None))
    }

    fn record(&mut self, row: &Row) -> Fallible<Option<Omission>> {
        let is_control = self.read_numbers(row)?;
        let life = match self.request.content {
            Content::Lives => Some(self.life(row)?),
            _ => None,
        };
        let is_needed = |role: Role| match role {
            Role::Time | Role::TimeUpper | Role::Cycles | Role::CyclesUpper if life.is_some() => false,
            Role::Temperature | Role::Humidity | Role::Swing if is_control => false,
            // Beside initial strengths, conditions are only looked at.
            _ => self.request.required != [Role::Strength] || role == Role::Strength,
        };
        let mut lacking = self
            .values
            .iter()
            .filter(|(role, value)| value.is_none() && is_needed(*role))
            .map(|(role, _)| *role)
            .peekable();
        if life == Some(None) || lacking.peek().is_some() {
            self.rows.lacking.extend(lacking);
            return Ok(Some(Omission::Incomplete));
        }
        if !self.layout.timestamp.is_empty() {
            let Some(stamp) = self.stamp(row)? else {
                return Ok(Some(Omission::Incomplete));
            };
            self.rows.stamps.push(stamp);
        }
        let batch = self.layout.binding(Role::Batch).map(|binding| {
            let (name, names) = (row.cell(binding.index), &mut self.rows.table.batches);
            *self.batches.entry(folded(name)).or_insert_with(|| {
                names.push(name.to_owned());
                names.len() - 1
            })
        });
        self.rows
            .push(row, &self.values, life.flatten(), batch)
            .map_err(|diagnostic| self.sheet.locate(diagnostic, row, None))?;
        Ok(None)
    }

    /// Fills `values`, and says whether the row is a control.
    fn read_numbers(&mut self, row: &Row) -> Fallible<bool> {
        self.values.clear();
        let mut is_control = false;
        for binding in &self.numeric {
            let is_optional =
                !self.request.required.contains(&binding.role) && self.request.required == [Role::Strength];
            let value = match self.cells.read(row, binding) {
                // A control's "RT" or "none" is not a test condition.
                _ if is_control && matches!(binding.role, Role::Temperature | Role::Humidity | Role::Swing) => None,
                Err(_) if is_optional => None,
                Err(diagnostic) if diagnostic.code == Code::Unit => {
                    return Err(self.sheet.locate(diagnostic, &self.layout.heading.row, Some(binding.index)));
                }
                Err(diagnostic) => return Err(self.sheet.locate(diagnostic, row, Some(binding.index))),
                Ok(value) => value,
            };
            let is_age =
                matches!(binding.role, Role::Time | Role::Cycles) && self.request.content == Content::Specimens;
            is_control |= is_age && value.is_some_and(|value| value.number == 0.0);
            self.values.push((binding.role, value));
        }
        Ok(is_control)
    }

    fn life(&mut self, row: &Row) -> Fallible<Option<(f64, f64)>> {
        let column =
            |roles: [Role; 2]| self.values.iter().find(|(role, _)| roles.contains(role)).map(|(_, value)| *value);
        let (lower, upper) =
            (column([Role::Time, Role::Cycles]).flatten(), column([Role::TimeUpper, Role::CyclesUpper]));
        let index = self.layout.binding(Role::Status).map(|binding| binding.index);
        let status = self
            .status
            .as_mut()
            .map(|reader| reader.read(row))
            .transpose()
            .map_err(|diagnostic| self.sheet.locate(diagnostic, row, index))?;
        let is_signed = lower.is_some_and(|value| value.side != super::cell::Side::Exact);
        // Where blanks stand for failures, the sign is the more deliberate mark.
        let is_blank = index.is_some_and(|index| row.cell(index).is_empty());
        match status {
            Some(None) if !is_signed => Ok(None),
            _ => status::life_limits(lower, upper, status.flatten().filter(|_| !(is_signed && is_blank)))
                .map_err(|diagnostic| self.sheet.locate(diagnostic, row, None)),
        }
    }

    fn stamp(&self, row: &Row) -> Fallible<Option<Stamp>> {
        let columns = &self.layout.timestamp;
        let text: std::borrow::Cow<'_, str> = match columns[..] {
            [only] => row.cell(only).into(),
            // A workbook's date cell carries a midnight that the time column replaces.
            _ => columns
                .iter()
                .map(|at| row.cell(*at).trim_end_matches(" 00:00:00"))
                .collect::<Vec<_>>()
                .join(" ")
                .into(),
        };
        if columns.iter().any(|at| self.cells.is_void(row.cell(*at))) {
            return Ok(None);
        }
        let stamp = if self.layout.weather == Some(weather::Format::Epw) {
            weather::epw_stamp(row)
        } else {
            timestamp::parse(&text)
        };
        let unreadable = || {
            let help = "write it like 2025-08-01 13:00, or give a column of elapsed time a unit, like `time [h]`";
            self.sheet.locate(
                fault(format!("`{}` is not a date and time", excerpt(&text)), help),
                row,
                columns.first().copied(),
            )
        };
        stamp.map(Some).ok_or_else(unreadable)
    }
}
