//! The reader's results, as the types that fits and the service take.

mod logs;
mod origin;
mod reader;
mod specimens;

pub use logs::{ClimateLog, LoadHistory};
pub use origin::{Origin, SampleId};
pub use reader::{Columns, Input, Provenance, Reader};
pub use specimens::{ExposedSpecimens, Lives, Strengths};
