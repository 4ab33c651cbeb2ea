//! Decides a file's decimal mark once, from its separator and all its numbers.

use super::binding::Binding;
use super::delimited::Separator;
use super::layout::Layout;
use super::sheet::{Row, Sheet};
use super::vocabulary::is_one_of;
use super::{Request, binding, fault, number};
use crate::diagnostic::Fallible;
use crate::spec::DecimalMark::{self, Comma, Point};
use crate::spec::Role;
use crate::text::plain;

/// What the numbers seen so far say.
#[derive(Default)]
pub struct Evidence {
    /// Numbers that can only have a point, or only a comma: in the columns in use, and in the others.
    votes: [[usize; 2]; 2],
    /// Columns with numbers such as 1,234 that read either way.
    doubts: Vec<Doubt>,
    /// Columns with whole numbers of three digits, beside which 1.234 looks like thousands.
    with_hundreds: Vec<usize>,
}

struct Doubt {
    row: Row,
    index: usize,
    role: Role,
    sign: DecimalMark,
    all_round: bool,
    /// Whether it is in newtons or the like, in which results run to thousands.
    has_small_unit: bool,
}

impl Evidence {
    pub fn is_empty(&self) -> bool {
        self.votes == [[0; 2]; 2] && self.doubts.is_empty()
    }

    pub fn gather(&mut self, row: &Row, layout: &Layout) {
        for (index, cell) in row
            .filled()
            .filter(|(index, _)| !row.is_typed(*index) && !layout.timestamp.contains(index))
        {
            let used = layout
                .bindings
                .iter()
                .find(|binding| binding.index == index);
            let role = used
                .map(|binding| binding.role)
                .filter(|role| !binding::dimensions(*role).is_empty());
            if role.is_none() && (used.is_some() || self.votes[0] != [0; 2]) {
                continue;
            }
            let text = plain(cell);
            let text = text.trim_start_matches(['<', '>', '=', ' ']);
            if !text.contains(['.', ',']) {
                if text.len() == 3 && !self.with_hundreds.contains(&index) {
                    self.with_hundreds.push(index);
                }
                continue;
            }
            // Elsewhere, "1.2 b" is a label and says nothing of numbers.
            let reads = |mark| {
                number::parse(text, mark).is_some_and(|(_, rest)| role.is_some() || rest.is_empty())
            };
            match (reads(Point), reads(Comma), role) {
                (true, true, Some(_)) => used
                    .into_iter()
                    .for_each(|binding| self.doubt(row, binding, text)),
                (point, comma, _) if point != comma => {
                    self.votes[usize::from(role.is_none())][usize::from(comma)] += 1
                }
                _ => {}
            }
        }
    }

    fn doubt(&mut self, row: &Row, binding: &Binding, text: &str) {
        let (index, role) = (binding.index, binding.role);
        let has_small_unit = binding
            .unit
            .as_ref()
            .is_some_and(|unit| is_one_of(&unit.1.to_lowercase(), "n|psi|kpa|lbf"));
        let (sign, is_round) = (
            if text.contains(',') { Comma } else { Point },
            text.ends_with("00"),
        );
        match self
            .doubts
            .iter_mut()
            .find(|doubt| doubt.index == index && doubt.sign == sign)
        {
            Some(known) => known.all_round &= is_round,
            None => self.doubts.push(Doubt {
                row: row.clone(),
                index,
                role,
                sign,
                all_round: is_round,
                has_small_unit,
            }),
        }
    }

    pub fn decide(&self, sheet: &Sheet<'_>, request: Request<'_>) -> Fallible<DecimalMark> {
        if let Some(given) = request.options.decimal {
            return Ok(given);
        }
        let by_separator = if sheet.separator() == Some(Separator::Semicolon) {
            Comma
        } else {
            Point
        };
        let presumed = match self.votes {
            // The odd ones out become errors at their own lines.
            [[points, commas], _] if points + commas > 0 => {
                return Ok(if commas > points { Comma } else { Point });
            }
            [_, [0, (1..)]] => return Ok(Comma),
            // A specimen label such as 1.2 must not settle what 1,234 is.
            [_, [(1..), 0]] if self.doubts.iter().all(|doubt| doubt.sign == Point) => Point,
            _ => by_separator,
        };
        let Some(doubt) = self
            .doubts
            .iter()
            .find(|doubt| !self.is_plain(doubt, presumed, sheet))
        else {
            return Ok(presumed);
        };
        let cell = doubt.row.cell(doubt.index);
        let message = format!(
            "`{cell}` is ambiguous: nothing in this file says whether that is a decimal mark or a thousands separator"
        );
        let help = format!(
            "write {} if the decimal mark is a comma, or `decimal = \".\"` if it is a point",
            request.add("decimal = \",\"")
        );
        Err(sheet.locate(fault(message, help), &doubt.row, Some(doubt.index)))
    }

    /// Whether reading the column under `presumed` leaves no reasonable doubt.
    fn is_plain(&self, doubt: &Doubt, presumed: DecimalMark, sheet: &Sheet<'_>) -> bool {
        let is_whole = matches!(doubt.role, Role::Cycles | Role::CyclesUpper | Role::Count);
        let is_comma_separated = sheet.separator() == Some(Separator::Comma);
        let is_small = matches!(
            doubt.role,
            Role::Temperature | Role::Humidity | Role::Swing | Role::Uptake
        );
        // Test machines pad decimals with zeros, but nobody pads the times of a test plan.
        let is_round = doubt.all_round
            && (doubt.sign == Point || matches!(doubt.role, Role::Time | Role::TimeUpper));
        let is_in_thousands = doubt.sign == Point && doubt.has_small_unit;
        let like_thousands = is_whole
            || (!is_small
                && (is_round || is_in_thousands || self.with_hundreds.contains(&doubt.index)));
        match doubt.sign == presumed {
            true => !like_thousands || (is_comma_separated && !is_whole),
            false => like_thousands && (is_whole || is_comma_separated),
        }
    }
}
