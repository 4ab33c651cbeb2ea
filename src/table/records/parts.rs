//! Reads each sheet and file that a `data` key lists, and stacks them.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use super::original::Original;
use super::provenance::{Input, Provenance};
use crate::diagnostic::{Code, Diagnostic, Fallible, Key, diagnostic};
use crate::files::{self, Files, limits, paths, pattern};
use crate::spec::Document;
use crate::spec::raw::{DataTable, Role, Take};
use crate::spec::valid::{DataKey, Joint};
use crate::table::columns::Table;
use crate::table::read::{read_file, read_inline};
use crate::table::request::{Content, Request};
use crate::table::tidy;
use crate::units::Dimension;

/// What to read from each part.
pub(super) struct Parts<'a> {
    pub files: &'a dyn Files,
    pub document: &'a Document,
    pub joint: &'a Joint,
    pub content: Content,
    pub required: &'a [Role],
    pub optional: &'a [Role],
}

impl Parts<'_> {
    pub fn read(&self, data: &DataKey, provenance: &mut Provenance) -> Fallible<Table> {
        self.refuse_unread_differences(data)?;
        let has_one_area = data.options.specimen_area().is_some();
        let mut whole: Option<Table> = None;
        let mut sources: BTreeMap<Option<PathBuf>, Vec<DataTable>> = BTreeMap::new();
        for (key, options) in data.options.parts(&data.key) {
            for path in self.paths(&key, options)? {
                let mut part = self
                    .part(&data.key, &key, options, path.as_deref(), provenance)
                    .map_err(|fault| fault.on(&key))?;
                let file = path.as_deref().map(|path| self.files.identity(path));
                let selection = DataTable {
                    file: None,
                    sheet: part.reading.sheet.clone(),
                    conditions: BTreeMap::new(),
                    ..options.clone()
                };
                let earlier = sources.entry(file).or_default();
                if earlier.contains(&selection) {
                    return Err(diagnostic!(Code::Data, "table-part-twice").on(&key));
                }
                earlier.push(selection);
                if let Some(area) = options.specimen_area
                    && !has_one_area
                {
                    tidy::forces_to_stresses(&mut part, area.get());
                }
                provenance.readings.push(part.reading.clone());
                match &mut whole {
                    Some(whole) => {
                        whole.warnings.append(&mut part.warnings);
                        tidy::stack(whole, part, self.content).map_err(|fault| fault.on(&key))?;
                    }
                    None => whole = Some(part),
                }
            }
        }
        whole.ok_or_else(|| diagnostic!(Code::Data, "table-no-source").on(&data.key))
    }

    /// Parts that differ in a condition which nothing would read.
    fn refuse_unread_differences(&self, data: &DataKey) -> Fallible<()> {
        let parts: Vec<(Key, &DataTable)> = data
            .options
            .parts(&data.key)
            .filter(|(_, options)| !tidy::is_unaged(options))
            .collect();
        for (key, options) in &parts {
            let is_unread =
                |role: &Role| !self.required.contains(role) && !self.optional.contains(role);
            let differs =
                |role: &Role| options.conditions.get(role) != parts[0].1.conditions.get(role);
            let mut conditions = Role::CONDITIONS.into_iter();

            if let Some(role) = conditions.find(|role| is_unread(role) && differs(role)) {
                return Err(diagnostic!(
                    Code::Data,
                    "table-parts-differ-in-unread",
                    role = role.name()
                )
                .on(key));
            }
        }
        Ok(())
    }

    /// `None` stands for a table in the spec.
    fn paths(&self, key: &Key, options: &DataTable) -> Fallible<Vec<Option<PathBuf>>> {
        let Some(written) = &options.file else {
            return Ok(vec![None]);
        };
        if options.header.is_some() || options.rows.is_some() {
            return Err(diagnostic!(Code::Schema, "file-and-rows").on(key));
        }
        let key = key.join("file");
        let found = pattern::expand(
            self.files,
            &self.document.resolve(&key, written),
            &paths::from_spec(written),
        );
        Ok(found
            .map_err(|fault| fault.on(&key))?
            .into_iter()
            .map(Some)
            .collect())
    }

    fn part(
        &self,
        data_key: &Key,
        key: &Key,
        options: &DataTable,
        path: Option<&Path>,
        provenance: &mut Provenance,
    ) -> Fallible<Table> {
        let whole = Request {
            content: self.content,
            required: self.required,
            optional: self.optional,
            options,
            is_per_width: self.joint.load_dimension == Some(Dimension::ForcePerWidth),
            key,
        };
        let is_curve = options.take == Some(Take::Peak);
        if is_curve && !whole.is_result(Role::Strength) {
            return Err(diagnostic!(Code::Data, "table-peak-needs-strength").on(&key.join("take")));
        }
        // What the spec states is still looked for, so that a column which says otherwise is noticed.
        let is_given = |role: &Role| {
            (whole.states(*role) && !whole.is_result(*role))
                || (tidy::is_unaged(options) && role.is_exposure())
        };
        let (mut optional, required): (Vec<Role>, Vec<Role>) =
            self.required.iter().partition(|role| is_given(role));
        optional.extend(self.optional);
        let request = if is_curve {
            if let Some(role) = required.iter().find(|role| **role != Role::Strength) {
                return Err(diagnostic!(
                    Code::Data,
                    "table-curve-lacks-condition",
                    role = role.name()
                ));
            }
            Request {
                content: Content::Curve,
                required: &required,
                optional: &[],
                ..whole
            }
        } else {
            Request {
                required: &required,
                optional: &optional,
                ..whole
            }
        };
        let outcome = match path {
            Some(path) => {
                let bytes = self
                    .bytes(path, options, provenance)
                    .map_err(|fault| fault.on(&key.join("file")))?;
                read_file(bytes, &self.files.name(path), request)
            }
            None => read_inline(request),
        };
        let mut table = outcome.map_err(|faults| last_fault(faults, key, provenance))?;
        if is_curve {
            tidy::keep_peak(&mut table);
        }
        tidy::add_conditions(&mut table, whole)?;
        if let Some(originals) = &mut provenance.originals
            && let Some(&result) = whole.result_roles().iter().find(|role| table.has(**role))
        {
            originals.push(Original {
                key: data_key.clone(),
                specimen_area: options.specimen_area,
                result,
                table: table.clone(),
            });
        }
        let keeps_forces =
            self.joint.load_dimension == Some(Dimension::Force) && self.joint.area.is_none();
        tidy::tidy(&mut table, whole, keeps_forces)?;
        Ok(table)
    }

    fn bytes(
        &self,
        path: &Path,
        options: &DataTable,
        provenance: &mut Provenance,
    ) -> Fallible<Vec<u8>> {
        let name = self.files.name(path);
        let written = paths::from_spec(options.file.as_deref().unwrap_or_default());
        let bytes = self.files.read(
            path,
            if written.contains('*') {
                &name
            } else {
                &written
            },
            limits::DATA_BYTES,
        )?;
        provenance.inputs.push(Input {
            path: name,
            sha256: files::sha256(&bytes),
        });
        Ok(bytes)
    }
}

/// Reports all faults but the last, which ends the reading.
fn last_fault(
    mut faults: Vec<Diagnostic>,
    key: &Key,
    provenance: &mut Provenance,
) -> Box<Diagnostic> {
    let last = faults.pop().map(Box::new);
    for fault in faults {
        provenance.findings.report(Box::new(fault).on(key));
    }
    last.unwrap_or_else(|| diagnostic!(Code::Data, "table-unreadable"))
}
