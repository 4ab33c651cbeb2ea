//! The stages that read and fit. Each table is fitted as soon as it is read, so that long logs do not pile up.

use std::cmp::Ordering;
use std::path::PathBuf;
use std::rc::Rc;

use crate::diagnostic::{Fallible, Findings, Key};
use crate::figure::Depth;
use crate::files::Files;
use crate::methods::{factor, life, strength, temperature};
use crate::service::{Climate, CountedHistory, Recording};
use crate::spec::Document;
use crate::spec::valid::{
    DataKey, InitialStrength, Joint, LifeCheck, LoadSize, Method, Profile, Sourced, Spec,
    TemperatureEffect,
};
use crate::table::records::{Provenance, Reader, SampleId};
use crate::units::{Celsius, Hours, Kelvins};

/// What was made of one table of the spec.
pub(super) struct Made<Given, Value> {
    pub key: Key,
    /// All that it was made from, beside the joint and the files.
    given: Given,
    /// Equal paths name other files where other files hold them.
    folders: Vec<PathBuf>,
    pub provenance: Provenance,
    /// `None` after an error, which is among the provenance's findings.
    pub value: Option<Value>,
}

type Shelf<Given, Value> = Vec<Rc<Made<Given, Value>>>;

#[derive(Clone, PartialEq)]
pub(super) enum Recorded {
    Loads(DataKey),
    Climate {
        data: DataKey,
        rise: Option<Kelvins>,
        max_gap: Option<Hours>,
        thresholds: Vec<Celsius>,
    },
}

/// Everything that does not depend on the service, in the order of the spec's own lists.
#[derive(Default)]
pub(super) struct Fitted {
    joint: Option<Joint>,
    pub recordings: Shelf<Recorded, Recording>,
    pub strength: Option<Rc<Made<Sourced<InitialStrength>, strength::Fitted>>>,
    pub temperature: Option<Rc<Made<TemperatureEffect, temperature::Fitted>>>,
    pub factors: Shelf<Method, factor::Fitted>,
    pub life_checks: Shelf<LifeCheck, life::Fitted>,
}

/// Where the tables are read from.
#[derive(Clone, Copy)]
pub(super) struct Sources<'a> {
    pub files: &'a dyn Files,
    pub document: &'a Document,
    /// In a spec that is mixed from two versions: the other's files, and the keys that come from it.
    pub grafted: Option<(&'a dyn Files, &'a [Key])>,
}

impl<'a> Sources<'a> {
    pub fn new(files: &'a dyn Files, document: &'a Document) -> Self {
        Self {
            files,
            document,
            grafted: None,
        }
    }

    /// The other version's files, if the data of the `table` come from there.
    fn grafted_files(&self, table: &Key) -> Option<&'a dyn Files> {
        let (files, keys) = self.grafted?;
        let brings_data = |key: &Key| {
            ["data", "uptake"]
                .iter()
                .any(|name| table.join(name).is_within(key) || key.is_within(&table.join(name)))
        };
        keys.iter().any(brings_data).then_some(files)
    }
}

/// The sources, for one joint.
struct Maker<'a> {
    sources: Sources<'a>,
    joint: &'a Joint,
    depth: Depth,
    /// Those for the same joint.
    earlier: Vec<&'a Fitted>,
}

impl Maker<'_> {
    /// Takes over what lies on an earlier `shelf`, and was made from the same keys.
    fn make<Given: Clone + PartialEq, Value>(
        &self,
        key: &Key,
        given: &Given,
        shelf: impl Fn(&Fitted) -> &[Rc<Made<Given, Value>>],
        make: impl FnOnce(&mut Reader<'_>, &mut Findings) -> Fallible<Value>,
    ) -> Rc<Made<Given, Value>> {
        let folders = self.sources.document.folders_behind(key);
        let mut earlier = self.earlier.iter().flat_map(|fitted| shelf(fitted));
        let grafted = self.sources.grafted_files(key);
        if grafted.is_none()
            && let Some(made) = earlier
                .find(|made| made.key == *key && made.given == *given && made.folders == folders)
        {
            return made.clone();
        }
        let mut reader = Reader::new(
            grafted.unwrap_or(self.sources.files),
            self.sources.document,
            self.joint,
        )
        .keeping_originals(self.depth == Depth::Figures);
        let mut findings = Findings::default();
        let outcome = make(&mut reader, &mut findings);
        let value = findings.accept(key, outcome);
        let mut provenance = reader.finish();
        provenance.findings.extend(&findings);
        Rc::new(Made {
            key: key.clone(),
            given: given.clone(),
            folders,
            provenance,
            value,
        })
    }
}

