//! From a spec to its assessment, in stages that each return a value.

mod apply;
mod assemble;
mod assumed;
mod break_even;
mod conversions;
mod echo;
mod fitted;
mod gaps;
mod guard;
mod measurements;
mod modes;
pub mod needs;
mod pipeline;
pub mod programme;
mod trials;
mod would_pass;

pub use guard::internal_error;
pub use pipeline::{Evaluation, assess, evaluate};
