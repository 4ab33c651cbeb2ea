//! Decides whether a row is one of the wanted specimens or samples.

use super::filter::Filter;
use super::summary::{RowKind, RowLabels};
use crate::diagnostic::{Code, Diagnostic, Fallible, diagnostic};
use crate::spec::raw::{Role, Scalar};
use crate::table::cells::CellReader;
use crate::table::grid::{Row, Sheet, looks_numeric};
use crate::table::layout::{Binding, Layout, selected_role};
use crate::table::lexicon::{self, Header, unit_in_cell, words};
use crate::table::log::TimeForm;
use crate::table::request::Request;
use crate::text::{excerpt, folded};
use crate::units::Dimension;

/// Why a row is left out. Results list the reasons in this order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Omission {
    Incomplete,
    NotSelected,
    ListedToSkip,
    Summary,
    RepeatedHeader,
    Event,
    AnotherTable,
}

pub struct RowSelector<'a> {
    sheet: &'a Sheet<'a>,
    layout: &'a Layout,
    request: Request<'a>,
    labels: RowLabels,
    filters: Vec<Filter<'a>>,
    follows_summary: bool,
}

impl<'a> RowSelector<'a> {
    pub fn new(
        sheet: &'a Sheet<'a>,
        layout: &'a Layout,
        request: Request<'a>,
        labels: RowLabels,
    ) -> Fallible<Self> {
        let entries = request
            .options
            .filter
            .iter()
            .filter(|(name, _)| selected_role(name, &layout.heading.spread).is_none());
        let filters = entries.map(|(name, values)| Filter::new(name, values, layout, request));
        Ok(Self {
            sheet,
            layout,
            request,
            labels,
            filters: filters.collect::<Fallible<_>>()?,
            follows_summary: false,
        })
    }

    /// The faults of `where`, once every row has been seen.
    pub fn unmatched_filters(&self) -> Vec<Diagnostic> {
        let faults = self.filters.iter().filter_map(Filter::unmatched_value);
        faults.map(|fault| *fault).collect()
    }

    /// Why the row is left out, if it is. Rows must come in their order.
    pub fn omission(&mut self, row: &Row, cells: &CellReader<'_>) -> Fallible<Option<Omission>> {
        if let Some(text) = self.sheet.as_text() {
            text.check_quotes(row, self.layout.width())?;
        }
        let options = self.request.options;
        if options
            .skip_rows
            .as_ref()
            .is_some_and(|labels| self.has_listed_label(row, labels))
        {
            return Ok(Some(Omission::ListedToSkip));
        }
        // A row that starts with its timestamp has no room for a label.
        let time_column = self.layout.timestamp.first();
        let is_log_sample = time_column.is_some_and(|index| looks_numeric(row.cell(*index)));
        if is_log_sample && self.is_event(row) {
            return Ok(Some(Omission::Event));
        }
        if self.layout.time_form == TimeForm::Month
            && time_column
                .is_some_and(|index| words::WHOLE_YEAR.contains(&folded(row.cell(*index))))
        {
            return Ok(Some(Omission::Summary));
        }
        self.refuse_second_wide_block(row)?;
        if !is_log_sample && self.repeats_header(row)? {
            return Ok(Some(Omission::RepeatedHeader));
        }
        let kind = if is_log_sample
            || options
                .keep_rows
                .as_ref()
                .is_some_and(|labels| self.has_listed_label(row, labels))
        {
            RowKind::Specimen
        } else {
            self.labels.kind(row, self.follows_summary)
        };
        self.follows_summary = kind == RowKind::Summary;
        if kind == RowKind::Summary {
            return Ok(Some(Omission::Summary));
        }
        if self.is_remark(row) {
            return Ok(Some(Omission::Incomplete));
        }
        if let Some(text) = self.sheet.as_text() {
            text.check_shape(row, self.layout.width())?;
        }
        let omission = self.filtered_out(row, cells);
        if let (None, RowKind::Unclear { label_index }) = (omission, kind) {
            return Err(self.unclear(row, label_index));
        }
        Ok(omission)
    }

    /// A logger's note of a button or a connection, which has a time and no reading.
    fn is_event(&self, row: &Row) -> bool {
        let is_note =
            |(index, cell): (usize, &str)| !self.layout.is_used(index) && !looks_numeric(cell);
        self.layout
            .numeric_bindings()
            .all(|binding| row.cell(binding.index).is_empty())
            && row.filled().any(is_note)
    }

