//! Takes apart a header that states a condition, like "168 h", or numbers a replicate, like "#2".

use super::header::Header;
use super::labels::summary_label;
use super::roles::{dimensions, names_result};
use super::words;
use crate::policy;
use crate::spec::raw::Role;
use crate::text::{folded, plain, shortened};
use crate::units::{Dimension, Unit};

const MOST_CHARACTERS: usize = 200;
const LONGEST_UNIT: usize = 12;
/// What a quantity in a header may be; the first whose unit fits counts.
const CONDITIONS: [Role; 5] = [
    Role::Time,
    Role::Temperature,
    Role::Humidity,
    Role::Stress,
    Role::Cycles,
];

/// A test condition that holds for a whole column or table.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Condition {
    pub role: Role,
    /// In the base unit of its dimension.
    pub number: f64,
    pub dimension: Dimension,
}

impl Condition {
    pub fn new(role: Role, written: f64, unit: Unit) -> Self {
        Self {
            role,
            number: unit.to_base(written),
            dimension: unit.dimension,
        }
    }
}

/// What a header says beside its quantities.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Wording {
    Nothing,
    /// The name of what was measured.
    Result,
    /// A mean, a deviation or the like.
    Statistic,
    Other,
}

#[derive(Clone, Debug)]
pub struct HeadingLabel {
    /// As written.
    pub text: String,
    pub conditions: Vec<Condition>,
    pub is_unaged: bool,
    pub replicate: Option<u32>,
    pub wording: Wording,
    /// The header without its quantities.
    pub rest: Header,
}

impl HeadingLabel {
    /// `results` are the roles that its column may play.
    pub fn new(cell: &str, results: &[Role]) -> Self {
        let text = plain(&shortened(cell, MOST_CHARACTERS)).into_owned();
        let (mut conditions, rest) = take_quantities(&text);
        let rest = Header::new(&rest);
        if words::AT_ROOM.occur_in(&rest.whole) {
            conditions.push(Condition::new(
                Role::Temperature,
                policy::ROOM.get(),
                Unit::base(Dimension::Temperature),
            ));
        }
        let mut numbers = rest
            .name
            .split(|letter: char| !letter.is_ascii_digit())
            .filter(|run| !run.is_empty());
        let first_number = numbers.next().and_then(|run| run.parse().ok());
        let replicate = if numbers.next().is_none() {
            first_number
        } else {
            None
        };
        Self {
            text: shortened(cell, MOST_CHARACTERS),
            conditions,
            is_unaged: words::UNAGED.occur_in(&rest.whole) || rest.whole == "0",
            replicate: replicate.filter(|number| *number > 0),
            wording: wording(&rest, results),
            rest,
        }
    }

    pub fn states_a_condition(&self) -> bool {
        self.is_unaged || !self.conditions.is_empty()
    }

    pub fn heads_results(&self) -> bool {
        matches!(self.wording, Wording::Nothing | Wording::Result)
            && (self.states_a_condition() || self.replicate.is_some())
    }
}

fn wording(rest: &Header, results: &[Role]) -> Wording {
    let is_result_unit = |text: &str| {
        results
            .iter()
            .any(|role| Unit::any_case(text, dimensions(*role)).is_some())
    };
    let mut unbracketed = rest.whole.clone();
    for part in rest.bracketed.iter().filter(|part| is_result_unit(part)) {
        unbracketed = unbracketed.replace(&folded(part), " ");
    }
    let is_known = |word: &str| {
        word.is_empty()
            || is_result_unit(word)
            || [&words::HEADER_FILLERS, &words::UNAGED, &words::AT_ROOM]
                .iter()
                .any(|terms| terms.occur_in(word))
    };
    let without_numbers = Header::new(
        &rest
            .text
            .replace(|letter: char| letter.is_ascii_digit(), " "),
    );
    let has_number = rest.name.contains(|letter: char| letter.is_ascii_digit());
    if !has_number && summary_label(&rest.text).is_some() {
        Wording::Statistic
    } else if unbracketed
        .split(|letter: char| !letter.is_alphabetic())
        .all(is_known)
    {
        Wording::Nothing
    } else if results
        .iter()
        .any(|role| names_result(&without_numbers, *role))
    {
        Wording::Result
    } else {
        Wording::Other
    }
}

/// The conditions in a text, and what is left of it.
fn take_quantities(text: &str) -> (Vec<Condition>, String) {
    let mut conditions = Vec::new();
    let mut left = String::new();
    let mut rest = text;
    while let Some(letter) = rest.chars().next() {
        let may_begin = !left.ends_with(|last: char| last.is_ascii_alphanumeric() || last == '.');
        // In "80 °C-168 h" the dash is no sign.
        let is_dash = letter == '-' && !conditions.is_empty();
        match leading_quantity(rest) {
            Some((condition, after)) if may_begin && !is_dash => {
                conditions.push(condition);
                left.truncate(left.trim_end_matches(['/', ',', ' ']).len());
                left.push(' ');
                rest = after;
            }
            _ => {
                left.push(letter);
                rest = &rest[letter.len_utf8()..];
            }
        }
    }
    (conditions, left)
}

fn leading_quantity(text: &str) -> Option<(Condition, &str)> {
    let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text);
    let after_number = unsigned
        .trim_start_matches(|letter: char| letter.is_ascii_digit() || matches!(letter, '.' | ','));
    let number = &text[..text.len() - after_number.len()];
    if !unsigned.starts_with(|letter: char| letter.is_ascii_digit()) || number.ends_with(['.', ','])
    {
        return None;
    }
    let ends = after_number
        .char_indices()
        .take(LONGEST_UNIT)
        .map(|(at, letter)| at + letter.len_utf8());
    ends.collect::<Vec<_>>().into_iter().rev().find_map(|end| {
        let (spelling, after) = after_number.split_at(end);
        // "3回目" is the third time, and no number of cycles.
        if after.starts_with(|letter: char| letter.is_ascii_alphabetic() || letter == '目')
            || spelling.ends_with([' ', '.'])
        {
            return None;
        }
        let (role, unit) = CONDITIONS
            .into_iter()
            .find_map(|role| Some((role, Unit::any_case(spelling, dimensions(role))?)))?;
        if (role == Role::Cycles && spelling.trim().len() <= 2)
            || spelling
                .trim()
                .starts_with(|letter: char| letter.is_ascii_digit())
        {
            return None;
        }
        Some((
            Condition::new(role, written_number(number, role)?, unit),
            after,
        ))
    })
}

/// A plan has tests of 1,000 h or 1.000 h, and none of 1.000 hours to three decimals.
pub fn written_number(text: &str, role: Role) -> Option<f64> {
    let mut groups = text.split(['.', ',']);
    let is_in_thousands = groups
        .next()
        .is_some_and(|first| first.len() <= 3 && !first.starts_with('0'))
        && groups.all(|group| group.len() == 3);
    if is_in_thousands && role.is_time_or_cycles() {
        return text.replace(['.', ','], "").parse().ok();
    }
    // "1,500 N" could be either.
    if is_in_thousands && text.contains(',') {
        return None;
    }
    text.replace(',', ".").parse().ok()
}
