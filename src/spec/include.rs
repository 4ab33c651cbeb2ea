//! Reads a spec and the files that it includes.

use std::path::{Path, PathBuf};

use serde_json::Value;

use super::document::{Content, Document, File, Node, beside};
use super::raw::FORMAT;
use super::scenarios::SCENARIOS;
use super::syntax;
use crate::diagnostic::{Code, Diagnostic, Fallible, Place, diagnostic};
use crate::files::{Files, decode, limits, paths, sha256};

/// After this many faults, no further include is opened.
const MOST_FAULTS: usize = 16;

/// The merged document, which is whole only if there are no diagnostics.
pub fn read(files: &dyn Files, path: &Path) -> (Document, Vec<Diagnostic>) {
    let mut reader = Reader {
        files,
        document: Document::default(),
        being_read: Vec::new(),
        faults: Vec::new(),
    };
    let name = files.name(path);
    reader.document.top = reader.merged(path, &name, Place::file(&name));
    (reader.document, reader.faults)
}

struct Reader<'a> {
    files: &'a dyn Files,
    document: Document,
    /// Each is included by the one before.
    being_read: Vec<PathBuf>,
    faults: Vec<Diagnostic>,
}

impl Reader<'_> {
    /// A file over those that it includes; empty if it has a fault.
    fn merged(&mut self, path: &Path, written: &str, named_at: Place) -> Node {
        let parsed = match self.open(path, written) {
            Ok(file) => self.parse(file),
            Err(fault) => Err(vec![*fault.at(named_at)]),
        };
        let mut own = match parsed {
            Ok(own) => own,
            Err(faults) => {
                self.faults.extend(faults);
                return Node::default();
            }
        };
        self.being_read.push(self.files.identity(path));
        let included = self.included_by(&own, path);
        let scenarios = own
            .entries_mut()
            .and_then(|entries| entries.get_mut(SCENARIOS)?.entries_mut());
        for scenario in scenarios.into_iter().flat_map(|all| all.values_mut()) {
            let mut below = self.included_by(scenario, path);
            // An include takes the format of its spec.
            below.entries_mut().map(|entries| entries.remove("format"));
            *scenario = below.overlaid(std::mem::take(scenario));
        }
        self.being_read.pop();
        included.overlaid(own)
    }

    /// What a file at `path`, or one of its scenarios, includes.
    fn included_by(&mut self, table: &Node, path: &Path) -> Node {
        // Checked here, since a file that includes this one replaces the value before the schema sees it.
        if let Some(list) = table.child("include")
            && !matches!(&list.content, Content::Array(items) if items.len() == includes(table).count())
        {
            let place = self.document.place_in(list.file, list.span.clone());
            self.faults
                .push(*diagnostic!(Code::Schema, "include-is-no-list").at(place));
        }
        let mut included = Node::default();
        for (item, written) in includes(table) {
            if self.has_given_up() {
                break;
            }
            let place = self.document.place_in(item.file, item.span.clone());
            included = included.overlaid(self.merged(&beside(path, written), written, place));
        }
        included
    }

    fn has_given_up(&self) -> bool {
        self.faults.len() >= MOST_FAULTS
            || self.faults.iter().any(|fault| fault.code == Code::Limit)
    }

    fn open(&self, path: &Path, written: &str) -> Fallible<File> {
        if self.being_read.contains(&self.files.identity(path)) {
            return Err(diagnostic!(Code::Reference, "include-loop", file = written));
        }
        if self.being_read.len() > limits::INCLUDE_DEPTH
            || self.document.files.len() > limits::INCLUDED_FILES
        {
            return Err(diagnostic!(
                Code::Limit,
                "too-many-includes",
                files = limits::INCLUDED_FILES,
                depth = limits::INCLUDE_DEPTH
            ));
        }
        let bytes = self
            .files
            .read(path, &paths::from_spec(written), limits::SPEC_BYTES)?;
        let earlier_bytes: usize = self.document.files.iter().map(|file| file.text.len()).sum();
        if (earlier_bytes + bytes.len()) as u64 > limits::SPEC_BYTES {
            let mebibytes = limits::in_mebibytes(limits::SPEC_BYTES);
            return Err(diagnostic!(Code::Limit, "spec-too-large", mebibytes));
        }
        let text = decode::text(&bytes, decode::likeliest(&bytes))?;
        Ok(File {
            path: path.to_owned(),
            name: self.files.name(path),
            sha256: sha256(&bytes),
            text: text.replace("\r\n", "\n").replace('\r', "\n"),
        })
    }

    fn parse(&mut self, file: File) -> Result<Node, Vec<Diagnostic>> {
        let parsed = syntax::parse(&file, self.document.files.len());
        self.document.files.push(file.into());
        let own = parsed?;
        // A later format's keys would all be reported as unknown.
        if let Some(format) = own.child("format")
            && let Content::Scalar(version) = &format.content
            && version
                .as_f64()
                .is_some_and(|version| version > FORMAT.into())
        {
            let fault = diagnostic!(
                Code::Schema,
                "format-too-new",
                written = version.to_string(),
                newest = FORMAT as usize
            );
            let place = self.document.place_in(format.file, format.span.clone());
            return Err(vec![*fault.at(place)]);
        }
        Ok(own)
    }
}

/// The items of `include`, with their paths.
fn includes(file: &Node) -> impl Iterator<Item = (&Node, &str)> {
    let items = match file.child("include").map(|node| &node.content) {
        Some(Content::Array(items)) => items.as_slice(),
        _ => &[],
    };
    items.iter().filter_map(|item| match &item.content {
        Content::Scalar(Value::String(written)) => Some((item, written.as_str())),
        _ => None,
    })
}
