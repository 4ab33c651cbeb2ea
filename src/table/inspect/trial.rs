//! The kinds of test that a table is tried as, and which readings are likely.

use std::collections::BTreeSet;

use super::account::Kind;
use crate::diagnostic::{Code, Key};
use crate::spec::raw::{DataTable, Role};
use crate::table::columns::Table;
use crate::table::lexicon::{self, Header};
use crate::table::request::{Content, Request};
use crate::units::Dimension;

const CLIMATE: &[Role] = &[Role::Temperature, Role::Humidity];

/// What a kind of test asks of its table.
pub struct Trial {
    pub kind: Kind,
    content: Content,
    pub required: &'static [Role],
    optional: &'static [Role],
}

/// Of those that read as much, the first is taken.
pub const TRIALS: [Trial; 8] = {
    use Role::*;
    const fn trial(
        kind: Kind,
        content: Content,
        required: &'static [Role],
        optional: &'static [Role],
    ) -> Trial {
        Trial {
            kind,
            content,
            required,
            optional,
        }
    }
    [
        trial(Kind::Uptake, Content::Specimens, &[Time, Uptake], CLIMATE),
        trial(
            Kind::Lives,
            Content::Lives,
            &[],
            &[
                Time,
                TimeUpper,
                Cycles,
                CyclesUpper,
                Status,
                Count,
                Temperature,
                Humidity,
                Stress,
                Swing,
            ],
        ),
        trial(Kind::Ageing, Content::Specimens, &[Time, Strength], CLIMATE),
        trial(
            Kind::Cycling,
            Content::Specimens,
            &[Cycles, Strength],
            &[Swing],
        ),
        trial(
            Kind::Temperature,
            Content::Specimens,
            &[Temperature, Strength],
            &[],
        ),
        trial(
            Kind::Strength,
            Content::InitialStrengths,
            &[Strength],
            &[Batch],
        ),
        trial(
            Kind::Log,
            Content::Log { max_gap: None },
            &[Timestamp, Temperature],
            &[Humidity],
        ),
        trial(Kind::Curve, Content::Curve, &[Strength], &[]),
    ]
};

impl Trial {
    pub fn request<'a>(&self, options: &'a DataTable, key: &'a Key) -> Request<'a> {
        Request {
            content: self.content,
            required: self.required,
            optional: self.optional,
            options,
            is_per_width: false,
            key,
        }
    }
}

/// A table of strengths also reads as lives under the stress at which they broke, and so on.
pub fn is_likely(kind: Kind, table: &Table) -> bool {
    let has_unused = |role| {
        table
            .reading
            .unused_columns
            .iter()
            .any(|text| lexicon::usual_role(&Header::new(text)) == Some(role))
    };
    let has_zero = |role| table.column(role).contains(&0.0);
    let varies = |role| table.column(role).windows(2).any(|pair| pair[0] != pair[1]);
    // A plan repeats its ages, and no two lives are alike.
    let ages: BTreeSet<u64> = [Role::Time, Role::Cycles]
        .iter()
        .flat_map(|age| table.column(*age))
        .map(|age| age.to_bits())
        .collect();
    let has_lives = 2 * ages.len() > table.len() || (ages.is_empty() && has_unused(Role::Cycles));
    let mut strengths = table
        .reading
        .columns
        .iter()
        .filter(|column| column.role == Role::Strength.name());
    let is_of_loads = strengths
        .any(|column| lexicon::usual_role(&Header::new(&column.header)) == Some(Role::Stress));
    match kind {
        Kind::Ageing | Kind::Cycling | Kind::Temperature | Kind::Strength
            if is_of_loads && has_lives =>
        {
            false
        }
        // Beside strengths, "n" counts specimens far more often than cycles.
        Kind::Cycling => table
            .reading
            .columns
            .iter()
            .all(|column| column.role != Role::Cycles.name() || column.header != "n"),
        Kind::Strength | Kind::Temperature
            if table
                .reading
                .unused_columns
                .iter()
                .map(|text| Header::new(text))
                .any(|header| {
                    lexicon::usual_role(&header) == Some(Role::Time)
                        && header.has_unit(&[Dimension::Time])
                }) =>
        {
            false
        }
        Kind::Strength
            if has_unused(Role::Temperature)
                && table
                    .warnings
                    .iter()
                    .any(|warning| warning.code == Code::MixedGroups) =>
        {
            false
        }
        Kind::Lives => {
            !has_unused(Role::Strength)
                && !has_unused(Role::Uptake)
                && (table.marks_run_outs || !(has_zero(Role::Time) || has_zero(Role::Cycles)))
        }
        Kind::Temperature => varies(Role::Temperature),
        Kind::Log => {
            !has_unused(Role::Strength)
                && !table
                    .reading
                    .unused_columns
                    .iter()
                    .any(|text| lexicon::is_mean_with_spread(&Header::new(text)))
        }
        _ => true,
    }
}
