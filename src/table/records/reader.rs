//! The reading stage: from a `data` key to its record.

use std::rc::Rc;

use schemars::JsonSchema;
use serde::Serialize;

use super::logs::{ClimateLog, LoadHistory};
use super::origin::Origin;
use super::specimens::{ExposedSpecimens, Lives, Strengths, StrengthsByTemperature, role_of};
use crate::diagnostic::{Code, Fallible, Finding, Findings, Key, Problem, diagnostic};
use crate::files::{self, Files, limits, paths};
use crate::message::{Message, message};
use crate::physics::acceleration::Model;
use crate::physics::conditions::Variable;
use crate::spec::Document;
use crate::spec::raw::Role;
use crate::spec::valid::DataKey;
use crate::table::{Content, Reading, Request, Table, read_file, read_inline};
use crate::units::Hours;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, JsonSchema)]
pub struct Input {
    pub path: String,
    pub sha256: String,
}

/// The columns to read from a table.
pub struct Columns {
    pub required: Vec<Role>,
    pub optional: Vec<Role>,
}

impl Columns {
    pub fn new(required: &[Role], optional: &[Role]) -> Self {
        Self {
            required: required.to_vec(),
            optional: optional.to_vec(),
        }
    }

    /// Also requires the conditions that a given model cannot do without.
    pub fn for_model(mut self, model: Option<Model>) -> Self {
        for variable in Variable::ALL {
            let role = role_of(variable);
            if model.is_some_and(|model| model.needs(variable)) && !self.required.contains(&role) {
                self.required.push(role);
            }
        }
        self
    }
}

/// What was read, and what was found on the way.
#[derive(Clone, Default)]
pub struct Provenance {
    pub inputs: Vec<Input>,
    pub readings: Vec<Reading>,
    /// The tables of specimens, by their `data` key.
    pub tables: Vec<(Key, Rc<Table>)>,
    pub findings: Findings,
}

pub struct Reader<'a> {
    files: &'a dyn Files,
    document: &'a Document,
    provenance: Provenance,
}

impl<'a> Reader<'a> {
    pub fn new(files: &'a dyn Files, document: &'a Document) -> Self {
        Self {
            files,
            document,
            provenance: Provenance::default(),
        }
    }

    /// Reads the table in another way. If that succeeds it replaces what was read; if not, nothing is reported.
    pub fn read_again<T>(&mut self, read: impl FnOnce(&mut Self) -> Fallible<T>) -> Option<T> {
        let mut other = Self::new(self.files, self.document);
        let record = read(&mut other).ok()?;
        self.provenance = other.finish();
        Some(record)
    }

    pub fn finish(self) -> Provenance {
        self.provenance
    }

    pub fn strengths(&mut self, data: &DataKey) -> Fallible<Strengths> {
        let beside = [Role::Batch, Role::Time, Role::Cycles, Role::Temperature];
        let columns = Columns::new(&[Role::Strength], &beside);
        let origin = self.specimens(data, Content::InitialStrengths, columns)?;
        Ok(Strengths {
            dimension: origin.table.dimension_of(Role::Strength),
            origin,
        })
    }

    pub fn strengths_by_temperature(&mut self, data: &DataKey) -> Fallible<StrengthsByTemperature> {
        let columns = Columns::new(&[Role::Temperature, Role::Strength], &[]);
        let origin = self.specimens(data, Content::Specimens, columns)?;
        Ok(StrengthsByTemperature {
            dimension: origin.table.dimension_of(Role::Strength),
            origin,
        })
    }

    /// `age` and `value` are two of the required `columns`.
    pub fn exposed(
        &mut self,
        data: &DataKey,
        age: Role,
        value: Role,
        columns: Columns,
    ) -> Fallible<ExposedSpecimens> {
        let origin = self.specimens(data, Content::Specimens, columns)?;
        let has_stress = origin.table.has(Role::Stress);
        Ok(ExposedSpecimens {
            dimension: origin.table.dimension_of(value),
            stress_dimension: has_stress.then(|| origin.table.dimension_of(Role::Stress)),
            origin,
            age,
            value,
        })
    }

