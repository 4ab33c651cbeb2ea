//! The limits of a life, from its time, its sign, its upper limit and its status.

use super::reader::{Side, Value};
use crate::diagnostic::{Code, Fallible, diagnostic};
use crate::table::lexicon::Status;
use crate::units::Interval;

#[derive(Clone, Copy)]
pub struct StatusCell {
    /// `None` where it does not say.
    pub status: Option<Status>,
    pub is_blank: bool,
}

/// What one row says of a life, in time or in cycles.
pub struct LifeCells {
    pub life: Option<Value>,
    pub upper_limit: Option<Value>,
    pub has_upper_column: bool,
    /// `None` in a table without such a column.
    pub status: Option<StatusCell>,
}

impl LifeCells {
    /// The limits between which the life lies; `None` where the row says too little.
    pub fn limits(&self) -> Fallible<Option<Interval>> {
        if self.life.is_none() && self.upper_limit.is_none() {
            return Ok(None);
        }
        let side = self.life.map_or(Side::Exact, |life| life.side);
        let is_signed = side != Side::Exact;
        let status = match self.status {
            None => None,
            Some(cell) if cell.status.is_none() && !is_signed => return Ok(None),
            // Where blanks stand for failures, the sign is the more deliberate mark.
            Some(cell) if cell.is_blank && is_signed => None,
            Some(cell) => cell.status,
        };
        let limits = self.limits_under(side, status)?;
        if limits.high < limits.low {
            return Err(diagnostic!(Code::Data, "table-life-limits-swapped"));
        }
        if limits.low == 0.0 && (limits.high == 0.0 || limits.high == f64::INFINITY) {
            return Err(diagnostic!(Code::Data, "table-life-of-zero"));
        }
        Ok(Some(limits))
    }

    fn limits_under(&self, side: Side, status: Option<Status>) -> Fallible<Interval> {
        let life = self.life.map_or(0.0, |life| life.number);
        let upper = self.upper_limit.map(|upper| upper.number);
        let between = |low, high| Ok(Interval { low, high });
        match (side, status, upper) {
            (Side::Above, Some(Status::Failed), _) | (Side::Below, Some(Status::RanOut), _) => {
                Err(diagnostic!(Code::Data, "table-sign-contradicts-status"))
            }
            (Side::Below, _, _) => between(0.0, life),
            // Its only time stands in the upper column.
            (_, Some(Status::RanOut), Some(upper)) if life == 0.0 => between(upper, f64::INFINITY),
            (Side::Above, None, Some(upper)) if upper > life => between(life, upper),
            (Side::Above, _, _) | (_, Some(Status::RanOut), _) => between(life, f64::INFINITY),
            (_, _, Some(upper)) => between(life, upper),
            (_, None, None) if self.has_upper_column => {
                Err(diagnostic!(Code::Data, "table-no-upper-limit"))
            }
            (_, _, None) => between(life, life),
        }
    }
}
