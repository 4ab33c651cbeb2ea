//! Tells failures from run-outs.

use super::binding::{self, Binding};
use super::cell::{Side, Value};
use super::sheet::Row;
use super::vocabulary::{is_one_of, mentions};
use super::{Request, fault};
use crate::diagnostic::Fallible;
use crate::spec::{Role, Scalar, Scalars};
use crate::text::{closest, excerpt, folded};

const FAILED: &str = "failed|failure|fail|fracture|fractured|broken|broke|rupture|ruptured|\
    bruch|gebrochen|ausfall|ausgefallen|versagt|破断|破壊|故障";
const RAN_OUT: &str = "runout|run-out|run out|censored|suspended|suspension|survived|survivor|unbroken|\
    no failure|no break|not failed|not broken|durchläufer|durchlaeufer|durchlaufer|dl|kein bruch|ohne bruch|\
    nicht gebrochen|zensiert|未破断|非破断|未破壊|破断せず|破断なし|打切り|打ち切り";

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Status {
    Failed,
    RanOut,
}

fn by_word(word: &str) -> Option<Status> {
    [(FAILED, Status::Failed), (RAN_OUT, Status::RanOut)]
        .iter()
        .find(|entry| is_one_of(word, entry.0))
        .map(|entry| entry.1)
}

/// A column that holds status words, whatever its header: ignoring it would count run-outs as failures.
pub fn unnamed_column(rows: &[Row], width: usize) -> Option<usize> {
    let words = |index: usize| {
        rows.iter()
            .map(move |row| row.cell(index))
            .filter(|cell| !cell.is_empty())
            .map(|cell| by_word(&folded(cell)))
    };
    let is_run_out = |cell: &str| {
        by_word(cell) == Some(Status::RanOut)
            || mentions(cell, "runout durchläufer censored 未破断")
    };
    let with_run_outs =
        (0..width).find(|index| rows.iter().any(|row| is_run_out(&folded(row.cell(*index)))));
    with_run_outs.or_else(|| {
        (0..width).find(|index| {
            words(*index).next().is_some() && words(*index).all(|status| status.is_some())
        })
    })
}

pub struct StatusReader<'a> {
    request: Request<'a>,
    binding: &'a Binding,
    failed: Vec<String>,
    censored: Vec<String>,
    /// What an empty cell means, in a column that marks only the exceptions.
    blank: Option<Status>,
    known: Vec<(String, Option<Status>)>,
    /// The column's values that are not status words.
    unknown: Vec<String>,
}

impl<'a> StatusReader<'a> {
    /// `seen` holds the different cells of the column.
    pub fn new(request: Request<'a>, binding: &'a Binding, seen: &[String]) -> Self {
        let list = |values: Option<&Scalars>| -> Vec<String> {
            values
                .iter()
                .flat_map(|values| values.iter())
                .map(|value: &Scalar| flag(&value.to_string()))
                .collect()
        };
        let column = binding::setting(Role::Status, request);
        let (failed, mut censored) = (
            list(column.and_then(|column| column.failed.as_ref())),
            list(column.and_then(|column| column.censored.as_ref())),
        );
        let seen: Vec<String> = seen
            .iter()
            .map(|cell| flag(cell))
            .filter(|word| !word.is_empty())
            .collect();
        let mut others = seen.iter().filter(|word| !failed.contains(word));
        let (other, is_only_other) = others.next().map_or((None, true), |first| {
            (Some(first), others.all(|word| word == first))
        });
        let is_slip = |word: &String| {
            word.len() > 3
                && closest(word, failed.iter().map(String::as_str)).is_some()
                && !word.starts_with(['n', 'u'])
        };
        let blank = match (failed.is_empty(), other) {
            (false, None) if censored.is_empty() => Some(Status::RanOut),
            (true, _)
                if seen.iter().all(|word| {
                    by_word(word) == Some(Status::RanOut) || censored.contains(word)
                }) =>
            {
                Some(Status::Failed)
            }
            _ => None,
        };
        // Beside the listed failures, a single other value is the run-outs' flag.
        if !failed.is_empty() && censored.is_empty() && is_only_other {
            censored.extend(
                other
                    .filter(|word| by_word(word).is_none() && !is_slip(word))
                    .cloned(),
            );
        }
        let unknown = seen
            .into_iter()
            .filter(|word| by_word(word).is_none())
            .collect();
        Self {
            request,
            binding,
            failed,
            censored,
            blank,
            known: Vec::new(),
            unknown,
        }
    }

    /// `None` where the row does not say.
    pub fn read(&mut self, row: &Row) -> Fallible<Option<Status>> {
        let cell = row.cell(self.binding.index);
        if let Some((_, status)) = self.known.iter().find(|(known, _)| known == cell) {
            return Ok(*status);
        }
        let word = flag(cell);
        let status = match by_word(&word) {
            _ if self.failed.contains(&word) => Some(Status::Failed),
            _ if self.censored.contains(&word) => Some(Status::RanOut),
            _ if word.is_empty() => self.blank,
            None => {
                let cell = excerpt(cell);
                let fix = self.request.add_to_column(
                    Role::Status,
                    &self.binding.header,
                    "failed = [\"…\"], censored = [\"…\"]",
                );
                let help = format!(
                    "such marks mean opposite things in different labs; sort {} into the lists of {fix}",
                    crate::text::quoted_list(&self.unknown)
                );
                return Err(fault(
                    format!(
                        "does the status `{cell}` mean that the specimen failed, or that it ran out?"
                    ),
                    help,
                ));
            }
            known => known,
        };
        if self.known.len() < 20 {
            self.known.push((cell.to_owned(), status));
        }
        Ok(status)
    }
}

/// Folded, with 1.0 and 1 the same flag.
fn flag(cell: &str) -> String {
    let word = folded(cell);
    word.replace(',', ".")
        .parse::<f64>()
        .map_or(word, |number| number.to_string())
}

/// The limits between which the life lies. `upper` is `None` in a table without such a column.
pub fn life_limits(
    lower: Option<Value>,
    upper: Option<Option<Value>>,
    status: Option<Status>,
) -> Fallible<Option<(f64, f64)>> {
    let (low, side) = lower.map_or((0.0, Side::Exact), |value| (value.number, value.side));
    let high = upper.flatten().map(|value| value.number);
    let limits = match (side, status, high) {
        _ if lower.is_none() && high.is_none() => return Ok(None),
        (Side::Above, Some(Status::Failed), _) | (Side::Below, Some(Status::RanOut), _) => {
            return Err(fault(
                "the sign before this life contradicts the row's status",
                "`>` marks a run-out; correct one of the two",
            ));
        }
        (Side::Below, ..) => (0.0, low),
        (_, Some(Status::RanOut), Some(high)) if low == 0.0 => (high, f64::INFINITY),
        (Side::Above, ..) | (_, Some(Status::RanOut), _) => (low, f64::INFINITY),
        (_, _, Some(high)) => (low, high),
        (_, None, None) if upper.is_some() => {
            let help = "add a `status` column; or write `>` before a run-out's time, and an exact failure's time in \
                        both columns";
            return Err(fault(
                "without an upper limit, this row could be a failure or a run-out",
                help,
            ));
        }
        (_, _, None) => (low, low),
    };
    match limits {
        (low, high) if high < low => Err(fault(
            "the upper limit of this life is below the lower one",
            "swap them, or correct the cell",
        )),
        (0.0, 0.0 | f64::INFINITY) => Err(fault(
            "a life must be above zero",
            "for a failure before the first inspection, write `<` and the time of that inspection",
        )),
        _ => Ok(Some(limits)),
    }
}