    pub fn lives(&mut self, data: &DataKey, columns: Columns) -> Fallible<Lives> {
        let origin = self.specimens(data, Content::Lives, columns)?;
        Ok(Lives {
            stress_dimension: origin.table.dimensions.get(&Role::Stress).copied(),
            origin,
        })
    }

    pub fn climate_log(&mut self, data: &DataKey, max_gap: Option<Hours>) -> Fallible<ClimateLog> {
        let columns = Columns::new(&[Role::Timestamp, Role::Temperature], &[Role::Humidity]);
        let mut table = self.table(data, Content::Log { max_gap }, columns)?;
        self.record_warning(
            &table,
            Code::SeriesGap,
            &data.key,
            message!("no-series-gap"),
        );
        let mut take = |role| table.columns.remove(&role).unwrap_or_default();
        Ok(ClimateLog {
            steps: take(Role::Timestamp),
            temperatures: take(Role::Temperature),
            humidities: take(Role::Humidity),
        })
    }

    pub fn load_history(&mut self, data: &DataKey) -> Fallible<LoadHistory> {
        let mut table = self.table(data, Content::History, Columns::new(&[Role::Stress], &[]))?;
        if table.needs_load_ratio() {
            return Err(diagnostic!(Code::Schema, "history-of-amplitudes").on(&data.key));
        }
        let dimension = table.dimension_of(Role::Stress);
        let loads = table.columns.remove(&Role::Stress).unwrap_or_default();
        Ok(LoadHistory { loads, dimension })
    }

    fn specimens(
        &mut self,
        data: &DataKey,
        content: Content,
        columns: Columns,
    ) -> Fallible<Origin> {
        let table = Rc::new(self.table(data, content, columns)?);
        self.provenance
            .tables
            .push((data.key.clone(), table.clone()));
        Ok(Origin {
            key: data.key.clone(),
            specimen_area: data.options.specimen_area,
            table,
        })
    }

    fn table(&mut self, data: &DataKey, content: Content, mut columns: Columns) -> Fallible<Table> {
        let DataKey { key, options } = data;
        columns
            .optional
            .retain(|role| !columns.required.contains(role));
        let request = Request {
            content,
            required: &columns.required,
            optional: &columns.optional,
            options,
            key,
        };
        let outcome = match &options.file {
            Some(_) if options.header.is_some() || options.rows.is_some() => {
                return Err(diagnostic!(Code::Schema, "file-and-rows").on(key));
            }
            Some(written) => {
                let (name, bytes) = self.file(&key.join("file"), written)?;
                read_file(bytes, &name, request)
            }
            None => read_inline(request),
        };
        let table = outcome.map_err(|mut faults| {
            let last = faults.pop().map(Box::new);
            for fault in faults {
                self.provenance.findings.report(Box::new(fault).on(key));
            }
            last.unwrap_or_else(|| diagnostic!(Code::Data, "table-unreadable"))
                .on(key)
        })?;
        self.record_warning(&table, Code::RowsSkipped, key, message!("no-row-skipped"));
        self.provenance.readings.push(table.reading.clone());
        Ok(table)
    }

    /// The file's name in results, and its bytes.
    fn file(&mut self, key: &Key, written: &str) -> Fallible<(String, Vec<u8>)> {
        let path = self.document.resolve(key, written);
        let bytes = self
            .files
            .read(&path, &paths::from_spec(written), limits::DATA_BYTES);
        let bytes = bytes.map_err(|error| error.on(key))?;
        let name = self.files.name(&path);
        self.provenance.inputs.push(Input {
            path: name.clone(),
            sha256: files::sha256(&bytes),
        });
        Ok((name, bytes))
    }

    fn record_warning(&mut self, table: &Table, code: Code, key: &Key, if_passed: Message) {
        let finding = match table.warnings.iter().find(|warning| warning.code == code) {
            Some(warning) => Finding::WarnedAt(
                Problem::new(warning.message.clone(), warning.help.clone()),
                warning.place.clone(),
            ),
            None => Finding::Passed(if_passed),
        };
        self.provenance.findings.record(code, key, finding);
    }
}
