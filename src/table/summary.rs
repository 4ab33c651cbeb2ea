//! Tells specimens from rows of means, limits and the like.
//!
//! Both mistakes can pass a joint: a mean that counts lowers the scatter, and a specimen that is
//! dropped may be the weakest. So a row that could be either is left for the user to decide.

use super::binding;
use super::layout::Layout;
use super::number::looks_numeric;
use super::numbering::Numbering;
use super::sheet::Row;
use super::vocabulary::{is_one_of, mentions};
use crate::spec::Role;
use crate::stats::sample::Summary;
use crate::text::folded;

/// Words that make a label a summary's, whatever stands beside them.
const STATISTICS: &str = "mean average avg median stdev stddev deviation variance variation mittelwert durchschnitt \
    standardabweichung standardabw stabw varianz variationskoeffizient grösstwert kleinstwert sollwert grenzwert \
    fraktil vertrauensbereich 平均 標準偏差 変動係数 中央値 最大値 最小値 合計 規格 判定基準 ばらつき";
/// Words that do so only among their own kind: "30 min" and "SD-4" are specimens' labels.
const SHORT_STATISTICS: &str = "sd|std|dev|cv|cov|min|max|minimum|maximum|total|subtotal|sum|count|range|ave|\
    target|limit|lsl|usl|cpk|mw|vk|abw|stdabw|mittel|summe|gesamt|anzahl|spannweite|minimalwert|maximalwert|\
    soll|anforderung|ugw|ogw|最大|最小|計|小計|総計|個数|範囲|分散|n数|ø|⌀|x̄|σ|σn|ν|μ";
const FILLERS: &str =
    "|value|values|wert|of|specimens|grand|overall|spec|lower|upper|st|s|d|c|v|n|mpa";
const LETTERS: &str = "x|s|n|v|r|m";
/// Labels and numbers stand near the left.
const WATCHED_COLUMNS: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Specimen,
    Summary,
    /// The cell at this index leaves it open.
    Unclear(usize),
}

/// How surely a word labels a summary.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Label {
    Sure,
    /// It could also be a name or a grade, like Max or mittel.
    Likely,
    /// German reports write x, s and n, but letters also name specimens.
    Letter,
}

fn label(cell: &str) -> Option<Label> {
    if cell.is_empty() || looks_numeric(cell) {
        return None;
    }
    let text = folded(cell);
    let name = text
        .split(['(', '[', '='])
        .next()
        .unwrap_or_default()
        .trim()
        .trim_end_matches("-1");
    let words = || name.split([' ', '.', ':', '-', '_', '%']);
    let is_short = words().any(|word| is_one_of(word, SHORT_STATISTICS))
        && words().all(|word| is_one_of(word, SHORT_STATISTICS) || is_one_of(word, FILLERS));
    match () {
        () if mentions(&text, STATISTICS) || is_one_of(name, "s.d.|c.v.") => Some(Label::Sure),
        () if is_short && !text.ends_with("-1") || name == "σn" => Some(Label::Likely),
        () => (is_one_of(name.trim_end_matches(':'), LETTERS) && !text.ends_with("-1"))
            .then_some(Label::Letter),
    }
}

/// What the whole table says about its labels.
pub struct Labels {
    /// The columns of numbers that are read.
    values: Vec<usize>,
    status: Option<usize>,
    has_header: Vec<bool>,
    numberings: Vec<Numbering>,
    letters_name_specimens: bool,
    /// Labels that stand in two rows running, as no statistic does.
    repeated: Vec<String>,
    /// The lines of labelled rows with unlabelled ones on both sides.
    lone_lines: Vec<u32>,
    /// The line and the label of the last two rows.
    recent: [(u32, Option<String>); 2],
    is_surveyed_whole: bool,
}

impl Labels {
    pub fn new(layout: &Layout) -> Self {
        let numeric = layout
            .bindings
            .iter()
            .filter(|binding| !binding::dimensions(binding.role).is_empty());
        let is_free = |at: &usize| {
            layout.bindings.iter().all(|binding| binding.index != *at)
                && !layout.timestamp.contains(at)
        };
        Self {
            values: numeric.map(|binding| binding.index).collect(),
            status: layout.binding(Role::Status).map(|binding| binding.index),
            has_header: layout
                .heading
                .headers
                .iter()
                .map(|header| !header.text.is_empty())
                .collect(),
            numberings: (0..layout.heading.headers.len().min(WATCHED_COLUMNS))
                .filter(is_free)
                .map(Numbering::of_column)
                .collect(),
            letters_name_specimens: false,
            repeated: Vec::new(),
            lone_lines: Vec::new(),
            recent: Default::default(),
            is_surveyed_whole: true,
        }
    }

