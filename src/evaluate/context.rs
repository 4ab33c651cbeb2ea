//! What one evaluation reads, and what it has found so far.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::{Depth, checks};
use crate::assessment::{Assessment, Check, CheckOutcome, Input, Verdict};
use crate::diagnostic::{Code, Diagnostic, Fallible, Key, Level, Problem};
use crate::figure::Figure;
use crate::files::{self, Files, limits, paths};
use crate::spec::{Data, Document, Role, Spec};
use crate::stats::draws::Sampling;
use crate::table::{self, Content, Request, Table};

/// What a check found.
pub enum Finding {
    Passed(String),
    NotRun(String),
    Raised(Box<Diagnostic>),
}

pub struct Context<'a> {
    source: &'a dyn Files,
    document: &'a Document,
    depth: Depth,
    /// The keys whose values were refused, and replaced so that the evaluation could go on.
    faulty: Vec<Key>,
    tables: BTreeMap<Key, Rc<Table>>,
    /// The stream of draws of each different data set, by its fingerprint.
    streams: Vec<(u64, u64)>,
    pub sampling: Rc<Sampling>,
    pub result: Assessment,
}

/// The columns to read from a table.
pub struct Columns<'a> {
    pub content: Content,
    pub required: &'a [Role],
    pub optional: &'a [Role],
}

impl<'a> Context<'a> {
    pub fn new(
        source: &'a dyn Files,
        document: &'a Document,
        depth: Depth,
        faults: Vec<Diagnostic>,
    ) -> Self {
        let inputs = document
            .files
            .iter()
            .map(|file| Input {
                path: file.name.clone(),
                sha256: file.sha256.clone(),
            })
            .collect();
        Self {
            source,
            document,
            depth,
            faulty: faults.iter().map(|fault| fault.key.clone()).collect(),
            tables: BTreeMap::new(),
            streams: Vec::new(),
            sampling: Rc::new(Sampling::estimate_only()),
            result: Assessment {
                diagnostics: faults,
                inputs,
                ..Assessment::default()
            },
        }
    }

    pub fn has_errors(&self) -> bool {
        self.result.errors().next().is_some()
    }

    pub fn report(&mut self, diagnostic: Box<Diagnostic>) {
        if !self.is_echo(&diagnostic) {
            self.result.diagnostics.push(*diagnostic);
        }
    }

    /// Whether a diagnostic may merely follow from an error that is reported already.
    fn is_echo(&self, diagnostic: &Diagnostic) -> bool {
        let is_shared = |key: &Key| matches!(key.first(), "requirements" | "joint" | "environment");
        let stands_alone = diagnostic.place.line.is_some()
            || matches!(
                diagnostic.code,
                Code::Schema | Code::Reference | Code::File | Code::Data | Code::Limit
            );
        let by_refused_value = self.faulty.iter().any(|fault| {
            let is_inside = diagnostic.key.0.starts_with(section_of(fault));
            is_inside
                || diagnostic.level != Level::Error
                || (!stands_alone && (fault.0.len() == 1 || is_shared(fault)))
        });
        let is_service_unsound = self
            .result
            .errors()
            .any(|error| is_shared(&error.key) && error.code != Code::Incomplete);
        by_refused_value || (is_service_unsound && !stands_alone && !is_shared(&diagnostic.key))
    }

    /// Reports the error of the step at `key`, if it has one.
    pub fn attempt<T>(
        &mut self,
        key: &Key,
        step: impl FnOnce(&mut Self) -> Fallible<T>,
    ) -> Option<T> {
        step(self)
            .map_err(|diagnostic| self.report(diagnostic.on(key)))
            .ok()
    }

    /// Records a check on what is at `key`.
    pub fn check(&mut self, code: Code, key: &Key, finding: Finding) {
        let subject = subject_of(key);
        let (outcome, detail) = match finding {
            Finding::Passed(detail) => (CheckOutcome::Passed, detail),
            Finding::NotRun(reason) => (CheckOutcome::NotRun, reason),
            Finding::Raised(mut diagnostic) => {
                let message = diagnostic.message.to_string();
                diagnostic.subject.clone_from(&subject);
                self.report(diagnostic.on(key));
                (CheckOutcome::Warned, message)
            }
        };
        self.result.checks.push(Check {
            code,
            subject,
            outcome,
            detail,
        });
    }

    /// Records a check that raises `problem`, or else passes with `detail`.
    pub fn judge(
        &mut self,
        code: Code,
        key: &Key,
        problem: Option<Problem>,
        detail: impl Into<String>,
    ) {
        self.check(
            code,
            key,
            problem.map_or_else(
                || Finding::Passed(detail.into()),
                |problem| Finding::Raised(problem.coded(code)),
            ),
        );
    }

    pub fn assume(
        &mut self,
        key: &Key,
        message: impl Into<crate::message::Message>,
        help: impl Into<crate::message::Message>,
    ) {
        let mut note = Diagnostic::new(Code::Assumption, message, help).on(key);
        note.subject = subject_of(key);
        if self
            .result
            .diagnostics
            .iter()
            .all(|earlier| (&earlier.key, &earlier.message) != (&note.key, &note.message))
        {
            self.report(note);
        }
    }

    /// Builds figures only where they are wanted.
    pub fn draw(&mut self, figures: impl FnOnce() -> Vec<Figure>) {
        if self.depth == Depth::Figures {
            self.result.figures.extend(figures());
        }
    }

