//! What the tool finds in a spec: codes, places and fixes.

mod code;
mod finding;
mod findings;
mod key;
mod place;

pub use code::{Code, Level};
pub use finding::{Diagnostic, Fallible, Problem};
pub(crate) use finding::{diagnostic, problem};
pub use findings::{Check, CheckOutcome, Finding, Findings};
pub use key::Key;
pub use place::{Place, line_breaks};
