//! The base, with some of the head's values.

use super::comparison::Pair;
use crate::diagnostic::Key;
use crate::evaluate::Evaluation;
use crate::files::Files;
use crate::spec::Document;

#[derive(Clone)]
pub struct Mixture<'a> {
    versions: Pair<&'a Evaluation>,
    files: Pair<&'a dyn Files>,
    document: Document,
    /// The keys whose values are the head's.
    grafted: Vec<Key>,
}

impl<'a> Mixture<'a> {
    pub fn new(versions: Pair<&'a Evaluation>, files: Pair<&'a dyn Files>) -> Self {
        Self {
            versions,
            files,
            document: versions.base.document.clone(),
            grafted: Vec::new(),
        }
    }

    /// Takes over what the head has at `key`, even if that is nothing.
    pub fn take(&mut self, key: &Key) {
        self.take_as(key, key);
    }

    /// For a table that the base knows by another name.
    pub fn take_as(&mut self, in_head: &Key, in_base: &Key) {
        self.document
            .graft(in_base, &self.versions.head.document, in_head);
        self.grafted.push(in_base.clone());
    }

    /// Gives `to` what the base has at `from`.
    pub fn copy(&mut self, from: &Key, to: &Key) {
        self.document.graft(to, &self.versions.base.document, from);
    }

    pub fn remove(&mut self, key: &Key) {
        self.document.graft(key, &Document::default(), key);
    }

    pub fn is_the_base(&self) -> bool {
        self.grafted.is_empty()
    }

    pub fn evaluated(&self) -> Evaluation {
        self.versions.base.of_mixture(
            self.files.base,
            self.document.clone(),
            (self.files.head, &self.grafted),
        )
    }

    /// The keys at which it differs from the head, as deep as both have tables.
    pub fn differences(&self) -> Vec<Key> {
        differences(
            Pair::new(&self.document, &self.versions.head.document),
            Key::default(),
        )
    }
}

fn differences(documents: Pair<&Document>, key: Key) -> Vec<Key> {
    if documents.base.json(&key) == documents.head.json(&key) {
        return Vec::new();
    }
    let [before, after] = [documents.base, documents.head]
        .map(|document| document.names_in(&key).map(Vec::from_iter));
    let is_section = key.0.len() <= 1 || (key.first() == "environment" && key.0.len() == 2);
    let mut names = match (before, after) {
        (Some(before), Some(after)) if !matches!(key.last(), "data" | "uptake") => {
            [before, after].concat()
        }
        (Some(names), None) | (None, Some(names)) if is_section => names,
        _ => return vec![key],
    };
    names.sort();
    names.dedup();
    names
        .into_iter()
        .flat_map(|name| differences(documents, key.join(name)))
        .collect()
}
