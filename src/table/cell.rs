//! Reads one cell as a value of its role, and refuses what cannot be true.

use super::binding::{self, Binding};
use super::sheet::Row;
use super::vocabulary::is_one_of;
use super::{Content, Request, fault, number};
use crate::diagnostic::{Code, Diagnostic, Fallible};
use crate::spec::{DecimalMark, Role, Scalar};
use crate::text::{excerpt, folded, plain};
use crate::units::{Dimension, Unit, format};

/// Which side of its number a value lies on.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Side {
    Exact,
    Above,
    Below,
}

#[derive(Clone, Copy, Debug)]
pub struct Value {
    pub number: f64,
    pub side: Side,
    pub dimension: Dimension,
}

pub struct CellReader<'a> {
    pub mark: DecimalMark,
    pub request: Request<'a>,
    /// Values that a file format reserves for "no reading".
    pub reserved: &'a [(Role, f64)],
}

impl CellReader<'_> {
    pub fn mark_of(&self, row: &Row, index: usize) -> DecimalMark {
        if row.is_typed(index) {
            DecimalMark::Point
        } else {
            self.mark
        }
    }

    fn missing(&self) -> &[Scalar] {
        self.request.options.missing.as_deref().unwrap_or_default()
    }

    /// Whether a cell says in words that it has no value.
    pub fn is_void(&self, cell: &str) -> bool {
        if self.missing().is_empty() && cell.as_bytes().last().is_some_and(u8::is_ascii_digit) {
            return false;
        }
        let is_word = !cell.ends_with(char::is_numeric);
        let listed = |entry: &Scalar| match entry {
            Scalar::Text(text) => text == cell || (is_word && folded(text) == folded(cell)),
            _ => false,
        };
        cell.is_empty()
            || self.missing().iter().any(listed)
            || (!cell.ends_with(|letter: char| letter.is_ascii_digit())
                && is_one_of(&folded(cell), "|-|--|---|na|n/a|n.a.|nan|k.a.|///|欠測"))
    }

    /// `None` for a cell without a value.
    pub fn read(&self, row: &Row, binding: &Binding) -> Fallible<Option<Value>> {
        let cell = row.cell(binding.index);
        if self.is_void(cell) {
            return Ok(None);
        }
        let text = plain(cell);
        let is_life = self.request.content == Content::Lives
            && matches!(binding.role, Role::Time | Role::Cycles);
        let side = match text.chars().next() {
            Some('>' | '≥' | '≧') if is_life => Side::Above,
            Some('<' | '≤' | '≦') if is_life => Side::Below,
            _ => Side::Exact,
        };
        let signs: &[char] = if is_life {
            &['>', '≥', '≧', '<', '≤', '≦', '=', ' ', '\'']
        } else {
            &['\'']
        };
        let (text, mark) = (
            text.trim_start_matches(signs),
            self.mark_of(row, binding.index),
        );
        let quick = text.parse::<f64>().ok().filter(|value| {
            value.is_finite() && (mark == DecimalMark::Point || !text.contains('.'))
        });
        let (written, suffix) = quick
            .map(|value| (value, ""))
            .or_else(|| number::parse(text, mark))
            .ok_or_else(|| self.unreadable(cell, binding))?;
        if self.missing().contains(&Scalar::Number(written))
            || self.reserved.contains(&(binding.role, written))
        {
            return Ok(None);
        }
        let unit = match (suffix, &binding.unit) {
            ("", Some((unit, _))) => *unit,
            ("", None) => return Err(self.no_unit(binding)),
            (own, _) => Unit::any_case(own, binding::dimensions(binding.role))
                .filter(|_| own != "-")
                .ok_or_else(|| self.unreadable(cell, binding))?,
        };
        let number = unit.to_base(written);
        match self.broken_rule(binding.role, number) {
            None => Ok(Some(Value {
                number: if binding.role == Role::Humidity {
                    number.min(100.0)
                } else {
                    number
                },
                side,
                dimension: unit.dimension,
            })),
            Some(rule) => {
                let fix = self
                    .request
                    .add(&format!("missing = [{}]", format::exact(written)));
                let message = format!(
                    "`{}` cannot be a `{}`, which must be {rule}",
                    excerpt(cell),
                    binding.role.name()
                );
                Err(fault(
                    message,
                    format!(
                        "correct the cell or its unit; if it means \"no reading\", write {fix}"
                    ),
                ))
            }
        }
    }

    fn broken_rule(&self, role: Role, value: f64) -> Option<&'static str> {
        let (holds, rule) = match role {
            _ if value.abs() > 1e30 => (false, "of a believable size"),
            Role::Humidity => ((0.0..=105.0).contains(&value), "from 0 to 105 %"),
            Role::Temperature if self.request.is_log() => (
                (-90.0..=500.0).contains(&value),
                "from -90 to 500 °C in a series",
            ),
            Role::Temperature => ((-272.0..=2000.0).contains(&value), "from -272 to 2000 °C"),
            Role::Stress if self.request.content == Content::History => (true, ""),
            Role::Stress => (value > 0.0, "above zero"),
            Role::Count => (value >= 0.0 && value.fract() == 0.0, "a whole number"),
            Role::Uptake => (value > -10.0, "a gain in mass"),
            _ => (value >= 0.0, "zero or more"),
        };
        (!holds).then_some(rule)
    }

    fn unreadable(&self, cell: &str, binding: &Binding) -> Box<Diagnostic> {
        let (other, name) = if self.mark == DecimalMark::Point {
            (DecimalMark::Comma, "point")
        } else {
            (DecimalMark::Point, "comma")
        };
        let cell = excerpt(cell);
        let help = match number::parse(&plain(&cell), other) {
            Some((_, "")) => {
                format!(
                    "this file is read with a decimal {name}; write all its numbers that way, or check `decimal`"
                )
            }
            // Declaring these missing would drop a real result.
            _ if cell.contains(char::is_numeric) && !cell.starts_with('#') => {
                "correct the cell: it must hold one number, perhaps with its unit".to_owned()
            }
            _ if is_one_of(&folded(&cell), "rt|r.t.|ambient|室温|常温") => {
                "write the temperature itself, such as 23".to_owned()
            }
            _ => format!(
                "correct the cell; if it means \"no reading\", write {}",
                self.request.add(&format!("missing = [{cell:?}]"))
            ),
        };
        fault(
            format!(
                "`{cell}` is not a number, and the `{}` must be one",
                binding.role.name()
            ),
            help,
        )
    }

    fn no_unit(&self, binding: &Binding) -> Box<Diagnostic> {
        // A count needs a unit only where its header speaks of a multiple.
        let symbol = |dimension: &Dimension| {
            if *dimension == Dimension::Count {
                "kilocycles"
            } else {
                dimension.symbol()
            }
        };
        let usual = binding::dimensions(binding.role).first().map_or("", symbol);
        let fix =
            self.request
                .add_to_column(binding.role, &binding.header, &format!("unit = {usual:?}"));
        let message = format!(
            "the column `{}` states no unit of `{}` that is known, and a unit is never guessed",
            binding.header,
            binding.role.name()
        );
        Diagnostic::new(
            Code::Unit,
            message,
            format!("put the unit in the header, like `[{usual}]`, or in the spec, like {fix}"),
        )
    }
}
