//! Which rows count, and their values as columns.
//!
//! The body is passed over twice: `overview` learns what no single row can tell, and `body` has
//! each row selected, read and collected. `checks` then judges the table as a whole. Both passes
//! are repeated if a long table has a late status, or a fault.

mod body;
mod checks;
mod collected;
mod cut_off;
mod filter;
mod fractures;
mod labels;
mod numbering;
mod overview;
mod pending;
mod record;
mod selection;
mod summary;
mod timeline;
mod unlabelled_mean;
mod unused_conditions;

pub use body::read;
pub use checks::finish;
pub use collected::Collected;