    /// Reads the table that the `data` key at `key` describes.
    pub fn table(
        &mut self,
        key: &Key,
        options: &Data,
        columns: Columns<'_>,
    ) -> Fallible<Rc<Table>> {
        let optional: Vec<Role> = columns
            .optional
            .iter()
            .copied()
            .filter(|role| !columns.required.contains(role))
            .collect();
        let request = Request {
            content: columns.content,
            required: columns.required,
            optional: &optional,
            options,
            key,
        };
        let outcome = match &options.file {
            Some(_) if options.header.is_some() || options.rows.is_some() => {
                return Err(Diagnostic::new(
                    Code::Schema,
                    "this table has both a `file` and its own rows",
                    "keep `file`, or `header` and `rows`",
                )
                .on(key));
            }
            Some(written) => {
                let path = self.document.resolve(&key.join("file"), written);
                let bytes = self
                    .source
                    .read(&path, &paths::from_spec(written), limits::DATA_BYTES)
                    .map_err(|diagnostic| diagnostic.on(&key.join("file")))?;
                let name = self.source.name(&path);
                self.result.inputs.push(Input {
                    path: name.clone(),
                    sha256: files::sha256(&bytes),
                });
                table::read_file(bytes, &name, request)
            }
            None => table::read_inline(request),
        };
        let mut table = outcome.map_err(|faults| self.all_but_last(key, faults))?;
        let warnings = std::mem::take(&mut table.warnings);
        let gap =
            matches!(columns.content, Content::Log { .. }).then_some((Code::SeriesGap, "no gap"));
        for (code, passed) in [(Code::RowsSkipped, "every row has its values")]
            .into_iter()
            .chain(gap)
        {
            let raised = warnings
                .iter()
                .find(|warning| warning.code == code)
                .cloned();
            self.check(
                code,
                key,
                raised.map_or(Finding::Passed(passed.to_owned()), |warning| {
                    Finding::Raised(warning.into())
                }),
            );
        }
        self.result.data.push(table.reading.clone());
        let table = Rc::new(table);
        if matches!(
            columns.content,
            Content::InitialStrengths | Content::Specimens | Content::Lives
        ) {
            self.tables.insert(key.clone(), table.clone());
        }
        Ok(table)
    }

    fn all_but_last(&mut self, key: &Key, mut faults: Vec<Diagnostic>) -> Box<Diagnostic> {
        let last = faults.pop().map_or_else(
            || Diagnostic::new(Code::Data, "this table cannot be read", "check the file"),
            Box::new,
        );
        faults
            .into_iter()
            .for_each(|fault| self.report(Box::new(fault).on(key)));
        last.on(key)
    }

    /// The number of a data set's stream of draws.
    ///
    /// Factors that share their specimens share their errors, and so must share their draws.
    /// The number depends on the size of the data alone, so that units and names do not move a bound.
    pub fn stream_for(&mut self, table: &Table) -> u64 {
        let fingerprint = table.fingerprint();
        if let Some((_, stream)) = self.streams.iter().find(|known| known.0 == fingerprint) {
            return *stream;
        }
        let specimens = if table.has(Role::Count) {
            table.column(Role::Count).iter().sum::<f64>() as u64
        } else {
            table.len() as u64
        };
        let family = (specimens % (1 << 40) + 1) << 16;
        let stream = family
            + self
                .streams
                .iter()
                .filter(|known| known.1 >> 16 == family >> 16)
                .count() as u64;
        self.streams.push((fingerprint, stream));
        stream
    }

    pub fn finish(
        self,
        path: String,
        spec: Option<&Spec>,
    ) -> (Assessment, BTreeMap<Key, Rc<Table>>) {
        let mut result = Assessment {
            path,
            title: spec.and_then(|spec| spec.title.clone()),
            ..self.result
        };
        if let Some(spec) = spec {
            checks::waivers::apply(&mut result, spec);
        }
        for diagnostic in result
            .diagnostics
            .iter_mut()
            .filter(|diagnostic| diagnostic.place.file.is_none())
        {
            diagnostic.place = self.document.place(&diagnostic.key);
        }
        let is_elsewhere =
            |diagnostic: &Diagnostic| diagnostic.place.file.as_ref() != Some(&result.path);
        result.diagnostics.sort_by_cached_key(|diagnostic| {
            (
                diagnostic.level,
                is_elsewhere(diagnostic),
                diagnostic.place.file.clone(),
                diagnostic.place.line,
            )
        });
        result.diagnostics.dedup_by(|next, kept| {
            next.level == Level::Error
                && (&next.message, &next.place) == (&kept.message, &kept.place)
        });
        let requirements = self.document.place(&Key::of("requirements"));
        result.verdict_line = requirements
            .line
            .filter(|_| requirements.file.as_ref() == Some(&result.path));
        result.inputs.sort();
        result.inputs.dedup();
        result.verdict = match () {
            () if result.errors().next().is_some() => Verdict::Error,
            () if !result.reasons.is_empty() => Verdict::Fail,
            () => Verdict::Pass,
        };
        (result, self.tables)
    }
}

/// The name that a waiver gives for what is at `key`.
fn subject_of(key: &Key) -> Option<String> {
    match key.first() {
        "factors" | "bases" | "life" | "plan" => key.0.get(1).cloned(),
        "environment" => key.0.get(2).cloned(),
        "requirements" => None,
        _ => key.0.first().cloned(),
    }
}

/// The steps of `key` that name one factor, entry or table.
fn section_of(key: &Key) -> &[String] {
    let depth = match key.first() {
        "factors" | "bases" | "life" | "plan" => 2,
        "environment" => 3,
        _ => 1,
    };
    &key.0[..depth.min(key.0.len())]
}
