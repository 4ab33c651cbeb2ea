//! The scenarios that share a material, and which of their entries each test is to answer.

use serde_json::Value;

use super::test::{Addition, Kind, Run, Test};
use crate::diagnostic::Key;
use crate::evaluate::needs::Needs;
use crate::policy;
use crate::service::{Entry, Mechanism};
use crate::spec::valid::EntryKind;
use crate::spec::{material_keys, material_of};
use crate::text::keyword;
use crate::units::Dimension;

/// A longer name is cut where it names a folder.
const LONGEST_FOLDER_NAME: usize = 40;

pub struct Group<'a> {
    pub members: Vec<&'a Needs>,
    /// Where its sheets go.
    folder: String,
    /// Its adhesive, and whatever else sets its specimens apart from another group's.
    material: Vec<String>,
}

/// The entries of one scenario that a test answers.
pub struct Client<'a> {
    pub needs: &'a Needs,
    pub entries: Vec<&'a Entry>,
}

/// Stresses wherever the joint's area converts them, since they hold for any coupon.
fn sheet_dimension(needs: &Needs) -> Dimension {
    let joint = &needs.service.joint;
    match joint.strength_dimension() {
        Dimension::Force if joint.area.is_some() => Dimension::Stress,
        dimension => dimension,
    }
}

/// What tells one bonded material, loaded in one way, from another.
fn material(needs: &Needs) -> impl PartialEq {
    let joint = &needs.service.joint;
    let strength = Key::of("strength");
    (
        material_of(&needs.document),
        joint.glass_transition,
        sheet_dimension(needs),
        needs.document.written(&strength),
        needs.document.folders_behind(&strength),
    )
}

fn material_in_words(needs: &Needs, scenarios: &[Needs]) -> Vec<String> {
    let is_worth_naming = |key: &Key| {
        let differs = |other: &Needs| other.document.json(key) != needs.document.json(key);
        key.last() == "adhesive" || scenarios.iter().any(differs)
    };
    let keys = material_keys().into_iter().filter(is_worth_naming);
    let values = keys.filter_map(|key| needs.document.json(&key));
    let each = values.flat_map(|value| match value {
        Value::Array(items) => items,
        single => vec![single],
    });
    each.filter_map(|value| value.as_str().map(str::to_owned))
        .collect()
}

impl<'a> Group<'a> {
    pub fn all(scenarios: &'a [Needs]) -> Vec<Self> {
        let mut groups: Vec<Self> = Vec::new();
        for needs in scenarios {
            match groups
                .iter_mut()
                .find(|group| material(group.members[0]) == material(needs))
            {
                Some(group) => group.members.push(needs),
                None => groups.push(Self {
                    members: vec![needs],
                    folder: "data".to_owned(),
                    material: material_in_words(needs, scenarios),
                }),
            }
        }
        if groups.len() > 1 {
            for (index, group) in groups.iter_mut().enumerate() {
                let name = group.members[0]
                    .scenario
                    .iter()
                    .flat_map(|name| name.chars())
                    .take(LONGEST_FOLDER_NAME);
                let safe: String = name
                    .map(|letter| {
                        if letter.is_alphanumeric() {
                            letter
                        } else {
                            '-'
                        }
                    })
                    .collect();
                group.folder = format!("data/{}-{safe}", index + 1);
            }
        }
        groups
    }

    pub fn dimension(&self) -> Dimension {
        sheet_dimension(self.members[0])
    }

    /// The scenarios that have an entry which `needs_it`. `None` if there are none.
    pub fn clients(&self, needs_it: impl Fn(&Needs, &Entry) -> bool) -> Option<Vec<Client<'a>>> {
        let client = |needs: &&'a Needs| Client {
            needs,
            entries: needs
                .service
                .entries
                .values()
                .filter(|entry| needs_it(needs, entry))
                .collect(),
        };
        let clients: Vec<Client<'a>> = self
            .members
            .iter()
            .map(client)
            .filter(|client| !client.entries.is_empty())
            .collect();
        (!clients.is_empty()).then_some(clients)
    }

    pub fn test(&self, kind: Kind, runs: Vec<Run>, additions: Vec<Addition>) -> Test {
        let joint = &self.members[0].service.joint;
        Test {
            kind,
            sheet: format!("{}/{}.csv", self.folder, keyword(kind).replace('_', "-")),
            dimension: self.dimension(),
            material: self.material.clone(),
            glass_transition: joint.glass_transition,
            runs,
            cycle: None,
            load_basis: None,
            additions,
        }
    }
}

impl Client<'_> {
    pub fn exposure(&self) -> Vec<&str> {
        self.entries.iter().map(|entry| entry.name()).collect()
    }
}

/// That of the test's kind, with a number where the spec has used it already.
pub fn free_name(needs: &Needs, kind: Kind) -> String {
    let spec = &needs.spec;
    let is_taken = |name: &String| {
        spec.factors.contains_key(name)
            || spec.bases.contains_key(name)
            || spec.life.contains_key(name)
    };
    let name = keyword(kind);
    let mut names =
        std::iter::once(name.to_owned()).chain((2..).map(|number| format!("{name}_{number}")));
    names.find(|name| !is_taken(name)).unwrap_or_default()
}

/// `table` is a JSON object.
pub fn addition(needs: &Needs, key: Key, table: &Value) -> Addition {
    Addition {
        scenario: needs.scenario.clone(),
        key,
        table: table.as_object().cloned().unwrap_or_default(),
    }
}

pub fn factor(needs: &Needs, kind: Kind, table: &Value) -> Addition {
    addition(
        needs,
        Key::of("factors").join(free_name(needs, kind)),
        table,
    )
}

pub fn demands(needs: &Needs, entry: &Entry, mechanism: Mechanism) -> bool {
    needs
        .unanswered
        .iter()
        .any(|(name, open)| name == entry.name() && *open == mechanism)
}

fn is_uncovered(needs: &Needs, entry: &Entry) -> bool {
    needs.uncovered.iter().any(|name| name == entry.name())
}

pub fn needs_damp_heat(needs: &Needs, entry: &Entry) -> bool {
    let has_damp_peaks = entry.summary.max_humidity > Some(policy::HARMLESS_HUMIDITY);
    demands(needs, entry, Mechanism::Moisture) || (has_damp_peaks && is_uncovered(needs, entry))
}

/// Damp heat answers heat too. Even a mild climate needs some factor, which another test may give it.
pub fn needs_dry_heat(needs: &Needs, entry: &Entry) -> bool {
    let gets_creep = needs
        .unanswered
        .iter()
        .any(|(_, open)| *open == Mechanism::Creep);
    let lacks_any_factor = !entry.climates.is_empty()
        && is_uncovered(needs, entry)
        && !needs_cycling(needs, entry)
        && !gets_creep;
    !needs_damp_heat(needs, entry) && (demands(needs, entry, Mechanism::Heat) || lacks_any_factor)
}

pub fn needs_cycling(needs: &Needs, entry: &Entry) -> bool {
    demands(needs, entry, Mechanism::Cycling)
        || (entry.summary.kind == EntryKind::Cycle && is_uncovered(needs, entry))
}

pub fn needs_fatigue(needs: &Needs, entry: &Entry) -> bool {
    demands(needs, entry, Mechanism::Fatigue)
        || (entry.summary.kind == EntryKind::Load && is_uncovered(needs, entry))
}
