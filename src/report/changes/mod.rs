//! The comparison with a revision, for a terminal and as a pull-request comment.

mod comment;
mod phrases;
mod text;

pub use comment::markdown;
pub use phrases::in_full;
pub use text::text;