impl Fitted {
    /// The `earlier` ones are from the same files. Whatever the spec leaves as it was there is neither read nor fitted again.
    pub fn new(spec: &Spec, sources: Sources<'_>, depth: Depth, earlier: &[&Self]) -> Self {
        let joint = &spec.joint;
        let is_alike = |fitted: &&Self| {
            fitted
                .joint
                .as_ref()
                .is_some_and(|other| other.fits_like(joint))
        };
        let maker = &Maker {
            sources,
            joint,
            depth,
            earlier: earlier.iter().copied().filter(is_alike).collect(),
        };
        let recordings = spec.environment.iter().filter_map(|entry| {
            let recorded = Recorded::of(entry.profile.as_ref()?, spec)?;
            Some(maker.make(
                &entry.key,
                &recorded,
                |made| &made.recordings,
                |reader, _| recorded.read(&entry.key, joint, depth, reader),
            ))
        });
        let strength = spec.strength.as_ref().map(|given| {
            maker.make(
                &Key::of("strength"),
                given,
                |made| made.strength.as_slice(),
                |reader, findings| strength::read_and_fit(given, joint, reader, findings),
            )
        });
        let temperature = spec.temperature.as_ref().map(|Sourced { given, .. }| {
            maker.make(
                &Key::of("temperature"),
                given,
                |made| made.temperature.as_slice(),
                |reader, findings| temperature::read_and_fit(given, joint, reader, findings),
            )
        });
        let factors = spec.factors.iter().map(|given| {
            maker.make(
                &given.key,
                &given.method,
                |made| &made.factors,
                |reader, findings| factor::read_and_fit(given, joint, reader, findings),
            )
        });
        let life_checks = spec.life_checks.iter().map(|given| {
            maker.make(
                &given.key,
                given,
                |made| &made.life_checks,
                |reader, findings| life::read_and_fit(given, joint, reader, findings),
            )
        });
        Self {
            joint: Some(joint.clone()),
            recordings: recordings.collect(),
            strength,
            temperature,
            factors: factors.collect(),
            life_checks: life_checks.collect(),
        }
    }

    pub fn provenances(&self) -> impl Iterator<Item = &Provenance> {
        let recordings = self.recordings.iter().map(|made| &made.provenance);
        recordings
            .chain(self.strength.iter().map(|made| &made.provenance))
            .chain(self.temperature.iter().map(|made| &made.provenance))
            .chain(self.factors.iter().map(|made| &made.provenance))
            .chain(self.life_checks.iter().map(|made| &made.provenance))
    }

    /// The data sets that get draws of their own, in an order that no name has a part in.
    pub fn samples(&self) -> Vec<SampleId> {
        let temperature = self
            .temperature
            .iter()
            .filter_map(|made| made.value.as_ref()?.sample());
        let of_factors = |section: &str| {
            let factors = self
                .factors
                .iter()
                .filter(|made| made.key.first() == section);
            factors
                .filter_map(|made| made.value.as_ref()?.sample())
                .collect()
        };
        let life_checks = self
            .life_checks
            .iter()
            .filter_map(|made| made.value.as_ref()?.sample());
        let mut sections: [Vec<SampleId>; 4] = [
            temperature.collect(),
            of_factors("factors"),
            of_factors("bases"),
            life_checks.collect(),
        ];
        for samples in &mut sections {
            samples.sort_by(|a, b| b.partial_cmp(a).unwrap_or(Ordering::Equal));
        }
        sections.concat()
    }
}

impl Recorded {
    fn of(profile: &Profile, spec: &Spec) -> Option<Self> {
        match profile {
            Profile::Load {
                size: LoadSize::History(data),
                ..
            } => Some(Self::Loads(data.clone())),
            Profile::Series {
                data,
                temperature_rise,
                max_gap,
                ..
            } => Some(Self::Climate {
                data: data.clone(),
                rise: *temperature_rise,
                max_gap: *max_gap,
                thresholds: spec.thresholds.clone(),
            }),
            Profile::Phase { .. }
            | Profile::Cycle { .. }
            | Profile::Load { .. }
            | Profile::Sustained(_) => None,
        }
    }

    fn read(
        &self,
        key: &Key,
        joint: &Joint,
        depth: Depth,
        reader: &mut Reader<'_>,
    ) -> Fallible<Recording> {
        Ok(match self {
            Self::Loads(data) => Recording::Loads(CountedHistory::new(
                &reader.load_history(data)?,
                data,
                joint,
            )?),
            Self::Climate {
                data,
                rise,
                max_gap,
                thresholds,
            } => {
                let log = reader.climate_log(data, *max_gap)?;
                Recording::Climate(Climate::new(key, log, *rise, thresholds, depth))
            }
        })
    }
}
