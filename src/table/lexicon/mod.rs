//! What headers and labels mean. The words themselves are data, in `words`.

mod header;
mod heading_label;
mod labels;
mod matching;
mod modes;
mod roles;
#[rustfmt::skip]
pub mod words;

pub use header::{Header, WrittenUnit, unit_in_cell};
pub use heading_label::{Condition, HeadingLabel, Wording, written_number};
pub use labels::{
    Status, SummaryLabel, answer, is_unaged, mentions_run_out, status_word, summary_label,
};
pub use matching::{Phrases, Terms};
pub use modes::{
    Fracture, Mode, fracture, mentions_a_mode, mode_named, names_failure_modes, says_it_fell_apart,
    share,
};
pub use roles::*;
