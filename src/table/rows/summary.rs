//! Tells specimens from rows of means, limits and the like.
//!
//! Both mistakes can pass a joint: a mean that counts lowers the scatter, and a specimen that is
//! dropped may be the weakest. So a row that could be either is left for the user to decide.

use super::numbering::Numbering;
use crate::spec::raw::Role;
use crate::table::grid::{Row, looks_numeric};
use crate::table::layout::Layout;
use crate::table::lexicon::{SummaryLabel, summary_label, words};
use crate::text::folded;

/// The specimens' numbers stand near the left.
const COLUMNS_THAT_MAY_NUMBER: usize = 8;
const MOST_REPEATED_LABELS: usize = 20;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum RowKind {
    Specimen,
    Summary,
    Unclear { label_index: usize },
}

/// A cell that may label its row as a summary.
#[derive(Clone, Copy)]
struct LabelCell {
    index: usize,
    certainty: SummaryLabel,
}

impl LabelCell {
    fn is_sure(self) -> bool {
        self.certainty == SummaryLabel::Sure
    }

    fn unclear(self) -> RowKind {
        RowKind::Unclear {
            label_index: self.index,
        }
    }
}

#[derive(Default)]
struct SeenRow {
    line: u32,
    label: Option<String>,
}

/// "Mean" or "平均値", as opposed to "process deviation" or "規格外".
fn is_bare_statistic(cell: &str) -> bool {
    let text = folded(cell);
    let name = text
        .split(['(', '[', '='])
        .next()
        .unwrap_or_default()
        .replace("standard ", "");
    let is_of_statistics = |word: &str| {
        words::STATISTICS.0.contains(&word)
            || words::STATISTICS.0.contains(&word.trim_end_matches('値'))
            || words::SHORT_STATISTICS.contains(word)
            || words::STATISTICS_FILLERS.contains(word)
            || words::STATISTICS_LETTERS.contains(word)
    };
    name.split([' ', '.', ':']).all(is_of_statistics)
}

/// What the whole table says about its labels.
pub struct RowLabels {
    /// The columns of numbers that are read.
    value_columns: Vec<usize>,
    status_column: Option<usize>,
    has_header: Vec<bool>,
    numberings: Vec<Numbering>,
    letters_name_specimens: bool,
    /// Labels that stand in two rows running, as no statistic does.
    repeated_labels: Vec<String>,
    /// The lines of labelled rows with unlabelled ones on both sides.
    lone_lines: Vec<u32>,
    last: SeenRow,
    was_last_but_one_labelled: bool,
    has_seen_all_rows: bool,
}

impl RowLabels {
    pub fn new(layout: &Layout) -> Self {
        let headers = layout.heading.headers.iter();
        Self {
            value_columns: layout
                .numeric_bindings()
                .map(|binding| binding.index)
                .collect(),
            status_column: layout.binding(Role::Status).map(|binding| binding.index),
            has_header: headers.map(|header| !header.text.is_empty()).collect(),
            numberings: (0..layout.width().min(COLUMNS_THAT_MAY_NUMBER))
                .filter(|index| !layout.is_used(*index))
                .map(Numbering::of_column)
                .collect(),
            letters_name_specimens: false,
            repeated_labels: Vec::new(),
            lone_lines: Vec::new(),
            last: SeenRow::default(),
            was_last_but_one_labelled: false,
            has_seen_all_rows: true,
        }
    }

    pub fn gather(&mut self, row: &Row) {
        for numbering in &mut self.numberings {
            numbering.gather(row);
        }
        let first = row.first_filled();
        let is_letter = first.len() == 1 && first.starts_with(char::is_alphabetic);
        self.letters_name_specimens |= is_letter && summary_label(first).is_none();

        let label = self.label_cell(row, false).map(|cell| row.cell(cell.index));
        match (self.last.label.as_deref(), label) {
            (Some(last), Some(label))
                if last == label && self.repeated_labels.len() < MOST_REPEATED_LABELS =>
            {
                self.letters_name_specimens |= summary_label(label) == Some(SummaryLabel::Letter);
                self.repeated_labels.push(label.to_owned());
            }
            (Some(_), None) if !self.was_last_but_one_labelled => {
                self.lone_lines.push(self.last.line);
            }
            _ => {}
        }
        self.was_last_but_one_labelled = self.last.label.is_some();
        self.last = SeenRow {
            line: row.line,
            label: label.map(str::to_owned),
        };
    }

