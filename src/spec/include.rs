//! Reads a spec and the files that it includes.

use std::path::{Path, PathBuf};

use serde_json::Value;

use super::document::{Content, Document, File, Node, beside};
use super::{FORMAT, syntax};
use crate::diagnostic::{Code, Diagnostic, Fallible, Place};
use crate::files::{self, Files, decode, limits, paths};

/// The merged document, which is whole only if there are no diagnostics.
pub fn read(source: &dyn Files, path: &Path) -> (Document, Vec<Diagnostic>) {
    let mut reader = Reader {
        source,
        document: Document::default(),
        chain: Vec::new(),
        found: Vec::new(),
    };
    let name = source.name(path);
    reader.document.top = reader.merged(path, &name, Place::file(&name));
    (reader.document, reader.found)
}

struct Reader<'a> {
    source: &'a dyn Files,
    document: Document,
    /// The files that are being read, each included by the one before.
    chain: Vec<PathBuf>,
    found: Vec<Diagnostic>,
}

impl Reader<'_> {
    fn merged(&mut self, path: &Path, written: &str, named_at: Place) -> Node {
        let own = match self.open(path, written) {
            Ok(file) => self.parse(file),
            Err(diagnostic) => Err(vec![*diagnostic.at(named_at)]),
        };
        let own = match own {
            Ok(own) => own,
            Err(diagnostics) => {
                self.found.extend(diagnostics);
                return Node::default();
            }
        };
        self.chain.push(self.source.identity(path));
        let mut below = Node::default();
        // The schema reports an `include` that is not a list of texts.
        if let Some(Node {
            content: Content::Array(items),
            ..
        }) = own.child("include")
        {
            for item in items {
                if let Content::Scalar(Value::String(written)) = &item.content
                    && self.found.len() < limits::INCLUDE_DEPTH
                    && self
                        .found
                        .iter()
                        .all(|diagnostic| diagnostic.code != Code::Limit)
                {
                    let place = self.document.place_in(item.file, item.span.clone());
                    below = below.overlaid(self.merged(&beside(path, written), written, place));
                }
            }
        }
        self.chain.pop();
        below.overlaid(own)
    }

    fn open(&self, path: &Path, written: &str) -> Fallible<File> {
        if self.chain.contains(&self.source.identity(path)) {
            let message = format!("`{written}` includes itself, directly or through other files");
            return Err(Diagnostic::new(
                Code::Reference,
                message,
                "remove one `include` of the loop",
            ));
        }
        if self.chain.len() > limits::INCLUDE_DEPTH
            || self.document.files.len() > limits::INCLUDED_FILES
        {
            let what = format!(
                "{} includes, {} deep",
                limits::INCLUDED_FILES,
                limits::INCLUDE_DEPTH
            );
            return Err(limits::exceeded(
                what,
                "include each file once, from the spec itself",
            ));
        }
        let bytes = self
            .source
            .read(path, &paths::from_spec(written), limits::SPEC_BYTES)?;
        let earlier: usize = self.document.files.iter().map(|file| file.text.len()).sum();
        if (earlier + bytes.len()) as u64 > limits::SPEC_BYTES {
            let what = format!(
                "{} MiB for a spec with its includes",
                limits::SPEC_BYTES / limits::MIB
            );
            return Err(limits::exceeded(what, "move long tables into data files"));
        }
        let encoding = decode::candidates(&bytes)
            .first()
            .copied()
            .unwrap_or(encoding_rs::UTF_8);
        let text = decode::text(&bytes, encoding)?
            .replace("\r\n", "\n")
            .replace('\r', "\n");
        Ok(File {
            path: path.to_owned(),
            name: self.source.name(path),
            sha256: files::sha256(&bytes),
            text,
        })
    }

    fn parse(&mut self, file: File) -> Result<Node, Vec<Diagnostic>> {
        let parsed = syntax::parse(&file, self.document.files.len());
        self.document.files.push(file);
        let own = parsed?;
        // A later format's keys would all be reported as unknown.
        match own.child("format") {
            Some(format)
                if format
                    .to_json()
                    .as_f64()
                    .is_some_and(|version| version > FORMAT.into()) =>
            {
                let message = format!(
                    "this file has format {}, and this bondlife reads format {FORMAT}",
                    format.to_json()
                );
                let diagnostic = Diagnostic::new(Code::Schema, message, "install a newer bondlife");
                Err(vec![*diagnostic.at(
                    self.document.place_in(format.file, format.span.clone()),
                )])
            }
            _ => Ok(own),
        }
    }
}