    /// Each block may have had conditions of its own in its title.
    fn refuse_second_wide_block(&self, row: &Row) -> Fallible<()> {
        let spread = &self.layout.spread;
        let own = &self.layout.heading.row;
        match spread.first() {
            Some(first)
                if spread.len() > 1
                    && spread
                        .iter()
                        .all(|column| row.cell(column.index) == own.cell(column.index))
                    && row.has_numbers() =>
            {
                let fault = diagnostic!(
                    Code::Data,
                    "table-second-table",
                    cell = excerpt(row.cell(first.index))
                );
                Err(self.sheet.at_cell(fault, row, first.index))
            }
            _ => Ok(()),
        }
    }

    /// A measured number is no label, even where it equals one.
    fn has_listed_label(&self, row: &Row, labels: &[Scalar]) -> bool {
        let is_measured = |index: usize| match self.layout.binding_at(index) {
            Some(binding) => {
                self.request.is_result(binding.role)
                    || !self.request.is_of_specimens()
                    || !matches!(
                        binding.role,
                        Role::Time
                            | Role::Cycles
                            | Role::Temperature
                            | Role::Humidity
                            | Role::Stress
                            | Role::Swing
                            | Role::Batch
                            | Role::Specimen
                            | Role::Status
                    )
            }
            None => self
                .layout
                .heading
                .headers
                .get(index)
                .is_some_and(|header| {
                    !header.bracketed.is_empty() && header.has_unit(Dimension::ALL)
                }),
        };
        labels.iter().any(|label| {
            let label = folded(&label.to_string());
            row.filled().any(|(index, cell)| {
                folded(cell) == label && !(looks_numeric(cell) && is_measured(index))
            })
        })
    }

    fn is_remark(&self, row: &Row) -> bool {
        let first = row.cell(0);
        let is_prose = first.starts_with("# ")
            || (self.layout.width() > 1 && !first.contains(char::is_numeric));
        is_prose && !first.is_empty() && row.filled().count() == 1
    }

    /// Every filter sees every row, so that each knows which values its column has.
    fn filtered_out(&mut self, row: &Row, cells: &CellReader<'_>) -> Option<Omission> {
        let mut omission = None;
        for filter in &mut self.filters {
            if filter.keeps(row, cells) {
                continue;
            }
            if row.cell(filter.index).is_empty() {
                omission.get_or_insert(Omission::Incomplete);
            } else {
                omission = Some(Omission::NotSelected);
            }
        }
        omission
    }

    fn unclear(&self, row: &Row, label_index: usize) -> Box<Diagnostic> {
        let label = excerpt(row.cell(label_index));
        let skip = self.request.fix(&format!("skip_rows = [{label:?}]"));
        let keep = format!("keep_rows = [{label:?}]");
        let fault = diagnostic!(Code::Data, "table-unclear-row", label, skip, keep);
        self.sheet.at_cell(fault, row, label_index)
    }

    /// Whether the row repeats the headers or the units. Other ones begin a table that must not be
    /// read on.
    fn repeats_header(&self, row: &Row) -> Fallible<bool> {
        let numeric = || self.layout.numeric_bindings();
        if numeric().any(|binding| looks_numeric(row.cell(binding.index))) {
            return Ok(false);
        }
        let mut has_repeats = false;
        let mut has_other_words = false;
        for binding in numeric() {
            let cell = row.cell(binding.index);
            if !cell.contains(char::is_alphabetic) {
                continue;
            }
            if self.is_own_header_or_unit(cell, binding) {
                has_repeats = true;
            } else if is_header_or_unit(cell, binding) {
                let fault = diagnostic!(Code::Data, "table-second-table", cell = excerpt(cell));
                return Err(self.sheet.at_cell(fault, row, binding.index));
            } else {
                has_other_words = true;
            }
        }
        Ok(has_repeats && !has_other_words)
    }

    fn is_own_header_or_unit(&self, cell: &str, binding: &Binding) -> bool {
        let wanted = lexicon::dimensions(binding.role);
        cell == self.layout.heading.row.cell(binding.index)
            || binding
                .unit
                .as_ref()
                .is_some_and(|own| unit_in_cell(cell, wanted) == Some(own.unit))
    }
}

fn is_header_or_unit(cell: &str, binding: &Binding) -> bool {
    let header = Header::new(cell);
    unit_in_cell(cell, lexicon::dimensions(binding.role)).is_some()
        || (!header.bracketed.is_empty() && header.has_unit(Dimension::ALL))
        || lexicon::usual_role(&header) == Some(binding.role)
}
