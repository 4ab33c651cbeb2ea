//! Decides a file's decimal mark once, from its separator and all its numbers.

use super::number::parse_number;
use crate::diagnostic::{Code, Fallible, diagnostic};
use crate::spec::raw::DecimalMark::{self, Comma, Point};
use crate::spec::raw::Role;
use crate::table::grid::{Row, Separator, Sheet};
use crate::table::layout::{Binding, Layout};
use crate::table::lexicon::{self, words};
use crate::table::request::Request;
use crate::text::plain;

/// What the numbers seen so far say about the decimal mark.
#[derive(Default)]
pub struct DecimalClues {
    in_used_columns: MarkCounts,
    in_other_columns: MarkCounts,
    ambiguities: Vec<Ambiguity>,
    /// Columns with whole numbers of three digits, beside which 1.234 looks like thousands.
    columns_with_hundreds: Vec<usize>,
}

/// How many numbers can only have a decimal point, and how many only a decimal comma.
#[derive(Default)]
struct MarkCounts {
    points: usize,
    commas: usize,
}

impl MarkCounts {
    fn is_empty(&self) -> bool {
        self.points == 0 && self.commas == 0
    }

    fn add(&mut self, mark: DecimalMark) {
        match mark {
            Point => self.points += 1,
            Comma => self.commas += 1,
        }
    }
}

/// The numbers of one column, such as 1,234, that read either way.
struct Ambiguity {
    first_row: Row,
    index: usize,
    role: Role,
    /// The point or the comma that they are written with.
    sign: DecimalMark,
    all_end_in_zeros: bool,
    /// Whether it is in newtons or the like, in which results run to thousands.
    has_small_unit: bool,
    /// Whether a value of some thousands could be true at all.
    may_be_thousands: bool,
}

impl DecimalClues {
    pub fn is_empty(&self) -> bool {
        self.in_used_columns.is_empty()
            && self.in_other_columns.is_empty()
            && self.ambiguities.is_empty()
    }

    pub fn gather(&mut self, row: &Row, layout: &Layout) {
        for (index, cell) in row.filled() {
            if row.is_stored_as_number(index) || layout.timestamp.contains(&index) {
                continue;
            }
            let binding = layout.binding_at(index);
            let has_a_say = match binding {
                Some(binding) => lexicon::is_numeric(binding.role),
                None => self.in_used_columns.is_empty(),
            };
            if !has_a_say {
                continue;
            }
            let text = plain(cell);
            let text = text.trim_start_matches(['<', '>', '=', ' ']);
            if !text.contains(['.', ',']) {
                if text.len() == 3 && !self.columns_with_hundreds.contains(&index) {
                    self.columns_with_hundreds.push(index);
                }
            } else if let Some(binding) = binding {
                self.add_used(text, row, binding);
            } else {
                self.add_other(text);
            }
        }
    }

    fn add_used(&mut self, text: &str, row: &Row, binding: &Binding) {
        match (parse_number(text, Point), parse_number(text, Comma)) {
            (Some(_), Some(_)) => self.add_ambiguous(text, row, binding),
            (Some(_), None) => self.in_used_columns.add(Point),
            (None, Some(_)) => self.in_used_columns.add(Comma),
            (None, None) => {}
        }
    }

    fn add_other(&mut self, text: &str) {
        // Here, "1.2 b" is a label and says nothing of numbers.
        let reads_with = |mark| matches!(parse_number(text, mark), Some((_, "")));
        let reads_with_point = reads_with(Point);
        if reads_with_point != reads_with(Comma) {
            self.in_other_columns
                .add(if reads_with_point { Point } else { Comma });
        }
    }

