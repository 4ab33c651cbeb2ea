//! The test results by condition, in the units of their files.

use std::collections::BTreeMap;

use super::conversions;
use super::fitted::Fitted;
use crate::assessment::{Assessment, MeasuredGroup, Measurements};
use crate::message::{Argument, Message, Separator, exact, list, message};
use crate::spec::raw::Role;
use crate::spec::valid::Joint;
use crate::stats::sample::Summary;
use crate::table::records::{Original, OwnUnit};
use crate::units::Interval;

/// More would bury the report; the files have them.
const MOST_GROUPS: usize = 200;
const MOST_RESULTS: usize = 100;

/// What sets groups apart, in the order in which they are sorted.
const CONDITIONS: [Role; 8] = [
    Role::Temperature,
    Role::Humidity,
    Role::Swing,
    Role::Stress,
    Role::LoadRatio,
    Role::Time,
    Role::Cycles,
    Role::Batch,
];

/// Also says under each plot of converted loads how they were converted.
pub(super) fn add(result: &mut Assessment, fitted: &Fitted, joint: &Joint) {
    let originals: Vec<&Original> = fitted
        .provenances()
        .flat_map(|provenance| provenance.originals.iter().flatten())
        .collect();
    let of_one_table = |one: &&Original, other: &&Original| {
        one.key == other.key
            && heading(one) == heading(other)
            && conversions::all(one, joint) == conversions::all(other, joint)
    };
    result.measurements = originals
        .chunk_by(of_one_table)
        .map(|parts| of_parts(parts, joint))
        .collect();
    for parts in originals.chunk_by(|one, other| one.key == other.key) {
        let conversions = conversions::of_areas(parts[0], joint);
        let is_alike = parts
            .iter()
            .all(|part| conversions::of_areas(part, joint) == conversions);
        let shows_them = |section: &str| format!("{section}.data") == parts[0].key.to_string();
        let has_load_axis =
            parts[0].is_of_lives() || conversions::load_role(parts[0]) == Some(Role::Strength);
        let figure = result
            .figures
            .iter_mut()
            .find(|figure| shows_them(&figure.section));
        if let Some(figure) = figure.filter(|_| {
            is_alike
                && has_load_axis
                && !conversions.is_empty()
                && conversions::size_roles(parts[0], joint).is_empty()
        }) {
            figure.caption = message!(
                "caption-converted",
                caption = &figure.caption,
                conversions = list(conversions, Separator::Space)
            );
        }
    }
}

/// One row of a file.
struct Row<'a> {
    part: &'a Part<'a>,
    index: usize,
}

/// An original, with what all its rows need.
struct Part<'a> {
    original: &'a Original,
    units: BTreeMap<Role, OwnUnit>,
    size_roles: &'static [Role],
}

fn of_parts(originals: &[&Original], joint: &Joint) -> Measurements {
    let part = |original| Part::new(original, joint);
    let parts: Vec<Part<'_>> = originals.iter().copied().map(part).collect();
    let mut rows: Vec<Row<'_>> = parts
        .iter()
        .flat_map(|part| (0..part.original.table.len()).map(move |index| Row { part, index }))
        .collect();
    rows.sort_by(|a, b| {
        a.levels()
            .partial_cmp(&b.levels())
            .unwrap_or(std::cmp::Ordering::Equal)
    });
    let groups = || rows.chunk_by(|a, b| a.levels() == b.levels());
    let mut files: Vec<String> = originals
        .iter()
        .filter_map(|part| part.table.reading.file.clone())
        .collect();
    files.dedup();
    let first = originals[0];
    Measurements {
        key: first.key.to_string(),
        files,
        heading: heading(first),
        conversions: conversions::all(first, joint),
        groups: groups().take(MOST_GROUPS).map(group).collect(),
        groups_left_out: groups().count().saturating_sub(MOST_GROUPS),
    }
}

fn heading(original: &Original) -> Message {
    let role = original.result.name();
    match original.unit_of(original.result).spelling {
        _ if original.result == Role::Cycles => {
            message!("measured-heading", role, unit = message!("measured-cycles"))
        }
        unit if unit.is_empty() => message!("measured-heading-without-unit"),
        unit => message!("measured-heading", role, unit),
    }
}

