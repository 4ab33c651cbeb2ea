//! How the specimens of each condition and age broke.

use std::collections::BTreeMap;

use super::conditions::conditions;
use crate::physics::conditions::{Conditions, Variable};
use crate::policy;
use crate::spec::raw::Role;
use crate::table::columns::Table;
use crate::table::lexicon::Fracture;

/// Each count is of specimens.
#[derive(Clone, Copy, Debug, Default)]
pub struct ModeGroup {
    pub conditions: Conditions,
    /// In hours or cycles. `None` for lives, and where the specimens were not exposed.
    pub age: Option<f64>,
    pub cohesive: usize,
    pub mixed: usize,
    pub interfacial: usize,
    pub substrate: usize,
    pub unclassified: usize,
    /// Those among the unclassified whose account names a mode, and leaves its share open.
    pub undecided: usize,
    /// Over the specimens whose bond broke, in %.
    sum_of_shares: f64,
}

impl ModeGroup {
    pub fn broken_bonds(&self) -> usize {
        self.cohesive + self.mixed + self.interfacial
    }

    /// In %, without the substrate failures. `None` where no bond is known to have broken.
    pub fn cohesive_share(groups: &[Self]) -> Option<f64> {
        let bonds: usize = groups.iter().map(Self::broken_bonds).sum();
        (bonds > 0)
            .then(|| groups.iter().map(|group| group.sum_of_shares).sum::<f64>() / bonds as f64)
    }

    /// Likewise, if all that are undecided broke at the interface.
    pub fn lowest_cohesive_share(groups: &[Self]) -> Option<f64> {
        let at_worst = |group: &Self| Self {
            interfacial: group.interfacial + group.undecided,
            ..*group
        };
        Self::cohesive_share(&groups.iter().map(at_worst).collect::<Vec<_>>())
    }

    fn add(&mut self, fracture: Option<Fracture>, count: usize) {
        let tally = match fracture {
            None | Some(Fracture::Undecided) => &mut self.unclassified,
            Some(Fracture::Substrate) => &mut self.substrate,
            Some(Fracture::Bond(100.0)) => &mut self.cohesive,
            Some(Fracture::Bond(0.0)) => &mut self.interfacial,
            Some(Fracture::Bond(_)) => &mut self.mixed,
        };
        *tally = tally.saturating_add(count);
        match fracture {
            Some(Fracture::Bond(share)) => self.sum_of_shares += share * count as f64,
            Some(Fracture::Undecided) => self.undecided = self.undecided.saturating_add(count),
            Some(Fracture::Substrate) | None => {}
        }
    }
}

/// The lowest value of each level, in order.
struct Levels(Vec<f64>);

impl Levels {
    fn of(values: impl Iterator<Item = f64>, differs: impl Fn(f64, f64) -> bool) -> Self {
        let mut values: Vec<f64> = values.collect();
        values.sort_by(f64::total_cmp);
        values.dedup_by(|next, lowest| !differs(*lowest, *next));
        Self(values)
    }

    fn level_of(&self, value: f64) -> f64 {
        self.0[self
            .0
            .partition_point(|lowest| *lowest <= value)
            .saturating_sub(1)]
    }
}

/// The controls first, then by condition and age. Empty for a table that does not say. Run-outs have not broken.
pub fn mode_groups(table: &Table) -> Vec<ModeGroup> {
    if table
        .column(Role::FailureMode)
        .iter()
        .all(|mode| mode.is_nan())
    {
        return Vec::new();
    }
    let upper_limits = [Role::TimeUpper, Role::CyclesUpper]
        .into_iter()
        .find(|role| table.has(*role));
    let has_broken =
        |row: &usize| upper_limits.is_none_or(|role| table.column(role)[*row].is_finite());
    let rows: Vec<usize> = (0..table.len()).filter(has_broken).collect();
    let conditions = conditions(table, 1.0);
    let age = |row| {
        table
            .value(Role::Time, row)
            .or(table.value(Role::Cycles, row))
            .filter(|_| upper_limits.is_none())
    };
    let ages = Levels::of(rows.iter().filter_map(|row| age(*row)), |low, high| {
        high > policy::SAME_AGE_RATIO * low
    });
    let levels = Variable::ALL.map(|variable| {
        Levels::of(
            rows.iter().filter_map(|row| conditions(*row).get(variable)),
            |low, high| variable.differs(low, high),
        )
    });
    let mut groups: BTreeMap<Vec<Option<u64>>, ModeGroup> = BTreeMap::new();
    for row in rows {
        let own = if table.is_control(row) {
            Conditions::default()
        } else {
            conditions(row)
        };
        let conditions = Conditions::from_fn(|variable| {
            Some(levels[variable as usize].level_of(own.get(variable)?))
        });
        let age = age(row).map(|age| ages.level_of(age));
        let key = Variable::ALL
            .into_iter()
            .map(|variable| conditions.get(variable))
            .chain([age]);
        let group = groups.entry(key.map(|level| level.map(f64::to_bits)).collect());
        group
            .or_insert(ModeGroup {
                conditions,
                age,
                ..ModeGroup::default()
            })
            .add(
                table.fracture(row),
                table.value(Role::Count, row).unwrap_or(1.0) as usize,
            );
    }
    let mut groups: Vec<ModeGroup> = groups.into_values().collect();
    groups.sort_by(|a, b| a.conditions.order(&b.conditions));
    groups
}
