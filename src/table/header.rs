//! Takes a column's header apart into its name and its unit.

use crate::text::{folded, plain, shortened};
use crate::units::{Dimension, Unit};

const OPENING: [char; 6] = ['[', '(', '{', '<', '【', '〔'];
const CLOSING: [char; 6] = [']', ')', '}', '>', '】', '〕'];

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
}

impl Header {
    pub fn new(text: &str) -> Self {
        let text = shortened(text, 200);
        let plain = plain(&text).into_owned();
        let outside = plain.split(OPENING).next().unwrap_or_default().trim();
        let brackets = plain
            .split(OPENING)
            .skip(1)
            .filter_map(|part| part.split(CLOSING).next());
        let after = |sign: &str| outside.split_once(sign).map(|(_, rest)| rest);
        // A lone letter after a space is more often a symbol (Stress S, Time A) than a unit.
        let last_word = outside
            .rsplit(' ')
            .next()
            .filter(|word| word.len() > 1 || matches!(*word, "%" | "h"));
        let glued = outside.find(['°', '%']).map(|at| &outside[at..]);
        let endings = [
            last_word,
            after("/"),
            after(","),
            after(" in "),
            outside.rsplit_once('_').map(|split| split.1),
            glued,
        ];
        Self {
            name: folded(outside.split([',', '/']).next().unwrap_or_default()),
            whole: folded(&plain),
            bracketed: brackets.map(|part| part.trim().to_owned()).collect(),
            endings: endings
                .into_iter()
                .flatten()
                .map(|part| part.trim().to_owned())
                .collect(),
            text,
        }
    }

    /// Takes in the cell beneath the header in a unit row.
    pub fn add_unit(&mut self, cell: &str) {
        if !cell.is_empty() {
            self.bracketed.insert(0, bare(cell));
        }
    }

    /// The stated unit, with its spelling.
    pub fn unit(&self, wanted: &[Dimension]) -> Option<(Unit, &str)> {
        let mut parts = self.bracketed.iter().chain(&self.endings);
        parts.find_map(|part| Some((Unit::any_case(part, wanted)?, part.as_str())))
    }

    /// Whether the spec's `name` means this header, with or without its unit.
    pub fn answers_to(&self, name: &str) -> bool {
        let name = folded(name);
        let is_unit = |rest: &str| {
            Unit::any_case(
                &bare(
                    rest.trim_start_matches([' ', '_', ',', '/'])
                        .trim_start_matches("in "),
                ),
                Dimension::ALL,
            )
            .is_some()
        };
        let after_name = self
            .whole
            .strip_prefix(&name)
            .filter(|rest| !rest.starts_with(char::is_alphanumeric));
        let with_unit_row = name
            .strip_prefix(&self.whole)
            .is_some_and(|rest| rest.contains(OPENING) && is_unit(rest));
        !self.whole.is_empty()
            && (self.whole == name
                || self.name == name
                || after_name.is_some_and(is_unit)
                || with_unit_row)
    }
}

/// Without its brackets.
pub fn bare(cell: &str) -> String {
    plain(cell)
        .trim_start_matches(OPENING)
        .trim_end_matches(CLOSING)
        .trim()
        .to_owned()
}