    fn add_ambiguous(&mut self, text: &str, row: &Row, binding: &Binding) {
        let sign = if text.contains(',') { Comma } else { Point };
        let ends_in_zeros = text.ends_with("00");
        let mut known = self.ambiguities.iter_mut();
        if let Some(known) = known.find(|known| known.index == binding.index && known.sign == sign)
        {
            known.all_end_in_zeros &= ends_in_zeros;
            return;
        }
        let spelling = binding
            .unit
            .as_ref()
            .map(|unit| unit.spelling.to_lowercase());
        let has_small_unit = spelling.is_some_and(|unit| words::SMALL_UNITS.contains(&unit));
        self.ambiguities.push(Ambiguity {
            first_row: row.clone(),
            index: binding.index,
            role: binding.role,
            sign,
            all_end_in_zeros: ends_in_zeros,
            has_small_unit,
            may_be_thousands: has_small_unit
                || matches!(binding.role, Role::Time | Role::TimeUpper),
        });
    }

    pub fn decide(&self, sheet: &Sheet<'_>, request: Request<'_>) -> Fallible<DecimalMark> {
        if let Some(given) = request.options.decimal {
            return Ok(given);
        }
        let used = &self.in_used_columns;
        if !used.is_empty() {
            // The odd ones out become errors at their own lines.
            return Ok(if used.commas > used.points {
                Comma
            } else {
                Point
            });
        }
        let other = &self.in_other_columns;
        if other.commas > 0 && other.points == 0 {
            return Ok(Comma);
        }
        // A specimen label such as 1.2 must not settle what 1,234 is.
        let has_only_points = other.points > 0
            && other.commas == 0
            && self.ambiguities.iter().all(|each| each.sign == Point);
        let separator = sheet.separator();
        let presumed = if separator == Some(Separator::Semicolon) && !has_only_points {
            Comma
        } else {
            Point
        };
        for ambiguity in &self.ambiguities {
            // A workbook has no separator that would tell its locale.
            let is_open = sheet.title().is_some() && ambiguity.may_be_thousands;
            if is_open || !self.is_beyond_doubt(ambiguity, presumed, separator) {
                let Ambiguity {
                    first_row, index, ..
                } = ambiguity;
                let cell = first_row.cell(*index);
                let fix = request.fix("decimal = \",\"");
                let fault = diagnostic!(Code::Data, "table-ambiguous-decimal", cell, fix);
                return Err(sheet.at_cell(fault, first_row, *index));
            }
        }
        Ok(presumed)
    }

    /// Whether reading the column under `presumed` leaves no reasonable doubt.
    fn is_beyond_doubt(
        &self,
        ambiguity: &Ambiguity,
        presumed: DecimalMark,
        separator: Option<Separator>,
    ) -> bool {
        let is_read_as_decimals = ambiguity.sign == presumed;
        if matches!(
            ambiguity.role,
            Role::Cycles | Role::CyclesUpper | Role::Count
        ) {
            return !is_read_as_decimals;
        }
        let is_comma_separated = separator == Some(Separator::Comma);
        if is_read_as_decimals {
            is_comma_separated || !self.looks_like_thousands(ambiguity)
        } else {
            is_comma_separated && self.looks_like_thousands(ambiguity)
        }
    }

    fn looks_like_thousands(&self, ambiguity: &Ambiguity) -> bool {
        let Ambiguity { role, sign, .. } = *ambiguity;
        if matches!(
            role,
            Role::Temperature
                | Role::Humidity
                | Role::Swing
                | Role::Uptake
                | Role::Mass
                | Role::Width
                | Role::Overlap
                | Role::LoadRatio
                | Role::TemperatureMin
                | Role::TemperatureMax
                | Role::DewPoint
        ) {
            return false;
        }
        // Test machines pad decimals with zeros, but nobody pads the times of a test plan.
        let is_round = ambiguity.all_end_in_zeros
            && (sign == Point || matches!(role, Role::Time | Role::TimeUpper));
        is_round
            || (sign == Point && ambiguity.has_small_unit)
            || self.columns_with_hundreds.contains(&ambiguity.index)
    }
}
