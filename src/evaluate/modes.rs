//! The stage that tabulates how the specimens of every test broke, and holds them to the cohesive share.

use super::apply::Applied;
use super::fitted::Fitted;
use crate::assessment::{FailureModeGroup, FailureModes};
use crate::checks::modes::{cohesive_share, most_exposed};
use crate::diagnostic::{Code, Finding, Findings, Key};
use crate::message::{Argument, Message, message};
use crate::physics::conditions::{Conditions, Variable};
use crate::spec::raw::Role;
use crate::table::Table;
use crate::table::records::{ModeGroup, mode_groups};
use crate::units::Hours;

pub(super) fn run(
    fitted: &Fitted,
    applied: &Applied,
    findings: &mut Findings,
) -> Vec<FailureModes> {
    let mut all = Vec::new();
    for (data_key, table) in fitted
        .provenances()
        .flat_map(|provenance| &provenance.tables)
    {
        let test = Test {
            key: data_key.parent().unwrap_or_default(),
            table,
            groups: mode_groups(table),
        };
        if test.groups.is_empty() {
            continue;
        }
        if let Some(finding) = test.judge(applied) {
            findings.record(Code::InterfacialFailure, data_key, finding);
        }
        all.push(FailureModes {
            key: test.key.to_string(),
            groups: test.groups.iter().map(|group| test.row(group)).collect(),
        });
    }
    all
}

struct Test<'a> {
    key: Key,
    table: &'a Table,
    groups: Vec<ModeGroup>,
}

impl Test<'_> {
    /// `None` for a life check, which presupposes no way of breaking.
    fn judge(&self, applied: &Applied) -> Option<Finding> {
        let minimum = 100.0 * applied.service.requirements.min_cohesive_failure;
        let key = &self.key;
        let deciding = match key.first() {
            "life" => return None,
            "temperature" => self.around(applied.temperature.as_ref()?.result.at?),
            "factors" | "bases" if self.table.has(Role::Strength) => most_exposed(&self.groups),
            _ => {
                return Some(cohesive_share(
                    message!("all-specimens-of", key),
                    &self.groups,
                    minimum,
                ));
            }
        };
        let share = |group: &ModeGroup| {
            ModeGroup::lowest_cohesive_share(&[*group]).unwrap_or(f64::INFINITY)
        };
        let worst = deciding
            .into_iter()
            .min_by(|a, b| share(a).total_cmp(&share(b)))
            .unwrap_or_default();
        Some(cohesive_share(
            message!(
                "some-specimens-of",
                key,
                conditions = self.conditions(&worst)
            ),
            &[worst],
            minimum,
        ))
    }

    /// The group that was broken at this temperature, or else the nearest on each side.
    fn around(&self, celsius: f64) -> Vec<ModeGroup> {
        let level = |group: &ModeGroup| {
            group
                .conditions
                .get(Variable::Temperature)
                .unwrap_or_default()
        };
        let cooler = self
            .groups
            .iter()
            .rfind(|group| !Variable::Temperature.differs(celsius, level(group)));
        let warmer = self
            .groups
            .iter()
            .find(|group| !Variable::Temperature.differs(level(group), celsius));
        cooler.into_iter().chain(warmer).copied().collect()
    }

    fn conditions(&self, group: &ModeGroup) -> Message {
        let conditions = Argument::Conditions(
            group.conditions,
            Some(self.table.dimension_of(Role::Stress)),
        );
        let has_conditions = group.conditions != Conditions::default();
        let age: Argument = match group.age {
            Some(0.0) => return message!("group-of-controls"),
            Some(hours) if self.table.has(Role::Time) => Hours::new(hours).into(),
            Some(cycles) => message!("report-cycles", cycles).into(),
            None if has_conditions => return message!("conditions", conditions),
            None => return message!("group-of-all"),
        };
        if has_conditions {
            message!("group-aged-at", age, conditions)
        } else {
            message!("group-aged", age)
        }
    }

    fn row(&self, group: &ModeGroup) -> FailureModeGroup {
        FailureModeGroup {
            conditions: self.conditions(group),
            cohesive: group.cohesive,
            mixed: group.mixed,
            interfacial: group.interfacial,
            substrate: group.substrate,
            unclassified: group.unclassified,
            cohesive_share: ModeGroup::cohesive_share(&[*group]),
        }
    }
}
