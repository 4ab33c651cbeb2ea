//! The reading stage: from a `data` key to its record.

use std::rc::Rc;

use super::logs::{ClimateLog, LoadHistory};
use super::origin::Origin;
use super::parts::Parts;
use super::provenance::Provenance;
use super::specimens::{ExposedSpecimens, Lives, Strengths, StrengthsByTemperature};
use crate::diagnostic::{Code, Fallible, Finding, Problem, diagnostic, problem};
use crate::files::Files;
use crate::message::{Message, message};
use crate::physics::acceleration::Model;
use crate::physics::conditions::Variable;
use crate::spec::Document;
use crate::spec::raw::Role;
use crate::spec::valid::{DataKey, Joint};
use crate::table::columns::Table;
use crate::table::lexicon;
use crate::table::request::Content;
use crate::units::{Dimension, Hours};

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
            let role = Role::of(variable);
            if model.is_some_and(|model| model.needs(variable)) && !self.required.contains(&role) {
                self.required.push(role);
            }
        }
        self
    }
}

pub struct Reader<'a> {
    files: &'a dyn Files,
    document: &'a Document,
    joint: &'a Joint,
    provenance: Provenance,
}

impl<'a> Reader<'a> {
    pub fn new(files: &'a dyn Files, document: &'a Document, joint: &'a Joint) -> Self {
        Self {
            files,
            document,
            joint,
            provenance: Provenance::default(),
        }
    }

    pub fn keeping_originals(mut self, is_wanted: bool) -> Self {
        self.provenance.originals = is_wanted.then(Vec::new);
        self
    }

    /// Reads the table in another way. If that succeeds it replaces what was read; if not, nothing is reported.
    pub fn read_again<T>(&mut self, read: impl FnOnce(&mut Self) -> Fallible<T>) -> Option<T> {
        let mut other = Self::new(self.files, self.document, self.joint)
            .keeping_originals(self.provenance.originals.is_some());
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
        let value = lexicon::substitute(value)
            .filter(|other| origin.table.has(*other))
            .unwrap_or(value);
        let mut spellings = origin.table.units_of(value);
        let first = spellings.next().flatten();
        if origin.table.dimension_of(value) == Dimension::Count
            && spellings.any(|other| other != first)
        {
            return Err(diagnostic!(Code::Unit, "table-property-in-several-units").on(&data.key));
        }
        drop(spellings);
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
        self.record_pass(&table, Code::SeriesGap, data, message!("no-series-gap"));
        let rows = table.reading.rows_used
            + table
                .later_parts
                .iter()
                .map(|(_, part)| part.rows_used)
                .sum::<usize>();
        let mut take = |role| table.columns.remove(&role).unwrap_or_default();
        Ok(ClimateLog {
            steps: take(Role::Timestamp),
            temperatures: take(Role::Temperature),
            humidities: take(Role::Humidity),
            days: table.log.days,
            rows,
            is_of_normals: table.log.is_of_normals,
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
            specimen_area: data.options.specimen_area(),
            table,
        })
    }

    fn table(&mut self, data: &DataKey, content: Content, mut columns: Columns) -> Fallible<Table> {
        columns
            .optional
            .retain(|role| !columns.required.contains(role));
        let parts = Parts {
            files: self.files,
            document: self.document,
            joint: self.joint,
            content,
            required: &columns.required,
            optional: &columns.optional,
        };
        let table = parts.read(data, &mut self.provenance)?;
        let findings = &mut self.provenance.findings;
        for warning in &table.warnings {
            let problem = Problem::new(warning.message.clone(), warning.help.clone());
            findings.record(
                warning.code,
                &data.key,
                Finding::WarnedAt(problem, warning.place.clone()),
            );
        }
        if table.is_summarised {
            findings.assume(&data.key, problem!("table-is-summarised", key = &data.key));
        }
        self.record_pass(&table, Code::RowsSkipped, data, message!("no-row-skipped"));
        Ok(table)
    }

    fn record_pass(&mut self, table: &Table, code: Code, data: &DataKey, detail: Message) {
        if table.warnings.iter().all(|warning| warning.code != code) {
            self.provenance
                .findings
                .record(code, &data.key, Finding::Passed(detail));
        }
    }
}