    pub fn gather(&mut self, row: &Row) {
        self.numberings
            .iter_mut()
            .for_each(|numbering| numbering.gather(row));
        let first = row.filled().next().map_or("", |(_, cell)| cell);
        self.letters_name_specimens |=
            first.len() == 1 && first.starts_with(char::is_alphabetic) && label(first).is_none();
        let own = self
            .labelled_cell(row, false)
            .map(|(index, _)| row.cell(index).to_owned());
        let [before, last] = std::mem::take(&mut self.recent);
        match (&before.1, &last.1, &own) {
            (_, Some(last), Some(own)) if last == own && self.repeated.len() < 20 => {
                self.letters_name_specimens |= label(own) == Some(Label::Letter);
                self.repeated.push(own.clone());
            }
            (None, Some(_), None) => self.lone_lines.push(last.0),
            _ => {}
        }
        self.recent = [last, (row.line, own)];
    }

    /// Says that rows follow which `gather` will not see.
    pub fn cut_short(&mut self) {
        self.is_surveyed_whole = false;
    }

    /// The first cell that could label the row's values.
    fn labelled_cell(&self, row: &Row, follows_summary: bool) -> Option<(usize, Label)> {
        let first_value = self.values.iter().copied().min().unwrap_or_default();
        let has_own_label = row
            .filled()
            .next()
            .is_some_and(|(index, _)| index < first_value);
        let labels_values = |(index, cell): (usize, &str)| {
            let is_beside = index > first_value && !self.values.contains(&index);
            if (is_beside && has_own_label) || (self.status == Some(index) && index > 0) {
                return None;
            }
            let found = label(cell).filter(|found| {
                *found != Label::Letter || (index < first_value || row.width() == 1)
            })?;
            // A box of statistics beside the table labels its own numbers.
            let next = index + 1;
            let is_boxed = looks_numeric(row.cell(next))
                && !self.values.contains(&next)
                && (is_beside || self.has_header.get(next) != Some(&true));
            // To the right, "min" may well be a note on the weakest specimen.
            let is_note = is_beside
                && !follows_summary
                && mentions(
                    &folded(cell),
                    "min max minimum maximum 最小 最大 below above",
                );
            (!is_boxed && !is_note).then_some((index, found))
        };
        row.filled().find_map(labels_values)
    }

    pub fn kind(&self, row: &Row, follows_summary: bool) -> Kind {
        let is_name = |index: usize, found: Label| {
            found != Label::Sure
                && (self.repeated.iter().any(|word| word == row.cell(index))
                    || (found == Label::Letter && self.letters_name_specimens))
        };
        let labelled = self
            .labelled_cell(row, follows_summary)
            .filter(|(index, found)| !is_name(*index, *found));
        let Some(numbering) = self
            .numberings
            .iter()
            .find(|numbering| numbering.counts_up())
        else {
            return match labelled {
                None => Kind::Specimen,
                Some((index, found))
                    if found != Label::Sure && self.lone_lines.binary_search(&row.line).is_ok() =>
                {
                    Kind::Unclear(index)
                }
                Some(_) => Kind::Summary,
            };
        };
        let (number, is_below) = (
            row.cell(numbering.index),
            self.is_surveyed_whole && numbering.has_ended_before(row),
        );
        match labelled {
            Some((index, Label::Sure)) if numbering.numbers(row) => {
                if index == numbering.index {
                    Kind::Summary
                } else {
                    Kind::Unclear(index)
                }
            }
            _ if numbering.numbers(row) => Kind::Specimen,
            Some((index, found))
                if found == Label::Sure || index == numbering.index || is_below =>
            {
                Kind::Summary
            }
            _ if label(number).is_some() => Kind::Summary,
            Some((index, _)) => Kind::Unclear(index),
            None if is_below
                && !number.is_empty()
                && self.values.iter().any(|at| looks_numeric(row.cell(*at))) =>
            {
                Kind::Unclear(numbering.index)
            }
            None => Kind::Specimen,
        }
    }
}

/// A row near the end that has no known label, yet is the mean of those above and stands out from them.
pub fn unlabelled_mean(values: &[f64], lines: &[u32], stands_out: &[bool]) -> Option<usize> {
    (values.len().saturating_sub(6).max(3)..values.len()).find(|&at| {
        let above = Summary::of(values[..at].iter().copied());
        let is_near = |value: f64, to: f64, within: f64| (value - to).abs() <= within * to.abs();
        let deviation_follows = values
            .get(at + 1)
            .is_some_and(|next| is_near(*next, above.deviation(), 0.1));
        (is_near(values[at], above.mean, 2e-3) && (stands_out[at] || deviation_follows))
            || (is_near(values[at], above.mean, 2e-4)
                && lines[at] > lines[at - 1] + 1
                && lines[at - 1] == lines[at - 2] + 1)
    })
}
