//! Takes a column's header apart into its name and its unit.

use crate::spec::raw::Role;
use crate::text::{folded, plain, shortened};
use crate::units::{Dimension, Unit};
use std::cell::OnceCell;

const OPENING: [char; 6] = ['[', '(', '{', '<', '【', '〔'];
const CLOSING: [char; 6] = [']', ')', '}', '>', '】', '〕'];
const MOST_CHARACTERS: usize = 200;

/// A unit, and how the file or the spec spells it.
#[derive(Clone, Debug)]
pub struct WrittenUnit {
    pub unit: Unit,
    pub spelling: String,
}

impl WrittenUnit {
    pub fn parse(spelling: &str, wanted: &[Dimension]) -> Option<Self> {
        Some(Self {
            unit: Unit::any_case(spelling, wanted)?,
            spelling: spelling.to_owned(),
        })
    }
}

#[derive(Clone, Debug, Default)]
pub struct Header {
    /// As written.
    pub text: String,
    /// Folded, up to where a unit may begin.
    pub name: String,
    /// Folded, all of it.
    pub whole: String,
    /// What stands in brackets or in a unit row.
    pub bracketed: Vec<String>,
    /// Other parts that are a unit if they read as one.
    endings: Vec<String>,
    /// Kept, since it is asked for once for every role that is sought.
    pub(super) usual_role: OnceCell<Option<Role>>,
}

impl Header {
    pub fn new(text: &str) -> Self {
        let text = shortened(text, MOST_CHARACTERS);
        let plain = plain(&text).into_owned();
        let mut parts = plain.split(OPENING);
        let before_brackets = parts.next().unwrap_or_default().trim();
        let bracketed = parts.filter_map(|part| part.split(CLOSING).next());
        Self {
            name: folded(before_brackets.split([',', '/']).next().unwrap_or_default()),
            whole: folded(&plain),
            bracketed: bracketed.map(|part| part.trim().to_owned()).collect(),
            endings: endings(before_brackets),
            usual_role: OnceCell::new(),
            text,
        }
    }

    /// Takes in the cell beneath the header in a unit row.
    pub fn add_unit(&mut self, cell: &str) {
        if !cell.is_empty() {
            self.bracketed.insert(0, without_brackets(cell));
            self.usual_role.take();
        }
    }

    /// The first unit that it states of a `wanted` dimension.
    pub fn unit(&self, wanted: &[Dimension]) -> Option<WrittenUnit> {
        let mut parts = self.bracketed.iter().chain(&self.endings);
        parts.find_map(|part| WrittenUnit::parse(part, wanted))
    }

    pub fn has_unit(&self, wanted: &[Dimension]) -> bool {
        self.unit(wanted).is_some()
    }

    /// Whether the spec's `name` means this header, with or without its unit.
    pub fn answers_to(&self, name: &str) -> bool {
        if self.whole.is_empty() {
            return false;
        }
        let name = folded(name);
        let header_adds_unit = self
            .whole
            .strip_prefix(&name)
            .is_some_and(|rest| !rest.starts_with(char::is_alphanumeric) && is_unit_suffix(rest));
        // The header's own unit then stands in a unit row.
        let name_adds_unit = name
            .strip_prefix(&self.whole)
            .is_some_and(|rest| rest.contains(OPENING) && is_unit_suffix(rest));
        self.whole == name || self.name == name || header_adds_unit || name_adds_unit
    }
}

/// The parts that may be a unit, as in "Force N", "F/N", "F, N", "F in N", "f_n" and "T°C".
fn endings(text: &str) -> Vec<String> {
    let after = |sign: &str| text.split_once(sign).map(|(_, rest)| rest);
    // A lone letter after a space is more often a symbol (Stress S, Time A) than a unit.
    let last_word = text
        .rsplit(' ')
        .next()
        .filter(|word| word.len() > 1 || matches!(*word, "%" | "h"));
    let after_underscore = text.rsplit_once('_').map(|(_, rest)| rest);
    let glued = text.find(['°', '%']).map(|start| &text[start..]);
    let candidates = [
        last_word,
        after("/"),
        after(","),
        after(" in "),
        after_underscore,
        glued,
    ];
    let found = candidates.into_iter().flatten();
    found.map(|part| part.trim().to_owned()).collect()
}

fn is_unit_suffix(text: &str) -> bool {
    let unit = text
        .trim_start_matches([' ', '_', ',', '/'])
        .trim_start_matches("in ");
    unit_in_cell(unit, Dimension::ALL).is_some()
}

/// The unit in a cell that holds nothing else, with or without brackets.
pub fn unit_in_cell(cell: &str, wanted: &[Dimension]) -> Option<Unit> {
    Unit::any_case(&without_brackets(cell), wanted)
}

fn without_brackets(cell: &str) -> String {
    plain(cell)
        .trim_start_matches(OPENING)
        .trim_end_matches(CLOSING)
        .trim()
        .to_owned()
}
