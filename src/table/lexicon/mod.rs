//! What headers and labels mean. The words themselves are data, in `words`.

mod header;
mod labels;
mod matching;
mod roles;
#[rustfmt::skip]
pub mod words;

pub use header::{Header, WrittenUnit, unit_in_cell};
pub use labels::{Status, SummaryLabel, mentions_run_out, status_word, summary_label};
pub use matching::Phrases;
pub use roles::{
    dimensions, documented_unit, is_breaking_stress, is_bystander, is_clock, is_date, is_numeric,
    may_be, may_be_single_value, stated_measure, usual_role,
};
