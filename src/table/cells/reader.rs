//! Reads one cell as a value of its role, and refuses what cannot be true.

use super::number::parse_number;
use super::valid::Rule;
use crate::diagnostic::{Code, Diagnostic, Fallible, diagnostic};
use crate::message::{Message, message, quoted};
use crate::spec::raw::{DecimalMark, Role, Scalar};
use crate::table::grid::{Row, UNCALCULATED};
use crate::table::layout::Binding;
use crate::table::lexicon::{self, words};
use crate::table::log::WeatherFormat;
use crate::table::request::Request;
use crate::text::{excerpt, folded, plain};
use crate::units::{Dimension, Unit, format};

/// In % RH. A sensor may read a little more.
const SATURATION: f64 = 100.0;

/// Of each dimension.
const MOST_SHOWN_UNITS: usize = 4;

/// Which side of its number a value lies on.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Side {
    Exact,
    Above,
    Below,
}

#[derive(Clone, Copy, Debug)]
pub struct Value {
    /// In the base unit of its dimension.
    pub number: f64,
    pub side: Side,
    pub dimension: Dimension,
}

impl Value {
    pub fn exactly(number: f64, dimension: Dimension) -> Self {
        Self {
            number,
            side: Side::Exact,
            dimension,
        }
    }
}

pub struct CellReader<'a> {
    pub mark: DecimalMark,
    pub request: Request<'a>,
    pub weather: Option<WeatherFormat>,
    pub is_spread: bool,
}

