//! Notices a test whose results are blank from some age on, or mostly so at some condition.

use std::collections::BTreeMap;

use crate::diagnostic::{Code, Diagnostic, diagnostic};
use crate::message::{Argument, Message, message, percent};
use crate::physics::conditions::{Conditions, Variable};
use crate::spec::raw::Role;
use crate::stats::sample::Summary;
use crate::table::columns::Table;
use crate::table::request::Content;
use crate::table::request::Request;
use crate::units::Hours;

/// No test plan has more pulls.
const MOST_PULLS: usize = 1000;

/// The specimens of one condition and age.
#[derive(Clone, Copy, PartialEq)]
struct Pull {
    conditions: Conditions,
    age: f64,
}

/// The pulls that have specimens without a result, with the first line and the number of each.
#[derive(Default)]
pub struct Blanks(Vec<(Pull, u32, usize)>);

impl Pull {
    /// The age of a life is its result, so lives, like unaged specimens, have the age 0.
    fn of(value: impl Fn(Role) -> Option<f64>, request: Request<'_>) -> Self {
        let age = value(Role::Time)
            .or(value(Role::Cycles))
            .filter(|_| request.content != Content::Lives);
        Self {
            conditions: Conditions::from_fn(|variable| {
                value(Role::of(variable)).filter(|_| age != Some(0.0))
            }),
            age: age.unwrap_or(0.0),
        }
    }

    /// A blank row may not state all its conditions yet.
    fn shares_oven_with(&self, other: &Self) -> bool {
        Variable::ALL.into_iter().all(|variable| {
            let levels = self
                .conditions
                .get(variable)
                .zip(other.conditions.get(variable));
            levels.is_none_or(|(own, other)| !variable.differs(own.min(other), own.max(other)))
        })
    }

    fn in_words(&self, table: &Table) -> Message {
        let age = amount(self.age, table);
        if self.conditions == Conditions::default() {
            return message!("group-aged", age);
        }
        message!(
            "group-aged-at",
            age,
            conditions =
                Argument::Conditions(self.conditions, Some(table.dimension_of(Role::Stress)))
        )
    }
}

fn amount(age: f64, table: &Table) -> Argument {
    if table.has(Role::Time) {
        Hours::new(age).into()
    } else {
        message!("report-cycles", cycles = age).into()
    }
}

impl Blanks {
    /// `value` gives what the row and its header state.
    pub fn add(&mut self, line: u32, value: impl Fn(Role) -> Option<f64>, request: Request<'_>) {
        let pull = Pull::of(value, request);
        match self.0.iter().position(|(known, ..)| *known == pull) {
            Some(index) => self.0[index].2 += 1,
            None if self.0.len() < MOST_PULLS => self.0.push((pull, line, 1)),
            None => {}
        }
    }

    /// The gap, and the number of specimens that it accounts for.
    pub fn gap(&self, table: &Table, request: Request<'_>) -> Option<(Box<Diagnostic>, usize)> {
        let result = *request
            .result_roles()
            .iter()
            .find(|role| !self.0.is_empty() && table.has(**role))?;
        let done = done(table, result, request);
        let means: Vec<(Pull, f64)> = done
            .iter()
            .map(|(pull, summary)| (*pull, summary.mean))
            .collect();
        self.blank_from_some_age(&means, table, result, request)
            .or_else(|| self.mostly_blank(&done, table, request))
    }

    /// Earlier pulls aside, whose blanks the later ones make up for. A single blank is a spoilt specimen.
    fn mostly_blank(
        &self,
        done: &[(Pull, Summary)],
        table: &Table,
        request: Request<'_>,
    ) -> Option<(Box<Diagnostic>, usize)> {
        let is_mostly_blank = |(blank, _, count): &&(Pull, u32, usize)| {
            let since: Vec<_> = done
                .iter()
                .filter(|(pull, _)| pull.shares_oven_with(blank) && pull.age >= blank.age)
                .collect();
            let measured: f64 = since.iter().map(|(_, summary)| summary.count).sum();
            since.iter().all(|(pull, _)| pull.age == blank.age) && *count as f64 > measured.max(1.0)
        };
        let lacking: Vec<_> = self.0.iter().filter(is_mostly_blank).collect();
        let (_, line, _) = lacking.first()?;
        let count: usize = lacking.iter().map(|(.., count)| count).sum();
        let gap = diagnostic!(
            Code::PendingResults,
            "table-results-mostly-blank",
            key = request.key,
            count
        );
        Some((gap.at(table.reading.place(Some(*line))), count))
    }

    fn blank_from_some_age(
        &self,
        done: &[(Pull, f64)],
        table: &Table,
        result: Role,
        request: Request<'_>,
    ) -> Option<(Box<Diagnostic>, usize)> {
        let latest = |blank: &Pull| {
            done.iter()
                .filter(|(pull, _)| pull.shares_oven_with(blank))
                .map(|(pull, _)| pull.age)
                .fold(0.0, f64::max)
        };
        let pending: Vec<_> = self
            .0
            .iter()
            .filter(|(pull, ..)| pull.age > latest(pull))
            .collect();
        let (next, line, _) = pending.iter().min_by(|a, b| a.0.age.total_cmp(&b.0.age))?;
        let count: usize = pending.iter().map(|(.., count)| count).sum();
        let gap = diagnostic!(
            Code::PendingResults,
            "table-pending-results",
            key = request.key,
            pulls = pending.len(),
            so_far = so_far(done, table, result),
            next = next.in_words(table),
            last = amount(
                pending
                    .iter()
                    .map(|(pull, ..)| pull.age)
                    .fold(0.0, f64::max),
                table
            )
        );
        Some((gap.at(table.reading.place(Some(*line))), count))
    }
}

/// The pulls that have results.
fn done(table: &Table, result: Role, request: Request<'_>) -> Vec<(Pull, Summary)> {
    let mut pulls: BTreeMap<_, (Pull, Vec<f64>)> = BTreeMap::new();
    for (row, value) in table.column(result).iter().enumerate() {
        let pull = Pull::of(|role| table.value(role, row), request);
        let key = (
            Variable::ALL.map(|variable| pull.conditions.get(variable).map(f64::to_bits)),
            pull.age.to_bits(),
        );
        pulls
            .entry(key)
            .or_insert((pull, Vec::new()))
            .1
            .push(*value);
    }
    pulls
        .into_values()
        .map(|(pull, values)| (pull, Summary::of(values)))
        .collect()
}

/// The pull that has changed most against the controls, or else how far the test has got.
fn so_far(done: &[(Pull, f64)], table: &Table, result: Role) -> Message {
    let aged = || done.iter().filter(|(pull, _)| pull.age > 0.0);
    let Some((oldest, _)) = aged().max_by(|a, b| a.0.age.total_cmp(&b.0.age)) else {
        return message!("so-far-only-controls");
    };
    let controls = done
        .iter()
        .find(|(pull, _)| pull.age == 0.0)
        .filter(|_| matches!(result, Role::Strength | Role::Property));
    let change = |mean: f64, of: f64| {
        if result == Role::Strength {
            of - mean
        } else {
            (of - mean).abs()
        }
    };
    let farthest = controls.and_then(|(_, start)| {
        Some((
            aged().max_by(|a, b| change(a.1, *start).total_cmp(&change(b.1, *start)))?,
            start,
        ))
    });
    match farthest {
        Some(((pull, mean), start)) => message!(
            "so-far-changed",
            share = percent(mean / start),
            pull = pull.in_words(table)
        ),
        None => message!("so-far-measured", pull = oldest.in_words(table)),
    }
}
