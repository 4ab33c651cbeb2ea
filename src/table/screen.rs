//! Decides whether a row is one of the wanted specimens or samples.

use super::binding::{self, Binding};
use super::cell::CellReader;
use super::delimited::Separator;
use super::filter::{self, Filter};
use super::header::{Header, bare};
use super::layout::Layout;
use super::number::looks_numeric;
use super::rows::Omission;
use super::sheet::{Row, Sheet};
use super::summary::{Kind, Labels};
use super::{Request, fault, vocabulary};
use crate::diagnostic::{Diagnostic, Fallible};
use crate::spec::Scalar;
use crate::text::{excerpt, folded};
use crate::units::{Dimension, Unit};

pub struct Screen<'a> {
    sheet: &'a Sheet<'a>,
    layout: &'a Layout,
    request: Request<'a>,
    labels: Labels,
    filters: Vec<Filter<'a>>,
    follows_summary: bool,
}

impl<'a> Screen<'a> {
    pub fn new(
        sheet: &'a Sheet<'a>,
        layout: &'a Layout,
        request: Request<'a>,
        labels: Labels,
    ) -> Fallible<Self> {
        Ok(Self {
            sheet,
            layout,
            request,
            labels,
            filters: filter::filters(layout, request)?,
            follows_summary: false,
        })
    }

    /// The faults of `where`, once every row has been seen.
    pub fn finish(&self) -> Vec<Diagnostic> {
        self.filters
            .iter()
            .filter_map(|filter| filter.finish().err())
            .map(|diagnostic| *diagnostic)
            .collect()
    }

    /// Why the row is left out, if it is.
    pub fn omission(&mut self, row: &Row, cells: &CellReader<'_>) -> Fallible<Option<Omission>> {
        let is_listed = |labels: &Option<Vec<Scalar>>| {
            labels.iter().flatten().any(|label| {
                row.cells()
                    .any(|cell| folded(cell) == folded(&label.to_string()))
            })
        };
        if is_listed(&self.request.options.skip_rows) {
            return Ok(Some(Omission::Listed));
        }
        // A row that starts with its timestamp has no room for a label.
        let is_sample = self
            .layout
            .timestamp
            .first()
            .is_some_and(|at| looks_numeric(row.cell(*at)));
        if !is_sample && self.is_header(row)? {
            return Ok(Some(Omission::Header));
        }
        let kind = if is_sample || is_listed(&self.request.options.keep_rows) {
            Kind::Specimen
        } else {
            self.labels.kind(row, self.follows_summary)
        };
        self.follows_summary = kind == Kind::Summary;
        if self.follows_summary {
            return Ok(Some(Omission::Summary));
        }
        let first = row.cell(0);
        let is_remark = first.starts_with("# ")
            || (self.layout.heading.headers.len() > 1 && !first.contains(char::is_numeric));
        if is_remark && !first.is_empty() && row.filled().count() == 1 {
            return Ok(Some(Omission::Incomplete));
        }
        self.check_shape(row)?;
        let mut omission = None;
        for filter in &mut self.filters {
            if !filter.keeps(row, cells) {
                let is_blank = row.cell(filter.index).is_empty();
                omission = omission.max(Some(if is_blank {
                    Omission::Incomplete
                } else {
                    Omission::Filtered
                }));
            }
        }
        match (kind, omission) {
            (Kind::Unclear(index), None) => Err(self.unclear(row, index)),
            _ => Ok(omission),
        }
    }

    fn unclear(&self, row: &Row, index: usize) -> Box<Diagnostic> {
        let label = excerpt(row.cell(index));
        let help = format!(
            "if it is not, write {}; if it is, `keep_rows = [{label:?}]`",
            self.request.add(&format!("skip_rows = [{label:?}]"))
        );
        self.sheet.locate(
            fault(format!("is the row labelled `{label}` a specimen?"), help),
            row,
            Some(index),
        )
    }

    /// Whether the row repeats the headers or the units. Other ones begin a table that must not be read on.
    fn is_header(&self, row: &Row) -> Fallible<bool> {
        let numeric = || {
            self.layout
                .bindings
                .iter()
                .filter(|binding| !binding::dimensions(binding.role).is_empty())
        };
        if numeric().any(|binding| looks_numeric(row.cell(binding.index))) {
            return Ok(false);
        }
        let repeats = |binding: &Binding| {
            let (cell, own) = (
                row.cell(binding.index),
                binding.unit.as_ref().map(|unit| unit.0),
            );
            cell == self.layout.heading.row.cell(binding.index)
                || (own.is_some()
                    && Unit::any_case(&bare(cell), binding::dimensions(binding.role)) == own)
        };
        let mut filled = numeric()
            .filter(|binding| row.cell(binding.index).chars().any(char::is_alphabetic))
            .peekable();
        let has_words = filled.peek().is_some();
        let is_heading = |binding: &&Binding| {
            let (cell, header) = (
                row.cell(binding.index),
                Header::new(row.cell(binding.index)),
            );
            let is_unit = Unit::any_case(&bare(cell), binding::dimensions(binding.role)).is_some();
            is_unit
                || (!header.bracketed.is_empty() && header.unit(Dimension::ALL).is_some())
                || vocabulary::usual_role(&header) == Some(binding.role)
        };
        let others: Vec<&Binding> = filled.filter(|binding| !repeats(binding)).collect();
        let Some(binding) = others.iter().copied().find(is_heading) else {
            return Ok(has_words && others.is_empty());
        };
        let message = format!(
            "`{}` begins a second table, with another header or unit than the first",
            excerpt(row.cell(binding.index))
        );
        Err(self.sheet.locate(
            fault(message, "put each table in a file or a sheet of its own"),
            row,
            Some(binding.index),
        ))
    }

    /// In text, a stray separator or quote would shift values into the wrong columns.
    fn check_shape(&self, row: &Row) -> Fallible<()> {
        let Sheet::Text(text) = self.sheet else {
            return Ok(());
        };
        let width = self.layout.heading.headers.len();
        let overflows = (width..row.width()).any(|index| !row.cell(index).is_empty());
        let diagnostic = if text.hides_rows(row, width) {
            fault(
                "a quote in this row is not closed, so it swallows the rows below",
                "close the quote, or remove it",
            )
        } else if overflows || (text.separator == Separator::Spaces && row.width() != width) {
            let help = "put a cell that holds the separator in quotes; a file with decimal commas needs semicolons or \
                        tabs between its cells";
            fault(
                format!(
                    "this row has {} cells, and the header has {width}",
                    row.width()
                ),
                help,
            )
        } else {
            return Ok(());
        };
        Err(self.sheet.locate(diagnostic, row, None))
    }
}