impl CellReader<'_> {
    pub fn mark_of(&self, row: &Row, index: usize) -> DecimalMark {
        if row.is_stored_as_number(index) {
            DecimalMark::Point
        } else {
            self.mark
        }
    }

    fn declared_missing(&self) -> &[Scalar] {
        self.request.options.missing.as_deref().unwrap_or_default()
    }

    /// Whether a cell is empty, or says in words that it has no value.
    pub fn says_no_value(&self, cell: &str) -> bool {
        let is_declared = |entry: &Scalar| match entry {
            Scalar::Text(text) => {
                text == cell || (!cell.ends_with(char::is_numeric) && folded(text) == folded(cell))
            }
            Scalar::Number(_) | Scalar::Flag(_) => false,
        };
        // Folding is slow, and most cells end in a digit.
        let ends_in_digit = cell.as_bytes().last().is_some_and(u8::is_ascii_digit);
        cell.is_empty()
            || self.declared_missing().iter().any(is_declared)
            || (!ends_in_digit && words::NO_VALUE.contains(&folded(cell)))
    }

    fn stands_for_no_value(&self, written: f64, role: Role) -> bool {
        // The German weather service's flag, in columns that a day can do without.
        let is_lost_extreme =
            matches!(role, Role::TemperatureMin | Role::TemperatureMax) && written == -999.0;
        is_lost_extreme
            || self.declared_missing().contains(&Scalar::Number(written))
            || self
                .weather
                .is_some_and(|format| format.marks_as_missing(role, written))
    }

    /// `None` for a cell without a value.
    pub fn read(&self, row: &Row, binding: &Binding) -> Fallible<Option<Value>> {
        self.read_part(
            row.cell(binding.index),
            self.mark_of(row, binding.index),
            binding,
        )
    }

    /// The quick way for a bare and possible number, as nearly all of a long table are.
    fn plain_value(&self, cell: &str, mark: DecimalMark, binding: &Binding) -> Option<Value> {
        let Binding { role, .. } = *binding;
        let is_usual = mark == DecimalMark::Point
            && self.weather.is_none()
            && self.request.options.missing.is_none();
        let unit = binding
            .unit
            .as_ref()
            .filter(|_| is_usual && cell.ends_with(|last: char| last.is_ascii_digit()))?
            .unit;
        let written: f64 = cell.parse().ok()?;
        let number = unit.to_base(written);
        let is_sound = written.is_finite()
            && !self.stands_for_no_value(written, role)
            && Rule::broken_by(number, role, self.request.content).is_none()
            && (role != Role::Humidity || number <= SATURATION);
        is_sound.then_some(Value::exactly(number, unit.dimension))
    }

    /// A cell, or one side of its ±.
    pub fn read_part(
        &self,
        cell: &str,
        mark: DecimalMark,
        binding: &Binding,
    ) -> Fallible<Option<Value>> {
        let role = binding.role;
        if let Some(value) = self.plain_value(cell, mark, binding) {
            return Ok(Some(value));
        }
        if self.says_no_value(cell) {
            return Ok(None);
        }
        let text = plain(cell);
        let (side, text) = if self.request.is_life(role) {
            split_side(&text)
        } else {
            // Excel keeps text as text by an apostrophe.
            (Side::Exact, text.trim_start_matches('\''))
        };
        let Some((written, own_unit)) = number(text, mark) else {
            if role.is_time_or_cycles() && !self.request.is_life(role) && lexicon::is_unaged(cell) {
                return Ok(Some(Value::exactly(0.0, lexicon::dimensions(role)[0])));
            }
            return Err(self.not_a_number(cell, role));
        };
        if self.stands_for_no_value(written, role) {
            return Ok(None);
        }
        let unit = match (own_unit, &binding.unit) {
            ("", Some(of_column)) => of_column.unit,
            // Zero is zero in any unit.
            ("", None) if written == 0.0 && role == Role::Time && !self.request.is_life(role) => {
                Unit::base(Dimension::Time)
            }
            ("", None) => return Err(self.no_unit(binding)),
            // In a header, a dash is the unit of a count; in "5-" it is a slip.
            ("-", _) => return Err(self.not_a_number(cell, role)),
            _ => Unit::any_case(own_unit, lexicon::dimensions(role))
                .ok_or_else(|| self.not_a_number(cell, role))?,
        };
        let mut number = unit.to_base(written);
        match self.weather.and_then(|format| format.allows(role, number)) {
            Some(true) => {}
            Some(false) => {
                return Err(self.impossible(
                    message!(
                        "table-impossible-in-weather-file",
                        cell = excerpt(cell),
                        role = role.name()
                    ),
                    written,
                ));
            }
            None => {
                if let Some(rule) = Rule::broken_by(number, role, self.request.content) {
                    return Err(self.impossible(rule.finding(&excerpt(cell), role), written));
                }
            }
        }
        if role == Role::Humidity {
            number = number.min(SATURATION);
        }
        Ok(Some(Value {
            number,
            side,
            dimension: unit.dimension,
        }))
    }

    fn impossible(&self, finding: Message, written: f64) -> Box<Diagnostic> {
        let fix = self
            .request
            .fix(&format!("missing = [{}]", format::exact(written)));
        let help = message!("table-correct-value-or-unit", fix);
        Diagnostic::new(Code::Data, finding, help)
    }

    fn not_a_number(&self, cell: &str, role: Role) -> Box<Diagnostic> {
        if cell == UNCALCULATED {
            return diagnostic!(Code::Data, "table-formula-without-value");
        }
        let cell = excerpt(cell);
        let (other_mark, keep_to_mark) = match self.mark {
            DecimalMark::Point => (DecimalMark::Comma, message!("table-keep-to-points")),
            DecimalMark::Comma => (DecimalMark::Point, message!("table-keep-to-commas")),
        };
        let help = if matches!(parse_number(&plain(&cell), other_mark), Some((_, ""))) {
            keep_to_mark
        } else if (cell.contains(char::is_numeric) && !cell.starts_with('#'))
            || words::DITTO.contains(&folded(&cell))
        {
            // Declaring these missing would drop a real result.
            message!("table-write-one-number")
        } else if words::ROOM_TEMPERATURE.contains(&folded(&cell)) {
            message!("table-write-the-temperature")
        } else {
            let fix = self.request.fix(&format!("missing = [{cell:?}]"));
            message!("table-correct-or-declare-missing", fix)
        };
        let finding = message!("table-not-a-number", cell, role = role.name());
        Diagnostic::new(Code::Data, finding, help)
    }

    fn no_unit(&self, binding: &Binding) -> Box<Diagnostic> {
        let Binding { role, header, .. } = binding;
        // In a wide sheet the unit holds for all columns of results, so the fix must not name one.
        let named = if self.is_spread && self.request.is_result(*role) {
            ""
        } else {
            header
        };
        let fix = self.request.column_fix(*role, named, "unit = \"…\"");
        let units = lexicon::dimensions(*role)
            .iter()
            .flat_map(|dimension| dimension.spellings().take(MOST_SHOWN_UNITS));
        diagnostic!(
            Code::Unit,
            "table-no-unit",
            header,
            role = role.name(),
            units = quoted(units),
            fix
        )
    }
}

/// The side that a life's sign gives, and the text after the sign.
fn split_side(text: &str) -> (Side, &str) {
    let side = match text.chars().next() {
        Some('>' | '≥' | '≧') => Side::Above,
        Some('<' | '≤' | '≦') => Side::Below,
        _ => Side::Exact,
    };
    let signs = ['>', '≥', '≧', '<', '≤', '≦', '=', ' ', '\''];
    (side, text.trim_start_matches(signs))
}

/// The number and its own unit. Most cells are plain enough for the quick standard parser.
fn number(text: &str, mark: DecimalMark) -> Option<(f64, &str)> {
    if let Ok(value) = text.parse::<f64>()
        && value.is_finite()
        && (mark == DecimalMark::Point || !text.contains('.'))
    {
        return Some((value, ""));
    }
    parse_number(text, mark)
}
