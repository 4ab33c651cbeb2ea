//! Tells failures from run-outs.

use crate::diagnostic::{Code, Diagnostic, Fallible, diagnostic};
use crate::message::quoted;
use crate::spec::raw::{Role, Scalars};
use crate::table::layout::Binding;
use crate::table::lexicon::{Header, Status, answer, status_word, words};
use crate::table::request::Request;
use crate::text::{closest, excerpt, folded};

const MOST_REMEMBERED_CELLS: usize = 20;
/// A mark of up to this many bytes is a flag, and no misspelt word.
const LONGEST_FLAG: usize = 3;

pub struct StatusReader<'a> {
    request: Request<'a>,
    pub binding: &'a Binding,
    failure_marks: Vec<String>,
    run_out_marks: Vec<String>,
    /// What an empty cell means, in a column that marks only the exceptions.
    blank: Option<Status>,
    /// The column's marks that are not status words.
    unknown_marks: Vec<String>,
    /// Cells that were read before, since folding each anew is slow.
    remembered: Vec<(String, Option<Status>)>,
}

impl<'a> StatusReader<'a> {
    pub fn new(request: Request<'a>, binding: &'a Binding, different_cells: &[String]) -> Self {
        let setting = request.setting(Role::Status);
        let mut failure_marks = listed_marks(setting.and_then(|column| column.failed.as_ref()));
        let mut run_out_marks = listed_marks(setting.and_then(|column| column.censored.as_ref()));
        let mut marks: Vec<String> = different_cells.iter().map(|cell| mark(cell)).collect();
        marks.retain(|mark| !mark.is_empty());

        if failure_marks.is_empty() && run_out_marks.is_empty() {
            let header = Header::new(&binding.header);
            for mark in &marks {
                match answer(&header, mark) {
                    Some(Status::Failed) => failure_marks.push(mark.clone()),
                    Some(Status::RanOut) => run_out_marks.push(mark.clone()),
                    None => {}
                }
            }
        }
        let is_answered =
            setting.is_none_or(|column| column.failed.is_none()) && !failure_marks.is_empty();
        let mut blank = None;
        if is_answered {
            // Only a tick leaves its opposite unsaid; beside "no", a blank is a missing answer.
            let is_ticked = marks
                .iter()
                .all(|mark| failure_marks.contains(mark) && words::YES.contains(mark));
            blank = is_ticked.then_some(Status::RanOut);
        } else if failure_marks.is_empty() {
            let is_run_out = |mark: &String| {
                status_word(mark) == Some(Status::RanOut) || run_out_marks.contains(mark)
            };
            if marks.iter().all(is_run_out) {
                blank = Some(Status::Failed);
            }
        } else if run_out_marks.is_empty() {
            // Beside the listed failures, a blank or a single other mark is the run-outs'.
            let mut others = marks.iter().filter(|mark| !failure_marks.contains(mark));
            match others.next() {
                None => blank = Some(Status::RanOut),
                Some(other) => {
                    let is_alone = others.all(|mark| mark == other);
                    let mut missing = request.options.missing.iter().flatten();
                    let says_nothing = other.contains('?')
                        || (other != "-" && words::NO_VALUE.contains(other))
                        || missing.any(|entry| mark(&entry.to_string()) == *other);
                    if is_alone
                        && !says_nothing
                        && status_word(other).is_none()
                        && !is_slip(other, &failure_marks)
                    {
                        run_out_marks.push(other.clone());
                    }
                }
            }
        }
        marks.retain(|mark| status_word(mark).is_none());
        Self {
            request,
            binding,
            failure_marks,
            run_out_marks,
            blank,
            unknown_marks: marks,
            remembered: Vec::new(),
        }
    }

    /// `None` where the cell does not say.
    pub fn read(&mut self, cell: &str) -> Fallible<Option<Status>> {
        if let Some((_, status)) = self.remembered.iter().find(|(known, _)| known == cell) {
            return Ok(*status);
        }
        let mark = mark(cell);
        let status = if self.failure_marks.contains(&mark) {
            Some(Status::Failed)
        } else if self.run_out_marks.contains(&mark) {
            Some(Status::RanOut)
        } else if mark.is_empty() {
            self.blank
        } else {
            Some(status_word(&mark).ok_or_else(|| self.unknown(cell))?)
        };
        if self.remembered.len() < MOST_REMEMBERED_CELLS {
            self.remembered.push((cell.to_owned(), status));
        }
        Ok(status)
    }

    fn unknown(&self, cell: &str) -> Box<Diagnostic> {
        let lists = "failed = [\"…\"], censored = [\"…\"]";
        diagnostic!(
            Code::Data,
            "table-unknown-status",
            cell = excerpt(cell),
            marks = quoted(&self.unknown_marks),
            fix = self
                .request
                .column_fix(Role::Status, &self.binding.header, lists)
        )
    }
}

/// Folded, with 1.0 and 1 the same mark.
fn mark(cell: &str) -> String {
    let word = folded(cell);
    let number = word.replace(',', ".").parse::<f64>();
    number.map_or(word, |number| number.to_string())
}

fn listed_marks(values: Option<&Scalars>) -> Vec<String> {
    let values = values.into_iter().flat_map(|values| values.iter());
    values.map(|value| mark(&value.to_string())).collect()
}

/// Whether it misspells a failure's mark. "not …", "nicht …" and "un…" are close, but negate it.
fn is_slip(mark: &str, failure_marks: &[String]) -> bool {
    mark.len() > LONGEST_FLAG
        && !mark.starts_with(['n', 'u'])
        && closest(mark, failure_marks.iter().map(String::as_str)).is_some()
}
