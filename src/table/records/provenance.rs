//! The account of what was read.

use std::rc::Rc;

use schemars::JsonSchema;
use serde::Serialize;

use super::original::Original;
use crate::diagnostic::{Findings, Key};
use crate::table::columns::Table;
use crate::table::reading::Reading;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, JsonSchema)]
pub struct Input {
    pub path: String,
    pub sha256: String,
}

/// What was read, and what was found on the way.
#[derive(Clone, Default)]
pub struct Provenance {
    pub inputs: Vec<Input>,
    pub readings: Vec<Reading>,
    /// The tables of specimens, by their `data` key.
    pub tables: Vec<(Key, Rc<Table>)>,
    /// `None` unless they are wanted, for a report.
    pub originals: Option<Vec<Original>>,
    pub findings: Findings,
}
