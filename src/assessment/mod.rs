//! The one result type. JSON, templates and comparisons all read it.
//!
//! Doc comments here become the descriptions in `bondlife schema --result`. Fields may be added;
//! none may be removed or change its meaning.

mod chain;
mod evidence;
mod fit;
mod fitted;
mod measurements;
mod modes;
mod whole;

pub use chain::*;
pub use evidence::*;
pub use fit::Fit;
pub use fitted::*;
pub use measurements::*;
pub use modes::*;
pub use whole::*;
