//! A spec merged with its includes, remembering where each value was written.

use std::collections::BTreeMap;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use serde_json::Value;

use super::schema::as_toml;
use crate::diagnostic::{Key, Place};
use crate::files::paths;

pub struct File {
    pub path: PathBuf,
    pub name: String,
    pub sha256: String,
    pub text: String,
}

#[derive(Clone, Debug, Default)]
pub struct Node {
    /// An index into the document's files.
    pub file: usize,
    pub key_span: Range<usize>,
    pub span: Range<usize>,
    pub content: Content,
}

#[derive(Clone, Debug)]
pub enum Content {
    Scalar(Value),
    Array(Vec<Node>),
    Table(BTreeMap<String, Node>),
}

impl Default for Content {
    fn default() -> Self {
        Self::Table(BTreeMap::new())
    }
}

impl Node {
    pub fn child(&self, step: &str) -> Option<&Self> {
        match &self.content {
            Content::Scalar(_) => None,
            Content::Array(items) => items.get(step.parse::<usize>().ok()?),
            Content::Table(entries) => entries.get(step),
        }
    }

    /// Those of a table.
    pub fn entries_mut(&mut self) -> Option<&mut BTreeMap<String, Self>> {
        match &mut self.content {
            Content::Table(entries) => Some(entries),
            Content::Scalar(_) | Content::Array(_) => None,
        }
    }

    /// Gathers the files in which the paths at or below this node are written.
    fn gather_files(&self, files: &mut Vec<usize>) {
        match &self.content {
            Content::Scalar(Value::String(_)) => files.push(self.file),
            Content::Scalar(_) => {}
            Content::Array(items) => items.iter().for_each(|item| item.gather_files(files)),
            Content::Table(entries) => entries.values().for_each(|entry| entry.gather_files(files)),
        }
    }

    /// Tables merge by key; anything else is replaced by `winner`.
    pub fn overlaid(self, mut winner: Self) -> Self {
        if let (Content::Table(below), Content::Table(above)) = (self.content, &mut winner.content)
        {
            for (name, older) in below {
                let merged = match above.remove(&name) {
                    Some(newer) => older.overlaid(newer),
                    None => older,
                };
                above.insert(name, merged);
            }
        }
        winner
    }

    fn shift_files(&mut self, by: usize) {
        self.file += by;
        match &mut self.content {
            Content::Scalar(_) => {}
            Content::Array(items) => items.iter_mut().for_each(|item| item.shift_files(by)),
            Content::Table(entries) => entries.values_mut().for_each(|entry| entry.shift_files(by)),
        }
    }

    /// Sets the value below this table, or removes it.
    fn put(&mut self, steps: &[String], value: Option<Self>) {
        let Some((name, rest)) = steps.split_first() else {
            return;
        };
        let entries = match &mut self.content {
            Content::Table(entries) => entries,
            Content::Array(items) => {
                if let Some(item) = name.parse().ok().and_then(|at: usize| items.get_mut(at)) {
                    item.put(rest, value);
                }
                return;
            }
            Content::Scalar(_) => return,
        };
        match (value, rest.is_empty()) {
            (Some(value), true) => drop(entries.insert(name.clone(), value)),
            (None, true) => drop(entries.remove(name)),
            (None, false) if !entries.contains_key(name) => {}
            (value, false) => entries.entry(name.clone()).or_default().put(rest, value),
        }
    }

    pub fn to_json(&self) -> Value {
        match &self.content {
            Content::Scalar(value) => value.clone(),
            Content::Array(items) => items.iter().map(Self::to_json).collect(),
            Content::Table(entries) => entries
                .iter()
                .map(|(name, node)| (name.clone(), node.to_json()))
                .collect(),
        }
    }
}

#[derive(Clone, Default)]
pub struct Document {
    /// The spec itself comes first.
    pub files: Vec<Rc<File>>,
    pub top: Node,
}

impl Document {
    /// The node at `key`, or else the nearest one above it.
    fn nearest(&self, key: &Key) -> &Node {
        let mut node = &self.top;
        for step in &key.0 {
            let Some(child) = node.child(step) else {
                break;
            };
            node = child;
        }
        node
    }

    pub fn place_in(&self, file: usize, span: Range<usize>) -> Place {
        self.files
            .get(file)
            .map(|file| Place::within(&file.name, &file.text, span))
            .unwrap_or_default()
    }

    fn node(&self, key: &Key) -> Option<&Node> {
        key.0
            .iter()
            .try_fold(&self.top, |node, step| node.child(step))
    }

    /// The value as the spec writes it.
    pub fn written(&self, key: &Key) -> Option<String> {
        Some(as_toml(&self.json(key)?))
    }

    pub fn json(&self, key: &Key) -> Option<Value> {
        Some(self.node(key)?.to_json())
    }

    /// The keys of the table at `key`. `None` for anything but a table.
    pub fn names_in(&self, key: &Key) -> Option<impl Iterator<Item = &String>> {
        match &self.node(key)?.content {
            Content::Table(entries) => Some(entries.keys()),
            Content::Scalar(_) | Content::Array(_) => None,
        }
    }

    /// Gives `at` what the `other` has at `from`, or else nothing. Its paths go on leading from the other's files.
    pub fn graft(&mut self, at: &Key, other: &Self, from: &Key) {
        let mut value = other.node(from).cloned();
        if let Some(value) = &mut value {
            value.shift_files(self.files.len());
            self.files.extend_from_slice(&other.files);
        }
        self.top.put(&at.0, value);
    }

    /// Where the value is written.
    pub fn place(&self, key: &Key) -> Place {
        let node = self.nearest(key);
        if !node.span.is_empty() {
            return self.place_in(node.file, node.span.clone());
        }
        if !node.key_span.is_empty() {
            return self.place_in(node.file, node.key_span.clone());
        }
        // The spec as a whole has no line to show.
        Place {
            snippet: None,
            ..self.place_in(0, 0..0)
        }
    }

    /// Where the key's name is written.
    pub fn place_of_name(&self, key: &Key) -> Place {
        let node = self.nearest(key);
        self.place_in(node.file, node.key_span.clone())
    }

    /// For each text in the `data` of the table at `key`, the folder from which it would lead as a path.
    pub fn folders_behind(&self, key: &Key) -> Vec<PathBuf> {
        let mut files = Vec::new();
        for data in ["data", "uptake"]
            .into_iter()
            .filter_map(|name| self.nearest(key).child(name))
        {
            data.gather_files(&mut files);
        }
        files.dedup();
        files
            .into_iter()
            .filter_map(|index| Some(paths::folder_of(&self.files.get(index)?.path).to_owned()))
            .collect()
    }

    /// The file that a path written at `key` names.
    pub fn resolve(&self, key: &Key, written: &str) -> PathBuf {
        let naming = self.files.get(self.nearest(key).file);
        beside(naming.map_or(Path::new(""), |file| &file.path), written)
    }
}

/// The path that is `written` in the file `naming`.
pub fn beside(naming: &Path, written: &str) -> PathBuf {
    paths::folder_of(naming).join(paths::from_spec(written))
}
