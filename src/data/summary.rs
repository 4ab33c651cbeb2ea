//! Recognises rows of means, deviations and the like, which must never count as specimens.

use super::binding;
use super::layout::Layout;
use super::number::looks_numeric;
use super::sheet::Row;
use super::vocabulary::{is_one_of, mentions};
use crate::spec::Role;
use crate::stats::sample::Summary;
use crate::text::folded;

/// Words that make a label a summary's, whatever stands beside them.
const STATISTICS: &str = "mean average avg median stdev stddev deviation variance variation mittelwert durchschnitt \
                          standardabweichung standardabw stabw varianz variationskoeffizient 平均 標準偏差 変動係数 \
                          中央値 最大値 最小値 合計";
/// Words that do so only among their own kind: "30 min" and "SD-4" are specimens' labels.
const SHORT_STATISTICS: &str = "sd|std|dev|cv|cov|min|max|minimum|maximum|total|subtotal|sum|count|range|ave|mw|vk|abw|stdabw|mittel|summe|gesamt|\
    anzahl|spannweite|minimalwert|maximalwert|最大|最小|計|小計|総計|個数|範囲|分散|n数|ø|⌀|x̄|σ|ν|μ";
const FILLERS: &str = "|value|values|wert|of|specimens|grand|overall|st|s|d|c|v|n|mpa";
const LETTERS: &str = "x|s|n|v|r|m";

/// Whether single letters label summaries, as x, s and n do in German reports, or name specimens.
#[derive(Default)]
pub struct LetterLabels {
    previous: String,
    name_specimens: bool,
}

impl LetterLabels {
    pub fn gather(&mut self, row: &Row) {
        let label = row.filled().next().map_or("", |(_, cell)| cell);
        let is_letter = label.len() == 1 && label.starts_with(char::is_alphabetic);
        self.name_specimens |= is_letter && (label == self.previous || !is_one_of(&folded(label), LETTERS));
        label.clone_into(&mut self.previous);
    }
}

fn is_label(cell: &str, letters: &LetterLabels) -> bool {
    if looks_numeric(cell) {
        return false;
    }
    let label = folded(cell);
    let name = label.split(['(', '[', '=']).next().unwrap_or_default().trim();
    let words = || name.split([' ', '.', ':', '-', '_', '%']);
    let is_short = words().any(|word| is_one_of(word, SHORT_STATISTICS))
        && words().all(|word| is_one_of(word, SHORT_STATISTICS) || is_one_of(word, FILLERS));
    mentions(&label, STATISTICS)
        || is_short
        || is_one_of(name, "s.d.|c.v.")
        || (!letters.name_specimens && is_one_of(name.trim_end_matches(':'), LETTERS))
}

pub fn is_summary(row: &Row, layout: &Layout, letters: &LetterLabels, follows_summary: bool) -> bool {
    let mut values = layout
        .bindings
        .iter()
        .filter(|binding| !binding::dimensions(binding.role).is_empty())
        .map(|binding| binding.index);
    let first_value = values.clone().min().unwrap_or_default();
    let mut has_own_label = false;
    let status = layout.binding(Role::Status).map(|binding| binding.index);
    for (index, cell) in row.filled().filter(|(index, _)| Some(*index) != status || *index == 0) {
        if index <= first_value {
            if is_label(cell, letters) {
                return true;
            }
            has_own_label |= index < first_value;
        } else if !has_own_label
            && cell.len() > 1
            && !values.clone().any(|value| value == index)
            && is_label(cell, letters)
        {
            // To the right, "min" may well be a note on the weakest specimen.
            return follows_summary || !mentions(&folded(cell), "min max minimum maximum 最小 最大 below above");
        }
    }
    values.any(|index| row.cell(index).len() > 2 && is_label(row.cell(index), letters))
}

/// A row near the end that has no known label, yet is the mean of those above and stands out from them.
pub fn unlabelled_mean(values: &[f64], lines: &[u32], stands_out: &[bool]) -> Option<usize> {
    (values.len().saturating_sub(6).max(3)..values.len()).find(|&at| {
        let above = Summary::of(values[..at].iter().copied());
        let is_near = |value: f64, to: f64, within: f64| (value - to).abs() <= within * to.abs();
        let deviation_follows = values.get(at + 1).is_some_and(|next| is_near(*next, above.deviation(), 0.1));
        (is_near(values[at], above.mean, 2e-3) && (stands_out[at] || deviation_follows))
            || (is_near(values[at], above.mean, 2e-4)
                && lines[at] > lines[at - 1] + 1
                && lines[at - 1] == lines[at - 2] + 1)
    })
}
