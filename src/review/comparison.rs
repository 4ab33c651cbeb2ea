//! Two versions of a spec, and the weakenings that have been found between them.

use serde::Serialize;

use super::version::Version;
use crate::diagnostic::Key;
use crate::diagnostic::Place;
use crate::files::Files;
use crate::message::{Argument, Message};
use crate::policy::SAME_VALUE_RELATIVE;
use crate::units::Load;

/// A change that makes a spec easier to pass.
#[derive(Debug, Serialize)]
pub struct Weakening {
    pub key: String,
    /// Where the head writes it, or else the table that it was in.
    #[serde(flatten)]
    pub place: Place,
    /// As written, or in words; null where it is absent.
    pub base: Option<Argument>,
    pub head: Option<Argument>,
    pub message: Message,
}

/// The same thing in each version.
#[derive(Clone, Copy)]
pub struct Pair<T> {
    pub base: T,
    pub head: T,
}

impl<T> Pair<T> {
    pub fn new(base: T, head: T) -> Self {
        Self { base, head }
    }

    pub fn map<U>(self, convert: impl Fn(T) -> U) -> Pair<U> {
        Pair::new(convert(self.base), convert(self.head))
    }

    pub fn as_ref(&self) -> Pair<&T> {
        Pair::new(&self.base, &self.head)
    }

    /// `None` unless both versions have the `part`.
    pub fn both<U>(self, part: impl Fn(T) -> Option<U>) -> Option<Pair<U>> {
        Some(Pair::new(part(self.base)?, part(self.head)?))
    }
}

impl Pair<f64> {
    pub fn has_fallen(self) -> bool {
        is_below(self.head, self.base)
    }

    pub fn has_risen(self) -> bool {
        is_below(self.base, self.head)
    }
}

/// By more than the rounding of a value that was typed in other units.
pub fn is_below(value: f64, other: f64) -> bool {
    value < other - SAME_VALUE_RELATIVE * other.abs()
}

/// A plain number as a spec would write it, for a key that may have been left at its default.
pub fn as_toml(value: f64) -> Option<Argument> {
    Some(Argument::Text(value.to_string()))
}

pub struct Comparison<'a> {
    pub base: Version<'a>,
    pub head: Version<'a>,
    /// Where each was read from.
    pub files: Pair<&'a dyn Files>,
    /// The keys of the weakenings.
    pub flagged: Vec<Key>,
    pub weakenings: Vec<Weakening>,
    /// The head's `data` keys and series that hold all the earlier results, and new ones.
    pub extended: Vec<Key>,
    /// For the reviewer.
    pub notes: Vec<Message>,
}

impl<'a> Comparison<'a> {
    pub fn versions(&self) -> Pair<Version<'a>> {
        Pair::new(self.base, self.head)
    }

    /// Records a weakening, with the values as the two specs write them.
    pub fn flag(&mut self, key: &Key, message: Message) {
        let written = self.versions().map(|version| version.written(key));
        self.flag_values(key, written, message);
    }

    pub fn flag_values(&mut self, key: &Key, values: Pair<Option<Argument>>, message: Message) {
        self.flagged.push(key.clone());
        self.weakenings.push(Weakening {
            key: key.to_string(),
            place: self.head.document().place(key),
            base: values.base,
            head: values.head,
            message,
        });
    }

    pub fn is_flagged(&self, key: &Key) -> bool {
        self.flagged.contains(key)
    }

    /// Whether its change needs no further flag.
    pub fn is_accounted_for(&self, key: &Key) -> bool {
        self.is_flagged(key) || self.extended.contains(key)
    }

    /// Both loads in the dimension of the head's, if either version's area converts between them.
    pub fn in_one_dimension(&self, loads: Pair<Load>) -> Option<Pair<f64>> {
        let Pair { base, head } = loads;
        let services = [self.base.service, self.head.service];
        let scale = services.iter().find_map(|service| {
            service
                .joint
                .conversion(base.dimension, head.dimension, None)
                .ok()
        })?;
        Some(Pair::new(base.value * scale, head.value))
    }
}