    /// Says that rows follow which `gather` will not see.
    pub fn cut_short(&mut self) {
        self.has_seen_all_rows = false;
    }

    pub fn kind(&self, row: &Row, follows_summary: bool) -> RowKind {
        let label = self
            .label_cell(row, follows_summary)
            .filter(|label| !self.names_specimen(*label, row));
        if let Some(numbering) = self.numberings.iter().find(|each| each.counts_up()) {
            return self.kind_among_numbered(row, label, numbering);
        }
        let Some(label) = label else {
            return RowKind::Specimen;
        };
        let is_on_right = self.value_columns.iter().all(|at| *at < label.index);
        let may_be_remark =
            is_on_right && !follows_summary && !is_bare_statistic(row.cell(label.index));
        if may_be_remark || (!label.is_sure() && self.lone_lines.binary_search(&row.line).is_ok()) {
            label.unclear()
        } else {
            RowKind::Summary
        }
    }

    fn kind_among_numbered(
        &self,
        row: &Row,
        label: Option<LabelCell>,
        numbering: &Numbering,
    ) -> RowKind {
        if numbering.has_number_for(row) {
            return match label {
                Some(label) if label.is_sure() && label.index == numbering.index => {
                    RowKind::Summary
                }
                Some(label) if label.is_sure() => label.unclear(),
                _ => RowKind::Specimen,
            };
        }
        let in_place_of_number = row.cell(numbering.index);
        if summary_label(in_place_of_number).is_some() {
            return RowKind::Summary;
        }
        let is_below_specimens = self.has_seen_all_rows && numbering.has_ended_before(row);
        if let Some(label) = label {
            return if label.is_sure() || is_below_specimens {
                RowKind::Summary
            } else {
                label.unclear()
            };
        }
        let has_values = self
            .value_columns
            .iter()
            .any(|index| looks_numeric(row.cell(*index)));
        if is_below_specimens && !in_place_of_number.is_empty() && has_values {
            return RowKind::Unclear {
                label_index: numbering.index,
            };
        }
        RowKind::Specimen
    }

    /// Whether the rest of the table shows the label to be a specimen's name or grade.
    fn names_specimen(&self, label: LabelCell, row: &Row) -> bool {
        let is_repeated = self
            .repeated_labels
            .iter()
            .any(|word| word == row.cell(label.index));
        match label.certainty {
            SummaryLabel::Sure => false,
            SummaryLabel::Likely => is_repeated,
            SummaryLabel::Letter => is_repeated || self.letters_name_specimens,
        }
    }

    /// The first cell that could label the row's values.
    fn label_cell(&self, row: &Row, follows_summary: bool) -> Option<LabelCell> {
        let is_value = |(index, cell): (usize, &str)| {
            (index > 0 && self.status_column == Some(index)) || looks_numeric(cell)
        };
        // Most rows of a long table end here.
        if row.cells().enumerate().all(is_value) {
            return None;
        }
        let first_value = self.value_columns.iter().copied().min().unwrap_or_default();
        let has_cell_on_left = row
            .filled()
            .next()
            .is_some_and(|(index, _)| index < first_value);
        for (index, cell) in row.filled() {
            let is_on_right = index > first_value && !self.value_columns.contains(&index);
            let is_status = self.status_column == Some(index) && index > 0;
            if (is_on_right && has_cell_on_left) || is_status {
                continue;
            }
            let Some(certainty) = summary_label(cell) else {
                continue;
            };
            let is_stray_letter =
                certainty == SummaryLabel::Letter && index >= first_value && row.width() != 1;
            // To the right, "min" may well be a note on the weakest specimen.
            let is_note =
                is_on_right && !follows_summary && words::NOTES_ON_EXTREMES.occur_in(&folded(cell));
            if !is_stray_letter && !is_note && !self.labels_side_box(row, index, is_on_right) {
                return Some(LabelCell { index, certainty });
            }
        }
        None
    }

    /// A box of statistics beside the table labels its own numbers.
    fn labels_side_box(&self, row: &Row, index: usize, is_on_right: bool) -> bool {
        let next = index + 1;
        looks_numeric(row.cell(next))
            && !self.value_columns.contains(&next)
            && (is_on_right || self.has_header.get(next) != Some(&true))
    }
}