fn group(rows: &[Row<'_>]) -> MeasuredGroup {
    let original = rows[0].part.original;
    let values = || rows.iter().filter_map(|row| row.own(original.result));
    let summary =
        Some(Summary::of(values())).filter(|_| !original.is_of_lives() && !original.is_summary());
    let results = match Interval::of(values()) {
        Some(Interval { low, high }) if rows.len() > MOST_RESULTS => {
            message!("measured-range", low, high).into()
        }
        _ => list(rows.iter().map(Row::result), Separator::Semicolon),
    };
    MeasuredGroup {
        conditions: rows[0].conditions(),
        count: rows.iter().map(Row::count).sum(),
        mean: summary.map(|summary| summary.mean),
        deviation: summary
            .filter(|summary| summary.count > 1.0)
            .map(|summary| summary.deviation()),
        results,
    }
}

impl<'a> Part<'a> {
    fn new(original: &'a Original, joint: &Joint) -> Self {
        let unit = |role: &Role| match role {
            Role::TimeUpper => (*role, original.unit_of(Role::Time)),
            Role::CyclesUpper => (*role, original.unit_of(Role::Cycles)),
            _ => (*role, original.unit_of(*role)),
        };
        Self {
            original,
            units: original.table.columns.keys().map(unit).collect(),
            size_roles: conversions::size_roles(original, joint),
        }
    }
}

impl Row<'_> {
    fn base(&self, role: Role) -> Option<f64> {
        self.part.original.table.value(role, self.index)
    }

    fn own(&self, role: Role) -> Option<f64> {
        Some(self.part.units.get(&role)?.unit.value_of(self.base(role)?))
    }

    fn with_unit(&self, role: Role) -> Option<Message> {
        Some(message!(
            "quantity",
            value = exact(self.own(role)?),
            unit = &self.part.units.get(&role)?.spelling
        ))
    }

    fn count(&self) -> f64 {
        self.base(Role::Count).unwrap_or(1.0)
    }

    fn batch(&self) -> Option<&String> {
        self.part
            .original
            .table
            .batches
            .get(self.base(Role::Batch)? as usize)
    }

    fn levels(&self) -> ([Option<f64>; 8], Option<&String>) {
        let is_level = |role: &Role| *role != self.part.original.result && *role != Role::Batch;
        (
            CONDITIONS.map(|role| Some(role).filter(is_level).and_then(|role| self.base(role))),
            self.batch(),
        )
    }

    fn conditions(&self) -> Argument {
        let in_words = |role: Role| match role {
            _ if role == self.part.original.result => None,
            Role::Humidity => Some(message!("humidity", value = exact(self.base(role)?))),
            Role::Swing => Some(message!("swing", value = exact(self.base(role)?))),
            Role::LoadRatio => Some(message!(
                "measured-load-ratio",
                value = exact(self.base(role)?)
            )),
            Role::Cycles => Some(message!("report-cycles", cycles = exact(self.base(role)?))),
            Role::Batch => Some(message!("measured-batch", name = self.batch()?)),
            _ => self.with_unit(role),
        };
        let parts: Vec<Message> = CONDITIONS.into_iter().filter_map(in_words).collect();
        if parts.is_empty() {
            message!("measured-all").into()
        } else {
            list(parts, Separator::Comma)
        }
    }

    fn result(&self) -> Argument {
        let original = self.part.original;
        let value = self.own(original.result).unwrap_or(f64::NAN);
        let upper = self.own(Role::TimeUpper).or(self.own(Role::CyclesUpper));
        let mut result: Argument = match (upper, self.with_unit(Role::Sd)) {
            (_, Some(deviation)) if original.is_summary() => {
                message!("measured-summary", mean = exact(value), deviation).into()
            }
            (Some(f64::INFINITY), _) => message!("measured-run-out", value = exact(value)).into(),
            (Some(high), _) if high > value => {
                message!("measured-between", low = exact(value), high = exact(high)).into()
            }
            _ => exact(value),
        };
        let size = match self.part.size_roles {
            [Role::Width, Role::Overlap] => self
                .base(Role::Width)
                .zip(self.base(Role::Overlap))
                .map(|(width, overlap)| message!("square-millimetres", area = width * overlap)),
            roles => roles.first().and_then(|role| self.with_unit(*role)),
        };
        if let Some(size) = size {
            result = message!("measured-with-size", result, size).into();
        }
        if self.count() > 1.0 && !original.is_summary() {
            result = message!("measured-times", count = exact(self.count()), result).into();
        }
        result
    }
}
