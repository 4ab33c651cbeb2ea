//! Text for a terminal. The stream that prints it drops the colours where they do not belong.

mod assessments;
mod chain;
mod diagnostics;
mod evidence;
mod inspection;
pub(super) mod layout;
mod programme;
mod tables;

pub use assessments::assessments;
pub use diagnostics::{diagnostic, problem};
pub use inspection::inspections;
pub use programme::programmes;
